:- module(winners,
          [ choice_here/3,              % ?Word, -Subject, -Decision
            occurs_here/1,              % ?Word
            winner/2,                   % ?Word, ?Translation
            rivals_here/2               % ?Word, -Rivals
          ]).
:- encoding(utf8).
:- use_module(library(lists), [member/2, reverse/2]).
:- use_module(sentence_facts, [sentence_frame/2, side/3]).
:- use_module('../context', [decisions/1, enter_sentence/1]).
:- use_module('../frames', [site/2, slot/3]).
:- use_module('../transfer/drafts', [draft/2]).

/** <module> What the dictionary chooses in the current sentence

The choices are those of the draft that translation starts from.
*/

%!  choice_here(?Word, -Subject, -Decision) is nondet.
%
%   Decision, as module `choice` records it, was made on a use of Word, which may be a marker.
%   Subject is as module `conditions` takes it, and its sentence is left entered.

choice_here(Word, Subject, Decision) :-
    source_root(Root),
    \+ \+ ( site(Root, Any), is_named(Any, Word) ),
    enter_sentence(Root),
    once(draft(Root, _)),
    decisions(InOrder),
    reverse(InOrder, Latest),
    site(Root, site(Frame, Case, Head)),
    Frame = frame(Id, Own, Pos, _, _),
    (   Word = Own,
        Decision = decision(Id, Pos, _, _, _, _),
        Subject = word(Frame, Case, Head)
    ;   slot(Case, Frame, Word),
        Head = frame(HeadId, HeadWord, HeadPos, _, _),
        (   memberchk(decision(HeadId, HeadPos, _, Translation, _, _), Latest)
        ->  true
        ;   Translation = HeadWord
        ),
        Decision = decision(Id, marker, _, _, _, _),
        Subject = marker(Frame, Case, Head, Translation)
    ),
    memberchk(Decision, Latest).

source_root(Root) :-
    side(source, Language, _),
    sentence_frame(Language, Root).

is_named(site(frame(_, Word, _, _, _), _, _), Word).
is_named(site(Frame, Case, frame(_, _, _, _, _)), Marker) :-
    slot(Case, Frame, Marker).

%!  occurs_here(?Word) is semidet.
%
%   The current sentence has Word, or has it as a marker.

occurs_here(Word) :-
    \+ \+ ( source_root(Root), site(Root, Site), is_named(Site, Word) ).

%!  winner(?Word, ?Translation) is nondet.
%
%   Translation wins for a use of Word. Markers are left out unless either argument is given.

winner(Word, Translation) :-
    (   var(Word),
        var(Translation)
    ->  Subject = word(_, _, _)
    ;   true
    ),
    choice_here(Word, Subject, decision(_, _, _, Translation, Layer, _)),
    Layer \= layer(_, unknown).

%!  rivals_here(?Word, -Rivals) is nondet.
%
%   Rivals lists Translation-Score, best first, for a use of Word.

rivals_here(Word, Rivals) :-
    (   var(Word)
    ->  Subject = word(_, _, _)
    ;   true
    ),
    choice_here(Word, Subject, decision(_, _, _, _, _, Candidates)),
    Candidates \== [],
    findall(Target-Score, rounded_candidate(Candidates, Target, Score), Rivals).

rounded_candidate(Candidates, Target, Score) :-
    member(candidate(Exact, Target, _), Candidates),
    (   number(Exact)
    ->  Score is round(Exact * 10) / 10.0
    ;   Score = Exact
    ).
