:- module(pattern_grafting,
          [ graft_site/5,               % +Pair, +Text, +Root, +Tree, -Site
            graft/5                     % +Site, +Tree, +Phrase, +Root0, -Root
          ]).
:- encoding(utf8).
:- use_module(library(apply), [convlist/3, exclude/3, maplist/3]).
:- use_module(library(lists), [last/2, member/2, min_member/2, nth0/3]).
:- use_module('../concepts', [frame_concepts/3]).
:- use_module('../frames', [feature/3, filler/3, site/2]).
:- use_module(formulas, [formula_site/4, graft_formula/5, is_formula/1]).
:- use_module(store, [governs_clause/1, pattern_layer/2, pattern_source/2]).
:- use_module(stretches, [clause_feature/1, subtree/2, top_sites/5, tree_features/3, within/4]).
:- use_module(wording, [is_fixed/2]).

/** <module> Putting a pattern's translation in the place of the frames that it matched

The new frame keeps the place and the features of the topmost of them, and takes on the fillers
that lie outside the stretch. A match that would lose or misplace a word is refused.
*/

%!  graft_site(+Pair, +Text, +Root, +Tree, -Site) is semidet.
%
%   The derivation Tree can be grafted on the sentence Root, as Site says.

graft_site(_, Text, Root, Tree, Site) :-
    is_formula(Tree),
    !,
    formula_site(Text, Root, Tree, Site).
graft_site(Pair, Text, Root, Tree, graft(Top, Others, Kept, Marked, Source, Layer)) :-
    Tree = applied(Pattern, From, To, _),
    deciding_layer(Tree, Layer),
    top_sites(Text, Root, From, To, Sites),
    last(Sites, site(Top, _, Head)),
    forall(member(site(_, _, Other), Sites), Other == Head),
    findall(Id, ( member(site(frame(Id, _, _, _, _), _, _), Sites), \+ arg(1, Top, Id) ), Others),
    findall(Frame-(Case:Filler),
            ( site(Root, site(Filler, Case, Frame)),
              within(Text, From, To, Frame),
              \+ within(Text, From, To, Filler)
            ),
            Outside),
    pattern_source(Pattern, source(Category, Given, _)),
    forall(member(Frame-(Case:_), Outside), may_stay(Tree, Category, Top, Frame, Case)),
    subject_agrees(Given, Top),
    \+ loses_inflection(Pair, Tree, Top),
    \+ ( Layer = layer(_, system), slot_governs_clause(Text, Root, Tree) ),
    findall(Filled, member(_-Filled, Outside), Kept),
    Text = text(_, Lemmas, _, _),
    findall(Lemma, ( nth0(Index, Lemmas, Lemma), From =< Index, Index < To ), Words),
    atomic_list_concat(Words, ' ', Source),
    (   takes_marker(Source, Top)
    ->  Marked = marker_taken
    ;   \+ respells_marker(Words, Top),
        Marked = marker_kept
    ).

% Patterns that only join others, and chains that end in ordinary translation, say nothing.
deciding_layer(Tree, Layer) :-
    once(( subtree(Tree, applied(_, _, _, Parts)), Parts \= [_-applied(_, _, _, _)],
           Parts \= [_-constituent(_, _, _)] )),
    findall(Each, ( subtree(Tree, applied(Pattern, _, _, _)), pattern_layer(Pattern, Each) ), Used),
    min_member(Layer, Used),
    Layer \= layer(_, grammar).

% [VP play] is the verb without an object, and no noun's modifier can move to a verb.
may_stay(Tree, Category, Top, Frame, Case) :-
    (   Frame \== Top
    ->  adverbial(Case)
    ;   subtree(Tree, constituent(Id, _, _)),
        arg(1, Top, Id)
    ->  feature(Top, tense, _),
        \+ completes(Case),
        Case \== relative
    ;   Category == 'X'
    ->  true
    ;   \+ completes(Case)
    ).

completes(Case) :-
    memberchk(Case, [object, recipient, complement, content]).

adverbial(Case) :-
    memberchk(Case, [ time, place, goal, source, means, companion, cause, purpose, oblique,
                      circumstance, unparsed
                    ]).

% No sentence pattern stands above a grafted verb to check the meaning that it asks of a subject.
subject_agrees(Given, Top) :-
    (   memberchk(sSem=Wanted, Given),
        is_list(Wanted),
        filler(Top, agent, Agent),
        frame_concepts(Agent, Concepts, _),
        Concepts \== []
    ->  once(( member(Concept, Wanted), memberchk(Concept, Concepts) ))
    ;   true
    ).

loses_inflection(Pair, Tree, Top) :-
    is_fixed(Pair, Tree),
    \+ ( subtree(Tree, constituent(Id, _, Category)),
         arg(1, Top, Id),
         \+ memberchk(Category, ['NP', 'N'])
       ),
    Tree = applied(_, _, _, Parts),
    \+ ( member(_-applied(_, _, _, _), Parts) ),
    tree_features(Tree, Top, Features),
    (   memberchk(polarity:_, Features)
    ;   memberchk(modality:_, Features)
    ;   memberchk(tense:past, Features),
        member(_-words(_, _, Expressed), Parts),
        \+ memberchk(exact, Expressed)
    ).

% An acquired pattern was never tried with a word that would change the clause around its slot.
slot_governs_clause(Text, Root, Tree) :-
    Tree = applied(_, From, To, _),
    site(Root, site(Frame, _, _)),
    (   feature(Frame, wh, yes)
    ;   arg(2, Frame, Word),
        governs_clause(Word)
    ),
    within(Text, From, To, Frame),
    \+ ( subtree(Tree, words(First, Stop, _)), within(Text, First, Stop, Frame) ).

takes_marker(Source, Top) :-
    feature(Top, marker, Marker),
    (   atomic_list_concat([First|_], ' ', Marker),
        atomic_list_concat([First|_], ' ', Source)
    ->  true
    ;   atom_concat(' ', Marker, Last),
        sub_atom(Source, _, _, 0, Last)
    ).

% "In regards to" is analysed as "regarding", which would then be said twice.
respells_marker(Words, Top) :-
    feature(Top, marker, Marker),
    member(Word, Words),
    atom_length(Word, Length),
    Length > 4,
    sub_atom(Marker, _, _, _, Word).

%!  graft(+Site, +Tree, +Phrase, +Root0, -Root) is det.
%
%   Root has one frame at Site, to be translated as phrase(Text, Kind, Features).

graft(Site, Tree, Phrase, Root0, Root) :-
    is_formula(Tree),
    !,
    graft_formula(Site, Tree, Phrase, Root0, Root).
graft(graft(Top, Others, Kept, Marked, Source, Layer), Tree, Phrase, Root0, Root) :-
    Top = frame(Id, Word0, Pos0, Features0, _),
    Phrase = phrase(Text, Kind, Sets0),
    tree_features(Tree, Top, Left),
    exclude(of_the_old_word(Kind, Marked), Left, Features1),
    role(Marked, Kind, Pos0, Root0, Top, Pos, Features1, Features2),
    (   Pos-Pos0 == noun-noun               % so that other words' conditions still see it
    ->  Word = Word0
    ;   Word = Source
    ),
    maplist(negated_once(Features2), Sets0, Sets),
    findall(Pattern, subtree(Tree, applied(Pattern, _, _, _)), Patterns),
    Given = given(Source, Text, [kind(Kind), sets(Sets)], pattern(Layer, Patterns)),
    (   memberchk(voice:passive, Features0),
        \+ memberchk(voice:_, Features2)
    ->  maplist(as_active, Kept, Cases)
    ;   Cases = Kept
    ),
    own_stop(Text, Features2, Features),
    replaced(frame(Id, Word, Pos, [given:Given|Features], Cases), Others, Marked, Root0, Root).

of_the_old_word(Kind, Marked, Name:_) :-
    (   memberchk(Name, [existential, wh, entity, title, degree, kind, normal])
    ->  true
    ;   Marked == marker_taken,
        memberchk(Name, [marker, form])
    ->  true
    ;   ( Kind == expression ; Marked == marker_taken ),
        clause_feature(Name)
    ).

role(marker_taken, _, _, _, _, adverb, Features, Features).
role(marker_kept, Kind, Pos0, Root, Top, Pos, Features0, Features) :-
    (   Kind == expression,
        Root == Top
    ->  Pos = interjection,
        Features = Features0
    ;   memberchk(Kind, [godan, ichidan, suru, kuru, i_adjective, na_adjective]),
        \+ memberchk(Pos0, [verb, adjective, adverb]),
        (   memberchk(tense:_, Features0)
        ->  Features = Features0
        ;   Root == Top,
            Features = [tense:present|Features0]
        )
    ->  Pos = verb
    ;   Features = Features0,
        (   memberchk(Pos0, [verb, adjective, adverb])
        ->  Pos = Pos0
        ;   Pos = noun
        )
    ).

negated_once(Features, Set0, Set) :-
    (   Set0 == polarity:negative,
        memberchk(polarity:negative, Features)
    ->  Set = polarity:reversed
    ;   Set = Set0
    ).

as_active(Case0:Filler, Case:Filler) :-
    (   Case0 == object
    ->  Case = agent
    ;   Case = Case0
    ).

own_stop(Text, Features0, Features) :-
    (   sub_atom(Text, _, 1, 0, Last),
        sub_atom('？！?!。', _, 1, _, Last)
    ->  Features = [stop:none|Features0]
    ;   Features = Features0
    ).

replaced(New, Others, Marked, Frame0, Frame) :-
    Frame0 = frame(Id, Word, Pos, Features, Cases0),
    (   arg(1, New, Id)
    ->  Frame = New
    ;   convlist(replaced_filler(New, Others, Marked, Frame0), Cases0, Cases),
        Frame = frame(Id, Word, Pos, Features, Cases)
    ).

replaced_filler(New, Others, Marked, Head, Case0:Filler0, Case:Filler) :-
    arg(1, Filler0, Id),
    \+ memberchk(Id, Others),
    replaced(New, Others, Marked, Filler0, Filler),
    (   Marked == marker_taken,
        arg(1, New, Id)
    ->  unmarked_case(Case0, Head, Case)
    ;   Case = Case0
    ).

% With its marker translated, a phrase is left with nothing but its position.
unmarked_case(Case0, Head, Case) :-
    (   Case0 == circumstance
    ->  Case = connective
    ;   arg(3, Head, Pos),
        memberchk(Pos, [noun, name, pronoun])
    ->  Case = attribute
    ;   Case = manner
    ).
