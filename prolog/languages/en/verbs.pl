:- module(en_verbs,
          [ verb_group/6                % +Verb, +Features, +Form, -Operator, -Words, -Particle
          ]).
:- encoding(utf8).
:- use_module(library(apply), [foldl/4]).
:- use_module(library(lists), [append/3]).
:- use_module('../../generation/roles', [value/4]).
:- use_module(morphology, [verb_form/3]).

/** <module> The English verb with its auxiliaries

A chain is chain(First, Rest): a lemma still to be inflected, or modal(Word), and the words after
it. Voice, aspect and modality each wrap the chain in one more verb.
*/

%!  verb_group(+Verb, +Features, +Form, -Operator, -Words, -Tail) is det.
%
%   Words say Verb with Features. Form is `base`, `ing`, or finite(Person, Inverted). Operator is
%   the auxiliary with any _not_, which a question puts first. Tail is the _up_ of _give up_.

verb_group(Verb, Features, Form, Operator, Words, Tail) :-
    atomic_list_concat([Lemma|Tail], ' ', Verb),
    foldl(wrapped(Features), [voice, aspect, inner_modality, inner_tense, modality, tense],
          chain(Lemma, []), chain(First, Rest)),
    negation(Features, Not),
    (   Form = finite(Person, Inverted)
    ->  tense(Features, Tense),
        finite(First, Rest, Tense-Person, Not, Inverted, Operator, Words)
    ;   Operator = Not,
        inflected(chain(First, Rest), Form, Words)
    ).

negation(Features, Not) :-
    (   ( memberchk(polarity:negative, Features) ; memberchk(inner_polarity:negative, Features) )
    ->  Stated = 1
    ;   Stated = 0
    ),
    (   memberchk(modality:Modality, Features),
        memberchk(Modality, [prohibition, needlessness])
    ->  Not = [not]
    ;   Stated == 1
    ->  Not = [not]
    ;   Not = []
    ).

tense(Features, Tense) :-
    (   memberchk(tense:past, Features)
    ;   memberchk(modality:habit, Features)
    ),
    !,
    Tense = past.
tense(_, present).

finite(modal(Modal), Rest, Tense-_, Not, _, [Word|Not], Rest) :-
    !,
    (   Tense == past,
        memberchk(Modal-Word, [can-could, will-would, may-might])
    ->  true
    ;   Word = Modal
    ).
finite(Lemma, Rest, Form, Not, Inverted, Operator, Words) :-
    (   ( Lemma == be ; Lemma == perfect )
    ->  inflected(chain(Lemma, []), Form, [Word]),
        Operator = [Word|Not],
        Words = Rest
    ;   ( Not \== [] ; Inverted == true )
    ->  verb_form(do, Form, Do),
        Operator = [Do|Not],
        Words = [Lemma|Rest]
    ;   Operator = [],
        inflected(chain(Lemma, Rest), Form, Words)
    ).

inflected(chain(modal(Modal), Rest), Form, Words) :-
    !,
    (   Modal == can
    ->  inflected(chain(be, [able, to|Rest]), Form, Words)
    ;   memberchk(Modal, [must, should])
    ->  inflected(chain(have, [to|Rest]), Form, Words)
    ;   Words = Rest
    ).
inflected(chain(Lemma, Rest), Form, [Word|Rest]) :-
    (   Lemma == perfect
    ->  verb_form(have, Form, Word)
    ;   verb_form(Lemma, Form, Word)
    ).

wrapped(Features, Name, Inner, Outer) :-
    value(Name, Features, none, Value),
    (   wrapper(Name, Value, Features, Verbs, Form)
    ->  inflected(Inner, Form, Words),
        Verbs = [First|Between],
        append(Between, Words, Rest),
        Outer = chain(First, Rest)
    ;   Outer = Inner
    ).

wrapper(voice, passive, _, [be], participle).
wrapper(voice, causative_passive, _, [be, made, to], base).
wrapper(aspect, Aspect, _, Verbs, Form) :-
    aspect(Aspect, Verbs, Form).
wrapper(inner_modality, Modality, _, Verbs, Form) :-
    (   phase(Modality, Verbs)
    ->  Form = ing
    ;   modality(Modality, Verbs),
        Form = base
    ).
wrapper(inner_tense, past, _, [perfect], participle).
wrapper(modality, Modality, Features, Verbs, Form) :-
    (   memberchk(tense:past, Features),
        past_modality(Modality, Verbs, Form)
    ->  true
    ;   modality(Modality, Verbs),
        Form = base
    ).
wrapper(tense, future, Features, [modal(will)], base) :-
    \+ memberchk(modality:_, Features).

aspect(progressive,         [be],            ing).
aspect(perfect,             [perfect],       participle).
aspect(experiential,        [perfect],       participle).
aspect(perfect_progressive, [perfect, been], ing).
aspect(imminent,            [be, about, to], base).

modality(ability,      [modal(can)]).
modality(desire,       [want, to]).
modality(obligation,   [have, to]).
modality(needlessness, [have, to]).
modality(advice,       [modal(should)]).
modality(permission,   [modal(may)]).
modality(prohibition,  [modal(must)]).
modality(possibility,  [modal(may)]).
modality(certainty,    [modal(must)]).
modality(conjecture,   [modal(will)]).
modality(intention,    [be, going, to]).
modality(habit,        [use, to]).
modality(appearance,   [seem, to]).
modality(hearsay,      [be, said, to]).
modality(courtesy,     [modal(would)]).
modality(occasion,     [modal(can)]).
modality(beginning,    [begin, to]).
modality(attempt,      [try, to]).
modality(effort,       [try, to]).
modality(change,       [come, to]).
modality(decision,     [decide, to]).
modality(plan,         [be, supposed, to]).
modality(ease,         [be, easy, to]).
modality(difficulty,   [be, hard, to]).

phase(continuation, [keep]).
phase(completion,   [finish]).

past_modality(advice,    [modal(should), have], participle).
past_modality(certainty, [modal(must), have],   participle).
