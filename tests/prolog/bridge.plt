:- encoding(utf8).
:- use_module(library(plunit)).
:- use_module('../../prolog/bridge', []).

:- begin_tests(bridge).

test(a_result_is_laid_flat, Reply == "[4,1,2,1,-14,-10]\ntrue:弾くb") :-
    bridge:answer("request(1, system, =, [弾く:b])", Reply).

test(failure_is_false, Reply == "[5]\nfalse") :-
    bridge:answer("request(1, lists, last, [[]])", Reply).

test(an_exception_is_a_reply, Reply == "[5,4,-10]\nerroroops") :-
    bridge:answer("request(1, system, catch, [throw(oops), other])", Reply).

:- end_tests(bridge).
