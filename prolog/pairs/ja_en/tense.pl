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
          example("叔父は港で三時間待っている。",
                  "My uncle has been waiting at the harbor for three hours."),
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
          example("叔母は毎朝この湖で泳いでいる。", "My aunt swims in this lake every morning."),
          [ aspect:progressive,
            either([ [lasting:[perfect], set(aspect:perfect)],
                     [either([lasting:_, no(kind:verb), voice:passive, modality:desire,
                              target:[be, have, know, want, like, 'there be', believe, belong],
                              has(_, word([毎日, いつも, 毎朝, 毎週, 毎年, 毎晩, よく, 普段]))]),
                      unset(aspect)]
                   ])
          ]).
agreement('state said with the past',
          example("叔父はとても疲れた。", "My uncle is very tired."),
          [ past:present, tense:past, main, no(aspect:progressive), no(has(time)),
            no(has(circumstance)),
            set(tense:present)
          ]).
agreement('done already',
          example("叔父はもう船を売った。", "My uncle has already sold a ship."),
          [ has(_, word([もう, すでに, 既に])), tense:past, kind:verb, no(modality:_),
            no(polarity:_),
            set([tense:present, aspect:perfect])
          ]).
agreement(future,
          example("叔父は明日船を売る。", "My uncle will sell a ship tomorrow."),
          [ tense:present, main, no(modality:_), no(inner_modality:_),
            no(aspect:[progressive, experiential, perfect, perfect_progressive]),
            no(mood:[imperative, request, polite_request, volitional, offer, invitation]),
            no(has(_, word([毎日, いつも, 毎朝, 毎週, 毎年, 毎晩, よく, 時々, たいてい, 普段]))),
            either([ [kind:verb,
                      has(_, word([明日, あした, あす, 来週, 来月, 来年, 今夜, 今晩, 後で, あとで,
                                   すぐ, すぐに, もうすぐ, まもなく, 明後日, いつか, 今度, きっと,
                                   そのうち]))],
                     [nonpast:future, no(has(agent, no(isa(human))))], benefit:given,
                     [kind:verb, no(target:[be, have, 'there be', want, think, like]),
                      has(circumstance, marker:[ば, たら, なら, ても])]
                   ]),
            set(tense:future)
          ]).
agreement('tense of a joined clause',
          example("叔母は雑誌を買って読んだ。", "My aunt bought a magazine and read it."),
          [ tense:past,
            each([circumstance, content, relative, standard], [clause, tense:present, no(quote:_),
                                                               set(tense:past)])
          ]).
agreement('tense of a joined clause',
          example("庭へ行って、壁を塗りなさい。", "Go to the garden and paint the wall."),
          [ mood:[imperative, request],
            each(circumstance, [marker:て, no(has(agent)), set(mood:imperative)]) ]).
% The past before 後で is not a tense.
agreement('tense of a condition',
          example("叔父は泳いだ後で紅茶を飲む。", "My uncle drinks tea after he swims."),
          [ marker:後で, clause, no(head(tense:past)), set(tense:present) ]).
agreement('guess in a question',
          example("この湖は深いだろうか。", "Is this lake deep?"),
          [modality:conjecture, mood:question, unset(modality)]).
agreement('leave asked',
          example("その望遠鏡を使わせてください。", "Please let me use the telescope."),
          [ voice:causative, mood:[request, imperative, polite_request], set(causing:let),
            maybe([ no(mood:imperative), no(has(recipient)), has(object, no(isa(animate))),
                    add(recipient, [as_pos(pronoun), say('I', pronoun)])
                  ])
          ]).
