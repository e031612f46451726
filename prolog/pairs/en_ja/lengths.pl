:- module(en_ja_lengths,
          [ long/1                      % -Test
          ]).

/** <module> Telling a long clause from a short one

Long clauses are mostly written, and short ones spoken. Japanese words the two differently.
*/

%!  long(-Test) is det.
%
%   Test is a step that holds of a clause with three fillers, or with one that has its own.

long(no(no(either([has(_, has(_)), self(frame(_, _, _, _, [_, _, _|_]))])))).
