:- module(en_ja,
          [ phenomena/2                 % ?Stage, ?Files
          ]).
:- encoding(utf8).

/** <module> The structural rules of English to Japanese
*/

%!  phenomena(?Stage, ?Files) is nondet.
%
%   Files have the rules of Stage, in order. A narrow construction comes before the general one.

phenomena(construction,
          [ expressions, conversation, messages, manuals, modality, dummy_subjects, tense,
            instructions, states, voice, comparison, questions, reporting, complements, existence,
            negation, times, quantities, ja:as_target/nouns, appositions, noun_phrases, pronouns,
            coordination, adverbial_clauses, openings, prepositions
          ]).
phenomena(agreement,
          [ manuals, voice, existence, tense, negation, ja:as_target/particles, subjects,
            noun_phrases, instructions, politeness
          ]).
