:- module(en_ja_quantities,
          [ construction/3              % ?Name, ?Example, ?Steps
          ]).
:- encoding(utf8).
:- use_module(library(lists), [append/3, member/2]).

/** <module> Numbers, counters and units

Japanese counts a thing with a counter chosen by its shape or kind. A unit is its own counter.
*/

%!  construction(?Name, ?Example, ?Steps) is nondet.
%
%   Steps give a number its counter.

construction('unit symbol',
             example("The parcel is 1.5 kg.", "小包は1.5 kgだ。"),
             [symbol:Symbol, set(counter:Symbol)]).
construction('unit of a value',
             example("She bought the lamp for $20.", "彼女は20ドルでランプを買った。"),
             [ unit:Unit, entity:[money, measure], no(counter:_), set(counter:Counter),
               maybe(either(Issuers))
             ]) :-
    unit(Unit, Counter),
    findall([issuer:Issuer, set(counter:Dollar)], dollar(Issuer, Dollar), Issuers).
construction('total of',
             example("She sold a total of nine goats.", "彼女はヤギを合計9頭売った。"),
             [ word(total), det:a, no(clause), unset(det),
               raise(oblique, [marker:of, either([[pos(number), Total], has(quantity, [pos(number), Total])])])
             ]) :-
    Total = set(prefix:合計).
construction('range in words',
             example("She waited 18 to 22 hours.", "彼女は18～22時間待った。"),
             [ has(manner, [word(to)]), pos(number), drop(manner, word(to)),
               has([manner, quantity, compound], [pos(number), as(compound), mark(''), set(suffix:'～')])
             ]).
construction('number or more',
             example("She sold five or more goats.", "彼女はヤギを5頭以上売った。"),
             [ has(conjunct, [word(Words)]), pos(number),
               drop(conjunct, [word(Words), marker:or, no(has(_)), unset(degree)]), set(suffix:Suffix)
             ]) :-
    member(Words-Suffix, [[more, high, above, great]-以上, [less, few, low, below]-以下, later-以降]).
construction('version or later',
             example("The goat needs Python 3.11 or later.", "ヤギはPython 3.11以降が必要だ。"),
             [ has(conjunct, word(Word)), has(label, [pos(number), set(suffix:Suffix)]),
               drop(conjunct, [word(Word), marker:or, no(has(_)), unset(degree)])
             ]) :-
    member(Word-Suffix, [later-以降, new-以降, high-以上, above-以上, earlier-以前, old-以前]).
construction(weight,
             example("The parcel weighs 3 kg.", "小包は重さが3 kgだ。"),
             [ word(weigh), no(modality:_), has(agent), no(form:_),
               raise([object, manner, complement], either([pos(number), has(quantity)])),
               add(object, [as_pos(noun), say(重さ, noun), mark(が)])
             ]).
construction('or so',
             example("We waited an hour or so.", "私たちは1時間くらい待った。"),
             [ has(_, [word('or so')]), drop(_, word('or so')),
               set(focus:くらい)
             ]).
construction('large round number',
             example("She met hundreds of sailors.", "彼女は数百人の水夫に会った。"),
             [ has(quantity, [word(Words)]),
               has(quantity, [word(Words), say(Number, noun), set(float:no), unset(particle),
                              maybe(either([ [head(either([isa(human), word(people)])), set(suffix:人)]
                                           | Units ]))]),
               maybe([word(people), say(人々, noun)])
             ]) :-
    round_number(Words, Number),
    findall([head(word(Unit)), mark(''), as(compound)],
            member(Unit, [dollar, pound, euro, yen, year, mile, kilometer, meter, ton, time]), Units).
construction('age of a thing',
             example("The boat is forty years old.", "ボートは40年前のものだ。"),
             [ word([old, 'year old']), clause,
               has(agent, either([word(it), [isa('artifact.n.01'), no(isa([human, 'animal.n.01']))]])),
               raise(_, [word(year), raise(quantity, pos(number))]), set([counter:年, suffix:前のもの])
             ]).
construction(age,
             example("The goat is nine years old.", "ヤギは9歳だ。"),
             [ word([old, 'year old']), no(degree:_),
               raise(_, [word(year), raise(quantity, Numeral)]), Counted
             ]) :-
    numeral(Numeral),
    counted(歳, Counted).
construction('measure of a thing',
             example("The nurse drank three bowls of soup.", "看護師はスープを3杯飲んだ。"),
             [ word(Measure), has(oblique, marker:of), no(has(attribute)),
               either([ has(quantity, [Numeral, Counted]),
                        [det:a, add(quantity, [as_pos(number), say('1', noun), Counted])]
                      ]),
               raise(oblique, marker:of)
             ]) :-
    measure(Measure, Counter),
    numeral(Numeral),
    counted(Counter, Counted).
construction(rate,
             example("She washes the goat once a week.", "彼女はヤギを週に1回洗う。"),
             [ word(Span), det:a, no(marker:_), has(_, [word([once, twice]), maybe([word(once), say('1回', noun)])]),
               raise(_, word([once, twice])), as(manner), mark(''), set([prefix:Per, kind:noun])
             ]) :-
    per(Span, Per).
construction('ordinal of a unit',
             example("The nurse slept on the fifth floor.", "看護師は5階で眠った。"),
             [ has([attribute, compound], [entity:ordinal]), word(Units),
               either([word(time), no(has(compound, no(entity:ordinal)))]),
               raise([attribute, compound], entity:ordinal), set(counter:Counter),
               unset([covers, sets])
             ]) :-
    ordinal_unit(Units, Counter).
construction('ordinal of a unit',
             example("She bought a fifth-floor room.", "彼女は5階の部屋を買った。"),
             [ranks:Units, set(counter:Counter)]) :-
    ordinal_unit(Units, Counter).
construction('ordinal of a thing',
             example("The third nurse laughed.", "3人目の看護師は笑った。"),
             [ entity:ordinal, case(attribute), no(counter:_), either(Choices) ]) :-
    findall([head(Test), set(counter:Ordinal)],
            ( member(Test-Counter, [isa(human)-人, isa(['event.n.01', 'gathering.n.01'])-回,
                                   word([summit, meeting, round, time])-回]),
              atom_concat(Counter, 目, Ordinal)
            ),
            Choices).
construction(decades,
             example("She played the tuba for two decades.", "彼女は20年間チューバを吹いた。"),
             [ word(decade),
               either([ [raise(quantity, word(Tens)), say(Years, noun)],
                        [no(number:plural), no(has(quantity)), say('10', noun)]
                      ]),
               as_pos(number), set([counter:年, unit:year]), unset([covers, sets])
             ]) :-
    between(1, 9, Count),
    atom_concat('', Count, Tens),
    atom_concat(Tens, '0', Years).
construction(decades,
             example("The pond froze decades ago.", "池は数十年前に凍った。"),
             [word(decade), number:plural, no(has(quantity)), say(数十年, noun)]).
construction(height,
             example("The baker is 6-foot-2.", "パン屋は6フィート2インチだ。"),
             [inches:Inches, set(suffix:Suffix)]) :-
    between(0, 11, Number),
    atom_concat('', Number, Inches),
    atom_concat(Inches, インチ, Suffix).
construction('half a unit',
             example("The goat slept for half a day.", "ヤギは半日眠った。"),
             [ word(Unit), det:a, drop(determiner, word(half)), say(Half, noun), unset(det) ]) :-
    member(Unit-Half, [hour-'30分', day-半日, month-半月, year-半年]).
construction(unit,
             example("We waited three weeks.", "私たちは3週間待った。"),
             [ word(Unit), no(has(attribute, entity:ordinal)),
               either([ raise([quantity, determiner, attribute], [Numeral, no(entity:_)]),
                        [det:a, no(word(multiple)), Single, no(has([attribute, compound])), as_pos(number), say('1', noun)]
                      ]),
               Counted, set(unit:Unit), unset([covers, sets]),
               maybe([case(object), no(word([dollar, yen, byte, bit, country])), mark('')])
             ]) :-
    unit(Unit, Counter),
    (   memberchk(Unit, [time, day, second, minute, degree, point, person, page, night, floor, age, bit,
                         yard, ton, country])
    ->  Single = [word([day, minute]), either([marker:[for, in, within], head(word(ago)), has(_, word(ago))])]
    ;   Single = []
    ),
    numeral(Numeral),
    counted(Counter, Counted).
construction('weight or volume of a thing',
             example("The baker used 300 g of flour.", "パン屋は300 gの小麦粉を使った。"),
             [ has(oblique, [marker:of]), pos(number), no(clause), no(det:the), no(marker:within),
               either([symbol:_, unit:[gram, kilogram, kilo, ounce, ton, tonne, liter]]),
               take(oblique, [marker:of, no(clause), no(det:_), no(pos([number, pronoun, name])),
                              unset([marker, particle])], Thing),
               maybe([case(object), particle:'', unset([particle, particle_layer])]),
               wrap(quantity, []), put(content, Thing, []), raise(content, [])
             ]).
construction('length of time',
             example("She sold ten goats in the past five years.", "彼女は過去の5年間でヤギを10頭売った。"),
             [ unit:[year, day], counter:Counter, pos(number), no(suffix:_), no(entity:ordinal),
               either([has(_, word([past, last, next, first, previous])), has(oblique, marker:of),
                       marker:[of, over, during], case([object, quantity, compound, attribute]),
                       has(_, word([over, 'more than']))]),
               no(head(word([ago, later, earlier, old, before, after, week, month]))),
               no([marker:for, case(time)]),
               set(suffix:間)
             ]) :-
    member(Counter, [年, 日]).
construction('age of a person',
             example("Ann, 37, plays the tuba.", "37歳のアンはチューバを吹く。"),
             [unit:age, case(apposition), as(attribute), mark(の)]).
construction('age in figures',
             example("She bought a truck at the age of 19.", "彼女は19歳でトラックを買った。"),
             [ has(_, [unit:age]), word([age, aged]), raise(_, unit:age), unset([voice, tense, form]),
               as_pos(number), maybe([no(case(relative)), head(clause), as(means), mark(で)])
             ]).
construction(multiplying,
             example("The price tripled.", "値段は3倍になった。"),
             [ word(Verb), pos(verb),
               either([[either([has(object), voice:passive]), say(Causing, suru)], say(Becoming, godan)]) ]) :-
    member(Verb-Times, [double-'2', triple-'3', treble-'3', quadruple-'4']),
    atom_concat(Times, 倍にする, Causing),
    atom_concat(Times, 倍になる, Becoming).
construction(twice,
             example("The pond froze twice.", "池は2回凍った。"),
             [word(twice), no(has(_, word(as))), no(head(pos(adjective))), say('2回', adverb)]).
construction('a few things',
             example("She bought several lamps.", "彼女はランプをいくつか買った。"),
             [ word([several, 'a few']), counter:つ, unset(counter), say(いくつか, noun) ]).
construction(counter,
             example("She washed three goats.", "彼女はヤギを3頭洗った。"),
             [ has([quantity, determiner, attribute], [Numeral]), pos([noun, pronoun, name]),
               has([quantity, determiner, attribute],
                   [Numeral, no(counter:_), no(entity:_),
                    either(Choices), as(quantity), maybe(head(no(number:plural))), unset(particle)])
             ]) :-
    numeral(Numeral),
    findall([head(Test), Counted],
            ( ( counter(Test, Counter) ; Test-Counter = []-つ ), counted(Counter, Counted) ),
            Choices).
construction('count of events',
             example("The inn had 300 cancellations.", "宿にはキャンセルが300件あった。"),
             [ has(quantity, counter:つ), isa(['event.n.01', 'communication.n.02']),
               has(quantity, [pos(number), no(word(Few)), no(upto:_), set(counter:件)])
             ]) :-
    findall(Digit, sub_atom('123456789', _, 1, _, Digit), Few).   % 9つ, but never 10つ
construction('number of a group',
             example("One of the nurses laughed.", "看護師たちの一人は笑った。"),
             [ has(oblique, [marker:of]), either([pos(number), word(one)]), no(counter:_),
               no(entity:[ordinal, date, year, clock]), maybe([word(one), say('1', noun)]),
               as_pos(number),
               either(Choices),
               has(oblique, [marker:of, mark(の), spoken])
             ]) :-
    findall([has(oblique, Test), set(counter:Counter)],
            ( counter(Test, Counter) ; unit(Unit, Counter), Test = word(Unit) ),
            Kinds),
    append(Kinds, [set(counter:つ)], Choices).
construction('number for a thing',
             example("The baker bought two.", "パン屋は2つ買った。"),
             [ pronominal:yes, no(counter:_), no(entity:_), set(counter:つ),
               maybe([case(object), particle:を, no(det:_), no(has(_)), no(head(voice:_)), mark('')])
             ]).
construction(ratio,
             example("One in four sailors bought a goat.", "水夫が4人に一人ヤギを買った。"),
             [ out_of:Whole, counter:Counter,
               add(compound, [as_pos(number), say(Whole, noun), set([counter:Counter, suffix:に]),
                              mark('')])
             ]).
construction(speed,
             example("The boat went at twenty miles per hour.", "ボートは時速20マイルで行った。"),
             [ has(_, [word(hour), marker:per]), counter:[マイル, キロメートル, ' km'],
               drop(_, [word(hour), marker:per]), set(prefix:時速), maybe([marker:at, mark(で)])
             ]).
construction('between numbers',
             example("Choose a number between 5 and 10.", "5と10の間の数を選びなさい。"),
             [marker:between, pos(number), has(conjunct, mark(と)), mark([の間に, の間で, の間])]).
construction('denied bound',
             example("There are no more than five goats.", "ヤギが5頭以下いる。"),
             [ has(_, [word(than)]), pos(number), drop(_, word(no)), drop(_, word(Word)),
               drop(_, word(than)), set(suffix:Suffix)
             ]) :-
    member(Word-Suffix, [more-以下, less-以上, fewer-以上]).
construction('bound on a number',
             example("She sold more than ten goats.", "彼女はヤギを10頭以上売った。"),
             [ pos(number), drop(_, [word(Words), maybe(drop(_, word(than)))]),
               maybe(drop(_, word(than))), set(suffix:Suffix)
             ]) :-
    bound(Words, Suffix).
construction('upper bound',
             example("She sells up to forty goats.", "彼女はヤギを最大40頭売る。"),
             [ pos(number),
               either([[drop(_, word(up)), drop(_, word(to))], drop(_, word(['up to', 'at most']))]),
               set(prefix:最大)
             ]).
construction('rough number',
             example("She sold about forty goats.", "彼女はヤギを約40頭売った。"),
             [ pos(number), drop(_, word([about, around, approximately, some])),
               either([[entity:clock, set(suffix:ごろ)], set(prefix:約)])
             ]).
construction(rate,
             example("The ferry comes three times a day.", "フェリーは1日に3回来る。"),
             [ has(_, [word(Span)]), either([word([once, twice]), counter:_]),
               has(_, [word(Span), det:a, no(marker:_), unset(det), say(Per, noun), as(compound),
                       mark('')]),
               maybe([word(once), say('1回', adverb)])
             ]) :-
    per(Span, Per).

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

round_number('dozens of',                数十).
round_number('hundreds of',              数百).
round_number('thousands of',             数千).
round_number('tens of thousands of',     数万).
round_number('hundreds of thousands of', 数十万).
round_number('millions of',              数百万).
round_number('tens of millions of',      数千万).
round_number('hundreds of millions of',  数億).
round_number('billions of',              数十億).

per(hour, '1時間に').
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
unit(percent, '%').
unit(degree, 度).
unit(mile, マイル).
unit(foot, フィート).
unit(inch, インチ).
unit(meter, メートル).
unit(kilometer, キロメートル).
unit(centimeter, センチ).
unit(kilogram, キロ).
unit(kilo, キロ).
unit(gram, グラム).
unit(liter, リットル).
unit(page, ページ).
unit(point, ポイント).
unit('age group', 代).
unit([game, match], 試合).
unit(multiple, 倍).
unit(serial, 番).
unit(['square meter', 'square metre'], 平方メートル).
unit(['cubic meter', 'cubic metre'], 立方メートル).
unit(['square kilometer', 'square kilometre'], 平方キロメートル).
unit(country, か国).
unit(hectare, ヘクタール).
unit(species, 種).
unit(vote, 票).
unit([win, victory], 勝).
unit(century, 世紀).
unit('%', '%').
unit(age, 歳).
unit(metre, メートル).
unit(kilometre, キロメートル).
unit(ounce, オンス).
unit(ton, トン).
unit(tonne, トン).
unit(acre, エーカー).
unit(yard, ヤード).
unit(mph, 'マイル毎時').
unit(byte, バイト).
unit(bit, ビット).
unit(character, 文字).
unit(digit, 桁).
unit(pixel, ピクセル).
unit(millisecond, ミリ秒).
unit(won, ウォン).
unit(rupee, ルピー).
unit(person, 人).
unit(people, 人).

ordinal_unit(time, 回目).
ordinal_unit(year, 年目).
ordinal_unit(month, ヶ月目).
ordinal_unit(week, 週目).
ordinal_unit(day, 日目).
ordinal_unit(night, 晩目).
ordinal_unit(minute, 分).
ordinal_unit(century, 世紀).
ordinal_unit(anniversary, 周年).
ordinal_unit([floor, storey], 階).
ordinal_unit(grade, 年生).
ordinal_unit(place, 位).
ordinal_unit(birthday, 歳の誕生日).
ordinal_unit(line, 行目).
ordinal_unit(column, 列目).
ordinal_unit(page, ページ目).

dollar('US', 米ドル).
dollar(['A', 'AU'], 豪ドル).
dollar('C', カナダドル).
dollar('HK', 香港ドル).
dollar('NZ', ニュージーランドドル).
dollar('S', シンガポールドル).

counter(word([screw, bolt, nail, pin, cable, cord, wire]), 本).
counter(isa(human), 人).
counter(isa(['bird.n.01', 'rabbit.n.01']), 羽).
counter(isa(['ungulate.n.01', 'elephant.n.01', 'whale.n.02', 'bear.n.01', 'big_cat.n.01']), 頭).
counter(isa('animal.n.01'), 匹).
counter(isa(['book.n.01', 'book.n.02', 'magazine.n.01', 'notebook.n.01']), 冊).
counter(word([letter, email]), 通).
counter(word([file, folder, directory]), 個).
counter(isa(['wheeled_vehicle.n.01', 'machine.n.01', 'appliance.n.02', 'camera.n.01',
             'piano.n.01', 'electronic_equipment.n.01']), 台).
counter(word([ticket, stamp, card, sheet, photo, photograph, picture, shirt, plate, coin, blanket,
              towel, postcard, map, leaf]), 枚).
counter(isa(['writing_implement.n.01', 'tree.n.01', 'bottle.n.01', 'umbrella.n.01', 'banana.n.02',
             'flower.n.01', 'movie.n.01', 'tooth.n.01', 'leg.n.01', long_and_rigid]), 本).
counter(word([product, painting]), 点).
counter(word([building, tower]), 棟).
counter(word([country, nation]), か国).
counter(word([company, firm]), 社).
counter(word([place, location, site, spot]), か所).
counter(word([floor, storey]), 階).
counter(word([kind, type, sort]), 種類).
counter(isa(['ship.n.01', 'boat.n.01', 'vessel.n.02']), 隻).
counter(isa('aircraft.n.01'), 機).
counter(word([case, incident, accident, charge, complaint, report, request, claim, error, warning,
              message, result, record, item, order, comment, crime, action, project, entry]), 件).
counter(word([meeting, visit, attempt, trial, test, election, session, round, view, click, start,
              attack, trip, call, rally, payment, lesson, shot, try]), 回).
counter(word([house, shop, store]), 軒).
counter(word([coffee, tea, beer, cup, glass]), 杯).
counter(isa(['edible_fruit.n.01', 'egg.n.02']), 個).
