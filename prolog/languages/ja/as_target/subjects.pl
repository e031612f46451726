:- module(ja_as_target_subjects,
          [ agreement/3                 % ?Name, ?Example, ?Steps
          ]).
:- encoding(utf8).
:- multifile addressed/1.

/** <module> Subjects, from the languages that have the order of Japanese before the verb

Each pair adds to addressed/1 its pronouns for those who are asked to do something.
*/

%!  agreement(?Name, ?Example, ?Steps) is nondet.
%
%   Steps do for Chinese and Mongolian what the rules of each pair have left open.

agreement('subject of a request',
          example(mn-ja, "Та энэ эмээлийг аваарай.", "この鞍を買ってください。"),
          [ mood:[imperative, request, polite_request, volitional],
            has(agent, [word(Pronouns), no(has(_)), no(focus:_), unsaid]) ]) :-
    addressed(Pronouns).
agreement('order of the source',
          example(zh-ja, "昨天叔叔买了船。", "昨日おじは船を買った。"),
          [tense:_, set(order:given)]).
agreement('not knowing',
          example(zh-ja, "叔叔不知道价格。", "おじは価格を知らない。"),
          [target:知る, polarity:negative, aspect:progressive, unset(aspect)]).
agreement(topic,
          example(zh-ja, "叔叔鼻子很大。", "おじは鼻が大きい。"),
          [case(topic), no(focus:_), mark(''), set(topic:は)]).
agreement('subject of a subordinate clause',
          example(zh-ja, "我看了叔叔写的小说。", "私はおじが書いた小説を読んだ。"),
          [has(agent), has(agent, [no(particle_layer:structure), mark(が)])]).
