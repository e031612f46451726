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
          example("弟は姉の邪魔をする。", "弟弟打扰姐姐。"),
          [ has(object, verb:Verb), word([する, やる]), no(layer:[own, learned, structure]),
            no(covers:_),
            no(has(object, has([determiner, quantity, relative]))),
            drop(object, [each(owner, [as(object), mark(as_object)]),
                          each([attribute, compound], as(manner))]),
            each(complement, [as(oblique), mark(对)]), say(Verb, verb)
          ]).
agreement('one who is made to act',
          example("祖母は弟を遊ばせる。", "奶奶让弟弟玩。"),
          [ voice:causative, no(has(recipient)),
            has([object, oblique], [isa(animate), as(recipient), mark('')]) ]).
agreement('agent of a passive',
          example("弟は祖父に叱られた。", "弟弟被爷爷批评了。"),
          [ voice:passive, each(agent, mark('')),
            each([object, recipient], [no(marker:[を, に]), mark('')])
          ]).
agreement('one object a verb',
          example("叔父は祖母を空港に送った。", "叔叔把奶奶送到了机场。"),
          [ has(object, no(target:'')), no(voice:_),
            each([goal, place], [particle:as_object, mark('~到')]),
            each([recipient, oblique],
                 [particle:as_object,
                  either([[head(target:Giving), no(isa(place)), as(recipient), mark(as_recipient)],
                          [isa(animate), mark(给)], mark('~到')])])
          ]) :-
    Giving = [给, 告诉, 问, 教, 送, 借给, 通知].
agreement('one who is given',
          example("叔父は弟に住所を教えた。", "叔叔告诉了弟弟地址。"),
          [ target:[给, 告诉, 问, 教, 借给, 送给], no(voice:_),
            each([recipient, oblique], [marker:に, mark(as_recipient)])
          ]).
agreement('に that marks an object',
          example("叔父は仕事に慣れた。", "叔叔习惯了工作。"),
          [ has(oblique, [marker:に, particle_layer:grammar, no(isa(animate))]),
            kind:[verb, resultative], no(voice:_),
            no(has([object, content, complement])), no(has(_, particle:as_object)),
            has(oblique, [marker:に, no(isa(animate)), mark(as_object)])
          ]).
agreement('request for oneself',
          example("叔父の住所を教えてください。", "请告诉我叔叔的地址。"),
          [ mood:[request, polite_request], target:[给, 告诉, 教, 借给],
            no(has([recipient, oblique])), add(recipient, say(我, pronoun)) ]).
agreement(showing,
          example("姉は祖母に写真を見せた。", "姐姐给奶奶看了照片。"),
          [ word(見せる), no(layer:[own, learned]), say(看, verb),
            each([recipient, oblique], [marker:に, mark(给)]),
            maybe([no(has([recipient, oblique])), either([mood:_, benefit:to_speaker]),
                   add(recipient, say(我, pronoun))])
          ]).
agreement('passing through',
          example("川が公園の中を流れる。", "河从公园中流过。"),
          [target:流, has(place, [particle:'从…里', mark('从…中')]), set(result:过)]).
agreement('carrying out',
          example("学校は明日会議を行う。", "学校明天举行会议。"),
          [ target:进行,
            either([[has(object, either([isa(held_event), ends([会, 式])])), say(举行, verb)],
                    each(oblique, [marker:について, mark(对)])]) ]).
agreement('being limited',
          example("叔父の時間は限られている。", "叔叔的时间很有限。"),
          [ word(限る), voice:passive, no(has(agent)), unset([voice, aspect]), say(有限, adjective),
            each(object, [as(agent), mark(as_subject)])
          ]).
agreement('passive that needs no 被',
          example("これはよく使われる道具だ。", "这是经常用的工具。"),
          [voice:passive, gap:object, no(has(agent)), head(no(isa(animate))), unset(voice)]).
agreement('no object after a separable verb',
          example("姉は医者に会う。", "姐姐和医生见面。"),
          [ kind:separable,
            each(_, [particle:as_object, no(case(object)),
                     either([[isa(animate), mark(和)], mark(在)])]) ]).
agreement(vehicle,
          example("叔父は自転車で工場へ行く。", "叔叔骑自行车去工厂。"),
          [ marker:で, case([means, place]),
            head(word([行く, 来る, 帰る, 通う, 旅行する, 出かける, 向かう, 通勤する])),
            either([[word([自転車, バイク, 馬]), mark(骑)],
                    [either([isa('vehicle.n.01'), word([地下鉄, 新幹線, 鉄道])]), mark(坐)]])
          ]).
agreement(distance,
          example("図書館は港に近い。", "图书馆离港口很近。"),
          [marker:[から, に], head(word([遠い, 近い])), mark(离)]).
agreement(company,
          example("弟は猫と遊ぶ。", "弟弟和猫玩。"),
          [ marker:と, case([companion, oblique]), isa(animate), no(particle:[as_object, 跟]),
            mark(和)
          ]).
agreement(sameness,
          example("私の傘はこれと同じだ。", "我的伞和这个一样。"),
          [marker:と, head(target:[一样, 相同, 不同]), no(case(conjunct)), mark(和)]).
agreement(favour,
          example("祖母が帽子を買ってくれた。", "奶奶给我买了帽子。"),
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
          example("祖父は泳げる。", "爷爷会游泳。"),
          [ modality:ability, target:[说, 讲, 游泳, 游, 开车, 驾驶, 弹, 唱, 跳舞, 骑, 读, 写, 滑雪,
                                      做饭, 打, 踢, 画],
            no(has([time, place, circumstance])), no(tense:past), set(modality:skill)
          ]).
agreement('what is perceived',
          example("私の部屋から港が見える。", "我能从我的房间看见港口。"),
          [ word([見える, 聞こえる, みえる]), no(tense:past),
            either([modality:ability, no(modality:_)]),
            set([modality:ability, kind:resultative]),
            each([agent, object], [marker:が, no(topic:_), as(object), mark(as_object)])
          ]).
