:- module(patterns,
          [ apply_patterns/4            % +Pair, +Seeds, +Frame0, -Frame
          ]).
:- encoding(utf8).
:- use_module(library(apply), [foldl/4, include/3]).
:- use_module(library(lists), [member/2]).
:- use_module(library(pairs), [pairs_values/2]).
:- use_module(library(solution_sequences), [distinct/2]).
:- use_module(patterns/chart, [edge/5, parse/2, way/2]).
:- use_module(patterns/derivation, [cheapest_by_pattern/5, forget_derivations/0]).
:- use_module(patterns/grafting, [graft/5, graft_site/5]).
:- use_module(patterns/precedence,
              [has_own_noun/3, insisting/4, respelled_phrase/3, respellings/5]).
:- use_module(patterns/store, [pattern_layer/2]).
:- use_module(patterns/stretches, [subtree/2]).
:- use_module(patterns/wording, [phrase_of/6]).

/** <module> Translation patterns, as the first stage of transfer

A stretch of the sentence that patterns can translate becomes one frame, whose translation is
given. Transfer then places and inflects it like any other word, and a sentence that no pattern
matches is left as it is. An earlier layer's patterns go first, then the longer stretch, then the
cheaper derivation.
*/

%!  apply_patterns(+Pair, +Seeds, +Frame0, -Frame) is det.
%
%   Frame is the sentence Frame0 with its patterns' translations in place. Seeds is `none`, or
%   seeds(Patterns, Edges, text(Places, Lemmas, First, Stop)): the patterns to try, the chart's
%   first edges, Id:Token for each frame, the tokens, and the boundaries of the words.

apply_patterns(_, none, Frame, Frame).
apply_patterns(Pair, seeds(Patterns, Edges, Text), Frame0, Frame) :-
    parse(Patterns, Edges),
    findall(rank(Rank, Shortness, From)-(From-To),
            ( way(Edge, by(Pattern, _, _)),
              edge(Edge, From, To, _, _),
              pattern_layer(Pattern, layer(Rank, _)),
              Shortness is From - To
            ),
            Ranked),
    (   Ranked == []
    ->  Frame = Frame0
    ;   sort(Ranked, Sorted),
        pairs_values(Sorted, Repeated),
        findall(Span, distinct(Span, member(Span, Repeated)), Spans),
        call_cleanup(once(grafted(Pair, Text, main, Spans, Frame0, Frame)), forget_derivations)
    ).

grafted(Pair, Text, Level, Spans, Frame0, Frame) :-
    foldl(graft_span(scene(Pair, Text, Level, Spans)), Spans, []-Frame0, _-Frame).

graft_span(Scene, From-To, Taken-Frame0, Result) :-
    Scene = scene(Pair, Text, _, Spans),
    (   member(Start-Stop, Taken), Start < To, From < Stop
    ->  Result = Taken-Frame0
    ;   graftable(Scene, From-To, Frame0, Tree, Site),
        respellings(Text, Frame0, Tree, Site, Respellings)
    ->  include(within_a_slot(From, To, Tree), Spans, Inner),
        phrase_of(Pair, Text, Frame0, grafted(Pair, Text, sub, Inner), Tree, Usual),
        foldl(respelled_phrase, Respellings, Usual, Phrase),
        graft(Site, Tree, Phrase, Frame0, Frame),
        Result = [From-To|Taken]-Frame
    ;   has_own_noun(Text, From-To, Frame0),
        graftable(Scene, From-To, Frame0, Tree, _)
    ->  insisting(Text, Tree, Frame0, Frame),
        Result = Taken-Frame
    ;   Result = Taken-Frame0
    ).

graftable(scene(Pair, Text, Level, _), From-To, Root, Tree, Site) :-
    findall(Cost-Found, derivation(Text, Level, Root, From, To, Cost, Found), Derivations),
    sort(Derivations, Cheapest),
    member(_-Tree, Cheapest),
    graft_site(Pair, Text, Root, Tree, Site).

within_a_slot(From, To, Tree, Start-Stop) :-
    From =< Start,
    Stop =< To,
    Stop - Start < To - From,
    \+ ( subtree(Tree, words(First, Last, _)), First < Stop, Start < Last ).

derivation(text(Places, _, First, Stop), Level, Root, From, To, Cost, Tree) :-
    edge(Edge, From, To, category(Category), _),
    % Only a parse of the whole sentence is reason enough to overrule the tagger.
    (   Category == 'S',
        From =< First,
        Stop =< To
    ->  Trust = any
    ;   Category == 'Whole'
    ->  Level == main,
        From =< First,
        Stop =< To,
        Trust = tagged
    ;   Trust = tagged
    ),
    arg(1, Root, Id),
    (   Level == main,
        memberchk(Id:Place, Places),
        From =< Place,
        Place < To
    ->  Type = main
    ;   Type = sub
    ),
    cheapest_by_pattern(Edge, [sentenceType=[Type]], Trust, Cost, Tree).
