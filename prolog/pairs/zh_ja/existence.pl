:- module(zh_ja_existence,
          [ construction/3              % ?Name, ?Example, ?Steps
          ]).
:- encoding(utf8).

/** <module> 有 and 在
*/

%!  construction(?Name, ?Example, ?Steps) is nondet.
%
%   Steps choose among ある, いる and 持つ.

construction(nobody,
             example("没有人买这条船。", "誰もこの船を買わない。"),
             [ word(有), polarity:negative,
               has(object, [word(人), has(relative), no(has(quantity))]),
               has(object, take(relative, unset(gap), Event)), drop(object, []),
               put(content, Event, []), raise(content, []),
               add(agent, [as_pos(pronoun), say(誰も, noun),
                           maybe([no(head(has(circumstance))), set(position:first)])])
             ]).
construction('someone who',
             example("有一个客人在等叔叔。", "客がおじを待っている。"),
             [ word(有), no(polarity:_), no(has(agent)), no(has(place)),
               has(object, [isa(animate), has(relative)]),
               has(object, take(relative, unset(gap), Event)), take(object, [], Doer),
               put(content, Event, put(agent, Doer, [mark(が), set(indefinite:yes)])),
               raise(content, []),
               maybe([no(has([circumstance, time])), has(agent, set(position:first))])
             ]).
construction(having,
             example("叔叔有卡车。", "おじはトラックを持っている。"),
             [ word(有), no(covers:_), no(layer:own), has(agent, isa(human)),
               has(object, [isa(['artifact.n.01', 'money.n.01', 'publication.n.01']),
                            no(isa(animate))]),
               say(持つ, godan), set(aspect:progressive), has(object, mark(を))
             ]).
construction('there being something',
             example("港口有邮局。", "港には郵便局がある。"),
             [ word(有), no(layer:[structure, own]), no(covers:_),
               either([[has(object, isa(animate)), say(いる, ichidan)], say(ある, godan)]),
               each(agent,
                    either([[either([isa(place), head(has(object, isa(animate)))]), as(place),
                             mark(に), set(topic:は)],
                                   [as(topic), mark(''), set(topic:は)]])),
               each(place, set(located:yes)),
               each(object, [as(agent), mark(が), set(indefinite:yes)]),
               maybe([tense:past, no(has(time)), set(tense:present)])
             ]).
construction('being together',
             example("弟弟和叔叔在一起。", "弟とおじは一緒にいる。"),
             [word(在), pos(verb),
              has(place, [word(一起), as(manner), mark(''), say(一緒に, adverb)]),
              say(いる, ichidan)]).
construction('being somewhere',
             example("梯子在港口。", "はしごは港にある。"),
             [ word(在), pos(verb), no(layer:own),
               either([[has(agent, no(isa(animate))), say(ある, godan)], say(いる, ichidan)]),
               each(place, set(located:yes))
             ]).
construction('being somewhere',
             example("叔叔在港口住。", "おじは港に住んでいる。"),
             [word([住, 坐, 站, 躺, 留, 待, 呆]),
                                 each([place, object], [no(isa('vehicle.n.01')), as(place),
                                                        set(located:yes)])]).
