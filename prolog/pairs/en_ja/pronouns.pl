:- module(en_ja_pronouns,
          [ construction/3              % ?Name, ?Example, ?Steps
          ]).
:- encoding(utf8).
:- use_module(library(lists), [member/2]).

/** <module> Pronouns with something attached

A pronoun's learned translation may be only a part of one, such as the こと of そのこと.
*/

%!  construction(?Name, ?Example, ?Steps) is nondet.
%
%   Steps give a pronoun a wording that can stand where it is.

construction('pronoun as a matter',
             example("The nurse talked about it.", "看護師はそれについて話した。"),
             [word([it, that]), marker:about, no(covered:_), no(has(_)), say([それ, ''], noun)]).
construction('pronoun as a matter',
             example("I will contact the baker on this.", "私はこの件についてパン屋に連絡する。"),
             [ word(Word), marker:[on, regarding], pos(pronoun), no(covered:_), no(has(_)),
               either([marker:regarding, head(word([contact, call, thought, opinion, update, comment, agree]))]),
               say(Matter, noun), mark(について)
             ]) :-
    member(Word-Matter, [this-この件, that-その件]).
construction('that is all',
             example("That will be it.", "それだけだ。"),
             [word(it), clause, no(tense:past), has(agent, word(that)), drop(agent, []), say(それだけ, noun)]).
construction('that much',
             example("The goat is not that old.", "ヤギはそんなに古くない。"),
             [ word(Word), case(manner), no(has(_)), no(marker:_), head(pos([adjective, adverb])),
               say(Degree, adverb), mark('')
             ]) :-
    member(Word-Degree, [this-こんなに, that-そんなに]).
construction('someone or other',
             example("Please send someone.", "誰かを送ってください。"),
             [word([someone, somebody]), no(has(_)), no(covered:_), say([誰か, だれか, 人], noun)]).
construction('you and another',
             example("You and the baker washed the goat.", "あなたとパン屋はヤギを洗った。"),
             [word(you), has(conjunct), no(case(owner)), say([あなた, 君], noun)]).
construction('thing that is asked',
             example("The nurse asked me something.", "看護師は私に何かを尋ねた。"),
             [word(ask), has(object, [word([something, anything]), mark(を)])]).
construction('like this',
             example("The nurse bought a lamp like that.", "看護師はそのようなランプを買った。"),
             [ word(Word), marker:like, pos(pronoun), no(has(_)), no(covered:_), no(case(complement)),
               mark(''),
               either([ [head(pos([noun, pronoun])), as(attribute), say(Before, adnominal)],
                        [as(manner), as_pos(adverb), say(Adverb, adverb)]
                      ])
             ]) :-
    member(Word-Before-Adverb, [this-このような-このように, that-そのような-そのように]).
construction('something like this',
             example("The nurse said something like that.", "看護師はそのようなことを言った。"),
             [ word([something, anything]), has(_, [marker:like, word([this, that])]), no(focus:_), no(layer:structure),
               either([[head(word([do, say, happen, think])), say(こと, noun)], say(もの, noun)])
             ]).
construction('what belongs to someone',
             example("That lamp is yours.", "そのランプはあなたのものだ。"),
             [ word(Word), pos(pronoun), no(marker:of), no(case(owner)), no(covered:_), say(Thing, noun) ]) :-
    member(Word-Thing, [mine-私のもの, yours-あなたのもの, hers-彼女のもの, ours-私たちのもの,
                        theirs-彼らのもの]).
construction('all of us',
             example("We all washed the goat.", "みんなはヤギを洗った。"),
             [ has(apposition, [word(all)]), pos(pronoun), no(word(it)), drop(apposition, word(all)),
               either([ [word(you), say(皆さん, noun)],
                        [word(we), say(みんな, noun)],
                        [word(they), say(どれ, noun), no(head(pos(verb))), set(focus:も)],
                        say(すべて, noun)
                      ])
             ]).
construction('some of them',
             example("Some of the nurses laughed.", "看護師たちの何人かは笑った。"),
             [ word(some), pos(pronoun), no(covers:_), has(oblique, marker:of),
               either([[has(oblique, either([isa(human), word([they, we, you])])), say(何人か, noun)], say(一部, noun)]),
               has(oblique, [marker:of, spoken, mark(の)])
             ]).
construction('the one who',
             example("The baker is the one who sold the goat.", "ヤギを売ったのはパン屋だ。"),
             [ word(one), det:the, clause, no(tense:past), no(has(attribute)),
               has(agent, either([word(['I', you, he, she]), pos(name), isa(human)])),
               take(relative, [gap:agent, unset([gap, form])], Act), raise(agent, spoken),
               put(agent, Act, mark(のは))
             ]).
