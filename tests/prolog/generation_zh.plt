:- encoding(utf8).
:- use_module(library(plunit)).
:- use_module('../../prolog/generation', [generate/4]).

:- begin_tests(generation_zh).

said(Word, Features, Cases, Text) :-
    generate(zh, frame(0, Word, verb, Features, Cases), [], Text).

noun(Word, Features, frame(_, Word, noun, Features, [])).

test(aspect_goes_inside_a_separable_verb, Text == '见过面。') :-
    said(见面, [kind:separable, tense:present, aspect:experiential], [], Text).

test(a_past_event_is_denied_with_mei, Text == '没来。') :-
    said(来, [tense:past, polarity:negative], [], Text).

test(a_past_state_is_denied_with_bu, Text == '不知道。') :-
    said(知道, [tense:past, polarity:negative], [], Text).

test(inability_goes_inside_a_resultative, Text == '听不懂。') :-
    said(听懂, [kind:resultative, tense:present, modality:ability, polarity:negative], [], Text).

test(an_object_takes_ba_when_a_place_follows_the_verb, Text == '把船停在了桥下。') :-
    noun(船, [], Boat),
    noun(桥, [marker:'~在…下'], Bridge),
    said(停, [tense:past], [object:Boat, place:Bridge], Text).

test(two_is_liang_before_the_measure_word_of_its_noun, Text == '两条船。') :-
    Two = frame(1, '2', number, [], []),
    generate(zh, frame(0, 船, noun, [measure:条], [quantity:Two]), [], Text).

test(a_question_word_needs_no_ma, Text == '买什么？') :-
    noun(什么, [wh:yes], What),
    said(买, [tense:present, mood:question], [object:What], Text).

:- end_tests(generation_zh).
