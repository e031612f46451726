:- module(ja_zh_subjects,
          [ agreement/3                 % ?Name, ?Example, ?Steps
          ]).
:- encoding(utf8).

/** <module> Subjects that Japanese leaves unsaid
*/

%!  agreement(?Name, ?Example, ?Steps) is nondet.
%
%   Steps supply a subject where the clause shows who is meant.

agreement('understood subject',
          example("", ""),
          [ case(main), clause, no(has([agent, topic, doer], no(target:''))), no(voice:passive),
            no(kind:expression),
            no(has(_, particle:as_subject)), no(has(_, located:subject)), no(has(agent, covered:_)),
            no(target:[下雨, 下雪, 下, 谢谢, 天晴, 刮风]), Test,
            add(agent, [as_pos(pronoun), say(Pronoun, pronoun)])
          ]) :-
    understood(Test, Pronoun).
agreement('understood subject',
          example("", ""),
          [modality:wish, no(has(doer)), no(has(agent)),
                                 add(doer, say(你, pronoun))]).

understood(mood:[volitional, invitation], 我们).
understood(mood:offer,                    我).
understood(mood:polite_request,           你).
understood([mood:question, modality:[permission, obligation]], 我).
understood([mood:question, kind:[verb, separable, resultative], no(gap:_), no(target:可以),
            no([target:有, has(object, has(relative))])], 你).
understood([no(mood:_), modality:[advice, preference, prohibition, needlessness, permission]], 你).
understood([no(mood:_), kind:[verb, separable, resultative],
            no(modality:[hearsay, appearance, likelihood, conjecture]),
            no(target:[变得, 变成, 花, 是, 可以]),
            no([target:有, either([no(polarity:_), has(object, has(_))])])], 我).
understood([no(mood:_), no(modality:_),
            word([嬉しい, うれしい, 悲しい, 眠い, 寂しい, 忙しい, 怖い])], 我).
