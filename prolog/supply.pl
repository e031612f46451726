:- module(supply,
          [ add_rule_texts/3,           % +Dictionary, +Texts, -Outcome
            add_facts/3,                % +Dictionary, +Facts, -Done
            without_default/3,          % +Dictionary, +Words, -Lacking
            own_terms/2,                % +Dictionary, -Terms
            own_fields/2,               % +Dictionary, -Fields
            own_names/2,                % +Dictionary, -Names
            own_collocations/2,         % +Dictionary, -Facts
            written_rules/2,            % +Text, -Rules
            declared_names/1,           % -Declared
            forget_looked_up/2,         % +Dictionary, -Done
            word_rules/3,               % +Dictionary, +Word, -Rules
            read_rule_text/2,           % +Text, -Outcome
            forget_dictionary/2         % +Dictionary, -Done
          ]).
:- encoding(utf8).
:- use_module(library(apply), [maplist/2, partition/4]).
:- use_module(library(lists), [member/2, nth0/3]).
:- use_module(library(pairs), [group_pairs_by_key/2]).
:- use_module(choice, [add_kind/3, add_stand_in/5, forget_lexical_facts/1]).
:- use_module(collocations,
              [ add_collocation/2, forget_collocations/1, own_collocation/2,
                use_collocation_file/2, use_target_language/2
              ]).
:- use_module(concepts, [add_name/3, add_parent/3, add_sense/5, forget_concepts/1]).
:- use_module(features, [declared_case/1, declared_feature/3]).
:- use_module(patterns/store, [forget_patterns/1]).
:- use_module(rule_reader, [read_numbered_rules/2, read_rules/2]).
:- use_module(rules,
              [ add_clauses/3, dictionary_rule/4, forget_layer/2, forget_rules/1, is_written/2,
                rule_in/4, word_indexes/4
              ]).

/** <module> Filling a dictionary with what its sentences need

The system dictionary, WordNet and JMdict are too large to load for one sentence, so Python
sends each word's rules and concepts the first time that the word is met. The last argument of
each predicate here is its answer to Python.
*/

%!  add_rule_texts(+Dictionary, +Texts, -Outcome) is det.
%
%   Add the rules of each text(Layer, Text). Outcome is added(Count), or
%   slip(Index, Line, Message) with nothing added.

add_rule_texts(Dictionary, Texts, Outcome) :-
    dynamic(Dictionary:(table)/2),
    findall(Layer-Read, ( member(text(Layer, Text), Texts), read_rules(Text, Read) ), Reads),
    (   nth0(Index, Reads, _-slip(Line, Message))
    ->  Outcome = slip(Index, Line, Message)
    ;   forall(member(Layer-clauses(Clauses), Reads), add_to_layer(Dictionary, Layer, Clauses)),
        length(Texts, Count),
        Outcome = added(Count)
    ).

add_to_layer(Dictionary, Layer, Clauses) :-
    partition(is_collocation, Clauses, Facts, Rules),
    forall(member(Fact-_, Facts), add_collocation(Dictionary, Fact)),
    add_clauses(Dictionary, Layer, Rules).

is_collocation(_-collocation).

%!  add_facts(+Dictionary, +Facts, -Done) is det.
%
%   Add each sense/4, parent/2, name/2, kind/2, stand_in/4, collocations/1 and target/1 of Facts.

add_facts(Dictionary, Facts, done) :-
    maplist(add_fact(Dictionary), Facts).

add_fact(Dictionary, Fact) :-
    add_fact_to(Fact, Dictionary).

add_fact_to(sense(Word, Entity, Concept, Standing), Dictionary) :-
    add_sense(Dictionary, Word, Entity, Concept, Standing).
add_fact_to(parent(Concept, Parent), Dictionary) :-
    add_parent(Dictionary, Concept, Parent).
add_fact_to(name(Name, Concept), Dictionary) :-
    add_name(Dictionary, Name, Concept).
add_fact_to(collocations(File), Dictionary) :-
    use_collocation_file(Dictionary, File).
add_fact_to(target(Language), Dictionary) :-
    use_target_language(Dictionary, Language).
add_fact_to(kind(Target, Kind), Dictionary) :-
    add_kind(Dictionary, Target, Kind).
add_fact_to(stand_in(Word, Pos, StandIn, StandInPos), Dictionary) :-
    add_stand_in(Dictionary, Word, Pos, StandIn, StandInPos).

%!  without_default(+Dictionary, +Words, -Lacking) is det.
%
%   Lacking has lacks(Word, Pos, Learned) for each Word:Pos of Words that has no rule which always
%   holds, learned ones aside. Learned says whether it has such a learned one.

without_default(Dictionary, Words, Lacking) :-
    findall(lacks(Word, Pos, Learned),
            ( member(Word:Pos, Words),
              findall(Name, default_in(Dictionary, Word, Pos, Name), Names),
              \+ ( member(Name, Names), Name \== learned ),
              (   Names == []
              ->  Learned = no
              ;   Learned = yes
              )
            ),
            Lacking).

default_in(Dictionary, Word, Pos, Name) :-
    word_indexes(Dictionary, Word, Pos, Indexes),
    member(index(layer(_, Name), Listed, _, Favourites, _), Indexes),
    (   Favourites == []
    ->  memberchk(rule(_, _, [], _, _), Listed)
    ;   true
    ).

%!  own_terms(+Dictionary, -Terms) is det.
%
%   Terms has Word:Pos for each of the user's own rules that always holds.

own_terms(Dictionary, Terms) :-
    findall(Word:Pos,
            ( rule_in(Dictionary, own, Word, rule(_, Pos, [], _, _)),
              Pos \== marker
            ),
            Terms).

%!  own_fields(+Dictionary, -Fields) is det.
%
%   Fields are those that the user's own rules name.

own_fields(Dictionary, Fields) :-
    findall(Field,
            ( rule_in(Dictionary, own, _, rule(_, _, _, Details, _)),
              memberchk(field(Field), Details)
            ),
            Fields).

%!  own_names(+Dictionary, -Names) is det.
%
%   Names is names(Targets, Values): the translations in the user's own rules, and the values of
%   the conditions that the user wrote.

own_names(Dictionary, names(Targets, Values)) :-
    findall(Target, rule_in(Dictionary, own, _, rule(Target, _, _, _, _)), AllTargets),
    sort(AllTargets, Targets),
    findall(Value,
            ( rule_in(Dictionary, own, _, Rule),
              is_written(layer(_, own), Rule),
              arg(3, Rule, Conditions),
              member(Alternatives, Conditions),
              member(_:Value, Alternatives)
            ),
            AllValues),
    sort(AllValues, Values).

%!  own_collocations(+Dictionary, -Facts) is det.
%
%   Facts are the user's own goes_with/4.

own_collocations(Dictionary, Facts) :-
    findall(Fact, own_collocation(Dictionary, Fact), Facts).

%!  written_rules(+Text, -Rules) is det.
%
%   Rules has at(Line, Word, Rule) for each rule that a user wrote in Text, if some rule of its
%   word has a condition.

written_rules(Text, Rules) :-
    (   read_numbered_rules(Text, clauses(Clauses))
    ->  findall(Word-at(Line, Word, Rule),
                ( member(Line-((table(Word, _) :- _)-Rule), Clauses),
                  is_written(layer(_, own), Rule)
                ),
                Keyed),
        keysort(Keyed, Sorted),
        group_pairs_by_key(Sorted, ByWord),
        findall(Each,
                ( member(_-Group, ByWord),
                  memberchk(at(_, _, rule(_, _, [_|_], _, _)), Group),
                  member(Each, Group)
                ),
                Found),
        sort(1, @=<, Found, Rules)
    ;   Rules = []
    ).

%!  declared_names(-Declared) is det.
%
%   Declared is declared(Cases, Features), with Name-Values for each feature that analysis gives.

declared_names(declared(Cases, Features)) :-
    findall(Case, declared_case(Case), Cases),
    findall(Name-Values, declared_feature(analysis, Name, Values), Features).

%!  forget_looked_up(+Dictionary, -Done) is det.
%
%   Drop what the general lexicon gave, since other words may need it now.

forget_looked_up(Dictionary, done) :-
    forget_layer(Dictionary, layer(_, lexicon)),
    forget_lexical_facts(Dictionary).

%!  word_rules(+Dictionary, +Word, -Rules) is det.
%
%   Rules has Layer-Rule for each rule of Word, the first layer's first.

word_rules(Dictionary, Word, Rules) :-
    findall(Layer-Rule, dictionary_rule(Dictionary, Word, Layer, Rule), Found),
    keysort(Found, Rules).

%!  read_rule_text(+Text, -Outcome) is det.
%
%   Outcome is rules(Rules), with Word-Rule for each rule in Text, or slip(Line, Message).

read_rule_text(Text, Outcome) :-
    read_rules(Text, Read),
    (   Read = clauses(Clauses)
    ->  findall(Word-Rule, member((table(Word, _) :- _)-Rule, Clauses), Rules),
        Outcome = rules(Rules)
    ;   Outcome = Read
    ).

%!  forget_dictionary(+Dictionary, -Done) is det.
%
%   Drop all that Dictionary was given.

forget_dictionary(Dictionary, done) :-
    forget_rules(Dictionary),
    forget_concepts(Dictionary),
    forget_patterns(Dictionary),
    forget_collocations(Dictionary),
    forget_lexical_facts(Dictionary).
