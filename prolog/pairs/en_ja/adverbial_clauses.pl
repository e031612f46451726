:- module(en_ja_adverbial_clauses,
          [ construction/3              % ?Name, ?Example, ?Steps
          ]).
:- encoding(utf8).
:- use_module(library(lists), [member/2]).

/** <module> Conditions, times, causes and purposes

A conjunction's translation is learned. These rules keep it to those that Japanese can use for
that conjunction, and supply one where English has none.
*/

%!  construction(?Name, ?Example, ?Steps) is nondet.
%
%   Steps tie an adverbial clause to its head.

construction(conjunction,
             example("If the pond freezes, we will sell the boat.", "池が凍ったら私たちはボートを売る。"),
             [ marker:Conjunction, clause, no(case([content, agent, conjunct, main, relative])),
               no(particle_layer:structure), mark(Particles)
             ]) :-
    conjunction(Conjunction, Particles).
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
             [ case(circumstance), clause,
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
             [ marker:if, case(circumstance), tense:past, mark([たら, なら, ば]),
               add(connective, [say(もし, adverb), set(comma:no)])
             ]).
construction(since,
             example("Since the tuba is heavy, we will buy a flute.", "チューバが重いから私たちはフルートを買う。"),
             [ marker:since, clause,
               either([ [tense:past, head(either([aspect:_, isa(time_span)])), mark([てから, て以来])],
                        mark([ので, から])
                      ])
             ]).
construction(errand,
             example("The nurse went to buy sugar.", "看護師は砂糖を買いに行った。"),
             [ word([go, come, 'go out', 'come over', return]),
               has([purpose, content, complement, circumstance],
                   [pos(verb), form:[infinitive, gerund, bare, participle], no([marker:_, no(marker:to)]),
                    no(aspect:perfect), no(particle_layer:structure), as(purpose), unset(aspect), mark(に),
                    set(position:last), maybe([kind:noun, unset(tense), as_pos(noun)])]),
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
construction('participial clause',
             example("Opening the box, the baker laughed.", "パン屋は箱を開けて笑った。"),
             [ case(circumstance), form:[participle, gerund], no(marker:_),
               no(particle_layer:structure), unset(aspect), mark([て, ながら, ので])
             ]).
construction('clause on a noun',
             example("She forgot the fact that the baker sold the goat.", "彼女はパン屋がヤギを売ったという事実を忘れた。"),
             [ case(content), head(pos([noun, pronoun])), clause, no(particle_layer:structure),
               either([[form:_, as(relative), unset(particle)], [as(relative), mark(という)]])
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
conjunction(whenever,              [ときはいつも]).
conjunction(once,                  [たら, と]).
conjunction(['as long as', 'so long as', 'as far as'], [限り]).
conjunction(where,                 [ところに, ところで]).
conjunction(whether,               [かどうかにかかわらず]).
