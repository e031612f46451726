:- module(en_ja_negation,
          [ construction/3,             % ?Name, ?Example, ?Steps
            agreement/3                 % ?Name, ?Example, ?Steps
          ]).
:- encoding(utf8).
:- use_module(library(lists), [member/2]).

/** <module> Negative words

Japanese negates the predicate, and marks the word that English negates with も or しか.
*/

%!  construction(?Name, ?Example, ?Steps) is nondet.
%
%   Steps move a negation to the predicate, or fit a word to a negated one.

construction('nothing of a kind',
             example("The baker has nothing to say.", "パン屋は言うことは何もない。"),
             [ has([agent, object], [word(nothing)]), clause,
               take([agent, object], [word(nothing), take([relative, attribute], no(word(else)), Kind)],
                    Nothing),
               add(topic, [as_pos(noun), say(こと, noun), put(relative, Kind, unset(particle)), mark(は),
                           set(position:last)]),
               put(object, Nothing, set(position:last))
             ]).
construction('negative pronoun',
             example("Nobody bought the ladder.", "誰もはしごを買わなかった。"),
             [ has(_, [word(Word), Nothing]), clause, set(polarity:negative) ]) :-
    indefinite(Word, _, Question),
    nothing(Question, Nothing).
construction('indefinite under negation',
             example("The nurse did not buy anything.", "看護師は何も買わなかった。"),
             [ polarity:negative, inside([word(Word), no(focus:_), no(case([determiner, manner])), Nothing]) ]) :-
    indefinite(_, Word, Question),
    nothing(Question, Nothing).
construction('free choice',
             example("Anyone can wash a goat.", "誰でもヤギを洗える。"),
             [ word(Word), no(focus:_), no(case([determiner, manner])),
               head([no(polarity:negative), no(mood:question), no(marker:[if, whether, without])]),
               say(Question, noun), set(focus:でも)
             ]) :-
    indefinite(_, Word, Question).
construction('with no',
             example("She opened the box with no key.", "彼女は鍵なしで箱を開けた。"),
             [ marker:with, no(clause), drop([determiner, attribute, quantity], word(no)), mark(なしで) ]).
construction('negative determiner',
             example("The baker sold no melons.", "パン屋はメロンを売らなかった。"),
             [ has(_, [no(clause), no(marker:with), drop([determiner, attribute, quantity], word(no))]), clause,
               set(polarity:negative)
             ]).
construction('negative determiner',
             example("There is no child's tent in the barn.", "納屋に子供のテントがない。"),
             [ existential:yes, no(polarity:_), inside([no(marker:_), drop(determiner, word(no))]),
               set(polarity:negative)
             ]).
construction('negative determiner',
             example("The baker is no fool.", "パン屋はばかではない。"),
             [ drop([determiner, attribute, quantity], word(no)),
               maybe(set(tense:present)), set(polarity:negative)
             ]).
construction(neither,
             example("Neither goat slept.", "どちらのヤギも眠らなかった。"),
             [ has(_, either([ [word(neither), no(case([connective, manner])), say(どちら, noun)],
                               has(determiner, [word(neither), say(どちら, noun)]),
                               [has(conjunct, [marker:nor, mark(も)]), maybe(drop(_, word(neither)))]
                             ])),
               clause, set(polarity:negative),
               each(_, [either([word(neither), has(_, word(neither)), has(conjunct, marker:nor)]),
                        set(focus:も)])
             ]).
construction('few or little',
             example("Few nurses play the tuba.", "看護師はチューバをほとんど吹かない。"),
             [ has([agent, object],
                   [ no(det:_), no(has(owner)), no(has(determiner, no(word([few, little])))),
                     take([determiner, attribute, quantity],
                          [either([word(few), [word(little), head(no(either([number:plural, isa('whole.n.02'), isa(human)])))]]),
                           no(degree:_), no(det:a), no(has(_, word([a, quite, only])))], Few),
                     set(topic:は)
                   ]),
               clause, put(manner, Few, [say(ほとんど, adverb), mark('')]), set(polarity:negative)
             ]).
construction(never,
             example("I have never washed a goat.", "私は一度もヤギを洗ったことがない。"),
             [ has(_, [word(never)]),
               either([ [aspect:[experiential, perfect], has(_, [word(never), say(一度も, adverb)])],
                        has(_, [word(never), say([決して, 絶対に, 二度と], adverb)])
                      ]),
               maybe([drop(_, word(again)), has(_, [word(never), say(二度と, adverb)])]),
               set(polarity:negative)
             ]).
construction('hardly any',
             example("The baker sold hardly any melons.", "パン屋はメロンをほとんど売らなかった。"),
             [ has([agent, object], [no(clause), either([Taken, has(_, Taken)])]), clause,
               put(manner, Hardly, [])
             ]) :-
    Taken = take(_, word([hardly, scarcely]), Hardly).
construction('far from',
             example("The tent is far from cheap.", "テントは決して安くない。"),
             [ word([far, be]), clause, no(polarity:_),
               either([word(far), [has(manner, [word(far), has(_, pos(adjective))]), drop(manner, word(far))]]),
               raise(_, [marker:from, pos(adjective)]),
               add(manner, say(決して, adverb)), set(polarity:negative)
             ]).
construction('negative adverb',
             example("The goat seldom sleeps.", "ヤギはめったに眠らない。"),
             [ has(_, [word(Adverb), say(Word, adverb), mark(''), maybe(drop(_, word(ever)))]),
               clause, set(polarity:negative)
             ]) :-
    negative_adverb(Adverb, Word).
construction('not even',
             example("She did not even wash the spoon.", "彼女はスプーンさえ洗わなかった。"),
             [ has(manner, [word(even)]), pos(verb), polarity:negative, drop(manner, word(even)),
               either([ has([object, oblique, goal], [no(clause), spoken, set(focus:さえ)]),
                        [wrap(content, mark(ことさえ)), as_pos(verb), say(する, suru)]
                      ])
             ]).
construction('adverb under negation',
             example("The ladder is not very long.", "はしごはあまり長くない。"),
             [ polarity:negative,
               inside([word(Adverb), case([manner, time, object, connective]), no([word(so), case(connective)]),
                       no(has(_, wh:yes)),
                       no(degree:_), no(layer:structure), say(Word, adverb), mark(''),
                       maybe(drop(manner, word([very, so])))])
             ]) :-
    under_negation(Adverb, Word).
construction('partial negation',
             example("Small melons are not necessarily sweet.", "小さいメロンが必ずしも甘いとは限らない。"),
             [ has(_, [word([always, necessarily]), say([いつも, 必ずしも], adverb)]),
               polarity:negative, no(mood:_), no(modality:_),
               wrap(content, mark(とは)), as_pos(verb), say(限る, godan)
             ]).
construction('partial negation',
             example("Not all goats are white.", "すべてのヤギが白いわけではない。"),
             [ has(agent, [either([polarity:negative, has(_, [polarity:negative, no(clause)])])]), clause,
               has(agent, [no(clause), unset(polarity), each(_, unset(polarity)), mark(が)]),
               set([inner_modality:denial, polarity:negative])
             ]).
construction('nothing but',
             example("My niece eats nothing but melons.", "私の姪はメロンしか食べない。"),
             [ has(_, [no(clause), drop(_, word('nothing but')), set(focus:しか)]), clause,
               set(polarity:negative)
             ]).
construction('not only',
             example("The tent is not only small but heavy.", "テントは小さいだけでなく重い。"),
             [ has(_, [word('not only')]), has(conjunct, [mark(だけでなく), maybe(drop(_, word(also)))]),
               drop(_, word('not only'))
             ]).
construction('any under negation',
             example("The baker did not sell any melons.", "パン屋はメロンを売らなかった。"),
             [has(determiner, [word(any)]), drop(determiner, word(any))]).
construction(only,
             example("She only sold two goats.", "彼女はヤギを2頭しか売らなかった。"),
             [ has(_, [word(only)]), pos(verb), no(polarity:negative), no(mood:_),
               has(object, [has(quantity), set(focus:しか)]), drop(_, word(only)),
               set(polarity:negative)
             ]).
construction(only,
             example("She sold only three lamps.", "彼女はランプを3つしか売らなかった。"),
             [ has(object, [has(quantity), inside(word(only))]), pos(verb), no(polarity:negative),
               no(mood:_),
               has(object, [either([drop(_, word(only)), inside(drop(_, word(only)))]),
                            set(focus:しか)]),
               set(polarity:negative)
             ]).
construction('only, with nothing to focus on',
             example("The goat only slept.", "ヤギは眠っただけだ。"),
             [ has(manner, [word(only), no(has(_))]), pos(verb), no(polarity:_), no(modality:_), no(mood:_), main,
               no(has(_, no(case([agent, manner, connective, interjection, vocative])))), no(voice:_),
               drop(manner, word(only)), take(agent, [], Subject), tense:Tense,
               wrap(relative, set(tense:Tense)), put(agent, Subject, []), as_pos(noun), say(だけ, noun),
               set(tense:present)
             ]).
construction('negated fragment',
             example("Not a folder", "フォルダではない"),
             [polarity:negative, main, no(clause), set(tense:present)]).
construction('negated fragment',
             example("Not yet a member", "まだ会員ではない"),
             [ has(_, [polarity:negative]), main, no(clause),
               has(_, [polarity:negative, no(clause), no(case([conjunct, apposition])), unset(polarity)]),
               set([polarity:negative, tense:present])
             ]).
construction('denied alternative',
             example("She bought a melon rather than a mango.", "彼女はマンゴーではなくメロンを買った。"),
             [ marker:'rather than', no(clause), head(no(clause)), case([conjunct, oblique]),
               set(polarity:negative), as(conjunct)
             ]).
construction('denied alternative',
             example("She bought a melon, not a mango.", "彼女はマンゴーではなくメロンを買った。"),
             [ polarity:negative, no(clause), case([conjunct, apposition]), head(no(clause)),
               pos([noun, name, pronoun, literal, number]), spoken, unset([polarity, marker]),
               as(compound), mark(''), set([suffix:ではなく, position:first])
             ]).
construction('negative answer',
             example("Not yet, the goat is sleeping.", "まだです、ヤギは眠っている。"),
             [ polarity:negative, word(Word), no(clause), case([manner, connective, interjection, time, unparsed]),
               head(no(polarity:negative)), say(Answer, expression), as(interjection), unset(polarity)
             ]) :-
    member(Word-Answer, [yet-まだです, really-そうでもないです, 'at all'-とんでもない]).
construction('negated phrase',
             example("Wash the tent if not clean.", "きれいではなかったらテントを洗いなさい。"),
             [ polarity:negative, no(clause), no(pos([determiner, adverb])), no(case([agent, object])),
               no(head(word(not))), set(tense:present),
               maybe([case([manner, unparsed]), no(marker:_), as(circumstance), mark(て)])
             ]).
construction('negated phrase',
             example("This is a not yet valid key.", "これはまだ有効ではない鍵だ。"),
             [ has(_, [polarity:negative]), pos([adjective, noun]), no(polarity:_), no(case([agent, object])),
               has(_, [polarity:negative, pos(adverb), unset(polarity)]),
               set(polarity:negative), maybe([no(clause), set(tense:present)])
             ]).
construction('negation of several verbs',
             example("Do not wash or sell the tent.", "テントを洗ったり売ったりするな。"),
             [ has(conjunct, [shares:negation]), pos(verb),
               either([polarity:negative, inner_polarity:negative, modality:[prohibition, needlessness]]),
               Handed,
               has(conjunct, [shares:negation, set(listed:yes), mark(たり)]),
               maybe([no(has(object)), no(voice:_), has(conjunct, take(object, [], Object)),
                      put(object, Object, [])])
             ]) :-
    findall(maybe([Name:Value, has(conjunct, set(Name:Value))]),
            member(Name, [polarity, inner_polarity, modality, aspect, inner_tense]),
            Handed).

indefinite([nobody, 'no one', 'no-one'], [anybody, anyone], 誰).
indefinite(nothing,                      anything,          何).
indefinite(nowhere,                      anywhere,          どこ).
indefinite(none,                         [any, either],     どれ).

nothing(Question,
        [ either([[has(_, [marker:of, isa(human)]), say(誰, noun)], say(Question, noun)]),
          set(focus:も), maybe([word([nowhere, anywhere]), mark(に)])
        ]).

negative_adverb([hardly, scarcely, 'hardly ever'], ほとんど).
negative_adverb([seldom, rarely], めったに).
negative_adverb('no longer', もう).
negative_adverb('no more', もう).
negative_adverb('no further', これ以上).
negative_adverb(['by no means', 'on no account', 'under no circumstances'], 決して).

under_negation([very, much, 'very much', often], あまり).
under_negation(so, そんなに).
under_negation(really, あまり).
under_negation(yet, まだ).
under_negation('at all', 全然).
under_negation([anymore, 'any more', 'any longer'], もう).

%!  agreement(?Name, ?Example, ?Steps) is nondet.
%
%   Steps keep a word that needs a negation out of a clause that has none.

agreement('word that needs a negation',
          example("The tent is completely safe.", "テントはまったく安全だ。"),
          [ word(Words), target:Negative, no(layer:structure), no(has(manner)),
            head([clause, no(polarity:negative), no(modality:excess), no(head(polarity:negative))]),
            say(Positive, adverb), maybe([case(object), as(manner), mark('')])
          ]) :-
    polar(Words, Negative, Positive).

polar([much, 'very much'], [あまり, あんまり, たいして, 大して], 大いに).
polar([very, so],          [あまり, あんまり, それほど], とても).
polar(again,               [二度と], また).
polar([quite, completely, totally, entirely], [全然], まったく).
