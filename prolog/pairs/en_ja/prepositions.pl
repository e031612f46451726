:- module(en_ja_prepositions,
          [ construction/3              % ?Name, ?Example, ?Steps
          ]).
:- encoding(utf8).
:- use_module(library(lists), [member/2]).

/** <module> Prepositions

A preposition's translation is learned, mostly from short sentences in which it follows a verb.
These rules keep it to those that say what it means where it stands.
*/

%!  construction(?Name, ?Example, ?Steps) is nondet.
%
%   Steps give a marked phrase its particle.

construction('preposition of one meaning',
             example("The ferry comes regardless of the weather.", "フェリーは天気に関係なく来る。"),
             [marker:Preposition, Free, mark(Particles)]) :-
    free(Free),
    meaning(Preposition, Particles).
construction('preposition after a noun',
             example("The report on the harbor is old.", "港に関する報告書は古い。"),
             [marker:Preposition, Free, head([pos([noun, name]), no(clause)]), Test, mark(Particles)]) :-
    free(Free),
    after_noun(Preposition, Test, Particles).
construction('adverb of place after a noun',
             example("The goat over there is old.", "向こうのヤギは古い。"),
             [word([here, there, 'over there', 'over here']), head([pos([noun, pronoun]), no(clause)]), mark(の)]).
construction('place of an activity',
             example("The mayor spoke at the wedding.", "市長は結婚式で話した。"),
             [ marker:[at, in], case([place, oblique]), particle:[に, へ, を], no(clause), Free,
               head([ clause, no(covers:_), no(ends([ある, いる, 会う, 出る, 参加する, 出席する])),
                      word([ say, speak, tell, announce, testify, die, kill, arrest, marry, play,
                             win, lose, fight, hold, sell, buy, work, find, discover, run, use,
                             available, support, create, select, define, specify, happen, occur
                           ])
                    ]),
               no(word([condition, love, way, time])), mark([で])
             ]) :-
    free(Free).
construction('path with no movement',
             example("The baker sold the goat through the internet.", "パン屋はインターネットを通じてヤギを売った。"),
             [ marker:Preposition, particle:[を, を通って], no(clause), Free, Test,
               head([clause, either([has(object), voice:passive, no(pos(verb)), word([be, think])])]),
               no(head(word([drive, ride, fly, carry, push, pull, throw, lead, take, pass, run, move]))),
               mark(Particle)
             ]) :-
    free(Free),
    member(Preposition-Test-Particle,
           [ around-case(time)-ごろ, [over, around, across]-[]-で,
             through-[]-を通じて
           ]).
construction('for someone',
             example("The baker bought the goat for me.", "パン屋は私のためにヤギを買ってくれた。"),
             [ marker:for, pos(pronoun), word(['I', we, you, he, she]), no(target:''), Free,
               head(either([has(object), covers:_])), mark([のために, に, には, にとって, の代わりに])
             ]) :-
    free(Free).
construction('having a thing along',
             example("Please bring the ladder with you.", "はしごを持ってきてください。"),
             [ word([bring, take, carry, have]), has(object),
               drop(companion, [word(Holder), no(has(_))]),
               either([has(agent, word(Holder)), [mood:_, sentence_has(you), no(sentence_has('I'))]])
             ]) :-
    member(Holder, ['I', we, you, he, she]).
construction('size of a change',
             example("The price rose by 12%.", "値段は12%上昇した。"),
             [ marker:by, pos(number), no(entity:[year, date, clock]), Free,
               head(word([rise, fall, increase, decrease, grow, drop, raise, cut, reduce, jump])),
               as(manner), mark('')
             ]) :-
    free(Free).
construction('with a figure',
             example("The baker was second with ten goats.", "パン屋は10頭のヤギで2番目だった。"),
             [ marker:with, has(quantity, pos(number)), Free,
               head(either([pos(number), word([win, lead, finish, lose, first, second, top])])), mark([で])
             ]) :-
    free(Free).
construction('where a control is',
             example("Click the button next to the name.", "名前の横にあるボタンをクリックする。"),
             [ word([click, select, tap, press]), take([place, oblique], marker:'next to', Place),
               has(object, put(place, Place, mark(の横にある)))
             ]).
construction('role of a thing',
             example("She used the barn as the kitchen.", "彼女は台所として納屋を使った。"),
             [ marker:as, case(oblique), pos([noun, name, literal]), no(clause), Free,
               head([ pos(verb), no(has(manner, word([as, so]))),
                      no(word([regard, see, think, look, describe, consider, view, refer]))
                    ]),
               mark([として])
             ]) :-
    free(Free).
construction('reason for blame',
             example("The mayor criticized the baker for selling the goat.", "市長はヤギを売ったとしてパン屋を非難した。"),
             [ marker:[for, of], clause, Free,
               head(word([criticize, criticise, blame, accuse, praise, condemn, arrest, punish, suspect])),
               set(tense:past), mark([として, ことで])
             ]) :-
    free(Free).
construction('stray preposition',
             example("The baker was laughed at.", "パン屋は笑われた。"),
             [ word([of, with, at, to, for, by, as, from, into, than]), pos(adverb),
               case([manner, unparsed]), no(has(_)), no(layer:[own, structure]), unsaid
             ]).
construction('phrase on its own',
             example("After the storm", "嵐の後"),
             [ marker:Preposition, case(main), no(clause), no(pos([adverb, adjective])), stop:none,
               mark(Particle)
             ]) :-
    member(Preposition-Particle,
           [after-の後, before-の前, from-から, to-へ, for-用, without-なし, about-について]).

free(no(either([particle_layer:[own, structure], covered:_, case([main, conjunct])]))).

meaning('regardless of',  [に関係なく, にかかわらず]).
meaning('in addition to', [に加えて, のほかに]).
meaning('in favor of',    [に賛成して]).
meaning('ahead of',       [に先立って, より先に, の前に]).
meaning('prior to',       [の前に]).
meaning('instead of',     [の代わりに, 代わりに, ではなく]).
meaning(despite,          [にもかかわらず, のに]).

after_noun(per,     no(isa(time_span)), [あたりの]).
after_noun(to,      [no(clause), no(head(word([key, answer, solution, end, secretary])))], [への, に対する]).
after_noun(on,      head(word([report, information, note, decision, vote, debate, comment, study,
                               research, talk, law, policy, agreement, referendum, view, detail,
                               thought, opinion, advice, feedback, update, book, knowledge])),
           [に関する, についての]).
after_noun(on,      head(word([attack, impact, effect, tax, tariff, pressure])), [への, に対する]).
after_noun(into,    head(word([investigation, inquiry, research, insight])), [に関する, の]).
after_noun(against, [], [に対する, との]).
after_noun(by,      [no(case([time, place])), no(pos(number))], [による]).
after_noun(within,  case(place), [内の]).
after_noun(across,  either([pos(name), word([country, world, region, nation, state])]), [各地の]).
after_noun(over,    [case(oblique), no(pos(number)), no(has(quantity))], [をめぐる]).
after_noun(with,    head(word([relationship, relation, agreement, interview, conflict, talk, deal,
                               meeting, war, contract, collision, trade])), [との]).
after_noun(with,    [particle:[で, での], case(means), field(software), no(pos(pronoun))], [を持つ]).
after_noun(from,    head(entity:person), [の]).
after_noun(in,      [particle:[で, での], case(place)], [の]).
