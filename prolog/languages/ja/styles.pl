:- module(ja_styles,
          [ in_style/3                  % +Style, +Given, -Frame
          ]).
:- encoding(utf8).
:- use_module(library(apply), [foldl/4, maplist/3]).
:- use_module(library(lists), [delete/3, selectchk/3]).

/** <module> What the polite style words differently

Transfer does not know the style. It leaves `polite_edits` on a word, as in
`[set(target:お送りする), unset(modality)]`, where `target` stands for the word itself.
*/

%!  in_style(+Style, +Given, -Frame) is det.
%
%   Frame is Given as Style has it. A quotation stays as it was said.

in_style(Style, Given, Frame) :-
    (   Style == polite
    ->  polite(Given, Frame)
    ;   Frame = Given
    ).

polite(frame(Id, Word0, Pos, Features0, Cases0), frame(Id, Word, Pos, Features, Cases)) :-
    (   selectchk(polite_edits:Edits, Features0, Rest)
    ->  foldl(edited, Edits, [target:Word0|Rest], Edited),
        selectchk(target:Word, Edited, Features)
    ;   Word-Features = Word0-Features0
    ),
    maplist(polite_filler, Cases0, Cases).

polite_filler(Case:Given, Case:Frame) :-
    (   arg(4, Given, Features),
        memberchk(quote:_, Features)
    ->  Frame = Given
    ;   polite(Given, Frame)
    ).

edited(set(Name:Value), Features0, [Name:Value|Features]) :-
    delete(Features0, Name:_, Features).
edited(unset(Name), Features0, Features) :-
    delete(Features0, Name:_, Features).
