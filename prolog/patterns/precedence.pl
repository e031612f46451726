:- module(pattern_precedence,
          [ respellings/5,              % +Text, +Root, +Tree, +Site, -Respellings
            respelled_phrase/3,         % +Respelling, +Phrase0, -Phrase
            has_own_noun/3,             % +Text, +Span, +Root
            insisting/4                 % +Text, +Tree, +Root0, -Root
          ]).
:- encoding(utf8).
:- use_module(library(apply), [maplist/3]).
:- use_module('../candidates', [candidates/5]).
:- use_module('../frames', [site/2]).
:- use_module('../own_nouns', [own_noun/3, respelled/4]).
:- use_module(store, [pattern_target/2]).
:- use_module(stretches, [subtree/2, within/4]).

/** <module> What a user has taught about a word comes before a later layer's pattern that spells it

The pattern gives way, unless the word is a noun that can be put into its translation.
*/

%!  respellings(+Text, +Root, +Tree, +Site, -Respellings) is semidet.
%
%   The derivation Tree may be used, with each Own-Usual of Respellings made in its translation.

respellings(Text, Root, Tree, graft(_, _, _, _, _, layer(Rank, _)), Respellings) :-
    findall(Site, ( Rank > 0, spelled(Text, Root, Tree, Site), taught(Site, Rank) ), Sites),
    maplist(respelling(Tree), Sites, Respellings).

spelled(Text, Root, Tree, site(Frame, Case, Head)) :-
    subtree(Tree, words(From, To, _)),
    site(Root, site(Frame, Case, Head)),
    within(Text, From, To, Frame).

taught(site(Frame, Case, Head), Rank) :-
    Frame = frame(_, Word, Pos, _, _),
    Pos \== pronoun,
    candidates(Word, Pos, word(Frame, Case, Head), layer(Earlier, _), _),
    Earlier < Rank.

respelling(Tree, Site, Own-Usual) :-
    own_noun(Site, Own, Usual),
    once(( subtree(Tree, applied(Pattern, _, _, _)),
           pattern_target(Pattern, target(_, Items)),
           maplist(item_text, Items, Texts),
           atomic_list_concat(Texts, Written),
           respelled(Own, Usual, Written, _)
         )).

item_text(Item, Text) :-
    (   Item = slot(_, _, _)
    ->  Text = ' '
    ;   arg(1, Item, Text)
    ).

%!  respelled_phrase(+Respelling, +Phrase0, -Phrase) is det.
%
%   Phrase has the user's noun in place of the usual one.

respelled_phrase(Own-Usual, phrase(Words0, Kind, Features), phrase(Words, Kind, Features)) :-
    (   respelled(Own, Usual, Words0, Words)
    ->  true
    ;   Words = Words0
    ).

%!  has_own_noun(+Text, +Span, +Root) is semidet.
%
%   A user's own rule translates a noun in Span.

has_own_noun(Text, From-To, Root) :-
    once(( site(Root, Site),
           arg(1, Site, Frame),
           within(Text, From, To, Frame),
           own_noun(Site, _, _)
         )).

%!  insisting(+Text, +Tree, +Root0, -Root) is det.
%
%   The user's nouns to which Tree gave way have the feature `insisted` in Root.

insisting(Text, Tree, Root0, Root) :-
    findall(Id,
            ( spelled(Text, Root0, Tree, Site),
              own_noun(Site, _, _),
              Site = site(frame(Id, _, _, _, _), _, _)
            ),
            Ids),
    marked(Ids, main:Root0, _:Root).

marked(Ids, Case:frame(Id, Word, Pos, Own, Cases0), Case:frame(Id, Word, Pos, Features, Cases)) :-
    (   memberchk(Id, Ids),
        \+ memberchk(insisted:_, Own)
    ->  Features = [insisted:yes|Own]
    ;   Features = Own
    ),
    maplist(marked(Ids), Cases0, Cases).
