:- module(ja_en_positions,
          [ construction/3              % ?Name, ?Example, ?Steps
          ]).
:- encoding(utf8).
:- use_module(library(lists), [member/2]).

/** <module> Nouns of position, which are prepositions in English
*/

%!  construction(?Name, ?Example, ?Steps) is nondet.
%
%   Steps keep the meaning of a position, whichever particle follows it.

construction(position,
             example("船は橋の下を通った。", "The ship passed under the bridge."),
             [ marker:Markers, no(particle_layer:[own, learned]), mark(Prepositions) ]) :-
    position(Nouns, At, To, From),
    member(Particles-Prepositions, [[に, で, を, の]-At, [へ, まで]-To, [から]-From]),
    findall(Marker,
            ( member(Noun, Nouns), member(Particle, Particles),
              atomic_list_concat([の, Noun, Particle], Marker)
            ),
            Markers).

position([中, なか, うち, 内側], [in, into, of, among, through, within, during], [into],
         ['out of']).
position([上],             [on, over, above], [onto], [from]).
position([下],             [under, below], [under], ['from under']).
position([前],             ['in front of', before], ['in front of'], ['from before']).
position([後ろ, 裏],       [behind], [behind], ['from behind']).
position([後, あと],       [after], [after], [after]).
position([間],             [between, among, during, for], [between], ['from between']).
position([そば, 横, 側],   [by, beside, near], [to], [from]).
position([近く],           [near], [near], ['from near']).
position([隣],             ['next to'], ['next to'], ['from next to']).
position([外, 外側],       [outside], ['out of'], ['from outside']).
position([周り, まわり, 回り], [around], [around], ['from around']).
position([向こう, 向かい], [across, beyond], [across], ['from across']).
position([奥],             ['at the back of'], ['to the back of'], ['from the back of']).
position([真ん中, 途中],   ['in the middle of'], ['to the middle of'], ['from the middle of']).
position([方, ほう, ところ, 所], [to, toward, at], [toward, to], [from]).
