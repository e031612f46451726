:- module(tracing,
          [ said//2,                    % +Id, :Words
            untraced/2,                 % +Traced, -Pieces
            with_traces/2               % :Goal, -Traces
          ]).
:- encoding(utf8).

/** <module> Which pieces of a sentence each frame became

Markup is put back around the words that it enclosed, so a generator says which word is whose.
A pattern generates its slots apart from their sentence, so one sentence may leave several traces.
*/

:- meta_predicate
    said(+, //, ?, ?),
    with_traces(0, -).

%!  said(+Id, :Words)// is nondet.
%
%   Words say the word of the frame Id itself, without its fillers.

said(Id, Words) -->
    [from(Id)],
    Words,
    [from(none)].

%!  untraced(+Traced, -Pieces) is det.
%
%   Pieces are those of a grammar that uses said//2, whose trace is kept if one is wanted.

untraced(Traced, Pieces) :-
    parted(Traced, none, Pieces, Trace),
    (   nb_current(yakugo_traces, traces(Earlier))
    ->  b_setval(yakugo_traces, traces([Trace|Earlier]))
    ;   true
    ).

parted([], _, [], []).
parted([Item|Items], Id, Pieces, Trace) :-
    (   Item = from(Given)
    ->  ( integer(Given) -> Next = Given ; Next = none ),
        parted(Items, Next, Pieces, Trace)
    ;   Pieces = [Item|Later],
        (   atom(Item),
            Item \== ''
        ->  Trace = [Id-Item|Rest]
        ;   Trace = Rest
        ),
        parted(Items, Id, Later, Rest)
    ).

%!  with_traces(:Goal, -Traces) is semidet.
%
%   Traces has a list of Id-Piece for each text that Goal generated, the latest first. Id is
%   `none` for a piece that is no frame's word, such as a particle.

with_traces(Goal, Traces) :-
    b_setval(yakugo_traces, traces([])),
    once(Goal),
    b_getval(yakugo_traces, traces(Traces)),
    b_setval(yakugo_traces, none).
