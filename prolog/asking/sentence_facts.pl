:- module(sentence_facts,
          [ add_side/3,                 % +Role, +Language, +Dictionary
            side/3,                     % ?Role, ?Language, ?Dictionary
            language_predicate/2,       % +Language, -Name
            sentence_frame/2,           % ?Language, ?Frame
            set_frames/2,               % +Language, +Frames
            state_facts/1,              % +Language
            stated_facts/2,             % +Name, -Facts
            predicate_fact/3,           % +Name, ?Word, ?Fact
            language_fact/3,            % ?Language, ?Word, ?Fact
            distinct_answer/2           % ?Answer, :Goal
          ]).
:- encoding(utf8).
:- use_module(library(apply), [maplist/3]).
:- use_module(library(lists), [list_to_set/2, member/2]).
:- use_module('../choice', [word_choice/4]).
:- use_module('../conditions', [conditions_hold/4, fact/5]).
:- use_module('../context', [enter_sentence/1, use_dictionary/1]).
:- use_module('../folders', [language_says/2]).
:- use_module('../frames', [feature/3, filler/3, site/2, slot/3]).

/** <module> The current sentence as the paper's facts

    ?- sentence("He opens the window."), esem(open, object:Filler).
    Filler = window.

A fact that is given in full also holds by inheritance, as a rule's condition does:

    ?- esem(open, object:openable).
    true.

The facts are clauses of `user`, where they can be listed and changed. Answers come from the frames.
*/

:- meta_predicate distinct_answer(?, 0).

%!  side(?Role, ?Language, ?Dictionary) is nondet.
%
%   Language is the `source` or the `target`, and Dictionary has the senses of its words.

%!  sentence_frame(?Language, ?Frame) is nondet.
%
%   Frame is a sentence of the current text in Language.

:- dynamic
    side/3,
    sentence_frame/2.

%!  add_side(+Role, +Language, +Dictionary) is det.
%
%   Make side/3 hold.

add_side(Role, Language, Dictionary) :-
    retractall(side(Role, _, _)),
    assertz(side(Role, Language, Dictionary)).

%!  language_predicate(+Language, -Name) is det.
%
%   Name/2 has the facts of Language: its own predicate, or the one that rules use.

language_predicate(Language, Name) :-
    (   language_says(Language, sentence_predicate(Own))
    ->  Name = Own
    ;   Name = esem
    ).

%!  set_frames(+Language, +Frames) is det.
%
%   Frames replace the current text in Language.

set_frames(Language, Frames) :-
    retractall(sentence_frame(Language, _)),
    forall(member(Frame, Frames), assertz(sentence_frame(Language, Frame))).

%!  state_facts(+Language) is det.
%
%   The clauses of Language's predicate are the facts of its frames.

state_facts(Language) :-
    language_predicate(Language, Name),
    Head =.. [Name, Word, Fact],
    retractall(user:Head),
    forall(distinct_answer(Word-Fact, stated(Language, Word, Fact)), assertz(user:Head)).

%!  stated_facts(+Name, -Facts) is det.
%
%   Facts has Word-Fact for each clause of Name/2.

stated_facts(Name, Facts) :-
    Head =.. [Name, Word, Fact],
    findall(Word-Fact, clause(user:Head, true), Facts).

%!  predicate_fact(+Name, ?Word, ?Fact) is nondet.
%
%   What a call of Name/2 answers. Rules say esem/2 of any source, so it serves for that too.

predicate_fact(Name, Word, Fact) :-
    distinct_answer(Word-Fact, ( speaks_of(Name, Word, Language), holds(Language, Word, Fact) )).

speaks_of(Name, _, Language) :-
    side(_, Language, _),
    language_predicate(Language, Name).
speaks_of(esem, Word, Source) :-
    side(source, Source, _),
    \+ language_predicate(Source, esem),
    (   nonvar(Word)
    ->  true
    ;   \+ ( side(target, Target, _), sentence_frame(Target, _) )
    ).

%!  language_fact(?Language, ?Word, ?Fact) is nondet.
%
%   Fact holds of Word in the current sentence of Language.

language_fact(Language, Word, Fact) :-
    distinct_answer(Language-Word-Fact, ( side(_, Language, _), holds(Language, Word, Fact) )).

%!  distinct_answer(?Answer, :Goal) is nondet.
%
%   Answer is each solution of Goal, once. No choice point is left after the last.

distinct_answer(Answer, Goal) :-
    findall(Answer, Goal, Repeated),
    list_to_set(Repeated, Answers),
    member(Answer, Answers).

holds(Language, Word, Fact) :-
    stated(Language, Word, Fact).
holds(Language, Word, Fact) :-
    nonvar(Fact),
    Fact = Name:Value,
    side(_, Language, Dictionary),
    use_dictionary(Dictionary),
    sentence_frame(Language, Root),
    enter_sentence(Root),
    site(Root, Site),
    subject(Site, Word, Name, Subject),
    derived(Subject, Name, Value).

stated(Language, Word, Name:Value) :-
    sentence_frame(Language, Root),
    site(Root, site(Frame, _, _)),
    arg(2, Frame, Word),
    (   feature(Frame, Name, Value)
    ;   filler(Frame, Name, frame(_, Value, _, _, _))
    ).

subject(site(Frame, Case, Head), Word, _, word(Frame, Case, Head)) :-
    arg(2, Frame, Word).
subject(site(Head, HeadCase, Above), Marker, Name, marker(Filler, Case, Head, Translation)) :-
    atom(Marker),
    atom(Name),
    filler(Head, Case, Filler),
    slot(Case, Filler, Marker),
    (   Name == head_translation
    ->  word_choice(Head, HeadCase, Above, choice(Translation, _, _))
    ;   true
    ).

% Asked which word fills a slot, answer with the word and not with all that lies above it.
derived(Subject, Name, Value) :-
    var(Value),
    !,
    atom(Name),
    (   Name == pos
    ->  Subject = word(frame(_, _, Value, _, _), _, _)
    ;   fact(Subject, Name, Value, _, Value)
    ).
derived(word(frame(_, _, Pos, _, _), _, _), Name, Value) :-
    Name == pos,
    !,
    Value == Pos.
derived(Subject, Name, Value) :-
    ground(Value),
    (   var(Name)
    ->  arg(1, Subject, Frame),
        filler(Frame, Name, _)
    ;   atom(Name)
    ),
    (   is_list(Value)
    ->  maplist(alternative(Name), Value, Alternatives)
    ;   maplist(alternative(Name), [Value], Alternatives)
    ),
    conditions_hold([Alternatives], plain([]), Subject, _).

alternative(Name, Given, Name:Value) :-
    format(atom(Value), "~w", [Given]).
