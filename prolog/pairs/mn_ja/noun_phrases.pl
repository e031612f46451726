:- module(mn_ja_noun_phrases,
          [ construction/2              % ?Name, ?Steps
          ]).
:- encoding(utf8).
:- use_module(library(lists), [member/2]).

/** <module> Plurals, titles, owners and focus
*/

%!  construction(?Name, ?Steps) is nondet.
%
%   Steps fit a noun phrase to Japanese.

construction(plural, [number:plural, isa(human), no(ends([たち, 々, ら])), set(suffix:たち)]).
construction(title, [title:Titles, set(suffix:Suffix)]) :-
    member(Titles-Suffix, [[гуай, ах, эгч]-さん, [багш, эмч]-先生]).
% минийх: 私のもの
construction(belonging,
             [belonging:yes, either([[isa(human), pos([noun, name]), no(clause), set(suffix:の家)],
                                     set(suffix:のもの)]), spoken]).
construction(every, [every:yes,
                     either([[isa(time_expression), set(suffix:ごと)], set(prefix:すべての)])]).
% ном чинь: 君の本
construction(owner, [possessor:[чинь, тань], pos(noun), no(clause), no(has([owner, determiner])),
                     no(isa(time_expression)),
                     add(owner, [as_pos(pronoun), say(あなた, noun), mark(の),
                                 set(position:first)])]).
% манай аав: うちの父
construction('our own',
             [case(owner), word(бид),
              head(either([isa([human, 'school.n.01']), word([гэр, байр, анги, компани])])),
              say(うち, noun)]).
% юу ч идээгүй: 何も食べなかった; хэн ч мэднэ: 誰でも知っている
construction(focus, [focus:ч, either([[wh:yes, no(head(polarity:negative)), set(focus:でも)],
                                      set(focus:も)]), unset(wh)]).
construction(focus, [focus:л,
                     either([[pos([noun, pronoun, name]), no(clause), no(case(time)),
                              set(focus:だけ)], unset(focus)])]).
construction(topic, [topical:yes, set(topic:は)]).
construction(also, [has(manner, word(бас)), has(agent, [no(focus:_), set(focus:も)]),
                    no(has(object)), drop(manner, word(бас))]).
% монгол хоол: モンゴル料理
construction('noun before a noun',
             [case(compound), no(particle_layer:own),
              either([[either([[pos(name), no(head(isa(place)))], pos(number)]), mark('')],
                      mark(の)])]).
construction(conjunction, [case(conjunct), marker:Markers, mark(Japanese)]) :-
    member(Markers-Japanese, [[ба, болон, хийгээд, ',']-と, [буюу, эсвэл, юмуу]-か]).
construction('place word', [word([энд, тэнд, хаана, гадаа]), case(place), no(marker:_),
                            either([[head(word([байх, очих, явах, ирэх, суух, амьдрах, тавих,
                                                үлдэх])), mark(に)], mark(で)])]).
construction('bare goal', [case(goal), no(marker:_), mark(へ)]).
construction('bare complement', [case(complement), no(marker:_), no(pos(adjective)),
                                 no(particle_layer:structure), mark(に)]).
construction('that one', [word(тэр), pos(pronoun), case(agent),
                          head([pos([noun, pronoun, adjective]), no(isa(human)), no(word(хэн)),
                                no(pos(adjective))]), say(それ, noun)]).
