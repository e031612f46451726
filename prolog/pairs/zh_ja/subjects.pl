:- module(zh_ja_subjects,
          [ agreement/3                 % ?Name, ?Example, ?Steps
          ]).
:- encoding(utf8).
:- multifile ja_as_target_subjects:addressed/1.

/** <module> は, が and the subjects that go unsaid
*/

%!  agreement(?Name, ?Example, ?Steps) is nondet.
%
%   Steps find the subject of a sentence, and choose its particle.

agreement('subject of both clauses',
          example("因为叔叔买了卡车，所以没买船。",
                  "おじはトラックを買ったので、船を買わなかった。"),
          [ has(circumstance, has(agent)), main, no(has(agent)), no(has(topic)),
            no(mood:[imperative, request, volitional]),
            has(circumstance, [no(marker:[如果, 要是, 假如, 即使, 只要]), no(particle:'。'),
                               either([take(topic, [], Subject),
                                       take(agent, [isa(animate), no(indefinite:_)], Subject)])]),
            put(agent, Subject, set(position:first))
          ]).
% What is said stands next to its verb.
agreement('place of a clause',
          example("叔叔昨天告诉我船很贵。", "おじは昨日私に船は高いと教えてくれた。"),
          [has(content, clause),
           each(content, [clause, no(particle:[のを, ことを]), set(position:last)])]).
agreement('same subject',
          example("她说她买了船。", "彼女は船を買ったと言った。"),
          [ has(agent, [pos(pronoun), word(Pronoun), no(wh:yes)]),
            each([circumstance, content, purpose],
                 [clause, no(particle:'。'),
                  has(agent, [word(Pronoun), no(has(_)), no(focus:_), unsaid])]),
            each(_, has(owner, [word(Pronoun), no(has(_)), unsaid]))
          ]).
agreement(favour,
          example("叔叔给了我地图。", "おじは私に地図をくれた。"),
          [ has(recipient, word([我, 我们])), no(voice:_), no(benefit:_),
            either([[word(给), say(くれる, ichidan)], [word([告诉, 送, 借给, 教, 买, 做, 寄, 写]),
                                                       no(mood:_), set(benefit:to_speaker)], []]),
            maybe([mood:[imperative, request, polite_request], has(recipient, [word(我), unsaid])])
          ]).
agreement('softened command',
          example("别卖这条船。", "この船を売らないでください。"),
          [mood:imperative, no(stop:exclamation), set(mood:request)]).
agreement('subject of a passive',
          example("叔叔被狗咬了。", "おじは犬に噛まれた。"),
          [ voice:passive, each(agent, [as(oblique), mark(に)]),
            either([has(topic, as(agent)),
                    [no(gap:_), has(object, [as(agent), unset([particle, particle_layer])])], []])
          ]).
agreement(topic,
          example("这本小说我看过。", "この小説は私は読んだことがある。"),
          [fronted:yes, case(object), set([topic:は, position:first])]).
agreement('subject of a main clause',
          example("哪个工人买了船？", "どの労働者が船を買ったの？"),
          [ has(agent, no(particle_layer:structure)), either([main, particle:['。', が]]),
            either([ has(agent, [either([wh:yes, inside(wh:yes), indefinite:yes, word(有人)]),
                                 mark(が)]),
                     [has(topic), has(agent, mark(が))],
                     [has(object, fronted:yes), has(agent, [no(pos(pronoun)), mark(が)])],
                     [modality:denial, has(agent, [has(determiner, word([所有, 每])), mark(が)])],
                     [either([pos(adjective), pos(verb)]),
                      either([tense:past, aspect:[progressive, imminent]]), no(polarity:_),
                      has(agent, [pos(noun), no(isa(human)), no(has([determiner, owner])),
                                  mark(が)])],
                     has(agent, [mark(が), set(topic:は), spoken])
                   ])
          ]).
% After the rule above, which would say the pronoun again.
agreement('speaker\'s own thought',
          example("我认为叔叔买了船。", "おじは船を買ったと思う。"),
          [ target:[思う, 願う], has(content, clause), no(mood:question),
            has(agent, [word(我), no(focus:_), unsaid]) ]).
agreement('subject of a quoted clause',
          example("姐姐说房租很贵。", "姉は家賃は高いと言った。"),
          [ case(content), particle:と, no(has(topic)),
            has(agent, [no(particle_layer:structure), no(wh:yes), mark(が), set(topic:は)])
          ]).

ja_as_target_subjects:addressed([你, 您, 我们, 咱们]).
