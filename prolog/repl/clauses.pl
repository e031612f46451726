:- module(repl_clauses,
          [ redefine_database/0,
            listing/1,                  % :What
            rules/1                     % +Word
          ]).
:- encoding(utf8).
:- set_module(base(system)).
:- autoload(library(listing), [listing/2, portray_clause/1]).
:- use_module(library(lists), [member/2]).
:- use_module(dictionary,
              [layer_rule/4, read_files/0, repl_dictionary/1, rules_changed/0, word_with/3]).
:- use_module(host, [text_atom/2]).
:- use_module(relations, [goes_with/4]).
:- use_module('../rules', [withdraw/1]).

/** <module> The whole dictionary as the clauses of table/2

In `user`, the built-in predicates that read and remove clauses see those of every layer, after the
asserted ones. For any other predicate they are the system's own.
*/

:- meta_predicate listing(:).
:- public clause_of/2, clause_of/3, retract_one/1, retract_every/1, erase_clause/1, abolish_one/1.

%!  redefine_database is det.
%
%   Give `user` its own clause/2, clause/3, retract/1, retractall/1, erase/1 and abolish/1.

redefine_database :-
    forall(redefined(Head, Modes, Goal),
           ( redefine_system_predicate(user:Head),
             functor(Head, Name, Arity),
             meta_predicate(user:Modes),
             assertz(user:(Head :- repl_clauses:Goal)),
             compile_predicates([user:Name/Arity])
           )).

redefined(clause(Head, Body),            clause(:, ?),    clause_of(Head, Body)).
redefined(clause(Head, Body, Reference), clause(:, ?, ?), clause_of(Head, Body, Reference)).
redefined(retract(Clause),               retract(:),      retract_one(Clause)).
redefined(retractall(Head),              retractall(:),   retract_every(Head)).
redefined(erase(Reference),              erase(+),        erase_clause(Reference)).
redefined(abolish(Predicate),            abolish(:),      abolish_one(Predicate)).

is_table(Given, Head) :-
    strip_module(Given, Module, Head),
    Module == user,
    subsumes_term(table(_, _), Head).

clause_of(Given, Body) :-
    (   is_table(Given, Head)
    ->  table_clause(Head, Body, _, _)
    ;   clause(Given, Body)
    ).

clause_of(Given, Body, Reference) :-
    (   nonvar(Reference),
        is_of_a_layer(Reference),
        strip_module(Given, user, Head)
    ->  repl_dictionary(Dictionary),
        clause(Dictionary:Head, Body, Reference)
    ;   var(Reference),
        is_table(Given, Head)
    ->  table_clause(Head, Body, _, Reference)
    ;   clause(Given, Body, Reference)
    ).

is_of_a_layer(Reference) :-
    blob(Reference, clause),
    repl_dictionary(Dictionary),
    clause_property(Reference, predicate(Dictionary:_)).

table_clause(Head, Body, asserted, Reference) :-
    clause(user:Head, Body, Reference).
table_clause(table(Word, Translation), Body, Name, Reference) :-
    read_files,
    word_with(Word, Translation, any),
    repl_dictionary(Dictionary),
    findall(found(Translation, Body, Name, Reference),
            ( layer_rule(Word, layer(_, Name), rule(Translation, _, _, _, _), Reference),
              clause(Dictionary:table(Word, Translation), Body, Reference)
            ),
            Found),
    member(found(Translation, Body, Name, Reference), Found).

retract_one(Given) :-
    strip_module(Given, Module, Clause),
    (   subsumes_term((_ :- _), Clause)
    ->  Clause = (Wanted :- Body)
    ;   Wanted-Body = Clause-true
    ),
    (   is_table(Module:Wanted, Head)
    ->  table_clause(Head, Body, _, Reference),
        \+ clause_property(Reference, erased),
        erase_clause(Reference)
    ;   retract(Given)
    ).

retract_every(Given) :-
    (   is_table(Given, Head)
    ->  forall(table_clause(Head, _, _, Reference), erase_clause(Reference))
    ;   retractall(Given)
    ).

% The predicate itself must stay, since the toplevel answers through it.
abolish_one(Given) :-
    (   Given == user:(table)/2
    ->  retract_every(user:table(_, _))
    ;   abolish(Given)
    ).

erase_clause(Reference) :-
    (   is_of_a_layer(Reference),
        sig_atomic(( withdraw(Reference), rules_changed ))
    ->  true
    ;   erase(Reference)
    ).

%!  rules(+Word) is det.
%
%   Print the clauses of Word, or if it has none, those that give it as a translation.

rules(Word) :-
    text_atom(Word, Atom),
    (   member(Head, [table(Atom, _), table(_, Atom)]),
        \+ \+ table_clause(Head, _, _, _)
    ->  list_clauses(Head)
    ;   format("% No rule has ~q. In a sentence, the general lexicon may translate it.~n", [Atom])
    ).

%!  listing(:What) is det.
%
%   As the library's, with the clauses of every layer for table/2, and the facts of goes_with/4.

listing(Given) :-
    strip_module(Given, Module, What),
    (   is_list(What)
    ->  forall(member(Each, What), listing(Module:Each))
    ;   Module == user,
        is_spec_of(What, table(Word, Translation))
    ->  format(":- dynamic (table)/2.~n~n"),
        list_clauses(table(Word, Translation)),
        nl
    ;   Module == user,
        Fact = goes_with(_, _, _, _),
        is_spec_of(What, Fact)
    ->  forall(Fact, portray_clause(Fact))
    ;   listing(Given, [])
    ).

is_spec_of(What, Head) :-
    nonvar(What),
    functor(Head, Name, Arity),
    memberchk(What, [Name, Name/Arity, Head]).

list_clauses(Head) :-
    Last = layer(none),
    forall(table_clause(Head, Body, Layer, _),
           (   (   arg(1, Last, Layer)
               ->  true
               ;   format("% ~w~n", [Layer]),
                   nb_setarg(1, Last, Layer)
               ),
               portray_clause((Head :- Body))
           )).
