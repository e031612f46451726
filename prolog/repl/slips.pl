:- module(repl_slips,
          [ watch_for_slips/0,
            check_query/1               % +Query
          ]).
:- encoding(utf8).
:- use_module(library(lists), [append/3, member/2]).
:- use_module(dictionary, [asserted_rule/3]).
:- use_module(host, [ask_host/2]).
:- use_module('../rule_reader', [clause_fault/2, clause_rule/2]).

/** <module> Warning of a rule that can never fire, and of a query that can only fail

Either would otherwise pass in silence.
*/

:- public asserted/2.

%!  watch_for_slips is det.
%
%   Check each clause of table/2 as it is asserted, and each query as it is typed.

watch_for_slips :-
    prolog_listen(user:(table)/2, repl_slips:asserted),
    asserta((user:expand_query(Query, _, _, _) :- repl_slips:check_query(Query), fail)).

asserted(Action, Reference) :-
    (   memberchk(Action, [asserta, assertz]),
        system:clause(user:Head, Body, Reference)
    ->  catch(check_clause(Action, (Head :- Body), Reference), yakugo(_), true)
    ;   true
    ).

check_clause(Action, Clause, Reference) :-
    Clause = (table(Word, _) :- _),
    (   clause_rule(Clause, Rule)
    ->  findall(Other, ( asserted_rule(Word, Other, Own), Own \== Reference ), Before),
        (   Action == asserta
        ->  After = [Rule|Before]
        ;   append(Before, [Rule], After)
        ),
        warn_of(new_faults(Word, Before, After))
    ;   clause_fault(Clause, Fault),
        format(string(Message), "this clause will not be used in translating: ~w", [Fault]),
        print_message(warning, yakugo(Message))
    ).

warn_of(Need) :-
    ask_host(Need, Messages),
    forall(member(Message, Messages), print_message(warning, yakugo(Message))).

%!  check_query(+Query) is det.
%
%   Warn of each case, feature or concept that is spelled out in Query, and does not exist.

check_query(Query) :-
    catch(forall(( part_of(Query, Goal), doubt(Goal, Need) ), warn_of(Need)), yakugo(_), true).

part_of(Term, Part) :-
    compound(Term),
    \+ Term = (_ :- _),                 % A clause is checked when it is asserted.
    (   Part = Term
    ;   arg(_, Term, Argument),
        part_of(Argument, Part)
    ).

doubt(isa(_, Concept), concept_faults(Concept)) :-
    atom(Concept).
doubt(Goal, condition_faults(Name, Value)) :-
    memberchk(Goal, [esem(_, Fact), condition(_, _, _, Fact)]),
    nonvar(Fact),
    Fact = GivenName:GivenValue,
    atom_or_any(GivenName, Name),
    atom_or_any(GivenValue, Value).

atom_or_any(Given, Atom) :-
    (   atom(Given)
    ->  Atom = Given
    ;   Atom = '_'
    ).
