:- module(pattern_formulas,
          [ is_formula/1,               % +Tree
            formula_site/4,             % +Text, +Root, +Tree, -Site
            formula_wordings/3,         % +Tree, -Plain, -Polite
            formula_stop/4,             % +Text, +Tree, +Usual, -Stop
            graft_formula/5             % +Site, +Tree, +Phrase, +Root0, -Root
          ]).
:- encoding(utf8).
:- use_module(library(apply), [convlist/3, exclude/3, include/3, maplist/3, partition/4]).
:- use_module(library(lists), [append/3, last/2, member/2, nth0/3, select/3, selectchk/3]).
:- use_module('../frames', [feature/3, filler/3, site/2]).
:- use_module(chart, [edge/5]).
:- use_module(store, [pattern_layer/2, pattern_source/2, pattern_target/2]).
:- use_module(stretches, [subtree/2, top_sites/5, tree_features/3, within/4]).

/** <module> The formulas of a phrasebook

A formula is a whole utterance, such as _sounds good_, with a plain and a polite wording and a stop
of its own. It is never inflected, and serves only where it is set off from the words around it.
Parsers attach such words almost anywhere, so it is taken out of the frame and said first:

    Sounds good, I'll send it today.    いいですね。今日送ります。
*/

%!  is_formula(+Tree) is semidet.
%
%   The pattern at the top of the derivation Tree is a formula, and not a noun in two styles.

is_formula(applied(Pattern, _, _, _)) :-
    pattern_source(Pattern, source('Formula', [kind=[Kind]], _)),
    Kind \== noun.

%!  formula_wordings(+Tree, -Plain, -Polite) is semidet.
%
%   The pattern at the top of Tree has two wordings, each Items-Stop.

formula_wordings(applied(Pattern, _, _, _), Plain-PlainStop, Polite-PoliteStop) :-
    pattern_target(Pattern, target(_, Items)),
    once(append(Plain, [slot(-1, [stop=[PlainStop]], _)|Rest], Items)),
    once(append(Polite, [slot(-1, [stop=[PoliteStop]], _)], Rest)).

%!  formula_stop(+Text, +Tree, +Usual, -Stop) is det.
%
%   Stop follows the formula: its Usual one, unless the sentence ends otherwise.

formula_stop(text(_, Lemmas, _, End), applied(_, From, To, _), Usual, Stop) :-
    (   ( To < End ; Usual == '、', From > 0 )
    ->  Stop = Usual
    ;   nth0(To, Lemmas, Mark)
    ->  (   memberchk(Mark-Stop, [','-'、', (:)-'：'])
        ->  true
        ;   Usual == '、'
        ->  Stop = '。'
        ;   Stop = Usual
        )
    ;   Stop = ''
    ).

%!  formula_site(+Text, +Root, +Tree, -Site) is semidet.
%
%   The formula Tree stands on its own in the sentence Root, and loses nothing that is said there.

formula_site(Text, Root, Tree, graft(Top, Text, Outside, formula, Source, Layer)) :-
    Tree = applied(Pattern, From, To, _),
    Text = text(_, Lemmas, _, _),
    pattern_source(Pattern, source(_, [kind=[Kind]], _)),
    opens(Text, Root, From-To),
    closes(Kind, Text, Root, From-To),
    top_sites(Text, Root, From, To, Sites),
    (   memberchk(site(Root, Case, _), Sites)
    ->  Top = Root
    ;   last(Sites, site(Top, Case, _))
    ),
    may_stand(Root, From-To, Top, Case),
    \+ is_altered(Text, Root, Tree, Top),
    \+ joins_clause_to_verb(Root, Tree),
    \+ ( Top == Root, From > 0, is_opener(Tree), arg(4, Text, End), To >= End ),
    findall(Outer:Filler,
            ( site(Root, site(Filler, Outer, Head)),
              within(Text, From, To, Head),
              \+ within(Text, From, To, Filler)
            ),
            Outside),
    (   Kind == opening,
        Top == Root
    ->  once(( member(Filled, Outside), carries_on(Text, To, Filled) ))
    ;   true
    ),
    findall(Lemma, ( nth0(Index, Lemmas, Lemma), From =< Index, Index < To ), Words),
    atomic_list_concat(Words, ' ', Source),
    pattern_layer(Pattern, Layer).

is_opener(Tree) :-
    formula_wordings(Tree, _-'、', _).

% One formula may run into a longer one: "okay thank you".
opens(Text, Root, From-To) :-
    Before is From - 1,
    once(( From =:= 0
         ; is_pause(Text, Before)
         ; is_aside(Text, Root, Before)
         ; To - From > 1, edge(_, 0, From, category('Formula'), _)
         )).

closes(opening, text(_, _, _, End), _, _-To) :-
    To < End.
closes(question, Text, Root, From-To) :-
    Text = text(_, Lemmas, _, End),
    nth0(End, Lemmas, ?),
    ( To - From > 2 -> true ; To =:= End ),     % "Sorry, is it open?" does not ask "sorry?".
    once(( is_pause(Text, To) ; is_aside(Text, Root, To) )).
closes(statement, Text, Root, From-To) :-
    Text = text(_, Lemmas, _, _),
    \+ nth0(To, Lemmas, ?),
    (   length(Lemmas, To)
    ->  To - From > 1                   % A lone word with no stop may be a button's label.
    ;   once(( is_pause(Text, To)
             ; To > 1, is_aside(Text, Root, To)
             ; From =:= 0, edge(_, To, Stop, category('Formula'), _), Stop - To > 1,
               is_pause(Text, Stop)
             ))
    ).

is_pause(text(_, Lemmas, _, _), Place) :-
    nth0(Place, Lemmas, Mark),
    memberchk(Mark, [',', '.', !, ?, ;, :, '...', '…', '—', '--']).

is_aside(text(Places, _, _, _), Root, Place) :-
    member(Id:Place, Places),
    site(Root, site(frame(Id, _, Pos, _, _), Case, _)),
    ( Pos == interjection ; memberchk(Case, [connective, vocative]) ),
    !.

% In "cheap, good, and fast", the word between commas is an item.
may_stand(Root, From-To, Top, Case) :-
    once(( Top == Root
         ; From =:= 0
         ; To - From > 2
         ; To - From > 1, Case \== conjunct
         ; feature(Top, tense, _)
         ; arg(3, Top, interjection)
         ; memberchk(Case, [connective, vocative, manner])
         )).

% Words match in any inflection, but "that was right" and "that is better" are no formulas.
is_altered(_, _, Tree, Top) :-
    tree_features(Tree, Top, Features),
    memberchk(polarity:negative, Features).
is_altered(Text, Root, applied(_, Start, Stop, Parts), _) :-
    member(_-words(From, To, Expressed), Parts),
    \+ memberchk(exact, Expressed),
    (   Stop - Start =:= 1
    ;   site(Root, site(Frame, _, _)),
        within(Text, From, To, Frame),
        (   feature(Frame, degree, _)
        ;   feature(Frame, tense, past)
        ;   feature(Frame, polarity, negative), \+ memberchk(polarity, Expressed)
        )
    ).

% In "I was hoping to go, but he is ill", the second clause is no part of the hope.
joins_clause_to_verb(Root, applied(_, _, _, Parts)) :-
    member(_-constituent(Id, _, 'VP'), Parts),
    site(Root, site(Clause, conjunct, frame(Id, _, _, _, _))),
    filler(Clause, agent, _).

%!  graft_formula(+Site, +Tree, +Phrase, +Root0, -Root) is det.
%
%   Root has the formula before its main clause, or as that clause if there is no other.

graft_formula(graft(Top, Text, Outside, _, Source, Layer), Tree, Phrase, Root0, Root) :-
    Tree = applied(_, From, To, _),
    Phrase = phrase(Words, Kind, Sets),
    findall(Pattern, subtree(Tree, applied(Pattern, _, _, _)), Patterns),
    Given = given(Source, Words, [kind(Kind), sets(Sets)], pattern(Layer, Patterns)),
    arg(1, Top, Id),
    Formula = frame(Id, Words, interjection, [given:Given, stop:none, comma:no], []),
    (   Top == Root0
    ->  (   select(Next, Outside, Others),
            carries_on(Text, To, Next)
        ->  Next = _:Clause,
            as_main(Root0, Clause, Main),
            with_fillers(Text, [vocative:Formula|Others], Main, Root)
        ;   select(Earlier:Clause, Outside, Others),
            is_sentence(Earlier, Clause)
        ->  as_main(Root0, Clause, Main),
            followed_by(Text, Main, Formula, Others, Root)
        ;   with_fillers(Text, Outside, Formula, Root)
        )
    ;   without(Text, From-To, Root0, Rest),
        (   within(Text, 0, From, Root0),
            \+ is_opener(Tree)
        ->  followed_by(Text, Rest, Formula, Outside, Root)
        ;   with_fillers(Text, [vocative:Formula|Outside], Rest, Root)
        )
    ).

% A joined or reported clause can be the sentence; one with "if" or "because" cannot.
carries_on(Text, To, Case:Frame) :-
    \+ within(Text, 0, To, Frame),
    \+ ( Case == content, feature(Frame, form, infinitive) ),  % I am afraid to go.
    (   feature(Frame, given, given(_, Words, _, _)),
        arg(3, Frame, interjection)
    ->  \+ sub_atom(Words, _, 1, 0, '、')
    ;   Frame = frame(_, _, Pos, _, _),
        Pos \== name,
        ( Case \== vocative ; Pos == interjection ),
        ( memberchk(Case, [conjunct, content]) ; \+ feature(Frame, marker, _) ),
        ( feature(Frame, tense, _) ; memberchk(Case, [conjunct, unparsed, vocative]) )
    ),
    !.

is_sentence(Case, Frame) :-
    feature(Frame, tense, _),
    \+ feature(Frame, marker, _),
    memberchk(Case, [content, conjunct, unparsed, circumstance]).

as_main(Root, frame(Id, Word, Pos, Own, Cases), frame(Id, Word, Pos, All, Cases)) :-
    arg(4, Root, Old),
    exclude(of_a_joint, Own, Kept),
    include(is_stop, Old, Stop),
    append(Kept, Stop, All).

of_a_joint(Name:_) :-
    memberchk(Name, [marker, form]).

is_stop(stop:_).

% Formulas that follow a clause make one last sentence, since each has its own stop.
followed_by(Text, frame(Id, Word, Pos, Features, Cases0), Formula, Outside, Root) :-
    partition(is_closing, Cases0, Earlier, Cases),
    partition(is_closing, Outside, Later, Others),
    append(Earlier, Later, Closing),
    (   Pos == interjection
    ->  one_run(Text, [main:frame(Id, Word, Pos, Features, Cases), main:Formula|Closing], Others,
                Root)
    ;   one_run(Text, [main:Formula|Closing], Others, frame(Next, Words, Kind, Own, Under)),
        append(Cases, [conjunct:frame(Next, Words, Kind, [marker:(;)|Own], Under)], All),
        exclude(==(mood:question), Features, Stated),
        Root = frame(Id, Word, Pos, [stop:none|Stated], All)
    ).

is_closing(conjunct:Frame) :-
    arg(3, Frame, interjection),
    feature(Frame, given, _).

% The last of the Run is the head, and all the others are said before it.
one_run(Text, Run, Others, Frame) :-
    findall(Filled,
            ( member(_:frame(Id, Word, Pos, Joined, Cases), Run),
              exclude(of_a_joint, Joined, Features),
              ( Filled = vocative:frame(Id, Word, Pos, Features, []) ; member(Filled, Cases) )
            ),
            Flat),
    in_order(Text, Flat, Ordered),
    findall(Id, member(_:frame(Id, _, _, _, _), Run), Ids),
    findall(Head, ( member(_:Head, Ordered), arg(1, Head, Id), memberchk(Id, Ids) ), Heads),
    last(Heads, Last),
    selectchk(_:Last, Ordered, Before),
    append(Before, Others, Fillers),
    with_fillers(Text, Fillers, Last, Frame).

with_fillers(Text, More, Frame, frame(Id, Word, Pos, Features, All)) :-
    Frame = frame(Id, Word, Pos, Features, Own),
    append(More, Own, Cases),
    in_order(Text, Cases, All).

in_order(Text, Cases, All) :-
    maplist(placed(Text), Cases, Placed),
    sort(1, @=<, Placed, Ordered),
    findall(Filled, member(_-Filled, Ordered), All).

placed(text(Places, _, _, _), Case:Frame, Place-(Case:Frame)) :-
    arg(1, Frame, Id),
    (   memberchk(Id:Place, Places)
    ->  true
    ;   Place = 0
    ).

without(Text, Span, Frame, frame(Id, Word, Pos, Features, Cases)) :-
    Frame = frame(Id, Word, Pos, Features, Cases0),
    convlist(filler_without(Text, Span), Cases0, Cases).

filler_without(Text, From-To, Case:Frame0, Case:Frame) :-
    \+ within(Text, From, To, Frame0),
    without(Text, From-To, Frame0, Frame).
