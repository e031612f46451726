:- module(ja_zh,
          [ phenomena/2                 % ?Stage, ?Files
          ]).
:- encoding(utf8).

/** <module> The structural rules of Japanese to Chinese
*/

%!  phenomena(?Stage, ?Files) is nondet.
%
%   Files have the rules of Stage, in order. A narrow construction comes before the general one.

phenomena(construction,
          [ expressions, ja:as_source/auxiliaries, ja:as_source/focus, idioms, questions, existence,
            change, comparison, numbers, noun_phrases, clauses, positions
          ]).
phenomena(agreement,
          [ roles, subjects
          ]).
