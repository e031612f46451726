:- module(zh_ja_separable,
          [ construction/3              % ?Name, ?Example, ?Steps
          ]).
:- encoding(utf8).

/** <module> Separable verbs in their sentences

The analyser has restored the verb, and has made features of its translation function (Table 8 of
Fan et al.) and fillers of the rest of its insertion. zh_ja_complements says the features.
*/

%!  construction(?Name, ?Example, ?Steps) is nondet.
%
%   Steps build what was inserted into the Japanese verb phrase.

construction('the other party',
             example("姐姐生弟弟的气。", "姉は弟に腹を立てる。"),
             [ has(partner), has(partner, either([ [particle:を, as(object)],
                                                   [particle:_, no(particle_layer:grammar),
                                                    as(oblique)],
                                                   [head(contains([を, が, に])), as(owner),
                                                    mark(の), set(position:last)],
                                                   [as(oblique), mark(に)]
                                                 ]))
             ]).
construction('noun of a する verb',
             example("我们散了一个愉快的步。", "私たちは愉快な散歩をした。"),
             [ insertion:_, has(attribute, no(word([大, 小, 好, 不小]))), kind:suru,
               no(contains([を, が, に])),
               set(phrase:noun)
             ]).
construction('modifier of the second half',
             example("叔叔吃了一个大亏。", "おじは大きな損をした。"),
             [ insertion:_, has([attribute, determiner, owner]), contains([を, が, に]),
               set(phrase:yes),
               each(attribute, [word(大), no(has(_)), no(polarity:_), say(大きな, adnominal)]),
               each(determiner, [word(什么), say(どんな, adnominal)])
             ]).
construction('modifier of the whole verb',
             example("叔叔帮了个大忙。", "おじは大いに手伝った。"),
             [ has(attribute, word(Adjective)), insertion:_, no(phrase:_),
               has(attribute, [word(Adjective), Test, as(manner), unset([polarity, tense]),
                               each(manner, unsaid), say(Adverb, adverb)])
             ]) :-
    degree(Adjective, Test, Adverb).
construction('modifier of the whole verb',
             example("叔叔担什么心？", "おじは何を心配するの？"),
             [ has([attribute, determiner]), insertion:_, no(phrase:_),
               each(attribute, either([[pos([noun, name]), as(means), mark(で)], as(manner)])),
               each(determiner, either([[word(什么), as(object), say(何, noun), mark(を)], unsaid]))
             ]).
construction('fronted second half',
             example("叔叔连澡都没洗。", "おじはお風呂にも入らなかった。"),
             [emphasis:even,
              either([[contains([を, が, に]), set(phrase_focus:も)], set(phrase_focus:さえ)])]).

degree(大, no(polarity:_), 大いに).
degree(小, polarity:_,     大いに).
degree(小, no(polarity:_), 少し).
degree(好, no(polarity:_), よく).
