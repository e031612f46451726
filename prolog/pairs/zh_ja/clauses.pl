:- module(zh_ja_clauses,
          [ construction/3              % ?Name, ?Example, ?Steps
          ]).
:- encoding(utf8).
:- use_module(library(lists), [member/2]).

/** <module> Joining clauses: conjunctions, serial verbs and pivots
*/

%!  construction(?Name, ?Example, ?Steps) is nondet.
%
%   Steps choose how a clause is tied to its head.

construction('answering conjunction',
             example("路很远，所以叔叔坐了火车。", "道が遠いので、おじは列車に乗った。"),
             [ has(connective, word(Words)), has(circumstance, marker:[pause, serial|Openers]),
               drop(connective, word(Words)),
               has(circumstance, [marker:[pause, serial|Openers], set(marker:Marker)])
             ]) :-
    answered(Words, Openers, Marker).
construction('as soon as',
             example("弟弟一看书就睡觉。", "弟は本を読むと寝る。"),
             [ has(circumstance, has(manner, word(一))),
               has(circumstance, [drop(manner, word(一)), set([marker:一, tense:present])])
             ]).
construction('on the point of',
             example("叔叔刚要做饭，电话响了。", "おじが料理しようとしたとき電話が鳴った。"),
             [inner_modality:attempt, marker:pause, drop(manner, word(刚)),
                                 set(marker:'…时')]).
construction('at the same time',
             example("姐姐一边喝茶一边看杂志。", "姉はお茶を飲みながら雑誌を読む。"),
             [ has(manner, word(Word)), each(manner, [word(Word), unsaid]),
               has([circumstance, agent],
                   [clause, each(manner, [word(Word), unsaid]), as(circumstance), set(marker:Word)])
             ]) :-
    member(Word, [一边, 越]).
construction('condition without a conjunction',
             example("你买船，我就买卡车。", "あなたが船を買ったら、私はトラックを買う。"),
             [ has(manner, word(就)),
               has(circumstance, [marker:[pause, serial], no(tense:past), no(result:_)]),
               no(tense:past),
               has(circumstance, [marker:[pause, serial], set(marker:如果)])
             ]).
construction('one after another',
             example("我们吃完饭再洗盘子。", "私たちはご飯を食べ終えてから皿を洗う。"),
             [ has(manner, word([就, 再, 才])),
               has(circumstance, [marker:serial, set(marker:'…以后')]),
               each(manner, [word(再), unsaid]) ]).
construction('reason for a request',
             example("路很远，坐火车吧。", "道が遠いから、列車に乗ろう。"),
             [ mood:[imperative, request, volitional],
               has(circumstance, [marker:pause, either([has(agent), pos(adjective)]), no(mood:_),
                                  set(marker:因为)]) ]).
construction('reason for a failure',
             example("路太远，弟弟不能去。", "道が遠すぎるので、弟は行けない。"),
             [ polarity:negative, modality:ability,
               has(circumstance, [marker:pause, no(mood:_), set(marker:因为)]) ]).
construction('doubt in spite of something',
             example("叔叔没买票，能坐船吗？", "おじは切符を買わなかったのに、船に乗れる？"),
             [ mood:question, modality:ability,
               has(circumstance,
                   [marker:pause, no(mood:_), either([polarity:negative, tense:past, word(不好)]),
                                  set(marker:尽管)]) ]).
construction('two sentences',
             example("叔叔没来，弟弟来吗？", "おじは来なかった。弟は来るの？"),
             [ marker:pause, case(circumstance),
               either([mood:_, kind:[interjection, expression],
                       head(mood:[question, confirmation])]), mark('。'), set(comma:no) ]).
construction(conjunction,
             example("如果下雪，叔叔就坐火车。", "雪が降ったらおじは列車に乗る。"),
             [ marker:Markers, clause, case([circumstance, purpose, time, cause, standard]),
               no(particle_layer:structure), Test, mark(Japanese) ]) :-
    conjunction(Markers, Test, Japanese).
construction(preference,
             example("你卖船比较好。", "あなたは船を売った方がいい。"),
             [ word(好), has(manner, word([比较, 更, 最])), has(agent, [clause, pos(verb)]),
               no(mood:question),
               each(manner, [word([比较, 更, 最]), unsaid]), raise(agent, []),
               set(modality:preference)
             ]).
construction(looks,
             example("弟弟长得像叔叔。", "弟はおじに似ている。"),
             [word(长),
                     either([raise(circumstance, marker:'~得'),
                             raise(manner, [pos(adjective), set(tense:present)])])]).
construction(worth,
             example("这条船值得买。", "この船は買う価値がある。"),
             [word(值得),
                     has(content, [as(attribute), mark(''), each(manner, [word(一), unsaid])]),
                     say(価値がある, godan), set(phrase:yes)]).
construction('phase of an action',
             example("叔叔开始写小说了。", "おじは小説を書き始めた。"),
             [ word(Words), no(has(object)), no([word([难, 容易]), has(agent, clause)]),
               raise(content, [no(has(agent)), pos(verb)]), set(Feature) ]) :-
    phase(Words, Feature).
construction(wish,
             example("我希望叔叔来。", "私はおじに来てほしい。"),
             [ word([希望, 想, 要, 想要]), no(tense:past),
               either([has(recipient), has(content, has(agent, isa(human)))]),
               no([word(想), no(has(recipient))]), has(content, [pos(verb), no(modality:_)]),
               raise(content, [maybe(has(agent, [as(recipient), mark(に)])), set(tense:present)]),
               set(modality:wish)
             ]).
construction(wish,
             example("我希望买船。", "私は船を買いたい。"),
             [word(希望), raise(content, [pos(verb), no(has(agent))]), unset(modality),
                    set(modality:desire)]).
construction(wish,
             example("我们希望价格下降。", "私たちは価格が下がることを願う。"),
             [word([希望, 但愿, 愿, 祝]), has(content, [mark(ことを), set(tense:present)]),
                    say([願う, 祈る], godan), each(recipient, unsaid)]).
construction(favour,
             example("叔叔帮我洗了盘子。", "おじは皿を洗ってくれた。"),
             [ word([帮, 帮助, 替]), has(recipient), has(content),
               maybe([has(content, tense:past), set(tense:past)]),
               either([ [has(recipient, word([我, 我们])), drop(recipient, []), raise(content, []),
                         set(benefit:to_speaker)],
                        [word(帮), has(recipient, word([你, 您])), drop(recipient, []),
                         raise(content, []), set(benefit:given)],
                        [has(content, mark(のを)), has(recipient, [as(object), mark(が)]),
                         take(object, [], Helped),
                         has(content, put(agent, Helped, []))]
                      ])
             ]).
construction('indirect command',
             example("妈妈劝叔叔卖船。", "母はおじに船を売るように勧める。"),
             [ word(Verbs), has(recipient),
               has(content, [pos(verb), no(has(agent)), no(mood:question), mark(ように),
                             set(tense:present)]),
               has(recipient, mark(に)), Steps
             ]) :-
    member(Verbs-Steps, [[请, 求, 请求, 拜托]-say(頼む, godan), [告诉, 要]-say(言う, godan),
                         [要求, 劝, 建议, 命令, 提醒, 鼓励, 说服, 邀请, 逼, 强迫]-[]]).
construction(accompanying,
             example("叔叔带弟弟去港口。", "おじは港に弟を連れて行く。"),
             [ word([带, 陪, 送]), has(recipient), has(content),
               maybe([has(content, tense:past), set(tense:past)]),
               take(recipient, [], Person), raise(content, []), put(companion, Person, mark(を連れて))
             ]).
construction('embedded question',
             example("我不知道叔叔来不来。", "私はおじが来るかどうか知らない。"),
             [ case(content), mood:question, unset(mood),
               either([[either([wh:yes, inside(wh:yes)]), mark(か)],
                       [maybe(drop(manner, word(是否))), mark(かどうか)]])
             ]).
construction('thought or speech',
             example("我觉得这把梯子很重。", "このはしごは重いと思う。"),
             [ has(content, no(particle_layer:structure)), word(Verbs), Steps,
               has(content, [no(particle_layer:structure), mark(Marker)]) ]) :-
    governs(Verbs, Marker, Steps).
construction('asking leave',
             example("让我洗盘子。", "皿を洗わせてください。"),
             [ voice:causative, no(has(agent)), has(recipient, word(我)), main, no(tense:past),
               drop(recipient, []), set(mood:request) ]).
construction('one who is made to act',
             example("妈妈让弟弟休息。", "母は弟を休ませる。"),
             [ voice:causative, no(has(object)), no(has(content)),
               has(recipient, [as(object), mark(を)]) ]).
construction(reason,
             example("这是因为路很远。", "これは道が遠いからだ。"),
             [because:yes, main, unset([marker, particle]), set(modality:reason)]).

answered([所以, 因此, 因而],             [因为, 由于],       因为).
answered([但是, 可是, 但, 不过, 然而, 可],  [虽然, 尽管, 虽],   虽然).
answered([而且, 并且],                   [不但, 不仅],       不但).
answered([然后, 于是],                   [],                 '…以后').
answered([那么, 那],                     [如果, 要是, 假如], 如果).
answered([否则, 不然],                   [],                 否则).
answered([而],                           [因为, 由于, 因], 因为).
answered([而是],                         [],                 pause).

conjunction([如果, 要是, 假如, 若, 如, '…的话', 一旦, 万一], no(pos(verb)), なら).
conjunction([如果, 要是, 假如, 若, 如, '…的话', 一旦, 万一], set(tense:present), たら).
conjunction([只要, 只有],               set(tense:present), ば).
conjunction([除非],                     set(polarity:negative), 限り).
conjunction([因为, 由于, 因],           head(mood:[imperative, request, volitional]), から).
conjunction([因为, 由于, 因],           [], ので).
conjunction([既然],                     [], なら).
conjunction([虽然, 虽],                 [], が).
conjunction([尽管],                     [], のに).
conjunction([即使, 就算, 哪怕, 无论, 不管, 不论], set(tense:present), ても).
conjunction([不但, 不仅],               [], だけでなく).
conjunction([否则],                     set(comma:no), '。さもないと').
conjunction([一],                       [], と).
conjunction([一边],                     [], ながら).
conjunction([越],                       [], ほど).
conjunction(['…的时候', '…时'],         [], とき).
conjunction(['…以前', '…之前', '…前'],  unset(polarity), 前に).
conjunction(['…以后', '…之后', '…后'],  [], てから).
conjunction([自从, '…以来'],            [], て以来).
conjunction([直到, '…为止'],            [], まで).
conjunction(['…期间'],                  [], 間).
conjunction(['…的同时', '…同时'],       [], と同時に).
conjunction([像, '…一样', '…似的', '…那样'], [], ように).
conjunction([为了, 为],                 polarity:negative, ように).
conjunction([为了, 为],                 [], ために).
conjunction([随着],                     [], につれて).
conjunction([通过],                     [], ことで).
conjunction([趁],                       [], うちに).
conjunction([比],                       [], より).
conjunction(['~得'],                    [], ほど).
conjunction([purpose],                  [], に).
conjunction([serial],                   [aspect:progressive, unset(aspect)], て).
conjunction([serial, pause],            [], て).

phase([开始],             inner_modality:beginning).
phase([继续, 坚持],       inner_modality:continuation).
phase([容易],             inner_modality:ease).
phase([难],               inner_modality:difficulty).
phase([试图, 尝试, 设法], inner_modality:attempt).
phase([决定, 决心],       inner_modality:decision).
phase([准备, 计划],       inner_modality:plan).
phase([试],               aspect:attemptive).
phase([学会],             inner_modality:change).
phase([敢, 肯],           modality:ability).

governs([想, 觉得, 认为, 估计, 猜, 感觉], と,   [say(思う, godan), unset(aspect)]).
governs([以为],                 と,     [say(思う, godan), set([aspect:progressive, tense:past])]).
governs([看],                   と,     [has(content, has(agent)), has(agent, word(我)),
                                         say(思う, godan)]).
governs([告诉, 表示, 声称, 宣布, 回答], と, []).
governs([说],                   と,
        [say(言う, godan),
         maybe([main, no(mood:_), no(modality:_), no(aspect:_), set(tense:past)])]).
governs([听说],                 と,     [say(聞く, godan), set(tense:past)]).
governs([相信, 感到, 确信],     と,     []).
governs([答应, 保证, 发誓],     と,     each(content, [modality:obligation, unset(modality)])).
governs([喜欢, 爱, 讨厌, 擅长, 害怕, 怕], のが,
        maybe([word(爱), say(好き, na_adjective), unset(sets)])).
governs([看见, 看到, 看, 听见, 听到, 忘记, 忘, 等, 停止], のを, []).
governs([高兴, 抱歉, 遗憾, 开心], て,   []).
governs([发现, 注意到, 意识到],  ことに, say(気づく, godan)).
