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
             example("Зочин есдүгээр сарын 12-нд ирнэ.", "客は9月12日に来る。"),
             [has(owner, counter:сар), pos(number), no(counter:_),
                                set([counter:өдөр, entity:date])]).
construction(counter,
             example("Анчин гурван цаг унтсан.", "猟師は3時間寝た。"),
             [counter:Unit, Test, no(counted:_), set([counter:Counter, counted:yes])]) :-
    counter(Unit, Test, Counter).
construction(counter,
             example("Ах дөрвөн тэмээ авсан.", "兄はラクダを4頭買った。"),
             [case(quantity), pos(number), no(counter:_), no(entity:ordinal),
                       no(counted:_), head(Test),
                       set([counter:Counter, counted:yes])]) :-
    member(Test-Counter, [isa(human)-人, word([ном, дэвтэр, сэтгүүл, 'толь бичиг'])-冊,
                          word([морь, үхэр, хонь, ямаа, тэмээ, адуу, мал])-頭, isa('bird.n.01')-羽,
                          isa(animate)-匹, isa('wheeled_vehicle.n.01')-台,
                          word([билет, тасалбар, цаас, зураг, марк, цамц])-枚]).
construction('number asked',
             example("Зочин хэдэн цагт ирэх вэ?", "客は何時に来るの？"),
             [word(хэд), either([[counter:_, say(何, noun)],
                                                 [entity:ordinal, say(何, noun), set(counter:番目)],
                                                 say(いくつ, noun)]),
                              maybe([counter:トゥグルグ, say(いくら, noun), unset(counter)]),
                              as_pos(pronoun)]).
construction('one as an article',
             example("Нэг анчин ирсэн.", "猟師が来た。"),
             [has(quantity, [word('1'), no(counter:_), no(entity:_)]), no(focus:_),
              drop(quantity, word('1')), set(indefinite:yes)]).
construction('about a time',
             example("Зочин гурван цагийн үед ирнэ.", "客は3時ごろ来る。"),
             [marker:үед, entity:clock, mark(ごろ)]).
construction(date,
             example("Ах 2019 оны 8 сард ирсэн.", "兄は2019年8月に来た。"),
             [case(owner), counter:[年, 月], head(pos(number)), as(compound), mark('')]).
construction('time counted from now',
             example("Бид энэ сард нүүнэ.", "私たちは今月引っ越す。"),
             [case(time), marker:dat, starts([今, 来, 先, 毎, 昨, 明, 去]),
                                       mark('')]).
construction('bare span',
             example("Анчин өглөө ирсэн.", "猟師は朝来た。"),
             [case(time), no(marker:_), no(clause), mark('')]).

counter(цаг,    entity:clock,   時).
counter(цаг,    [],             時間).
counter(сар,    entity:date,    月).
counter(сар,    has(owner, entity:year), 月).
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
