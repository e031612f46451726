:- module(ja_zh_positions,
          [ construction/3              % ?Name, ?Example, ?Steps
          ]).
:- encoding(utf8).
:- use_module(library(lists), [member/2]).

/** <module> Places

A Chinese noun needs a localiser to be a place, unless it names one.
*/

%!  construction(?Name, ?Example, ?Steps) is nondet.
%
%   Steps give a place its coverb and its localiser.

construction(position,
             example("弟は橋の下で遊んでいる。", "弟弟在桥下玩。"),
             [marker:Markers, no(clause), Test, set(localiser:Localiser), mark(Marker)]) :-
    position(Nouns, Localiser),
    coverb(Particles, Test, Coverb),
    findall(Given,
            ( member(Noun, Nouns), member(Particle, Particles),
              atomic_list_concat([の, Noun, Particle], Given) ),
            Markers),
    atomic_list_concat([Coverb, '…', Localiser], Marker).
construction('noun as a place',
             example("引き出しに切手がある。", "抽屉里有邮票。"),
             [ located:_, no(localiser:_), no(clause),
               either([ [ no(word(部屋)),
                          either([pos([name, pronoun]), [located:object, isa(built_place)],
                                  ends([里, 上, 下, 面, 边, 近, 间, 处, 方])]),
                          mark(''), maybe([located:subject, as(topic)])
                        ],
                        [ isa([open_land, travelled_way, 'furniture.n.01', 'wall.n.01']),
                          no(ends([园, 院子])), mark('…上')
                        ],
                        mark('…里')
                      ])
             ]).
construction('place after 在',
             example("切手は引き出しの中にある。", "邮票在抽屉里。"),
             [located:object, as(object), either([[particle:Marker, mark(After)], []])]) :-
    position(_, Localiser),
    atom_concat('…', Localiser, Marker),
    atom_concat(~, Marker, After).
construction('way that is taken',
             example("祖父は公園を散歩する。", "爷爷在公园里散步。"),
             [ has(object, [isa([place, 'sky.n.01']), no(covered:_)]),
               word([飛ぶ, 歩く, 走る, 泳ぐ, 散歩する, 流れる]),
               has(object,
                   [as(place),
                    either([[pos([name, pronoun]), mark(在)], [word(空), mark('在…中')],
                            [isa(travelled_way), mark('在…上')], mark('在…里')])])
             ]).

coverb([に],     located:_,                                  '').
coverb([に],     [no(located:_),
                  head(word([置く, 座る, 住む, 立つ, 掛ける, 隠す, 隠れる, 落ちる, 入れる, 書く,
                             貼る, 残る]))], '~在').
coverb([に],     [no(located:_), no(localiser:_)],           在).
coverb([で],     [],                                         在).
coverb([を],     head(word([通る, 流れる, 横切る, 通り抜ける])), 从).
coverb([を],     [no(localiser:_), no(head(word([見る, 探す])))], 在).
coverb([へ, まで], [],                                       往).
coverb([から],   [],                                         从).
coverb([の],     [],                                         '').

position([中, なか, うち, 内側], 里).
position([上],                   上).
position([下],                   下).
position([前],                   前).
position([後ろ, 裏],             后面).
position([後, あと],             后).
position([間],                   之间).
position([そば, 横, 側, 隣],     旁边).
position([近く],                 附近).
position([外, 外側],             外面).
position([周り, まわり, 回り],   周围).
position([向こう, 向かい],       对面).
position([奥],                   深处).
position([真ん中],               中间).
position([途中],                 途中).
position([方, ほう],             那边).
position([ところ, 所],           那里).
