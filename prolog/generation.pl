:- module(generation,
          [ generate/4                  % +Language, +Frame, +Options, -Text
          ]).
:- encoding(utf8).
:- use_module(generation/ja, [generate/3 as generate_ja]).

/** <module> The generator of each target language
*/

%!  generate(+Language, +Frame, +Options, -Text) is det.
%
%   Text says Frame in Language.

generate(ja, Frame, Options, Text) :-
    generate_ja(Frame, Options, Text).
