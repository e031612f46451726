% Yakugo rules, format 2, sha256 93c6da31abf5e92546b91b72504987cd5c8f035bfc56ea8d4d61f5e44545f3c7
% Yakugo's system dictionary for zh-ja, induced from 5,757 sentence pairs. Do not edit it.
% The corpus is the JEC Basic Sentence Data, by the Kurohashi-Kawahara Lab of Kyoto University and
% NICT, under CC BY 3.0, with Tatoeba, by the contributors to tatoeba.org, under CC BY 2.0 FR. None
% of its sentences is quoted here.
% weight(Weight, Support, Against) counts the pairs for and against each rule.

table('A', 'A') :- pos(name), kind(noun), weight(0.0, 9, 0).

table('C', 'C') :- pos(name), kind(noun), weight(0.0, 7, 0).

table('CD', 'CD') :- pos(name), kind(noun), weight(0.0, 5, 0).

table('DVD', 'DVD') :- pos(name), kind(noun), weight(0.0, 5, 0).

table('X', 'X') :- pos(name), kind(noun), weight(0.0, 533, 0).

table('~于', に) :- pos(marker), weight(-0.2, 7, 3).

table('~入', に) :- pos(marker), weight(0.0, 5, 0).

table('~到…上', に) :- pos(marker), weight(0.0, 17, 2).

table('~到…里', に) :- pos(marker), weight(0.0, 14, 0).

table('~在…上', に) :- pos(marker), weight(0.0, 17, 2).

table('~在…中', の中に) :- pos(marker), weight(-0.4, 2, 1).

table('~在…之内', と) :- pos(marker), weight(0.0, 2, 0).

table('~在…边', に) :- pos(marker), weight(0.0, 2, 0).

table('~在…里', に) :- pos(marker), weight(-0.2, 12, 3).

table('~成', に) :- pos(marker), weight(-0.3, 4, 2).

table('~进…里', に) :- pos(marker), weight(0.0, 3, 0).

table('…上', に) :- pos(marker), weight(0.3, 27, 14).
table('…上', の) :- pos(marker), weight(-1.9, 8, 33).
table('…上', の) :- pos(marker), esem('…上', case:owner), weight(2.9, 8, 1).

table('…中', の) :- pos(marker), weight(-0.8, 6, 10).

table('…为止', までに) :- pos(marker), weight(0.0, 3, 0).

table('…之前', までに) :- pos(marker), weight(-0.7, 2, 2).

table('…之间', の) :- pos(marker), weight(-0.4, 2, 1).

table('…了个很久没做的过去的…', '') :- pos(marker), sets([splits:yes, tense:past]), weight(0.0, 1, 0).

table('…以上', の) :- pos(marker), weight(0.0, 8, 0).

table('…内', の) :- pos(marker), weight(-0.5, 4, 3).
table('…内', に) :- pos(marker), weight(-0.8, 3, 4).

table('…前', の) :- pos(marker), weight(-0.7, 5, 6).
table('…前', に) :- pos(marker), weight(-1.6, 2, 9).

table('…前面', の前の) :- pos(marker), weight(0.0, 2, 0).

table('…后', '') :- pos(marker), weight(-1.1, 6, 13).
table('…后', に) :- pos(marker), weight(-1.5, 4, 15).
table('…后', と) :- pos(marker), weight(-1.8, 3, 16).
table('…后', の) :- pos(marker), weight(-1.8, 3, 16).

table('…方面', の) :- pos(marker), weight(-0.4, 2, 1).

table('…时', '') :- pos(marker), weight(-1.0, 6, 12).
table('…时', の) :- pos(marker), weight(-1.4, 4, 14).
table('…时', とき) :- pos(marker), weight(-1.7, 3, 15).
table('…时', に) :- pos(marker), weight(-1.7, 3, 15).

table('…期间', の) :- pos(marker), weight(0.0, 2, 0).

table('…的时候', とき) :- pos(marker), weight(-0.9, 3, 5).
table('…的时候', のとき) :- pos(marker), weight(-1.3, 2, 6).

table('…里', に) :- pos(marker), weight(-0.3, 21, 24).
table('…里', の) :- pos(marker), weight(-2.2, 9, 36).
table('…里', の) :- pos(marker), esem('…里', case:owner), weight(3.2, 9, 0).

table('、', と) :- pos(marker), weight(-0.5, 3, 2).

table('从…起', から) :- pos(marker), weight(0.0, 2, 0).

table('从…里', から) :- pos(marker), weight(-0.3, 4, 2).
table('从…里', を) :- pos(marker), weight(-1.0, 2, 4).

table('在…上', に) :- pos(marker), weight(-0.4, 28, 16).

table('在…中', で) :- pos(marker), weight(-1.0, 6, 11).
table('在…中', に) :- pos(marker), weight(-1.7, 3, 14).
table('在…中', の中で) :- pos(marker), weight(-1.6, 3, 14).

table('在…之前', までに) :- pos(marker), weight(-0.4, 2, 1).

table('在…内', に) :- pos(marker), weight(-0.4, 2, 1).

table('在…前', に) :- pos(marker), weight(-0.8, 2, 3).
table('在…前', までに) :- pos(marker), weight(-0.8, 2, 3).

table('在…里', で) :- pos(marker), weight(-0.8, 17, 23).
table('在…里', に) :- pos(marker), weight(-1.0, 14, 26).

table('往…上', に) :- pos(marker), weight(0.0, 2, 0).

table('往…里', に) :- pos(marker), weight(0.0, 2, 0).

table(agent, が) :- pos(marker), weight(0.5, 2352, 659).
table(agent, が) :- pos(marker), esem(agent, filler:他), weight(0.6, 970, 107).
table(agent, が) :- pos(marker), esem(agent, filler:那), weight(0.7, 158, 15).
table(agent, が) :- pos(marker), esem(agent, filler:'X'), weight(2.0, 122, 8).
table(agent, が) :- pos(marker), esem(agent, head_translation:する), weight(1.0, 72, 7).
table(agent, は) :- pos(marker), weight(-1.5, 467, 2544).
table(agent, は) :- pos(marker), esem(agent, filler:我), weight(1.6, 95, 121).
table(agent, は) :- pos(marker), esem(agent, head_polarity:negative), weight(1.3, 64, 117).
table(agent, は) :- pos(marker), esem(agent, filler:我们), weight(2.6, 34, 14).
table(agent, は) :- pos(marker), esem(agent, filler:本公司), weight(2.8, 31, 11).
table(agent, は) :- pos(marker), esem(agent, head_pos:noun), weight(2.1, 25, 15).
table(agent, は) :- pos(marker), esem(agent, entity:person), weight(2.2, 19, 7).
table(agent, は) :- pos(marker), esem(agent, head_mood:question), weight(1.4, 18, 14).
table(agent, は) :- pos(marker), esem(agent, head_translation:使う), weight(1.7, 15, 12).
table(agent, は) :- pos(marker), esem(agent, filler:她), weight(1.4, 15, 18).
table(agent, は) :- pos(marker), esem(agent, head_translation:感じる), weight(1.9, 14, 4).
table(agent, は) :- pos(marker), esem(agent, filler:built_place), seen([店, 学校, 市]), weight(1.5, 14, 23).
table(agent, は) :- pos(marker), esem(agent, filler:他们), weight(1.3, 13, 20).
table(agent, は) :- pos(marker), esem(agent, head_translation:持つ), weight(1.3, 13, 31).
table(agent, は) :- pos(marker), esem(agent, head_translation:聞く), weight(1.7, 9, 9).
table(agent, は) :- pos(marker), esem(agent, head_translation:知る), weight(2.1, 7, 2).
table(agent, は) :- pos(marker), esem(agent, head_translation:得る), weight(1.7, 6, 9).

table(cm, cm) :- pos(name), kind(noun), weight(0.0, 3, 0).

table(compound, '') :- pos(marker), weight(-0.4, 528, 231).
table(compound, '') :- pos(marker), esem(compound, filler:山田), weight(1.9, 44, 1).
table(compound, の) :- pos(marker), weight(-1.3, 211, 548).
table(compound, の) :- pos(marker), esem(compound, head_translation:人), weight(2.2, 12, 0).
table(compound, の) :- pos(marker), esem(compound, filler:多数), weight(1.8, 9, 0).

table(content, を) :- pos(marker), weight(-1.0, 37, 75).
table(content, を) :- pos(marker), esem(content, head_translation:感じる), weight(1.7, 8, 1).
table(content, と) :- pos(marker), weight(-1.6, 26, 86).
table(content, と) :- pos(marker), esem(content, head_translation:思う), weight(2.3, 13, 4).

table(m, '6m') :- pos(name), esem(m, quantity:'6'), kind(noun), covers([quantity:'6']), weight(1.9, 2, 0).

table(manner, '') :- pos(marker), weight(-0.3, 116, 60).
table(manner, '') :- pos(marker), esem(manner, filler:积极), weight(1.6, 15, 0).

table(object, を) :- pos(marker), weight(0.2, 1854, 739).
table(object, を) :- pos(marker), esem(object, filler:'quality.n.01'), seen([能力, 价格, 力量]), weight(1.3, 56, 7).
table(object, を) :- pos(marker), esem(object, head:看), weight(1.2, 53, 3).
table(object, を) :- pos(marker), esem(object, head_translation:持つ), weight(2.5, 48, 1).
table(object, を) :- pos(marker), esem(object, head:使用), weight(1.3, 43, 2).
table(object, を) :- pos(marker), esem(object, filler:traded_product), seen([商品, 产品, 衣服]), weight(0.8, 43, 4).
table(object, を) :- pos(marker), esem(object, head:进行), weight(1.2, 39, 3).
table(object, を) :- pos(marker), esem(object, head_mood:imperative), weight(1.4, 27, 1).
table(object, を) :- pos(marker), esem(object, head_translation:作る), weight(1.5, 25, 0).
table(object, を) :- pos(marker), esem(object, head:介绍), weight(1.5, 23, 0).
table(object, を) :- pos(marker), esem(object, head_translation:探す), weight(1.4, 15, 0).

table(purpose, に) :- pos(marker), weight(-0.3, 13, 6).
table(purpose, を) :- pos(marker), weight(-1.3, 5, 14).

table(recipient, に) :- pos(marker), weight(-0.1, 84, 20).

table(serial, を) :- pos(marker), weight(-1.0, 28, 47).
table(serial, に) :- pos(marker), weight(-1.5, 17, 58).
table(serial, で) :- pos(marker), weight(-1.8, 12, 63).

table(time, '') :- pos(marker), weight(-0.7, 94, 113).
table(time, に) :- pos(marker), weight(-1.4, 57, 150).
table(time, に) :- pos(marker), esem(time, entity:clock), weight(2.0, 10, 2).
table(time, に) :- pos(marker), esem(time, filler:很久), weight(1.7, 6, 1).

table(topic, '') :- pos(marker), weight(-0.7, 5, 6).
table(topic, に) :- pos(marker), weight(-1.2, 3, 8).

table(一个劲, どんどん) :- pos(adverb), kind(adverb), weight(0.0, 1, 0).

table(一会儿, しばらく) :- pos(noun), kind(adverb), weight(0.0, 5, 0).

table(一切, すべて) :- pos(pronoun), kind(noun), weight(0.3, 6, 2).

table(一如既往, 相変わらず) :- pos(adjective), kind(adverb), weight(-0.7, 1, 1).

table(一定, 必ず) :- pos(adverb), kind(adverb), weight(-0.4, 21, 11).
table(一定, きっと) :- pos(adverb), kind(adverb), weight(-1.8, 5, 27).
table(一定, 一定) :- pos(noun), kind(noun), weight(-0.1, 11, 1).

table(一概, 軒並み) :- pos(adverb), kind(noun), weight(0.0, 1, 0).

table(一段时间, しばらく) :- pos(noun), kind(adverb), weight(0.0, 7, 0).

table(一点一点, 少しずつ) :- pos(adverb), kind(adverb), weight(0.0, 4, 0).

table(一瞬, 一瞬) :- pos(noun), kind(noun), weight(0.0, 3, 0).

table(一瞬间, 一瞬) :- pos(noun), kind(noun), weight(-0.2, 4, 1).

table(一级, '1級') :- pos(noun), kind(noun), weight(0.0, 2, 0).

table(一览, 一覧) :- pos(noun), kind(noun), weight(0.0, 3, 0).

table(一起, 一緒に) :- pos(adverb), kind(adverb), weight(0.0, 42, 6).

table(一部分, 一部) :- pos(noun), kind(noun), weight(-0.2, 4, 1).

table(一齐, 一斉に) :- pos(adverb), kind(adverb), weight(0.0, 1, 0).

table(万一, 万一) :- pos(conjunction), kind(noun), weight(0.0, 1, 0).

table(上下, 上下) :- pos(noun), kind(noun), weight(-0.9, 2, 3).

table(上升, 上がる) :- pos(verb), kind(godan), weight(-0.5, 1, 1).
table(上升, 上昇する) :- pos(verb), kind(suru), weight(-0.5, 1, 1).

table(上司, 上司) :- pos(noun), kind(noun), weight(0.0, 4, 0).

table(上旬, 上旬) :- pos(noun), kind(noun), weight(0.0, 2, 0).

table(上级, 上級) :- pos(adjective), kind(noun), weight(0.0, 1, 0).

table(上载, アップする) :- pos(verb), kind(suru), cases([object:を, '~到…上':に, '…上':に]), weight(-0.4, 4, 2).

table(下决心, 定める) :- pos(verb), kind(ichidan), weight(-1.4, 1, 3).

table(下列, 下記) :- pos(noun), kind(noun), weight(-0.3, 4, 2).
table(下列, 次) :- pos(noun), kind(noun), weight(-1.0, 2, 4).

table(下调, 引き下げる) :- pos(verb), kind(ichidan), cases([object:を, recipient:に, 从:から]), weight(0.0, 1, 0).

table(下载, ダウンロードする) :- pos(verb), kind(suru), cases([object:を, 从:から]), weight(0.0, 6, 0).

table(不太, あまり) :- pos(adverb), kind(adverb), weight(-0.1, 13, 2).

table(不安, 不安) :- pos(adjective), kind(noun), weight(0.0, 6, 0).

table(不断, どんどん) :- pos(adverb), kind(adverb), weight(0.0, 6, 0).

table(不朽, 不朽) :- pos(adjective), kind(noun), weight(0.0, 1, 0).

table(不由得, 思わず) :- pos(adverb), kind(adverb), weight(0.0, 14, 0).

table(不由自主, 思わず) :- pos(adjective), kind(adverb), weight(0.0, 1, 0).

table(不知不觉, ついつい) :- pos(adjective), kind(adverb), weight(-0.4, 2, 1).

table(不禁, 思わず) :- pos(adverb), kind(adverb), weight(0.0, 13, 0).

table(不适, 違和感) :- pos(adjective), kind(noun), weight(0.0, 2, 0).

table(不错, いい) :- pos(adjective), kind(i_adjective), weight(-0.3, 4, 2).

table(与, と) :- pos(marker), weight(-0.3, 8, 3).
table(与, に) :- pos(marker), weight(-1.2, 3, 8).

table(专业, 専門) :- pos(noun), kind(noun), weight(-0.1, 8, 2).

table(专家, 専門家) :- pos(noun), kind(noun), weight(0.0, 4, 0).

table(专用, 専用) :- pos(noun), kind(noun), weight(-0.1, 10, 1).

table(专辑, アルバム) :- pos(noun), kind(noun), weight(0.0, 2, 0).

table(世界, 世界) :- pos(noun), kind(noun), weight(0.0, 28, 1).

table(世界杯, 'W杯') :- pos(name), kind(name), weight(0.0, 2, 0).

table(业务, 業務) :- pos(noun), kind(noun), weight(0.3, 16, 1).

table(东京, 東京) :- pos(name), kind(name), weight(-0.1, 18, 1).

table(东西, 物) :- pos(noun), kind(noun), weight(-0.1, 15, 6).
table(东西, 何か) :- pos(noun), kind(noun), weight(-2.0, 5, 16).

table(两手, 両手) :- pos(noun), kind(noun), weight(0.0, 2, 0).

table(严, 堅い) :- pos(adjective), kind(i_adjective), weight(0.0, 1, 0).

table(个人, 個人) :- pos(adjective), kind(noun), weight(0.0, 21, 1).

table(个别, 個別) :- pos(noun), kind(na_adjective), weight(0.0, 3, 0).

table(中国, 中国) :- pos(name), kind(name), weight(-0.2, 6, 2).

table(中央, 中央) :- pos(noun), kind(noun), weight(0.0, 2, 0).

table(中心, センター) :- pos(noun), kind(noun), weight(-0.4, 6, 4).
table(中心, 中心) :- pos(noun), kind(noun), weight(-1.1, 3, 7).

table(中立, 中立) :- pos(adjective), kind(noun), weight(0.0, 1, 0).

table(中途, 中途) :- pos(adjective), kind(noun), weight(-0.5, 1, 1).
table(中途, 途中) :- pos(adjective), kind(noun), weight(-0.5, 1, 1).

table(临床, 臨床) :- pos(noun), kind(noun), weight(-0.4, 2, 1).

table(为, に) :- pos(marker), weight(-0.3, 28, 17).
table(为, を) :- pos(marker), weight(-1.1, 12, 33).

table(为什么, 何で) :- pos(adverb), kind(adverb), weight(-0.7, 3, 4).
table(为什么, なぜ) :- pos(adverb), kind(adverb), weight(-0.7, 3, 4).

table(为何, なんとなく) :- pos(adverb), kind(adverb), weight(-0.1, 3, 1).
table(为何, なぜ) :- pos(adverb), kind(adverb), weight(-1.2, 1, 3).

table(主, ホスト) :- pos(adjective), kind(noun), weight(-0.5, 1, 1).
table(主, 主) :- pos(adjective), kind(noun), weight(-0.5, 1, 1).

table(主要, 主に) :- pos(adverb), kind(adverb), weight(0.1, 10, 1).

table(主页, ホームページ) :- pos(noun), kind(noun), weight(0.0, 2, 0).

table(举, 挙げる) :- pos(verb), kind(ichidan), cases([object:を]), weight(0.0, 5, 0).

table(久违, 久しぶり) :- pos(adjective), kind(noun), weight(0.0, 7, 0).

table(义务, 義務) :- pos(noun), kind(noun), weight(0.0, 4, 1).

table(之上, 上) :- pos(noun), kind(noun), weight(0.0, 2, 0).

table(之后, その後) :- pos(noun), kind(noun), weight(-0.3, 6, 3).

table(乐队, バンド) :- pos(noun), kind(noun), weight(-0.1, 5, 2).

table(也, '') :- pos(adverb), weight(-0.2, 25, 7).

table(书, 本) :- pos(noun), kind(noun), weight(-0.1, 28, 3).

table(书虫, 本の虫) :- pos(adjective), kind(noun), weight(0.0, 1, 0).

table(买, 買う) :- pos(verb), kind(godan), cases([object:を]), weight(-0.2, 21, 7).

table(买卖, 売買) :- pos(noun), kind(noun), weight(0.0, 2, 0).

table(争取, 目指す) :- pos(verb), kind(godan), cases([object:を]), weight(-0.1, 4, 2).

table(争夺, 争う) :- pos(verb), kind(godan), weight(-0.5, 1, 1).
table(争夺, 競う) :- pos(verb), kind(godan), cases([object:を, '在…中':で]), weight(-0.5, 1, 1).

table(事业, 事業) :- pos(noun), kind(noun), weight(0.0, 8, 0).

table(事件, 事件) :- pos(noun), kind(noun), weight(0.0, 4, 0).

table(事前, 事前) :- pos(noun), kind(noun), weight(0.1, 9, 1).

table(事务, 事務) :- pos(noun), kind(noun), weight(0.0, 5, 0).

table(事务所, 事務所) :- pos(noun), kind(noun), weight(-0.1, 9, 1).

table(事实, 事実) :- pos(noun), kind(noun), weight(-0.2, 4, 1).

table(事故, 事故) :- pos(noun), kind(noun), weight(-0.1, 9, 1).

table(事项, 事項) :- pos(noun), kind(noun), weight(-0.3, 5, 3).
table(事项, 事項) :- pos(adjective), kind(noun), weight(0.0, 1, 0).

table(互换, 交わす) :- pos(verb), kind(godan), cases([object:を]), weight(0.0, 1, 0).

table(交流, 交流) :- pos(noun), kind(noun), weight(-0.5, 10, 6).
table(交流, コミュニケーション) :- pos(noun), kind(noun), weight(-1.0, 6, 10).

table(产业, 産業) :- pos(noun), kind(noun), weight(0.0, 4, 0).

table(京都, 京都) :- pos(name), kind(name), weight(0.7, 26, 2).

table(人, 人) :- pos(noun), kind(noun), weight(-0.1, 174, 41).

table(人为, 人) :- pos(noun), kind(noun), weight(-0.4, 4, 2).

table(人事, 人事) :- pos(noun), kind(noun), weight(0.0, 2, 0).

table(人人, 一人ひとり) :- pos(noun), kind(noun), weight(0.0, 4, 1).

table(人口, 人口) :- pos(noun), kind(noun), weight(0.0, 5, 0).

table(人员, 関係者) :- pos(noun), kind(noun), weight(-0.6, 6, 5).
table(人员, 関係者) :- pos(noun), esem(人员, compound:有关), kind(noun), covers([compound:有关]), weight(3.5, 2, 0).
table(人员, スタッフ) :- pos(noun), kind(noun), weight(-1.3, 2, 9).

table(人命, 命) :- pos(noun), kind(noun), weight(0.0, 2, 0).

table(人数, 人数) :- pos(noun), kind(noun), weight(-0.8, 3, 4).

table(人生, 人生) :- pos(noun), kind(noun), weight(0.1, 7, 1).

table(什么, 何) :- pos(pronoun), kind(noun), weight(-0.3, 18, 8).
table(什么, 何か) :- pos(pronoun), kind(noun), weight(-1.6, 5, 21).

table(今后, 今後) :- pos(noun), kind(noun), weight(0.0, 24, 4).

table(今天, 今日) :- pos(noun), kind(noun), weight(-0.1, 27, 4).

table(今年, 今年) :- pos(noun), kind(noun), weight(0.0, 14, 0).

table(介绍, 紹介する) :- pos(verb), kind(suru), cases([object:を]), weight(-0.1, 27, 3).

table(从, から) :- pos(marker), weight(-0.3, 29, 13).
table(从, を) :- pos(marker), weight(-1.8, 7, 35).

table(他, 彼) :- pos(pronoun), kind(noun), weight(0.1, 1404, 13).

table(他们, 彼ら) :- pos(pronoun), kind(noun), weight(-0.2, 43, 9).

table(代理, 代理する) :- pos(verb), kind(suru), cases([object:を]), weight(-0.7, 1, 1).

table(以, で) :- pos(marker), weight(-0.1, 14, 2).

table(以下, 以下) :- pos(noun), kind(noun), weight(0.0, 23, 2).

table(以及, と) :- pos(marker), weight(-0.4, 3, 2).
table(以及, や) :- pos(marker), weight(-0.8, 2, 3).
table(以及, そして) :- pos(conjunction), kind(adverb), weight(0.0, 1, 0).

table(价值, 価値) :- pos(noun), kind(noun), weight(0.0, 4, 0).

table(价格, 価格) :- pos(noun), kind(noun), weight(-0.4, 20, 12).

table(企业, 企業) :- pos(noun), kind(noun), weight(-0.1, 28, 7).

table(企划, 企画する) :- pos(verb), kind(suru), cases([object:を]), weight(0.0, 1, 0).

table(会员, 会員) :- pos(noun), kind(noun), weight(0.0, 7, 0).

table(会场, 会場) :- pos(noun), kind(noun), weight(0.0, 19, 0).

table(会议, 会議) :- pos(noun), kind(noun), weight(-0.2, 6, 1).

table(会长, 会長) :- pos(noun), kind(noun), weight(-0.1, 14, 2).

table(会馆, 会館) :- pos(noun), kind(noun), weight(0.0, 2, 0).

table(传感器, センサ) :- pos(noun), kind(noun), weight(0.0, 2, 0).

table(传授, 伝授する) :- pos(verb), kind(suru), cases([object:を]), weight(0.0, 1, 0).

table(传来, 聞こえる) :- pos(verb), kind(ichidan), cases([从:から]), weight(-0.7, 1, 1).

table(传递, 伝える) :- pos(verb), kind(ichidan), cases([object:を, 向:に]), weight(-1.1, 1, 2).

table(伴有, 伴う) :- pos(verb), kind(godan), weight(-0.6, 2, 2).
table(伴有, 演出する) :- pos(verb), kind(suru), weight(-0.6, 2, 2).

table(伸出, 差し伸べる) :- pos(verb), kind(ichidan), cases([object:を, 向:に]), weight(0.0, 1, 0).

table(位于, 位置する) :- pos(verb), kind(suru), cases([object:に]), weight(-0.1, 7, 1).

table(位置, 位置) :- pos(noun), kind(noun), weight(-0.2, 4, 2).

table(低于, 下回る) :- pos(verb), kind(godan), cases([object:を]), weight(0.0, 2, 0).

table(住宅, 住宅) :- pos(noun), kind(noun), weight(-0.3, 5, 3).

table(佐藤, 佐藤) :- pos(name), kind(name), weight(0.0, 5, 0).

table(体内, 体内) :- pos(noun), kind(noun), weight(0.0, 4, 0).

table(体制, 体制) :- pos(noun), kind(noun), weight(0.0, 8, 0).

table(体操, 体操) :- pos(noun), kind(noun), weight(0.0, 2, 0).

table(体系, システム) :- pos(noun), kind(noun), weight(0.0, 5, 0).

table(体重, 体重) :- pos(noun), kind(noun), weight(0.0, 4, 0).

table(何时, いつ) :- pos(conjunction), kind(noun), weight(0.0, 1, 0).

table(作, する) :- pos(verb), kind(suru), cases([object:を, recipient:に, 向:に]), weight(-1.7, 4, 7).
table(作, 終える) :- pos(verb), kind(ichidan), cases([object:を]), weight(-1.3, 2, 9).

table(作业, 作業) :- pos(noun), kind(noun), weight(0.0, 5, 0).

table(作品, 作品) :- pos(noun), kind(noun), weight(0.0, 24, 1).

table(作用, 果たす) :- pos(verb), kind(godan), weight(0.0, 2, 0).

table(使用者, 使用者) :- pos(noun), kind(noun), weight(0.0, 2, 0).

table(例, 例) :- pos(noun), kind(noun), weight(0.0, 2, 0).

table(例子, 例) :- pos(noun), kind(noun), weight(0.1, 10, 1).

table(供给, 供給する) :- pos(verb), kind(suru), weight(0.0, 1, 0).

table(侵入, 侵入する) :- pos(verb), kind(suru), cases([object:に]), weight(0.0, 1, 0).

table(侵害, 侵害する) :- pos(verb), kind(suru), cases([object:を]), weight(0.0, 1, 0).

table(侵袭, 襲う) :- pos(verb), kind(godan), cases([object:を]), weight(0.0, 1, 0).

table(便利, 便利) :- pos(adjective), kind(noun), weight(0.0, 1, 0).

table(保护, 守る) :- pos(verb), kind(godan), cases([object:を]), weight(-0.3, 9, 5).

table(保留, 保留する) :- pos(verb), kind(suru), weight(0.0, 1, 0).

table(信息, 情報) :- pos(noun), kind(noun), weight(-0.6, 94, 23).

table(信赖, 信頼) :- pos(noun), kind(noun), weight(0.0, 3, 0).

table(俯瞰, 見下ろす) :- pos(verb), kind(godan), cases([object:を]), weight(0.0, 1, 0).

table(值, 値) :- pos(noun), kind(noun), weight(0.0, 2, 0).

table(倾向, 傾向) :- pos(noun), kind(noun), weight(0.0, 4, 0).

table(停下, 止まる) :- pos(verb), kind(godan), weight(0.0, 1, 0).

table(停住, 止める) :- pos(verb), kind(ichidan), cases([object:を, 在:の前で]), weight(0.0, 2, 0).

table(健康, 健康) :- pos(noun), kind(noun), weight(-0.1, 9, 2).

table(健康保险, 健康保険) :- pos(noun), kind(noun), weight(-0.4, 2, 1).

table(偷窥, 覗く) :- pos(verb), kind(godan), cases([object:の中を]), weight(0.0, 1, 0).

table(儿子, 息子) :- pos(noun), kind(noun), weight(-0.2, 5, 1).

table(儿童, 子ども) :- pos(noun), kind(noun), weight(0.0, 6, 1).

table(充实, 充実) :- pos(adjective), kind(noun), weight(-0.2, 2, 1).
table(充实, 充実する) :- pos(adjective), kind(suru), weight(-0.9, 1, 2).
table(充实, 充実) :- pos(noun), kind(noun), weight(0.0, 2, 0).

table(先, まず) :- pos(adverb), kind(adverb), weight(-0.3, 13, 7).
table(先, 先に) :- pos(adverb), kind(adverb), weight(-1.8, 3, 17).
table(先, とりあえず) :- pos(adverb), kind(adverb), weight(-1.8, 3, 17).

table(光, 光) :- pos(noun), kind(noun), weight(0.0, 5, 0).

table(光线, 光) :- pos(noun), kind(noun), weight(-0.3, 3, 2).

table(免费, 無料) :- pos(adjective), kind(noun), weight(0.3, 16, 1).

table(兜, ポケット) :- pos(noun), kind(noun), weight(0.0, 2, 0).

table(全体人员, 全員) :- pos(noun), kind(noun), weight(-0.3, 3, 1).

table(全国, 全国) :- pos(noun), kind(noun), weight(-0.1, 28, 3).

table(全身, 全身) :- pos(noun), kind(noun), weight(-0.2, 6, 1).

table(全部, すべて) :- pos(determiner), kind(noun), weight(-0.1, 5, 2).

table(公共, 公共) :- pos(adjective), kind(noun), weight(-0.1, 3, 1).
table(公共, 公衆) :- pos(adjective), kind(noun), weight(-1.2, 1, 3).

table(公司, 会社) :- pos(noun), kind(noun), weight(0.1, 47, 17).

table(公告, 掲示) :- pos(noun), kind(noun), weight(0.0, 3, 0).

table(公园, 公園) :- pos(noun), kind(noun), weight(0.0, 11, 0).

table(公寓, マンション) :- pos(noun), kind(noun), weight(0.0, 4, 0).

table(公开, 公開する) :- pos(verb), kind(suru), cases([object:を, 在:で]), weight(-0.2, 4, 2).

table(共, 共に) :- pos(adverb), kind(adverb), weight(0.0, 1, 0).

table(关系, 関係) :- pos(noun), kind(noun), weight(0.0, 6, 3).

table(关联, 関連) :- pos(noun), kind(noun), weight(-0.2, 4, 2).

table(兴趣, 興味) :- pos(noun), kind(noun), weight(0.0, 6, 0).

table(其, その) :- pos(determiner), kind(adnominal), weight(0.0, 6, 0).

table(其中, 中) :- pos(noun), kind(noun), weight(-0.2, 7, 3).

table(其他, 他) :- pos(determiner), kind(noun), weight(-0.3, 7, 2).

table(具备, 有する) :- pos(verb), kind(suru), cases([object:を]), weight(-1.1, 1, 2).

table(具有, 持つ) :- pos(verb), kind(godan), cases([object:を]), sets([aspect:progressive]), weight(-0.6, 11, 6).
table(具有, 持つ) :- pos(verb), esem(具有, agent:pron), seen([那, 他]), weight(1.9, 5, 0).

table(养育, 育む) :- pos(verb), kind(godan), cases([object:を]), weight(0.0, 1, 0).

table(兼备, 兼ね備える) :- pos(verb), kind(ichidan), cases([object:を]), weight(0.0, 1, 0).

table(内容, 内容) :- pos(noun), kind(noun), weight(-0.2, 33, 9).

table(内心, 心) :- pos(noun), kind(noun), weight(0.0, 4, 0).

table(再次, 再び) :- pos(adverb), kind(adverb), weight(-0.2, 24, 7).

table(写, 書く) :- pos(verb), kind(godan), cases([object:を, '~到…里':に]), weight(-0.2, 28, 5).

table(农药, 農薬) :- pos(noun), kind(noun), weight(0.0, 2, 0).

table(冬天, 冬) :- pos(noun), kind(noun), weight(0.0, 10, 0).

table(决心, 決める) :- pos(verb), kind(ichidan), sets([aspect:progressive]), weight(-0.5, 1, 1).
table(决心, 決意する) :- pos(verb), kind(suru), cases([object:を]), weight(-0.5, 1, 1).

table(准备, 用意する) :- pos(verb), kind(suru), cases([object:を]), weight(-0.1, 9, 1).
table(准备, 用意する) :- pos(verb), esem(准备, object:_), weight(0.9, 9, 0).
table(准备, 準備) :- pos(noun), kind(noun), weight(0.0, 5, 0).

table(凉凉, 涼しい) :- pos(adjective), kind(i_adjective), weight(0.0, 1, 0).

table(减, 減る) :- pos(verb), kind(godan), weight(0.0, 1, 0).

table(几, 数) :- pos(number), kind(noun), weight(0.0, 1, 0).

table(几乎, ほとんど) :- pos(adverb), kind(noun), weight(-0.4, 11, 5).
table(几乎, ほぼ) :- pos(adverb), kind(adverb), weight(-1.1, 5, 11).

table(出勤, 出勤) :- pos(noun), kind(noun), weight(0.0, 2, 0).

table(出售, 発売する) :- pos(verb), kind(suru), cases([object:が, 在:で]), weight(-0.4, 2, 1).

table(出生, 生まれる) :- pos(verb), kind(ichidan), cases([在:で, '~于':に]), weight(-0.2, 4, 1).

table(函, 通販) :- pos(noun), kind(noun), weight(0.0, 4, 0).

table(函数, 関数) :- pos(noun), kind(noun), weight(0.0, 2, 0).

table(分布, 分布する) :- pos(verb), kind(suru), cases([object:に]), sets([aspect:progressive]), weight(0.0, 1, 0).

table(分成, 分かれる) :- pos(verb), kind(ichidan), cases([object:が]), weight(-0.5, 1, 1).
table(分成, 分ける) :- pos(verb), kind(ichidan), cases([object:を, recipient:に]), weight(-0.5, 1, 1).

table(分解, 分解する) :- pos(verb), kind(suru), cases([object:を]), weight(0.0, 1, 0).

table(分量, 分量) :- pos(adjective), kind(noun), weight(0.0, 1, 0).

table(切成, 切る) :- pos(verb), kind(godan), cases([object:を, recipient:に]), weight(-0.3, 3, 1).

table(刊载, 掲載する) :- pos(verb), kind(suru), cases([object:を, agent:に, '…上':に]), weight(-0.5, 3, 2).

table(划分, 分ける) :- pos(verb), kind(ichidan), weight(0.0, 1, 0).

table(创造, 作る) :- pos(verb), kind(godan), cases([object:を]), weight(-0.1, 4, 2).

table(初中, 中学校) :- pos(adjective), kind(noun), weight(0.0, 1, 0).

table(初期, 初期) :- pos(noun), kind(noun), weight(0.0, 2, 0).
table(初期, 初期) :- pos(adjective), kind(noun), weight(0.0, 1, 0).

table(初次, 初めて) :- pos(adverb), kind(adverb), weight(0.0, 4, 0).

table(判处, 処する) :- pos(verb), kind(suru), weight(0.0, 1, 0).

table(判断, 判断) :- pos(noun), kind(noun), weight(0.0, 4, 0).

table(判明, 判明する) :- pos(verb), kind(suru), weight(0.0, 1, 0).

table(利于, やさしい) :- pos(verb), kind(i_adjective), cases([object:に]), weight(0.0, 2, 0).

table(利息, 金利) :- pos(noun), kind(noun), weight(0.0, 4, 0).

table(别人, 人) :- pos(noun), kind(noun), weight(0.3, 15, 2).

table(到来, 来る) :- pos(verb), kind(kuru), weight(-0.7, 1, 1).

table(到齐, 揃う) :- pos(verb), kind(godan), weight(0.0, 1, 0).

table(制定, 制定する) :- pos(verb), kind(suru), cases([object:を]), weight(-2.5, 2, 4).
table(制定, 策定する) :- pos(verb), esem(制定, agent:策划), kind(suru), cases([object:を]), covers([agent:策划]), weight(2.4, 2, 0).

table(制度, 制度) :- pos(noun), kind(noun), weight(0.3, 13, 2).

table(刺激, 刺激) :- pos(noun), kind(noun), weight(0.0, 2, 0).

table(刺绣, 刺繍) :- pos(noun), kind(noun), weight(0.0, 2, 0).

table(刻, 刻む) :- pos(verb), kind(godan), weight(0.0, 1, 0).

table(削减, 削減する) :- pos(verb), kind(suru), weight(0.0, 1, 0).

table(前, フロント) :- pos(noun), kind(noun), weight(-0.2, 2, 1).

table(前后, 前後) :- pos(noun), kind(noun), weight(-0.3, 5, 3).
table(前后, ごろ) :- pos(noun), kind(noun), weight(-1.2, 2, 6).

table(前辈, 先輩) :- pos(noun), kind(noun), weight(0.0, 4, 0).

table(前进, 進む) :- pos(verb), kind(godan), cases([朝着:を, 沿着:を]), weight(0.0, 4, 0).

table(副, 副) :- pos(adjective), kind(noun), weight(-0.7, 1, 1).

table(力, 力) :- pos(noun), kind(noun), weight(-0.7, 2, 2).

table(力量, 力) :- pos(noun), kind(noun), weight(-0.2, 9, 3).

table(功夫, 工夫) :- pos(noun), kind(noun), weight(-0.2, 2, 1).

table(功能, 機能) :- pos(noun), kind(noun), weight(0.0, 20, 1).

table(加深, 深める) :- pos(verb), kind(ichidan), cases([object:を, '在…中':で]), weight(0.0, 2, 0).

table(加盟, 加盟する) :- pos(verb), kind(suru), cases([object:に]), sets([aspect:progressive]), weight(0.0, 1, 0).

table(动向, 動き) :- pos(noun), kind(noun), weight(-0.2, 2, 1).

table(动物, 動物) :- pos(noun), kind(noun), weight(0.0, 4, 0).

table(劲, 気合) :- pos(noun), kind(noun), weight(-0.6, 3, 1).
table(劲, 気合) :- pos(noun), esem(劲, compound:鼓), kind(noun), covers([compound:鼓]), weight(3.3, 2, 0).

table(勤快, こまめ) :- pos(adjective), kind(na_adjective), weight(0.0, 1, 0).

table(勾引, そそる) :- pos(verb), kind(godan), cases([object:を]), weight(0.0, 1, 0).

table(包括, 含む) :- pos(verb), kind(godan), sets([voice:passive]), weight(0.0, 4, 0).

table(化, 化) :- pos(noun), kind(noun), weight(-0.9, 2, 3).

table(北侧, 北側) :- pos(noun), kind(noun), weight(0.0, 2, 0).

table(北朝鲜, 北朝鮮) :- pos(name), kind(name), weight(0.0, 3, 0).

table(医生, 医師) :- pos(noun), kind(noun), weight(-0.2, 5, 1).

table(医疗, 医療) :- pos(noun), kind(noun), weight(0.0, 7, 0).

table(医疗保险, 医療保険) :- pos(noun), kind(noun), weight(-0.4, 2, 1).

table(医院, 病院) :- pos(noun), kind(noun), weight(-0.8, 13, 3).

table(半岛, 半島) :- pos(noun), kind(noun), weight(0.0, 2, 0).

table(协会, 協会) :- pos(noun), kind(noun), weight(-0.1, 11, 1).

table(协作, 連携) :- pos(noun), kind(noun), weight(0.0, 3, 0).

table(协议, 協議) :- pos(noun), kind(noun), weight(0.0, 3, 0).

table(协调, コーディネートする) :- pos(verb), kind(suru), weight(0.0, 1, 0).

table(卖, 売る) :- pos(verb), kind(godan), cases([object:を, '在…里':で]), weight(-1.7, 4, 1).

table(博客, ブログ) :- pos(noun), kind(noun), weight(0.0, 10, 0).

table(卡, カード) :- pos(noun), kind(noun), weight(0.0, 6, 0).

table(卫生, 衛生) :- pos(adjective), kind(noun), weight(-0.5, 1, 1).
table(卫生, 衛生管理) :- pos(adjective), kind(noun), weight(-0.5, 1, 1).

table(印证, 証する) :- pos(verb), kind(suru), cases([object:を]), weight(0.0, 1, 0).

table(印象, 印象) :- pos(noun), kind(noun), weight(-0.4, 11, 6).
table(印象, イメージ) :- pos(noun), kind(noun), weight(-1.4, 4, 13).

table(危险, 危険) :- pos(noun), kind(noun), weight(-0.1, 8, 1).

table(即将, いよいよ) :- pos(adverb), kind(adverb), weight(0.0, 7, 0).

table(厂商, メーカー) :- pos(noun), kind(noun), weight(0.0, 3, 0).

table(厂家, メーカー) :- pos(noun), kind(noun), weight(0.0, 2, 0).

table(厅, ハウス) :- pos(noun), kind(noun), weight(-0.4, 2, 2).

table(历史, 歴史) :- pos(noun), kind(noun), weight(0.0, 12, 0).

table(历经, 経る) :- pos(verb), kind(ichidan), cases([object:を]), weight(0.0, 2, 0).

table(厕所, トイレ) :- pos(noun), kind(noun), weight(-0.3, 5, 2).

table(厚生劳动省, 厚生労働省) :- pos(name), kind(noun), weight(0.0, 2, 0).

table(原则上, 原則として) :- pos(adverb), kind(adverb), weight(0.0, 5, 0).

table(原因, 原因) :- pos(noun), kind(noun), weight(0.1, 8, 2).

table(原料, 原料) :- pos(noun), kind(noun), weight(0.0, 2, 0).

table(原样, もと) :- pos(noun), kind(noun), weight(0.0, 2, 0).

table(去, 行く) :- pos(verb), kind(godan), cases([object:に, 和:と一緒に]), weight(-0.7, 35, 22).
table(去, 行く) :- pos(verb), esem(去, object:place), seen([东京, 医院, 学校]), weight(1.1, 21, 7).
table(去, 行く) :- pos(verb), esem(去, manner:_), weight(0.4, 21, 9).
table(去, 行く) :- pos(verb), esem(去, manner:一起), weight(1.0, 7, 0).
table(去, 行く) :- pos(verb), esem(去, object:'location.n.01'), seen([海外, 'OK', 公园]), weight(0.8, 7, 1).

table(去逝, 亡くなる) :- pos(verb), kind(godan), weight(0.0, 2, 0).

table(县, 県) :- pos(noun), kind(noun), weight(0.0, 8, 0).

table(参加, 参加する) :- pos(verb), kind(suru), cases([object:に]), weight(-0.5, 11, 5).
table(参加, 参加する) :- pos(verb), esem(参加, lacks:object), weight(1.1, 5, 0).

table(参加者, 参加者) :- pos(noun), kind(noun), weight(-0.2, 5, 1).

table(参阅, 参照する) :- pos(verb), kind(suru), cases([object:を]), sets([aspect:progressive]), weight(0.0, 4, 0).

table(及, や) :- pos(marker), weight(-0.4, 8, 6).
table(及, と) :- pos(marker), weight(-1.4, 3, 11).
table(及, 手) :- pos(conjunction), kind(noun), weight(0.0, 2, 0).

table(及其, その) :- pos(conjunction), kind(adnominal), weight(0.0, 3, 0).

table(反倒, むしろ) :- pos(adverb), kind(adverb), weight(0.0, 4, 0).

table(反省, 反省する) :- pos(verb), kind(suru), weight(0.0, 1, 0).

table(发售, 発売する) :- pos(verb), kind(suru), sets([voice:passive]), weight(0.0, 2, 0).

table(发展, 発展) :- pos(noun), kind(noun), weight(0.0, 4, 0).

table(发行, 発行する) :- pos(verb), kind(suru), weight(0.0, 1, 0).

table(发表, 発表する) :- pos(verb), kind(suru), cases([object:を, '在…上':で]), weight(-0.2, 5, 1).

table(发霉, カビの発生) :- pos(adjective), kind(noun), weight(-0.4, 2, 1).

table(取出, 取り出す) :- pos(verb), kind(godan), cases(['…里':から]), weight(0.0, 1, 0).

table(受理, 承る) :- pos(verb), kind(godan), cases([object:を]), weight(-0.4, 2, 1).

table(变, 変わる) :- pos(verb), kind(godan), cases([object:が]), weight(-0.1, 4, 2).

table(变动, 変わる) :- pos(verb), kind(godan), weight(0.0, 1, 0).

table(变化, 変化) :- pos(noun), kind(noun), weight(0.1, 8, 1).

table(变换, 変換) :- pos(noun), kind(noun), weight(0.0, 3, 0).
table(变换, 変換する) :- pos(verb), kind(suru), cases([object:を, recipient:に]), weight(0.0, 1, 0).

table(变更, 変更) :- pos(noun), kind(noun), weight(0.0, 2, 0).
table(变更, 変更する) :- pos(verb), kind(suru), cases([object:を]), weight(0.0, 2, 0).

table(变量, 変数) :- pos(noun), kind(noun), weight(0.0, 2, 0).

table(叩, 叩く) :- pos(verb), kind(godan), cases([object:を]), weight(0.0, 1, 0).

table(只要, だけで) :- pos(marker), weight(0.0, 5, 0).

table(只限于, 限る) :- pos(verb), kind(godan), cases([object:に]), weight(0.0, 2, 0).

table(只顾, ひたすら) :- pos(adverb), kind(adverb), weight(0.0, 2, 0).

table(召唤, 呼ぶ) :- pos(verb), kind(godan), cases([object:を]), weight(0.0, 1, 0).

table(召开, 開く) :- pos(verb), kind(godan), cases([object:を]), weight(-0.8, 3, 2).
table(召开, 開催する) :- pos(verb), kind(suru), sets([voice:passive]), weight(-0.7, 2, 3).

table(可爱, かわいい) :- pos(adjective), kind(i_adjective), weight(0.0, 5, 0).

table(可能, 可能) :- pos(adjective), kind(na_adjective), weight(-0.1, 8, 1).

table(可能性, 可能性) :- pos(noun), kind(noun), weight(0.1, 7, 1).

table(台阶, 階段) :- pos(noun), kind(noun), weight(0.0, 4, 0).

table(吃食, 食べる) :- pos(verb), kind(ichidan), weight(0.0, 1, 0).

table(各个, それぞれ) :- pos(noun), kind(noun), weight(-0.3, 4, 2).
table(各个, 各) :- pos(noun), kind(noun), weight(-1.0, 2, 4).

table(各位, 皆) :- pos(noun), kind(noun), weight(-0.1, 15, 5).

table(各国, 各国) :- pos(noun), kind(noun), weight(-0.4, 2, 1).

table(各地, 各地) :- pos(noun), kind(noun), weight(0.0, 13, 0).
table(各地, 各地) :- pos(adjective), kind(noun), weight(0.0, 2, 0).

table(合, 合う) :- pos(verb), kind(godan), cases([object:に]), weight(0.0, 1, 0).

table(合同, 契約) :- pos(noun), kind(noun), weight(0.0, 6, 0).

table(同期, 同期) :- pos(adjective), kind(noun), weight(-0.7, 1, 1).

table(名, 名) :- pos(noun), kind(noun), weight(-0.4, 2, 2).

table(名字, 名前) :- pos(noun), kind(noun), weight(-0.3, 13, 6).
table(名字, 名) :- pos(noun), kind(noun), weight(-1.3, 5, 14).

table(后, 後ろ) :- pos(noun), kind(noun), weight(0.0, 2, 0).

table(向, に) :- pos(marker), weight(0.1, 59, 4).

table(含, 含む) :- pos(verb), kind(godan), cases([object:を]), weight(0.0, 1, 0).

table(含有, 含む) :- pos(verb), kind(godan), cases([object:を]), weight(-0.3, 7, 2).

table(听, 聞く) :- pos(verb), kind(godan), cases([object:を]), weight(-0.3, 17, 6).

table(听取, 聞く) :- pos(verb), kind(godan), cases([object:を]), weight(0.0, 2, 0).

table(听闻, 聞く) :- pos(verb), kind(godan), cases([object:の事を]), weight(0.0, 1, 0).

table(吹拂, 撫でる) :- pos(verb), kind(ichidan), weight(0.0, 1, 0).

table(呈现, 呈する) :- pos(verb), kind(suru), cases([object:を]), weight(-0.7, 1, 2).
table(呈现, 示す) :- pos(verb), kind(godan), cases([object:を]), weight(-0.7, 1, 2).

table(告知, 告げる) :- pos(verb), kind(ichidan), cases([object:を]), weight(-0.7, 1, 1).

table(告终, 終わる) :- pos(verb), kind(godan), weight(0.0, 1, 0).

table(员, ヘルパー) :- pos(noun), kind(noun), weight(-1.0, 2, 4).
table(员, 相談員) :- pos(noun), kind(noun), weight(-1.0, 2, 4).

table(员工, スタッフ) :- pos(noun), kind(noun), weight(-0.3, 9, 4).

table(周边, 周辺) :- pos(noun), kind(noun), weight(0.0, 3, 0).

table(味, 味) :- pos(noun), kind(noun), weight(-0.6, 3, 3).

table(味道, 味) :- pos(noun), kind(noun), weight(-0.1, 7, 1).

table(呼吁, 訴える) :- pos(verb), kind(ichidan), cases([object:を]), weight(0.0, 2, 0).

table(呼唤, 呼ぶ) :- pos(verb), kind(godan), cases([object:を]), weight(0.0, 1, 0).

table(和平, 平和) :- pos(noun), kind(noun), weight(0.0, 6, 0).

table(咨询, 相談) :- pos(noun), kind(noun), weight(0.0, 5, 0).

table(品尝, 楽しむ) :- pos(verb), kind(godan), cases([object:を]), weight(-0.4, 2, 1).

table(品种, アイテム) :- pos(noun), kind(noun), weight(-0.2, 2, 1).

table(品质, 品質) :- pos(noun), kind(noun), weight(-0.6, 4, 3).

table(唇, 唇) :- pos(noun), kind(noun), weight(0.0, 2, 0).

table(唯有, 唯一) :- pos(adjective), kind(noun), weight(0.0, 1, 0).

table(商业, 商業) :- pos(noun), kind(noun), weight(0.0, 2, 0).

table(商务, ビジネス) :- pos(noun), kind(noun), weight(0.0, 8, 0).

table(商品, 商品) :- pos(noun), kind(noun), weight(0.0, 39, 1).

table(商家, 業者) :- pos(noun), kind(noun), weight(0.0, 2, 0).

table(喊叫, 叫ぶ) :- pos(verb), kind(godan), cases([在:の中で]), weight(0.0, 1, 0).

table(喜悦, 喜び) :- pos(noun), kind(noun), weight(-0.2, 5, 1).

table(喜欢, 好き) :- pos(verb), kind(na_adjective), cases([object:が]), weight(-0.4, 21, 8).

table(喝, 飲む) :- pos(verb), kind(godan), cases([object:を]), weight(-0.1, 7, 1).

table(嘀咕, 呟く) :- pos(verb), kind(godan), cases([在:の中で]), weight(0.0, 2, 0).

table(嘴, 口) :- pos(noun), kind(noun), weight(-0.2, 4, 1).

table(嘴唇, 唇) :- pos(noun), kind(noun), weight(0.0, 4, 0).

table(四季, 四季) :- pos(noun), kind(noun), weight(0.0, 3, 0).

table(四面, 四方) :- pos(noun), kind(noun), weight(0.0, 2, 0).

table(回家, 帰る) :- pos(verb), kind(godan), cases([乘:で]), weight(-0.1, 7, 1).

table(回收, 戻す) :- pos(verb), kind(godan), cases([object:を, recipient:に]), weight(0.0, 1, 0).

table(回答, 答える) :- pos(verb), kind(ichidan), cases([content:に, object:に]), weight(-0.3, 5, 2).

table(回顾, 振り返る) :- pos(verb), kind(godan), cases([object:を]), weight(0.0, 1, 0).

table(因, で) :- pos(marker), weight(-0.1, 10, 1).

table(团体, 団体) :- pos(noun), kind(noun), weight(0.0, 6, 0).

table(团结, 連帯) :- pos(adjective), kind(noun), weight(0.0, 1, 0).

table(团队, チーム) :- pos(noun), kind(noun), weight(-0.2, 4, 1).

table(园, 園内) :- pos(noun), kind(noun), weight(-0.7, 2, 2).

table(围, 囲む) :- pos(verb), kind(godan), cases([object:を]), weight(-0.4, 2, 2).
table(围, 取り巻く) :- pos(verb), kind(godan), cases([object:を]), weight(-1.0, 1, 3).

table(围绕, 囲む) :- pos(verb), kind(godan), sets([aspect:progressive]), weight(-0.7, 2, 2).

table(固有, 固有) :- pos(adjective), kind(noun), weight(-0.7, 1, 1).

table(国家, 国) :- pos(noun), kind(noun), weight(-0.1, 21, 4).

table(国民, 国民) :- pos(noun), kind(noun), weight(-0.2, 6, 1).

table(国民年金, 国民年金) :- pos(name), kind(noun), weight(0.0, 2, 0).

table(国道, 国道) :- pos(noun), kind(noun), weight(0.0, 2, 0).

table(图书, 図書) :- pos(noun), kind(noun), weight(0.0, 2, 0).

table(图书馆, 図書館) :- pos(noun), kind(noun), weight(-0.2, 5, 1).

table(图像, 画像) :- pos(noun), kind(noun), weight(0.0, 13, 0).

table(圆形, 円形) :- pos(noun), kind(noun), weight(-0.7, 2, 2).

table(地区, 地域) :- pos(noun), kind(noun), weight(-0.2, 12, 4).
table(地区, 地区) :- pos(noun), kind(noun), weight(-1.6, 3, 13).

table(地图, 地図) :- pos(noun), kind(noun), weight(-0.3, 5, 2).

table(地方法院, 地裁) :- pos(noun), kind(noun), weight(0.0, 2, 0).

table(地球, 地球) :- pos(noun), kind(noun), weight(0.0, 6, 0).

table(坡, 坂) :- pos(noun), kind(noun), weight(-0.4, 2, 1).

table(型, 型) :- pos(noun), kind(noun), weight(-0.3, 3, 2).

table(基本, 基本) :- pos(noun), kind(noun), weight(-0.1, 5, 2).
table(基本, ほとんど) :- pos(adjective), kind(noun), weight(0.0, 4, 0).

table(塞, 詰める) :- pos(verb), kind(ichidan), cases(['~到…里':に]), weight(0.0, 1, 0).

table(墙, 壁) :- pos(noun), kind(noun), weight(0.0, 5, 1).

table(增多, 増える) :- pos(verb), kind(ichidan), weight(-1.1, 1, 2).

table(增添, 増やす) :- pos(verb), kind(godan), weight(-0.7, 1, 1).

table(士, 士) :- pos(noun), kind(noun), weight(-0.7, 3, 3).

table(声, 音) :- pos(noun), kind(noun), weight(-0.8, 5, 7).
table(声, 声) :- pos(noun), kind(noun), weight(-1.0, 4, 8).

table(声音, 声) :- pos(noun), kind(noun), weight(-0.3, 20, 9).
table(声音, 音) :- pos(noun), kind(noun), weight(-1.2, 8, 21).

table(处分, 処分) :- pos(noun), kind(noun), weight(0.0, 2, 0).
table(处分, 処する) :- pos(verb), kind(suru), cases([agent:に]), weight(0.0, 1, 0).

table(备, 取り揃える) :- pos(verb), kind(ichidan), cases([object:を]), sets([aspect:progressive]), weight(-0.8, 2, 3).
table(备, 揃える) :- pos(verb), kind(ichidan), cases([object:を]), sets([aspect:progressive]), weight(-1.4, 1, 4).

table(夏天, 夏) :- pos(noun), kind(noun), weight(0.0, 14, 0).

table(外人, 第三者) :- pos(noun), kind(noun), weight(0.0, 2, 0).

table(外部, 外部) :- pos(noun), kind(noun), weight(0.0, 5, 0).

table(外面, 外) :- pos(noun), kind(noun), weight(0.0, 7, 0).

table(多个, 複数) :- pos(noun), kind(noun), weight(0.0, 6, 3).

table(多少有些, 多少) :- pos(noun), kind(noun), weight(0.0, 2, 0).

table(多数, 多く) :- pos(noun), kind(noun), weight(-0.4, 9, 5).
table(多数, ほとんど) :- pos(noun), kind(noun), weight(-1.0, 5, 9).

table(夜晚, 夜) :- pos(noun), kind(noun), weight(0.0, 4, 0).

table(大为, だいぶ) :- pos(adverb), kind(adverb), weight(0.0, 1, 0).

table(大人, 大人) :- pos(noun), kind(noun), weight(0.0, 7, 0).

table(大会, 大会) :- pos(noun), kind(noun), weight(-0.3, 7, 2).

table(大学, 大学) :- pos(noun), kind(noun), weight(-0.8, 19, 5).

table(大家, みんな) :- pos(pronoun), kind(noun), weight(-0.4, 43, 23).
table(大家, 皆さん) :- pos(pronoun), kind(noun), weight(-1.2, 19, 47).

table(大意, 旨) :- pos(noun), kind(noun), weight(0.0, 3, 0).

table(大海, 海) :- pos(noun), kind(noun), weight(0.0, 9, 0).

table(大臣, 大臣) :- pos(noun), kind(noun), weight(-0.2, 4, 1).

table(大街, 通り) :- pos(noun), kind(noun), weight(0.0, 2, 0).

table(大规模, 大規模) :- pos(adjective), kind(na_adjective), weight(0.0, 1, 0).

table(大豆, 大豆) :- pos(noun), kind(noun), weight(0.0, 2, 0).

table(大部分, ほとんど) :- pos(determiner), kind(noun), weight(0.0, 6, 1).

table(大量, 多く) :- pos(noun), kind(noun), weight(-0.2, 5, 1).

table(大陆, 大陸) :- pos(noun), kind(noun), weight(-0.2, 2, 1).

table(天数, 日数) :- pos(noun), kind(noun), weight(0.0, 2, 0).

table(太郎, 山田太郎) :- pos(name), kind(name), weight(0.0, 5, 0).

table(太阳, 太陽) :- pos(noun), kind(noun), weight(0.0, 5, 0).

table(夺, する) :- pos(verb), kind(suru), cases([在:に]), weight(0.0, 1, 0).

table(奉献, 捧げる) :- pos(verb), kind(ichidan), cases([object:を, 为:に]), weight(0.0, 1, 0).

table(奋战, 戦う) :- pos(verb), kind(godan), weight(0.0, 1, 0).

table(契约, 契約) :- pos(noun), kind(noun), weight(0.0, 4, 1).

table(女, 女性) :- pos(adjective), kind(noun), weight(-0.1, 3, 1).
table(女, 女) :- pos(adjective), kind(noun), weight(-1.2, 1, 3).

table(女人, 女) :- pos(noun), kind(noun), weight(0.0, 5, 0).

table(女孩子, 女の子) :- pos(noun), kind(noun), weight(-0.2, 4, 1).

table(女性, 女性) :- pos(noun), kind(noun), weight(-0.1, 23, 2).

table(她, 彼女) :- pos(pronoun), kind(noun), weight(0.0, 69, 5).

table(好, 良い) :- pos(adjective), kind(i_adjective), weight(0.0, 22, 14).

table(好久, 久しぶり) :- pos(noun), kind(noun), weight(0.0, 8, 0).

table(好几, 何時間) :- pos(adjective), kind(noun), weight(0.0, 1, 0).

table(好吃, 美味しい) :- pos(adjective), kind(i_adjective), weight(0.0, 6, 0).

table(好多, 多く) :- pos(noun), kind(noun), weight(0.0, 6, 1).

table(好评, 評価) :- pos(noun), kind(noun), weight(-0.2, 2, 1).
table(好评, 好評) :- pos(adjective), kind(noun), weight(-0.7, 1, 1).

table(始, 立てる) :- pos(verb), kind(ichidan), weight(0.0, 1, 0).

table(姓名, 氏名) :- pos(noun), kind(noun), weight(0.0, 2, 0).

table(委员, 委員) :- pos(noun), kind(noun), weight(-0.2, 6, 1).

table(委员会, 委員会) :- pos(noun), kind(noun), weight(-0.2, 19, 5).

table(委员长, 委員長) :- pos(noun), kind(noun), weight(0.0, 2, 0).

table(媒体, メディア) :- pos(noun), kind(noun), weight(0.0, 2, 0).

table(存在, 存在する) :- pos(verb), kind(suru), cases([object:が, '~于':の中に, '…上':に, 在:に]), weight(-0.2, 6, 1).

table(学习, 学ぶ) :- pos(verb), kind(godan), cases([object:を]), weight(-0.6, 9, 6).
table(学习, 勉強する) :- pos(verb), kind(suru), cases([object:を]), weight(-1.3, 3, 12).
table(学习, 学習) :- pos(noun), kind(noun), weight(0.0, 4, 0).

table(学术, 学術) :- pos(noun), kind(noun), weight(0.0, 2, 0).

table(学校, 学校) :- pos(noun), kind(noun), weight(-0.7, 20, 3).

table(安全性, 安全性) :- pos(noun), kind(noun), weight(0.0, 2, 0).

table(安定, 安定する) :- pos(verb), kind(suru), weight(0.0, 1, 0).

table(完全, 全く) :- pos(adverb), kind(adverb), weight(-0.3, 43, 24).
table(完全, 全然) :- pos(adverb), kind(adverb), weight(-1.6, 11, 56).

table(完毕, 完了する) :- pos(verb), kind(suru), weight(0.0, 1, 0).

table(宗旨, 旨) :- pos(noun), kind(noun), weight(0.0, 2, 0).

table(定, する) :- pos(verb), kind(suru), cases([object:を, '~在':に]), weight(-0.3, 6, 3).

table(定下, 決まる) :- pos(verb), kind(godan), cases([object:が]), weight(-0.2, 2, 1).
table(定下, 決める) :- pos(verb), kind(ichidan), cases([object:を]), weight(-0.9, 1, 2).

table(定期, 定期) :- pos(noun), kind(noun), weight(0.0, 5, 1).

table(实, 実績) :- pos(noun), kind(noun), weight(-0.4, 2, 1).

table(实施, 実施する) :- pos(verb), kind(suru), cases([object:を]), weight(-0.4, 4, 4).
table(实施, 施行する) :- pos(verb), kind(suru), weight(-1.5, 2, 6).

table(实物, 実物) :- pos(noun), kind(noun), weight(-0.4, 2, 1).

table(实践, 実践する) :- pos(verb), kind(suru), cases([object:を]), weight(0.0, 1, 0).

table(实际, 実際に) :- pos(noun), kind(adverb), weight(-0.5, 8, 7).
table(实际, 実際に) :- pos(noun), esem(实际, slot:agent), weight(1.7, 8, 0).
table(实际, 実態) :- pos(noun), kind(noun), weight(-1.3, 5, 10).
table(实际, 実態) :- pos(noun), esem(实际, head:'situation.n.01'), seen([情况, 状况]), weight(3.0, 5, 0).

table(实际上, 実際に) :- pos(adverb), kind(adverb), weight(-0.2, 4, 1).

table(审查, 審査) :- pos(noun), kind(noun), weight(0.0, 2, 0).
table(审查, 審査する) :- pos(verb), kind(suru), cases([object:を, '…里':が]), weight(0.0, 1, 0).

table(审议, 審議する) :- pos(verb), kind(suru), cases([object:を]), weight(0.0, 1, 0).

table(客人, お客様) :- pos(noun), kind(noun), weight(-0.4, 19, 11).
table(客人, 客) :- pos(noun), kind(noun), weight(-1.6, 6, 24).

table(客户, お客様) :- pos(noun), kind(noun), weight(0.2, 10, 3).

table(室, 室) :- pos(noun), kind(noun), weight(-0.5, 3, 2).

table(家, 家) :- pos(noun), kind(noun), weight(-0.3, 22, 14).

table(家属, 家族) :- pos(noun), kind(noun), weight(-0.4, 2, 1).

table(家里, 家) :- pos(noun), kind(noun), weight(-0.3, 10, 3).

table(容器, 容器) :- pos(noun), kind(noun), weight(-0.2, 2, 1).

table(容易, 簡単) :- pos(adjective), kind(na_adjective), weight(0.0, 12, 6).

table(宽恕, 許す) :- pos(verb), kind(godan), weight(0.0, 1, 0).

table(密码, パスワード) :- pos(noun), kind(noun), weight(-0.1, 6, 2).

table(富于, 富む) :- pos(verb), kind(godan), cases([object:に]), sets([aspect:progressive]), weight(0.0, 1, 0).

table(对于, に) :- pos(marker), weight(-0.2, 5, 1).

table(对应, 対応する) :- pos(verb), kind(suru), cases([object:に]), weight(0.0, 2, 0).

table(对我来说, 私) :- pos(noun), kind(noun), weight(0.0, 3, 0).

table(对方, 相手) :- pos(noun), kind(noun), weight(0.1, 8, 3).

table(对策, 対策) :- pos(noun), kind(noun), weight(-0.2, 8, 2).

table(寻求, 探す) :- pos(verb), kind(godan), weight(0.0, 1, 0).

table(导入, 導入する) :- pos(verb), kind(suru), weight(-0.4, 2, 1).

table(小小, 小さな) :- pos(adjective), kind(adnominal), weight(0.0, 2, 0).

table(少, 少ない) :- pos(adjective), kind(i_adjective), weight(0.0, 5, 1).

table(尖端, 先端) :- pos(adjective), kind(noun), weight(-0.7, 3, 3).

table(就, '') :- pos(adverb), weight(-0.4, 85, 42).

table(就任, 就任する) :- pos(verb), kind(suru), cases([object:に]), weight(0.0, 2, 0).

table(尽, 尽くす) :- pos(verb), kind(godan), cases([object:を, 为:に]), weight(-0.7, 1, 1).

table(居, 住む) :- pos(verb), kind(godan), cases([object:の近くに]), sets([aspect:progressive]), weight(0.0, 1, 0).

table(居住, 住む) :- pos(verb), kind(godan), cases([在:に]), sets([aspect:progressive]), weight(-0.5, 1, 1).
table(居住, 居住する) :- pos(verb), kind(suru), cases(['~在':に]), weight(-0.5, 1, 1).

table(展出, 展示する) :- pos(verb), kind(suru), cases([agent:に, object:を, '…内':に]), sets([aspect:progressive]), weight(0.0, 3, 0).

table(属, なる) :- pos(verb), kind(godan), sets([aspect:progressive]), weight(0.0, 1, 0).

table(山, 山) :- pos(noun), kind(noun), weight(0.0, 8, 0).

table(山田, 山田) :- pos(name), kind(name), weight(0.0, 89, 1).

table(岔道, 横道) :- pos(adjective), kind(noun), weight(0.0, 1, 0).

table(工作, 仕事) :- pos(noun), kind(noun), weight(-0.6, 30, 19).
table(工作, 仕事) :- pos(noun), esem(工作, relative:_), weight(1.6, 10, 0).
table(工作, 作業) :- pos(noun), kind(noun), weight(-1.6, 8, 41).

table(工作人员, スタッフ) :- pos(noun), kind(noun), weight(0.4, 17, 2).

table(工程, 工事) :- pos(noun), kind(noun), weight(0.0, 4, 1).

table(工程学, 工学) :- pos(noun), kind(noun), weight(-0.2, 4, 1).

table(左右, 左右) :- pos(noun), kind(noun), weight(0.0, 3, 0).

table(已经, すでに) :- pos(adverb), kind(adverb), weight(-0.2, 44, 24).
table(已经, もう) :- pos(adverb), kind(adverb), weight(-1.1, 22, 46).
table(已经, もう) :- pos(adverb), esem(已经, head_polarity:negative), weight(2.2, 8, 0).

table(巴士, バス) :- pos(noun), kind(noun), weight(-0.1, 10, 1).

table(巴士站, バス停) :- pos(noun), kind(noun), weight(0.0, 2, 0).

table(市, 市) :- pos(noun), kind(noun), weight(-1.0, 24, 7).
table(市, 京都市) :- pos(noun), esem(市, compound:京都), kind(name), covers([compound:京都]), weight(3.4, 5, 0).

table(市民, 市民) :- pos(noun), kind(noun), weight(0.0, 5, 0).

table(市长, 市長) :- pos(noun), kind(noun), weight(0.0, 18, 0).

table(帷幕, 幕) :- pos(noun), kind(noun), weight(0.0, 2, 0).

table(干酪, チーズ) :- pos(noun), kind(noun), weight(-0.4, 2, 1).

table(平坦, 平坦) :- pos(adjective), kind(na_adjective), weight(0.0, 1, 0).

table(平底锅, フライパン) :- pos(noun), kind(noun), weight(0.0, 3, 0).
table(平底锅, フライパン) :- pos(noun), esem(平底锅, compound:火把), kind(noun), covers([compound:火把]), weight(0.0, 2, 0).

table(平成, 平成) :- pos(adjective), kind(name), weight(0.0, 1, 0).

table(平衡, バランス) :- pos(noun), kind(noun), weight(0.0, 6, 0).

table(年度, 年度) :- pos(noun), kind(noun), weight(-0.1, 14, 3).

table(幸福, 幸せ) :- pos(noun), kind(noun), weight(0.0, 4, 0).

table(广告, 広告) :- pos(noun), kind(noun), weight(-0.2, 6, 1).

table(庄重, 重厚) :- pos(adjective), kind(noun), weight(0.0, 1, 0).

table(庆, 祝う) :- pos(verb), kind(godan), weight(0.0, 1, 0).

table(库存, 在庫) :- pos(noun), kind(noun), weight(0.0, 5, 0).

table(应用, 応用する) :- pos(verb), kind(suru), cases(['~于':に]), sets([aspect:progressive]), weight(-1.1, 1, 2).

table(应用软件, アプリケーション) :- pos(noun), kind(noun), weight(0.0, 2, 0).

table(店, 当店) :- pos(noun), esem(店, determiner:本), kind(noun), covers([determiner:本]), weight(4.5, 14, 0).

table(度过, 過ごす) :- pos(verb), kind(godan), cases([object:を]), weight(-0.1, 7, 1).

table(延续, 続く) :- pos(verb), kind(godan), weight(0.0, 1, 0).

table(开创, 立ち上げる) :- pos(verb), kind(ichidan), cases([object:を]), weight(0.0, 1, 0).

table(开发, 開発) :- pos(noun), kind(noun), weight(0.0, 7, 0).

table(开展, 進める) :- pos(verb), kind(ichidan), sets([voice:passive]), weight(-0.9, 2, 3).

table(开放, 咲く) :- pos(verb), kind(godan), weight(-0.5, 1, 1).
table(开放, 開放する) :- pos(verb), kind(suru), cases([object:を]), weight(-0.5, 1, 1).

table(开设, 開設する) :- pos(verb), kind(suru), cases([object:を]), weight(-0.4, 2, 1).

table(开辟, 開く) :- pos(verb), kind(godan), cases([object:を]), weight(0.0, 1, 0).

table(开通, 開通する) :- pos(verb), kind(suru), weight(0.0, 1, 0).

table(异议, 異議) :- pos(noun), kind(noun), weight(0.0, 3, 0).

table(引发, 引き出す) :- pos(verb), kind(godan), cases([object:を]), weight(0.0, 2, 0).

table(引擎, エンジン) :- pos(noun), kind(noun), weight(0.0, 2, 0).

table(强化, 強化する) :- pos(verb), kind(suru), sets([aspect:progressive]), weight(0.0, 1, 0).

table(归, 返す) :- pos(verb), kind(godan), weight(-0.7, 1, 1).

table(归属, 帰属する) :- pos(verb), kind(suru), weight(0.0, 1, 0).

table(归纳, 纏める) :- pos(verb), kind(ichidan), weight(0.0, 2, 0).

table(当今, 今) :- pos(noun), kind(noun), weight(0.0, 2, 0).

table(当作, する) :- pos(verb), kind(suru), cases([recipient:に, object:を]), weight(-0.2, 4, 1).

table(当即, すぐに) :- pos(adverb), kind(adverb), weight(0.0, 1, 0).

table(当地, 地元) :- pos(noun), kind(noun), weight(-0.3, 7, 3).
table(当地, 現地) :- pos(noun), kind(noun), weight(-1.1, 3, 7).

table(当天, 当日) :- pos(noun), kind(noun), weight(0.1, 8, 2).

table(当时, 当時) :- pos(noun), kind(noun), weight(0.1, 9, 2).

table(当然, もちろん) :- pos(adverb), kind(adverb), weight(0.0, 6, 0).

table(形式, 形式) :- pos(noun), kind(noun), weight(-0.2, 8, 4).
table(形式, 形) :- pos(noun), kind(noun), weight(-1.6, 2, 10).
table(形式, 形式) :- pos(adjective), kind(noun), weight(0.0, 1, 0).

table(影响, 影響) :- pos(noun), kind(noun), weight(-0.2, 6, 1).

table(影响力, 影響力) :- pos(noun), kind(noun), weight(0.0, 2, 0).

table(往, に) :- pos(marker), weight(0.0, 4, 0).

table(往事, 昔) :- pos(noun), kind(noun), weight(0.0, 2, 0).

table(往年, 例年) :- pos(noun), kind(noun), weight(-0.7, 2, 2).

table(征得, 得る) :- pos(verb), kind(ichidan), cases([object:を]), weight(0.0, 2, 0).

table(征求, 求める) :- pos(verb), kind(ichidan), cases([object:を, 向:に]), weight(0.0, 1, 0).

table(征集, 募集する) :- pos(verb), kind(suru), cases([object:を]), weight(0.0, 2, 0).

table(很, '') :- pos(adverb), weight(-0.4, 76, 46).
table(很, '') :- pos(adverb), esem(很, head:容易), weight(1.5, 10, 0).

table(很久, 久しぶり) :- pos(noun), kind(noun), weight(-0.3, 8, 3).

table(很多, 多く) :- pos(noun), kind(noun), weight(-0.8, 44, 29).
table(很多, 多く) :- pos(noun), esem(很多, head:'person.n.01'), seen([人, 客户, 专家]), weight(1.6, 24, 5).

table(微弱, かすか) :- pos(adjective), kind(na_adjective), weight(0.0, 1, 0).

table(微微, わずか) :- pos(adverb), kind(na_adjective), weight(0.0, 1, 0).

table(心, 心) :- pos(noun), kind(noun), weight(0.1, 7, 1).

table(心中, 心) :- pos(noun), kind(noun), weight(-0.3, 3, 1).

table(心底, 心) :- pos(noun), kind(noun), weight(0.0, 2, 0).

table(心怀, いだく) :- pos(verb), kind(godan), cases([object:を]), weight(0.0, 1, 0).

table(心灵, 心) :- pos(noun), kind(noun), weight(0.0, 2, 0).

table(心理, 心) :- pos(noun), kind(noun), weight(0.0, 2, 0).

table(心里, 心) :- pos(noun), kind(noun), weight(-0.1, 11, 1).

table(必, 必ず) :- pos(adverb), kind(adverb), weight(-0.5, 1, 1).
table(必, ぜひ) :- pos(adverb), kind(adverb), weight(-0.5, 1, 1).

table(必要, 必要) :- pos(noun), kind(na_adjective), weight(-0.2, 12, 3).
table(必要, 所要) :- pos(noun), kind(noun), weight(-1.5, 3, 12).

table(必要性, 必要性) :- pos(noun), kind(noun), weight(0.0, 5, 0).

table(必须, 必ず) :- pos(adverb), kind(adverb), weight(0.0, 1, 0).

table(忘, 忘れる) :- pos(verb), kind(ichidan), cases([object:を, content:のを, '~在':に]), weight(0.0, 8, 0).

table(忠告, 忠告する) :- pos(verb), kind(suru), cases([object:に]), weight(0.0, 1, 0).

table(忠诚, 忠誠) :- pos(adjective), kind(noun), weight(0.0, 1, 0).

table(忽然, ふと) :- pos(adverb), kind(adverb), weight(0.1, 7, 1).

table(忽闪, 輝く) :- pos(verb), kind(godan), weight(0.0, 1, 0).

table(怎么, どうしても) :- pos(adverb), kind(adverb), weight(-1.4, 2, 8).
table(怎么, どうやって) :- pos(adverb), kind(adverb), weight(-1.4, 2, 8).
table(怎么, なかなか) :- pos(adverb), kind(adverb), weight(-1.4, 2, 8).

table(怎么样, どう) :- pos(adjective), kind(adverb), weight(-0.4, 2, 1).

table(怎样, いかが) :- pos(adjective), kind(adverb), weight(-1.1, 1, 2).
table(怎样, どう) :- pos(adverb), kind(adverb), weight(0.0, 3, 0).

table(思念, 想い) :- pos(noun), kind(noun), weight(-0.3, 5, 2).

table(性能, 性能) :- pos(noun), kind(noun), weight(-0.2, 8, 3).
table(性能, パフォーマンス) :- pos(noun), kind(noun), weight(-1.5, 2, 9).

table(总之, とにかく) :- pos(conjunction), kind(adverb), weight(0.0, 4, 0).

table(总是, いつも) :- pos(adverb), kind(adverb), weight(0.0, 27, 10).

table(总算, 何とか) :- pos(adverb), kind(adverb), weight(-0.2, 9, 3).
table(总算, やっと) :- pos(adverb), kind(adverb), weight(-1.3, 3, 9).

table(总额, 総額) :- pos(noun), kind(noun), weight(0.0, 2, 0).

table(患有, かかる) :- pos(verb), kind(godan), cases([object:に]), weight(0.0, 1, 0).

table(患者, 患者) :- pos(noun), kind(noun), weight(-0.1, 10, 4).

table(您, あなた) :- pos(pronoun), kind(noun), weight(-0.3, 27, 10).
table(您, '') :- pos(pronoun), weight(-1.3, 10, 27).

table(情, 気持ち) :- pos(noun), kind(noun), weight(-0.3, 4, 2).
table(情, 思い) :- pos(noun), kind(noun), weight(-1.0, 2, 4).

table(情不自禁, 思わず) :- pos(adjective), kind(adverb), weight(0.0, 4, 0).

table(情况, 場合) :- pos(noun), kind(noun), weight(-0.2, 42, 19).

table(情报, 情報) :- pos(noun), kind(noun), weight(0.0, 2, 0).

table(想起, 思い出す) :- pos(verb), kind(godan), cases([object:を]), weight(-0.1, 8, 1).

table(意思, 意味) :- pos(noun), kind(noun), weight(-0.1, 12, 2).

table(意见, 意見) :- pos(noun), kind(noun), weight(0.0, 17, 3).

table(意识, 意識) :- pos(noun), kind(noun), weight(0.0, 7, 2).

table(感受, 感じる) :- pos(verb), kind(ichidan), cases([object:を]), weight(0.0, 4, 0).

table(感叹, 嘆く) :- pos(verb), kind(godan), sets([aspect:progressive]), weight(0.0, 1, 0).

table(感想, 感想) :- pos(noun), kind(noun), weight(0.0, 6, 0).
table(感想, 感想) :- pos(adjective), kind(noun), weight(0.0, 1, 0).

table(感染, 感染する) :- pos(verb), kind(suru), cases([object:に]), weight(0.0, 1, 0).

table(感觉到, 感じる) :- pos(verb), kind(ichidan), weight(0.0, 3, 0).

table(慢性, 慢性) :- pos(adjective), kind(noun), weight(0.0, 1, 0).

table(懊悔, 悔しい) :- pos(verb), kind(i_adjective), cases([object:が]), weight(-0.2, 2, 1).
table(懊悔, 後悔する) :- pos(verb), kind(suru), cases([对:を]), weight(-0.9, 1, 2).

table(成, なる) :- pos(verb), kind(godan), cases([agent:に]), weight(-1.4, 1, 3).

table(成分, 成分) :- pos(noun), kind(noun), weight(0.0, 11, 0).

table(成本, コスト) :- pos(noun), kind(noun), weight(0.0, 6, 0).

table(成果, 成果) :- pos(noun), kind(noun), weight(0.0, 5, 0).

table(我, 私) :- pos(pronoun), kind(noun), weight(-0.2, 378, 133).
table(我, '') :- pos(pronoun), weight(-1.9, 83, 428).
table(我, '') :- pos(pronoun), esem(我, head:觉得), weight(1.6, 8, 6).
table(我, '') :- pos(pronoun), esem(我, head:'relative.n.01'), seen([丈夫, 儿子, 女儿]), weight(1.8, 7, 6).

table(或, や) :- pos(marker), weight(-0.4, 2, 1).

table(战争, 戦争) :- pos(noun), kind(noun), weight(-0.2, 4, 2).

table(房, マンション) :- pos(noun), esem(房, compound:公寓), kind(noun), covers([compound:公寓]), weight(2.8, 2, 0).
table(房, 部屋) :- pos(noun), kind(noun), weight(-1.1, 2, 3).

table(房地产, 不動産) :- pos(noun), kind(noun), weight(0.0, 5, 0).

table(房子, 家) :- pos(noun), kind(noun), weight(-0.1, 6, 2).

table(房间, 部屋) :- pos(noun), kind(noun), weight(0.0, 24, 1).

table(所在地, 所在地) :- pos(noun), kind(noun), weight(0.0, 2, 0).

table(所属, 所属) :- pos(adjective), kind(noun), weight(0.0, 3, 0).

table(所有, 全て) :- pos(determiner), kind(noun), weight(-0.1, 44, 3).
table(所有, 全て) :- pos(pronoun), kind(noun), weight(0.0, 4, 0).

table(所谓, いわゆる) :- pos(adjective), kind(adnominal), weight(0.0, 2, 0).

table(所需, 必要) :- pos(noun), kind(noun), weight(0.0, 2, 0).

table(手, 手) :- pos(noun), kind(noun), weight(0.0, 24, 8).
table(手, 手元) :- pos(noun), kind(noun), weight(-1.9, 5, 27).

table(手掌, 掌) :- pos(adjective), kind(noun), weight(0.0, 1, 0).

table(手术, 手術) :- pos(noun), kind(noun), weight(-0.3, 4, 2).

table(手续, 手続き) :- pos(noun), kind(noun), weight(0.0, 7, 0).

table(手续费, 手数料) :- pos(noun), kind(noun), weight(0.0, 4, 0).

table(扎扎实实, 着実) :- pos(adjective), kind(na_adjective), weight(0.0, 1, 0).

table(打动, 響く) :- pos(verb), kind(godan), cases([object:に]), weight(-1.0, 2, 2).
table(打动, 打つ) :- pos(verb), kind(godan), weight(-1.7, 1, 3).

table(打听, 尋ねる) :- pos(verb), kind(ichidan), cases([agent:に, object:が]), weight(0.0, 2, 0).

table(扣除, 差し引く) :- pos(verb), kind(godan), cases([object:を, '从…里':から]), weight(-0.5, 1, 1).
table(扣除, 控除する) :- pos(verb), kind(suru), cases([object:を]), weight(-0.5, 1, 1).

table(扯, 引っ張る) :- pos(verb), kind(godan), weight(0.0, 1, 0).

table(找到, 見付ける) :- pos(verb), kind(ichidan), cases([object:を, 在:で]), weight(-0.4, 6, 3).

table(承包, 請け負う) :- pos(verb), kind(godan), cases([object:を]), sets([aspect:progressive]), weight(0.0, 1, 0).

table(承接, 引き受ける) :- pos(verb), kind(ichidan), cases([object:を]), weight(0.0, 1, 0).

table(技术, 技術) :- pos(noun), kind(noun), weight(0.0, 37, 1).

table(技术人员, 技術者) :- pos(noun), kind(noun), weight(-0.4, 2, 1).

table(投入, 投入する) :- pos(verb), kind(suru), cases([object:を]), weight(0.0, 1, 0).

table(报告, 報告する) :- pos(verb), kind(suru), cases([object:を, 向:に]), weight(-0.1, 4, 1).

table(报纸, 新聞) :- pos(noun), kind(noun), weight(-0.1, 11, 1).

table(报道, 記事) :- pos(noun), kind(noun), weight(0.1, 8, 1).

table(抬, 上げる) :- pos(verb), kind(ichidan), cases([object:を]), weight(0.0, 1, 0).

table(抹, 塗る) :- pos(verb), kind(godan), cases([object:を, 用:で]), weight(0.0, 1, 0).

table(拉面, ラーメン) :- pos(noun), kind(noun), weight(-0.2, 6, 2).

table(拓宽, 広げる) :- pos(verb), kind(ichidan), cases([object:を]), weight(0.0, 1, 0).

table(招, 受ける) :- pos(verb), kind(ichidan), cases([object:を]), weight(0.0, 1, 0).

table(招集, 招集する) :- pos(verb), kind(suru), cases([object:を]), weight(0.0, 1, 0).

table(持续时间, 持続) :- pos(noun), kind(noun), weight(0.0, 2, 0).

table(挂历, カレンダー) :- pos(noun), kind(noun), weight(0.0, 2, 0).

table(指出, 指摘する) :- pos(verb), kind(suru), cases([object:を, '…下面':が]), weight(-0.2, 6, 1).

table(指定, 指定する) :- pos(verb), kind(suru), cases([object:を, 以:で, 对:に]), weight(0.0, 5, 0).

table(按, 押す) :- pos(verb), kind(godan), cases([object:を, 对着:に]), weight(0.0, 4, 0).

table(按揭, ローン) :- pos(noun), kind(noun), weight(0.0, 2, 0).

table(挑, 選ぶ) :- pos(verb), kind(godan), cases([object:を]), weight(0.0, 1, 0).

table(挑选, 選ぶ) :- pos(verb), kind(godan), cases([object:を]), weight(0.0, 2, 0).

table(挺, なかなか) :- pos(adverb), kind(adverb), weight(-0.4, 6, 3).
table(挺, 結構) :- pos(adverb), kind(adverb), weight(-1.0, 3, 6).

table(捂住, 押さえる) :- pos(verb), kind(ichidan), cases([object:を, 用:で]), weight(-0.7, 1, 1).

table(损伤, 損傷) :- pos(noun), kind(noun), weight(0.0, 2, 0).

table(掌声, 拍手) :- pos(noun), kind(noun), weight(0.0, 3, 0).

table(掏出, 取り出す) :- pos(verb), kind(godan), cases([object:を, '从…里':から]), weight(0.0, 1, 0).

table(排出, 排出する) :- pos(verb), kind(suru), weight(0.0, 1, 0).

table(掠过, よぎる) :- pos(verb), kind(godan), cases([object:を, '…的话':が, '…里':に]), weight(0.0, 2, 0).

table(探求, 探る) :- pos(verb), kind(godan), cases([object:を]), weight(0.0, 1, 0).

table(探索, 探る) :- pos(verb), kind(godan), cases([object:を]), weight(0.0, 1, 0).

table(接受, 受ける) :- pos(verb), kind(ichidan), cases([object:を]), weight(0.1, 14, 5).
table(接受, 受ける) :- pos(verb), esem(接受, object:taken_test), seen([治疗, 手术, 按摩]), weight(1.4, 5, 0).

table(接壤, 接する) :- pos(verb), kind(suru), sets([aspect:progressive]), weight(0.0, 1, 0).

table(接待, 接する) :- pos(verb), kind(suru), cases([object:に]), weight(-1.4, 1, 3).

table(接收, 受け取る) :- pos(verb), kind(godan), cases([object:を, 从:から]), sets([aspect:progressive]), weight(-0.7, 1, 1).

table(接触, 接する) :- pos(verb), kind(suru), cases([object:に]), weight(-0.7, 1, 2).
table(接触, 触れる) :- pos(verb), kind(ichidan), cases([object:に]), weight(-0.7, 1, 2).

table(推出, 発売する) :- pos(verb), kind(suru), cases([在:で]), weight(-0.2, 2, 1).
table(推出, リリースする) :- pos(verb), kind(suru), sets([aspect:progressive]), weight(-0.9, 1, 2).

table(推测, 推測する) :- pos(verb), kind(suru), weight(0.0, 2, 0).

table(推荐, すすめる) :- pos(verb), kind(ichidan), cases([object:を, 向:に]), weight(-0.2, 4, 2).

table(掩饰, 隠す) :- pos(verb), kind(godan), weight(0.0, 1, 0).

table(措施, 措置) :- pos(noun), kind(noun), weight(-0.1, 5, 3).

table(描写, 描く) :- pos(verb), kind(godan), cases([object:を]), weight(0.0, 1, 0).

table(提交, 提出する) :- pos(verb), kind(suru), cases([object:を, 向:に, '~到…上':に]), weight(0.0, 5, 0).

table(提供, 提供する) :- pos(verb), kind(suru), cases([object:を, 向:に, 为:に]), weight(-0.4, 15, 6).
table(提供, 提供する) :- pos(verb), esem(提供, oblique:_), weight(1.0, 6, 0).
table(提供, 提供) :- pos(noun), kind(noun), weight(0.0, 4, 0).

table(提倡, 進める) :- pos(verb), kind(ichidan), weight(0.0, 1, 0).

table(提案, 提案) :- pos(noun), kind(noun), weight(0.0, 2, 0).
table(提案, 提案する) :- pos(verb), kind(suru), cases([为:に]), weight(0.0, 1, 0).

table(提高, 向上) :- pos(noun), kind(noun), weight(-0.1, 8, 1).

table(插入, 挿入する) :- pos(verb), kind(suru), cases([object:を, recipient:に]), weight(0.0, 1, 0).

table(插图, イラスト) :- pos(noun), kind(noun), weight(0.0, 2, 0).

table(揭载, 掲載する) :- pos(verb), kind(suru), cases([object:を]), weight(0.0, 1, 0).

table(搀合, ブレンドする) :- pos(verb), kind(suru), cases([object:に]), weight(0.0, 1, 0).

table(摄取, 摂取する) :- pos(verb), kind(suru), cases([object:を]), weight(-1.4, 1, 3).

table(摆动, 振る) :- pos(verb), kind(godan), cases([object:に]), weight(0.0, 1, 0).

table(摆设, 飾る) :- pos(verb), kind(godan), cases([object:を, '在…里':に]), weight(-0.7, 1, 1).

table(摘下, 外す) :- pos(verb), kind(godan), cases([object:を]), weight(0.0, 1, 0).

table(摩托, バイク) :- pos(noun), kind(noun), weight(0.0, 3, 0).

table(摸索, 模索する) :- pos(verb), kind(suru), cases([object:を]), weight(0.0, 1, 0).

table(撒, 振る) :- pos(verb), kind(godan), cases([object:を]), weight(-0.5, 1, 1).
table(撒, 散らす) :- pos(verb), kind(godan), cases([object:を]), weight(-0.5, 1, 1).

table(攀登, 登る) :- pos(verb), kind(godan), cases([object:を]), weight(0.0, 1, 0).

table(支援, 支援) :- pos(noun), kind(noun), weight(0.0, 2, 0).
table(支援, サポートする) :- pos(verb), kind(suru), weight(-0.5, 1, 1).
table(支援, 支援する) :- pos(verb), kind(suru), weight(-0.5, 1, 1).

table(收入, 収入) :- pos(noun), kind(noun), weight(0.0, 4, 0).

table(收集, 集める) :- pos(verb), kind(ichidan), cases([object:を]), weight(-0.3, 6, 3).

table(改善, 改善) :- pos(noun), kind(noun), weight(0.0, 4, 0).

table(放进, 入れる) :- pos(verb), kind(ichidan), cases([object:を, recipient:に, '在…里':に]), weight(0.0, 6, 0).

table(政府, 政府) :- pos(noun), kind(noun), weight(-0.5, 11, 6).

table(效应, 効果) :- pos(noun), kind(noun), weight(-0.4, 2, 1).

table(效果, 効果) :- pos(noun), kind(noun), weight(0.5, 22, 2).

table(效率, 効率) :- pos(noun), kind(noun), weight(-0.2, 6, 1).

table(敌人, 敵) :- pos(noun), kind(noun), weight(0.0, 6, 0).

table(教授, 教授) :- pos(noun), kind(noun), weight(0.0, 6, 0).

table(教育, 教育) :- pos(noun), kind(noun), weight(-0.1, 23, 2).

table(敞开, 開く) :- pos(verb), kind(godan), cases([object:を, 向:に]), weight(0.0, 2, 0).

table(敬意, 敬意) :- pos(noun), kind(noun), weight(0.0, 3, 0).

table(数据, データ) :- pos(noun), kind(noun), weight(0.0, 23, 0).

table(数目, 数) :- pos(noun), kind(noun), weight(0.0, 2, 0).

table(敲打, 叩く) :- pos(verb), kind(godan), cases([object:を]), weight(0.0, 2, 0).

table(整体, 全体) :- pos(noun), kind(noun), weight(-0.2, 4, 1).

table(整备, 整備する) :- pos(adjective), kind(suru), weight(0.0, 1, 0).

table(文件, ファイル) :- pos(noun), kind(noun), weight(-0.2, 26, 3).

table(文件夹, フォルダ) :- pos(noun), kind(noun), weight(0.0, 2, 0).

table(文化, 文化) :- pos(noun), kind(noun), weight(0.0, 9, 0).

table(文物, 重要文化財) :- pos(noun), kind(noun), weight(0.0, 2, 0).

table(文部, 文部) :- pos(name), kind(noun), weight(0.0, 2, 0).

table(料理, 料理) :- pos(noun), kind(noun), weight(0.0, 2, 0).

table(断言, 断言する) :- pos(verb), kind(suru), weight(0.0, 1, 0).

table(新人, 新人) :- pos(noun), kind(noun), weight(0.0, 2, 0).

table(新闻, ニュース) :- pos(noun), kind(noun), weight(-0.2, 4, 2).

table(新陈代谢, 新陳代謝) :- pos(noun), kind(noun), weight(0.0, 2, 0).

table(方便, 便利) :- pos(adjective), kind(na_adjective), cases([agent:に]), weight(-0.3, 6, 2).

table(方向性, 方向性) :- pos(noun), kind(noun), weight(0.0, 2, 0).

table(方法, 方法) :- pos(noun), kind(noun), weight(-0.3, 33, 13).

table(方针, 方針) :- pos(noun), kind(noun), weight(-0.4, 10, 4).

table(施行, 施行する) :- pos(verb), kind(suru), sets([voice:passive]), weight(0.0, 2, 0).

table(日, 日) :- pos(noun), kind(noun), weight(-1.4, 2, 7).

table(日本, 日本) :- pos(name), kind(name), weight(0.0, 50, 2).

table(日记, 日記) :- pos(noun), kind(noun), weight(-0.2, 10, 2).

table(日语, 日本語) :- pos(noun), kind(noun), weight(0.0, 4, 0).

table(早上, 朝) :- pos(noun), kind(noun), weight(-0.3, 5, 2).

table(早些, 早い) :- pos(adverb), kind(i_adjective), weight(-0.4, 2, 1).

table(早晨, 朝) :- pos(noun), kind(noun), weight(-0.2, 4, 1).

table(时, 旬) :- pos(noun), kind(noun), weight(0.0, 5, 0).

table(时代, 時代) :- pos(noun), kind(noun), weight(-0.1, 18, 1).

table(时光, 時間) :- pos(noun), kind(noun), weight(-0.4, 2, 1).

table(时刻, 常に) :- pos(adjective), kind(adverb), weight(0.0, 1, 0).

table(时节, おりおり) :- pos(noun), kind(noun), weight(0.0, 3, 0).

table(时间, 時間) :- pos(noun), kind(noun), weight(-0.2, 39, 11).

table(明天, 明日) :- pos(noun), kind(noun), weight(0.0, 14, 0).

table(星期一, 月曜日) :- pos(noun), kind(noun), weight(0.0, 4, 0).

table(春天, 春) :- pos(noun), kind(noun), weight(-2.0, 6, 2).

table(春季, 春) :- pos(noun), kind(noun), weight(0.0, 2, 0).

table(昨天, 昨日) :- pos(noun), kind(noun), weight(-0.1, 12, 1).

table(昭和, 昭和) :- pos(name), kind(name), weight(0.0, 3, 0).

table(显示, 表示する) :- pos(verb), kind(suru), cases([object:を, '…上':に, 按:に, 用:で]), weight(-0.4, 9, 5).
table(显示, 示す) :- pos(verb), kind(godan), cases([object:を, agent:に]), weight(-1.5, 3, 11).

table(晚上, 夜) :- pos(noun), kind(noun), weight(0.0, 4, 0).

table(普及, 普及) :- pos(noun), kind(noun), weight(0.0, 2, 0).

table(景色, 景色) :- pos(noun), kind(noun), weight(-0.3, 3, 2).

table(景观, 景観) :- pos(noun), kind(noun), weight(0.0, 2, 0).

table(曲子, 曲) :- pos(noun), kind(noun), weight(0.0, 4, 0).

table(更新, 更新する) :- pos(verb), kind(suru), cases([object:を]), weight(-0.1, 4, 1).
table(更新, 更新) :- pos(noun), kind(noun), weight(0.0, 4, 0).

table(曼谷, バンコク) :- pos(name), kind(name), weight(0.0, 2, 0).

table(最佳, ベスト) :- pos(adjective), kind(noun), weight(0.0, 1, 0).

table(最先, 最先端) :- pos(noun), kind(noun), weight(0.0, 4, 0).

table(最近, 最近) :- pos(noun), kind(noun), weight(-0.1, 6, 2).

table(最高, 最高) :- pos(adjective), kind(noun), weight(-0.7, 1, 1).

table(月末, 末) :- pos(noun), kind(noun), weight(0.0, 2, 0).

table(有, 必要) :- pos(verb), esem(有, object:必要), kind(na_adjective), covers([object:必要]), weight(1.6, 6, 2).

table(有关, 関係) :- pos(noun), kind(noun), weight(-0.2, 4, 1).

table(有助于, 助ける) :- pos(verb), kind(ichidan), cases([object:を]), weight(0.0, 1, 0).

table(有时, 時々) :- pos(adverb), kind(adverb), weight(0.0, 6, 1).

table(朋友, 友達) :- pos(noun), kind(noun), weight(-0.3, 13, 6).
table(朋友, 友人) :- pos(noun), kind(noun), weight(-1.3, 5, 14).

table(服务, サービス) :- pos(noun), kind(noun), weight(-0.1, 36, 2).

table(服务器, サーバー) :- pos(noun), kind(noun), weight(0.1, 9, 1).

table(服务质量, サービス) :- pos(noun), kind(noun), weight(0.0, 2, 0).

table(服用, 服用する) :- pos(verb), kind(suru), cases([object:を]), weight(0.0, 1, 0).

table(期, 期) :- pos(noun), kind(noun), weight(-0.8, 3, 4).

table(期望, 希望する) :- pos(verb), kind(suru), cases([object:を]), weight(-1.0, 1, 3).
table(期望, 期待する) :- pos(verb), kind(suru), cases([object:に, 从:から]), sets([aspect:progressive]), weight(-1.0, 1, 3).
table(期望, 期待) :- pos(noun), kind(noun), weight(0.0, 2, 0).

table(本人, 本人) :- pos(noun), kind(noun), weight(0.1, 9, 2).

table(本公司, 当社) :- pos(noun), kind(noun), weight(-0.1, 74, 9).

table(本年度, 今年度) :- pos(noun), kind(noun), weight(-0.8, 2, 3).
table(本年度, 本年度) :- pos(noun), kind(noun), weight(-0.8, 2, 3).

table(本月, 今月) :- pos(noun), kind(noun), weight(0.0, 4, 0).

table(机会, 機会) :- pos(noun), kind(noun), weight(0.3, 14, 2).

table(机体, ボディ) :- pos(noun), kind(noun), weight(-0.4, 2, 1).

table(机关, 機関) :- pos(noun), kind(noun), weight(-0.7, 5, 5).

table(机构, 機関) :- pos(noun), kind(noun), weight(0.0, 2, 0).

table(机能, 機能) :- pos(noun), kind(noun), weight(-0.1, 7, 1).
table(机能, 機能) :- pos(adjective), kind(noun), weight(0.0, 1, 0).

table(杂志, 雑誌) :- pos(noun), kind(noun), weight(0.0, 4, 0).

table(杂货, 雑貨) :- pos(noun), kind(noun), weight(0.0, 2, 0).

table(权, 権) :- pos(noun), kind(noun), weight(-0.4, 2, 2).

table(权利, 権利) :- pos(noun), kind(noun), weight(0.0, 5, 0).

table(权限, 権限) :- pos(noun), kind(noun), weight(0.0, 2, 0).

table(条例, 条例) :- pos(noun), kind(noun), weight(0.0, 6, 0).

table(来临, 迎える) :- pos(verb), kind(ichidan), weight(0.0, 1, 0).

table(构筑, 構築する) :- pos(verb), kind(suru), cases([object:を]), weight(0.0, 2, 0).

table(构造, 構造) :- pos(noun), kind(noun), weight(0.0, 2, 0).

table(柔和, やさしい) :- pos(adjective), kind(i_adjective), weight(0.0, 1, 0).

table(标准, 基準) :- pos(noun), kind(noun), weight(0.0, 5, 0).

table(标签, ラベル) :- pos(noun), kind(noun), weight(0.0, 2, 0).

table(标记, マーク) :- pos(noun), kind(noun), weight(-0.4, 2, 1).

table(栏, 掲示板) :- pos(noun), esem(栏, compound:公告), kind(noun), covers([compound:公告]), weight(0.0, 3, 0).

table(树, 木) :- pos(noun), kind(noun), weight(-0.2, 8, 2).

table(树木, 木々) :- pos(noun), kind(noun), weight(-0.2, 2, 1).

table(校, 当校) :- pos(noun), kind(noun), weight(-0.4, 2, 2).

table(栽培, 造る) :- pos(verb), kind(godan), cases(['在…里':で]), weight(0.0, 1, 0).

table(梅花, 梅) :- pos(noun), kind(noun), weight(0.0, 2, 0).

table(梦想, 夢) :- pos(noun), kind(noun), weight(0.0, 5, 0).

table(检索, 検索する) :- pos(verb), kind(suru), cases([object:を, 用:で]), weight(0.0, 5, 0).
table(检索, 検索) :- pos(noun), kind(noun), weight(0.0, 3, 0).

table(棒球, 野球) :- pos(noun), kind(noun), weight(0.0, 4, 0).

table(森林, 森) :- pos(noun), kind(noun), weight(0.0, 4, 1).

table(椅子, 椅子) :- pos(noun), kind(noun), weight(0.0, 6, 0).

table(横穿, 横切る) :- pos(verb), kind(godan), cases(['从…前':の前を]), weight(0.0, 1, 0).

table(樱花, 桜) :- pos(noun), kind(noun), weight(0.0, 8, 0).

table(正宗, 本場) :- pos(noun), kind(noun), weight(0.0, 2, 0).

table(正式, 本格的) :- pos(adjective), kind(na_adjective), weight(0.0, 5, 0).

table(正规, 正規) :- pos(adjective), kind(noun), weight(0.0, 1, 0).

table(此次, 今回) :- pos(noun), kind(noun), weight(-0.4, 2, 1).

table(歪, 傾げる) :- pos(verb), kind(ichidan), cases([object:を, agent:に]), weight(-0.4, 2, 1).

table(死, 死ぬ) :- pos(verb), kind(godan), cases([object:が, '…中':の中で]), weight(-0.1, 4, 1).

table(残疾, 障害) :- pos(noun), kind(noun), weight(0.0, 3, 0).

table(每个人, 一人一人) :- pos(pronoun), kind(noun), weight(-0.4, 11, 7).

table(每天, 毎日) :- pos(noun), kind(noun), weight(-0.4, 6, 4).
table(每天, 日々) :- pos(noun), kind(noun), weight(-1.1, 3, 7).

table(每年, 毎年) :- pos(noun), kind(noun), weight(0.0, 7, 0).

table(比, より) :- pos(marker), weight(-0.2, 8, 3).

table(比例, 割合) :- pos(noun), kind(noun), weight(0.0, 6, 0).

table(毕业生, 卒業生) :- pos(noun), kind(noun), weight(-0.3, 3, 1).

table(毛孔, 毛穴) :- pos(noun), kind(noun), weight(0.0, 2, 0).

table(毛根, 毛根) :- pos(noun), kind(noun), weight(0.0, 2, 0).

table(气味, 香り) :- pos(noun), kind(noun), weight(0.0, 2, 0).

table(气氛, 雰囲気) :- pos(noun), kind(noun), weight(0.0, 11, 0).

table(氛围, 雰囲気) :- pos(noun), kind(noun), weight(0.0, 6, 0).

table(水, 水) :- pos(noun), kind(noun), weight(-0.2, 20, 4).

table(水分, 水分) :- pos(noun), kind(noun), weight(-0.2, 5, 1).

table(水平, レベル) :- pos(noun), kind(noun), weight(0.1, 9, 2).

table(汇总, 取り纏める) :- pos(verb), kind(ichidan), cases([object:を]), weight(0.0, 1, 0).

table(汇报, 報告) :- pos(noun), kind(noun), weight(-0.2, 2, 1).

table(汤姆, トム) :- pos(name), kind(name), weight(0.0, 39, 0).

table(沐浴, 浴びる) :- pos(verb), kind(ichidan), cases(['~在…里':を]), weight(0.0, 2, 0).

table(河, 川) :- pos(noun), kind(noun), weight(0.0, 4, 0).

table(治疗, 治療) :- pos(noun), kind(noun), weight(0.0, 12, 0).

table(法令, 法令) :- pos(noun), kind(noun), weight(0.0, 2, 0).

table(法则, 法則) :- pos(noun), kind(noun), weight(0.0, 2, 0).

table(法国, フランス) :- pos(name), kind(name), weight(0.0, 4, 0).

table(法律, 法律) :- pos(noun), kind(noun), weight(0.0, 5, 1).

table(法案, 案) :- pos(noun), kind(noun), weight(0.0, 2, 0).

table(泡, 晒す) :- pos(verb), kind(godan), weight(-1.2, 1, 4).
table(泡, 漬ける) :- pos(verb), kind(ichidan), cases([object:を, '~在…里':に]), weight(-1.2, 1, 4).
table(泡, 浸す) :- pos(verb), kind(godan), cases(['…中':'']), sets([aspect:progressive]), weight(-1.1, 1, 4).

table(注入, 注入する) :- pos(verb), kind(suru), cases([object:を, recipient:に]), weight(0.0, 1, 0).

table(活性, 活性) :- pos(noun), kind(noun), weight(0.0, 4, 0).

table(活跃, 活発) :- pos(verb), kind(na_adjective), weight(-0.6, 2, 2).
table(活跃, 活躍する) :- pos(verb), kind(suru), cases(['~在':で]), sets([aspect:progressive]), weight(-0.6, 2, 2).

table(派出, 派遣する) :- pos(verb), kind(suru), weight(0.0, 1, 0).

table(派遣, 派遣する) :- pos(verb), kind(suru), cases([object:を, 向:に]), weight(0.0, 1, 0).

table(流淌, 流れる) :- pos(verb), kind(ichidan), sets([aspect:progressive]), weight(0.0, 2, 0).

table(流通, 流通する) :- pos(verb), kind(suru), sets([aspect:progressive]), weight(0.0, 1, 0).

table(测, 測る) :- pos(verb), kind(godan), cases([object:を]), weight(0.0, 1, 0).

table(测定, 測定する) :- pos(verb), kind(suru), cases([object:を, 在:で]), weight(0.0, 1, 0).

table(浏览器, ブラウザ) :- pos(noun), kind(noun), weight(0.0, 2, 0).

table(浪潮, 波) :- pos(noun), kind(noun), weight(0.0, 2, 0).

table(浴池, 風呂) :- pos(noun), kind(noun), weight(0.0, 2, 0).

table(海, 海) :- pos(noun), kind(noun), weight(-0.2, 6, 1).

table(海外, 海外) :- pos(noun), kind(noun), weight(0.0, 5, 0).

table(消息, 情報) :- pos(noun), kind(noun), weight(-0.2, 5, 1).

table(消耗, 使う) :- pos(verb), kind(godan), weight(0.0, 1, 0).

table(消费税, 消費税) :- pos(noun), kind(noun), weight(0.0, 3, 0).

table(消防, 消防) :- pos(noun), kind(noun), weight(0.0, 2, 0).

table(淡淡, ほのか) :- pos(adjective), kind(na_adjective), weight(0.0, 1, 0).

table(深奥, 深い) :- pos(adjective), kind(i_adjective), weight(0.0, 1, 0).

table(混乱, 混乱) :- pos(adjective), kind(noun), weight(0.0, 2, 0).

table(添, かける) :- pos(verb), kind(ichidan), cases([object:を, recipient:が]), sets([aspect:progressive]), weight(0.0, 2, 0).

table(添加, 加える) :- pos(verb), kind(ichidan), cases([object:を]), weight(-0.7, 1, 1).

table(渡过, 渡る) :- pos(verb), kind(godan), cases([object:を]), weight(0.0, 1, 0).

table(游戏, ゲーム) :- pos(noun), kind(noun), weight(-0.1, 10, 1).

table(游戏机, ゲーム) :- pos(noun), kind(noun), weight(0.0, 2, 0).

table(游泳衣, 水着) :- pos(noun), kind(noun), weight(0.0, 2, 0).

table(游玩, 遊ぶ) :- pos(verb), kind(godan), weight(0.0, 1, 0).

table(演员, 女優) :- pos(noun), kind(noun), weight(0.0, 6, 0).
table(演员, 女優) :- pos(noun), esem(演员, attribute:女), kind(noun), covers([attribute:女]), weight(0.0, 6, 0).

table(演示, 披露する) :- pos(verb), kind(suru), cases([object:を]), weight(0.0, 1, 0).

table(潜, もぐる) :- pos(verb), kind(godan), cases(['~到…里':に]), weight(0.0, 1, 0).

table(潜水, もぐる) :- pos(verb), kind(godan), cases([在:に]), weight(0.0, 1, 0).

table(濒死, 瀕死) :- pos(noun), kind(noun), weight(0.0, 2, 0).

table(灾害, 災害) :- pos(noun), kind(noun), weight(-0.2, 4, 1).

table(灿烂, 燦々) :- pos(adjective), kind(na_adjective), weight(0.0, 1, 0).

table(点击, クリックする) :- pos(verb), kind(suru), cases([object:を]), weight(-0.1, 6, 1).

table(点数, ポイント) :- pos(noun), kind(noun), weight(0.0, 3, 0).

table(点缀, 彩る) :- pos(verb), kind(godan), cases([object:を]), weight(0.0, 1, 0).

table(烧开, 沸かす) :- pos(verb), kind(godan), cases([object:を]), weight(0.0, 1, 0).

table(照亮, 照らす) :- pos(verb), kind(godan), cases([object:を]), weight(0.0, 1, 0).

table(照射, 照らす) :- pos(verb), kind(godan), weight(-0.7, 1, 2).
table(照射, 照射する) :- pos(verb), kind(suru), cases([agent:に, 用:を]), weight(-0.7, 1, 2).

table(照片, 写真) :- pos(noun), kind(noun), weight(0.0, 26, 1).

table(照相机, カメラ) :- pos(noun), kind(noun), weight(0.0, 9, 0).

table(照看, 見る) :- pos(verb), kind(ichidan), cases([object:を]), weight(0.0, 1, 0).

table(煽动, 煽る) :- pos(verb), kind(godan), cases([object:を]), weight(0.0, 1, 0).

table(爱好者, ファン) :- pos(noun), kind(noun), weight(0.0, 5, 0).

table(父母, 親) :- pos(noun), kind(noun), weight(0.0, 6, 0).

table(牢牢, しっかりと) :- pos(adverb), kind(adverb), weight(0.0, 2, 0).

table(物品, 危険物) :- pos(noun), esem(物品, compound:危险), kind(noun), covers([compound:危险]), weight(2.0, 2, 0).

table(特, とても) :- pos(adverb), kind(adverb), weight(0.0, 1, 0).

table(特别, 特に) :- pos(adverb), kind(adverb), weight(0.3, 16, 1).

table(特性, 特性) :- pos(noun), kind(noun), weight(0.0, 2, 0).

table(特有, 特質) :- pos(adjective), kind(noun), weight(0.0, 1, 0).

table(犯罪, 犯罪) :- pos(noun), kind(noun), weight(0.0, 5, 0).

table(状况, 状況) :- pos(noun), kind(noun), weight(-0.2, 21, 4).

table(狗, 犬) :- pos(noun), kind(noun), weight(0.0, 6, 0).

table(猫, 猫) :- pos(noun), kind(noun), weight(0.0, 7, 0).

table(玛丽, メアリー) :- pos(name), kind(name), weight(0.0, 4, 0).

table(玩耍, 遊び) :- pos(noun), kind(noun), weight(0.0, 2, 0).

table(环境, 環境) :- pos(noun), kind(noun), weight(0.0, 26, 1).

table(现在, 今) :- pos(noun), kind(noun), weight(-0.3, 34, 14).
table(现在, 現在) :- pos(noun), kind(noun), weight(-1.4, 12, 36).

table(现场, ライブ) :- pos(noun), kind(noun), weight(-0.1, 8, 2).

table(玻璃, ガラス) :- pos(noun), kind(noun), weight(0.0, 4, 0).

table(班, クラス) :- pos(noun), kind(noun), weight(-0.2, 4, 1).

table(球, ボール) :- pos(noun), kind(noun), weight(0.0, 5, 0).

table(理念, 理念) :- pos(adjective), kind(noun), weight(-0.7, 1, 1).

table(理由, 理由) :- pos(noun), kind(noun), weight(0.0, 8, 0).

table(理睬, 相手にする) :- pos(verb), kind(suru), cases([object:を]), weight(0.0, 2, 0).

table(理解, 理解する) :- pos(verb), kind(suru), cases([object:を]), weight(-0.2, 4, 1).

table(生奶油, 生クリーム) :- pos(noun), kind(noun), weight(0.0, 2, 0).

table(生日, 誕生日) :- pos(noun), kind(noun), weight(0.0, 6, 0).

table(生活, 生活) :- pos(noun), kind(noun), weight(-0.1, 21, 3).

table(用, で) :- pos(marker), weight(-0.1, 48, 10).

table(用品, グッズ) :- pos(noun), kind(noun), weight(0.0, 2, 0).

table(用户, ユーザー) :- pos(noun), kind(noun), weight(-0.1, 23, 3).

table(田地, 畑) :- pos(noun), kind(noun), weight(0.0, 2, 0).

table(由衷, 心から) :- pos(adverb), kind(adverb), weight(-0.3, 5, 2).
table(由衷, 心) :- pos(noun), kind(noun), weight(0.0, 2, 0).

table(甲, 甲) :- pos(noun), kind(noun), weight(0.0, 2, 0).

table(申报, 届け出る) :- pos(verb), kind(ichidan), cases([object:を, 向:に]), weight(0.0, 1, 0).

table(申请, 申請) :- pos(noun), kind(noun), weight(-0.2, 6, 2).

table(申请书, 申請書) :- pos(noun), kind(noun), weight(0.0, 3, 0).

table(电子邮件, メール) :- pos(noun), kind(noun), weight(0.2, 12, 2).

table(电影, 映画) :- pos(noun), kind(noun), weight(0.0, 11, 0).

table(电影节, 映画祭) :- pos(noun), kind(noun), weight(0.0, 2, 0).

table(电流, 電流) :- pos(noun), kind(noun), weight(0.0, 2, 0).

table(电源, 電源) :- pos(noun), kind(noun), weight(0.0, 4, 0).

table(电脑, パソコン) :- pos(noun), kind(noun), weight(0.0, 24, 2).

table(电视, テレビ) :- pos(noun), kind(noun), weight(0.0, 11, 0).

table(电话, 電話) :- pos(noun), kind(noun), weight(0.0, 14, 0).

table(电话服务, 電話サービス) :- pos(noun), kind(noun), weight(0.0, 2, 0).

table(电车, 電車) :- pos(noun), kind(noun), weight(0.0, 5, 0).

table(男, 男) :- pos(noun), kind(noun), weight(-0.4, 2, 1).

table(男人, 男) :- pos(noun), kind(noun), weight(0.0, 18, 2).

table(男性, 男性) :- pos(noun), kind(noun), weight(0.0, 4, 0).

table(画, 描く) :- pos(verb), kind(godan), cases([object:を]), weight(-0.1, 6, 1).

table(画面, 画面) :- pos(noun), kind(noun), weight(0.3, 15, 1).

table(留有, 残す) :- pos(verb), kind(godan), cases([object:を, '在…上':に]), sets([aspect:progressive]), weight(0.0, 2, 0).

table(疗养, 療養) :- pos(noun), kind(noun), weight(0.0, 2, 0).

table(疗愈, 癒す) :- pos(verb), kind(godan), cases([object:を]), weight(0.0, 2, 0).

table(病, 病気) :- pos(noun), kind(noun), weight(-0.2, 6, 1).

table(病毒, ウィルス) :- pos(noun), kind(noun), weight(0.0, 6, 0).

table(症状, 症状) :- pos(noun), kind(noun), weight(0.0, 6, 0).

table(痛感, 痛感する) :- pos(verb), kind(suru), cases([object:を]), weight(0.0, 1, 0).

table(癌症, がん) :- pos(noun), kind(noun), weight(0.0, 4, 1).

table(登, 登る) :- pos(verb), kind(godan), cases([object:に]), weight(-0.7, 1, 1).

table(登记, 登録する) :- pos(verb), kind(suru), cases([object:を]), weight(0.0, 5, 0).

table(登载, 掲載する) :- pos(verb), kind(suru), cases(['~在…上':に, '…上':に]), weight(-0.5, 4, 4).

table(的, の) :- pos(marker), weight(-0.5, 1011, 74).
table(的, の) :- pos(marker), esem(的, filler:'person.n.01'), seen([我, 自己, 孩子]), weight(1.2, 299, 10).
table(的, の) :- pos(marker), esem(的, filler:time_expression), seen([现在, 今后, 今天]), weight(2.0, 176, 2).

table(皮肤, 肌) :- pos(noun), kind(noun), weight(0.0, 17, 3).

table(盐, 塩) :- pos(noun), kind(noun), weight(0.0, 4, 0).

table(盘旋, 回る) :- pos(verb), kind(godan), cases(['在…里':の中を]), weight(0.0, 1, 0).

table(目不转睛, じっと) :- pos(verb), kind(adverb), weight(0.0, 2, 0).

table(目的, 目的) :- pos(noun), kind(noun), weight(-0.1, 6, 2).

table(相互, 相互) :- pos(noun), kind(noun), weight(0.0, 4, 0).

table(相信, 信じる) :- pos(verb), kind(ichidan), cases([object:を, content:と]), sets([aspect:progressive]), weight(0.0, 4, 0).

table(相应, 適宜) :- pos(verb), kind(na_adjective), weight(0.0, 1, 0).

table(相当, かなり) :- pos(adverb), kind(na_adjective), weight(0.5, 19, 3).

table(省去, 省く) :- pos(verb), kind(godan), weight(0.0, 1, 0).

table(看看, 見る) :- pos(verb), kind(ichidan), cases([object:を]), weight(-0.4, 2, 1).

table(真, 本当に) :- pos(adverb), kind(adverb), weight(-0.2, 15, 6).

table(真的, 本当に) :- pos(adverb), kind(adverb), weight(0.1, 9, 1).

table(眺望, 一望する) :- pos(verb), kind(suru), cases([object:が, '从…里':から]), weight(-0.6, 2, 2).
table(眺望, 眺める) :- pos(verb), kind(ichidan), cases([object:を, 从:から]), weight(-0.6, 2, 2).

table(眼前, 目) :- pos(noun), kind(noun), weight(0.0, 8, 0).

table(眼泪, 涙) :- pos(noun), kind(noun), weight(0.0, 5, 0).

table(眼睛, 目) :- pos(noun), kind(noun), weight(0.3, 14, 2).

table(着手, 取り掛かる) :- pos(verb), kind(godan), weight(-1.3, 2, 4).
table(着手, 着手する) :- pos(verb), kind(suru), cases([object:に]), weight(-0.9, 2, 4).

table(睡, 寝る) :- pos(verb), kind(ichidan), cases(['在…上':の中で]), weight(-0.1, 5, 2).

table(睡觉, 寝る) :- pos(verb), kind(ichidan), cases(['在…上':の上で]), weight(0.0, 6, 0).

table(瞠目结舌, 目) :- pos(adjective), kind(noun), weight(0.0, 2, 0).

table(知, 知る) :- pos(verb), kind(godan), sets([aspect:progressive]), weight(-0.7, 1, 1).

table(知识, 知識) :- pos(noun), kind(noun), weight(-0.1, 13, 2).

table(矫正, 矯正) :- pos(noun), kind(noun), weight(0.0, 2, 0).

table(短期, 短期) :- pos(adjective), kind(noun), weight(0.0, 1, 0).

table(研究, 研究) :- pos(noun), kind(noun), weight(-0.1, 9, 1).

table(硬盘, ハードディスク) :- pos(noun), kind(noun), weight(0.0, 2, 0).

table(确保, 確保する) :- pos(verb), kind(suru), cases([object:を]), sets([aspect:progressive]), weight(0.0, 3, 0).

table(确定, 整える) :- pos(verb), kind(ichidan), weight(-0.5, 1, 1).
table(确定, 決める) :- pos(verb), kind(ichidan), cases([object:を]), weight(-0.5, 1, 1).

table(确立, 確立する) :- pos(verb), kind(suru), cases([object:を]), weight(0.0, 2, 0).

table(确认, 確認する) :- pos(verb), kind(suru), cases([object:を, 用:で]), weight(-0.1, 11, 3).
table(确认, 確認) :- pos(noun), kind(noun), weight(-0.2, 4, 1).

table(示, 示す) :- pos(verb), kind(godan), sets([aspect:progressive]), weight(-0.7, 1, 1).

table(礼物, プレゼント) :- pos(noun), kind(noun), weight(0.0, 5, 0).

table(社会, 社会) :- pos(noun), kind(noun), weight(0.0, 22, 1).

table(社区, 地域) :- pos(noun), kind(noun), weight(0.0, 6, 0).

table(社长, 社長) :- pos(noun), kind(noun), weight(-0.2, 5, 1).

table(祝愿, 祈る) :- pos(verb), kind(godan), cases([object:を]), weight(-0.6, 2, 2).
table(祝愿, 願う) :- pos(verb), kind(godan), cases([object:を]), weight(-0.6, 2, 2).

table(禁不住, 思わず) :- pos(adjective), kind(adverb), weight(0.0, 2, 0).
table(禁不住, 思わず) :- pos(noun), kind(adverb), weight(0.0, 2, 0).

table(福利, 福祉) :- pos(noun), kind(noun), weight(-0.2, 2, 1).

table(福祉, 福祉) :- pos(noun), kind(noun), weight(0.0, 2, 0).

table(私立, 私立) :- pos(adjective), kind(noun), weight(0.0, 1, 0).

table(秋, 秋) :- pos(noun), kind(noun), weight(0.0, 3, 0).

table(种植, 植える) :- pos(verb), kind(ichidan), cases([object:を, 在:に]), weight(-0.7, 1, 1).

table(积, 積もる) :- pos(verb), kind(godan), cases([object:が, '…上':の上に]), weight(0.0, 1, 0).

table(积分, ポイント) :- pos(adjective), kind(noun), weight(0.0, 2, 0).

table(积极, 積極的) :- pos(adjective), kind(na_adjective), weight(-0.1, 14, 4).

table(移, 改まる) :- pos(verb), kind(godan), weight(-0.7, 1, 2).
table(移, 移す) :- pos(verb), kind(godan), cases([object:を, '~到…里':に]), weight(-0.7, 1, 2).

table(程序, プログラム) :- pos(noun), kind(noun), weight(-0.2, 7, 3).

table(稳步, 着々と) :- pos(adverb), kind(adverb), weight(0.0, 1, 0).

table(空气, 空気) :- pos(noun), kind(noun), weight(0.0, 5, 0).

table(突破, 突破する) :- pos(verb), kind(suru), cases([object:を]), weight(0.0, 2, 0).

table(窗户, 窓) :- pos(noun), kind(noun), weight(0.0, 6, 0).

table(站, 立つ) :- pos(verb), kind(godan), cases(['~在':に, '~在…上':に, '~在…前':の前に]), weight(-0.4, 7, 3).

table(站起, 立つ) :- pos(verb), kind(godan), cases([object:が]), weight(0.0, 1, 0).

table(竞走, 競歩) :- pos(adjective), kind(noun), cases([为:'']), weight(0.0, 1, 0).

table(章程, 定款) :- pos(noun), kind(noun), weight(0.0, 3, 0).

table(端, 出す) :- pos(verb), kind(godan), cases([recipient:に]), weight(-0.7, 1, 1).

table(端子, 端子) :- pos(noun), kind(noun), weight(0.0, 3, 0).

table(笑脸, 笑顔) :- pos(noun), kind(noun), weight(-0.3, 3, 1).

table(第一次, 初めて) :- pos(adverb), kind(adverb), weight(0.0, 45, 1).

table(第三者, 第三者) :- pos(noun), kind(noun), weight(0.0, 2, 0).

table(简单, 簡単) :- pos(adjective), kind(na_adjective), weight(-0.1, 11, 4).

table(类型, タイプ) :- pos(noun), kind(noun), weight(0.0, 5, 0).

table(精力充沛, 精力的) :- pos(noun), kind(na_adjective), weight(0.0, 2, 0).

table(系列, シリーズ) :- pos(noun), kind(noun), weight(0.0, 2, 0).

table(系统, システム) :- pos(noun), kind(noun), weight(-0.1, 23, 2).

table(素材, 素材) :- pos(noun), kind(noun), weight(0.0, 2, 0).

table(索求, 請求する) :- pos(verb), kind(suru), cases([向:に]), weight(0.0, 1, 0).

table(繁华, 繁華) :- pos(adjective), kind(noun), weight(0.0, 1, 0).

table(红薯, サツマイモ) :- pos(noun), kind(noun), weight(0.0, 2, 0).

table(纤维, 繊維) :- pos(noun), kind(noun), weight(0.0, 3, 0).

table(纪念, 記念) :- pos(noun), kind(noun), weight(0.0, 3, 0).

table(纳豆, 納豆) :- pos(noun), kind(noun), weight(0.0, 2, 0).

table(线圈, コイル) :- pos(noun), kind(noun), weight(0.0, 2, 0).

table(组, グループ) :- pos(noun), kind(noun), weight(0.0, 4, 0).

table(细致, 丁寧) :- pos(adjective), kind(na_adjective), weight(0.0, 1, 0).

table(经验, 経験) :- pos(noun), kind(noun), weight(-0.1, 8, 1).

table(结果, 結果) :- pos(noun), kind(noun), weight(0.5, 21, 2).
table(结果, 結局) :- pos(conjunction), kind(noun), weight(-0.3, 4, 2).

table(结论, 結論) :- pos(noun), kind(noun), weight(0.0, 5, 0).

table(给予, 与える) :- pos(verb), kind(ichidan), cases([object:を]), weight(0.0, 1, 0).

table(绝种, 絶滅) :- pos(noun), kind(noun), weight(0.0, 2, 0).

table(统治, 支配する) :- pos(verb), kind(suru), cases([object:を]), weight(0.0, 1, 0).

table(维他命, ビタミン) :- pos(noun), kind(noun), weight(0.0, 7, 0).

table(维护, 守る) :- pos(verb), kind(godan), cases([object:を]), weight(0.0, 1, 0).

table(绽放, 咲く) :- pos(verb), kind(godan), sets([aspect:progressive]), weight(-0.4, 2, 1).

table(缔结, 結ぶ) :- pos(verb), kind(godan), sets([aspect:progressive]), weight(-0.5, 1, 1).
table(缔结, 締結する) :- pos(verb), kind(suru), cases([object:を]), weight(-0.5, 1, 1).

table(编, 組む) :- pos(verb), kind(godan), cases([object:を]), weight(-0.7, 1, 1).

table(缴纳, 納める) :- pos(verb), kind(ichidan), cases([object:を]), weight(0.0, 1, 0).

table(网上, ネット) :- pos(noun), kind(noun), weight(-0.2, 4, 1).

table(网站, サイト) :- pos(noun), kind(noun), weight(0.0, 40, 2).

table(网页, ホームページ) :- pos(noun), kind(noun), weight(-0.4, 17, 9).
table(网页, ページ) :- pos(noun), kind(noun), weight(-1.1, 9, 17).

table(美, 美しさ) :- pos(noun), kind(noun), weight(-0.2, 4, 1).

table(翻, 捲る) :- pos(verb), kind(godan), cases([object:を]), weight(-0.7, 1, 1).

table(老师, 先生) :- pos(noun), kind(noun), weight(0.0, 37, 4).

table(考虑, 考える) :- pos(verb), kind(ichidan), cases([object:を, content:を]), weight(-0.2, 14, 8).
table(考虑, 考える) :- pos(verb), esem(考虑, manner:_), weight(1.1, 5, 0).

table(者, 者) :- pos(noun), kind(noun), weight(-0.7, 14, 13).

table(耗, 使う) :- pos(verb), kind(godan), weight(0.0, 1, 0).

table(耳, 耳) :- pos(noun), kind(noun), weight(0.0, 2, 0).

table(职务, 職務) :- pos(noun), kind(noun), weight(0.0, 3, 0).

table(联络, 連絡) :- pos(noun), kind(noun), weight(0.0, 12, 0).

table(聚, 集まる) :- pos(verb), kind(godan), cases([在:に]), weight(0.0, 1, 0).

table(肩膀, 肩) :- pos(noun), kind(noun), weight(-0.2, 4, 1).

table(肩负, 担う) :- pos(verb), kind(godan), cases([object:を]), weight(0.0, 1, 0).

table(肯定, 必ず) :- pos(adverb), kind(adverb), weight(-0.2, 10, 4).
table(肯定, 絶対) :- pos(adverb), kind(noun), weight(-1.4, 3, 11).

table(背后, 後ろ) :- pos(noun), kind(noun), weight(0.0, 2, 0).

table(胜负, 勝敗) :- pos(adjective), kind(noun), weight(0.0, 1, 0).

table(胸口, 胸) :- pos(noun), kind(noun), weight(0.0, 2, 0).

table(能, エネルギー) :- pos(adverb), kind(noun), weight(0.0, 1, 0).

table(能力, 能力) :- pos(noun), kind(noun), weight(-0.2, 16, 5).

table(能源, エネルギー) :- pos(noun), kind(noun), weight(0.0, 2, 0).

table(脂肪, 脂肪) :- pos(noun), kind(noun), weight(-0.4, 2, 1).

table(脑子, 頭) :- pos(noun), kind(noun), weight(0.0, 5, 1).

table(脑海, 頭) :- pos(noun), kind(noun), weight(-0.4, 4, 3).

table(脚, 足) :- pos(noun), kind(noun), weight(-0.2, 6, 1).

table(脱下, 脱ぐ) :- pos(verb), kind(godan), weight(0.0, 1, 0).

table(脸, 顔) :- pos(noun), kind(noun), weight(-0.1, 17, 1).

table(腰, 腰) :- pos(noun), kind(noun), weight(0.0, 5, 0).

table(自动, 自動的) :- pos(adverb), kind(na_adjective), weight(-0.3, 10, 5).

table(自己, 自分) :- pos(pronoun), kind(noun), weight(0.0, 110, 17).
table(自己, 自分で) :- pos(adverb), kind(adverb), weight(-0.4, 12, 7).
table(自己, 自ら) :- pos(adverb), kind(noun), weight(-1.5, 4, 15).

table(自律, 自律) :- pos(noun), kind(noun), weight(0.0, 2, 0).

table(自然, 自然) :- pos(adjective), kind(na_adjective), weight(-0.2, 4, 1).

table(致以, 表す) :- pos(verb), kind(godan), cases([向:に, object:を]), weight(-0.4, 2, 1).

table(致命, 致命的) :- pos(verb), kind(na_adjective), weight(0.0, 1, 0).

table(良好, 良い) :- pos(adjective), kind(i_adjective), weight(0.0, 1, 0).

table(艺术, アート) :- pos(noun), kind(noun), weight(0.0, 4, 1).

table(花粉, 花粉) :- pos(noun), kind(noun), weight(0.0, 2, 0).

table(花粉症, 花粉症) :- pos(noun), kind(noun), weight(0.0, 3, 0).

table(花蕾, つぼみ) :- pos(noun), kind(noun), weight(0.0, 2, 0).

table(花边, レース) :- pos(adjective), kind(noun), cases([同:の]), weight(0.0, 1, 0).

table(芹菜, セロリ) :- pos(noun), kind(noun), weight(0.0, 2, 0).
table(芹菜, セロリ) :- pos(noun), esem(芹菜, attribute:洋), kind(noun), covers([attribute:洋]), weight(0.0, 2, 0).

table(若干, いくつか) :- pos(noun), kind(noun), weight(-0.2, 2, 1).

table(苦恼, 苦悩する) :- pos(adjective), kind(suru), weight(0.0, 1, 0).

table(英特网, インターネット) :- pos(name), kind(noun), weight(0.0, 4, 0).

table(英语, 英語) :- pos(noun), kind(noun), weight(0.0, 15, 0).

table(药, 薬) :- pos(noun), kind(noun), weight(0.0, 7, 2).

table(荷尔蒙, ホルモン) :- pos(noun), kind(noun), weight(0.0, 2, 0).

table(获取, 取得する) :- pos(verb), kind(suru), cases([object:を, '…里':から]), weight(0.0, 2, 0).

table(菜, 料理) :- pos(noun), kind(noun), weight(-0.1, 7, 1).

table(菜肴, 料理) :- pos(noun), kind(noun), weight(0.0, 5, 0).

table(菜谱, 料理) :- pos(noun), kind(noun), weight(0.0, 2, 0).

table(菜馆, 店) :- pos(noun), kind(noun), weight(0.0, 3, 0).

table(萌, 萌える) :- pos(verb), kind(ichidan), weight(0.0, 1, 0).

table(蓦然, ふと) :- pos(adverb), kind(adverb), weight(0.0, 6, 0).

table(蔬菜, 野菜) :- pos(noun), kind(noun), weight(-0.2, 6, 1).

table(蕴藏, 秘める) :- pos(verb), kind(ichidan), cases([object:を]), weight(0.0, 2, 0).

table(虔诚, 心) :- pos(adjective), kind(noun), weight(0.0, 3, 0).

table(虫牙, むし歯) :- pos(noun), kind(noun), weight(0.0, 2, 0).

table(蛋糕, ケーキ) :- pos(noun), kind(noun), weight(0.0, 4, 0).

table(血液循环, 血行) :- pos(noun), kind(noun), weight(0.0, 3, 0).

table(行业, 事業) :- pos(noun), kind(noun), weight(-0.8, 2, 3).
table(行业, 業界) :- pos(noun), kind(noun), weight(-0.8, 2, 3).

table(行使, 行使する) :- pos(verb), kind(suru), cases([object:を]), weight(0.0, 1, 0).

table(行动, 行動) :- pos(noun), kind(noun), weight(0.0, 4, 0).

table(行家, プロ) :- pos(noun), kind(noun), weight(0.0, 2, 0).

table(行政, 行政) :- pos(noun), kind(noun), weight(0.0, 4, 0).

table(行李, 荷物) :- pos(noun), kind(noun), weight(0.0, 4, 0).

table(衣服, 服) :- pos(noun), kind(noun), weight(-0.3, 5, 2).

table(补助, 補助する) :- pos(verb), kind(suru), cases([object:を]), weight(0.0, 1, 0).

table(表情, 表情) :- pos(noun), kind(noun), weight(0.0, 4, 1).

table(表现, 示す) :- pos(verb), kind(godan), weight(-0.5, 1, 1).
table(表现, 見せ付ける) :- pos(verb), kind(ichidan), cases([object:を]), weight(-0.5, 1, 1).

table(表示, 示す) :- pos(verb), kind(godan), cases([object:を]), weight(-0.9, 10, 6).
table(表示, 示す) :- pos(verb), esem(表示, slot:main), weight(0.9, 10, 4).

table(表面, 表面) :- pos(noun), kind(noun), weight(0.0, 4, 0).

table(衷心, 心から) :- pos(adverb), kind(adverb), weight(-0.2, 5, 1).

table(袋子, 袋) :- pos(noun), kind(noun), weight(0.0, 4, 0).

table(被, 布団) :- pos(adverb), kind(noun), weight(0.0, 2, 0).

table(要求, 求める) :- pos(verb), kind(ichidan), cases([object:を, recipient:に, 向:に]), weight(0.1, 5, 2).

table(要素, 要素) :- pos(noun), kind(noun), weight(0.0, 2, 0).

table(要领, 要領) :- pos(noun), kind(noun), weight(0.0, 2, 0).

table(观测, 観測する) :- pos(verb), kind(suru), cases([object:を]), weight(-0.7, 1, 1).

table(规模, 規模) :- pos(noun), kind(noun), weight(0.0, 3, 0).

table(视为, 見做す) :- pos(verb), kind(godan), weight(0.0, 1, 0).

table(视线, 視線) :- pos(noun), kind(noun), weight(-0.6, 3, 3).
table(视线, 目) :- pos(noun), kind(noun), weight(-1.0, 2, 4).

table(视频, 動画) :- pos(noun), kind(noun), weight(0.0, 10, 0).

table(角, 端) :- pos(noun), kind(noun), weight(-0.2, 2, 1).

table(触动, 触れる) :- pos(verb), kind(ichidan), cases([object:に]), weight(0.0, 1, 0).

table(计划, 計画) :- pos(noun), kind(noun), weight(-0.3, 9, 4).
table(计划, プラン) :- pos(noun), kind(noun), weight(-1.4, 3, 10).

table(计数器, カウンター) :- pos(noun), kind(noun), weight(0.0, 3, 0).

table(计算机, コンピュータ) :- pos(noun), kind(noun), weight(-0.3, 3, 1).

table(订货, 注文) :- pos(noun), kind(noun), weight(-0.4, 2, 1).

table(讨论会, セミナー) :- pos(noun), kind(noun), weight(0.0, 2, 0).

table(议员, 議員) :- pos(noun), kind(noun), weight(0.0, 5, 0).

table(记忆, 記憶) :- pos(noun), kind(noun), weight(0.0, 6, 0).

table(记忆犹新, 覚える) :- pos(verb), kind(ichidan), cases([对:を]), sets([aspect:progressive]), weight(-0.4, 2, 1).

table(记载, 記す) :- pos(verb), kind(godan), sets([aspect:progressive]), weight(0.0, 1, 0).

table(记述, 記述する) :- pos(verb), kind(suru), cases([用:で]), weight(0.0, 1, 0).

table(讲习会, セミナー) :- pos(noun), kind(noun), weight(0.0, 2, 0).

table(讲师, 講師) :- pos(noun), kind(noun), weight(0.0, 4, 0).

table(讲座, 講座) :- pos(noun), kind(noun), weight(-0.2, 4, 1).

table(讲演, 講演) :- pos(noun), kind(noun), weight(0.0, 3, 0).

table(讲述, 語る) :- pos(verb), kind(godan), cases([object:を]), weight(0.0, 1, 0).

table(许可, 許可) :- pos(noun), kind(noun), weight(0.0, 3, 0).

table(许多, 多く) :- pos(noun), kind(noun), weight(0.0, 21, 3).

table(设定, 設定) :- pos(noun), kind(noun), weight(0.0, 10, 0).
table(设定, 設定する) :- pos(verb), kind(suru), cases([object:を, '~在':から, 对:に]), weight(0.0, 5, 0).

table(设施, 施設) :- pos(noun), kind(noun), weight(-0.1, 14, 1).

table(设立, 設立する) :- pos(verb), kind(suru), cases([object:を]), weight(-0.1, 4, 2).
table(设立, 設ける) :- pos(verb), kind(ichidan), cases([object:を]), sets([aspect:progressive]), weight(-1.5, 1, 5).

table(评价, 評価) :- pos(noun), kind(noun), weight(-0.2, 6, 1).

table(诊疗, 診療) :- pos(noun), kind(noun), weight(0.0, 2, 0).

table(话, 言葉) :- pos(noun), kind(noun), weight(-0.1, 17, 5).

table(话语, 言葉) :- pos(noun), kind(noun), weight(0.0, 3, 0).

table(话题, 話題) :- pos(noun), kind(noun), weight(-0.1, 5, 2).

table(该, その) :- pos(determiner), kind(adnominal), weight(-0.3, 5, 2).

table(详情, 詳しい) :- pos(adjective), kind(i_adjective), weight(0.0, 2, 0).

table(详细, 詳細) :- pos(adjective), kind(noun), weight(0.0, 5, 0).

table(说明, 説明) :- pos(noun), kind(noun), weight(-0.2, 6, 1).

table(课题, 課題) :- pos(noun), kind(noun), weight(-0.2, 5, 1).

table(调味, 味) :- pos(noun), kind(noun), weight(-0.4, 2, 1).

table(调查, 調査) :- pos(noun), kind(noun), weight(0.5, 10, 2).

table(调查结果, 結果) :- pos(noun), kind(noun), weight(-0.8, 3, 4).
table(调查结果, 調査の結果) :- pos(noun), kind(noun), weight(-1.2, 2, 5).

table(调节, 調節する) :- pos(verb), kind(suru), cases([object:を, 通过:で]), weight(-1.5, 1, 2).

table(谋求, 図る) :- pos(verb), kind(godan), cases([object:を]), weight(0.0, 5, 0).

table(象, そう) :- pos(noun), kind(na_adjective), weight(0.0, 3, 0).

table(负责人, 担当者) :- pos(noun), kind(noun), weight(-0.2, 4, 3).

table(责任, 責任) :- pos(noun), kind(noun), weight(0.1, 7, 1).

table(责怪, 責める) :- pos(verb), kind(ichidan), cases([object:を]), weight(0.0, 1, 0).

table(质, 高画質) :- pos(noun), esem(质, compound:画), kind(noun), covers([compound:画]), weight(2.7, 2, 0).

table(贴, 張る) :- pos(verb), kind(godan), cases([object:へ, '…上':に]), weight(-0.4, 4, 2).

table(费, 料金) :- pos(noun), kind(noun), weight(0.0, 2, 0).

table(资料, 資料) :- pos(noun), kind(noun), weight(0.0, 14, 8).

table(资格, 資格) :- pos(noun), kind(noun), weight(-0.1, 7, 1).

table(资源, 資源) :- pos(noun), kind(noun), weight(0.0, 4, 0).

table(赋予, 与える) :- pos(verb), kind(ichidan), sets([aspect:progressive]), weight(0.0, 1, 0).

table(赔偿, 賠償する) :- pos(verb), kind(suru), cases([object:を]), weight(0.0, 1, 0).

table(赠送, プレゼントする) :- pos(verb), kind(suru), cases([object:を]), weight(-0.6, 2, 2).
table(赠送, 贈る) :- pos(verb), kind(godan), cases([recipient:に]), weight(-0.6, 2, 2).

table(走向, 向かう) :- pos(verb), kind(godan), cases([object:へ]), weight(0.0, 2, 0).

table(超出, 超える) :- pos(verb), kind(ichidan), cases([object:を]), weight(0.0, 3, 0).

table(超过, 超える) :- pos(verb), kind(ichidan), cases([object:を]), weight(0.0, 12, 2).
table(超过, 超える) :- pos(verb), esem(超过, object:_), weight(1.1, 10, 0).

table(越来越, どんどん) :- pos(adverb), kind(adverb), weight(0.0, 7, 2).

table(趋势, 傾向) :- pos(noun), kind(noun), weight(0.0, 3, 0).

table(足, かなり) :- pos(adjective), kind(adverb), weight(0.0, 2, 0).

table(路, 道) :- pos(noun), kind(noun), weight(0.0, 6, 0).

table(跳转, 飛ぶ) :- pos(verb), kind(godan), cases([object:に]), weight(0.0, 2, 0).

table(身体, 体) :- pos(noun), kind(noun), weight(-0.2, 28, 8).

table(身子, 体) :- pos(adjective), kind(noun), weight(0.0, 1, 0).

table(身影, 姿) :- pos(noun), kind(noun), weight(0.0, 4, 0).

table(身穿, 着ける) :- pos(verb), kind(ichidan), cases([object:を]), weight(-0.5, 1, 1).
table(身穿, 纏う) :- pos(verb), kind(godan), cases([object:を]), weight(-0.5, 1, 1).

table(车, 車) :- pos(noun), kind(noun), weight(-0.2, 17, 3).

table(车站, 駅) :- pos(noun), kind(noun), weight(-0.3, 6, 2).

table(车辆, 車両) :- pos(noun), kind(noun), weight(-0.2, 2, 1).

table(转换, 切り替える) :- pos(verb), kind(ichidan), cases([object:を]), weight(0.0, 1, 0).

table(转送, 転送する) :- pos(verb), kind(suru), cases([object:を, '~到…上':に]), weight(0.0, 2, 0).

table(轮椅, 車椅子) :- pos(noun), kind(noun), weight(0.0, 2, 0).

table(软件, ソフト) :- pos(noun), kind(noun), weight(-0.2, 12, 4).
table(软件, ソフトウェア) :- pos(noun), kind(noun), weight(-1.6, 3, 13).

table(轻快, 早い) :- pos(adverb), kind(i_adjective), weight(0.0, 1, 0).

table(轻柔, 優しい) :- pos(adjective), kind(i_adjective), weight(0.0, 1, 0).

table(轻轻, そっと) :- pos(adverb), kind(adverb), weight(-0.2, 15, 3).

table(较, 良い) :- pos(verb), kind(i_adjective), weight(-0.4, 2, 2).
table(较, 比べる) :- pos(verb), kind(ichidan), weight(-1.1, 1, 3).

table(辅助, 補佐する) :- pos(verb), kind(suru), weight(0.0, 1, 0).

table(辜负, 裏切る) :- pos(verb), kind(godan), cases([object:を]), weight(-1.1, 1, 2).

table(迎来, 迎える) :- pos(verb), kind(ichidan), cases([object:を]), weight(0.0, 4, 0).

table(运动, 運動) :- pos(noun), kind(noun), weight(0.1, 8, 1).

table(运动员, 選手) :- pos(noun), kind(noun), weight(0.0, 4, 0).

table(运用, 生かす) :- pos(verb), kind(godan), cases([object:を, '~到…上':に, '~到…里':に]), weight(-0.7, 3, 3).

table(运营, 運営) :- pos(noun), kind(noun), weight(-0.1, 3, 1).

table(运费, 送料) :- pos(noun), kind(noun), weight(0.0, 3, 0).

table(返回, 戻る) :- pos(verb), kind(godan), cases([object:に]), weight(-0.1, 9, 1).

table(还, まだ) :- pos(adverb), kind(adverb), weight(-0.9, 42, 26).
table(还, まだ) :- pos(adverb), esem(还, head_polarity:negative), weight(1.4, 23, 4).
table(还, '') :- pos(adverb), weight(-1.5, 13, 55).

table(还是, やはり) :- pos(adverb), kind(adverb), weight(0.1, 9, 2).

table(这, この) :- pos(determiner), kind(adnominal), weight(-0.3, 86, 34).

table(这些, これら) :- pos(determiner), kind(noun), weight(-0.1, 11, 1).

table(这次, 今回) :- pos(noun), kind(noun), weight(0.0, 7, 0).

table(这种, この) :- pos(determiner), kind(adnominal), weight(-0.4, 16, 10).
table(这种, その) :- pos(determiner), kind(adnominal), weight(-1.8, 4, 22).

table(这里, ここ) :- pos(pronoun), kind(noun), weight(-0.1, 12, 3).

table(进, 入る) :- pos(verb), kind(godan), cases([object:に, '~到':の中に]), weight(-0.2, 5, 1).

table(进一步, さらに) :- pos(adverb), kind(adverb), weight(-0.2, 13, 4).

table(进入, 入る) :- pos(verb), kind(godan), cases([object:に, '以…中':で]), weight(0.0, 7, 0).

table(进展, 進む) :- pos(verb), kind(godan), weight(0.0, 2, 0).

table(进货, 仕入れる) :- pos(verb), kind(ichidan), cases([从:から]), weight(0.0, 1, 0).

table(连接, 接続する) :- pos(verb), kind(suru), cases(['~到…上':に, object:を, 与:に, 通过:で]), weight(-0.2, 4, 1).

table(连日, 連日) :- pos(adverb), kind(noun), weight(0.0, 1, 0).

table(述, する) :- pos(verb), kind(suru), weight(0.0, 2, 0).

table(迷住, 魅了する) :- pos(verb), kind(suru), weight(-0.7, 1, 1).

table(追加, 追加する) :- pos(verb), kind(suru), cases(['在…上':に, object:を]), weight(0.0, 2, 0).

table(追寻, 辿る) :- pos(verb), kind(godan), cases([object:を]), weight(0.0, 1, 0).

table(追踪, 追う) :- pos(verb), kind(godan), cases([object:を, 用:で]), weight(0.0, 1, 0).

table(逃脱, 逃げる) :- pos(verb), kind(ichidan), weight(0.0, 1, 0).

table(选出, 選出する) :- pos(verb), kind(suru), cases([object:を, '…中':の中から, 从:'']), weight(0.0, 1, 0).

table(选手, 選手) :- pos(noun), kind(noun), weight(0.0, 19, 0).
table(选手, 選手) :- pos(adjective), kind(noun), weight(0.0, 1, 0).

table(选择, 選ぶ) :- pos(verb), kind(godan), cases([object:を, content:を]), weight(-0.4, 5, 3).
table(选择, 選択する) :- pos(verb), kind(suru), cases([object:を]), weight(-0.9, 3, 5).

table(通讯, 通信) :- pos(noun), kind(noun), weight(-0.3, 3, 1).

table(通过, で) :- pos(marker), weight(-0.1, 9, 1).

table(造就, 育てる) :- pos(verb), kind(ichidan), cases([object:を]), weight(0.0, 1, 0).

table(道路, 道路) :- pos(noun), kind(noun), weight(-0.5, 5, 4).
table(道路, 道) :- pos(noun), kind(noun), weight(-1.0, 3, 6).

table(遮住, 覆う) :- pos(verb), kind(godan), cases([object:を, 用:で]), weight(0.0, 2, 0).

table(遵循, 従う) :- pos(verb), kind(godan), cases([object:に]), weight(0.0, 1, 0).

table(遵照, 従う) :- pos(verb), kind(godan), cases([object:に]), weight(0.0, 1, 0).

table(避开, 避ける) :- pos(verb), kind(ichidan), cases([object:を]), weight(0.0, 1, 0).

table(那, それ) :- pos(pronoun), kind(noun), weight(0.0, 252, 17).

table(那种, その) :- pos(determiner), kind(adnominal), weight(-0.2, 12, 3).

table(邮件, メール) :- pos(noun), kind(noun), weight(-0.1, 12, 1).

table(部门, 部門) :- pos(noun), kind(noun), weight(-0.3, 3, 1).

table(都, '') :- pos(adverb), weight(-0.2, 104, 29).

table(酒店, ホテル) :- pos(noun), kind(noun), weight(-0.2, 5, 1).

table(酶, 酵素) :- pos(noun), kind(noun), weight(0.0, 2, 0).

table(重大, 重) :- pos(adjective), kind(noun), weight(0.0, 1, 0).

table(重播, 再放送) :- pos(noun), kind(noun), weight(0.0, 2, 0).

table(重要, 重要) :- pos(adjective), kind(na_adjective), cases([在:が]), weight(-0.5, 6, 4).
table(重要, 大切) :- pos(adjective), kind(na_adjective), cases([比:より]), weight(-0.9, 4, 6).

table(重要性, 重要性) :- pos(noun), kind(noun), weight(-0.3, 4, 2).

table(金, 金) :- pos(noun), kind(noun), weight(-0.7, 4, 5).

table(金融, 金融) :- pos(noun), kind(noun), weight(0.0, 4, 0).

table(钟, 鐘) :- pos(noun), kind(noun), weight(0.0, 4, 1).

table(钱, 金) :- pos(noun), kind(noun), weight(-0.4, 7, 4).
table(钱, お金) :- pos(noun), kind(noun), weight(-1.2, 3, 8).

table(银行, 銀行) :- pos(noun), kind(noun), weight(-0.2, 5, 1).

table(链接, リンク) :- pos(noun), kind(noun), weight(-0.2, 6, 1).

table(锅, 鍋) :- pos(noun), kind(noun), weight(0.0, 5, 0).

table(镇长, 町長) :- pos(noun), kind(noun), weight(0.0, 2, 0).

table(镜头, シーン) :- pos(noun), kind(noun), weight(-0.7, 2, 2).

table(镜子, 鏡) :- pos(noun), kind(noun), weight(0.0, 4, 0).

table(镜片, レンズ) :- pos(noun), kind(noun), weight(0.0, 2, 0).

table(问, 聞く) :- pos(verb), kind(godan), cases([object:を, recipient:に, content:を]), weight(0.0, 7, 3).

table(问题, 問題) :- pos(noun), kind(noun), weight(-0.1, 35, 10).

table(问鼎, 狙う) :- pos(verb), kind(godan), cases([object:を]), weight(0.0, 1, 0).

table(闻名, 有名) :- pos(adjective), kind(na_adjective), cases([以:で]), weight(0.0, 1, 0).

table(阅览, 閲覧する) :- pos(verb), kind(suru), weight(-0.7, 2, 2).

table(队, チーム) :- pos(noun), kind(noun), weight(-0.1, 9, 3).

table(防, 防ぐ) :- pos(verb), kind(godan), cases([object:を]), weight(0.0, 1, 0).

table(附属, 付属) :- pos(adjective), kind(noun), weight(0.0, 1, 0).

table(附近, 近く) :- pos(noun), kind(noun), weight(-0.1, 15, 5).

table(限度, 最大限) :- pos(noun), esem(限度, attribute:大), kind(noun), covers([attribute:大]), weight(2.2, 4, 0).

table(陡峭, 急) :- pos(adjective), kind(noun), weight(0.0, 1, 0).

table(院, 当院) :- pos(noun), esem(院, determiner:本), kind(noun), covers([determiner:本]), weight(0.6, 5, 1).

table(除, 除く) :- pos(verb), kind(godan), cases([object:を]), weight(0.0, 2, 0).

table(除外, 除く) :- pos(verb), kind(godan), weight(0.0, 1, 0).

table(陶艺, 陶芸) :- pos(noun), kind(noun), weight(0.0, 2, 0).

table(隐私, プライバシー) :- pos(adjective), kind(noun), weight(0.0, 1, 0).

table(隐蔽, 隠す) :- pos(adjective), kind(godan), weight(0.0, 1, 0).

table(难以, なかなか) :- pos(adverb), kind(adverb), weight(0.0, 2, 0).

table(难关, 峠) :- pos(adjective), kind(noun), weight(0.0, 1, 0).

table(雄伟, 雄大) :- pos(adjective), kind(na_adjective), weight(0.0, 1, 0).

table(雄性, オス) :- pos(noun), kind(noun), weight(0.0, 2, 0).

table(雇用, 雇う) :- pos(verb), kind(godan), cases([object:を]), weight(0.0, 1, 0).

table(雨, 雨) :- pos(noun), kind(noun), weight(0.0, 4, 0).

table(需要, 必要) :- pos(verb), kind(na_adjective), cases([object:が, agent:に, recipient:が]), weight(-0.1, 12, 5).

table(面, 幅) :- pos(noun), kind(noun), weight(-0.4, 2, 2).

table(面临, 直面する) :- pos(verb), kind(suru), cases([object:に]), weight(-0.4, 2, 1).

table(面前, 目) :- pos(noun), kind(noun), weight(0.0, 2, 0).

table(音乐, 音楽) :- pos(noun), kind(noun), weight(-0.2, 11, 2).

table(音响, オーディオ) :- pos(noun), kind(noun), weight(0.0, 2, 0).

table(页, ページ) :- pos(noun), kind(noun), weight(0.0, 5, 0).

table(页面, ページ) :- pos(noun), kind(noun), weight(0.0, 17, 3).

table(项, 前項) :- pos(noun), kind(noun), weight(-0.3, 3, 1).

table(顾客, お客様) :- pos(noun), kind(noun), weight(0.0, 28, 4).

table(颁发, 発行する) :- pos(verb), kind(suru), cases([object:を]), weight(-0.5, 1, 1).
table(颁发, 贈る) :- pos(verb), kind(godan), weight(-0.5, 1, 1).

table(预先, あらかじめ) :- pos(noun), kind(adverb), weight(0.0, 3, 0).
table(预先, あらかじめ) :- pos(adjective), kind(adverb), weight(0.0, 1, 0).

table(预定, 予定する) :- pos(verb), kind(suru), sets([aspect:progressive]), weight(-0.5, 3, 2).
table(预定, 予定) :- pos(noun), kind(noun), weight(0.0, 3, 0).

table(领域, 分野) :- pos(noun), kind(noun), weight(-0.1, 9, 1).

table(领队, 監督) :- pos(noun), kind(noun), weight(0.0, 2, 0).

table(颇, かなり) :- pos(adverb), kind(adverb), weight(0.0, 1, 0).

table(颓丧, がっくり) :- pos(adjective), kind(adverb), weight(0.0, 1, 0).

table(题目, テーマ) :- pos(noun), kind(noun), weight(0.0, 2, 0).

table(颜色, 色) :- pos(noun), kind(noun), weight(0.0, 6, 0).

table(风, 風) :- pos(noun), kind(noun), weight(0.0, 11, 0).

table(风险, リスク) :- pos(noun), kind(noun), weight(0.0, 3, 0).

table(飒爽, 颯爽) :- pos(adjective), kind(na_adjective), weight(0.0, 1, 0).

table(飘, 漂う) :- pos(verb), kind(godan), cases([agent:に]), sets([aspect:progressive]), weight(-0.7, 1, 1).

table(食品, 食品) :- pos(noun), kind(noun), weight(-0.2, 4, 2).

table(饭量, 量) :- pos(noun), kind(noun), weight(0.0, 2, 0).

table(饮用, 飲む) :- pos(adjective), kind(godan), weight(0.0, 1, 0).

table(馆, 当館) :- pos(noun), kind(noun), weight(-0.7, 2, 2).

table(首先, まず) :- pos(adverb), kind(adverb), weight(0.0, 33, 1).

table(首次, 初めて) :- pos(adverb), kind(adverb), weight(0.0, 6, 0).

table(香味, 香り) :- pos(noun), kind(noun), weight(0.0, 8, 0).

table(驻, 滞在する) :- pos(verb), kind(suru), cases([在:に]), sets([aspect:progressive]), weight(0.0, 1, 0).

table(高中, 高校) :- pos(noun), kind(noun), weight(0.0, 7, 0).

table(高于, 上回る) :- pos(verb), kind(godan), weight(0.0, 1, 0).

table(高喊, 叫ぶ) :- pos(verb), kind(godan), cases([object:を, 向:に]), weight(0.0, 2, 0).

table(高涨, 高まる) :- pos(verb), kind(godan), weight(0.0, 1, 0).

table(高质量, 高品質) :- pos(noun), kind(noun), weight(0.0, 3, 0).

table(高速, 高速) :- pos(noun), kind(noun), weight(0.0, 2, 0).
table(高速, 高速) :- pos(adverb), kind(na_adjective), weight(0.0, 1, 0).

table(鱼, 魚) :- pos(noun), kind(noun), weight(-0.1, 7, 1).

table(鲜明, 鮮明) :- pos(adjective), kind(na_adjective), weight(0.0, 1, 0).
