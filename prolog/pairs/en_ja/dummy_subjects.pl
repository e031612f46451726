:- module(en_ja_dummy_subjects,
          [ construction/2              % ?Name, ?Steps
          ]).
:- encoding(utf8).

/** <module> The _it_ that stands for nothing

Japanese has no such word. The clause that _it_ announces becomes the subject.
*/

%!  construction(?Name, ?Steps) is nondet.
%
%   Steps remove a dummy _it_ and say what it stood in for.

% It hailed: ひょうが降った
construction(weather,
             [ word(Verb), pos(verb), no(has(agent, no(word(it)))), maybe(drop(agent, word(it))),
               either([starts(Noun), [say(降る, godan), add(agent, [say(Noun, noun), mark(が)])]])
             ]) :-
    falling(Verb, Noun).
% It is chilly tonight: 今夜は肌寒い
construction('weather or time',
             [ has(agent, [word(it)]), no(pos(verb)),
               either([ word([hot, cold, warm, cool, chilly, sunny, cloudy, rainy, windy, foggy,
                              humid, dark, fine, late, early, freezing, snowy, stormy, time]),
                        isa(time_expression), entity:[clock, date]
                      ]),
               drop(agent, word(it)),
               maybe(has(time, [no(marker:_), no(clause), set(topic:は)]))
             ]).
% It is time to feed the cat: 猫に餌をやる時間だ
construction('time to',
             [ word(time), clause, has(content, [as(relative), unset(particle), set(tense:present)]),
               say([時間, 時], noun)
             ]).
% It took me an hour to find it: 見つけるのに1時間かかった
construction('time or money taken',
             [ word([take, cost]),
               either([has(agent, word(it)), word(cost), has(agent, clause)]),
               either([word(cost), has(_, either([isa(time_span), word([long, time, while])]))]),
               maybe(drop(agent, word(it))), say([かかる, する], godan), maybe([target:する, word(take), say(かかる, godan)]),
               each([recipient, object], [either([case(recipient), pos([pronoun, name])]), as(topic), mark(は)]),
               each([content, purpose, agent], [clause, as(purpose), mark(のに), set(comma:no)]),
               each(object, either([[word(time), mark(が)], [as(manner), mark('')]]))
             ]).
% It is said that owls are wise: フクロウは賢いと言われている
construction('what is said',
             [ voice:passive, has(content, clause), drop([agent, object], word(it)) ]).
% It is hard for me to get up: 私が起きるのは難しい
construction('announced clause',
             [ has(agent, [word(it)]), no(word([seem, appear, look, sound, happen, be])),
               has([content, purpose], [clause, no(marker:['as if', 'as though', like])]),
               drop(agent, word(it)),
               has([content, purpose],
                   [ clause, as(agent),
                     either([ [either([marker:[whether, if], inside(wh:yes), wh:yes]), mark(かは)],
                              [no(form:_), mark([のは, ことは])],
                              mark([のは, ことは])
                            ]),
                     set(particle_layer:structure)
                   ]),
               each(_, [marker:for, isa(human), mark([には, にとって])])
             ]).
% I found it easy to join in: 参加するのは簡単だと思った
construction('announced object',
             [ word([find, think, consider, make, believe]), has(complement),
               has(content, [clause, as(object), mark(のを)]), drop(object, word(it))
             ]).

falling(rain, 雨).
falling(snow, 雪).
falling(hail, ひょう).
falling(drizzle, 霧雨).
