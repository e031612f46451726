:- module(ja_as_target_subjects,
          [ agreement/3                 % ?Name, ?Example, ?Steps
          ]).
:- encoding(utf8).

/** <module> Subjects, from the languages that have the order of Japanese before the verb
*/

%!  agreement(?Name, ?Example, ?Steps) is nondet.
%
%   Steps do for Chinese and Mongolian what the rules of each pair have left open.

agreement('order of the source',
          example(zh-ja, "", ""),
          [tense:_, set(order:given)]).
% 知っている, but 知らない
agreement('not knowing',
          example(zh-ja, "", ""),
          [target:知る, polarity:negative, aspect:progressive, unset(aspect)]).
agreement(topic,
          example(zh-ja, "", ""),
          [case(topic), no(focus:_), mark(''), set(topic:は)]).
agreement('subject of a subordinate clause',
          example(zh-ja, "", ""),
          [has(agent), has(agent, [no(particle_layer:structure), mark(が)])]).
