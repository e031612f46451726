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
    forall(topic(_, Usage, Summary, _), format("~w~t~32|~w~n", [Usage, Summary])),
    format("~nhelp(sentence) shows an example; halt. or Ctrl-D leaves.~n").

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
topic(esem, "esem(?Word, ?Case:Filler)", "A fact of the English sentence; Filler may be a concept.",
      "esem(open, object:openable).").
topic(jsem, "jsem(?Word, ?Case:Filler)", "A fact of the Japanese sentence.",
      "jsem(開ける, Case:Filler).").
topic(frame, "frame(-Frame)", "The current sentence's frame, as one term.",
      "frame(Frame).").
topic((table), "table(?Word, ?Translation)", "Word's translation in the current sentence.",
      "sentence(\"He opens the window.\"), table(open, Japanese).").
topic(rivals, "rivals(+Word, -Rivals)", "Word's translations there, with their scores.",
      "rivals(open, Rivals).").
topic(goes_with, "goes_with(?Head, ?Particle, ?Filler, ?Weight)", "Words that go together.",
      "goes_with(押す, を, Filler, Weight).").
topic(isa, "isa(?Word, ?Concept)", "Concept lies above Word, or above another concept.",
      "isa(window, Concept).").
topic(translate, "translate(+Text, -Translation)", "Translate Text.",
      "translate(\"She plays the cello.\", Japanese).").
topic(explain, "explain(+Text)", "Print the rules behind Text's translation.",
      "explain(\"She plays the cello.\").").
topic(rules, "rules(+Word)", "List Word's clauses, as listing(table(Word, _)) does.",
      "rules(open).").
