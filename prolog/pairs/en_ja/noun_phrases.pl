:- module(en_ja_noun_phrases,
          [ construction/2,             % ?Name, ?Steps
            agreement/2                 % ?Name, ?Steps
          ]).
:- encoding(utf8).

/** <module> Determiners, names and what else stands with a noun
*/

%!  construction(?Name, ?Steps) is nondet.
%
%   Steps translate a noun's small words.

% Dr. Mori: 森先生
construction(title, [title:Titles, set(suffix:Suffix)]) :-
    title(Titles, Suffix).
% this lamp: このランプ
construction(demonstrative,
             [ word(Word), case(determiner), no(covered:_), say(Words, adnominal) ]) :-
    demonstrative(Word, Words, _).
construction(demonstrative,
             [ word(Word), no(case([determiner, manner])), no(has(relative)), no(covered:_),
               say(Words, noun)
             ]) :-
    demonstrative(Word, _, Words).
% all the spoons: すべてのスプーン
construction(all, [word([all, every]), case(determiner), no(covered:_), say([すべて, 全て, あらゆる, 全部], noun)]).
% her elder brother: 彼女の兄
construction(sibling,
             [ word(Sibling), has(attribute, [word(Ages), either([degree:comparative, no(word([old, young]))])]),
               say(Word, noun)
             ]) :-
    sibling(Sibling, Ages, Word).
% a blue one: 青いもの
construction('one of a kind',
             [ word(one), pos(pronoun), has([attribute, relative, determiner]), no(covers:_),
               either([ [has(determiner, word(this)), no(has(attribute)), drop(determiner, []), say(これ, noun)],
                        [has(determiner, word(that)), no(has(attribute)), drop(determiner, []), say(あれ, noun)],
                        [has(determiner, word(which)), drop(determiner, []), say(どれ, noun), set(wh:yes)],
                        say([もの, 人], noun)
                      ])
             ]).
% One must eat: 人は食べなければならない
construction('anyone at all', [word(one), pos(pronoun), case([agent, owner]), no(has(_)), say([人, ''], noun)]).
% those who wait: 待つ人
construction('those who', [word([those, one, anyone, anybody]), has(relative, gap:agent), no(word(one)), say(人, noun), unset(focus)]).
% I baked it myself: 自分で焼いた
construction('by oneself',
             [ word(Reflexive), either([case([manner, apposition]), marker:[by, for]]),
               say([自分, 一人, ひとり], noun), as(means), mark(で)
             ]) :-
    reflexives(Reflexive).
construction('by oneself',
             [ word(['on my own', 'on your own', 'on his own', 'on her own', 'on our own',
                     'on their own']),
               say([自分で, 一人で, 自力で], adverb)
             ]).
% my own room: 自分の部屋
construction('one\'s own',
             [ has(attribute, [word(own)]), has(owner, pos(pronoun)), drop(attribute, word(own)),
               has(owner, say(自分, noun))
             ]).
% a book to read: 読む本
construction('clause on a noun', [case(relative), marker:to, unset(particle)]).
% I heard nothing about it: それについて何も聞かなかった
construction('something about',
             [ has(object, [word([something, anything, nothing, everything, much, 'a lot'])]), clause,
               has(object, take(_, marker:about, Matter)), put(oblique, Matter, [spoken, mark(について)])
             ]).
% something cold: 何か冷たいもの
construction('something of a kind',
             [ word([something, anything]), has([attribute, relative, content], no(word(else))),
               no(covers:_),
               either([[focus:も, unset(focus), say(もの, noun)],
                       [say(もの, noun), add(determiner, [say(何か, adnominal), set(position:first)])]])
             ]).
% what she said: 彼女が言ったこと
construction('free relative', [word(what), has(relative), say([こと, もの], noun), unset(wh)]).
% only Ann: アンだけ
construction(focus,
             [ has(_, [word(Word)]), pos([noun, pronoun, name, number]), no(focus:_),
               drop([manner, determiner], word(Word)), spoken, set(focus:Focus)
             ]) :-
    focusing(Word, Focus).
% a friend of mine: 私の友達
construction('double possessive', [word(Word), marker:of, say(Owner, noun), mark(の)]) :-
    possessive(Word, Owner).
% a rare kind of moss: 珍しい種類の苔
construction('kind of a thing',
             [ word([kind, sort, type, amount, quantity, number, variety]), no(det:the),
               no(has(determiner, wh:yes)), no(covers:_), has([attribute, determiner]),
               take(oblique, [marker:of, no(clause), unset([marker, particle])], Thing),
               no(clause), wrap(attribute, mark(の)), put(content, Thing, []), raise(content, [])
             ]).
% She waved her pass at the gate: 門で定期券を振った
construction('place of an act',
             [ has(object, [no(clause), either([has(owner), det:a])]), pos(verb), no(word([have, be, like, want, need])),
               has(object, take(place, marker:at, Place)), put(place, Place, mark([で, に]))
             ]).
% a piece of advice: 忠告
construction('piece of',
             [ word([piece, item]), det:a, has(oblique, marker:of), unset(det), raise(oblique, marker:of) ]).
% more sugar: もっと砂糖
construction('more of a thing',
             [ word(more), case([quantity, attribute, determiner]), target:もう, no(has(_)),
               head(no(has(_, either([pos(number), word([one, few, 'a few', 'a little'])])))),
               say(もっと, adverb)
             ]).
% a lot of snow: たくさんの雪
construction('amount of',
             [ word(Amount), has(oblique, marker:of), no(has(attribute, no(word([great, large, good])))),
               either([det:a, number:plural, word(plenty)]), maybe(drop(attribute, [])),
               raise(oblique, marker:of),
               add(quantity, say(Words, noun))
             ]) :-
    amount(Amount, Words).

title(['Mr', 'Mr.', 'Mrs', 'Mrs.', 'Ms', 'Ms.', 'Miss', mr, mrs, ms, miss], さん).
title(['Dr', 'Dr.', 'Doctor', dr, doctor], 先生).
title(['Prof', 'Prof.', 'Professor', prof, professor], 教授).

demonstrative(this,  [この, こんな, 今], [これ, ここ, こちら, この, '']).
demonstrative(that,  [その, あの, そんな], [それ, あれ, そう, そんなこと, '']).
demonstrative(these, [これらの, この], [これら, これ]).
demonstrative(those, [それらの, その, あの], [それら, あれ, それ]).

sibling(brother, [old, elder, big], 兄).
sibling(brother, [young, little],   弟).
sibling(sister,  [old, elder, big], 姉).
sibling(sister,  [young, little],   妹).

reflexives([myself, yourself, himself, herself, ourselves, yourselves, themselves, oneself]).

focusing([only, just, alone], だけ).
focusing(even, でさえ).
focusing([too, also], も).

possessive(mine, 私).
possessive(yours, あなた).
possessive(his, 彼).
possessive(hers, 彼女).
possessive(ours, 私たち).
possessive(theirs, 彼ら).

amount([lot, plenty, deal], たくさん).
amount(number, 多く).
amount(couple, '2、3').
amount(bit, 少し).

%!  agreement(?Name, ?Steps) is nondet.
%
%   Steps fit a noun's modifiers to it.

% the children: 子供たち
agreement(plural,
          [ number:plural, isa(human), either([det:the, has(owner)]), no(has(quantity)), no(clause),
            no(suffix:_), no(ends([たち, 達, ら, 々, 親, 人, 族, 弟, 妹, 婦, 察, 衆])), set(suffix:たち)
          ]).
% the right corner: 右の角
agreement('modifier that is needed',
          [ target:'', pos(adjective), case([attribute, compound]), no(word(own)), no(covered:_),
            no(layer:structure), spoken
          ]).
% the front doorbell: 玄関のベル, and not 玄関の玄関のベル
agreement('said by its head',
          [ case([compound, attribute]), no(has(_)), target:Word, head(either([starts(Word), ends(Word)])),
            no(pos([number, literal])), unsaid
          ]).
% my younger sister: 妹
agreement('age said by its head',
          [ word([old, elder, young, big, little]), case(attribute), head(ends([兄, 姉, 弟, 妹, 兄さん, 姉さん])),
            no(has(_)), unset(degree), unsaid
          ]).
% the oldest mill in the valley: 谷で一番古い水車小屋
agreement('range of a superlative',
          [ has(attribute, degree:superlative), take(place, marker:[in, on], Range),
            has(attribute, [degree:superlative, put(place, Range, mark(で))])
          ]).
% Ann's bicycle: アンの自転車
agreement(owner, [case(owner), mark([の])]).
