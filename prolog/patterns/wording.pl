:- module(pattern_wording,
          [ phrase_of/6,                % +Pair, +Text, +Root, :Graft, +Tree, -Phrase
            is_fixed/2                  % +Pair, +Tree
          ]).
:- encoding(utf8).
:- use_module(library(apply), [exclude/3, include/3, maplist/3, partition/4]).
:- use_module(library(lists), [append/3, last/2]).
:- use_module('../folders', [language_says/2]).
:- use_module('../frames', [feature/3, site/2]).
:- use_module('../generation', [generate/4]).
:- use_module('../transfer', [transfer/3]).
:- use_module(formulas, [formula_stop/4, formula_wordings/3, is_formula/1]).
:- use_module(store, [pattern_target/2]).
:- use_module(stretches, [clause_feature/1, top_sites/5, tree_features/3]).

/** <module> Generating the target side of a derivation, top down

The result is a phrase that ends in a word still to be inflected, as a rule's translation may.
A clause inside it takes the form that the words after it call for.
*/

:- meta_predicate phrase_of(+, +, +, 2, +, -).

%!  phrase_of(+Pair, +Text, +Root, :Graft, +Tree, -Phrase) is det.
%
%   Phrase is phrase(Words, Kind, Features) for the derivation Tree of a stretch of the sentence
%   Root. Graft applies other patterns to a frame that fills a slot.

phrase_of(Pair, Text, Root, Graft, Tree, phrase(Words, Kind, [polite_word:Honorific])) :-
    formula_wordings(Tree, Plain, Polite),
    !,
    ( is_formula(Tree) -> Kind = expression ; Kind = noun ),
    maplist(formula_words(setting(Pair, Text, Root, Graft), Tree), [Plain, Polite],
            [Words, Honorific]).
phrase_of(Pair, Text, Root, Graft, Tree, phrase(Words, Kind, Features)) :-
    Setting = setting(Pair, Text, Root, Graft),
    top_of(Setting, Tree, Top),
    open_phrase(Setting, Top, Tree, open(Lead, Core)),
    Core = frame(Id, Word, Pos, All, Cases),
    partition(inflects, All, Inflection, Plain),
    exclude(==(tense:present), Inflection, Features),
    (   feature(Core, kind, Kind)
    ->  true
    ;   Kind = noun
    ),
    (   Inflection \== [],
        \+ memberchk(Kind, [noun, name, na_adjective])
    ->  Bare = [tense:present|Plain]
    ;   Bare = [tense:present, ending:'', ending_form:bare|Plain]
    ),
    (   Cases == [],
        var(Id)
    ->  Last = Word
    ;   Inflection == []
    ->  fragment(Pair, Core, Last)
    ;   fragment(Pair, frame(Id, Word, Pos, Bare, Cases), Last)
    ),
    atom_concat(Lead, Last, Words).

% The formula's own words say the tense and the mood of a verb in its slot.
formula_words(Setting, Tree, Items-Usual, Words) :-
    Tree = applied(_, _, _, Parts),
    (   memberchk(_-constituent(Id, _, 'VP'), Parts)
    ->  Outer = frame(Id, '', verb, [], [])
    ;   Outer = none
    ),
    worded(Items, Parts, Setting, Outer, Texts, Core),
    arg(1, Setting, Pair),
    (   last(Items, slot(_, _, _))
    ->  fragment(Pair, Core, Last)
    ;   Last = ''
    ),
    arg(2, Setting, Text),
    ( is_formula(Tree) -> formula_stop(Text, Tree, Usual, Stop) ; Stop = '' ),
    append(Texts, [Last, Stop], All),
    atomic_list_concat(All, Words).

inflects(Name:_) :-
    clause_feature(Name).

%!  is_fixed(+Pair, +Tree) is semidet.
%
%   The translation of Tree ends in words that cannot be inflected.

is_fixed(Pair, applied(Pattern, _, _, Parts)) :-
    pattern_target(Pattern, target(_, Items)),
    last(Items, Item),
    (   Item = slot(Link, _, _)
    ->  memberchk(Link-Part, Parts),
        is_fixed(Pair, Part)
    ;   ending_frame(Pair, Item, Frame),
        feature(Frame, kind, expression)
    ).

% The clause features of the frame Outer are left to whoever inflects the whole phrase.
open_phrase(Setting, Outer, Tree, open(Lead, Core)) :-
    Tree = applied(Pattern, _, _, Parts),
    pattern_target(Pattern, target(_, Items)),
    worded(Items, Parts, Setting, Outer, Texts, Core0),
    atomic_list_concat(Texts, Lead),
    top_of(Setting, Tree, Top),
    (   Top \== Outer,
        feature(Top, tense, _),
        \+ feature(Core0, kind, expression)
    ->  tree_features(Tree, Top, Features),
        inflected(Features, Core0, Core)
    ;   Core = Core0
    ).
open_phrase(Setting, Outer, constituent(Id, Kept, Category), open('', Core)) :-
    Setting = setting(Pair, _, Root, Graft),
    once(site(Root, site(frame(Id, Word, Pos, All, AllCases), _, _))),
    (   Outer = frame(Id, _, _, _, _)
    ->  Shared = shared
    ;   Shared = own
    ),
    exclude(not_of_constituent(Category, Shared), All, Features0),
    (   memberchk(Category, ['VP', 'Sentence']),
        \+ memberchk(tense:_, Features0)
    ->  Features = [tense:present|Features0]
    ;   Features = Features0
    ),
    include(kept(Kept), AllCases, Cases),
    call(Graft, frame(Id, Word, Pos, Features, Cases), Source),
    once(transfer(Pair, Source, Core)).

not_of_constituent(Category, Shared, Name:_) :-
    (   memberchk(Name, [marker, form, gap, stop, mood, topic])
    ->  true
    ;   Name == quote
    ->  Shared == shared
    ;   clause_feature(Name),
        ( Shared == shared ; memberchk(Category, ['NP', 'N']) )
    ).

kept(Ids, _:frame(Id, _, _, _, _)) :-
    memberchk(Id, Ids).

top_of(setting(_, Text, Root, _), applied(_, From, To, _), Top) :-
    top_sites(Text, Root, From, To, Sites),
    (   last(Sites, site(Frame, _, _))
    ->  Top = Frame
    ;   Top = frame(none, '', none, [], [])
    ).

inflected(Features, frame(Id, Word, Pos, Own, Cases), frame(Id, Word, Pos, All, Cases)) :-
    include(inflects, Features, Inflection0),
    exclude(==(mood:question), Inflection0, Inflection),
    exclude(==(tense:present), Own, Stated),
    append(Stated, Inflection, All).

worded([], _, _, _, [], frame(_, '', noun, [kind:expression], [])).
worded([Item|Items], Parts, Setting, Outer, Texts, Core) :-
    arg(1, Setting, Pair),
    (   Item = words(Words)
    ->  Texts = [Words|Rest],
        worded(Items, Parts, Setting, Outer, Rest, Core)
    ;   Item = slot(Link, _, _)
    ->  memberchk(Link-Part, Parts),
        (   Items == []
        ->  open_phrase(Setting, Outer, Part, open(Lead, Core)),
            Texts = [Lead]
        ;   outer_of_inner_slot(Pair, Items, Outer, Inner),
            open_phrase(Setting, Inner, Part, open(Lead, Frame)),
            closed(Pair, Frame, Items, Words, Later),
            Texts = [Lead, Words|Rest],
            worded(Later, Parts, Setting, Outer, Rest, Core)
        )
    ;   ending_frame(Pair, Item, Core),
        Texts = []
    ).

% If nothing after a slot can be inflected, its own predicate must show the tense: Xので.
outer_of_inner_slot(Pair, Items, Outer, Inner) :-
    (   last(Items, Last),
        ending_frame(Pair, Last, Frame),
        feature(Frame, kind, expression)
    ->  Inner = none
    ;   Inner = Outer
    ).

closed(Pair, Frame, Items, Words, Later) :-
    (   Frame = frame(Id, Word, Pos, Features, Cases0),
        (   memberchk(tense:_, Features)
        ;   Pos == verb
        )
    ->  following(Items, Next),
        Pair = _-Language,
        ( language_says(Language, form_before(Next, Form, Taken)) -> true ; Form-Taken = []-'' ),
        maplist(subordinate, Cases0, Cases),
        exclude(==(politeness:polite), Features, Plain),
        append(Form, Plain, Joined),
        fragment(Pair, frame(Id, Word, Pos, Joined, Cases), Words),
        less(Taken, Items, Later)
    ;   fragment(Pair, Frame, Words),
        Later = Items
    ).

less(Taken, [Item0|Items], [Item|Items]) :-
    (   Item0 = words(Words0),
        atom_concat(Taken, Words, Words0)
    ->  Item = words(Words)
    ;   Item0 = ending(Written0, _, _, _),
        Taken \== '',
        atom_concat(Taken, Written, Written0)
    ->  Item = ending(Written, Written, expression, [])
    ;   Item = Item0
    ).

following(Items, Next) :-
    (   Items = [words(Lead), ending(Written, _, _, _)|_]
    ->  atom_concat(Lead, Written, Next)
    ;   Items = [Item|_],
        Item \= slot(_, _, _)
    ->  arg(1, Item, Next)
    ;   Next = ''
    ).

% A clause inside another has no topic of its own.
subordinate(Case:Filler, Case:frame(Id, Word, Pos, Features, Cases)) :-
    Filler = frame(Id, Word, Pos, Features0, Cases),
    (   Case == agent
    ->  exclude(topical, Features0, Features)
    ;   Features = Features0
    ).

topical(topic:_).
topical(marker:は).

% An ending is taken apart only if the generator puts it together again as the user wrote it.
ending_frame(Pair, ending(Written, Word, Kind, Features), Frame) :-
    kind_pos(Kind, Pos),
    (   Written == Word
    ->  Frame = frame(_, Word, Pos, [kind:Kind], [])
    ;   append([kind:Kind|Features], [tense:present], All),
        Frame = frame(_, Word, Pos, All, []),
        fragment(Pair, Frame, Regenerated),
        Regenerated == Written
    ->  true
    ;   Frame = frame(_, Written, interjection, [kind:expression], [])
    ).

kind_pos(Kind, Pos) :-
    (   memberchk(Kind, [godan, ichidan, suru, kuru])
    ->  Pos = verb
    ;   memberchk(Kind, [i_adjective, na_adjective])
    ->  Pos = adjective
    ;   Pos = noun
    ).

fragment(_-Language, frame(Id, Word, Pos, Features, Cases), Words) :-
    generate(Language, frame(Id, Word, Pos, [stop:none|Features], Cases), [style(plain)], Words).
