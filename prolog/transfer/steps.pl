:- module(steps,
          [ steps/4,                    % +Steps, +Rule, +Site0, -Site
            must_be_declared/1,         % +Steps
            alternative/2               % +Alternatives, ?Value
          ]).
:- encoding(utf8).
:- use_module(library(apply), [maplist/3]).
:- use_module(library(lists), [append/3, member/2, select/4]).
:- use_module('../concepts', [frame_isa/2]).
:- use_module('../context', [current_field/1, sentence_words/1]).
:- use_module('../features', [must_be_case/1, must_be_feature/2]).
:- use_module('../frames', [feature/3, filler/3]).
:- use_module(edits, [edit/4, raised/3, wrapped/4]).

/** <module> The steps of a structural rule

A step looks at, or changes, a site(Draft, Case, HeadSite). Wherever a step takes a word, case
or value, a list gives alternatives. Wherever it takes Steps, one step will do.

| Test | Holds if |
|---|---|
| word(W), pos(P), case(C), id(I), Name:Value | The draft has that source word, and so on |
| isa(Concept) | The source word lies below Concept |
| precedes(I, J) | The word with id I is before that with id J in the frame |
| starts(Text), contains(Text), ends(Text) | The translation does |
| words(Words) | The draft and its fillers have just these words, asides apart |
| clause, main | It is a predicate; one that depends on no other word |
| field(F), sentence_has(W), sentence_longer(N) | The sentence is of that field; has that word; has more than N |
| head(Steps), no(Steps), self(Draft) | Steps hold of the head; Steps fail; it is Draft |

| Step | Does |
|---|---|
| has(Case), has(Case, Steps) | Finds a filler, and takes it through Steps |
| each(Case, Steps) | Takes every filler that it can through Steps |
| inside(Steps) | As has/2, at any depth within the clause |
| maybe(Steps), either(Choices) | Takes Steps if it can; the first Steps of Choices that it can |
| take(Case, Steps, Draft), drop(Case, Steps) | Removes a filler, to be put elsewhere; for good |
| add(Case, Steps), put(Case, Draft, Steps) | Adds a new word; a draft that was taken |
| raise(Case, Steps) | Puts a filler in its head's place, with the head's tense and fillers |
| wrap(Case, Steps) | Makes the draft, after Steps, the filler of a new word |

Module `edits` has the steps that change one word.
*/

%!  steps(+Steps, +Rule, +Site0, -Site) is nondet.
%
%   Site is Site0 after Steps, which belong to the rule named Rule.

steps([], _, Site, Site) :-
    !.
steps([Step|Steps], Rule, Site0, Site) :-
    !,
    steps(Step, Rule, Site0, Site1),
    steps(Steps, Rule, Site1, Site).
steps(Name:Values, _, Site, Site) :-     % The commonest test, which is spared the search below.
    !,
    arg(1, Site, Frame),
    feature(Frame, Name, Value),
    alternative(Values, Value).
steps(Step, Rule, Site0, Site) :-
    (   test(Step, Rule, Site0),
        Site = Site0
    ;   step(Step, Rule, Site0, Site)
    ;   edit(Step, Rule, Site0, Site)
    ).

%!  alternative(+Alternatives, ?Value) is nondet.
%
%   Value is one of Alternatives if that is a list, else Alternatives itself.

alternative(Alternatives, Value) :-
    (   is_list(Alternatives)
    ->  member(Value, Alternatives)
    ;   Value = Alternatives
    ).

%!  must_be_declared(+Steps) is det.
%
%   Raise an error if Steps name a case, a feature or a value that module `features` lacks.

must_be_declared(Step) :-
    (   \+ compound(Step)
    ->  true
    ;   is_list(Step)
    ->  maplist(must_be_declared, Step)
    ;   Step = Name:Values
    ->  forall(alternative(Values, Value), must_be_feature(Name, Value))
    ;   Step = unset(Names)
    ->  forall(alternative(Names, Name), must_be_feature(Name, _))
    ;   Step =.. [Kind, Cases|Rest],
        memberchk(Kind, [case, as, has, each, take, drop, add, put, raise, wrap])
    ->  forall(alternative(Cases, Case), must_be_case(Case)),
        must_be_declared(Rest)
    ;   Step =.. [_|Arguments],
        must_be_declared(Arguments)
    ).

test(word(Words), _, site(frame(_, Word, _, _, _), _, _)) :-
    alternative(Words, Word).
test(pos(Parts), _, site(frame(_, _, Pos, _, _), _, _)) :-
    alternative(Parts, Pos).
test(case(Cases), _, site(_, Case, _)) :-
    alternative(Cases, Case).
test(id(Id), _, site(frame(Id, _, _, _, _), _, _)).
test(precedes(First, Second), _, _) :-
    First @< Second.
test(isa(Concepts), _, site(Frame, _, _)) :-
    once(( alternative(Concepts, Concept), frame_isa(Frame, Concept) )).
test(starts(Texts), _, site(Frame, _, _)) :-
    feature(Frame, target, Target),
    once(( alternative(Texts, Text), sub_atom(Target, 0, _, _, Text) )).
test(ends(Texts), _, site(Frame, _, _)) :-
    feature(Frame, target, Target),
    once(( alternative(Texts, Text), sub_atom(Target, _, _, 0, Text) )).
test(contains(Texts), _, site(Frame, _, _)) :-
    feature(Frame, target, Target),
    once(( alternative(Texts, Text), sub_atom(Target, Before, _, After, Text),
           Before * After > 0 )).
test(words(Words), _, site(Frame, _, _)) :-
    findall(Word, own_word(Frame, Word), Found),
    msort(Found, Sorted),
    msort(Words, Sorted).
test(field(Fields), _, _) :-
    current_field(Field),
    alternative(Fields, Field).
test(sentence_has(Words), _, _) :-
    sentence_words(Said),
    once(( alternative(Words, Word), memberchk(Word, Said) )).
test(sentence_longer(Count), _, _) :-
    sentence_words(Said),
    length(Said, Length),
    Length > Count.
test(clause, _, site(Frame, _, _)) :-
    predicate(Frame).
test(main, _, Site) :-
    independent(Site).
test(head(Steps), Rule, site(_, _, Head)) :-
    Head \== none,
    once(steps(Steps, Rule, Head, _)).
test(no(Steps), Rule, Site) :-
    \+ steps(Steps, Rule, Site, _).
test(self(Frame), _, site(Frame, _, _)).
test(has(Cases), _, site(Frame, _, _)) :-
    once(( filler(Frame, Case, _), alternative(Cases, Case) )).

own_word(frame(_, Word, _, _, _), Word).
own_word(Frame, Word) :-
    filler(Frame, Case, Filler),
    \+ memberchk(Case, [vocative, interjection, connective, conjunct, circumstance]),
    own_word(Filler, Word).

predicate(Frame) :-
    (   feature(Frame, tense, _)
    ->  true
    ;   arg(3, Frame, verb)
    ).

independent(site(Frame, Case, Head)) :-
    (   ( Case == main ; feature(Frame, quote, _) )
    ->  true
    ;   memberchk(Case, [conjunct, unparsed]),
        independent(Head)
    ).

step(has(Cases, Steps), Rule, Site0, Site) :-
    fillers(Site0, Fillers0, Fillers, Site),
    select(Filler0, Fillers0, Filler, Fillers),
    filler_steps(Cases, Steps, Rule, Site0, Filler0, Filler).
step(each(Cases, Steps), Rule, Site0, Site) :-
    fillers(Site0, Fillers0, Fillers, Site),
    maplist(optional_steps(Cases, Steps, Rule, Site0), Fillers0, Fillers).
step(inside(Steps), Rule, Site0, Site) :-
    (   step(has(_, Steps), Rule, Site0, Site)
    ;   step(has(_, [no([clause, no(form:_)]), inside(Steps)]), Rule, Site0, Site)
    ).
step(maybe(Steps), Rule, Site0, Site) :-
    step(either([Steps, []]), Rule, Site0, Site).
step(either(Choices), Rule, Site0, Site) :-
    once(( member(Steps, Choices), steps(Steps, Rule, Site0, Site) )).
step(take(Cases, Steps, Taken), Rule, Site0, Site) :-
    fillers(Site0, Fillers0, Fillers, Site),
    append(Before, [Filler|After], Fillers0),
    filler_steps(Cases, Steps, Rule, Site0, Filler, _:Taken),
    append(Before, After, Fillers).
step(drop(Cases, Steps), Rule, Site0, Site) :-
    step(take(Cases, [Steps, unsaid], frame(_, _, _, _, Left)), Rule, Site0, Site1),
    fillers(Site1, Fillers0, Fillers, Site),
    append(Fillers0, Left, Fillers).
step(add(Case, Steps), Rule, Site0, Site) :-
    step(put(Case, frame(none, '', adverb, [target:''], []), Steps), Rule, Site0, Site).
step(put(Case0, Frame0, Steps), Rule, Site0, Site) :-
    steps(Steps, Rule, site(Frame0, Case0, Site0), site(Frame, Case, _)),
    fillers(Site0, Fillers0, Fillers, Site),
    append(Fillers0, [Case:Frame], Fillers).
step(raise(Cases, Steps), Rule, Site0, site(Frame, Case, Head)) :-
    steps([take(Cases, Steps, Inner), unsaid], Rule, Site0, site(Outer, Case, Head)),
    raised(Outer, Inner, Frame).
step(wrap(InnerCase, Steps), Rule, site(Frame0, Case, Head), Site) :-
    wrapped(Frame0, Outer, Inner, Fillers),
    step(put(InnerCase, Inner, Steps), Rule, site(Outer, Case, Head), Site1),
    fillers(Site1, Wrapped, All, Site),
    append(Fillers, Wrapped, All).

fillers(site(frame(Id, Word, Pos, Features, Old), Case, Head), Old, New,
        site(frame(Id, Word, Pos, Features, New), Case, Head)).

filler_steps(Cases, Steps, Rule, Head, Case0:Frame0, Case:Frame) :-
    alternative(Cases, Case0),
    steps(Steps, Rule, site(Frame0, Case0, Head), site(Frame, Case, _)).

% Steps are copied so that what one filler binds does not constrain the next.
optional_steps(Cases0, Steps0, Rule, Head, Filler0, Filler) :-
    copy_term(Cases0-Steps0, Cases-Steps),
    (   filler_steps(Cases, Steps, Rule, Head, Filler0, Filler1)
    ->  Filler = Filler1
    ;   Filler = Filler0
    ).
