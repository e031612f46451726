:- module(en_ja_noun_phrases,
          [ construction/3,             % ?Name, ?Example, ?Steps
            agreement/3                 % ?Name, ?Example, ?Steps
          ]).
:- encoding(utf8).
:- multifile ja_as_target_nouns:title/2.

/** <module> Determiners, names and what else stands with a noun
*/

%!  construction(?Name, ?Example, ?Steps) is nondet.
%
%   Steps translate a noun's small words.

construction(demonstrative,
             example("This lamp is heavy.", "このランプは重い。"),
             [ word(Word), case(determiner), no(covered:_), say(Words, adnominal) ]) :-
    demonstrative(Word, Words, _).
construction(demonstrative,
             example("These are heavy.", "これらは重い。"),
             [ word(Word), no(case([determiner, manner])), no(has(relative)), no(covered:_),
               say(Words, noun)
             ]) :-
    demonstrative(Word, _, Words).
construction('all of a number',
             example("All nine sailors slept.", "9人の水夫全員は眠った。"),
             [ has(determiner, [word(all)]), pos(noun), has(quantity, [pos(number), set(float:no)]),
               drop(determiner, word(all)), set(det:the),
               either([[isa(human), set(suffix:全員)], set(suffix:すべて)])
             ]).
construction(all,
             example("She washed all the spoons.", "彼女はすべてのスプーンを洗った。"),
             [word([all, every]), case(determiner), no(covered:_), say([すべて, 全て, あらゆる, 全部], noun)]).
construction('some of them',
             example("Some sailors sold the goat.", "一部の水夫はヤギを売った。"),
             [ has(determiner, [word(some)]), number:plural, case(agent), no(head(existential:_)),
               no(covers:_), has(determiner, [word(some), say([一部, 何人か, いくつか], noun), mark(の)])
             ]).
construction(sibling,
             example("Her big sister plays the tuba.", "彼女の姉はチューバを吹く。"),
             [ word(Sibling), has(attribute, [word(Ages), either([degree:comparative, no(word([old, young]))])]),
               say(Word, noun)
             ]) :-
    sibling(Sibling, Ages, Word).
construction('one of a kind',
             example("The baker bought a blue one.", "パン屋は青いものを買った。"),
             [ word(one), pos(pronoun), has([attribute, relative, determiner]), no(covers:_),
               either([ [has(determiner, word(this)), no(has(attribute)), drop(determiner, []), say(これ, noun)],
                        [has(determiner, word(that)), no(has(attribute)), drop(determiner, []), say(あれ, noun)],
                        [has(determiner, word(which)), drop(determiner, []), say(どれ, noun), set(wh:yes)],
                        say([もの, 人], noun)
                      ])
             ]).
construction('anyone at all',
             example("One must sleep.", "人は眠らなければならない。"),
             [word(one), pos(pronoun), case([agent, owner]), no(has(_)), say([人, ''], noun)]).
construction('those who',
             example("Those who waited bought melons.", "待った人はメロンを買った。"),
             [word([those, one, anyone, anybody]), has(relative, gap:agent), no(word(one)), say(人, noun), unset(focus)]).
construction('by oneself',
             example("I washed the tent myself.", "私は自分でテントを洗った。"),
             [ word(Reflexive), either([case([manner, apposition]), marker:[by, for]]),
               say([自分, 一人, ひとり], noun), as(means), mark(で)
             ]) :-
    reflexives(Reflexive).
construction('by oneself',
             example("She washed the tent on her own.", "彼女はテントを自分で洗った。"),
             [ word(['on my own', 'on your own', 'on his own', 'on her own', 'on our own',
                     'on their own']),
               say([自分で, 一人で, 自力で], adverb)
             ]).
construction('one\'s own',
             example("She sold her own tuba.", "彼女は自分のチューバを売った。"),
             [ has(attribute, [word(own)]), has(owner, pos(pronoun)), drop(attribute, word(own)),
               has(owner, say(自分, noun))
             ]).
construction('clause on a noun',
             example("She bought a book to read.", "彼女は読む本を買った。"),
             [case(relative), marker:to, unset(particle)]).
construction('something about',
             example("The baker said something about the goat.",
                     "パン屋はヤギについて何かを言った。"),
             [ has(object, [word([something, anything, nothing, everything, much, 'a lot'])]), clause,
               has(object, take(_, marker:about, Matter)), put(oblique, Matter, [spoken, mark(について)])
             ]).
construction('something of a kind',
             example("The nurse ate something sweet.", "看護師は何か甘いものを食べた。"),
             [ word([something, anything]), has([attribute, relative, content], no(word(else))),
               no(covers:_),
               either([[focus:も, unset(focus), say(もの, noun)],
                       [clause, has(relative), say(こと, noun)],
                       [ has(relative, word([do, say, ask, tell, discuss, add])), say(こと, noun) ],
                       [say(もの, noun), add(determiner, [say(何か, adnominal), set(position:first)])]])
             ]).
construction('much to do',
             example("The baker has a lot to do.", "パン屋はすることがたくさんある。"),
             [ word(['a lot', much, plenty]), case([agent, object]), has(relative, form:infinitive),
               as_pos(noun), say(こと, noun), add(quantity, [say(たくさん, noun), set(float:yes)])
             ]).
construction('the whole of a thing',
             example("The entire village laughed.", "村全体は笑った。"),
             [ has(attribute, [word([entire, whole])]), pos(noun), no(covers:_), no(suffix:_), no(isa(time_span)),
               no(has(quantity)), drop(attribute, [word([entire, whole]), no(has(_))]), set(suffix:全体)
             ]).
construction('few, left over',
             example("It is a village of few bakers.", "それは少数のパン屋の村だ。"),
             [word(few), target:[ほとんど, ほとんどの, 少ない], no(layer:structure), case([quantity, attribute]), no(has(_)),
              say(少数, noun)]).
construction('related to a noun',
             example("Open the harbor related list.", "港関連リストを開けなさい。"),
             [ take(attribute, [word([related, relate]), has(_, [pos([noun, name]), no(marker:_)])], Related),
               put(compound, Related, [ each(_, [as(compound), mark('')]), as_pos(noun), say(関連, noun), mark(''),
                                        unset([tense, voice, form, aspect, sets])
                                      ])
             ]).
construction('every single one',
             example("She washed every single spoon.", "彼女はすべてのスプーンを洗った。"),
             [has(attribute, [word(single)]), has(determiner, word(every)), drop(attribute, word(single))]).
construction('the first one',
             example("The first goat is old.", "最初のヤギは古い。"),
             [word(first), case(attribute), no(covered:_), no(has(_)), target:['1', 一, 初, 最初に], say(最初, noun)]).
construction('some that says nothing',
             example("There are some old goats in the barn.", "納屋に古いヤギがいる。"),
             [ word(some), case(determiner), no(layer:structure), no(covered:_),
               either([head([number:plural, no(head(no(existential:_)))]), target:[いる, ある], head(has(attribute, word(other)))]),
               unsaid
             ]).
construction('company known by a letter',
             example("Company B sold the goat.", "B社はヤギを売った。"),
             [ has(compound, [word([company, 'Company'])]), word(Letters), word(Letter),
               drop(compound, word([company, 'Company'])), say(Letter, noun), set(suffix:社)
             ]) :-
    atom_chars('ABCDEFGHIJKLMNOPQRSTUVWXYZ', Letters).
construction('free relative',
             example("What the baker said is strange.", "パン屋が言ったことは変だ。"),
             [word(what), has(relative), say([こと, もの], noun), unset(wh)]).
construction(focus,
             example("Only the baker laughed.", "パン屋だけが笑った。"),
             [ has(_, [word(Word)]), pos([noun, pronoun, name, number]), no(focus:_),
               drop([manner, determiner], word(Word)), spoken, set(focus:Focus),
               maybe([focus:だけ, case(agent), particle:は, no(head(voice:_)), mark(が)])
             ]) :-
    focusing(Word, Focus).
construction('only, beside the verb',
             example("The ferry stops only at the pier.", "フェリーは埠頭だけで止まる。"),
             [ has(manner, [word(only)]), clause, no(polarity:_),
               drop(manner, [word(only), no(has(_))]),
               either([ has(circumstance, [marker:[if, when], mark(場合にのみ)]),
                        has([place, oblique, goal, source, means, time, companion],
                            [particle:[に, で, から, と, へ], Focused]),
                        has(object, [no(head(voice:_)), Focused])
                      ])
             ]) :-
    Focused = [no(clause), no(focus:_), no(set_off:_), no(target:''), set(focus:だけ)].
construction('only, left over',
             example("The rope is only for the goat.", "ロープはただヤギのためのものだ。"),
             [word(only), case(manner), no(target:''), no(layer:structure), say([ただ, わずか, ほんの], adverb)]).
construction('noun that points already',
             example("This place is quiet.", "ここは静かだ。"),
             [ has(determiner, [word([this, that])]), target:[ここ, そこ, あそこ],
               drop(determiner, word([this, that]))
             ]).
construction('one of a count',
             example("She read page 2 of 5.", "彼女はページ2／5を読んだ。"),
             [ has(label, [pos(number)]), take(oblique, [marker:of, pos(number), no(has(_))], Total),
               has(label, set(suffix:'／')), put(label, Total, mark(''))
             ]).
construction('double possessive',
             example("A friend of mine plays the tuba.", "私の友達はチューバを吹く。"),
             [word(Word), marker:of, say(Owner, noun), mark(の)]) :-
    possessive(Word, Owner).
construction('kind of a thing',
             example("She bought a rare kind of melon.", "彼女は珍しい種類のメロンを買った。"),
             [ word([ kind, sort, type, amount, quantity, number, variety, 'large number',
                      'large amount', 'small amount'
                    ]),
               no(det:the),
               no(has(determiner, wh:yes)),
               either([[ends([数, 量]), either([det:a, number:plural, has(attribute), word(['large number', 'large amount', 'small amount'])])],
                       [no(covers:_), has([attribute, determiner])]]),
               no([word(number), has(attribute, word([great, good]))]),
               take(oblique, [marker:of, no(clause), unset([marker, particle])], Thing),
               no(clause), wrap(attribute, mark(の)), put(content, Thing, []), raise(content, [])
             ]).
construction('place of an act',
             example("She rang a bell at the gate.", "彼女は門でベルを鳴らした。"),
             [ has(object, [no(clause), either([has(owner), det:a])]), pos(verb), no(word([have, be, like, want, need])),
               has(object, take(place, marker:at, Place)), put(place, Place, mark([で, に]))
             ]).
construction('part of a period',
             example("She sold the goat earlier this year.", "彼女は今年初めヤギを売った。"),
             [ word([week, month, year]), case(time), starts(今),
               drop(manner, [word(early), degree:comparative]), set(suffix:初め)
             ]).
construction('part of a period',
             example("She will sell the goat later this year.", "彼女は今年後半ヤギを売るだろう。"),
             [word([week, month, year]), case(time), starts(今), drop(_, word(later)), set(suffix:後半)]).
construction('piece of',
             example("She bought a piece of furniture.", "彼女は家具を買った。"),
             [ word([piece, item]), det:a, has(oblique, marker:of), unset(det), raise(oblique, marker:of) ]).
construction('more of a thing',
             example("The baker drank more soup.", "パン屋はスープをもっと飲んだ。"),
             [ word(more), case([quantity, attribute, determiner]), target:もう, no(has(_)),
               head(no(has(_, either([pos(number), word([one, few, 'a few', 'a little'])])))),
               say(もっと, adverb)
             ]).
construction('amount of',
             example("The baker bought a great number of melons.", "パン屋は多くのメロンを買った。"),
             [ word(Amount), has(oblique, marker:of), no(has(attribute, no(word([great, large, good])))),
               either([det:a, number:plural, word([plenty, 'a bit'])]), maybe(drop(attribute, [])),
               raise(oblique, marker:of),
               add(quantity, say(Words, noun))
             ]) :-
    amount(Amount, Words).

ja_as_target_nouns:title(['Mr', 'Mr.', 'Mrs', 'Mrs.', 'Ms', 'Ms.', 'Miss', mr, mrs, ms, miss],
                         さん).
ja_as_target_nouns:title(['Dr', 'Dr.', 'Doctor', dr, doctor], 先生).
ja_as_target_nouns:title(['Prof', 'Prof.', 'Professor', prof, professor], 教授).
ja_as_target_nouns:title(san,                 さん).
ja_as_target_nouns:title(sama,                様).
ja_as_target_nouns:title(kun,                 君).
ja_as_target_nouns:title(chan,                ちゃん).
ja_as_target_nouns:title(president,           大統領).
ja_as_target_nouns:title('vice president',    副大統領).
ja_as_target_nouns:title(['prime minister', pm, chancellor], 首相).
ja_as_target_nouns:title(['foreign minister', 'foreign secretary'], 外相).
ja_as_target_nouns:title('finance minister',  財務相).
ja_as_target_nouns:title('attorney general',  司法長官).
ja_as_target_nouns:title([senator, sen, sens], 上院議員).
ja_as_target_nouns:title([governor, gov],     知事).
ja_as_target_nouns:title(mayor,               市長).
ja_as_target_nouns:title(judge,               判事).
ja_as_target_nouns:title(chairman,            会長).
ja_as_target_nouns:title(ambassador,          大使).
ja_as_target_nouns:title([secretary, commissioner], 長官).
ja_as_target_nouns:title(minister,            大臣).
ja_as_target_nouns:title([rep, congressman, congresswoman], 下院議員).
ja_as_target_nouns:title([rev, reverend],     牧師).
ja_as_target_nouns:title(father,              神父).
ja_as_target_nouns:title([inspector, insp, 'det insp', 'detective inspector'], 警部).
ja_as_target_nouns:title(sir,                 卿).
ja_as_target_nouns:title(superintendent,      警視).
ja_as_target_nouns:title([detective, det],    刑事).
ja_as_target_nouns:title([sergeant, sgt],     巡査部長).
ja_as_target_nouns:title(sheriff,             保安官).
ja_as_target_nouns:title(capt,                隊長).
ja_as_target_nouns:title(lt,                  中尉).
ja_as_target_nouns:title(col,                 大佐).
ja_as_target_nouns:title(gen,                 将軍).
ja_as_target_nouns:title(['chief executive', ceo], 最高経営責任者).
ja_as_target_nouns:title(prince,              王子).
ja_as_target_nouns:title(princess,            王女).
ja_as_target_nouns:title(queen,               女王).
ja_as_target_nouns:title(pope,                教皇).

demonstrative(this,  [この, こんな, 今], [これ, ここ, こちら, この, '']).
demonstrative(that,  [その, あの, そんな], [それ, あれ, そう, そんなこと, '']).
demonstrative(these, [これらの, この], [これら, これ]).
demonstrative(those, [それらの, その, あの], [それら, あれ, それ]).

sibling(brother, [old, elder, big], 兄).
sibling(brother, [young, little],   弟).
sibling(sister,  [old, elder, big], 姉).
sibling(sister,  [young, little],   妹).

reflexives([myself, yourself, himself, herself, ourselves, yourselves, themselves, oneself]).

focusing([only, just, alone], だけ).
focusing(even, でさえ).
focusing([too, also], も).

possessive(mine, 私).
possessive(yours, あなた).
possessive(his, 彼).
possessive(hers, 彼女).
possessive(ours, 私たち).
possessive(theirs, 彼ら).

amount([lot, plenty, deal], たくさん).
amount(number, 多く).
amount(couple, '2、3').
amount([bit, 'a bit'], 少し).

%!  agreement(?Name, ?Example, ?Steps) is nondet.
%
%   Steps fit a noun's modifiers to it.

agreement(plural,
          example("The children washed the goat.", "子供たちはヤギを洗った。"),
          [ number:plural, isa(human), either([det:the, has(owner)]), no(has(quantity)), no(clause),
            no(has([compound, oblique, place])), no(suffix:_), no(field(software)),
            no(ends([たち, 達, ら, 々, 親, 人, 族, 弟, 妹, 婦, 察, 衆, 者, 員, 官, 客, ー, ト])),
            set(suffix:たち)
          ]).
agreement('modifier that is a prefix',
          example("The nuclear plan is old.", "核計画は古い。"),
          [ case([attribute, determiner]), no(has(_)), no(degree:_), no(clause), kind:[noun, adnominal],
            target:[ 各, 高, 低, 全, 新, 両, 元, 核, 国際, 民主, 自動, 熱帯, 公共, 標準, 経済, 政治,
                     軍事, 金融, 環境, 医療, 商業, 年次, 拡張, 一般, 外部, 内部, 中央, カスタム,
                     リモート, ローカル, オンライン, モバイル, デジタル, オーディオ, ユーザー定義
                   ],
            head([pos(noun), no(ends([もの, こと, 人, い, り, み])), no(has(compound, has(_)))]),
            as(compound), as_pos(noun), set(kind:noun), mark('')
          ]).
agreement('modifier that is needed',
          example("She washed the right ear.", "彼女は右の耳を洗った。"),
          [ target:'', pos(adjective), case([attribute, compound]), no(word(own)), no(covered:_),
            no(layer:structure), spoken
          ]).
agreement('said by its head',
          example("The front doorbell is old.", "玄関のベルは古い。"),
          [ case([compound, attribute, determiner, manner]), no(has(_)), target:Word, no(target:''),
            no(pos([number, literal])), no(degree:_),
            either([ head(either([starts(Word), ends(Word)])),
                     [word([this, that]), case(determiner), head(starts([今, 本日, 現在, あいつ, この, その]))],
                     [ case(manner), id(Own),
                       head(has(manner, [target:Word, id(Other), precedes(Own, Other)]))
                     ]
                   ]),
            unsaid
          ]).
agreement('said by its modifier',
          example("We saw the Izu Peninsula peninsula.", "私たちは伊豆半島を見た。"),
          [ has(compound, pos(name)), pos(noun), target:Word, no(target:''), no(clause),
            raise(compound, [pos(name), ends(Word)])
          ]).
agreement('age said by its head',
          example("My younger twin sister washed the goat.", "私の双子の妹はヤギを洗った。"),
          [ word([old, elder, young, big, little]), case(attribute), head(ends([兄, 姉, 弟, 妹, 兄さん, 姉さん])),
            no(has(_)), unset(degree), unsaid
          ]).
agreement('range of a superlative',
          example("She bought the oldest barn in the valley.", "彼女は谷で一番古い納屋を買った。"),
          [ has(attribute, degree:superlative), take(place, marker:[in, on], Range),
            has(attribute, [degree:superlative, put(place, Range, mark(で))])
          ]).
agreement('order of modifiers',
          example("The sale of the barn in June was strange.", "6月の納屋の販売は変だった。"),
          [ has(oblique, [marker:of]), pos([noun, name]),
            has(_, [marker:_, no(marker:of), no(case(conjunct))]),
            take(oblique, marker:of, Nearest), put(oblique, Nearest, [])
          ]).
agreement('order of modifiers',
          example("The mayor's picture of the goat is old.", "市長のヤギの写真は古い。"),
          [ case(owner), head([pos(noun), has(oblique, marker:of), no(has([relative, content]))]),
            no(particle:[が, を]), set(position:first)
          ]).
agreement('name before an adjective',
          example("The Peru national team is old.", "ペルーの代表のチームは古い。"),
          [ entity:place, case(compound), head([pos(noun), has(attribute), no(has(owner))]),
            as(owner), mark(の)
          ]).
agreement(owner,
          example("The nurse's lamp is old.", "看護師のランプは古い。"),
          [case(owner), mark([の])]).
