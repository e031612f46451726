% Yakugo rules, format 1, sha256 ad947cffa7b6b207f274d3bdb291448ede9052c4cb5c12960630422204238032
% Learned by the method `weighted` for en-ja. Yakugo rewrites this file: put your own rules
% in own.pl. weight(Weight, Support, Against) counts the pairs for and against each rule.

table(baseball, 野球) :- pos(noun), kind(noun), weight(0.0, 1, 0).

table(gap, 足元) :- pos(noun), kind(noun), weight(0.0, 1, 0).

table(golf, ゴルフ) :- pos(noun), kind(noun), weight(0.0, 1, 0).

table(guitar, ギター) :- pos(noun), kind(noun), weight(0.0, 1, 0).

table(harp, ハープ) :- pos(noun), kind(noun), weight(0.0, 1, 0).

table(he, 彼) :- pos(pronoun), kind(noun), weight(0.0, 2, 0).

table(mind, 注意する) :- pos(verb), kind(suru), cases([object:に]), weight(0.0, 1, 0).
table(mind, 注意する) :- pos(verb), esem(mind, object:'amorphous_shape.n.01'), seen([gap]), weight(0.5, 1, 0).

table(play, 弾く) :- pos(verb), kind(godan), cases([object:を]), weight(-0.6, 3, 3).
table(play, 弾く) :- pos(verb), esem(play, object:played_instrument), seen([guitar, harp, violin]), weight(1.3, 3, 0).
table(play, する) :- pos(verb), kind(suru), cases([object:を]), weight(-0.6, 3, 3).
table(play, する) :- pos(verb), esem(play, object:'diversion.n.01'), seen([baseball, golf, tennis]), weight(1.3, 3, 0).

table(she, 彼女) :- pos(pronoun), kind(noun), weight(0.0, 2, 0).

table(tennis, テニス) :- pos(noun), kind(noun), weight(0.0, 1, 0).

table(violin, バイオリン) :- pos(noun), kind(noun), weight(0.0, 1, 0).

table(we, 私たち) :- pos(pronoun), kind(noun), weight(0.0, 2, 0).
