:- module(prolog_checks,
          [ check_module/0,
            run_test_files/0
          ]).
:- encoding(utf8).
:- autoload(library(check), [check/0]).
:- autoload(library(filesex), [directory_member/3]).
:- autoload(library(plunit), [run_tests/0]).

/** <module> The Prolog checks of `make test`

Run these with --on-warning=status and --on-error=status, so that any message fails the run.
*/

%!  check_module is semidet.
%
%   The file on the command line is a module that loads by itself and passes check/0.

check_module :-
    current_prolog_flag(argv, [File]),
    use_module(File, []),
    check.

%!  run_test_files is semidet.
%
%   There are `.plt` files under the folder on the command line, and all their tests pass.

run_test_files :-
    current_prolog_flag(argv, [Folder]),
    findall(File, directory_member(Folder, File, [recursive(true), extensions([plt])]), Found),
    sort(Found, Files),
    Files = [_|_],
    load_files(user:Files, [encoding(utf8)]),
    set_prolog_flag(verbose, normal),
    run_tests.
