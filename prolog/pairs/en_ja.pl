:- module(en_ja, []).
:- encoding(utf8).
:- use_module(library(apply), [maplist/3]).
:- use_module('../transfer/rewriting', [adopt_rules/3]).

/** <module> The structural rules of English to Japanese

Each phenomenon has a file in en_ja/. Loading this module hands their rules to transfer.
*/

% The order matters: a rule for a narrow construction comes before the general one.
stage(construction,
      [ expressions, dummy_subjects, tense, voice, comparison, questions, complements, existence,
        negation, times, quantities, noun_phrases, coordination, adverbial_clauses
      ]).
stage(agreement, [voice, existence, tense, negation, particles, subjects, noun_phrases]).

phenomenon_module(Phenomenon, Module) :-
    use_module(en_ja/Phenomenon, []),
    atom_concat(en_ja_, Phenomenon, Module).

:- forall(stage(Stage, Phenomena),
          ( maplist(phenomenon_module, Phenomena, Modules),
            adopt_rules(en-ja, Stage, Modules)
          )).
