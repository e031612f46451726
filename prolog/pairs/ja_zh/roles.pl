:- module(ja_zh_roles,
          [ agreement/3                 % ?Name, ?Example, ?Steps
          ]).
:- encoding(utf8).

/** <module> Holding learned markers to what Chinese allows
*/

%!  agreement(?Name, ?Example, ?Steps) is nondet.
%
%   Steps replace a marker that cannot stand where it is.

agreement('light verb',
          example("私の邪魔をする", "打扰我"),
          [ has(object, verb:Verb), word([する, やる]), no(layer:[own, learned, structure]),
            no(covers:_),
            no(has(object, has([determiner, quantity, relative]))),
            drop(object, [each(owner, [as(object), mark(as_object)]),
                          each([attribute, compound], as(manner))]),
            each(complement, [as(oblique), mark(对)]), say(Verb, verb)
          ]).
agreement('one who is made to act',
          example("子供を遊ばせる", "让孩子玩"),
          [ voice:causative, no(has(recipient)),
            has([object, oblique], [isa(animate), as(recipient), mark('')]) ]).
agreement('agent of a passive',
          example("", ""),
          [voice:passive, each(agent, mark('')),
                                 each([object, recipient], [no(marker:[を, に]), mark('')])]).
agreement('one object a verb',
          example("彼を駅に送る", "把他送到车站"),
          [ has(object, no(target:'')), no(voice:_),
            each([goal, place], [particle:as_object, mark('~到')]),
            each([recipient, oblique],
                 [particle:as_object,
                  either([[head(target:Giving), as(recipient), mark(as_recipient)],
                                                                    [isa(animate), mark(给)],
                          mark('~到')])])
          ]) :-
    Giving = [给, 告诉, 问, 教, 送, 借给, 通知].
agreement('one who is given',
          example("", ""),
          [target:[给, 告诉, 问, 教, 借给, 送给], no(voice:_),
                               each([recipient, oblique], [marker:に, mark(as_recipient)])]).
agreement('に that marks an object',
          example("仕事に慣れる", "习惯工作"),
          [ has(oblique, [marker:に, particle_layer:grammar, no(isa(animate))]),
            kind:[verb, resultative], no(voice:_),
            no(has([object, content, complement])), no(has(_, particle:as_object)),
            has(oblique, [marker:に, no(isa(animate)), mark(as_object)])
          ]).
agreement('request for oneself',
          example("貸してください", "请借给我"),
          [ mood:[request, polite_request], target:[给, 告诉, 教, 借给],
            no(has([recipient, oblique])), add(recipient, say(我, pronoun)) ]).
agreement(showing,
          example("写真を見せる", "给…看照片"),
          [word(見せる), no(layer:[own, learned]), say(看, verb),
                    each([recipient, oblique], [marker:に, mark(给)]),
                    maybe([no(has([recipient, oblique])), either([mood:_, benefit:to_speaker]),
                           add(recipient, say(我, pronoun))])]).
agreement('passing through',
          example("川が谷を流れる", "从山谷流过"),
          [target:流, has(place, [particle:'从…里', mark('从…中')]),
                              set(result:过)]).
% 会議を行う: 举行会议; 原因について調査を行う: 对原因进行调查
agreement('carrying out',
          example("", ""),
          [ target:进行,
            either([[has(object, either([isa(held_event), ends([会, 式])])), say(举行, verb)],
                    each(oblique, [marker:について, mark(对)])]) ]).
agreement('being limited',
          example("限られている", "有限"),
          [word(限る), voice:passive, no(has(agent)), unset([voice, aspect]),
                            say(有限, adjective), each(object, [as(agent), mark(as_subject)])]).
agreement('passive that needs no 被',
          example("よく使われる道具", "经常使用的工具"),
          [voice:passive, gap:object, no(has(agent)),
                                       head(no(isa(animate))), unset(voice)]).
agreement('no object after a separable verb',
          example("友達に会う", "和朋友见面"),
          [ kind:separable,
            each(_, [particle:as_object, no(case(object)),
                     either([[isa(animate), mark(和)], mark(在)])]) ]).
agreement(vehicle,
          example("電車で", "坐电车"),
          [ marker:で, case([means, place]),
            head(word([行く, 来る, 帰る, 通う, 旅行する, 出かける, 向かう, 通勤する])),
            either([[word([自転車, バイク, 馬]), mark(骑)],
                    [either([isa('vehicle.n.01'), word([地下鉄, 新幹線, 鉄道])]), mark(坐)]])
          ]).
agreement(distance,
          example("駅から遠い", "离车站很远"),
          [marker:[から, に], head(word([遠い, 近い])), mark(离)]).
agreement(company,
          example("", ""),
          [marker:と, case([companion, oblique]), isa(animate),
                    no(particle:[as_object, 跟]), mark(和)]).
agreement(sameness,
          example("", ""),
          [marker:と, head(target:[一样, 相同, 不同]), no(case(conjunct)), mark(和)]).
agreement(favour,
          example("兄に本を買ってあげた", "给哥哥买了书"),
          [ benefit:to_speaker, no(has(recipient)), no(has(object, isa(human))),
            no(has(_, word(Me))), no(case(content)),
            either([ [target:[给, 告诉, 教, 借给, 问], add(recipient, say(我, pronoun))],
                     [target:[帮助, 帮, 等, 原谅, 邀请, 救], no(has(object)),
                      add(object, say(我, pronoun))],
                     [has(object, isa('physical_entity.n.01')), add(recipient, say(我, pronoun))]
                   ])
          ]) :-
    Me = [私, 僕, わたし, 俺].
agreement('learned skill',
          example("泳げる", "会游泳"),
          [ modality:ability, target:[说, 讲, 游泳, 游, 开车, 驾驶, 弹, 唱, 跳舞, 骑, 读, 写, 滑雪,
                                      做饭, 打, 踢, 画],
            no(has([time, place, circumstance])), no(tense:past), set(modality:skill)
          ]).
agreement('what is perceived',
          example("富士山が見える", "能看见富士山"),
          [ word([見える, 聞こえる, みえる]), no(tense:past),
            either([modality:ability, no(modality:_)]),
            set([modality:ability, kind:resultative]),
            each([agent, object], [marker:が, no(topic:_), as(object), mark(as_object)])
          ]).
