:- module(ja_zh_expressions,
          [ construction/3              % ?Name, ?Example, ?Steps
          ]).
:- encoding(utf8).

/** <module> Set phrases
*/

%!  construction(?Name, ?Example, ?Steps) is nondet.
%
%   Steps translate a whole expression as one.

construction('fixed expression',
             example("お元気ですか", "你好吗？"),
             [ word(Words), main, words(Words), Test,
               each(_, [no(case([vocative, interjection, connective, circumstance, conjunct])),
                        unsaid, each(_, [unsaid, each(_, unsaid)])]),
               say(Chinese, expression), unset([polarity, modality, tense])
             ]) :-
    expression(Words, Test, Chinese).
construction(thanks,
             example("手紙をありがとう", "谢谢你的信。"),
             [ word([ありがとう, ありがとうございます, ありがとうございました, どうもありがとう]),
               has([object, circumstance]), say(谢谢, verb), set(tense:present),
               each(object,
                    [mark(as_object), maybe([no(has(owner)), add(owner, say(你的, pronoun))])]),
               each(circumstance, [as(content), mark(as_clause), set(tense:present),
                                   maybe([no(has(agent)), add(agent, say(你, pronoun))])])
             ]).
construction(apology,
             example("遅れてすみません", "对不起，我迟到了。"),
             [ word([すみません, すいません, ごめん, ごめんなさい, ごめんね, 申し訳ありません]),
               has(circumstance), raise(circumstance, clause),
               add(interjection, say(对不起, expression))
             ]).
construction('having something done',
             example("兄に屋根を直してもらった", "请哥哥修了屋顶"),
             [ benefit:received, no(mood:_), no(modality:_), no(voice:_),
               has([oblique, recipient], [marker:に, isa(human), as(recipient), mark('')]),
               unset(benefit), set(voice:causative)
             ]).
construction('asking for a thing',
             example("紅茶をください", "请给我红茶。"),
             [ word([くださる, 下さる, くれる, 願う, お願いする]), main, has(object),
               no(has(agent)),
               tense:present, either([mood:imperative, [word([願う, お願いする]), no(mood:_)]]),
               say(给, verb), set(mood:request), each(object, mark(as_object)),
               add(recipient, [as_pos(pronoun), say(我, pronoun)])
             ]).
construction('name asked',
             example("お名前は何ですか", "你叫什么名字？"),
             [ word([何, なん, なに]), clause, take(agent, word([名前, お名前]), Name),
               put(object, Name,
                   [mark(as_object), add(determiner, [say(什么, determiner), set(wh:yes)])]),
               say(叫, verb), as_pos(verb),
               either([ [has(object, take(owner, [], Owner)), put(agent, Owner, mark(as_subject))],
                        add(agent, say(你, pronoun))
                      ])
             ]).

expression([元気],       mood:question, 你好).
expression([お元気],     mood:question, 你好).
expression([どう, する], [mood:question, tense:past, set(wh:yes)], 怎么了).
expression([わかる],     [tense:past, no(polarity:_), no(mood:_)], 明白了).
expression([分かる],     [tense:past, no(polarity:_), no(mood:_)], 明白了).
expression([そう],       mood:question, 是).
expression([そう],       [no(mood:_), no(polarity:_)], 是的).
expression([本当],       mood:question, 真的).
