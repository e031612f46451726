:- module(repl_dictionary,
          [ open_dictionary/1,          % +Pair
            repl_dictionary/1,          % -Dictionary
            read_files/0,
            files_changed/0,
            rules_changed/0,
            ready/0,
            use_text/2,                 % +Language, +Text
            source_text/1,              % -Text
            field_wanted/1,             % -Field
            remembered/2,               % +Need, -Answer
            word_with/3,                % ?Word, ?Translation, +Hint
            layer_rule/4,               % +Word, -Layer, -Rule, -Reference
            asserted_rule/3             % ?Word, -Rule, -Reference
          ]).
:- encoding(utf8).
:- use_module(library(apply), [exclude/3, maplist/3]).
:- use_module(library(lists), [append/3, member/2]).
:- use_module(host, [ask_host/2]).
:- use_module('../asking/fact_frames', [fact_frames/2, fact_words/2]).
:- use_module('../asking/rule_goals', [generations/2, named_field/1]).
:- use_module('../asking/sentence_facts',
              [ add_side/3, language_predicate/2, sentence_frame/2, set_frames/2, side/3,
                state_facts/1, stated_facts/2
              ]).
:- use_module('../concepts', [forget_profiles/1]).
:- use_module('../context', [use_dictionary/1, use_field/1]).
:- use_module('../frames', [site/2]).
:- use_module('../rule_reader', [clause_rule/2]).
:- use_module('../rules', [add_clauses/3, dictionary_rule/5, forget_layer/2, rule_in/4]).

/** <module> Keeping the toplevel's dictionary in step with its files and with what is asserted

The layers are in a module of their own, which the host fills word by word. `user:table/2` has only
the asserted clauses, and they are copied there as the first layer. Every query fetches what it
could touch before it answers, and passes over what the general lexicon has given, so that nothing
shows of what happens to be loaded.
*/

:- dynamic
    read_at/2,                          % What, State: how it stood when it was last read
    watched/1,                          % Paths
    fetched/1,                          % Word
    answered/3,                         % Hash, Need, Answer
    text/2,                             % Language, Text
    told_field/1.                       % Field

:- public reloaded/1.

%!  repl_dictionary(-Dictionary) is det.
%
%   Dictionary is the module of the layers. The host knows it by the same name.

repl_dictionary(repl_layers).

%!  open_dictionary(+Pair) is det.
%
%   The toplevel is on a dictionary of Pair.

open_dictionary(Source-Target) :-
    repl_dictionary(Dictionary),
    add_side(source, Source, Dictionary),
    add_side(target, Target, repl_target_senses).

% The host has emptied the layers, and started to fill them again.
reloaded(done) :-
    retractall(fetched(_)),
    retractall(answered(_, _, _)),
    rules_changed.

%!  files_changed is det.
%!  rules_changed is det.
%
%   Have the files read again, or all that follows from the rules worked out again.

files_changed :-
    retractall(read_at(files, _)).

rules_changed :-
    retractall(read_at(rules, _)).

is_read(What, State) :-
    read_at(What, Known),
    Known == State.

note_read(What, State) :-
    retractall(read_at(What, _)),
    assertz(read_at(What, State)).

%!  read_files is det.
%
%   The layers are those of the dictionary's files as they now stand.

read_files :-
    (   watched(Known),
        maplist(file_state, Known, States),
        is_read(files, States)
    ->  true
    ;   ask_host(files, Paths),
        maplist(file_state, Paths, States),
        ask_host(layers, _),
        retractall(watched(_)),
        assertz(watched(Paths)),
        note_read(files, States)
    ),
    repl_dictionary(Dictionary),
    use_dictionary(Dictionary).

file_state(Path, State) :-
    catch(( time_file(Path, Time), size_file(Path, Size), State = Time-Size ), error(_, _),
          State = none).

%!  ready is det.
%
%   The goals that follow see the files, the asserted rules and the current sentence as they stand.

ready :-
    read_files,
    generations([(table)/2, field/1], Generations),
    (   is_read(rules, Generations)
    ->  true
    ;   sig_atomic(copy_asserted),
        forall(side(_, Language, _), retractall(read_at(frames(Language), _))),
        note_read(rules, Generations)
    ),
    forall(side(_, Language, _), read_sentence(Language)),
    (   ( named_field(Field) ; told_field(Field) )
    ->  use_field(Field)
    ;   use_field(general)
    ).

copy_asserted :-
    repl_dictionary(Dictionary),
    forget_layer(Dictionary, layer(-1, own)),
    findall((table(Word, Target) :- Body)-Rule,
            ( asserted_rule(Word, Rule, Reference),
              clause(user:table(Word, Target), Body, Reference)
            ),
            Clauses),
    add_clauses(Dictionary, layer(-1, own), Clauses),
    forget_profiles(Dictionary),
    ask_host(reconsider, _).

%!  asserted_rule(?Word, -Rule, -Reference) is nondet.
%
%   The user has asserted Rule.

asserted_rule(Word, Rule, Reference) :-
    system:clause(user:table(Word, Target), Body, Reference),
    clause_rule((table(Word, Target) :- Body), Rule).

% New rules may fuse other words, so a text is analysed again. Facts that were changed replace it.
read_sentence(Language) :-
    fact_generations(Language, Generations),
    (   is_read(facts(Language), Generations)
    ->  (   is_read(frames(Language), yes)
        ->  true
        ;   text(Language, Text)
        ->  use_text(Language, Text)
        ;   use_facts(Language)
        )
    ;   retractall(text(Language, _)),
        use_facts(Language)
    ).

fact_generations(Language, Generations) :-
    language_predicate(Language, Name),
    generations([Name/2], Generations).

%!  use_text(+Language, +Text) is det.
%
%   Text is the current sentence in Language.

use_text(Language, Text) :-
    field_wanted(Wanted),
    ask_host(frames(Language, Text, Wanted), frames(Field, Frames)),
    sig_atomic(( retractall(text(Language, _)),
                 assertz(text(Language, Text)),
                 (   side(source, Language, _)
                 ->  retractall(told_field(_)),
                     assertz(told_field(Field))
                 ;   true
                 ),
                 set_frames(Language, Frames),
                 state_facts(Language),
                 note_sentence(Language)
               )).

use_facts(Language) :-
    language_predicate(Language, Name),
    stated_facts(Name, Stated),
    (   Stated == []
    ->  Frames = [],
        forall(side(source, Language, _), retractall(told_field(_)))
    ;   findall(Word-(pos:Pos), known_pos(Language, Stated, Word, Pos), Known),
        append(Stated, Known, Facts),
        fact_words(Facts, Words),
        fetch(Words),
        fact_frames(Facts, Frames),
        ask_host(needs(Language, Frames), _)
    ),
    set_frames(Language, Frames),
    note_sentence(Language).

% A word that the analyser has seen keeps its part of speech when a fact is changed.
known_pos(Language, Stated, Word, Pos) :-
    read_at(analysed(Language), Words),
    member(Word-Pos, Words),
    once(( member(Head-Fact, Stated), ( Head == Word ; subsumes_term(_:Word, Fact) ) )).

note_sentence(Language) :-
    (   text(Language, _)
    ->  findall(Word-Pos,
                ( sentence_frame(Language, Root),
                  site(Root, site(frame(_, Word, Pos, _, _), _, _))
                ),
                Words),
        note_read(analysed(Language), Words)
    ;   sentence_frame(Language, _)
    ->  true
    ;   note_read(analysed(Language), [])
    ),
    fact_generations(Language, Generations),
    note_read(facts(Language), Generations),
    note_read(frames(Language), yes).

%!  source_text(-Text) is semidet.
%
%   The current sentence of the source language was analysed from Text.

source_text(Text) :-
    side(source, Language, _),
    text(Language, Text).

%!  field_wanted(-Field) is det.
%
%   Field has been asserted, or else is `auto`.

field_wanted(Field) :-
    (   named_field(Named)
    ->  Field = Named
    ;   Field = auto
    ).

%!  remembered(+Need, -Answer) is det.
%
%   As ask_host/2, for a Need whose answer only the files can change.

remembered(Need, Answer) :-
    term_hash(Need, Hash),
    (   answered(Hash, Need, Known)
    ->  true
    ;   ask_host(Need, Known),
        assertz(answered(Hash, Need, Known))
    ),
    Answer = Known.

%!  word_with(?Word, ?Translation, +Hint) is nondet.
%
%   The layers' rules for Word are loaded. If it is unbound, it is in turn each word that may have
%   Translation and fit Hint, which is `any`, about(Concept) or in(Layer). They
%   come in the standard order, a few at a time, so that the first answer does not wait for all.

word_with(Word, _, _) :-
    nonvar(Word),
    !,
    atom(Word),
    fetch([Word]).
word_with(Word, Translation, Hint) :-
    (   var(Translation)
    ->  Sought = Hint
    ;   atom(Translation),
        Sought = naming(Translation)
    ),
    remembered(words(Sought), Listed),
    repl_dictionary(Dictionary),
    findall(Loaded,                     % These layers are loaded whole, and the host has no list.
            ( member(Name, [own, grammar]),
              rule_in(Dictionary, Name, Loaded, rule(Translation, _, _, _, _))
            ),
            Repeated, Listed),
    sort(Repeated, Words),
    fetched_member(Word, Words).

fetched_member(Word, Words) :-
    length(Some, 100),
    (   append(Some, Later, Words),
        Later \== []
    ->  (   fetch(Some),
            member(Word, Some)
        ;   fetched_member(Word, Later)
        )
    ;   fetch(Words),
        member(Word, Words)
    ).

fetch(Words) :-
    exclude(fetched, Words, New),
    (   New == []
    ->  true
    ;   ask_host(rules(New), _),
        forall(member(Word, New), assertz(fetched(Word)))
    ).

%!  layer_rule(+Word, -Layer, -Rule, -Reference) is nondet.
%
%   Rule is one of those that word_with/3 has loaded for Word, the first layer's first.

layer_rule(Word, Layer, Rule, Reference) :-
    repl_dictionary(Dictionary),
    findall(Own-(Each-Clause),
            ( dictionary_rule(Dictionary, Word, Own, Each, Clause),
              Own = layer(Rank, Name),
              Rank >= 0,
              Name \== lexicon
            ),
            Found),
    keysort(Found, Sorted),
    member(Layer-(Rule-Reference), Sorted).
