:- module(mn_ja_clauses,
          [ construction/2              % ?Name, ?Steps
          ]).
:- encoding(utf8).
:- use_module(library(lists), [member/2]).

/** <module> Converbs, participles and the ends of sentences
*/

%!  construction(?Name, ?Steps) is nondet.
%
%   Steps choose how a clause is tied to its head, and how a sentence ends.

% Тохиргоо: 設定
construction(label, [stop:none, pos([noun, name]), no(has(agent)), no(polarity:_), no(mood:_), unset(tense)]).
construction('two sentences',
             [marker:pause, case(circumstance), mark('。'), set(comma:no)]).
% Миний нэр Бат гэдэг; Таныг хэн гэдэг вэ: 何という
construction(name,
             [ word(гэх), form:habitual, has([agent, object], pos([name, pronoun])),
               has([agent, object], [either([pos(name), wh:yes]), as(complement), mark(と),
                                     maybe([wh:yes, say(何, noun)])]),
               say(いう, godan), each(object, [as(agent), mark(が)]) ]).
% явах гэж ирсэн: 行こうと来た
construction('what is meant to be done',
             [ case(content), marker:[гэж, гээд], tense:present, no(mood:_), pos(verb), no(form:_),
               no(head(word([бодох, хэлэх, ярих, сонсох, найдах, итгэх, амлах, үзэх]))),
               as(purpose), mark(ために) ]).
% ирэхийг мэдэх: 来ることを知る; хэн ирэхийг: 誰が来るか
construction('embedded question',
             [case(content), marker:acc, either([wh:yes, inside(wh:yes)]), mark(か)]).
construction(perception, [case(content), either([marker:acc, reflexive:yes]),
                          head(word([харах, сонсох, хүлээх, мартах])),
                          mark(のを)]).
% хоол идэхээр явах: 食べに行く
construction('aim of going',
             [ marker:'future ins', no(polarity:_), head(word([явах, ирэх, очих, гарах])),
               no(has(agent)), as(purpose), mark(に) ]).
% халуун болохоор: 暑いので
construction(because, [word(болох), marker:'future ins', raise([complement, agent, companion], []),
                       mark(ので)]).
% Маргааш болох уу: 明日でいい？
construction('being all right',
             [ word(болох), main, tense:present, no(has([complement, agent, circumstance])),
               no(aspect:_), no(modality:_),
               either([[polarity:negative, unset(polarity), say(だめ, na_adjective)],
                       say(いい, i_adjective)]), as_pos(adjective) ]).
construction('time asked', [word(болох), has(complement, word(хэд)), drop(time, word(цаг)),
                            has(complement, set([counter:цаг, entity:clock]))]).
construction(amount, [word(болох), aspect:progressive,
                      has(complement, either([pos(number), word(хэд)])), unset(aspect)]).
% үд болтол: 昼まで
construction(until, [word(болох), marker:terminal, has([time, agent], [mark(に), as(complement)])]).
% уншихад амархан: 読みやすい
construction(ease,
             [ word(Words), has(circumstance, marker:'future dat'),
               raise(circumstance, marker:'future dat'), set(inner_modality:Modality) ]) :-
    member(Words-Modality, [[амархан, хялбар, амар]-ease, [хэцүү, төвөгтэй]-difficulty]).
construction('without doing', [marker:negative, mark(ずに)]).
construction('without doing', [marker:'future ins', polarity:negative, unset(polarity),
                               mark(ずに)]).
% явсан бол: 行ったなら; явахгүй бол: 行かなければ
construction(condition, [marker:бол, no(tense:past), pos(verb), mark(ば)]).
construction('clause with no tense of its own',
             [marker:[дараа, хойш, concessive], pos(verb), set(tense:present)]).
% Би Улаанбаатарт суудаг: 住んでいる
construction(dwelling, [word(суух), form:habitual, no(has(place, isa('vehicle.n.01'))),
                        say(住む, godan)]).
construction('lasting habit',
             [ form:habitual, word([суух, амьдрах, ажиллах, сурах, суралцах, заах, зарах,
                                    мэдэх, таних]),
               no(modality:_), no(aspect:_), set(aspect:progressive) ]).
construction('state that has come about',
             [form:imperfective, no(polarity:_), no(aspect:_), no(modality:_), no(word(байх)),
              set(aspect:progressive)]).
% Би тэнд очиж үзсэн: 行ったことがある
construction(experience, [aspect:attemptive, tense:past, either([polarity:negative, mood:question]),
                          set([aspect:experiential, tense:present])]).
construction(wish, [form:wish, main, set([ending_form:ba, ending:いいのに])]).
construction(fear, [form:apprehensive, main,
                    set([polarity:negative, tense:present, ending_form:plain, ending:といいのだが]),
                    unset(mood)]).
construction(wish, [form:[potential, longing], no(modality:_), set(modality:desire)]).
% Надад зааж өгөөч: 教えてください
construction(favour, [benefit:given,
                      either([[mood:imperative, set(mood:request)], mood:[request, polite_request],
                      [mood:question, no(has(agent, word([би, бид])))],
                              has([recipient, object], word([би, бид]))]),
                      set(benefit:to_speaker)]).
construction(giving, [word(өгөх),
                      either([has(recipient, word([би, бид])),
                              [mood:[imperative, request], no(has(recipient))]]),
                      say(くれる, ichidan)]).
construction('doing together', [together:yes, add(manner, [as_pos(adverb), say(一緒に, adverb)])]).
% Бороо орох нь: 降りそうだ
construction(imminence, [possessor:нь, main, pos(verb), tense:present, no(modality:_),
                         no(polarity:_), set(modality:likelihood)]).
construction(emphasis, [emphasis:yes, main, no(mood:_), no(ending:_), set(ending:よ)]).
% Ямар гоё юм бэ!: なんてきれいなんだろう
construction(wonder, [mood:question, pos(adjective), has(manner, word(ямар)),
                      has(manner, [word(ямар), say(なんて, adverb)]), set(mood:exclamation)]).
construction(comparison, [case(standard), mark(より)]).
% Хүү нохойд хазуулсан: 犬にかまれた
construction('causative as a passive',
             [voice:causative, has([recipient, place], [marker:dat, isa(animate)]),
              no(has([object, means])), set(voice:passive)]).
% Намайг ирэхэд ... байсан: 来たとき
construction('moment in the past', [marker:'future dat', word([ирэх, очих, орох, гарах, сэрэх]),
                                    head(tense:past), set(tense:past)]).
construction('one who is made to act',
             [voice:causative, has(means, [isa(human), as(recipient), mark(に)])]).
