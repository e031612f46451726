:- module(ja_zh_change,
          [ construction/3              % ?Name, ?Example, ?Steps
          ]).
:- encoding(utf8).

/** <module> なる and する with a complement
*/

%!  construction(?Name, ?Example, ?Steps) is nondet.
%
%   Steps say a change of state.

construction('becoming so',
             example("叔母の小説は面白くなった。", "阿姨的小说变得有趣了。"),
             [ word([なる, 成る]), has(complement, kind:adjective), no(covers:_),
               has(complement, mark('')), say(变得, verb),
               maybe([tense:past, set([tense:present, change:yes])])
             ]).
construction('becoming so',
             example("祖父は八十歳になった。", "爷爷80岁了。"),
             [ word([なる, 成る]), has(complement, either([pos([verb, number]), kind:verb])),
               no(covers:_),
               raise(complement, unset([marker, particle])), set([tense:present, change:yes])
             ]).
construction('change that is over',
             example("弟は泳げるようになった。", "弟弟会游泳了。"),
             [inner_modality:change, tense:past, set(tense:present)]).
construction('becoming something',
             example("姉は医者になった。", "姐姐成为了医生。"),
             [ word([なる, 成る]), no(layer:structure), no(covers:_), has(complement, no(clause)),
               either([[has(complement, isa(human)), say([成为, 当], verb)],
                       say([变成, 成为], verb)]),
               each(complement, [as(object), mark(as_object)])
             ]).
construction('making so',
             example("姉は部屋を暗くした。", "姐姐把房间弄暗了。"),
             [ word(する), no(covers:_), has(complement, [kind:adjective, mark('')]),
               either([ [ has(object), say(弄, verb),
                          maybe([tense:past, no(polarity:_), set([tense:present, change:yes])])
                        ],
                        raise(complement, [])
                      ])
             ]).
construction('looking so',
             example("叔母は若く見える。", "阿姨看起来很年轻。"),
             [ word([見える, みえる]), raise([complement, manner], pos([adjective])),
               set(modality:likelihood) ]).
