:- module(ja_as_source_auxiliaries,
          [ construction/3              % ?Name, ?Example, ?Steps
          ]).
:- encoding(utf8).

/** <module> Japanese words that only shade the clause before them

These rules serve every target language. The clause takes its head's place, with a modality that
the generator knows how to say.
*/

%!  construction(?Name, ?Example, ?Steps) is nondet.
%
%   Steps turn an auxiliary verb or a formal noun into a feature.

construction('phase of an action',
             example(ja-en, "叔母は小説を書き始めた。", "My aunt began to write a novel."),
             [ word(Words), raise([content, circumstance], [marker:stem]),
               set(inner_modality:Phase) ]) :-
    phase(Words, Phase).
construction('attempt or plan',
             example(ja-en, "叔父は引き出しを開けようとした。",
                     "My uncle tried to open the drawer."),
             [ word(Words), no(voice:_), raise([content, circumstance], [clause, marker:Marker]),
               set(inner_modality:Modality), maybe([aspect:progressive, unset(aspect)]),
               each(agent, unset([particle, marker]))
             ]) :-
    attitude(Marker, Words, Modality).
construction('wish said as a thought',
             example(ja-en, "その城を見たいと思います。", "I want to see the castle."),
             [ word([思う, おもう, 考える]), raise(content, [modality:desire, marker:と]),
               unset(aspect)
             ]).
construction('what may happen',
             example(ja-en, "この湖は凍ることもある。", "This lake can freeze."),
             [ word(ある), no(polarity:_), tense:present,
               each(agent, [no(clause), unset([particle, marker])]),
               raise([agent, topic],
                     [ clause, tense:present,
                       either([[case(agent), marker:ことが], [marker:こと, focus:も]]),
                       unset([focus, topic])
                     ]),
               set(inner_modality:occasion)
             ]).
construction('clause said as a thing',
             example(ja-en, "叔父が船を売ったことです。", "My uncle sold a ship."),
             [ word([こと, 事, もの, わけ, の, ところ]), clause, no(has(agent)), no(has(topic)),
               no(has(determiner)),
               either([ [raise(relative, [pos(verb), tense:past]), set(tense:past)],
                        raise(relative, pos(verb))
                      ])
             ]).
construction('wish for a favour',
             example(ja-en, "この壁を塗ってもらいたい。", "I want you to paint this wall."),
             [ benefit:received, modality:desire, unset([benefit, modality]), set(modality:wish) ]).
construction('wish for a favour',
             example(ja-en, "この小説を読んでほしい。", "I want you to read this novel."),
             [ word([ほしい, 欲しい]), raise(content, [marker:て]), set(modality:wish) ]).
construction('wish for a favour',
             example(ja-en, "その船を売らないでほしい。", "I don't want you to sell the ship."),
             [ word([ほしい, 欲しい]), raise(content, [marker:ないで]),
               set([modality:wish, polarity:negative])
             ]).
construction('doer of a favour',
             example(ja-en, "叔父にこの壁を塗ってほしい。", "I want my uncle to paint this wall."),
             [ modality:wish,
               each([oblique, recipient, goal, place], [marker:に, isa(human), as(doer), mark('')])
             ]).
% させていただく only says politely what the speaker does.
construction('asking leave',
             example(ja-en, "このはしごを使わせていただきました。", "I used this ladder."),
             [ voice:causative, benefit:received, unset([voice, benefit]) ]).
construction('order with ように',
             example(ja-en, "この引き出しを開けないように。", "Don't open this drawer."),
             [ marker:ように, case(main), no(politeness:_), no(mood:_), set(mood:imperative) ]).
construction('unfinished sentence',
             example(ja-en, "望遠鏡を買いたいのですが。", "I want to buy a telescope."),
             [ marker:_, case(main), no(marker:の), unset([marker, particle]) ]).
construction('favour received',
             example(ja-en, "叔父に壁を塗ってもらった。", "My uncle painted the wall."),
             [ benefit:received, no(modality:_), no(mood:_),
               has([oblique, recipient], [marker:に, isa(human)]),
               each(agent, as(topic)), each(topic, [pos(pronoun), unsaid]),
               has([oblique, recipient], [marker:に, isa(human), as(agent), mark('')])
             ]).

phase([始める, はじめる, 出す, だす], beginning).
phase([続ける, つづける],             continuation).
phase([終わる, 終える, おわる],       completion).
phase([過ぎる, すぎる],               excess).
phase([やすい, 易い],                 ease).
phase([にくい, 難い, づらい, がたい], difficulty).

attitude(ようと, [する],               attempt).
attitude(ようと, [思う, おもう, 考える], intention).
attitude(ように, [なる],               change).
attitude(ように, [する],               effort).
attitude(ことに, [する],               decision).
attitude(ことと, [する],               decision).
attitude([ことに, ことと], [なる],     plan).
attitude(stem,   [なる],               change).
