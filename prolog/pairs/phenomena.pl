:- module(phenomena,
          [ adopt_phenomena/3           % +Pair, +Stage, +Files
          ]).
:- encoding(utf8).
:- use_module(library(apply), [maplist/3]).
:- use_module('../transfer/rewriting', [adopt_rules/3]).

/** <module> Loading a pair's structural rules

Each phenomenon has a file Folder/Name beside this one, which is the module Folder_Name.
*/

%!  adopt_phenomena(+Pair, +Stage, +Files) is det.
%
%   Hand the rules of Files, in their order, to transfer. A rule for a narrow construction must
%   come before the general one.

adopt_phenomena(Pair, Stage, Files) :-
    maplist(phenomenon_module, Files, Modules),
    adopt_rules(Pair, Stage, Modules).

phenomenon_module(Folder/Name, Module) :-
    module_property(phenomena, file(Here)),
    absolute_file_name(Folder/Name, File, [relative_to(Here), file_type(prolog), access(read)]),
    use_module(File, []),
    atomic_list_concat([Folder, Name], '_', Module).
