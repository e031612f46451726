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
             example("叔父さん、どうしましたか。", "叔叔，怎么了？"),
             [ word(Words), main, words(Words), Test,
               each(_, [no(case([vocative, interjection, connective, circumstance, conjunct])),
                        unsaid, unset(wh), each(_, [unsaid, each(_, unsaid)])]),
               say(Chinese, expression), unset([polarity, modality, tense])
             ]) :-
    expression(Words, Test, Chinese).
construction(thanks,
             example("切符をありがとう。", "谢谢你的票。"),
             [ word([ありがとう, ありがとうございます, ありがとうございました, どうもありがとう]),
               has([object, circumstance]), say(谢谢, verb), set(tense:present),
               each(object,
                    [mark(as_object), maybe([no(has(owner)), add(owner, say(你的, pronoun))])]),
               each(circumstance, [as(content), mark(as_clause), set(tense:present),
                                   maybe([no(has(agent)), add(agent, say(你, pronoun))])])
             ]).
construction(apology,
             example("傘を忘れてごめんなさい。", "对不起，我忘了伞。"),
             [ word([すみません, すいません, ごめん, ごめんなさい, ごめんね, 申し訳ありません]),
               either([ [raise(circumstance, [pos(verb), marker:て, no(aspect:_)]),
                         set(tense:past)],
                        raise(circumstance, clause)
                      ]),
               add(interjection, say(对不起, expression))
             ]).
construction('having something done',
             example("姉は兄に屋根を直してもらった。", "姐姐让哥哥修了屋顶。"),
             [ benefit:received, no(mood:_), no(modality:_), no(voice:_),
               has([oblique, recipient], [marker:に, isa(human), as(recipient), mark('')]),
               unset(benefit), set(voice:causative)
             ]).
construction('asking for a thing',
             example("切手を三枚ください。", "请给我三张邮票。"),
             [ word([くださる, 下さる, くれる, 願う, お願いする]), main, has(object),
               no(has(agent)),
               tense:present, either([mood:imperative, [word([願う, お願いする]), no(mood:_)]]),
               say(给, verb), set(mood:request), each(object, mark(as_object)),
               add(recipient, [as_pos(pronoun), say(我, pronoun)])
             ]).
construction('name asked',
             example("叔父の名前は何ですか。", "叔叔叫什么名字？"),
             [ word([何, なん, なに]), clause, take(agent, word([名前, お名前]), Name),
               put(object, Name,
                   [mark(as_object), add(determiner, [say(什么, determiner), set(wh:yes)])]),
               say(叫, verb), as_pos(verb), unset(wh),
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
expression([仕方, ある], [polarity:negative, no(mood:_)], 没办法).
expression([本当],       mood:question, 真的).
