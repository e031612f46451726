:- module(ja_phrases,
          [ sentence//2                 % +Frame, +Settings
          ]).
:- encoding(utf8).
:- use_module(library(apply), [exclude/3, partition/4]).
:- use_module(library(lists), [append/3, member/2, select/3]).
:- use_module('../../generation/tracing', [said//2]).
:- use_module(coordination, [clause_conjunction/4, conjuncts/3, noun_conjunction/2,
                             punctuated/2, shared_features/4, under_one_negation/3,
                             written_link/5]).
:- use_module(links, [linked/5]).
:- use_module(markers, [clause_link/5, marker_link/2]).
:- use_module(moods, [final_form/5]).
:- use_module(numerals, [may_float/1]).
:- use_module(order, [ordered/4, pauses/2, pauses_before/2]).
:- use_module(particles, [indefinite/3, noun_particle/5, with_focus/3]).
:- use_module(roles, [clause_word/2, fillers/3, is_clause/2, spelled/3, tidied/2]).
:- use_module(spelling, [ends_with/2]).
:- use_module(styles, [in_style/3]).
:- use_module(words, [kind_of/2, uninflected/4]).

/** <module> Sentences, clauses and noun phrases

The grammar gives the pieces of a sentence in order. Settings is settings(Style, Order), and
[comma] is a comma that ja_spelling leaves out where it would stand beside other punctuation.
*/

%!  sentence(+Frame, +Settings)// is det.

sentence(Given, Settings) -->
    { Settings = settings(Style, _),
      in_style(Style, Given, Styled),
      tidied(Styled, Frame),
      Frame = frame(_, _, _, Features, _)
    },
    quote_mark(Features, opens, '「'),
    utterance(Frame, Settings, Usual),
    stop(Features, Usual),
    quote_mark(Features, closes, '」').

quote_mark(Features, Side, Mark) -->
    (   { memberchk(quote:Quote, Features), memberchk(Quote, [whole, Side]) }
    ->  [Mark]
    ;   []
    ).

stop(Features, Usual) -->
    (   { memberchk(stop:Stop, Features), stop_mark(Stop, Mark) }
    ->  [Mark]
    ;   { Usual == '。', memberchk(quote:Quote, Features), Quote \== opens }
    ->  []
    ;   [Usual]
    ).

stop_mark(none,        '').
stop_mark(exclamation, '！').
stop_mark(question,    '？').

utterance(Frame, Outer, Stop) -->
    { Frame = frame(_, Word, _, Features, _),
      own_style(Features, Outer, Settings),
      Nothing = frame(_, '', verb, [], [])
    },
    (   { Word \== '', is_clause(main, Frame) }
    ->  (   { memberchk(marker:Marker, Features), Marker \== '' }
        ->  { marker_link(Marker, Link), fragment_stop(Features, Stop) },
            clause(Frame, Link, Settings)
        ;   { memberchk(ending_form:Form, Features), ending_form(Form) }
        ->  { fragment_stop(Features, Stop) },
            clause(Frame, link(Form, ''), Settings)
        ;   clause(Frame, final(Stop), Settings)
        )
    ;   { fragment_stop(Features, Stop) },
        filler(adverbial, main, Frame, Nothing, Settings)
    ),
    verbatim(ending, Features).

own_style(Features, settings(Outer, Order), settings(Style, Order)) :-
    (   memberchk(politeness:polite, Features)
    ->  Style = polite
    ;   Style = Outer
    ).

ending_form(Form) :-
    memberchk(Form, [plain, attributive, adnominal, bare, stem, te, ta, ba, volitional,
                     negative_stem, zu]).

fragment_stop(Features, Stop) :-
    (   memberchk(mood:question, Features)
    ->  Stop = '？'
    ;   Stop = '。'
    ).

verbatim(Name, Features) -->
    (   { memberchk(Name:Text, Features) }
    ->  [Text]
    ;   []
    ).

%   clause(+Frame, +End, +Settings)//: End is a link, or final(Stop) at the end of a sentence.

clause(Frame, End, Settings) -->
    { conjuncts(Frame, First, Joined),
      (   Joined = [Next|_],
          are_listed_nouns(First, Next)
      ->  punctuated(Joined, Conjuncts)
      ;   Conjuncts = Joined
      ),
      Frame = frame(_, _, _, Whole, _)
    },
    clauses(Conjuncts, First, Whole, End, Settings).

clauses([], frame(Id, Word, Pos, Features, Cases), Whole, End, Settings) -->
    { findall(Name:Value, ( member(Name, [topic, focus]), memberchk(Name:Value, Whole) ), Marks),
      append(Marks, Features, Marked)
    },
    simple_clause(frame(Id, Word, Pos, Marked, Cases), End, Settings).
clauses([Next|Conjuncts], First, Whole, End, Settings) -->
    { shared_features(First, Next, Own, Completed) },
    (   { are_listed_nouns(First, Next) }
    ->  { noun_conjunction(Next, Conjunction),
          parted_clause(First, Clause, Noun)
        },
        dependents(Clause, clause, Settings),
        noun(main, nominal, Noun, Settings),
        [Conjunction]
    ;   { under_one_negation(First, Next, Listed) }
    ->  { marker_link(たり, Link) },
        simple_clause(Listed, Link, Settings)
    ;   { Next = frame(_, _, _, Later, _), memberchk(marker:'。', Later) }
    ->  simple_clause(First, final(Stop), Settings),
        [Stop]
    ;   { clause_conjunction(First, Next, Spoken, Conjunction),
          written_link(Own, [Next|Conjuncts], Spoken, frame(Id, Word, Pos, Features, Cases),
                       Marker),
          marker_link(Marker, Link),
          findall(Name:Value, ( member(Name:Value, Features), Name \== topic, Name \== focus ),
                  Unmarked)
        },
        simple_clause(frame(Id, Word, Pos, Unmarked, Cases), Link, Settings),
        comma(circumstance, frame(Id, Word, Pos, [marker:Marker], Cases)),
        [Conjunction]
    ),
    clauses(Conjuncts, Completed, Whole, End, Settings).

%   The subject of 客は父と母だ hangs from 父, and does not modify it.

parted_clause(frame(Id, Word, Pos, Features, Cases), frame(Id, Word, Pos, Features, Outer),
              frame(Id, Word, Pos, Features, Own)) :-
    partition(is_of_clause, Cases, Outer, Own).

is_of_clause(Case:_) :-
    memberchk(Case, [agent, topic, time, circumstance, connective, interjection, vocative]).

are_listed_nouns(First, Next) :-
    kind_of(First, noun),
    \+ is_clause(conjunct, Next),
    Next = frame(_, _, _, Features, _),
    memberchk(marker:Marker, Features),
    memberchk(Marker, [と, や, か, とか, '、', '、または']).

simple_clause(Frame, End, Settings) -->
    { parted_labels(Frame, frame(Id, Word, Pos, Features, Cases), Labels),
      select(_:frame(Last, Label, _, _, Under), Labels, []),
      Word \== ''
    },
    !,                                  % The copula follows the label: ページ5です
    { Noun = frame(Id, Word, Pos, [marker:'', position:last], []),
      append([compound:Noun|Under], Cases, All)
    },
    simple_clause(frame(Last, Label, literal, [kind:noun|Features], All), End, Settings).
simple_clause(Frame, End, Settings) -->
    dependents(Frame, clause, Settings),
    (   { Frame = frame(_, '', _, _, _) }
    ->  { ignore(End = final('。')) }
    ;   { Frame = frame(Id, _, _, Features, _),
          Settings = settings(Style, _),
          (   Style == polite,
              memberchk(polite_word:Polite, Features)
          ->  Word = word(Polite, fixed)
          ;   clause_word(Frame, Word)
          ),
          clause_end(End, Word, Features, Style, Text)
        },
        (   { End = link(reported, Marker), atom_concat(Reported, Marker, Text) }
        ->  said(Id, [Reported]),       % so that a quotation mark closes before と
            [Marker]
        ;   said(Id, [Text])
        )
    ).

clause_end(final(Stop), Word, Features, Style, Text) :-
    final_form(Word, Features, Style, Text, Stop).
clause_end(link(Form, Marker), Word, Features, Style, Text) :-
    linked(link(Form, Marker), Word, Features, Style, Text).

dependents(frame(_, _, _, _, []), _, _) -->
    !.
dependents(Head, Shape, Settings) -->
    { fillers(Head, Shape, All),
      Settings = settings(Style, Order),
      exclude(is_understood(Style), All, Fillers),
      ordered(Fillers, Head, Order, Ordered)
    },
    each_filler(Ordered, Head, Settings).

is_understood(polite, filler(_, _, frame(_, _, _, Features, []))) :-
    memberchk(polite_word:'', Features).

each_filler([], _, _) -->
    [].
each_filler([filler(Use, Case, Frame)|Fillers], Head, Settings) -->
    filler(Use, Case, Frame, Head, Settings),
    (   { pauses_before(filler(Use, Case, Frame), Fillers) }
    ->  [[comma]]
    ;   comma(Case, Frame)
    ),
    each_filler(Fillers, Head, Settings).

comma(Case, Frame) -->
    (   { pauses(Case, Frame), Frame \= frame(_, '', _, _, []) }
    ->  [[comma]]
    ;   []
    ).

filler(Use, Case, Frame, Head, Settings) -->
    { Frame = frame(_, Word, _, Features, _) },
    (   { Word == '' }
    ->  unsaid(Use, Case, Frame, Head, Settings)
    ;   { Case \== main, memberchk(quote:_, Features) }
    ->  quotation(Use, Case, Frame, Head, Settings)
    ;   { is_clause(Case, Frame) }
    ->  { clause_link(Use, Case, Frame, Head, Link) },
        clause(Frame, Link, Settings)
    ;   noun_phrase(Use, Case, Frame, Head, Settings)
    ).

%   The next item of a coordination takes the place of one that is unsaid.

unsaid(Use, Case, Frame, Head, Settings) -->
    { Frame = frame(_, _, _, Features, Cases) },
    (   { select(conjunct:frame(Id, Word, Pos, Own, Under), Cases, Others) }
    ->  { findall(Name:Value, ( member(Name:Value, Own), Name \== marker ), Unmarked),
          findall(Name:Value, ( member(Name:Value, Features), Name \== kind ), Handed),
          append(Unmarked, Handed, All),
          append(Others, Under, AllCases)
        },
        filler(Use, Case, frame(Id, Word, Pos, All, AllCases), Head, Settings)
    ;   { memberchk(tense:_, Features) }
    ->  dependents(Frame, clause, Settings)
    ;   dependents(Frame, noun, Settings)
    ).

quotation(Use, Case, Frame, Head, settings(_, Order)) -->
    { Frame = frame(Id, Word, Pos, Features, Cases),
      findall(Name:Value,
              ( member(Name:Value, Features), \+ memberchk(Name, [marker, topic, focus]) ),
              Inner),
      (   Case == content,
          \+ memberchk(marker:_, Features)
      ->  Marked = [marker:と|Features]
      ;   Marked = Features
      ),
      (   Use == adnominal,
          memberchk(marker:と, Marked)
      ->  Particle = という
      ;   noun_particle(Use, Case, frame(Id, Word, Pos, Marked, Cases), Head, Particle)
      ),
      with_focus(Features, Particle, Particles)
    },
    ['「'],
    utterance(frame(Id, Word, Pos, Inner, Cases), settings(plain, Order), Stop),
    stop([quote:whole|Inner], Stop),
    ['」', Particles].

noun_phrase(Use, Case, Frame, Head, Settings) -->
    { kind_of(Frame, Kind),
      Frame = frame(Id, Word, Pos, Features, Cases)
    },
    (   { Use == adnominal, adverb_before_noun(Kind, Case, Frame, Lead) }
    ->  nouns(Case, Use, frame(Id, Lead, Pos, [kind:noun|Features], Cases), Settings),
        [の]
    ;   { stands_alone(Kind, Use, Case, Features) }
    ->  nouns(Case, Use, Frame, Settings),
        { with_focus(Features, '', Particles) },
        [Particles]
    ;   { noun_particle(Use, Case, Frame, Head, Particle) },
        (   { Use == adverbial, indefinite(Word, Question, Focus) }
        ->  nouns(Case, nominal, frame(Id, Question, Pos, Features, Cases), Settings),
            { with_focus([focus:Focus], Particle, Particles) },
            [Particles]
        ;   { memberchk(focus:しか, Features), floated(Frame, Particle, Rest, Quantity) }
        ->  nouns(Case, nominal, Rest, Settings),       % 切手を2枚しか
            [Particle],
            floating(Quantity, Head, Settings),
            [しか]
        ;   { floated(Frame, Particle, Rest, Quantity) }
        ->  nouns(Case, nominal, Rest, Settings),
            { with_focus(Features, Particle, Particles) },
            [Particles],
            floating(Quantity, Head, Settings)
        ;   nouns(Case, nominal, Frame, Settings),
            { particles(Use, Features, Particle, Particles) },
            [Particles]
        )
    ).

%   朝に → 朝の. A phrase that a pattern has worded may end in either particle.

adverb_before_noun(Kind, Case, frame(_, Word, Pos, _, _), Lead) :-
    (   Kind-Case == adverb-attribute
    ;   Pos == adverb,
        Case \== manner
    ),
    member(Particle, [に, の]),
    atom_concat(Lead, Particle, Word),
    Lead \== '',
    \+ ends_with(Word, もの),
    !.

%   Before a noun, only a focus that precedes its particle can be said: 君だけの.

particles(adverbial, Features, Particle, Particles) :-
    with_focus(Features, Particle, Particles).
particles(adnominal, Features, Particle, Particles) :-
    (   memberchk(focus:Focus, Features),
        memberchk(Focus, [だけ, ばかり, のみ, など, くらい, ぐらい, ずつ])
    ->  atom_concat(Focus, Particle, Particles)
    ;   Particles = Particle
    ).

%   An adverb or an adnominal takes no particle but one that it is given and can bear.

stands_alone(adnominal, adnominal, _, _).
stands_alone(adnominal, adverbial, Case, _) :-
    memberchk(Case, [manner, complement, determiner, attribute]).
stands_alone(adverb, Use, Case, Features) :-
    (   memberchk(marker:Marker, Features)
    ->  (   Use == adnominal
        ->  memberchk(Marker, ['', の, に, で])
        ;   memberchk(Marker, ['', に, を, で])
        )
    ;   Case \== agent
    ).

floated(frame(Id, Word, Pos, Features, Cases), Particle, Rest, Quantity) :-
    select(quantity:Quantity, Cases, Others),
    Quantity = frame(_, _, _, Own, _),
    (   ( memberchk(float:Float, Own) ; memberchk(float:Float, Features) )
    ->  Float == yes
    ;   memberchk(Particle, [が, を]),
        \+ memberchk(topic:_, Features),
        \+ memberchk(marker:の, Own),
        \+ memberchk(conjunct:_, Cases),
        \+ memberchk(determiner:_, Cases),
        may_float(Quantity)
    ),
    Rest = frame(Id, Word, Pos, Features, Others).

floating(frame(Id, Word, Pos, Features, Cases), Head, Settings) -->
    filler(adverbial, quantity, frame(Id, Word, Pos, [marker:''|Features], Cases), Head, Settings).

nouns(Case, Use, Frame, Settings) -->
    { conjuncts(Frame, First, Joined),
      punctuated(Joined, Conjuncts)
    },
    listed(Conjuncts, First, Case, Use, Settings).

listed([], Last, Case, Use, Settings) -->
    item(Case, Use, Last, Settings).
listed([Next|Conjuncts], First, Case, Use, Settings) -->
    (   { Use == nominal }
    ->  item(Case, Use, First, Settings),
        { noun_conjunction(Next, Conjunction) },
        [Conjunction]
    ;   item(Case, Use, First, Settings),
        [[comma]]
    ),
    listed(Conjuncts, Next, Case, Use, Settings).

item(Case, Use, Frame, Settings) -->
    (   { is_clause(object, Frame) }
    ->  { item_link(Use, Link) },
        simple_clause(Frame, Link, Settings)
    ;   noun(Case, Use, Frame, Settings)
    ).

item_link(nominal,   link(relative, こと)).
item_link(adnominal, link(adnominal, '')).
item_link(adverbial, link(manner, '')).

noun(Case, Use, Frame, Settings) -->
    { kind_of(Frame, Kind),
      Frame = frame(Id, _, _, Features, _),
      (   Settings = settings(polite, _),
          memberchk(polite_word:Spelling, Features)
      ->  true
      ;   spelled(Frame, Case, Spelling)
      ),
      uninflected(Kind, Use, Spelling, Text),
      (   memberchk(Kind, [adverb, expression])
      ->  Shape = clause
      ;   Shape = noun
      )
    },
    { parted_labels(Frame, Rest, Labels) },
    dependents(Rest, Shape, Settings),
    said(Id, [Text]),
    labels(Labels, Settings).

%   What tells one thing of a kind from the others follows the noun: ページ5, ファイル%s.

parted_labels(frame(Id, Word, Pos, Features, Cases), frame(Id, Word, Pos, Features, Rest), Labels) :-
    partition(is_label, Cases, Labels, Rest).

is_label(label:_).

labels([], _) -->
    [].
labels([Case:Frame|Labels], Settings) -->
    nouns(Case, nominal, Frame, Settings),
    labels(Labels, Settings).
