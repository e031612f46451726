:- module(en_ja_subjects,
          [ agreement/3                 % ?Name, ?Example, ?Steps
          ]).
:- encoding(utf8).

/** <module> は, が and the subjects that go unsaid

The dictionary has learned when a pronoun is left out and which particle a subject takes. These
rules hold it to what Japanese grammar allows.
*/

%!  agreement(?Name, ?Example, ?Steps) is nondet.
%
%   Steps leave out a pronoun that is understood, or choose between は and が.

agreement('pronoun that is needed',
          example("The baker danced with me.", "パン屋は私と踊った。"),
          [ pos(pronoun), target:'', no(covered:_), no(layer:structure),
            either([case([main, conjunct, complement]), has(_), marker:[than, without, 'instead of', like, about, with]]),
            spoken
          ]).
agreement('object that is needed',
          example("The goat ignored me.", "ヤギは私を無視した。"),
          [ has(object, [word(['I', we, he, she, you]), target:'', no(covered:_), no(layer:structure)]),
            no(mood:_), no(benefit:_), no(voice:_), no(source_voice:_), no(ends([くれる, もらう, 役立つ])),
            either([gap:agent, has(agent, no(word(you)))]),
            no([has(object, word(you)), either([field(software), has(agent, word(['I', we]))])]),
            has(object, [word(Pronoun), pos(pronoun), spoken]), no(has(agent, word(Pronoun)))
          ]).
agreement('same subject',
          example("He laughed while he washed the goat.", "彼はヤギを洗っている間に、笑った。"),
          [ has(agent, [pos(pronoun), word(Pronoun), no(wh:yes)]),
            each([circumstance, content, conjunct, purpose, time, cause],
                 [clause, no(quote:_), has(agent, [word(Pronoun), Alone, unsaid])])
          ]) :-
    alone(Alone).
agreement('speaker of a statement',
          example("The mayor said that he sold the roof of the barn.",
                  "市長は納屋の屋根を売ったと述べた。"),
          [ has(content, [clause, no(quote:_), particle:と]), layer:structure,
            either([ [has(agent, [pos(noun), number:plural]), has(content, Plural)],
                     [has(agent, [Known, no(number:plural)]), has(content, Singular)]
                   ])
          ]) :-
    alone(Alone),
    described(Known),
    Plural = [no(quote:_), has(agent, [word(they), Alone, unsaid])],
    Singular = [no(quote:_), has(agent, [word([he, she]), Alone, unsaid])].
agreement('subject\'s own',
          example("The mayor sold the bell of his goat.", "市長はヤギのベルを売った。"),
          [ word([he, she, they, it]), case(owner), no(target:自分), Alone,
            head([ no(case(agent)),
                   either([head(Named), head(head(Named)), head(head(head(Named)))])
                 ]),
            unsaid
          ]) :-
    alone(Alone),
    described(Known),
    Named = has(agent, [either([Known, [pos(noun), number:plural]]), no(has(owner))]).
agreement('things already named',
          example("If the melons are old, they cannot be sold.", "メロンが古かったら、売れない。"),
          [ word(they), Alone, no(case([owner, conjunct])), no(marker:_),
            either([ head([either([voice:passive, source_voice:passive]),
                           either([no(main), modality:_])]),
                     [case(object), head(mood:[imperative, label])],
                     head(has(circumstance, has([agent, object], [pos(noun), number:plural])))
                   ]),
            unsaid
          ]) :-
    alone(Alone).
agreement('reader\'s own',
          example("Wash the bell of your goat.", "ヤギのベルを洗いなさい。"),
          [ word(you), case(owner), no(target:自分), Alone,
            head([ no(clause),
                   either([head(Asked), head(head(Asked)), head(head(head(Asked)))])
                 ]),
            unsaid
          ]) :-
    alone(Alone),
    Asked = either([mood:[imperative, request, label], has(agent, word(you))]).
agreement('speaker\'s own thought',
          example("I think the pond will freeze.", "池が凍ると思う。"),
          [ word([think, hope, guess, suppose, wonder, wish, believe, hear]), has(content, clause),
            has(agent, [word('I'), Alone, unsaid])
          ]) :-
    alone(Alone).
agreement('subject of a request',
          example("Could you wash this spoon?", "このスプーンを洗ってくれませんか。"),
          [ mood:[imperative, request, polite_request, volitional, offer, invitation],
            has(agent, [word([you, we, 'I']), Alone, unsaid])
          ]) :-
    alone(Alone).
agreement('subject\'s own',
          example("He sold his tuba.", "彼はチューバを売った。"),
          [ has(agent, [pos(pronoun), word(Pronoun)]),
            each(_, has(owner, [word(Pronoun), Alone, no(target:自分), unsaid]))
          ]) :-
    alone(Alone).
agreement('subject\'s own',
          example("The nurse washed her hands.", "看護師は手を洗った。"),
          [ has(agent, pos([name, noun])),
            each(_, [either([isa(bodily_part), head(has(agent, either([pos(name), isa(human)])))]),
                     no(case(agent)), has(owner, [word([he, she, they, it]), no(target:自分), unsaid])])
          ]).
agreement('subject of a main clause',
          example("Who washed the goat?", "誰がヤギを洗ったの？"),
          [ has(agent, no(particle_layer:structure)), main,
            either([ has(agent, [either([wh:yes, inside(wh:yes)]), mark(が)]),
                     [ has(object, particle:が), word([have, need, require]), no(modality:_),
                       has(agent, [pos([noun, literal]), no(isa(animate)), no(word(people)), mark([には])])
                     ],
                     [has(object, particle:が), has(agent, mark([は, には]))],
                     [has(content, particle:と), has(agent, [either([no(det:a), has(_)]), mark(は)])],
                     [voice:passive, has(circumstance, particle:[と, 場合]), has(agent, mark(が))],
                     [ case(conjunct),
                       has(agent, [either([det:the, pos([pronoun, name])]), mark(は)]) ],
                     [case(conjunct), marker:but, has(agent, [no(det:a), mark(は)])],
                     [target:[ある, いる], has(agent, mark([は, が]))],
                     [no(pos(verb)), has(agent, [no(det:a), mark(は)])],
                     [ tense:past, no(polarity:_), no(voice:_),
                       has(agent, [Counted, mark(が)]) ],
                     has(agent, mark([は, が]))
                   ])
          ]) :-
    Counted = [ either([has(quantity, either([pos(number), starts(数)])), unit:[person, people]]),
                no(det:the), no(has([determiner, owner]))
              ].
agreement('subject of a subordinate clause',
          example("The tent that the baker sold is heavy.", "パン屋が売ったテントは重い。"),
          [ has(agent, no(particle_layer:structure)), no(main),
            either([ [ case(content), particle:と, position:first, no(target:[ある, いる]),
                       has(agent, [either([det:the, pos([name, pronoun])]), no(wh:yes), mark(は)])
                     ],
                     [ case(content), particle:と, no(pos(verb)),
                       head([word([think, believe, guess, suppose]), no(has(agent, no(word('I'))))]),
                       has(agent, [no(det:a), no(wh:yes), no(inside(wh:yes)), mark(は)])
                     ],
                     [case(content), particle:と, has(agent, [no(wh:yes), mark([は, が])])],
                     [word(have), target:[ある, いる], has(object), has(agent, mark(に))],
                     [particle:[が, けど, けれど], has(agent, mark([は, が]))],
                     has(agent, mark(が))
                   ])
          ]).
agreement(topic,
          example("The barn is old.", "納屋は古い。"),
          [particle:は, no(clause), set([particle:が, topic:は])]).
agreement(topic,
          example("The nurse has a cousin.", "看護師にはいとこがいる。"),
          [particle:には, case(agent), set([particle:に, topic:は])]).

% After a bare given name, as in "Tom said she left", the pronoun may well be someone else.
described(either([ [pos(noun), isa(human)],
                   [pos(name), either([no(entity:person), has(_), suffix:_])]
                 ])).

% A pronoun with something attached, as in "we too", has to be said.
alone([no(has(_)), no(focus:_)]).
