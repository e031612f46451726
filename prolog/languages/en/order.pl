:- module(en_order,
          [ clause_order/2,             % +Frame, -Ranked
            noun_order/2,               % +Fillers, -Ranked
            modifies_noun/2,            % +Case, +Frame
            coordinates/1               % +Frame
          ]).
:- encoding(utf8).
:- use_module('../../generation/roles', [is_clause/1, ranked_fillers/3]).

/** <module> English word order

The head has rank 50. Its subject has 30, and what comes between auxiliary and verb has 40.
*/

%!  clause_order(+Frame, -Ranked) is det.
%
%   Ranked has Rank-(Case:Filler) for a clause's fillers, and for `head:predicate`, in order.

clause_order(frame(_, _, _, _, Cases), Ranked) :-
    ranked_fillers(clause_rank, [head:predicate|Cases], Ranked).

clause_rank(head, _, 50).
clause_rank(Case, _, 5) :-
    memberchk(Case, [interjection, connective, unparsed]).
clause_rank(vocative, _, 8).
clause_rank(circumstance, Frame, Rank) :-
    (   coordinates(Frame)
    ->  Rank = 10
    ;   marked(Frame, [if, when, although, though, 'even if', 'as soon as', 'no matter', 'as for'])
    ->  Rank = 15
    ;   Rank = 90
    ).
clause_rank(agent, Frame, Rank) :-
    ( marked(Frame, _) -> Rank = 70 ; Rank = 30 ).
clause_rank(manner, frame(_, Word, _, _, []), Rank) :-
    (   memberchk(Word, [perhaps, maybe, 'of course', however, fortunately, unfortunately,
                         actually])
    ->  Rank = 5
    ;   memberchk(Word, [anymore, yet, again, anyway, now, soon, later, 'at all', 'very much', too])
    ->  Rank = 77
    ;   memberchk(Word, [ always, usually, often, sometimes, never, ever, seldom, rarely, already,
                          still, just, really, also, almost, hardly, finally, probably, certainly,
                          suddenly, only, all, both, even, absolutely, completely, definitely
                        ]),
        Rank = 40
    ).
clause_rank(recipient, Frame, Rank) :-
    ( marked(Frame, _) -> Rank = 66 ; Rank = 55 ).
clause_rank(content, Frame, Rank) :-
    ( marked(Frame, [to, ing]) -> Rank = 78 ; Rank = 88 ).
clause_rank(Case, Frame, 85) :-
    Case \== time,
    is_clause(Frame),
    \+ memberchk(Case, [object, complement]).
clause_rank(Case, Frame, Rank) :-
    (   \+ marked(Frame, _),
        memberchk(Case-Rank, [object-60, complement-62, quantity-63])
    ->  true
    ;   memberchk(Case-Rank, [ source-65, standard-76, goal-66, manner-69, companion-72, means-73,
                               place-75, time-80, conjunct-95
                             ])
    ).
clause_rank(_, _, 68).

marked(frame(_, _, _, Features, _), Markers) :-
    memberchk(marker:Marker, Features),
    ( var(Markers) -> true ; memberchk(Marker, Markers) ).

%!  coordinates(+Frame) is semidet.
%
%   The clause Frame comes before its head, with its conjunction between them.

coordinates(Frame) :-
    marked(Frame, [and, but, so, or]).

%!  modifies_noun(+Case, +Frame) is semidet.
%
%   A filler of a noun that is a predicate belongs to the noun, and not to the clause.

modifies_noun(Case, Frame) :-
    (   memberchk(Case, [determiner, owner, quantity, attribute, compound, relative, apposition])
    ->  true
    ;   Case \== circumstance,
        ( marked(Frame, [of]) ; Case == conjunct, \+ is_clause(Frame) )
    ->  true
    ).

%!  noun_order(+Fillers, -Ranked) is det.
%
%   Ranked has Rank-(Case:Filler) for a noun's fillers, in order.

noun_order(Fillers, Ranked) :-
    ranked_fillers(noun_rank, Fillers, Ranked).

noun_rank(conjunct, _, 95).
noun_rank(relative, _, 80).
noun_rank(_, Frame, Rank) :-
    (   is_clause(Frame)
    ->  Rank = 80
    ;   marked(Frame, [of])
    ->  Rank = 60
    ;   marked(Frame, _),
        Rank = 70
    ).
noun_rank(attribute, frame(_, _, _, Features, _), 80) :-
    memberchk(kind:verb, Features).
noun_rank(Case, _, Rank) :-
    memberchk(Case-Rank, [ manner-5, determiner-10, owner-12, quantity-20, attribute-30,
                           compound-40, apposition-55
                         ]).
noun_rank(_, _, 70).
