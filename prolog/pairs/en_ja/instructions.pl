:- module(en_ja_instructions,
          [ construction/3,             % ?Name, ?Example, ?Steps
            agreement/3                 % ?Name, ?Example, ?Steps
          ]).
:- encoding(utf8).

/** <module> The sentences of a manual: steps, their purposes, and what a thing lets one do
*/

%!  construction(?Name, ?Example, ?Steps) is nondet.
%
%   Steps make the reader, not the tool, the one who acts.

construction('using a thing to',
             example("Use the ladder to repair the roof.", "はしごを使って屋根を修理しなさい。"),
             [ word(use), no(voice:_), no(polarity:_), no(gap:_), no(has(conjunct)),
               take(object, no(wh:yes), Tool),
               raise([content, purpose], [pos(verb), form:infinitive, marker:to, no(set_off:_),
                                          no(has(agent)), no(polarity:_)]),
               put(cause, Tool, [spoken, either([[has(_), mark(を使用して)], mark(を使って)])]),
               maybe([mood:Mood, each(conjunct, [shares:_, unset(form), set(mood:Mood)])]),
               maybe([tense:Tense, each(conjunct, [shares:_, set(tense:Tense)])]),
               maybe([modality:Modality, each(conjunct, [shares:_, set(modality:Modality)])])
             ]).
construction('what a thing is for',
             example("The ladder is used to repair the roof.",
                     "はしごは屋根を修理するために使われる。"),
             [ word(use), voice:passive, has(object, no(isa(human))),
               has([content, purpose], [pos(verb), form:infinitive, as(purpose), mark(ために)]),
               say([使用する, 使う], suru)
             ]).
construction('what a thing makes possible',
             example("This ladder lets you repair the roof.",
                     "このはしごを使用すると、屋根を修理できる。"),
             [ word([let, allow, enable]), no(voice:_), no(polarity:_), no(form:_), no(gap:_),
               either([ fragment:description,
                        [ no(mood:_),
                          has(agent, [no(isa(human)), no(word(['I', we, you, he, she, they])),
                                      no(entity:person), no(wh:yes), as(cause), spoken,
                                      either([[pos(pronoun), mark(により)], mark(を使用すると)]),
                                      set([position:first, comma:yes])])
                        ]
                      ]),
               Doer, raise(content, Act), set(modality:ability),
               each(conjunct, [shares:_, unset(form), set(modality:ability)])
             ]) :-
    enabled(Doer, Act).
construction('making a thing possible',
             example("Open the gate to allow the goat to drink.",
                     "ヤギが飲めるようにするために門を開けなさい。"),
             [ word([let, allow, enable]), form:infinitive, case(purpose), no(voice:_),
               no(polarity:_), Doer,
               has(content, [Act, set(modality:ability), mark(ように)]), say(する, suru)
             ]) :-
    enabled(Doer, Act).
construction('making sure',
             example("Make sure that the gate is closed.", "門が閉まっていることを確認しなさい。"),
             [ word([make, ensure]),
               either([ [word(ensure), has(content, clause)],
                        [ take(complement, [word([sure, certain]), take(content, clause, Fact),
                                            unsaid], _),
                          put(content, Fact, [])
                        ],
                        [has(content, clause), drop(complement, word([sure, certain]))]
                      ]),
               either([ [ has(content, [Aim, mark(ように)]), say(する, suru) ],
                        [has(content, mark(ことを)), say(確認する, suru)]
                      ])
             ]) :-
    Aim = either([ form:infinitive,
                   [pos(verb), tense:present, no(aspect:_), no(word([be, have])), drop(agent, word(you))]
                 ]).
construction('aim after a step',
             example("Click the tab to view the report.",
                     "報告書を表示するには、タブをクリックする。"),
             [ word(Operation), has(object), no(has(purpose)),
               has(content, [form:infinitive, no(inside(wh:yes)), as(purpose), mark([ために, には])]),
               has(purpose, unset(particle_layer))
             ]) :-
    operations(Operations),
    Operation = [press, select, enter, type|Operations].
construction('aim of a step',
             example("To repair the roof, buy a ladder.", "屋根を修理するには、はしごを買う。"),
             [ form:infinitive, case(purpose), no(polarity:_), no(particle_layer:structure),
               head([ tense:present,
                      either([ mood:[imperative, request], modality:[obligation, necessity, advice],
                               word([need, require])
                             ]),
                      no(word([go, come, 'go out', 'come over', return]))
                    ]),
               either([set_off:before, head(word([press, select, enter, type|Operations]))]),
               mark(には), set([position:first, comma:yes])
             ]) :-
    operations(Operations).
construction(requirement,
             example("To repair the roof, you must buy a ladder.",
                     "屋根を修理するには、はしごを買う必要がある。"),
             [ modality:obligation, pos(verb), no(polarity:_), tense:present,
               no(has(agent, word(['I', we]))),
               either([has(purpose), voice:passive, has(_, set_off:before), has(_, has(compound))]),
               set(modality:necessity), maybe(has(agent, [word(you), no(has(_)), unsaid]))
             ]).
construction('what may be needed',
             example("You may need a ladder.", "あなたははしごが必要かもしれない。"),
             [ modality:permission, word([need, want, have, require]), no(mood:_),
               set(modality:possibility)
             ]).

%!  agreement(?Name, ?Example, ?Steps) is nondet.
%
%   Steps word the step of a procedure as a statement, as Japanese manuals do.

agreement('step of a procedure',
          example("To open the file, click the button.",
                  "ファイルを開けるには、ボタンをクリックする。"),
          [ mood:imperative, main, no(quote:_), no(polarity:_), no(stop:exclamation),
            no(has([vocative, interjection])), no(inside(word(['I', we]))),
            no(word([see, refer, contact, ask])),
            no(has(conjunct, either([polarity:_, mood:request]))),
            either([ word(Operation), has(conjunct, word(Operation)),
                     has([purpose, place, source, oblique], set_off:before),
                     has(cause, particle:を使用して)
                   ]),
            Stated,
            each(conjunct, [mood:imperative, Stated, each(conjunct, [mood:imperative, Stated])])
          ]) :-
    operations(Operation),
    Stated = [maybe([lexical:aspect, unset(aspect)]), unset(mood)].

% The parser may put "you" of "lets you see" under either verb.
enabled(maybe([take([object, recipient], [], Doer), has(content, put(agent, Doer, []))]),
        [pos(verb), form:[bare, infinitive], unset(aspect), maybe(drop(agent, word(you)))]).

operations([click, tap, 'double-click', 'right-click', drag, deselect, hover, scroll]).
