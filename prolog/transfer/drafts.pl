:- module(drafts,
          [ draft/2,                    % +Source, -Draft
            settled/2,                  % +Draft, -Settled
            target_frame/2,             % +Draft, -Target
            with_feature/3,             % +Name:Value, +Features0, -Features
            without_features/3          % +Names, +Features0, -Features
          ]).
:- encoding(utf8).
:- use_module(library(apply), [exclude/3, foldl/4, maplist/3]).
:- use_module(library(lists), [append/3, member/2, selectchk/3]).
:- use_module('../candidates', [candidates/5]).
:- use_module('../choice', [marker_choice/5, structural_choice/3, word_choice/4]).
:- use_module('../frames', [feature/3, slot/3]).
:- use_module('../own_nouns', [own_noun/3, respelled/4]).

/** <module> Drafts: source frames that carry their translations

A draft keeps the source's words, cases and features, so that a structural rule can see both
languages at once. It adds these features:

  - `target`, `kind`: the word's translation and its class; `layer`: who chose it.
  - `particle`: the translation of its marker; `particle_layer`: who chose that.
  - `cases`, `covers`, `sets`: what the winning rule says, as in docs/rules.md.
  - `spoken`: the best translation that is not '', where '' was chosen.
  - `covered`: the translation of the head, if that translates this word too.
*/

%!  draft(+Source, -Draft) is det.
%
%   Draft is Source with the dictionary's choice for every word and marker.

draft(Source, Draft) :-
    draft(Source, main, none, [], Draft).

draft(Source, Case, Head, Given, frame(Id, Word, Pos, Features, Cases)) :-
    Source = frame(Id, Word, Pos, Own, Fillers),
    chosen(Source, Case, Head, Usual),
    foldl(with_own_noun(Source), Fillers, Usual, Choice),
    Choice = choice(Target, Details, Layer),
    foldl(add_detail, Details, Own, Detailed),
    (   Target == '',
        spoken_form(Source, Case, Head, Spoken)
    ->  Described = [spoken:Spoken|Detailed]
    ;   Described = Detailed
    ),
    append([target:Target, layer:Layer|Given], Described, Features),
    maplist(filler_draft(Source, Choice), Fillers, Cases).

chosen(frame(_, Word, Pos, _, _), _, _, choice(Word, [], text)) :-
    memberchk(Pos, [literal, number]),
    !.
chosen(Source, Case, Head, Choice) :-
    word_choice(Source, Case, Head, Choice).

with_own_noun(Head, Case:Filler, Choice0, Choice) :-
    Choice0 = choice(Target0, Details, Layer),
    (   Layer \== own,
        covers(Choice0, Case, Filler, _),
        own_noun(site(Filler, Case, Head), Own, Usual),
        respelled(Own, Usual, Target0, Target),
        Target \== Target0
    ->  atom_concat('with your noun ', Own, Reason),
        structural_choice(Head, Target, Reason),
        Choice = choice(Target, Details, Layer)
    ;   Choice = Choice0
    ).

spoken_form(Source, Case, Head, Spoken) :-
    Source = frame(_, Word, Pos, _, _),
    candidates(Word, Pos, word(Source, Case, Head), _, Candidates),
    member(candidate(_, Spoken, _), Candidates),
    Spoken \== '',
    !.

add_detail(Detail, Features, [Name:Value|Features]) :-
    Detail =.. [Name, Value].

filler_draft(Head, HeadChoice, Case:Filler, Case:Draft) :-
    (   \+ needs_no_marker(Case, Filler),
        marker_choice(Filler, Case, Head, HeadChoice, choice(Particle, _, Layer))
    ->  Marked = [particle:Particle, particle_layer:Layer]
    ;   Marked = []
    ),
    (   covers(HeadChoice, Case, Filler, Target)
    ->  Given = [covered:Target|Marked]
    ;   Given = Marked
    ),
    draft(Filler, Case, Head, Given, Draft).

% How these are tied to their heads follows from the class of their translations.
needs_no_marker(Case, frame(_, _, Pos, Features, _)) :-
    \+ memberchk(marker:_, Features),
    memberchk(Case-Pos, [manner-adverb, manner-adjective, complement-adjective]).

covers(choice(Target, Details, _), Case, Filler, Target) :-
    memberchk(covers(Covered), Details),
    slot(Case, Filler, Slot),
    arg(2, Filler, Word),
    memberchk(Slot:Word, Covered).

%!  settled(+Draft, -Settled) is det.
%
%   Each word of Settled has the features that its rule sets, and each covered word is unsaid.

settled(frame(Id, Word, Pos, Features0, Cases0), frame(Id, Word, Pos, Features, Cases)) :-
    (   memberchk(sets:Needs, Features0)
    ->  foldl(meet_need, Needs, Features0, Features)
    ;   Features = Features0
    ),
    memberchk(target:Target, Features),
    maplist(settled_filler(Target), Cases0, Cases).

settled_filler(HeadTarget, Case:Filler0, Case:Filler) :-
    Filler0 = frame(Id, Word, Pos, Features0, Cases),
    (   selectchk(covered:Target, Features0, Features1)
    ->  (   Target == HeadTarget
        ->  atom_concat('part of ', Target, Reason),
            structural_choice(Filler0, '', Reason),
            without_features([degree], Features0, Ungraded),
            with_feature(target:'', Ungraded, Features)
        ;   Features = Features1
        )
    ;   Features = Features0
    ),
    settled(frame(Id, Word, Pos, Features, Cases), Filler).

meet_need(polarity:reversed, Features0, Features) :-
    !,
    (   selectchk(polarity:negative, Features0, Features)
    ->  true
    ;   Features = [polarity:negative|Features0]
    ).
meet_need(voice:active, Features0, Features) :-
    !,
    (   selectchk(voice:passive, Features0, Active)
    ->  Features = [source_voice:passive|Active]
    ;   Features = Features0
    ).
meet_need(Name:none, Features0, Features) :-
    !,
    without_features([Name], Features0, Features).
meet_need(present_aspect:Aspect, Features0, Features) :-
    !,
    (   ( memberchk(tense:past, Features0) ; memberchk(inner_tense:past, Features0) )
    ->  Features = Features0
    ;   meet_need(aspect:Aspect, Features0, Features)
    ).
meet_need(Name:Value, Features0, Features) :-
    (   memberchk(Name:_, Features0)
    ->  Features = Features0
    ;   Features = [Name:Value, lexical:Name|Features0]
    ).

%!  target_frame(+Draft, -Target) is det.
%
%   Target is the frame of the translation alone.

target_frame(Draft, frame(Id, Target, Pos, Features, Cases)) :-
    Draft = frame(Id, _, Pos, All, Fillers),
    feature(Draft, target, Target),
    without_features([target, layer, marker, particle, particle_layer, cases, covers, sets,
                      covered, spoken, applied, lexical, insisted],
                     All, Kept),
    (   memberchk(particle:Particle, All)
    ->  Features = [marker:Particle|Kept]
    ;   Features = Kept
    ),
    findall(Case:Frame, ( member(Case:Filler, Fillers), target_frame(Filler, Frame) ), Cases).

%!  with_feature(+Feature, +Features0, -Features) is det.
%
%   Features has Feature in place of any other of its name.

with_feature(Name:Value, Features0, [Name:Value|Features]) :-
    (   selectchk(Name:_, Features0, Features)
    ->  true
    ;   Features = Features0
    ).

%!  without_features(+Names, +Features0, -Features) is det.
%
%   Features are those of Features0 that have none of Names.

without_features(Names, Features0, Features) :-
    exclude(named(Names), Features0, Features).

named(Names, Name:_) :-
    memberchk(Name, Names).
