:- encoding(utf8).
:- use_module(library(plunit)).
:- use_module('../../prolog/generation', [generate/4]).

:- begin_tests(generation_en).

said(Word, Features, Cases, Text) :-
    He = frame(1, he, pronoun, [kind:pronoun], []),
    generate(en, frame(0, Word, verb, [kind:verb|Features], [agent:He|Cases]), [], Text).

test(a_verb_agrees_with_its_subject, Text == 'He tries.') :-
    said(try, [tense:present], [], Text).

test(an_irregular_verb_has_its_own_past, Text == 'He swam.') :-
    said(swim, [tense:past], [], Text).

test(a_question_takes_do, Text == 'Did he swim?') :-
    said(swim, [tense:past, mood:question], [], Text).

test(the_article_follows_the_next_sound, Text == 'He eats an egg.') :-
    said(eat, [tense:present], [object:frame(2, egg, noun, [kind:noun, det:a], [])], Text).

:- end_tests(generation_en).
