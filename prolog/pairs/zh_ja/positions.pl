:- module(zh_ja_positions,
          [ construction/3              % ?Name, ?Example, ?Steps
          ]).
:- encoding(utf8).
:- use_module(library(lists), [append/3, member/2]).

/** <module> Coverbs with localisers
*/

%!  construction(?Name, ?Example, ?Steps) is nondet.
%
%   Steps put a noun of position and a particle in their place.

construction(position,
             example("叔叔在桥下等船。", "おじは橋の下で船を待つ。"),
             [marker:Marker, no(clause), no(particle_layer:own), either(Choices)]) :-
    position(Localisers, Noun),
    member(Localiser, Localisers),
    coverb(Coverb, Particle),
    atomic_list_concat([Coverb, '…', Localiser], Marker),
    marks(Noun, Particle, Own),
    marks(Noun, に, Located),
    marks(Noun, の, Before),
    bare(Localiser, Particle, Bare),
    append(Bare, [[case(owner), Before], [located:yes, Located], Own], Choices).
construction(position,
             example("叔叔住在港口。", "おじは港に住んでいる。"),
             [located:yes, no(particle_layer:structure), mark(に)]).
construction('position in time',
             example("叔叔会议以后回来。", "おじは会議の後で帰ってくる。"),
             [marker:Marker, no(clause),
              either([case([time, owner]), isa([time_expression, timed_event])]), Steps]) :-
    in_time(Localisers, Number, Other),
    member(Localiser, Localisers),
    member(Coverb, ['', 在, 从, 到, 当, 自从]),
    atomic_list_concat([Coverb, '…', Localiser], Marker),
    Steps = either([[pos(number), mark(Number)], mark(Other)]).
construction('span before or after',
             example("叔叔三天后回来。", "おじは3日後に帰ってくる。"),
             [ particle:Particle, entity:number, no(clause), no(suffix:_), set(suffix:Suffix),
               maybe([counter:日間, set(counter:日)]),
               either([[marker:['从…前', '从…以前', '从…之前', '从…后'], mark(から)],
                       [case(owner), mark(の)], mark(に)])
             ]) :-
    member(Particle-Suffix, [前に-前, 後に-後]).

marks(Noun, Particle, mark(Marker)) :-
    atomic_list_concat([の, Noun, Particle], Marker).

%   上 and 里 often only make a noun a place: 在世界上, 家里.

bare(Localiser, Particle, Choices) :-
    (   memberchk(Localiser, [上, 里, 中, 内])
    ->  Plain = either([isa([place, 'publication.n.01', 'medium.n.01', 'vehicle.n.01',
                             'abstraction.n.06', 'wall.n.01']), pos(name)]),
        Choices = [[Plain,
                    either([[case(owner), mark(の)], [located:yes, mark(に)], mark(Particle)])]]
    ;   Choices = []
    ).

coverb('', で).
coverb(在, で).
coverb('~在', に).
coverb(Coverb, に) :- member(Coverb, [到, '~到', '~进', '~入', '~回']).
coverb(Coverb, へ) :- member(Coverb, [往, 向, 朝, '~往', '~向']).
coverb(从, から).

position([上, 上面, 上边, 之上],             上).
position([下, 下面, 下边, 底下, 之下],       下).
position([里, 里面, 里边, 中, 内, 之中, 当中], 中).
position([外, 外面, 外边],                   外).
position([前, 前面, 前边],                   前).
position([后, 后面, 后边],                   後ろ).
position([旁边, 旁, 边],                     そば).
position([附近],                             近く).
position([周围],                             周り).
position([对面],                             向かい).
position([之间, 间, 中间],                   間).
position([那里, 那儿, 这里, 这儿],           ところ).
position([方面],                             面).

in_time([前, 以前, 之前], 前に,   の前に).
in_time([后, 以后, 之后], 後に,   の後で).
in_time([内, 以内, 之内], 以内に, のうちに).
in_time([时, 的时候],     の時に, の時に).
in_time([期间],           の間,   の間).
in_time([以来],           以来,   以来).
in_time([起, 开始],       から,   から).
in_time([为止],           まで,   まで).
in_time([左右],           ごろ,   ごろ).
