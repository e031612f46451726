:- module(ja_zh_noun_phrases,
          [ construction/3              % ?Name, ?Example, ?Steps
          ]).
:- encoding(utf8).
:- use_module(library(lists), [member/2]).

/** <module> Titles, plurals and nouns that mean nothing
*/

%!  construction(?Name, ?Example, ?Steps) is nondet.
%
%   Steps fit a noun phrase to Chinese.

construction(plural,
             example("医者たちは忙しい。", "医生们很忙。"),
             [ suffix:[たち, 達, ら, ども],
               either([[isa(animate), no(ends(们)), set(suffix:们)], unset(suffix)])
             ]).
construction(title,
             example("田中さんは切符を買った。", "田中买了票。"),
             [suffix:[さん, 君, くん, ちゃん, 氏, 様, さま, 殿], unset(suffix)]).
construction(title,
             example("田中先生は雑誌を買った。", "田中老师买了杂志。"),
             [has(compound, pos(name)), word(先生), say(老师, noun)]).
construction('clause as a predicate',
             example("弟の夢は船を買うことだ。", "弟弟的梦想是买船。"),
             [ word([こと, 事]), clause, either([has(agent), has(topic)]),
               has(relative, as(content)), say(是, verb) ]).
construction('just now',
             example("叔母は小説を書いている所です。", "阿姨在写小说。"),
             [ word([ところ, 所, とこ]), clause,
               raise(relative, [pos(verb), either([aspect:progressive, tense:past])])
             ]).
construction('thing said',
             example("祖父が言ったことの意味は深い。", "爷爷说的话的意思很深。"),
             [ word([こと, 事]), has(relative, word([言う, いう, 話す])), say(话, noun) ]).
construction('thing said',
             example("叔父はそのことを知らない。", "叔叔不知道那件事。"),
             [word([こと, 事]), no(layer:[structure, own]), say([事, 事情], noun), set(measure:件)]).
% What leans on a noun stays with it when that is the predicate
construction('phrase on a noun',
             example("これは猫についての本だ。", "这是关于猫的书。"),
             [marker:Markers, case(oblique), no(clause), as(owner)]) :-
    Markers = [への, からの, との, での, までの, についての, に関する, に対する, による, における,
               としての,
               にとっての, のような, みたいな, のための, などの].
construction('name of a noun',
             example("田中という医者が来た。", "叫田中的医生来了。"),
             [marker:[という, っていう], no(clause), as(owner)]).
construction(among,
             example("三人のうち、二人は医者だ。", "三个人中两个人是医生。"),
             [ word([うち, 内]), no(case([goal, place])),
               raise([owner, quantity],
                     either([pos(number), has([quantity, determiner]), suffix:_,
                             [pos(noun), head([case(manner), no(marker:_)])]])),
               as(topic), unset([marker, particle]), set(suffix:中)
             ]).
construction('one of',
             example("横浜は日本の港の一つだ。", "横滨是日本的港口之一。"),
             [ word('1'), counter:_, take(owner, no(clause), Whole),
               put(compound, Whole, mark(as_compound)), say(之一, noun), as_pos(noun), unset(copula)
             ]).
construction(besides,
             example("叔父はほかに何を買いましたか。", "叔叔还买了什么？"),
             [ word([他, ほか]), marker:に, no(has(_)), as(manner), mark(''), say(还, adverb),
               unset(located)
             ]).
construction('many of',
             example("多くの医者がこの雑誌を読む。", "很多医生看这本杂志。"),
             [ word([大勢, 多く, 多数]), case([quantity, owner]), no(has(_)), as(quantity), mark(''),
               say(很多, noun)
             ]).
construction('before and after',
             example("叔母は結婚前に小説を書いた。", "阿姨结婚前写了小说。"),
             [ word(Word), has(compound), say(Chinese, noun),
               maybe([case(oblique), marker:に, no(particle:[as_object, as_complement]),
                      has(compound, [pos(noun), no(isa([place, 'artifact.n.01']))]),
                      no(word(中)), as(time), mark('')])
             ]) :-
    member(Word-Chinese, [前-前, 後-后, 中-中]).
construction(praise,
             example("叔母は素敵な帽子を買った。", "阿姨买了很棒的帽子。"),
             [word([すばらしい, 素晴らしい, すてき, 素敵]), case(attribute), say(很棒, adjective)]).
construction('man or woman',
             example("あの女の人は医者だ。", "那个女人是医生。"),
             [ word([人, 方, ひと]), drop(owner, [word(Word), no(has(_, no(case(determiner))))]),
               say(Chinese, noun)
             ]) :-
    member(Word-Chinese, [女-女人, 男-男人]).
construction(all,
             example("医者はみんな忙しい。", "医生都很忙。"),
             [ has([agent, topic], no(word(All))),
               has([manner, quantity, agent, topic],
                   [word(All), no(marker:[が, を, に, で]), as(manner), mark(''), say(都, adverb)])
             ]) :-
    All = [みんな, 皆, みな, 全員, 全部, すべて, 全て].
construction(all,
             example("すべての学生が切符を買った。", "学生都买了票。"),
             [ has(quantity, word(All)), case([agent, topic]), drop(quantity, word(All)),
               set(focus:each)
             ]) :-
    All = [みんな, 皆, みな, 全員, 全部, すべて, 全て].
construction(formerly,
             example("叔父は前にこの小説を読んだことがある。", "叔叔以前看过这本小说。"),
             [ word(前), marker:に, no(has(_)), head(either([tense:past, aspect:experiential])),
               as(time), mark(''), say(以前, noun)
             ]).
construction('subject of a relative clause',
             example("叔母の書いた小説は面白い。", "阿姨写的小说很有趣。"),
             [case(agent), marker:の, mark(as_subject)]).
construction('the one that',
             example("姉は赤いのを買った。", "姐姐买了红的。"),
             [ marker:[のが, のを], pos(adjective), no(has(agent)),
               either([ case([agent, object]),
                        [case(content), marker:のを, as(object),
                         no(head(word([知る, 忘れる, 感じる, 思い出す, 我慢する])))]
                      ]),
               unset(tense), set(suffix:的), maybe([case(object), mark(as_object)])
             ]).
construction('one that is owned',
             example("あの帽子は叔父のだ。", "那顶帽子是叔叔的。"),
             [ marker:の, clause, pos([noun, pronoun, name]), set(suffix:的),
               unset([marker, particle])
             ]).
construction('this, before 是',
             example("それは叔父の船だ。", "那是叔叔的船。"),
             [ word(Words), case(agent), head(no(kind:[verb, separable, resultative])), no(has(_)),
               say(Chinese, pronoun)
             ]) :-
    member(Words-Chinese, [これ-这, [それ, あれ]-那]).
construction(conjunction,
             example("叔父は雑誌や切手を買った。", "叔叔买了杂志和邮票。"),
             [case(conjunct), no(clause), marker:Markers, mark(Chinese)]) :-
    member(Markers-Chinese, [[と, や, とか, および, 及び]-和, [か, または, あるいは]-或,
                             それとも-还是]).
construction('noun before a noun',
             example("叔父は経済雑誌を買った。", "叔叔买了经济杂志。"),
             [case(compound), no(particle:['', as_compound]), mark(as_compound)]).
construction('owner that is a person',
             example("叔母の雑誌は面白い。", "阿姨的杂志很有趣。"),
             [ case(owner), marker:の, either([pos([pronoun, name]), isa(animate)]),
               no(particle:的), mark(的) ]).
