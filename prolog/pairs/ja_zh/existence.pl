:- module(ja_zh_existence,
          [ construction/3              % ?Name, ?Example, ?Steps
          ]).
:- encoding(utf8).

/** <module> Being somewhere, and having
*/

%!  construction(?Name, ?Example, ?Steps) is nondet.
%
%   Steps choose between 在 and 有.

construction('being together',
             example("弟は祖母と一緒にいる。", "弟弟和奶奶在一起。"),
             [ word([いる, 居る]),
               either([drop(manner, word([一緒に, いっしょに])), has(_, [marker:[と一緒に, といっしょに], mark(和)])]),
               say(在一起, verb)
             ]).
construction('being somewhere',
             example("叔父は図書館にいる。", "叔叔在图书馆。"),
             [ word(Verbs), no(covers:_), has([place, goal], no(topic:_)),
               either([has(agent, either([topic:_, pos([pronoun, name])])), no(has(agent))]),
               no(has(agent, either([wh:yes, word([誰か, 何か, 誰も, 何も])]))),
               say(在, verb), each(agent, mark(as_subject)),
               each([place, goal], set(located:object))
             ]) :-
    existence(Verbs).
construction('there being something',
             example("叔父には娘がいる。", "叔叔有女儿。"),
             [ word(Verbs), no(layer:structure), no(covers:_), no(layer:own), say(有, verb),
               each(agent, [as(object), mark(as_object)]),
               each([place, goal],
                    either([[isa(human), marker:に, no(isa(place)), as(agent), mark(as_subject)],
                            set(located:subject)])),
               each([oblique, recipient],
                    [marker:に,
                     either([[isa(animate), as(agent), mark(as_subject)],
                             [isa([place, 'artifact.n.01']), set(located:subject)],
                             mark([对, '…里', '…上'])])]),
               each(topic, as(agent)), unset(sets)
             ]) :-
    existence(Verbs).
construction('there being many',
             example("この公園には猫が多い。", "这个公园里猫很多。"),
             [ word([多い, 少ない]),
               has([oblique, place], [marker:[に, の中に], set(located:subject)]),
               each(agent, [no(topic:_), as(object), mark(as_object)])
             ]).
construction('having a look',
             example("この猫は青い目をしている。", "这只猫有蓝眼睛。"),
             [ word(する), aspect:progressive,
               has(object,
                   [has([attribute, owner]), isa([bodily_part, 'shape.n.02', 'color.n.01'])]),
               say(有, verb)
             ]).
construction('being made of',
             example("この橋は石でできている。", "这座桥是用石头做成的。"),
             [ word([できる, 出来る]), aspect:progressive,
               has([means, source], [as(apposition), mark(用)]), say(做成的, noun),
               unset([aspect, modality]), as_pos(noun), each(object, [as(agent), mark(as_subject)])
             ]).
construction(weather,
             example("昨日大雪が降った。", "昨天下了大雪。"),
             [word([降る, ふる]), has(agent, [as(object), mark(as_object)]), say(下, verb)]).
construction(having,
             example("叔母はトラックを持っている。", "阿姨有卡车。"),
             [ word([持つ, もつ]),
               either([aspect:progressive, has(object, isa('abstraction.n.06'))]),
               no(has([means, place])), no(covers:_),
               no(layer:own),
               say(有, verb), each(object, mark(as_object))
             ]).

existence([ある, 有る, 在る, いる, 居る, ござる, おる]).
