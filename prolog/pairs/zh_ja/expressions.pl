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
             example("你好吗", "お元気ですか。"),
             [ word(Words), main, words(Words), Test,
               each(_, [no(case([vocative, interjection, connective, circumstance])), unsaid,
                        each(_, unsaid)]),
               say(Japanese, expression), as_pos(interjection),
               unset([polarity, modality, tense, mood, change])
             ]) :-
    expression(Words, Test, Japanese).
construction('name asked',
             example("你叫什么名字", "あなたの名前は何？"),
             [ word(叫), has(object, [word(名字), has(determiner, wh:yes)]),
               drop(object, each(_, unsaid)),
               say(何, noun), as_pos(pronoun), set(wh:yes),
               maybe(take(agent, [], Named)),
               add(agent, [as_pos(noun), say(名前, noun),
                           either([put(owner, Named, [word(_), mark(の)]), []])])
             ]).
construction(name,
             example("我叫小林", "私は小林という"),
             [ word([叫, 姓]), has(object, pos(name)), no(has(content)), no(has(recipient)),
               say(いう, godan), has(object, [as(complement), mark(と)])
             ]).
construction(name,
             example("", ""),
             [word([叫, 称]), has(recipient, [as(object), mark(を), set(named:yes)]),
                    has(object, [no(named:_), as(complement), mark(と)])]).
construction(hearer,
             example("告诉他", "彼に教える"),
             [word([告诉, 问, 转告, 通知, 教, 给, 回答]), no(has(recipient)),
                      has(object, [isa(human), as(recipient), mark(に)])]).
construction(thanks,
             example("谢谢你的信", "手紙をありがとう"),
             [ word([谢谢, 感谢, 多谢]), pos(verb), main, no(has(agent, no(word(我)))), no(mood:_),
               say(ありがとう, expression), as_pos(interjection), each([agent, recipient, manner],
                                                                       unsaid),
               each(object, either([[pos(pronoun), unsaid], [mark(を), each(owner, unsaid)]])),
               each(content, [set(benefit:to_speaker), as(circumstance), mark(て)])
             ]).
construction(weather,
             example("下了大雨", "大雨が降った"),
             [word(下), has(object, isa('weather.n.01')), say(降る, godan),
                       has(object, [as(agent), mark(が)])]).
construction(weather,
             example("", ""),
             [word(下), has(agent, isa('weather.n.01')), say(降る, godan)]).
% 个子很高: 背が高い; 年纪大
construction('great age',
             example("", ""),
             [word(大), has(standard), has(_, counter:岁), say(年上, noun)]).
construction('small age',
             example("", ""),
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
