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
             example("Тохиргоо", "設定"),
             [stop:none, pos([noun, name]), no(has(agent)), no(polarity:_), no(mood:_), unset(tense)]).
construction('two sentences',
             example("", ""),
             [marker:pause, case(circumstance), mark('。'), set(comma:no)]).
% Миний нэр Бат гэдэг; Таныг хэн гэдэг вэ: 何という
construction(name,
             example("", ""),
             [ word(гэх), form:habitual, has([agent, object], pos([name, pronoun])),
               has([agent, object], [either([pos(name), wh:yes]), as(complement), mark(と),
                                     maybe([wh:yes, say(何, noun)])]),
               say(いう, godan), each(object, [as(agent), mark(が)]) ]).
construction('what is meant to be done',
             example("явах гэж ирсэн", "行こうと来た"),
             [ case(content), marker:[гэж, гээд], tense:present, no(mood:_), pos(verb), no(form:_),
               no(head(word([бодох, хэлэх, ярих, сонсох, найдах, итгэх, амлах, үзэх]))),
               as(purpose), mark(ために) ]).
% ирэхийг мэдэх: 来ることを知る; хэн ирэхийг: 誰が来るか
construction('embedded question',
             example("", ""),
             [case(content), marker:acc, either([wh:yes, inside(wh:yes)]), mark(か)]).
construction(perception,
             example("", ""),
             [case(content), either([marker:acc, reflexive:yes]),
                          head(word([харах, сонсох, хүлээх, мартах])),
                          mark(のを)]).
construction('aim of going',
             example("хоол идэхээр явах", "食べに行く"),
             [ marker:'future ins', no(polarity:_), head(word([явах, ирэх, очих, гарах])),
               no(has(agent)), as(purpose), mark(に) ]).
construction(because,
             example("халуун болохоор", "暑いので"),
             [word(болох), marker:'future ins', raise([complement, agent, companion], []),
                       mark(ので)]).
construction('being all right',
             example("Маргааш болох уу", "明日でいい？"),
             [ word(болох), main, tense:present, no(has([complement, agent, circumstance])),
               no(aspect:_), no(modality:_),
               either([[polarity:negative, unset(polarity), say(だめ, na_adjective)],
                       say(いい, i_adjective)]), as_pos(adjective) ]).
construction('time asked',
             example("", ""),
             [word(болох), has(complement, word(хэд)), drop(time, word(цаг)),
                            has(complement, set([counter:цаг, entity:clock]))]).
construction(amount,
             example("", ""),
             [word(болох), aspect:progressive,
                      has(complement, either([pos(number), word(хэд)])), unset(aspect)]).
construction(until,
             example("үд болтол", "昼まで"),
             [word(болох), marker:terminal, has([time, agent], [mark(に), as(complement)])]).
construction(ease,
             example("уншихад амархан", "読みやすい"),
             [ word(Words), has(circumstance, marker:'future dat'),
               raise(circumstance, marker:'future dat'), set(inner_modality:Modality) ]) :-
    member(Words-Modality, [[амархан, хялбар, амар]-ease, [хэцүү, төвөгтэй]-difficulty]).
construction('without doing',
             example("", ""),
             [marker:negative, mark(ずに)]).
construction('without doing',
             example("", ""),
             [marker:'future ins', polarity:negative, unset(polarity),
                               mark(ずに)]).
% явсан бол: 行ったなら; явахгүй бол: 行かなければ
construction(condition,
             example("", ""),
             [marker:бол, no(tense:past), pos(verb), mark(ば)]).
construction('clause with no tense of its own',
             example("", ""),
             [marker:[дараа, хойш, concessive], pos(verb), set(tense:present)]).
construction(dwelling,
             example("Би Улаанбаатарт суудаг", "住んでいる"),
             [word(суух), form:habitual, no(has(place, isa('vehicle.n.01'))),
                        say(住む, godan)]).
construction('lasting habit',
             example("", ""),
             [ form:habitual, word([суух, амьдрах, ажиллах, сурах, суралцах, заах, зарах,
                                    мэдэх, таних]),
               no(modality:_), no(aspect:_), set(aspect:progressive) ]).
construction('state that has come about',
             example("", ""),
             [form:imperfective, no(polarity:_), no(aspect:_), no(modality:_), no(word(байх)),
              set(aspect:progressive)]).
construction(experience,
             example("Би тэнд очиж үзсэн", "行ったことがある"),
             [aspect:attemptive, tense:past, either([polarity:negative, mood:question]),
                          set([aspect:experiential, tense:present])]).
construction(wish,
             example("", ""),
             [form:wish, main, set([ending_form:ba, ending:いいのに])]).
construction(fear,
             example("", ""),
             [form:apprehensive, main,
                    set([polarity:negative, tense:present, ending_form:plain, ending:といいのだが]),
                    unset(mood)]).
construction(wish,
             example("", ""),
             [form:[potential, longing], no(modality:_), set(modality:desire)]).
construction(favour,
             example("Надад зааж өгөөч", "教えてください"),
             [benefit:given,
                      either([[mood:imperative, set(mood:request)], mood:[request, polite_request],
                      [mood:question, no(has(agent, word([би, бид])))],
                              has([recipient, object], word([би, бид]))]),
                      set(benefit:to_speaker)]).
construction(giving,
             example("", ""),
             [word(өгөх),
                      either([has(recipient, word([би, бид])),
                              [mood:[imperative, request], no(has(recipient))]]),
                      say(くれる, ichidan)]).
construction('doing together',
             example("", ""),
             [together:yes, add(manner, [as_pos(adverb), say(一緒に, adverb)])]).
construction(imminence,
             example("Бороо орох нь", "降りそうだ"),
             [possessor:нь, main, pos(verb), tense:present, no(modality:_),
                         no(polarity:_), set(modality:likelihood)]).
construction(emphasis,
             example("", ""),
             [emphasis:yes, main, no(mood:_), no(ending:_), set(ending:よ)]).
construction(wonder,
             example("Ямар гоё юм бэ!", "なんてきれいなんだろう"),
             [mood:question, pos(adjective), has(manner, word(ямар)),
                      has(manner, [word(ямар), say(なんて, adverb)]), set(mood:exclamation)]).
construction(comparison,
             example("", ""),
             [case(standard), mark(より)]).
construction('causative as a passive',
             example("Хүү нохойд хазуулсан", "犬にかまれた"),
             [voice:causative, has([recipient, place], [marker:dat, isa(animate)]),
              no(has([object, means])), set(voice:passive)]).
construction('moment in the past',
             example("Намайг ирэхэд ... байсан", "来たとき"),
             [marker:'future dat', word([ирэх, очих, орох, гарах, сэрэх]),
                                    head(tense:past), set(tense:past)]).
construction('one who is made to act',
             example("", ""),
             [voice:causative, has(means, [isa(human), as(recipient), mark(に)])]).
