:- module(mn_ja_clauses,
          [ construction/3              % ?Name, ?Example, ?Steps
          ]).
:- encoding(utf8).
:- use_module(library(lists), [member/2]).

/** <module> Converbs, participles and the ends of sentences
*/

%!  construction(?Name, ?Example, ?Steps) is nondet.
%
%   Steps choose how a clause is tied to its head, and how a sentence ends.

construction(label,
             example("Анчны буу", "猟師の銃"),
             [ stop:none, pos([noun, name]), no(has(agent)), no(polarity:_), no(mood:_),
               unset(tense) ]).
construction('two sentences',
             example("Мөндөр орж байна бид буцъя.", "ひょうが降っている。帰ろう。"),
             [marker:pause, case(circumstance), mark('。'), set(comma:no)]).
construction(name,
             example("Миний ахыг Болд гэдэг.", "私の兄はボルドという。"),
             [ word(гэх), form:habitual, has([agent, object], pos([name, pronoun])),
               has([agent, object], [either([pos(name), wh:yes]), as(complement), mark(と),
                                     maybe([wh:yes, say(何, noun)])]),
               say(いう, godan), each(object, [as(agent), unset([particle, particle_layer])]) ]).
construction('what is meant to be done',
             example("Ах эмээл авах гэж ирсэн.", "兄は鞍を買うために来た。"),
             [ case(content), marker:[гэж, гээд], tense:present, no(mood:_), pos(verb), no(form:_),
               no(head(word([бодох, хэлэх, ярих, сонсох, найдах, итгэх, амлах, үзэх]))),
               as(purpose), mark(ために) ]).
construction('embedded question',
             example("Хэн тэмээ услахыг би мэдэхгүй.", "誰がラクダに水をやるか私は知らない。"),
             [case(content), marker:acc, either([wh:yes, inside(wh:yes)]), mark(か)]).
construction(perception,
             example("Анчин чоно ирэхийг харсан.", "猟師はオオカミが来るのを見た。"),
             [case(content), either([marker:acc, reflexive:yes]),
                          head(word([харах, сонсох, хүлээх, мартах])),
                          mark(のを)]).
construction('aim of going',
             example("Эгч ус авахаар явсан.", "姉は水を買いに行った。"),
             [ marker:'future ins', no(polarity:_), head(word([явах, ирэх, очих, гарах])),
               no(has(agent)), as(purpose), mark(に) ]).
construction(because,
             example("Нуур гүн болохоор бид буцсан.", "湖が深いので、私たちは帰った。"),
             [ word(болох), marker:'future ins',
               either([raise(complement, []), raise([agent, companion], [])]), mark(ので) ]).
construction('being all right',
             example("Нөгөөдөр болох уу?", "あさってでいい？"),
             [ word(болох), main, tense:present, no(has([complement, agent, circumstance])),
               no(aspect:_), no(modality:_),
               either([ [polarity:negative, unset(polarity), say(だめ, na_adjective),
                         each(time, [no(wh:yes), set(topic:は)])],
                        [say(いい, i_adjective),
                         each(time, [no(marker:_), no(wh:yes), as(means), mark(で)])]
                      ]),
               as_pos(adjective) ]).
construction('time asked',
             example("Одоо цаг хэд болж байна?", "今何時？"),
             [word(болох), has(complement, word(хэд)), drop(time, word(цаг)),
                            raise(complement, set([counter:цаг, entity:clock])), unset(aspect)]).
construction(amount,
             example("Нийт тав болж байна.", "合計は5になる。"),
             [word(болох), aspect:progressive,
                      has(complement, either([pos(number), word(хэд)])), unset(aspect)]).
construction(until,
             example("Анчин орой болтол унтсан.", "猟師は夕方になるまで寝た。"),
             [word(болох), marker:terminal, has([time, agent], [mark(に), as(complement)])]).
construction(ease,
             example("Энэ ном уншихад хэцүү.", "この本は読みにくい。"),
             [ word(Words), has(circumstance, marker:'future dat'),
               raise(circumstance, marker:'future dat'), set(inner_modality:Modality),
               maybe([main, no(has(agent)), has(object, [no(wh:yes), no(focus:_), set(topic:は)])])
             ]) :-
    member(Words-Modality, [[амархан, хялбар, амар]-ease, [хэцүү, төвөгтэй]-difficulty]).
construction('without doing',
             example("Анчин мах идэлгүй явсан.", "猟師は肉を食べずに行った。"),
             [marker:negative, mark(ずに)]).
construction('without doing',
             example("Анчин цай уухгүйгээр явсан.", "猟師はお茶を飲まずに行った。"),
             [marker:'future ins', polarity:negative, unset(polarity),
                               mark(ずに)]).
construction(condition,
             example("Зочин ирэхгүй бол бид буцна.", "客が来なければ私たちは帰る。"),
             [marker:бол, no(tense:past), pos(verb), mark(ば)]).
construction('clause with no tense of its own',
             example("Мөндөр орсон ч бид буцна.", "ひょうが降っても私たちは帰る。"),
             [marker:[дараа, хойш, concessive], pos(verb), set(tense:present)]).
construction(dwelling,
             example("Анчин хотод суудаг.", "猟師は町に住んでいる。"),
             [word(суух), form:habitual, no(has(place, isa('vehicle.n.01'))),
                        say(住む, godan)]).
construction('lasting habit',
             example("Эгч эсгий зардаг.", "姉はフェルトを売っている。"),
             [ form:habitual, word([суух, амьдрах, ажиллах, сурах, суралцах, заах, зарах,
                                    мэдэх, таних]),
               no(modality:_), no(aspect:_), set(aspect:progressive) ]).
construction('state that has come about',
             example("Анчин одоо ч унтаа.", "猟師は今も寝ている。"),
             [form:imperfective, no(polarity:_), no(aspect:_), no(modality:_), no(word(байх)),
              set(aspect:progressive)]).
construction(experience,
             example("Чи тэмээ унаж үзсэн үү?", "君はラクダに乗ったことがある？"),
             [aspect:attemptive, tense:past, either([polarity:negative, mood:question]),
                          set([aspect:experiential, tense:present])]).
construction(wish,
             example("Зочин ирээсэй.", "客が来ればいいのに。"),
             [form:wish, main, set([ending_form:ba, ending:いいのに])]).
construction(fear,
             example("Чоно ирүүзэй.", "オオカミが来ないといいのだが。"),
             [form:apprehensive, main,
                    set([polarity:negative, tense:present, ending_form:plain, ending:といいのだが]),
                    unset(mood)]).
construction(wish,
             example("Би тараг идмээр.", "私はヨーグルトを食べたい。"),
             [form:[potential, longing], no(modality:_), set(modality:desire)]).
construction(favour,
             example("Ах надад эмээл авч өгсөн.", "兄は私に鞍を買ってくれた。"),
             [benefit:given,
                      either([[mood:imperative, set(mood:request)], mood:[request, polite_request],
                      [mood:question, no(has(agent, word([би, бид])))],
                              has([recipient, object], word([би, бид]))]),
                      set(benefit:to_speaker)]).
construction(giving,
             example("Эмээ надад тараг өгсөн.", "祖母は私にヨーグルトをくれた。"),
             [word(өгөх),
                      either([has(recipient, word([би, бид])),
                              [mood:[imperative, request], no(has(recipient))]]),
                      say(くれる, ichidan)]).
construction('doing together',
             example("Бид эсгий хийлцсэн.", "私たちはフェルトを一緒に作った。"),
             [together:yes, add(manner, [as_pos(adverb), say(一緒に, adverb)])]).
construction(imminence,
             example("Мөндөр орох нь.", "ひょうが降りそうだ。"),
             [possessor:нь, main, pos(verb), tense:present, no(modality:_),
                         no(polarity:_), set(modality:likelihood)]).
construction(emphasis,
             example("Нуур гүн шүү.", "湖は深いよ。"),
             [emphasis:yes, main, no(mood:_), no(ending:_), set(ending:よ)]).
construction(wonder,
             example("Энэ нуур ямар гүн юм бэ!", "この湖はなんて深いんだろう！"),
             [mood:question, pos(adjective), has(manner, word(ямар)),
                      has(manner, [word(ямар), say(なんて, adverb)]), set(mood:exclamation)]).
construction(comparison,
             example("Тэмээ ямаанаас том.", "ラクダはヤギより大きい。"),
             [case(standard), mark(より)]).
construction('causative as a passive',
             example("Ах нохойд хазуулсан.", "兄は犬にかまれた。"),
             [voice:causative, has([recipient, place], [marker:dat, isa(animate)]),
              no(has([object, means])), set(voice:passive)]).
construction('moment in the past',
             example("Зочин ирэхэд эмээ унтаж байсан.", "客が来たときに祖母は寝ていた。"),
             [marker:'future dat', word([ирэх, очих, орох, гарах, сэрэх]),
                                    head(tense:past), set(tense:past)]).
construction('one who is made to act',
             example("Эмээ ахаар мах чануулсан.", "祖母は兄に肉を煮させた。"),
             [voice:causative, has(means, [isa(human), as(recipient), mark(に)])]).
