:- module(zh_phrases,
          [ sentence//1                 % +Frame
          ]).
:- encoding(utf8).
:- use_module('../../generation/roles', [is_clause/1, ranked_fillers/3, value/4]).
:- use_module('../../generation/tracing', [said//2]).
:- use_module(links, [clause_link/4]).
:- use_module(order, [clause_order/3]).
:- use_module(spelling, [figures/3, marker_parts/4]).
:- use_module(words, [is_among/2, word_class/2]).

/** <module> Sentences, clauses and noun phrases
*/

%!  sentence(+Frame)// is det.
%
%   The pieces of the sentence Frame, with its punctuation.

sentence(Frame) -->
    { Frame = frame(_, _, _, Features, _) },
    quote_mark(Features, opens, '“'),
    (   { is_clause(Frame) ; word_class(Frame, expression) }
    ->  clause(Frame, main)
    ;   noun_phrase(Frame)
    ),
    verbatim(ending, Features),
    stop(Features),
    quote_mark(Features, closes, '”').

quote_mark(Features, Side, Mark) -->
    (   { memberchk(quote:Quote, Features), memberchk(Quote, [whole, Side]) }
    ->  [Mark]
    ;   []
    ).

stop(Features) -->
    (   { memberchk(mood:Mood, Features), memberchk(Mood, [question, polite_request, invitation]) }
    ->  ['？']
    ;   { memberchk(stop:exclamation, Features) }
    ->  ['！']
    ;   { memberchk(stop:none, Features) }
    ->  []
    ;   ['。']
    ).

verbatim(Name, Features) -->
    { value(Name, Features, '', Text) },
    [Text].

clause(Frame, Role) -->
    { clause_order(Frame, Role, Items) },
    items(Items, Frame).

items([], _) -->
    [].
items([Item|Items], Head) -->
    item(Item, Head),
    items(Items, Head).

item(word(Word), _) -->
    [Word].
item(predicate(Text), Head) -->
    (   { word_class(Head, noun) }
    ->  noun(Head, predicate)
    ;   { arg(1, Head, Id) },
        said(Id, [Text])
    ).
item(filler(Use, Frame), _) -->
    filler(Use, Frame).

filler(bare, Frame) -->
    phrase_of(Frame).
filler(aside, Frame) -->
    phrase_of(Frame),
    ['，'].
filler(around(Before, After), Frame) -->
    [Before],
    phrase_of(Frame),
    [After].
filler(appraisal, frame(Id, Word, Pos, Features, Cases)) -->
    [得],
    clause(frame(Id, Word, Pos, [tense:present|Features], Cases), inner).
filler(linked(Marker), Frame) -->
    { clause_link(Marker, Before, After, Pause) },
    (   { memberchk(Marker, [一, 一边, 越]) }           % These follow the clause's subject.
    ->  []
    ;   [Before]
    ),
    clause(Frame, inner),
    [After, Pause].
filler(later_clause, Frame) -->
    ['，'],
    phrase_of(Frame).

phrase_of(Frame) -->
    { Frame = frame(_, _, _, Features, _) },
    (   { memberchk(quote:_, Features) }
    ->  { Frame = frame(Id, Word, Pos, _, Cases) },
        sentence(frame(Id, Word, Pos, [quote:whole, stop:none|Features], Cases))
    ;   { is_clause(Frame) }
    ->  clause(Frame, inner)
    ;   noun_phrase(Frame)
    ).

noun_phrase(Frame) -->
    { Frame = frame(_, _, _, Features, _) },
    (   { memberchk(focus:even, Features) } -> [连] ; [] ),
    noun(Frame, phrase),
    (   { memberchk(focus:about, Features) } -> [左右] ; [] ).

%   noun(+Frame, +Shape)//: as a `predicate`, a noun has only the fillers that modify it.

noun(Frame, Shape) -->
    { Frame = frame(Id, _, _, Features, Cases),
      ranked_fillers(modifier_rank(Shape), Cases, Ranked)
    },
    modifiers(Ranked, before, Frame),
    said(Id, ( noun_word(Frame), verbatim(suffix, Features) )),
    modifiers(Ranked, after, Frame).

noun_word(frame(_, Word, Pos, Features, _)) -->
    (   { Pos == number }
    ->  { value(counter, Features, '', Counter) },
        (   { memberchk(entity:ordinal, Features) }
        ->  { figures(Word, ordinal, Figures) },
            [第]
        ;   { figures(Word, Counter, Figures) }
        ),
        [Figures, Counter]
    ;   [Word]
    ).

modifier_rank(_, conjunct, Frame, 200) :-
    \+ is_clause(Frame).
modifier_rank(_, relative, frame(_, _, _, _, Cases), 115) :-
    memberchk(agent:_, Cases).          % An owner before it would be taken for part of its subject.
modifier_rank(_, Case, _, Rank) :-
    memberchk(Case-Rank, [ owner-120, relative-130, determiner-140, quantity-150, attribute-160,
                           apposition-170, compound-180
                         ]).
modifier_rank(phrase, Case, _, Rank) :-
    (   memberchk(Case-Rank, [ interjection-101, connective-102, vocative-103, unparsed-104,
                               topic-105,
                               agent-106, circumstance-107, conjunct-200, manner-145
                             ])
    ->  true
    ;   Rank = 110
    ).

modifiers([], _, _) -->
    [].
modifiers([Rank-(Case:Frame)|Ranked], Side, Head) -->
    (   { Rank < 200 -> Side == before ; Side == after }
    ->  modifier(Case, Frame, Head)
    ;   []
    ),
    modifiers(Ranked, Side, Head).

modifier(Case, Frame, _) -->
    { memberchk(Case, [interjection, connective, vocative, circumstance]) },
    !,
    filler(aside, Frame).
modifier(Case, Frame, _) -->
    { memberchk(Case, [unparsed, topic, agent, manner]) },
    !,
    phrase_of(Frame).
modifier(conjunct, Frame, _) -->
    !,
    { Frame = frame(_, _, _, Features, _), value(marker, Features, 和, Conjunction) },
    [Conjunction],
    phrase_of(Frame).
modifier(_, Frame, _) -->
    { is_clause(Frame) },
    !,
    { Frame = frame(_, _, _, Features, _),
      value(marker, Features, '', Marker),
      (   memberchk(Marker, ['', 的]) -> Before-After = ''-'' ; clause_link(Marker, Before, After,
                                                                            _) )
    },
    [Before],
    clause(Frame, relative),
    [After, 的].
modifier(determiner, Frame, Head) -->
    !,
    noun_phrase(Frame),
    (   { Frame = frame(_, Word, _, _, _), memberchk(Word, [这, 那, 哪, 每, 某]),
          Head = frame(_, _, Pos, _, Cases), Pos \== number, \+ memberchk(quantity:_, Cases)
        }
    ->  measure(Head, none)
    ;   []
    ).
modifier(quantity, frame(Id, Word, number, Features, Cases), Head) -->
    !,
    { value(counter, Features, none, Given), phrase(measure(Head, Given), [Measure]) },
    noun_phrase(frame(Id, Word, number, [counter:Measure|Features], Cases)).
modifier(Case, Frame, Head) -->
    { Frame = frame(_, _, _, Features, _),
      value(marker, Features, '', Marker),
      (   Marker == 的 -> Before-After = ''-'' ; marker_parts(Marker, _, Before, After) )
    },
    [Before],
    (   { Case == attribute, Frame = frame(_, 多, _, _, []) } -> [很] ; [] ),
    noun_phrase(Frame),
    [After],
    (   { needs_de(Case, Frame, Head) } -> [的] ; [] ).

%   A counter that only counts gives way to the noun's own measure word.

measure(frame(_, Word, _, Features, _), Given) -->
    (   { \+ memberchk(Given, [none, 个]) }
    ->  [Given]
    ;   { is_among(own_measure, Word) }
    ->  ['']
    ;   { memberchk(suffix:们, Features) }
    ->  (   { Given == none } -> [些] ; [个] )
    ;   { value(measure, Features, 个, Measure) },
        [Measure]
    ).

needs_de(Case, Frame, frame(_, Noun, _, _, _)) :-
    Frame = frame(_, Word, Pos, Features, Cases),
    \+ sub_atom(Word, _, 1, 0, 的),
    \+ memberchk(Case, [compound, apposition, quantity]),
    \+ memberchk(Word, [多, 很多, 许多, 一些, 其他, 所有, 什么, 任何, 各种, 这个, 那个, 这些, 那些,
                        不少]),
    \+ ( Case == attribute, atom_length(Word, 1), Cases == [], \+ sub_atom(Noun, 0, 1, _, Word),
         \+ memberchk(polarity:_, Features) ),
    \+ ( Case == owner, Pos == pronoun, Word \== 谁, is_among(close, Noun) ).
