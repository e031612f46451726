:- module(repl_queries,
          [ sentence/1,                 % +Text
            sentence/2,                 % +Source, +Target
            frame/1,                    % -Frame
            isa/2,                      % ?WordOrConcept, ?Concept
            translate/2,                % +Text, -Translation
            explain/1,                  % +Text
            rules/1,                    % +Word
            rivals/2,                   % +Word, -Rivals
            listing/1,                  % :What
            translation_here/2          % ?Word, ?Translation
          ]).
:- encoding(utf8).
:- use_module(library(error), [instantiation_error/1, must_be/2]).
:- use_module(library(listing), [listing/2]).
:- use_module(library(lists), [member/2]).
:- use_module(library(solution_sequences), [distinct/2]).
:- use_module(host, [ask_host/2]).
:- use_module('../candidates', [candidates/5]).
:- use_module('../choice', [word_choice/4]).
:- use_module('../concepts', [below/2, forget_profiles/1]).
:- use_module('../context', [enter_sentence/1]).
:- use_module('../frames', [site/2]).
:- use_module('../rules', [dictionary_rule/4, forget_indexes/1]).
:- use_module('../sentence_facts', [assert_frames/2, sentence_frame/2]).
:- use_module('../translate', [translate_frame/5]).

/** <module> What a user can ask at the toplevel

The dictionary here is the module `user`, so its table/2 clauses can be listed, asserted and
retracted in the ordinary way.
*/

:- meta_predicate listing(:).

%!  sentence(+Text) is det.
%
%   Analyse Text, in either language of the pair, and make it that language's current sentence.

sentence(Text) :-
    text_atom(Text, Atom),
    ask_host(frames(Atom), frames(Language, Frames)),
    assert_frames(Language, Frames).

%!  sentence(+Source, +Target) is det.
%
%   Make a sentence and its translation current, to compare their facts.

sentence(Source, Target) :-
    sentence(Source),
    sentence(Target).

%!  frame(-Frame) is nondet.
%
%   Frame is the whole frame of a current sentence.

frame(Frame) :-
    sentence_frame(_, Frame).

%!  isa(?WordOrConcept, ?Concept) is nondet.
%
%   Concept lies above WordOrConcept. One of the two must be given.

isa(Lower, Concept) :-
    (   nonvar(Lower)
    ->  text_atom(Lower, Name),
        ask_host(ancestors(Name), _),
        (   var(Concept)
        ->  below(Name, Concept)
        ;   once(below(Name, Concept))
        )
    ;   nonvar(Concept)
    ->  text_atom(Concept, Name),
        ask_host(descendants(Name), Names),
        member(Lower, Names)
    ;   instantiation_error(Lower)
    ).

%!  translate(+Text, -Translation) is det.
%
%   Translation is Text as the dictionary translates it, a string.

translate(Text, Translation) :-
    text_atom(Text, Atom),
    reread_clauses,
    ask_host(translation(Atom), Given),
    atom_string(Given, String),
    (   var(Translation)
    ->  Translation = String
    ;   text_atom(Translation, Given)
    ).

%!  explain(+Text) is det.
%
%   Print why Text is translated as it is.

explain(Text) :-
    text_atom(Text, Atom),
    reread_clauses,
    ask_host(explanation(Atom), Explanation),
    writeln(Explanation).

%!  rules(+Word) is det.
%
%   Print the clauses of Word.

rules(Word) :-
    text_atom(Word, Atom),
    listing(user:table(Atom, _)).

%!  listing(:What) is det.
%
%   As the library's, once the rules asked for have been fetched.

listing(What) :-
    strip_module(What, _, Plain),
    (   subsumes_term(table(_, _), Plain),
        arg(1, Plain, Word),
        atom(Word)
    ->  ask_host(rules(Word), _)
    ;   (   Plain == (table)
        ;   subsumes_term((table)/_, Plain)
        ;   subsumes_term(table(_, _), Plain)
        )
    ->  ask_host(all_rules, _)
    ;   true
    ),
    listing(What, []).

%!  translation_here(?Word, ?Translation) is nondet.
%
%   What a call of table/2 answers: the translation that wins for each use of Word in the
%   current sentence, or, for a word that is not there, each translation that its rules give.

translation_here(Word, Translation) :-
    reread_clauses,
    findall(Word-Target, winner(Word, Target), Winners),
    (   Winners \== []
    ->  distinct_answer(Word-Translation, Winners)
    ;   must_be(atom, Word),
        ask_host(rules(Word), _),
        findall(Target, dictionary_rule(user, Word, _, rule(Target, _, _, _, _)), Targets),
        distinct_answer(Translation, Targets)
    ).

% Listing the answers first spares the toplevel a choice point after the last.
distinct_answer(Answer, Repeated) :-
    findall(Item, distinct(Item, member(Item, Repeated)), Items),
    member(Answer, Items).

winner(Word, Target) :-
    source_site(Word, site(Frame, Case, Head)),
    word_choice(Frame, Case, Head, choice(Target, _, Layer)),
    Layer \== unknown.
winner(Marker, Target) :-
    atom(Marker),
    ask_host(pair, Pair),
    source_frame(Pair, Root),
    translate_frame(Pair, [], sentence(Root, none), _, Decisions),
    member(decision(_, marker, Marker, Target, _, _), Decisions).

%!  rivals(+Word, -Rivals) is nondet.
%
%   Rivals lists Translation-Score, best first, for a use of Word in the current sentence.

rivals(Word, Rivals) :-
    reread_clauses,
    findall(Ranked,
            ( source_site(Word, site(Frame, Case, Head)),
              arg(3, Frame, Pos),
              candidates(Word, Pos, word(Frame, Case, Head), _, Candidates),
              findall(Target-Score, rounded_candidate(Candidates, Target, Score), Ranked)
            ),
            All),
    member(Rivals, All).

rounded_candidate(Candidates, Target, Score) :-
    member(candidate(Exact, Target, _), Candidates),
    (   number(Exact)
    ->  Score is round(Exact * 10) / 10.0
    ;   Score = Exact
    ).

source_site(Word, Site) :-
    ask_host(pair, Pair),
    source_frame(Pair, Root),
    enter_sentence(Root),
    site(Root, Site),
    Site = site(frame(_, Word, _, _, _), _, _).

source_frame(Source-_, Root) :-
    sentence_frame(Source, Root).

reread_clauses :-
    forget_indexes(user),
    forget_profiles(user).

text_atom(Text, Atom) :-
    (   atomic(Text)
    ->  true
    ;   must_be(text, Text)
    ),
    atom_string(Text, String),
    atom_string(Atom, String).
