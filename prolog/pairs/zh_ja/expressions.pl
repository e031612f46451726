:- module(zh_ja_expressions,
          [ construction/3              % ?Name, ?Example, ?Steps
          ]).
:- encoding(utf8).

/** <module> Set phrases
*/

%!  construction(?Name, ?Example, ?Steps) is nondet.
%
%   Steps translate a whole expression as one.

construction('fixed expression',
             example("哎呀，怎么办？", "おや、どうしよう。"),
             [ word(Words), main, words(Words), Test,
               each(_, [no(case([vocative, interjection, connective, circumstance])), unsaid,
                        each(_, unsaid)]),
               say(Japanese, expression), as_pos(interjection),
               unset([polarity, modality, tense, mood, change])
             ]) :-
    expression(Words, Test, Japanese).
construction('name asked',
             example("你的狗叫什么名字？", "あなたの犬の名前は何？"),
             [ word(叫), has(object, [word(名字), has(determiner, wh:yes)]),
               drop(object, each(_, unsaid)),
               say(何, noun), as_pos(pronoun), set(wh:yes),
               maybe(take(agent, [], Named)),
               add(agent, [as_pos(noun), say(名前, noun),
                           either([put(owner, Named, [word(_), mark(の)]), []])])
             ]).
construction(name,
             example("我的邻居叫王明。", "私の隣人は王明という。"),
             [ word([叫, 姓]), has(object, pos(name)), no(has(content)), no(has(recipient)),
               say(いう, godan), has(object, [as(complement), mark(と)])
             ]).
construction(name,
             example("大家叫他老师。", "みんなは彼を先生と呼ぶ。"),
             [word([叫, 称]), has(recipient, [as(object), mark(を), set(named:yes)]),
                    has(object, [no(named:_), as(complement), mark(と)])]).
construction(hearer,
             example("弟弟问了邻居。", "弟は隣人に聞いた。"),
             [word([告诉, 问, 转告, 通知, 教, 给, 回答]), no(has(recipient)),
                      has(object, [isa(human), as(recipient), mark(に)])]).
construction(thanks,
             example("感谢你的地图。", "地図をありがとう。"),
             [ word([谢谢, 感谢, 多谢]), pos(verb), main, no(has(agent, no(word(我)))), no(mood:_),
               say(ありがとう, expression), as_pos(interjection), each([agent, recipient, manner],
                                                                       unsaid),
               each(object, either([[pos(pronoun), unsaid], [mark(を), each(owner, unsaid)]])),
               each(content, [set(benefit:to_speaker), as(circumstance), mark(て)])
             ]).
construction(weather,
             example("港口下了一场大雪。", "港で大雪が降った。"),
             [ word(下), has(object, isa('weather.n.01')), say(降る, godan),
               each(agent, [isa(place), as(place), mark(で)]), has(object, [as(agent), mark(が)])
             ]).
construction(weather,
             example("港口下雪了。", "港で雪が降った。"),
             [word([下雨, 下雪]), has(agent, [isa(place), as(place), mark(で)])]).
construction(weather,
             example("雪下了三天。", "雪が3日間降った。"),
             [word(下), has(agent, isa('weather.n.01')), say(降る, godan)]).
construction('great age',
             example("姐姐比弟弟大五岁。", "姉は弟より5歳年上だ。"),
             [word(大), has(standard), has(_, counter:岁), say(年上, noun)]).
construction('small age',
             example("弟弟比姐姐小五岁。", "弟は姉より5歳年下だ。"),
             [word(小), has(standard), has(_, counter:岁), say(年下, noun)]).

expression([你好],     mood:question, お元気ですか).
expression([你, 好],   mood:question, お元気ですか).
expression([怎么],     [], どうしたの).
expression([怎么办],   [], どうしよう).
expression([真的],     mood:question, 本当).
expression([是],       mood:question, そうなの).
expression([好],       [no(mood:_), no(polarity:_)], いいよ).
expression([对],       [no(mood:_), no(polarity:_)], そうだ).
expression([知道],     tense:past, 分かった).
