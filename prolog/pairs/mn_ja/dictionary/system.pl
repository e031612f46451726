% Yakugo rules, format 2, sha256 f892c2cbc4a906245b32e68c63306bf3e09f20a34847798a1645c5cc89bfba2b
% Yakugo's system dictionary for mn-ja, induced from 701 sentence pairs. Do not edit it.
% The corpus is from the TUFS Language Modules, by Tokyo University of Foreign Studies, under
% CC BY 4.0. None of its sentences is quoted here.
% weight(Weight, Support, Against) counts the pairs for and against each rule.

table(',', と) :- pos(marker), weight(-0.6, 9, 1).

table('Азжаргал', アズジャルガル) :- pos(name), kind(noun), weight(1.5, 3, 0).

table('Жавхлан', ジャヴフラン) :- pos(name), kind(noun), weight(1.1, 2, 0).

table('Сайто', 斉藤) :- pos(name), kind(name), weight(1.1, 2, 0).

table('Хулан', ホラン) :- pos(name), kind(noun), weight(1.1, 2, 0).

table('Энхнасан', エンフナサン) :- pos(name), kind(noun), weight(1.1, 2, 0).

table('аав', 父) :- pos(noun), kind(noun), weight(2.8, 8, 5).
table('аав', お父さん) :- pos(noun), kind(noun), weight(1.9, 4, 9).

table('автобус', バス) :- pos(noun), kind(noun), weight(2.6, 9, 0).

table('ажил', 仕事) :- pos(noun), kind(noun), weight(2.8, 8, 2).

table('ажиллах', 働く) :- pos(verb), kind(godan), cases([ins:として, dat:で]), weight(0.9, 4, 1).

table('айлчлах', 訪問する) :- pos(verb), kind(suru), cases([dat:を]), weight(0.9, 4, 1).

table('ах', 兄) :- pos(noun), kind(noun), weight(2.0, 4, 1).

table('ба', と) :- pos(marker), weight(-2.3, 2, 0).

table('багш', 先生) :- pos(noun), kind(noun), weight(3.0, 13, 4).
table('багш', 教師) :- pos(noun), kind(noun), weight(1.6, 3, 14).

table('байр', アパート) :- pos(noun), kind(noun), weight(1.4, 5, 3).

table('байх', ある) :- pos(verb), kind(godan), cases([dat:に, object:が]), weight(3.0, 37, 24).
table('байх', ある) :- pos(verb), esem('байх', dat:_), weight(1.2, 16, 4).
table('байх', ある) :- pos(verb), esem('байх', agent:place), seen(['гараж', 'их дэлгүүр', 'номын дэлгүүр']), weight(1.9, 7, 0).
table('байх', ある) :- pos(verb), esem('байх', agent:'substance.n.07'), seen(['эм', 'гурил', 'давс']), weight(1.5, 5, 0).
table('байх', いる) :- pos(verb), kind(ichidan), cases([dat:に]), weight(1.1, 10, 51).
table('байх', いる) :- pos(verb), esem('байх', place:_), weight(1.4, 8, 23).
table('байх', いる) :- pos(verb), esem('байх', agent:animate), seen(['бат', 'зохицуулагч', 'нялх хүүхэд']), weight(1.3, 5, 7).

table('бат', バト) :- pos(name), kind(noun), weight(2.0, 5, 0).

table('би', 私) :- pos(pronoun), kind(noun), weight(4.0, 102, 33).
table('би', '') :- pos(pronoun), weight(2.4, 21, 114).

table('бид нар', 私たち) :- pos(pronoun), kind(noun), weight(1.3, 7, 0).

table('билет', チケット) :- pos(noun), kind(noun), weight(2.5, 6, 1).

table('бороо', 雨) :- pos(noun), kind(noun), weight(1.8, 4, 0).

table('босох', 起きる) :- pos(verb), kind(ichidan), weight(1.1, 5, 1).

table('гадаа', 外) :- pos(noun), kind(noun), weight(2.2, 6, 0).

table('гэр', 家) :- pos(noun), kind(noun), weight(2.7, 9, 4).
table('гэр', ゲル) :- pos(noun), kind(noun), weight(1.6, 3, 10).

table('дуртай', 好き) :- pos(adjective), kind(na_adjective), cases([dat:が, content:のが]), weight(1.8, 9, 0).

table('дэлгүүр', 店) :- pos(noun), kind(noun), weight(2.4, 7, 0).

table('дүү', 弟) :- pos(noun), kind(noun), weight(2.0, 4, 2).

table('е-mail', e) :- pos(noun), kind(noun), weight(1.1, 2, 0).

table('загинах', 叱る) :- pos(verb), kind(godan), cases([acc:ことを, 'гэж':と]), weight(0.0, 2, 0).

table('зуны амралт', 夏休み) :- pos(noun), kind(noun), weight(1.8, 4, 0).

table('идэх', 食べる) :- pos(verb), kind(ichidan), cases([object:を]), weight(1.9, 11, 1).

table('ирэх', 来る) :- pos(verb), kind(kuru), weight(2.6, 26, 7).

table('маргааш', 明日) :- pos(noun), kind(noun), weight(3.7, 20, 1).

table('машин', 自動車) :- pos(noun), kind(noun), weight(2.1, 7, 4).

table('монгол улс', モンゴル国) :- pos(name), kind(name), weight(1.8, 4, 0).

table('монгол', モンゴル) :- pos(name), kind(name), weight(3.2, 13, 1).

table('найз', 友だち) :- pos(noun), kind(noun), weight(2.2, 6, 0).

table('ном', 本) :- pos(noun), kind(noun), weight(3.6, 24, 2).

table('нөгөө', 例) :- pos(determiner), kind(noun), weight(0.9, 5, 0).

table('одоо', 今) :- pos(noun), kind(noun), weight(3.3, 10, 6).
table('одоо', もう) :- pos(noun), kind(adverb), weight(1.7, 4, 12).

table('орой', 晩) :- pos(noun), kind(noun), weight(2.0, 4, 2).

table('очих', 行く) :- pos(verb), kind(godan), cases([dat:に]), weight(1.8, 10, 1).
table('очих', 行く) :- pos(verb), esem('очих', agent:pron), seen(['би', 'бид нар']), weight(0.5, 5, 0).

table('оюутан', 学生) :- pos(noun), kind(noun), weight(2.2, 6, 0).

table('руу', に) :- pos(marker), weight(-1.3, 5, 2).

table('сонсох', 聞く) :- pos(verb), kind(godan), cases([object:を, acc:と]), weight(0.7, 4, 0).

table('сургууль', 学校) :- pos(noun), kind(noun), weight(3.0, 11, 1).

table('сэдэв', テーマ) :- pos(noun), kind(noun), weight(1.8, 4, 0).

table('та нар', 君たち) :- pos(pronoun), kind(noun), weight(0.8, 4, 1).

table('та', '') :- pos(pronoun), weight(3.0, 30, 20).
table('та', '') :- pos(pronoun), esem('та', head_mood:request), weight(1.4, 8, 0).
table('та', あなた) :- pos(pronoun), kind(noun), weight(2.2, 11, 39).

table('тийм', そう) :- pos(adjective), kind(adverb), weight(1.0, 4, 0).

table('толь бичиг', 辞書) :- pos(noun), kind(noun), weight(1.8, 4, 0).

table('том', 大きな) :- pos(adjective), kind(adnominal), weight(1.3, 4, 1).

table('төгсөх', 卒業する) :- pos(verb), kind(suru), cases([object:を]), weight(-0.8, 4, 1).

table('унтах', 寝る) :- pos(verb), kind(ichidan), cases([dat:で]), weight(0.9, 4, 1).

table('унших', 読む) :- pos(verb), kind(godan), cases([object:を]), weight(1.6, 8, 1).

table('уух', 飲む) :- pos(verb), kind(godan), cases([object:を, dat:で]), weight(1.1, 5, 1).

table('уучлаарай', すみません) :- pos(interjection), kind(expression), weight(1.1, 6, 0).

table('хаана', どこ) :- pos(pronoun), kind(noun), weight(1.8, 12, 2).

table('хичээл', 授業) :- pos(noun), kind(noun), weight(2.7, 6, 4).

table('хувцас', 服) :- pos(noun), kind(noun), weight(2.0, 5, 0).

table('хурдан', 早い) :- pos(adverb), kind(i_adjective), weight(0.7, 4, 0).

table('хэзээ', いつ) :- pos(noun), kind(noun), weight(2.2, 6, 0).

table('хүн', 人) :- pos(noun), kind(noun), weight(2.9, 7, 4).

table('хүү', 息子) :- pos(noun), kind(noun), weight(2.4, 6, 1).

table('шалгалт', 試験) :- pos(noun), kind(noun), weight(1.8, 4, 0).

table('шинэ', 新しい) :- pos(adjective), kind(i_adjective), weight(2.3, 10, 2).

table('эгч', 姉) :- pos(noun), kind(noun), weight(2.0, 4, 1).

table('эм', 薬) :- pos(noun), kind(noun), weight(1.8, 4, 0).

table('энд', ここ) :- pos(pronoun), kind(noun), weight(1.4, 8, 0).

table('энэ', この) :- pos(determiner), kind(adnominal), weight(3.1, 42, 3).
table('энэ', これ) :- pos(pronoun), kind(noun), weight(2.3, 18, 4).

table('эрт', 早い) :- pos(adverb), kind(i_adjective), weight(0.7, 4, 0).

table('ээж', 母) :- pos(noun), kind(noun), weight(2.1, 5, 2).

table('юу', 何) :- pos(pronoun), kind(noun), weight(1.3, 7, 0).

table('яаж', どうやって) :- pos(adverb), kind(adverb), weight(0.7, 4, 0).

table('яах', どうする) :- pos(verb), kind(suru), cases([object:を]), weight(0.9, 4, 1).

table('яахах', いい) :- pos(verb), kind(i_adjective), weight(0.4, 3, 0).

table('явах', 行く) :- pos(verb), kind(godan), cases([ins:で]), weight(2.5, 24, 12).
table('явах', 行く) :- pos(verb), esem('явах', ins:driven_vehicle), seen(['автобус', 'машин', 'такси']), weight(1.7, 5, 0).

table('ямар', どんな) :- pos(determiner), kind(adnominal), weight(2.0, 9, 3).

table('япон', 日本) :- pos(name), kind(name), weight(3.2, 13, 1).

table('ярих', 話す) :- pos(verb), kind(godan), weight(1.6, 8, 5).

table('өглөө', 朝) :- pos(noun), kind(noun), weight(2.2, 6, 0).

table('өнөөдөр', 今日) :- pos(noun), kind(noun), weight(3.2, 17, 0).

table('өрөө', 部屋) :- pos(noun), kind(noun), weight(1.7, 5, 2).

table('өчигдөр', 昨日) :- pos(noun), kind(noun), weight(3.2, 16, 0).

table('өөрөө', 自分で) :- pos(adverb), kind(adverb), weight(0.7, 4, 0).

table(agent, は) :- pos(marker), weight(1.9, 198, 103).
table(agent, は) :- pos(marker), esem(agent, filler:'би'), weight(1.3, 54, 10).
table(agent, は) :- pos(marker), esem(agent, filler:'relative.n.01'), seen(['аав', 'ээж', 'ах']), weight(1.6, 28, 3).
table(agent, は) :- pos(marker), esem(agent, head_pos:noun), weight(1.7, 26, 1).
table(agent, が) :- pos(marker), weight(1.5, 94, 207).
table(agent, が) :- pos(marker), esem(agent, filler:'atmospheric_phenomenon.n.01'), seen(['бороо', 'салхи', 'цас']), weight(1.6, 9, 2).

table(circumstance, ことが) :- pos(marker), weight(-2.8, 1, 1).
table(circumstance, で) :- pos(marker), weight(-2.8, 1, 1).

table(com, と) :- pos(marker), weight(-0.3, 8, 5).

table(gen, の) :- pos(marker), weight(1.8, 115, 29).
table(gen, '') :- pos(marker), weight(0.4, 28, 116).

table(goal, に) :- pos(marker), weight(-1.7, 3, 1).
table(goal, へ) :- pos(marker), weight(-2.8, 1, 3).

table(object, を) :- pos(marker), weight(2.0, 136, 31).

table(pause, と) :- pos(marker), weight(-2.8, 1, 1).
table(pause, ば) :- pos(marker), weight(-2.8, 1, 1).

table(place, に) :- pos(marker), weight(-1.3, 9, 8).
table(place, に) :- pos(marker), esem(place, head:'байх'), weight(1.7, 6, 0).
table(place, で) :- pos(marker), weight(-0.9, 8, 9).

table(sequential, て) :- pos(marker), weight(-0.4, 12, 3).

table(time, '') :- pos(marker), weight(1.3, 66, 22).
table(time, '') :- pos(marker), esem(time, filler:'yesterday.n.01'), seen(['өчигдөр', 'уржигдар']), weight(1.4, 15, 1).

table(topic, '') :- pos(marker), weight(-2.2, 2, 3).
table(topic, に) :- pos(marker), weight(-2.2, 2, 3).
table(topic, より) :- pos(marker), weight(-2.8, 1, 4).
