:- module(en_nouns,
          [ noun_words/3,               % +Frame, +Role, -Words
            article/4,                  % +Frame, +Role, +Subject, -Words
            pronoun_for/2               % +Frame, -Pronoun
          ]).
:- encoding(utf8).
:- use_module(library(lists), [append/3, member/2, nth1/3]).
:- use_module('../../generation/roles', [is_silent/1, value/4]).
:- use_module(irregular, [is_uncountable/1]).
:- use_module(morphology, [plural/2, pronoun/3]).

/** <module> A noun's own word, number and article

A dictionary may say how a noun is usually found, as `subject_form`, `object_form`,
`predicate_form` and `other_form`: with `the`, `a`, `own` (a possessive) or `bare`, and with
`_plural` after that if it is. Role is `subject`, `object`, `oblique`, `owner`, `predicate` or `bare`.
*/

%!  noun_words(+Frame, +Role, -Words) is det.
%
%   Words say the head of a noun phrase.

noun_words(Frame, Role, Words) :-
    Frame = frame(_, Word, Pos, Features, _),
    (   pronoun(Word, subject, _)
    ->  ( pronoun(Word, Role, Form) -> true ; pronoun(Word, object, Form) ),
        Words = [Form]
    ;   Word-Role == who-owner
    ->  Words = [whose]
    ;   (   Pos == number
        ->  numeral(Word, Features, Own)
        ;   is_plural(Frame, Role),
            is_common(Frame)
        ->  plural(Word, Plural),
            Own = [Plural]
        ;   Own = [Word]
        ),
        value(title, Features, '', Title),
        ( Role == owner -> Ending = ['\'s'] ; Ending = [] ),
        append([Title|Own], Ending, Words)
    ).

numeral(Word, Features, Words) :-
    (   memberchk(hour:Hour, Features)
    ->  format(atom(Text), '~w:~|~`0t~w~2+', [Hour, Word])
    ;   catch(atom_number(Word, Number), error(syntax_error(_), _), fail),
        integer(Number)
    ->  (   memberchk(entity:ordinal, Features)
        ->  ordinal(Number, Text)
        ;   Number =:= 1,
            memberchk(unit:_, Features),
            \+ memberchk(after:old, Features)
        ->  Text = a
        ;   Number > 0,
            nth1(Number, [one, two, three, four, five, six, seven, eight, nine, ten, eleven,
                          twelve],
                 Text)
        ->  true
        ;   member(Scale-Name, [12-trillion, 9-billion, 6-million]),
            Number >= 10^Scale,
            Number mod 10^(Scale - 2) =:= 0
        ->  Multiple is Number / 10^Scale,
            atomic_list_concat([Multiple, Name], ' ', Text)
        ;   Number >= 10000
        ->  format(atom(Text), '~D', [Number])
        ;   Text = Word
        )
    ;   Text = Word
    ),
    (   memberchk(unit:Unit, Features)
    ->  ( is_one(Word, Features) -> Units = Unit ; plural(Unit, Units) )
    ;   Units = ''
    ),
    value(after, Features, '', After),
    Words = [Text, Units, After].

ordinal(Number, Text) :-
    (   Number > 0,
        nth1(Number, [first, second, third, fourth, fifth, sixth, seventh, eighth, ninth, tenth],
             Text)
    ->  true
    ;   Last is Number mod 10,
        (   Number mod 100 // 10 =\= 1,
            nth1(Last, [st, nd, rd], Suffix)
        ->  true
        ;   Suffix = th
        ),
        atom_concat(Number, Suffix, Text)
    ).

% A code that stands for a number may be known to be 1.
is_one(Word, Features) :-
    ( Word == '1' ; memberchk(number:singular, Features) ),
    !.

is_common(frame(_, Word, Pos, Features, _)) :-
    \+ memberchk(Pos, [literal, number]),
    value(kind, Features, noun, noun),
    Word \== ''.

% The noun is counted as several, or is usually plural and nothing says otherwise.
is_plural(frame(_, _, _, Features, Cases), Role) :-
    Role \== bare,
    (   member(Case:frame(_, Word, Pos, Own, _), Cases),
        memberchk(Case, [quantity, determiner, attribute]),
        counts(Word, Pos, Own, Number)
    ->  Number == plural
    ;   memberchk(number:plural, Features)
    ->  true
    ;   \+ memberchk(determiner:_, Cases),
        usual_form(Role, Features, _, plural)
    ).

counts(Word, number, Features, Number) :-
    \+ memberchk(unit:_, Features),
    \+ memberchk(entity:ordinal, Features),
    ( is_one(Word, Features) -> Number = singular ; Number = plural ).
counts(Word, _, _, plural) :-
    memberchk(Word, [many, 'how many', several, few, 'a few', these, those, both, 'a lot of',
                     various]).
counts(Word, _, _, singular) :-
    memberchk(Word, [this, that, every, each, another]).

%!  article(+Frame, +Role, +Subject, -Words) is det.
%
%   Words are the article of the noun Frame, or the possessive of the pronoun Subject.

article(Frame, Role, Subject, Words) :-
    Frame = frame(_, Word, _, Features, Cases),
    (   ( Role == bare ; \+ is_common(Frame) ; is_determined(Cases) )
    ->  ( memberchk(kind:name, Features), memberchk(det:the, Features) -> Words = [the]
        ; Words = [] )
    ;   usual_article(Role, Features, Cases, Usual),
        (   Usual == own
        ->  ( Subject == it -> Words = [the] ; pronoun(Subject, owner, Owner), Words = [Owner] )
        ;   ( Usual == bare ; Usual == a, ( is_plural(Frame, Role) ; is_uncountable(Word) ) )
        ->  Words = []
        ;   Words = [Usual]
        )
    ).

is_determined(Cases) :-
    member(Case:Filler, Cases),
    Filler = frame(_, Word, _, Features, _),
    \+ is_silent(Filler),
    \+ memberchk(marker:_, Features),
    \+ memberchk(entity:ordinal, Features),
    (   memberchk(Case, [determiner, owner, quantity])
    ;   memberchk(Word, [many, much, next, last, every, some, all, any, no, another, 'a lot of',
                         most])
    ;   memberchk(kind:determiner, Features)
    ),
    !.

usual_article(_, Features, _, the) :-
    memberchk(definite:yes, Features),
    !.
usual_article(_, _, Cases, the) :-
    member(_:frame(_, Word, _, Features, _), Cases),
    (   member(Feature, [degree:superlative, entity:ordinal, marker:of, gap:_]),
        memberchk(Feature, Features)
    ;   memberchk(Word, [same, first, only])
    ),
    !.
usual_article(Role, Features, Cases, Article) :-
    usual_form(Role, Features, Usual, _),
    (   ( memberchk(indefinite:yes, Features) ; memberchk(attribute:_, Cases), Role \== subject ),
        memberchk(Usual, [the, own])
    ->  Article = a
    ;   Article = Usual
    ).

usual_form(Role, Features, Article, Number) :-
    ( memberchk(indefinite:yes, Features) -> Use = object ; Use = Role ),
    forms(Use, Names, Default),
    (   member(Name, Names),
        memberchk(Name:Form, Features)
    ->  (   atom_concat(Usual, '_plural', Form)
        ->  Number = plural
        ;   Usual = Form,
            Number = singular
        ),
        (   Names = [Own|_], Name \== Own, memberchk(Usual, [a, the])
        ->  Article = Default
        ;   Article = Usual
        )
    ;   Article = Default,
        Number = singular
    ).

forms(subject,   [subject_form, object_form, other_form],   the) :- !.
forms(object,    [object_form, other_form, subject_form],   a) :- !.
forms(predicate, [predicate_form, object_form],             a) :- !.
forms(_,         [other_form, object_form, subject_form],   the).

%!  pronoun_for(+Frame, -Pronoun) is det.
%
%   Pronoun could stand for the noun phrase Frame.

pronoun_for(Frame, Pronoun) :-
    Frame = frame(_, Word, Pos, Features, Cases),
    (   memberchk(conjunct:_, Cases)
    ->  Pronoun = they
    ;   pronoun(Word, subject, _)
    ->  Pronoun = Word
    ;   (   memberchk(Word, [these, those, people, police, parents, clothes, glasses])
        ;   is_common(Frame),
            \+ is_uncountable(Word),
            is_plural(Frame, subject)
        ;   Pos == number,
            Word \== '1',
            \+ memberchk(entity:_, Features)
        )
    ->  Pronoun = they
    ;   memberchk(Word, [mother, woman, girl, sister, daughter, wife, aunt, grandmother, 'Mary'])
    ->  Pronoun = she
    ;   ( memberchk(entity:person, Features) ; memberchk(human:yes, Features) )
    ->  Pronoun = he
    ;   Pronoun = it
    ).
