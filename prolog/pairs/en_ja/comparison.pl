:- module(en_ja_comparison,
          [ construction/2              % ?Name, ?Steps
          ]).
:- encoding(utf8).
:- use_module(library(lists), [member/2]).

/** <module> Comparison and degree
*/

%!  construction(?Name, ?Steps) is nondet.
%
%   Steps say how much of a quality there is, and against what it is measured.

% The shelf is too high to reach: 棚は高すぎて届かない
construction('too much to',
             [ has(manner, [word(too)]), pos(adjective), clause,
               take([content, purpose], form:infinitive, Result), drop(manner, word(too)),
               tense:Tense, set(modality:excess), each(_, [marker:for, mark(には)]),
               put(conjunct, Result,
                   [unset([form, marker]), mark(て), set([tense:Tense, modality:ability,
                                                          polarity:negative])])
             ]).
% This tea is too sweet: このお茶は甘すぎる
construction('too much',
             [ has(manner, [word(too)]), pos(adjective), clause, no(modality:_),
               either([ [polarity:negative, has(manner, [word(too), say(あまり, adverb)])],
                        [drop(manner, word(too)), set(modality:excess)]
                      ]),
               each(_, [marker:for, mark(には)])
             ]).
% I ate too much: 食べすぎた
construction('doing too much',
             [ pos(verb), no(modality:_),
               either([ drop(_, [word([much, 'too much']), either([word('too much'), drop(manner, word(too))])]),
                        has(object, drop(_, [word([much, many]), drop(manner, word(too))])),
                        has(manner, drop(manner, word(too)))
                      ]),
               set(modality:excess)
             ]).
% I like it too: 私も好きだ
construction(also,
             [ has([manner, connective], [word([too, also, 'as well', either])]), clause,
               take([manner, connective], [word([too, also, 'as well', either]), no(has(_))], Also),
               either([ [has(object, [pos([noun, name]), Focused]), has(agent, word('I'))],
                        has(agent, [no(word(it)), Focused]), has(object, Focused)
                      ]),
               put(manner, Also, unsaid)
             ]) :-
    Focused = [no(clause), no(focus:_), spoken, set(focus:も)].
% She is old enough to vote: 投票できるほど大人だ
construction('enough to',
             [ has(_, [word(enough)]), pos([adjective, adverb]),
               has([content, purpose], [form:infinitive, as(standard), mark(ほど)]),
               drop(_, word(enough))
             ]).
% It was so dark that I tripped: とても暗かったのでつまずいた
construction('so much that',
             [ has([content, circumstance], [marker:that]),
               either([has(_, [word([so, such]), Very]), inside([word([so, such]), Very])]),
               no(word([think, say, know, believe, glad, happy, sorry, sure, hear, tell])),
               has([content, circumstance], [marker:that, as(conjunct), mark(ので)])
             ]) :-
    Very = [say(とても, adverb), as(manner)].
% as soon as you can: できるだけ早く
construction('as much as possible',
             [ has(_, [word([possible, can, could])]),
               has(_, [word([possible, can, could]), marker:as, maybe(drop(agent, pos(pronoun))),
                       unset([tense, modality]), as_pos(adverb), say(できるだけ, adverb), as(manner),
                       mark('')]),
               maybe(drop(manner, word([as, so])))
             ]).
% He is not as tall as Ann: アンほど背が高くない
construction('as much as',
             [ has(_, [marker:as]), pos([adjective, adverb]),
               either([drop(manner, word([as, so])), has(standard, marker:as)]),
               either([ [either([polarity:negative, head(polarity:negative)]),
                         has(_, [marker:as, as(standard), mark(ほど)])],
                        has(_, [marker:as, as(standard), mark([と同じくらい, と同じぐらい])])
                      ])
             ]).
% as cheerful as ever: 相変わらず陽気だ
construction('as ever', [has(manner, [word('as ever')]), drop(manner, word(as))]).
% Tin is less shiny than silver: スズは銀ほど光らない
construction('less than',
             [ has(manner, [word(less)]), pos(adjective), clause, drop(manner, word(less)),
               set(polarity:negative), each(_, [marker:than, as(standard), mark(ほど)])
             ]).
% taller than I am: 私より背が高い
construction('shortened standard',
             [ marker:[than, as], word([be, do, can, have]), no(has(_, no(case(agent)))), raise(agent, spoken),
               unset([tense, aspect, modality])
             ]).
construction(than, [marker:than, no(particle:ほど), as(standard), mark([より, よりも]), maybe([pos(pronoun), spoken])]).
% The clock is five minutes slow: 時計は5分遅れている
construction('ahead or behind',
             [ word(Adjective), clause, no(degree:_), has(_, [isa(time_span), has(quantity), no(marker:_)]),
               say(Verb, Kind), as_pos(verb), maybe([tense:present, set(aspect:progressive)])
             ]) :-
    member(Adjective-Verb-Kind, [fast-進む-godan, slow-遅れる-ichidan, late-遅れる-ichidan]).
% much cheaper: ずっと安い
construction('how much more',
             [ degree:comparative, has(manner, [word([much, far, 'a lot', even]), say([ずっと, さらに, はるかに], adverb)]),
               unset(degree)
             ]).
% It is getting colder: 寒くなっている
construction('comparative that needs no word',
             [ degree:comparative,
               either([ case(complement), has(manner), head(has(standard)), has(quantity),
                        head(has(_, word(which))), has(agent, word([which, who])),
                        starts([もっと, より, 年上, 年下, 後, あと, 以上])
                      ]),
               unset(degree)
             ]).
construction('superlative already said',
             [ degree:superlative, either([starts([最, 一番, いちばん, ベスト, 親友]), word([most, least])]),
               unset(degree)
             ]).
% the oldest of the three: 3人の中で一番年上
construction('range of a superlative',
             [ degree:superlative, clause, has(_, [marker:of, mark([の中で, で, のうちで])]) ]).
% I prefer rye to wheat: 小麦よりライ麦のほうが好きだ
construction(preference,
             [ word(prefer), has(_, [marker:to, no(case(content)), as(standard), mark(より)]),
               say(好き, na_adjective), each(object, mark(のほうが))
             ]).
% I like autumn better: 秋のほうが好きだ
construction(preference,
             [ word(like), drop(manner, [word([well, good, better, more, much]), degree:comparative]),
               each(object, either([[wh:yes, mark(が)], mark(のほうが)]))
             ]).
construction(favourite,
             [ word(like),
               has(manner, [word([well, good, best, most, much]), degree:superlative, unset(degree),
                            say(一番, adverb)])
             ]).
