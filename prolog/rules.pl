:- module(rules,
          [ add_clauses/3,              % +Dictionary, +Layer, +Clauses
            forget_rules/1,             % +Dictionary
            forget_indexes/1,           % +Dictionary
            dictionary_rule/4,          % +Dictionary, ?Word, -Layer, -Rule
            word_indexes/4              % +Dictionary, +Word, +Pos, -Indexes
          ]).
:- encoding(utf8).
:- use_module(library(apply), [maplist/3, partition/4]).
:- use_module(library(lists), [member/2]).
:- use_module(library(pairs), [group_pairs_by_key/2, pairs_values/2]).
:- use_module(library(solution_sequences), [limit/2]).
:- use_module(context, [current_field/1]).
:- use_module(rule_reader, [clause_rule/2]).

/** <module> The rules of a dictionary, by layer

A dictionary is a module whose table/2 clauses are its rules. Each clause belongs to a layer,
layer(Rank, Name); a lower rank is tried first. A clause asserted by hand comes before all.

A common verb has hundreds of rules, so a word's clauses are indexed by their first condition
when the word is first translated.
*/

:- dynamic
    clause_layer/4,                     % Reference, Dictionary, Layer, Rule
    indexed/4.                          % Word, Dictionary, Pos-Field, Indexes

%!  add_clauses(+Dictionary, +Layer, +Clauses) is det.
%
%   Add checked table/2 clauses, each as Clause-Rule, to a layer of Dictionary.

add_clauses(Dictionary, Layer, Clauses) :-
    dynamic(Dictionary:(table)/2),
    forall(member(Clause-Rule, Clauses),
           ( Clause = (table(Word, _) :- _),
             retractall(indexed(Word, Dictionary, _, _)),
             assertz(Dictionary:Clause, Reference),
             assertz(clause_layer(Reference, Dictionary, Layer, Rule))
           )).

%!  forget_rules(+Dictionary) is det.
%
%   Empty every layer of Dictionary.

forget_rules(Dictionary) :-
    forget_indexes(Dictionary),
    retractall(clause_layer(_, Dictionary, _, _)),
    retractall(Dictionary:table(_, _)).

%!  forget_indexes(+Dictionary) is det.
%
%   Have the clauses read again, since they may have been changed by hand.

forget_indexes(Dictionary) :-
    retractall(indexed(_, Dictionary, _, _)).

%!  dictionary_rule(+Dictionary, ?Word, -Layer, -Rule) is nondet.
%
%   Rule, as clause_rule/2 gives it, is one of Word's rules, in clause order.

dictionary_rule(Dictionary, Word, Layer, Rule) :-
    clause(Dictionary:table(Word, _), _, Reference),
    (   clause_layer(Reference, _, Stored, Parsed)
    ->  Layer-Rule = Stored-Parsed
    ;   Layer = layer(-1, own),
        clause(Dictionary:Head, Body, Reference),
        clause_rule((Head :- Body), Rule)
    ).

%!  word_indexes(+Dictionary, +Word, +Pos, -Indexes) is det.
%
%   Indexes has, for each layer with rules for Word as Pos in the current field, best first,
%   a term index(Layer, Listed, Defaults, Favourites, Cues). A layer's rules for the field have one
%   of their own, before that of its other rules.
%
%     - Listed are the rules to try one by one: those with no weight, or that may always hold.
%     - Defaults is a trie from a translation to its rules that have no condition.
%     - Favourites are the few translations whose defaults weigh most.
%     - Cues is a list of Name-Trie, the trie leading from a value to the rules whose first
%       condition is Name:Value.

word_indexes(Dictionary, Word, Pos, Indexes) :-
    current_field(Field),
    (   indexed(Word, Dictionary, Pos-Field, Known)
    ->  Indexes = Known
    ;   findall((Layer-Reach)-Rule,
                ( dictionary_rule(Dictionary, Word, Layer, Rule),
                  serves(Rule, Pos, Field, Reach)
                ),
                Rules),
        grouped(Rules, Layers),
        maplist(layer_index, Layers, Built),
        assertz(indexed(Word, Dictionary, Pos-Field, Built)),
        Indexes = Built
    ).

% A rule for the noun "agent" must not become the particle of every subject.
serves(rule(_, RulePos, _, Details, _), Pos, Field, Reach) :-
    (   RulePos == any
    ->  Pos \== marker
    ;   RulePos == Pos
    ),
    (   memberchk(field(Own), Details)
    ->  Own == Field,
        Reach = field
    ;   Reach = general
    ).

layer_index((Layer-_)-Rules, index(Layer, Listed, Defaults, Favourites, Cues)) :-
    partition(listed, Rules, Listed, Indexable),
    partition(unconditional, Indexable, Unconditional, Conditional),
    findall(Target-Rule, ( member(Rule, Unconditional), arg(1, Rule, Target) ), ByTarget),
    trie_of(ByTarget, Defaults),
    favourites(Unconditional, Favourites),
    findall(Name-(Value-Rule),
            ( member(Rule, Conditional),
              arg(3, Rule, [First|_]),
              member(Name:Value, First)
            ),
            Keyed),
    grouped(Keyed, ByName),
    findall(Name-Trie, ( member(Name-ByValue, ByName), trie_of(ByValue, Trie) ), Cues).

listed(rule(_, _, Conditions, _, Weight)) :-
    (   Weight == none
    ->  true
    ;   Conditions = [First|_],
        memberchk(true, First)
    ).

unconditional(rule(_, _, [], _, _)).

favourites(Rules, Targets) :-
    findall(Weight-Target, member(rule(Target, _, _, _, weight(Weight, _, _)), Rules), Weighed),
    sort(1, @>=, Weighed, Sorted),
    pairs_values(Sorted, All),
    findall(Target, limit(3, member(Target, All)), Targets).

grouped(Pairs, Groups) :-
    keysort(Pairs, Sorted),
    group_pairs_by_key(Sorted, Groups).

trie_of(Pairs, Trie) :-
    grouped(Pairs, Groups),
    trie_new(Trie),
    forall(member(Key-Values, Groups), trie_insert(Trie, Key, Values)).
