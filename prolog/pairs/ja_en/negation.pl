:- module(ja_en_negation,
          [ construction/3              % ?Name, ?Example, ?Steps
          ]).
:- encoding(utf8).
:- use_module(library(lists), [member/2]).

/** <module> Words that go with a negative

Japanese negates the predicate; English often negates another word instead.
*/

%!  construction(?Name, ?Example, ?Steps) is nondet.
%
%   Steps move a negation to the word that English negates.

construction('negative subject',
             example("誰もその船を買わなかった。", "Nobody bought the ship."),
             [ has(agent, word(Words)), polarity:negative, no(word([ある, いる])), unset(polarity),
               has(agent, [word(Words), say(Nobody, pronoun), unset([wh, focus])])
             ]) :-
    indefinite(Words, Nobody, _).
construction('indefinite under negation',
             example("叔父は何も描かなかった。", "My uncle didn't draw anything."),
             [ word(Words), no(layer:structure), head(polarity:negative),
               say(Any, pronoun), unset([wh, focus])
             ]) :-
    indefinite(Words, _, Any).
construction('indefinite under negation',
             example("叔母は誰にも会わなかった。", "My aunt didn't meet anyone."),
             [ word(Question), focus:[も, でも], no(layer:structure), say(Any, pronoun),
               unset([wh, focus]) ]) :-
    member(Question-Any, [[誰, だれ]-anyone, [何, なに]-anything, どこ-anywhere]).
construction('negative adverb',
             example("叔父は決して泳がない。", "My uncle never swims."),
             [ has(_, word(Words)), polarity:negative, unset(polarity),
               has(_, [word(Words), say(English, adverb), as(manner), mark('')]),
               maybe([mood:[imperative, request], set(mood:imperative)])
             ]) :-
    negative_adverb(Words, English).
construction('adverb under negation',
             example("この湖はあまり深くない。", "This lake isn't very deep."),
             [ has(manner, word(Words)), polarity:negative, Test,
               has(manner, [word(Words), say(English, adverb)])
             ]) :-
    under_negation(Words, Test, English).
construction('no experience',
             example("望遠鏡を使ったことがない。", "I have never used a telescope."),
             [ aspect:experiential, polarity:negative, no(mood:question), unset(polarity),
               add(manner, say(never, adverb))
             ]).
construction('any experience',
             example("この湖で泳いだことがありますか。", "Have you ever swum in this lake?"),
             [ aspect:experiential, mood:question, no(inside(wh:yes)), no(has(manner)),
               add(manner, say(ever, adverb))
             ]).
construction('not yet',
             example("船はまだ着いていない。", "The ship hasn't arrived yet."),
             [ has(_, word(まだ)), polarity:negative, aspect:progressive, no(lasting:_),
               set(aspect:perfect), has(_, [word(まだ), say(yet, adverb)])
             ]).
construction('partial negation',
             example("湖が深いとは限らない。", "The lake isn't always deep."),
             [ word([限る, かぎる]), polarity:negative, raise([content, circumstance], clause),
               unset(topic), maybe(drop(_, word([必ずしも, いつも]))),
               add(manner, say(always, adverb))
             ]).

indefinite([誰も, だれも, 誰一人], nobody,  anyone).
indefinite([何も, なにも, 何にも, 何一つ], nothing, anything).
indefinite([どこも],               nowhere, anywhere).
indefinite([どれも],               none,    any).
indefinite([どちらも, どっちも],   neither, either).

negative_adverb([決して, けっして, 一度も, 二度と], never).
negative_adverb([めったに, 滅多に], seldom).
negative_adverb([ほとんど], hardly).

under_negation([あまり, あんまり, それほど], kind:adjective,     very).
under_negation([あまり, あんまり, それほど], no(kind:adjective), 'very much').
under_negation([全然, 全く, まったく, 少しも, ちっとも, さっぱり], [], 'at all').
under_negation([もう, もはや], [], anymore).
