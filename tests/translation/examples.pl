:- module(rule_examples,
          [ examples/2,                 % +Pair, -Examples
            fired/1                     % -Keys
          ]).
:- encoding(utf8).
:- use_module(library(apply), [maplist/3]).
:- use_module('../../prolog/transfer', [pair_loaded/1]).
:- use_module('../../prolog/transfer/rewriting', [rule_example/5, watch_rules/1]).

/** <module> The structural rules' examples, for regression.py
*/

%!  examples(+Pair, -Examples) is det.
%
%   Examples has rule(File, Name, PairName, Source, Translation, Key) for each rule of Pair.

examples(Pair, Examples) :-
    pair_loaded(Pair),
    findall(rule(File, Name, PairName, Source, Translation, Text),
            ( rule_example(Pair, Module, Name, Example, Key),
              module_property(Module, file(File)),
              (   Example = example(Given, Translated)
              ->  From-To = Pair
              ;   Example = example(From-To, Given, Translated)
              ->  true
              ;   From-To-Given-Translated = Pair-""-""
              ),
              atomic_list_concat([From, To], -, PairName),
              maplist(atom_string, [Source, Translation], [Given, Translated]),
              term_to_atom(Key, Text)
            ),
            Examples).

%!  fired(-Keys) is det.
%
%   Keys are those of the rules that were applied since the last call.

fired(Keys) :-
    watch_rules(Fired),
    maplist(term_to_atom, Fired, Keys).
