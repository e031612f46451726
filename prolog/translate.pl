:- module(translate,
          [ translate_sentences/6,      % +Dictionary, +Pair, +Options, +Detail, +Sentences, -Results
            load_pair/2,                % +Pair, -Done
            translate_frame/5           % +Pair, +Options, +Sentence, -Text, -Decisions
          ]).
:- encoding(utf8).
:- use_module(library(apply), [foldl/4, maplist/3]).
:- use_module(library(lists), [member/2, reverse/2]).
:- use_module(library(solution_sequences), [limit/2]).
:- use_module(choice, [word_choice/4]).
:- use_module(context, [decisions/1, enter_sentence/1, use_dictionary/1, use_field/1]).
:- use_module(frames, [site/2]).
:- use_module(generation, [decoded/3, generate/4, generator/2]).
:- use_module(generation/tracing, [with_traces/2]).
:- use_module(patterns, [apply_patterns/4]).
:- use_module(transfer, [pair_loaded/1, transfer/3]).

/** <module> From a source frame to a sentence

Patterns, transfer, then generation. If one cannot cope with a frame, its words are translated one by
one, and the result says so.
*/

%!  load_pair(+Pair, -Done) is det.
%
%   Load the rules and the generator of Pair now, rather than at its first sentence.

load_pair(Source-Target, done) :-
    pair_loaded(Source-Target),
    generator(Target, _).

%!  translate_sentences(+Dictionary, +Pair, +Options, +Detail, +Sentences, -Results) is det.
%
%   Results has translated(Text, Decisions, Order, Traces, Footings) for each
%   in_field(Field, Sentence) of Sentences, with Order as decoded/3 gives it, and a summary of each
%   word's decision in Footings.
%   If Detail is `brief`, Order is empty, and Decisions has only those of
%   patterns and of the words that no dictionary knows. Traces, as with_traces/2 gives them, are
%   empty unless the sentence is wrapped in traced/1.

translate_sentences(Dictionary, Pair, Options, Detail, Sentences, Results) :-
    use_dictionary(Dictionary),
    findall(translated(Text, Shown, Order, Traces, Footings),
            ( member(in_field(Field, Given), Sentences),
              use_field(Field),
              Goal = translate_frame(Pair, Options, Sentence, Target, Text, Decisions),
              (   Given = traced(Sentence)
              ->  with_traces(Goal, Traces)
              ;   Sentence = Given,
                  Traces = [],
                  once(Goal)
              ),
              order(Detail, Pair, Target, Order),
              findall(Decision, shown(Detail, Decisions, Decision), Shown),
              findall(Footing, footing(Decisions, Footing), Footings)
            ),
            Results).

order(Detail, _-Language, Target, Order) :-
    (   Detail == full,
        Target \== none
    ->  decoded(Language, Target, Order)
    ;   Order = []
    ).

shown(brief, Decisions, decision(Id, Pos, Source, Target, Layer, [])) :-
    member(decision(Id, Pos, Source, Target, Layer, _), Decisions),
    memberchk(Layer, [layer(_, unknown), layer(_, lexicon), rescue, pattern(_, _)]).
shown(full, Decisions, decision(Id, Pos, Source, Target, Layer, Closest)) :-
    member(decision(Id, Pos, Source, Target, Layer, Candidates), Decisions),
    findall(Candidate, limit(8, member(Candidate, Candidates)), Closest).

% The winner's Support and its Lead over the next, in tenths, are -1 where there is no such thing.
footing(Decisions, footing(Source, Name, Support, Lead)) :-
    member(decision(_, Pos, Source, _, Decider, Candidates), Decisions),
    Pos \== marker,
    decider_name(Decider, Name),
    (   Candidates = [candidate(Score, _, Held)|Rivals],
        number(Score)
    ->  foldl(most_support, Held, 0, Support),
        (   Rivals = [candidate(Next, _, _)|_],
            number(Next)
        ->  Lead is round(10 * max(Score - Next, 0))
        ;   Lead = -1
        )
    ;   Support = -1,
        Lead = -1
    ).

decider_name(layer(_, Name), Name).
decider_name(pattern(layer(_, Name), _), Name).
decider_name(structure(_), structure).

most_support(held(rule(_, _, _, _, Weight), _), Most0, Most) :-
    (   Weight = weight(_, Support, _)
    ->  Most is max(Most0, Support)
    ;   Most = Most0
    ).

%!  translate_frame(+Pair, +Options, +Sentence, -Text, -Decisions) is det.
%
%   Text translates sentence(Frame, Seeds), with Seeds as module `patterns` takes them. Decisions
%   has the last decision made on each word and marker, as module `choice` records them.

translate_frame(Pair, Options, Sentence, Text, Decisions) :-
    translate_frame(Pair, Options, Sentence, _, Text, Decisions).

translate_frame(Pair, Options, sentence(Frame, Seeds), Target, Text, Decisions) :-
    enter_sentence(Frame),
    Pair = _-Language,
    (   apply_patterns(Pair, Seeds, Frame, Source),
        transfer(Pair, Source, Target),
        generate(Language, Target, Options, Text0)
    ->  Rescued = []
    ;   word_by_word(Frame, Text0),
        Target = none,
        Frame = frame(Id, Word, _, _, _),
        Rescued = [decision(Id, sentence, Word, Text0, rescue, [])]
    ),
    Text = Text0,
    decisions(All),
    final_decisions(All, Decisions, Rescued).

word_by_word(Frame, Text) :-
    findall(Site, site(Frame, Site), Sites),
    maplist(site_translation, Sites, Words),
    atomic_list_concat(Words, ' ', Text).

site_translation(site(Frame, Case, Head), Target) :-
    word_choice(Frame, Case, Head, choice(Target, _, _)).

final_decisions(All, Final, Tail) :-
    reverse(All, Latest),
    maplist(keyed_decision, Latest, Keyed),
    sort(1, @<, Keyed, Distinct),
    findall(Decision, member(_-Decision, Distinct), Final, Tail).

keyed_decision(Decision, (Id-Pos)-Decision) :-
    Decision = decision(Id, Pos, _, _, _, _).
