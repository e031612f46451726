:- module(en_spelling,
          [ joined/2                    % +Words, -Text
          ]).
:- encoding(utf8).
:- use_module(library(apply), [exclude/3]).
:- use_module(library(lists), [append/3, member/2]).

/** <module> Joining English words: spaces, capitals, _a_ or _an_, and contractions
*/

%!  joined(+Words, -Text:atom) is det.
%
%   Text is the sentence of Words, among which `[open]` and `[close]` are quotation marks.

joined(Words, Text) :-
    exclude(==(''), Words, Said),
    spelled(Said, start, Pieces),
    atomic_list_concat(Pieces, Text).

spelled([], _, []).
spelled([Inner, [close], Outer|Words], State, Pieces) :-    % He said, "Go."
    punctuation(Inner),
    punctuation(Outer),
    !,
    (   Inner-Outer == '.'-(?)                              % Did he say, "Go"?
    ->  Marks = [[close], Outer]
    ;   Inner == '.'
    ->  Marks = [Outer, [close]]
    ;   Marks = [Inner, [close]]
    ),
    append(Marks, Words, Mended),
    spelled(Mended, State, Pieces).
spelled([Word|Words], State, Pieces) :-
    (   Word == (','),
        ( State \== inside ; Words = [Next|_], punctuation(Next) )
    ->  spelled(Words, State, Pieces)
    ;   Word == [open]
    ->  gap(State, Gap),
        Pieces = [Gap, '"'|Rest],
        spelled(Words, start, Rest)
    ;   Word == [close]
    ->  Pieces = ['"'|Rest],
        spelled(Words, inside, Rest)
    ;   ( punctuation(Word) ; Word == '\'s' )
    ->  Pieces = [Word|Rest],
        spelled(Words, inside, Rest)
    ;   fitted([Word|Words], Fitted, Later),
        ( State == start -> capitalised(Fitted, Written) ; Written = Fitted ),
        gap(State, Gap),
        Pieces = [Gap, Written|Rest],
        spelled(Later, inside, Rest)
    ).

gap(start, '').
gap(inside, ' ').

punctuation(Word) :-
    memberchk(Word, [',', '.', ?, !]).

fitted([a, Next|Words], an, [Next|Words]) :-
    atom(Next),
    begins_with_vowel(Next),
    !.
fitted([Auxiliary, not|Words], Contracted, Words) :-
    negated(Auxiliary, Contracted),
    !.
fitted(['I', Auxiliary, Next|Words], Contracted, [Next|Words]) :-
    memberchk(Auxiliary-Contracted, [am-'I\'m', will-'I\'ll']),
    \+ punctuation(Next),
    Auxiliary-Next \== will-not,
    !.
fitted([it, is, Next|Words], 'it\'s', [Next|Words]) :-
    \+ punctuation(Next),
    !.
fitted([Word|Words], Word, Words).

negated(Auxiliary, Contracted) :-
    (   memberchk(Auxiliary-Contracted, [can-'can\'t', will-'won\'t'])
    ->  true
    ;   memberchk(Auxiliary, [do, does, did, could, would, should, have, has, is, are, was, were]),
        atom_concat(Auxiliary, 'n\'t', Contracted)
    ).

begins_with_vowel(Word) :-
    downcase_atom(Word, Lower),
    (   member(Start-Is, [hour-true, honest-true, honor-true, uni-false, use-false, usu-false,
                          eu-false, one-false, a-true, e-true, i-true, o-true, u-true]),
        sub_atom(Lower, 0, _, _, Start)
    ->  Is == true
    ).

capitalised(Word, Capitalised) :-
    sub_atom(Word, 0, 1, _, First),
    sub_atom(Word, 1, _, 0, Rest),
    (   ( sub_atom(Word, _, _, _, '://') ; sub_atom(Word, _, _, _, @) )
    ->  Capitalised = Word
    ;   upcase_atom(First, Upper),
        atom_concat(Upper, Rest, Capitalised)
    ).
