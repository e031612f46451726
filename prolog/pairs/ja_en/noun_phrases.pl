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
             example("隣人たちが壁を塗った。", "The neighbors painted the wall."),
             [suffix:[たち, 達, ら, ども, さんたち], set(number:plural)]).
% The names that the corpus teaches are mostly given names, which have no title but with 氏.
construction(title,
             example("佐野氏が船を買った。", "Mr. Sano bought a ship."),
             [ suffix:[さん, 氏, 様], pos(name), either([suffix:氏, no(layer:[system, learned])]),
               no(starts('Mr')), set(title:'Mr.')
             ]).
construction(title,
             example("佐野教授が船を買った。", "Professor Sano bought a ship."),
             [ word(Titles), no(clause), raise(compound, pos(name)), set(title:Title) ]) :-
    member(Titles-Title, [先生-'Mr.', 教授-'Professor', 博士-'Dr.', 夫人-'Mrs.',
                          大統領-'President']).
construction(quantity,
             example("叔父は二台の望遠鏡を買った。", "My uncle bought two telescopes."),
             [case(quantity), mark('')]).
construction('one as the article',
             example("叔母は雑誌を一冊買った。", "My aunt bought a magazine."),
             [ drop(quantity, [word('1'), no(focus:_), no(has(_)), counter:[人, 冊, 本, 枚, 台, 匹,
                                                                            つ, 個, 軒, 通, 羽]]),
               no(focus:_), set(indefinite:yes)
             ]).
construction(container,
             example("叔母は紅茶を二杯飲んだ。", "My aunt drank two cups of tea."),
             [ has(quantity, counter:Counter), no(clause),
               has(quantity, [counter:Counter, set([unit:Unit, after:of]), unset(counter)])
             ]) :-
    member(Counter-Unit, [杯-cup, 足-pair, 箱-box, 切れ-piece]).
construction(coordination,
             example("叔父は雑誌か小説を買った。", "My uncle bought a magazine or a novel."),
             [case(conjunct), either([[marker:[か, または, あるいは], mark(or)], mark(and)])]).
construction(naming,
             example("叔母はタマという猫を描いた。", "My aunt drew a cat called Tama."),
             [case(apposition), marker:[という, っていう], mark(called)]).
construction('formal noun',
             example("叔母は猫のことも忘れた。", "My aunt forgot a cat, too."),
             [ word([こと, 事]), has(owner), no(clause), no(has(relative)), no(has(determiner)),
               either([[focus:Focus, raise(owner, set(focus:Focus))], raise(owner, [])])
             ]).
construction('formal noun',
             example("叔父のほうも船を売った。", "My uncle sold a ship, too."),
             [ word([方, ほう]), has(owner), no(clause),
               either([[focus:Focus, raise(owner, set(focus:Focus))], raise(owner, [])])
             ]).
construction('what one does',
             example("叔父が買ったものを見た。", "I saw what my uncle bought."),
             [ word([こと, 事, もの]), no(clause), no(has(determiner)), no(has(attribute)),
               has(relative, [pos(verb), gap:object, either([has(agent), tense:past])]),
               say(what, determiner), has(relative, set(gap:fused))
             ]).
construction('something of a kind',
             example("叔母は古いものを買った。", "My aunt bought something old."),
             [ word([もの, 物, こと, 事]), no(clause), no(has(determiner)), no(has(owner)),
               either([has(attribute), has(relative)]), no(layer:structure),
               either([[head(either([polarity:negative, mood:question])), say(anything, pronoun)],
                       say(something, pronoun)]),
               each(attribute, as(apposition))
             ]).
construction('something of a kind',
             example("叔母は何か冷たいものを飲んだ。", "My aunt drank something cold."),
             [ has(_, word([何か, なにか])), has(_, [word([もの, 物, こと, 事])]),
               drop(_, word([何か, なにか])) ]).
construction('one\'s own',
             example("叔母は自分の船を売った。", "My aunt sold her own ship."),
             [ word(自分), case(owner), say('one\'s own', determiner), as(determiner), mark('') ]).
construction('one\'s own',
             example("叔母は自分を責めた。", "My aunt blamed herself."),
             [ word([自分, 自分自身]), no(case([owner, determiner, agent, topic])),
               say(oneself, pronoun) ]).
construction('one\'s own',
             example("叔母は自分が船を売ったと言った。", "My aunt said she sold a ship."),
             [word(自分), case([agent, topic]), unsaid]).
construction('clause as an attribute',
             example("叔父はとても古かった船を売った。", "My uncle sold a very old ship."),
             [ case(relative), kind:adjective, no(polarity:_), no(modality:_),
               no(has(_, [no(covered:_), no(case(manner))])), as(attribute), unset([tense, gap])
             ]).

%!  agreement(?Name, ?Example, ?Steps) is nondet.
%
%   Steps fit a modifier to the word that was chosen for it.

agreement('known thing',
          example("叔父はその船を売った。", "My uncle sold the ship."),
          [ has(determiner, [word(その), either([target:['', the], no(kind:determiner)])]),
            drop(determiner, word(その)), set(definite:yes)
          ]).
agreement('these and those',
          example("この三冊の雑誌は古い。", "These three magazines are old."),
          [ has(determiner, target:[this, that]),
            either([number:plural, has(quantity, no(word('1')))]),
            set(number:plural),
            each(determiner,
                 either([[target:this, say(these, determiner)],
                         [target:that, say(those, determiner)]])),
            each(determiner, set(layer:structure))
          ]).
agreement('person or thing',
          example("船を買った隣人は泳げない。", "The neighbor who bought a ship can't swim."),
          [pos([noun, name]), isa(human), set(human:yes)]).
agreement('adjective with の',
          example("叔母は緑色の船を買った。", "My aunt bought a green ship."),
          [ marker:の, case(owner), kind:[adjective, determiner], mark(as_attribute) ]).
agreement('pronoun with の',
          example("叔父は彼女の望遠鏡を壊した。", "My uncle broke her telescope."),
          [ marker:の, case(owner), target:['I', you, he, she, we, they, who], mark(as_owner) ]).
agreement('attribute that is a noun',
          example("叔父は科学的な雑誌を読んだ。", "My uncle read a science magazine."),
          [case(attribute), kind:noun, as(compound)]).
agreement('adverb with a particle',
          example("叔父は階下へ行った。", "My uncle went downstairs."),
          [kind:adverb, particle:[to, in, at, on, of, with], mark('')]).
