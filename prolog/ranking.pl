:- module(ranking,
          [ ranked_candidates/3         % +Index, +Subject, -Candidates
          ]).
:- encoding(utf8).
:- use_module(library(apply), [foldl/4, maplist/3, partition/4]).
:- use_module(library(lists), [append/3, member/2]).
:- use_module(library(pairs), [group_pairs_by_key/2]).
:- use_module(conditions, [conditions_hold/4, fact/5, rule_holds/4]).

/** <module> Ranking the translations that one layer offers

A rule without a weight wins outright, and of those the first that holds. Otherwise the
weights of the rules that hold add up for each translation.
*/

%!  ranked_candidates(+Index, +Subject, -Candidates) is det.
%
%   Candidates are the translations of Subject in the layer of Index, best first, each as
%   candidate(Score, Target, Held). Held lists held(Rule, Matches) for the rules that hold,
%   and Score is `outright` or the sum of their weights.

ranked_candidates(Index, Subject, Candidates) :-
    Index = index(Layer, Listed, Defaults, Favourites, _),
    findall(candidate(outright, Target, [held(Rule, Matches)]),
            ( member(Rule, Listed),
              Rule = rule(Target, _, _, _, none),
              rule_holds(Layer, Rule, Subject, Matches)
            ),
            InOrder),
    named_words_first(InOrder, Outright),
    findall(Target-Held, weighted_rule_holds(Index, Subject, Target, Held), Holding, Unprompted),
    findall(Target-none, member(Target, Favourites), Unprompted),
    keysort(Holding, Sorted),
    group_pairs_by_key(Sorted, ByTarget),
    maplist(weighed(Defaults), ByTarget, Weighed),
    sort(1, @>=, Weighed, Ranked),
    append(Outright, Ranked, Candidates).

% A rule for a _poodle_ wins over an earlier one that reaches it by the plain name _dog_.
named_words_first(InOrder, Candidates) :-
    (   InOrder = [candidate(_, _, [held(rule(_, _, Conditions, _, _), Matches)]), _|_],
        member(match(Name, Concept, _, Word), Matches),
        Concept \== Word,
        \+ ( member(Alternatives, Conditions), memberchk(Name:Concept, Alternatives) )
    ->  partition(names_word(Name, Word), InOrder, Naming, Others),
        append(Naming, Others, Candidates)
    ;   Candidates = InOrder
    ).

names_word(Name, Word, candidate(_, _, [held(_, Matches)])) :-
    memberchk(match(Name, Word, _, Word), Matches).

weighted_rule_holds(index(Layer, Listed, _, _, _), Subject, Target, held(Rule, Matches)) :-
    member(Rule, Listed),
    Rule = rule(Target, _, _, _, weight(_, _, _)),
    rule_holds(Layer, Rule, Subject, Matches).
weighted_rule_holds(index(_, _, _, _, Cues), Subject, Target,
                    held(Rule, [match(Name, Value, Standing, Word)|Matches])) :-
    member(Name-Trie, Cues),
    fact(Subject, Name, Value, Standing, Word),
    trie_lookup(Trie, Value, Rules),
    member(Rule, Rules),
    Rule = rule(Target, _, [_|Conditions], _, _),
    conditions_hold(Conditions, literal, Subject, Matches).

weighed(Defaults, Target-Found, candidate(Score, Target, Held)) :-
    (   trie_lookup(Defaults, Target, Rules)
    ->  maplist(held_always, Rules, Always)
    ;   Always = []
    ),
    % Two fillers may meet one condition; the rule still counts once, by its better match.
    msort(Found, Sorted),
    once_each(Sorted, Prompted),
    append(Always, Prompted, Held),
    foldl(add_weight, Held, 0.0, Score).

held_always(Rule, held(Rule, [])).

once_each([], []).
once_each([Held|Rest], Distinct) :-
    (   Held == none
    ->  once_each(Rest, Distinct)
    ;   Held = held(Rule, _),
        Rest = [held(Next, _)|Later],
        Next == Rule
    ->  once_each([Held|Later], Distinct)
    ;   Distinct = [Held|Others],
        once_each(Rest, Others)
    ).

% A minor sense is weaker evidence: "bass" may be an instrument, but "dog" is seldom a sausage.
add_weight(held(rule(_, _, _, _, weight(Weight, _, _)), Matches), Sum0, Sum) :-
    (   memberchk(match(_, _, minor, _), Matches)
    ->  Sum is Sum0 + Weight * 0.4
    ;   Sum is Sum0 + Weight
    ).
