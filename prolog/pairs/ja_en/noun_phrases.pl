:- module(ja_en_noun_phrases,
          [ construction/3,             % ?Name, ?Example, ?Steps
            agreement/3                 % ?Name, ?Example, ?Steps
          ]).
:- encoding(utf8).
:- use_module(library(lists), [member/2]).

/** <module> Noun phrases
*/

%!  construction(?Name, ?Example, ?Steps) is nondet.
%
%   Steps tie a noun's modifiers to it as English does.

construction(plural,
             example("", ""),
             [suffix:[たち, 達, ら, ども, さんたち], set(number:plural)]).
% 佐野さん: Mr. Sano; a given name has no title
construction(title,
             example("", ""),
             [ suffix:[さん, 氏, 様], pos(name), no(layer:[system, learned]), set(title:'Mr.') ]).
construction(title,
             example("", ""),
             [ word(Titles), no(clause), raise(compound, pos(name)), set(title:Title) ]) :-
    member(Titles-Title, [先生-'Mr.', 教授-'Professor', 博士-'Dr.', 夫人-'Mrs.',
                          大統領-'President']).
construction(quantity,
             example("", ""),
             [case(quantity), mark('')]).
construction('one as the article',
             example("三人の娘, 本を一冊", "a count of one is the article"),
             [ drop(quantity, [word('1'), no(focus:_), no(has(_)), counter:[人, 冊, 本, 枚, 台, 匹,
                                                                            つ, 個, 軒, 通, 羽]]),
               no(focus:_), set(indefinite:yes)
             ]).
% お茶を二杯: two cups of tea
construction(container,
             example("", ""),
             [ has(quantity, counter:Counter), no(clause),
               has(quantity, [counter:Counter, set([unit:Unit, after:of]), unset(counter)])
             ]) :-
    member(Counter-Unit, [杯-cup, 足-pair, 箱-box, 切れ-piece]).
construction(coordination,
             example("", ""),
             [case(conjunct), either([[marker:[か, または, あるいは], mark(or)], mark(and)])]).
construction(naming,
             example("ポチという犬", "a dog called Pochi"),
             [case(apposition), marker:[という, っていう], mark(called)]).
construction('formal noun',
             example("私のです", "mine"),
             [ word([こと, 事]), has(owner), no(clause), no(has(relative)), no(has(determiner)),
               raise(owner, []) ]).
construction('formal noun',
             example("", ""),
             [ word([方, ほう]), has(owner), no(clause), raise(owner, []) ]).
% 彼が言ったこと: what he said
construction('what one does',
             example("", ""),
             [ word([こと, 事, もの]), no(clause), no(has(determiner)), no(has(attribute)),
               has(relative, [pos(verb), gap:object, either([has(agent), tense:past])]),
               say(what, determiner), has(relative, set(gap:fused))
             ]).
construction('something of a kind',
             example("何か冷たいもの", "something cold"),
             [ word([もの, 物, こと, 事]), no(clause), no(has(determiner)), no(has(owner)),
               either([has(attribute), has(relative)]), no(layer:structure),
               either([[head(either([polarity:negative, mood:question])), say(anything, pronoun)],
                       say(something, pronoun)]),
               each(attribute, as(apposition))
             ]).
construction('something of a kind',
             example("", ""),
             [ has(_, word([何か, なにか])), has(_, [word([もの, 物, こと, 事])]),
               drop(_, word([何か, なにか])) ]).
% 自分の部屋: his own room
construction('one\'s own',
             example("", ""),
             [ word(自分), case(owner), say('one\'s own', determiner), as(determiner), mark('') ]).
construction('one\'s own',
             example("", ""),
             [ word([自分, 自分自身]), no(case([owner, determiner, agent, topic])),
               say(oneself, pronoun) ]).
construction('one\'s own',
             example("", ""),
             [word(自分), case([agent, topic]), unsaid]).
construction('clause as an attribute',
             example("背の高い人", "a word with a subject of its own is no mere attribute"),
             [ case(relative), kind:adjective, no(polarity:_), no(modality:_),
               no(has(_, [no(covered:_), no(case(manner))])), as(attribute), unset([tense, gap])
             ]).

%!  agreement(?Name, ?Example, ?Steps) is nondet.
%
%   Steps fit a modifier to the word that was chosen for it.

agreement('known thing',
          example("", ""),
          [ has(determiner, [word(その), either([target:['', the], no(kind:determiner)])]),
            drop(determiner, word(その)), set(definite:yes)
          ]).
agreement('these and those',
          example("", ""),
          [ has(determiner, target:[this, that]),
            either([number:plural, has(quantity, no(word('1')))]),
            set(number:plural),
            each(determiner,
                 either([[target:this, say(these, determiner)],
                         [target:that, say(those, determiner)]])),
            each(determiner, set(layer:structure))
          ]).
agreement('person or thing',
          example("", ""),
          [pos([noun, name]), isa(human), set(human:yes)]).
% 英語の本: an English book; 私の本: my book
agreement('adjective with の',
          example("", ""),
          [ marker:の, case(owner), kind:[adjective, determiner], mark(as_attribute) ]).
agreement('pronoun with の',
          example("", ""),
          [ marker:の, case(owner), target:['I', you, he, she, we, they, who], mark(as_owner) ]).
agreement('attribute that is a noun',
          example("", ""),
          [case(attribute), kind:noun, as(compound)]).
agreement('adverb with a particle',
          example("", ""),
          [kind:adverb, particle:[to, in, at, on, of, with], mark('')]).
