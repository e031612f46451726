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
          example("It was you", "あなただった"),
          [ pos(pronoun), target:'', no(covered:_), no(layer:structure),
            either([case([main, conjunct, complement]), has(_), marker:[than, without, 'instead of', like, about, with]]),
            spoken
          ]).
agreement('object that is needed',
          example("The heron ignored me", "サギは私を無視した"),
          [ has(object, [word(['I', we, he, she]), target:'', no(covered:_), no(layer:structure)]),
            no(mood:_), no(benefit:_), no(voice:_), no(source_voice:_), no(ends([くれる, もらう])),
            either([gap:agent, has(agent, no(word(you)))]),
            has(object, [word(Pronoun), pos(pronoun), spoken]), no(has(agent, word(Pronoun)))
          ]).
agreement('same subject',
          example("He sang while he cooked", "彼は料理をしている間に歌った"),
          [ has(agent, [pos(pronoun), word(Pronoun), no(wh:yes)]),
            each([circumstance, content, conjunct, purpose, time, cause],
                 [clause, no(quote:_), has(agent, [word(Pronoun), Alone, unsaid])])
          ]) :-
    alone(Alone).
agreement('speaker\'s own thought',
          example("I think it will snow", "雪が降ると思う"),
          [ word([think, hope, guess, suppose, wonder, wish, believe, hear]), has(content, clause),
            has(agent, [word('I'), Alone, unsaid])
          ]) :-
    alone(Alone).
agreement('subject of a request',
          example("Could you hold this?", "これを持ってくれませんか"),
          [ mood:[imperative, request, polite_request, volitional, offer, invitation],
            has(agent, [word([you, we, 'I']), Alone, unsaid])
          ]) :-
    alone(Alone).
agreement('subject\'s own',
          example("I hurt my knee", "私は膝を痛めた"),
          [ has(agent, [pos(pronoun), word(Pronoun)]),
            each(_, has(owner, [word(Pronoun), Alone, no(target:自分), unsaid]))
          ]) :-
    alone(Alone).
agreement('subject\'s own',
          example("Ann raised her hand", "アンは手を上げた"),
          [ has(agent, pos([name, noun])),
            each(_, [either([isa(bodily_part), head(has(agent, either([pos(name), isa(human)])))]),
                     no(case(agent)), has(owner, [word([he, she, they, it]), no(target:自分), unsaid])])
          ]).
% The bell rang: ベルが鳴った; the bell is old: ベルは古い
agreement('subject of a main clause',
          example("", ""),
          [ has(agent, no(particle_layer:structure)), main,
            either([ has(agent, [either([wh:yes, inside(wh:yes)]), mark(が)]),
                     [has(object, particle:が), has(agent, mark([は, には]))],
                     [target:[ある, いる], has(agent, mark([は, が]))],
                     [no(pos(verb)), has(agent, [no(det:a), mark(は)])],
                     has(agent, mark([は, が]))
                   ])
          ]).
agreement('subject of a subordinate clause',
          example("the song that Ann wrote", "アンが書いた歌"),
          [ has(agent, no(particle_layer:structure)), no(main),
            either([ [case(content), particle:と, has(agent, [no(wh:yes), mark([は, が])])],
                     [particle:[が, けど, けれど], has(agent, mark([は, が]))],
                     has(agent, mark(が))
                   ])
          ]).
agreement(topic,
          example("", ""),
          [particle:は, no(clause), set([particle:が, topic:は])]).
agreement(topic,
          example("", ""),
          [particle:には, case(agent), set([particle:に, topic:は])]).

% A pronoun with something attached, as in "we too", has to be said.
alone([no(has(_)), no(focus:_)]).
