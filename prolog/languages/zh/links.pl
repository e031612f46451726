:- module(zh_links,
          [ clause_link/4,              % +Marker, -Before, -After, -Pause
            answer/4                    % +Marker, +Subject, -Rank, -Word
          ]).
:- encoding(utf8).
:- use_module(spelling, [marker_parts/4]).

/** <module> Complex sentences: what opens an earlier clause, and what answers it in the main one
*/

%!  clause_link(+Marker, -Before, -After, -Pause) is det.
%
%   A clause with Marker stands between Before and After, and Pause follows it.

clause_link(Marker, Before, After, Pause) :-
    (   unwritten(Marker, Mark)
    ->  Before-After-Pause = ''-''-Mark
    ;   marker_parts(Marker, _, Before, After),
        (   memberchk(Marker, [一, 一边, 越]) -> Pause = '' ; Pause = '，' )
    ).

unwritten(serial,  '').                 % 坐车去
unwritten(着,      '').                 % 站着看
unwritten(purpose, '').                 % 去买菜
unwritten(pause,   '，').
unwritten(但是,    '，').
unwritten(而且,    '，').
unwritten(所以,    '，').

%!  answer(+Marker, +Subject, -Rank, -Word) is semidet.
%
%   Word, at Rank of zh_order, answers a clause with Marker. Subject is `shared` if the sentence's
%   subject comes before both clauses, else `own`.

answer(Marker, Subject, Rank, Word) :-
    (   conjunction(Marker, Word)
    ->  ( Subject == own ; Marker \== 因为 ),
        !,
        Rank = 11
    ;   adverb(Marker, Word, Rank)
    ).

conjunction(因为, 所以).
conjunction(所以, 所以).
conjunction(虽然, 但是).
conjunction(但是, 但是).
conjunction(而且, 而且).
conjunction(不但, 而且).

adverb(如果, 就,   35).
adverb(只要, 就,   35).
adverb(一,   就,   35).
adverb(即使, 也,   35).
adverb(无论, 都,   35).
adverb(一边, 一边, 46).
adverb(越,   越,   69).
