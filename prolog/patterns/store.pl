:- module(pattern_store,
          [ add_patterns/3,             % +Dictionary, +Items, -Done
            forget_patterns/1,          % +Dictionary
            pattern_source/2,           % +Id, -Source
            pattern_target/2,           % +Id, -Target
            pattern_layer/2,            % +Id, -Layer
            pattern_cost/2,             % +Id, -Cost
            category_features/2,        % +Category, -Names
            governs_clause/1            % +Word
          ]).
:- encoding(utf8).
:- use_module(library(aggregate), [aggregate_all/3]).
:- use_module(library(apply), [maplist/2]).
:- use_module(library(lists), [member/2]).
:- use_module('../context', [current_dictionary/1]).

/** <module> The translation patterns of a dictionary

A pattern has a source(Category, Given, Symbols) and a target(Tests, Items).

    [en:VP play:* [1:NP:sem=sport]] [ja:VP [1:NP] を する:*];

    source('VP', [], [ symbol(word(play), [], [], head, 0),
                       symbol(category('NP'), [is(sem, [sport])], [], plain, 1) ])
    target([], [slot(1, [], plain), words(を), ending(する, する, suru, [])])

A symbol has what it matches, its tests, the features that it gives, its role and its link.
*/

:- dynamic
    stored/6,                           % Id, Dictionary, Layer, Cost, Source, Target
    governor/2,                         % Word, Dictionary
    feature_table/3.                    % Category, Dictionary, Names

%!  add_patterns(+Dictionary, +Items, -Done) is det.
%
%   Add each pattern(Id, Layer, Priorities, Source, Target), feature_table(Category, Names)
%   and governor(Word).

add_patterns(Dictionary, Items, done) :-
    maplist(add_item(Dictionary), Items).

add_item(Dictionary, Item) :-
    (   Item = feature_table(Category, Names)
    ->  assertz(feature_table(Category, Dictionary, Names))
    ;   Item = governor(Word)
    ->  assertz(governor(Word, Dictionary))
    ;   Item = pattern(Id, Layer, Priorities, Source, Target),
        Layer = layer(Rank, _),
        aggregate_all(sum(Extra), ( member(Sign, Priorities), priority(Sign, Extra) ), Extras),
        Cost is 10 + Extras + 100 * Rank,
        assertz(stored(Id, Dictionary, Layer, Cost, Source, Target))
    ).

% Each pattern used costs 10. One marked * costs more than any derivation without it can.
priority(+, -5).
priority(-, 10).
priority(*, 1_000_000).

%!  forget_patterns(+Dictionary) is det.
%
%   Drop Dictionary's patterns and its feature table.

forget_patterns(Dictionary) :-
    retractall(stored(_, Dictionary, _, _, _, _)),
    retractall(governor(_, Dictionary)),
    retractall(feature_table(_, Dictionary, _)).

%!  pattern_source(+Id, -Source) is det.
%!  pattern_target(+Id, -Target) is det.
%!  pattern_layer(+Id, -Layer) is det.
%!  pattern_cost(+Id, -Cost) is det.
%
%   The parts of a pattern of the dictionary in use.

pattern_source(Id, Source) :-
    current_dictionary(Dictionary),
    once(stored(Id, Dictionary, _, _, Source, _)).

pattern_target(Id, Target) :-
    current_dictionary(Dictionary),
    once(stored(Id, Dictionary, _, _, _, Target)).

pattern_layer(Id, Layer) :-
    current_dictionary(Dictionary),
    once(stored(Id, Dictionary, Layer, _, _, _)).

pattern_cost(Id, Cost) :-
    current_dictionary(Dictionary),
    once(stored(Id, Dictionary, _, Cost, _, _)).

%!  category_features(+Category, -Names) is semidet.
%
%   The feature table limits Category to the features Names.

category_features(Category, Names) :-
    current_dictionary(Dictionary),
    once(feature_table(Category, Dictionary, Names)).

%!  governs_clause(+Word) is semidet.
%
%   Word changes the clause around it, as a negative quantifier does.

governs_clause(Word) :-
    current_dictionary(Dictionary),
    once(governor(Word, Dictionary)).
