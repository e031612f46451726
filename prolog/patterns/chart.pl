:- module(pattern_chart,
          [ parse/2,                    % +Patterns, +Seeds
            edge/5,                     % ?Edge, ?From, ?To, ?What, ?Features
            way/2,                      % ?Edge, ?Way
            step/4                      % ?Item, ?Previous, ?Link, ?Edge
          ]).
:- encoding(utf8).
:- use_module(library(lists), [member/2]).
:- use_module(features, [limited_to/3, passes/4, with_given/4]).
:- use_module(store, [category_features/2, pattern_source/2]).

/** <module> A bottom-up chart parser for the source sides of patterns

Edges with the same span, category and features are packed into one, and so are patterns matched
up to the same point. There are polynomially many of each, and a cycle of patterns soon makes
only edges that are there already.
*/

%!  edge(?Edge, ?From, ?To, ?What, ?Features) is nondet.
%
%   The chart has word(Key) or category(Name) between two token boundaries.

%!  way(?Edge, ?Way) is nondet.
%
%   Edge can be made as a seed says, or by(Pattern, Item, Bindings).

%!  step(?Item, ?Previous, ?Link, ?Edge) is nondet.
%
%   Item is the item Previous, or `start`, followed by Edge as the symbol with Link.

:- dynamic
    edge/5,
    way/2,
    step/4,
    waiting/2.                          % To, State

%!  parse(+Patterns, +Seeds) is det.
%
%   Fill the chart afresh with Seeds, each edge(From, To, What, Features, Way), and with all
%   that Patterns make of them.

parse(Patterns, Seeds) :-
    retractall(edge(_, _, _, _, _)),
    retractall(way(_, _)),
    retractall(step(_, _, _, _)),
    retractall(waiting(_, _)),
    findall(Pattern-Symbols,
            ( member(Pattern, Patterns), pattern_source(Pattern, source(_, _, Symbols)) ),
            Grammar),
    % An edge meets only items that end where it starts, so those must be made first.
    sort(2, @=<, Seeds, Ordered),
    setup_call_cleanup(
        trie_new(Known),
        forall(member(edge(From, To, What, Given, Way), Ordered),
               ( with_given(Given, [], [], Features),
                 add_edge(chart(Grammar, Known), From, To, What, Features, Way)
               )),
        trie_destroy(Known)).

add_edge(Chart, From, To, What, Features, Way) :-
    Chart = chart(Grammar, Known),
    packed(Known, edge(From, To, What, Features), Edge, Novelty),
    assertz(way(Edge, Way)),
    (   Novelty == new
    ->  assertz(edge(Edge, From, To, What, Features)),
        forall(( member(Pattern-Symbols, Grammar),
                 State = state(start, From, Pattern, Symbols, [], [])
               ; waiting(From, State)
               ),
               advance(Chart, State, Edge, To, What, Features))
    ;   true
    ).

advance(Chart, State, Edge, To, What, Features) :-
    State = state(Previous, From, Pattern, [Symbol|Rest], Bindings0, Head0),
    Symbol = symbol(Wanted, Tests, Given, Role, Link),
    fits(Wanted, What),
    passes(Tests, Features, Bindings0, Bindings),
    !,
    (   Role == head
    ->  with_given(Given, Bindings, Features, Head)
    ;   Head = Head0
    ),
    length(Rest, Left),
    arg(2, Chart, Known),
    packed(Known, item(From, To, Pattern, Left, Bindings, Head), Item, Novelty),
    assertz(step(Item, Previous, Link, Edge)),
    (   Novelty == known
    ->  true
    ;   Rest == []
    ->  complete(Chart, From, To, by(Pattern, Item, Bindings), Head)
    ;   assertz(waiting(To, state(Item, From, Pattern, Rest, Bindings, Head)))
    ).
advance(_, _, _, _, _, _).

fits(any, category(Name)) :-
    \+ memberchk(Name, ['Whole', 'Formula']).
fits(category(Name), category(Name)).
fits(word(Key), word(Key)).

complete(Chart, From, To, Way, Head) :-
    Way = by(Pattern, _, Bindings),
    pattern_source(Pattern, source(Category, Given, _)),
    with_given(Given, Bindings, Head, All),
    (   category_features(Category, Names)
    ->  limited_to(Names, All, Features)
    ;   Features = All
    ),
    add_edge(Chart, From, To, category(Category), Features, Way).

packed(Known, Key, Number, Novelty) :-
    (   trie_lookup(Known, Key, Number)
    ->  Novelty = known
    ;   trie_property(Known, value_count(Number)),
        trie_insert(Known, Key, Number),
        Novelty = new
    ).
