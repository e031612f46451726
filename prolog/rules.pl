:- module(rules,
          [ add_clauses/3,              % +Dictionary, +Layer, +Clauses
            forget_rules/1,             % +Dictionary
            forget_indexes/1,           % +Dictionary
            forget_layer/2,             % +Dictionary, +Layer
            withdraw/1,                 % +Reference
            reinstate/3,                % +Dictionary, +Word, +Rule
            has_withdrawn/1,            % +Dictionary
            dictionary_rule/4,          % +Dictionary, ?Word, -Layer, -Rule
            dictionary_rule/5,          % +Dictionary, ?Word, -Layer, -Rule, -Reference
            rule_in/4,                  % +Dictionary, +LayerName, -Word, ?Rule
            is_written/2,               % +Layer, +Rule
            serves/4,                   % +Rule, +Pos, +Field, -Reach
            word_indexes/4              % +Dictionary, +Word, +Pos, -Indexes
          ]).
:- encoding(utf8).
:- use_module(library(apply), [exclude/3, maplist/3, partition/4]).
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
    withdrawn/2,                        % Hash, Dictionary
    indexed/4.                          % Word, Dictionary, Pos-Field, Indexes

%!  add_clauses(+Dictionary, +Layer, +Clauses) is det.
%
%   Add checked table/2 clauses, each as Clause-Rule, to a layer of Dictionary.

add_clauses(Dictionary, Layer, Clauses) :-
    dynamic(Dictionary:(table)/2),
    (   has_withdrawn(Dictionary)
    ->  exclude(is_withdrawn(Dictionary, Layer), Clauses, Kept)
    ;   Kept = Clauses
    ),
    forall(member(Clause-Rule, Kept),
           ( Clause = (table(Word, _) :- _),
             retractall(indexed(Word, Dictionary, _, _)),
             assertz(Dictionary:Clause, Reference),
             assertz(clause_layer(Reference, Dictionary, Layer, Rule))
           )).

is_withdrawn(Dictionary, Layer, (table(Word, _) :- _)-Rule) :-
    Layer \= layer(-1, _),
    rule_hash(Word, Layer, Rule, Hash),
    withdrawn(Hash, Dictionary).

% Ranks shift when a file is added, so only the layer's name counts.
rule_hash(Word, layer(_, Name), Rule, Hash) :-
    variant_sha1(Word-Name-Rule, Hash).

%!  withdraw(+Reference) is semidet.
%
%   Take a layer's clause away. It stays away when the layer is loaded again.

withdraw(Reference) :-
    retract(clause_layer(Reference, Dictionary, Layer, Rule)),
    !,
    clause(Dictionary:table(Word, _), _, Reference),
    rule_hash(Word, Layer, Rule, Hash),
    assertz(withdrawn(Hash, Dictionary)),
    retractall(indexed(Word, Dictionary, _, _)),
    erase(Reference).

%!  reinstate(+Dictionary, +Word, +Rule) is det.
%
%   Rule is loaded from the user's files again, though it may have been withdrawn.

reinstate(Dictionary, Word, Rule) :-
    rule_hash(Word, layer(_, own), Rule, Hash),
    retractall(withdrawn(Hash, Dictionary)).

%!  has_withdrawn(+Dictionary) is semidet.
%
%   Some clause has been taken away from Dictionary.

has_withdrawn(Dictionary) :-
    once(withdrawn(_, Dictionary)).

%!  forget_layer(+Dictionary, +Layer) is det.
%
%   Empty the layers of Dictionary that match Layer.

forget_layer(Dictionary, Layer) :-
    forget_indexes(Dictionary),
    forall(retract(clause_layer(Reference, Dictionary, Layer, _)), erase(Reference)).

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
%!  dictionary_rule(+Dictionary, ?Word, -Layer, -Rule, -Reference) is nondet.
%
%   Rule, as clause_rule/2 gives it, is one of Word's rules, in clause order.

dictionary_rule(Dictionary, Word, Layer, Rule) :-
    dictionary_rule(Dictionary, Word, Layer, Rule, _).

dictionary_rule(Dictionary, Word, Layer, Rule, Reference) :-
    clause(Dictionary:table(Word, _), _, Reference),
    (   clause_layer(Reference, _, Stored, Parsed)
    ->  Layer-Rule = Stored-Parsed
    ;   Layer = layer(-1, own),
        clause(Dictionary:Head, Body, Reference),
        clause_rule((Head :- Body), Rule)
    ).

%!  rule_in(+Dictionary, +LayerName, -Word, ?Rule) is nondet.
%
%   Rule has been added to a layer of that name.

rule_in(Dictionary, Name, Word, Rule) :-
    clause_layer(Reference, Dictionary, layer(_, Name), Rule),
    clause(Dictionary:table(Word, _), _, Reference).

%!  is_written(+Layer, +Rule) is semidet.
%
%   A user wrote Rule. One with counts was induced, though it has been imported since.

is_written(layer(_, own), rule(_, _, _, _, Weight)) :-
    (   Weight == none
    ->  true
    ;   Weight = weight(_, 0, 0)
    ).

%!  word_indexes(+Dictionary, +Word, +Pos, -Indexes) is det.
%
%   Indexes has, for each layer with rules for Word as Pos in the current field, best first,
%   a term index(Layer, Listed, Defaults, Favourites, Cues). A layer's rules for the field have one
%   of their own, before that of its other rules.
%
%     - Listed are the rules to try one by one: those with no weight, those that may always hold,
%       and those whose conditions a user wrote.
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

%!  serves(+Rule, +Pos, +Field, -Reach) is semidet.
%
%   Rule is tried for a word of Pos in Field, and Reach is `field` or `general`. A rule for the
%   noun "agent" must not become the particle of every subject.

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
    partition(listed(Layer), Rules, Listed, Indexable),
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

listed(Layer, Rule) :-
    Rule = rule(_, _, Conditions, _, Weight),
    (   Weight == none
    ->  true
    ;   Conditions = [First|_],
        once(( memberchk(true, First) ; is_written(Layer, Rule) ))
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
