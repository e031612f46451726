:- encoding(utf8).
:- use_module(library(plunit)).
:- use_module('../../prolog/choice').
:- use_module('../../prolog/concepts').
:- use_module('../../prolog/context').
:- use_module('../../prolog/supply').

:- begin_tests(choice).

% Layers is a list of Name-Text, the first tried first.
dictionary(Layers) :-
    forget_dictionary(choice_test, _),
    findall(text(layer(Rank, Name), Text), nth0(Rank, Layers, Name-Text), Texts),
    add_rule_texts(choice_test, Texts, added(_)),
    add_facts(choice_test,
              [ sense(cello, none, cello_sense, main), parent(cello_sense, strings),
                parent(strings, instrument), sense(bass, none, fish, main),
                sense(bass, none, bass_sense, minor), parent(bass_sense, strings),
                sense(rugby, none, sport, main)
              ],
              _),
    use_dictionary(choice_test).

playing(Object, frame(0, play, verb, [tense:past], [object:frame(1, Object, noun, [], [])])).

chosen(Layers, Object, Target-Layer) :-
    dictionary(Layers),
    playing(Object, Frame),
    enter_sentence(Frame),
    word_choice(Frame, main, none, choice(Target, _, Layer)).

weighted("table(play, する) :- weight(1.0, 50, 20).
          table(play, 弾く) :- weight(0.0, 20, 50).
          table(play, 弾く) :- esem(play, object:instrument), weight(2.0, 20, 0).").

test(condition_holds_by_inheritance, Choice == 弾く-learned) :-
    weighted(Rules),
    chosen([learned-Rules], cello, Choice).

test(default_serves_where_no_condition_holds, Choice == する-learned) :-
    weighted(Rules),
    chosen([learned-Rules], rugby, Choice).

test(minor_sense_counts_for_less, Choice == する-learned) :-
    weighted(Rules),
    chosen([learned-Rules], bass, Choice).

test(sense_that_the_pairs_show_counts_in_full, Choice == 弾く-learned) :-
    weighted(Rules),
    chosen([learned-Rules, system-"table(bass, ベース) :- sense(bass_sense), weight(0, 9, 1)."],
           bass, Choice).

test(weights_add_up, Choice == 奏でる-learned) :-
    chosen([learned-"table(play, する) :- weight(1.5, 50, 0).
                     table(play, 奏でる) :- esem(play, object:strings), weight(1.0, 5, 0).
                     table(play, 奏でる) :- esem(play, tense:past), weight(1.0, 5, 0)."],
           cello, Choice).

test(first_unweighted_rule_wins_outright, Choice == 鳴らす-own) :-
    chosen([own-"table(play, する) :- weight(9).
                 table(play, 蹴る) :- esem(play, object:sport).
                 table(play, 鳴らす) :- (esem(play, object:fish) ; esem(play, object:strings)).
                 table(play, 遊ぶ)."],
           cello, Choice).

test(earlier_layer_decides, Choice == 奏でる-own) :-
    weighted(Rules),
    chosen([own-"table(play, 奏でる).", learned-Rules], cello, Choice).

test(layer_with_no_rule_for_the_occasion_is_passed_over, Choice == 弾く-system) :-
    weighted(Rules),
    chosen([own-"table(play, 蹴る) :- esem(play, object:sport).", system-Rules], cello, Choice).

test(faint_evidence_yields_to_a_later_layer, Choice == する-system) :-
    weighted(Rules),
    chosen([learned-"table(play, たたく) :- weight(-3.9, 1, 0).", system-Rules], rugby, Choice).

test(faint_evidence_wins_where_its_condition_adds_to_it, Choice == 奏でる-learned) :-
    weighted(Rules),
    chosen([ learned-"table(play, 奏でる) :- weight(-3.9, 1, 0).
                      table(play, 奏でる) :- esem(play, object:strings), weight(5.0, 1, 0).",
             system-Rules
           ],
           cello, Choice).

% The system gives する 0.73 and 弾く 0.27, to which the learned layer adds 0.6 or 0.3.
test(evidence_adds_up_across_layers, Choices == [弾く-learned, する-system]) :-
    weighted(Rules),
    findall(Choice,
            ( member(Learned, ["table(play, 弾く) :- weight(-0.5).",
                               "table(play, 弾く) :- weight(-1.2)."]),
              chosen([learned-Learned, system-Rules], rugby, Choice)
            ),
            Choices).

test(faint_evidence_serves_where_no_other_layer_does, Choice == たたく-learned) :-
    chosen([learned-"table(play, たたく) :- weight(-3.9, 1, 0)."], rugby, Choice).

test(rule_for_another_part_of_speech_is_ignored, Choice == play-unknown) :-
    chosen([own-"table(play, 劇) :- pos(noun)."], cello, Choice).

test(verbs_case_mapping_gives_the_particle, Marker == に) :-
    dictionary([learned-"table(play, 興じる) :- cases([object:に]), weight(0, 30, 0).",
                grammar-"table(object, を) :- pos(marker)."]),
    playing(rugby, Frame),
    Frame = frame(_, _, _, _, [object:Object]),
    enter_sentence(Frame),
    word_choice(Frame, main, none, Verb),
    marker_choice(Object, object, Frame, Verb, choice(Marker, _, _)).

test(a_path_leads_through_a_sense, Path == [cello, cello_sense, strings, instrument]) :-
    dictionary([]),
    path_up(cello, instrument, Path).

test(another_dictionary_has_none_of_it, fail) :-
    dictionary([]),
    use_dictionary(another),
    path_up(cello, instrument, _).

:- end_tests(choice).
