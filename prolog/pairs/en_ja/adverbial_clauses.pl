:- module(en_ja_adverbial_clauses,
          [ construction/3              % ?Name, ?Example, ?Steps
          ]).
:- encoding(utf8).
:- use_module(library(lists), [member/2]).
:- use_module(lengths, [long/1, written/1]).

/** <module> Conditions, times, causes and purposes

A conjunction's translation is learned. These rules keep it to those that Japanese can use for
that conjunction, and supply one where English has none.
*/

%!  construction(?Name, ?Example, ?Steps) is nondet.
%
%   Steps tie an adverbial clause to its head.

construction('as was said',
             example("As I wrote in the letter, the goat is old.", "私が手紙で書いたようにヤギは古い。"),
             [ marker:[as, like], case(circumstance), no(has([object, content])),
               either([ word([say, mention, write, explain, tell, discuss, note, state, know, promise, describe]),
                        [form:participle, voice:passive, no(has(agent)), set(aspect:progressive)]
                      ]),
               mark(ように)
             ]).
construction('going to do',
             example("The barn is old, I'll go take a picture too.", "納屋は古い。私は写真も撮りに行く。"),
             [ word([go, come]), has(circumstance, [pos(verb), no(marker:_), no(form:_), no(has(agent)),
                                                    no(set_off:_), set(form:bare)])
             ]).
construction(conjunction,
             example("If the pond freezes, we will sell the boat.",
                     "池が凍ったら、私たちはボートを売る。"),
             [ marker:Conjunction, clause, no(case([content, agent, conjunct, main, relative])),
               no(particle_layer:structure), mark(Particles)
             ]) :-
    conjunction(Conjunction, Particles).
construction('case that may arise',
             example("If the lamp of the barn is old, buy a candle.",
                     "納屋のランプが古い場合は、ろうそくを買いなさい。"),
             [ marker:if, case(circumstance), tense:present, clause, Long,
               no(inside(word(['I', we]))), no(has(_, word([even, only]))),
               head([ tense:present, no(has(agent, word(['I', we]))),
                      no(mood:[question, polite_request, volitional, offer, invitation])
                    ]),
               either([ [head(either([mood:_, modality:_])), mark(場合は)], mark(場合) ]),
               maybe([word([happen, occur, fail, arise, expire, break]), no(polarity:_),
                      set(tense:past)]),
               set(comma:yes)
             ]) :-
    long(Long).
construction('written conjunction',
             example("The ferry stopped because the harbor of the village froze.",
                     "村の港が凍ったため、フェリーは止まった。"),
             [ marker:Conjunction, case(circumstance), clause, Long, no(inside(word(['I', we]))),
               no(position:first),
               head([no(has(agent, word(['I', we]))), no(mood:question)]), mark(Particle),
               set(comma:yes)
             ]) :-
    long(Long),
    member(Conjunction-Particle, [because-ため, after-後]).
construction(contrast,
             example("The baker sold the old melons, while the nurse bought a goat from the mayor.", "看護師が市長からヤギを買った一方、パン屋は古いメロンを売った。"),
             [ marker:[while, whereas], case(circumstance), clause, no(form:_),
               either([ marker:whereas,
                        [Written, head(main), no(aspect:progressive), has(agent, no(pos(pronoun))), no(field(software))]
                      ]),
               mark(一方), set([comma:yes, position:first])
             ]) :-
    written(Written).
construction('added statement',
             example("The mayor sold the barn, which woke the baker of the village.", "市長は納屋を売り、これは村のパン屋を起こした。"),
             [ tense:_, main, pos(verb), no(mood:_), no(has(conjunct)), no(has(content)), no(quote:_),
               either([Taken, inside(Taken)]),
               put(conjunct, Clause, [ unset([gap, set_off]), mark(stem),
                                       add(agent, [as_pos(pronoun), say(これ, noun), mark(は)])
                                     ])
             ]) :-
    long(Long),
    Taken = take(relative, [ set_off:after, Long, no(has(agent, no(marker:by))),
                             either([gap:agent, [gap:object, voice:passive, no(has(agent))]])
                           ], Clause).
construction('added statement',
             example("The baker went to the village, where he sold the goat.", "パン屋は村に行き、彼はそこでヤギを売った。"),
             [ tense:_, main, pos(verb), no(mood:_), no(has(conjunct)), no(has(content)), no(quote:_),
               inside(take(relative, [set_off:after, gap:place], Clause)),
               put(conjunct, Clause, [ unset([gap, set_off]), mark(stem),
                                       add(place, [as_pos(pronoun), say(そこ, noun), mark(で)])
                                     ])
             ]).
construction('attendant event',
             example("With the storm approaching the harbor, the ferry stopped.", "嵐が港に近づく中、フェリーは止まった。"),
             [ marker:with, case(circumstance), pos(verb), has([agent, object]),
               either([[no(voice:_), no(tense:past)], set(tense:past)]), unset([form, aspect]),
               mark(中), set([comma:yes, position:first])
             ]).
construction('as things go on',
             example("The village waits as the storm continues.", "嵐が続く中、村は待つ。"),
             [ marker:as, case(circumstance), tense:present, pos(verb), no(form:_), no(voice:_),
               no(modality:_), no(polarity:_), no(word([be, have, do, say, note, report])),
               has(agent, pos([noun, name])),
               either([particle:ように, word([continue, begin, grow, approach, prepare])]),
               no(particle:につれて), mark(中), set(comma:yes)
             ]).
construction('act as a cause',
             example("Clicking the button displays the report.",
                     "ボタンをクリックすると、報告書が表示される。"),
             [ has(agent, [form:gerund]), pos(verb), tense:[present, future], kind:suru, main,
               no(voice:_), no(modality:_), no(mood:_), no(has(conjunct, shares:_)),
               has(object, particle:を),
               has(agent, [pos(verb), has(object), as(circumstance), unset(aspect), mark(と),
                           set([position:first, comma:yes])]),
               set(voice:passive), has(object, [as(agent), mark(が)])
             ]).
construction('act as a subject',
             example("Selling the old barn of the small village is the duty of the new mayor.", "小さい村の古い納屋を売ることは新たな市長の義務だ。"),
             [ form:gerund, case(agent), pos(verb), has(object), Written, head([main, no(mood:_)]),
               unset(aspect), mark(ことは)
             ]) :-
    written(Written).
construction('act and its effect',
             example("When you click the button, the report is displayed.",
                     "ボタンをクリックすると、報告書が表示される。"),
             [ marker:when, case(circumstance), tense:present, pos(verb), no(form:_), no(aspect:_),
               no(polarity:_), no(modality:_), has(agent, [word(you), unsaid]),
               head([pos(verb), tense:[present, future], no(mood:_), no(modality:_),
                     no(has(agent, word(you)))]),
               mark(と), set(comma:yes)
             ]).
construction('while it went on',
             example("The nurse laughed while the goat slept.", "ヤギが眠っている間に看護師は笑った。"),
             [ marker:while, particle:[間に, 間], pos(verb), tense:past, set(tense:present),
               maybe([no(aspect:_), no(modality:_), no(word([be, have])), no(target:[ある, いる]),
                      set(aspect:progressive)])
             ]).
construction(unless,
             example("The goat does not sleep unless the barn is quiet.", "納屋が静かではない限りヤギは眠らない。"),
             [marker:unless, clause, set(polarity:negative), mark([ば, 限り, と])]).
construction('even if',
             example("The ferry comes even when the harbor freezes.", "港が凍ってもフェリーは来る。"),
             [marker:[if, though, when], clause, drop(_, word(even)), mark(ても)]).
construction('no matter what',
             example("Whatever the baker says, I will buy the goat.",
                     "パン屋が何を言っても、私はヤギを買う。"),
             [ case([circumstance, content]), clause,
               either([case(circumstance), [inside(word('no matter')), as(circumstance)]]),
               either([ [ either([drop(_, word('no matter')), inside(drop(_, word('no matter')))]),
                          maybe(inside([word(how), say(どんなに, adverb)])) ],
                        inside([word(Word), say(Question, Kind)])
                      ]),
               mark(ても), maybe([modality:possibility, unset(modality)])
             ]) :-
    member(Word-Question-Kind,
           [whatever-何-noun, whoever-誰-noun, wherever-どこ-noun, however-どんなに-adverb]).
construction('unreal condition',
             example("If I were a goat, I would eat grass.",
                     "もしヤギだったら、私は草を食べるだろう。"),
             [ marker:if, case(circumstance), tense:past, no(particle:[場合, 場合は]),
               mark([たら, なら, ば]),
               add(connective, [say(もし, adverb), set(comma:no)])
             ]).
construction('since a time of life',
             example("She has played the tuba since she was a child.", "彼女は子供だったころからチューバを吹いている。"),
             [ marker:since, tense:past, word([child, kid, boy, girl, student, baby, young, little]),
               mark(ころから)
             ]).
construction(since,
             example("Since the tuba is heavy, we will buy a flute.",
                     "チューバが重いから、私たちはフルートを買う。"),
             [ marker:since, clause, no(particle:ころから),
               either([ [tense:past, head(either([aspect:_, isa(time_span), unit:_])), mark([てから, て以来])],
                        [either([form:gerund, [tense:past, Written, no(set_off:_)]]), mark([て以来])],
                        mark([ので, から])
                      ])
             ]) :-
    written(Written).
construction(errand,
             example("The nurse went to buy sugar.", "看護師は砂糖を買いに行った。"),
             [ word([go, come, 'go out', 'come over', return]),
               has([purpose, content, complement, circumstance],
                   [pos(verb), form:[infinitive, gerund, bare, participle], no([marker:_, no(marker:to)]),
                    no(aspect:perfect), no(particle_layer:structure), as(purpose), unset(aspect), mark(に),
                    set([position:last, comma:no]), maybe([kind:noun, unset(tense), as_pos(noun)])]),
               either([ends([行く, 来る, くる, 出かける, 戻る, 帰る]), [word(come), say(来る, kuru)],
                       say(行く, godan)])
             ]).
construction(purpose,
             example("She sold the tuba in order to buy a goat.",
                     "彼女はヤギを買うためにチューバを売った。"),
             [ case([purpose, circumstance]), form:infinitive, no(particle_layer:structure),
               either([[polarity:negative, mark(ように)], mark([ために, には, ように])])
             ]).
construction('earlier event',
             example("Having washed the goat, she slept.", "彼女はヤギを洗ってから眠った。"),
             [ case(circumstance), aspect:perfect, form:[participle, gerund], no(marker:_),
               unset(aspect), either([[polarity:negative, mark(ので)], mark(てから)])
             ]).
construction('event that follows',
             example("The ferry hit the pier, waking the baker.",
                     "フェリーは埠頭を打ち、パン屋を起こした。"),
             [ has(circumstance, [set_off:after]), pos(verb), no(mood:_), no(form:_),
               no(has(conjunct)), no(modality:_), no(polarity:_), tense:Tense,
               no(word([sit, stand, lie, walk, run, wait, come, go])),
               has(circumstance,
                   [ set_off:after, pos(verb), no(marker:_), no(voice:_), no(has(agent)),
                     no(aspect:perfect), no(word(use)), as(conjunct), unset([form, aspect]),
                     set(tense:Tense), mark(stem), each(conjunct, [unset(form), set(tense:Tense)])
                   ])
             ]).
construction('participial clause',
             example("Opening the box, the baker laughed.", "パン屋は箱を開けて笑った。"),
             [ case(circumstance), form:[participle, gerund], no(marker:_),
               no(particle_layer:structure), unset(aspect), mark([て, ながら, ので])
             ]).
construction('clause on a noun',
             example("She forgot the fact that the baker sold the goat.", "彼女はパン屋がヤギを売ったという事実を忘れた。"),
             [ case(content), head(pos([noun, pronoun])), clause, no(particle_layer:structure),
               either([ [ either([form:_, head(word([possibility, chance, risk, reason, way, time, case]))]),
                          as(relative), unset(particle)
                        ],
                        [as(relative), mark(という)]
                      ])
             ]).

conjunction(if,                    [たら, なら, ば, と]).
conjunction(when,                  [とき, 時, ときに, 時に, ときは, 時は, たら, と]).
conjunction(because,               [ので, から]).
conjunction(as,                    [ので, ように, とき, につれて, から]).
conjunction(while,                 [間に, 間, ながら, うちに]).
conjunction([although, though],    [が, けれど, けど, のに, けれども]).
conjunction('even though',         [のに, が, けど, ても]).
conjunction('even if',             [ても]).
conjunction(before,                [前に]).
conjunction(after,                 [後で, てから, あとで]).
conjunction([until, till],         [まで]).
conjunction('as soon as',          [とすぐに, たらすぐに]).
conjunction(['so that', so],       [ように]).
conjunction(['as if', 'as though', like], [かのように, ように]).
conjunction(without,               [ずに, ないで]).
conjunction('instead of',          [代わりに]).
conjunction(by,                    [ことで, て, ことによって]).
conjunction(['every time', 'any time'], [たびに]).
conjunction(['given that', given], [ことを考えると]).
conjunction('provided that',       [なら]).
conjunction(whenever,              [ときはいつも]).
conjunction(once,                  [たら, と]).
conjunction(['as long as', 'so long as', 'as far as'], [限り]).
conjunction(where,                 [ところに, ところで]).
conjunction(whether,               [かどうかにかかわらず]).
