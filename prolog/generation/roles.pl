:- module(generation_roles,
          [ with_roles/2,               % +Frame, -Recast
            value/4,                    % +Name, +Features, +Default, -Value
            is_clause/1,                % +Frame
            asks/1,                     % +Frame
            is_silent/1,                % +Frame
            ranked_fillers/3            % :Rank, +Fillers, -Ranked
          ]).
:- encoding(utf8).
:- use_module(library(apply), [maplist/3]).
:- use_module(library(lists), [member/2, selectchk/3]).

/** <module> What the generators of languages without case particles share

Where Japanese has a particle, English and Chinese often have only a position. The dictionary
names it with a marker such as `as_object`: 会う's に is `as_object` of _meet_.
*/

:- meta_predicate ranked_fillers(3, +, -).

%!  with_roles(+Frame, -Recast) is det.
%
%   Recast is Frame with each word an atom, and each `as_` marker turned into its filler's case.

with_roles(frame(Id, Given, Pos, Features, Cases), frame(Id, Word, Pos, Features, Recast)) :-
    atom_string(Word, Given),
    maplist(filler_role, Cases, Recast).

filler_role(Case0:Filler0, Case:frame(Id, Word, Pos, Features, Cases)) :-
    with_roles(Filler0, frame(Id, Word, Pos, Features0, Cases)),
    (   selectchk(marker:Marker, Features0, Unmarked),
        ( Marker == '' -> Case = Case0 ; role(Marker, Case) )
    ->  Features = Unmarked
    ;   Case = Case0,
        Features = Features0
    ).

role(as_subject,    agent).
role(as_object,     object).
role(as_recipient,  recipient).
role(as_complement, complement).
role(as_clause,     content).
role(as_owner,      owner).
role(as_compound,   compound).
role(as_attribute,  attribute).
role(as_purpose,    purpose).

%!  value(+Name, +Features, +Default, -Value) is det.
%
%   Value is that of the feature Name, or Default.

value(Name, Features, Default, Value) :-
    (   memberchk(Name:Given, Features)
    ->  Value = Given
    ;   Value = Default
    ).

%!  is_clause(+Frame) is semidet.
%
%   Frame is a predicate.

is_clause(frame(_, _, _, Features, _)) :-
    memberchk(tense:_, Features).

%!  asks(+Frame) is semidet.
%
%   Frame is, or is a phrase around, a question word.

asks(frame(_, _, _, Features, Cases)) :-
    (   memberchk(wh:yes, Features)
    ->  true
    ;   member(_:Filler, Cases),
        \+ is_clause(Filler),
        asks(Filler)
    ->  true
    ).

%!  is_silent(+Frame) is semidet.
%
%   Nothing of Frame is said.

is_silent(frame(_, '', _, _, Cases)) :-
    forall(member(_:Filler, Cases), is_silent(Filler)).

%!  ranked_fillers(:Rank, +Fillers, -Ranked) is det.
%
%   Ranked has Number-(Case:Frame) for each filler that is said, in the order of
%   call(Rank, Case, Frame, Number). Fillers of one rank keep their order.

ranked_fillers(Rank, Fillers, Ranked) :-
    findall(Number-(Case:Frame),
            ( member(Case:Frame, Fillers),
              \+ is_silent(Frame),
              once(call(Rank, Case, Frame, Number))
            ),
            Unsorted),
    keysort(Unsorted, Ranked).
