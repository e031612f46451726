% Yakugo rules, format 2, sha256 cf52a7f653ea270c6a12347ff5e4c66e83c375dd9bcd64d97c6024a5f9c1d893
% Yakugo's system dictionary for ja-zh, induced from 5,757 sentence pairs. Do not edit it.
% The corpus is the JEC Basic Sentence Data, by the Kurohashi-Kawahara Lab of Kyoto University and
% NICT, under CC BY 3.0, with Tatoeba, by the contributors to tatoeba.org, under CC BY 2.0 FR. None
% of its sentences is quoted here.
% weight(Weight, Support, Against) counts the pairs for and against each rule.

table('A', 'A') :- pos(noun), kind(name), weight(0.0, 8, 0).

table('C', 'C') :- pos(noun), kind(name), weight(0.0, 7, 0).

table('CD', 'CD') :- pos(noun), kind(name), weight(0.0, 5, 0).

table('DVD', 'DVD') :- pos(noun), kind(name), weight(0.0, 5, 0).

table('W杯', 世界杯) :- pos(name), kind(name), weight(0.0, 2, 0).

table('X', 'X') :- pos(noun), kind(name), weight(0.0, 528, 2).
table('X', 'X') :- pos(name), kind(name), weight(0.0, 5, 0).

table(agent, as_subject) :- pos(marker), weight(0.0, 2838, 0).

table(cm, cm) :- pos(noun), kind(name), weight(0.0, 3, 0).

table(compound, as_compound) :- pos(marker), weight(-0.1, 520, 108).
table(compound, as_compound) :- pos(marker), esem(compound, filler:山田), weight(2.0, 43, 0).

table(manner, '') :- pos(marker), weight(-0.1, 248, 13).

table(object, as_object) :- pos(marker), weight(0.0, 1902, 0).

table(stem, '') :- pos(marker), weight(-0.6, 5, 5).
table(stem, as_clause) :- pos(marker), weight(-0.8, 4, 6).

table(time, '') :- pos(marker), weight(-0.1, 100, 14).

table(あいまい, 模糊) :- pos(adjective), kind(noun), weight(0.0, 1, 0).

table(あきらか, 明显) :- pos(adjective), kind(adjective), weight(0.0, 1, 0).

table(あたし, 我) :- pos(pronoun), kind(noun), weight(0.0, 7, 0).

table(あの, 那) :- pos(determiner), kind(determiner), weight(-0.1, 10, 1).

table(あらためて, 再次) :- pos(adverb), kind(adverb), weight(-0.5, 1, 1).
table(あらためて, 重新) :- pos(adverb), kind(adverb), weight(-0.5, 1, 1).

table(あり方, 方法) :- pos(noun), kind(noun), weight(-1.0, 2, 4).
table(あり方, 状态) :- pos(noun), kind(noun), weight(-1.0, 2, 4).

table(ある, 有) :- pos(verb), kind(verb), cases([agent:as_object]), weight(-0.7, 54, 20).
table(ある, 有) :- pos(verb), esem(ある, slot:main), weight(0.7, 43, 12).
table(ある, 有) :- pos(verb), esem(ある, polarity:negative), weight(0.4, 37, 10).

table(あれ, 那个) :- pos(pronoun), kind(noun), weight(-0.2, 4, 2).

table(いかが, 怎样) :- pos(adverb), kind(adjective), weight(0.0, 1, 0).

table(いだく, 怀) :- pos(verb), kind(verb), weight(-1.1, 2, 3).
table(いだく, 心怀) :- pos(verb), kind(verb), cases([object:as_object]), weight(-1.3, 1, 4).

table(いっしょに, 一起) :- pos(adverb), kind(adverb), weight(0.0, 6, 0).

table(いっぱい, 很多) :- pos(adverb), kind(noun), weight(0.1, 8, 2).

table(いびつ, 歪斜) :- pos(adjective), kind(noun), weight(0.0, 1, 0).

table(いまだ, 仍然) :- pos(adverb), kind(adverb), weight(0.0, 1, 0).

table(いよいよ, 终于) :- pos(adverb), kind(adverb), weight(-0.7, 10, 12).
table(いよいよ, 即将) :- pos(adverb), kind(adverb), weight(-1.0, 7, 15).

table(いる, 有) :- pos(verb), kind(verb), cases([agent:as_object, に:as_subject]), weight(-1.4, 26, 15).
table(いる, 有) :- pos(verb), esem(いる, agent:animate), seen([子供, おじさん, スタッフ]), weight(2.2, 26, 10).
table(いる, 有) :- pos(verb), esem(いる, place:human), seen([私, チーム, 出演者]), weight(2.1, 11, 0).

table(うらやむ, 嫉妒) :- pos(verb), kind(verb), cases([object:as_object]), weight(0.0, 1, 0).

table(おりおり, 时节) :- pos(noun), kind(noun), weight(0.0, 2, 0).

table(お互い, 互相) :- pos(noun), kind(adverb), weight(0.0, 4, 0).

table(お勧めする, 推荐) :- pos(verb), kind(verb), cases([object:as_object]), weight(0.0, 1, 0).

table(お客さま, 客人) :- pos(noun), kind(noun), sets([measure:位]), weight(-0.8, 2, 3).
table(お客さま, 顾客) :- pos(noun), kind(noun), sets([measure:位]), weight(-0.8, 2, 3).

table(お届け, 送到) :- pos(noun), kind(noun), weight(-0.4, 2, 1).

table(お褒め, 表扬) :- pos(noun), kind(noun), weight(0.0, 2, 0).

table(お詫びする, 歉意) :- pos(verb), kind(adjective), cases([object:对, から:as_subject, に:向]), weight(0.0, 1, 0).

table(か, as_clause) :- pos(marker), weight(-0.1, 8, 2).
table(か, '') :- pos(marker), weight(-1.5, 2, 8).

table(かすか, 微弱) :- pos(adjective), kind(adjective), weight(0.0, 1, 0).

table(かなり, 相当) :- pos(adjective), kind(adverb), weight(0.0, 11, 0).

table(がっくり, 颓丧) :- pos(adverb), kind(adjective), weight(0.0, 1, 0).

table(きっと, 一定) :- pos(adverb), kind(adverb), weight(-0.1, 5, 2).

table(ぎゅっと, 紧紧) :- pos(adverb), kind(adverb), weight(0.0, 2, 0).

table(こう, 这样) :- pos(adverb), kind(adverb), weight(0.0, 6, 0).

table(ここ, 这里) :- pos(pronoun), kind(noun), weight(-0.3, 12, 5).
table(ここ, 这儿) :- pos(pronoun), kind(noun), weight(-1.7, 3, 14).

table(こっち, 这个) :- pos(pronoun), kind(noun), weight(-0.3, 5, 2).

table(ことを, as_clause) :- pos(marker), weight(-0.4, 2, 1).

table(こなす, 干) :- pos(verb), kind(verb), cases([object:as_object]), weight(-1.1, 1, 2).

table(この, 这) :- pos(determiner), kind(determiner), weight(-0.1, 87, 22).

table(こまめ, 勤快) :- pos(adjective), kind(adjective), weight(0.0, 1, 0).

table(これ, 这个) :- pos(pronoun), kind(noun), weight(-0.5, 18, 12).
table(これ, 这) :- pos(pronoun), kind(noun), weight(-1.3, 8, 22).

table(これら, 这些) :- pos(pronoun), kind(determiner), weight(0.0, 11, 0).

table(ご参加, 参加) :- pos(noun), kind(noun), weight(0.0, 2, 0).

table(ご家族, 家人) :- pos(noun), kind(noun), weight(-0.3, 3, 1).

table(ご注文, 订货) :- pos(noun), kind(noun), sets([verb:点]), weight(0.0, 3, 0).

table(ご要望, 要求) :- pos(noun), kind(noun), sets([measure:点]), weight(0.0, 2, 0).

table(ご迷惑, 麻烦) :- pos(noun), kind(noun), weight(0.0, 2, 0).

table(ご連絡, 联络) :- pos(noun), kind(noun), sets([verb:联系]), weight(-0.7, 2, 2).

table(さすがに, 的确) :- pos(adverb), kind(adverb), weight(-0.5, 2, 3).
table(さすがに, 实在) :- pos(adverb), kind(adverb), weight(-1.2, 1, 4).
table(さすがに, 真) :- pos(adverb), kind(adverb), weight(-1.2, 1, 4).
table(さすがに, 真的) :- pos(adverb), kind(adverb), weight(-1.2, 1, 4).

table(さっそく, 立刻) :- pos(adverb), kind(adverb), weight(0.0, 1, 0).

table(しっとり, 润泽) :- pos(adverb), kind(noun), weight(-0.5, 1, 1).
table(しっとり, 湿润) :- pos(adverb), kind(noun), weight(-0.5, 1, 1).

table(しばし, 片刻) :- pos(adverb), kind(noun), weight(0.0, 2, 0).

table(すすめる, 推荐) :- pos(verb), kind(verb), cases([object:as_object]), weight(-0.2, 2, 1).
table(すすめる, 建议) :- pos(verb), kind(verb), weight(-0.9, 1, 2).

table(すでに, 已经) :- pos(adverb), kind(adverb), weight(0.0, 26, 1).

table(すべすべ, 光滑) :- pos(adjective), kind(adjective), weight(0.0, 1, 0).

table(すべて, 所有) :- pos(noun), kind(determiner), weight(-0.3, 21, 11).
table(すべて, 全部) :- pos(noun), kind(determiner), weight(-1.8, 5, 27).

table(ずっと, 一直) :- pos(adverb), kind(adverb), weight(0.1, 8, 2).

table(ずる賢い, 狡猾) :- pos(adjective), kind(adjective), weight(0.0, 1, 0).

table(ぜんぜん, 完全) :- pos(adverb), kind(adverb), weight(0.0, 2, 0).

table(そそる, 勾引) :- pos(verb), kind(verb), cases([object:as_object]), weight(-0.7, 1, 1).

table(そっと, 轻轻) :- pos(adverb), kind(adverb), weight(0.0, 15, 0).

table(そのような, 那样) :- pos(determiner), kind(determiner), weight(-0.2, 4, 1).

table(その後, 之后) :- pos(noun), kind(noun), weight(0.0, 6, 0).

table(そもそも, 本来) :- pos(noun), kind(adverb), weight(0.0, 2, 0).

table(それ, 那个) :- pos(pronoun), kind(noun), weight(-0.3, 263, 97).

table(それに, 那) :- pos(conjunction), kind(noun), weight(0.0, 6, 1).

table(ちかい, 近) :- pos(adjective), kind(adjective), weight(0.0, 1, 0).

table(ついつい, 不知不觉) :- pos(adverb), kind(adjective), weight(0.0, 2, 0).

table(ついに, 终于) :- pos(adverb), kind(adverb), weight(-0.1, 24, 2).

table(つく, 有) :- pos(verb), kind(verb), cases([agent:as_object, に:as_subject]), weight(-1.7, 3, 15).

table(つぼみ, 花蕾) :- pos(noun), kind(noun), weight(0.0, 2, 0).

table(づくり, 制作) :- pos(noun), kind(noun), weight(-1.3, 2, 5).

table(て, '') :- pos(marker), weight(-0.2, 8, 3).
table(て, as_clause) :- pos(marker), weight(-1.6, 2, 9).

table(でかい, 大) :- pos(adjective), kind(adjective), weight(0.0, 1, 0).

table(とおり, 述) :- pos(noun), kind(noun), weight(-0.7, 5, 6).
table(とおり, 如下) :- pos(noun), kind(noun), weight(-1.2, 3, 8).
table(とおり, 内容) :- pos(noun), kind(noun), weight(-1.6, 2, 9).

table(とにかく, 总之) :- pos(adverb), kind(adverb), weight(-0.2, 6, 3).

table(とも, 一起) :- pos(noun), kind(adverb), weight(-0.2, 2, 1).

table(と一緒に, 和) :- pos(marker), weight(-0.1, 9, 1).

table(どうして, 为什么) :- pos(adverb), kind(adverb), weight(0.0, 1, 0).

table(どうやって, 怎么) :- pos(adverb), kind(adverb), weight(0.0, 2, 0).

table(どおり, 那样) :- pos(noun), kind(adverb), weight(-0.7, 2, 2).

table(どのくらい, 多少) :- pos(adverb), kind(noun), weight(0.0, 1, 0).

table(どれくらい, 多少) :- pos(adverb), kind(noun), weight(-0.4, 2, 1).

table(なお, 另外) :- pos(conjunction), kind(adverb), weight(0.0, 6, 0).
table(なお, 仍) :- pos(adverb), kind(adverb), weight(-0.5, 1, 1).
table(なお, 仍然) :- pos(adverb), kind(adverb), weight(-0.5, 1, 1).

table(なか, 其中) :- pos(noun), kind(noun), weight(0.0, 2, 0).

table(なさる, 搞) :- pos(verb), kind(verb), cases([object:as_object]), sets([aspect:progressive]), weight(0.0, 1, 0).

table(なぜ, 为什么) :- pos(adverb), kind(adverb), weight(-0.1, 3, 1).
table(なぜ, 为何) :- pos(adverb), kind(adverb), weight(-1.2, 1, 3).

table(なんで, 为什么) :- pos(adverb), kind(adverb), weight(0.0, 1, 0).

table(なんとなく, 为何) :- pos(adverb), kind(adverb), weight(-0.5, 3, 2).

table(の, 的) :- pos(marker), weight(-0.6, 969, 370).
table(の, 的) :- pos(marker), esem(の, filler:'person.n.01'), seen([自分, 私, お客様]), weight(0.9, 303, 33).
table(の, 的) :- pos(marker), esem(の, filler:time_expression), seen([今, 今後, 今日]), weight(0.6, 170, 52).
table(の, 的) :- pos(marker), esem(の, filler:pron), seen([自分, 私, 彼]), weight(2.6, 169, 2).
table(の, as_compound) :- pos(marker), weight(-1.8, 205, 1134).
table(の, as_compound) :- pos(marker), esem(の, filler:複数), weight(2.0, 5, 0).

table(のを, as_clause) :- pos(marker), weight(0.0, 2, 0).

table(の上で, '在…上') :- pos(marker), weight(0.0, 3, 0).

table(の上に, '~在…上') :- pos(marker), weight(-0.9, 4, 7).
table(の上に, '在…上') :- pos(marker), weight(-1.2, 3, 8).
table(の上に, '~到…上') :- pos(marker), weight(-1.6, 2, 9).
table(の上に, '…上') :- pos(marker), weight(-1.6, 2, 9).

table(の中から, '…中') :- pos(marker), weight(-0.4, 2, 1).

table(の中で, 在) :- pos(marker), weight(-1.5, 3, 12).
table(の中で, '在…中') :- pos(marker), weight(-1.5, 3, 12).
table(の中で, '在…里') :- pos(marker), weight(-1.5, 3, 12).

table(の中に, '…里') :- pos(marker), weight(-1.2, 6, 15).

table(の中を, '在…里') :- pos(marker), weight(-0.6, 3, 3).
table(の中を, '在…中') :- pos(marker), weight(-1.0, 2, 4).

table(の前に, '~在') :- pos(marker), weight(-0.5, 5, 3).

table(の前の, '…前面') :- pos(marker), weight(-0.7, 2, 2).

table(の外を, '…外') :- pos(marker), weight(0.0, 2, 0).

table(の間で, '在…之间') :- pos(marker), weight(0.0, 2, 0).

table(はっきり, 清楚) :- pos(adverb), kind(adjective), weight(-0.4, 4, 2).

table(はっと, 一下子) :- pos(adverb), kind(adverb), weight(0.0, 1, 0).

table(はなつ, 打) :- pos(verb), kind(verb), weight(-0.7, 1, 1).

table(ひきしめる, 紧) :- pos(verb), kind(adjective), weight(0.0, 1, 0).

table(ひさしぶり, 很久) :- pos(noun), kind(noun), weight(0.0, 2, 0).

table(ひたすら, 只顾) :- pos(adverb), kind(adverb), weight(-0.9, 2, 3).

table(ふい, 突然) :- pos(adjective), kind(adverb), weight(0.0, 1, 0).

table(ふたたび, 再次) :- pos(adverb), kind(adverb), weight(-0.5, 1, 1).
table(ふたたび, 重新) :- pos(adverb), kind(adverb), weight(-0.5, 1, 1).

table(ぶつ, 打) :- pos(verb), kind(verb), cases([object:as_object]), weight(0.0, 1, 0).

table(ほう, 还是) :- pos(noun), kind(adverb), weight(-0.2, 4, 1).

table(ほど, '…左右') :- pos(marker), weight(-0.4, 5, 3).
table(ほど, '') :- pos(marker), weight(-0.9, 3, 5).

table(ほのか, 淡淡) :- pos(adjective), kind(adjective), weight(0.0, 1, 0).

table(ほんとに, 真) :- pos(adverb), kind(adverb), weight(0.0, 1, 0).

table(まず, 首先) :- pos(adverb), kind(adverb), weight(-0.3, 34, 13).
table(まず, 先) :- pos(adverb), kind(adverb), weight(-1.3, 13, 34).

table(またまた, 又) :- pos(adverb), kind(adverb), weight(0.0, 1, 0).

table(まだ, 还) :- pos(adverb), kind(adverb), weight(0.0, 41, 1).

table(まちづくり, 城市) :- pos(noun), kind(noun), sets([measure:座]), weight(0.0, 2, 0).

table(まったく, 完全) :- pos(adverb), kind(adverb), weight(-0.1, 15, 4).

table(みなさん, 大家) :- pos(pronoun), kind(noun), weight(0.0, 8, 0).

table(みんな, 大家) :- pos(pronoun), kind(noun), weight(-0.1, 26, 5).

table(むしろ, 反倒) :- pos(adverb), kind(adverb), weight(0.0, 4, 1).

table(もう, 已经) :- pos(adverb), kind(adverb), weight(-0.2, 23, 7).

table(もぐる, 潜) :- pos(verb), kind(verb), cases([に:'~到…里']), weight(-0.5, 1, 1).
table(もぐる, 潜水) :- pos(verb), kind(verb), cases([に:在]), weight(-0.5, 1, 1).

table(もちろん, 当然) :- pos(adverb), kind(adverb), weight(0.0, 7, 0).

table(もつ, 有) :- pos(verb), kind(verb), cases([object:as_object]), weight(-0.7, 1, 1).

table(やすい, 容易) :- pos(adjective), kind(adjective), weight(0.0, 1, 0).

table(やっと, 终于) :- pos(adverb), kind(adverb), weight(-0.1, 15, 4).
table(やっと, 总算) :- pos(adverb), kind(adverb), weight(-1.7, 3, 16).

table(やはり, 还是) :- pos(adverb), kind(adverb), weight(-0.1, 6, 2).

table(やらかす, 做) :- pos(verb), kind(verb), cases([object:as_object]), weight(0.0, 1, 0).

table(ゆっくり, 慢慢) :- pos(adverb), kind(adverb), weight(-0.4, 10, 6).

table(ゆっくりする, 悠闲) :- pos(verb), kind(adjective), weight(0.0, 1, 0).

table(ゆっくりと, 慢慢) :- pos(adverb), kind(adverb), weight(-0.2, 17, 6).

table(ゆるやか, 慢) :- pos(adjective), kind(adjective), weight(0.0, 1, 0).

table(ように, as_clause) :- pos(marker), weight(0.0, 4, 0).

table(ようやく, 终于) :- pos(adverb), kind(adverb), weight(-0.1, 11, 2).

table(よっぽど, 相当) :- pos(adverb), kind(adverb), weight(-0.5, 1, 1).
table(よっぽど, 颇为) :- pos(adverb), kind(noun), weight(-0.5, 1, 1).

table(わたし, 我) :- pos(pronoun), kind(noun), weight(0.0, 7, 0).

table(わたし達, 我们) :- pos(pronoun), kind(noun), weight(0.0, 1, 0).

table(われわれ, 我们) :- pos(pronoun), kind(noun), weight(0.0, 28, 0).

table(アイテム, 品种) :- pos(noun), kind(noun), weight(0.0, 2, 0).

table(アクセス, 访问) :- pos(noun), kind(noun), sets([measure:次]), weight(0.0, 2, 0).

table(アクセスする, 访问) :- pos(verb), kind(verb), weight(0.0, 2, 0).

table(アップ, 提高) :- pos(noun), kind(noun), weight(0.0, 2, 0).

table(アップする, 上载) :- pos(verb), kind(verb), cases([object:as_object]), weight(-0.2, 4, 1).

table(アフィリエイト, 联) :- pos(noun), kind(noun), weight(0.0, 2, 0).

table(アメリカ, 美国) :- pos(name), kind(name), weight(0.0, 6, 0).

table(アート, 艺术) :- pos(noun), kind(noun), weight(0.0, 4, 0).

table(イベント, 活动) :- pos(noun), kind(noun), sets([measure:项]), weight(0.0, 14, 0).

table(イベント情報, 信息) :- pos(noun), kind(noun), weight(0.0, 2, 0).

table(イメージ, 印象) :- pos(noun), kind(noun), weight(-0.3, 4, 2).

table(イラスト, 插图) :- pos(noun), kind(noun), weight(0.0, 2, 0).

table(インテリア, 室内) :- pos(noun), kind(noun), weight(0.0, 2, 0).

table(ウィルス, 病毒) :- pos(noun), kind(noun), weight(0.0, 4, 0).

table(エラー, 问题) :- pos(noun), kind(noun), weight(-0.2, 2, 1).

table(オス, 雄性) :- pos(noun), kind(noun), weight(0.0, 2, 0).

table(オススメする, 推荐) :- pos(verb), kind(verb), cases([object:as_object]), weight(0.0, 1, 0).

table(オーディオ, 音响) :- pos(noun), kind(noun), weight(0.0, 2, 0).

table(オープンする, 建立) :- pos(verb), kind(verb), weight(-0.4, 2, 2).
table(オープンする, 开业) :- pos(verb), kind(separable), weight(-1.1, 1, 3).

table(カウンター, 计数器) :- pos(noun), kind(noun), weight(0.0, 3, 0).

table(カメラ, 照相机) :- pos(noun), kind(noun), sets([measure:台]), weight(-0.3, 9, 4).

table(カード, 卡) :- pos(noun), kind(noun), sets([measure:张]), weight(-0.4, 6, 3).

table(キャンペーン, 活动) :- pos(noun), kind(noun), sets([measure:项]), weight(0.0, 2, 0).

table(クリックする, 点击) :- pos(verb), kind(verb), cases([object:as_object]), weight(0.0, 6, 0).

table(グッズ, 用品) :- pos(noun), kind(noun), weight(0.0, 2, 0).

table(グループ, 组) :- pos(noun), kind(noun), weight(-0.1, 5, 2).

table(ケーキ, 蛋糕) :- pos(noun), kind(noun), sets([measure:块]), weight(0.0, 4, 0).

table(ケース, 事例) :- pos(noun), kind(noun), weight(-0.5, 2, 3).

table(ケーブル, 线) :- pos(noun), kind(noun), sets([measure:条]), weight(-0.2, 2, 1).

table(ゲーム, 游戏) :- pos(noun), kind(noun), sets([measure:场]), weight(-0.2, 9, 3).

table(コイル, 线圈) :- pos(noun), kind(noun), weight(0.0, 2, 0).

table(コスト, 成本) :- pos(noun), kind(noun), weight(0.0, 6, 0).

table(コミュニケーション, 交流) :- pos(noun), kind(noun), weight(0.0, 6, 0).

table(コンサルティング, 咨询) :- pos(noun), kind(noun), weight(0.0, 2, 0).

table(コーディネートする, 协调) :- pos(verb), kind(verb), weight(0.0, 1, 0).

table(サイト, 网站) :- pos(noun), kind(noun), weight(0.0, 32, 0).

table(サツマイモ, 红薯) :- pos(noun), kind(noun), weight(0.0, 2, 0).

table(サポートする, 支援) :- pos(verb), kind(verb), weight(-0.4, 2, 1).

table(サーバ, 服务器) :- pos(noun), kind(noun), sets([measure:台]), weight(0.0, 3, 0).

table(サーバー, 服务器) :- pos(noun), kind(noun), sets([measure:台]), weight(0.0, 6, 0).

table(サービス, 服务) :- pos(noun), kind(noun), sets([measure:项]), weight(-0.4, 37, 5).

table(システム, 系统) :- pos(noun), kind(noun), weight(-0.3, 22, 9).
table(システム, 体系) :- pos(noun), kind(noun), weight(-1.7, 5, 26).

table(ショップ, 店) :- pos(noun), kind(noun), sets([measure:家]), weight(-0.2, 2, 1).

table(シリーズ, 系列) :- pos(noun), kind(noun), weight(-0.4, 2, 1).

table(シンプル, 简) :- pos(adjective), kind(noun), weight(0.0, 1, 0).

table(シーン, 镜头) :- pos(noun), kind(noun), weight(-0.2, 2, 1).

table(ジャンプする, 跳) :- pos(verb), kind(verb), cases([で:'', へ:'~到']), weight(-0.5, 1, 1).
table(ジャンプする, 跳到) :- pos(verb), kind(verb), weight(-0.5, 1, 1).

table(スタートする, 开始) :- pos(verb), kind(verb), weight(-1.4, 1, 3).

table(セキュリティ, 安全) :- pos(noun), kind(noun), weight(0.0, 3, 0).

table(セミナー, 讨论会) :- pos(noun), kind(noun), weight(-0.8, 2, 3).
table(セミナー, 讲习会) :- pos(noun), kind(noun), weight(-0.8, 2, 3).

table(センター, 中心) :- pos(noun), kind(noun), weight(0.0, 4, 0).

table(ソフト, 软件) :- pos(noun), kind(noun), weight(0.0, 11, 0).

table(タイプ, 类型) :- pos(noun), kind(noun), weight(-0.2, 5, 1).

table(ダイエット, 减肥) :- pos(noun), kind(noun), sets([verb:减肥]), weight(0.0, 3, 0).

table(ダウンロードする, 下载) :- pos(verb), kind(verb), cases([から:从, object:as_object]), weight(0.0, 6, 0).

table(チェック, 检查) :- pos(noun), kind(noun), weight(-0.9, 2, 3).

table(テレビ, 电视) :- pos(noun), kind(noun), sets([measure:台]), weight(-0.1, 11, 3).

table(ディレクトリ, 目录) :- pos(noun), kind(noun), weight(0.0, 3, 0).

table(デザイン, 设计) :- pos(noun), kind(noun), weight(0.0, 9, 0).

table(データ, 数据) :- pos(noun), kind(noun), weight(-0.1, 20, 3).

table(データファイル, 文件) :- pos(noun), kind(noun), sets([measure:份]), weight(0.0, 2, 0).

table(トイレ, 厕所) :- pos(noun), kind(noun), sets([measure:间]), weight(0.0, 4, 0).

table(トム, 汤姆) :- pos(name), kind(name), weight(0.0, 39, 0).

table(ドア, 门) :- pos(noun), kind(noun), sets([measure:扇]), weight(-0.2, 5, 1).

table(ドッと, 一下子) :- pos(adverb), kind(adverb), weight(0.0, 1, 0).

table(ニュース, 新闻) :- pos(noun), kind(noun), sets([measure:条]), weight(-0.2, 4, 1).

table(ニーズ, 要求) :- pos(noun), kind(noun), sets([measure:点]), weight(-0.3, 3, 2).

table(ネットワーク, 网络) :- pos(noun), kind(noun), weight(-0.2, 4, 1).

table(ハウス, 厅) :- pos(noun), kind(noun), weight(-0.2, 2, 1).

table(ハッと, 一下子) :- pos(adverb), kind(adverb), weight(0.0, 1, 0).

table(ハードディスク, 硬盘) :- pos(noun), kind(noun), weight(0.0, 2, 0).

table(バクバクと, 咚咚) :- pos(adverb), kind(noun), weight(0.0, 1, 0).

table(バス, 巴士) :- pos(noun), kind(noun), sets([measure:辆]), weight(0.1, 9, 1).

table(バッサリ, 短) :- pos(adverb), kind(adjective), weight(0.0, 1, 0).

table(バランス, 平衡) :- pos(noun), kind(noun), weight(-0.1, 7, 1).

table(バンコク, 曼谷) :- pos(name), kind(name), weight(0.0, 2, 0).

table(バンド, 乐队) :- pos(noun), kind(noun), sets([measure:支]), weight(0.0, 4, 0).

table(パスワード, 密码) :- pos(noun), kind(noun), weight(0.0, 6, 0).

table(パソコン, 电脑) :- pos(noun), kind(noun), sets([measure:台]), weight(0.0, 24, 1).

table(パフォーマンス, 表演) :- pos(noun), kind(noun), sets([measure:场]), weight(0.0, 4, 1).

table(パワー, 力量) :- pos(noun), kind(noun), weight(-0.7, 2, 2).

table(ビジネス, 商务) :- pos(noun), kind(noun), weight(-0.4, 7, 4).

table(ビタミン, 维他命) :- pos(noun), kind(noun), weight(0.1, 7, 1).

table(ビックリする, 感到惊讶) :- pos(verb), kind(verb), cases([に:'']), weight(0.0, 2, 0).

table(ファイル, 文件) :- pos(noun), kind(noun), sets([measure:份]), weight(0.0, 24, 0).

table(ファジー, 模糊不清) :- pos(adjective), kind(noun), weight(0.0, 1, 0).

table(フォルダ, 文件夹) :- pos(noun), kind(noun), weight(0.0, 2, 0).

table(フォーム, 格式) :- pos(noun), kind(noun), weight(0.0, 3, 0).

table(フライパン, 平底锅) :- pos(noun), kind(noun), weight(0.0, 2, 0).

table(フランス, 法国) :- pos(name), kind(name), weight(0.0, 4, 0).

table(フリー, 自由) :- pos(adjective), kind(adjective), weight(0.0, 1, 0).

table(フロント, 前) :- pos(noun), kind(noun), weight(0.0, 2, 0).

table(ブラウザ, 浏览器) :- pos(noun), kind(noun), weight(0.0, 2, 0).

table(ブレンドする, 搀合) :- pos(verb), kind(verb), cases([に:as_object]), weight(0.0, 1, 0).

table(ブログ, 博客) :- pos(noun), kind(noun), weight(0.0, 10, 0).

table(プラスする, 加) :- pos(verb), kind(verb), cases([object:as_object, に:'…上']), weight(0.0, 1, 0).

table(プレゼント, 礼物) :- pos(noun), kind(noun), sets([measure:件]), weight(0.0, 5, 0).

table(プレゼントする, 赠送) :- pos(verb), kind(verb), cases([object:as_object]), weight(0.0, 2, 0).

table(プレー, 比赛) :- pos(noun), kind(noun), sets([measure:场]), weight(-0.4, 2, 1).

table(プレーする, 打) :- pos(verb), kind(verb), cases([object:as_object]), weight(0.0, 1, 0).

table(プロ, 专业) :- pos(noun), kind(noun), sets([measure:门]), weight(-1.0, 2, 4).
table(プロ, 行家) :- pos(noun), kind(noun), weight(-1.0, 2, 4).

table(プログラム, 程序) :- pos(noun), kind(noun), weight(0.0, 7, 2).

table(ヘルパー, 员) :- pos(noun), kind(noun), weight(0.0, 2, 0).

table(ホルモン, 荷尔蒙) :- pos(noun), kind(noun), weight(0.0, 2, 0).

table(ホームページ, 网页) :- pos(noun), kind(noun), weight(0.0, 15, 3).

table(ボディ, 机体) :- pos(noun), kind(noun), weight(0.0, 2, 0).

table(ボール, 球) :- pos(noun), kind(noun), weight(0.0, 5, 0).

table(ポイント, 点数) :- pos(noun), kind(noun), weight(-0.7, 3, 3).
table(ポイント, 积分) :- pos(noun), kind(noun), weight(-0.7, 3, 3).

table(ポスター, 海报) :- pos(noun), kind(noun), weight(0.0, 2, 0).

table(マッサージ, 按摩) :- pos(noun), kind(noun), weight(0.0, 4, 0).

table(マップ, 地图) :- pos(noun), kind(noun), sets([measure:张]), weight(-0.2, 2, 1).

table(メアリー, 玛丽) :- pos(name), kind(name), weight(0.0, 4, 0).

table(メカニカル, 机械) :- pos(adjective), kind(noun), weight(0.0, 1, 0).

table(メディア, 媒体) :- pos(noun), kind(noun), weight(0.0, 2, 0).

table(メーカー, 厂商) :- pos(noun), kind(noun), weight(-0.4, 3, 2).
table(メーカー, 厂家) :- pos(noun), kind(noun), weight(-0.8, 2, 3).

table(モラル, 道德) :- pos(noun), kind(noun), sets([measure:种]), weight(0.0, 2, 0).

table(ユニーク, 独特) :- pos(adjective), kind(adjective), weight(0.0, 1, 0).

table(ユーザ, 用户) :- pos(noun), kind(noun), weight(0.0, 6, 0).

table(ユーザー, 用户) :- pos(noun), kind(noun), weight(-0.1, 16, 1).

table(ライブ, 现场) :- pos(noun), kind(noun), weight(-0.1, 9, 1).

table(ラベル, 标签) :- pos(noun), kind(noun), weight(0.0, 2, 0).

table(ラーメン, 拉面) :- pos(noun), kind(noun), sets([measure:碗]), weight(0.0, 6, 0).

table(ラーメン屋, 拉面) :- pos(noun), kind(noun), sets([measure:碗]), weight(0.0, 2, 0).

table(リサイクル, 利用) :- pos(noun), kind(noun), weight(0.0, 2, 0).

table(リスク, 风险) :- pos(noun), kind(noun), weight(-0.3, 3, 1).

table(リニューアルする, 更新) :- pos(verb), kind(verb), weight(0.0, 1, 0).

table(リリースする, 推出) :- pos(verb), kind(verb), cases([に:'']), weight(0.0, 1, 0).

table(リンク, 链接) :- pos(noun), kind(noun), weight(0.0, 5, 0).

table(リンクする, 链接) :- pos(verb), kind(verb), weight(0.0, 1, 0).

table(リーズナブル, 合理) :- pos(adjective), kind(adjective), weight(0.0, 1, 0).

table(レベル, 水平) :- pos(noun), kind(noun), weight(0.1, 9, 1).

table(レンズ, 镜片) :- pos(noun), kind(noun), weight(-0.4, 2, 1).

table(レンタル, 租借) :- pos(noun), kind(noun), weight(0.0, 2, 0).

table(一人で, 一个人) :- pos(adverb), kind(adverb), weight(0.0, 6, 0).

table(一人ひとり, 人人) :- pos(noun), kind(noun), weight(0.0, 2, 0).

table(一人一人, 人人) :- pos(noun), kind(noun), weight(0.0, 2, 0).

table(一同, 全体) :- pos(noun), kind(noun), weight(0.0, 3, 0).

table(一定, 一定) :- pos(noun), kind(noun), weight(0.0, 14, 0).

table(一方的, 单方面) :- pos(adjective), kind(noun), weight(0.0, 1, 0).

table(一旦, 暂时) :- pos(adverb), kind(adverb), weight(0.0, 2, 0).

table(一望する, 眺望) :- pos(verb), kind(verb), cases([から:'从…里']), weight(0.0, 2, 0).

table(一杯, 喝) :- pos(adverb), kind(verb), weight(0.0, 1, 0).

table(一気, 一下子) :- pos(noun), kind(adverb), weight(0.0, 2, 0).

table(一緒に, 一起) :- pos(adverb), kind(adverb), weight(0.0, 37, 0).

table(一覧, 一览) :- pos(noun), kind(noun), weight(0.0, 2, 0).

table(上る, 爬) :- pos(verb), kind(verb), cases([object:as_object]), weight(-0.7, 1, 1).

table(上下, 上下) :- pos(noun), kind(noun), weight(0.0, 2, 0).

table(上司, 上司) :- pos(noun), kind(noun), weight(0.0, 4, 0).

table(上回る, 超过) :- pos(verb), kind(resultative), cases([で:as_subject]), weight(-0.5, 1, 1).
table(上回る, 高于) :- pos(verb), kind(verb), weight(-0.5, 1, 1).

table(上旬, 上旬) :- pos(noun), kind(noun), weight(0.0, 2, 0).

table(下りる, 下) :- pos(verb), kind(verb), cases([object:as_object]), weight(0.0, 1, 0).

table(下る, 下去) :- pos(verb), kind(resultative), cases([object:从]), weight(0.0, 1, 0).

table(下回る, 低于) :- pos(verb), kind(verb), cases([object:as_object, で:'']), weight(0.0, 2, 0).

table(下痢, 腹泻) :- pos(noun), kind(noun), weight(0.0, 3, 0).

table(下記, 如下) :- pos(noun), kind(noun), weight(-1.0, 5, 10).
table(下記, 下列) :- pos(noun), kind(noun), weight(-1.2, 4, 11).

table(不動産, 房地产) :- pos(noun), kind(noun), weight(0.0, 3, 0).

table(不動産会社, 房地产) :- pos(noun), kind(noun), weight(0.0, 2, 0).

table(不安, 不安) :- pos(noun), kind(noun), weight(0.1, 8, 1).

table(不意, 突然) :- pos(adjective), kind(adverb), weight(0.0, 1, 0).

table(世界, 世界) :- pos(noun), kind(noun), weight(0.0, 25, 2).

table(中, 其中) :- pos(noun), kind(noun), weight(-0.2, 4, 2).

table(中国, 中国) :- pos(name), kind(name), weight(0.0, 6, 0).

table(中華, 中国) :- pos(name), kind(name), weight(-0.5, 2, 2).

table(主に, 主要) :- pos(adverb), kind(adverb), weight(-0.1, 12, 1).

table(主催者, 主办) :- pos(noun), kind(noun), weight(0.0, 2, 0).

table(久しぶり, 久违) :- pos(noun), kind(noun), weight(-1.1, 7, 15).
table(久しぶり, 好久) :- pos(noun), kind(noun), weight(-1.1, 7, 15).
table(久しぶり, 很久) :- pos(noun), kind(noun), weight(-1.1, 7, 15).

table(予定する, 预定) :- pos(verb), kind(verb), weight(-0.3, 4, 2).
table(予定する, 计划) :- pos(verb), kind(verb), cases([object:as_clause, に:as_subject]), weight(-1.4, 1, 5).

table(予約, 预约) :- pos(noun), kind(noun), sets([verb:预订]), weight(-0.2, 5, 1).

table(予防, 预防) :- pos(noun), kind(noun), weight(-0.2, 4, 1).

table(争う, 争夺) :- pos(verb), kind(verb), weight(0.0, 1, 0).

table(事件, 事件) :- pos(noun), kind(noun), weight(-0.2, 4, 2).

table(事前, 事前) :- pos(noun), kind(noun), weight(0.1, 9, 2).

table(事務, 事务) :- pos(noun), kind(noun), weight(0.0, 4, 0).

table(事務所, 事务所) :- pos(noun), kind(noun), weight(0.0, 9, 0).

table(事実, 事实) :- pos(noun), kind(noun), weight(0.0, 4, 0).

table(事故, 事故) :- pos(noun), kind(noun), sets([measure:桩]), weight(-0.1, 9, 1).

table(事項, 事项) :- pos(noun), kind(noun), weight(0.0, 5, 0).

table(交わす, 互换) :- pos(verb), kind(verb), cases([object:as_object]), weight(-1.1, 1, 2).

table(交付する, 发) :- pos(verb), kind(verb), cases([object:as_object, に:给]), weight(0.0, 3, 0).

table(交流, 交流) :- pos(noun), kind(noun), weight(0.0, 10, 0).

table(京料理, 京都) :- pos(noun), kind(name), weight(0.0, 2, 0).

table(京都, 京都) :- pos(name), kind(name), weight(0.0, 26, 0).

table(京都大学, 京都大学) :- pos(name), kind(noun), weight(0.0, 3, 0).

table(京都市, 京都市) :- pos(name), kind(noun), weight(0.0, 5, 0).

table(京都駅, 京都站) :- pos(name), kind(noun), weight(0.0, 2, 0).

table(人, 人) :- pos(noun), kind(noun), weight(-0.2, 173, 74).
table(人, 人) :- pos(noun), esem(人, quantity:多く), weight(1.5, 26, 1).

table(人口, 人口) :- pos(noun), kind(noun), weight(-0.2, 5, 1).

table(人数, 人数) :- pos(noun), kind(noun), weight(0.0, 3, 0).

table(人材派遣, 派遣) :- pos(noun), kind(noun), weight(0.0, 2, 0).

table(人生, 人生) :- pos(noun), kind(noun), weight(0.0, 7, 0).

table(人間, 人) :- pos(noun), kind(noun), weight(0.1, 8, 2).

table(今, 现在) :- pos(noun), kind(noun), weight(-0.3, 31, 11).

table(今回, 这次) :- pos(noun), kind(noun), weight(-0.2, 7, 2).

table(今年, 今年) :- pos(noun), kind(noun), weight(0.0, 13, 0).

table(今年度, 本年度) :- pos(noun), kind(noun), weight(0.0, 2, 0).

table(今後, 今后) :- pos(noun), kind(noun), weight(0.0, 24, 2).

table(今日, 今天) :- pos(noun), kind(noun), weight(0.0, 27, 0).

table(今月, 本月) :- pos(noun), kind(noun), weight(0.0, 4, 1).

table(介護, 护理) :- pos(noun), kind(noun), weight(-0.3, 3, 1).

table(介護保険, 保险) :- pos(noun), kind(noun), sets([measure:份]), weight(0.0, 4, 0).

table(仕事, 工作) :- pos(noun), kind(noun), sets([measure:份, verb:工作]), weight(-0.1, 35, 2).

table(仕入れる, 进货) :- pos(verb), kind(verb), cases([から:从]), weight(0.0, 1, 0).

table(付く, 注意到) :- pos(verb), kind(verb), weight(-0.7, 3, 3).

table(付ける, 规定) :- pos(verb), kind(verb), weight(-1.3, 3, 8).

table(代理する, 代理) :- pos(verb), kind(verb), cases([object:as_object]), weight(0.0, 1, 0).

table(代表, 代表) :- pos(noun), kind(noun), sets([measure:位, verb:代表]), weight(-0.3, 3, 1).

table(以下, 以下) :- pos(noun), kind(noun), weight(-0.3, 23, 11).

table(仮定する, 假设) :- pos(verb), kind(verb), weight(0.0, 1, 0).

table(仰る, 说) :- pos(verb), kind(verb), weight(0.0, 1, 0).

table(企業, 企业) :- pos(noun), kind(noun), sets([measure:家]), weight(0.0, 24, 0).

table(企画する, 企划) :- pos(verb), kind(verb), cases([object:as_object]), weight(0.0, 1, 0).

table(休止する, 暂停) :- pos(verb), kind(verb), cases([object:as_subject]), weight(0.0, 1, 0).

table(会員, 会员) :- pos(noun), kind(noun), weight(0.0, 6, 0).

table(会場, 会场) :- pos(noun), kind(noun), weight(0.0, 17, 0).

table(会場内, 会场) :- pos(noun), kind(noun), weight(0.0, 2, 0).

table(会社, 公司) :- pos(noun), kind(noun), sets([measure:家]), weight(0.0, 42, 5).

table(会計, 会计) :- pos(noun), kind(noun), weight(0.0, 2, 0).

table(会議, 会议) :- pos(noun), kind(noun), sets([measure:场]), weight(0.0, 6, 1).

table(会長, 会长) :- pos(noun), kind(noun), weight(0.0, 11, 0).

table(会館, 会馆) :- pos(noun), kind(noun), weight(-0.4, 2, 1).

table(伝授する, 传授) :- pos(verb), kind(verb), cases([object:as_object]), weight(0.0, 1, 0).

table(伺う, 听取) :- pos(verb), kind(verb), cases([object:as_object, に:在]), weight(-1.4, 1, 5).
table(伺う, 问) :- pos(verb), kind(verb), cases([object:as_object]), weight(-1.4, 1, 5).

table(位置, 位置) :- pos(noun), kind(noun), weight(-0.2, 4, 1).

table(位置する, 位于) :- pos(verb), kind(verb), cases([に:as_object, の近くに:'…附近']), weight(0.0, 7, 0).

table(低い, 低) :- pos(adjective), kind(adjective), cases([ほど:'…左右', より:比]), weight(0.0, 5, 0).

table(低下, 下降) :- pos(noun), kind(noun), weight(-0.4, 2, 1).

table(低下する, 下降) :- pos(verb), kind(verb), weight(0.0, 2, 0).

table(低減する, 减少) :- pos(verb), kind(verb), weight(0.0, 1, 0).

table(住む, 住) :- pos(verb), kind(verb), cases([に:'~在']), weight(-0.1, 9, 4).

table(住宅, 住宅) :- pos(noun), kind(noun), weight(-0.2, 4, 1).

table(佐藤, 佐藤) :- pos(name), kind(name), weight(0.0, 5, 0).

table(体, 身体) :- pos(noun), kind(noun), weight(-0.2, 28, 8).

table(体内, 体内) :- pos(noun), kind(noun), weight(0.0, 4, 0).

table(体制, 体制) :- pos(noun), kind(noun), weight(0.1, 8, 1).

table(体操, 体操) :- pos(noun), kind(noun), weight(0.0, 2, 0).

table(体重, 体重) :- pos(noun), kind(noun), weight(0.0, 4, 0).

table(体験, 体验) :- pos(noun), kind(noun), sets([verb:体验]), weight(0.0, 5, 0).

table(何, 什么) :- pos(pronoun), kind(noun), weight(-0.3, 18, 8).

table(何で, 为什么) :- pos(adverb), kind(adverb), weight(0.0, 2, 0).

table(何とか, 总算) :- pos(adverb), kind(adverb), weight(-0.3, 5, 2).

table(何回も, 多次) :- pos(adverb), kind(adverb), weight(0.0, 2, 0).

table(余り, 过) :- pos(adverb), kind(verb), weight(0.0, 1, 0).

table(余裕, 从容) :- pos(noun), kind(noun), weight(-0.8, 2, 3).

table(作り, 制造) :- pos(noun), kind(noun), weight(-1.0, 3, 7).
table(作り, 做) :- pos(noun), kind(noun), weight(-1.4, 2, 8).
table(作り, 制作) :- pos(noun), kind(noun), weight(-1.4, 2, 8).

table(作品, 作品) :- pos(noun), kind(noun), sets([measure:部]), weight(0.0, 24, 0).

table(作成, 制作) :- pos(noun), kind(noun), weight(-0.5, 3, 2).

table(作業, 工作) :- pos(noun), kind(noun), sets([measure:份]), weight(-0.6, 9, 9).
table(作業, 作业) :- pos(noun), kind(noun), weight(-1.2, 5, 13).
table(作業, 操作) :- pos(noun), kind(noun), weight(-1.4, 4, 14).

table(使用, 使用) :- pos(noun), kind(noun), sets([verb:使用]), weight(0.0, 10, 0).

table(使用する, 使用) :- pos(verb), kind(verb), cases([object:as_object]), weight(-0.1, 15, 6).
table(使用する, 用) :- pos(verb), kind(verb), cases([object:as_object, に:as_subject]), weight(-1.7, 5, 16).

table(使用者, 使用者) :- pos(noun), kind(noun), weight(0.0, 2, 0).

table(例, 例子) :- pos(noun), kind(noun), weight(-0.1, 10, 2).

table(例年, 往年) :- pos(noun), kind(noun), weight(0.0, 2, 0).

table(供する, 供给) :- pos(verb), kind(verb), weight(0.0, 1, 0).

table(依頼する, 请求) :- pos(verb), kind(verb), cases([object:as_object, に:as_object]), weight(-0.2, 2, 1).
table(依頼する, 委托) :- pos(verb), kind(verb), weight(-0.9, 1, 2).

table(価値, 价值) :- pos(noun), kind(noun), weight(0.0, 4, 0).

table(価格, 价格) :- pos(noun), kind(noun), weight(0.9, 17, 4).

table(侵入する, 侵入) :- pos(verb), kind(verb), cases([に:as_object]), weight(0.0, 1, 0).

table(侵害する, 侵害) :- pos(verb), kind(verb), cases([object:as_object]), weight(0.0, 1, 0).

table(便利, 方便) :- pos(adjective), kind(adjective), cases([と:'', に:as_subject]), weight(0.0, 6, 0).

table(係る, 关系) :- pos(verb), kind(verb), weight(-1.1, 1, 2).

table(促す, 促进) :- pos(verb), kind(verb), cases([object:as_object]), weight(-0.4, 2, 1).

table(保つ, 保持) :- pos(verb), kind(verb), cases([object:as_object]), weight(0.0, 4, 1).

table(保湿, 保湿) :- pos(noun), kind(noun), weight(0.0, 2, 0).

table(保留する, 保留) :- pos(verb), kind(verb), cases([agent:as_object]), weight(0.0, 1, 0).

table(保管する, 保管) :- pos(verb), kind(verb), cases([に関して:至于]), weight(0.0, 1, 0).

table(保護, 保护) :- pos(noun), kind(noun), sets([measure:种, verb:保护]), weight(0.0, 3, 0).

table(保険制度, 制度) :- pos(noun), kind(noun), weight(0.0, 2, 0).

table(保険金, 金) :- pos(noun), kind(noun), weight(-0.4, 2, 1).

table(信じる, 相信) :- pos(verb), kind(verb), cases([object:as_object, と:as_clause]), weight(0.0, 4, 0).

table(信頼, 信赖) :- pos(noun), kind(noun), sets([verb:信任]), weight(0.0, 2, 0).

table(俺, 我) :- pos(pronoun), kind(noun), weight(0.0, 11, 0).

table(俺達, 我们) :- pos(pronoun), kind(noun), weight(0.0, 1, 0).

table(個人, 个人) :- pos(noun), kind(noun), weight(0.0, 6, 0).

table(個人情報, 个人信息) :- pos(noun), kind(noun), weight(-0.1, 19, 1).

table(個別, 个别) :- pos(adjective), kind(noun), weight(0.0, 2, 0).

table(倒す, 打倒) :- pos(verb), kind(resultative), cases([object:as_object]), weight(-0.5, 1, 1).
table(倒す, 打败) :- pos(verb), kind(resultative), cases([object:as_object]), weight(-0.5, 1, 1).

table(値, 值) :- pos(noun), kind(noun), sets([verb:值得]), weight(0.0, 4, 0).

table(健康, 健康) :- pos(noun), kind(noun), weight(-0.1, 7, 1).

table(健康保険, 健康保险) :- pos(noun), kind(noun), weight(0.0, 2, 0).

table(偶然, 偶然) :- pos(adverb), kind(adverb), weight(0.0, 4, 0).

table(傷付ける, 伤害) :- pos(verb), kind(verb), weight(0.0, 1, 0).

table(傾げる, 歪) :- pos(verb), kind(verb), cases([object:as_object, に:as_subject]), sets([aspect:progressive]), weight(0.0, 2, 0).

table(働き, 作用) :- pos(noun), kind(noun), weight(0.0, 2, 0).

table(僕, 我) :- pos(pronoun), kind(noun), weight(-0.1, 15, 1).

table(優勝, 冠军) :- pos(noun), kind(noun), weight(0.0, 5, 1).

table(元, 原来) :- pos(noun), kind(noun), weight(-0.3, 3, 1).

table(充分, 充分) :- pos(adjective), kind(adjective), weight(-1.1, 1, 2).

table(充実, 充实) :- pos(noun), kind(noun), weight(-0.2, 4, 1).

table(充実する, 充实) :- pos(verb), kind(adjective), weight(0.0, 1, 0).

table(先生, 老师) :- pos(noun), kind(noun), weight(-0.2, 37, 10).

table(先輩, 前辈) :- pos(noun), kind(noun), weight(-0.2, 4, 1).

table(先頭, 前头) :- pos(noun), kind(noun), weight(0.0, 2, 0).

table(入会, 入会) :- pos(noun), kind(noun), weight(0.0, 2, 0).

table(入学, 入学) :- pos(noun), kind(noun), weight(0.0, 3, 0).

table(全く, 完全) :- pos(adverb), kind(adverb), weight(-0.1, 32, 5).

table(全て, 所有) :- pos(noun), kind(determiner), weight(-0.1, 23, 3).

table(全員, 都) :- pos(noun), kind(adverb), weight(-0.3, 9, 4).
table(全員, 全体人员) :- pos(noun), kind(noun), weight(-1.4, 3, 10).

table(全国, 全国) :- pos(noun), kind(noun), weight(0.0, 24, 0).

table(全国一, 全国) :- pos(noun), kind(noun), weight(0.0, 2, 0).

table(全国大会, 全国比赛) :- pos(noun), kind(noun), sets([measure:场]), weight(-0.4, 2, 1).

table(全国的, 全国) :- pos(adjective), kind(noun), weight(0.0, 1, 0).

table(全然, 完全) :- pos(adverb), kind(adverb), weight(-0.3, 10, 4).

table(全身, 全身) :- pos(noun), kind(noun), weight(0.0, 6, 1).

table(公共交通機関, 公共交通工具) :- pos(noun), kind(noun), weight(0.0, 2, 0).

table(公園, 公园) :- pos(noun), kind(noun), weight(0.0, 10, 0).

table(公開する, 公开) :- pos(verb), kind(verb), cases([object:as_object]), weight(0.0, 4, 0).

table(共同, 共同) :- pos(noun), kind(adverb), weight(0.0, 5, 1).

table(兼ね備える, 兼备) :- pos(verb), kind(verb), cases([object:as_object]), weight(0.0, 1, 0).

table(内, 其中) :- pos(noun), kind(noun), weight(0.0, 2, 0).

table(内容, 内容) :- pos(noun), kind(noun), weight(0.0, 32, 0).

table(内容等, 等) :- pos(noun), kind(noun), weight(0.0, 2, 0).

table(内蔵する, 内置) :- pos(verb), kind(verb), weight(0.0, 1, 0).

table(円形, 圆形) :- pos(noun), kind(noun), weight(0.0, 2, 0).

table(再び, 再次) :- pos(adverb), kind(adverb), weight(-0.1, 23, 4).

table(再放送, 重播) :- pos(noun), kind(noun), weight(0.0, 2, 0).

table(再生, 再生) :- pos(noun), kind(noun), weight(-0.6, 2, 2).
table(再生, 播放) :- pos(noun), kind(noun), sets([verb:播放]), weight(-0.6, 2, 2).

table(再開する, 开始) :- pos(verb), kind(verb), cases([object:as_object, より:'…起']), weight(0.0, 2, 0).

table(写る, 照) :- pos(verb), kind(verb), cases([に:as_subject, agent:as_object]), weight(-0.7, 2, 2).

table(写真, 照片) :- pos(noun), kind(noun), sets([measure:张]), weight(-0.1, 26, 2).

table(冬, 冬天) :- pos(noun), kind(noun), weight(-0.1, 10, 2).

table(凍死する, 冻死) :- pos(verb), kind(verb), weight(0.0, 1, 0).

table(処する, 判处) :- pos(verb), kind(verb), weight(-0.5, 1, 1).
table(処する, 处分) :- pos(verb), kind(verb), cases([に:as_subject]), weight(-0.5, 1, 1).

table(処分, 处分) :- pos(noun), kind(noun), sets([verb:处理]), weight(0.0, 2, 0).

table(処理, 处理) :- pos(noun), kind(noun), sets([verb:办]), weight(0.0, 6, 0).

table(出力する, 输出) :- pos(verb), kind(verb), weight(0.0, 1, 0).

table(出場する, 参加) :- pos(verb), kind(verb), cases([に:as_object]), weight(0.0, 2, 0).

table(分かる, 知道) :- pos(verb), kind(verb), cases([object:as_object, に:as_subject]), weight(-0.6, 15, 10).

table(分布する, 分布) :- pos(verb), kind(verb), cases([に:as_object]), weight(0.0, 1, 0).

table(分析, 分析) :- pos(noun), kind(noun), weight(0.0, 4, 0).

table(分解する, 分解) :- pos(verb), kind(verb), cases([object:as_object]), weight(0.0, 1, 0).

table(分野, 领域) :- pos(noun), kind(noun), weight(0.0, 9, 0).

table(切り替える, 转换) :- pos(verb), kind(verb), cases([object:as_object]), weight(0.0, 1, 0).

table(列, 长队) :- pos(noun), kind(noun), weight(-0.8, 2, 1).
table(列, 长队) :- pos(noun), esem(列, の:長蛇), kind(noun), covers([の:長蛇]), weight(5.0, 2, 0).

table(初めて, 第一次) :- pos(adverb), kind(adverb), weight(-0.2, 43, 11).

table(初期, 初期) :- pos(noun), kind(noun), weight(0.0, 3, 0).

table(判断, 判断) :- pos(noun), kind(noun), sets([verb:判断]), weight(0.0, 4, 0).

table(判明する, 判明) :- pos(verb), kind(verb), weight(0.0, 1, 0).

table(利用, 使用) :- pos(noun), kind(noun), sets([verb:利用]), weight(-0.7, 5, 5).
table(利用, 利用) :- pos(noun), kind(noun), sets([verb:利用]), weight(-0.7, 5, 5).

table(利用する, 使用) :- pos(verb), kind(verb), cases([object:as_object, に:as_subject]), weight(-0.4, 16, 10).
table(利用する, 利用) :- pos(verb), kind(verb), cases([で:'', object:as_object]), weight(-1.8, 6, 20).

table(制作, 制作) :- pos(noun), kind(noun), sets([verb:制作]), weight(0.0, 3, 0).

table(制定する, 制定) :- pos(verb), kind(verb), cases([object:as_object]), weight(0.0, 2, 0).

table(制度, 制度) :- pos(noun), kind(noun), weight(-0.1, 10, 1).

table(制限, 限制) :- pos(noun), kind(noun), sets([verb:限制]), weight(0.0, 3, 0).

table(刺激, 刺激) :- pos(noun), kind(noun), weight(0.0, 2, 0).

table(刺繍, 刺绣) :- pos(noun), kind(noun), weight(0.0, 2, 0).

table(刻む, 刻) :- pos(verb), kind(verb), cases([object:as_object]), weight(-0.7, 1, 2).
table(刻む, 雕刻) :- pos(verb), kind(verb), cases([object:as_subject]), weight(-0.7, 1, 2).

table(削減する, 削减) :- pos(verb), kind(verb), weight(0.0, 1, 0).

table(前後, 前后) :- pos(noun), kind(noun), weight(-0.2, 5, 1).

table(前面, 前面) :- pos(noun), kind(noun), weight(0.0, 2, 0).

table(前項, 项) :- pos(noun), kind(noun), weight(0.0, 3, 0).

table(副会長, 副会长) :- pos(noun), kind(noun), weight(0.0, 2, 0).

table(割り込む, 打岔) :- pos(verb), kind(separable), cases([に:'在…中']), weight(0.0, 1, 0).

table(割合, 比例) :- pos(noun), kind(noun), weight(0.0, 6, 0).

table(力強い, 有力) :- pos(adjective), kind(noun), weight(0.0, 1, 0).

table(加入する, 加入) :- pos(verb), kind(verb), cases([に:as_object]), weight(0.0, 2, 0).

table(加工, 加工) :- pos(noun), kind(noun), weight(0.0, 4, 0).

table(加熱する, 加热) :- pos(verb), kind(separable), cases([で:用]), weight(0.0, 1, 0).

table(加盟する, 加盟) :- pos(verb), kind(verb), cases([に:as_object]), weight(0.0, 1, 0).

table(努める, 努力) :- pos(verb), kind(verb), cases([に:为]), weight(0.0, 4, 0).

table(努力, 努力) :- pos(noun), kind(noun), sets([verb:努力]), weight(0.0, 7, 0).

table(励む, 努力) :- pos(verb), kind(verb), weight(-0.7, 1, 1).

table(効果, 效果) :- pos(noun), kind(noun), weight(0.0, 21, 3).

table(効率, 效率) :- pos(noun), kind(noun), weight(0.0, 5, 0).

table(動物, 动物) :- pos(noun), kind(noun), sets([measure:只]), weight(0.0, 4, 0).

table(動画, 视频) :- pos(noun), kind(noun), weight(-0.3, 11, 4).
table(動画, 动画) :- pos(noun), kind(noun), sets([measure:部]), weight(-1.4, 3, 12).

table(募る, 感到) :- pos(verb), kind(verb), cases([agent:as_clause]), weight(-0.4, 2, 1).

table(募集, 募集) :- pos(noun), kind(noun), weight(0.0, 2, 0).

table(勤務する, 工作) :- pos(verb), kind(verb), weight(0.0, 1, 0).

table(勿論, 当然) :- pos(adverb), kind(expression), weight(0.0, 1, 0).

table(北側, 北侧) :- pos(noun), kind(noun), weight(0.0, 2, 0).

table(北朝鮮, 北朝鲜) :- pos(name), kind(name), weight(0.0, 3, 0).

table(医学部, 部) :- pos(noun), kind(noun), weight(-0.4, 2, 1).

table(医師, 医生) :- pos(noun), kind(noun), weight(-0.2, 5, 1).

table(医療, 医疗) :- pos(noun), kind(noun), weight(-0.2, 6, 1).

table(医療保険, 医疗保险) :- pos(noun), kind(noun), weight(0.0, 2, 0).

table(半島, 半岛) :- pos(noun), kind(noun), weight(0.0, 2, 0).

table(卒業後, 毕业) :- pos(noun), kind(noun), weight(0.0, 4, 0).

table(卒業生, 毕业生) :- pos(noun), kind(noun), weight(0.0, 3, 0).

table(協会, 协会) :- pos(noun), kind(noun), weight(0.0, 10, 0).

table(協力, 协助) :- pos(noun), kind(noun), weight(-0.3, 3, 3).

table(協定, 协定) :- pos(noun), kind(noun), weight(0.0, 2, 0).

table(協議会, 协议会) :- pos(noun), kind(noun), weight(0.0, 2, 0).

table(占める, 占) :- pos(verb), kind(verb), cases([object:as_object, で:as_subject]), weight(0.0, 5, 0).

table(印刷, 印刷) :- pos(noun), kind(noun), sets([verb:印刷]), weight(0.0, 5, 0).

table(印象, 印象) :- pos(noun), kind(noun), weight(0.0, 8, 0).

table(危険物, 危险物品) :- pos(noun), kind(noun), weight(-0.2, 2, 1).

table(厚生労働省, 厚生劳动省) :- pos(noun), kind(name), weight(0.0, 2, 0).

table(原則, 原则上) :- pos(noun), kind(adverb), weight(0.0, 5, 1).

table(原因, 原因) :- pos(noun), kind(noun), weight(-0.1, 8, 1).

table(原料, 原料) :- pos(noun), kind(noun), weight(0.0, 2, 0).

table(厳密, 严格) :- pos(adjective), kind(adjective), weight(0.0, 1, 0).

table(参加, 参加) :- pos(noun), kind(noun), sets([verb:参加]), weight(0.0, 5, 0).

table(参加する, 参加) :- pos(verb), kind(verb), cases([に:as_object]), weight(-0.1, 11, 1).

table(参加者, 参加者) :- pos(noun), kind(noun), weight(-0.2, 5, 1).

table(参照する, 参阅) :- pos(verb), kind(verb), cases([object:as_object]), weight(-0.4, 4, 1).

table(参考, 参考) :- pos(noun), kind(noun), weight(0.0, 2, 0).

table(及ぼす, 造成) :- pos(verb), kind(verb), cases([に:as_subject, object:as_object]), weight(-0.4, 2, 1).

table(友人, 朋友) :- pos(noun), kind(noun), weight(0.0, 5, 0).

table(友達, 朋友) :- pos(noun), kind(noun), weight(-0.1, 12, 1).

table(双方, 双方) :- pos(noun), kind(noun), weight(0.0, 2, 0).

table(反省する, 反省) :- pos(verb), kind(verb), weight(0.0, 1, 0).

table(収入, 收入) :- pos(noun), kind(noun), sets([measure:笔]), weight(0.0, 4, 0).

table(収録する, 有) :- pos(verb), kind(verb), cases([object:as_object]), weight(-0.4, 2, 1).

table(収集, 收集) :- pos(noun), kind(noun), weight(0.0, 3, 0).

table(収集する, 收集) :- pos(verb), kind(verb), cases([object:as_object]), weight(0.0, 2, 0).

table(取って来る, 拿来) :- pos(verb), kind(verb), cases([object:as_object]), weight(0.0, 1, 0).

table(取り付ける, 安装) :- pos(verb), kind(verb), cases([に:'~到']), weight(0.0, 2, 0).

table(取り巻く, 围) :- pos(verb), kind(verb), cases([object:as_object]), weight(-0.7, 1, 1).

table(取り扱う, 经营) :- pos(verb), kind(verb), cases([object:as_object, で:as_subject]), weight(-0.1, 3, 1).
table(取り扱う, 管理) :- pos(verb), kind(verb), weight(-1.2, 1, 3).

table(取り掛かる, 着手) :- pos(verb), kind(verb), weight(0.0, 2, 0).

table(取り揃える, 备) :- pos(verb), kind(verb), cases([object:as_object]), weight(0.0, 2, 0).

table(取り纏める, 汇总) :- pos(verb), kind(verb), cases([object:as_object]), weight(0.0, 1, 0).

table(受け付ける, 受理) :- pos(verb), kind(verb), cases([object:as_object]), weight(-0.2, 2, 1).
table(受け付ける, 接受) :- pos(verb), kind(verb), cases([object:as_object, で:as_subject]), weight(-0.9, 1, 2).

table(受験, 考试) :- pos(noun), kind(noun), sets([measure:次]), weight(-0.7, 2, 2).

table(只今, 现在) :- pos(noun), kind(noun), weight(-0.4, 2, 1).

table(可能性, 可能性) :- pos(noun), kind(noun), weight(-0.1, 7, 1).

table(叶える, 实现) :- pos(verb), kind(verb), cases([object:as_object]), weight(0.0, 2, 0).

table(各国, 各国) :- pos(noun), kind(noun), weight(0.0, 2, 0).

table(各地, 各地) :- pos(noun), kind(noun), weight(0.0, 15, 0).

table(各種, 各种) :- pos(noun), kind(determiner), weight(0.0, 2, 0).

table(合格者, 合格) :- pos(noun), kind(noun), weight(0.0, 2, 0).

table(同一, 相同) :- pos(adjective), kind(adjective), weight(0.0, 1, 0).

table(同等, 同等) :- pos(adjective), kind(noun), weight(0.0, 1, 0).

table(名前, 名字) :- pos(noun), kind(noun), weight(0.3, 13, 2).

table(名所, 名胜) :- pos(noun), kind(noun), sets([measure:处]), weight(0.0, 2, 0).

table(向上, 提高) :- pos(noun), kind(noun), sets([verb:提高]), weight(-0.1, 17, 1).

table(君, 你) :- pos(pronoun), kind(noun), weight(0.0, 14, 0).

table(呈する, 呈现) :- pos(verb), kind(verb), cases([object:as_object]), weight(0.0, 1, 0).

table(呟く, 嘀咕) :- pos(verb), kind(verb), cases([の中で:在]), weight(-0.4, 2, 1).

table(周り, 周围) :- pos(noun), kind(noun), weight(0.0, 6, 0).

table(周囲, 周围) :- pos(noun), kind(noun), weight(0.0, 4, 0).

table(周辺, 周边) :- pos(noun), kind(noun), weight(-0.6, 3, 3).

table(和やか, 和睦) :- pos(adjective), kind(noun), weight(0.0, 1, 0).

table(唇, 嘴唇) :- pos(noun), kind(noun), sets([measure:片]), weight(-0.3, 4, 2).

table(商品, 商品) :- pos(noun), kind(noun), weight(-0.4, 38, 16).
table(商品, 产品) :- pos(noun), kind(noun), weight(-1.2, 16, 38).

table(商業, 商业) :- pos(noun), kind(noun), weight(0.0, 2, 0).

table(問う, 问) :- pos(verb), kind(verb), cases([object:as_object, に:as_recipient]), weight(-1.4, 1, 3).

table(問題, 问题) :- pos(noun), kind(noun), weight(-0.1, 34, 2).

table(問題点, 问题) :- pos(noun), kind(noun), weight(0.0, 2, 0).

table(喜び, 喜悦) :- pos(noun), kind(noun), weight(0.0, 5, 0).

table(喫する, 吃) :- pos(verb), kind(verb), cases([object:as_object]), weight(0.0, 1, 0).

table(営む, 经营) :- pos(verb), kind(verb), cases([object:as_object]), weight(-0.7, 1, 1).

table(営業, 营业) :- pos(noun), kind(noun), weight(0.0, 2, 0).

table(嘆く, 感叹) :- pos(verb), kind(verb), weight(0.0, 1, 0).

table(四季, 四季) :- pos(noun), kind(noun), weight(0.0, 3, 0).

table(四方, 四面) :- pos(noun), kind(noun), weight(0.0, 2, 0).

table(回答する, 回答) :- pos(verb), kind(verb), weight(0.0, 1, 0).

table(団体, 团体) :- pos(noun), kind(noun), weight(-0.2, 6, 1).

table(図, 图) :- pos(noun), kind(noun), sets([measure:张]), weight(0.0, 4, 0).

table(図る, 谋求) :- pos(verb), kind(verb), cases([object:as_object, で:as_subject]), weight(-0.5, 5, 9).
table(図る, 力求) :- pos(verb), kind(verb), cases([object:as_object]), weight(-1.2, 4, 10).

table(図書, 图书) :- pos(noun), kind(noun), sets([measure:本]), weight(0.0, 2, 0).

table(図書館, 图书馆) :- pos(noun), kind(noun), sets([measure:家]), weight(0.0, 5, 0).

table(固定する, 固定) :- pos(verb), kind(adjective), weight(0.0, 1, 0).

table(国, 国家) :- pos(noun), kind(noun), weight(0.0, 21, 3).

table(国家試験, 考试) :- pos(noun), kind(noun), sets([measure:次]), weight(-0.4, 2, 1).

table(国民, 国民) :- pos(noun), kind(noun), weight(0.0, 5, 0).

table(国民年金, 国民年金) :- pos(noun), kind(name), weight(0.0, 2, 0).

table(国道, 国道) :- pos(noun), kind(noun), weight(0.0, 2, 0).

table(園内, 园) :- pos(noun), kind(noun), weight(0.0, 2, 0).

table(圧倒する, 感动) :- pos(verb), kind(verb), weight(0.0, 1, 0).

table(在庫, 库存) :- pos(noun), kind(noun), weight(0.0, 5, 0).

table(地元, 当地) :- pos(noun), kind(noun), weight(-0.1, 7, 1).

table(地図, 地图) :- pos(noun), kind(noun), sets([measure:张]), weight(0.0, 4, 0).

table(地球, 地球) :- pos(noun), kind(noun), weight(-0.2, 6, 1).

table(地裁, 地方法院) :- pos(noun), kind(noun), weight(0.0, 2, 0).

table(坂, 坡) :- pos(noun), kind(noun), weight(0.0, 2, 0).

table(基準, 标准) :- pos(noun), kind(noun), weight(-0.2, 6, 1).

table(報じる, 报道) :- pos(verb), kind(verb), weight(0.0, 1, 0).

table(場合, 情况) :- pos(noun), kind(noun), weight(-0.1, 43, 3).

table(場所, 地方) :- pos(noun), kind(noun), sets([measure:处]), weight(-0.2, 13, 7).
table(場所, 场所) :- pos(noun), kind(noun), weight(-1.6, 3, 17).

table(塩, 盐) :- pos(noun), kind(noun), sets([measure:粒]), weight(0.0, 4, 0).

table(増加, 增加) :- pos(noun), kind(noun), sets([verb:增加]), weight(0.0, 5, 0).

table(壁, 墙) :- pos(noun), kind(noun), sets([measure:面]), weight(-0.3, 5, 2).

table(声, 声音) :- pos(noun), kind(noun), weight(0.1, 20, 11).

table(売る, 卖) :- pos(verb), kind(verb), cases([object:as_object]), weight(-0.2, 4, 2).

table(売上, 销售) :- pos(noun), kind(noun), weight(0.0, 2, 0).

table(売買, 买卖) :- pos(noun), kind(noun), sets([measure:桩]), weight(-0.2, 2, 1).

table(変える, 改变) :- pos(verb), kind(verb), cases([object:as_object]), weight(-0.1, 6, 3).

table(変化, 变化) :- pos(noun), kind(noun), sets([verb:变化]), weight(0.0, 8, 0).

table(変換, 变换) :- pos(noun), kind(noun), weight(-0.3, 3, 2).

table(変換する, 变换) :- pos(verb), kind(verb), cases([object:as_object, に:as_recipient]), weight(0.0, 2, 0).

table(変数, 变量) :- pos(noun), kind(noun), weight(-0.4, 2, 1).

table(変更, 变更) :- pos(noun), kind(noun), sets([verb:更改]), weight(-0.8, 4, 6).
table(変更, 更改) :- pos(noun), kind(noun), sets([verb:更改]), weight(-1.1, 3, 7).
table(変更, 变化) :- pos(noun), kind(noun), sets([verb:更改]), weight(-1.5, 2, 8).

table(夏, 夏天) :- pos(noun), kind(noun), weight(-0.1, 12, 3).

table(外, 外面) :- pos(noun), kind(noun), weight(-0.1, 7, 1).

table(外部, 外部) :- pos(noun), kind(noun), weight(-0.2, 4, 2).

table(多々, 很多) :- pos(adverb), kind(noun), weight(-0.2, 4, 1).

table(多い, 多) :- pos(adjective), kind(adjective), weight(-0.1, 24, 6).

table(多さ, 多) :- pos(noun), kind(adverb), weight(0.0, 2, 0).

table(多少, 多少) :- pos(noun), kind(noun), weight(-0.6, 2, 2).
table(多少, 多少有些) :- pos(noun), kind(noun), weight(-0.6, 2, 2).

table(夜な夜な, 都) :- pos(adverb), kind(adverb), weight(0.0, 2, 0).

table(夢, 梦想) :- pos(noun), kind(noun), weight(-0.3, 5, 3).

table(大きい, 大) :- pos(adjective), kind(adjective), cases([より:对]), weight(0.0, 8, 0).

table(大人, 大人) :- pos(noun), kind(noun), weight(0.0, 7, 3).

table(大切, 重要) :- pos(adjective), kind(adjective), cases([より:比]), weight(-0.4, 4, 2).

table(大切さ, 重要性) :- pos(noun), kind(noun), weight(0.0, 2, 0).

table(大学, 大学) :- pos(noun), kind(noun), sets([measure:所]), weight(-0.1, 17, 1).

table(大臣, 大臣) :- pos(noun), kind(noun), weight(0.0, 3, 0).

table(大袈裟, 夸张) :- pos(adjective), kind(adjective), weight(0.0, 1, 0).

table(大規模, 大规模) :- pos(adjective), kind(adjective), weight(0.0, 1, 0).

table(大豆, 大豆) :- pos(noun), kind(noun), weight(0.0, 2, 0).

table(大陸, 大陆) :- pos(noun), kind(noun), weight(0.0, 2, 0).

table(太陽, 太阳) :- pos(noun), kind(noun), weight(0.0, 4, 0).

table(失う, 失去) :- pos(verb), kind(verb), cases([object:as_object]), weight(-0.4, 4, 2).

table(失敗, 失败) :- pos(noun), kind(noun), weight(0.0, 2, 0).

table(女, 女人) :- pos(noun), kind(noun), weight(-0.1, 5, 3).

table(女の子, 女孩子) :- pos(noun), kind(noun), weight(-0.3, 4, 2).

table(女性, 女性) :- pos(noun), kind(noun), weight(-0.1, 22, 4).

table(好き, 喜欢) :- pos(adjective), kind(verb), cases([object:as_object]), weight(0.0, 21, 1).

table(好印象, 印象) :- pos(noun), kind(noun), weight(0.0, 2, 0).

table(好評, 好评) :- pos(noun), kind(noun), weight(-0.4, 2, 1).

table(妥当, 合适) :- pos(adjective), kind(adjective), weight(0.0, 1, 0).

table(始まり, 开始) :- pos(noun), kind(noun), weight(0.0, 2, 0).

table(始まる, 开始) :- pos(verb), kind(verb), cases([から:从]), weight(0.2, 7, 3).

table(始める, 开始) :- pos(verb), kind(verb), cases([object:as_object, stem:as_clause]), weight(0.0, 11, 0).

table(委員, 委员) :- pos(noun), kind(noun), weight(0.0, 5, 0).

table(委員会, 委员会) :- pos(noun), kind(noun), weight(0.0, 19, 0).

table(委員長, 委员长) :- pos(noun), kind(noun), weight(0.0, 2, 0).

table(子, 孩子) :- pos(noun), kind(noun), weight(0.1, 7, 1).

table(子ども, 孩子) :- pos(noun), kind(noun), weight(-0.1, 17, 3).
table(子ども, 儿童) :- pos(noun), kind(noun), weight(-1.8, 3, 17).

table(子どもたち, 孩子) :- pos(noun), kind(noun), weight(-0.1, 9, 1).

table(子ども達, 孩子) :- pos(noun), kind(noun), weight(0.0, 2, 0).

table(子供, 孩子) :- pos(noun), kind(noun), weight(0.0, 32, 5).

table(子供たち, 孩子) :- pos(noun), kind(noun), weight(0.0, 7, 0).

table(存在, 存在) :- pos(noun), kind(noun), sets([verb:存在]), weight(-0.3, 3, 1).

table(存在する, 存在) :- pos(verb), kind(verb), cases([agent:as_object, の中に:'~于']), weight(0.0, 6, 0).

table(季節ごと, 季节) :- pos(noun), kind(noun), weight(0.0, 2, 0).

table(学ぶ, 学习) :- pos(verb), kind(verb), cases([object:as_object]), weight(-0.2, 9, 2).

table(学会, 学会) :- pos(noun), kind(noun), weight(0.0, 2, 0).

table(学校, 学校) :- pos(noun), kind(noun), sets([measure:所]), weight(0.0, 19, 2).

table(学生, 学生) :- pos(noun), kind(noun), weight(-0.1, 8, 1).

table(学習, 学习) :- pos(noun), kind(noun), sets([verb:学习]), weight(0.1, 7, 1).

table(学術, 学术) :- pos(noun), kind(noun), weight(0.0, 2, 0).

table(安全, 安全) :- pos(noun), kind(noun), weight(0.0, 8, 0).

table(安全性, 安全性) :- pos(noun), kind(noun), weight(0.0, 2, 0).

table(安定, 安定) :- pos(noun), kind(noun), weight(0.0, 2, 0).

table(完全, 完全) :- pos(adjective), kind(adverb), weight(0.0, 7, 0).

table(完成する, 完成) :- pos(verb), kind(resultative), cases([に:'在…之内']), weight(0.0, 5, 0).

table(定める, 规定) :- pos(verb), kind(adjective), weight(-1.0, 4, 6).
table(定める, 决定) :- pos(verb), kind(verb), cases([object:as_object]), weight(-1.0, 3, 7).

table(定期, 定期) :- pos(noun), kind(noun), weight(0.0, 4, 0).

table(定期的, 定期) :- pos(adjective), kind(noun), weight(0.0, 1, 0).

table(定款, 章程) :- pos(noun), kind(noun), weight(0.0, 3, 0).

table(実, 其实) :- pos(noun), kind(adverb), weight(-0.3, 3, 1).

table(実は, 其实) :- pos(conjunction), kind(adverb), weight(-0.2, 4, 1).

table(実感する, 感到) :- pos(verb), kind(verb), cases([object:as_object]), weight(0.0, 3, 0).

table(実態, 实际) :- pos(noun), kind(noun), weight(0.0, 3, 0).

table(実態調査, 实际) :- pos(noun), kind(noun), weight(0.0, 2, 0).

table(実施, 实施) :- pos(noun), kind(noun), sets([verb:实行]), weight(0.0, 4, 0).

table(実物, 实物) :- pos(noun), kind(noun), weight(0.0, 2, 0).

table(実現, 实现) :- pos(noun), kind(noun), sets([verb:实现]), weight(0.0, 2, 0).

table(実現する, 实现) :- pos(verb), kind(verb), cases([object:as_object]), weight(-0.1, 8, 1).

table(実績, 实) :- pos(noun), kind(noun), weight(-0.7, 2, 2).

table(実行委員会, 委员会) :- pos(noun), kind(noun), weight(0.0, 2, 0).

table(実践する, 实践) :- pos(verb), kind(verb), cases([object:as_object]), weight(0.0, 1, 0).

table(客, 客人) :- pos(noun), kind(noun), sets([measure:位]), weight(-0.3, 7, 3).
table(客, 顾客) :- pos(noun), kind(noun), sets([measure:位]), weight(-1.1, 3, 7).

table(容器, 容器) :- pos(noun), kind(noun), weight(0.0, 2, 0).

table(容易, 容易) :- pos(adjective), kind(adjective), weight(0.0, 1, 0).

table(寄せる, 寄) :- pos(verb), kind(verb), cases([object:as_object]), weight(-1.2, 2, 3).

table(寄与する, 做出贡献) :- pos(verb), kind(verb), cases([に:为]), weight(0.0, 2, 0).

table(富む, 富有) :- pos(verb), kind(adjective), weight(-0.2, 2, 1).
table(富む, 富于) :- pos(verb), kind(verb), cases([に:as_object]), weight(-0.9, 1, 2).

table(審査, 审查) :- pos(noun), kind(noun), weight(0.0, 4, 0).

table(審査する, 审查) :- pos(verb), kind(verb), cases([object:as_object]), weight(0.0, 1, 0).

table(審議する, 审议) :- pos(verb), kind(verb), cases([object:as_object]), weight(0.0, 1, 0).

table(対応する, 对应) :- pos(verb), kind(verb), cases([に:as_object]), weight(-0.9, 2, 3).

table(対策, 对策) :- pos(noun), kind(noun), weight(0.1, 8, 2).

table(対象, 对象) :- pos(noun), kind(noun), weight(0.0, 4, 0).

table(専用, 专用) :- pos(noun), kind(noun), weight(0.0, 10, 0).

table(専門, 专业) :- pos(noun), kind(noun), sets([measure:门]), weight(-0.2, 8, 2).

table(専門家, 专家) :- pos(noun), kind(noun), weight(0.0, 4, 0).

table(導入する, 导入) :- pos(verb), kind(verb), weight(-0.4, 2, 1).

table(少ない, 少) :- pos(adjective), kind(adjective), weight(-0.1, 5, 2).

table(少なし, 不少) :- pos(adjective), kind(noun), weight(-0.8, 2, 3).
table(少なし, 小) :- pos(adjective), kind(adjective), sets([polarity:reversed]), weight(-0.8, 2, 3).

table(就任する, 就任) :- pos(verb), kind(verb), cases([に:as_object]), weight(0.0, 2, 0).

table(就職, 工作) :- pos(noun), kind(noun), weight(-0.2, 2, 1).

table(就職する, 就职) :- pos(verb), kind(separable), cases([に:as_object]), weight(0.0, 1, 0).

table(就職活動, 工作) :- pos(noun), kind(noun), sets([measure:份]), weight(0.0, 2, 0).

table(尽くす, 尽) :- pos(verb), kind(verb), cases([object:as_object, に:为]), weight(-1.1, 1, 2).

table(居住する, 居住) :- pos(verb), kind(verb), cases([に:'~在']), weight(0.0, 1, 0).

table(届け出る, 报告) :- pos(verb), kind(verb), cases([object:as_object, に:向]), weight(-0.5, 1, 1).
table(届け出る, 申报) :- pos(verb), kind(verb), cases([object:as_object, に:向]), weight(-0.5, 1, 1).

table(展開する, 展开) :- pos(verb), kind(resultative), cases([object:as_object, の間で:as_subject]), weight(-0.9, 2, 4).
table(展開する, 发展) :- pos(verb), kind(verb), cases([object:as_object, で:'在…里']), weight(-1.6, 1, 5).

table(山, 山) :- pos(noun), kind(noun), sets([measure:座]), weight(-0.1, 7, 1).

table(山田, 山田) :- pos(name), kind(name), weight(0.0, 89, 0).

table(山田太郎, 太郎) :- pos(name), kind(name), weight(-0.2, 5, 1).

table(工事, 施工) :- pos(noun), kind(noun), weight(-0.6, 6, 6).
table(工事, 工程) :- pos(noun), kind(noun), weight(-0.8, 5, 7).

table(工夫, 功夫) :- pos(noun), kind(noun), weight(-0.4, 2, 1).

table(工学, 工程学) :- pos(noun), kind(noun), weight(0.0, 3, 0).

table(左右, 左右) :- pos(noun), kind(noun), weight(0.0, 2, 0).

table(左右する, 左右) :- pos(verb), kind(verb), weight(-0.7, 1, 1).

table(差し伸べる, 伸出) :- pos(verb), kind(verb), cases([object:as_object, に:向]), weight(0.0, 1, 0).

table(差し引く, 扣除) :- pos(verb), kind(verb), cases([object:as_object, から:'从…里']), weight(0.0, 1, 0).

table(市, 市) :- pos(noun), kind(noun), weight(0.0, 23, 0).

table(市民, 市民) :- pos(noun), kind(noun), weight(0.0, 5, 0).

table(市長, 市长) :- pos(noun), kind(noun), weight(0.0, 18, 0).

table(帰る, 回家) :- pos(verb), esem(帰る, に:家), kind(verb), covers([に:家]), weight(5.6, 5, 0).

table(帰属する, 归属) :- pos(verb), kind(verb), cases([として:'', に:as_object]), weight(0.0, 1, 0).

table(幕, 帷幕) :- pos(noun), kind(noun), weight(0.0, 2, 0).

table(平和, 和平) :- pos(noun), kind(noun), weight(0.0, 6, 0).

table(平坦, 平坦) :- pos(adjective), kind(adjective), weight(0.0, 1, 0).

table(年度, 年度) :- pos(noun), kind(noun), weight(-0.1, 9, 1).

table(幸せ, 幸福) :- pos(noun), kind(noun), weight(0.0, 4, 0).

table(店, 店) :- pos(noun), kind(noun), sets([measure:家]), weight(0.2, 27, 12).

table(店内, 店) :- pos(noun), kind(noun), sets([measure:家]), weight(0.0, 5, 0).

table(店舗, 店铺) :- pos(noun), kind(noun), weight(0.0, 3, 0).

table(座る, 坐) :- pos(verb), kind(verb), cases([に:'~在…上', のそばに:'~在…旁边', の隣に:as_subject]), weight(0.0, 6, 0).

table(廉価, 低价) :- pos(adjective), kind(noun), weight(0.0, 1, 0).

table(建築家, 建筑) :- pos(noun), kind(noun), sets([measure:座]), weight(0.0, 2, 0).

table(建設, 建筑) :- pos(noun), kind(noun), sets([measure:座, verb:建设]), weight(-0.6, 2, 2).
table(建設, 建设) :- pos(noun), kind(noun), sets([verb:建设]), weight(-0.6, 2, 2).

table(弊社, 本公司) :- pos(noun), kind(noun), weight(-0.2, 8, 2).

table(引き上げる, 提高) :- pos(verb), kind(resultative), cases([object:as_object]), weight(0.0, 1, 0).

table(引き下げる, 下调) :- pos(verb), kind(verb), cases([object:将, から:从, に:as_recipient]), weight(0.0, 1, 0).

table(引き出す, 引发) :- pos(verb), kind(verb), cases([object:as_object]), weight(0.0, 3, 0).

table(引き続く, 继续) :- pos(verb), kind(verb), weight(-0.7, 1, 1).

table(張り上げる, 提高) :- pos(verb), kind(resultative), cases([object:as_object, に:对]), weight(0.0, 1, 0).

table(張る, 贴) :- pos(verb), kind(verb), cases([object:as_object]), weight(-0.7, 1, 2).
table(張る, 贴上) :- pos(verb), kind(verb), cases([に:'…上', へ:as_object]), weight(-0.7, 1, 2).

table(強化, 强化) :- pos(noun), kind(noun), weight(-0.4, 2, 1).

table(当サイト, 网站) :- pos(noun), kind(noun), weight(-0.2, 4, 1).

table(当店, 本店) :- pos(noun), kind(noun), sets([measure:家]), weight(0.0, 14, 0).

table(当日, 当天) :- pos(noun), kind(noun), weight(-0.1, 8, 1).

table(当時, 当时) :- pos(noun), kind(noun), weight(0.0, 9, 0).

table(当校, 校) :- pos(noun), kind(noun), weight(-0.3, 3, 1).

table(当社, 本公司) :- pos(noun), kind(noun), weight(0.1, 74, 2).

table(当該, 该当) :- pos(noun), kind(adverb), weight(-0.4, 2, 1).

table(当院, 本院) :- pos(noun), kind(noun), weight(-0.3, 5, 3).
table(当院, 本医院) :- pos(noun), kind(noun), sets([measure:家]), weight(-1.2, 2, 6).

table(当館, 馆) :- pos(noun), kind(noun), sets([measure:家]), weight(0.0, 2, 0).

table(形式, 形式) :- pos(noun), kind(noun), weight(0.0, 9, 0).

table(彩る, 点缀) :- pos(verb), kind(verb), cases([object:as_object]), weight(0.0, 1, 0).

table(影響, 影响) :- pos(noun), kind(noun), sets([measure:股, verb:影响]), weight(0.0, 7, 0).

table(影響力, 影响力) :- pos(noun), kind(noun), weight(0.0, 2, 0).

table(彼, 他) :- pos(pronoun), kind(noun), weight(0.0, 1404, 5).

table(彼ら, 他们) :- pos(pronoun), kind(noun), weight(0.0, 43, 1).

table(彼女, 她) :- pos(pronoun), kind(noun), weight(0.0, 68, 2).

table(待ち, 等) :- pos(noun), kind(noun), weight(0.0, 2, 0).

table(待望, 期待) :- pos(noun), kind(noun), weight(-0.7, 2, 2).

table(徐々に, 逐渐) :- pos(adverb), kind(adverb), weight(-0.1, 5, 3).

table(御座る, 有) :- pos(verb), kind(verb), cases([agent:as_object, に:as_subject]), weight(-0.4, 4, 2).

table(心掛ける, 注意) :- pos(verb), kind(verb), cases([object:as_object]), weight(0.0, 2, 0).

table(心配, 担心) :- pos(adjective), kind(separable), weight(0.0, 4, 1).
table(心配, 担忧) :- pos(adjective), kind(verb), weight(-1.4, 1, 4).

table(必要性, 必要性) :- pos(noun), kind(noun), weight(0.0, 5, 0).

table(忘れる, 忘) :- pos(verb), kind(verb), cases([object:as_object, に:'~在', のを:as_clause]), weight(0.1, 8, 2).

table(応える, 满足) :- pos(verb), kind(verb), cases([で:以, に:as_object]), weight(-0.4, 4, 2).

table(応用する, 应用) :- pos(verb), kind(verb), cases([object:as_object, に:'~于']), weight(0.0, 1, 0).

table(忠告する, 忠告) :- pos(verb), kind(verb), cases([に:as_object]), weight(0.0, 1, 0).

table(思いっきり, 使劲) :- pos(noun), kind(noun), weight(-1.0, 2, 4).
table(思いっきり, 尽情) :- pos(noun), kind(adverb), weight(-1.0, 2, 4).

table(思い出す, 想起) :- pos(verb), kind(resultative), cases([object:as_object]), weight(0.0, 8, 1).

table(急に, 突然) :- pos(adverb), kind(adverb), weight(0.0, 4, 1).

table(急遽, 突然) :- pos(adverb), kind(adverb), weight(0.0, 1, 0).

table(性能, 性能) :- pos(noun), kind(noun), weight(0.0, 8, 0).

table(息子, 儿子) :- pos(noun), kind(noun), weight(0.0, 5, 0).

table(恵まれる, 有) :- pos(verb), kind(verb), cases([に:as_object]), weight(-0.7, 2, 2).

table(悔やむ, 后悔) :- pos(verb), kind(verb), cases([object:as_object]), weight(0.0, 1, 0).

table(患う, 患) :- pos(verb), kind(verb), cases([object:as_object]), weight(0.0, 2, 0).

table(患者, 患者) :- pos(noun), kind(noun), weight(0.0, 14, 0).

table(情報, 信息) :- pos(noun), kind(noun), weight(0.0, 71, 9).

table(想い, 思念) :- pos(noun), kind(noun), weight(-0.6, 4, 4).

table(想像, 想象) :- pos(noun), kind(noun), sets([verb:想象]), weight(0.0, 6, 0).

table(意向, 想法) :- pos(noun), kind(noun), weight(0.0, 2, 0).

table(意味, 意思) :- pos(noun), kind(noun), sets([verb:意味着]), weight(-0.2, 11, 3).
table(意味, 意义) :- pos(noun), kind(noun), sets([verb:意味着]), weight(-1.5, 3, 11).

table(意見, 意见) :- pos(noun), kind(noun), sets([measure:点]), weight(0.0, 17, 0).

table(意識, 意识) :- pos(noun), kind(noun), weight(-0.1, 7, 1).

table(感, 感) :- pos(noun), kind(noun), weight(0.0, 3, 0).

table(感動, 感动) :- pos(noun), kind(noun), sets([verb:感动]), weight(0.0, 4, 0).

table(感嘆, 感叹) :- pos(noun), kind(noun), weight(0.0, 3, 0).

table(感想, 感想) :- pos(noun), kind(noun), sets([measure:通]), weight(0.0, 7, 0).

table(感染する, 感染) :- pos(verb), kind(verb), cases([に:as_object]), weight(0.0, 1, 0).

table(感覚, 感觉) :- pos(noun), kind(noun), weight(-0.3, 3, 1).

table(感謝, 感谢) :- pos(noun), kind(noun), sets([verb:感谢]), weight(0.2, 11, 2).

table(成分, 成分) :- pos(noun), kind(noun), weight(0.1, 11, 1).

table(成功, 成功) :- pos(noun), kind(noun), sets([measure:次, verb:成功]), weight(0.0, 4, 0).

table(成果, 成果) :- pos(noun), kind(noun), weight(0.0, 5, 0).

table(成立する, 成立) :- pos(verb), kind(verb), weight(0.0, 2, 0).

table(成長, 增长) :- pos(noun), kind(noun), sets([verb:长大]), weight(-0.3, 3, 3).

table(我々, 我们) :- pos(pronoun), kind(noun), weight(-0.2, 4, 1).

table(所在地, 所在地) :- pos(noun), kind(noun), weight(0.0, 2, 0).

table(所定, 规定) :- pos(noun), kind(noun), weight(0.0, 7, 2).

table(所属, 所属) :- pos(noun), kind(noun), weight(0.0, 3, 0).

table(所属する, 所属) :- pos(verb), kind(verb), cases([に:as_compound]), weight(-0.7, 1, 1).

table(所要, 必要) :- pos(noun), kind(noun), weight(0.0, 3, 0).

table(所謂, 所谓) :- pos(determiner), kind(adjective), weight(0.0, 1, 0).

table(手伝い, 帮助) :- pos(noun), kind(noun), weight(-0.2, 2, 1).

table(手元, 手) :- pos(noun), kind(noun), sets([measure:只]), weight(0.0, 5, 0).

table(手掛ける, 从事) :- pos(verb), kind(verb), weight(-0.7, 1, 1).

table(手数料, 手续费) :- pos(noun), kind(noun), weight(0.0, 4, 0).

table(手続, 手续) :- pos(noun), kind(noun), sets([measure:道]), weight(0.0, 2, 0).

table(手続き, 手续) :- pos(noun), kind(noun), sets([measure:道]), weight(0.0, 4, 0).

table(手術する, 手术) :- pos(verb), kind(verb), weight(0.0, 1, 0).

table(手軽, 容易) :- pos(adjective), kind(adjective), weight(-0.7, 1, 1).

table(承る, 受理) :- pos(verb), kind(verb), cases([object:as_object]), weight(0.0, 2, 0).

table(承認, 批准) :- pos(noun), kind(noun), weight(-0.2, 2, 1).

table(技術, 技术) :- pos(noun), kind(noun), sets([measure:门]), weight(0.0, 33, 0).

table(技術者, 技术人员) :- pos(noun), kind(noun), weight(-0.4, 2, 1).

table(把握する, 把握) :- pos(verb), kind(verb), weight(0.0, 3, 0).

table(抑制する, 抑制) :- pos(verb), kind(verb), weight(0.0, 1, 0).

table(投与, 投) :- pos(noun), kind(noun), weight(0.0, 2, 0).

table(投入する, 投入) :- pos(verb), kind(verb), cases([object:as_object]), weight(0.0, 1, 0).

table(投資, 投资) :- pos(noun), kind(noun), weight(0.0, 2, 0).

table(抜ける, 泄气) :- pos(verb), kind(separable), cases([に:'']), weight(-0.5, 2, 3).
table(抜ける, 穿过) :- pos(verb), kind(verb), cases([object:as_object]), weight(-1.2, 1, 4).
table(抜ける, 通过) :- pos(verb), kind(verb), cases([object:as_object]), weight(-1.2, 1, 4).

table(披露する, 演示) :- pos(verb), kind(verb), cases([object:as_object]), weight(-0.7, 1, 1).

table(抱える, 有) :- pos(verb), kind(verb), cases([object:as_object]), weight(-1.6, 1, 4).

table(押す, 按) :- pos(verb), kind(verb), cases([object:as_object, に:对着]), weight(-0.1, 4, 1).

table(抽選, 抽) :- pos(noun), kind(noun), weight(-0.1, 3, 1).

table(担う, 承担) :- pos(verb), kind(verb), cases([object:as_object]), weight(-0.4, 2, 2).
table(担う, 肩负) :- pos(verb), kind(verb), cases([object:as_object]), sets([aspect:progressive]), weight(-1.0, 1, 3).

table(担当者, 负责人) :- pos(noun), kind(noun), weight(0.0, 4, 0).

table(拍手, 掌声) :- pos(noun), kind(noun), sets([measure:阵]), weight(0.0, 3, 0).

table(拘る, 讲究) :- pos(verb), kind(verb), weight(-0.4, 2, 1).

table(招集する, 招集) :- pos(verb), kind(verb), cases([object:as_object]), weight(0.0, 1, 0).

table(拡大, 扩大) :- pos(noun), kind(noun), weight(0.0, 2, 0).

table(拭う, 擦掉) :- pos(verb), kind(verb), cases([object:as_object, で:用]), weight(0.0, 1, 0).

table(持する, 做) :- pos(verb), kind(verb), weight(0.0, 1, 0).

table(指定, 指定) :- pos(noun), kind(noun), sets([verb:指定]), weight(0.0, 4, 0).

table(指定する, 指定) :- pos(verb), kind(verb), cases([object:as_object, で:以, に:对]), weight(0.0, 6, 0).

table(指導, 指导) :- pos(noun), kind(noun), sets([verb:指导]), weight(0.0, 6, 0).

table(指摘する, 指出) :- pos(verb), kind(verb), cases([object:as_object]), weight(0.0, 6, 0).

table(指示する, 指示) :- pos(verb), kind(verb), weight(-0.7, 1, 1).

table(挑戦する, 挑战) :- pos(verb), kind(verb), cases([に:as_object]), weight(0.0, 2, 0).

table(挟む, 夹) :- pos(verb), kind(verb), cases([object:as_object, に:as_subject]), sets([aspect:progressive]), weight(-0.2, 2, 1).
table(挟む, 插嘴) :- pos(verb), kind(separable), weight(-0.9, 1, 2).

table(振り返る, 回头) :- pos(verb), kind(separable), weight(-0.7, 1, 2).
table(振り返る, 回顾) :- pos(verb), kind(verb), cases([object:as_object]), weight(-0.7, 1, 2).

table(挿入する, 插入) :- pos(verb), kind(verb), cases([object:as_object, に:as_recipient]), weight(0.0, 1, 0).

table(据える, 定) :- pos(verb), kind(verb), cases([object:as_object, に:as_recipient]), weight(0.0, 1, 0).

table(捲る, 翻) :- pos(verb), kind(verb), cases([object:as_object]), weight(0.0, 1, 0).

table(排出する, 排出) :- pos(verb), kind(verb), cases([object:as_subject]), weight(0.0, 1, 0).

table(探し, 寻找) :- pos(noun), kind(noun), weight(-0.4, 2, 1).

table(探す, 找) :- pos(verb), kind(verb), cases([object:as_object]), weight(-0.6, 13, 5).
table(探す, 找) :- pos(verb), esem(探す, agent:彼), weight(1.5, 11, 1).
table(探す, 寻找) :- pos(verb), kind(verb), cases([object:as_object]), weight(-1.3, 3, 15).

table(探る, 探求) :- pos(verb), kind(verb), cases([object:as_object]), weight(-1.3, 1, 4).
table(探る, 探索) :- pos(verb), kind(verb), cases([object:as_object]), weight(-1.3, 1, 4).

table(接する, 接壤) :- pos(verb), kind(verb), weight(-0.7, 1, 2).
table(接する, 接待) :- pos(verb), kind(verb), cases([に:as_object]), weight(-0.7, 1, 2).
table(接する, 接触) :- pos(verb), kind(verb), cases([に:as_object]), weight(-0.7, 1, 2).

table(接続, 连接) :- pos(noun), kind(noun), weight(-0.2, 5, 1).

table(接続する, 连接) :- pos(verb), kind(verb), cases([object:as_object, に:'~到…上']), weight(0.0, 4, 0).

table(控除する, 扣除) :- pos(verb), kind(verb), cases([object:as_object, から:as_subject]), weight(0.0, 1, 0).

table(推奨する, 推荐) :- pos(verb), kind(verb), cases([object:as_object]), weight(0.0, 1, 0).

table(推進, 推进) :- pos(noun), kind(noun), weight(0.0, 2, 0).

table(推進する, 推进) :- pos(verb), kind(verb), cases([object:as_object]), weight(0.3, 3, 2).
table(推進する, 推动) :- pos(verb), kind(resultative), weight(-1.0, 2, 3).

table(措置, 措施) :- pos(noun), kind(noun), weight(0.0, 5, 0).

table(掲げる, 登载) :- pos(verb), kind(verb), weight(-1.6, 1, 4).

table(掲示板, 公告栏) :- pos(noun), kind(noun), weight(0.0, 3, 0).

table(掲載する, 刊载) :- pos(verb), kind(verb), cases([object:as_object]), weight(-1.0, 3, 10).
table(掲載する, 登载) :- pos(verb), kind(verb), cases([object:as_object]), weight(-1.5, 3, 10).
table(掲載する, 公布) :- pos(verb), kind(verb), cases([object:as_subject, に:'在…上']), weight(-2.2, 2, 11).

table(揃う, 到齐) :- pos(verb), kind(verb), weight(-0.7, 1, 1).

table(揃える, 备) :- pos(verb), kind(verb), cases([object:as_object]), weight(-0.7, 1, 1).

table(揉む, 揉) :- pos(verb), kind(verb), cases([object:as_object]), weight(0.0, 1, 0).

table(描く, 画) :- pos(verb), kind(verb), cases([object:as_object, で:as_subject]), weight(-0.1, 5, 3).

table(提供, 提供) :- pos(noun), kind(noun), sets([verb:提供]), weight(0.0, 4, 0).

table(提供する, 提供) :- pos(verb), kind(verb), cases([object:as_object]), weight(-0.1, 18, 1).

table(提出, 提交) :- pos(noun), kind(noun), weight(0.0, 2, 0).

table(提出する, 提交) :- pos(verb), kind(verb), cases([object:as_object]), weight(-0.2, 5, 1).

table(提案, 提案) :- pos(noun), kind(noun), sets([verb:建议]), weight(-0.1, 5, 2).

table(提示する, 提出) :- pos(verb), kind(verb), cases([object:as_object]), weight(-0.7, 1, 1).

table(損傷, 损伤) :- pos(noun), kind(noun), weight(0.0, 2, 0).

table(搭載する, 有) :- pos(verb), kind(verb), cases([object:as_object]), weight(-0.9, 2, 3).

table(携わる, 从事) :- pos(verb), kind(verb), cases([で:在, に:as_object]), weight(0.0, 2, 0).

table(携帯, 手机) :- pos(noun), kind(noun), sets([measure:部, verb:携带]), weight(0.1, 7, 1).

table(携帯電話, 手机) :- pos(noun), kind(noun), sets([measure:部]), weight(0.0, 7, 0).

table(摂取する, 摄取) :- pos(verb), kind(verb), cases([object:as_object]), weight(0.0, 1, 0).

table(撫でる, 吹拂) :- pos(verb), kind(verb), weight(-0.7, 1, 1).

table(操作, 操作) :- pos(noun), kind(noun), sets([verb:操作]), weight(0.0, 3, 0).

table(擽る, 吸引) :- pos(verb), kind(verb), cases([object:as_object]), weight(0.0, 1, 0).

table(支持, 支持) :- pos(noun), kind(noun), sets([verb:支持]), weight(-0.3, 3, 1).

table(支援, 支援) :- pos(noun), kind(noun), sets([verb:援助]), weight(0.0, 8, 0).

table(改める, 改变) :- pos(verb), kind(verb), cases([object:as_object]), weight(0.0, 1, 0).

table(改善, 改善) :- pos(noun), kind(noun), sets([verb:改善]), weight(0.0, 6, 0).

table(改定する, 改) :- pos(verb), kind(verb), cases([object:as_object]), weight(0.0, 1, 0).

table(改正する, 修改) :- pos(verb), kind(verb), cases([object:as_object]), weight(-0.3, 3, 1).

table(攻撃, 攻击) :- pos(noun), kind(noun), sets([verb:攻击]), weight(0.0, 2, 0).

table(放つ, 放) :- pos(verb), kind(verb), cases([object:as_object]), weight(0.0, 1, 0).

table(放出する, 释放) :- pos(verb), kind(verb), cases([object:as_object]), weight(0.0, 1, 0).

table(政府, 政府) :- pos(noun), kind(noun), weight(0.0, 11, 0).

table(教授, 教授) :- pos(noun), kind(noun), weight(0.0, 6, 0).

table(教育, 教育) :- pos(noun), kind(noun), weight(-0.1, 19, 1).

table(散らす, 撒上) :- pos(verb), kind(verb), cases([object:as_object]), weight(0.0, 1, 0).

table(散歩する, 散步) :- pos(verb), kind(separable), cases([object:在]), weight(0.0, 1, 0).

table(敬意, 敬意) :- pos(noun), kind(noun), weight(0.0, 3, 0).

table(整える, 调整) :- pos(verb), kind(verb), cases([object:as_object]), weight(-1.0, 2, 7).

table(整備する, 整备) :- pos(verb), kind(adjective), weight(-1.4, 1, 3).

table(敵, 敌人) :- pos(noun), kind(noun), weight(-0.1, 6, 2).

table(文化, 文化) :- pos(noun), kind(noun), weight(0.0, 8, 0).

table(断然, 绝对) :- pos(adverb), kind(adverb), weight(-0.6, 3, 3).
table(断然, 显然) :- pos(adverb), kind(adverb), weight(-1.0, 2, 4).

table(断言する, 断言) :- pos(verb), kind(verb), weight(0.0, 1, 0).

table(新人, 新人) :- pos(noun), kind(noun), weight(-0.7, 2, 2).

table(新着, 新) :- pos(noun), kind(noun), weight(-0.4, 2, 1).

table(新聞, 报纸) :- pos(noun), kind(noun), sets([measure:份]), weight(0.1, 11, 1).

table(新規, 新) :- pos(adjective), kind(adjective), weight(0.0, 1, 0).

table(新陳代謝, 新陈代谢) :- pos(noun), kind(noun), weight(0.0, 2, 0).

table(方々, 各位) :- pos(noun), kind(noun), weight(-0.5, 2, 3).

table(方向, 方向) :- pos(noun), kind(noun), weight(0.0, 6, 0).

table(方向性, 方向性) :- pos(noun), kind(noun), weight(0.0, 2, 0).

table(方法, 方法) :- pos(noun), kind(noun), weight(-0.1, 32, 3).

table(方針, 方针) :- pos(noun), kind(noun), weight(0.0, 7, 0).

table(方面, 方向) :- pos(noun), kind(noun), weight(-0.3, 5, 2).
table(方面, 线) :- pos(noun), kind(noun), sets([measure:条]), weight(-1.2, 2, 5).

table(施す, 进行) :- pos(verb), kind(verb), cases([object:as_object, に:对]), weight(-0.2, 2, 1).

table(施工, 施工) :- pos(noun), kind(noun), weight(0.0, 2, 0).

table(施行する, 实施) :- pos(verb), kind(verb), weight(0.9, 2, 3).
table(施行する, 施行) :- pos(verb), kind(verb), cases([object:as_object]), weight(-1.6, 2, 3).

table(施設, 设施) :- pos(noun), kind(noun), weight(-0.1, 12, 1).

table(既に, 已经) :- pos(adverb), kind(adverb), weight(0.0, 19, 0).

table(日々, 日常) :- pos(noun), kind(noun), weight(-0.9, 5, 8).
table(日々, 每天) :- pos(noun), kind(noun), weight(-1.4, 3, 10).

table(日常, 日常) :- pos(noun), kind(noun), weight(0.0, 5, 0).

table(日数, 天数) :- pos(noun), kind(noun), weight(-0.4, 2, 1).

table(日本, 日本) :- pos(name), kind(name), weight(0.0, 42, 0).

table(日本一, 日本) :- pos(noun), kind(name), weight(0.0, 4, 0).

table(日本語, 日语) :- pos(noun), kind(noun), weight(0.0, 4, 1).

table(日記, 日记) :- pos(noun), kind(noun), sets([measure:则]), weight(0.0, 9, 0).

table(日頃, 日常) :- pos(noun), kind(noun), weight(-0.3, 3, 1).

table(旨, 大意) :- pos(noun), kind(noun), weight(-0.8, 4, 6).
table(旨, 宗旨) :- pos(noun), kind(noun), weight(-1.5, 2, 8).
table(旨, 意思) :- pos(noun), kind(noun), weight(-1.5, 2, 8).

table(早急, 立刻) :- pos(adjective), kind(adverb), weight(0.0, 2, 0).

table(早速, 立刻) :- pos(adverb), kind(adverb), weight(-0.9, 5, 9).
table(早速, 马上) :- pos(adverb), kind(adverb), weight(-1.1, 4, 10).

table(旬, 时) :- pos(noun), kind(noun), weight(-0.1, 5, 2).

table(昇華する, 升华) :- pos(verb), kind(verb), weight(0.0, 1, 0).

table(明日, 明天) :- pos(noun), kind(noun), weight(0.3, 14, 1).

table(映画, 电影) :- pos(noun), kind(noun), sets([measure:部]), weight(-0.2, 11, 2).

table(映画祭, 电影节) :- pos(noun), kind(noun), sets([measure:届]), weight(0.0, 2, 0).

table(春, 春天) :- pos(noun), kind(noun), weight(-0.3, 6, 4).

table(昨日, 昨天) :- pos(noun), kind(noun), weight(0.0, 11, 0).

table(昭和, 昭和) :- pos(name), kind(name), weight(0.0, 3, 0).

table(時々, 有时) :- pos(adverb), kind(adverb), weight(-0.2, 4, 1).

table(時代, 时代) :- pos(noun), kind(noun), weight(-0.1, 16, 4).
table(時代, 时候) :- pos(noun), kind(noun), weight(-1.8, 3, 17).

table(時刻, 时间) :- pos(noun), kind(noun), weight(0.0, 2, 0).

table(時間, 时间) :- pos(noun), kind(noun), weight(0.0, 36, 8).

table(晒す, 暴露) :- pos(verb), kind(verb), cases([object:as_subject, の前に:'在…前']), weight(-0.7, 1, 2).
table(晒す, 泡) :- pos(verb), kind(verb), weight(-0.7, 1, 2).

table(普及する, 普及) :- pos(verb), kind(verb), weight(0.0, 1, 0).

table(景観, 景观) :- pos(noun), kind(noun), weight(0.0, 2, 0).

table(更新, 更新) :- pos(noun), kind(noun), sets([verb:更新]), weight(0.0, 7, 0).

table(更新する, 更新) :- pos(verb), kind(verb), cases([object:as_object, に:as_object]), weight(0.0, 4, 1).

table(書く, 写) :- pos(verb), kind(verb), cases([object:as_object]), weight(-0.3, 27, 5).
table(書く, 写) :- pos(verb), esem(書く, object:'writing.n.02'), seen([小説, 原稿, 手紙]), weight(1.2, 6, 0).
table(書く, 写) :- pos(verb), esem(書く, object:'X'), weight(0.7, 5, 0).

table(最先端, 最先) :- pos(noun), kind(noun), weight(-0.8, 4, 6).
table(最先端, 最先进) :- pos(noun), kind(noun), weight(-1.1, 3, 7).
table(最先端, 最尖端) :- pos(noun), kind(noun), weight(-1.1, 3, 7).

table(最大限, 限度) :- pos(noun), kind(noun), weight(-0.2, 4, 1).

table(最後に, 最后) :- pos(adverb), kind(adverb), weight(0.0, 4, 0).

table(最近, 最近) :- pos(noun), kind(noun), weight(-0.3, 6, 2).

table(最適, 最) :- pos(adjective), kind(adverb), weight(-0.5, 2, 3).
table(最適, 最佳) :- pos(adjective), kind(noun), cases([に:的]), weight(-1.2, 1, 4).
table(最適, 最好) :- pos(adjective), kind(adjective), weight(-1.1, 1, 4).

table(月曜日, 星期一) :- pos(noun), kind(noun), weight(0.0, 4, 0).

table(有する, 有) :- pos(verb), kind(verb), cases([object:as_object, に:在]), weight(-0.6, 5, 6).
table(有する, 具有) :- pos(verb), kind(verb), weight(-1.5, 2, 9).
table(有する, 拥有) :- pos(verb), kind(verb), cases([object:as_object]), weight(-1.5, 2, 9).

table(有る, 有) :- pos(verb), kind(verb), cases([agent:as_object, に:as_subject]), weight(-0.2, 49, 9).
table(有る, 有) :- pos(verb), esem(有る, place:numeral_value), seen(['X', '1']), weight(1.4, 9, 0).

table(有効, 有效) :- pos(adjective), kind(adjective), weight(-0.2, 6, 1).

table(服, 衣服) :- pos(noun), kind(noun), sets([measure:件]), weight(0.0, 5, 1).

table(服用する, 服用) :- pos(verb), kind(verb), cases([object:as_object]), weight(0.0, 1, 0).

table(期, 期) :- pos(noun), kind(noun), weight(-0.3, 3, 2).

table(期待, 期待) :- pos(noun), kind(noun), sets([verb:期待]), weight(-0.7, 3, 3).
table(期待, 期望) :- pos(noun), kind(noun), sets([verb:期待]), weight(-0.7, 3, 3).

table(期日, 日期) :- pos(noun), kind(noun), weight(0.0, 2, 0).

table(木, 树) :- pos(noun), kind(noun), sets([measure:棵]), weight(0.1, 8, 1).

table(木々, 树木) :- pos(noun), kind(noun), weight(-0.4, 2, 1).

table(未だ, 还) :- pos(adverb), kind(adverb), weight(0.0, 1, 0).

table(末, 月末) :- pos(noun), kind(noun), weight(-0.4, 2, 1).

table(本, 书) :- pos(noun), kind(noun), sets([measure:本]), weight(-0.1, 28, 2).

table(本サービス, 项服务) :- pos(noun), kind(noun), sets([measure:项]), weight(-0.4, 2, 1).

table(本人, 本人) :- pos(noun), kind(noun), weight(-0.1, 7, 1).

table(本会, 会) :- pos(noun), kind(noun), sets([measure:本]), weight(0.0, 2, 0).

table(本場, 正宗) :- pos(noun), kind(noun), weight(0.0, 2, 0).

table(本学, 本学校) :- pos(noun), kind(noun), sets([measure:所]), weight(-0.7, 2, 2).

table(本年度, 本年度) :- pos(noun), kind(noun), weight(0.0, 2, 0).

table(本日, 今天) :- pos(noun), kind(noun), weight(-0.2, 4, 1).

table(本格的, 正式) :- pos(adjective), kind(adjective), weight(0.0, 5, 0).

table(条例, 条例) :- pos(noun), kind(noun), weight(0.0, 6, 0).

table(来す, 带来) :- pos(verb), kind(verb), cases([object:as_object, に:给]), weight(-0.5, 1, 1).
table(来す, 引起) :- pos(verb), kind(verb), cases([object:as_object, で:as_subject]), weight(-0.5, 1, 1).

table(来春, 明年春天) :- pos(noun), kind(noun), weight(0.0, 2, 0).

table(東京, 东京) :- pos(name), kind(name), weight(0.0, 18, 0).

table(株式, 股票) :- pos(noun), kind(noun), weight(0.0, 3, 0).

table(栽培, 栽培) :- pos(noun), kind(noun), weight(0.0, 2, 0).

table(桜, 樱花) :- pos(noun), kind(noun), weight(0.0, 8, 0).

table(森, 森林) :- pos(noun), kind(noun), sets([measure:片]), weight(0.0, 4, 0).

table(椅子, 椅子) :- pos(noun), kind(noun), sets([measure:把]), weight(0.0, 6, 0).

table(検査, 检查) :- pos(noun), kind(noun), sets([measure:次, verb:检查]), weight(0.0, 2, 0).

table(検索, 搜索) :- pos(noun), kind(noun), weight(-0.6, 4, 4).
table(検索, 检索) :- pos(noun), kind(noun), sets([verb:搜索]), weight(-0.9, 3, 5).

table(検索する, 检索) :- pos(verb), kind(verb), cases([object:as_object, で:用]), weight(1.2, 5, 3).
table(検索する, 搜索) :- pos(verb), kind(verb), weight(-2.2, 3, 5).

table(検討, 研究) :- pos(noun), kind(noun), sets([measure:项, verb:考虑]), weight(0.0, 3, 0).

table(業務, 业务) :- pos(noun), kind(noun), sets([measure:项]), weight(-0.1, 13, 1).

table(業務系, 业务) :- pos(noun), kind(noun), sets([measure:项]), weight(0.0, 2, 0).

table(業者, 企业) :- pos(noun), kind(noun), sets([measure:家]), weight(-0.6, 2, 2).
table(業者, 商家) :- pos(noun), kind(noun), weight(-0.6, 2, 2).

table(極く, 很) :- pos(adverb), kind(adverb), weight(0.0, 1, 0).

table(楽しい, 开心) :- pos(adjective), kind(adjective), cases([に:'…来说']), weight(-0.2, 4, 2).

table(構える, 开) :- pos(verb), kind(verb), cases([object:as_object]), weight(-0.4, 2, 1).

table(構築する, 构筑) :- pos(verb), kind(verb), cases([object:as_object]), weight(-0.4, 2, 1).

table(構造, 构造) :- pos(noun), kind(noun), weight(0.0, 2, 0).

table(様, 由衷) :- pos(noun), kind(adverb), weight(-1.6, 2, 9).
table(様, 选) :- pos(noun), kind(noun), weight(-1.6, 2, 9).

table(模索する, 摸索) :- pos(verb), kind(verb), cases([object:as_object]), weight(0.0, 1, 0).

table(権利, 权利) :- pos(noun), kind(noun), weight(0.0, 6, 0).

table(権限, 权限) :- pos(noun), kind(noun), weight(-0.2, 2, 1).

table(機会, 机会) :- pos(noun), kind(noun), weight(-0.1, 14, 1).

table(機種, 机) :- pos(noun), kind(noun), weight(0.0, 2, 0).

table(機能, 功能) :- pos(noun), kind(noun), weight(-0.4, 20, 10).
table(機能, 机能) :- pos(noun), kind(noun), weight(-1.4, 7, 23).

table(機関, 机关) :- pos(noun), kind(noun), weight(-0.4, 3, 2).
table(機関, 机构) :- pos(noun), kind(noun), sets([measure:所]), weight(-0.8, 2, 3).

table(次の日, 第二天) :- pos(noun), kind(noun), weight(0.0, 2, 0).

table(正しく, 正确) :- pos(adverb), kind(adjective), weight(0.0, 1, 0).

table(歩む, 走路) :- pos(verb), kind(separable), cases([object:as_attribute]), weight(-1.1, 1, 2).

table(歴史, 历史) :- pos(noun), kind(noun), sets([measure:门]), weight(0.0, 12, 0).

table(死ぬ, 死) :- pos(verb), kind(verb), cases([の中で:'…中']), weight(-0.2, 4, 2).

table(殆ど, 大部分) :- pos(noun), kind(determiner), weight(-0.8, 2, 3).

table(殆んど, 几乎) :- pos(noun), kind(adverb), weight(0.0, 2, 0).

table(段々, 渐渐) :- pos(adverb), kind(adverb), weight(0.0, 1, 0).

table(毎年, 每年) :- pos(noun), kind(noun), weight(-0.3, 7, 2).

table(毎日, 每天) :- pos(noun), kind(noun), weight(-0.3, 6, 3).

table(毛根, 毛根) :- pos(noun), kind(noun), weight(0.0, 2, 0).

table(毛穴, 毛孔) :- pos(noun), kind(noun), weight(-0.4, 2, 1).

table(氏名, 姓名) :- pos(noun), kind(noun), weight(0.0, 2, 0).

table(気合, 劲) :- pos(noun), kind(noun), sets([measure:把]), weight(0.0, 2, 0).

table(水, 水) :- pos(noun), kind(noun), sets([measure:杯]), weight(-0.2, 18, 4).

table(水分, 水分) :- pos(noun), kind(noun), weight(0.0, 5, 0).

table(水着, 游泳衣) :- pos(noun), kind(noun), weight(0.0, 2, 0).

table(求人情報, 信息) :- pos(noun), kind(noun), weight(0.0, 4, 0).

table(決する, 下决心) :- pos(verb), kind(verb), weight(0.0, 1, 0).

table(決定する, 决定) :- pos(verb), kind(verb), cases([object:as_object, で:as_subject, に:'']), weight(0.0, 6, 0).

table(決意する, 决定) :- pos(verb), kind(verb), cases([object:as_clause]), weight(-0.5, 1, 1).
table(決意する, 决心) :- pos(verb), kind(verb), cases([object:as_object]), weight(-0.5, 1, 1).

table(沸かす, 烧开) :- pos(verb), kind(verb), cases([object:as_object]), weight(0.0, 1, 0).

table(治療, 治疗) :- pos(noun), kind(noun), sets([verb:治疗]), weight(-0.1, 16, 1).

table(法, 法) :- pos(noun), kind(noun), weight(-0.2, 4, 2).

table(法令, 法令) :- pos(noun), kind(noun), weight(0.0, 3, 0).
table(法令, 法令) :- pos(noun), esem(法令, の:公職選挙法等), kind(noun), covers([の:公職選挙法等]), weight(0.0, 2, 0).

table(法則, 法则) :- pos(noun), kind(noun), weight(0.0, 2, 0).

table(法律, 法律) :- pos(noun), kind(noun), sets([measure:条]), weight(0.0, 5, 0).

table(注入する, 注入) :- pos(verb), kind(verb), cases([object:将, で:as_subject, に:as_recipient]), weight(0.0, 1, 0).

table(注意, 注意) :- pos(noun), kind(noun), weight(-0.5, 3, 2).

table(注意する, 注意) :- pos(verb), kind(verb), cases([に:as_object]), weight(0.0, 5, 0).

table(注文, 订货) :- pos(noun), kind(noun), sets([verb:点]), weight(-0.5, 4, 5).
table(注文, 订购) :- pos(noun), kind(noun), sets([verb:点]), weight(-1.2, 2, 7).

table(注目, 关注) :- pos(noun), kind(noun), sets([verb:关注]), weight(-0.1, 3, 1).

table(活動, 活动) :- pos(noun), kind(noun), sets([measure:项]), weight(0.0, 34, 0).

table(活動する, 活动) :- pos(verb), kind(verb), cases([で:as_compound]), weight(-0.7, 1, 1).

table(活性, 活性) :- pos(noun), kind(noun), weight(0.0, 4, 0).

table(活躍する, 活跃) :- pos(verb), kind(verb), cases([で:'~在', として:as_subject]), weight(0.0, 2, 0).

table(流れ, 流逝) :- pos(noun), kind(noun), weight(0.0, 2, 0).

table(流出, 频) :- pos(noun), kind(noun), weight(0.0, 2, 0).

table(流石に, 真) :- pos(adverb), kind(adverb), weight(0.0, 1, 0).

table(海外, 海外) :- pos(noun), kind(noun), weight(-0.2, 4, 1).

table(浸す, 泡) :- pos(verb), kind(verb), cases([object:as_subject]), weight(0.0, 1, 0).

table(消費税, 消费税) :- pos(noun), kind(noun), weight(0.0, 3, 0).

table(涙, 眼泪) :- pos(noun), kind(noun), sets([measure:滴]), weight(-0.1, 5, 3).

table(深める, 加深) :- pos(verb), kind(verb), cases([object:as_object, で:'在…中']), weight(-0.5, 2, 3).
table(深める, 深) :- pos(verb), kind(adjective), weight(-0.9, 2, 3).

table(混乱, 混乱) :- pos(noun), kind(noun), weight(0.0, 3, 0).

table(混雑, 拥挤) :- pos(noun), kind(noun), weight(0.0, 2, 0).

table(測定する, 测定) :- pos(verb), kind(verb), cases([object:as_object, で:在]), weight(0.0, 1, 0).

table(準備, 准备) :- pos(noun), kind(noun), sets([verb:准备]), weight(0.0, 11, 0).

table(溜まる, 积攒) :- pos(verb), kind(verb), weight(-0.7, 1, 1).

table(溶かす, 融化) :- pos(verb), kind(verb), cases([object:as_subject, で:用]), weight(0.0, 1, 0).

table(演出する, 伴有) :- pos(verb), kind(verb), weight(0.0, 2, 0).

table(演奏, 演奏) :- pos(noun), kind(noun), sets([verb:演奏]), weight(-0.4, 2, 1).

table(漬ける, 泡) :- pos(verb), kind(verb), cases([object:as_object, に:'~在…里']), weight(0.0, 1, 0).

table(瀕死, 濒死) :- pos(noun), kind(noun), weight(0.0, 2, 0).

table(火災, 火灾) :- pos(noun), kind(noun), weight(0.0, 2, 0).

table(炊く, 烧) :- pos(verb), kind(verb), cases([object:as_object, で:用]), weight(0.0, 1, 0).

table(為す, 做) :- pos(verb), kind(verb), weight(0.1, 2, 2).

table(無料, 免费) :- pos(noun), kind(noun), weight(0.0, 17, 0).

table(無断, 擅自) :- pos(noun), kind(adverb), weight(0.0, 2, 0).

table(照射する, 照射) :- pos(verb), kind(verb), cases([object:用, に:as_subject]), weight(0.0, 1, 0).

table(煽る, 煽动) :- pos(verb), kind(verb), cases([object:as_object]), weight(0.0, 1, 0).

table(熱する, 热) :- pos(verb), kind(adjective), cases([object:as_subject]), weight(0.0, 1, 0).

table(燦々, 灿烂) :- pos(adjective), kind(adjective), weight(0.0, 1, 0).

table(父, 父亲) :- pos(noun), kind(noun), weight(0.0, 6, 1).

table(父親, 父亲) :- pos(noun), kind(noun), weight(0.0, 5, 0).

table(物, 东西) :- pos(noun), kind(noun), weight(-0.3, 9, 3).

table(物語る, 表明) :- pos(verb), kind(verb), cases([object:as_object]), weight(-0.7, 1, 1).

table(特に, 特别) :- pos(adverb), kind(adverb), weight(0.0, 17, 2).

table(特性, 特性) :- pos(noun), kind(noun), weight(-0.2, 2, 1).

table(犬, 狗) :- pos(noun), kind(noun), sets([measure:只]), weight(-0.2, 6, 1).

table(犯罪, 犯罪) :- pos(noun), kind(noun), weight(0.0, 5, 1).

table(状態, 状态) :- pos(noun), kind(noun), weight(-0.2, 8, 2).

table(状況, 状况) :- pos(noun), kind(noun), weight(-0.3, 20, 8).
table(状況, 情况) :- pos(noun), kind(noun), weight(-1.2, 8, 20).

table(狙う, 盯) :- pos(verb), kind(verb), cases([object:as_object]), sets([aspect:progressive]), weight(-1.1, 2, 2).
table(狙う, 问鼎) :- pos(verb), kind(verb), cases([object:as_object]), weight(-0.8, 1, 3).

table(猫, 猫) :- pos(noun), kind(noun), sets([measure:只]), weight(0.0, 6, 0).

table(現す, 出现) :- pos(verb), kind(verb), cases([の前に:'~在']), weight(-0.4, 2, 1).

table(現れる, 出现) :- pos(verb), kind(verb), weight(-0.2, 5, 1).

table(現在, 现在) :- pos(noun), kind(noun), weight(-0.4, 12, 8).
table(現在, 目前) :- pos(noun), kind(noun), weight(-1.8, 3, 17).

table(現地, 当地) :- pos(noun), kind(noun), weight(0.0, 3, 0).

table(理想的, 理想) :- pos(adjective), kind(noun), weight(0.0, 2, 0).

table(理由, 理由) :- pos(noun), kind(noun), weight(0.1, 8, 2).

table(理解, 理解) :- pos(noun), kind(noun), sets([verb:理解]), weight(0.0, 4, 0).

table(琴線, 心弦) :- pos(noun), kind(noun), weight(0.0, 2, 0).
table(琴線, 心弦) :- pos(noun), esem(琴線, の:心), kind(noun), covers([の:心]), weight(0.0, 2, 0).

table(環境, 环境) :- pos(noun), kind(noun), weight(-0.1, 26, 2).

table(生む, 产生) :- pos(verb), kind(verb), cases([object:as_object]), weight(-0.5, 1, 1).
table(生む, 引起) :- pos(verb), kind(verb), cases([object:as_object]), weight(-0.5, 1, 1).

table(生クリーム, 生奶油) :- pos(noun), kind(noun), weight(-0.4, 2, 1).

table(生徒, 学生) :- pos(noun), kind(noun), weight(0.0, 7, 0).

table(生活, 生活) :- pos(noun), kind(noun), sets([verb:生活]), weight(0.0, 25, 1).

table(生産, 生产) :- pos(noun), kind(noun), sets([verb:生产]), weight(-0.4, 2, 1).

table(用意する, 准备) :- pos(verb), kind(verb), cases([object:as_object, に:as_subject]), weight(-0.1, 9, 1).

table(由来, 来自) :- pos(noun), kind(noun), weight(0.0, 2, 0).

table(甲, 甲) :- pos(noun), kind(noun), weight(0.0, 2, 0).

table(申す, 叫) :- pos(verb), kind(verb), cases([と:as_object]), weight(-0.5, 1, 1).
table(申す, 说) :- pos(verb), kind(verb), weight(-0.5, 1, 1).

table(申請, 申请) :- pos(noun), kind(noun), sets([measure:份, verb:申请]), weight(0.0, 2, 0).

table(申請書, 申请书) :- pos(noun), kind(noun), weight(-0.4, 3, 2).
table(申請書, 申请) :- pos(noun), kind(noun), sets([measure:份]), weight(-0.8, 2, 3).

table(男, 男人) :- pos(noun), kind(noun), weight(-0.1, 18, 5).

table(町長, 镇长) :- pos(noun), kind(noun), weight(0.0, 2, 0).

table(画像, 图像) :- pos(noun), kind(noun), weight(0.2, 12, 2).

table(画面, 画面) :- pos(noun), kind(noun), weight(0.0, 13, 0).

table(留学する, 留学) :- pos(verb), kind(separable), weight(0.0, 1, 0).

table(異議, 异议) :- pos(noun), kind(noun), weight(0.0, 3, 0).

table(疑問, 疑问) :- pos(noun), kind(noun), weight(-0.3, 4, 2).

table(病院, 医院) :- pos(noun), kind(noun), sets([measure:家]), weight(0.0, 12, 0).

table(症状, 症状) :- pos(noun), kind(noun), weight(0.0, 6, 0).

table(痛感する, 痛感) :- pos(verb), kind(verb), cases([object:as_object]), weight(-0.7, 1, 1).

table(療養, 疗养) :- pos(noun), kind(noun), weight(0.0, 2, 0).

table(癒す, 疗愈) :- pos(verb), kind(verb), cases([object:as_object]), weight(-0.4, 2, 1).

table(発する, 发) :- pos(verb), kind(verb), cases([object:as_subject]), weight(-0.7, 1, 1).

table(発売する, 出售) :- pos(verb), kind(verb), cases([で:在]), weight(-1.8, 2, 5).
table(発売する, 推出) :- pos(verb), kind(verb), cases([object:as_object, で:在, より:'']), weight(-0.9, 2, 5).

table(発展, 发展) :- pos(noun), kind(noun), sets([verb:发展]), weight(0.0, 11, 0).

table(発生, 发生) :- pos(noun), kind(noun), weight(-1.1, 4, 3).
table(発生, 发霉) :- pos(noun), esem(発生, の:カビ), kind(noun), covers([の:カビ]), weight(2.7, 2, 0).

table(発行する, 发行) :- pos(verb), kind(verb), weight(-0.5, 1, 1).
table(発行する, 颁发) :- pos(verb), kind(verb), cases([object:as_object]), weight(-0.5, 1, 1).

table(発表, 发表) :- pos(noun), kind(noun), sets([verb:发表]), weight(0.0, 3, 0).

table(発言する, 发言) :- pos(verb), kind(separable), weight(0.0, 1, 0).

table(発送する, 发送) :- pos(verb), kind(verb), cases([object:as_object]), weight(0.0, 2, 0).

table(登録, 登录) :- pos(noun), kind(noun), weight(-0.2, 7, 3).
table(登録, 注册) :- pos(noun), kind(noun), weight(-1.4, 2, 8).

table(登録する, 登记) :- pos(verb), kind(separable), cases([object:as_object]), weight(-0.2, 5, 1).

table(登録者, 登录者) :- pos(noun), kind(noun), weight(-0.4, 2, 1).

table(皆さん, 大家) :- pos(pronoun), kind(noun), weight(-0.1, 11, 3).

table(益々, 越发) :- pos(adverb), kind(adverb), weight(-0.7, 1, 1).

table(盛り込む, 包括) :- pos(verb), kind(verb), weight(0.0, 1, 0).

table(盛る, 盛) :- pos(verb), kind(verb), cases([object:as_subject]), weight(0.0, 2, 0).

table(目指す, 努力) :- pos(verb), kind(verb), cases([object:在]), sets([aspect:progressive]), weight(-1.2, 6, 13).
table(目指す, 目标) :- pos(verb), kind(verb), cases([object:以]), weight(-2.0, 5, 14).
table(目指す, 目标) :- pos(verb), esem(目指す, agent:'person.n.01'), seen([全員, われわれ, 人]), weight(1.9, 5, 6).
table(目指す, 争取) :- pos(verb), kind(verb), cases([object:as_object]), weight(-1.2, 4, 15).

table(目標, 目标) :- pos(noun), kind(noun), weight(0.1, 8, 2).

table(直接, 直接) :- pos(adverb), kind(adverb), weight(0.0, 6, 0).

table(相互, 相互) :- pos(noun), kind(noun), weight(0.0, 4, 0).

table(相手, 对方) :- pos(noun), kind(noun), weight(-0.2, 8, 3).

table(相談, 咨询) :- pos(noun), kind(noun), sets([verb:商量]), weight(-0.5, 6, 6).
table(相談, 商量) :- pos(noun), kind(noun), weight(-1.6, 2, 10).
table(相談, 询问) :- pos(noun), kind(noun), weight(-1.6, 2, 10).

table(相談員, 员) :- pos(noun), kind(noun), weight(0.0, 2, 0).

table(看護, 护理) :- pos(noun), kind(noun), weight(-0.2, 2, 1).

table(県, 县) :- pos(noun), kind(noun), weight(0.0, 6, 0).

table(真っ直ぐ, 一直) :- pos(adverb), kind(adverb), weight(0.0, 1, 0).

table(着々と, 稳步) :- pos(adverb), kind(adverb), weight(-1.1, 1, 2).

table(着ける, 身穿) :- pos(verb), kind(verb), cases([object:as_object, に:'']), weight(-0.7, 1, 1).

table(着手する, 着手) :- pos(verb), kind(verb), weight(0.0, 2, 0).

table(瞑る, 闭上) :- pos(verb), kind(verb), cases([object:as_object]), weight(-0.7, 1, 1).

table(知事, 知) :- pos(noun), kind(noun), weight(-0.4, 2, 1).

table(知識, 知识) :- pos(noun), kind(noun), sets([measure:门]), weight(0.0, 12, 0).

table(矯正, 矫正) :- pos(noun), kind(noun), weight(0.0, 2, 0).

table(研究, 研究) :- pos(noun), kind(noun), sets([measure:项, verb:研究]), weight(0.0, 21, 0).

table(確保する, 确保) :- pos(verb), kind(verb), cases([object:as_object]), weight(0.0, 3, 0).

table(確立する, 确立) :- pos(verb), kind(verb), cases([object:as_object]), weight(-0.4, 2, 1).

table(確認, 确认) :- pos(noun), kind(noun), sets([verb:确认]), weight(0.0, 16, 0).

table(確認する, 确认) :- pos(verb), kind(verb), cases([object:as_object, で:用]), weight(-0.2, 12, 2).

table(社, 公司) :- pos(noun), kind(noun), sets([measure:家]), weight(0.0, 6, 0).

table(社会, 社会) :- pos(noun), kind(noun), weight(0.0, 18, 0).

table(社会的, 社会) :- pos(noun), kind(noun), weight(0.0, 2, 0).

table(社長, 社长) :- pos(noun), kind(noun), weight(0.0, 4, 0).

table(福祉, 福祉) :- pos(noun), kind(noun), weight(-0.2, 2, 1).

table(私, 我) :- pos(pronoun), kind(noun), weight(0.1, 361, 8).

table(私たち, 我们) :- pos(pronoun), kind(noun), weight(0.0, 37, 0).

table(私達, 我们) :- pos(pronoun), kind(noun), weight(0.0, 6, 0).

table(秘める, 蕴藏) :- pos(verb), kind(verb), cases([object:as_object]), weight(0.0, 2, 0).

table(積み重ね, 积累) :- pos(noun), kind(noun), weight(0.0, 2, 0).

table(積もる, 积) :- pos(verb), kind(verb), cases([agent:as_object, の上に:'…上']), weight(0.0, 1, 0).

table(積極的, 积极) :- pos(adjective), kind(adjective), weight(0.0, 14, 0).

table(空く, 饿) :- pos(verb), kind(verb), weight(0.0, 1, 0).

table(空気, 空气) :- pos(noun), kind(noun), weight(0.0, 4, 0).

table(突然, 突然) :- pos(adverb), kind(adverb), weight(0.0, 5, 0).

table(突破する, 突破) :- pos(verb), kind(verb), cases([object:as_object]), weight(0.0, 2, 0).

table(窓, 窗户) :- pos(noun), kind(noun), sets([measure:扇]), weight(-0.4, 6, 3).
table(窓, 窗) :- pos(noun), kind(noun), sets([measure:扇]), weight(-1.0, 3, 6).

table(立ち上げる, 开创) :- pos(verb), kind(verb), cases([object:as_object]), weight(-1.1, 1, 2).

table(端, 角) :- pos(noun), kind(noun), weight(-0.4, 2, 1).

table(端子, 端子) :- pos(noun), kind(noun), weight(0.0, 3, 0).

table(笑い, 笑) :- pos(noun), kind(noun), weight(-0.2, 2, 1).

table(第三者, 外人) :- pos(noun), kind(noun), weight(-0.6, 2, 2).
table(第三者, 第三者) :- pos(noun), kind(noun), weight(-0.6, 2, 2).

table(答える, 回答) :- pos(verb), kind(verb), cases([に:as_object]), weight(-0.3, 5, 2).

table(策定する, 制定) :- pos(verb), kind(verb), cases([object:as_object]), weight(0.0, 2, 0).

table(管理, 管理) :- pos(noun), kind(noun), sets([verb:管理]), weight(-0.1, 13, 1).

table(管理者, 管理) :- pos(noun), kind(noun), weight(0.0, 4, 1).

table(精力的, 精力充沛) :- pos(adjective), kind(noun), weight(0.0, 2, 0).

table(精神的, 精神) :- pos(adjective), kind(noun), weight(0.0, 2, 0).

table(納める, 缴纳) :- pos(verb), kind(verb), cases([object:as_object]), weight(0.0, 1, 0).

table(納豆, 纳豆) :- pos(noun), kind(noun), weight(0.0, 2, 0).

table(素材, 材料) :- pos(noun), kind(noun), weight(-0.3, 4, 2).
table(素材, 素材) :- pos(noun), kind(noun), weight(-1.0, 2, 4).

table(紫色, 紫色) :- pos(noun), kind(noun), weight(0.0, 2, 0).

table(紹介, 介绍) :- pos(noun), kind(noun), sets([verb:介绍]), weight(0.0, 6, 0).

table(紹介する, 介绍) :- pos(verb), kind(verb), cases([object:as_object]), weight(0.0, 28, 1).

table(組む, 编) :- pos(verb), kind(verb), cases([object:as_object]), weight(-1.1, 1, 2).

table(組織する, 组织) :- pos(verb), kind(adjective), weight(0.0, 1, 0).

table(経る, 历经) :- pos(verb), kind(verb), cases([object:as_object]), weight(-0.5, 2, 3).
table(経る, 经过) :- pos(verb), kind(verb), cases([object:as_object]), weight(-1.2, 1, 4).
table(経る, 通过) :- pos(verb), kind(verb), cases([object:as_object]), weight(-1.2, 1, 4).

table(経営, 经营) :- pos(noun), kind(noun), sets([verb:经营]), weight(0.0, 2, 0).

table(経営方針, 经营方针) :- pos(noun), kind(noun), weight(0.0, 2, 0).

table(経過する, 经过) :- pos(verb), kind(verb), cases([object:'']), weight(-0.7, 1, 1).

table(経験, 经验) :- pos(noun), kind(noun), sets([verb:经历]), weight(0.0, 7, 0).

table(結局, 结果) :- pos(noun), kind(adverb), weight(-0.1, 5, 2).

table(結果, 结果) :- pos(noun), kind(noun), weight(-0.2, 23, 8).
table(結果, 调查结果) :- pos(noun), kind(noun), weight(-2.5, 5, 26).

table(結論, 结论) :- pos(noun), kind(noun), weight(0.0, 5, 0).

table(絵, 画) :- pos(noun), kind(noun), sets([measure:幅]), weight(0.0, 4, 1).

table(絶対, 绝对) :- pos(noun), kind(adverb), weight(-0.3, 8, 4).
table(絶対, 肯定) :- pos(noun), kind(adverb), weight(-1.3, 3, 9).

table(絶対に, 绝对) :- pos(adverb), kind(adverb), weight(-0.1, 7, 1).

table(絶滅, 绝种) :- pos(noun), kind(noun), weight(0.0, 2, 0).

table(継承する, 继承) :- pos(verb), kind(verb), cases([object:as_object]), weight(0.0, 1, 0).

table(継続する, 继续) :- pos(verb), kind(verb), cases([object:as_object]), weight(0.0, 1, 0).

table(継続的, 持续) :- pos(adjective), kind(verb), weight(0.0, 2, 0).

table(緊張, 紧张) :- pos(noun), kind(noun), weight(0.0, 2, 0).

table(総代, 代) :- pos(noun), kind(noun), weight(0.0, 2, 0).

table(総合, 综合) :- pos(noun), kind(noun), weight(0.0, 2, 0).

table(総額, 总额) :- pos(noun), kind(noun), weight(0.0, 2, 0).

table(締結する, 缔结) :- pos(verb), kind(verb), cases([object:as_object]), weight(-0.7, 1, 1).

table(練習, 练习) :- pos(noun), kind(noun), sets([verb:练习]), weight(-0.2, 4, 1).

table(繊維, 纤维) :- pos(noun), kind(noun), sets([measure:种]), weight(0.0, 3, 0).

table(繋がる, 引起) :- pos(verb), kind(verb), cases([に:as_object]), weight(-1.8, 1, 5).

table(繋ぐ, 接) :- pos(verb), kind(verb), cases([object:as_object, に:'~到…上']), weight(-1.1, 1, 2).

table(繰り広げる, 展开) :- pos(verb), kind(resultative), cases([で:as_subject, object:as_object]), weight(0.0, 4, 0).

table(纏める, 归纳) :- pos(verb), kind(verb), weight(-1.1, 2, 2).
table(纏める, 收集) :- pos(verb), kind(verb), cases([object:as_object, に:'~在…上']), weight(-0.8, 1, 3).

table(美しさ, 美) :- pos(noun), kind(noun), weight(-0.2, 5, 1).

table(美味しい, 好吃) :- pos(adjective), kind(adjective), cases([で:'']), weight(-0.2, 4, 1).

table(義務, 义务) :- pos(noun), kind(noun), sets([measure:项]), weight(-0.2, 4, 1).

table(考え, 想法) :- pos(noun), kind(noun), weight(-0.2, 6, 1).

table(考慮する, 考虑) :- pos(verb), kind(verb), cases([object:as_object]), weight(0.0, 3, 0).

table(耐震, 震) :- pos(noun), kind(noun), weight(0.0, 2, 0).

table(聴く, 听) :- pos(verb), kind(verb), cases([object:as_object, に:'', の中で:'在…里']), weight(-0.1, 5, 1).

table(職人, 工匠) :- pos(noun), kind(noun), weight(0.0, 2, 0).

table(職務, 职务) :- pos(noun), kind(noun), weight(0.0, 2, 0).

table(肌, 皮肤) :- pos(noun), kind(noun), sets([measure:层]), weight(0.3, 16, 2).

table(肝心, 关键) :- pos(adjective), kind(noun), weight(-0.7, 1, 1).

table(肩, 肩膀) :- pos(noun), kind(noun), weight(-0.2, 4, 1).

table(育む, 培养) :- pos(verb), kind(verb), cases([object:as_object]), weight(-0.1, 3, 1).
table(育む, 养育) :- pos(verb), kind(verb), cases([object:as_object]), weight(-1.2, 1, 3).

table(育成する, 培养) :- pos(verb), kind(verb), cases([object:as_object]), weight(-0.7, 1, 1).

table(能力, 能力) :- pos(noun), kind(noun), weight(-0.1, 15, 1).

table(腰, 腰) :- pos(noun), kind(noun), weight(0.0, 5, 1).

table(腰掛ける, 坐) :- pos(verb), kind(verb), cases([に:'~在…上']), weight(0.0, 1, 0).

table(臨床, 临床) :- pos(noun), kind(noun), weight(0.0, 2, 0).

table(自ずと, 自) :- pos(adverb), kind(adverb), weight(0.0, 1, 0).

table(自ら, 自己) :- pos(noun), kind(adverb), weight(0.0, 4, 0).

table(自信, 自信) :- pos(noun), kind(noun), weight(0.0, 6, 1).

table(自分, 自己) :- pos(pronoun), kind(noun), weight(-0.1, 114, 17).

table(自分たち, 自己) :- pos(pronoun), kind(adverb), weight(0.0, 4, 0).

table(自分で, 自己) :- pos(adverb), kind(adverb), weight(0.0, 14, 0).

table(自動, 自动) :- pos(noun), kind(adverb), weight(0.0, 4, 0).

table(自動的, 自动) :- pos(adjective), kind(adverb), weight(0.0, 10, 0).

table(自律, 自律) :- pos(noun), kind(noun), weight(0.0, 2, 0).

table(自治体, 政府) :- pos(noun), kind(noun), weight(-0.4, 2, 1).

table(自然, 自然) :- pos(adjective), kind(adjective), weight(-0.2, 4, 1).

table(自負する, 自信) :- pos(verb), kind(adjective), weight(0.0, 1, 0).

table(致す, 进行) :- pos(verb), kind(verb), cases([object:as_object, より:as_subject]), weight(-0.6, 4, 4).

table(致命的, 致命) :- pos(adjective), kind(verb), weight(0.0, 1, 0).

table(興味, 兴趣) :- pos(noun), kind(noun), weight(-0.4, 6, 3).
table(興味, 感兴趣) :- pos(noun), kind(noun), weight(-1.0, 3, 6).

table(花粉, 花粉) :- pos(noun), kind(noun), weight(0.0, 2, 0).

table(花粉症, 花粉症) :- pos(noun), kind(noun), weight(0.0, 3, 0).

table(苦しめる, 苦) :- pos(verb), kind(adjective), weight(0.0, 1, 0).

table(苦悩する, 苦恼) :- pos(verb), kind(adjective), weight(0.0, 1, 0).

table(英語, 英语) :- pos(noun), kind(noun), weight(0.0, 14, 0).

table(茹でる, 煮) :- pos(verb), kind(verb), cases([object:as_object, で:用]), weight(-1.1, 1, 2).

table(荷物, 行李) :- pos(noun), kind(noun), sets([measure:件]), weight(0.0, 4, 0).

table(萌える, 萌) :- pos(verb), kind(verb), weight(0.0, 1, 0).

table(蓄積する, 积累) :- pos(verb), kind(verb), cases([object:as_object]), weight(0.0, 1, 0).

table(薬, 药) :- pos(noun), kind(noun), sets([measure:种]), weight(0.0, 7, 0).

table(血行, 血液循环) :- pos(noun), kind(noun), weight(-0.3, 3, 1).

table(行う, 进行) :- pos(verb), kind(verb), cases([object:as_object]), weight(-0.7, 49, 21).
table(行う, 进行) :- pos(verb), esem(行う, manner:_), weight(0.8, 20, 5).
table(行う, 进行) :- pos(verb), esem(行う, で:_), weight(0.5, 13, 2).
table(行う, 进行) :- pos(verb), esem(行う, oblique:_), weight(0.6, 9, 2).
table(行う, 进行) :- pos(verb), esem(行う, means:_), weight(1.0, 7, 0).
table(行う, 进行) :- pos(verb), esem(行う, で:built_place), seen([体育館, ホール, 大学]), weight(1.3, 6, 0).

table(行く, 去) :- pos(verb), kind(verb), cases([に:as_object, へ:as_object, と一緒に:和]), weight(0.6, 33, 6).
table(行く, 去) :- pos(verb), esem(行く, に:_), weight(1.2, 24, 1).

table(行事, 活动) :- pos(noun), kind(noun), sets([measure:项]), weight(0.0, 3, 0).

table(行使する, 行使) :- pos(verb), kind(verb), cases([object:as_object]), weight(0.0, 1, 0).

table(行政, 行政) :- pos(noun), kind(noun), weight(0.0, 4, 1).

table(術後, 手术) :- pos(noun), kind(noun), weight(0.0, 2, 0).

table(衣装, 服装) :- pos(noun), kind(noun), sets([measure:身]), weight(-0.4, 2, 1).

table(表, 表) :- pos(noun), kind(noun), sets([measure:块]), weight(0.0, 2, 0).

table(表する, 表示) :- pos(verb), kind(verb), cases([object:as_object, に:as_subject]), weight(0.0, 1, 0).

table(表彰, 表彰) :- pos(noun), kind(noun), weight(0.0, 2, 0).

table(表情, 表情) :- pos(noun), kind(noun), weight(0.0, 4, 0).

table(表明する, 表明) :- pos(verb), kind(verb), cases([object:as_clause, に:向]), weight(-0.2, 2, 1).
table(表明する, 表示) :- pos(verb), kind(verb), cases([object:as_clause, に:对]), weight(-0.9, 1, 2).

table(表現, 表现) :- pos(noun), kind(noun), weight(-0.7, 2, 2).

table(表示する, 显示) :- pos(verb), kind(verb), cases([object:as_object, で:用]), weight(0.2, 11, 5).
table(表示する, 显示) :- pos(verb), esem(表示する, voice:passive), kind(verb), cases([object:as_subject]), sets([voice:active]), weight(0.3, 5, 2).

table(表面, 表面) :- pos(noun), kind(noun), weight(0.0, 4, 0).

table(袋, 袋子) :- pos(noun), kind(noun), weight(-0.2, 4, 1).

table(被せる, 盖上) :- pos(verb), kind(verb), cases([object:as_object]), weight(0.0, 1, 0).

table(補佐する, 辅助) :- pos(verb), kind(verb), cases([object:as_object]), weight(0.0, 1, 0).

table(補助する, 补助) :- pos(verb), kind(verb), cases([object:as_object]), weight(0.0, 1, 0).

table(補助金, 补助金) :- pos(noun), kind(noun), weight(-0.3, 3, 1).

table(製作, 制作) :- pos(noun), kind(noun), weight(0.0, 2, 0).

table(製作する, 制作) :- pos(verb), kind(verb), cases([object:as_object, に:'在…上']), weight(0.0, 1, 0).

table(製品, 产品) :- pos(noun), kind(noun), weight(0.0, 10, 0).

table(複数, 多个) :- pos(noun), kind(noun), weight(-0.5, 6, 6).
table(複数, 数) :- pos(noun), kind(noun), weight(-1.6, 2, 10).
table(複数, 来) :- pos(noun), kind(noun), weight(-1.6, 2, 10).

table(要する, 要) :- pos(verb), kind(verb), weight(-0.7, 1, 1).

table(要請する, 请求) :- pos(verb), kind(verb), weight(-0.7, 1, 1).

table(要領, 要领) :- pos(noun), kind(noun), weight(0.0, 2, 0).

table(覆す, 推翻) :- pos(verb), kind(resultative), cases([object:as_object]), weight(0.0, 1, 0).

table(見える, 看到) :- pos(verb), kind(verb), cases([に:as_subject]), sets([modality:ability]), weight(-0.3, 9, 5).

table(見せ付ける, 表现) :- pos(verb), kind(verb), cases([object:as_object]), weight(0.0, 1, 0).

table(見る, 看) :- pos(verb), kind(verb), cases([object:as_object, に:'']), weight(-0.9, 61, 29).
table(見る, 看) :- pos(verb), esem(見る, agent:'person.n.01'), seen([彼, 私, 人]), weight(0.9, 45, 14).
table(見る, 看) :- pos(verb), esem(見る, agent:彼), weight(1.1, 35, 6).
table(見る, 看) :- pos(verb), esem(見る, object:'creation.n.02'), seen([地図, 映画, 写真]), weight(1.5, 11, 1).
table(見る, 看) :- pos(verb), esem(見る, object:working_machine), seen([テレビ, 'TV', ホームページ]), weight(2.0, 7, 0).
table(見る, 看) :- pos(verb), esem(見る, object:'social_event.n.01'), seen([映画, 再放送, 動画]), weight(1.3, 6, 0).
table(見る, 看) :- pos(verb), esem(見る, object:'message.n.02'), seen([ニュース, メニュー, 中身]), weight(1.2, 6, 1).
table(見る, 看) :- pos(verb), esem(見る, object:taken_picture), seen([映画, ビデオ, 写真]), weight(1.3, 5, 0).
table(見る, 看) :- pos(verb), esem(見る, object:'device.n.01'), seen(['DVD', ビデオ, ホームページ]), weight(1.3, 5, 0).
table(見る, 看) :- pos(verb), esem(見る, manner:じっと), weight(1.2, 5, 0).
table(見る, 看) :- pos(verb), esem(見る, aspect:progressive), weight(0.7, 5, 1).

table(見下ろす, 俯瞰) :- pos(verb), kind(verb), cases([object:as_object]), weight(0.0, 1, 0).

table(見付かる, 找到) :- pos(verb), kind(resultative), weight(-0.4, 2, 1).

table(見付ける, 找到) :- pos(verb), kind(resultative), cases([object:as_object, で:在]), weight(-0.2, 6, 4).
table(見付ける, 发现) :- pos(verb), kind(verb), cases([object:as_object]), weight(-1.6, 2, 8).

table(見做す, 视为) :- pos(verb), kind(verb), weight(-1.1, 1, 2).

table(見学, 参观) :- pos(noun), kind(noun), weight(0.0, 2, 0).

table(見掛ける, 看到) :- pos(verb), kind(verb), cases([object:as_object]), weight(-0.7, 1, 2).
table(見掛ける, 见到) :- pos(verb), kind(verb), cases([で:在]), weight(-0.7, 1, 2).

table(見知る, 认识) :- pos(verb), kind(verb), weight(0.0, 1, 0).

table(見詰める, 盯) :- pos(verb), kind(verb), cases([object:as_object]), sets([aspect:progressive]), weight(-0.7, 1, 1).

table(規定, 规定) :- pos(noun), kind(noun), weight(0.0, 8, 0).

table(規定する, 规定) :- pos(verb), kind(verb), cases([に:'…里']), weight(-0.7, 1, 1).

table(規模, 规模) :- pos(noun), kind(noun), weight(0.0, 3, 0).

table(覗く, 偷窥) :- pos(verb), kind(verb), cases([の中を:'…里']), weight(-0.7, 1, 1).

table(覚ます, 醒) :- pos(verb), kind(verb), weight(-0.7, 1, 1).

table(親, 父母) :- pos(noun), kind(noun), weight(-0.2, 6, 1).

table(観測する, 观测) :- pos(verb), kind(verb), cases([object:as_object, で:as_subject]), weight(0.0, 1, 0).

table(解決, 解决) :- pos(noun), kind(noun), sets([verb:解决]), weight(0.0, 2, 0).

table(言い聞かせる, 劝) :- pos(verb), kind(verb), cases([に:as_object]), weight(0.0, 1, 0).

table(言う, 说) :- pos(verb), kind(verb), cases([と:as_clause]), weight(-0.4, 28, 15).
table(言う, 说) :- pos(verb), esem(言う, voice:passive), kind(verb), cases([object:as_clause]), sets([voice:active]), weight(1.0, 5, 1).
table(言う, 说) :- pos(verb), esem(言う, lacks:object), weight(1.1, 11, 1).

table(計, 共) :- pos(noun), kind(adverb), weight(0.0, 2, 0).

table(計測, 测量) :- pos(noun), kind(noun), weight(0.0, 2, 0).

table(計画, 计划) :- pos(noun), kind(noun), sets([verb:计划]), weight(0.0, 13, 0).

table(計算, 计算) :- pos(noun), kind(noun), sets([verb:算]), weight(0.0, 3, 0).

table(記す, 记上) :- pos(verb), kind(verb), cases([object:as_object, に:在]), weight(-0.7, 1, 1).

table(記事, 报道) :- pos(noun), kind(noun), sets([measure:篇]), weight(-0.3, 10, 5).

table(記念, 纪念) :- pos(noun), kind(noun), weight(-0.4, 2, 1).

table(記念する, 纪念) :- pos(verb), kind(verb), weight(0.0, 2, 0).

table(記憶, 记忆) :- pos(noun), kind(noun), weight(0.0, 6, 0).

table(記載する, 记) :- pos(verb), kind(verb), cases([object:as_object, に:'~在…上']), weight(-1.1, 1, 2).

table(記述する, 记述) :- pos(verb), kind(verb), cases([で:用]), weight(0.0, 2, 0).

table(記録, 记录) :- pos(noun), kind(noun), sets([verb:记录]), weight(0.0, 5, 0).

table(設ける, 设置) :- pos(verb), kind(verb), cases([object:as_object]), weight(-0.8, 3, 4).

table(設定, 设定) :- pos(noun), kind(noun), sets([verb:设置]), weight(0.0, 11, 0).

table(設定する, 设定) :- pos(verb), kind(verb), cases([object:as_object, に:对]), weight(-0.5, 5, 3).

table(設立する, 设立) :- pos(verb), kind(verb), cases([object:as_object]), weight(0.0, 4, 0).

table(設計, 设计) :- pos(noun), kind(noun), sets([verb:设计]), weight(0.0, 5, 0).

table(許可, 许可) :- pos(noun), kind(noun), sets([verb:允许]), weight(-0.2, 5, 1).

table(訴える, 呼吁) :- pos(verb), kind(verb), cases([object:as_object]), weight(-0.9, 2, 3).

table(診断, 诊断) :- pos(noun), kind(noun), weight(0.0, 2, 0).

table(診断する, 诊断) :- pos(verb), kind(verb), cases([object:'…以上', で:as_subject]), weight(0.0, 1, 0).

table(証する, 印证) :- pos(verb), kind(verb), cases([object:as_object]), weight(0.0, 1, 0).

table(評価, 评价) :- pos(noun), kind(noun), sets([verb:评价]), weight(-0.2, 6, 2).
table(評価, 好评) :- pos(noun), kind(noun), sets([verb:评价]), weight(-1.3, 2, 6).

table(試合, 比赛) :- pos(noun), kind(noun), sets([measure:场]), weight(0.1, 9, 1).

table(試験, 考试) :- pos(noun), kind(noun), sets([measure:次]), weight(0.0, 8, 0).

table(話し, 事) :- pos(noun), kind(noun), sets([measure:件]), weight(0.0, 2, 0).

table(話す, 说) :- pos(verb), kind(verb), cases([recipient:对, object:as_object]), weight(-0.5, 9, 6).
table(話す, 说) :- pos(verb), esem(話す, recipient:'person.n.01'), seen([人, 先生, 友達]), weight(2.5, 6, 0).

table(話題, 话题) :- pos(noun), kind(noun), weight(-0.2, 5, 1).

table(該当, 该当) :- pos(noun), kind(noun), weight(0.0, 2, 0).

table(該当する, 符合) :- pos(verb), kind(verb), cases([に:as_object]), weight(-0.2, 2, 1).
table(該当する, 该当) :- pos(verb), kind(verb), weight(-0.9, 1, 2).

table(詳細, 详细) :- pos(noun), kind(noun), weight(0.0, 4, 1).

table(誇る, 有) :- pos(verb), kind(verb), cases([object:as_object]), weight(-1.1, 4, 6).
table(誇る, 占) :- pos(verb), kind(verb), weight(-1.5, 2, 8).

table(認定, 认定) :- pos(noun), kind(noun), weight(0.0, 3, 0).

table(認証, 认证) :- pos(noun), kind(noun), weight(0.0, 2, 0).

table(認識する, 认识) :- pos(verb), kind(verb), cases([object:as_object]), weight(-0.3, 3, 1).

table(誕生日, 生日) :- pos(noun), kind(noun), weight(0.0, 6, 0).

table(説く, 说明) :- pos(verb), kind(resultative), cases([object:as_object]), weight(0.0, 1, 0).

table(説明, 说明) :- pos(noun), kind(noun), sets([verb:解释]), weight(0.0, 10, 0).

table(誰, 谁) :- pos(pronoun), kind(noun), weight(-0.2, 11, 3).

table(誰か, 谁) :- pos(pronoun), kind(noun), weight(-0.5, 8, 5).
table(誰か, 有人) :- pos(pronoun), kind(noun), weight(-0.9, 5, 8).

table(誰も, 谁) :- pos(pronoun), kind(noun), weight(-0.2, 15, 6).

table(課題, 课题) :- pos(noun), kind(noun), weight(0.0, 5, 0).

table(調整, 调整) :- pos(noun), kind(noun), weight(0.0, 2, 0).

table(調査, 调查) :- pos(noun), kind(noun), sets([measure:项, verb:调查]), weight(0.0, 11, 0).

table(調節する, 调节) :- pos(verb), kind(verb), cases([object:as_object, で:通过]), weight(0.0, 1, 0).

table(請け負う, 承包) :- pos(verb), kind(verb), cases([object:as_object]), weight(0.0, 1, 0).

table(請求する, 索求) :- pos(verb), kind(verb), cases([に:向]), weight(-0.5, 1, 1).
table(請求する, 要求) :- pos(verb), kind(verb), cases([に:as_compound]), weight(-0.5, 1, 1).

table(講じる, 采取) :- pos(verb), kind(verb), cases([object:as_object]), weight(0.0, 2, 0).

table(講師, 讲师) :- pos(noun), kind(noun), weight(-0.2, 4, 1).

table(講座, 讲座) :- pos(noun), kind(noun), weight(0.0, 4, 0).

table(講演, 讲演) :- pos(noun), kind(noun), weight(0.0, 4, 1).

table(議員, 议员) :- pos(noun), kind(noun), weight(0.0, 5, 0).

table(議論, 讨论) :- pos(noun), kind(noun), sets([verb:讨论]), weight(-0.3, 4, 2).
table(議論, 争论) :- pos(noun), kind(noun), sets([measure:次, verb:讨论]), weight(-1.0, 2, 4).

table(負担, 负担) :- pos(noun), kind(noun), sets([verb:负担]), weight(0.0, 6, 0).

table(販売, 卖) :- pos(noun), kind(noun), weight(-0.9, 2, 4).
table(販売, 销售) :- pos(noun), kind(noun), weight(-0.8, 2, 4).

table(責任, 责任) :- pos(noun), kind(noun), weight(0.0, 6, 0).

table(買い物, 买) :- pos(noun), kind(noun), weight(-0.4, 2, 1).

table(買う, 买) :- pos(verb), kind(verb), cases([object:as_object]), weight(0.0, 22, 3).

table(費用, 费用) :- pos(noun), kind(noun), sets([measure:笔]), weight(-0.1, 8, 1).

table(賃貸, 出租) :- pos(noun), kind(noun), weight(0.0, 3, 0).

table(資料, 资料) :- pos(noun), kind(noun), sets([measure:份]), weight(0.0, 13, 0).

table(資格, 资格) :- pos(noun), kind(noun), weight(-0.1, 7, 1).

table(資源, 资源) :- pos(noun), kind(noun), weight(0.0, 4, 0).

table(賠償, 赔偿) :- pos(noun), kind(noun), weight(0.0, 2, 0).

table(賠償する, 赔偿) :- pos(verb), kind(verb), cases([object:as_object]), weight(0.0, 1, 0).

table(質, 质量) :- pos(noun), kind(noun), weight(0.0, 4, 0).

table(購入, 购买) :- pos(noun), kind(noun), sets([verb:购买]), weight(0.0, 6, 0).

table(超える, 超过) :- pos(verb), kind(resultative), cases([object:as_object]), weight(-0.6, 9, 6).
table(超える, 超过) :- pos(verb), esem(超える, object:numeral_value), seen(['100', '1000000', '2']), weight(1.4, 6, 1).
table(超える, 超出) :- pos(verb), kind(verb), cases([object:as_object]), weight(-1.6, 3, 12).

table(身, 掌握) :- pos(noun), kind(noun), weight(-1.1, 2, 6).
table(身, 都) :- pos(noun), kind(adverb), weight(-1.1, 2, 6).

table(身体, 身体) :- pos(noun), kind(noun), weight(0.0, 5, 0).

table(車, 车) :- pos(noun), kind(noun), sets([measure:辆]), weight(0.2, 16, 8).
table(車, 开车) :- pos(noun), kind(noun), weight(-1.8, 4, 20).

table(車両, 车辆) :- pos(noun), kind(noun), weight(0.0, 2, 0).

table(車椅子, 轮椅) :- pos(noun), kind(noun), weight(0.0, 2, 0).

table(転送する, 转送) :- pos(verb), kind(verb), cases([object:as_object, に:'~到…上']), weight(0.0, 2, 0).

table(軽減する, 减轻) :- pos(verb), kind(verb), sets([modality:ability]), weight(-0.4, 2, 1).

table(載せる, 登载) :- pos(verb), kind(verb), cases([object:as_object, に:'在…上']), weight(-0.7, 1, 1).

table(農薬, 农药) :- pos(noun), kind(noun), weight(0.0, 2, 0).

table(込める, 包含) :- pos(verb), kind(verb), cases([object:as_object]), weight(-1.6, 1, 4).

table(辿る, 追寻) :- pos(verb), kind(verb), cases([object:as_object]), weight(-1.1, 1, 2).

table(迅速, 迅速) :- pos(adjective), kind(adverb), weight(0.0, 1, 0).

table(近く, 附近) :- pos(noun), kind(noun), weight(0.0, 15, 0).

table(近付く, 靠近) :- pos(verb), kind(verb), cases([に:as_object]), weight(-0.7, 1, 1).

table(近寄る, 靠近) :- pos(verb), kind(verb), weight(0.0, 1, 0).

table(近辺, 附近) :- pos(noun), kind(noun), weight(0.0, 2, 0).

table(返る, 得到) :- pos(verb), kind(resultative), cases([agent:as_object]), weight(-0.4, 2, 1).

table(追加する, 补充) :- pos(verb), kind(verb), cases([に:'在…上', object:as_object]), weight(-1.5, 3, 4).
table(追加する, 追加) :- pos(verb), kind(verb), cases([object:as_object, に:'在…上']), weight(-1.2, 2, 5).

table(送料, 运费) :- pos(noun), kind(noun), weight(0.0, 3, 0).

table(通信, 通讯) :- pos(noun), kind(noun), weight(-0.4, 3, 2).
table(通信, 通信) :- pos(noun), kind(noun), weight(-0.8, 2, 3).

table(通報する, 通报) :- pos(verb), kind(verb), cases([に:as_object]), weight(0.0, 1, 0).

table(通常, 通常) :- pos(noun), kind(adverb), weight(0.1, 7, 1).

table(通販, 函) :- pos(noun), kind(noun), weight(-0.2, 5, 1).

table(速やか, 及时) :- pos(adjective), kind(adjective), weight(-0.7, 3, 4).
table(速やか, 迅速) :- pos(adjective), kind(adjective), weight(-0.7, 3, 4).

table(連ねる, 连) :- pos(verb), kind(verb), cases([object:'~成']), weight(-0.7, 1, 1).

table(連れ去る, 带走) :- pos(verb), kind(verb), weight(0.0, 1, 0).

table(連携, 协作) :- pos(noun), kind(noun), weight(-0.3, 3, 1).

table(連携する, 合作) :- pos(verb), kind(verb), weight(0.0, 1, 0).

table(連絡, 联络) :- pos(noun), kind(noun), sets([verb:联系]), weight(-0.4, 9, 5).
table(連絡, 联系) :- pos(noun), kind(noun), weight(-1.0, 5, 9).

table(連絡先, 地址) :- pos(noun), kind(noun), weight(0.0, 2, 0).

table(連続, 连续) :- pos(noun), kind(adverb), weight(0.0, 6, 0).

table(週, 每周) :- pos(noun), kind(noun), weight(0.0, 2, 0).

table(遂に, 终于) :- pos(adverb), kind(adverb), weight(0.0, 3, 0).

table(遊び, 玩耍) :- pos(noun), kind(noun), weight(0.0, 2, 0).

table(遊離する, 游离) :- pos(verb), kind(verb), weight(0.0, 1, 0).

table(運動, 运动) :- pos(noun), kind(noun), sets([measure:场, verb:运动]), weight(-0.1, 9, 1).

table(運営, 运营) :- pos(noun), kind(noun), weight(0.0, 3, 0).

table(運営する, 管理) :- pos(verb), kind(verb), cases([object:as_object]), weight(-0.7, 1, 2).
table(運営する, 运营) :- pos(verb), kind(verb), cases([で:as_compound]), weight(-0.7, 1, 2).

table(運用, 运用) :- pos(noun), kind(noun), weight(0.0, 3, 0).

table(運行する, 运行) :- pos(verb), kind(verb), cases([object:as_subject]), weight(0.0, 1, 0).

table(運転, 驾驶) :- pos(noun), kind(noun), sets([verb:开车]), weight(-1.2, 3, 3).
table(運転, 开车) :- pos(noun), esem(運転, の:車), kind(noun), covers([の:車]), weight(2.7, 2, 0).

table(道路, 道路) :- pos(noun), kind(noun), sets([measure:条]), weight(-0.2, 4, 1).

table(達する, 达到) :- pos(verb), kind(resultative), cases([に:as_object]), weight(0.0, 5, 1).
table(達する, 得出) :- pos(verb), kind(verb), cases([に:as_object]), weight(-1.6, 1, 5).

table(違反, 违反) :- pos(noun), kind(noun), weight(-0.4, 2, 1).

table(違和感, 不舒服) :- pos(noun), kind(noun), weight(-0.8, 2, 3).
table(違和感, 不适) :- pos(noun), kind(noun), weight(-0.8, 2, 3).

table(適宜, 相应) :- pos(adjective), kind(verb), weight(0.0, 1, 0).

table(適正, 适当) :- pos(adjective), kind(adjective), weight(0.0, 1, 0).

table(遵守する, 遵守) :- pos(verb), kind(verb), weight(0.0, 3, 0).

table(選出する, 选出) :- pos(verb), kind(verb), cases([object:as_object, の中から:'…中']), weight(-0.7, 1, 1).

table(選手, 选手) :- pos(noun), kind(noun), weight(-0.1, 21, 4).
table(選手, 运动员) :- pos(noun), kind(noun), sets([measure:名]), weight(-1.8, 4, 21).

table(選択, 选择) :- pos(noun), kind(noun), sets([verb:选择]), weight(0.0, 4, 0).

table(部屋, 房间) :- pos(noun), kind(noun), sets([measure:间]), weight(0.0, 24, 4).

table(部門, 部门) :- pos(noun), kind(noun), weight(0.0, 3, 0).

table(配信する, 播放) :- pos(verb), kind(verb), cases([object:as_object, で:as_subject]), weight(-1.1, 1, 2).

table(配布する, 发) :- pos(verb), kind(verb), cases([object:'~给']), weight(0.0, 2, 0).

table(配慮, 考虑) :- pos(noun), kind(noun), weight(0.0, 2, 0).

table(配慮する, 考虑) :- pos(verb), kind(verb), weight(-0.7, 1, 1).

table(酵素, 酶) :- pos(noun), kind(noun), weight(0.0, 2, 0).

table(醸し出す, 创造) :- pos(verb), kind(verb), cases([object:as_object]), weight(-0.7, 1, 1).

table(重版する, 再版) :- pos(verb), kind(verb), weight(0.0, 1, 0).

table(重要, 重要) :- pos(adjective), kind(adjective), weight(0.0, 5, 0).

table(重要性, 重要性) :- pos(noun), kind(noun), weight(0.0, 4, 0).

table(重要文化財, 文物) :- pos(noun), kind(noun), sets([measure:件]), weight(0.0, 2, 0).

table(野球, 棒球) :- pos(noun), kind(noun), weight(0.0, 4, 0).

table(野菜, 蔬菜) :- pos(noun), kind(noun), sets([measure:种]), weight(0.0, 5, 0).

table(金, 钱) :- pos(noun), kind(noun), sets([measure:笔]), weight(-0.4, 7, 4).

table(金利, 利息) :- pos(noun), kind(noun), sets([measure:笔]), weight(0.0, 4, 0).

table(金融, 金融) :- pos(noun), kind(noun), weight(0.0, 4, 0).

table(金額, 金额) :- pos(noun), kind(noun), weight(-0.4, 2, 1).

table(銀行, 银行) :- pos(noun), kind(noun), sets([measure:家]), weight(0.0, 4, 0).

table(鍋, 锅) :- pos(noun), kind(noun), sets([measure:口]), weight(-0.2, 4, 1).

table(鏡, 镜子) :- pos(noun), kind(noun), sets([measure:面]), weight(0.0, 4, 0).

table(鐘, 钟) :- pos(noun), kind(noun), sets([measure:架]), weight(0.0, 4, 0).

table(長々と, 长) :- pos(adverb), kind(adjective), weight(-0.7, 1, 1).

table(開催, 举办) :- pos(noun), kind(noun), weight(-0.2, 5, 1).

table(開催する, 举办) :- pos(verb), kind(verb), cases([object:as_object]), weight(0.7, 7, 3).

table(開始する, 开始) :- pos(verb), kind(verb), cases([より:从, object:as_clause]), weight(0.0, 7, 0).

table(開放する, 开放) :- pos(verb), kind(verb), cases([object:as_object]), weight(0.0, 1, 0).

table(開発, 开发) :- pos(noun), kind(noun), sets([verb:开发]), weight(-0.1, 17, 1).

table(開示する, 公开) :- pos(verb), kind(verb), cases([object:as_object, に:向]), weight(0.0, 1, 0).

table(開設する, 开设) :- pos(verb), kind(verb), cases([object:as_object]), weight(-0.4, 2, 1).

table(開通する, 开通) :- pos(verb), kind(verb), cases([に:'']), weight(0.0, 1, 0).

table(関係者, 人员) :- pos(noun), kind(noun), weight(0.0, 7, 0).

table(関数, 函数) :- pos(noun), kind(noun), weight(0.0, 2, 0).

table(関連, 关联) :- pos(noun), kind(noun), weight(-0.9, 4, 7).
table(関連, 有关) :- pos(noun), kind(noun), weight(-0.9, 4, 7).
table(関連, 相关) :- pos(noun), kind(noun), weight(-1.6, 2, 9).

table(閲覧, 阅览) :- pos(noun), kind(noun), weight(-0.2, 2, 1).

table(閲覧する, 阅览) :- pos(verb), kind(verb), cases([object:as_object]), weight(0.0, 2, 0).

table(闇, 黑暗) :- pos(noun), kind(noun), weight(0.0, 3, 0).

table(防止する, 防止) :- pos(verb), kind(verb), weight(0.0, 2, 0).

table(防犯, 犯) :- pos(noun), kind(noun), weight(0.0, 2, 0).

table(阻止する, 阻止) :- pos(verb), kind(verb), weight(0.0, 1, 0).

table(階段, 台阶) :- pos(noun), kind(noun), weight(0.0, 4, 1).

table(随時, 随时) :- pos(noun), kind(adverb), weight(0.0, 4, 0).

table(雄大, 雄伟) :- pos(adjective), kind(adjective), weight(0.0, 1, 0).

table(雑誌, 杂志) :- pos(noun), kind(noun), sets([measure:本]), weight(0.0, 4, 0).

table(雑貨, 杂货) :- pos(noun), kind(noun), weight(0.0, 2, 0).

table(難い, 难) :- pos(adjective), kind(adjective), cases([に:as_clause]), weight(0.0, 1, 0).

table(難しい, 难) :- pos(adjective), kind(adjective), cases([に:as_subject]), weight(-0.7, 5, 2).

table(電流, 电流) :- pos(noun), kind(noun), weight(0.0, 2, 0).

table(電源, 电源) :- pos(noun), kind(noun), weight(0.0, 4, 0).

table(電話, 电话) :- pos(noun), kind(noun), sets([measure:部, verb:打电话]), weight(-0.1, 14, 1).

table(電車, 电车) :- pos(noun), kind(noun), sets([measure:辆]), weight(0.0, 5, 0).

table(非常に, 非常) :- pos(adverb), kind(adverb), weight(0.0, 13, 3).

table(音楽, 音乐) :- pos(noun), kind(noun), sets([measure:张]), weight(0.0, 11, 0).

table(項目, 项目) :- pos(noun), kind(noun), weight(0.0, 3, 0).

table(順次, 依次) :- pos(adverb), kind(adverb), weight(0.0, 1, 0).

table(頑張る, 努力) :- pos(verb), kind(verb), cases([object:as_object]), weight(0.0, 4, 0).

table(顔, 脸) :- pos(noun), kind(noun), sets([measure:张]), weight(-0.3, 16, 7).

table(風, 风) :- pos(noun), kind(noun), sets([measure:阵]), weight(0.0, 11, 0).

table(風呂, 一起) :- pos(noun), kind(adverb), weight(-0.5, 2, 2).

table(颯爽, 飒爽) :- pos(adjective), kind(adjective), weight(0.0, 1, 0).

table(飛び回る, 飞来飞去) :- pos(verb), kind(verb), cases([object:在]), weight(0.0, 1, 0).

table(食する, 吃) :- pos(verb), kind(verb), cases([object:as_object, で:在]), weight(0.0, 1, 0).

table(食べる, 吃) :- pos(verb), kind(verb), cases([object:as_object]), weight(0.4, 17, 5).

table(食品, 食品) :- pos(noun), kind(noun), sets([measure:种]), weight(0.0, 4, 1).

table(食材, 食物材料) :- pos(noun), kind(noun), weight(0.0, 2, 0).

table(食物, 食物) :- pos(noun), kind(noun), sets([measure:种]), weight(0.0, 2, 0).

table(養成する, 培养) :- pos(verb), kind(verb), weight(0.0, 1, 0).

table(香り, 香味) :- pos(noun), kind(noun), sets([measure:股]), weight(-0.2, 8, 5).

table(駅, 车站) :- pos(noun), kind(noun), sets([measure:处]), weight(-0.1, 6, 2).

table(高まる, 高涨) :- pos(verb), kind(verb), weight(-1.4, 1, 3).

table(高める, 提高) :- pos(verb), kind(resultative), cases([object:as_object]), weight(0.1, 9, 2).

table(高品質, 品质) :- pos(noun), kind(noun), weight(-0.7, 3, 4).
table(高品質, 高质量) :- pos(noun), kind(noun), weight(-0.7, 3, 4).

table(高度, 高度) :- pos(adjective), kind(noun), weight(-0.7, 1, 1).

table(高校, 高中) :- pos(noun), kind(noun), weight(0.0, 7, 0).

table(高画質, 质) :- pos(noun), kind(noun), weight(0.0, 3, 0).

table(高速, 高速) :- pos(noun), kind(noun), weight(0.0, 2, 0).
table(高速, 高速) :- pos(adjective), kind(adverb), weight(0.0, 1, 0).

table(魅了する, 吸引) :- pos(verb), kind(verb), weight(-0.5, 1, 1).
table(魅了する, 迷住) :- pos(verb), kind(verb), cases([で:as_subject]), weight(-0.5, 1, 1).

table(魚, 鱼) :- pos(noun), kind(noun), sets([measure:条]), weight(0.0, 7, 0).

table(鮮明, 鲜明) :- pos(adjective), kind(adjective), weight(0.0, 1, 0).

table(鳴らす, 哼) :- pos(verb), kind(verb), cases([object:as_object]), weight(-0.7, 1, 1).
