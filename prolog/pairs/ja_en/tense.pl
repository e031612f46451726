:- module(ja_en_tense,
          [ agreement/3                 % ?Name, ?Example, ?Steps
          ]).
:- encoding(utf8).

/** <module> Tense and aspect

A dictionary may say how a verb's ている, its nonpast and its past are usually put: see
docs/languages.md.
*/

%!  agreement(?Name, ?Example, ?Steps) is nondet.
%
%   Steps choose among the English tenses that a Japanese form may mean.

agreement('lasting until now',
          example("十年ここに住んでいる", "I have lived here for ten years."),
          [ aspect:progressive,
            has(_, either([ word([ずっと, 長い間, 長年]), marker:[以来, て以来, てから],
                            [case(time),
                             either([marker:から, [pos(number), no(marker:_), entity:number]])]
                          ])),
            each(time, [marker:から, no(counter:_), mark(since)]),
            either([[no(lasting:_), kind:verb, set(aspect:perfect_progressive)],
                    set(aspect:perfect)])
          ]).
agreement('state said with ている',
          example("知っている", "know"),
          [ aspect:progressive,
            either([ [lasting:[perfect], set(aspect:perfect)],
                     [either([lasting:_, no(kind:verb), voice:passive, modality:desire,
                              target:[be, have, know, want, like, 'there be', believe, belong],
                              has(_, word([毎日, いつも, 毎朝, 毎週, 毎年, 毎晩, よく, 普段]))]),
                      unset(aspect)]
                   ])
          ]).
agreement('state said with the past',
          example("疲れた", "I'm tired."),
          [ past:present, tense:past, main, no(aspect:progressive), no(has(time)),
            no(has(circumstance)),
            set(tense:present)
          ]).
agreement('done already',
          example("もう食べた", "I have already eaten."),
          [ has(_, word([もう, すでに, 既に])), tense:past, kind:verb, no(modality:_),
            no(polarity:_),
            set([tense:present, aspect:perfect])
          ]).
agreement(future,
          example("明日電話する", "I'll call tomorrow."),
          [ tense:present, main, no(modality:_), no(inner_modality:_),
            no(aspect:[progressive, experiential, perfect]),
            no(mood:[imperative, request, polite_request, volitional, offer, invitation]),
            no(has(_, word([毎日, いつも, 毎朝, 毎週, 毎年, 毎晩, よく, 時々, たいてい, 普段]))),
            either([ [kind:verb,
                      has(_, word([明日, あした, あす, 来週, 来月, 来年, 今夜, 今晩, 後で, あとで,
                                   すぐ,
                                             すぐに, もうすぐ, まもなく, 明後日, いつか, 今度,
                                   きっと, そのうち]))],
                     [nonpast:future, no(has(agent, no(isa(human))))], benefit:given,
                     [kind:verb, no(target:[be, have, 'there be', want, think, like]),
                      has(circumstance, marker:[ば, たら, なら, ても])]
                   ]),
            set(tense:future)
          ]).
agreement('tense of a joined clause',
          example("帽子を取って座った", "a joined clause has the tense and mood of the last"),
          [ tense:past,
            each([circumstance, content, relative, standard], [clause, tense:present, no(quote:_),
                                                               set(tense:past)])
          ]).
agreement('tense of a joined clause',
          example("", ""),
          [ mood:[imperative, request],
            each(circumstance, [marker:て, no(has(agent)), set(mood:imperative)]) ]).
% 着いたら電話する: the past in たら and 後で is not a tense
agreement('tense of a condition',
          example("", ""),
          [ marker:後で, clause, no(head(tense:past)), set(tense:present) ]).
agreement('guess in a question',
          example("本当だろうか", "I wonder"),
          [modality:conjecture, mood:question, unset(modality)]).
agreement('leave asked',
          example("借りてもいいですか", "May I borrow it?"),
          [voice:causative, mood:[request, imperative, polite_request],
                          set(causing:let)]).
