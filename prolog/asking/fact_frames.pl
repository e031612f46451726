:- module(fact_frames,
          [ fact_words/2,               % +Facts, -Words
            fact_frames/2               % +Facts, -Frames
          ]).
:- encoding(utf8).
:- use_module(library(apply), [convlist/3, exclude/3, foldl/5, partition/4]).
:- use_module(library(lists), [append/3, list_to_set/2, member/2]).
:- use_module('../context', [current_dictionary/1]).
:- use_module('../features', [declared_case/1, declared_feature/3]).
:- use_module('../rules', [dictionary_rule/4]).

/** <module> Frames from facts that someone has asserted

    esem(open, object:door).  esem(open, agent:'I').  esem(door, det:the).

A name that is neither a case nor a feature is a marker: esem(look, for:job). The part of speech
is guessed, unless a fact such as esem(open, pos:adjective) gives it. Two uses of one word are told
apart as `he` and `he-2`.
*/

%!  fact_words(+Facts, -Words) is det.
%
%   Words are those whose rules fact_frames/2 may look at.

fact_words(Given, Words) :-
    findall(Word,
            ( member(Each, Given),
              tidy(Each, Node-(_:Value)),
              member(Named, [Node, Value]),
              node_word(Named, Word)
            ),
            Repeated),
    sort(Repeated, Words).

%!  fact_frames(+Facts, -Frames) is det.
%
%   Frames are the sentences that Facts describe, each of which is Word-(Name:Value). A fact of
%   any other shape is passed over, with a warning.

fact_frames(Given, Frames) :-
    forall(( member(Word-Fact, Given), \+ tidy(Word-Fact, _) ),
           print_message(warning,
                         format("a fact has a word and Name:Value, not ~q and ~q", [Word, Fact]))),
    convlist(tidy, Given, Facts),
    findall(Node, member(Node-_, Facts), Repeated),
    list_to_set(Repeated, Nodes),
    exclude(is_filler(Facts), Nodes, Roots),
    (   Roots == [],
        Nodes = [First|_]
    ->  Tops = [First]
    ;   Tops = Roots
    ),
    findall(Frame, ( member(Top, Tops), frame(Facts, [], main-[]-Top, _:Frame, 0, _) ), Frames).

tidy(Word-Fact, Node-(Name:Value)) :-
    ground(Word-Fact),
    Fact = Name:Given,
    atom(Name),
    node(Word, Node),
    node(Given, Value).

node(Word-Number, Atom-Number) :-
    !,
    integer(Number),
    atomic(Word),
    node(Word, Atom).
node(Word, Atom) :-
    atomic(Word),
    format(atom(Atom), "~w", [Word]).

node_word(Node, Word) :-
    (   Node = Word0-_
    ->  Word = Word0
    ;   Word = Node
    ).

is_filler(Facts, Node) :-
    member(Head-(Name:Node), Facts),
    Head \== Node,
    \+ is_feature(Facts, Name:Node),
    !.

% `topic` is both: は is a feature, and 象 a filler, which has facts of its own.
is_feature(Facts, Name:Value) :-
    (   Name == pos
    ->  true
    ;   declared_feature(analysis, Name, _),
        \+ ( declared_case(Name), memberchk(Value-_, Facts) )
    ).

frame(Facts, Above, Case-Marked-Node, Case:frame(Id, Word, Pos, Features, Cases), Id, Next) :-
    node_word(Node, Word),
    findall(Fact, member(Node-Fact, Facts), Own),
    partition(is_feature(Facts), Own, Stated, Links),
    (   memberchk(Node, Above)          % Two uses of a word would make a circle.
    ->  Fillers = []
    ;   findall(Filler, ( member(Link, Links), link(Link, Filler) ), Fillers)
    ),
    (   member(pos:Pos, Stated)
    ->  exclude(subsumes_term(pos:_), Stated, Bare)
    ;   guessed_pos(Word, Case, Own, Pos),
        Bare = Stated
    ),
    with_tense(Case, Pos, Bare, Plain),
    append(Marked, Plain, Features),
    First is Id + 1,
    foldl(frame(Facts, [Node|Above]), Fillers, Cases, First, Next).

link(Name:Node, Filler) :-
    (   declared_case(Name)
    ->  Filler = Name-[]-Node
    ;   Filler = oblique-[marker:Name]-Node
    ).

with_tense(Case, Pos, Stated, Features) :-
    (   Case-Pos == main-verb,
        \+ memberchk(tense:_, Stated),
        \+ memberchk(form:_, Stated)
    ->  Features = [tense:present|Stated]
    ;   Features = Stated
    ).

% Of the parts of speech that suit its place, the first that the dictionary knows the word as.
guessed_pos(Word, Case, Facts, Pos) :-
    once(suitable(Word, Case, Facts, Usual, Suitable)),
    current_dictionary(Dictionary),
    (   member(Known, Suitable),
        dictionary_rule(Dictionary, Word, layer(_, Layer), rule(_, Known, _, _, _)),
        Layer \== lexicon
    ->  Pos = Known
    ;   Pos = Usual
    ).

suitable(Word, _, _, number, []) :-
    atom_number(Word, _).
suitable(_, _, Facts, name, []) :-
    member(entity:Entity, Facts),
    memberchk(Entity, [person, place, organisation]).
suitable(_, _, Facts, noun, [noun, name, verb, adjective]) :-
    member(Fact, [det:_, number:plural, owner:_, determiner:_]),
    memberchk(Fact, Facts).
suitable(_, _, Facts, verb, []) :-
    member(Fact, [object:_, voice:_, form:_]),
    memberchk(Fact, Facts).
suitable(_, Case, Facts, verb, [verb, adjective, noun]) :-
    (   memberchk(Case, [main, content, circumstance, relative, purpose])
    ;   memberchk(tense:_, Facts)
    ).
suitable(_, Case, _, Usual, [Usual|Others]) :-
    modifier(Case, [Usual|Others]).
suitable(Word, _, _, name, [pronoun]) :-
    sub_atom(Word, 0, 1, _, Initial),
    char_type(Initial, upper(_)),
    Word \== 'I'.
suitable(_, _, _, noun, [pronoun, noun, name]).

modifier(attribute,    [adjective, verb, noun]).
modifier(complement,   [adjective, noun]).
modifier(manner,       [adverb, adjective]).
modifier(determiner,   [determiner, adjective]).
modifier(quantity,     [number, determiner, adjective]).
modifier(connective,   [conjunction, adverb]).
modifier(interjection, [interjection]).
