:- module(repl_operators,
          [ free_table/0
          ]).
:- encoding(utf8).

/** <module> Letting a query say table/2

`table` is a prefix operator, which makes `listing(table/2)` a syntax error. At the toplevel it is
an operator only while a file loads, so that the file may still say `:- table fib/2.`
*/

:- public file_edge/1.

%!  free_table is det.
%
%   `table` is an ordinary atom in queries from now on.

free_table :-
    op(0, fx, user:(table)),
    asserta((user:term_expansion(Term, _) :- atom(Term), repl_operators:file_edge(Term), fail)).

file_edge(begin_of_file) :-
    flag(repl_open_files, Open, Open + 1),
    op(1150, fx, user:(table)).
file_edge(end_of_file) :-
    flag(repl_open_files, Open, max(Open - 1, 0)),
    Open =< 1,
    op(0, fx, user:(table)).
