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
             example(ja-en, "雪が降り始めた", "降る, beginning"),
             [ word(Words), raise([content, circumstance], [marker:stem]),
               set(inner_modality:Phase) ]) :-
    phase(Words, Phase).
construction('attempt or plan',
             example(ja-en, "窓を開けようとした", "開ける, attempt"),
             [ word(Words), no(voice:_), raise([content, circumstance], [clause, marker:Marker]),
               set(inner_modality:Modality), maybe([aspect:progressive, unset(aspect)]),
               each(agent, unset([particle, marker]))
             ]) :-
    attitude(Marker, Words, Modality).
construction('wish said as a thought',
             example(ja-en, "見学したいと思います", "見学する, desire"),
             [ word([思う, おもう, 考える]), raise(content, [modality:desire, marker:と]),
               unset(aspect)
             ]).
construction('what may happen',
             example(ja-en, "雪が降ることもある", "降る, possibility"),
             [ word(ある), no(polarity:_), tense:present,
               raise(agent, [clause, tense:present, marker:ことが, unset([focus, topic])]),
               set(inner_modality:occasion)
             ]).
% 気にすることではない; 遅れたことだ
construction('clause said as a thing',
             example(ja-en, "", ""),
             [ word([こと, 事, もの, わけ, の, ところ]), clause, no(has(agent)), no(has(topic)),
               no(has(determiner)), raise(relative, pos(verb))
             ]).
construction('wish for a favour',
             example(ja-en, "手伝ってほしい, 手伝ってもらいたい", "私は君に手伝ってほしい"),
             [ benefit:received, modality:desire, unset([benefit, modality]), set(modality:wish) ]).
construction('wish for a favour',
             example(ja-en, "", ""),
             [ word([ほしい, 欲しい]), raise(content, [marker:て]), set(modality:wish) ]).
construction('wish for a favour',
             example(ja-en, "", ""),
             [ word([ほしい, 欲しい]), raise(content, [marker:ないで]),
               set([modality:wish, polarity:negative])
             ]).
construction('doer of a favour',
             example(ja-en, "", ""),
             [ modality:wish,
               each([oblique, recipient, goal, place], [marker:に, isa(human), as(doer), mark('')])
             ]).
% 見せてください is asked of the listener, for the speaker
construction('asking leave',
             example(ja-en, "", ""),
             [ voice:causative, benefit:received, unset([voice, benefit]) ]).
construction('order with ように',
             example(ja-en, "遅れないように。", "an order"),
             [ marker:ように, case(main), no(politeness:_), no(mood:_), set(mood:imperative) ]).
construction('unfinished sentence',
             example(ja-en, "行くのだが。", "a conjunction at the end only softens"),
             [ marker:_, case(main), no(marker:の), unset([marker, particle]) ]).
construction('favour received',
             example(ja-en, "兄に直してもらった", "兄が直した"),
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
