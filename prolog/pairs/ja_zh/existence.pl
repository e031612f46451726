:- module(ja_zh_existence,
          [ construction/2              % ?Name, ?Steps
          ]).
:- encoding(utf8).

/** <module> Being somewhere, and having
*/

%!  construction(?Name, ?Steps) is nondet.
%
%   Steps choose between 在 and 有.

% 一緒にいる: 在一起
construction('being together',
             [word([いる, 居る]),
              either([drop(manner, word([一緒に, いっしょに])),
                      has(_, [marker:[と一緒に, といっしょに], mark(和)])]), say(在一起, verb)]).
% 猫は庭にいる: 猫在院子里
construction('being somewhere',
             [ word(Verbs), no(covers:_), has([place, goal], no(topic:_)),
               either([has(agent, either([topic:_, pos([pronoun, name])])), no(has(agent))]),
               no(has(agent, either([wh:yes, word([誰か, 何か, 誰も, 何も])]))),
               say(在, verb), each(agent, mark(as_subject)),
               each([place, goal], set(located:object))
             ]) :-
    existence(Verbs).
% 庭に猫がいる: 院子里有猫; 私には妹がいる: 我有妹妹
construction('there being something',
             [ word(Verbs), no(layer:structure), no(covers:_), no(layer:own), say(有, verb),
               each(agent, [as(object), mark(as_object)]),
               each([place, goal],
                    either([[isa(human), marker:に, no(isa(place)), as(agent), mark(as_subject)],
                            set(located:subject)])),
               each([oblique, recipient],
                    [marker:に, either([[isa(animate), as(agent), mark(as_subject)],
                                                              [isa([place, 'artifact.n.01']),
                                                               set(located:subject)],
                                        mark([对, '…里', '…上'])])]),
               each(topic, as(agent)), unset(sets)
             ]) :-
    existence(Verbs).
% 時間がない: 没有时间
construction('there being nothing',
             [ word([ない, 無い]), pos(adjective), no(covers:_), say(有, verb),
               set(polarity:negative),
               each(agent, [as(object), mark(as_object)]),
               each([place, goal], set(located:subject)),
               each(topic, as(agent)), unset(sets)
             ]).
% 湖には魚が多い: 湖里有很多鱼
construction('there being many',
             [ word([多い, 少ない]),
               has([oblique, place], [marker:[に, の中に], set(located:subject)]) ]).
% 青い目をしている: 有蓝眼睛
construction('having a look', [word(する), aspect:progressive,
                               has(object,
                                   [has([attribute, owner]),
                                    isa([bodily_part, 'shape.n.02', 'color.n.01'])]),
                               say(有, verb)]).
% 木でできている: 是用木头做的
construction('being made of', [word([できる, 出来る]), aspect:progressive,
                               has([means, source], mark(用)), say(做成的, noun),
                               unset([aspect, modality]), as_pos(noun),
                               each(object, [as(agent), mark(as_subject)])]).
% 大雨が降る: 下大雨
construction(weather, [word([降る, ふる]), has(agent, [as(object), mark(as_object)]),
                       say(下, verb)]).
% 車を持っている: 有车
construction(having,
             [ word([持つ, もつ]),
               either([aspect:progressive, has(object, isa('abstraction.n.06'))]),
               no(has([means, place])), no(covers:_),
               no(layer:own),
               say(有, verb), each(object, mark(as_object))
             ]).

existence([ある, 有る, 在る, いる, 居る, ござる, おる]).
