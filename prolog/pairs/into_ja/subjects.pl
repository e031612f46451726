:- module(into_ja_subjects,
          [ agreement/2                 % ?Name, ?Steps
          ]).
:- encoding(utf8).

/** <module> Subjects, from the languages that have the order of Japanese before the verb
*/

%!  agreement(?Name, ?Steps) is nondet.
%
%   Steps do for Chinese and Mongolian what the rules of each pair have left open.

agreement('order of the source', [tense:_, set(order:given)]).
% 知っている, but 知らない
agreement('not knowing', [target:知る, polarity:negative, aspect:progressive, unset(aspect)]).
agreement(topic, [case(topic), no(focus:_), mark(''), set(topic:は)]).
agreement('subject of a subordinate clause', 
          [has(agent), has(agent, [no(particle_layer:structure), mark(が)])]).
