:- module(repl_relations,
          [ translation/2,              % ?Word, ?Translation
            entry/4,                    % ?Word, ?Pos, ?Translation, ?Layer
            condition/4,                % ?Word, ?Pos, ?Translation, ?Condition
            isa/2,                      % ?WordOrConcept, ?Concept
            generalise/3,               % +Filler, +Other, -Concepts
            goes_with/4                 % ?Head, ?Particle, ?Filler, ?Weight
          ]).
:- encoding(utf8).
:- use_module(library(lists), [member/2]).
:- use_module(dictionary,
              [asserted_rule/3, layer_rule/4, read_files/0, ready/0, remembered/2, word_with/3]).
:- use_module(host, [ask_host/2, given_atom/2, text_atom/2]).
:- use_module('../asking/sentence_facts', [distinct_answer/2]).
:- use_module('../asking/winners', [occurs_here/1, winner/2]).
:- use_module('../collocations', []).
:- use_module('../features', [declared_case/1, declared_feature/3]).

/** <module> The dictionary and the hierarchy as relations, in every direction
*/

%!  translation(?Word, ?Translation) is nondet.
%
%   What a call of table/2 answers: the translation that wins for each use of Word in the current
%   sentence, or, for a word that is not there, each one that its rules give. With neither argument
%   given, a current sentence answers alone.

translation(GivenWord, GivenTranslation) :-
    given_atom(GivenWord, Word),
    given_atom(GivenTranslation, Translation),
    ready,
    (   ( nonvar(Word) ; var(Translation) ),
        occurs_here(Word)
    ->  distinct_answer(Word-Translation, winner(Word, Translation))
    ;   var(Word),
        var(Translation)
    ->  word_with(Word, _, any),
        distinct_answer(Translation, word_rule(Word, _, rule(Translation, _, _, _, _)))
    ;   distinct_answer(Word-Translation, anywhere(Word, Translation))
    ).

anywhere(Word, Translation) :-
    winner(Word, Translation).
anywhere(Word, Translation) :-
    word_with(Word, Translation, any),
    \+ occurs_here(Word),
    word_rule(Word, _, rule(Translation, _, _, _, _)).

word_rule(Word, own, Rule) :-
    asserted_rule(Word, Rule, _).
word_rule(Word, Name, Rule) :-
    layer_rule(Word, layer(_, Name), Rule, _).

%!  entry(?Word, ?Pos, ?Translation, ?Layer) is nondet.
%
%   Layer has a rule that translates Word so, whatever the current sentence. Pos is `any` for a
%   rule that names none.

entry(GivenWord, Pos, GivenTranslation, Layer) :-
    given_atom(GivenWord, Word),
    given_atom(GivenTranslation, Translation),
    ready,
    (   atom(Layer)
    ->  Hint = in(Layer)
    ;   Hint = any
    ),
    word_with(Word, Translation, Hint),
    distinct_answer(Pos-Translation-Layer,
                    ( word_rule(Word, Layer, rule(Translation, Own, _, _, _)), fits(Own, Pos) )).

fits(Own, Pos) :-
    (   Own == any,
        nonvar(Pos)
    ->  \+ memberchk(Pos, [marker, phrase])
    ;   Pos = Own
    ).

%!  condition(?Word, ?Pos, ?Translation, ?Condition) is nondet.
%
%   A rule that translates Word so has the condition Name:Value. A Value that is given also finds
%   the conditions on the concepts and words below it.

condition(GivenWord, Pos, GivenTranslation, Name:GivenValue) :-
    given_atom(GivenWord, Word),
    given_atom(GivenTranslation, Translation),
    given_atom(GivenValue, Value),
    ready,
    (   atom(Value)
    ->  Hint = about(Value)
    ;   Hint = any
    ),
    word_with(Word, Translation, Hint),
    findall(found(Pos, Translation, Name, Stated),
            ( word_rule(Word, _, rule(Translation, Own, Conditions, _, _)),
              fits(Own, Pos),
              member(Alternatives, Conditions),
              member(Name:Stated, Alternatives)
            ),
            Found),
    (   var(Value)
    ->  distinct_answer(Pos-Translation-Name-Value,
                        member(found(Pos, Translation, Name, Value), Found))
    ;   values_below(Value, Found, Below),
        distinct_answer(Pos-Translation-Name,
                        ( member(found(Pos, Translation, Name, Stated), Found),
                          once(( Stated == Value
                               ; on_filler(Name, Stated), memberchk(Stated, Below)
                               ))
                        ))
    ).

values_below(Concept, Found, Below) :-
    findall(Value, member(found(_, _, _, Value), Found), Repeated),
    sort(Repeated, Values),
    (   Values == []
    ->  Below = []
    ;   ask_host(among(Concept, Values), Below)
    ).

% The _past_ of a tense is no time, and the _train_ that is a head is a verb.
on_filler(Name, Value) :-
    (   declared_case(Name)
    ->  true
    ;   Name == head
    ->  once(( sub_atom(Value, _, _, _, '.n.') ; sub_atom(Value, _, _, _, '_') ))
    ;   \+ declared_feature(analysis, Name, _),
        \+ sub_atom(Name, 0, _, _, head_),
        \+ memberchk(Name, [near, slot, case, clause, lacks, repeated, filler_pos])
    ).

%!  isa(?WordOrConcept, ?Concept) is nondet.
%
%   Concept lies above WordOrConcept, by any of its senses. It may be given by its plain name.

isa(GivenLower, GivenConcept) :-
    given_atom(GivenLower, Lower),
    given_atom(GivenConcept, Concept),
    read_files,
    (   atom(Lower)
    ->  remembered(above(Lower), Above),
        (   var(Concept)
        ->  member(Concept, Above)
        ;   atom(Concept),
            remembered(meant(Concept), Meant),
            once(( member(One, Meant), ( memberchk(One, Above) ; One == Lower, One \== Concept ) ))
        )
    ;   var(Lower),
        atom(Concept)
    ->  remembered(below(Concept), Names),
        member(Lower, Names)
    ;   var(Lower),
        var(Concept),
        remembered(everything, Names),
        member(Lower, Names),
        ask_host(above(Lower), Above),
        member(Concept, Above)
    ).

%!  generalise(+Filler, +Other, -Concepts) is det.
%
%   Concepts are the lowest above both, one for each root that they share.

generalise(Filler, Other, Concepts) :-
    text_atom(Filler, Left),
    text_atom(Other, Right),
    read_files,
    ask_host(common(Left, Right), Concepts).

%!  goes_with(?Head, ?Particle, ?Filler, ?Weight) is nondet.
%
%   As in module `collocations`.

goes_with(GivenHead, Particle, GivenFiller, Weight) :-
    given_atom(GivenHead, Head),
    given_atom(GivenFiller, Filler),
    read_files,
    collocations:goes_with(Head, Particle, Filler, Weight).
