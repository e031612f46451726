:- module(concepts,
          [ add_sense/5,                % +Dictionary, +Word, +Entity, +Concept, +Standing
            add_parent/3,               % +Dictionary, +Concept, +Parent
            add_name/3,                 % +Dictionary, +Name, +Concept
            named_concept/2,            % +Name, -Concept
            forget_profiles/1,          % +Dictionary
            forget_concepts/1,          % +Dictionary
            frame_concepts/3,           % +Frame, -Main, -Minor
            frame_isa/2,                % +Frame, +Concept
            path_up/3                   % +Word, +Concept, -Path
          ]).
:- encoding(utf8).
:- use_module(library(apply), [foldl/4]).
:- use_module(library(aggregate), [aggregate_all/3]).
:- use_module(library(lists), [append/3, member/2, reverse/2]).
:- use_module(library(ordsets), [ord_subtract/3, ord_union/3]).
:- use_module(library(solution_sequences), [distinct/2]).
:- use_module(context, [current_dictionary/1]).
:- use_module(frames, [feature/3]).
:- use_module(rules, [dictionary_rule/4]).

/** <module> Inheritance over the concept hierarchy

As in DCKR, what holds of a concept holds of everything below it. Each dictionary has its
own hierarchy, and holds only the part that its sentences have needed.

A word has `main` senses, those likely in everyday text, and `minor` ones. A sense that the
dictionary's pairs often show is main too, whatever the hierarchy says.
*/

:- dynamic
    sense/5,                            % Word, Dictionary, Entity, Concept, Standing
    parent/3,                           % Concept, Dictionary, Parent
    named/3,                            % Name, Dictionary, Concept
    closure/3,                          % Concept, Dictionary, Ancestors
    profile/5.                          % Word, Dictionary, Entity, Main, Minor

%!  add_sense(+Dictionary, +Word, +Entity, +Concept, +Standing) is det.
%
%   Word can mean Concept when its `entity` feature is Entity, or `none`.

add_sense(Dictionary, Word, Entity, Concept, Standing) :-
    assertz(sense(Word, Dictionary, Entity, Concept, Standing)).

%!  add_parent(+Dictionary, +Concept, +Parent) is det.
%
%   Concept lies directly below Parent.

add_parent(Dictionary, Concept, Parent) :-
    assertz(parent(Concept, Dictionary, Parent)).

%!  add_name(+Dictionary, +Name, +Concept) is det.
%
%   A user may write Name for Concept: `animal` for 'animal.n.01'.

add_name(Dictionary, Name, Concept) :-
    (   named(Name, Dictionary, Concept)
    ->  true
    ;   assertz(named(Name, Dictionary, Concept))
    ).

%!  named_concept(+Name, -Concept) is nondet.
%
%   Name is a plain name of Concept.

named_concept(Name, Concept) :-
    current_dictionary(Dictionary),
    named(Name, Dictionary, Concept).

%!  forget_profiles(+Dictionary) is det.
%
%   Drop what was worked out from the rules, which have changed.

forget_profiles(Dictionary) :-
    retractall(profile(_, Dictionary, _, _, _)).

%!  forget_concepts(+Dictionary) is det.
%
%   Drop the whole of Dictionary's hierarchy.

forget_concepts(Dictionary) :-
    forget_profiles(Dictionary),
    retractall(sense(_, Dictionary, _, _, _)),
    retractall(parent(_, Dictionary, _)),
    retractall(named(_, Dictionary, _)),
    retractall(closure(_, Dictionary, _)).

%!  frame_concepts(+Frame, -Main, -Minor) is det.
%
%   Main are the concepts above the main senses of Frame's word, and Minor those that only
%   a minor sense reaches. Only nominals have any.

frame_concepts(Frame, Main, Minor) :-
    Frame = frame(_, Word, Pos, _, _),
    (   nominal(Pos)
    ->  (   feature(Frame, entity, Entity)
        ->  true
        ;   Entity = none
        ),
        current_dictionary(Dictionary),
        word_profile(Dictionary, Word, Entity, Main, Minor)
    ;   Main = [],
        Minor = []
    ).

nominal(noun).
nominal(pronoun).
nominal(name).
nominal(number).

word_profile(Dictionary, Word, Entity, Main, Minor) :-
    profile(Word, Dictionary, Entity, Main0, Minor0),
    !,
    Main = Main0,
    Minor = Minor0.
word_profile(Dictionary, Word, Entity, Main, Minor) :-
    findall(Concept, main_sense(Dictionary, Word, Entity, Concept), MainSenses),
    findall(Concept, sense(Word, Dictionary, Entity, Concept, minor), MinorSenses),
    foldl(add_ancestors(Dictionary), MainSenses, [], Main0),
    foldl(add_ancestors(Dictionary), MinorSenses, [], Reached),
    ord_subtract(Reached, Main0, Minor0),
    assertz(profile(Word, Dictionary, Entity, Main0, Minor0)),
    Main = Main0,
    Minor = Minor0.

main_sense(Dictionary, Word, Entity, Concept) :-
    sense(Word, Dictionary, Entity, Concept, main).
main_sense(Dictionary, Word, Entity, Concept) :-
    findall(Shown-Share, shown_sense(Dictionary, Word, Shown, Share), Shares),
    distinct(Concept, member(Concept-_, Shares)),
    sense(Word, Dictionary, Entity, Concept, minor),
    aggregate_all(sum(Share), member(Concept-Share, Shares), Total),
    Total >= 0.2.

shown_sense(Dictionary, Word, Concept, Share) :-
    dictionary_rule(Dictionary, Word, _, rule(_, _, _, Goals, Weight)),
    memberchk(sense(Concept), Goals),
    \+ memberchk(field(_), Goals),      % Profiles are kept across fields.
    (   Weight = weight(_, Support, Against),
        Support > 0
    ->  Share is Support / (Support + Against)
    ;   Share = 1
    ).

add_ancestors(Dictionary, Concept, Known, All) :-
    ancestors(Dictionary, Concept, Ancestors),
    ord_union(Known, Ancestors, All).

ancestors(Dictionary, Concept, Ancestors) :-
    (   closure(Concept, Dictionary, Known)
    ->  Ancestors = Known
    ;   findall(Parent, parent(Concept, Dictionary, Parent), Parents),
        foldl(add_ancestors(Dictionary), Parents, [Concept], Ancestors),
        assertz(closure(Concept, Dictionary, Ancestors))
    ).

%!  frame_isa(+Frame, +Concept) is semidet.
%
%   A main sense of Frame's word is Concept or lies below it.

frame_isa(Frame, Concept) :-
    frame_concepts(Frame, Main, _),
    memberchk(Concept, Main).

%!  path_up(+Word, +Concept, -Path) is semidet.
%
%   Path is a shortest one from Word through a sense to Concept. A main sense is preferred.

path_up(Word, Concept, Path) :-
    current_dictionary(Dictionary),
    member(Standing, [main, minor]),
    findall([Sense, Word], sense(Word, Dictionary, _, Sense, Standing), Starts),
    climb(Starts, Dictionary, Concept, Reversed),
    !,
    reverse(Reversed, Path).

climb([[Lower|Below]|Waiting], Dictionary, Concept, Path) :-
    (   Lower == Concept
    ->  Path = [Lower|Below]
    ;   findall([Parent, Lower|Below], parent(Lower, Dictionary, Parent), Longer),
        append(Waiting, Longer, Next),
        climb(Next, Dictionary, Concept, Path)
    ).
