:- module(en_ja_tense,
          [ construction/3,             % ?Name, ?Example, ?Steps
            agreement/3                 % ?Name, ?Example, ?Steps
          ]).
:- encoding(utf8).

/** <module> Tense and aspect

English marks time on every verb; Japanese marks a subordinate verb relative to its head, and
says a state that lasts with ている.
*/

%!  construction(?Name, ?Example, ?Steps) is nondet.
%
%   Steps choose among the meanings of the perfect and the progressive.

construction('having been to',
             example("I have been to Peru", "ペルーに行ったことがある"),
             [ word(be), aspect:perfect, has(_, [marker:to, no(clause), as(goal), mark([に, へ])]),
               say(行く, godan), set(aspect:experiential)
             ]).
construction(experience,
             example("Have you ever ridden a camel?", "ラクダに乗ったことがある？"),
             [ aspect:perfect, pos(verb),
               either([ drop(_, word(ever)),
                        has(_, word([never, once, twice, before, often])),
                        has(_, [word(time), number:plural])
                      ]),
               set(aspect:experiential),
               each(_, [word(before), no(has(_)), say(前に, adverb), mark('')])
             ]).
construction('lasting until now',
             example("I have lived here for years", "ここに何年も住んでいる"),
             [ aspect:perfect,
               either([ no(pos(verb)), word([be, have]), sets:[[aspect:progressive], [present_aspect:progressive]],
                        has(_, marker:since), has(_, [marker:for, isa(time_span)]),
                        has(_, word([always, long]))
                      ]),
               no(modality:_), set(aspect:progressive)
             ]).
construction('arranged future',
             example("We are leaving tomorrow", "明日出発する"),
             [ aspect:progressive, tense:present,
               either([ [word([go, come, leave]), no(form:_)],
                        has(time, either([word([tomorrow, tonight]), has(_, word(next))]))
                      ]),
               unset(aspect)
             ]).
construction('arranged future',
             example("We will be boarding soon", "まもなく搭乗する"),
             [ tense:future, aspect:progressive, no(word([wait, watch, stay, live, think, expect])),
               unset(aspect)
             ]).
construction('asking for oneself',
             example("Pass me the jam", "ジャムを取ってください"),
             [ mood:imperative, has(recipient, word(['I', we])), no(polarity:_), set(mood:request) ]).
construction('sequence of tenses',
             example("He said that he was busy", "忙しいと言った"),
             [ has(content, [tense:past, no(quote:_),
                             either([ no(pos(verb)), word([be, have, like, love, want, know]),
                                      aspect:progressive, modality:_
                                    ]),
                             no(aspect:perfect), set(tense:present)]),
               tense:past
             ]).

%!  agreement(?Name, ?Example, ?Steps) is nondet.
%
%   Steps fit aspect and modality to the Japanese verb that was chosen.

agreement('state not yet begun',
          example("I want to live there", "住みたい, though \"I live there\" is 住んでいる"),
          [ lexical:aspect,
            either([ mood:[imperative, request, polite_request, volitional, offer, invitation],
                     modality:[desire, ability, intention, obligation, advice, permission, habit,
                               needlessness, prohibition, necessity],
                     form:[infinitive, bare, gerund], tense:future, voice:causative,
                     [target:知る, polarity:negative]
                   ]),
            unset(aspect)
          ]).
agreement('verb of state',
          example("I have been here since noon", "正午からここにいる"),
          [ aspect:[progressive, perfect_progressive],
            either([ target:[ある, いる, 要る], ends([がある, がいる]),
                     kind:[i_adjective, na_adjective], no(pos(verb))
                   ]),
            no([pos(adjective), kind:[godan, ichidan, suru], no(ends([ある, いる]))]),
            unset(aspect)
          ]).
agreement('coming of another',
          example("Please come early", "早く来てください, as only the speaker's own coming is 行く"),
          [ word(come), target:行く, either([mood:[imperative, request, polite_request],
                                             has(agent, no(word(['I', we])))]),
            no(has(_, marker:with)), say(来る, kuru)
          ]).
agreement(perception,
          example("I can see the lighthouse", "灯台が見える"),
          [ modality:ability, word(Verb), target:Chosen, no(mood:[request, polite_request]),
            no(has(object, isa(human))), no(has(content)), say(Perceived, ichidan), unset(modality),
            each(object, mark(が))
          ]) :-
    perceived(Verb, Chosen, Perceived).
agreement('ability already said',
          example("I can understand it", "分かる"),
          [ modality:ability,
            either([ends([分かる, わかる, できる, 出来る, 見える, 聞こえる]), target:ある]),
            unset([modality, aspect])
          ]).
agreement('object of an ability',
          example("She can play chess", "チェスができる"),
          [modality:ability, target:[する, 話す, 弾く], has(object, [particle:を, mark(が)])]).
agreement('past participle',
          example("a letter written in pencil", "鉛筆で書かれた手紙"),
          [ case([relative, attribute]), pos(verb), form:participle,
            either([voice:passive, source_voice:passive]), no(aspect:_), set(tense:past)
          ]).
agreement('state said by a verb',
          example("I am thirsty", "喉が渇いている"),
          [ pos(adjective), tense:present, kind:[godan, ichidan], main, no(aspect:_), no(modality:_),
            no(mood:[imperative, request]), no(has(content)),
            no(ends([ある, いる, できる, 出来る, 違う, 異なる, 思う, なる, かかる, すぎる, 足りる, 分かる, わかる, 立つ])),
            set(aspect:progressive)
          ]).
agreement('verb as an attribute',
          example("an absurd plan", "ばかげた計画"),
          [ case(attribute), pos(adjective), kind:[godan, ichidan, suru], no(polarity:_),
            no(ends([ある, いる, できる, 違う, 異なる, 続く, 単なる])), either([aspect:progressive, kind:suru]),
            unset(aspect), set(tense:past)
          ]).
agreement('present participle',
          example("the girl sitting there", "そこに座っている少女"),
          [ case([relative, attribute]), pos(verb), form:[participle, gerund], no(voice:_),
            no(source_voice:_), set(aspect:progressive)
          ]).
agreement(prediction,
          example("The price will rise", "値段は上がるだろう"),
          [ tense:future, main, no(mood:_), no(modality:_), no(has(conjunct)),
            has(agent, no(word(['I', we]))), set(modality:conjecture)
          ]).

perceived(see, 見る, 見える).
perceived(hear, 聞く, 聞こえる).
