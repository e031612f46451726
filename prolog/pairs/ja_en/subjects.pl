:- module(ja_en_subjects,
          [ agreement/3                 % ?Name, ?Example, ?Steps
          ]).
:- encoding(utf8).

/** <module> Finding the subject

A Japanese clause may have a topic beside its subject, or neither.
*/

%!  agreement(?Name, ?Example, ?Steps) is nondet.
%
%   Steps settle which filler is the subject of the English clause.

agreement('topic and subject',
          example("この猫は尻尾が長い。", "This cat's tail is long."),
          [ has(topic), has(agent, [target:Word, no(clause), no(particle:as_object)]),
            no(has(agent, target:'')),
            no(kind:verb), take(topic, [isa(animate), no(clause)], Whole),
            has(agent, [target:Word, no(pos(pronoun)), no(has(owner)),
                        put(owner, Whole, mark(as_owner))])
          ]).
agreement('topic and subject',
          example("叔父は船がある。", "My uncle has a ship."),
          [ has(topic, isa(human)),
            has(agent, [no(pos([pronoun, name])), no(target:''), no(isa(human))]),
            has(agent, [either([[clause, as(content)], [mark([as_object]), as(object)]])]),
            has(topic, [isa(human), as(agent), mark('')]),
            maybe([target:'there be', say(have, verb)])
          ]).
agreement('topic and subject',
          example("この城は庭が美しい。", "As for this castle, the garden is beautiful."),
          [ has(topic), has(agent, [no(target:''), no(particle:as_object)]),
            has(topic, [no(target:[here, there]),
                        either([[head(kind:verb), no(head(has(object))), as(object), mark('')],
                                [as(circumstance), mark('as for')]])])
          ]).
% Only one filler can be the subject
agreement('two subjects',
          example("叔父には猫がいる。", "My uncle has a cat."),
          [ has(_, [particle:as_subject, no(case(agent)), no(target:'')]),
            has(agent, [no(target:''), no(particle:as_object),
                        either([[clause, as(content)], mark(as_object)])])
          ]).
agreement('place as a topic',
          example("ここは風が冷たい。", "The wind is cold here."),
          [ target:[here, there, today, tomorrow, yesterday, tonight, now], case([agent, topic]),
            head(no(kind:noun)), as(time), mark('')
          ]).
agreement('place as a topic',
          example("ここは私の庭だ。", "This is my garden."),
          [ target:[here, there], case(agent), say(this, determiner) ]).
% What is known has a place; what is new is introduced
agreement('place of a known thing',
          example("叔父の船は港にある。", "My uncle's ship is in the harbor."),
          [ target:'there be',
            has(agent, [topic:は, either([pos([name, pronoun]), has(determiner), has(owner)])]),
            has(place), no(polarity:_), say(be, verb)
          ]).
agreement('new thing',
          example("庭にはしごがある。", "There is a ladder in the garden."),
          [ target:['there be', have],
            each([agent, object],
                 [ no(clause), either([head(target:'there be'), case(object), particle:as_object]),
                   set(indefinite:yes)
                 ])
          ]).
agreement('favour for the speaker',
          example("その望遠鏡を貸してください。", "Please lend me the telescope."),
          [ target:[tell, show, give, lend, teach, send, bring, help, call, let, pass],
            either([mood:[request, polite_request, imperative], benefit:to_speaker]),
            no(has([recipient, oblique, goal])), no(has(object, isa(human))), no(voice:_),
            either([[target:[help, call], no(has(object))], no(target:[help, call])]),
            add(recipient, [as_pos(pronoun), say('I', pronoun)]), unset(object)
          ]).
agreement('favour for the speaker',
          example("壁を塗ってくれた。", "You painted the wall."),
          [ benefit:to_speaker, no(has(agent)), no(subject:it), set(subject:you) ]).
agreement('understood object',
          example("叔父が昨日壊した。", "My uncle broke it yesterday."),
          [ object:Pronoun, kind:verb, no(voice:_), no(gap:_), no(case([relative, attribute])),
            no(has([object, content, complement])), no(has(_, particle:[as_object, as_clause])),
            no(inside(wh:yes)), add(object, [as_pos(pronoun), say(Pronoun, pronoun)])
          ]).
% Only a pronoun that English can do without is left out.
agreement('pronoun that is needed',
          example("叔母は彼らを責めた。", "My aunt blamed them."),
          [ pos(pronoun), target:'', no(covered:_), no(layer:structure),
            no(word([何か, なにか, それ, これ, そこ, ここ])), spoken, set(kind:pronoun)
          ]).
