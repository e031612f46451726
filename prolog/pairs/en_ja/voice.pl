:- module(en_ja_voice,
          [ construction/3,             % ?Name, ?Example, ?Steps
            agreement/3,                % ?Name, ?Example, ?Steps
            intransitive/1              % -Endings
          ]).
:- encoding(utf8).
:- use_module(lengths, [written/1]).

/** <module> Passives and causatives

A frame names deep cases, so the subject of a passive has to be found again.
*/

%!  construction(?Name, ?Example, ?Steps) is nondet.
%
%   Steps turn _make_, _let_ and their like into the causative of the verb below.

construction('getting something done',
             example("We must get the roof repaired.", "私たちは屋根を修理しなければならない。"),
             [ word(get), either([modality:_, mood:_, tense:future, form:infinitive]),
               raise([content, complement], [pos(verb), voice:passive, word([do, finish, fix, file, sort, repair]),
                                             no(has(agent)), unset([voice, tense, sets])]),
               maybe([word([do, finish]), say(終わらせる, ichidan)]), each(object, mark(を))
             ]).
construction('having something done',
             example("I had the roof repaired.", "私は屋根を修理してもらった。"),
             [ word([have, get]),
               raise([content, complement], [pos(verb), either([voice:passive, form:participle]),
                                             no(aspect:progressive), unset([voice, tense])]),
               set(benefit:received), each(object, mark(を))
             ]).
construction(causative,
             example("The coach made the boy wash the tent.", "コーチは少年にテントを洗わせた。"),
             [ word(Verb), no(voice:passive),
               has(content, [pos(verb), form:Form]),
               no([word(get), no(has([object, recipient])), no(has(content, has(agent)))]),
               maybe([take(content, [], Clause),
                      put(content, Clause, maybe(has(agent, as(recipient))))]),
               each(object, as(recipient)),
               raise(content, [pos(verb), unset(aspect)]),
               set(Feature),
               either([[has(object), each(recipient, mark(に))],
                       [benefit:received, each(recipient, mark(に))],
                       each(recipient, [as(object), mark(を)])])
             ]) :-
    causing(Verb, Form, Feature).
construction('causative passive',
             example("The boy was made to wash the tent.", "少年はテントを洗わせられた。"),
             [ word([make, force, compel, oblige, keep]), voice:passive,
               maybe([word(make), has(object, isa(human)), no(has(content)),
                      has(purpose, [marker:to, as(content)])]),
               raise(content, [pos(verb), unset(aspect), each(object, as(oblique))]),
               set(voice:causative_passive)
             ]).

causing(make,          bare,                 voice:causative).
causing(let,           bare,                 voice:causative).
causing([force, compel, cause], infinitive,  voice:causative).
causing(have,          bare,                 benefit:received).
causing(get,           infinitive,           benefit:received).

%!  agreement(?Name, ?Example, ?Steps) is nondet.
%
%   Steps give a passive its subject and its particles.

agreement(favour,
          example("My uncle repaired the lamp for me.",
                  "私の叔父は私のためにランプを修理してくれた。"),
          [ has([recipient, oblique], [word(['I', we])]), pos(verb), no(voice:_), no(source_voice:_),
            no(mood:_), no(benefit:_), no(modality:_), no(form:_), kind:[godan, ichidan, suru],
            has(agent, no(word(['I', we]))), no(ends([くれる, ある, いる, なる, かかる, 待つ])),
            either([ has(oblique, [word(['I', we]), marker:for]),
                     [word([show, teach, lend, send, bring, buy, make, read]), has(recipient, word(['I', we]))]
                   ]),
            set(benefit:to_speaker)
          ]).
agreement('object of an act',
          example("The report covers the harbor.", "報告書は港をカバーする。"),
          [ has(object, [particle:が, no(particle_layer:[own, structure])]), kind:suru, has(agent),
            no(voice:_), no(source_voice:_), no(modality:_), no(contains([が, を])), no(word([have, need])),
            no(ends(Intransitive)), has(object, mark(を))
          ]) :-
    intransitive(Intransitive).
agreement('clause under an adjective',
          example("The plan requires selling the barn.", "計画は納屋を売ることが必要だ。"),
          [ kind:na_adjective, pos(verb), no(voice:_), no(has(object)),
            has(content, [clause, no(particle_layer:structure), no(particle:[のが, ことが, と]), mark(ことが)])
          ]).
agreement('passive that must stay',
          example("The new plan of the mayor of the small village was reviewed by the old council.", "小さい村の市長の新たな計画は古い委員会に検討された。"),
          [ source_voice:passive, Written, no(modality:ability), no(form:_), no(gap:_), no(covers:_),
            either([kind:suru, ends([込む, 出す, 作る, 使う, 言う, 呼ぶ, 送る, 選ぶ])]),
            no(ends(Intransitive)), either([has(agent), has(object, [no(isa(human)), pos([noun, literal])])]),
            unset(source_voice), set(voice:passive)
          ]) :-
    written(Written),
    intransitive(Intransitive).
agreement('outcome with no passive',
          example("Repair completed", "修理は完了した"),
          [fragment:outcome, ends(Intransitive), unset(voice), set(source_voice:passive)]) :-
    intransitive(Intransitive).
agreement('what should not be done',
          example("The melons should not be washed or sold.", "メロンを洗ったり売ったりしてはいけない。"),
          [ modality:[advice, prohibition], either([voice:passive, [source_voice:passive, kind:suru]]),
            either([polarity:negative, modality:prohibition]),
            no(has(agent)), has(object, [no(isa(human)), no(pos([pronoun, name])), mark(を)]),
            Forbidden, each(conjunct, [shares:negation, Forbidden])
          ]) :-
    Forbidden = [unset([voice, source_voice, polarity]), set(modality:prohibition)].
agreement('possible passive',
          example("This lamp cannot be repaired.", "このランプは修理できない。"),
          [ voice:passive, modality:ability, unset(voice), set(source_voice:passive),
            each(agent, [marker:by, as(oblique), mark(には)])
          ]).
agreement('maker of a passive',
          example("The lighthouse was designed by a student.", "灯台は学生によって設計された。"),
          [ voice:passive,
            word([write, make, build, design, discover, invent, paint, compose, create, found,
                  destroy, develop, establish, translate, publish, produce, direct]),
            has(agent, [marker:by, as(means), mark(によって)])
          ]).
agreement('agent of a passive',
          example("The baker was stung by a wasp.", "パン屋は蜂に刺された。"),
          [Passive, has(agent, [marker:by, as(oblique), mark([に, によって, で, から])])]) :-
    passive(Passive).
agreement('subject of a passive',
          example("The nurse was handed a parcel.", "看護師は小包を渡された。"),
          [ Passive, no(has(agent)),
            either([ has(recipient, [no(marker:_), Subject]),
                     [no(gap:object), has(object, Subject)]
                   ])
          ]) :-
    passive(Passive),
    Subject = [as(agent), unset([particle, particle_layer])].
agreement('lasting passive',
          example("Melons are sold in the village.", "メロンは村で売られている。"),
          [ voice:passive, tense:present, main, no(aspect:_), no(modality:_), no(mood:imperative),
            no(lasting:no), no(has([circumstance, purpose])),
            no(has(_, word([automatically, sometimes, then, always, only]))),
            set(aspect:progressive)
          ]).

%!  intransitive(-Endings) is det.
%
%   A Japanese verb with one of Endings says what befalls its subject, with no passive.

intransitive([ 失敗する, 成功する, 終了する, 完了する, 存在する, 一致する, 発生する, 停止する,
               動作する, 機能する, 応答する, 競合する, 変化する, 増加する, 減少する, 到達する,
               対応する, 依存する, 起動する, クラッシュする, 経過する, 不足する, 破損する, 重複する,
               属する, 該当する, 関連する, 関係する, 位置する, 感動する, 感心する, びっくりする,
               失望する, 満足する, 負傷する, 死亡する, 興奮する, 混乱する, 故障する, 崩壊する,
               成立する, 判明する, 由来する, 直面する, 共通する, 発達する, 全焼する, 孤立する,
               タイムアウトする, ログインする, 超過する, 待機する, をする, がする
             ]).

passive(voice:[passive, causative_passive]).
passive(source_voice:passive).
