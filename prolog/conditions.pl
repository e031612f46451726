:- module(conditions,
          [ fact/5,                     % +Subject, +Name, -Value, -Standing, -Word
            rule_holds/4,               % +Layer, +Rule, +Subject, -Matches
            conditions_hold/4           % +Conditions, +Reading, +Subject, -Matches
          ]).
:- encoding(utf8).
:- use_module(library(lists), [member/2]).
:- use_module(concepts, [frame_concepts/3, named_concept/2]).
:- use_module(context,
              [repeats_earlier_word/1, sentence_frame/1, sentence_words/1, slot_in_sentence/2]).
:- use_module(frames, [feature/3, filler/3, slot/3]).
:- use_module(rules, [is_written/2]).

/** <module> What a rule's conditions can see

The subject of a choice is word(Frame, Case, Head), or marker(Filler, Case, Head, Translation)
for the marker of Filler under a head that has been given Translation. docs/rules.md lists the
facts of each. Induction finds the same facts in pairs, in `yakugo.induction.extraction.facts`.
*/

%!  fact(+Subject, +Name, -Value, -Standing, -Word) is nondet.
%
%   The condition Name:Value holds of Subject. Word is the word that lies below Value if that
%   is a concept, else Value itself. Standing is `minor` if only a minor sense of Word lies
%   there, else `main`.

fact(Subject, Name, Value, main, Value) :-
    plain_fact(Subject, Name, Value).
fact(Subject, Name, Value, Standing, Word) :-
    related(Subject, Name, Frame),
    arg(2, Frame, Word),
    (   Value = Word,
        Standing = main
    ;   Value = '_',
        Standing = main
    ;   frame_concepts(Frame, Main, Minor),
        (   Standing = main,
            among(Value, Main)
        ;   Standing = minor,
            among(Value, Minor)
        ),
        Value \== Word
    ).

among(Value, Concepts) :-
    (   atom(Value)
    ->  memberchk(Value, Concepts)
    ;   member(Value, Concepts)
    ).

plain_fact(Subject, Name, Value) :-
    arg(1, Subject, Frame),
    feature(Frame, Name, Value).
plain_fact(Subject, Name, Value) :-
    head_fact(Name, Property),
    arg(3, Subject, Head),
    Head \== none,
    head_property(Property, Head, Value).
plain_fact(word(Frame, Case, _), slot, Slot) :-
    slot(Case, Frame, Slot).
plain_fact(word(frame(_, Word, _, _, _), _, _), near, Other) :-
    sentence_words(Words),
    member(Other, Words),
    Other \== Word.
plain_fact(word(frame(_, _, verb, Features, Cases), _, _), lacks, object) :-
    \+ memberchk(object:_, Cases),
    \+ memberchk(content:_, Cases),
    \+ memberchk(gap:object, Features),
    \+ memberchk(voice:_, Features).
plain_fact(word(Frame, _, _), clause, Kind) :-
    filler(Frame, content, Content),
    (   feature(Content, asks, _)
    ->  Kind = question
    ;   feature(Content, form, Form)
    ->  Kind = Form
    ;   Kind = statement
    ).
plain_fact(word(Frame, _, _), repeated, yes) :-
    repeats_earlier_word(Frame).
plain_fact(marker(_, Case, _, _), case, Case).
plain_fact(marker(frame(_, _, Pos, _, _), _, _, _), filler_pos, Pos).
plain_fact(marker(_, _, _, Translation), head_translation, Translation).

head_fact(head_pos,      pos).
head_fact(head_slot,     slot).
head_fact(head_mood,     feature(mood)).
head_fact(head_modality, feature(modality)).
head_fact(head_polarity, feature(polarity)).
head_fact(head_voice,    feature(voice)).

head_property(pos, frame(_, _, Pos, _, _), Pos).
head_property(slot, Head, Slot) :-
    slot_in_sentence(Head, Slot).
head_property(feature(Name), Head, Value) :-
    feature(Head, Name, Value).

related(word(Frame, _, _), Slot, Filler) :-
    filler(Frame, Case, Filler),
    (   Case == Slot
    ->  true
    ;   slot(Case, Filler, Slot)
    ).
related(word(Frame, Case, Head), Name, Head) :-
    Head \== none,
    head_role(Case, Frame, Role),
    Name = Role.
related(word(frame(Id, _, _, _, _), _, _), domain, Other) :-
    sentence_frame(Other),
    \+ arg(1, Other, Id).
related(marker(Filler, _, _, _), filler, Filler).
related(marker(_, _, Head, _), head, Head).

% A modified noun fills a slot of its modifier, so one rule serves "the cello that she plays"
% and "she plays the cello", or "a high price" and "the price is high".
head_role(relative, Frame, Slot) :-
    feature(Frame, gap, Slot),
    !.
head_role(attribute, frame(_, _, adjective, _, _), agent) :-
    !.
head_role(_, _, head).

%!  rule_holds(+Layer, +Rule, +Subject, -Matches) is semidet.
%
%   The conditions of Rule, which is in Layer, hold of Subject.

rule_holds(Layer, Rule, Subject, Matches) :-
    Rule = rule(_, _, Conditions, Details, _),
    (   is_written(Layer, Rule)
    ->  (   memberchk(covers(Covered), Details)
        ->  Reading = plain(Covered)
        ;   Reading = plain([])
        )
    ;   Reading = literal
    ),
    conditions_hold(Conditions, Reading, Subject, Matches).

%!  conditions_hold(+Conditions, +Reading, +Subject, -Matches) is semidet.
%
%   Each of Conditions has an alternative that holds of Subject. Matches has
%   match(Name, Value, Standing, Word) for each such alternative but `true`. Reading is `literal`,
%   or plain(Covered) if a word also stands for the concept that it names, unless it is Covered.

conditions_hold([], _, _, []).
conditions_hold([Alternatives|Conditions], Reading, Subject, Matches) :-
    (   member(Name:Value, Alternatives),
        fact(Subject, Name, Value, Standing, Word)
    ->  Matches = [match(Name, Value, Standing, Word)|Rest]
    ;   Reading = plain(Covered),
        member(Name:Given, Alternatives),
        \+ memberchk(Name:Given, Covered),
        meant(Given, Value, Word),
        fact(Subject, Name, Value, main, Word)
    ->  Matches = [match(Name, Value, main, Word)|Rest]
    ;   memberchk(true, Alternatives),
        Matches = Rest
    ),
    conditions_hold(Conditions, Reading, Subject, Rest).

meant(Given, Concept, _) :-
    named_concept(Given, Concept).
meant(Given, Word, Word) :-
    atom_concat('word(', Rest, Given),
    atom_concat(Word, ')', Rest).
