:- module(from_ja_focus,
          [ construction/2              % ?Name, ?Steps
          ]).
:- encoding(utf8).
:- use_module(library(lists), [member/2]).

/** <module> Japanese particles of focus, as features that any generator knows
*/

%!  construction(?Name, ?Steps) is nondet.
%
%   Steps name what a particle such as も or しか says.

% 小銭しかない: 小銭, only
construction('only, with a negative',
             [ polarity:negative,
               either([has(_, focus:しか), has(_, has(quantity, focus:しか))]), unset(polarity)
             ]).
% 猫も犬も好きだ: 猫と犬
construction('both and',
             [ has(Case, [focus:も, no(clause), no(wh:yes)]), clause,
               take(Case, [focus:も, no(clause), no(wh:yes), unset(focus)], First),
               take(_, [focus:も, no(clause), no(wh:yes), no(case(manner)), unset(focus)], Second),
               put(Case, First, put(conjunct, Second, set(marker:と)))
             ]) :-
    member(Case, [agent, object, topic]).
% 三時間も待った: a number with も is only stressed
construction('stressed number', [focus:も, either([pos(number), has(quantity), clause]), no(wh:yes),
                                 unset(focus)]).
construction(focus, [focus:Particles, no(wh:yes), no(has(determiner, wh:yes)), set(focus:Focus)]) :-
    focus(Particles, Focus).

focus([も],                       also).
focus([だけ, しか, のみ, ばかり], only).
focus([さえ, さえも, すら, でも, だって], even).
focus([くらい, ぐらい],           about).
focus([ずつ],                     each).
