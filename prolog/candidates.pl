:- module(candidates,
          [ candidates/5,               % +Word, +Pos, +Subject, -Layer, -Candidates
            usual_candidates/4          % +Word, +Pos, +Subject, -Candidates
          ]).
:- encoding(utf8).
:- use_module(library(apply), [exclude/3]).
:- use_module(library(lists), [member/2]).
:- use_module(context, [current_dictionary/1]).
:- use_module(pooling, [beyond_doubt/1, pooled/4]).
:- use_module(ranking, [ranked_candidates/3]).
:- use_module(rules, [word_indexes/4]).

/** <module> The translations that the layers of a dictionary offer for one word

The first layer that has a rule for the occasion decides, but a learned one, or a field's, only
adds its evidence to that of the layers below.
*/

%!  candidates(+Word, +Pos, +Subject, -Layer, -Candidates) is semidet.
%
%   Layer decides on Subject, and ranks the translations as Candidates.

candidates(Word, Pos, Subject, Layer, Candidates) :-
    current_dictionary(Dictionary),
    word_indexes(Dictionary, Word, Pos, Indexes),
    deciding_layer(Indexes, Subject, Layer, Candidates).

%!  usual_candidates(+Word, +Pos, +Subject, -Candidates) is semidet.
%
%   As candidates/5, but the user's own entries count only if no other layer has the word.

usual_candidates(Word, Pos, Subject, Candidates) :-
    current_dictionary(Dictionary),
    word_indexes(Dictionary, Word, Pos, Indexes),
    exclude(is_own, Indexes, Usual),
    once(( member(Tried, [Usual, Indexes]), deciding_layer(Tried, Subject, _, Candidates) )).

is_own(index(layer(_, own), _, _, _, _)).

deciding_layer([Index|Later], Subject, Layer, Candidates) :-
    ranked_candidates(Index, Subject, Ranked),
    arg(1, Index, Own),
    (   Ranked == []
    ->  deciding_layer(Later, Subject, Layer, Candidates)
    ;   is_evidence(Own, Ranked),
        \+ beyond_doubt(Ranked),
        deciding_layer(Later, Subject, Lower, Below)
    ->  pooled(Own-Ranked, Lower-Below, Layer, Candidates)
    ;   Layer = Own,
        Candidates = Ranked
    ).

is_evidence(layer(_, learned), _).
is_evidence(layer(_, system), [candidate(_, _, [held(rule(_, _, _, Details, _), _)|_])|_]) :-
    memberchk(field(_), Details).
