:- module(en_ja_manuals,
          [ construction/3,             % ?Name, ?Example, ?Steps
            agreement/3                 % ?Name, ?Example, ?Steps
          ]).
:- encoding(utf8).
:- use_module(library(lists), [member/2]).
:- use_module(lengths, [long/1]).
:- use_module(voice, [intransitive/1]).

/** <module> The register of software's manuals and messages

These rules hold only in the field `software`, in which their examples are translated too.
*/

%!  construction(?Name, ?Example, ?Steps) is nondet.
%
%   Steps read a clause as a rule, or as something that the program does.

construction('rule of a program',
             example("The fields must use the same format.", "フィールドは同じ書式を使う必要がある。"),
             [ modality:[obligation, certainty], field(software), pos(verb), no(polarity:_),
               no(inner_polarity:_), no(inner_tense:_), set(modality:necessity),
               each(conjunct, [modality:obligation, set(modality:necessity)])
             ]).
construction('what must be there',
             example("Each field must have a name.", "それぞれのフィールドには名前が必要だ。"),
             [ word(have), field(software), modality:necessity, has(object, mark(が)),
               has(agent, [no(word(you)), mark(には)]), unset([modality, sets]), say(必要, na_adjective)
             ]).
construction('what is not allowed',
             example("The margin cannot be negative.", "余白は負ではいけない。"),
             [ modality:certainty, field(software), polarity:negative, no(pos(verb)), no(inner_tense:_),
               unset(polarity), set(modality:prohibition)
             ]).
construction('what may happen',
             example("You may receive a warning.", "警告を受信する可能性がある。"),
             [ modality:[possibility, permission], field(software), no(mood:_), pos(verb),
               either([modality:possibility, word([receive, see, get, notice, experience, lose])]),
               either([ [voice:passive, has(_, word(can)), set(modality:ability)],
                        set(modality:chance)
                      ])
             ]).
construction('condition of a program',
             example("If the field is empty, a warning is displayed.", "フィールドが空の場合、警告が表示される。"),
             [ marker:if, field(software), case(circumstance), clause, no(has(_, word([even, only]))),
               either([[head(either([mood:_, modality:_])), mark(場合は)], mark(場合)]),
               maybe([form:participle, set(aspect:progressive)]), set(comma:yes)
             ]).
construction('occasion of an act',
             example("Choose a format when saving the file.", "ファイルを保存するときに書式を選ぶ。"),
             [ marker:when, field(software), form:[participle, gerund], no(voice:_), unset(aspect),
               mark(ときに)
             ]).
construction('what must come first',
             example("Save the file before you can print it.", "それを印刷する前に、ファイルを保存する。"),
             [marker:before, field(software), modality:ability, unset(modality)]).
construction('wish of the reader',
             example("Open the file that you want to print.", "印刷するファイルを開ける。"),
             [ modality:desire, field(software), pos(verb), no(polarity:_), has(agent, word(you)),
               either([case(relative), marker:if, mood:question]), unset(modality)
             ]).
construction('act that brings it about',
             example("Selecting the field ensures that a warning is displayed.", "フィールドを選択すると、警告が表示される。"),
             [ has(agent, [form:gerund]), field(software), main, no(polarity:_), no(voice:_),
               word([ensure, cause, prevent, make, give, let, allow]),
               has(agent, [form:gerund, as(circumstance), unset(aspect), mark(と),
                           set([position:first, comma:yes])]),
               maybe([word(ensure), raise(content, no(form:_))])
             ]).
construction('thing to act on',
             example("Enter the name to display.", "表示する名前を入力する。"),
             [ word([enter, select, choose, specify, type]), field(software), has(object),
               take([content, purpose],
                    [ form:infinitive, no(has([object, content])), no(set_off:_),
                      word([use, display, show, include, add, delete, remove, import, export, send,
                            apply, edit, install, open, print, copy, assign, replace]),
                      unset([marker, particle])
                    ], Act),
               has(object, put(relative, Act, []))
             ]).
construction('acts on one thing',
             example("Create and share the report.", "報告書を作成および共有する。"),
             [ has(conjunct, [shares:_]), field(software), kind:suru, no(polarity:_), no(voice:_),
               no(contains([を, に])),
               has(conjunct, [ kind:suru, no(has(_)), no(contains([を, に])),
                               either([[marker:and, mark(および)], [marker:or, mark(もしくは)]])
                             ])
             ]).
construction('state as a label',
             example("Inactive", "非アクティブ"),
             [ pos(adjective), field(software), case(main), stop:none, no(tense:_), no(polarity:_),
               no(has(_)), kind:na_adjective, as_pos(noun), set(kind:noun)
             ]).
construction('state as a label',
             example("Encrypted", "暗号化済み"),
             [ form:participle, field(software), case(main), stop:none, voice:passive, kind:suru,
               no(has(_)), no(polarity:_), as_pos(noun), unset([tense, voice, form, sets]),
               set(suffix:済み)
             ]).
construction('what a screen shows',
             example("The page shows the results.", "ページには結果が表示される。"),
             [ word([show, display, list, contain, include]), field(software), main, no(voice:_),
               no(modality:_), no(mood:_), no(marker:_), no(has([conjunct, purpose])),
               has(object, no(clause)),
               has(agent, [pos([noun, name, literal]), no(isa(human)), no(word(user)),
                           as(place), mark(には), set(position:first)]),
               either([[word([contain, include]), say(含む, godan)], say(表示する, suru)]),
               unset(sets), set(voice:passive), has(object, [as(agent), mark(が)])
             ]).
construction('where to read more',
             example("See the report for more information.", "詳細は、報告書を参照しなさい。"),
             [ word([information, info, detail]), field(software), marker:for,
               head(word([see, refer, visit, consult, read])), say(詳細, noun),
               each([quantity, attribute], [word([more, further, additional]), unset(degree), unsaid]),
               mark(は), set([position:first, comma:yes])
             ]).
construction('what the reader sees',
             example("See the report.", "報告書を参照しなさい。"),
             [ word(see), field(software), no(voice:_), has(object), no(target:参照する),
               either([ [ mood:[imperative, request],
                          say(参照する, suru), unset([sets, cases]), has(object, mark(を)) ],
                        [ either([form:infinitive, modality:_]),
                          say(表示する, suru), unset([sets, cases]), has(object, mark(を)) ],
                        [ say(表示する, suru), unset([sets, cases]), drop(agent, word(you)),
                          set(voice:passive), has(object, [as(agent), mark(が)]) ]
                      ])
             ]).

%!  agreement(?Name, ?Example, ?Steps) is nondet.
%
%   Steps give a clause the voice, the ending and the particles that manuals use.

agreement('thing that is acted on',
          example("The file saved.", "ファイルが保存された。"),
          [ has(agent, [pos([noun, literal])]), field(software), pos(verb), no(voice:_),
            either([kind:suru, ends([込む, 出す, 返す])]),
            no(source_voice:_), no(modality:_), no(mood:_), no(gap:_), no(covers:_), no(form:_),
            either([tense:past, aspect:progressive, word([apply, display])]),
            no(has([object, content, complement])),
            no(has(conjunct, has(object))), no(ends(Intransitive)),
            has(agent, [no(isa(human)), no(word(user)), as(object)]), set(voice:passive)
          ]) :-
    intransitive(Intransitive).
agreement('setting that holds',
          example("If the field is enabled, a warning is displayed.", "フィールドが有効になっている場合、警告が表示される。"),
          [ word([ enable, disable, select, set, configure, install, define, specify, assign, check,
                   activate, connect, 'turn on', 'turn off'
                 ]),
            field(software), voice:passive, tense:present, no(aspect:_), no(modality:_), no(has(agent)),
            either([marker:[if, unless], [case(content), no(form:_)], [main, no(has(circumstance)), no(fragment:_)]]),
            no(has(_, word([automatically, then]))), set(aspect:progressive),
            maybe(either(Switched))
          ]) :-
    findall([target:Setting, say(State, godan), unset(voice), set(source_voice:passive)],
            ( member(Noun, [有効, 無効, オン, オフ]),
              atom_concat(Noun, にする, Setting),
              atom_concat(Noun, になる, State)
            ),
            Switched).
agreement('what must be done',
          example("The file must be saved.", "ファイルを保存する必要がある。"),
          [ modality:necessity, field(software), voice:passive, main, no(has(agent)),
            no(has(conjunct)), has(object, mark(を)), unset(voice)
          ]).
agreement('news of a program',
          example("The repair failed.", "修理が失敗した。"),
          [ has([agent, object]), field(software), main, no(mood:_), no(modality:[ability, necessity]),
            no([has(agent, no(marker:_)), has(object)]), no(has(content)),
            either([ [pos(verb), tense:past], aspect:perfect, modality:excess,
                     ends([存在する, 一致する, 異なる, 正しくない]), word([invalid, incorrect, missing]),
                     [voice:passive, has(object, det:a)]
                   ]),
            either([has(agent, Subject), [voice:passive, has(object, [Subject, as(agent)])]])
          ]) :-
    Subject = [ pos([noun, literal]), no(marker:_), no(has(determiner, word([this, these]))),
                no(particle_layer:structure), mark(が)
              ].
agreement('what a program does',
          example("The changes are listed in the log.", "変更はログで一覧表示される。"),
          [ word([ appear, display, show, list, add, assign, create, delete, remove, send, update,
                   copy, apply, calculate, ignore, highlight, replace, return, use, generate
                 ]),
            field(software), tense:present, no(form:_),
            either([[lexical:aspect, unset(aspect)], [voice:passive, no(aspect:_)]]),
            set(lasting:no)
          ]).
agreement('step of a manual',
          example("Create a folder for the reports.", "報告書のためにフォルダを作成する。"),
          [ mood:imperative, field(software), main, no(quote:_), no(polarity:_),
            no(stop:exclamation), no(has([vocative, interjection])),
            no(word([see, look, refer, contact, ask, try, check, wait, make, ensure, note, read, press])),
            no([ word([enter, type, choose]),                   % a form's prompt
                 no(has(_, no(case(object)))), no(has(object, has(relative)))
               ]),
            no(inside(word([valid, again, different, another]))),
            no(has(conjunct, either([polarity:_, mood:request]))), no(head(mood:_)),
            either([Long, has(_, marker:_)]),
            Stated, each(conjunct, [mood:imperative, Stated, each(conjunct, [mood:imperative, Stated])])
          ]) :-
    long(Long),
    Stated = [maybe([lexical:aspect, unset(aspect)]), unset(mood), set(lasting:no)].
agreement('reader as the subject',
          example("You can print the file.", "ファイルを印刷できる。"),
          [has(agent, [word(you)]), field(software), has(agent, [word(you), no(has(_)), no(focus:_), unsaid])]).
agreement('what can be done',
          example("You can read the file.", "ファイルを読むことができる。"),
          [ modality:ability, field(software), kind:[godan, ichidan], no(polarity:_), no(voice:_),
            no(has(conjunct)), no(case(conjunct)), no(inner_modality:_),
            no(ends([できる, 分かる, わかる, 見える, ある, いる, れる])), set(modality:feasibility)
          ]).
