:- module(ja_numerals,
          [ numeral/4,                  % +Word, +Features, +Case, -Text
            may_float/1                 % +Quantity
          ]).
:- encoding(utf8).
:- use_module(library(apply), [maplist/3]).
:- use_module(library(lists), [member/2]).
:- use_module('../../generation/magnitudes', [myriads/3, whole_number/2]).
:- use_module(spelling, [script/2, starts_with/2]).

/** <module> Numbers, counters and times of day
*/

%!  numeral(+Word, +Features, +Case, -Text) is det.
%
%   Text is the number Word with its sign, the end of its range, and its counter.

numeral(Word, Features, Case, Text) :-
    (   clock_time(Word, Features, Time)
    ->  Text = Time
    ;   memberchk(month:Month, Features)
    ->  maplist(date_part(Features), [year-年, day-日], [Year, Day]),
        (   memberchk(upto:Last, Features)
        ->  atomic_list_concat([Year, Month, 月, Day, ～, Last, 日], Text)
        ;   atomic_list_concat([Year, Month, 月, Day], Text)
        )
    ;   counter(Word, Features, Case, Counter),
        (   memberchk(upto:Last, Features)
        ->  maplist(in_myriads(Features), [Word, Last], [From, To]),
            atomic_list_concat([From, ～, To], Figures)
        ;   figures(Word, Features, Counter, Figures)
        ),
        ( memberchk(sign:Sign, Features) -> true ; Sign = '' ),
        atomic_list_concat([Sign, Figures, Counter], Text)
    ).

date_part(Features, Name-Counter, Text) :-
    (   memberchk(Name:Number, Features)
    ->  atom_concat(Number, Counter, Text)
    ;   Text = ''
    ).

clock_time(Word, Features, Text) :-
    memberchk(entity:clock, Features),
    atomic_list_concat([Hour, Minute], :, Word),
    whole_number(Hour, Hours),
    whole_number(Minute, Minutes),
    (   Minutes =:= 0
    ->  atom_concat(Hours, 時, Text)
    ;   atomic_list_concat([Hours, 時, Minutes, 分], Text)
    ).

counter(Word, Features, Case, Counter) :-
    (   memberchk(counter:Given, Features)
    ->  (   atom_concat(つ, Rest, Given),
            ( \+ takes_tsu(Word) ; memberchk(upto:_, Features) )
        ->  beyond_tsu(Rest, Counter)
        ;   Counter = Given
        )
    ;   whole_number(Word, _),
        memberchk(entity:Entity, Features),
        entity_counter(Entity, Usual)
    ->  Counter = Usual
    ;   Case == quantity,
        whole_number(Word, _),
        takes_tsu(Word)
    ->  Counter = つ
    ;   Counter = ''
    ).

beyond_tsu(Rest, Counter) :-
    (   Rest == 目
    ->  Counter = 番目
    ;   atom_concat(個, Rest, Counter)
    ).

entity_counter(ordinal, 番目).
entity_counter(year,    年).
entity_counter(decade,  年代).
entity_counter(clock,   時).

takes_tsu(Word) :-
    (   whole_number(Word, Number)
    ->  between(1, 9, Number)
    ;   memberchk(Word, [一, 二, 三, 四, 五, 六, 七, 八, 九, いく, 幾])
    ).

figures(Word, Features, Counter, Figures) :-
    (   whole_number(Word, Number),
        in_kanji(Number, Counter, Kanji)
    ->  Figures = Kanji
    ;   in_myriads(Features, Word, Figures)
    ).

%   A magnitude is written as 2万5000, but a number such as 65535 may be a name or a setting.

in_myriads(Features, Word, Figures) :-
    (   whole_number(Word, Number),
        Number >= 10000,
        ( memberchk(grouped:yes, Features) ; Number mod 10000 =:= 0, \+ starts_with(Word, '0') )
    ->  myriads(Number, [兆, 億, 万], Figures)
    ;   Figures = Word
    ).

%   These are felt to be words, not sums.

in_kanji(1, Counter, 一) :-
    memberchk(Counter, [人, 度, 杯, 晩, 番, 緒, 生, 言, 歩]).
in_kanji(2, Counter, 二) :-
    memberchk(Counter, [人, 度]).

%!  may_float(+Quantity) is semidet.
%
%   Quantity counts its noun, and so may follow the noun's particle: 切手を３枚. A measure or
%   a rank may not: ３歳の子, ２番目の角.

may_float(frame(_, Word, Pos, Features, _)) :-
    (   Pos == number
    ->  \+ ( memberchk(entity:Entity, Features), Entity \== number ),
        \+ ( sub_atom(Word, 0, 1, _, First), script(First, latin), \+ char_type(First, digit) ),
        (   memberchk(counter:Counter, Features)
        ->  \+ ( member(Measure, [歳, 才, 時, 分, 日, 週, 年, 円, ドル, 階, 番]),
                 starts_with(Counter, Measure) )
        ;   takes_tsu(Word)
        )
    ;   memberchk(Word, [たくさん, 沢山, 少し, すこし, いくつか, いくらか, 何人か, 全部, いくつ,
                         少々, もっと, ちょっと, あまり, ほとんど, いっぱい, どれくらい, どのくらい,
                         もう少し, 全然, 全く, まったく])
    ).
