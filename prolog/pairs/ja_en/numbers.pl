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
             example("五月", "May"),
             [counter:月, word(Number), as_pos(name), say(Month, name),
                     unset([counter, entity])]) :-
    nth1(Place, ['January', 'February', 'March', 'April', 'May', 'June', 'July', 'August',
                 'September', 'October', 'November', 'December'], Month),
    atom_number(Number, Place).
construction('day of a month',
             example("", ""),
             [ counter:日, has(compound), set(entity:ordinal), unset(counter),
               maybe([marker:に, mark(on)])
             ]).
construction('time of day',
             example("七時半に", "at 7:30"),
             [ counter:分, take(compound, [counter:時, word(Hour)], _), set([hour:Hour, kind:name]),
               unset(counter), maybe([marker:に, mark(at)])
             ]).
construction('time of day',
             example("", ""),
             [ counter:Counter, set([Feature, kind:name]), unset(counter),
               maybe([marker:に, mark(Preposition)]) ]) :-
    member(Counter-Feature-Preposition,
           [ 時-(after:'o\'clock')-at, 時半-(after:thirty)-at,
             [時頃, 時ごろ, 時ころ]-(after:'o\'clock')-around,
             [時過ぎ, 時すぎ]-(after:'o\'clock')-after, 時前-(after:'o\'clock')-before
           ]).
construction(year,
             example("", ""),
             [entity:year, unset(counter), maybe([marker:に, mark(in)])]).
construction(times,
             example("二度", "twice"),
             [counter:[回, 度], word(Number), say(Word, adverb), as_pos(adverb),
                     mark('')]) :-
    member(Number-Word, ['1'-once, '2'-twice]).
% 三年前に: three years ago
construction(measure,
             example("", ""),
             [ counter:Counter, pos(number), set([unit:Unit, kind:name]), unset(counter), Then ]) :-
    unit(Counters, Unit, Sort),
    member(Plain, Counters),
    suffix(Suffix, Sort, Then),
    atom_concat(Plain, Suffix, Counter).
construction('a few',
             example("", ""),
             [word(数), pos(number), say('a few', name)]).
construction('number of people',
             example("", ""),
             [ counter:人, no(case(quantity)), no(word('1')), set([unit:person, kind:name]) ]).
construction('rough number',
             example("", ""),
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
