:- module(ja_en,
          [ phenomena/2                 % ?Stage, ?Files
          ]).
:- encoding(utf8).

/** <module> The structural rules of Japanese to English
*/

%!  phenomena(?Stage, ?Files) is nondet.
%
%   Files have the rules of Stage, in order. A narrow construction comes before the general one.

phenomena(construction,
          [ ja:as_source/auxiliaries, ja:as_source/focus, expressions, questions, negation,
            comparison, numbers, noun_phrases, clauses, positions
          ]).
phenomena(agreement,
          [ subjects, tense, noun_phrases
          ]).
