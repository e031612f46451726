:- module(ja_numerals,
          [ numeral/4,                  % +Word, +Features, +Case, -Text
            may_float/1                 % +Quantity
          ]).
:- encoding(utf8).
:- use_module(library(apply), [maplist/2]).
:- use_module(library(lists), [member/2]).
:- use_module(spelling, [starts_with/2]).

/** <module> Numbers, counters and times of day
*/

%!  numeral(+Word, +Features, +Case, -Text) is det.
%
%   Text is the number Word with its counter. Its digits are left as they came.

numeral(Word, Features, Case, Text) :-
    (   clock_time(Word, Features, Time)
    ->  Text = Time
    ;   counter(Word, Features, Case, Counter),
        (   Word-Counter == '1'-日,
            memberchk(entity:date, Features)        % 5月1日, but 一日かかる
        ->  Figures = Word
        ;   figures(Word, Counter, Figures)
        ),
        atom_concat(Figures, Counter, Text)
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
            \+ takes_tsu(Word)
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
entity_counter(clock,   時).

takes_tsu(Word) :-
    (   whole_number(Word, Number)
    ->  between(1, 9, Number)
    ;   memberchk(Word, [一, 二, 三, 四, 五, 六, 七, 八, 九, いく, 幾])
    ).

whole_number(Word, Number) :-
    atom_codes(Word, Codes),
    Codes = [_|_],
    maplist(is_digit_code, Codes),
    number_codes(Number, Codes).

is_digit_code(Code) :-
    between(0'0, 0'9, Code).

figures(Word, Counter, Figures) :-
    (   whole_number(Word, Number),
        in_kanji(Number, Counter, Kanji)
    ->  Figures = Kanji
    ;   Figures = Word
    ).

%   These are felt to be words, not sums.

in_kanji(1, Counter, 一) :-
    memberchk(Counter, [人, つ, 度, 日, 杯, 晩, 番, 緒, 生, 言, 歩]).
in_kanji(2, Counter, 二) :-
    memberchk(Counter, [人, 度]).

%!  may_float(+Quantity) is semidet.
%
%   Quantity counts its noun, and so may follow the noun's particle: 切手を３枚. A measure or
%   a rank may not: ３歳の子, ２番目の角.

may_float(frame(_, Word, Pos, Features, _)) :-
    (   Pos == number
    ->  \+ ( memberchk(entity:Entity, Features), Entity \== number ),
        (   memberchk(counter:Counter, Features)
        ->  \+ ( member(Measure, [歳, 才, 時, 分, 日, 週, 年, 円, ドル, 階, 番]),
                 starts_with(Counter, Measure) )
        ;   takes_tsu(Word)
        )
    ;   memberchk(Word, [たくさん, 沢山, 少し, すこし, いくつか, いくらか, 何人か, 全部, いくつ,
                         少々, もっと, ちょっと, あまり, ほとんど, いっぱい, どれくらい, どのくらい,
                         もう少し, 全然, 全く, まったく])
    ).
