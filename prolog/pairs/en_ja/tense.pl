:- module(en_ja_tense,
          [ construction/3,             % ?Name, ?Example, ?Steps
            agreement/3                 % ?Name, ?Example, ?Steps
          ]).
:- encoding(utf8).
:- use_module(lengths, [long/1, written/1]).

/** <module> Tense and aspect

English marks time on every verb; Japanese marks a subordinate verb relative to its head, and
says a state that lasts with ている.
*/

%!  construction(?Name, ?Example, ?Steps) is nondet.
%
%   Steps choose among the meanings of the perfect and the progressive.

construction('having been to',
             example("My niece has been to Peru.", "私の姪はペルーに行ったことがある。"),
             [ word(be), aspect:perfect, has(_, [marker:to, no(clause), as(goal), mark([に, へ])]),
               say(行く, godan), set(aspect:experiential)
             ]).
construction(experience,
             example("Have you ever washed a goat?", "あなたはヤギを洗ったことがある？"),
             [ aspect:perfect, pos(verb),
               either([ drop(_, word(ever)),
                        has(_, word([never, once, twice, before, often])),
                        has(_, [word(time), number:plural])
                      ]),
               set(aspect:experiential),
               each(_, [word(before), no(has(_)), say(前に, adverb), mark('')])
             ]).
construction('lasting until now',
             example("The baker has worked in Peru for six years.",
                     "パン屋は6年間ペルーで働いている。"),
             [ aspect:perfect,
               either([ no(pos(verb)), word([be, have]), sets:[[aspect:progressive], [present_aspect:progressive]],
                        has(_, marker:since), has(_, [marker:for, isa(time_span)]),
                        has(_, word([always, long]))
                      ]),
               no(modality:_), set(aspect:progressive)
             ]).
construction('arranged future',
             example("We are selling the barn tomorrow.", "私たちは明日納屋を売る。"),
             [ aspect:progressive, tense:present,
               either([ [word([go, come, leave]), no(form:_)],
                        has(time, either([word([tomorrow, tonight]), has(_, word(next))]))
                      ]),
               unset(aspect)
             ]).
construction('arranged future',
             example("We will be selling the barn soon.", "私たちは納屋をすぐに売る。"),
             [ tense:future, aspect:progressive, no(word([wait, watch, stay, live, think, expect])),
               unset(aspect)
             ]).
construction('asking for oneself',
             example("Lend me the ladder.", "私にはしごを貸してください。"),
             [ mood:imperative, has(recipient, word(['I', we])), no(polarity:_), set(mood:request) ]).
construction('chance of an event',
             example("The pond of the village may freeze.", "村の池は凍る可能性がある。"),
             [ modality:[possibility, permission], main, no(mood:_), no(quote:_), Long,
               has([agent, object], [pos([noun, name]), no(isa(human))]),
               no(has(agent, either([pos(pronoun), isa(human)]))), no(inside(word('I'))),
               either([modality:possibility, has(agent)]), set(modality:chance)
             ]) :-
    long(Long).
construction('what could happen',
             example("The pond could freeze.", "池は凍る可能性がある。"),
             [ modality:ability, tense:past, main, pos(verb), no(mood:_), no(polarity:_),
               no(voice:_), no(inner_tense:_), no(word(able)),
               has(agent, [pos(noun), no(isa([human, animal])), no(word(people))]),
               set([tense:present, modality:chance])
             ]).
construction('what could happen',
             example("The mayor of the small village said on Monday that the new tax could close the old bakery.", "小さい村の市長は、月曜日に新たな税金が古いパン屋を閉じる可能性があると述べた。"),
             [ modality:ability, tense:past, Written, case([main, content, conjunct]), no(mood:_),
               no(polarity:_), no(inner_tense:_), no(word(able)), no(has(_, word([only, hardly]))),
               no(field(software)), no(has(agent, word(['I', we, you, he, she]))),
               no(has(circumstance, tense:past)), no(word([see, hear])),
               either([main, head(word([say, believe, predict, warn, fear, suggest, tell, add, mean]))]),
               either([no(field(general)), no(main), has([agent, object], no(isa(human)))]),
               set([tense:present, modality:chance])
             ]) :-
    written(Written).
construction('what has not happened yet',
             example("The mayor has yet to sell the barn.", "市長はまだ納屋を売っていない。"),
             [ has(_, [word(yet)]), either([modality:obligation, [word(have), raise(content, [])]]),
               no(polarity:_), unset(modality), set([polarity:negative, aspect:progressive])
             ]).
construction('sequence of tenses',
             example("The baker said that the melon was sweet.", "パン屋はメロンが甘いと言った。"),
             [ has(content, [tense:past, no(quote:_),
                             either([ no(pos(verb)), word([be, have, like, love, want, know]),
                                      aspect:progressive, modality:_
                                    ]),
                             no(aspect:perfect),
                             no([modality:ability, no(polarity:_), Written, has(agent, Thing)]),
                             set(tense:present)]),
               tense:past
             ]) :-
    written(Written),
    Thing = [pos([noun, name]), no(isa(human))].

%!  agreement(?Name, ?Example, ?Steps) is nondet.
%
%   Steps fit aspect and modality to the Japanese verb that was chosen.

agreement('state not yet begun',
          example("I want to live in Peru.", "私はペルーに住みたい。"),
          [ lexical:aspect,
            either([ mood:[imperative, request, polite_request, volitional, offer, invitation],
                     modality:[desire, ability, intention, obligation, advice, permission, habit,
                               needlessness, prohibition, necessity, feasibility, option, recourse],
                     form:[infinitive, bare, gerund], tense:future, voice:causative,
                     [target:知る, polarity:negative]
                   ]),
            unset(aspect)
          ]).
agreement('verb of state',
          example("The goat has been in the barn since noon.", "ヤギは正午から納屋にいる。"),
          [ aspect:[progressive, perfect_progressive],
            either([ target:[ある, いる, 要る], ends([がある, がいる]),
                     kind:[i_adjective, na_adjective], no(pos(verb))
                   ]),
            no([pos(adjective), kind:[godan, ichidan, suru], no(ends([ある, いる]))]),
            unset(aspect)
          ]).
agreement('coming of another',
          example("Please come to the lighthouse.", "灯台に来てください。"),
          [ word(come), target:行く, either([mood:[imperative, request, polite_request],
                                             has(agent, no(word(['I', we])))]),
            no(has(_, marker:with)), say(来る, kuru)
          ]).
agreement(perception,
          example("I can see the lighthouse.", "私は灯台が見える。"),
          [ modality:ability, word(Verb), target:Chosen, no(mood:[request, polite_request]),
            no(has(object, isa(human))), no(has(content)), say(Perceived, ichidan), unset(modality),
            each(object, mark(が))
          ]) :-
    perceived(Verb, Chosen, Perceived).
agreement('ability in a request',
          example("Would you be able to wash the tent?", "テントを洗ってくれませんか。"),
          [mood:polite_request, modality:ability, unset(modality)]).
agreement('ability already said',
          example("My niece can understand Latin.", "私の姪はラテン語が分かる。"),
          [ modality:ability,
            either([ends([分かる, わかる, できる, 出来る, 見える, 聞こえる]), target:ある]),
            unset([modality, aspect])
          ]).
agreement('excess already said',
          example("The goat does not overwork too much.", "ヤギは働きすぎない。"),
          [modality:excess, ends([すぎる, 過ぎる]), unset(modality)]).
agreement('object of an ability',
          example("My uncle can speak Latin.", "私の叔父はラテン語が話せる。"),
          [modality:ability, target:[する, 話す, 弾く], has(object, [particle:を, mark(が)])]).
agreement('past participle',
          example("I read a letter written in Latin.", "私はラテン語で書かれた手紙を読んだ。"),
          [ case([relative, attribute]), pos(verb), form:participle,
            either([voice:passive, source_voice:passive]), no(aspect:_), set(tense:past)
          ]).
agreement('state said by a verb',
          example("The goat is thirsty.", "ヤギはのどが渇いている。"),
          [ pos(adjective), tense:present, kind:[godan, ichidan], main, no(aspect:_), no(modality:_),
            no(mood:[imperative, request]), no(has(content)),
            no(ends([ある, いる, できる, 出来る, 違う, 異なる, 思う, なる, かかる, すぎる, 足りる, 分かる, わかる, 立つ])),
            set(aspect:progressive)
          ]).
agreement('verb as an attribute',
          example("The mayor laughed at the absurd plan.", "市長はばかげた計画を笑った。"),
          [ case(attribute), pos(adjective), kind:[godan, ichidan, suru], no(polarity:_),
            no(ends([ある, いる, できる, 違う, 異なる, 続く, 単なる])), either([aspect:progressive, kind:suru]),
            unset(aspect), set(tense:past)
          ]).
agreement('present participle',
          example("The boy washing the goat is my nephew.", "ヤギを洗っている少年は私の甥だ。"),
          [ case([relative, attribute]), pos(verb), form:[participle, gerund], no(voice:_),
            no(source_voice:_), no(word([contain, include, require, represent, concern, involve])),
            no(ends([ある, いる])), set(aspect:progressive)
          ]).
agreement('state of affairs',
          example("The new council of the small village currently sells heavy melons from the old barn.", "小さい村の新たな委員会は、古い納屋から重いメロンを現在売っている。"),
          [ has(_, [word([currently, now, still, already])]), Written, pos(verb), tense:present,
            no(field(software)), no(aspect:_), no(modality:_), no(mood:_), no(form:_),
            no(ends([ある, いる, できる])), set(aspect:progressive)
          ]) :-
    written(Written).
agreement(prediction,
          example("The ferry will arrive tomorrow.", "フェリーは明日着くだろう。"),
          [ tense:future, main, no(mood:_), no(modality:_), no(has(conjunct)),
            no(voice:passive), no(has(circumstance, marker:when)), no(field(software)),
            has(agent, [no(word(['I', we])), no(has(compound))]), set(modality:conjecture)
          ]).

perceived(see, 見る, 見える).
perceived(hear, 聞く, 聞こえる).
