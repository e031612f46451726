:- module(folders,
          [ language_module/3,          % +Language, +Name, -Module
            pair_module/3,              % +Pair, +Name, -Module
            language_says/2             % +Language, +Goal
          ]).
:- encoding(utf8).
:- use_module(library(lists), [member/2]).

/** <module> Finding the files of a language or a pair

They are in `languages/xx` and `pairs/xx_yy`, beside this file or under `prolog` in a folder that
YAKUGO_PLUGINS names. Each is loaded on first use, so that one pair does not pay for all.
*/

:- dynamic loaded/2.                    % Path, Module

%!  language_module(+Language, +Name, -Module) is semidet.
%
%   Module is the file Name of Language, if it has one.

language_module(Language, Name, Module) :-
    module_at(languages/Language/Name, Module).

%!  pair_module(+Pair, +Name, -Module) is semidet.
%
%   Module is the file Name of Pair. Language:Name is a file of that language, which pairs share.

pair_module(_, Language:Name, Module) :-
    !,
    language_module(Language, Name, Module).
pair_module(Source-Target, Name, Module) :-
    atomic_list_concat([Source, Target], '_', Folder),
    module_at(pairs/Folder/Name, Module).

%!  language_says(+Language, +Goal) is semidet.
%
%   Goal holds in the `language.pl` of Language, which need not define it.

language_says(Language, Goal) :-
    language_module(Language, language, Module),
    current_predicate(_, Module:Goal),
    once(Module:Goal).

module_at(Path, Module) :-
    loaded(Path, Known),
    !,
    Known \== none,
    Module = Known.
module_at(Path, Module) :-
    (   root(Root),
        absolute_file_name(Path, File, [ relative_to(Root), file_type(prolog), access(read),
                                         file_errors(fail)
                                       ])
    ->  use_module(File, []),
        source_file_property(File, module(Found))
    ;   Found = none
    ),
    assertz(loaded(Path, Found)),
    module_at(Path, Module).

root(Root) :-
    module_property(folders, file(Here)),
    file_directory_name(Here, Root).
root(Root) :-
    getenv('YAKUGO_PLUGINS', Listed),
    ( current_prolog_flag(windows, true) -> Separator = (;) ; Separator = (:) ),
    atomic_list_concat(Folders, Separator, Listed),
    member(Folder, Folders),
    Folder \== '',
    atom_concat(Folder, '/prolog', Root).
