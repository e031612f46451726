:- module(en_ja_quantities,
          [ construction/2              % ?Name, ?Steps
          ]).
:- encoding(utf8).
:- use_module(library(lists), [member/2]).

/** <module> Numbers, counters and units

Japanese counts a thing with a counter chosen by its shape or kind. A unit is its own counter.
*/

%!  construction(?Name, ?Steps) is nondet.
%
%   Steps give a number its counter.

% She is nine years old: 彼女は9歳だ
construction(age,
             [ word([old, 'year old']),
               raise(_, [word(year), raise(quantity, Numeral)]), Counted
             ]) :-
    numeral(Numeral),
    counted(歳, Counted).
% two cups of rice: 米2杯
construction('measure of a thing',
             [ word(Measure), has(oblique, marker:of), no(has(attribute)),
               either([ has(quantity, [Numeral, Counted]),
                        [det:a, add(quantity, [as_pos(number), say('1', noun), Counted])]
                      ]),
               raise(oblique, marker:of)
             ]) :-
    measure(Measure, Counter),
    numeral(Numeral),
    counted(Counter, Counted).
% once a week: 週に1回
construction(rate,
             [ word(Span), det:a, no(marker:_), has(_, [word([once, twice]), maybe([word(once), say('1回', noun)])]),
               raise(_, word([once, twice])), as(manner), mark(''), set([prefix:Per, kind:noun])
             ]) :-
    per(Span, Per).
% three weeks: 3週間
construction(unit,
             [ word(Unit), no(has(attribute, entity:ordinal)),
               either([ raise([quantity, determiner, attribute], [Numeral, no(entity:[ordinal, year])]),
                        [det:a, Single, no(has([attribute, compound])), as_pos(number), say('1', noun)]
                      ]),
               Counted, set(unit:Unit), unset([covers, sets]),
               maybe([case(object), no(word([dollar, yen])), mark('')])
             ]) :-
    unit(Unit, Counter),
    (   memberchk(Unit, [time, day, second, minute, degree, point, person, page, night, floor])
    ->  Single = [word([day, minute]), either([marker:[for, in, within], head(word(ago)), has(_, word(ago))])]
    ;   Single = []
    ),
    numeral(Numeral),
    counted(Counter, Counted).
% several reasons: いくつかの理由
construction('a few things',
             [ word([several, 'a few']), counter:つ, unset(counter), say(いくつか, noun) ]).
% three goats: 3匹のヤギ
construction(counter,
             [ has([quantity, determiner, attribute], [Numeral]), pos([noun, pronoun, name]),
               has([quantity, determiner, attribute],
                   [Numeral, no(counter:_), no(entity:[ordinal, year, clock, date, money]),
                    either(Choices), as(quantity), maybe(head(no(number:plural))), unset(particle)])
             ]) :-
    numeral(Numeral),
    findall([head(Test), Counted], ( counter(Test, Counter), counted(Counter, Counted) ), Choices).
% one of my aunts: おばの1人
construction('number of a group',
             [ has(oblique, [marker:of]), either([pos(number), word(one)]), no(counter:_),
               no(entity:[ordinal, date, year, clock]), maybe([word(one), say('1', noun)]),
               as_pos(number),
               either([[has(oblique, isa(human)), set(counter:人)], set(counter:つ)]),
               has(oblique, [marker:of, mark(の), spoken])
             ]).
% over $20: 20ドル以上
construction('sum of money',
             [ pos(number), drop(_, [word(Currency), no(has(_))]), no(counter:_), set([counter:Counter, unit:Currency]) ]) :-
    member(Currency, [dollar, euro, yen, pound]),
    unit(Currency, Counter).
% more than ten: 10以上
construction('bound on a number',
             [ pos(number), drop(_, [word(Words), maybe(drop(_, word(than)))]),
               maybe(drop(_, word(than))), set(suffix:Suffix)
             ]) :-
    bound(Words, Suffix).
construction('rough number', [pos(number), drop(_, word([about, around, approximately, some])), set(prefix:約)]).
% twice a week: 週に2回
construction(rate,
             [ has(_, [word([day, week, month, year, hour])]), either([word([once, twice]), counter:_]),
               has(_, [word([day, week, month, year, hour]), det:a, no(marker:_), as(time), mark(に)]),
               maybe([word(once), say('1回', adverb)])
             ]).

numeral(either([pos(number), [word(many), either([wh:yes, has(_, word(how))])],
                word(['a few', several, 'a couple of'])])).

% "How many" and "a few" take the counter as a number does: 何冊, 数冊.
counted(Counter, [Stem, set(counter:Counter), each(conjunct, [pos(number), set(counter:Counter)])]) :-
    Stem = either([ pos(number),
                    [either([drop(_, word(how)), wh:yes]), Asked, set(wh:yes)],
                    [word(['a few', several]), say(数, noun)],
                    [word('a couple of'), say('2、3', noun)]
                  ]),
    Asked = say(何, noun).

per(day, '1日に').
per(week, 週に).
per(month, 月に).
per(year, 年に).

bound([over, 'more than', more], 以上).
bound([under, 'less than', less], 未満).

measure([cup, glass, bowl, spoonful], 杯).
measure(bottle,         本).
measure([sheet, slice], 枚).
measure(pair,           足).
measure(box,            箱).

unit(year, 年).
unit(month, ヶ月).
unit(week, 週間).
unit(day, 日).
unit(night, 晩).
unit(hour, 時間).
unit(minute, 分).
unit(second, 秒).
unit(time, 回).
unit(dollar, ドル).
unit(cent, セント).
unit(yen, 円).
unit(euro, ユーロ).
unit(pound, ポンド).
unit(percent, パーセント).
unit(degree, 度).
unit(mile, マイル).
unit(foot, フィート).
unit(inch, インチ).
unit(meter, メートル).
unit(kilometer, キロ).
unit(centimeter, センチ).
unit(kilogram, キロ).
unit(kilo, キロ).
unit(gram, グラム).
unit(liter, リットル).
unit(page, ページ).
unit(point, 点).
unit(person, 人).
unit(people, 人).

counter(isa(human), 人).
counter(isa(['bird.n.01', 'rabbit.n.01']), 羽).
counter(isa(['ungulate.n.01', 'elephant.n.01', 'whale.n.02', 'bear.n.01', 'big_cat.n.01']), 頭).
counter(isa('animal.n.01'), 匹).
counter(isa(['book.n.01', 'book.n.02', 'magazine.n.01', 'notebook.n.01']), 冊).
counter(word([letter, email]), 通).
counter(isa(['wheeled_vehicle.n.01', 'machine.n.01', 'appliance.n.02', 'camera.n.01',
             'piano.n.01', 'electronic_equipment.n.01']), 台).
counter(word([ticket, stamp, card, sheet, photo, photograph, picture, shirt, plate, coin, blanket,
              towel, postcard, map, leaf]), 枚).
counter(isa(['writing_implement.n.01', 'tree.n.01', 'bottle.n.01', 'umbrella.n.01', 'banana.n.02',
             'flower.n.01', 'movie.n.01', 'tooth.n.01', 'leg.n.01', long_and_rigid]), 本).
counter(word([house, shop, store]), 軒).
counter(word([coffee, tea, beer, cup, glass]), 杯).
counter(isa(['edible_fruit.n.01', 'egg.n.02']), 個).
counter([], つ).
