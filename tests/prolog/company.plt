:- encoding(utf8).
:- use_module(library(plunit)).
:- use_module('../../prolog/choice').
:- use_module('../../prolog/collocations').
:- use_module('../../prolog/context').
:- use_module('../../prolog/rule_reader').
:- use_module('../../prolog/supply').

:- begin_tests(company).

rules("table(press, 迫る) :- weight(0.5).  table(press, 押す) :- weight(0.0).
       table(key, 鍵) :- weight(0.5).      table(key, キー) :- weight(0.0).
       table(open, 開く) :- weight(0.3).   table(open, 開ける) :- weight(0.0).
       table(at, で) :- pos(marker), weight(0.4).  table(at, に) :- pos(marker), weight(0.0).
       table(station, 駅).  table(arrive, 着く).  table(lever, レバー).").

dictionary(Layer, Facts) :-
    rules(Rules),
    forget_dictionary(company_test, _),
    add_rule_texts(company_test, [text(layer(0, own), Facts), text(layer(1, Layer), Rules)], added(_)),
    add_facts(company_test, [target(ja), sense(lever, none, device, main)], _),
    use_dictionary(company_test).

both(Verb, Case, Noun, [Head, Particle, Word]) :-
    (   Case == place
    ->  Features = [marker:at]
    ;   Features = []
    ),
    Filler = frame(1, Noun, noun, Features, []),
    Frame = frame(0, Verb, verb, [tense:past], [Case:Filler]),
    enter_sentence(Frame),
    word_choice(Frame, main, none, Choice),
    Choice = choice(Head, _, _),
    (   marker_choice(Filler, Case, Frame, Choice, choice(Particle, _, _))
    ->  true
    ;   Particle = ''
    ),
    word_choice(Filler, Case, Frame, choice(Word, _, _)).

test(each_word_alone_takes_its_likeliest, Words == [迫る, '', 鍵]) :-
    dictionary(system, ""),
    both(press, object, key, Words).

test(two_runners_up_win_together, Words == [押す, '', キー]) :-
    dictionary(system, "goes_with(押す, を, キー, 3.0)."),
    both(press, object, key, Words).

test(a_fact_holds_only_with_its_particle, Words == [迫る, '', 鍵]) :-
    dictionary(system, "goes_with(押す, で, キー, 3.0)."),
    both(press, object, key, Words).

test(what_a_user_taught_is_left_alone, Words == [迫る, '', 鍵]) :-
    dictionary(learned, "goes_with(押す, を, キー, 3.0)."),
    both(press, object, key, Words).

test(a_concept_stands_for_its_words, Words == [押す, '', レバー]) :-
    dictionary(system, "goes_with(押す, を, device, 2.0)."),
    both(press, object, lever, Words).

test(an_object_asks_for_a_transitive_verb, Heads == [開ける, 開く]) :-
    dictionary(system, "goes_with(開く, を, _, -1.0). goes_with(開ける, を, _, 1.0)."),
    findall(Head, ( member(Case, [object, agent]), both(open, Case, lever, [Head|_]) ), Heads).

test(a_particle_goes_with_its_head_and_filler, Words == [着く, に, 駅]) :-
    dictionary(system, "goes_with(着く, に, 駅, 2.0)."),
    both(arrive, place, station, Words).

test(a_malformed_fact_is_refused_with_its_line, Line == 2) :-
    read_rules("table(a, b).\ngoes_with(押す, を, キー).", slip(Line, _)).

test(bisection_finds_just_the_facts_of_each_head, Wrong == []) :-
    findall(Head-Count, ( between(1, 300, N), Code is 0x4E00 + 2 * N, char_code(Head, Code),
                          Count is N mod 4 ),
            Heads),
    tmp_file_stream(File, Stream, [encoding(utf8)]),
    format(Stream, "% A heading.~n", []),
    forall(( member(Head-Count, Heads), between(1, Count, Each) ),
           format(Stream, "goes_with(~w, を, 語~w, 1.0).~n", [Head, Each])),
    close(Stream),
    forget_dictionary(company_test, _),
    add_facts(company_test, [collocations(File)], _),
    use_dictionary(company_test),
    findall(Head,
            ( member(Head-Count, [a-0, 龠-0|Heads]),
              \+ aggregate_all(count, goes_with(Head, _, _, _), Count)
            ),
            Wrong),
    aggregate_all(count, goes_with(_, を, 語3, _), 75),
    delete_file(File).

:- end_tests(company).
