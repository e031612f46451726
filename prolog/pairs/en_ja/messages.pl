:- module(en_ja_messages,
          [ construction/3              % ?Name, ?Example, ?Steps
          ]).
:- encoding(utf8).
:- use_module(library(lists), [member/2]).

/** <module> Labels, headings and the subjectless messages of software
*/

%!  construction(?Name, ?Example, ?Steps) is nondet.
%
%   Steps give a fragment the form that it usually has in Japanese.

construction(label,
             example("Delete the Folder", "フォルダを削除"),
             [ stop:none, mood:imperative, no(quote:_), no(inside(word(['I', we]))),
               no(has([vocative, interjection])), no([sentence_longer(3), inside(word([following, follow, 'as follows']))]),
               set(mood:label),
               each(conjunct, [mood:imperative, set(mood:label)])
             ]).
construction('open end of a label',
             example("Save the Report As", "報告書を保存"),
             [ has(_, [word([as, to, in, on, by, with, from, for, at])]), stop:none, pos([verb, adjective]),
               drop(_, [word([as, to, in, on, by, with, from, for, at]), pos(adverb), no(has(_))])
             ]).
construction('list to follow',
             example("The steps are as follows.", "手順は次のとおりだ。"),
             [word(be), drop(_, word('as follows')), as_pos(noun), say(次のとおり, noun)]).
construction('list to follow',
             example("The steps are:", "手順は次のとおりだ:"),
             [ word(be), stop:none, main, no(mood:_), no(existential:_), no(has(_, no(case(agent)))),
               has(agent), as_pos(noun), say(次のとおり, noun)
             ]).
construction('error in an act',
             example("Error sending the report", "報告書を送るときにエラーが発生した"),
             [ fragment:error, wrap(circumstance, [mark(ときに), set(comma:no), unset(fragment)]),
               has(circumstance, maybe(During)), add(agent, [as_pos(noun), say(エラー, noun), Last]),
               say(発生する, suru), set(tense:past), unset(mood)
             ]) :-
    during(During),
    Last = [mark(が), set(position:last)].
construction('error in an act',
             example("There was a problem deleting the report.", "報告書の削除中に問題が発生した。"),
             [ existential:yes, has(agent, word([error, problem])), no(polarity:_),
               has(agent, take(relative, form:[participle, gerund], Act)),
               put(circumstance, Act, [unset([form, gap]), mark(ときに), set(comma:no), maybe(During)]),
               has(agent, [mark(が), set(position:last)]), unset(existential), say(発生する, suru)
             ]) :-
    during(During).
construction('asking to go on',
             example("Are you sure you want to delete the folder?", "本当にフォルダを削除するの？"),
             [ word(sure), mood:question, drop(agent, word(you)),
               raise(content, [ either([ [modality:desire, unset(modality)],
                                         [word([wish, want]), raise(content, form:infinitive)]
                                       ]),
                                maybe(drop(agent, word(you)))
                              ]),
               add(manner, say(本当に, adverb))
             ]).
construction('heading of a task',
             example("To delete a folder:", "フォルダを削除する:"),
             [form:infinitive, case(main), stop:none, no(inside(wh:yes)), set(ending_form:plain)]).
construction('clause on its own',
             example("Whether to show the toolbar", "ツールバーを表示するかどうか"),
             [ marker:Conjunction, case(main), clause, no(mood:_), no(has(circumstance)), Test,
               maybe([modality:advice, unset(modality)]), mark(Particle)
             ]) :-
    Open = (stop:none),
    member(Conjunction-Test-Particle,
           [whether-[]-かどうか, if-Open-場合, when-Open-とき, after-Open-後, before-Open-前に]).
construction('what a headline expects',
             example("Mayor to sell barn", "市長が納屋を売る予定だ"),
             [ form:infinitive, case(main), stop:none, has(agent), no(field(software)),
               unset([form, marker, ending_form]), set(modality:plan)
             ]).
construction('what a headline expects',
             example("Storm's remnants to bring heavy rain to the village", "嵐の残りが大雨を村に持ってくる予定だ"),
             [ stop:none, case(main), pos([noun, name]), no(clause), no(field(software)), no(det:_),
               no(word([way, time, thing, reason, place, plan])),
               take(relative, [form:infinitive, has(object), unset([form, marker, particle])], Act),
               wrap(agent, mark(が)), put(content, Act, []), raise(content, []),
               set([tense:present, modality:plan, stop:none])
             ]).
construction('work in progress',
             example("Saving the report...", "報告書を保存中..."),
             [ fragment:activity, trail:ellipsis, stop:none, no(has(conjunct)), unset(aspect),
               set(mood:progress)
             ]).
construction(heading,
             example("Deleting Folders", "フォルダの削除"),
             [ fragment:activity, stop:none, no(mood:_), no(inside(pos([literal, number]))),
               unset(aspect), set(mood:label), each(conjunct, [unset(aspect), set(mood:label)]),
               maybe([kind:suru, no(has(_, no(case(object)))), has(object, [unset(topic), mark(の)]),
                      as_pos(noun), unset([tense, mood])])
             ]).
construction('what is left',
             example("You have two days left.", "2日が残っている。"),
             [ word(have), has(agent, word([you, we, 'I'])),
               either([ [take(content, [word(leave), take([agent, object], [], Rest), no(has(_)), unsaid], _),
                         put(object, Rest, [])],
                        has(object, drop(relative, [word(leave), no(has(_))]))
                      ]),
               drop(agent, []), has(object, [as(agent), mark(が)]), say(残る, godan),
               unset([sets, cases]), set(aspect:progressive)
             ]).
construction('nothing found',
             example("No printer was found.", "プリンターが見つからなかった。"),
             [ word(find), voice:passive, no(has(agent)), no(has([complement, content])),
               either([polarity:negative, has(object, has(_, word(no)))]),
               say(見つかる, godan), unset([voice, sets]), has(object, [as(agent), mark(が)])
             ]).

% 読み込み中に needs a verbal noun, whose object then takes の.
during([ kind:suru, no(has(_, no(case(object)))), no(ends([をする, にする])), as_pos(noun),
         unset([tense, form, aspect]), set(suffix:中), as(time), mark(に), each(object, mark(の))
       ]).
