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
             example("", ""),
             [number:plural, isa(human), no(title:_), no(ends([たち, 々, ら])), set(suffix:たち)]).
construction(belonging,
             example("минийх", "私のもの"),
             [belonging:yes, either([[isa(human), pos([noun, name]), no(clause), set(suffix:の家)],
                                     set(suffix:のもの)]), spoken]).
construction(every,
             example("", ""),
             [every:yes,
                     either([[isa(time_expression), set(suffix:ごと)], set(prefix:すべての)])]).
construction(owner,
             example("ном чинь", "君の本"),
             [possessor:[чинь, тань], pos(noun), no(clause), no(has([owner, determiner])),
                     no(isa(time_expression)),
                     add(owner, [as_pos(pronoun), say(あなた, noun), mark(の),
                                 set(position:first)])]).
construction('our own',
             example("манай аав", "うちの父"),
             [case(owner), word(бид),
              head(either([isa([human, 'school.n.01']), word([гэр, байр, анги, компани])])),
              say(うち, noun)]).
% юу ч идээгүй: 何も食べなかった; хэн ч мэднэ: 誰でも知っている
construction(focus,
             example("", ""),
             [focus:ч, either([[wh:yes, no(head(polarity:negative)), set(focus:でも)],
                                      set(focus:も)]), unset(wh)]).
construction(focus,
             example("", ""),
             [focus:л,
                     either([[pos([noun, pronoun, name]), no(clause), no(case(time)),
                              set(focus:だけ)], unset(focus)])]).
construction(topic,
             example("", ""),
             [topical:yes, set(topic:は)]).
construction(also,
             example("", ""),
             [has(manner, word(бас)), has(agent, [no(focus:_), set(focus:も)]),
                    no(has(object)), drop(manner, word(бас))]).
construction('noun before a noun',
             example("монгол хоол", "モンゴル料理"),
             [case(compound), no(particle_layer:own),
              either([[either([[pos(name), no(head(isa(place)))], pos(number)]), mark('')],
                      mark(の)])]).
construction('place word',
             example("", ""),
             [word([энд, тэнд, хаана, гадаа]), case(place), no(marker:_),
                            either([[head(word([байх, очих, явах, ирэх, суух, амьдрах, тавих,
                                                үлдэх])), mark(に)], mark(で)])]).
construction('bare goal',
             example("", ""),
             [case(goal), no(marker:_), mark(へ)]).
construction('bare complement',
             example("", ""),
             [case(complement), no(marker:_), no(pos(adjective)),
                                 no(particle_layer:structure), mark(に)]).
construction('that one',
             example("", ""),
             [word(тэр), pos(pronoun), case(agent),
                          head([pos([noun, pronoun, adjective]), no(isa(human)), no(word(хэн)),
                                no(pos(adjective))]), say(それ, noun)]).

ja_as_target_nouns:title([гуай, ах, эгч], さん).
ja_as_target_nouns:title([багш, эмч],     先生).

ja_as_target_nouns:conjunction([ба, болон, хийгээд, ','], [], と).
ja_as_target_nouns:conjunction([буюу, эсвэл, юмуу],       [], か).
