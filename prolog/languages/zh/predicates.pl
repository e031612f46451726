:- module(zh_predicates,
          [ auxiliaries/3,              % +Frame, +Role, -Ranked
            inflection/4,               % +Frame, +Role, +Followed, -Inflection
            final_particles/3           % +Frame, +Inflection, -Particles
          ]).
:- encoding(utf8).
:- use_module(library(lists), [member/2]).
:- use_module('../../generation/roles', [asks/1, value/4]).
:- use_module(words, [halves/3, is_among/2, word_class/2]).

/** <module> Negation, modality, aspect and mood

Role is `main`, `relative`, or `inner` for any other clause. The ranks are those of zh_order.
*/

%!  auxiliaries(+Frame, +Role, -Ranked) is det.
%
%   Ranked has Rank-Word for each function word that stands before the predicate of Frame.

auxiliaries(Frame, Role, Ranked) :-
    findall(Rank-Word, auxiliary(Frame, Role, Rank, Word), Ranked).

auxiliary(frame(_, _, _, Features, _), _, Rank, Word) :-
    memberchk(mood:Mood, Features),
    mood_word(Mood, Rank, Word),
    \+ ( Mood == polite_request, memberchk(polarity:negative, Features) ).
auxiliary(Frame, _, Rank, Word) :-
    Frame = frame(_, _, _, Features, _),
    memberchk(modality:Modality, Features),
    \+ is_potential(Frame),
    modal(Modality, Rank, Positive, Negative),
    (   memberchk(polarity:negative, Features),
        Negative \== none
    ->  (   Modality == ability, memberchk(tense:past, Features) -> Word = 没能 ; Word = Negative )
    ;   Word = Positive
    ).
auxiliary(Frame, _, 42, Word) :-
    is_negated(Frame),
    negative(Frame, Word).
auxiliary(frame(_, _, _, Features, _), _, 43, Word) :-
    (   memberchk(inner_modality:Inner, Features)
    ;   memberchk(aspect:Inner, Features)
    ),
    phase(Inner, Word).
auxiliary(Frame, Role, 44, 在) :-
    Frame = frame(_, _, _, Features, _),
    lasting(Frame, activity),
    \+ is_negated(Frame),
    \+ ( Role == inner, memberchk(marker:一边, Features) ),
    \+ is_located(Frame).               % 在家看书 has its 在 already
auxiliary(frame(_, _, _, Features, _), _, 41, 会) :-
    memberchk(tense:future, Features),
    \+ memberchk(modality:_, Features).
auxiliary(Frame, _, 43, 会) :-
    Frame = frame(_, Word, _, Features, _),
    memberchk(modality:conjecture, Features),
    word_class(Frame, verb),
    \+ ( is_among(state, Word) ; is_past(Features) ; memberchk(aspect:_, Features) ).
auxiliary(frame(_, Word, _, Features, _), _, 70, 太) :-
    memberchk(inner_modality:excess, Features),
    word_class(frame(_, Word, verb, Features, _), adjective).

mood_word(request,        6,  请).
mood_word(polite_request, 40, 能).
mood_word(offer,          41, 来).
mood_word(invitation,     40, 要不要).

%     modality      rank positive  negative; `none` leaves negation to the verb
modal(desire,       41,  想,       不想).
modal(wish,         30,  希望,     不希望).
modal(ability,      41,  能,       不能).
modal(skill,        41,  会,       不会).
modal(obligation,   40,  必须,     不必).
modal(necessity,    41,  需要,     不需要).
modal(advice,       40,  应该,     不应该).
modal(expectation,  36,  应该,     不可能).
modal(preference,   36,  最好,     none).
modal(permission,   41,  可以,     不可以).
modal(prohibition,  41,  不可以,   不可以).
modal(needlessness, 41,  不用,     不用).
modal(intention,    41,  打算,     不打算).
modal(possibility,  32,  可能,     none).
modal(certainty,    32,  一定,     none).
modal(appearance,   31,  好像,     none).
modal(likelihood,   31,  看起来,   none).
modal(hearsay,      7,   听说,     none).
modal(habit,        33,  以前常常, none).

phase(beginning,    开始).
phase(continuation, 继续).
phase(ease,         容易).
phase(difficulty,   很难).
phase(attempt,      试图).
phase(attemptive,   试着).
phase(intention,    打算).
phase(effort,       尽量).
phase(decision,     决定).
phase(plan,         要).
phase(occasion,     有时).
phase(imminent,     就要).
phase(desire,       想).
phase(ability,      能).
phase(obligation,   必须).

%   The verb is negated, rather than a modal before it.

is_negated(Frame) :-
    Frame = frame(_, _, _, Features, _),
    (   memberchk(inner_polarity:negative, Features)
    ->  true
    ;   memberchk(polarity:negative, Features),
        \+ is_potential(Frame),
        \+ ( memberchk(modality:Modality, Features), modal(Modality, _, _, Negative),
             Negative \== none ),
        \+ is_outdone(Frame)
    ).

is_outdone(frame(_, _, _, _, Cases)) :-
    member(standard:frame(_, _, _, Features, _), Cases),
    memberchk(marker:没有, Features).

negative(Frame, Word) :-
    Frame = frame(_, Verb, _, Features, _),
    (   memberchk(mood:Mood, Features),
        memberchk(Mood, [imperative, request, polite_request, volitional])
    ->  Word = 不要
    ;   Verb == 有
    ->  Word = 没
    ;   word_class(Frame, verb),
        \+ is_among(state, Verb),
        (   is_past(Features)
        ;   memberchk(aspect:_, Features), \+ is_habitual(Frame)
        )
    ->  Word = 没
    ;   Word = 不
    ).

is_past(Features) :-
    ( memberchk(tense:past, Features) ; memberchk(inner_tense:past, Features) ),
    !.

is_located(frame(_, _, _, _, Cases)) :-
    member(Case:frame(_, _, _, Features, _), Cases),
    (   memberchk(marker:Marker, Features)
    ->  sub_atom(Marker, Before, 1, _, 在), Before < 2
    ;   Case == place
    ),
    !.

is_habitual(frame(_, _, _, _, Cases)) :-
    member(_:frame(_, Word, _, _, _), Cases),
    memberchk(Word, [每天, 每周, 每年, 每晚, 每天早上, 每天晚上, 总是, 经常, 常常, 通常, 平时]),
    !.

%   lasting(+Frame, -Sort): how Frame says that something goes on.

lasting(Frame, Sort) :-
    Frame = frame(_, Word, _, Features, _),
    memberchk(aspect:Aspect, Features),
    memberchk(Aspect, [progressive, perfect_progressive, resultative]),
    word_class(Frame, verb),
    (   ( is_among(state, Word) ; is_habitual(Frame) ; has_span(Frame) ; is_opinion(Frame) )
    ->  Sort = state
    ;   ( is_among(posture, Word) ; Aspect == resultative )
    ->  Sort = posture
    ;   ( is_among(achievement, Word) ; memberchk(kind:resultative, Features) )
    ->  Sort = achievement
    ;   memberchk(voice:passive, Features)
    ->  Sort = state
    ;   Sort = activity
    ).

is_opinion(frame(_, Word, _, _, Cases)) :-
    memberchk(content:_, Cases),
    \+ memberchk(Word, [等, 考虑, 准备, 说]).

has_span(frame(_, _, _, _, Cases)) :-
    member(_:frame(_, _, _, Features, _), Cases),
    memberchk(span:yes, Features),
    !.

is_potential(frame(_, _, _, Features, _)) :-
    memberchk(kind:resultative, Features),
    memberchk(modality:ability, Features),
    memberchk(polarity:negative, Features).

%!  inflection(+Frame, +Role, +Followed, -Inflection) is det.
%
%   Inflection is verb(First, Aspect, Second): the predicate's word, split where a quantity may go
%   in, with its aspect particle. Followed is `span` if a duration or a count follows the verb,
%   `phrase` if a coverb phrase does, `appraisal` (得很快), `clause`, `object` or `nothing`.

inflection(Frame, Role, Followed, verb(First, Aspect, Second)) :-
    Frame = frame(_, Word, _, Features, _),
    once(aspect_particle(Frame, Role, Followed, Aspect)),
    result(Frame, Result),
    (   is_potential(Frame)
    ->  halves(Word, Verb, Complement),
        atomic_list_concat([Verb, 不, Complement], First),
        Second = ''
    ;   memberchk(kind:separable, Features),
        Followed == appraisal           % 起得早
    ->  halves(Word, First, _),
        Second = ''
    ;   memberchk(kind:separable, Features),
        memberchk(Followed, [span, nothing]),
        \+ ( Aspect \== 过, is_among(feeling, Word) ),
        ( Followed == span ; Aspect \== '' ; Result \== '' )
    ->  halves(Word, Verb, Second),
        atom_concat(Verb, Result, First)
    ;   atom_concat(Word, Result, First),
        Second = ''
    ).

result(Frame, Result) :-
    Frame = frame(_, _, _, Features, _),
    (   memberchk(inner_modality:completion, Features)
    ->  Result = 完
    ;   memberchk(inner_modality:excess, Features),
        word_class(Frame, verb)
    ->  Result = 多
    ;   value(result, Features, '', Result)
    ).

aspect_particle(Frame, _, _, '') :-
    Frame = frame(_, Word, _, Features, _),
    (   \+ word_class(Frame, verb)
    ;   is_among(state, Word), \+ memberchk(aspect:experiential, Features)
    ).
aspect_particle(frame(_, _, _, Features, _), _, _, 过) :-
    memberchk(aspect:experiential, Features).
aspect_particle(Frame, _, Followed, 着) :-
    lasting(Frame, posture),
    Followed \== phrase,
    \+ is_negated(Frame).
aspect_particle(frame(_, _, _, Features, _), inner, Followed, 着) :-
    Followed \== phrase,
    memberchk(marker:着, Features).
aspect_particle(Frame, Role, Followed, 了) :-
    Role \== relative,
    \+ memberchk(Followed, [clause, appraisal]),
    is_completed(Frame),
    Frame = frame(_, _, _, Features, _),
    \+ ( memberchk(marker:Marker, Features), sub_atom(Marker, 0, 1, _, '…') ),
    \+ memberchk(inner_modality:beginning, Features).
aspect_particle(_, _, _, '').

is_completed(Frame) :-
    Frame = frame(_, _, _, Features, _),
    \+ is_negated(Frame),
    \+ is_habitual(Frame),
    \+ ( memberchk(modality:Modality, Features), modal(Modality, Rank, _, _), Rank >= 33 ),
    \+ ( memberchk(inner_modality:Inner, Features), phase(Inner, _), Inner \== beginning ),
    (   lasting(Frame, Sort)
    ->  ( Sort == achievement ; has_span(Frame) )
    ;   is_past(Features)
    ;   memberchk(aspect:perfect, Features)
    ),
    !.

%!  final_particles(+Frame, +Inflection, -Particles) is det.
%
%   Particles end the sentence whose main clause is Frame.

final_particles(Frame, verb(_, Aspect, _), [Change, Mood]) :-
    (   Aspect \== 了, is_changed(Frame)
    ->  Change = 了
    ;   Change = ''
    ),
    once(mood_particle(Frame, Mood)).

is_changed(Frame) :-
    Frame = frame(_, _, _, Features, Cases),
    (   memberchk(change:yes, Features)
    ;   memberchk(inner_modality:Inner, Features), memberchk(Inner, [change, excess])
    ;   memberchk(inner_modality:beginning, Features), is_completed(Frame)
    ;   memberchk(aspect:imminent, Features)
    ;   member(manner:frame(_, Adverb, _, _, _), Cases),
        ( Adverb == 已经 ; Adverb == 太, \+ is_negated(Frame) )
    ;   member(purpose:frame(_, _, _, Own, _), Cases), \+ memberchk(marker:_, Own),
      is_completed(Frame)
    ),
    !.

mood_particle(Frame, Particle) :-
    Frame = frame(_, _, _, Features, _),
    (   memberchk(mood:Mood, Features),
        memberchk(Mood, [question, polite_request])
    ->  (   ( asks(Frame) ; asks_within(Frame) ) -> Particle = '' ; Particle = 吗 )
    ;   memberchk(mood:Mood, Features),
        memberchk(Mood, [volitional, offer])
    ->  Particle = 吧
    ;   memberchk(modality:conjecture, Features)
    ->  Particle = 吧
    ;   memberchk(mood:exclamation, Features)
    ->  Particle = 啊
    ;   Particle = ''
    ).

%   你觉得他在哪里 asks, and 你知道他在哪里吗 needs its 吗.

asks_within(frame(_, Word, _, _, Cases)) :-
    member(Case:Clause, Cases),
    (   Case == content
    ->  memberchk(Word, [想, 觉得, 认为, 以为, 说, 希望, 打算, 决定])
    ;   memberchk(Case, [purpose, circumstance, agent, complement, manner])
    ),
    asks(Clause),
    !.
