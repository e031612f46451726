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
             example("寒くなった", "变冷了"),
             [ word([なる, 成る]), has(complement, kind:adjective), no(covers:_),
               has(complement, mark('')), say(变得, verb),
               maybe([tense:past, set([tense:present, change:yes])])
             ]).
construction('becoming so',
             example("泳ぎたくなった, 二十歳になった", "了 says the change"),
             [ word([なる, 成る]), has(complement, either([pos([verb, number]), kind:verb])),
               no(covers:_),
               raise(complement, unset([marker, particle])), set([tense:present, change:yes])
             ]).
construction('change that is over',
             example("見えなくなった", "看不见了"),
             [inner_modality:change, tense:past, set(tense:present)]).
construction('becoming something',
             example("医者になる", "成为医生"),
             [ word([なる, 成る]), no(layer:structure), no(covers:_), has(complement, no(clause)),
               either([[has(complement, isa(human)), say([成为, 当], verb)],
                       say([变成, 成为], verb)]),
               each(complement, [as(object), mark(as_object)])
             ]).
construction('making so',
             example("部屋を暗くする", "把房间弄暗"),
             [ word(する), no(covers:_), has(complement, [kind:adjective, mark('')]),
               either([[has(object), say(弄, verb)], raise(complement, [])])
             ]).
construction('looking so',
             example("嬉しそうに見える", "看起来很高兴"),
             [ word([見える, みえる]), raise([complement, manner], pos([adjective])),
               set(modality:likelihood) ]).
