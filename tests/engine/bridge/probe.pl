:- module(probe, [echo/2, holds/2, sample/2, spin/1, read_all/2, read_text/2, operators/1]).
:- encoding(utf8).
:- use_module(library(readutil), [read_file_to_terms/3]).

/** <module> Predicates for the bridge's contract tests to call */

%!  echo(+Term, -Same) is det.

echo(Term, Term).

%!  holds(+Goal, -True) is semidet.

holds(Goal, true) :-
    call(Goal).

%!  sample(?Name, ?Term) is nondet.
%
%   Term is written here, so that a fault made both ways across the bridge cannot cancel out.

sample(pair, tense:past).
sample(nested, frame(1, 弾く, [object:frame(2, 'Cello', [])], -0.5)).
sample(string, "a \"string\"").
sample(empties, ['[]', [], '', f()]).
sample(several, first).
sample(several, second).
sample(unbound, f(_)).
sample(open_list, [a|_]).
sample(rational, 1r3).
sample(cyclic, Term) :-
    Term = f(Term).
sample(thrown, _) :-
    throw(lost(語)).
sample(overflow, Term) :-
    length(Term, 1 000 000 000).

%!  spin(-Never) is det.
%
%   Say so on standard output, then run for ever.

spin(_) :-
    format("spinning~n"),
    flush_output,
    repeat,
    fail.

%!  read_all(+File, -Terms) is det.

read_all(File, Terms) :-
    read_file_to_terms(File, Terms, [encoding(utf8)]).

%!  read_text(+Text, -Term) is det.

read_text(Text, Term) :-
    term_string(Term, Text).

%!  operators(-Names) is det.

operators(Names) :-
    findall(Name, current_op(_, _, user:Name), Names).
