% Yakugo rules, format 1, sha256 96145daaefdbe7f9b2b76727eef44329c4df4ebacbaf2abe6270740aeacb99c2
% Learned by the method `weighted` for en-ja. Yakugo rewrites this file: put your own rules
% in own.pl. weight(Weight, Support, Against) counts the pairs for and against each rule.

table(close, 閉める) :- pos(verb), kind(ichidan), cases([object:を]), weight(0.0, 2, 0).
table(close, 閉める) :- pos(verb), esem(close, object:'valve.n.01'), seen([valve]), weight(0.5, 2, 0).

table(flux, フラックス) :- pos(noun), kind(noun), weight(0.0, 4, 0).

table(he, 彼) :- pos(pronoun), kind(noun), weight(0.0, 2, 0).

table(open, 開ける) :- pos(verb), kind(ichidan), cases([object:を]), weight(0.0, 2, 0).
table(open, 開ける) :- pos(verb), esem(open, object:'valve.n.01'), seen([valve]), weight(0.5, 2, 0).

table(she, 彼女) :- pos(pronoun), kind(noun), weight(0.0, 2, 0).

table(valve, バルブ) :- pos(noun), kind(noun), weight(0.0, 4, 1).
table(valve, 弁) :- pos(noun), kind(noun), weight(-1.4, 1, 4).
table(valve, 弁) :- pos(noun), esem(valve, head:'amorphous_shape.n.01'), seen([leak]), weight(2.9, 1, 0).
