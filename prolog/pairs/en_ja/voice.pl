:- module(en_ja_voice,
          [ construction/3,             % ?Name, ?Example, ?Steps
            agreement/3                 % ?Name, ?Example, ?Steps
          ]).
:- encoding(utf8).

/** <module> Passives and causatives

A frame names deep cases, so the subject of a passive has to be found again.
*/

%!  construction(?Name, ?Example, ?Steps) is nondet.
%
%   Steps turn _make_, _let_ and their like into the causative of the verb below.

construction('having something done',
             example("I had the roof repaired.", "私は屋根を修理してもらった。"),
             [ word([have, get]),
               raise([content, complement], [pos(verb), either([voice:passive, form:participle]),
                                             no(aspect:progressive), unset([voice, tense])]),
               set(benefit:received), each(object, mark(を))
             ]).
construction(causative,
             example("The coach made the boy wash the tent.", "コーチは少年にテントを洗わせた。"),
             [ word(Verb), no(voice:passive),
               has(content, [pos(verb), form:Form]),
               maybe([take(content, [], Clause),
                      put(content, Clause, maybe(has(agent, as(recipient))))]),
               each(object, as(recipient)),
               raise(content, [pos(verb), unset(aspect)]),
               set(Feature),
               either([[has(object), each(recipient, mark(に))],
                       [benefit:received, each(recipient, mark(に))],
                       each(recipient, [as(object), mark(を)])])
             ]) :-
    causing(Verb, Form, Feature).
construction('causative passive',
             example("The boy was made to wash the tent.", "少年はテントを洗わせられた。"),
             [ word([make, force, compel, oblige, keep]), voice:passive,
               maybe([word(make), has(object, isa(human)), no(has(content)),
                      has(purpose, [marker:to, as(content)])]),
               raise(content, [pos(verb), unset(aspect), each(object, as(oblique))]),
               set(voice:causative_passive)
             ]).

causing(make,          bare,                 voice:causative).
causing(let,           bare,                 voice:causative).
causing([force, compel, cause], infinitive,  voice:causative).
causing(have,          bare,                 benefit:received).
causing(get,           infinitive,           benefit:received).

%!  agreement(?Name, ?Example, ?Steps) is nondet.
%
%   Steps give a passive its subject and its particles.

agreement(favour,
          example("My uncle repaired the lamp for me.",
                  "私の叔父は私のためにランプを修理してくれた。"),
          [ has([recipient, oblique], [word(['I', we])]), pos(verb), no(voice:_), no(source_voice:_),
            no(mood:_), no(benefit:_), no(modality:_), no(form:_), kind:[godan, ichidan, suru],
            has(agent, no(word(['I', we]))), no(ends([くれる, ある, いる, なる, かかる, 待つ])),
            either([ has(oblique, [word(['I', we]), marker:for]),
                     [word([show, teach, lend, send, bring, buy, make, read]), has(recipient, word(['I', we]))]
                   ]),
            set(benefit:to_speaker)
          ]).
agreement('possible passive',
          example("This lamp cannot be repaired.", "このランプは修理できない。"),
          [ voice:passive, modality:ability, unset(voice), set(source_voice:passive),
            each(agent, [marker:by, as(oblique), mark(には)])
          ]).
agreement('maker of a passive',
          example("The lighthouse was designed by a student.", "灯台は学生によって設計された。"),
          [ voice:passive,
            word([write, make, build, design, discover, invent, paint, compose, create, found,
                  destroy, develop, establish, translate, publish, produce, direct]),
            has(agent, [marker:by, as(means), mark(によって)])
          ]).
agreement('agent of a passive',
          example("The baker was stung by a wasp.", "パン屋は蜂に刺された。"),
          [Passive, has(agent, [marker:by, as(oblique), mark([に, によって, で, から])])]) :-
    passive(Passive).
agreement('subject of a passive',
          example("The nurse was handed a parcel.", "看護師は小包を渡された。"),
          [ Passive, no(has(agent)),
            either([ has(recipient, [no(marker:_), Subject]),
                     [no(gap:object), has(object, Subject)]
                   ])
          ]) :-
    passive(Passive),
    Subject = [as(agent), unset([particle, particle_layer])].
agreement('lasting passive',
          example("Melons are sold in the village.", "メロンは村で売られている。"),
          [ voice:passive, tense:present, main, no(aspect:_), no(modality:_), no(mood:imperative),
            no(has([circumstance, purpose])),
            no(has(_, word([automatically, sometimes, then, always, only]))),
            set(aspect:progressive)
          ]).

passive(voice:[passive, causative_passive]).
passive(source_voice:passive).
