:- module(proofs,
          [ print_proofs/2              % +Word, ?Rival
          ]).
:- encoding(utf8).
:- use_module(library(aggregate), [aggregate_all/3]).
:- use_module(library(apply), [include/3, maplist/3, partition/4]).
:- use_module(library(lists), [append/3, list_to_set/2, member/2, nth1/3]).
:- use_module(library(pairs), [pairs_values/2]).
:- use_module(winners, [choice_here/3]).
:- use_module('../concepts', [path_up/3]).
:- use_module('../conditions', [fact/5, rule_holds/4]).
:- use_module('../context', [current_dictionary/1, current_field/1]).
:- use_module('../rules', [dictionary_rule/4, serves/4]).

/** <module> Why a word has its translation, and why not another

    open (verb) → 開ける   [learned]
      object:openable
          window → window.n.01 → openable
    not 開く   [learned]
      fails object:meeting: the object is window
*/

rivals_shown(6).

%!  print_proofs(+Word, ?Rival) is semidet.
%
%   For each use of Word in the current sentence, print the rules that gave its translation, then
%   what stopped Rival, or each of the nearest rivals. Fails if nothing was chosen for Word.

print_proofs(Word, Rival) :-
    aggregate_all(count,
                  ( choice_here(Word, Subject, Decision),
                    once(print_proof(Word, Rival, Subject, Decision))
                  ),
                  Uses),
    Uses > 0.

print_proof(Word, Rival, Subject, decision(_, Pos, Source, Target, Decider, Candidates)) :-
    decider_text(Decider, Label),
    score_text(Candidates, Target, Score),
    format("~w (~w) → ~q   [~w~w]~n", [Word, Pos, Target, Label, Score]),
    (   Source == Word
    ->  true
    ;   format("  by the rules of ~q~n", [Source])
    ),
    forall(( Candidates = [candidate(_, _, Held)|_], member(Each, Held) ), print_held(Each)),
    current_dictionary(Dictionary),
    findall(Layer-Rule,
            ( dictionary_rule(Dictionary, Source, Layer, Rule),
              Layer \= layer(_, lexicon),
              once(serves(Rule, Pos, _, _))
            ),
            All),
    partition(gives(Target), All, Agreeing, Rules),
    print_passed_over(Agreeing, Subject, Decider),
    (   var(Rival)
    ->  rivals(Target, Candidates, Rules, Rivals)
    ;   findall(Rival, Rival \== Target, Rivals)
    ),
    rivals_shown(Most),
    forall(( nth1(Place, Rivals, Other), Place =< Most ),
           print_rival(Other, Subject, Decider, Candidates, Rules)),
    length(Rivals, Count),
    (   Count > Most
    ->  Left is Count - Most,
        format("and ~d more; why(~q, Translation) shows one of them~n", [Left, Word])
    ;   true
    ).

gives(Target, _-Rule) :-
    arg(1, Rule, Target).

% Whoever taught a translation will want to know that it won without their rule.
print_passed_over(Agreeing, Subject, Decider) :-
    (   Decider = layer(_, _),
        member(Layer-Rule, Agreeing),
        Layer = layer(_, Name),
        memberchk(Name, [own, learned]),
        Layer @< Decider,
        failure(Layer, Rule, Subject, Failure)
    ->  format("  the ~w rule for it fails ~w~n", [Name, Failure])
    ;   true
    ).

decider_text(layer(_, Name), Name).
decider_text(structure(Reason), Reason).
decider_text(mapping(Head, _), Text) :-
    format(atom(Text), "the cases of ~w", [Head]).

score_text(Candidates, Target, Text) :-
    (   memberchk(candidate(Score, Target, _), Candidates),
        number(Score)
    ->  format(atom(Text), ", score ~1f", [Score])
    ;   Text = ''
    ).

print_held(held(rule(_, _, Conditions, Details, Weight), Matches)) :-
    findall(Text, ( member(field(Field), Details), format(atom(Text), "field(~q)", [Field]) ), Own),
    maplist(condition_text, Conditions, Stated),
    append(Own, Stated, Texts),
    (   Texts == []
    ->  Body = 'by default'
    ;   atomic_list_concat(Texts, ', ', Body)
    ),
    weight_text(Weight, Prefix),
    format("  ~w~w~n", [Prefix, Body]),
    forall(( member(match(_, Concept, Standing, Word), Matches),
             Concept \== Word,
             path_up(Word, Concept, Path)
           ),
           print_path(Path, Standing)).

print_path(Path, Standing) :-
    atomic_list_concat(Path, ' → ', Steps),
    (   Standing == minor
    ->  format("      ~w (a minor sense)~n", [Steps])
    ;   format("      ~w~n", [Steps])
    ).

weight_text(none, '').
weight_text(weight(Weight, _, _), Text) :-
    (   Weight < 0
    ->  format(atom(Text), "~1f ", [Weight])
    ;   format(atom(Text), "+~1f ", [Weight])
    ).

condition_text([goes_with:Words], Text) :-
    !,
    atom_concat('in the company of ', Words, Text).
condition_text([Only], Text) :-
    !,
    format(atom(Text), "~w", [Only]).
condition_text(Alternatives, Text) :-
    Alternatives = [Name:_|_],
    findall(Value, member(Name:Value, Alternatives), Values),
    length(Alternatives, Count),
    length(Values, Count),
    !,
    format(atom(Text), "~w:~W", [Name, Values, [max_depth(8), spacing(next_argument)]]).
condition_text(Alternatives, Text) :-
    findall(Each, ( member(One, Alternatives), condition_text([One], Each) ), Texts),
    atomic_list_concat(Texts, ' ; ', Joined),
    format(atom(Text), "(~w)", [Joined]).

% The user's rules come first, then those that were weighed, then the best attested.
rivals(Winner, Candidates, Rules, Rivals) :-
    findall(Key-Target,
            (   member(layer(Rank, Name)-rule(Target, _, _, _, Weight), Rules),
                support(Weight, Support),
                Rarity is -Support,
                (   memberchk(Name, [own, learned])
                ->  Key = key(0, Rank, Rarity)
                ;   Key = key(2, Rarity, Rank)
                )
            ;   nth1(Place, Candidates, candidate(_, Target, _)),
                Target \== Winner,
                Key = key(1, Place, 0)
            ),
            Keyed),
    keysort(Keyed, Sorted),
    pairs_values(Sorted, Repeated),
    list_to_set(Repeated, Rivals).

support(none, 0).
support(weight(_, Support, _), Support).

print_rival(Rival, Subject, Decider, Candidates, Rules) :-
    include(gives(Rival), Rules, Unsorted),
    keysort(Unsorted, Own),
    (   Own = [layer(_, Name)-_|_]
    ->  true
    ;   memberchk(candidate(_, Rival, _), Candidates)
    ->  Name = lexicon
    ;   Name = 'no rule gives it'
    ),
    score_text(Candidates, Rival, Score),
    format("not ~q   [~w~w]~n", [Rival, Name, Score]),
    findall(Promise-failed(Weight, Failure),
            ( member(Layer-Rule, Own),
              promise(Layer, Rule, Promise),
              arg(5, Rule, Weight),
              once(failure(Layer, Rule, Subject, Failure))
            ),
            Failures),
    (   keysort(Failures, [_-failed(Weight, Failure)|_])
    ->  weight_text(Weight, Prefix),
        format("  fails ~w~w~n", [Prefix, Failure])
    ;   Name == lexicon
    ->  format("  it weighs less~n")
    ;   Own == []
    ->  true
    ;   outdone(Rival, Decider, Candidates, Own, Reason),
        format("  no condition fails, but ~w~n", [Reason])
    ).

% Of a rival's rules, the one shown would have done it the most good, and most often does.
promise(layer(Rank, _), rule(_, _, _, _, none), Rank-0).
promise(layer(Rank, Name), rule(_, _, _, Details, weight(Weight, Support, _)), Order-Cost) :-
    Weight > 0,
    (   Name == system,
        memberchk(field(Field), Details),
        \+ current_field(Field)
    ->  Order = last
    ;   Order = Rank
    ),
    Cost is -Weight * sqrt(Support + 1).

outdone(Rival, Decider, Candidates, [Layer-_|_], Reason) :-
    (   Decider = mapping(_, _)
    ->  Reason = 'the head gives the particle'
    ;   memberchk(candidate(outright, Rival, _), Candidates)
    ->  Reason = 'its rule comes later'
    ;   Layer @> Decider,
        \+ memberchk(candidate(_, Rival, _), Candidates)
    ->  Reason = 'an earlier layer decides'
    ;   Candidates = [candidate(outright, _, _)|_]
    ->  Reason = 'a rule without a weight wins outright'
    ;   Reason = 'it weighs less'
    ).

failure(_, rule(_, _, _, Details, _), _, Text) :-
    memberchk(field(Field), Details),
    current_field(Current),
    Field \== Current,
    format(atom(Text), "field(~q): the field is ~q", [Field, Current]).
failure(Layer, rule(Target, Pos, Conditions, Details, Weight), Subject, Text) :-
    member(Alternatives, Conditions),
    \+ rule_holds(Layer, rule(Target, Pos, [Alternatives], Details, Weight), Subject, _),
    condition_text(Alternatives, Condition),
    Alternatives = [Name:_|_],
    findall(Word, fact(Subject, Name, Word, _, Word), Found),
    found_text(Name, Found, Instead),
    format(atom(Text), "~w: ~w", [Condition, Instead]).

found_text(Name, _, 'no word of the sentence is such') :-
    memberchk(Name, [near, domain]),
    !.
found_text(lacks, _, 'it is not intransitive here') :-
    !.
found_text(Name, [], Text) :-
    !,
    format(atom(Text), "there is no fact ~w:_", [Name]).
found_text(Name, Found, Text) :-
    list_to_set(Found, Words),
    atomic_list_concat(Words, ' and ', Listed),
    format(atom(Text), "the ~w is ~w", [Name, Listed]).
