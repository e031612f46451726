:- module(en_ja_appositions,
          [ construction/3              % ?Name, ?Example, ?Steps
          ]).
:- encoding(utf8).

/** <module> Descriptions beside a name, and examples beside a noun

Japanese puts the description first, whichever order English has: パン屋のアン.
*/

%!  construction(?Name, ?Example, ?Steps) is nondet.
%
%   Steps tie a noun to another that says the same thing.

construction('name after its description',
             example("The baker, Ann Smith, sold the goat.",
                     "パン屋のアン・スミスはヤギを売った。"),
             [ has(apposition, [pos(name)]), pos(noun), isa(human), no(clause), no(has(conjunct)),
               take(apposition, [pos(name), no(polarity:_), no(has(conjunct)),
                                 unset([particle, particle_layer])], Name),
               wrap(apposition, mark(の)), put(content, Name, []), raise(content, [])
             ]).
construction('description after a name',
             example("Ann Smith, the mayor of the village, sold the goat.",
                     "村の市長であるアン・スミスはヤギを売った。"),
             [ case(apposition), pos(noun), head(pos(name)), no(clause), no(polarity:_),
               no(particle_layer:structure),
               either([[has([oblique, relative, place]), mark(である)], mark(の)])
             ]).
construction('name after its kind',
             example("The ferry, Aurora, is old.", "フェリーオーロラは古い。"),
             [ case(apposition), pos(name), head([pos(noun), no(isa(human)), no(has(conjunct))]),
               no(clause), no(polarity:_), no(has(_, no(case(compound)))),
               no(particle_layer:structure), as(label)
             ]).
construction('second description',
             example("The goat, a gift from the mayor, is old.",
                     "市長からの贈り物であるヤギは古い。"),
             [ case(apposition), pos(noun), det:_, head(pos(noun)), no(clause), no(polarity:_),
               no(particle_layer:structure), mark(である)
             ]).
construction('given name',
             example("Ann Smith sold the goat.", "アン・スミスはヤギを売った。"),
             [case(compound), pos(name), head([pos(name), entity:person, no(title:_)]), mark('')]).
construction('word before an office',
             example("Peru President Smith sold the goat.", "ペルーのスミス大統領はヤギを売った。"),
             [ case(compound), head([pos(name), title:_]), either([entity:place, pos(noun)]),
               as(owner), mark(の)
             ]).
construction('the very one',
             example("The mayor himself sold the goat.", "市長自身はヤギを売った。"),
             [ has(apposition, [word([himself, herself, themselves, itself])]), pos([noun, name]),
               no(title:_), drop(apposition, word([himself, herself, themselves, itself])),
               either([[either([isa(human), pos(name)]), set(suffix:自身)], set(suffix:自体)])
             ]).
construction('occupation before a name',
             example("Team coach Ann Smith sold the goat.",
                     "チームコーチのアン・スミスはヤギを売った。"),
             [ case(compound), pos(noun), isa(human), head([pos(name), no(title:_)]),
               no(particle_layer:structure), mark(の)
             ]).
construction(examples,
             example("She sells fruit such as melons and mangoes.",
                     "彼女はメロンやマンゴーなどの果物を売る。"),
             [ marker:'such as', no(clause), head(no(clause)), mark(などの),
               maybe([has(conjunct, [no(has(conjunct)), mark(や)])])
             ]).
construction('what is included',
             example("She sold the animals, including the goat.", "彼女はヤギを含む動物を売った。"),
             [marker:including, no(clause), mark(を含めて)]).
