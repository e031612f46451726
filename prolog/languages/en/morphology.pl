:- module(en_morphology,
          [ verb_form/3,                % +Lemma, +Form, -Inflected
            plural/2,                   % +Noun, -Plural
            graded/3,                   % +Adjective, +Degree, -Words
            adverb_of/2,                % +Adjective, -Adverb
            pronoun/3,                  % ?Pronoun, ?Form, ?Word
            agreement/2                 % +Pronoun, -Person
          ]).
:- encoding(utf8).
:- use_module(library(lists), [append/3, member/2]).
:- use_module(irregular, [irregular_plural/2, irregular_verb/3, is_uncountable/1]).

/** <module> The forms of English words
*/

%!  verb_form(+Lemma, +Form, -Inflected) is det.
%
%   Form is `base`, `ing`, `participle`, or Tense-Person with Person `first`, `third` or `other`.

verb_form(Lemma, base, Lemma) :- !.
verb_form(be, Form, Inflected) :-
    be(Form, Inflected),
    !.
verb_form(Lemma, present-Person, Inflected) :-
    !,
    (   Person \== third
    ->  Inflected = Lemma
    ;   Lemma == have
    ->  Inflected = has
    ;   sub_atom(Lemma, _, 1, 0, o),
        \+ sub_atom(Lemma, _, 2, 0, oo)
    ->  atom_concat(Lemma, es, Inflected)
    ;   with_s(Lemma, Inflected)
    ).
verb_form(Lemma, ing, Inflected) :-
    !,
    (   atom_concat(Stem, ie, Lemma)
    ->  atom_concat(Stem, ying, Inflected)              % lying
    ;   sub_atom(Lemma, _, 2, 0, ee)
    ->  atom_concat(Lemma, ing, Inflected)              % seeing
    ;   suffixed(Lemma, ing, Inflected)
    ).
verb_form(Lemma, Form, Inflected) :-
    (   irregular_verb(Lemma, Past, Participle)
    ->  (   Form == participle
        ->  Inflected = Participle
        ;   Inflected = Past
        )
    ;   suffixed(Lemma, ed, Inflected)
    ).

be(present-first, am).
be(present-third, is).
be(present-other, are).
be(past-other,    were).
be(past-_,        was).
be(ing,           being).
be(participle,    been).

with_s(Word, Inflected) :-
    (   member(Ending, [s, x, z, ch, sh]),
        sub_atom(Word, _, _, 0, Ending)
    ->  atom_concat(Word, es, Inflected)
    ;   consonant_and_y(Word, Stem)
    ->  atom_concat(Stem, ies, Inflected)
    ;   atom_concat(Word, s, Inflected)
    ).

suffixed(Word, Suffix, Inflected) :-
    (   atom_concat(Stem, e, Word)
    ->  true
    ;   Suffix \== ing,
        consonant_and_y(Word, Lead)
    ->  atom_concat(Lead, i, Stem)
    ;   doubles(Word, Last)
    ->  atom_concat(Word, Last, Stem)
    ;   Stem = Word
    ),
    atom_concat(Stem, Suffix, Inflected).

consonant_and_y(Word, Stem) :-
    atom_concat(Stem, y, Word),
    sub_atom(Stem, _, 1, 0, Letter),
    \+ vowel(Letter).

% A stressed short vowel doubles the consonant after it: stopped, occurred.
doubles(Word, Last) :-
    atom_chars(Word, Letters),
    append(Lead, [Before, Vowel, Last], Letters),
    vowel(Vowel),
    \+ vowel(Last),
    \+ memberchk(Last, [w, x, y]),
    ( \+ vowel(Before) ; Word == quit ),
    (   syllables(Lead, 0)
    ;   memberchk(Word, [admit, begin, commit, compel, control, forbid, forget, occur, omit, permit,
                         prefer, refer, regret, submit, transfer, transmit, upset])
    ),
    !.

vowel(Letter) :-
    memberchk(Letter, [a, e, i, o, u]).

syllables(Letters, Count) :-
    findall(x, ( append(_, [Before, Letter|_], [-|Letters]), vowel(Letter), \+ vowel(Before) ),
            Found),
    length(Found, Count).

%!  plural(+Noun, -Plural) is det.
%
%   Plural is that of a noun, or of the last word of a compound.

plural(Noun, Plural) :-
    atomic_list_concat(Words, ' ', Noun),
    (   append(Lead, [Last, of|Rest], Words)
    ->  Tail = [of|Rest]
    ;   append(Lead, [Last], Words),
        Tail = []
    ),
    !,
    (   irregular_plural(Last, Inflected)
    ->  true
    ;   (   is_uncountable(Last)
        ;   member(Ending, [es, ts, ns, ds, gs, cs, ws, rs]),
            sub_atom(Last, _, _, 0, Ending)
        )
    ->  Inflected = Last
    ;   with_s(Last, Inflected)
    ),
    append(Lead, [Inflected|Tail], All),
    atomic_list_concat(All, ' ', Plural).

%!  graded(+Adjective, +Degree, -Words) is det.
%
%   Words say an adjective or adverb in a Degree: `none`, `comparative` or `superlative`.

graded(Word, Degree, Words) :-
    (   \+ grade(Degree, _, _)
    ->  Words = [Word]
    ;   irregular_grade(Word, Comparative, Superlative)
    ->  ( Degree == comparative -> Words = [Comparative] ; Words = [Superlative] )
    ;   grade(Degree, Suffix, Adverb),
        (   is_short(Word)
        ->  suffixed(Word, Suffix, Graded),
            Words = [Graded]
        ;   Words = [Adverb, Word]
        )
    ).

grade(comparative, er,  more).
grade(superlative, est, most).

irregular_grade(good,   better,  best).
irregular_grade(well,   better,  best).
irregular_grade(bad,    worse,   worst).
irregular_grade(many,   more,    most).
irregular_grade(much,   more,    most).
irregular_grade(little, less,    least).
irregular_grade(far,    farther, farthest).
irregular_grade(early,  earlier, earliest).

is_short(Word) :-
    \+ ( member(Ending, [ly, ed]), sub_atom(Word, _, _, 0, Ending) ),
    ( atom_concat(Stem, e, Word) -> true ; Stem = Word ),
    atom_chars(Stem, Letters),
    \+ memberchk(' ', Letters),
    syllables(Letters, Count),
    Count =< 1.

%!  adverb_of(+Adjective, -Adverb) is det.
%
%   Adverb says how something is done: _quickly_, _easily_, _well_.

adverb_of(Adjective, Adverb) :-
    (   memberchk(Adjective, [fast, hard, early, late, long, high, far, alone, much, many, enough,
                              more,
                              less, most, best, better, first, last, next, right, straight])
    ->  Adverb = Adjective
    ;   sub_atom(Adjective, _, _, _, ' ')
    ->  Adverb = Adjective
    ;   Adjective == good
    ->  Adverb = well
    ;   member(Old-New, [ly-ly, le-ly, ll-lly, ic-ically, ue-uly, y-ily, ''-ly]),
        atom_concat(Stem, Old, Adjective)
    ->  atom_concat(Stem, New, Adverb)
    ).

%!  pronoun(?Pronoun, ?Form, ?Word) is nondet.
%
%   Word is a personal pronoun as `subject`, `object`, `owner`, `owned` or `reflexive`.

pronoun(Pronoun, Form, Word) :-
    forms(Pronoun, Object, Owner, Owned, Reflexive),
    member(Form-Word, [subject-Pronoun, object-Object, owner-Owner, owned-Owned,
                       reflexive-Reflexive]).

forms('I',  me,   my,    mine,   myself).
forms(you,  you,  your,  yours,  yourself).
forms(he,   him,  his,   his,    himself).
forms(she,  her,  her,   hers,   herself).
forms(it,   it,   its,   its,    itself).
forms(we,   us,   our,   ours,   ourselves).
forms(they, them, their, theirs, themselves).

%!  agreement(+Pronoun, -Person) is det.
%
%   A verb agrees with Pronoun as `first`, `third` or `other`.

agreement(Pronoun, Person) :-
    (   Pronoun == 'I'
    ->  Person = first
    ;   memberchk(Pronoun, [you, we, they])
    ->  Person = other
    ;   Person = third
    ).
