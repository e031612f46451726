:- module(zh_ja_noun_phrases,
          [ construction/3              % ?Name, ?Example, ?Steps
          ]).
:- encoding(utf8).
:- use_module(library(lists), [member/2]).
:- multifile ja_as_target_nouns:title/2, ja_as_target_nouns:conjunction/3.

/** <module> Titles, plurals and 的
*/

%!  construction(?Name, ?Example, ?Steps) is nondet.
%
%   Steps fit a noun phrase to Japanese.

construction(plural,
             example("邻居们买了船。", "隣人たちは船を買った。"),
             [ number:plural, pos([noun, name]), no(title:_), no(ends([たち, 々])),
               set(suffix:たち) ]).
construction('noun left unsaid',
             example("这把梯子是叔叔的。", "このはしごはおじのものだ。"),
             [ word(的),
               either([[has([relative, attribute]), case(agent), head(no(pos(verb))),
                        say(の, noun)], say(もの, noun)]) ]).
construction('demonstrative of a time',
             example("叔叔哪天来？", "おじはいつ来るの？"),
             [ word(Words), has(determiner, word([这, 那, 每, 哪])),
               either([[drop(determiner, word(每)), say(Every, noun)],
                       [drop(determiner, word(哪)), say(Which, noun), set(wh:yes),
                        maybe([word(年), mark(に)])],
                       say(Noun, noun)])
             ]) :-
    member(Words-Noun-Every-Which, [天-日-毎日-いつ, 年-年-毎年-何年, 次-時-毎回-いつ,
                                    [周, 星期]-週-毎週-いつ]).
construction('noun before a noun',
             example("姐姐是汉语老师。", "姉は中国語の先生だ。"),
             [ case(compound), no(particle_layer:[own, learned]),
               either([[either([[pos(number), head(pos(number))],
                                [no(pos(name)),
                                 no(isa([time_expression, spoken_language, place, animate])),
                                 no(head(isa(animate)))]]), mark('')],
                       mark(の)])
             ]).
construction('one of',
             example("原因之一是价格。", "原因の一つは価格だ。"),
             [marker:'…之一', unset([marker, particle]), set(suffix:の一つ)]).
construction(colour,
             example("叔叔买了红色的船。", "おじは赤い船を買った。"),
             [word(Word), case([owner, compound]), no(has(_)), as(attribute),
                      as_pos(adjective), mark(''), say(Adjective, i_adjective)]) :-
    member(Word-Adjective, [红色-赤い, 蓝色-青い, 白色-白い, 黑色-黒い, 黄色-黄色い]).
construction(owner,
             example("叔叔的船很小。", "おじの船は小さい。"),
             [case(owner), marker:的, no(particle_layer:own), mark(の)]).
construction('big and small',
             example("叔叔买了很大的船。", "おじは大きな船を買った。"),
             [case(attribute), word(Word), no(has(_, no(target:''))),
                               no(polarity:_), target:Plain, say(Adnominal, adnominal)]) :-
    member(Word-Plain-Adnominal, [大-大きい-大きな, 小-小さい-小さな]).
construction('relative clause that is past',
             example("叔叔画的画很贵。", "おじが描いた絵は高い。"),
             [ case(relative), gap:object, tense:present, no(modality:_), no(aspect:_),
               no(polarity:_), no(word([喜欢, 爱, 想, 要, 需要, 想要, 知道, 认识, 住, 用])),
               pos(verb), no(head(head(word([有])))),
               no(head(word([机会, 时间, 办法, 方法, 方式, 能力, 习惯, 权利, 计划, 危险, 必要]))),
               set(tense:past)
             ]).

ja_as_target_nouns:title([先生, 小姐, 女士, 太太, 老, 同志, 师傅, 同学], さん).
ja_as_target_nouns:title([老师, 医生, 大夫], 先生).
ja_as_target_nouns:title([小, 君],           君).
ja_as_target_nouns:title(教授,               教授).
ja_as_target_nouns:title(经理,               部長).
ja_as_target_nouns:title(夫人,               夫人).
ja_as_target_nouns:title(博士,               博士).

ja_as_target_nouns:conjunction([和, 跟, 与, 及, 以及], no(pos([verb, adjective])), と).
ja_as_target_nouns:conjunction('、',                   no(pos([verb, adjective])), '、').
ja_as_target_nouns:conjunction([或, 或者],             [],                         か).
ja_as_target_nouns:conjunction(还是,                   [],                         それとも).
ja_as_target_nouns:conjunction([和, 跟, 与, 而, 并, 且, 又, 而且, '、'], pos([verb, adjective]), て).
