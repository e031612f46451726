:- module(own_nouns,
          [ own_noun/3,                 % +Site, -Own, -Usual
            respelled/4                 % +Own, +Usual, +Text0, -Text
          ]).
:- encoding(utf8).
:- use_module(library(lists), [member/2]).
:- use_module(context, [current_dictionary/1]).
:- use_module(ranking, [ranked_candidates/3]).
:- use_module(rules, [word_indexes/4]).

/** <module> A user's noun inside a translation of several words

An entry changes only its own word. With _idea_ entered as アイデア, the pattern or the rule that
gives 考えがある for _have an idea_ still applies, and gives アイデアがある.
*/

%!  own_noun(+Site, -Own, -Usual) is semidet.
%
%   A user's own rule translates the noun at Site as Own, and the later layers as one of Usual.

own_noun(site(Frame, Case, Head), Own, Usual) :-
    Frame = frame(_, Word, noun, _, _),
    current_dictionary(Dictionary),
    word_indexes(Dictionary, Word, noun, [First|Later]),
    arg(1, First, layer(_, own)),
    ranked_candidates(First, word(Frame, Case, Head), [candidate(_, Own, _)|_]),
    findall(Other,
            ( member(Index, Later),
              ranked_candidates(Index, word(Frame, Case, Head), Candidates),
              member(candidate(_, Other, _), Candidates),
              Other \== ''
            ),
            Usual).

%!  respelled(+Own, +Usual, +Text0, -Text) is semidet.
%
%   Text0 has Own or one of Usual as a word, with more beside it, and Text has Own there.

respelled(Own, Usual, Text0, Text) :-
    member(Word, [Own|Usual]),
    Word \== Text0,
    sub_atom(Text0, Before, _, After, Word),
    sub_atom(Text0, 0, Before, _, Left),
    sub_atom(Text0, _, After, 0, Right),
    \+ one_word(Left, Word),
    \+ one_word(Word, Right),
    !,
    atomic_list_concat([Left, Own, Right], Text).

% The 頭 of 頭痛 is no word. Hiragana follow any noun, as particles.
one_word(Left, Right) :-
    sub_atom(Left, _, 1, 0, Last),
    sub_atom(Right, 0, 1, _, First),
    script(Last, Script),
    script(First, Script).

script(Character, Script) :-
    char_code(Character, Code),
    (   between(0x30A1, 0x30FC, Code)
    ->  Script = katakana
    ;   between(0x3400, 0x9FFF, Code)
    ->  Script = han
    ;   Code < 0x3000,
        code_type(Code, alnum),
        Script = alphabet
    ).
