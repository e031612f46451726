:- module(en_ja_times,
          [ construction/3              % ?Name, ?Example, ?Steps
          ]).
:- encoding(utf8).
:- use_module(library(lists), [member/2]).

/** <module> Dates, clock times and lengths of time
*/

%!  construction(?Name, ?Example, ?Steps) is nondet.
%
%   Steps translate a phrase of time and give it its particle.

construction(ago,
             example("The pond froze two days ago.", "池は2日前に凍った。"),
             [ word(Word), has(_, Span), say(Text, noun), as_pos(noun),
               has(_, [Span, as(compound), mark('')]),
               maybe([no(clause), no(marker:_), as(time), mark(Particle)])
             ]) :-
    offset(Word, Text, Particle),
    span(Span).
construction('span from an event',
             example("The pond froze two days after the storm.", "嵐の2日後に池は凍った。"),
             [ has(_, [offset:yes]), clause,
               take(time, [marker:Side, no(clause), mark(の)], Event),
               has(_, [offset:yes, as(time), Offset, put(owner, Event, unset([marker, set_off]))])
             ]) :-
    member(Side-Suffix, [after-後, before-前]),
    counted_from(Suffix, Offset).
construction('span from an event',
             example("The pond froze two days after the ferry arrived.", "フェリーが着いてから2日後に池は凍った。"),
             [ has(circumstance, [marker:after]), clause,
               has(circumstance, [marker:after, take(_, offset:yes, Span), mark(てから),
                                  set([comma:no, position:first])]),
               put(time, Span, Offset)
             ]) :-
    counted_from(後, Offset).
construction('deictic time',
             example("The pond froze this morning.", "池は今朝凍った。"),
             [ word(Noun), no(det:the), drop(_, [word(Modifier), no(has(_))]), say(Words, noun),
               maybe([no(clause), no([marker:_, no(marker:[in, on, at])]), no(case([agent, object, owner])),
                      as(time), mark([''])])
             ]) :-
    deictic(Modifier, Noun, Words).
construction('part of a day',
             example("The ferry arrived late Monday.", "フェリーは月曜日遅くに着いた。"),
             [ has(attribute, [word(Part)]), ends(曜日), drop(attribute, word(Part)), set(suffix:Suffix),
               maybe([case(time), no(marker:_), mark(に)])
             ]) :-
    member(Part-Suffix, [late-遅く, early-早く]).
construction('part of a month or a year',
             example("The pond froze in early January.", "池は1月上旬に凍った。"),
             [ has(attribute, [word(Part)]), no(suffix:_),
               either([[isa('calendar_month.n.01'), pos(noun), no(word(month)), set(suffix:OfMonth)],
                       [either([entity:year, word(year)]), set(suffix:OfYear)]]),
               drop(attribute, [word(Part), no(degree:_)])
             ]) :-
    member(Part-OfMonth-OfYear, [early-上旬-初め, late-下旬-後半]).
construction('one more span',
             example("We waited another month.", "私たちはあと1ヶ月待った。"),
             [ has(determiner, [word(another)]), word([hour, day, week, month, year, minute]),
               no(has(quantity)), no(covers:_), no(marker:[on, at]), drop(determiner, word(another)),
               add(quantity, [as_pos(number), say('1', noun), set(prefix:あと)])
             ]).
construction('some more spans',
             example("We waited another two hours.", "私たちはあと2時間待った。"),
             [ has(determiner, [word(another)]), has(quantity, [pos(number), set(prefix:あと)]),
               drop(determiner, word(another))
             ]).
construction('for hours',
             example("The nurse waited for hours.", "看護師は何時間も待った。"),
             [ word(Unit), marker:for, number:plural, no(has(_)), no(det:_), say(Span, adverb), as(time), mark(''),
               unset(marker)
             ]) :-
    member(Unit-Span, [hour-何時間も, day-何日も, week-何週間も, month-何か月も, year-何年も]).
construction('day of a month',
             example("The ferry comes on the 19th.", "フェリーは19日に来る。"),
             [ entity:ordinal, det:the, no(has(_)), no(counter:_), marker:[on, by, until, till],
               set([entity:date, counter:日]), as(time)
             ]).
construction('a while before',
             example("The baker came earlier.", "パン屋は先ほど来た。"),
             [ word(early), degree:comparative, case([manner, time]), no(has(_)),
               head([pos(verb), tense:past, no(modality:_), no(has(standard))]),
               unset(degree), say([先ほど, さっき, 以前, 先に], adverb)
             ]).
construction('by now',
             example("The pond has frozen by now.", "池はもう凍った。"),
             [word(now), marker:by, say(もう, adverb), mark('')]).
construction('hour of a day',
             example("The ferry arrives on Monday at 9 a.m.", "フェリーは月曜日午前9時に着く。"),
             [ has(time, [entity:clock]), clause,
               take(time, [either([entity:date, ends(曜日)]), marker:on, no(has(_))], Day),
               has(time, [entity:clock, marker:at, put(compound, Day, [unset(marker), mark('')])])
             ]).
construction('every week',
             example("She washes the goat every Friday.", "彼女は毎週金曜日にヤギを洗う。"),
             [ has(determiner, [word(every)]), ends(曜日), drop(determiner, word(every)),
               set(prefix:毎週), maybe([case(time), no(marker:_), mark(に)])
             ]).
construction('half of the day',
             example("The ferry arrived at 9:30 a.m.", "フェリーは午前9時30分に着いた。"),
             [half:Half, set(prefix:Prefix)]) :-
    half_day(Half, Prefix).
construction('clock time',
             example("The baker came at four o'clock.", "パン屋は4時に来た。"),
             [ word('o\'clock'), raise(_, pos(number)), set(entity:clock) ]).
construction('clock time',
             example("The baker came at four pm.", "パン屋は午後4時に来た。"),
             [ word(Half), no(has(compound, pos(name))), raise(_, pos(number)), set([entity:clock, prefix:Prefix]),
               maybe([marker:at, as(time)])
             ]) :-
    half_day(Half, Prefix).
construction(date,
             example("The pond froze on May three.", "池は5月3日に凍った。"),
             [ word(Month), has(_, pos(number)), say(Text, noun),
               maybe([take(_, [pos(number), entity:year], Year),
                      put(compound, Year, [mark(''), set(counter:年)])]),
               maybe([raise(_, [pos(number), no(entity:year)]),
                      set([entity:date, prefix:Text, counter:日])])
             ]) :-
    month(Month, Text).
construction(date,
             example("The pond froze on the third of May.", "池は5月3日に凍った。"),
             [ has([oblique, compound], [word(Month)]), pos(number),
               either([drop(oblique, word(Month)), [entity:ordinal, drop(compound, word(Month))]]),
               set([entity:date, prefix:Text, counter:日]), maybe([marker:on, as(time)])
             ]) :-
    month(Month, Text).
construction('time gone by',
             example("The price fell over the past week.", "値段はこの1週間で下がった。"),
             [ word(Unit), det:the, no(number:plural), no(has(quantity)), drop(attribute, word(past)),
               say(Span, noun), maybe([case(time), mark(で)])
             ]) :-
    member(Unit-Span, [week-この1週間, month-この1か月, year-この1年, decade-この10年]).
construction(duration,
             example("She played the tuba for three years.", "彼女は3年間チューバを吹いた。"),
             [ marker:for, no(clause), either([counter:_, isa(time_span)]),
               either([[counter:[年, 日, 分, ヶ月], no(suffix:_), set(suffix:間), mark('')],
                       [counter:_, mark('')],
                       [word([time, while, moment, year, hour, day, week, month, minute]), mark(['', 間, の間, も])]]),
               as(time)
             ]).
construction('time needed',
             example("She washed the tent in ten minutes.", "彼女は10分でテントを洗った。"),
             [marker:in, counter:_, unit:_, mark([で, 後に])]).
construction('time elapsed',
             example("The goat slept after ten minutes.", "ヤギは10分後に眠った。"),
             [ marker:after, no(clause), no(suffix:_), no(has([attribute, oblique, relative])),
               unit:[second, minute, hour, day, week, month, year],
               no(particle_layer:own), set(suffix:後), mark(に)
             ]).
construction(deadline,
             example("Wash the tent no later than Friday.", "金曜日までにテントを洗いなさい。"),
             [marker:'no later than', as(time), mark(までに)]).
construction('point in time',
             example("The pond froze in 1987.", "池は1987年に凍った。"),
             [ case(time), no(clause), no(particle_layer:structure),
               either([ [marker:[at, on, in], entity:[clock, year, date, decade], mark([に, には])],
                        [marker:[at, on, in], particle:で, no(counter:_), no(has(quantity)),
                         isa(['time_of_year.n.01', 'season.n.02', 'calendar_day.n.01',
                              'calendar_month.n.01', 'time_of_day.n.01']), mark(に)],
                        [no(marker:_), mark(['', は, に, には, も])],
                        [marker:by, no([word([date, time]), no(det:_), no(has(_))]),  % sort by date
                         mark([までに, までには])],
                        [marker:[until, till], mark([まで])]
                      ])
             ]).

span(either([isa(time_span), counter:_, unit:_, word([long, while, time])])).

% The number will take the place of its unit, so it is the one to bear the suffix.
counted_from(Suffix, [ mark(に),
                       either([ has(quantity, [pos(number), Placed]),
                                [det:a, add(quantity, [as_pos(number), say('1', noun), Placed])],
                                Placed
                              ])
                     ]) :-
    Placed = set([suffix:Suffix, position:first]).

offset(ago,   前, に).
offset(later, 後, に).

half_day(['a.m.', am, 'AM'], 午前).
half_day(['p.m.', pm, 'PM'], 午後).

deictic(this,  morning,   [今朝, けさ]).
deictic(this,  afternoon, [今日の午後]).
deictic(this,  evening,   [今晩, 今夜]).
deictic(this,  week,      [今週]).
deictic(this,  weekend,   [今週末]).
deictic(this,  month,     [今月]).
deictic(this,  year,      [今年]).
deictic(last,  night,     [昨夜, 昨晩]).
deictic(last,  week,      [先週]).
deictic(last,  month,     [先月]).
deictic(last,  year,      [去年, 昨年]).
deictic(last,  season,    [昨シーズン]).
deictic(next,  week,      [来週]).
deictic(next,  month,     [来月]).
deictic(next,  year,      [来年]).
deictic(every, day,       [毎日]).
deictic(every, morning,   [毎朝]).
deictic(every, night,     [毎晩]).
deictic(every, evening,   [毎晩]).
deictic(every, week,      [毎週]).
deictic(every, month,     [毎月]).
deictic(every, year,      [毎年]).
deictic(all,   day,       [一日中]).
deictic(all,   morning,   [午前中ずっと]).
deictic(all,   afternoon, [午後ずっと]).
deictic(all,   night,     [一晩中]).
deictic(all,   week,      [一週間ずっと]).
deictic(all,   year,      [一年中]).

month('January', '1月').
month('February', '2月').
month('March', '3月').
month('April', '4月').
month('May', '5月').
month('June', '6月').
month('July', '7月').
month('August', '8月').
month('September', '9月').
month('October', '10月').
month('November', '11月').
month('December', '12月').
