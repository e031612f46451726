:- module(ja_order,
          [ ordered/4,                  % +Fillers, +Head, +Order, -Ordered
            pauses/2,                   % +Case, +Frame
            pauses_before/2,            % +Filler, +Later
            word_count/2                % +Frames, -Count
          ]).
:- encoding(utf8).
:- use_module(library(apply), [convlist/3, foldl/4, foldl/5, maplist/3]).
:- use_module(library(lists), [member/2]).
:- use_module(library(pairs), [pairs_values/2]).
:- use_module(spelling, [ends_with/2]).

/** <module> Word order and commas

Each filler has a rank, and those of one rank keep the order of the frame.
*/

%!  ordered(+Fillers, +Head, +Order, -Ordered) is det.
%
%   Ordered has the terms filler(Use, Case, Frame) of Fillers as they stand before Head.

ordered(Fillers, Head, Order, Ordered) :-
    Head = frame(_, _, _, Features, _),
    (   Fillers \= [_, _|_]
    ->  Ordered = Fillers
    ;   (   memberchk(order:given, Features) -> Own = given ; Own = Order ),
        maplist(ranked(Own, Head), Fillers, Usual),
        (   memberchk(filler(_, vocative, frame(_, _, interjection, _, _)), Fillers)
        ->  maplist(as_it_was_said, Usual, Ranked)
        ;   Ranked = Usual
        ),
        keysort(Ranked, Sorted),
        pairs_values(Sorted, Natural),
        in_argument_order(Natural, Ordered)
    ).

%   A formula may be a sentence of its own, so the words that open a turn do not pass it.

as_it_was_said(Usual-Filler, Rank-Filler) :-
    (   Filler = filler(_, Case, _),
        outside_rank(Case, _)
    ->  Rank = 1
    ;   Rank = Usual
    ).

%   Placeholders that take their values by order trade places until they are in the source's.

in_argument_order(Natural, Ordered) :-
    convlist(by_argument, Natural, Keyed),
    keysort(Keyed, Sorted),
    foldl(next_argument, Natural, Ordered, Sorted, _).

by_argument(Filler, Argument-Filler) :-
    Filler = filler(_, _, frame(_, _, _, Features, _)),
    memberchk(argument:Argument, Features).

next_argument(Filler, Placed, Waiting, Rest) :-
    (   by_argument(Filler, _)
    ->  Waiting = [_-Placed|Rest]
    ;   Placed-Rest = Filler-Waiting
    ).

ranked(Order, Head, Filler, Rank-Filler) :-
    Filler = filler(Use, Case, Frame),
    Frame = frame(_, _, _, Features, _),
    (   memberchk(position:Position, Features),
        position_rank(Position, Use, Fixed)
    ->  Rank = Fixed
    ;   Order == given,
        Use == adverbial,
        \+ outside_rank(Case, _)
    ->  Rank = 50
    ;   once(rank(Use, Case, Frame, Head, Rank))
    ).

position_rank(first, adverbial, 4).
position_rank(first, adnominal, 100).
position_rank(last,  adverbial, 99).
position_rank(last,  adnominal, 199).

rank(adnominal, Case, Frame, _, Rank) :-
    modifier_rank(Case, Frame, Rank).
rank(adverbial, Case, _, _, Rank) :-
    outside_rank(Case, Rank).
rank(adverbial, manner, frame(_, Word, _, _, _), _, Rank) :-
    adverb_rank(Rank, Words),
    memberchk(Word, Words).
rank(adverbial, circumstance, Frame, _, Rank) :-
    (   sets_the_scene(Frame)
    ->  Rank = 10
    ;   Rank = 36
    ).
rank(adverbial, Case, frame(_, _, _, Features, _), _, Rank) :-
    memberchk(topic:_, Features),
    topic_rank(Case, Rank).
rank(adverbial, agent, frame(_, _, _, Features, _), Head, Rank) :-
    (   memberchk(marker:Marker, Features)
    ->  (   memberchk(Marker, [に, によって, から])      % 犬にかまれる
        ->  Rank = 55
        ;   is_presented(Head),                         % 棚に皿がある
            Rank = 68
        )
    ;   Head = frame(_, _, _, Own, _),
        memberchk(voice:passive, Own)
    ->  Rank = 55
    ;   is_presented(Head),
        Rank = 68
    ).
rank(adverbial, object, _, frame(_, _, _, Features, _), 34) :-
    memberchk(voice:passive, Features).
rank(adverbial, object, Frame, _, 40) :-                % What is long comes before what is short.
    word_count([Frame], Count),
    Count >= 6.
rank(adverbial, Case, _, _, Rank) :-
    case_rank(Case, Rank).
rank(adverbial, _, _, _, 60).

outside_rank(interjection, 1).
outside_rank(connective,   2).
outside_rank(vocative,     3).

topic_rank(time,  22) :- !.
topic_rank(agent, 20) :- !.
topic_rank(topic, 19) :- !.
topic_rank(_,     24).

case_rank(topic,      19).
case_rank(time,       30).
case_rank(agent,      34).
case_rank(owner,      34).
case_rank(cause,      42).
case_rank(purpose,    44).
case_rank(companion,  46).
case_rank(place,      48).
case_rank(source,     50).
case_rank(means,      52).
case_rank(standard,   54).
case_rank(recipient,  56).
case_rank(oblique,    60).
case_rank(object,     70).
case_rank(goal,       72).
case_rank(manner,     76).
case_rank(content,    80).
case_rank(complement, 82).

%   Adverbs that speak of the whole clause come early; those of degree stay by the predicate.

adverb_rank(5,  [もし, もしも, たとえ, どうぞ, どうか, たぶん, 多分, おそらく, 恐らく, もちろん,
                 実は, 残念ながら, 幸い, 幸いにも, 一体, いったい, なぜ, どうして, なんで, 何故]).
adverb_rank(32, [いつも, まだ, もう, きっと, 時々, ときどき, よく, しばしば, たいてい, 普段, すでに,
                 既に, ついに, とうとう, やっと, 突然, また, 決して, 必ず, ぜひ, 常に, 今, ちょうど,
                 めったに, ただ, 本当に, 絶対に, 一度も, 二度と, まず, 結局, なんて, なんと]).
adverb_rank(84, [とても, 非常に, すごく, 大変, かなり, 最も, 一番, もっと, より, あまりに]).

sets_the_scene(frame(_, _, _, Features, Cases)) :-
    (   memberchk(marker:Marker, Features),
        memberchk(Marker, [たら, ば, なら, ても, が, けど, ので, から, のに, し])
    ->  true
    ;   member(agent:frame(_, Word, _, _, _), Cases),
        Word \== ''
    ->  true
    ).

%   The subject stays by the predicate when that only says it is there, or when another phrase
%   is the topic: 象は鼻が長い.

is_presented(frame(_, Word, Pos, _, Cases)) :-
    (   Pos == adjective
    ;   memberchk(Word, [ある, いる, 有る, 居る, ない, 降る, かかる, 起こる, 残る, 咲く])
    ;   memberchk(topic:_, Cases)
    ),
    \+ memberchk(object:_, Cases).

modifier_rank(relative,   _, 110).
modifier_rank(content,    _, 110).
modifier_rank(apposition, _, 150).
modifier_rank(owner,      _, 125).
modifier_rank(determiner, frame(_, Word, _, _, _), Rank) :-
    (   memberchk(Word, [この, その, あの, これらの, それらの])
    ->  Rank = 130
    ;   Rank = 135
    ).
modifier_rank(quantity,   _, 140).
modifier_rank(attribute,  frame(_, _, _, _, Cases), Rank) :-
    (   memberchk(standard:_, Cases)
    ->  Rank = 115
    ;   Rank = 160
    ).
modifier_rank(compound,   frame(_, _, _, Features, _), Rank) :-
    (   memberchk(marker:Marker, Features),
        ends_with(Marker, の)
    ->  Rank = 170
    ;   Rank = 180
    ).
modifier_rank(_,          _, 120).

%!  pauses(+Case, +Frame) is semidet.
%
%   A comma follows Frame.

pauses(Case, Frame) :-
    Frame = frame(_, _, _, Features, _),
    (   memberchk(comma:Comma, Features)
    ->  Comma == yes
    ;   outside_rank(Case, _)
    ->  true
    ;   Case == circumstance,
        memberchk(marker:Marker, Features),
        pausing_marker(Marker, Least),
        Frame = frame(_, _, _, _, Cases),
        length(Cases, Count),
        Count >= Least
    ->  true
    ).

%!  pauses_before(+Filler, +Later) is semidet.
%
%   A comma parts Filler from the fillers Later, as it is long or stands far from its predicate.

pauses_before(filler(adverbial, Case, Frame), Later) :-
    Later \== [],
    Frame = frame(_, _, _, Features, _),
    \+ memberchk(comma:_, Features),
    word_count([Frame], Own),
    findall(Next, member(filler(_, _, Next), Later), Frames),
    word_count(Frames, Rest),
    long_enough(Case, Features, LeastOwn, LeastRest),
    Own >= LeastOwn,
    Rest >= LeastRest,
    !.

%   long_enough(+Case, +Features, -Own, -Rest): the words in a filler, and after it, for a comma.

long_enough(_, Features, Own, Rest) :-
    memberchk(topic:_, Features),
    member(Own-Rest, [1-6, 4-3]).
long_enough(Case, Features, 3, 3) :-
    memberchk(Case, [circumstance, purpose, cause]),
    memberchk(tense:_, Features).
long_enough(Case, _, 6, 4) :-
    Case \== content.

%!  word_count(+Frames, -Count) is det.
%
%   Count words are said in Frames and their fillers.

word_count(Frames, Count) :-
    foldl(counted, Frames, 0, Count).

counted(frame(_, Word, _, _, Cases), Count0, Count) :-
    (   Word == ''
    ->  Count1 = Count0
    ;   Count1 is Count0 + 1
    ),
    foldl(counted_filler, Cases, Count1, Count).

counted_filler(_:Frame, Count0, Count) :-
    counted(Frame, Count0, Count).

%   pausing_marker(+Marker, -Least): a clause with at least so many fillers ends in a comma.

pausing_marker(Marker, Least) :-
    \+ memberchk(Marker, [および, もしくは]),
    (   memberchk(Marker, [が, けど, けれど, し, stem, ており, そして])
    ->  Least = 0
    ;   memberchk(Marker, [ので, のに, にもかかわらず])
    ->  Least = 1
    ;   memberchk(Marker, [て, ながら, ように, ないで, ずに, たり, まで])
    ->  Least = 3
    ;   Least = 2
    ).
