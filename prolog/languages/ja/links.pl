:- module(ja_links,
          [ linked/5                    % +Link, +Word, +Features, +Style, -Text
          ]).
:- encoding(utf8).
:- use_module(library(lists), [delete/3]).
:- use_module(auxiliaries, [as_verb/3, in_form/3, predicate/3]).
:- use_module(conjugation, [inflected/3, is_verb/1]).
:- use_module(moods, [final_form/5, reported_form/3, statement/3]).
:- use_module(particles, [with_focus/3]).

/** <module> The end of a clause that does not end its sentence
*/

%!  linked(+Link, +Word, +Features, +Style, -Text) is det.
%
%   Text is Word with its Features, in the form that Link (see ja_markers) asks for, and with
%   the text of Link after it.

linked(link(Form, Marker), Word, Features, Style, Text) :-
    (   memberchk(modality:conjecture, Features),
        \+ memberchk(Form, [final, styled, reported, bare, plain])
    ->  delete(Features, modality:conjecture, Said)     % だろう has no other form
    ;   Said = Features
    ),
    once(ending(Form, Marker, Word, Said, Style, Inflected, After)),
    with_focus(Features, After, Particles),
    atom_concat(Inflected, Particles, Text).

ending(final, _, Word, Features, Style, Text, Stop) :-
    final_form(Word, Features, Style, Text, Stop).
ending(reported, Marker, Word, Features, _, Text, Marker) :-
    reported_form(Word, Features, Text).
ending(Form, Marker, Word, Features, Style, Text, After) :-
    predicate(Word, Features, Predicate),
    form(Form, Marker, Predicate, Style, Text, After).

form(styled, Marker, Predicate, Style, Text, Marker) :-
    statement(Predicate, Style, Text).
form(verbal_noun, Marker, Predicate, _, Text, After) :-
    (   Predicate = predicate(word(Text, する), positive, _)
    ->  After = Marker                                  % 作成および共有する
    ;   Marker == および
    ->  in_form(Predicate, te, Text),
        After = ''
    ;   in_form(Predicate, bare, Text),
        After = か
    ).
form(conditional, Marker, predicate(Word, Polarity, _), _, Text, Marker) :-
    in_form(predicate(Word, Polarity, present), plain, Text).
form(without, Marker, predicate(Word, _, _), _, Text, After) :-
    (   is_verb(Word),
        Word \= word(_, ある)
    ->  (   Marker == ないで
        ->  inflected(Word, irrealis, Text)
        ;   inflected(Word, zu, Text)
        ),
        After = Marker
    ;   in_form(predicate(Word, negative, present), stem, Text),
        After = ''
    ).
form(while, Marker, Predicate, _, Text, Marker) :-
    (   Predicate = predicate(Word, positive, _),
        is_verb(Word)
    ->  inflected(Word, stem, Text)
    ;   Predicate = predicate(Word, Polarity, _),       % 狭いながら
        in_form(predicate(Word, Polarity, present), bare, Text)
    ).
form(manner, Marker, Predicate, _, Text, Marker) :-
    (   Predicate = predicate(Word, _, _),
        is_verb(Word)
    ->  in_form(Predicate, request, Text)               % 急いで
    ;   in_form(Predicate, adverbial, Text)             % 速く
    ).
form(verb(Form), Marker, predicate(Word, Polarity, Tense), _, Text, Marker) :-
    (   Polarity == negative,
        memberchk(Form, [stem, volitional, te])
    ->  in_form(predicate(Word, negative, present), adverbial, Negative),
        as_verb(word(Negative, fixed), する, Verb),     % 見ないようにしようと
        in_form(predicate(Verb, positive, Tense), Form, Text)
    ;   as_verb(Word, なる, Verb),
        in_form(predicate(Verb, Polarity, Tense), Form, Text)
    ).
form(volitional, Marker, Predicate, Style, Text, After) :-
    form(verb(volitional), Marker, Predicate, Style, Text, After).
form(Form, Marker, Predicate, _, Text, Marker) :-
    in_form(Predicate, Form, Text).
