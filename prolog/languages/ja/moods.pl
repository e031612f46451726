:- module(ja_moods,
          [ final_form/5,               % +Word, +Features, +Style, -Text, -Stop
            statement/3,                % +Predicate, +Style, -Text
            reported_form/3             % +Word, +Features, -Text
          ]).
:- encoding(utf8).
:- use_module(library(lists), [delete/3]).
:- use_module(auxiliaries, [as_verb/3, in_form/3, predicate/3]).
:- use_module(conjugation, [inflected/3, is_verb/1]).
:- use_module(spelling, [last_letter/3, script/2]).

/** <module> The end of a sentence: politeness and mood
*/

%!  final_form(+Word, +Features, +Style, -Text, -Stop) is det.
%
%   Text is Word as it ends a sentence, and Stop the punctuation that suits it.

final_form(Word, Features, Style, Text, Stop) :-
    (   memberchk(mood:Mood, Features),
        mood(Mood, Word, Features, Style, Marked, Mark)
    ->  Text = Marked,
        Stop = Mark
    ;   predicate(Word, Features, Predicate),
        statement(Predicate, Style, Text),
        Stop = '。'
    ).

%!  statement(+Predicate, +Style, -Text) is det.

statement(Predicate, Style, Text) :-
    (   Style == polite
    ->  Predicate = predicate(Word, Polarity, Tense),
        once(polite(Word, Polarity, Tense, Text))
    ;   in_form(Predicate, plain, Text)
    ).

polite(word(Text, fixed), positive, _, Text).
polite(word(Root, だろう), _, _, Text) :-
    atom_concat(Root, でしょう, Text).
polite(word(Root, ない), positive, Tense, Text) :-
    polite(word(Root, ある), negative, Tense, Text).
polite(Word, Polarity, Tense, Text) :-
    is_verb(Word),
    masu(Polarity, Tense, Ending),
    followed(Word, masu, Ending, Text).
polite(Word, negative, Tense, Text) :-                  % 高くありません
    in_form(predicate(Word, negative, present), plain, Plain),
    atom_concat(Root, ない, Plain),
    polite(word(Root, ある), negative, Tense, Text).
polite(Word, positive, past, Text) :-                   % 雨でした
    is_nominal(Word),
    followed(Word, bare, でした, Text).
polite(Word, Polarity, Tense, Text) :-                  % 高かったです
    after(predicate(Word, Polarity, Tense), bare, です, Text).

masu(positive, present, ます).
masu(positive, past,    ました).
masu(negative, present, ません).
masu(negative, past,    ませんでした).

is_nominal(word(_, Class)) :-
    memberchk(Class, [だ, な, 同じ]).

followed(Word, Form, Ending, Text) :-
    inflected(Word, Form, Inflected),
    atom_concat(Inflected, Ending, Text).

after(Predicate, Form, Ending, Text) :-
    in_form(Predicate, Form, Inflected),
    atom_concat(Inflected, Ending, Text).

%   mood(+Mood, +Word, +Features, +Style, -Text, -Stop)

mood(question, Word, Features, Style, Text, Stop) :-
    predicate(Word, Features, Predicate),
    question(Style, Predicate, Features, Text, Stop).
mood(label, Word, Features, _, Text, '') :-             % 保存, 開く
    delete(Features, aspect:_, Plain),
    predicate(Word, Plain, Predicate),
    (   action_noun(Predicate, Noun)
    ->  Text = Noun
    ;   in_form(Predicate, plain, Text)
    ).
mood(progress, Word, Features, Style, Text, '') :-      % 保存中, 開いています
    predicate(Word, Features, Predicate),
    (   action_noun(Predicate, Noun)
    ->  atom_concat(Noun, 中, Text)
    ;   predicate(Word, [aspect:progressive|Features], Lasting),
        statement(Lasting, Style, Text)
    ).
mood(confirmation, Word, Features, Style, Text, '。') :-
    predicate(Word, Features, Predicate),
    statement(Predicate, Style, Statement),
    (   Style == plain,
        Predicate \= predicate(word(_, だろう), _, _)
    ->  atom_concat(Statement, よね, Text)
    ;   atom_concat(Statement, ね, Text)
    ).
mood(exclamation, Word, Features, Style, Text, '！') :-
    predicate(Word, Features, Predicate),
    (   memberchk(wonder:yes, Features),
        Word \= word(_, fixed)
    ->  in_form(Predicate, attributive, Attributive),   % なんて高いんだろう
        atom_concat(Attributive, ん, Root),
        statement(predicate(word(Root, だろう), positive, present), Style, Text)
    ;   statement(Predicate, Style, Text)
    ).
mood(Mood, Word, Features, Style, Text, Stop) :-
    appeal(Mood, _, _, _, _, _),
    Word \= word(_, fixed),
    action(Word, Features, Verb, Polarity),
    (   gift(Verb, Mood, Polarity, Text)
    ->  Stop = '。'
    ;   once(appeal(Mood, Polarity, Style, Form, Ending, Stop)),
        followed(Verb, Form, Ending, Text)
    ).

action_noun(predicate(word(Root, する), positive, _), Root) :-
    last_letter(Root, _, Letter),
    \+ script(Letter, hiragana).

question(polite, Predicate, _, Text, '。') :-
    statement(Predicate, polite, Statement),
    atom_concat(Statement, か, Text).
question(plain, Predicate, Features, Text, Stop) :-
    Predicate = predicate(Word, _, _),
    (   Word = word(_, だろう)
    ->  after(Predicate, plain, か, Text),
        Stop = '。'
    ;   asks_without_no(Predicate, Features)
    ->  in_form(Predicate, bare, Text),
        Stop = '？'
    ;   after(Predicate, attributive, の, Text),
        Stop = '？'
    ).

%   の asks for an explanation, which is out of place in 借りてもいい？ and 鍵はどこ？

asks_without_no(predicate(word(_, Class), _, _), _) :-
    memberchk(Class, [fixed, いい, ある]).
asks_without_no(predicate(Word, positive, present), _) :-
    is_nominal(Word).
asks_without_no(predicate(_, positive, _), Features) :-
    (   memberchk(modality:ability, Features)
    ;   memberchk(benefit:_, Features)
    ).

%   What is asked for is an action, and the favour in it is already said by ください.

action(Word, Features, Verb, Polarity) :-
    delete(Features, benefit:to_speaker, Own),
    (   Word = word(_, だ)
    ->  as_verb(Word, なる, Active)
    ;   as_verb(Word, する, Active)
    ),
    predicate(Active, Own, predicate(Stacked, Polarity, _)),
    is_verb(Stacked),
    Verb = Stacked.

gift(word(Root, Class), Mood, positive, Text) :-
    memberchk(Mood, [imperative, request]),
    (   Class == くれる
    ->  atom_concat(Lead, くれ, Root),
        atom_concat(Lead, ください, Text)
    ;   Class == なさる,
        atom_concat(Root, い, Text)
    ).
gift(word(Root, くれる), polite_request, positive, Text) :-
    atom_concat(Root, ませんか, Text).

%      mood            polarity  style   form        ending               stop
appeal(imperative,     positive, plain,  masu,       なさい,               '。').
appeal(imperative,     negative, plain,  plain,      な,                   '。').
appeal(imperative,     positive, polite, te,         ください,             '。').
appeal(imperative,     negative, polite, irrealis,   ないでください,       '。').
appeal(request,        positive, _,      te,         ください,             '。').
appeal(request,        negative, _,      irrealis,   ないでください,       '。').
appeal(polite_request, positive, plain,  te,         くれませんか,         '。').
appeal(polite_request, negative, plain,  irrealis,   ないでくれませんか,   '。').
appeal(polite_request, positive, polite, te,         いただけますか,       '。').
appeal(polite_request, negative, polite, irrealis,   ないでいただけますか, '。').
appeal(volitional,     positive, plain,  volitional, '',                   '。').
appeal(volitional,     negative, plain,  plain,      のはやめよう,         '。').
appeal(volitional,     positive, polite, masu,       ましょう,             '。').
appeal(volitional,     negative, polite, plain,      のはやめましょう,     '。').
appeal(offer,          positive, plain,  volitional, か,                   '？').
appeal(offer,          negative, plain,  irrealis,   ないでおこうか,       '？').
appeal(offer,          positive, polite, masu,       ましょうか,           '。').
appeal(offer,          negative, polite, irrealis,   ないでおきましょうか, '。').
appeal(invitation,     _,        plain,  irrealis,   ない,                 '？').
appeal(invitation,     _,        polite, masu,       ませんか,             '。').

%!  reported_form(+Word, +Features, -Text) is det.
%
%   Text is Word as it stands before と in indirect speech: 来いと, 帰ろうと, 誰かと.

reported_form(Word, Features, Text) :-
    (   memberchk(mood:Mood, Features),
        reported(Mood, Word, Features, Reported)
    ->  Text = Reported
    ;   predicate(Word, Features, Predicate),
        in_form(Predicate, plain, Text)
    ).

reported(question, Word, Features, Text) :-
    predicate(Word, Features, Predicate),
    after(Predicate, bare, か, Text).
reported(Mood, Word, Features, Text) :-
    Word \= word(_, fixed),
    reported_appeal(Mood, _, _, _),
    action(Word, Features, Verb, Polarity),
    reported_appeal(Mood, Polarity, Form, Ending),
    followed(Verb, Form, Ending, Text).

reported_appeal(imperative,     positive, imperative, '').
reported_appeal(imperative,     negative, plain,      な).
reported_appeal(request,        positive, te,         くれ).
reported_appeal(request,        negative, irrealis,   ないでくれ).
reported_appeal(polite_request, positive, te,         くれないか).
reported_appeal(volitional,     positive, volitional, '').
reported_appeal(volitional,     negative, plain,      まい).
reported_appeal(offer,          positive, volitional, か).
reported_appeal(invitation,     _,        irrealis,   ないか).
