:- module(ja_en_numbers,
          [ construction/3              % ?Name, ?Example, ?Steps
          ]).
:- encoding(utf8).
:- use_module(library(lists), [member/2, nth1/3]).

/** <module> Numbers, dates and measures
*/

%!  construction(?Name, ?Example, ?Steps) is nondet.
%
%   Steps say a counter as English does, or leave it out.

construction(month,
             example("叔父は五月に船を売った。", "My uncle sold a ship in May."),
             [ counter:月, word(Number), as_pos(name), say(Month, name), unset([counter, entity]),
               maybe([marker:に, case(time), mark(in)])
             ]) :-
    nth1(Place, ['January', 'February', 'March', 'April', 'May', 'June', 'July', 'August',
                 'September', 'October', 'November', 'December'], Month),
    atom_number(Number, Place).
construction('day of a month',
             example("船は五月三日に着いた。", "The ship arrived on May third."),
             [ counter:日, has(compound), set(entity:ordinal), unset(counter),
               maybe([marker:に, mark(on)])
             ]).
construction('time of day',
             example("船は七時十五分に着いた。", "The ship arrived at 7:15."),
             [ counter:分, take(compound, [counter:時, word(Hour)], _), set([hour:Hour, kind:name]),
               unset(counter), maybe([marker:に, mark(at)])
             ]).
construction('time of day',
             example("船は七時に着いた。", "The ship arrived at seven o'clock."),
             [ counter:Counter, set([Feature, kind:name]), unset(counter),
               maybe([marker:に, mark(Preposition)]) ]) :-
    member(Counter-Feature-Preposition,
           [ 時-(after:'o\'clock')-at, 時半-(after:thirty)-at,
             [時頃, 時ごろ, 時ころ]-(after:'o\'clock')-around,
             [時過ぎ, 時すぎ]-(after:'o\'clock')-after, 時前-(after:'o\'clock')-before
           ]).
construction(year,
             example("叔父は1987年に船を買った。", "My uncle bought a ship in 1987."),
             [entity:year, unset(counter), maybe([marker:に, mark(in)])]).
construction(times,
             example("叔母はこの小説を二回読んだ。", "My aunt read this novel twice."),
             [counter:[回, 度], word(Number), say(Word, adverb), as_pos(adverb), mark('')]) :-
    member(Number-Word, ['1'-once, '2'-twice]).
construction(measure,
             example("叔父は三年前に船を売った。", "My uncle sold a ship three years ago."),
             [ counter:Counter, pos(number), set([unit:Unit, kind:name]), unset(counter), Then ]) :-
    unit(Counters, Unit, Sort),
    member(Plain, Counters),
    suffix(Suffix, Sort, Then),
    atom_concat(Plain, Suffix, Counter).
construction('a few',
             example("叔母は雑誌を数冊買った。", "My aunt bought a few magazines."),
             [word(数), pos(number), say('a few', name)]).
construction('number of people',
             example("五人が湖で泳いだ。", "Five people swam in the lake."),
             [ counter:人, no(case(quantity)), no(word('1')), set([unit:person, kind:name]) ]).
construction('rough number',
             example("叔母は雑誌を十冊ぐらい買った。", "My aunt bought about ten magazines."),
             [focus:about, add(manner, say(about, adverb))]).

unit([年, 年間],                       year,   span).
unit([か月, ヶ月, カ月, ケ月, ヵ月, か月間, ヶ月間], month, span).
unit([週, 週間],                       week,   span).
unit([日, 日間],                       day,    span).
unit([時間],                           hour,   span).
unit([分, 分間],                       minute, span).
unit([秒],                             second, span).
unit([晩],                             night,  span).
unit([歳, 才],                         year,   age).
unit([回, 度],                         time,   amount).
unit([円],                             yen,    amount).
unit([ドル],                           dollar, amount).
unit([ユーロ],                         euro,   amount).
unit([ポンド],                         pound,  amount).
unit([マイル],                         mile,   amount).
unit([フィート],                       foot,   amount).
unit([キロ],                           kilometer, amount).
unit([メートル],                       meter,  amount).
unit([センチ],                         centimeter, amount).
unit([グラム],                         gram,   amount).
unit([パーセント, '%'],                percent, amount).
unit([ページ],                         page,   amount).

suffix('', span,   maybe([case([time, manner]),
                          either([[no(marker:_), no(head(target:[take, be])), mark(for)],
                                  [marker:で, mark(in)]])])).
suffix('', age,    set(after:old)).
suffix('', amount, []).
suffix(前, span,   [set(after:ago), maybe([no(marker:[から, の]), mark('')])]).
suffix(後, span,   [set(after:later), mark('')]).
suffix(半, span,   set(after:'and a half')).
suffix(以内, _,    mark(within)).
suffix(以上, _,    add(manner, say('more than', adverb))).
suffix(近く, _,    add(manner, say(nearly, adverb))).
