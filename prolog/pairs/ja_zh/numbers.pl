:- module(ja_zh_numbers,
          [ construction/3              % ?Name, ?Example, ?Steps
          ]).
:- encoding(utf8).
:- use_module(library(lists), [member/2]).

/** <module> Counters
*/

%!  construction(?Name, ?Example, ?Steps) is nondet.
%
%   Steps give a number its Chinese measure word, and put a span after its verb.

construction(counter,
             example("叔父は五月三日に来る。", "叔叔五月三日来。"),
             [counter:日, either([has(compound), entity:date]), set([counter:日, counted:yes])]).
construction(counter,
             example("叔父は三時十分に来る。", "叔叔三点十分来。"),
             [counter:分, has(compound), set(counted:yes)]).
construction(counter,
             example("叔父は三週間待った。", "叔叔等了三周。"),
             [ counter:Counter, no(counted:_), no(entity:year), set([counter:Measure, counted:yes]),
               Then ]) :-
    measure(Counters, Unit, Sort),
    member(Plain, Counters),
    suffix(Suffix, Sort, After, Then),
    atom_concat(Plain, Suffix, Counter),
    atom_concat(Unit, After, Measure).
construction('number as a predicate',
             example("この帽子は三千円だ。", "这顶帽子3000日元。"),
             [pos(number), clause, no(polarity:_), set(copula:none)]).
construction('number of people',
             example("私たちは三人で餃子を作った。", "我们三个人做了饺子。"),
             [ counter:个, counted:person, no(case(quantity)), set(counter:个人),
               maybe([marker:で, as(manner), mark('')])
             ]).

measure([時], 点, time).
measure([時半], 点半, time).
measure([年, 年間], 年, span).
measure([か月, ヶ月, カ月, ケ月, ヵ月, か月間, ヶ月間], 个月, span).
measure([週, 週間], 周, span).
measure([日, 日間], 天, span).
measure([時間], 个小时, span).
measure([分, 分間], 分钟, span).
measure([秒], 秒, span).
measure([晩], 晚, span).
measure([回, 度], 次, span).
measure([歳, 才], 岁, amount).
measure([円], 日元, amount).
measure([ドル], 美元, amount).
measure([ユーロ], 欧元, amount).
measure([マイル], 英里, amount).
measure([キロ], 公里, amount).
measure([メートル], 米, amount).
measure([センチ], 厘米, amount).
measure([グラム], 克, amount).
measure([パーセント], '%', amount).
measure([ページ], 页, amount).
measure([階], 楼, amount).
measure([種類, 種], 种, amount).
measure([杯], 杯, amount).
measure([冊], 本, amount).
measure([人, 名], 个, person).
measure([つ, 個, 本, 枚, 匹, 頭, 羽, 台, 軒, 通, 件, 足, 着, 曲, 点], 个, amount).

suffix('', time,   '', maybe([marker:に, mark('')])).
suffix('', span,   '', maybe([case([time, manner]), no(marker:_), no(head(polarity:negative)),
                              set(span:yes)])).
suffix('', amount, '', []).
suffix('', person, '', set(counted:person)).
suffix(Rough, time, 左右, mark('')) :- member(Rough, [頃, ごろ, ころ]).
suffix(Suffix, span, After, maybe([marker:に, mark('')])) :- member(Suffix-After,
                                                                    [前-前, 後-后, 以内-以内]).
suffix(半, span, 半, maybe([no(marker:_), set(span:yes)])).
suffix(以上, _, 以上, []).
suffix(目, _, '', set(entity:ordinal)).
