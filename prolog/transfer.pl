:- module(transfer,
          [ pair_loaded/1,              % +Pair
            transfer/3                  % +Pair, +SourceFrame, -TargetFrame
          ]).
:- encoding(utf8).
:- use_module(library(apply), [maplist/3]).
:- use_module(library(error), [existence_error/2]).
:- use_module(folders, [pair_module/3]).
:- use_module(transfer/drafts, [draft/2, settled/2, target_frame/2]).
:- use_module(transfer/rewriting, [adopt_rules/3, rewritten/4]).

/** <module> From a source frame to a target frame

The dictionary first chooses every word and marker, on the frame as it was analysed. The
pair's structural rules then rewrite that draft in two stages. Rules of `construction` recast
what the two languages say differently. Once the chosen words have set the features that they
need, rules of `agreement` make the parts fit each other.
*/

:- dynamic adopted/1.

%!  transfer(+Pair, +SourceFrame, -TargetFrame) is det.
%
%   TargetFrame translates SourceFrame, whose sentence has been entered in module `context`.

transfer(Pair, Source, Target) :-
    pair_loaded(Pair),
    draft(Source, Draft),
    rewritten(Pair, construction, Draft, Recast),
    settled(Recast, Settled),
    rewritten(Pair, agreement, Settled, Agreed),
    target_frame(Agreed, Target).

%!  pair_loaded(+Pair) is det.
%
%   The structural rules of Pair are in force, in the order that its `pair.pl` gives.

pair_loaded(Pair) :-
    (   adopted(Pair)
    ->  true
    ;   pair_module(Pair, pair, Module),
        forall(Module:phenomena(Stage, Names),
               ( maplist(phenomenon(Pair), Names, Modules),
                 adopt_rules(Pair, Stage, Modules)
               )),
        assertz(adopted(Pair))
    ).

phenomenon(Pair, Name, Module) :-
    (   pair_module(Pair, Name, Found)
    ->  Module = Found
    ;   existence_error(phenomenon, Name)
    ).
