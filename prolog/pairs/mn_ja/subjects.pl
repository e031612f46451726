:- module(mn_ja_subjects,
          [ agreement/3                 % ?Name, ?Example, ?Steps
          ]).
:- encoding(utf8).
:- multifile ja_as_target_subjects:addressed/1.

/** <module> は and が

Mongolian marks no subject, so the kind of noun and of clause must decide.
*/

%!  agreement(?Name, ?Example, ?Steps) is nondet.
%
%   Steps choose the particle of a subject, or leave it unsaid.

agreement('subject of a main clause',
          example("Хэн эмээл авсан бэ?", "誰が鞍を買ったの？"),
          [ has(agent, no(particle_layer:structure)), either([main, particle:['。', が]]),
            either([ has(agent, [either([wh:yes, inside(wh:yes), indefinite:yes]), no(topical:_),
                                 mark(が)]),
                     [pos(verb), no(having:_),
                      has(agent, [either([has(quantity), has(_, word(олон))]), no(has(determiner)),
                                  mark(が)])],
                     [has(topic), has(agent, mark(が))],
                     [ either([has(object, topical:yes), form:[wish, apprehensive],
                               modality:likelihood]),
                       has(agent, [pos(noun), no(has(determiner)), no(topical:_), mark(が)]) ],
                     [ pos(verb), either([tense:past, aspect:progressive, has([time, place])]),
                       no(having:_), no(polarity:_), no(mood:question),
                       has(agent, [pos(noun), no(isa(human)), no(has(determiner)), no(topical:_),
                                   mark(が)]) ],
                     has(agent, [mark(が), set(topic:は), spoken])
                   ])
          ]).

ja_as_target_subjects:addressed([чи, та, бид]).
