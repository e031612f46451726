:- module(pooling,
          [ beyond_doubt/1,             % +Candidates
            pooled/4                    % +Learned, +Below, -Layer, -Candidates
          ]).
:- encoding(utf8).
:- use_module(library(aggregate), [aggregate_all/3]).
:- use_module(library(apply), [maplist/3]).
:- use_module(library(lists), [append/3, member/2]).
:- use_module(library(pairs), [group_pairs_by_key/2, pairs_values/2]).

/** <module> Adding what was learned to the evidence of the layers below

A learned score is the logarithm of the evidence for a translation. The layers below have
evidence of 1 in all, which their translations share by their own scores. So a score of 1.1,
evidence of 3, wins whatever they say, and one of -3.9 wins only where they say nothing.
*/

%!  beyond_doubt(+Candidates) is semidet.
%
%   The best of a learned layer's Candidates leads by more than later layers could add.

beyond_doubt([candidate(outright, _, _)|_]) :-
    !.
beyond_doubt([candidate(Best, _, _)|Others]) :-
    (   Others = [candidate(Next, _, _)|_]
    ->  evidence(Best, Most),
        evidence(Next, Less),
        Most - Less > 1
    ;   Best > 0
    ).

evidence(Score, Evidence) :-
    Evidence is exp(max(min(Score, 300), -300)).

%!  pooled(+Learned, +Below, -Layer, -Candidates) is det.
%
%   Candidates are those of Learned and Below, each Layer-Ranked, ranked by their evidence
%   together. Layer gave the winner most of its own. A rule of the other layer names that among
%   its details.

pooled(Upper-Learned, Lower-Below, Layer, Candidates) :-
    findall(Target-share(Evidence, Upper, Held),
            ( member(candidate(Score, Target, Held), Learned), evidence(Score, Evidence) ),
            Own),
    shares(Below, Lower, Theirs),
    append(Own, Theirs, All),
    keysort(All, Sorted),
    group_pairs_by_key(Sorted, ByTarget),
    maplist(summed, ByTarget, Summed),
    sort(1, @>=, Summed, Ranked),
    pairs_values(Ranked, [Layer-Best|Others]),
    maplist(named_unless_of(Layer), Others, Rivals),
    Candidates = [Best|Rivals].

shares([candidate(outright, Target, Held)|_], Layer, [Target-share(1.0, Layer, Held)]) :-
    !.
shares(Candidates, Layer, Shares) :-
    aggregate_all(sum(Each), ( member(candidate(Score, _, _), Candidates), evidence(Score, Each) ),
                  Total),
    findall(Target-share(Share, Layer, Held),
            ( member(candidate(Score, Target, Held), Candidates),
              evidence(Score, Evidence),
              Share is Evidence / Total
            ),
            Shares).

summed(Target-Shares, Score-(Layer-candidate(Score, Target, Held))) :-
    aggregate_all(sum(Each), member(share(Each, _, _), Shares), Total),
    Score is log(Total),
    sort(1, @>=, Shares, [share(_, Layer, Held)|_]).

named_unless_of(Layer, Own-candidate(Score, Target, Held0), candidate(Score, Target, Held)) :-
    (   Own == Layer
    ->  Held = Held0
    ;   maplist(named(Own), Held0, Held)
    ).

named(Layer, held(rule(Target, Pos, Conditions, Details0, Weight), Matches),
      held(rule(Target, Pos, Conditions, Details, Weight), Matches)) :-
    append(Details0, [from(Layer)], Details).
