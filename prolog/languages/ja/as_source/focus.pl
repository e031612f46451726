:- module(ja_as_source_focus,
          [ construction/3              % ?Name, ?Example, ?Steps
          ]).
:- encoding(utf8).
:- use_module(library(lists), [member/2]).

/** <module> Japanese particles of focus, as features that any generator knows
*/

%!  construction(?Name, ?Example, ?Steps) is nondet.
%
%   Steps name what a particle such as も or しか says.

construction('only, with a negative',
             example(ja-en, "叔母は紅茶しか飲まない。", "My aunt drinks only tea."),
             [ polarity:negative,
               either([has(_, focus:しか), has(_, has(quantity, focus:しか))]), unset(polarity)
             ]).
construction('both and',
             example(ja-en, "叔父は船も城も売った。", "My uncle sold a ship and a castle."),
             [ has(Case, [focus:も, no(clause), no(wh:yes)]), clause,
               take(Case, [focus:も, no(clause), no(wh:yes), unset(focus)], First),
               take(_, [focus:も, no(clause), no(wh:yes), no(case(manner)), unset(focus)], Second),
               put(Case, First, put(conjunct, Second, set(marker:と)))
             ]) :-
    member(Case, [agent, object, topic]).
construction('stressed number',
             example(ja-en, "叔父は港で五時間も待った。",
                     "My uncle waited at the harbor for five hours."),
             [focus:も, either([pos(number), has(quantity), clause]), no(wh:yes), unset(focus)]).
construction(focus,
             example(ja-en, "叔母も望遠鏡を買った。", "My aunt bought a telescope, too."),
             [focus:Particles, no(wh:yes), no(has(determiner, wh:yes)), set(focus:Focus)]) :-
    focus(Particles, Focus).

focus([も],                       also).
focus([だけ, しか, のみ, ばかり], only).
focus([さえ, さえも, すら, でも, だって], even).
focus([くらい, ぐらい],           about).
focus([ずつ],                     each).
