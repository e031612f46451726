:- module(ja_roles,
          [ tidied/2,                   % +Given, -Frame
            is_clause/2,                % +Case, +Frame
            clause_word/2,              % +Frame, -Word
            spelled/3,                  % +Frame, +Case, -Spelling
            fillers/3                   % +Head, +Shape, -Fillers
          ]).
:- encoding(utf8).
:- use_module(library(apply), [maplist/3]).
:- use_module(library(lists), [member/2]).
:- use_module(numerals, [numeral/4]).
:- use_module(order, [word_count/2]).
:- use_module(particles, [is_adnominal_marker/1]).
:- use_module(words, [inflecting_word/3, kind_of/2, verb_kind/1, verbal_noun/2]).

/** <module> What each frame is used as

Decides whether a frame is a clause or a noun, and whether a filler leans on a noun or on a
predicate. Neither follows from the part of speech, which may be that of another language's word.
*/

%!  tidied(+Given, -Frame) is det.
%
%   Frame is Given with every word an atom, and with words in place of the features that
%   Japanese says by an adverb or leaves to the sentence's end.

tidied(Given, Frame) :-
    word_count([Given], Count),
    (   Count >= 9
    ->  Register = written
    ;   Register = spoken
    ),
    tidied_filler(Register, main:Given, _:Tidy),
    Tidy = frame(Id, Word, Pos, Features, Cases),
    (   memberchk(mood:exclamation, Features),
        wonders(Tidy)
    ->  Frame = frame(Id, Word, Pos, [wonder:yes|Features], Cases)
    ;   Frame = Tidy
    ).

tidied_filler(Register, Case:frame(Id, Given, Pos, Features, Cases), Case:Frame) :-
    atom_string(Word, Given),
    maplist(tidied_filler(Register), Cases, Tidy),
    (   memberchk(degree:Degree, Features),
        degree_adverb(Degree, Register, Cases, Adverb)
    ->  All = [manner:frame(_, Adverb, adverb, [], [])|Tidy]
    ;   All = Tidy
    ),
    (   Word == 多い,
        Case == attribute,
        Features \= [],
        \+ memberchk(tense:_, Features)
    ->  Frame = frame(Id, 多く, noun, [], All)
    ;   Frame = frame(Id, Word, Pos, Features, All)
    ).

%   A long sentence is taken to be written rather than spoken.

degree_adverb(comparative, Register, Cases, Adverb) :-
    \+ memberchk(standard:_, Cases),
    \+ memberchk(manner:_, Cases),
    memberchk(Register-Adverb, [spoken-もっと, written-より]).
degree_adverb(superlative, spoken, _, 一番).
degree_adverb(superlative, written, _, 最も).

wonders(frame(_, Word, _, _, Cases)) :-
    (   memberchk(Word, [なんて, なんと, 何て, 何と, なんという, 何という])
    ->  true
    ;   member(_:Filler, Cases),
        wonders(Filler)
    ->  true
    ).

%!  is_clause(+Case, +Frame) is semidet.
%
%   Frame inflects when it fills Case. 散歩する and 健康 do not where a noun is wanted.

is_clause(Case, Frame) :-
    Frame = frame(_, Word, Pos, Features, _),
    (   memberchk(tense:_, Features)
    ->  true
    ;   kind_of(Frame, Kind),
        (   Kind == suru
        ->  \+ ( is_nominal(Pos), verbal_noun(Word, _) )
        ;   Kind == na_adjective
        ->  \+ wants_noun(Case, Pos)
        ;   Kind == i_adjective
        ->  true
        ;   verb_kind(Kind)
        )
    ).

is_nominal(Pos) :-
    memberchk(Pos, [noun, pronoun, name, number, literal]).

wants_noun(Case, Pos) :-
    (   is_nominal(Pos)
    ->  \+ memberchk(Case, [attribute, manner])
    ;   memberchk(Case, [agent, object, recipient, owner, compound, topic])
    ).

%!  clause_word(+Frame, -Word) is det.
%
%   Word is the word(Root, Class) that ends the clause Frame.

clause_word(Frame, Word) :-
    Frame = frame(_, Whole, Pos, Own, Cases),
    kind_of(Frame, Kind),
    opened(Whole, Own, Given),
    (   Kind == noun
    ->  spelled(Frame, main, Spelling),
        (   Pos == verb,
            member(object:frame(_, _, _, Features, _), Cases),
            \+ memberchk(marker:が, Features)
        ->  inflecting_word(suru, Spelling, Word)
        ;   inflecting_word(noun, Spelling, Word)
        )
    ;   inflecting_word(Kind, Given, Word)
    ).

%   A phrase may be opened up: 会議する to 会議をする, and 風呂に入る to 風呂にも入る.

opened(Word, Features, Opened) :-
    (   memberchk(phrase_focus:Focus, Features),
        member(Particle-Kept, [を-'', が-'', に-に, する-'']),
        sub_atom(Word, Before, _, After, Particle),
        Before > 0,
        ( Particle == する -> Rest = する ; After > 0, sub_atom(Word, _, After, 0, Rest) )
    ->  sub_atom(Word, 0, Before, _, Noun),
        atomic_list_concat([Noun, Kept, Focus, Rest], Opened)
    ;   memberchk(phrase:noun, Features),
        atom_concat(Noun, する, Word)
    ->  atom_concat(Noun, をする, Opened)
    ;   Opened = Word
    ).

%!  spelled(+Frame, +Case, -Spelling) is det.
%
%   Spelling is the uninflected word of Frame with its prefix, counter and suffix.

spelled(frame(_, Word, Pos, Features, _), Case, Spelling) :-
    (   ( Pos == number ; Pos \== literal, memberchk(counter:_, Features) )
    ->  numeral(Word, Features, Case, Base)
    ;   memberchk(kind:suru, Features),
        verbal_noun(Word, Noun)
    ->  Base = Noun
    ;   affix(counter, Features, Counter),
        atom_concat(Word, Counter, Base)
    ),
    affix(prefix, Features, Prefix),
    affix(suffix, Features, Suffix),
    atomic_list_concat([Prefix, Base, Suffix], Spelling).

affix(Name, Features, Affix) :-
    (   memberchk(Name:Given, Features)
    ->  Affix = Given
    ;   Affix = ''
    ).

%!  fillers(+Head, +Shape, -Fillers) is det.
%
%   Fillers has filler(Use, Case, Frame) for each case of Head, whose Shape is `noun` or
%   `clause`. Use is `adnominal` or `adverbial`; a noun that ends a clause has fillers of both.

fillers(Head, Shape, Fillers) :-
    Head = frame(_, _, Pos, Features, Cases),
    (   Shape == noun
    ->  Sort = noun
    ;   (   is_nominal(Pos)
        ;   memberchk(phrase:_, Features)                % 大きな損をする
        ;   kind_of(Head, noun)
        )
    ->  Sort = both
    ;   Sort = predicate
    ),
    maplist(used(Sort), Cases, Fillers).

used(Sort, Case:Frame, filler(Use, Case, Frame)) :-
    (   leans_on_noun(Sort, Case, Frame)
    ->  Use = adnominal
    ;   Use = adverbial
    ).

leans_on_noun(noun, Case, frame(_, _, _, Features, _)) :-
    \+ memberchk(Case, [connective, interjection, vocative, unparsed, topic, circumstance]),
    \+ ( Case == manner, \+ memberchk(marker:_, Features) ).
leans_on_noun(both, Case, frame(_, _, _, Features, _)) :-
    (   modifies_noun(Case)
    ;   Case \== agent,
        memberchk(marker:Marker, Features),
        is_adnominal_marker(Marker)
    ).

modifies_noun(attribute).
modifies_noun(owner).
modifies_noun(compound).
modifies_noun(determiner).
modifies_noun(quantity).
modifies_noun(apposition).
modifies_noun(relative).
