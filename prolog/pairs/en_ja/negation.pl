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
             example("I have nothing to add", "付け加えることは何もない"),
             [ has([agent, object], [word(nothing)]), clause,
               take([agent, object], [word(nothing), take([relative, attribute], no(word(else)), Kind)],
                    Nothing),
               add(topic, [as_pos(noun), say(こと, noun), put(relative, Kind, unset(particle)), mark(は),
                           set(position:last)]),
               put(object, Nothing, set(position:last))
             ]).
construction('negative pronoun',
             example("Nobody answered", "誰も答えなかった"),
             [ has(_, [word(Word), Nothing]), clause, set(polarity:negative) ]) :-
    indefinite(Word, _, Question),
    nothing(Question, Nothing).
construction('indefinite under negation',
             example("I did not buy anything", "何も買わなかった"),
             [ polarity:negative, inside([word(Word), no(focus:_), no(case([determiner, manner])), Nothing]) ]) :-
    indefinite(_, Word, Question),
    nothing(Question, Nothing).
construction('free choice',
             example("Anyone can join", "誰でも参加できる"),
             [ word(Word), no(focus:_), no(case([determiner, manner])),
               head([no(polarity:negative), no(mood:question), no(marker:[if, without])]),
               say(Question, noun), set(focus:でも)
             ]) :-
    indefinite(_, Word, Question).
construction('with no',
             example("With no key, it stays shut", "鍵なしで閉じたままだ"),
             [ marker:with, no(clause), drop([determiner, attribute, quantity], word(no)), mark(なしで) ]).
construction('negative determiner',
             example("I have no coins", "小銭がない"),
             [ has(_, [no(clause), no(marker:with), drop([determiner, attribute, quantity], word(no))]), clause,
               set(polarity:negative)
             ]).
construction('negative determiner',
             example("", ""),
             [ existential:yes, no(polarity:_), inside(drop(determiner, word(no))), set(polarity:negative) ]).
construction('negative determiner',
             example("He is no fool", "彼はばかではない"),
             [ drop([determiner, attribute, quantity], word(no)),
               maybe(set(tense:present)), set(polarity:negative)
             ]).
construction(neither,
             example("Neither key fits", "どちらの鍵も合わない"),
             [ has(_, either([ [word(neither), no(case([connective, manner])), say(どちら, noun)],
                               has(determiner, [word(neither), say(どちら, noun)]),
                               [has(conjunct, [marker:nor, mark(も)]), maybe(drop(_, word(neither)))]
                             ])),
               clause, set(polarity:negative),
               each(_, [either([word(neither), has(_, word(neither)), has(conjunct, marker:nor)]),
                        set(focus:も)])
             ]).
construction('few or little',
             example("Few swallows stay", "ツバメはほとんど残らない"),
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
             example("I have never skied", "一度もスキーをしたことがない"),
             [ has(_, [word(never)]),
               either([ [aspect:[experiential, perfect], has(_, [word(never), say(一度も, adverb)])],
                        has(_, [word(never), say([決して, 絶対に, 二度と], adverb)])
                      ]),
               maybe([drop(_, word(again)), has(_, [word(never), say(二度と, adverb)])]),
               set(polarity:negative)
             ]).
construction('hardly any',
             example("We had hardly any rain", "雨がほとんど降らなかった"),
             [ has([agent, object], [no(clause), either([Taken, has(_, Taken)])]), clause,
               put(manner, Hardly, [])
             ]) :-
    Taken = take(_, word([hardly, scarcely]), Hardly).
construction('far from',
             example("The plan is far from perfect", "計画は決して完璧ではない"),
             [ word([far, be]), clause, no(polarity:_),
               either([word(far), [has(manner, [word(far), has(_, pos(adjective))]), drop(manner, word(far))]]),
               raise(_, [marker:from, pos(adjective)]),
               add(manner, say(決して, adverb)), set(polarity:negative)
             ]).
construction('negative adverb',
             example("She seldom complains", "めったに文句を言わない"),
             [ has(_, [word(Adverb), say(Word, adverb), mark(''), maybe(drop(_, word(ever)))]),
               clause, set(polarity:negative)
             ]) :-
    negative_adverb(Adverb, Word).
construction('not even',
             example("She did not even wave", "手を振ることさえしなかった"),
             [ has(manner, [word(even)]), pos(verb), polarity:negative, drop(manner, word(even)),
               either([ has([object, oblique, goal], [no(clause), spoken, set(focus:さえ)]),
                        [wrap(content, mark(ことさえ)), as_pos(verb), say(する, suru)]
                      ])
             ]).
construction('adverb under negation',
             example("It is not very far", "あまり遠くない"),
             [ polarity:negative,
               inside([word(Adverb), case([manner, time, object, connective]), no(has(_, wh:yes)),
                       no(degree:_), no(layer:structure), say(Word, adverb), mark(''),
                       maybe(drop(manner, word([very, so])))])
             ]) :-
    under_negation(Adverb, Word).
construction('partial negation',
             example("Cheap tools are not always bad", "安い道具がいつも悪いとは限らない"),
             [ has(_, [word([always, necessarily]), say([いつも, 必ずしも], adverb)]),
               polarity:negative, no(mood:_), no(modality:_),
               wrap(content, mark(とは)), as_pos(verb), say(限る, godan)
             ]).
construction('partial negation',
             example("Not all mushrooms are safe", "すべてのキノコが安全なわけではない"),
             [ has(agent, [either([polarity:negative, has(_, polarity:negative)])]), clause,
               has(agent, [no(clause), unset(polarity), each(_, unset(polarity)), mark(が)]),
               set([inner_modality:denial, polarity:negative])
             ]).
construction('nothing but',
             example("She eats nothing but toast", "トーストしか食べない"),
             [ has(_, [no(clause), drop(_, word('nothing but')), set(focus:しか)]), clause,
               set(polarity:negative)
             ]).
construction('not only',
             example("It is not only cheap but sturdy", "安いだけでなく丈夫だ"),
             [ has(_, [word('not only')]), has(conjunct, [mark(だけでなく), maybe(drop(_, word(also)))]),
               drop(_, word('not only'))
             ]).
construction('any under negation',
             example("I do not have any stamps", "切手を持っていない"),
             [has(determiner, [word(any)]), drop(determiner, word(any))]).
construction(only,
             example("I have only two coins", "硬貨を2枚しか持っていない"),
             [ has(_, [word(only)]), pos(verb), no(polarity:negative), no(mood:_),
               has(object, [has(quantity), set(focus:しか)]), drop(_, word(only)),
               set(polarity:negative)
             ]).
construction(only,
             example("", ""),
             [ has(object, [has(quantity), inside(word(only))]), pos(verb), no(polarity:negative),
               no(mood:_),
               has(object, [either([drop(_, word(only)), inside(drop(_, word(only)))]),
                            set(focus:しか)]),
               set(polarity:negative)
             ]).
construction('negated fragment',
             example("Not a number", "数ではない"),
             [polarity:negative, main, no(clause), set(tense:present)]).
construction('negated fragment',
             example("", ""),
             [ has(_, [polarity:negative]), main, no(clause),
               has(_, [polarity:negative, no(clause), no(case([conjunct, apposition])), unset(polarity)]),
               set([polarity:negative, tense:present])
             ]).
construction('denied alternative',
             example("She ordered tea, not coffee", "コーヒーではなくお茶を注文した"),
             [ polarity:negative, no(clause), case([conjunct, apposition]), head(no(clause)),
               pos([noun, name, pronoun, literal, number]), spoken, unset([polarity, marker]),
               as(compound), mark(''), set([suffix:ではなく, position:first])
             ]).
construction('negative answer',
             example("Not yet, I am busy", "まだです、忙しい"),
             [ polarity:negative, word(Word), no(clause), case([manner, connective, interjection, time, unparsed]),
               head(no(polarity:negative)), say(Answer, expression), as(interjection), unset(polarity)
             ]) :-
    member(Word-Answer, [yet-まだです, really-そうでもないです, 'at all'-とんでもない]).
construction('negated phrase',
             example("if not blank", "空白でなければ"),
             [ polarity:negative, no(clause), no(pos([determiner, adverb])), no(case([agent, object])),
               no(head(word(not))), set(tense:present),
               maybe([case([manner, unparsed]), no(marker:_), as(circumstance), mark(て)])
             ]).
construction('negated phrase',
             example("a not yet valid key", "まだ有効ではない鍵"),
             [ has(_, [polarity:negative]), pos([adjective, noun]), no(polarity:_), no(case([agent, object])),
               has(_, [polarity:negative, pos(adverb), unset(polarity)]),
               set(polarity:negative), maybe([no(clause), set(tense:present)])
             ]).
construction('negation of several verbs',
             example("Do not fold or staple the form", "用紙を折ったり留めたりするな"),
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
          example("She expects much", "大いに期待している"),
          [ word(Words), target:Negative, no(layer:structure), no(has(manner)),
            head([clause, no(polarity:negative), no(modality:excess), no(head(polarity:negative))]),
            say(Positive, adverb), maybe([case(object), as(manner), mark('')])
          ]) :-
    polar(Words, Negative, Positive).

polar([much, 'very much'], [あまり, あんまり, たいして, 大して], 大いに).
polar([very, so],          [あまり, あんまり, それほど], とても).
polar(again,               [二度と], また).
polar([quite, completely, totally, entirely], [全然], まったく).
