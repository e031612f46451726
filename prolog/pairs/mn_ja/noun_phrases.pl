:- module(mn_ja_noun_phrases,
          [ construction/3              % ?Name, ?Example, ?Steps
          ]).
:- encoding(utf8).
:- multifile ja_as_target_nouns:title/2, ja_as_target_nouns:conjunction/3.

/** <module> Plurals, titles, owners and focus
*/

%!  construction(?Name, ?Example, ?Steps) is nondet.
%
%   Steps fit a noun phrase to Japanese.

construction(plural,
             example("Багш нар цай уусан.", "先生たちはお茶を飲んだ。"),
             [number:plural, isa(human), no(title:_), no(ends([たち, 々, ら])), set(suffix:たち)]).
construction(belonging,
             example("Энэ эмээл минийх.", "この鞍は私のものだ。"),
             [belonging:yes, either([[isa(human), pos([noun, name]), no(clause), set(suffix:の家)],
                                     set(suffix:のもの)]), spoken]).
construction(every,
             example("Малчин бүр эмээлтэй.", "すべての遊牧民は鞍を持っている。"),
             [every:yes,
                     either([[isa(time_expression), set(suffix:ごと)], set(prefix:すべての)])]).
construction(owner,
             example("Эмээл чинь хаана байна?", "あなたの鞍はどこにある？"),
             [possessor:[чинь, тань], pos(noun), no(clause), no(has([owner, determiner])),
                     no(isa(time_expression)),
                     add(owner, [as_pos(pronoun), say(あなた, noun), mark(の),
                                 set(position:first)])]).
construction('our own',
             example("Манай эмээ эсгий хийдэг.", "うちの祖母はフェルトを作る。"),
             [case(owner), word(бид),
              head(either([isa([human, 'school.n.01']), word([гэр, байр, анги, компани])])),
              say(うち, noun)]).
construction(focus,
             example("Хэн ч тэмээ услаагүй.", "誰もラクダに水をやらなかった。"),
             [focus:ч, either([[wh:yes, no(head(polarity:negative)), set(focus:でも)],
                                      set(focus:も)]), unset(wh)]).
construction(focus,
             example("Анчин цай л уусан.", "猟師はお茶だけを飲んだ。"),
             [focus:л,
                     either([[pos([noun, pronoun, name]), no(clause), no(case(time)),
                              set(focus:だけ)], unset(focus)])]).
construction(topic,
             example("Тарагийг бол ах идсэн.", "ヨーグルトは兄が食べた。"),
             [topical:yes, set(topic:は)]).
construction(also,
             example("Анчин бас ирсэн.", "猟師も来た。"),
             [has(manner, word(бас)), has(agent, [no(focus:_), set(focus:も)]),
                    no(has(object)), drop(manner, word(бас))]).
construction('noun before a noun',
             example("Ах төмөр завь авсан.", "兄は鉄のボートを買った。"),
             [case(compound), no(particle_layer:own),
              either([[either([[pos(name), no(head(isa(place)))], pos(number)]), mark('')],
                      mark(の)])]).
construction('place word',
             example("Анчин тэнд унтсан.", "猟師はそこで寝た。"),
             [word([энд, тэнд, хаана, гадаа]), case(place), no(marker:_),
                            either([[head(word([байх, очих, явах, ирэх, суух, амьдрах, тавих,
                                                үлдэх])), mark(に)], mark(で)])]).
construction('bare goal',
             example("Анчин хот явсан.", "猟師は町へ行った。"),
             [case(goal), no(marker:_), mark(へ)]).
construction('bare complement',
             example("Ах анчин болсон.", "兄は猟師になった。"),
             [case(complement), no(marker:_), no(pos(adjective)),
                                 no(particle_layer:structure), mark(に)]).
construction('that one',
             example("Тэр миний эмээл.", "それは私の鞍だ。"),
             [word(тэр), pos(pronoun), case(agent),
                          head([pos([noun, pronoun, adjective]), no(isa(human)), no(word(хэн)),
                                no(pos(adjective))]), say(それ, noun)]).

ja_as_target_nouns:title([гуай, ах, эгч], さん).
ja_as_target_nouns:title([багш, эмч],     先生).

ja_as_target_nouns:conjunction([ба, болон, хийгээд, ','], [], と).
ja_as_target_nouns:conjunction([буюу, эсвэл, юмуу],       [], か).
