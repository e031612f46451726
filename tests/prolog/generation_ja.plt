:- encoding(utf8).
:- use_module(library(plunit)).
:- use_module('../../prolog/generation', [generate/4]).

:- begin_tests(generation_ja).

said(Word, Kind, Features, Style, Text) :-
    generate(ja, frame(0, Word, verb, [kind:Kind, stop:none|Features], []), [style(Style)], Text).

%     word      class         past        negative        polite      potential
forms(書く,     godan,        書いた,     書かない,       書きます,   書ける).
forms(泳ぐ,     godan,        泳いだ,     泳がない,       泳ぎます,   泳げる).
forms(話す,     godan,        話した,     話さない,       話します,   話せる).
forms(待つ,     godan,        待った,     待たない,       待ちます,   待てる).
forms(死ぬ,     godan,        死んだ,     死なない,       死にます,   死ねる).
forms(遊ぶ,     godan,        遊んだ,     遊ばない,       遊びます,   遊べる).
forms(読む,     godan,        読んだ,     読まない,       読みます,   読める).
forms(切る,     godan,        切った,     切らない,       切ります,   切れる).
forms(買う,     godan,        買った,     買わない,       買います,   買える).
forms(行く,     godan,        行った,     行かない,       行きます,   行ける).
forms(問う,     godan,        問うた,     問わない,       問います,   問える).
forms(なさる,   godan,        なさった,   なさらない,     なさいます, なされる).
forms(着る,     ichidan,      着た,       着ない,         着ます,     着られる).
forms(来る,     kuru,         来た,       来ない,         来ます,     来られる).
forms(散歩する, suru,         散歩した,   散歩しない,     散歩します, 散歩できる).
forms(愛する,   suru,         愛した,     愛さない,       愛します,   愛せる).
forms(高い,     i_adjective,  高かった,   高くない,       高いです,   高くなれる).
forms(いい,     i_adjective,  よかった,   よくない,       いいです,   よくなれる).
forms(静か,     na_adjective, 静かだった, 静かではない,   静かです,   静かになれる).

test(every_class_conjugates, [forall(forms(Word, Kind, A, B, C, D)), Made == [A, B, C, D]]) :-
    findall(Text,
            ( member(Features-Style,
                     [ [tense:past]-plain, [tense:present, polarity:negative]-plain,
                       [tense:present]-polite, [tense:present, modality:ability]-plain
                     ]),
              said(Word, Kind, Features, Style, Text)
            ),
            Made).

test(aru_is_negated_by_nai, Text == なかった) :-
    said(ある, godan, [tense:past, polarity:negative], plain, Text).

test(auxiliaries_stack, Text == 書かせられたくありませんでした) :-
    said(書く, godan, [tense:past, polarity:negative, voice:causative_passive, modality:desire],
         polite, Text).

test(fillers_take_their_order_and_particles, Text == '昨日漁師が浜で網を直した。') :-
    generate(ja,
             frame(0, 直す, verb, [tense:past],
                   [ object:frame(1, 網, noun, [], []), place:frame(2, 浜, noun, [], []),
                     agent:frame(3, 漁師, noun, [], []), time:frame(4, 昨日, noun, [], [])
                   ]),
             [], Text).

:- end_tests(generation_ja).
