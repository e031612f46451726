:- module(repl_piped,
          [ answer_queries/1            % -Status
          ]).
:- encoding(utf8).
:- use_module(library(apply), [exclude/3, maplist/3]).
:- use_module(library(solution_sequences), [call_nth/2]).
:- use_module(slips, [check_query/1]).

/** <module> Queries from a pipe

The toplevel waits for a key after each answer, and would take the next query for it. Here
every answer is printed, in the toplevel's notation.
*/

%!  answer_queries(-Status) is det.
%
%   Answer each query on standard input. Status is 1 if any raised an error, else 0.

answer_queries(Status) :-
    prompt(_, ''),
    answer_queries(0, Status).

answer_queries(Status0, Status) :-
    catch(next_query(Outcome), Error, failed(Error, Outcome)),
    flush_output,
    (   Outcome == end
    ->  Status = Status0
    ;   Status1 is max(Status0, Outcome),
        answer_queries(Status1, Status)
    ).

failed(error(io_error(write, _), _), end) :-        % the reader has had enough
    !.
failed(Error, 1) :-
    print_message(error, Error).

next_query(Outcome) :-
    read_term(user_input, Term, [variable_names(Names), module(user)]),
    (   Term == end_of_file
    ->  Outcome = end
    ;   (   subsumes_term((?- _), Term)
        ->  arg(1, Term, Query)
        ;   Query = Term
        ),
        check_query(Query),
        print_answers(Query, Names),
        Outcome = 0
    ).

print_answers(Query, Names) :-
    Count = count(0),
    forall(call_nth(user:Query, Nth),
           ( nb_setarg(1, Count, Nth),
             (   Nth > 1
             ->  format(" ;~n")
             ;   true
             ),
             print_bindings(Names)
           )),
    (   Count == count(0)
    ->  format("false.~n")
    ;   format(".~n")
    ).

print_bindings(Names) :-
    exclude(not_shown, Names, Shown),
    (   Shown == []
    ->  format("true")
    ;   maplist(binding_text, Shown, Texts),
        atomic_list_concat(Texts, ',\n', Text),
        write(Text)
    ).

not_shown(Name=Value) :-
    (   var(Value)
    ->  true
    ;   sub_atom(Name, 0, _, _, '_')
    ).

binding_text(Name=Value, Text) :-
    format(string(Text), "~w = ~W",
           [Name, Value, [quoted(true), spacing(next_argument), priority(699)]]).
