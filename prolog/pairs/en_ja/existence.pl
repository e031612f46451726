:- module(en_ja_existence,
          [ construction/3,             % ?Name, ?Example, ?Steps
            agreement/3                 % ?Name, ?Example, ?Steps
          ]).
:- encoding(utf8).

/** <module> Being somewhere, and having

Japanese says both with ある, or with いる of what is alive.
*/

%!  construction(?Name, ?Example, ?Steps) is nondet.
%
%   Steps translate _be_ where it is a verb, and _have_ where it describes its subject.

construction('no way',
             example("There is no way she forgot the ladder.", "彼女がはしごを忘れたはずがない。"),
             [ existential:yes,
               has([agent, object], [word(way), has(_, word(no)), take([relative, content], no(form:_), Clause)]),
               has([agent, object], [drop(_, word(no)), say(はず, noun), mark(が),
                                     put(relative, Clause, unset([particle, marker]))]),
               unset(existential), say(ある, godan), set(polarity:negative)
             ]).
construction('those who are doing it',
             example("There are ten nurses waiting in the barn.", "看護師が10人納屋で待っている。"),
             [ existential:yes, no(polarity:_), no(modality:_), no(has(conjunct)),
               has(agent, [has(quantity), take(relative, [form:participle, gap:agent], Act), mark(が)]),
               put(content, Act, []), raise(content, []), set(aspect:progressive)
             ]).
construction(existence,
             example("There is a moth on the lamp.", "ランプに蛾がいる。"),
             [ existential:yes, word(be), say([ある, いる], godan),
               each(object, as(agent)),
               maybe([ has(agent, word([case, time, situation, day])), take(circumstance, marker:when, Occasion),
                       has(agent, put(relative, Occasion, unset([marker, particle, modality])))
                     ]),
               maybe([has(agent, take(place, [], Place)), put(place, Place, [])]),
               either([[either([polarity:negative, has(agent, has(_, word(no)))]), each(agent, mark(は))], each(agent, mark(が))]),
               each(place, [set(position:first), Located])
             ]) :-
    located(Located).
construction('be with a preposition',
             example("This parcel is for the baker.", "この小包はパン屋のためのものだ。"),
             [ word(be), no(existential:yes), no(has([content, complement])), no(covers:_),
               has(_, [marker:Preposition, no(case(time)), no(clause), Test,
                       mark(Particle), as(complement)]),
               say(Word, Kind)
             ]) :-
    relation(Preposition, Test, Particle, Word, Kind).
construction('be of an age',
             example("The mayor is in his 60s.", "市長は60代だ。"),
             [ word(be), no(existential:yes),
               raise(place, [unit:'age group', maybe(drop(owner, []))])
             ]).
construction(location,
             example("The keys are in the drawer.", "鍵は引き出しにある。"),
             [ word(be), no(existential:yes), no(layer:structure), no(covers:_),
               has(_, [either([case(place), word([here, there, where, home])]),
                       no(case(agent)), as(place), Located]),
               say([ある, いる], godan),
               maybe([main, has(agent, [no(det:a), no(wh:yes), no(inside(wh:yes)), mark(は)])])
             ]) :-
    located(Located).
construction('be with a time or manner',
             example("The recital is on Friday.", "発表会は金曜日だ。"),
             [ word(be), no(existential:yes), no(layer:structure), no(covers:_),
               no(has([place, content, complement])),
               either([raise(_, word([how, when])), raise(time, no(clause)),
                       raise(manner, [no(word([so, too, also, really, always, never, still])),
                                      no(has(source, pos(adjective)))])]),
               either([pos(number), as_pos(noun)]), set(kind:noun)
             ]).
construction('giving a reason',
             example("That is because the pond froze.", "池が凍ったからだ。"),
             [ word(be), has(_, [marker:because, clause]), drop(agent, word([that, it, this])),
               has(_, [marker:because, as(relative), unset([particle, marker])]), say(から, noun),
               as_pos(noun)
             ]).
construction('be with a clause',
             example("My job is to wash the goats.", "私の仕事はヤギを洗うことだ。"),
             [ word(be), no(existential:yes), has(agent),
               has([content, complement], [clause, no(wh:yes), no(marker:because)]),
               either([ [has([content, complement], [form:_, Modifier]), say(こと, noun)],
                        [has([content, complement], Modifier), say(ということ, noun)]
                      ]),
               as_pos(noun)
             ]) :-
    Modifier = [as(relative), unset([particle, form])].
construction('what one will be',
             example("My niece will be a nurse.", "私の姪は看護師になるだろう。"),
             [ pos(noun), either([tense:future, modality:desire]), isa(human), no(gap:_),
               take(agent, [], Subject), wrap(complement, [unset(tense), mark(に)]),
               put(agent, Subject, []), as_pos(verb), say(なる, godan)
             ]).
construction('be alone',
             example("Yes, it is.", "はい、そうだ。"),
             [ word(be), no(existential:yes), no(gap:_), no(layer:structure),
               no(has(_, no(case([agent, interjection, connective, vocative, conjunct])))),
               say(そう, noun), as_pos(noun)
             ]).
construction('smell or taste',
             example("The soup smells sweet.", "スープは甘い匂いがする。"),
             [ word(Sense), no(has(object)), no(layer:own),
               either([take([complement, manner], [pos(adjective), no(word(Plain))], Quality),
                       take(_, [marker:[like, of], no(clause), unset([marker, particle])], Quality)]),
               maybe(drop(agent, word(it))),
               add(object, [as_pos(noun), say(Noun, noun), mark(が), put(attribute, Quality, unset(particle))]),
               say(する, suru)
             ]) :-
    sensation(Sense, Noun, Plain).
construction(dimension,
             example("The ladder is 4 meters long.", "はしごは長さが4メートルだ。"),
             [ word(Adjective), clause, no(degree:_),
               raise(_, [pos(noun), has(quantity, pos(number)), no(marker:_), no(isa(time_span))]),
               add(object, [as_pos(noun), say(Noun, noun), mark(が)])
             ]) :-
    dimension(Adjective, Noun).
construction('holding an event',
             example("Let's have a party.", "パーティーをしよう。"),
             [ word(have), target:[ある, いる, 持つ], no(covers:_),
               either([mood:[volitional, imperative, request, offer], modality:[ability, desire, advice]]),
               has(object, [word([meeting, party, discussion, talk, chat, call, conversation, interview]),
                            mark(を)]),
               say(する, suru), unset([sets, cases])
             ]).
construction('having a feature',
             example("The goat has long ears.", "ヤギは耳が長い。"),
             [ word(have), no(covers:_), no(modality:_), no(case(relative)),
               take(object, [isa(bodily_part), no(has(quantity)),
                             take(attribute, pos(adjective), Quality), no(has(attribute))], Part),
               put(complement, Quality, kind:i_adjective), raise(complement, []),
               put(object, Part, mark(が))
             ]).

% Japanese puts に where a thing is, and で where something happens.
located(maybe([either([particle:Of, no(particle:_)]), mark(In)])) :-
    Of = [で, '', を, は, が, の, へ],
    In = に.

% Of a taste that is just good or bad, Japanese says おいしい or まずい.
sensation(smell, 匂い, []).
sensation(taste, 味,   [good, bad, delicious, great, terrible]).

dimension(long,         長さ).
dimension([high, tall], 高さ).
dimension(wide,         幅).
dimension(deep,         深さ).
dimension(thick,        厚さ).

relation(from,       [isa(place), head(has(agent, either([isa(human), pos(name)])))], の, 出身, noun).
relation(from,       [],          からの,     もの,  noun).
relation(for,        [],          のための,   もの,  noun).
relation(about,      [],          についての, もの,  noun).
relation(like,       [],          の,         よう,  na_adjective).
relation(with,       isa(human),  と,         一緒,  noun).
relation(against,    [],          に,         反対,  noun).
relation('up to',    [],          '',         次第,  noun).

%!  agreement(?Name, ?Example, ?Steps) is nondet.
%
%   Steps choose between ある and いる.

agreement('what exists',
          example("The baker has a niece.", "パン屋は姪がいる。"),
          [ word([be, have, find]), target:[ある, いる], no(has(object, target:'')),
            either([ [has(object), either([[has(object, Alive), Iru], Aru]),
                      each(object, mark([が, は]))],
                     [no(gap:object), has(agent), either([[has(agent, Alive), Iru], Aru])],
                     [case(relative), either([[head(Alive), Iru], Aru])]
                   ])
          ]) :-
    Alive = either([isa(animate), unit:[person, people], [pos(name), no(entity:[place, organisation])]]),
    Iru = say(いる, ichidan),
    Aru = say(ある, godan).
agreement('wish to have',
          example("I want to have a garden.", "私は庭が欲しい。"),
          [ modality:desire, word(have), target:[ある, いる], has(object, mark(が)),
            say(欲しい, i_adjective), unset(modality)
          ]).
agreement('place of existence',
          example("The goat stayed in the garden.", "ヤギは庭にいた。"),
          [target:[ある, いる], has(place, [particle:Of, mark(In)])]) :-
    place_particle(Of, In).

place_particle(で, に).
place_particle(の中で, の中に).
place_particle(の上で, の上に).
place_particle(の下で, の下に).
place_particle(の前で, の前に).
place_particle(の近くで, の近くに).
place_particle(のそばで, のそばに).
