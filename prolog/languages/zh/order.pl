:- module(zh_order,
          [ clause_order/3              % +Frame, +Role, -Items
          ]).
:- encoding(utf8).
:- use_module(library(apply), [exclude/3, maplist/3]).
:- use_module(library(lists), [append/2, append/3, member/2]).
:- use_module(library(pairs), [pairs_values/2]).
:- use_module('../../generation/roles', [asks/1, is_clause/1, is_silent/1, value/4]).
:- use_module(links, [answer/4]).
:- use_module(predicates, [auxiliaries/3, final_particles/3, inflection/4]).
:- use_module(spelling, [marker_parts/4]).
:- use_module(words, [halves/3, is_among/2, word_class/2]).

/** <module> The order of a Chinese clause

Every filler and function word has a rank. The subject is 20, negation and modals are about 40,
coverb phrases 50 to 62, the predicate is 80 and its object 88.
*/

%!  clause_order(+Frame, +Role, -Items) is det.
%
%   Items are the parts of the clause Frame in order: filler(Use, Frame), word(Text) and
%   predicate(Text). Use is how zh_phrases says the filler. Role is as in zh_predicates.

clause_order(Given, Role, Items) :-
    without_doubled_object(Given, Frame),
    Frame = frame(_, _, _, _, Cases),
    exclude(is_unsaid(Frame), Cases, Said),
    maplist(placed(Frame), Said, Fillers),
    followed_by(Fillers, Followed),
    inflection(Frame, Role, Followed, Inflection),
    auxiliaries(Frame, Role, Auxiliaries),
    findall(Rank-word(Word),
            ( member(Rank-Word, Auxiliaries)
            ; member(Filler, Fillers), called_for(Filler, Fillers, Rank, Word)
            ; own_word(Frame, Role, Fillers, Rank, Word)
            ),
            Repeating),
    sort(Repeating, Words),
    predicate_items(Inflection, Followed, Predicate),
    (   Role == main
    ->  final_particles(Frame, Inflection, [Change, Mood]),
        Ending = [95-word(Change), 96-word(Mood)]
    ;   Ending = []
    ),
    exclude(is_said_by(Frame, Fillers), Words, Needed),
    append([Needed, Fillers, Predicate, Ending], All),
    keysort(All, Sorted),
    pairs_values(Sorted, Items).

%   开车 with the object 卡车 is 开卡车.

without_doubled_object(frame(Id, Word, Pos, Features, Cases), Frame) :-
    (   memberchk(kind:separable, Features),
        memberchk(object:frame(_, Noun, _, _, _), Cases),
        halves(Word, First, Second),
        sub_atom(Noun, _, _, 0, Second)
    ->  exclude(==(kind:separable), Features, Others),
        Frame = frame(Id, First, Pos, [kind:verb|Others], Cases)
    ;   Frame = frame(Id, Word, Pos, Features, Cases)
    ).

%   A noun that is the predicate keeps its own modifiers, and any noun joined to it.

is_unsaid(Head, Case:Filler) :-
    (   is_silent(Filler)
    ->  true
    ;   word_class(Head, noun),
        (   memberchk(Case, [attribute, owner, compound, determiner, quantity, relative,
                             apposition])
        ;   Case == conjunct, \+ is_clause(Filler)
        )
    ).

is_said_by(_, Fillers, _-word(Word)) :-
    memberchk(_-filler(_, frame(_, Word, _, _, [])), Fillers).
is_said_by(frame(_, Verb, _, _, _), _, 81-word(_)) :-   % 放进 has its coverb
    sub_atom(Verb, _, 1, 0, Last),
    memberchk(Last, [进, 到, 入, 在, 给, 成, 为]).
is_said_by(_, Fillers, 35-word(就)) :-                  % 什么都 leaves no room for 就
    member(_-filler(_, frame(_, _, _, Features, _)), Fillers),
    memberchk(focus:_, Features).

%   The aspect particle follows a coverb that clings to the verb: 放在了.

predicate_items(verb(First, Aspect, Second), Followed, [80-predicate(First), Rank-word(Aspect),
                                                        85-word(Second)]) :-
    (   Followed == phrase -> Rank = 82 ; Rank = 81 ).

followed_by(Fillers, Followed) :-
    (   member(Rank-Followed, [83-phrase, 91-appraisal, 92-clause, 84-span, 88-object, 86-object,
                               90-clause]),
        memberchk(Rank-_, Fillers)
    ->  true
    ;   Followed = nothing
    ).

placed(Head, Case:Frame, Rank-filler(Use, Frame)) :-
    Frame = frame(_, _, _, Features, _),
    value(marker, Features, '', Marker),
    once(place(Case, Marker, Frame, Head, Rank, Use)).

%   place(+Case, +Marker, +Frame, +Head, -Rank, -Use)

place(interjection, _, _, _, 1, aside).
place(connective,   _, _, _, 2, aside).
place(vocative,     _, _, _, 3, aside).
place(unparsed,     _, _, _, 9, bare).
place(conjunct,     _, _, _, 97, later_clause).
place(doer,         _, _, _, 31, bare).
place(Case, _, Frame, Head, Rank, Use) :-
    is_subject(Case, Head),
    subject_place(Frame, Head, Rank, Use).
place(topic, _, _, Head, Rank, bare) :-
    (   leads_both_clauses(Head) -> Rank = 4 ; Rank = 15 ).
place(agent, _, _, frame(_, _, _, Features, _), 48, around(被, '')) :-
    memberchk(voice:passive, Features).
place(recipient, _, _, frame(_, _, _, Features, _), 48, around(让, '')) :-
    memberchk(voice:causative, Features).
place(purpose, Marker, Frame, frame(_, Verb, _, _, _), 90, bare) :-
    is_clause(Frame),
    memberchk(Marker, ['', purpose]),
    is_among(going, Verb).
place(Case, Marker, Frame, _, Rank, linked(Link)) :-
    is_clause(Frame),
    memberchk(Case, [circumstance, purpose, cause, time]),
    (   Marker \== '' -> Link = Marker ; Case == purpose -> Link = 为了 ; Link = pause ),
    (   memberchk(Link, [serial, 着, 一边, 越]) -> Rank = 45 ; Rank = 10 ).
place(_, _, frame(_, _, _, Features, _), _, 84, bare) :-
    memberchk(span:yes, Features).
place(_, Marker, _, _, Rank, Use) :-
    Marker \== '',
    \+ memberchk(Marker, [的, 把, 被]),
    marker_parts(Marker, Side, Before, After),
    (   Side == after
    ->  Rank-Use = 83-around('', After)
    ;   coverb_rank(Before, After, Rank),
        Use = around(Before, After)
    ).
place(object, _, Frame, Head, Rank, Use) :-
    object_place(Frame, Head, Rank, Use).
place(recipient, _, _, frame(_, Verb, _, _, _), 86, bare) :-
    is_among(giving, Verb).
place(content, _, _, _, 92, bare).
place(complement, _, _, _, 89, bare).
place(goal, _, _, _, 88, bare).
place(time, _, _, _, 25, bare).
place(Case, _, Frame, Head, Rank, Use) :-
    memberchk(Case, [manner, quantity, attribute]),
    manner_place(Frame, Head, Rank, Use).
place(Case, _, _, _, Rank, around(Coverb, '')) :-
    usual_coverb(Case, Coverb),
    coverb_rank(Coverb, '', Rank).
place(_, _, _, _, 64, bare).

is_subject(Case, frame(_, _, _, Features, Cases)) :-
    (   memberchk(voice:passive, Features)
    ->  (   member(recipient:frame(_, _, _, Own, _), Cases), \+ memberchk(marker:_, Own)
        ->  Case == recipient
        ;   Case == object
        )
    ;   memberchk(Case, [agent, owner])
    ).

subject_place(Frame, Head, Rank, bare) :-
    Head = frame(_, _, _, Features, Cases),
    (   \+ is_clause(Frame), \+ memberchk(topic:_, Cases), leads_both_clauses(Head)
    ->  Rank = 4
    ;   memberchk(mood:request, Features)
    ->  Rank = 8
    ;   Rank = 20
    ).

leads_both_clauses(frame(_, _, _, _, Cases)) :-
    member(circumstance:frame(_, _, _, Features, Own), Cases),
    memberchk(tense:_, Features),
    \+ memberchk(marker:如果, Features),
    !,
    \+ ( member(Case:Filler, Own), memberchk(Case, [agent, topic]), \+ is_silent(Filler) ).

%   An object goes before the verb when something else must follow it, or when it means `any`.

object_place(frame(_, _, _, Features, _), Head, Rank, Use) :-
    Head = frame(_, _, _, _, Cases),
    (   memberchk(focus:Focus, Features), memberchk(Focus, [any, even])
    ->  Rank-Use = 28-bare
    ;   member(_:frame(_, _, _, Own, _), Cases),
        memberchk(marker:Marker, Own),
        marker_parts(Marker, after, _, _)
    ->  Rank-Use = 58-around(把, '')
    ;   memberchk(complement:_, Cases), word_class(Head, verb)
    ->  Rank-Use = 58-around(把, '')
    ;   member(manner:Manner, Cases), manner_place(Manner, Head, Rank0, _), Rank0 == 91
    ->  Rank-Use = 28-bare                              % 汉语说得很好
    ;   ( word_class(Head, adjective) ; word_class(Head, noun) )
    ->  Rank-Use = 28-bare
    ;   Head = frame(_, _, _, Whole, _), memberchk(kind:separable, Whole)
    ->  Rank-Use = 60-around(对, '')
    ;   Rank-Use = 88-bare
    ).

manner_place(Frame, Head, Rank, Use) :-
    Frame = frame(_, Word, _, Features, Own),
    Head = frame(_, _, _, Whole, _),
    (   memberchk(focus:any, Features)
    ->  Rank-Use = 28-bare
    ;   is_among(degree, Word), ( Word \== 多 ; word_class(Head, adjective) )
    ->  Use = bare,
        (   ( memberchk(modality:desire, Whole) ; Word == 真 ) -> Rank = 39 ; Rank = 70 )
    ;   is_among(outer, Word)
    ->  Rank-Use = 34-bare
    ;   word_class(Frame, adjective)
    ->  (   is_among(appraisal, Word), word_class(Head, verb), is_described(Whole)
        ->  Rank-Use = 91-appraisal
        ;   atom_length(Word, 1), Own == []
        ->  Rank-Use = 66-bare
        ;   Rank-Use = 65-around('', 地)
        )
    ;   is_clause(Frame)
    ->  Rank-Use = 45-bare
    ;   memberchk(Word, [一起, 好好, 慢慢, 努力, 大声, 多, 少, 直接, 互相, 亲自, 一个人, 这样,
                         那样])
    ->  Rank-Use = 63-bare
    ;   Rank-Use = 47-bare
    ).

is_described(Features) :-
    \+ ( memberchk(mood:Mood, Features), \+ memberchk(Mood, [question, confirmation]) ),
    \+ ( memberchk(modality:Modality, Features), \+ memberchk(Modality, [ability, skill]) ),
    \+ memberchk(polarity:negative, Features),
    \+ memberchk(gap:_, Features).

usual_coverb(place,     在).
usual_coverb(source,    从).
usual_coverb(means,     用).
usual_coverb(companion, 和).
usual_coverb(recipient, 给).
usual_coverb(standard,  比).
usual_coverb(purpose,   为了).
usual_coverb(cause,     因为).
usual_coverb(oblique,   对).

coverb_rank(Before, After, Rank) :-
    (   memberchk(Before, [关于, 至于, 根据, 除了, 随着, 作为, 对于, 尽管])
    ->  Rank = 12
    ;   ( After == 来说 ; After == 相比 )
    ->  Rank = 12
    ;   memberchk(After, [的时候, 时, 之前, 之后, 以前, 以后, 以来, 为止, 期间, 后, 前, 开始])
    ->  Rank = 26
    ;   nth_coverb(Rank, Coverbs), memberchk(Before, Coverbs)
    ->  true
    ;   Rank = 60
    ).

nth_coverb(27, ['']).
nth_coverb(29, [因为, 由于, 为了]).
nth_coverb(38, [比]).
nth_coverb(50, [从, 离]).
nth_coverb(51, [到]).
nth_coverb(52, [和, 跟]).
nth_coverb(53, [在]).
nth_coverb(56, [用, 坐, 骑, 通过]).
nth_coverb(62, [像, 没有]).

%   called_for(+Filler, +Fillers, -Rank, -Word): a function word that a filler brings with it.

called_for(83-filler(_, frame(_, _, _, Features, _)), _, 81, Coverb) :-
    memberchk(marker:Marker, Features),
    marker_parts(Marker, after, Coverb, _).
called_for(_-filler(linked(Marker), _), Fillers, Rank, Word) :-
    (   memberchk(4-_, Fillers) -> Subject = shared ; Subject = own ),
    answer(Marker, Subject, Rank, Word),
    \+ ( append(_, [_-filler(linked(Marker), _)|Later], Fillers), memberchk(10-filler(linked(_), _),
                                                                            Later) ).
called_for(_-filler(_, frame(_, _, _, Features, Cases)), _, Rank, Word) :-
    (   memberchk(focus:Focus, Features)
    ;   member(quantity:frame(_, _, _, Own, _), Cases), memberchk(focus:Focus, Own)
    ),
    focus_adverb(Focus, Rank, Word).

focus_adverb(also, 35, 也).
focus_adverb(any,  35, 都).
focus_adverb(even, 35, 都).
focus_adverb(each, 35, 都).
focus_adverb(only, 37, 只).

%   own_word(+Frame, +Role, +Fillers, -Rank, -Word): one that the predicate itself needs.

own_word(frame(_, _, _, Features, _), _, Fillers, Rank, Word) :-
    \+ memberchk(48-_, Fillers),
    memberchk(voice:Voice, Features),
    memberchk(Voice-Rank-Word, [passive-75-被, causative-48-让, causative_passive-48-被迫]).
own_word(Frame, _, _, 79, 是) :-
    Frame = frame(_, Word, Pos, Features, _),
    word_class(Frame, noun),
    Word \== '',
    Pos \== verb,
    \+ memberchk(copula:none, Features).
own_word(Frame, Role, Fillers, 71, 很) :-
    Frame = frame(_, Word, _, Features, _),
    Role \== relative,
    word_class(Frame, adjective),
    \+ is_among(ungraded, Word),
    \+ ( sub_atom(Word, 0, 1, _, First), memberchk(First, [不, 没, 很, 太]) ),
    \+ ( member(Rank-_, Fillers), memberchk(Rank, [38, 39, 62, 70, 84]) ),
    \+ ( member(Name, [polarity, inner_polarity, inner_modality, change, voice]),
         memberchk(Name:_, Features) ),
    \+ ( memberchk(marker:Link, Features), \+ memberchk(Link, [因为, 虽然, 但是, 而且, pause]) ),
    \+ ( memberchk(mood:Mood, Features), Mood \== confirmation ),
    \+ asks(Frame).
own_word(frame(_, _, _, Features, _), Role, Fillers, Rank, Word) :-
    memberchk(marker:Word, Features),
    Role == inner,
    memberchk(Word-Rank, [一-46, 一边-46, 越-69]),
    \+ memberchk(_-filler(linked(Word), _), Fillers).
