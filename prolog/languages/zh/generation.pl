:- module(generation_zh,
          [ generate/3,                 % +Frame, +Options, -Text
            decoded/2                   % +Frame, -Order
          ]).
:- encoding(utf8).
:- use_module(library(lists), [member/2]).
:- use_module('../../generation/roles', [with_roles/2]).
:- use_module('../../generation/tracing', [untraced/2]).
:- use_module(order, [clause_order/3]).
:- use_module(phrases, [sentence//1]).
:- use_module(spelling, [joined/2]).

/** <module> Chinese generation

Writes a frame as a sentence in simplified script, knowing nothing of the language that it came
from.

    ?- generate(frame(0, 结婚, verb, [kind:separable, tense:past], []), [], Text).
    Text = '结了婚。'.
*/

%!  generate(+Frame, +Options, -Text:atom) is det.
%
%   Text is the sentence that Frame describes. Chinese has no options.

generate(Given, _, Text) :-
    with_roles(Given, Frame),
    once(phrase(sentence(Frame), Traced)),
    untraced(Traced, Pieces),
    joined(Pieces, Text).

%!  decoded(+Frame, -Order) is det.
%
%   Order has the clause Frame's fillers, and `predicate` for its own word, in Chinese order.

decoded(Given, Order) :-
    with_roles(Given, Frame),
    clause_order(Frame, main, Items),
    findall(Item,
            ( member(Placed, Items),
              ( Placed = filler(_, Item) ; Placed = predicate(_), Item = predicate )
            ),
            Order).
