:- module(frames,
          [ feature/3,                  % +Frame, ?Name, ?Value
            filler/3,                   % +Frame, ?Case, ?Filler
            slot/3,                     % +Case, +Filler, -Slot
            core_case/1,                % ?Case
            site/2                      % +Root, -Site
          ]).
:- encoding(utf8).
:- use_module(library(lists), [member/2]).
:- use_module(features, []).            % checks the names in each goal that loads after it

/** <module> Case frames

A frame is frame(Id, Word, Pos, Features, Cases), where Features is a list of
Name:Value and Cases a list of Case:Frame. Id tells two uses of one word apart.

    frame(0, open, verb, [tense:past], [object:frame(1, door, noun, [], [])])
*/

%!  feature(+Frame, ?Name, ?Value) is nondet.
%
%   Frame has this feature. Leaves no choice point when Name is given.

feature(frame(_, _, _, Features, _), Name, Value) :-
    (   atom(Name)
    ->  memberchk(Name:Value, Features)
    ;   member(Name:Value, Features)
    ).

%!  filler(+Frame, ?Case, ?Filler) is nondet.
%
%   Filler fills Case in Frame.

filler(frame(_, _, _, _, Cases), Case, Filler) :-
    member(Case:Filler, Cases).

%!  slot(+Case, +Filler, -Slot) is det.
%
%   Slot is the name by which rules know Filler: `object` in _find a job_, `for` in
%   _look for a job_.

slot(Case, Filler, Slot) :-
    (   \+ core_case(Case),
        feature(Filler, marker, Marker)
    ->  Slot = Marker
    ;   Slot = Case
    ).

%!  core_case(?Case) is nondet.
%
%   Case keeps its name whatever marks it, so that a passive meets the active's rules.

core_case(agent).
core_case(object).
core_case(recipient).

%!  site(+Root, -Site) is multi.
%
%   Site is site(Frame, Case, Head) for each frame of a sentence, heads first. The
%   root has the case `main` and the head `none`.

site(Root, Site) :-
    site(Root, main, none, Site).

site(Frame, Case, Head, site(Frame, Case, Head)).
site(Frame, _, _, Site) :-
    filler(Frame, Case, Filler),
    site(Filler, Case, Frame, Site).
