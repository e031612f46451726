:- module(ja_spelling,
          [ joined/2,                   % +Pieces, -Text
            ends_with/2,                % +Text, +Ending
            starts_with/2,              % +Text, +Beginning
            last_letter/3,              % +Text, -Lead, -Letter
            script/2                    % +Letter, -Script
          ]).
:- encoding(utf8).
:- use_module(library(apply), [exclude/3]).

/** <module> Letters, and the joining of pieces into text
*/

%!  joined(+Pieces, -Text:atom) is det.
%
%   Text is Pieces run together, with a space between two Latin words. The piece `comma` in a
%   list, `[comma]`, is written only between words.

joined(Pieces, Text) :-
    exclude(==(''), Pieces, Said),
    spaced(Said, '', Spaced),
    atomic_list_concat(Spaced, Text).

spaced([], _, []).
spaced([Piece|Pieces], Previous, Spaced) :-
    (   Piece == [comma]
    ->  (   may_pause(Previous, Pieces)
        ->  Spaced = ['、'|Rest]
        ;   Spaced = Rest
        ),
        spaced(Pieces, '、', Rest)
    ;   (   are_latin(Previous, Piece)
        ->  Spaced = [' ', Piece|Rest]
        ;   Spaced = [Piece|Rest]
        ),
        spaced(Pieces, Piece, Rest)
    ).

may_pause(Previous, [Next|_]) :-
    Previous \== '',
    \+ punctuation(Previous),
    \+ closing(Next).

punctuation('、').
punctuation('「').

closing('。').
closing('？').
closing('！').
closing('」').
closing([comma]).

are_latin(Left, Right) :-
    sub_atom(Right, 0, 1, _, First),
    script(First, latin),
    sub_atom(Left, _, 1, 0, Last),
    script(Last, latin).

%!  ends_with(+Text, +Ending) is semidet.
%!  starts_with(+Text, +Beginning) is semidet.

ends_with(Text, Ending) :-
    sub_atom(Text, _, _, 0, Ending),
    !.

starts_with(Text, Beginning) :-
    sub_atom(Text, 0, _, _, Beginning),
    !.

%!  last_letter(+Text, -Lead, -Letter) is semidet.
%
%   Text is Lead followed by one Letter. Fails on the empty text.

last_letter(Text, Lead, Letter) :-
    sub_atom(Text, Before, 1, 0, Letter),
    sub_atom(Text, 0, Before, _, Lead).

%!  script(+Letter, -Script) is det.
%
%   Script is `hiragana`, `katakana`, `kanji` (with all other wide letters), or `latin` for
%   whatever is written with spaces between its words, as the mark of a code is.

script(Letter, Script) :-
    char_code(Letter, Code),
    (   ( Code < 0x2000 ; Code >= 0xF0000 )
    ->  Script = latin
    ;   between(0x3041, 0x309F, Code)
    ->  Script = hiragana
    ;   between(0x30A0, 0x30FF, Code)
    ->  Script = katakana
    ;   Script = kanji
    ).
