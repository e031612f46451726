:- encoding(utf8).
:- use_module(library(plunit)).
:- use_module('../../prolog/rule_reader').

:- begin_tests(rule_reader).

test(fact_is_a_rule_that_always_holds, Rule == rule(ドア, any, [], [], none)) :-
    read_rules("table(door, ドア).", clauses([Clause-_])),
    clause_rule(Clause, Rule).

test(body_is_split_into_its_parts,
     Rule == rule(弾く, verb, [[object:cello], [agent:human, true], [in:'_']], [kind(godan)],
                  weight(1.5, 3, 0))) :-
    read_rules("table(play, 弾く) :- pos(verb), esem(play, object:cello),
                    (esem(play, agent:human) ; true), esem(play, in:_), kind(godan),
                    weight(1.5, 3, 0).",
               clauses([Clause-_])),
    clause_rule(Clause, Rule).

refused(":- shell(ls).",                              1, directive).
refused("?- halt.",                                   1, directive).
refused("table(a, b).\ntable(a, b) :- shell(ls).",    2, 'shell(ls)').
refused("table(a, b) :- (true ; halt).",              1, 'not a goal').
refused("table(a, b) :- _.",                          1, 'not a goal').
refused("shell(a, b).",                               1, 'expected table').
refused("user:table(a, b).",                          1, 'expected table').
refused("table(a, b) --> [].",                        1, 'expected table').
refused("\n\ntable(Tokyo, 東京).",                    3, 'Tokyo is a variable').
refused("table(a, b).\ntable(a b).",                  2, 'syntax error').
refused("table(a, b) :- pos(verbs).",                 1, 'part of speech').
refused("table(a, b) :- esem(c, object:d).",          1, 'must be about a').
refused("table(a, b) :- weight(1.0Inf).",             1, 'not a goal').
refused("end_of_file.\ntable(a, b).",                 1, 'expected table').

test(slip_is_named_with_its_line, [forall(refused(Text, Line, Cause)), Found == Line]) :-
    read_rules(Text, slip(Found, Message)),
    once(sub_atom(Message, _, _, _, Cause)).

:- end_tests(rule_reader).
