% Yakugo rules, format 1, sha256 be7eacb2c1c61f4330d416c9a4da686e1e0efb4cb98c66a4e3939c1a01bb771f
% Learned by the method `weighted` for zh-ja. Yakugo rewrites this file: put your own rules
% in own.pl. weight(Weight, Support, Against) counts the pairs for and against each rule.

table(他, 彼) :- pos(pronoun), kind(noun), weight(0.0, 1, 0).

table(蓄电, 充電する) :- pos(verb), kind(suru), sets([splits:yes]), weight(0.0, 1, 0).
table(蓄电, 充電する) :- pos(verb), esem(蓄电, agent:pron), seen([他]), weight(0.5, 1, 0).
