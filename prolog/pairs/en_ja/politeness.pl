:- module(en_ja_politeness,
          [ agreement/3                 % ?Name, ?Example, ?Steps
          ]).
:- encoding(utf8).
:- use_module(lengths, [spoken/1]).

/** <module> Talking to a colleague or a customer

These rules change only the polite style, in which their examples are translated too.
*/

%!  agreement(?Name, ?Example, ?Steps) is nondet.
%
%   Steps leave out the people who are talking, and show respect instead.

agreement('speaker or listener as a subject',
          example("We sold the barn, but we will buy a boat.", "納屋を売りましたが、ボートを買います。"),
          [ word(['I', we, you]), case(agent), Unstressed,
            no(head([main, has(conjunct, [no(marker:(;)), Other])])),
            no(head([case(conjunct), no(marker:(;)), head(Other)])),
            no(head([case(content), particle:と, no(head(has(agent, word(['I', we, you]))))])),
            politely(set(target:''))
          ]) :-
    unstressed(Unstressed),
    Other = has(agent, either([word([he, she]), pos(name), [pos(noun), isa(human)]])).
agreement('those already spoken of',
          example("They are very heavy.", "とても重いです。"),
          [word(they), case([agent, object]), Unstressed, politely(set(target:''))]) :-
    unstressed(Unstressed).
agreement('what is plainly one\'s own',
          example("Our barn is old.", "納屋は古いです。"),
          [ word(['I', we, you]), case(owner), Unstressed,
            head([pos(noun), no(clause), no(word([side, own]))]), no([word(you), head(isa(human))]),
            politely(set(target:''))
          ]) :-
    unstressed(Unstressed).
agreement('the hearer\'s things',
          example("I received your letter.", "お手紙を受信しました。"),
          [ has(owner, [word(you)]), pos(noun), no(field(software)), no(has(compound)), no(prefix:_),
            no(layer:own), target:Nouns, politely(set(prefix:Prefix)),
            has(owner, politely(set(target:'')))
          ]) :-
    honorific(Prefix, Nouns).
agreement('the hearer',
          example("Please send the goat to everyone.", "ヤギを皆さんに送ってください。"),
          [ word([you, everyone, everybody, guy]), no(layer:own),
            either([ [word(you), focus:も, case(main), politely(set(target:そちら))],
                     [word(you), target:[君, お前, きみ], no(polite_edits:_), politely(set(target:あなた))],
                     [word(guy), case(vocative), say(みんな, noun), politely(set(target:皆さん))],
                     [target:みんな, either([case([vocative, goal, recipient]), head(mood:_)]),
                      politely(set(target:皆さん))]
                   ])
          ]).
agreement('calling someone by name',
          example("The barn is old, Ann.", "アンさん、納屋は古いです。"),
          [ pos(name), no(suffix:_), no(title:_), no(field(software)), no(entity:[place, organisation]),
            either([case(vocative), [case(manner), head(pos(interjection))], mood:confirmation]),
            politely(set(suffix:さん))
          ]).
agreement('saying who this is',
          example("This is Ann.", "こちらはアンです。"),
          [ has(agent, [word(this)]), pos(name), no(field(software)), no(entity:place),
            has(agent, politely(set(target:こちら)))
          ]).
agreement('what will be so',
          example("The ferry will arrive tomorrow.", "フェリーは明日着きます。"),
          [ modality:conjecture, either([tense:future, tentative:yes]), no(inner_tense:_),
            no(mood:_), no(has(_, word([probably, perhaps, maybe, surely]))),
            no(has(circumstance, tense:past)), politely(unset(modality))
          ]).
agreement('wish that leads to a request',
          example("I would like to sell the barn.", "納屋を売りたいのですが。"),
          [ modality:desire, main, no(mood:_), no(polarity:_), no(inner_modality:_), no(marker:_),
            no(has(conjunct)), no(quote:_), has(agent, word(['I', we])), Spoken,
            either([ [tentative:yes, politely([set(modality:explanation), set(marker:が)])],
                     [ tense:past, word([ask, discuss, know, see, check, talk, tell, confirm]),
                       politely(set(modality:account))
                     ]
                   ]),
            politely(set(inner_modality:desire))
          ]) :-
    spoken(Spoken).
agreement('giving or asking for an account',
          example("Why did you sell the barn?", "なぜ納屋を売ったんですか？"),
          [ has(_, [word([actually, why])]), main, clause, no(modality:_), no(has(conjunct)), no(marker:_),
            no(field(software)), no(quote:_), no(stop:none),
            either([[has(_, word(why)), mood:question], [has(connective, word(actually)), no(mood:_)]]),
            politely(set(modality:account))
          ]).
agreement('receiving from the hearer',
          example("Can I have the ladder?", "はしごをいただけますか？"),
          [target:もらう, mood:question, has(agent, word(['I', we])), politely(set(target:いただく))]).
agreement('favour from the hearer',
          example("It would be great if you could wash the tent.", "テントを洗っていただけると助かります。"),
          [ benefit:received, modality:ability, either([particle:と, mood:question]),
            politely(set(benefit:humbly_received))
          ]).
agreement('advice to a colleague',
          example("We should sell the barn.", "納屋を売った方がいいです。"),
          [ modality:advice, tense:present, pos(verb), no(voice:_), no(field(software)),
            no(case(relative)), kind:[godan, ichidan, suru, kuru], no(word([be, have])),
            has(agent, word(['I', we, you])), politely(set(modality:preference)),
            each(conjunct, [modality:advice, politely(set(modality:preference))])
          ]).
agreement('asking for a thing to be done',
          example("Can you sell the barn?", "納屋を売っていただけますか？"),
          [ modality:ability, mood:question, pos(verb), no(polarity:_), has(agent, word(you)),
            no(inside(wh:yes)), kind:[godan, ichidan, suru, kuru], has(_, no(case(agent))),
            no(word([speak, play, swim, drive, see, hear, understand, believe, imagine, remember, eat])),
            politely([unset(modality), set(mood:polite_request)]),
            each(object, [particle:が, politely(set(marker:を))])
          ]).
agreement('inviting the hearer to ask',
          example("You can ask the baker.", "パン屋に尋ねてください。"),
          [ word([ask, consult, call, contact, email, tell]), modality:ability, main, no(mood:_),
            no(polarity:_), no(field(software)), no(has(content)), has(agent, word(you)),
            politely([unset(modality), set(mood:request)])
          ]).
agreement('act for the hearer',
          example("I will send you the ladder.", "はしごをお送りします。"),
          [ has(agent, [word(['I', we])]), target:Plain, no(voice:_), no(mood:question), no(layer:own),
            no(field(software)), no(polarity:_),
            either([ has([recipient, goal, object, companion], [word(you), politely(set(target:''))]),
                     [ either([tense:future, modality:desire, mood:offer]),
                       no(has([recipient, goal, companion])), no(has(object, isa(human))),
                       no(has([object, oblique], either([particle:[に, と], clause])))
                     ]
                   ]),
            politely([set(target:Humble), set(kind:Kind)])
          ]) :-
    humble(Plain, Humble, Kind).
agreement('duty in talk',
          example("We must sell the barn.", "納屋を売らないといけません。"),
          [ modality:obligation, no(polarity:_), no(inner_polarity:_), no(field(software)),
            has(agent, word(['I', we])), Duty, each(conjunct, [modality:obligation, Duty])
          ]) :-
    Duty = politely(set(modality:duty)).
agreement('telling the hearer something new',
          example("You do not have to wash the goat.", "ヤギを洗う必要はありませんよ。"),
          [ modality:[ability, needlessness, permission, advice, recourse, option], Ends, no(mood:_),
            no(word([ask, consult, call, contact, email, tell])), no(voice:_), no(sentence_longer(8)),
            has(agent, word(you)), politely(set(ending:よ))
          ]) :-
    ends_a_turn(Ends).
agreement('making sure of a fact',
          example("You sold the goat, didn't you?", "ヤギを売りましたよね。"),
          [mood:confirmation, Ends, no(pos(name)), politely([unset(mood), set(ending:よね)])]) :-
    ends_a_turn(Ends).
agreement('question in talk',
          example("Did the baker sell the goat?", "パン屋はヤギを売りましたか？"),
          [ case(main), Spoken, no(stop:_), no(quote:_),
            either([ [mood:Asking, no(has(conjunct))],
                     has(conjunct, [mood:Asking, no(has(conjunct))])
                   ]),
            politely(set(stop:question))
          ]) :-
    spoken(Spoken),
    Asking = [question, polite_request, offer, invitation].
agreement('sharing a feeling',
          example("That is expensive.", "それは高いですね。"),
          [ pos(adjective), case(main), tense:present, no(mood:_), no(modality:_), no(marker:_),
            no(has(conjunct)), no(stop:none), no(quote:_), Spoken,
            either([has(agent, word(that)), has([interjection, vocative], word([oh, wow, ah]))]),
            politely(set(mood:confirmation))
          ]) :-
    spoken(Spoken).
agreement('particle that ends a sentence',
          example("I hope the melon is sweet.", "メロンが甘いといいですね。"),
          [ ending:[な, のに, かな],
            either([ [ending:かな, politely([unset(ending), unset(ending_form), set(mood:question)]),
                      maybe([no(modality:_), politely(set(modality:conjecture))])],
                     politely(set(ending:ね))
                   ])
          ]).
agreement('word too familiar or too stiff',
          example("Hey, the barn is old.", "あの、納屋は古いです。"),
          [word([hey, hi, but]), no(layer:own), target:Familiar, Spoken, politely(set(target:Polite))]) :-
    spoken(Spoken),
    familiar(Familiar, Polite).

ends_a_turn([ case(main), no(field(software)), no(has(conjunct)), no(marker:_), no(ending:_),
              no(stop:none), no(quote:_)
            ]).

unstressed([no(has(_)), no(focus:_), no(layer:[own, learned]), no(target:[皆さん, みんな, 自分])]).

honorific(ご, [ 意見, 都合, 予定, 家族, 住所, 連絡, 連絡先, 希望, 予算, 理解, 協力, 支援, 返信, 説明,
                提案, 質問, 注文, 予約, 依頼, 要望, 経験, 両親, 自宅, 回答, 報告, 指摘
              ]).
honorific(お, [名前, 電話, 電話番号, 手紙, 時間, 仕事, 考え, 返事, 荷物, 部屋, 車, 支払い, 申し出, 話]).

humble(連絡する, ご連絡いたす, godan).
humble(電話する, お電話する,   suru).
humble(説明する, ご説明する,   suru).
humble(紹介する, ご紹介する,   suru).
humble(案内する, ご案内する,   suru).
humble(報告する, ご報告する,   suru).
humble(相談する, ご相談する,   suru).
humble(提供する, ご提供する,   suru).
humble(送る,     お送りする,   suru).
humble(見せる,   お見せする,   suru).
humble(渡す,     お渡しする,   suru).
humble([知らせる, 通知する], お知らせする, suru).
humble(伝える,   お伝えする,   suru).
humble(届ける,   お届けする,   suru).
humble(手伝う,   お手伝いする, suru).
humble(待つ,     お待ちする,   suru).
humble(会う,     お会いする,   suru).
humble(話す,     お話しする,   suru).
humble([尋ねる, 訪問する, 訪ねる], 伺う, godan).

familiar([おい, ねえ], あの).
familiar(やあ,         こんにちは).
familiar([しかし, だが], でも).
