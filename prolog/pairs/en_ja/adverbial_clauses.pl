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
             example("If it thaws, we will go", "雪が解けたら行く"),
             [ marker:Conjunction, clause, no(case([content, agent, conjunct, main, relative])),
               no(particle_layer:structure), mark(Particles)
             ]) :-
    conjunction(Conjunction, Particles).
construction(unless,
             example("unless you hurry", "急がなければ"),
             [marker:unless, clause, set(polarity:negative), mark([ば, 限り, と])]).
construction('even if',
             example("even if it rains", "雨が降っても"),
             [marker:[if, though], clause, drop(_, word(even)), mark(ても)]).
construction('no matter what',
             example("whatever she says", "彼女が何を言っても"),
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
             example("if I were a bird", "もし鳥だったら"),
             [ marker:if, case(circumstance), tense:past, mark([たら, なら, ば]),
               add(connective, [say(もし, adverb), set(comma:no)])
             ]).
% since I moved here: ここに引っ越してから; since it is late: 遅いので
construction(since,
             example("", ""),
             [ marker:since, clause,
               either([ [tense:past, head(either([aspect:_, isa(time_span)])), mark([てから, て以来])],
                        mark([ので, から])
                      ])
             ]).
construction(errand,
             example("I went to buy eggs", "卵を買いに行った"),
             [ word([go, come, 'go out', 'come over', return]),
               has([purpose, content, complement, circumstance],
                   [pos(verb), form:[infinitive, gerund, bare, participle], no([marker:_, no(marker:to)]),
                    no(aspect:perfect), no(particle_layer:structure), as(purpose), unset(aspect), mark(に),
                    set(position:last), maybe([kind:noun, unset(tense), as_pos(noun)])]),
               either([ends([行く, 来る, くる, 出かける, 戻る, 帰る]), [word(come), say(来る, kuru)],
                       say(行く, godan)])
             ]).
construction(purpose,
             example("She saved up to buy a kiln", "窯を買うために貯金した"),
             [ case([purpose, circumstance]), form:infinitive, no(particle_layer:structure),
               either([[polarity:negative, mark(ように)], mark([ために, には, ように])])
             ]).
construction('earlier event',
             example("Having locked up, she left", "鍵をかけてから出た"),
             [ case(circumstance), aspect:perfect, form:[participle, gerund], no(marker:_),
               unset(aspect), either([[polarity:negative, mark(ので)], mark(てから)])
             ]).
construction('participial clause',
             example("Humming, he swept the yard", "鼻歌を歌いながら庭を掃いた"),
             [ case(circumstance), form:[participle, gerund], no(marker:_),
               no(particle_layer:structure), unset(aspect), mark([て, ながら, ので])
             ]).
construction('clause on a noun',
             example("something to read", "読むもの"),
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
