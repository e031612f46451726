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
             example("Энэ эмээл ямар үнэтэй вэ?", "この鞍はいくら？"),
             [word(үнэтэй), mood:question, drop(_, word([ямар, хэд])),
                             say(いくら, noun),
                             as_pos(pronoun), set(wh:yes)]).
construction('quality of a part',
             example("Тэмээ урт хүзүүтэй.", "ラクダは首が長い。"),
             [ having:yes,
               has(object, [isa(['body_part.n.01', 'covering.n.01']),
                            take(attribute, pos(adjective), Quality)]),
               each(agent, as(topic)), has(object, [as(agent), mark(が)]),
               put(content, Quality, []), raise(content, [])
             ]).
construction(having,
             example("Ах завьтай.", "兄はボートを持っている。"),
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
             example("Ах таван настай морь авсан.", "兄は5歳の馬を買った。"),
             [case(attribute), marker:com, mark(の)]).
construction(weather,
             example("Мөндөр орж байна.", "ひょうが降っている。"),
             [word(орох), has(agent, word([бороо, цас, мөндөр])), say(降る, godan)]).
construction(lesson,
             example("Маргааш хичээл орно.", "明日授業がある。"),
             [word(орох), has(agent, word(хичээл)), say(ある, godan), unset(aspect)]).
construction('being somewhere',
             example("Эмээл авдар дээр байна.", "鞍が長持ちの上にある。"),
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
             example("Ах загасанд дуртай.", "兄は魚が好きだ。"),
             [ word([дуртай, дургүй, хайртай]),
               each([place, recipient], [marker:dat, as(object), mark(が)]),
               each(content, mark(のが)) ]).
construction(needing,
             example("Анчинд буу хэрэгтэй.", "猟師には銃が必要だ。"),
             [word([хэрэгтэй, хэрэггүй]), each(recipient, set(topic:は)),
                       each(agent, set(indefinite:yes))]).
