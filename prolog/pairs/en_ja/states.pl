:- module(en_ja_states,
          [ construction/3              % ?Name, ?Example, ?Steps
          ]).
:- encoding(utf8).
:- use_module(library(lists), [member/2]).

/** <module> Verbs that link a thing to its state

English says _feel_, _seem_ or _remain_ before an adjective. In Japanese the adjective is the predicate.
*/

%!  construction(?Name, ?Example, ?Steps) is nondet.
%
%   Steps make the state the predicate.

construction('feeling well or ill',
             example("The nurse felt better.", "看護師は気分がよくなった。"),
             [ word(feel), no(covers:_), no(has(object)), has(agent, no(word([it, this, that]))),
               raise([complement, manner], [word(Words), say(Word, i_adjective)]),
               as_pos(adjective), unset([sets, cases]), add(object, [as_pos(noun), say(気分, noun), mark(が)]),
               maybe([degree:comparative, unset(degree), set([inner_modality:change, tense:past])])
             ]) :-
    member(Words-Word, [[good, well, great]-いい, [ill, sick]-悪い]).
construction('feeling a state',
             example("The nurse feels nervous.", "看護師は神経質だ。"),
             [word(feel), no(covers:_), no(has(object)), raise(complement, pos(adjective))]).
construction('feeling that it is so',
             example("The nurse feels that the goat is old.", "看護師はヤギが古いと思う。"),
             [ word(feel), no(covers:_), no(has([object, complement])),
               has(content, [clause, no(form:_), no(marker:[like, 'as if', 'as though']), mark(と)]),
               say([感じる, 思う], ichidan), unset(sets)
             ]).
construction('seeming to be in a state',
             example("The goat seems hungry.", "ヤギは空腹なようだ。"),
             [ word([seem, appear, sound]), no(covers:_), no(has([object, content])), no(modality:_),
               no(form:_), tense:Tense,
               either([ raise(complement, pos([adjective, noun])),
                        raise(oblique, [marker:like, no(clause), pos(noun)])
                      ]),
               set([modality:appearance, tense:Tense])
             ]).
construction('staying in a state',
             example("The barn remains empty.", "納屋は依然として空だ。"),
             [ word(remain), no(covers:_), no(form:_), no(modality:_), no(mood:_), no(has(object)),
               raise(complement, pos([adjective, noun])), maybe(drop(manner, word(still))),
               add(manner, say(依然として, adverb))
             ]).
construction('state that an event leaves',
             example("The storm left ten sailors dead.", "水夫が10人嵐で死亡した。"),
             [ word(leave), no(voice:_), no(mood:_),
               either([ has(agent, [pos(noun), no(isa(animate)), as(cause), mark(で)]),
                        [form:participle, no(has(agent)), set_off:after, has(complement, word([dead, injured]))]
                      ]),
               has(object, [as(agent), mark(が)]),
               raise([complement, circumstance], [no(marker:_), either([pos(adjective), voice:passive])]),
               either([ [word(dead), say(死亡する, suru), as_pos(verb)],
                        [word([injured, injure]), say(負傷する, suru), as_pos(verb), unset(voice)],
                        [pos(adjective), kind:[i_adjective, na_adjective, noun], set(inner_modality:change)],
                        []
                      ])
             ]).
construction('what there is left',
             example("There is some soup left.", "スープが残っている。"),
             [ existential:yes,
               either([ has(agent, drop(relative, [word(leave), voice:passive, no(has(_))])),
                        drop([content, circumstance], [word(leave), voice:passive, no(has(_))])
                      ]),
               unset(existential), say(残る, godan), set(aspect:progressive), has(agent, mark(が))
             ]).
construction('pastime as a subject',
             example("My hobby is washing goats.", "私の趣味はヤギを洗うことだ。"),
             [ has(agent, [word([hobby, job, goal, dream, task, purpose, aim, role, duty])]),
               aspect:progressive, pos(verb), take(agent, [], Subject), unset(aspect),
               wrap(relative, []), as_pos(noun), say(こと, noun), put(agent, Subject, [])
             ]).
