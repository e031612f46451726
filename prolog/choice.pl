:- module(choice,
          [ word_choice/4,              % +Frame, +Case, +Head, -Choice
            marker_choice/5,            % +Filler, +Case, +Head, +HeadChoice, -Choice
            structural_choice/3,        % +Frame, +Target, +Reason
            add_kind/3,                 % +Dictionary, +Target, +Kind
            add_stand_in/5,             % +Dictionary, +Word, +Pos, +StandIn, +StandInPos
            forget_lexical_facts/1      % +Dictionary
          ]).
:- encoding(utf8).
:- use_module(library(apply), [exclude/3, include/3]).
:- use_module(library(lists), [max_member/3, member/2]).
:- use_module(candidates, [candidates/5]).
:- use_module(company, [in_company/4]).
:- use_module(context, [current_dictionary/1, record_decision/1]).
:- use_module(frames, [core_case/1, feature/3, filler/3, slot/3]).
:- use_module(own_nouns, [own_noun/3, respelled/4]).
:- use_module(rules, [word_indexes/4]).

/** <module> Choosing a translation across the layers of a dictionary

Each choice is recorded as
decision(Id, Pos, Source, Target, Layer, Candidates), for the sentence's explanation.
*/

:- dynamic
    target_kind/3,                      % Target, Dictionary, Kind
    stand_in/5.                         % Word, Dictionary, Pos, StandIn, StandInPos

%!  add_kind(+Dictionary, +Target, +Kind) is det.
%
%   Target is of class Kind, for the rules that do not say.

add_kind(Dictionary, Target, Kind) :-
    assertz(target_kind(Target, Dictionary, Kind)).

%!  add_stand_in(+Dictionary, +Word, +Pos, +StandIn, +StandInPos) is det.
%
%   If no layer knows Word as Pos, the rules of StandIn may serve: those of the noun
%   _paper_ for a _paper_ that the parser took for an adjective.

add_stand_in(Dictionary, Word, Pos, StandIn, StandInPos) :-
    assertz(stand_in(Word, Dictionary, Pos, StandIn, StandInPos)).

%!  forget_lexical_facts(+Dictionary) is det.
%
%   Drop Dictionary's kinds and stand-ins.

forget_lexical_facts(Dictionary) :-
    retractall(target_kind(_, Dictionary, _)),
    retractall(stand_in(_, Dictionary, _, _, _)).

%!  word_choice(+Frame, +Case, +Head, -Choice) is det.
%
%   Choice is choice(Target, Details, LayerName) for the word of Frame, which fills Case of
%   Head. A word that no layer knows is kept as it is, in the layer `unknown`. A frame that a
%   pattern made has its translation with it.

word_choice(frame(Id, _, Pos, Features, _), _, _, Choice) :-
    memberchk(given:Given, Features),
    !,
    Given = given(Source, Target, Details, Decider),
    record_decision(decision(Id, Pos, Source, Target, Decider, [])),
    Decider = pattern(layer(_, Name), _),
    Choice = choice(Target, Details, Name).
word_choice(Frame, Case, Head, choice(Target, Details, Name)) :-
    Frame = frame(Id, Word, Pos, _, _),
    current_dictionary(Dictionary),
    (   (   Source-SourcePos = Word-Pos
        ;   stand_in(Word, Dictionary, Pos, Source, SourcePos)
        ),
        candidates(Source, SourcePos, word(Frame, Case, Head), Layer, Alone)
    ->  in_company(word(Frame, Case, Head), Layer, Alone, Ranked),
        sparing_own_nouns(Frame, Ranked, Candidates),
        Candidates = [candidate(_, Target0, Held)|_],
        details(Held, Dictionary, Source, SourcePos, Target0, Details0),
        record_decision(decision(Id, Pos, Source, Target0, Layer, Candidates))
    ;   Target0 = Word,
        Details0 = [kind(noun)],
        Layer = layer(-1, unknown),
        record_decision(decision(Id, Pos, Word, Word, Layer, []))
    ),
    Layer = layer(_, Name),
    Target = Target0,
    Details = Details0.

% Where a pattern has given way to the user's noun, no rule may then leave that noun unsaid.
sparing_own_nouns(Frame, Ranked, Candidates) :-
    (   filler(Frame, Case, Filler),
        feature(Filler, insisted, yes),
        exclude(swallows(site(Filler, Case, Frame)), Ranked, Sparing),
        Sparing \== []
    ->  Candidates = Sparing
    ;   Candidates = Ranked
    ).

swallows(Site, candidate(_, Target, Held)) :-
    Site = site(frame(_, Word, _, _, _), _, _),
    most_specific_details(Held, Details),
    memberchk(covers(Covered), Details),
    memberchk(_:Word, Covered),
    \+ ( own_noun(Site, Own, Usual), respelled(Own, Usual, Target, _) ).

%!  structural_choice(+Frame, +Target, +Reason) is det.
%
%   Record that a structural rule, named by Reason, translated the word of Frame.

structural_choice(frame(Id, Word, Pos, _, _), Target, Reason) :-
    record_decision(decision(Id, Pos, Word, Target, structure(Reason), [])).

% The most specific rule that describes the translation speaks for it.
details(Held, Dictionary, Word, Pos, Target, Details) :-
    (   most_specific_details(Held, Given)
    ->  true
    ;   word_indexes(Dictionary, Word, Pos, Indexes),
        member(index(_, _, Defaults, _, _), Indexes),
        trie_lookup(Defaults, Target, [rule(_, _, _, All, _)|_]),
        include(describes, All, Given),
        Given \== []
    ->  true
    ;   Given = []
    ),
    (   \+ memberchk(kind(_), Given),
        target_kind(Target, Dictionary, Kind)
    ->  Details = [kind(Kind)|Given]
    ;   Details = Given
    ).

most_specific_details(Held, Details) :-
    findall(Specificity-Given,
            ( member(held(rule(_, _, Conditions, All, _), _), Held),
              include(describes, All, Given),
              Given \== [],
              length(Conditions, Specificity)
            ),
            Described),
    max_member(less_specific, _-Details, Described).

less_specific(Left-_, Right-_) :-
    Left =< Right.

describes(kind(_)).
describes(cases(_)).
describes(covers(_)).
describes(sets(_)).

%!  marker_choice(+Filler, +Case, +Head, +HeadChoice, -Choice) is semidet.
%
%   Choice is choice(Marker, [], LayerName) for the marker of Filler. The case mapping in
%   HeadChoice is weighed against the rules of the marker itself.

marker_choice(Filler, Case, Head, choice(HeadTarget, Details, HeadLayer), Choice) :-
    slot(Case, Filler, Slot),
    Subject = marker(Filler, Case, Head, HeadTarget),
    (   candidates(Slot, marker, Subject, Layer0, Alone)
    ->  in_company(Subject, Layer0, Alone, Ranked)
    ;   Layer0 = layer(-1, unknown),
        Ranked = []
    ),
    (   memberchk(cases(Mapping), Details),
        memberchk(Slot:Marker, Mapping),
        mapping_wins(Case, Marker, HeadLayer, Layer0, Ranked)
    ->  Layer = mapping(HeadTarget, HeadLayer),
        Name = HeadLayer,
        Candidates = []
    ;   Ranked = [candidate(_, Marker, _)|_],
        Layer = Layer0,
        Layer = layer(_, Name),
        Candidates = Ranked
    ),
    arg(1, Filler, Id),
    record_decision(decision(Id, marker, Slot, Marker, Layer, Candidates)),
    Choice = choice(Marker, [], Name).

mapping_wins(_, _, _, _, []) :-
    !.
mapping_wins(Case, Marker, HeadLayer, layer(_, MarkerLayer), Ranked) :-
    Ranked = [candidate(Best, _, _)|_],
    (   MarkerLayer == own
    ->  HeadLayer == own
    ;   Case == time                    % "wait for a week" is not "wait for a bus"
    ->  fail
    ;   ( core_case(Case) ; Best == outright ; HeadLayer \== MarkerLayer )
    ->  true
    ;   memberchk(candidate(Score, Marker, _), Ranked)
    ->  Score + 3 >= Best
    ;   true
    ).
