:- module(en_ja_complements,
          [ construction/3              % ?Name, ?Example, ?Steps
          ]).
:- encoding(utf8).
:- use_module(library(lists), [member/2]).

/** <module> Clauses that complete a verb or an adjective

The dictionary learns the particle that a verb gives its clause. These rules are for the verbs
whose clause Japanese builds differently, and for keeping a learned particle possible.
*/

%!  construction(?Name, ?Example, ?Steps) is nondet.
%
%   Steps join a `content` clause to its head.

construction('question word of an inner verb',
             example("What kind of ladder do I need to get from the baker?", "私はパン屋からどんなはしごを得る必要がある？"),
             [ word([need, try, plan, decide, intend, hope]), has(content, [pos(verb), no(has(object))]),
               take(object, either([wh:yes, has(determiner, wh:yes)]), Asked),
               has(content, put(object, Asked, mark(を))),
               maybe([word(need), raise(content, []), set(modality:necessity)])
             ]).
construction('wanting someone to be',
             example("I want my niece to be happy.", "私は姪に幸せになってほしい。"),
             [ word([want, 'would like']), has(content, [form:infinitive, pos([adjective, noun]),
                                                          no(modality:_), set(inner_modality:change)])
             ]).
construction('wanting someone to',
             example("I want my uncle to repair the roof.", "私は叔父に屋根を修理してほしい。"),
             [ word([want, 'would like', like, need]), has(content, form:infinitive),
               Addressee, has(recipient), has(content, [mark(て), unset(modality)]),
               say(ほしい, i_adjective), unset(modality)
             ]) :-
    addressee(Addressee).
construction('telling someone to',
             example("The coach told the boy to run.", "コーチは少年に走るように言った。"),
             [ word(Verb), has(content, [form:infinitive, no(inside(wh:yes))]),
               either([voice:passive, [Addressee, has(recipient)]]),
               has(content, mark(ように)), say(Words, Kind)
             ]) :-
    directive(Verb, Words, Kind),
    addressee(Addressee).
construction('thing that helps',
             example("The ladder helps you repair the roof.", "はしごは屋根を修理するのに役立つ。"),
             [ word(help), no(voice:_), no(mood:_),
               either([ has(agent, either([[pos(noun), no(isa(animate))], word([this, it])])),
                        [gap:agent, head(no(isa(animate)))], fragment:description
                      ]),
               maybe([take([object, recipient], [], Doer), has(content, put(agent, Doer, mark(が)))]),
               has(content, [pos(verb), form:_, mark(のに), set(comma:no), maybe(drop(agent, word(you)))]),
               say(役立つ, godan)
             ]).
construction('seeing someone do',
             example("I saw the baker wash the goat.", "私はパン屋がヤギを洗うのを見た。"),
             [ word(Verb), no(layer:structure), has([content, complement], [pos(verb), form:_]),
               maybe([take([object, recipient], [], Doer),
                      has([content, complement], put(agent, Doer, mark(が)))]),
               has([content, complement], [pos(verb), as(content), mark(Particle)]),
               say(Words, Kind)
             ]) :-
    witnessing(Verb, Particle, Words, Kind).
construction('event that keeps someone from',
             example("The storm prevented us from washing the tent.", "私たちは嵐のためテントを洗えなかった。"),
             [ word([prevent, keep, stop]), tense:past, no(voice:_), no(polarity:_),
               has(_, [marker:from, clause]), has(agent, [pos(noun), no(isa(animate)), as(cause), mark(のため)]),
               has(object, [either([pos([pronoun, name]), isa(human)]), as(agent), mark(は)]),
               raise(_, [marker:from, clause]), set([modality:ability, polarity:negative])
             ]).
construction('keeping someone from',
             example("The fence prevents the goat from eating the melons.",
                     "塀はヤギがメロンを食べるのを防ぐ。"),
             [ word([prevent, stop, keep, block, bar, prohibit]), no(voice:_),
               has(_, [marker:from, clause]), take(object, [], Doer),
               has(_, [marker:from, clause, put(agent, Doer, mark(が)), as(content), mark(のを)]),
               either([[word([bar, prohibit]), say(禁止する, suru)], say(防ぐ, godan)])
             ]).
construction('what is expected',
             example("The mayor is expected to sell the barn.",
                     "市長は納屋を売ると予想されている。"),
             [ word(Verb), voice:passive, has(content, [form:infinitive, mark(と)]),
               say(Word, Kind), maybe([tense:present, no(aspect:_), set(aspect:progressive)])
             ]) :-
    member(Verb-Word-Kind, [expect-予想する-suru, [believe, think]-考える-ichidan, say-言う-godan,
                            [report, allege]-報じる-ichidan, estimate-推定する-suru,
                            [consider, deem]-見なす-godan, understand-見る-ichidan]).
construction('what is arranged',
             example("The ferry is scheduled to arrive at noon.", "フェリーは正午に着く予定だ。"),
             [ word([schedule, set, due, slate]), either([voice:passive, pos(adjective)]), clause,
               no(modality:_), no(polarity:_), no(field(software)), each(object, Subject),
               raise([content, purpose], [pos(verb), form:infinitive]), set(modality:plan)
             ]) :-
    subject(Subject).
construction(worth,
             example("The barn is worth repairing.", "納屋は修理する価値がある。"),
             [ word(worth), clause, has(_, [form:gerund, as(content), mark(価値が)]),
               as_pos(verb), say(ある, godan)
             ]).
construction('being sure to',
             example("Be sure to wash the tent.", "必ずテントを洗ってください。"),
             [ word(sure), mood:[imperative, request], no(polarity:_),
               raise(content, [form:infinitive, each(conjunct, [unset(form), set(mood:request)])]),
               set(mood:request), add(manner, say(必ず, adverb))
             ]).
construction('what is required',
             example("The law requires the baker to wash the oven.", "法律はパン屋にオーブンを洗うことを求める。"),
             [ word([require, oblige]), has(content, [pos(verb), form:infinitive]),
               either([ [ voice:passive, has(object, [either([isa(human), pos([pronoun, name])]), Subject]),
                          raise(content, []), set(modality:necessity) ],
                        [ voice:passive, has(object, Subject), has(content, [as(purpose), mark(には)]),
                          say(必要, na_adjective), unset([voice, sets]) ],
                        [ Addressee, has(recipient), has(content, mark(ことを)),
                          say(求める, ichidan), unset(cases) ]
                      ])
             ]) :-
    addressee(Addressee),
    subject(Subject).
construction('what is arranged',
             example("The mayor is to sell the barn.", "市長は納屋を売る予定だ。"),
             [ word(be), has(agent, either([pos(name), isa(human)])), no(modality:_), no(mood:_),
               no(polarity:_), no(existential:_),
               raise(content, [pos(verb), form:infinitive, no(inside(wh:yes))]), set(modality:plan)
             ]).
construction('that is why',
             example("That is why I sold the goat.", "だから、私はヤギを売った。"),
             [ word(be), has([content, circumstance], has(_, word(why))), no(mood:_),
               no(polarity:_), tense:present, drop(agent, word([that, this])), unset(tense),
               raise([content, circumstance], drop(_, word(why))),
               add(connective, say(だから, adverb)), each(agent, mark(は))
             ]).
construction('verb of modality',
             example("The goat seems to be sleeping.", "ヤギは眠っているようだ。"),
             [ word(Verb), no(has([object, recipient])), no(voice:passive),
               maybe(drop(agent, [word(it), head(has(content, no(form:_)))])),
               raise(content, [clause, Form, no(inside(wh:yes)), no([has(agent), form:_])]),
               either([[modality:_, set(inner_modality:Modality)], set(modality:Modality)])
             ]) :-
    modal(Verb, Form, Modality).
construction('negated verb of manner',
             example("Do not fail to wash the tent.", "必ずテントを洗いなさい。"),
             [ word(Verb), polarity:negative, raise(content, form:infinitive), unset(polarity),
               add(manner, say(Adverb, adverb))
             ]) :-
    negated_adverbial(Verb, Adverb).
construction('change to a state',
             example("The goat got thirsty.", "ヤギはのどが渇いた。"),
             [ word([become, get, grow, go, turn]), no(covers:_), no(has(object)),
               raise(complement, [pos(adjective), kind:[godan, ichidan, suru, kuru], unset([sets, degree])]),
               as_pos(verb)
             ]).
construction('verb of manner',
             example("I managed to carry the tuba.", "私はチューバをなんとか運んだ。"),
             [ word(Verb), maybe(drop(agent, [word(it), head(has(content, no(form:_)))])),
               raise(content, clause), add(manner, say(Adverb, adverb))
             ]) :-
    adverbial(Verb, Adverb).
construction(trying,
             example("Try washing the tent.", "テントを洗ってみなさい。"),
             [ word(try), either([mood:[imperative, request, volitional], has(content, form:gerund)]),
               raise(content, [pos(verb), no(polarity:negative)]), set(aspect:attemptive)
             ]).
construction('verb with its own link',
             example("The goat began to run.", "ヤギは走り始めた。"),
             [ word(Verb), no(has([object, recipient])), no(voice:passive),
               has(content, [clause, Form, no(inside(wh:yes)), mark(Particle), maybe(Change)]),
               say(Word, Kind)
             ]) :-
    linked(Verb, Form, Particle, Word, Kind),
    (   Particle == stem
    ->  Change = unset(aspect)
    ;   Change = [form:gerund, head(word([remember, forget, regret])), set(tense:past)]
    ).
construction('coming to',
             example("The mayor came to trust the baker.", "市長はパン屋を信頼するようになった。"),
             [ word(come), no(has([goal, place])),
               has(purpose, [either([voice:passive, word([know, like, love, believe, understand,
                                                          realize, think, hate, feel, trust])]),
                             as(content), mark(ように)]),
               say(なる, godan)
             ]).
construction('thinking of doing',
             example("The baker is thinking of selling the goat.", "パン屋はヤギを売ろうと思っている。"),
             [ word([think, plan]), no(polarity:_), has(oblique, [marker:[of, about, on], form:gerund, no(has(agent))]),
               either([ [word(plan), no(modality:_), raise(oblique, form:gerund), unset(aspect), set(modality:plan)],
                        [ aspect:progressive, has(oblique, [form:gerund, as(content), mark(ようと)]),
                          say([考える, 思う], ichidan)
                        ]
                      ])
             ]).
construction('modest opinion',
             example("I would say the goat is old.", "ヤギが古いと思う。"),
             [ word(say), tentative:yes, no(mood:_), has(agent, word('I')), has(content, mark(と)),
               unset(modality), say(思う, godan), drop(agent, [])
             ]).
construction('that is how',
             example("That is how I repaired the roof.", "私は屋根をそうやって修理したのだ。"),
             [ word(be), has(content, has(manner, word(how))), no(mood:_), no(polarity:_), tense:present,
               drop(agent, word([that, this])), unset(tense),
               raise(content, [no(form:_), has(manner, [word(how), unset(wh), say(そうやって, adverb)])]),
               maybe([no(modality:_), set(modality:explanation)]), each(agent, mark(は))
             ]).
construction('remembering to',
             example("I must remember to wash the tent.", "私はテントを忘れずに洗わなければならない。"),
             [ word(remember), no(polarity:_), no(has(object)),
               raise(content, [form:infinitive, no(inside(wh:yes))]), add(manner, say(忘れずに, adverb))
             ]).
construction('cannot wait',
             example("I cannot wait to see the goat.", "私はヤギを見るのが待ちきれない。"),
             [ word(wait), modality:ability, polarity:negative,
               has([purpose, content], [form:infinitive, as(content), mark(のが)]), say(待ちきる, godan)
             ]).
construction('cannot believe',
             example("I cannot believe that you sold the goat.", "あなたがヤギを売ったなんて信じられない。"),
             [ word(believe), modality:ability, polarity:negative,
               has(content, [clause, no(inside(wh:yes)), mark(なんて)]), say(信じる, ichidan)
             ]).
construction('not thinking so',
             example("I do not think the pond will freeze.", "池が凍るとは思わない。"),
             [ word(think), polarity:negative, no(mood:_), target:思う,
               has(content, [clause, no(form:_), no(inside(wh:yes)), mark(とは)])
             ]).
construction('being sure that',
             example("I am sure the goat is hungry.", "きっとヤギが空腹だと思う。"),
             [ word(sure), tense:present, no(polarity:_), no(mood:_), has(agent, word('I')),
               has(content, [no(form:_), no(inside(wh:yes)), mark(と), add(manner, say(きっと, adverb))]),
               as_pos(verb), say(思う, godan), drop(agent, [])
             ]).
construction('finding out',
             example("I will see if the goat is hungry.", "私はヤギが空腹かどうか確認する。"),
             [ word(see), has(content, either([marker:[if, whether], inside(wh:yes)])),
               either([has(content, marker:[if, whether]), form:infinitive, modality:desire]),
               no(field(software)), say(確認する, suru), unset(sets)
             ]).
construction('cannot help',
             example("I cannot help laughing.", "私は笑わずにはいられない。"),
             [ word(help), modality:ability, polarity:negative, no(has(object)),
               has(content, [pos(verb), mark(ずには), set(position:last)]), say(いる, ichidan)
             ]).
construction('offer of a thing',
             example("Would you like a scone?", "スコーンはいかがですか。"),
             [ word('would like'), mood:question, no(has(content)), no(inside(wh:yes)),
               has(object, [as(topic), mark(は)]), drop(agent, word(you)), say(いかが, noun),
               set(politeness:polite)
             ]).
construction(regret,
             example("I wish I had bought the lamp.", "ランプを買えばよかったのに。"),
             [ word(wish), has(agent, word(['I', we])), tense:present,
               has(content, [aspect:perfect, unset([aspect, modality]), set([tense:present, comma:no]),
                             mark(ば), maybe(drop(agent, [word('I'), no(has(_))]))]),
               drop(agent, []), say(いい, i_adjective), set([tense:past, ending:のに])
             ]).
construction(hoping,
             example("I hope the melon is sweet.", "メロンが甘いといいな。"),
             [ word(Verb), no(has(agent, no(word(['I', we])))), tense:present, no(polarity:_), no(form:_),
               has(content, [clause, no(form:_), mark(Particle), unset(aspect), set(tense:present),
                             maybe([modality:conjecture, unset(modality)]), set(comma:no)]),
               maybe(drop(agent, [])), say(いい, i_adjective), set(ending:Ending)
             ]) :-
    hoping(Verb, Particle, Ending).
construction(wondering,
             example("I wonder who bought the tuba.", "誰がチューバを買ったかな。"),
             [ word(wonder), tense:present, main, no(aspect:_), drop(agent, word('I')),
               raise(content, [clause, self(frame(_, _, _, _, _)), tense:Tense]),
               unset(mood), set([tense:Tense, ending:かな, ending_form:bare])
             ]).
construction('hearing someone',
             example("I could not hear the coach.", "私はコーチの声が聞こえなかった。"),
             [ word(hear), no(has(content)), no(has(complement)), ends([聞く, 聞こえる]),
               has(object, [isa(human), no(clause), spoken, wrap(owner, mark(の)), as_pos(noun), say(声, noun)])
             ]).
construction('not being sure',
             example("I am not sure whether the melon is sweet.",
                     "私はメロンが甘いかどうか分からない。"),
             [ word([sure, certain]), polarity:negative, clause, no(case(attribute)),
               as_pos(verb), say(分かる, godan)
             ]).
construction('cause of a feeling',
             example("I am glad that the ferry arrived.", "私はフェリーが着いてうれしい。"),
             [ word([glad, happy, sorry, surprised, surprise, pleased, please, sad, delighted,
                     disappointed, shocked, amazed, astonished,
                     relieved, lucky, nice, excited, honored]),
               has([content, purpose, cause], [clause, as(cause), mark(て), set(comma:no)])
             ]).
construction('easy or hard to',
             example("This ladder is easy to carry.", "このはしごは運びやすい。"),
             [ word(Adjective), no(has(agent, clause)), no(has(manner, word([too, enough]))),
               has(agent), has([content, purpose], [form:infinitive, no(has(object)), mark(stem),
                                                    as(content)]),
               say(Word, i_adjective)
             ]) :-
    ease(Adjective, Word).
construction('quoted thought',
             example("I think that the melon is sweet.", "メロンは甘いと思う。"),
             [ has(content, [clause, no(form:_), no(marker:[if, whether]), no(inside(wh:yes)),
                             no(wh:yes), no(particle_layer:structure), mark([と])]),
               ends([思う, 言う, いう, 考える, 信じる, 感じる, 聞く, 答える, 主張する, 約束する, 確信する])
             ]).
construction('known fact',
             example("I know that the baker sold the mule.",
                     "私はパン屋がラバを売ったことを知っている。"),
             [ has(content, [clause, no(form:_), no(marker:[if, whether]), no(inside(wh:yes)),
                             no(wh:yes), no(particle_layer:structure), mark(Particles)]),
               ends(Verbs)
             ]) :-
    factive(Verbs, Particles).
construction('aim taken for a complement',
             example("The ladder was designed to repair the roof.", "はしごは屋根を修理するために設計された。"),
             [ word([ hire, create, upload, download, send, add, update, change, build, open, select,
                      configure, define, set, 'set up', install, run, deploy, design, launch, sign,
                      join, move, take, raise, cut, customize, modify, write, provide, use, work
                    ]),
               either([has(object), voice:passive]),
               has(content, [pos(verb), form:infinitive, no(inside(wh:yes)), no(has(agent)),
                             no(particle_layer:structure), as(purpose)])
             ]).

% The parser may put "him" of "ask him to go" under either verb.
addressee(either([ has([recipient, object], [as(recipient), mark(に)]),
                   [has(content, take(agent, [], Doer)), put(recipient, Doer, mark(に))],
                   []
                 ])).

subject([as(agent), unset([particle, particle_layer])]).

directive(tell,                言う,     godan).
directive([ask, beg, request], 頼む,     godan).
directive([advise, urge],      [勧める, 忠告する, 助言する], ichidan).
directive([order, command],    [命じる, 命令する], ichidan).
directive(warn,                [警告する, 注意する], suru).
directive(persuade,            説得する, suru).
directive(remind,              念を押す, godan).
directive(encourage,           励ます,   godan).
directive([prompt, press], 促す, godan).
directive(instruct,            指示する, suru).

witnessing([see, watch], のを, 見る,     ichidan).
witnessing(hear,         のを, 聞く,     godan).
witnessing(feel,         のを, 感じる,   ichidan).
witnessing(help,         のを, 手伝う,   godan).
witnessing([notice],     のに, 気づく,   godan).
witnessing([allow, permit], のを, 許す,  godan).

modal([want, 'would like', wish, hope, long], form:infinitive, desire).
modal('feel like',      [],              desire).
modal([seem, appear],   [],              appearance).
modal([look, sound],    marker:[like, 'as if', 'as though'], appearance).
modal(need,             form:infinitive, necessity).
modal([intend, mean],   form:infinitive, intention).
modal(plan,             form:infinitive, plan).
modal(able,             form:infinitive, ability).
modal([sure, certain, bound], form:infinitive, certainty).
modal(get,              [form:infinitive, no(word([know, like, understand, be, work, sleep]))], ability).
modal(likely,           [],              conjecture).

adverbial(manage, なんとか).
adverbial(happen, たまたま).
adverbial(dare,   あえて).

negated_adverbial(fail,     必ず).
negated_adverbial(hesitate, 遠慮なく).

linked([begin, start],   form:_,          stem,   始める,   ichidan).
linked([keep, continue, 'go on', 'keep on'], form:_, stem, 続ける, ichidan).
linked(finish,           form:_,          stem,   終える,   ichidan).
linked([stop, quit, 'give up'], form:gerund, のを, やめる,  ichidan).
linked([try, attempt],   polarity:negative, ように, する,   suru).
linked([try, attempt],   no(polarity:_),  ようと, する,     suru).
linked(decide,           form:infinitive, ことに, [する, 決める], suru).
linked([come, get, grow], form:infinitive, ように, なる,   godan).
linked([like, love],     form:_,          のが,   [好き, 大好き], na_adjective).
linked([hate, dislike],  form:_,          のが,   [嫌い, 大嫌い], na_adjective).
linked(consider,         form:gerund,     ことを, 検討する, suru).
linked(forget,           form:_,          のを,   忘れる,   ichidan).
linked(enjoy,            form:gerund,     のを,   楽しむ,   godan).
linked(remember,         form:gerund,     のを,   覚えている, ichidan).
linked(promise,          [],              と,     約束する, suru).
linked(pretend,          [],              ふりを, する,     suru).
linked([tend, apt],      form:infinitive, 傾向が, ある,     godan).
linked(ready,            form:infinitive, 準備が, できている, ichidan).
linked(fail,             form:infinitive, ことが, できない, i_adjective).
linked([refuse, decline], form:infinitive, ことを, [拒否する, 拒む, 断る], suru).
linked(agree,            form:infinitive, ことに, [同意する, 合意する], suru).
linked([vow, pledge],    form:infinitive, と,     誓う,     godan).
linked(prepare,          form:infinitive, 準備を, する,     suru).
linked(struggle,         form:infinitive, のに,   苦労する, suru).
linked(aim,              form:infinitive, ことを, 目指す,   godan).
linked([seek, look],     form:infinitive, ようと, する,     suru).
linked(choose,           form:infinitive, ことを, [選択する, 選ぶ], suru).
linked(afford,           form:infinitive, 余裕が, ある,     godan).

hoping(hope, と, な).
hoping(wish, ば, のに).

ease(easy, やすい).
ease([hard, difficult], にくい).

factive([知る, 忘れる, 覚える, 認める, 思い出す, 願う, 望む], [ことを, のを, のは, ことは]).
factive([気づく, 気付く, 気がつく], [ことに, のに]).
factive([分かる, わかる], [ことが, と, のが, のは]).
