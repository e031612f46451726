:- module(mn_ja_existence,
          [ construction/3              % ?Name, ?Example, ?Steps
          ]).
:- encoding(utf8).

/** <module> Being and having: байх, -тай and -гүй
*/

%!  construction(?Name, ?Example, ?Steps) is nondet.
%
%   Steps choose among ある, いる, 持つ and an adjective.

construction('price asked',
             example("Энэ ямар үнэтэй вэ", "いくら"),
             [word(үнэтэй), mood:question, drop(_, word([ямар, хэд])),
                             say(いくら, noun),
                             as_pos(pronoun), set(wh:yes)]).
construction('quality of a part',
             example("Дорж урт үстэй", "髪が長い"),
             [ having:yes,
               has(object, [isa(['body_part.n.01', 'covering.n.01']),
                            take(attribute, pos(adjective), Quality)]),
               each(agent, as(topic)), has(object, [as(agent), mark(が)]),
               put(content, Quality, []), raise(content, [])
             ]).
% Нар их гэрэлтэй: 太陽は多くの光を持っている; Би хоёр дүүтэй: 私は弟が2人いる
construction(having,
             example("", ""),
             [ having:yes,
               has(object, maybe(has(manner, [word(их), as(attribute), say(多くの, adnominal)]))),
               each(object, each(attribute, [word(их), say(多くの, adnominal)])),
               either([ [has(object, [isa(animate), mark(が)]), say(いる, ichidan)],
                        [ has(object,
                              [isa(['artifact.n.01', 'money.n.01', 'natural_phenomenon.n.01']),
                               no(isa(place))]),
                          no(has(agent, isa('structure.n.01'))), no(head(isa('structure.n.01'))),
                          say(持つ, godan),
                          set(aspect:progressive),
                          has(object, mark(を)) ],
                        [has(object, mark(が)), say(ある, godan)]
                      ])
             ]).
construction('having, before a noun',
             example("таван настай хүүхэд", "5歳の子供"),
             [case(attribute), marker:com, mark(の)]).
construction(weather,
             example("Бороо орж байна", "雨が降っている"),
             [word(орох), has(agent, word([бороо, цас, мөндөр])), say(降る, godan)]).
construction(lesson,
             example("", ""),
             [word(орох), has(agent, word(хичээл)), say(ある, godan), unset(aspect)]).
construction('being somewhere',
             example("Банк хаана байдаг вэ", "銀行はどこにある"),
             [ word(байх), no(layer:own), no(having:_),
               either([[has(agent, isa(animate)), say(いる, ichidan)],
                       [no(has(agent)), has([place, time]), no(polarity:_), say(いる, ichidan)],
                       say(ある, godan)]),
               maybe([no(modality:_), unset(aspect)]),
               each(place, either([Located, mark(に)])),
               each(recipient, set(topic:は)),
               maybe([has([place, recipient]), no(mood:question), no(polarity:_),
                      has(agent, [no(pos([pronoun, name])), no(has(determiner)),
                                  set(indefinite:yes)]),
                      no(has(place, wh:yes))])
             ]) :-
    Located = either([[marker:дээр, mark(の上に)], [marker:доор, mark(の下に)],
                      [marker:дотор, mark(の中に)], [marker:[хажууд, дэргэд], mark(の隣に)],
                      [marker:ард, mark(の後ろに)], [marker:[өмнө, урд], mark(の前に)],
                      [marker:[дунд, хооронд], mark(の間に)]]).
construction(liking,
             example("Би цайнд дуртай", "お茶が好きだ"),
             [ word([дуртай, дургүй, хайртай]),
               each([place, recipient], [marker:dat, as(object), mark(が)]),
               each(content, mark(のが)) ]).
construction(needing,
             example("", ""),
             [word([хэрэгтэй, хэрэггүй]), each(recipient, set(topic:は)),
                       each(agent, set(indefinite:yes))]).
