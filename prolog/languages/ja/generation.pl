:- module(generation_ja,
          [ generate/3                  % +Frame, +Options, -Text
          ]).
:- encoding(utf8).
:- use_module(library(option), [option/3]).
:- use_module(phrases, [sentence//2]).
:- use_module(spelling, [joined/2]).
:- use_module('../../generation/tracing', [untraced/2]).

/** <module> Japanese generation

Writes a Japanese frame as a sentence, knowing nothing of the language that it came from. Any
word is made to fit the place that it is given, so generation neither fails nor drops a word.

    ?- generate(frame(0, 折る, verb, [tense:past], [object:frame(1, 鶴, noun, [], [])]),
                [style(polite)], Text).
    Text = '鶴を折りました。'.

docs/japanese.md lists the features that are honoured.
*/

%!  generate(+Frame, +Options, -Text:atom) is det.
%
%   Text is the sentence that Frame describes. Options are:
%
%     - style(+Style)
%       `plain` (the default) or `polite`.
%     - order(+Order)
%       `natural` (the default), or `given` to keep fillers in the order of the frame.

generate(Frame, Options, Text) :-
    option(style(Style), Options, plain),
    option(order(Order), Options, natural),
    once(phrase(sentence(Frame, settings(Style, Order)), Traced)),
    untraced(Traced, Pieces),
    joined(Pieces, Text).
