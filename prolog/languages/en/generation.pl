:- module(generation_en,
          [ generate/3,                 % +Frame, +Options, -Text
            decoded/2                   % +Frame, -Order
          ]).
:- encoding(utf8).
:- use_module(library(lists), [member/2]).
:- use_module(order, [clause_order/2]).
:- use_module(phrases, [sentence//1]).
:- use_module(spelling, [joined/2]).
:- use_module('../../generation/roles', [with_roles/2]).
:- use_module('../../generation/tracing', [untraced/2]).

/** <module> English generation

Writes a frame as an English sentence, knowing nothing of the language that it came from.

    ?- generate(frame(0, fold, verb, [tense:past], [object:frame(1, crane, noun, [], [])]), [], T).
    T = 'I folded the crane.'
*/

%!  generate(+Frame, +Options, -Text:atom) is det.
%
%   Text is the sentence that Frame describes. English has no options.

generate(Given, _, Text) :-
    with_roles(Given, Frame),
    once(phrase(sentence(Frame), Traced)),
    untraced(Traced, Words),
    joined(Words, Text).

%!  decoded(+Frame, -Order) is det.
%
%   Order has the clause Frame's fillers, and `predicate` for its own word, in English order.

decoded(Given, Order) :-
    with_roles(Given, Frame),
    clause_order(Frame, Ranked),
    findall(Filler, member(_-(_:Filler), Ranked), Order).
