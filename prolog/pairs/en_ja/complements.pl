:- module(en_ja_complements,
          [ construction/3              % ?Name, ?Example, ?Steps
          ]).
:- encoding(utf8).

/** <module> Clauses that complete a verb or an adjective

The dictionary learns the particle that a verb gives its clause. These rules are for the verbs
whose clause Japanese builds differently, and for keeping a learned particle possible.
*/

%!  construction(?Name, ?Example, ?Steps) is nondet.
%
%   Steps join a `content` clause to its head.

construction('wanting someone to',
             example("I want you to stay", "あなたにいてほしい"),
             [ word([want, 'would like', like, need]), has(content, form:infinitive),
               Addressee, has(recipient), has(content, [mark(て), unset(modality)]),
               say(ほしい, i_adjective), unset(modality)
             ]) :-
    addressee(Addressee).
construction('telling someone to',
             example("She told me to hurry", "私に急ぐように言った"),
             [ word(Verb), has(content, [form:infinitive, no(inside(wh:yes))]),
               either([voice:passive, [Addressee, has(recipient)]]),
               has(content, mark(ように)), say(Words, Kind)
             ]) :-
    directive(Verb, Words, Kind),
    addressee(Addressee).
construction('seeing someone do',
             example("I saw him leave", "彼が出るのを見た"),
             [ word(Verb), has([content, complement], [pos(verb), form:_]),
               maybe([take([object, recipient], [], Doer),
                      has([content, complement], put(agent, Doer, mark(が)))]),
               has([content, complement], [pos(verb), as(content), mark(Particle)]),
               say(Words, Kind)
             ]) :-
    witnessing(Verb, Particle, Words, Kind).
construction('verb of modality',
             example("He seems to be asleep", "眠っているようだ"),
             [ word(Verb), no(has([object, recipient])), no(voice:passive),
               maybe(drop(agent, [word(it), head(has(content, no(form:_)))])),
               raise(content, [clause, Form, no(inside(wh:yes)), no([has(agent), form:_])]),
               either([[modality:_, set(inner_modality:Modality)], set(modality:Modality)])
             ]) :-
    modal(Verb, Form, Modality).
construction(Name,
             example("Do not fail to write", "必ず書いて"),
             [ word(Verb), polarity:negative, raise(content, form:infinitive), unset(polarity),
               add(manner, say(Adverb, adverb))
             ]) :-
    negated_adverbial(Name, Verb, Adverb).
construction('change to a state',
             example("He grew nervous", "緊張した"),
             [ word([become, get, grow, go, turn]), no(covers:_), no(has(object)),
               raise(complement, [pos(adjective), kind:[godan, ichidan, suru, kuru], unset([sets, degree])]),
               as_pos(verb)
             ]).
construction('verb of manner',
             example("I managed to open it", "なんとか開けた"),
             [ word(Verb), maybe(drop(agent, [word(it), head(has(content, no(form:_)))])),
               raise(content, clause), add(manner, say(Adverb, adverb))
             ]) :-
    adverbial(Verb, Adverb).
construction(trying,
             example("Try to smile", "笑ってみて"),
             [ word(try), either([mood:[imperative, request, volitional], has(content, form:gerund)]),
               raise(content, [pos(verb), no(polarity:negative)]), set(aspect:attemptive)
             ]).
construction('verb with its own link',
             example("The baby began to cry", "赤ちゃんが泣き始めた"),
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
             example("She came to trust him", "彼を信頼するようになった"),
             [ word(come), no(has([goal, place])),
               has(purpose, [either([voice:passive, word([know, like, love, believe, understand,
                                                          realize, think, hate, feel, trust])]),
                             as(content), mark(ように)]),
               say(なる, godan)
             ]).
construction('cannot help',
             example("I cannot help smiling", "ほほえまずにはいられない"),
             [ word(help), modality:ability, polarity:negative, no(has(object)),
               has(content, [pos(verb), mark(ずには), set(position:last)]), say(いる, ichidan)
             ]).
construction('offer of a thing',
             example("Would you like a scone?", "スコーンはいかがですか"),
             [ word('would like'), mood:question, no(has(content)), no(inside(wh:yes)),
               has(object, [as(topic), mark(は)]), drop(agent, word(you)), say(いかが, noun),
               set(politeness:polite)
             ]).
construction(regret,
             example("I wish I had asked", "聞けばよかったのに"),
             [ word(wish), has(agent, word(['I', we])), tense:present,
               has(content, [aspect:perfect, unset([aspect, modality]), set([tense:present, comma:no]),
                             mark(ば)]),
               drop(agent, []), say(いい, i_adjective), set([tense:past, ending:のに])
             ]).
construction(hoping,
             example("I hope it clears up", "晴れるといいな"),
             [ word(Verb), has(agent, word(['I', we])), tense:present, no(polarity:_),
               has(content, [clause, no(form:_), mark(Particle), unset(aspect), set(tense:present),
                             maybe([modality:conjecture, unset(modality)]), set(comma:no)]),
               drop(agent, []), say(いい, i_adjective), set(ending:Ending)
             ]) :-
    hoping(Verb, Particle, Ending).
construction(wondering,
             example("I wonder who it is", "誰かな"),
             [ word(wonder), tense:present, main, no(aspect:_), drop(agent, word('I')),
               raise(content, [clause, self(frame(_, _, _, _, _)), tense:Tense]),
               unset(mood), set([tense:Tense, ending:かな, ending_form:bare])
             ]).
construction('hearing someone',
             example("I could not hear her", "彼女の声が聞こえなかった"),
             [ word(hear), no(has(content)), no(has(complement)), ends([聞く, 聞こえる]),
               has(object, [isa(human), no(clause), spoken, wrap(owner, mark(の)), as_pos(noun), say(声, noun)])
             ]).
construction('not being sure',
             example("I am not sure whether it fits", "合うかどうか分からない"),
             [ word([sure, certain]), polarity:negative, clause, no(case(attribute)),
               as_pos(verb), say(分かる, godan)
             ]).
construction('cause of a feeling',
             example("I am glad you came", "来てくれてうれしい"),
             [ word([glad, happy, sorry, surprised, surprise, pleased, please, sad, delighted,
                     disappointed, shocked, relieved, lucky, nice, excited, honored]),
               has([content, purpose, cause], [clause, as(cause), mark(て), set(comma:no)])
             ]).
construction('easy or hard to',
             example("This pen is easy to hold", "このペンは持ちやすい"),
             [ word(Adjective), no(has(agent, clause)), no(has(manner, word([too, enough]))),
               has(agent), has([content, purpose], [form:infinitive, no(has(object)), mark(stem),
                                                    as(content)]),
               say(Word, i_adjective)
             ]) :-
    ease(Adjective, Word).
construction('quoted thought',
             example("I think it is ripe", "熟していると思う"),
             [ has(content, [clause, no(form:_), no(marker:[if, whether]), no(inside(wh:yes)),
                             no(wh:yes), no(particle_layer:structure), mark([と])]),
               ends([思う, 言う, いう, 考える, 信じる, 感じる, 聞く, 答える, 主張する, 約束する, 確信する])
             ]).
construction('known fact',
             example("I know that it is ripe", "熟していることを知っている"),
             [ has(content, [clause, no(form:_), no(marker:[if, whether]), no(inside(wh:yes)),
                             no(wh:yes), no(particle_layer:structure), mark(Particles)]),
               ends(Verbs)
             ]) :-
    factive(Verbs, Particles).

% The parser may put "him" of "ask him to go" under either verb.
addressee(either([ has([recipient, object], [as(recipient), mark(に)]),
                   [has(content, take(agent, [], Doer)), put(recipient, Doer, mark(に))],
                   []
                 ])).

directive(tell,                言う,     godan).
directive([ask, beg, request], 頼む,     godan).
directive([advise, urge],      [勧める, 忠告する, 助言する], ichidan).
directive([order, command],    [命じる, 命令する], ichidan).
directive(warn,                [警告する, 注意する], suru).
directive(persuade,            説得する, suru).
directive(remind,              念を押す, godan).
directive(encourage,           励ます,   godan).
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
modal(likely,           [],              conjecture).

adverbial(manage, なんとか).
adverbial(happen, たまたま).
adverbial(dare,   あえて).

negated_adverbial('without fail',       fail,     必ず).
negated_adverbial('without hesitation', hesitate, 遠慮なく).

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
linked(forget,           form:_,          のを,   忘れる,   ichidan).
linked(remember,         form:gerund,     のを,   覚えている, ichidan).
linked(promise,          [],              と,     約束する, suru).
linked(pretend,          [],              ふりを, する,     suru).
linked([tend, apt],      form:infinitive, 傾向が, ある,     godan).
linked(ready,            form:infinitive, 準備が, できている, ichidan).
linked(fail,             form:infinitive, ことが, できない, i_adjective).
linked(afford,           form:infinitive, 余裕が, ある,     godan).

hoping(hope, と, な).
hoping(wish, ば, のに).

ease(easy, やすい).
ease([hard, difficult], にくい).

factive([知る, 忘れる, 覚える, 認める, 思い出す, 願う, 望む], [ことを, のを, のは, ことは]).
factive([気づく, 気付く, 気がつく], [ことに, のに]).
factive([分かる, わかる], [ことが, と, のが, のは]).
