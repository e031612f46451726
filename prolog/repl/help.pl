:- module(repl_help,
          [ help/0,
            help/1                      % +Topic
          ]).
:- encoding(utf8).

/** <module> Help on Yakugo's predicates

Any other topic goes to SWI-Prolog's own manual.
*/

%!  help is det.
%
%   List Yakugo's predicates.

help :-
    forall(topic(_, Usage, Summary, _), format("~w~t~34|~w~n", [Usage, Summary])),
    format("~nclause/2, assertz/1 and retract/1 work on table/2, and Tab completes words.~n"),
    format("help(sentence) shows an example; halt. or Ctrl-D leaves.~n").

%!  help(+Topic) is det.
%
%   Describe a predicate, given as Name or Name/Arity.

help(Topic) :-
    (   Topic = Name/_
    ->  true
    ;   Name = Topic
    ),
    (   atom(Name),
        topic(Name, _, _, _)
    ->  forall(topic(Name, Usage, Summary, Example),
               format("~w~n    ~w~n    ?- ~w~n", [Usage, Summary, Example]))
    ;   manual(Topic)
    ).

% The manual is slow to load, and its help/1 cannot be imported beside ours.
manual(Topic) :-
    absolute_file_name(library(help), File, [file_type(prolog), access(read)]),
    use_module(File, []),
    source_file_property(File, module(Manual)),
    Manual:help(Topic).

topic(sentence, "sentence(+Text)", "Analyse Text and make it the current sentence.",
      "sentence(\"He opens the window.\").").
topic(sentence, "sentence(+Source, +Target)", "The same for both sides of a pair.",
      "sentence(\"I open the door.\", \"私がドアを開ける。\").").
topic(esem, "esem(?Word, ?Case:Filler)", "A fact of the sentence; Filler may be a concept.",
      "esem(open, object:openable).").
topic(jsem, "jsem(?Word, ?Case:Filler)", "A fact of the Japanese sentence.",
      "jsem(開ける, Case:Filler).").
topic(sem, "sem(?Language, ?Word, ?Fact)", "A fact of the sentence in either language.",
      "sem(Language, Word, object:Filler).").
topic(frame, "frame(-Frame)", "The current sentence's frame, as one term.",
      "frame(Frame).").
topic(field, "field(?Field)", "The sentence's field. Assert it to name one.",
      "assertz(field(software)).").
topic((table), "table(?Word, ?Translation)", "The winner in the sentence, or else any rule's.",
      "sentence(\"He opens the window.\"), table(open, Japanese).").
topic(rivals, "rivals(?Word, -Rivals)", "Word's translations there, with their scores.",
      "rivals(open, Rivals).").
topic(why, "why(+Word)", "Print its proof, and what each rival fails.",
      "sentence(\"He opens the window.\"), why(open).").
topic(why, "why(+Word, +Rival)", "The same for one rival.",
      "why(open, 開く).").
topic(translate, "translate(+Text, -Translation)", "Translate Text.",
      "translate(\"She plays the cello.\", Japanese).").
topic(explain, "explain(+Text)", "Print the rules behind Text's translation.",
      "explain(\"She plays the cello.\").").
topic(rules, "rules(+Word)", "List Word's clauses, as listing(table(Word, _)) does.",
      "rules(open).").
topic(entry, "entry(?Word, ?Pos, ?Tr, ?Layer)", "A translation that some layer has.",
      "entry(Word, verb, 取る, Layer).").
topic(condition, "condition(?Word, ?Pos, ?Tr, ?C)", "A condition on a concept, or below it.",
      "condition(Verb, verb, Japanese, object:vehicle).").
topic(goes_with, "goes_with(?Head, ?P, ?Word, ?W)", "Words that go together.",
      "goes_with(押す, を, Filler, Weight).").
topic(isa, "isa(?Word, ?Concept)", "Concept lies above Word, or above another concept.",
      "isa(dog, animal).").
topic(generalise, "generalise(+A, +B, -Concepts)", "The lowest concepts above two fillers.",
      "generalise(door, window, Concepts).").
topic(align, "align(+Source, +Target)", "Print how the frames of a pair link.",
      "align(\"I open the door.\", \"私がドアを開ける。\").").
topic(learn, "learn(+Source, +Target)", "Learn a pair into the dictionary's folder.",
      "learn(\"I open the door.\", \"私がドアを開ける。\").").
topic(learn, "learn(+Source, +Target, +Method)", "The same, by weighted or lcs from now on.",
      "learn(\"I open the door.\", \"私がドアを開ける。\", lcs).").
topic(forget, "forget(+Source, +Target)", "Take a pair back.",
      "forget(\"I open the door.\", \"私がドアを開ける。\").").
topic(examples, "examples(+Word)", "Print the pairs behind Word's learned rules.",
      "examples(open).").
topic(save, "save", "Keep the asserted rules in saved.pl.",
      "assertz(table(cello, セロ)), save.").
