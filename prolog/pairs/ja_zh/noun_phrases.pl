:- module(ja_zh_noun_phrases,
          [ construction/2              % ?Name, ?Steps
          ]).
:- encoding(utf8).
:- use_module(library(lists), [member/2]).

/** <module> Titles, plurals and nouns that mean nothing
*/

%!  construction(?Name, ?Steps) is nondet.
%
%   Steps fit a noun phrase to Chinese.

% 子供たち: 孩子们
construction(plural, [suffix:[たち, 達, ら, ども],
                      either([[isa(animate), no(ends(们)), set(suffix:们)], unset(suffix)])]).
construction(title, [suffix:[さん, 君, くん, ちゃん, 氏, 様, さま, 殿], unset(suffix)]).
% 張先生: 张老师
construction(title, [has(compound, pos(name)), word(先生), say(老师, noun)]).
% 夢は医者になることだ: 梦想是当医生
construction('clause as a predicate',
             [ word([こと, 事]), clause, either([has(agent), has(topic)]),
               has(relative, as(content)), say(是, verb) ]).
% 今読んでいるところだ: 正在读
construction('just now', [word([ところ, 所, とこ]), clause,
                          raise(relative, [pos(verb), either([aspect:progressive, tense:past])])]).
% 彼の言ったこと: 他说的话
construction('thing said',
             [ word([こと, 事]), has(relative, word([言う, いう, 話す])), say(话, noun) ]).
construction('thing said', [word([こと, 事]), no(layer:[structure, own]), say([事, 事情], noun)]).
% 星についての本だ: what leans on a noun stays with it when that is the predicate
construction('phrase on a noun', [marker:Markers, case(oblique), no(clause), as(owner)]) :-
    Markers = [への, からの, との, での, までの, についての, に関する, に対する, による, における,
               としての,
               にとっての, のような, みたいな, のための, などの].
construction('name of a noun', [marker:[という, っていう], no(clause), as(owner)]).
% 三人のうち: 三个人中
construction(among,
             [ word([うち, 内]), no(case([goal, place])),
               has(owner, either([pos(number), has(quantity), has(determiner), suffix:_])),
               raise(owner, []), as(topic), unset([marker, particle]), set(suffix:中)
             ]).
% 元素の一つ: 元素之一
construction('one of', [word('1'), counter:_, take(owner, no(clause), Whole),
                        put(compound, Whole, mark(as_compound)), say(之一, noun), as_pos(noun),
                        unset(copula)]).
% ほかに何かある: 还有什么
construction(besides, [word([他, ほか]), marker:に, no(has(_)), as(manner), mark(''),
                       say(还, adverb), unset(located)]).
construction('many of', [word([大勢, 多く, 多数]), case([quantity, owner]), no(has(_)),
                         as(quantity), mark(''), say(很多, noun)]).
% 結婚前: 结婚前
construction('before and after', [word(Word), has(compound), say(Chinese, noun)]) :-
    member(Word-Chinese, [前-前, 後-后, 中-中]).
construction(praise, [word([すばらしい, 素晴らしい, すてき, 素敵]), case(attribute),
                      say(很棒, adjective)]).
% 女の人: 女人
construction('man or woman', [word([人, 方, ひと]), drop(owner, [word(Word), no(has(_))]),
                              say(Chinese, noun)]) :-
    member(Word-Chinese, [女-女人, 男-男人]).
% 友達はみんな来た: 朋友都来了
construction(all,
             [ has([agent, topic], no(word(All))), has([manner, quantity, agent, topic],
                                                       [word(All), no(marker:[が, を, に, で]),
                                                        as(manner), mark(''),
                                                        say(都, adverb)]) ]) :-
    All = [みんな, 皆, みな, 全員, 全部, すべて, 全て].
construction(all, [has(quantity, word(All)), case([agent, topic]), drop(quantity, word(All)),
                   set(focus:each)]) :-
    All = [みんな, 皆, みな, 全員, 全部, すべて, 全て].
% 前に会った: 以前见过
construction(formerly, [word(前), marker:に, no(has(_)),
                        head(either([tense:past, aspect:experiential])), as(time), mark(''),
                        say(以前, noun)]).
% 彼の書いた本: its の marks a subject
construction('subject of a relative clause', [case(agent), marker:の, mark(as_subject)]).
% 赤いのがいい: 红的好
construction('the one that',
             [ marker:[のが, のを], pos(adjective), case([agent, object]), no(has(agent)),
               unset(tense), set(suffix:的), maybe([case(object), mark(as_object)])
             ]).
% これは私のだ: 这是我的
construction('one that is owned', [marker:の, clause, pos([noun, pronoun, name]), set(suffix:的),
                                   unset([marker, particle])]).
% これは辞書だ: 这是词典
construction('this, before 是',
             [ word(Words), case(agent), head(no(kind:[verb, separable, resultative])), no(has(_)),
               say(Chinese, pronoun)
             ]) :-
    member(Words-Chinese, [これ-这, [それ, あれ]-那]).
construction(conjunction, [case(conjunct), no(clause), marker:Markers, mark(Chinese)]) :-
    member(Markers-Chinese, [[と, や, とか, および, 及び]-和, [か, または, あるいは]-或,
                             それとも-还是]).
% 日中機械翻訳: 日中机器翻译
construction('noun before a noun', [case(compound), no(particle:['', as_compound]),
                                    mark(as_compound)]).
construction('owner that is a person',
             [ case(owner), marker:の, either([pos([pronoun, name]), isa(animate)]),
               no(particle:的), mark(的) ]).
