:- module(en_irregular,
          [ irregular_verb/3,           % ?Lemma, ?Past, ?Participle
            irregular_plural/2,         % ?Noun, ?Plural
            is_uncountable/1            % +Noun
          ]).
:- encoding(utf8).

/** <module> The English words that follow no rule
*/

%!  irregular_verb(?Lemma, ?Past, ?Participle) is nondet.

irregular_verb(arise, arose, arisen).
irregular_verb(awake, awoke, awoken).
irregular_verb(bear, bore, born).
irregular_verb(beat, beat, beaten).
irregular_verb(become, became, become).
irregular_verb(begin, began, begun).
irregular_verb(bend, bent, bent).
irregular_verb(bet, bet, bet).
irregular_verb(bind, bound, bound).
irregular_verb(bite, bit, bitten).
irregular_verb(bleed, bled, bled).
irregular_verb(blow, blew, blown).
irregular_verb(break, broke, broken).
irregular_verb(breed, bred, bred).
irregular_verb(bring, brought, brought).
irregular_verb(broadcast, broadcast, broadcast).
irregular_verb(build, built, built).
irregular_verb(burst, burst, burst).
irregular_verb(buy, bought, bought).
irregular_verb(cast, cast, cast).
irregular_verb(catch, caught, caught).
irregular_verb(choose, chose, chosen).
irregular_verb(cling, clung, clung).
irregular_verb(come, came, come).
irregular_verb(cost, cost, cost).
irregular_verb(creep, crept, crept).
irregular_verb(cut, cut, cut).
irregular_verb(deal, dealt, dealt).
irregular_verb(dig, dug, dug).
irregular_verb(do, did, done).
irregular_verb(draw, drew, drawn).
irregular_verb(drink, drank, drunk).
irregular_verb(drive, drove, driven).
irregular_verb(eat, ate, eaten).
irregular_verb(fall, fell, fallen).
irregular_verb(feed, fed, fed).
irregular_verb(feel, felt, felt).
irregular_verb(fight, fought, fought).
irregular_verb(find, found, found).
irregular_verb(flee, fled, fled).
irregular_verb(fly, flew, flown).
irregular_verb(forbid, forbade, forbidden).
irregular_verb(foresee, foresaw, foreseen).
irregular_verb(forget, forgot, forgotten).
irregular_verb(forgive, forgave, forgiven).
irregular_verb(freeze, froze, frozen).
irregular_verb(get, got, got).
irregular_verb(give, gave, given).
irregular_verb(go, went, gone).
irregular_verb(grind, ground, ground).
irregular_verb(grow, grew, grown).
irregular_verb(hang, hung, hung).
irregular_verb(have, had, had).
irregular_verb(hear, heard, heard).
irregular_verb(hide, hid, hidden).
irregular_verb(hit, hit, hit).
irregular_verb(hold, held, held).
irregular_verb(hurt, hurt, hurt).
irregular_verb(keep, kept, kept).
irregular_verb(kneel, knelt, knelt).
irregular_verb(know, knew, known).
irregular_verb(lay, laid, laid).
irregular_verb(lead, led, led).
irregular_verb(leave, left, left).
irregular_verb(lend, lent, lent).
irregular_verb(let, let, let).
irregular_verb(lie, lay, lain).
irregular_verb(light, lit, lit).
irregular_verb(lose, lost, lost).
irregular_verb(make, made, made).
irregular_verb(mean, meant, meant).
irregular_verb(meet, met, met).
irregular_verb(mistake, mistook, mistaken).
irregular_verb(misunderstand, misunderstood, misunderstood).
irregular_verb(overcome, overcame, overcome).
irregular_verb(oversleep, overslept, overslept).
irregular_verb(overtake, overtook, overtaken).
irregular_verb(pay, paid, paid).
irregular_verb(put, put, put).
irregular_verb(quit, quit, quit).
irregular_verb(read, read, read).
irregular_verb(rebuild, rebuilt, rebuilt).
irregular_verb(repay, repaid, repaid).
irregular_verb(rewrite, rewrote, rewritten).
irregular_verb(ride, rode, ridden).
irregular_verb(ring, rang, rung).
irregular_verb(rise, rose, risen).
irregular_verb(run, ran, run).
irregular_verb(say, said, said).
irregular_verb(see, saw, seen).
irregular_verb(seek, sought, sought).
irregular_verb(sell, sold, sold).
irregular_verb(send, sent, sent).
irregular_verb(set, set, set).
irregular_verb(sew, sewed, sewn).
irregular_verb(shake, shook, shaken).
irregular_verb(shed, shed, shed).
irregular_verb(shine, shone, shone).
irregular_verb(shoot, shot, shot).
irregular_verb(show, showed, shown).
irregular_verb(shrink, shrank, shrunk).
irregular_verb(shut, shut, shut).
irregular_verb(sing, sang, sung).
irregular_verb(sink, sank, sunk).
irregular_verb(sit, sat, sat).
irregular_verb(sleep, slept, slept).
irregular_verb(slide, slid, slid).
irregular_verb(speak, spoke, spoken).
irregular_verb(speed, sped, sped).
irregular_verb(spend, spent, spent).
irregular_verb(spin, spun, spun).
irregular_verb(spit, spat, spat).
irregular_verb(split, split, split).
irregular_verb(spread, spread, spread).
irregular_verb(spring, sprang, sprung).
irregular_verb(stand, stood, stood).
irregular_verb(steal, stole, stolen).
irregular_verb(stick, stuck, stuck).
irregular_verb(sting, stung, stung).
irregular_verb(stink, stank, stunk).
irregular_verb(strike, struck, struck).
irregular_verb(strive, strove, striven).
irregular_verb(swear, swore, sworn).
irregular_verb(sweep, swept, swept).
irregular_verb(swell, swelled, swollen).
irregular_verb(swim, swam, swum).
irregular_verb(swing, swung, swung).
irregular_verb(take, took, taken).
irregular_verb(teach, taught, taught).
irregular_verb(tear, tore, torn).
irregular_verb(tell, told, told).
irregular_verb(think, thought, thought).
irregular_verb(throw, threw, thrown).
irregular_verb(undergo, underwent, undergone).
irregular_verb(understand, understood, understood).
irregular_verb(undertake, undertook, undertaken).
irregular_verb(upset, upset, upset).
irregular_verb(wake, woke, woken).
irregular_verb(wear, wore, worn).
irregular_verb(weave, wove, woven).
irregular_verb(weep, wept, wept).
irregular_verb(win, won, won).
irregular_verb(wind, wound, wound).
irregular_verb(withdraw, withdrew, withdrawn).
irregular_verb(write, wrote, written).

%!  irregular_plural(?Noun, ?Plural) is nondet.

irregular_plural(man, men).
irregular_plural(woman, women).
irregular_plural(child, children).
irregular_plural(person, people).
irregular_plural(people, people).
irregular_plural(foot, feet).
irregular_plural(tooth, teeth).
irregular_plural(mouse, mice).
irregular_plural(goose, geese).
irregular_plural(ox, oxen).
irregular_plural(sheep, sheep).
irregular_plural(fish, fish).
irregular_plural(deer, deer).
irregular_plural(yen, yen).
irregular_plural(percent, percent).
irregular_plural(leaf, leaves).
irregular_plural(life, lives).
irregular_plural(knife, knives).
irregular_plural(wife, wives).
irregular_plural(wolf, wolves).
irregular_plural(shelf, shelves).
irregular_plural(thief, thieves).
irregular_plural(half, halves).
irregular_plural(loaf, loaves).
irregular_plural(calf, calves).
irregular_plural(potato, potatoes).
irregular_plural(tomato, tomatoes).
irregular_plural(hero, heroes).
irregular_plural(policeman, policemen).
irregular_plural(gentleman, gentlemen).
irregular_plural(fisherman, fishermen).
irregular_plural(businessman, businessmen).
irregular_plural(grandchild, grandchildren).
irregular_plural(crisis, crises).
irregular_plural(analysis, analyses).
irregular_plural(phenomenon, phenomena).
irregular_plural(stomach, stomachs).
irregular_plural(police, police).

%!  is_uncountable(+Noun) is semidet.

is_uncountable(Noun) :-
    memberchk(Noun, [
        advice, air, baggage, beef, bread, butter, coffee, equipment, evidence, food, fruit,
        fun, furniture, gold, grass, hair, happiness, health, help, homework, ice,
        information, knowledge, love, luck, luggage, meat, milk, money, music, nature, news,
        oil, paper, peace, progress, rain, research, rice, salt, sand, sleep, snow, soap,
        software, sugar, tea, traffic, water, weather, wine, work
    ]).
