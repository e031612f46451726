:- module(repl,
          [ start_repl/0
          ]).
:- encoding(utf8).
:- use_module(library(lists), [member/2]).
:- use_module(library(prolog_wrap), [wrap_predicate/4]).
:- use_module(collocations, []).
:- use_module(repl/help, []).
:- use_module(repl/host, [ask_host/2, connect_host/2]).
:- use_module(repl/piped, [answer_queries/1]).
:- use_module(repl/queries, []).
:- use_module(sentence_facts, []).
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
    forall(offered(Predicate), user:import(Predicate)),
    dynamic(user:(table)/2),
    % The clauses' weights must be added up before any of them can answer.
    wrap_predicate(user:table(Word, Translation), yakugo, _,
                   repl_queries:translation_here(Word, Translation)),
    ask_host(greeting, Greeting),
    (   Greeting == ''                  % the host cannot open the dictionary, and will say why
    ->  halt(1)
    ;   stream_property(user_input, tty(true))
    ->  format("~w~n~n", [Greeting])
    ;   answer_queries(Status),
        halt(Status)
    ).

offered(repl_queries:Predicate) :-
    member(Predicate,
           [ sentence/1, sentence/2, frame/1, isa/2, translate/2, explain/1, rules/1, rivals/2,
             listing/1
           ]).
offered(sentence_facts:Predicate) :-
    member(Predicate, [esem/2, jsem/2]).
offered(collocations:goes_with/4).
offered(repl_help:Predicate) :-
    member(Predicate, [help/0, help/1]).
