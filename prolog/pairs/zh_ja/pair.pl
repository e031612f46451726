:- module(zh_ja,
          [ phenomena/2                 % ?Stage, ?Files
          ]).
:- encoding(utf8).

/** <module> The structural rules of Chinese to Japanese
*/

%!  phenomena(?Stage, ?Files) is nondet.
%
%   Files have the rules of Stage, in order. A narrow construction comes before the general one.

phenomena(construction,
          [ expressions, separable, complements, existence, clauses, adverbs, questions, numbers,
            ja:as_target/nouns, noun_phrases, positions
          ]).
phenomena(agreement,
          [ subjects, ja:as_target/subjects, ja:as_target/particles
          ]).
