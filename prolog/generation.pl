:- module(generation,
          [ generate/4,                 % +Language, +Frame, +Options, -Text
            generator/2,                % +Language, -Module
            decoded/3                   % +Language, +Frame, -Ids
          ]).
:- encoding(utf8).
:- use_module(library(lists), [member/2]).
:- use_module(folders, [language_module/3]).

/** <module> The generator of each target language

The generator of a language is `generation.pl` in its folder.
*/

%!  generate(+Language, +Frame, +Options, -Text) is det.
%
%   Text says Frame in Language.

generate(Language, Frame, Options, Text) :-
    generator(Language, Module),
    call(Module:generate, Frame, Options, Text).

%!  decoded(+Language, +Frame, -Ids) is det.
%
%   Ids are those of Frame and its fillers in Language's order, or [] if its generator does not
%   tell. This is the code sequence of Ren et al.

decoded(Language, Frame, Ids) :-
    generator(Language, Module),
    (   current_predicate(Module:decoded/2),
        call(Module:decoded, Frame, Order)
    ->  findall(Id,
                ( member(Item, Order),
                  ( Item == predicate -> arg(1, Frame, Id) ; arg(1, Item, Id) ),
                  integer(Id)
                ),
                Ids)
    ;   Ids = []
    ).

%!  generator(+Language, -Module) is det.
%
%   Module is the generator of Language, and is loaded.

generator(Language, Module) :-
    language_module(Language, generation, Module).
