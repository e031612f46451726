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
    asserta((user:message_hook(load_file(Step), _, _) :- repl_operators:file_edge(Step), fail)).

% The first argument is the depth: a file that another loads changes nothing.
file_edge(start(0, _)) :-
    op(1150, fx, user:(table)).
file_edge(done(0, _, _, _, _, _)) :-
    op(0, fx, user:(table)).
