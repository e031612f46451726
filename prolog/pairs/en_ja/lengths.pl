:- module(en_ja_lengths,
          [ long/1,                     % -Test
            spoken/1,                   % -Test
            written/1                   % -Test
          ]).

/** <module> Telling what is written from what is spoken

Long clauses are mostly written, and short ones spoken. Japanese words the two differently.
*/

%!  long(-Test) is det.
%
%   Test is a step that holds of a clause with three fillers, or with one that has its own.

long(no(no(either([has(_, has(_)), self(frame(_, _, _, _, [_, _, _|_]))])))).

%!  written(-Test) is det.
%
%   Test is a step that holds throughout a sentence of some field, or a long and impersonal one.

written(either([no(field(general)), [sentence_longer(7), no(sentence_has(['I', we, you, oh]))]])).

%!  spoken(-Test) is det.
%
%   Test is a step that holds throughout any other sentence.

spoken(no(Written)) :-
    written(Written).
