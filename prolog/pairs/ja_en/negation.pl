:- module(ja_en_negation,
          [ construction/2              % ?Name, ?Steps
          ]).
:- encoding(utf8).
:- use_module(library(lists), [member/2]).

/** <module> Words that go with a negative

Japanese negates the predicate; English often negates another word instead.
*/

%!  construction(?Name, ?Steps) is nondet.
%
%   Steps move a negation to the word that English negates.

% 誰も知らない: Nobody knows.
construction('negative subject',
             [ has(agent, word(Words)), polarity:negative, no(word([ある, いる])), unset(polarity),
               has(agent, [word(Words), say(Nobody, pronoun), unset([wh, focus])])
             ]) :-
    indefinite(Words, Nobody, _).
% 何も見えない: I can't see anything.
construction('indefinite under negation',
             [ word(Words), no(layer:structure), head(polarity:negative),
               say(Any, pronoun), unset([wh, focus])
             ]) :-
    indefinite(Words, _, Any).
construction('indefinite under negation',
             [ word(Question), focus:[も, でも], no(layer:structure), say(Any, pronoun),
               unset([wh, focus]) ]) :-
    member(Question-Any, [[誰, だれ]-anyone, [何, なに]-anything, どこ-anywhere]).
% 決して諦めない: I never give up.
construction('negative adverb',
             [ has(_, word(Words)), polarity:negative, unset(polarity),
               has(_, [word(Words), say(English, adverb), as(manner), mark('')]),
               maybe([mood:[imperative, request], set(mood:imperative)])
             ]) :-
    negative_adverb(Words, English).
% あまり辛くない: It's not very hot.
construction('adverb under negation',
             [ has(manner, word(Words)), polarity:negative, Test,
               has(manner, [word(Words), say(English, adverb)])
             ]) :-
    under_negation(Words, Test, English).
% 登ったことがない: I have never climbed it.
construction('no experience',
             [ aspect:experiential, polarity:negative, no(mood:question), unset(polarity),
               add(manner, say(never, adverb))
             ]).
construction('any experience',
             [ aspect:experiential, mood:question, no(inside(wh:yes)), no(has(manner)),
               add(manner, say(ever, adverb))
             ]).
% まだ届いていない: It hasn't arrived yet.
construction('not yet',
             [ has(_, word(まだ)), polarity:negative, aspect:progressive, no(lasting:_),
               set(aspect:perfect), has(_, [word(まだ), say(yet, adverb)])
             ]).
% 高いとは限らない: It isn't always expensive.
construction('partial negation',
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
