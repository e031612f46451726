:- module(standalone,
          [ start_standalone/1,         % +Pair
            layer/2,                    % +Rank, +Name
            end_of_layers/0,
            rivals/2,                   % ?Word, -Rivals
            why/1,                      % +Word
            why/2                       % +Word, +Rival
          ]).
:- encoding(utf8).
:- use_module(library(error), [existence_error/2, must_be/2]).
:- use_module(library(lists), [append/2, member/2]).
:- use_module(library(prolog_wrap), [wrap_predicate/4]).
:- use_module(fact_frames, [fact_frames/2]).
:- use_module(proofs, [print_proofs/2]).
:- use_module(rule_goals, [generations/2, named_field/1, open_user/0]).
:- use_module(sentence_facts,
              [add_side/3, distinct_answer/2, predicate_fact/3, set_frames/2, side/3,
               stated_facts/2]).
:- use_module(winners, [occurs_here/1, rivals_here/2, winner/2]).
:- use_module('../collocations', [add_collocation/2, forget_collocations/1, use_target_language/2]).
:- use_module('../concepts', [add_name/3, add_parent/3, add_sense/5, forget_concepts/1]).
:- use_module('../context', [use_dictionary/1, use_field/1]).
:- use_module('../frames', [feature/3, site/2]).
:- use_module('../rule_reader', [clause_rule/2]).
:- use_module('../rules', [add_clauses/3, dictionary_rule/5, forget_indexes/1, forget_rules/1]).

/** <module> An exported dictionary, with no Python behind it

`export` writes this module and those that it imports into one file, with the rules and the facts
below. The dictionary is the module `user`.
*/

:- dynamic
    nouns/3,                            % MainConcepts, MinorConcepts, Words
    entity/3,                           % Word, Entity, Concepts; an unbound Word is any other
    above/2,                            % Concept, Parents
    plain_name/2,                       % Name, Concept
    loading/1,                          % Layer
    read_at/1.                          % Generations

:- public translation/2, fact/3, isa/2.

%!  start_standalone(+Pair) is det.
%
%   Make `user` an empty dictionary for Pair.

start_standalone(Source-Target) :-
    open_user,
    forall(member(Predicate, [fact/2, isa/2]),
           ( dynamic(user:Predicate), multifile(user:Predicate) )),
    forget_rules(user),
    forget_collocations(user),
    use_target_language(user, Target),
    add_side(source, Source, user),
    wrap_predicate(user:table(Word, Text), yakugo, _, standalone:translation(Word, Text)),
    wrap_predicate(user:esem(Word, Fact), yakugo, _, standalone:fact(esem, Word, Fact)),
    wrap_predicate(user:jsem(Word, Fact), yakugo, _, standalone:fact(jsem, Word, Fact)),
    wrap_predicate(user:isa(Word, Concept), yakugo, _, standalone:isa(Word, Concept)).

%!  layer(+Rank, +Name) is det.
%!  end_of_layers is det.
%
%   The clauses that are loaded between these directives belong to that layer.

layer(Rank, Name) :-
    end_of_layers,
    assertz(loading(layer(Rank, Name))).

end_of_layers :-
    retractall(loading(_)).

:- multifile user:term_expansion/2.

user:term_expansion(Term, []) :-
    loading(Layer),
    added(Term, Layer).

added(goes_with(Head, Particle, Filler, Weight), _) :-
    !,
    add_collocation(user, goes_with(Head, Particle, Filler, Weight)).
added(Term, Layer) :-
    (   Term = (_ :- _)
    ->  Clause = Term
    ;   Clause = (Term :- true)
    ),
    clause_rule(Clause, Rule),
    add_clauses(user, Layer, [Clause-Rule]).

translation(Word, Translation) :-
    ready,
    distinct_answer(Word-Translation, translation_here(Word, Translation)).

translation_here(Word, Translation) :-
    winner(Word, Translation).
translation_here(Word, Translation) :-
    \+ ( var(Word), var(Translation), occurs_here(_) ),
    clause(user:table(Word, Translation), _, Reference),
    dictionary_rule(user, Word, layer(_, Name), _, Reference),
    Name \== lexicon,
    \+ occurs_here(Word).

fact(Name, Word, Fact) :-
    ready,
    predicate_fact(Name, Word, Fact).

%!  rivals(?Word, -Rivals) is nondet.
%
%   Rivals lists Translation-Score, best first, for a use of Word in the facts.

rivals(Word, Rivals) :-
    ready,
    distinct_answer(Word-Rivals, rivals_here(Word, Rivals)).

%!  why(+Word) is det.
%!  why(+Word, +Rival) is det.
%
%   Print the proof of Word's translation, and what stopped its rivals.

why(Word) :-
    why(Word, _).

why(Word, Rival) :-
    must_be(atom, Word),
    ready,
    (   print_proofs(Word, Rival)
    ->  true
    ;   existence_error(word_in_the_facts, Word)
    ).

isa(Lower, Concept) :-
    distinct_answer(Lower-Concept, reaches(Lower, Concept)).

is_called(Concept, Name) :-
    (   Name = Concept
    ->  true
    ;   plain_name(Name, Concept)
    ).

reaches(Word, Name) :-
    (   var(Word)
    ->  nouns(Main, Minor, Words)
    ;   noun(Word, Main, Minor),
        Words = [Word]
    ),
    ( member(Sense, Main) ; member(Sense, Minor) ),
    ( Concept = Sense ; parents(Sense, [Sense], Concept) ),
    is_called(Concept, Name),
    member(Word, Words).
reaches(Lower, Name) :-
    parents(Lower, [], Concept),
    is_called(Concept, Name).

parents(Lower, Below, Concept) :-
    parent(Lower, Parent),
    \+ memberchk(Parent, Below),
    (   Concept = Parent
    ;   parents(Parent, [Parent|Below], Concept)
    ).

noun(Word, Main, Minor) :-
    once(( nouns(Main, Minor, Words), memberchk(Word, Words) )).

parent(Concept, Parent) :-
    above(Concept, Parents),
    member(Parent, Parents).
parent(Lower, Concept) :-
    asserted_parent(Lower, Concept).

asserted_parent(Lower, Concept) :-
    clause(user:isa(Lower, Name), true),
    (   plain_name(Name, Named)
    *-> Concept = Named
    ;   Concept = Name
    ).

ready :-
    use_dictionary(user),
    generations([(table)/2, esem/2, jsem/2, fact/2, isa/2], Generations),
    (   read_at(Generations)
    ->  true
    ;   read_facts,
        retractall(read_at(_)),
        assertz(read_at(Generations))
    ),
    (   named_field(Field)
    ->  use_field(Field)
    ;   use_field(general)
    ).

read_facts :-
    forget_indexes(user),
    forget_concepts(user),
    forall(plain_name(Name, Concept), add_name(user, Name, Concept)),
    side(source, Source, _),
    findall(Some, ( member(Name, [esem, jsem, fact]), stated_facts(Name, Some) ), Lists),
    append(Lists, Facts),
    fact_frames(Facts, Frames),
    set_frames(Source, Frames),
    findall(Concept,
            ( distinct_answer(Word-Entity, nominal(Frames, Word, Entity)),
              sense(Word, Entity, Concept, Standing),
              add_sense(user, Word, Entity, Concept, Standing)
            ),
            Senses),
    forall(distinct_answer(Lower-Parent, link_above(Senses, Lower, Parent)),
           add_parent(user, Lower, Parent)).

nominal(Frames, Word, Entity) :-
    member(Root, Frames),
    site(Root, site(Frame, _, _)),
    arg(2, Frame, Word),
    (   feature(Frame, entity, Entity)
    ->  true
    ;   Entity = none
    ).

sense(Word, _, Concept, main) :-
    asserted_parent(Word, Concept).
sense(Word, Entity, Concept, Standing) :-
    (   entity(Word, Entity, Main)
    ->  Minor = []
    ;   noun(Word, Main, Minor)
    ->  true
    ;   downcase_atom(Word, Lower),
        noun(Lower, Main, Minor)
    ),
    member(Standing-Concepts, [main-Main, minor-Minor]),
    member(Concept, Concepts).

% Asserted links could make a circle, which inheritance would never leave.
link_above(Senses, Lower, Parent) :-
    member(Sense, Senses),
    ( Lower = Sense ; parents(Sense, [], Lower) ),
    parent(Lower, Parent),
    \+ parents(Parent, [], Lower).
