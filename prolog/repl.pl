:- module(repl,
          [ start_repl/0
          ]).
:- encoding(utf8).
:- use_module(library(lists), [member/2]).
:- use_module(library(prolog_wrap), [wrap_predicate/4]).
:- use_module(asking/rule_goals, [open_user/0]).
:- use_module(repl/clauses, [redefine_database/0]).
:- use_module(repl/completion, []).
:- use_module(repl/dictionary, [open_dictionary/1]).
:- use_module(repl/help, []).
:- use_module(repl/host, [ask_host/2, connect_host/2]).
:- use_module(repl/operators, [free_table/0]).
:- use_module(repl/piped, [answer_queries/1]).
:- use_module(repl/relations, []).
:- use_module(repl/sentences, []).
:- use_module(repl/slips, [watch_for_slips/0]).
:- use_module(repl/teaching, []).
:- use_module(supply, []).

/** <module> The toplevel that `yakugo repl` starts

Its two arguments are the pipes to and from the Python process.
*/

%!  start_repl is det.
%
%   Put Yakugo's predicates and the dictionary in `user`. With no terminal, answer the queries
%   on standard input and halt.

start_repl :-
    current_prolog_flag(argv, [Input, Output]),
    connect_host(Input, Output),
    forall(member(Stream, [user_input, user_output, user_error]),
           set_stream(Stream, encoding(utf8))),
    open_user,
    forall(( offered(Module:Predicate), Module \== user ), user:import(Module:Predicate)),
    forall(answered_by(Head, Goal), wrap_predicate(user:Head, yakugo, _, Goal)),
    redefine_database,
    watch_for_slips,
    free_table,
    (   ask_host(greeting, greeting(Greeting, Pair))
    ->  open_dictionary(Pair)
    ;   halt(1)                         % The host cannot open the dictionary, and will say why.
    ),
    (   stream_property(user_input, tty(true))
    ->  format("~w~n~n", [Greeting])
    ;   answer_queries(Status),
        halt(Status)
    ).

% These have clauses for a user to change, but it takes more than a clause to answer them.
answered_by(table(Word, Translation), repl_relations:translation(Word, Translation)).
answered_by(esem(Word, Fact),         repl_sentences:fact(esem, Word, Fact)).
answered_by(jsem(Word, Fact),         repl_sentences:fact(jsem, Word, Fact)).
answered_by(field(Field),             repl_sentences:field(Field)).

offered(Module:Predicate) :-
    offers(Module, Predicates),
    member(Predicate, Predicates).

offers(user,           [(table)/2, esem/2, jsem/2, field/1]).
offers(repl_clauses,   [listing/1, rules/1]).
offers(repl_help,      [help/0, help/1]).
offers(repl_relations, [entry/4, condition/4, isa/2, generalise/3, goes_with/4]).
offers(repl_sentences,
       [sentence/1, sentence/2, frame/1, sem/3, rivals/2, why/1, why/2, translate/2, explain/1]).
offers(repl_teaching,  [learn/2, learn/3, forget/2, align/2, examples/1, save/0]).
