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
          example("餃子を作ってほしい。", "希望你做饺子。"),
          [ modality:wish, no(has([doer, agent])), no(target:Weather), add(doer, say(你, pronoun))
          ]) :-
    weather(Weather).
agreement('understood subject',
          example("昨日切手を買った。", "我昨天买了邮票。"),
          [ case(main), clause, no(has([agent, topic, doer], no(target:''))), no(voice:passive),
            no(kind:expression),
            no(has(_, particle:as_subject)), no(has(_, located:subject)), no(has(agent, covered:_)),
            no(target:[谢谢|Weather]), Test,
            add(agent, [as_pos(pronoun), say(Pronoun, pronoun)])
          ]) :-
    weather(Weather),
    understood(Test, Pronoun).

weather([下雨, 下雪, 下, 天晴, 刮风]).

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
