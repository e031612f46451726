:- module(pattern_derivation,
          [ forget_derivations/0,
            cheapest_by_pattern/5       % +Edge, +Imposed, +Trust, -Cost, -Tree
          ]).
:- encoding(utf8).
:- use_module(library(lists), [min_member/2]).
:- use_module(chart, [edge/5, step/4, way/2]).
:- use_module(features, [allows/2, with_given/4]).
:- use_module(store, [pattern_cost/2, pattern_target/2]).

/** <module> The cheapest derivation of an edge, top down

The target side decides among the ways packed in an edge: a pattern serves only if it allows the
features that its parent imposes. A derivation is one of

  - applied(Pattern, From, To, Parts), with Link-Tree for each symbol, 0 being a word's link
  - words(From, To, Expressed), a terminal and the features that its tokens express
  - constituent(Frame, Fillers, Category), a stretch left to ordinary translation
*/

:- table
    cheapest(_, _, _, min),
    cheapest_parts(_, _, _, min).

% Ordinary translation is the stage after every layer's patterns.
constituent_cost(5_000).
doubt_cost(2_000).

%!  forget_derivations is det.
%
%   Drop what was worked out for the last chart.

forget_derivations :-
    abolish_private_tables.     % Abolishing by module leaves keys that slow each later call.

%!  cheapest_by_pattern(+Edge, +Imposed, +Trust, -Cost, -Tree) is semidet.
%
%   Tree is the cheapest derivation of Edge that starts with a pattern. If Trust is `tagged`,
%   it takes each word for what the tagger took it.

cheapest_by_pattern(Edge, Imposed, Trust, Cost, Tree) :-
    findall(Found, by_pattern(Edge, Imposed, Trust, Found), Derivations),
    min_member(Cost-Tree, Derivations).

cheapest(Edge, Imposed, Trust, Found) :-
    by_pattern(Edge, Imposed, Trust, Found).
cheapest(Edge, _, _, Cost-constituent(Frame, Fillers, Category)) :-
    way(Edge, constituent(Frame, Fillers, Category)),
    constituent_cost(Cost).
cheapest(Edge, _, Trust, Cost-words(From, To, Expressed)) :-
    way(Edge, words(Expressed, Reading)),
    edge(Edge, From, To, _, _),
    (   Reading == tagged
    ->  Cost = 0
    ;   Trust \== tagged,
        doubt_cost(Cost)
    ).

by_pattern(Edge, Imposed, Trust, Cost-applied(Pattern, From, To, Parts)) :-
    way(Edge, by(Pattern, Item, Bindings)),
    pattern_target(Pattern, target(Tests, _)),
    allows(Tests, Imposed),
    cheapest_parts(Item, from(Pattern, Bindings, Imposed), Trust, Found),
    Found = Below-Parts,
    pattern_cost(Pattern, Own),
    Cost is Below + Own,
    edge(Edge, From, To, _, _).

cheapest_parts(start, _, _, 0-[]).
cheapest_parts(Item, Parent, Trust, Cost-[Link-Tree|Parts]) :-
    step(Item, Previous, Link, Edge),
    cheapest_parts(Previous, Parent, Trust, Earlier),
    imposed_on(Link, Parent, Imposed),
    cheapest(Edge, Imposed, Trust, Last),
    Earlier = Before-Parts,
    Last = Own-Tree,
    Cost is Before + Own.

imposed_on(Link, from(Pattern, Bindings, Inherited), Imposed) :-
    pattern_target(Pattern, target(_, Items)),
    (   memberchk(slot(Link, Given, Role), Items)
    ->  (   Role == head
        ->  with_given(Given, Bindings, Inherited, Imposed)
        ;   with_given(Given, Bindings, [], Imposed)
        )
    ;   Imposed = []
    ).
