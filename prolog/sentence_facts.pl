:- module(sentence_facts,
          [ assert_frames/2,            % +Language, +Frames
            sentence_frame/2,           % ?Language, ?Frame
            esem/2,                     % ?Word, ?Fact
            jsem/2                      % ?Word, ?Fact
          ]).
:- encoding(utf8).
:- use_module(library(lists), [member/2]).
:- use_module(library(solution_sequences), [distinct/2]).
:- use_module(conditions, [fact/5]).
:- use_module(context, [enter_sentence/1]).
:- use_module(folders, [language_says/2]).
:- use_module(frames, [feature/3, filler/3, site/2]).

/** <module> The current sentence as the paper's facts

    ?- sentence("He opens the window."), esem(open, object:Filler).
    Filler = window.

A fact that is given in full also holds by inheritance, as a rule's condition does:

    ?- esem(open, object:openable).
    true.
*/

%!  esem(?Word, ?Fact) is nondet.
%
%   In the current English sentence, Word has the feature or the filler Fact.

%!  jsem(?Word, ?Fact) is nondet.
%
%   The same, of the current Japanese sentence.

%!  sentence_frame(?Language, ?Frame) is nondet.
%
%   Frame is a sentence of the current text in Language.

:- dynamic
    esem/2,
    jsem/2,
    sentence_frame/2.

language_predicate(Language, Name) :-
    language_says(Language, sentence_predicate(Name)).

%!  assert_frames(+Language, +Frames) is det.
%
%   Frames replace the current text in Language, as frames and as facts.

assert_frames(Language, Frames) :-
    language_predicate(Language, Name),
    Head =.. [Name, Word, Fact],
    retractall(Head),
    retractall(sentence_frame(Language, _)),
    forall(member(Frame, Frames), assertz(sentence_frame(Language, Frame))),
    forall(distinct(Word-Fact, stated(Language, Word, Fact)), assertz(Head)),
    assertz((Head :- inherited(Language, Word, Fact))).

stated(Language, Word, Name:Value) :-
    sentence_frame(Language, Root),
    site(Root, site(Frame, _, _)),
    arg(2, Frame, Word),
    (   feature(Frame, Name, Value)
    ;   filler(Frame, Name, frame(_, Value, _, _, _))
    ).

:- public inherited/3.

inherited(Language, Word, Name:Values) :-
    is_list(Values),
    !,
    language_predicate(Language, Predicate),
    once(( member(Value, Values), call(Predicate, Word, Name:Value) )).
inherited(Language, Word, Name:Value) :-
    atom(Name),
    distinct(Word-Value,
             ( sentence_frame(Language, Root),
               enter_sentence(Root),
               site(Root, site(Frame, Case, Head)),
               arg(2, Frame, Word),
               derived(word(Frame, Case, Head), Name, Value),
               \+ stated(Language, Word, Name:Value)
             )).

% Asked which word fills a slot, answer with the word and not with all that lies above it.
derived(Subject, Name, Value) :-
    (   var(Value)
    ->  fact(Subject, Name, Value, _, Value)
    ;   fact(Subject, Name, Value, _, _)
    ).
