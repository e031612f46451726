:- module(mn_ja_numbers,
          [ construction/3              % ?Name, ?Example, ?Steps
          ]).
:- encoding(utf8).
:- use_module(library(lists), [member/2]).
:- multifile ja_as_target_nouns:rough/2.

/** <module> Numbers and their units
*/

%!  construction(?Name, ?Example, ?Steps) is nondet.
%
%   Steps give a number its Japanese counter.

construction('day of a month',
             example("тавдугаар сарын 15-нд", "5月15日に"),
             [has(owner, counter:сар), pos(number), no(counter:_),
                                set([counter:өдөр, entity:date])]).
% гурван цагт: 3時に; гурван цаг: 3時間
construction(counter,
             example("", ""),
             [counter:Unit, Test, no(counted:_), set([counter:Counter, counted:yes])]) :-
    counter(Unit, Test, Counter).
construction(counter,
             example("гурван оюутан", "3人の学生"),
             [case(quantity), pos(number), no(counter:_), no(entity:ordinal),
                       no(counted:_), head(Test),
                       set([counter:Counter, counted:yes])]) :-
    member(Test-Counter, [isa(human)-人, word([ном, дэвтэр, сэтгүүл, 'толь бичиг'])-冊,
                          word([морь, үхэр, хонь, ямаа, тэмээ, адуу, мал])-頭, isa('bird.n.01')-羽,
                          isa(animate)-匹, isa('wheeled_vehicle.n.01')-台,
                          word([билет, тасалбар, цаас, зураг, марк, цамц])-枚]).
construction('number asked',
             example("", ""),
             [word(хэд), either([[counter:_, say(何, noun)],
                                                 [entity:ordinal, say(何, noun), set(counter:番目)],
                                                 say(いくつ, noun)]),
                              maybe([counter:トゥグルグ, say(いくら, noun), unset(counter)]),
                              as_pos(pronoun)]).
construction('one as an article',
             example("", ""),
             [has(quantity, [word('1'), no(counter:_), no(entity:_)]), no(focus:_),
              drop(quantity, word('1')), set(indefinite:yes)]).
construction('about a time',
             example("", ""),
             [marker:үед, entity:clock, mark(ごろ)]).
construction(date,
             example("2020 оны 5 сарын 1", "2020年5月1日"),
             [case(owner), counter:[年, 月], head(pos(number)), as(compound), mark('')]).
construction('time counted from now',
             example("энэ сард", "今月"),
             [case(time), marker:dat, starts([今, 来, 先, 毎, 昨, 明, 去]),
                                       mark('')]).
construction('bare span',
             example("", ""),
             [case(time), no(marker:_), no(clause), mark('')]).

counter(цаг,    entity:clock,   時).
counter(цаг,    [],             時間).
counter(сар,    entity:date,    月).
counter(сар,    [],             か月).
counter([өдөр, хоног], entity:date, 日).
counter([өдөр, хоног], [],      日間).
counter(удаа,   entity:ordinal, 回目).
counter([анги, курс], [],       年生).
counter(Unit,   [],             Counter) :-
    member(Unit-Counter,
           [ минут-分, секунд-秒, [жил, он]-年, зуун-世紀, 'долоо хоног'-週間, нас-歳, удаа-回,
             төгрөг-トゥグルグ, доллар-ドル, иен-円, юань-元, евро-ユーロ, хувь-パーセント,
             метр-メートル, [километр, км, кг, кило, килограмм]-キロ, см-センチ, грамм-グラム,
             тонн-トン, литр-リットル, [градус, хэм]-度, давхар-階, ширхэг-個, хүн-人, аяга-杯,
             шил-本,
             хуудас-ページ
           ]).

ja_as_target_nouns:rough(гаруй, 余り).
ja_as_target_nouns:rough(орчим, ぐらい).
