:- module(en_clauses,
          [ planned/4                   % +Frame, +Use, +Outer, -Plan
          ]).
:- encoding(utf8).
:- use_module(library(apply), [exclude/3, maplist/3, partition/4]).
:- use_module(library(lists), [member/2, select/3, selectchk/3]).
:- use_module('../../generation/roles', [asks/1, is_clause/1, is_silent/1, value/4]).
:- use_module(nouns, [pronoun_for/2]).
:- use_module(order, [modifies_noun/2]).

/** <module> Planning an English clause: its verb, its subject and what is fronted
*/

%!  planned(+Frame, +Use, +Outer, -Plan) is det.
%
%   Plan is plan(Verb, Features, Subject, Pronoun, Fronted, Fillers) for the predicate Frame.
%   Subject is a frame or `none`, and Pronoun stands for it. Fronted is a filler or `none`. Use is
%   `main`, `finite`, `embedded`, `relative`, `joined`, `base` or `ing`; Outer is the pronoun of
%   the clause above, or `none`.

planned(Frame, Use, Outer, plan(Verb, Features, Subject, Pronoun, Fronted, Fillers)) :-
    Frame = frame(_, _, _, Given, _),
    verb_and_fillers(Frame, Verb0, All0),
    exclude(silent_filler, All0, All1),
    recast(Verb0, Given, All1, Verb, Features, All2),
    subject(Verb, Features, Use, Outer, All2, Subject, All3),
    (   Subject = frame(_, there, _, _, _),
        memberchk(object:Thing, All3)
    ->  pronoun_for(Thing, Pronoun)
    ;   Subject \== none
    ->  pronoun_for(Subject, Pronoun)
    ;   ( Outer == none -> Pronoun = you ; Pronoun = Outer )
    ),
    (   \+ ( Subject \== none, asks(Subject) ),
        memberchk(Use, [main, embedded]),
        select(Fronted, All3, Fillers),
        Fronted = _:Asked,
        \+ is_clause(Asked),
        ( asks(Asked) ; memberchk(mood:exclamation, Features), Fronted = complement:_ )
    ->  true
    ;   Use == main,
        memberchk(mood:question, Features),
        select(content:frame(Id, Word, Pos, Own, Inner), All3, Others),
        \+ memberchk(marker:whether, Own),
        memberchk(Verb, [think, want, say, try, like]),
        select(Fronted, Inner, Left),
        Fronted = _:Asked,
        \+ is_clause(Asked),
        asks(Asked)
    ->  Fillers = [content:frame(Id, Word, Pos, Own, Left)|Others]    % Who do you think won?
    ;   Fronted = none,
        Fillers = All3
    ).

silent_filler(_:Frame) :-
    is_silent(Frame).

% Any word but a verb is the complement of _be_, and keeps its own modifiers.
verb_and_fillers(frame(Id, Word, Pos, Features, Cases), Verb, Fillers) :-
    (   Word == ''
    ->  Verb = be,
        Fillers = Cases
    ;   ( memberchk(kind:Kind, Features) -> Kind == verb ; Pos == verb )
    ->  Verb = Word,
        (   memberchk(inner_modality:excess, Features)
        ->  Fillers = [manner:frame(_, 'too much', adverb, [kind:adverb], [])|Cases]
        ;   Fillers = Cases
        )
    ;   Verb = be,
        partition(own_filler(Features), Cases, Own, Others),
        exclude(of_the_clause, Features, Kept),
        maplist(after_be, Others, Rest),
        (   memberchk(inner_modality:excess, Features)
        ->  All = [manner:frame(_, too, adverb, [kind:adverb], [])|Own]
        ;   All = Own
        ),
        Fillers = [complement:frame(Id, Word, Pos, [predicate:yes|Kept], All)|Rest]
    ).

own_filler(Features, Case:Filler) :-
    (   memberchk(kind:Kind, Features),
        memberchk(Kind, [adjective, adverb])
    ->  Case == manner,
        Filler = frame(_, Word, _, _, _),
        memberchk(Word, [ very, so, too, as, how, much, quite, really, rather, pretty, 'a little',
                          'a bit', extremely, terribly, fairly, completely, entirely, absolutely,
                          almost, such, this, that, slightly, totally, far, more, most, awfully
                        ])
    ;   modifies_noun(Case, Filler)
    ).

of_the_clause(Name:_) :-
    memberchk(Name, [tense, marker, quote, gap, focus, polarity]).

after_be(Case:frame(Id, Word, Pos, Features, Cases), Case:frame(Id, Word, Pos, Marked, Cases)) :-
    (   Case == object,
        \+ memberchk(marker:_, Features)
    ->  ( memberchk(tense:_, Features) -> Marked = [marker:to|Features]
        ; Marked = [marker:of|Features] )
    ;   Marked = Features
    ).

% Constructions that put another verb or another subject first.
recast('there be', Features, Fillers0, be, Features, [agent:There|Fillers]) :-
    !,
    word_frame(there, There),
    maplist(second_subject, Fillers0, Fillers).
recast(Verb, Features, Fillers0, want, Plain, [content:Wished, object:Doer|Own]) :-
    selectchk(modality:wish, Features, Plain),
    !,
    partition(of_the_causer, Fillers0, Own, Inner0),
    (   selectchk(doer:Doer, Inner0, Inner)
    ->  true
    ;   word_frame(you, Doer),
        Inner = Inner0
    ),
    Wished = frame(_, Verb, verb, [kind:verb, tense:present, marker:to], Inner).
recast(Verb, Features, Fillers0, Causing, Plain, [content:Caused|Fillers]) :-
    selectchk(voice:causative, Features, Plain),
    !,
    value(causing, Features, make, Causing),
    partition(of_the_causer, Fillers0, Own, Inner0),
    (   ( selectchk(recipient:Causee0, Inner0, Inner) ; selectchk(object:Causee0, Inner0, Inner) )
    ->  unmarked(Causee0, Causee),
        Fillers = [object:Causee|Own]
    ;   Inner = Inner0,
        Fillers = [object:frame(_, 'I', pronoun, [kind:pronoun], [])|Own]
    ),
    Caused = frame(_, Verb, verb, [kind:verb, tense:present, marker:bare], Inner).
recast(Verb, Features, Fillers0, Verb, Voiced, Fillers) :-
    selectchk(voice:passive, Features, Active),
    !,
    (   Verb == be
    ->  Voiced = Active
    ;   Voiced = Features
    ),
    (   selectchk(agent:Agent0, Fillers0, Fillers1)
    ->  unmarked(Agent0, frame(Id, Word, Pos, Own, Cases)),
        Fillers2 = [companion:frame(Id, Word, Pos, [marker:by|Own], Cases)|Fillers1]
    ;   Fillers2 = Fillers0
    ),
    (   member(Case, [recipient, object]),
        selectchk(Case:Patient0, Fillers2, Rest)
    ->  unmarked(Patient0, Patient),
        Fillers = [agent:Patient|Rest]
    ;   Fillers = Fillers2
    ).
recast(Verb, Features, Fillers, Verb, Features, Fillers).

of_the_causer(Case:_) :-
    memberchk(Case, [agent, topic, circumstance, connective, interjection, vocative]).

unmarked(frame(Id, Word, Pos, Features0, Cases), frame(Id, Word, Pos, Features, Cases)) :-
    ( selectchk(marker:_, Features0, Features) -> true ; Features = Features0 ).

subject(_, _, _, _, Fillers0, Subject, Fillers) :-
    member(Case, [agent, topic]),
    select(Case:Subject0, Fillers0, Rest),
    Subject0 = frame(_, _, _, Own, _),
    \+ ( memberchk(marker:Marker, Own), \+ memberchk(Marker, [to, ing, that]) ),
    !,
    (   is_clause(Subject0),
        \+ memberchk(marker:ing, Own)
    ->  word_frame(it, Subject),                         % It is hard to say.
        Fillers = [content:Subject0|Rest]
    ;   Subject = Subject0,
        maplist(second_subject, Rest, Fillers)
    ).
subject(Verb, Features, Use, Outer, Fillers, Subject, Fillers) :-
    (   (   memberchk(Use, [base, ing, joined])
        ;   Use == relative,
            ( memberchk(gap:agent, Features) ; memberchk(voice:passive, Features) )
        ;   memberchk(mood:Mood, Features),
            memberchk(Mood, [imperative, request, volitional])
        )
    ->  Subject = none
    ;   understood_subject(Verb, Features, Outer, Word),
        word_frame(Word, Subject)
    ).

second_subject(Case0:Frame, Case:Frame) :-
    ( memberchk(Case0, [agent, topic]) -> Case = object ; Case = Case0 ).

% A dictionary may say which subject a word has where the source names none.
understood_subject(Verb, Features, Outer, Subject) :-
    ( Verb == be -> Default = it ; Default = 'I' ),
    (   memberchk(inner_modality:Judgement, Features),
        memberchk(Judgement, [ease, difficulty])
    ->  Usual = it
    ;   value(subject, Features, Default, Usual)
    ),
    value(mood, Features, statement, Mood),
    value(modality, Features, none, Modality),
    (   Mood == offer
    ->  Subject = we
    ;   memberchk(Mood, [polite_request, invitation])
    ->  Subject = you
    ;   Usual == it,
        \+ memberchk(Modality, [desire, obligation, advice, ability, intention, prohibition])
    ->  Subject = Usual
    ;   \+ memberchk(Outer, [none, it])
    ->  Subject = Outer
    ;   Mood == question
    ->  ( memberchk(Modality, [permission, advice, obligation]) -> Subject = 'I' ; Subject = you )
    ;   memberchk(Modality, [advice, prohibition, permission, needlessness])
    ->  Subject = you
    ;   Usual == it
    ->  Subject = 'I'
    ;   Subject = Usual
    ).

word_frame(Word, frame(_, Word, pronoun, [kind:pronoun], [])).
