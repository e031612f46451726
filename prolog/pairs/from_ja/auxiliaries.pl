:- module(from_ja_auxiliaries,
          [ construction/2              % ?Name, ?Steps
          ]).
:- encoding(utf8).

/** <module> Japanese words that only shade the clause before them

These rules serve every target language. The clause takes its head's place, with a modality that
the generator knows how to say.
*/

%!  construction(?Name, ?Steps) is nondet.
%
%   Steps turn an auxiliary verb or a formal noun into a feature.

% 雪が降り始めた: 降る, beginning
construction('phase of an action',
             [ word(Words), raise([content, circumstance], [marker:stem]),
               set(inner_modality:Phase) ]) :-
    phase(Words, Phase).
% 窓を開けようとした: 開ける, attempt
construction('attempt or plan',
             [ word(Words), no(voice:_), raise([content, circumstance], [clause, marker:Marker]),
               set(inner_modality:Modality), maybe([aspect:progressive, unset(aspect)]),
               each(agent, unset([particle, marker]))
             ]) :-
    attitude(Marker, Words, Modality).
% 見学したいと思います: 見学する, desire
construction('wish said as a thought',
             [ word([思う, おもう, 考える]), raise(content, [modality:desire, marker:と]),
               unset(aspect)
             ]).
% 雪が降ることもある: 降る, possibility
construction('what may happen',
             [ word(ある), no(polarity:_), tense:present,
               raise(agent, [clause, tense:present, marker:ことが, unset([focus, topic])]),
               set(inner_modality:occasion)
             ]).
% 気にすることではない; 遅れたことだ
construction('clause said as a thing',
             [ word([こと, 事, もの, わけ, の, ところ]), clause, no(has(agent)), no(has(topic)),
               no(has(determiner)), raise(relative, pos(verb))
             ]).
% 手伝ってほしい, 手伝ってもらいたい: 私は君に手伝ってほしい
construction('wish for a favour',
             [ benefit:received, modality:desire, unset([benefit, modality]), set(modality:wish) ]).
construction('wish for a favour',
             [ word([ほしい, 欲しい]), raise(content, [marker:て]), set(modality:wish) ]).
construction('wish for a favour',
             [ word([ほしい, 欲しい]), raise(content, [marker:ないで]),
               set([modality:wish, polarity:negative])
             ]).
construction('doer of a favour',
             [ modality:wish,
               each([oblique, recipient, goal, place], [marker:に, isa(human), as(doer), mark('')])
             ]).
% 見せてください is asked of the listener, for the speaker
construction('asking leave',
             [ voice:causative, benefit:received, unset([voice, benefit]) ]).
% 遅れないように。: an order
construction('order with ように',
             [ marker:ように, case(main), no(politeness:_), no(mood:_), set(mood:imperative) ]).
% 行くのだが。: a conjunction at the end only softens
construction('unfinished sentence',
             [ marker:_, case(main), no(marker:の), unset([marker, particle]) ]).
% 兄に直してもらった: 兄が直した
construction('favour received',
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
