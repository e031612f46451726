:- module(ja_coordination,
          [ conjuncts/3,                % +Frame, -Alone, -Conjuncts
            noun_conjunction/2,         % +Conjunct, -Conjunction
            punctuated/2,               % +Conjuncts, -Punctuated
            clause_conjunction/4,       % +First, +Next, -Marker, -Word
            written_link/5,             % +Clause, +Later, +Marker, -Written, -WrittenMarker
            shared_features/4,          % +First, +Next, -Own, -Completed
            under_one_negation/3        % +First, +Next, -Listed
          ]).
:- encoding(utf8).
:- use_module(library(apply), [include/3, exclude/3]).
:- use_module(library(lists), [append/3, member/2, selectchk/3]).
:- use_module(order, [word_count/2]).
:- use_module(spelling, [ends_with/2]).
:- use_module(words, [kind_of/2, verb_kind/1]).

/** <module> Coordination

A frame hangs the later items under the first, but Japanese inflects and marks the last. So what
belongs to the whole is handed from each item to the next.
*/

%!  conjuncts(+Frame, -Alone, -Conjuncts) is det.
%
%   Conjuncts are the items after Frame, however they are nested, and Alone is Frame without them.

conjuncts(Frame, Alone, Conjuncts) :-
    Frame = frame(Id, Word, Pos, Features, Cases),
    (   memberchk(conjunct:_, Cases)
    ->  parted(Cases, Own, Conjuncts),
        Alone = frame(Id, Word, Pos, Features, Own)
    ;   Alone = Frame,
        Conjuncts = []
    ).

parted([], [], []).
parted([Case:Filler|Cases], Own, Conjuncts) :-
    (   Case == conjunct
    ->  conjuncts(Filler, Alone, Nested),
        (   Alone = frame(_, '', _, _, [])
        ->  append(Nested, Rest, Conjuncts)
        ;   append([Alone|Nested], Rest, Conjuncts)
        ),
        parted(Cases, Own, Rest)
    ;   Own = [Case:Filler|Rest],
        parted(Cases, Rest, Conjuncts)
    ).

%!  noun_conjunction(+Conjunct, -Conjunction) is det.
%
%   Conjunction stands between a noun and the Conjunct after it.

noun_conjunction(frame(_, _, _, Features, _), Conjunction) :-
    (   memberchk(marker:Marker, Features),
        \+ memberchk(Marker, ['', て, stem, し, たり])
    ->  (   memberchk(Marker, [が, けど])
        ->  atom_concat(だ, Marker, Conjunction)
        ;   Conjunction = Marker
        )
    ;   Conjunction = と
    ).

%!  punctuated(+Conjuncts, -Punctuated) is det.
%
%   Three nouns or more are parted by commas: 米、麦、豆 and 米、麦、または豆.

punctuated(Conjuncts, Punctuated) :-
    (   Conjuncts = [_, _|_],
        with_commas(Conjuncts, Listed)
    ->  Punctuated = Listed
    ;   Punctuated = Conjuncts
    ).

with_commas([], []).
with_commas([frame(Id, Word, Pos, Features, Cases)|Later],
            [frame(Id, Word, Pos, [marker:Comma|Unmarked], Cases)|Listed]) :-
    \+ memberchk(tense:_, Features),
    selectchk(marker:Marker, Features, Unmarked),
    memberchk(Marker, [と, や, か, '、']),
    (   Marker-Later == か-[]
    ->  Comma = '、または'
    ;   Comma = '、'
    ),
    with_commas(Later, Listed).

%!  written_link(+Clause, +Later, +Marker, -Written, -WrittenMarker) is det.
%
%   In a long sentence, a clause ends in its stem where a short one has て: 開き、 and 開いており、.

written_link(Clause, Later, Marker, Written, WrittenMarker) :-
    (   Marker == て,
        word_count([Clause], Own),
        word_count(Later, Rest),
        Own >= 3,
        Own + Rest >= 8,
        continuative(Clause, Written, WrittenMarker)
    ->  true
    ;   Marker == stem                  % い、 and 来、 are too short to end a clause
    ->  (   continuative(Clause, Written, WrittenMarker)
        ->  true
        ;   Written-WrittenMarker = Clause-て
        )
    ;   Written-WrittenMarker = Clause-Marker
    ).

continuative(Clause, Written, Marker) :-
    Clause = frame(Id, Word, Pos, Features, Cases),
    \+ ( member(Short, [いる, 来る, くる, 寝る]), ends_with(Word, Short) ),
    (   (   member(Aspect, [progressive, perfect_progressive])
        ;   Aspect = perfect,
            memberchk(tense:past, Features)
        ),
        selectchk(aspect:Aspect, Features, Simple)
    ->  kind_of(Clause, Kind),
        verb_kind(Kind),
        \+ memberchk(polarity:_, Features),
        \+ memberchk(modality:_, Features),
        Written-Marker = frame(Id, Word, Pos, Simple, Cases)-ており
    ;   Written-Marker = Clause-stem
    ).

%!  clause_conjunction(+First, +Next, -Marker, -Word) is det.
%
%   The clause First ends in Marker, and the conjunction Word, which may be empty, opens Next.

clause_conjunction(frame(_, _, _, Own, _), frame(_, _, _, Features, _), Marker, Word) :-
    (   memberchk(marker:Given, Features)
    ->  true
    ;   Given = て
    ),
    (   clause_link(Given, Usual, Word)
    ->  true
    ;   Usual = Given,
        Word = ''
    ),
    (   Usual == て,
        memberchk(polarity:negative, Own),
        memberchk(mood:Mood, Own),
        Mood \== question
    ->  Marker = ないで
    ;   Marker = Usual
    ).

clause_link('',       て,   '').
clause_link(と,       て,   '').
clause_link(や,       て,   '').
clause_link(そして,   て,   '').
clause_link(それから, て,   それから).
clause_link(しかし,   が,   '').
clause_link(でも,     けど, '').
clause_link(だが,     が,   '').
clause_link(だから,   から, '').
clause_link(それで,   ので, '').
clause_link(または,   か,   または).
clause_link(あるいは, か,   あるいは).
clause_link(それとも, か,   それとも).

%!  shared_features(+First, +Next, -Own, -Completed) is det.
%
%   Own is the clause First without what is said once at the end, and Completed is Next with it.

shared_features(frame(Id, Word, Pos, Features, Cases), Next, Own, Completed) :-
    Next = frame(NextId, NextWord, NextPos, NextFeatures, NextCases),
    (   memberchk(marker:'。', NextFeatures)
    ->  Shared = [politeness],
        Kept = Features
    ;   memberchk(tense:_, NextFeatures)
    ->  (   memberchk(agent:_, NextCases),
            \+ memberchk(mood:question, Features)
        ->  Shared = [politeness, wonder]
        ;   Shared = [politeness, wonder, mood]
        ),
        (   memberchk(modality:Modality, NextFeatures),
            \+ memberchk(agent:_, NextCases)
        ->  exclude(==(modality:Modality), Features, Kept)   % 帰って寝なければならない
        ;   Kept = Features
        )
    ;   Shared = [politeness, wonder, mood, tense, modality, inner_tense, polarity],
        exclude(is_named([modality]), Features, Kept)
    ),
    include(is_named(Shared), Features, Handed),
    append(NextFeatures, Handed, All),
    Own = frame(Id, Word, Pos, Kept, Cases),
    Completed = frame(NextId, NextWord, NextPos, All, NextCases).

%!  under_one_negation(+First, +Next, -Listed) is semidet.
%
%   The negation of Next covers First too, which is said as Listed: 振ったり温めたりしない.

under_one_negation(frame(Id, Word, Pos, Features, Cases), frame(_, _, _, Later, _),
                   frame(Id, Word, Pos, [tense:present|Kept], Cases)) :-
    memberchk(listed:yes, Later),
    exclude(is_named([tense, aspect, polarity, inner_polarity, inner_tense, modality, mood, listed,
                      topic, focus]),
            Features, Kept).

is_named(Names, Name:_) :-
    memberchk(Name, Names).
