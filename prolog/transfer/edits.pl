:- module(edits,
          [ edit/4,                     % +Step, +Rule, +Site0, -Site
            raised/3,                   % +Outer, +Inner, -Frame
            wrapped/4                   % +Frame, -Outer, -Inner, -OuterFillers
          ]).
:- encoding(utf8).
:- use_module(library(apply), [foldl/4, include/3, partition/4]).
:- use_module(library(lists), [append/3]).
:- use_module('../choice', [structural_choice/3]).
:- use_module('../frames', [feature/3, slot/3]).
:- use_module(drafts, [with_feature/3, without_features/3]).

/** <module> The steps that change one word of a draft

| Step | Does |
|---|---|
| say(Text, Kind) | Translates the word as Text, unless the user's own rule translated it |
| say([Text, ...], Kind) | The same, but any of the list that the dictionary chose is kept |
| unsaid | Leaves the word out, as something else now says it |
| spoken | Says a pronoun that the dictionary would leave out |
| mark(Particle) | Gives it a particle; of a list, the dictionary's choice or else the first |
| set(Name:Value), unset(Names) | Changes its features |
| politely(Edits) | Has the generator make these, each a set/1 or an unset/1, in the polite style |
| as(Case), as_pos(Pos) | Changes the case that it fills; its part of speech |

Each change of a translation is recorded under the rule's name, for `explain`.
*/

%!  edit(+Step, +Rule, +Site0, -Site) is semidet.
%
%   Site is Site0 after Step. Fails if Step is not an edit.

edit(say(Texts, Kind), Rule, site(Frame0, Case, Head), site(Frame, Case, Head)) :-
    feature(Frame0, target, Chosen),
    (   feature(Frame0, layer, own)
    ->  Frame = Frame0
    ;   is_list(Texts),
        memberchk(Chosen, Texts)
    ->  edit(set(layer:structure), Rule, site(Frame0, Case, Head), site(Frame, _, _))
    ;   first(Texts, Text),
        reworded(Frame0, Text, Rule, [kind:Kind, layer:structure], Frame)
    ).
edit(unsaid, Rule, site(Frame0, Case, Head), site(Frame, Case, Head)) :-
    reworded(Frame0, '', Rule, [], Frame).
edit(spoken, Rule, site(Frame0, Case, Head), site(Frame, Case, Head)) :-
    (   feature(Frame0, target, ''),
        feature(Frame0, spoken, Text)
    ->  reworded(Frame0, Text, Rule, [kind:noun], Frame)
    ;   Frame = Frame0
    ).
edit(mark(Particles), Rule, Site0, Site) :-
    Site0 = site(Frame, Case, _),
    (   feature(Frame, particle, Chosen),
        accepted(Particles, Chosen, Frame)
    ->  (   is_list(Particles)
        ->  Site = Site0
        ;   edit(set(particle_layer:structure), Rule, Site0, Site)
        )
    ;   first(Particles, Particle),
        slot(Case, Frame, Slot),
        arg(1, Frame, Id),
        record(frame(Id, Slot, marker, [], []), Particle, Rule),
        edit(set([particle:Particle, particle_layer:structure]), Rule, Site0, Site)
    ).
edit(set(Given), _, Site0, Site) :-
    listed(Given, List),
    features(Site0, Features0, Features, Site),
    foldl(with_feature, List, Features0, Features).
edit(unset(Given), _, Site0, Site) :-
    listed(Given, Names),
    features(Site0, Features0, Features, Site),
    without_features(Names, Features0, Features).
edit(politely(Given), Rule, Site0, Site) :-
    arg(1, Site0, Frame),
    ( feature(Frame, polite_edits, Earlier) -> true ; Earlier = [] ),
    listed(Given, Later),
    append(Earlier, Later, Edits),
    edit(set(polite_edits:Edits), Rule, Site0, Site).
edit(as(Case), _, site(Frame, _, Head), site(Frame, Case, Head)).
edit(as_pos(Pos), _, site(frame(Id, Word, _, Features, Cases), Case, Head),
     site(frame(Id, Word, Pos, Features, Cases), Case, Head)).

features(site(frame(Id, Word, Pos, Old, Cases), Case, Head), Old, New,
         site(frame(Id, Word, Pos, New, Cases), Case, Head)).

listed(Given, List) :-
    (   is_list(Given)
    ->  List = Given
    ;   List = [Given]
    ).

first(Given, First) :-
    listed(Given, [First|_]).

accepted(Particle, Particle, _).
accepted(Particles, Chosen, Frame) :-
    is_list(Particles),
    (   memberchk(Chosen, Particles)
    ->  true
    ;   feature(Frame, particle_layer, own)
    ).

reworded(Frame0, Text, Rule, Given, frame(Id, Word, Pos, Features, Cases)) :-
    Frame0 = frame(Id, Word, Pos, Features0, Cases),
    (   memberchk(target:Text, Features0),
        \+ memberchk(layer:unknown, Features0),
        \+ memberchk(covered:_, Features0)
    ->  foldl(with_feature, Given, Features0, Features)
    ;   record(Frame0, Text, Rule),
        without_features([target, kind, layer, cases, covers, sets, covered], Features0, Kept),
        foldl(with_feature, [target:Text, layer:structure|Given], Kept, Features)
    ).

% A word that a rule added has no source word to be explained under.
record(Frame, Target, Rule) :-
    (   arg(1, Frame, none)
    ->  true
    ;   structural_choice(Frame, Target, Rule)
    ).

%!  raised(+Outer, +Inner, -Frame) is det.
%
%   Frame is Inner in the place of its head Outer, whose fillers and clause features it takes.

raised(frame(_, _, _, OuterFeatures, OuterCases), frame(Id, Word, Pos, InnerFeatures, InnerCases),
       frame(Id, Word, Pos, Features, Cases)) :-
    include(inherited, OuterFeatures, Inherited),
    without_features([marker, particle, particle_layer, form, gap, covered], InnerFeatures, Kept),
    foldl(with_feature, Inherited, Kept, Features),
    append(OuterCases, InnerCases, Cases).

inherited(Feature) :-
    once(( of_clause(Feature) ; Feature = focus:_ )).

%!  wrapped(+Frame, -Outer, -Inner, -OuterFillers) is det.
%
%   Outer is a new word that takes over Frame's clause features and, as OuterFillers, what is
%   joined to the whole clause. Inner is the rest of Frame.

wrapped(frame(Id, Word, Pos, Features, Cases), frame(none, '', Pos, [target:''|Outer], []),
        frame(Id, Word, Pos, Inner, InnerCases), OuterCases) :-
    partition(of_clause, Features, Outer, Own),
    (   memberchk(tense:_, Outer)
    ->  Inner = [tense:present|Own]
    ;   Inner = Own
    ),
    partition(joined_to_clause, Cases, OuterCases, InnerCases).

of_clause(Name:_) :-
    memberchk(Name, [ tense, aspect, polarity, mood, modality, inner_tense, inner_polarity,
                      politeness, form, gap, marker, particle, particle_layer, quote, stop
                    ]).

joined_to_clause(Case:_) :-
    memberchk(Case, [conjunct, connective, vocative, interjection, circumstance]).
