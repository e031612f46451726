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
             example("子供たち", "孩子们"),
             [suffix:[たち, 達, ら, ども],
                      either([[isa(animate), no(ends(们)), set(suffix:们)], unset(suffix)])]).
construction(title,
             example("", ""),
             [suffix:[さん, 君, くん, ちゃん, 氏, 様, さま, 殿], unset(suffix)]).
construction(title,
             example("張先生", "张老师"),
             [has(compound, pos(name)), word(先生), say(老师, noun)]).
construction('clause as a predicate',
             example("夢は医者になることだ", "梦想是当医生"),
             [ word([こと, 事]), clause, either([has(agent), has(topic)]),
               has(relative, as(content)), say(是, verb) ]).
construction('just now',
             example("今読んでいるところだ", "正在读"),
             [word([ところ, 所, とこ]), clause,
                          raise(relative, [pos(verb), either([aspect:progressive, tense:past])])]).
construction('thing said',
             example("彼の言ったこと", "他说的话"),
             [ word([こと, 事]), has(relative, word([言う, いう, 話す])), say(话, noun) ]).
construction('thing said',
             example("", ""),
             [word([こと, 事]), no(layer:[structure, own]), say([事, 事情], noun)]).
% 星についての本だ: what leans on a noun stays with it when that is the predicate
construction('phrase on a noun',
             example("", ""),
             [marker:Markers, case(oblique), no(clause), as(owner)]) :-
    Markers = [への, からの, との, での, までの, についての, に関する, に対する, による, における,
               としての,
               にとっての, のような, みたいな, のための, などの].
construction('name of a noun',
             example("", ""),
             [marker:[という, っていう], no(clause), as(owner)]).
construction(among,
             example("三人のうち", "三个人中"),
             [ word([うち, 内]), no(case([goal, place])),
               has(owner, either([pos(number), has(quantity), has(determiner), suffix:_])),
               raise(owner, []), as(topic), unset([marker, particle]), set(suffix:中)
             ]).
construction('one of',
             example("元素の一つ", "元素之一"),
             [word('1'), counter:_, take(owner, no(clause), Whole),
                        put(compound, Whole, mark(as_compound)), say(之一, noun), as_pos(noun),
                        unset(copula)]).
construction(besides,
             example("ほかに何かある", "还有什么"),
             [word([他, ほか]), marker:に, no(has(_)), as(manner), mark(''),
                       say(还, adverb), unset(located)]).
construction('many of',
             example("", ""),
             [word([大勢, 多く, 多数]), case([quantity, owner]), no(has(_)),
                         as(quantity), mark(''), say(很多, noun)]).
construction('before and after',
             example("結婚前", "结婚前"),
             [word(Word), has(compound), say(Chinese, noun)]) :-
    member(Word-Chinese, [前-前, 後-后, 中-中]).
construction(praise,
             example("", ""),
             [word([すばらしい, 素晴らしい, すてき, 素敵]), case(attribute),
                      say(很棒, adjective)]).
construction('man or woman',
             example("女の人", "女人"),
             [word([人, 方, ひと]), drop(owner, [word(Word), no(has(_))]),
                              say(Chinese, noun)]) :-
    member(Word-Chinese, [女-女人, 男-男人]).
construction(all,
             example("友達はみんな来た", "朋友都来了"),
             [ has([agent, topic], no(word(All))), has([manner, quantity, agent, topic],
                                                       [word(All), no(marker:[が, を, に, で]),
                                                        as(manner), mark(''),
                                                        say(都, adverb)]) ]) :-
    All = [みんな, 皆, みな, 全員, 全部, すべて, 全て].
construction(all,
             example("", ""),
             [has(quantity, word(All)), case([agent, topic]), drop(quantity, word(All)),
                   set(focus:each)]) :-
    All = [みんな, 皆, みな, 全員, 全部, すべて, 全て].
construction(formerly,
             example("前に会った", "以前见过"),
             [word(前), marker:に, no(has(_)),
                        head(either([tense:past, aspect:experiential])), as(time), mark(''),
                        say(以前, noun)]).
% 彼の書いた本: its の marks a subject
construction('subject of a relative clause',
             example("", ""),
             [case(agent), marker:の, mark(as_subject)]).
construction('the one that',
             example("赤いのがいい", "红的好"),
             [ marker:[のが, のを], pos(adjective), case([agent, object]), no(has(agent)),
               unset(tense), set(suffix:的), maybe([case(object), mark(as_object)])
             ]).
construction('one that is owned',
             example("これは私のだ", "这是我的"),
             [marker:の, clause, pos([noun, pronoun, name]), set(suffix:的),
                                   unset([marker, particle])]).
construction('this, before 是',
             example("これは辞書だ", "这是词典"),
             [ word(Words), case(agent), head(no(kind:[verb, separable, resultative])), no(has(_)),
               say(Chinese, pronoun)
             ]) :-
    member(Words-Chinese, [これ-这, [それ, あれ]-那]).
construction(conjunction,
             example("", ""),
             [case(conjunct), no(clause), marker:Markers, mark(Chinese)]) :-
    member(Markers-Chinese, [[と, や, とか, および, 及び]-和, [か, または, あるいは]-或,
                             それとも-还是]).
construction('noun before a noun',
             example("日中機械翻訳", "日中机器翻译"),
             [case(compound), no(particle:['', as_compound]),
                                    mark(as_compound)]).
construction('owner that is a person',
             example("", ""),
             [ case(owner), marker:の, either([pos([pronoun, name]), isa(animate)]),
               no(particle:的), mark(的) ]).
