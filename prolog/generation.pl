:- module(generation,
          [ generate/4,                 % +Language, +Frame, +Options, -Text
            generator/2,                % +Language, -Module
            decoded/3                   % +Language, +Frame, -Ids
          ]).
:- encoding(utf8).
:- use_module(library(lists), [member/2]).

/** <module> The generator of each target language

The generator of a language is the module generation_Language, which is loaded on first use.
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
    atom_concat(generation_, Language, Module),
    (   module_property(Module, file(_))
    ->  true
    ;   module_property(generation, file(Here)),
        absolute_file_name(generation/Language, File,
                           [relative_to(Here), file_type(prolog), access(read)]),
        use_module(File, [])
    ).
