:- module(pattern_stretches,
          [ within/4,                   % +Text, +From, +To, +Frame
            top_sites/5,                % +Text, +Root, +From, +To, -Sites
            subtree/2,                  % +Tree, -Subtree
            tree_features/3,            % +Tree, +Frame, -Features
            clause_feature/1            % ?Name
          ]).
:- encoding(utf8).
:- use_module(library(apply), [exclude/3]).
:- use_module(library(lists), [member/2]).
:- use_module('../frames', [site/2]).

/** <module> What a derivation covers of a sentence's frames
*/

%!  within(+Text, +From, +To, +Frame) is semidet.
%
%   The word of Frame starts between two token boundaries.

within(text(Places, _, _, _), From, To, frame(Id, _, _, _, _)) :-
    memberchk(Id:Place, Places),
    From =< Place,
    Place < To.

%!  top_sites(+Text, +Root, +From, +To, -Sites) is det.
%
%   Sites are those of the frames in a stretch whose heads are outside it.

top_sites(Text, Root, From, To, Sites) :-
    findall(site(Frame, Case, Head),
            ( site(Root, site(Frame, Case, Head)),
              within(Text, From, To, Frame),
              \+ within(Text, From, To, Head)
            ),
            Sites).

%!  subtree(+Tree, -Subtree) is multi.
%
%   Subtree is the derivation Tree or a part of it.

subtree(Tree, Tree).
subtree(applied(_, _, _, Parts), Subtree) :-
    member(_-Part, Parts),
    subtree(Part, Subtree).

%!  tree_features(+Tree, +Frame, -Features) is det.
%
%   Features are those of Frame, less what the words of the pattern at the top of Tree have
%   translated: _cannot help X_ is not to be negated again.

tree_features(applied(_, _, _, Parts), frame(_, _, _, All, _), Features) :-
    findall(Name, ( member(_-words(_, _, Names), Parts), member(Name, Names) ), Expressed),
    exclude(expressed(Expressed), All, Left),
    (   memberchk(tense:_, All),
        \+ memberchk(tense:_, Left)
    ->  Features = [tense:present|Left]
    ;   Features = Left
    ).

expressed(Expressed, Name:Value) :-
    (   memberchk(Name, Expressed)
    ->  true
    ;   memberchk(Name, [tense, aspect]),
        memberchk(Value, Expressed)
    ).

%!  clause_feature(?Name) is nondet.
%
%   The feature Name belongs to a clause, and not to the word that happens to head it.

clause_feature(Name) :-
    member(Name, [ tense, aspect, polarity, voice, mood, modality, inner_tense, inner_polarity,
                   inner_modality, benefit, politeness
                 ]).
