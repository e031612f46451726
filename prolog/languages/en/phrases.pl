:- module(en_phrases,
          [ sentence//1                 % +Frame
          ]).
:- encoding(utf8).
:- use_module(library(apply), [include/3, maplist/3]).
:- use_module(library(lists), [member/2, selectchk/3]).
:- use_module('../../generation/roles', [asks/1, is_clause/1, value/4]).
:- use_module('../../generation/tracing', [said//2]).
:- use_module(clauses, [planned/4]).
:- use_module(morphology, [adverb_of/2, agreement/2, graded/3, pronoun/3, verb_form/3]).
:- use_module(nouns, [article/4, noun_words/3, pronoun_for/2]).
:- use_module(order, [clause_order/2, coordinates/1, noun_order/2]).
:- use_module(verbs, [verb_group/6]).

/** <module> English sentences, clauses and phrases

Each nonterminal is given the pronoun of the nearest subject, for _his own_ and for a clause that
names no subject.
*/

%!  sentence(+Frame)// is det.
%
%   The words of a sentence, with its punctuation.

sentence(Frame) -->
    { Frame = frame(_, _, _, Features, _) },
    quote_mark(Features, opens, open),
    utterance(Frame),
    quote_mark(Features, closes, close).

quote_mark(Features, Side, Mark) -->
    (   { memberchk(quote:Quote, Features), memberchk(Quote, [whole, Side]) }
    ->  [[Mark]]
    ;   []
    ).

utterance(Frame) -->
    { Frame = frame(_, _, _, Features, _) },
    (   { is_clause(Frame), \+ memberchk(kind:expression, Features) }
    ->  clause(Frame, main, none)
    ;   { memberchk(kind:expression, Features) }
    ->  expression(Frame)
    ;   { memberchk(stop:none, Features) }          % a label
    ->  phrase_of(Frame, bare, 'I')
    ;   phrase_of(Frame, object, 'I')
    ),
    { value(mood, Features, statement, Mood), value(stop, Features, usual, Stop) },
    stop(Mood, Stop).

expression(Frame) -->
    { Frame = frame(Id, Word, _, _, _), clause_order(Frame, Ranked) },
    fillers(Ranked, 0, 29, you),
    said(Id, [Word]),
    fillers(Ranked, 30, 49, you),
    fillers(Ranked, 51, 99, you).

stop(confirmation, _) --> !, [',', right, ?].
stop(Mood, _) --> { memberchk(Mood, [question, polite_request, offer, invitation]) }, !, [?].
stop(_, exclamation) --> !, [!].
stop(_, none) --> !, [].
stop(_, _) --> ['.'].

clause(Frame, Use, Outer) -->
    { planned(Frame, Use, Outer, plan(Verb, Features, Subject, Own, Fronted, Fillers0)),
      shared_subject(Subject, Fillers0, Leader, Fillers),
      clause_order(frame(_, Verb, verb, Features, Fillers), Ranked),
      (   ( Use == main ; Use == finite, memberchk(mood:imperative, Features) )
      ->  value(mood, Features, statement, Mood)
      ;   Mood = statement
      ),
      ( Mood == question -> Owner = you ; Owner = 'I' ),
      verb_use(Use, Mood, Leader, Own, Form),
      verb_group(Verb, Features, Form, Operator, Words, Tail),
      arg(1, Frame, Id)
    },
    fillers(Ranked, 0, 29, Own),
    ( { Fronted = Case:Asked } -> wonder(Mood, Asked), fronted(Case, Asked, Own) ; [] ),
    opening(Mood, Form, Leader, Operator, Owner),
    fillers(Ranked, 31, 49, Own),
    said(Id, words(Words, Own)),
    (   { Tail = [Particle], is_particle(Particle), selectchk(60-(object:Object), Ranked, Rest),
          Object = frame(_, _, pronoun, _, [])
        }
    ->  filler(object, Object, Own),                    % give it up
        [Particle]
    ;   said(Id, words(Tail, Own)),
        { Rest = Ranked }
    ),
    fillers(Rest, 51, 99, Own),
    focus_word(Subject).

wonder(Mood, frame(_, _, _, Features, _)) -->
    (   { Mood == exclamation }
    ->  ( { memberchk(kind:adjective, Features) } -> [how] ; [what] )
    ;   []
    ).

is_particle(Word) :-
    memberchk(Word, [up, down, out, off, away, back, on]).

% Of two joined clauses the first says their one subject: she knocked and went in.
shared_subject(Subject, Fillers0, Leader, Fillers) :-
    (   Subject \== none,
        selectchk(circumstance:First0, Fillers0, Rest),
        First0 = frame(Id, Word, Pos, Features, Cases),
        memberchk(marker:and, Features),
        Subject = frame(_, Said, _, _, _),
        \+ memberchk(Said, [it, there]),
        \+ memberchk(agent:_, Cases)
    ->  Leader = shared,
        Fillers = [circumstance:frame(Id, Word, Pos, Features, [agent:Subject|Cases])|Rest]
    ;   Leader = Subject,
        Fillers = Fillers0
    ).

verb_use(Use, Mood, Subject, Pronoun, Form) :-
    (   memberchk(Use, [base, ing])
    ->  Form = Use
    ;   memberchk(Mood, [imperative, request, volitional, polite_request, offer, invitation])
    ->  Form = base
    ;   agreement(Pronoun, Person),
        (   Mood == question,
            Subject = frame(_, _, _, _, _),
            \+ asks(Subject)
        ->  Form = finite(Person, true)
        ;   Form = finite(Person, false)
        )
    ).

opening(Mood, base, Subject, Not, Own) -->
    { appeal(Mood, Before, After) },
    !,
    Before,
    ( { Before = [_|_], Subject = frame(_, _, _, _, _), Mood \== request } -> subject(Subject, Own)
    ; [] ),
    After,
    ( { Not == [not], After == [], Mood \== volitional } -> [do, not] ; Not ).
opening(_, finite(_, true), Subject, Operator, Own) -->
    !,
    Operator,
    subject(Subject, Own).
opening(_, _, Subject, Operator, Own) -->
    subject(Subject, Own),
    Operator.

appeal(imperative,     [],             []).
appeal(request,        [please],       []).
appeal(volitional,     ['let\'s'],     []).
appeal(polite_request, [could],        [please]).
appeal(offer,          [shall],        []).
appeal(invitation,     [why, do, not], []).

subject(Subject, Own) -->
    (   { Subject = frame(_, _, _, _, _) }
    ->  (   { is_clause(Subject) }
        ->  clause(Subject, ing, none)
        ;   phrase_of(Subject, subject, Own)
        )
    ;   []
    ).

focus_word(Frame) -->
    (   { Frame = frame(_, _, _, Features, _), memberchk(focus:also, Features) }
    ->  [',', too]
    ;   []
    ).

words([], _) --> [].
words([Word|Words], Own) -->
    (   { memberchk(Word-Form-After, ['one\'s'-owner-'', 'one\'s own'-owner-own,
                                      oneself-reflexive-'']),
          pronoun(Own, Form, Said)
        }
    ->  [Said, After]
    ;   [Word]
    ),
    words(Words, Own).

fillers(Ranked, First, Last, Own) -->
    { include(ranks_between(First, Last), Ranked, Chosen) },
    each_filler(Chosen, Own).

ranks_between(First, Last, Rank-_) :-
    between(First, Last, Rank).

each_filler([], _) --> [].
each_filler([Rank-(Case:Frame)|Fillers], Own) -->
    filler(Case, Frame, Own),
    ( { Rank < 20, \+ coordinates(Frame), \+ is_conjunction(Frame) } -> [','] ; [] ),
    each_filler(Fillers, Own).

is_conjunction(frame(_, Word, _, _, _)) :-
    memberchk(Word, [and, but, so, then, or, because]).

fronted(Case, frame(Id, Word, Pos, Features0, Cases), Own) -->
    (   { memberchk(Word, [where, when, why, how]), selectchk(marker:Marker, Features0, Features),
          Marker \== from
        }
    ->  filler(Case, frame(Id, Word, Pos, Features, Cases), Own)
    ;   filler(Case, frame(Id, Word, Pos, Features0, Cases), Own)
    ).

filler(Case, Frame, Own) -->
    { Frame = frame(_, Word, _, Features, _),
      value(marker, Features, '', Marker)
    },
    (   { Case == content, memberchk(quote:_, Features) }
    ->  [',', [open]], utterance(Frame), [[close]]
    ;   { Case == circumstance, coordinates(Frame) }
    ->  ( { is_clause(Frame) } -> clause(Frame, finite, Own) ; phrase_of(Frame, object, Own) ),
        ( { Marker == and } -> [and] ; [',', Marker] )
    ;   { is_clause(Frame) }
    ->  subordinate(Case, Marker, Frame, Own)
    ;   preposition(Marker, Word),
        { noun_role(Case, Marker, Features, Role) },
        phrase_of(Frame, Role, Own),
        focus_word(Frame)
    ).

preposition(Marker, Word) -->
    (   { memberchk(Word, [ here, there, home, abroad, today, tomorrow, yesterday, tonight, now,
                            outside, somewhere, anywhere
                          ]),
          memberchk(Marker, [to, in, at, on])
        ; memberchk(Marker, [ing, bare, that])
        }
    ->  []
    ;   [Marker]
    ).

noun_role(Case, Marker, Features, Role) :-
    (   memberchk(predicate:yes, Features)
    ->  Role = predicate
    ;   Marker \== ''
    ->  ( memberchk(Marker-Case, [by-means]) -> Role = bare ; Role = oblique )
    ;   memberchk(Case-Role, [ owner-owner, compound-bare, attribute-bare, determiner-bare,
                               quantity-bare, manner-manner, time-bare, complement-predicate,
                               vocative-bare, interjection-bare, connective-bare
                             ])
    ->  true
    ;   Role = object
    ).

subordinate(Case, Marker, Frame, Own) -->
    { Frame = frame(_, _, _, Features, Cases) },
    (   { Case == relative ; Case == attribute }
    ->  relative(Frame, Own)
    ;   { Marker == 'no matter' }
    ->  [Marker], clause(Frame, embedded, Own)
    ;   { asks(Frame), memberchk(Marker, ['', if, whether, that]), Case \== circumstance }
    ->  clause(Frame, embedded, Own)
    ;   { memberchk(Marker, [to, 'in order to']) }
    ->  (   { selectchk(agent:Agent, Cases, Rest) }
        ->  ( { Case == content } -> [] ; [for] ),
            phrase_of(Agent, object, Own)
        ;   { Rest = Cases }
        ),
        { Frame = frame(Id, Word, Pos, _, _) },
        (   { selectchk(polarity:negative, Features, Positive) }
        ->  [not, Marker], clause(frame(Id, Word, Pos, Positive, Rest), base, Own)
        ;   [Marker], clause(frame(Id, Word, Pos, Features, Rest), base, Own)
        )
    ;   { Marker == bare }
    ->  clause(Frame, base, Own)
    ;   { Marker == ing ; Marker == while, \+ memberchk(agent:_, Cases) }
    ->  ( { Marker == while } -> [while] ; [] ),
        clause(Frame, ing, Own)
    ;   { Case == conjunct, \+ memberchk(agent:_, Cases) }
    ->  [Marker], clause(Frame, joined, Own)
    ;   { is_subordinator(Marker) }
    ->  [Marker], clause(Frame, finite, Own)
    ;   [Marker], clause(Frame, ing, Own)
    ).

is_subordinator(Marker) :-
    memberchk(Marker, [ '', that, if, whether, when, while, because, since, as, although, though,
                        before, after, until, unless, once, and, but, or, so, 'so that', 'even if',
                        'even though', 'as if', 'as soon as', 'as long as', 'as far as', whenever,
                        'every time', 'by the time', like, than, 'so much that'
                      ]).

relative(Frame, Own) -->
    { Frame = frame(Id, Word, Pos, Features0, Cases),
      ( memberchk(tense:_, Features0) -> Features = Features0
      ; Features = [tense:present, gap:agent|Features0] ),
      value(gap, Features, none, Gap),
      value(relative, Features, that, Pronoun),
      value(head, Features, it, Head),
      Clause = frame(Id, Word, Pos, Features, Cases)
    },
    (   { Gap == agent ; memberchk(voice:passive, Features) }
    ->  [Pronoun], clause(Clause, relative, Head)
    ;   { Pronoun-Gap == who-none, \+ memberchk(agent:_, Cases) }
    ->  [who], clause(frame(Id, Word, Pos, [gap:agent|Features], Cases), relative, Head)
    ;   { Gap \== fused, \+ memberchk(agent:_, Cases), memberchk(tense:present, Features),
          \+ memberchk(aspect:_, Features), \+ memberchk(modality:_, Features)
        }
    ->  [to], clause(Clause, base, Own)                  % time to read
    ;   ( { Gap == none } -> [that] ; [] ),
        clause(Clause, finite, Own)
    ).

phrase_of(Frame, Role0, Own) -->
    { Frame = frame(Id, Word, _, Features, Cases),
      value(kind, Features, noun, Kind),
      noun_order(Cases, Ranked0),
      pronoun_for(Frame, Pronoun),
      maplist(for_relative(Features, Pronoun), Ranked0, Ranked),
      ( Role0 == manner -> Role = bare ; Role = Role0 )
    },
    ( { memberchk(focus:Focus, Features), memberchk(Focus, [only, even]) } -> [Focus] ; [] ),
    fillers_of_noun(Ranked, 0, 9, Own),
    { article(Frame, Role, Own, Article) },
    Article,
    fillers_of_noun(Ranked, 10, 49, Own),
    { head_words(Kind, Word, Frame, Role0, Role, Words) },
    said(Id, words(Words, Own)),
    fillers_of_noun(Ranked, 51, 94, Own),
    conjuncts(Ranked, Role, Own).

for_relative(Features, Pronoun, Rank-(Case:frame(Id, Word, Pos, Own, Cases)),
             Rank-(Case:frame(Id, Word, Pos, [head:Pronoun|All], Cases))) :-
    ( memberchk(human:yes, Features) -> All = [relative:who|Own] ; All = Own ).

head_words(Kind, Word, Frame, Use, Role, Words) :-
    Frame = frame(_, _, _, Features, _),
    (   memberchk(Kind, [adjective, adverb])
    ->  ( Kind-Use == adjective-manner -> adverb_of(Word, Base) ; Base = Word ),
        value(degree, Features, none, Degree),
        graded(Base, Degree, Graded),
        ( Degree-Use == superlative-predicate -> Words = [the|Graded] ; Words = Graded )
    ;   Kind == verb,
        Word \== ''
    ->  atomic_list_concat([Verb|Tail], ' ', Word),
        verb_form(Verb, ing, Gerund),
        Words = [Gerund|Tail]
    ;   noun_words(Frame, Role, Words)
    ).

fillers_of_noun(Ranked, First, Last, Own) -->
    { include(ranks_between(First, Last), Ranked, Chosen) },
    modifiers(Chosen, Own).

modifiers([], _) --> [].
modifiers([Rank-(Case:Frame)|Fillers], Own) -->
    (   { Rank == 80, Case == attribute }
    ->  relative(Frame, Own)
    ;   { Case == manner }
    ->  phrase_of(Frame, bare, Own)
    ;   filler(Case, Frame, Own)
    ),
    modifiers(Fillers, Own).

conjuncts(Ranked, Role, Own) -->
    { findall(Frame, member(95-(_:Frame), Ranked), Items) },
    listed(Items, Role, Own).

listed([], _, _) --> [].
listed([Item|Items], Role, Own) -->
    { Item = frame(_, _, _, Features, _),
      ( memberchk(marker:or, Features) -> Link = or ; Link = and )
    },
    ( { Items == [] } -> [Link] ; [','] ),
    ( { is_clause(Item) } -> clause(Item, ing, Own) ; phrase_of(Item, Role, Own) ),
    listed(Items, Role, Own).
