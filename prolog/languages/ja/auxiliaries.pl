:- module(ja_auxiliaries,
          [ predicate/3,                % +Word, +Features, -Predicate
            in_form/3,                  % +Predicate, +Form, -Text
            as_verb/3                   % +Word, +Verb, -Verbal
          ]).
:- encoding(utf8).
:- use_module(library(lists), [member/2, selectchk/3]).
:- use_module(conjugation, [derived/3, extended/5, inflected/3, is_verb/1, negated/2]).
:- use_module(spelling, [ends_with/2]).

/** <module> Voice, benefit, aspect and modality

These are stacked on a word to give predicate(Word, Polarity, Tense). Polarity and tense stay
open, because politeness and the clause's marker decide how they are spelled: 書かなければならない
is the negative of 書かなければなる, and so becomes 書かなければなりません by the usual rule.
*/

%!  predicate(+Word, +Features, -Predicate) is det.

predicate(Word, Features, Predicate) :-
    value(polarity, Features, positive, Polarity),
    (   memberchk(tense:past, Features)
    ->  Tense = past
    ;   Tense = present
    ),
    voiced(Features, Word, Alone),
    (   memberchk(listed:yes, Features)
    ->  extended(Alone, ta, り, する, Voiced)
    ;   Voiced = Alone
    ),
    phased(Features, Voiced, Others, Phased),
    directed(Others, Phased, Directed),
    with_aspect(Others, predicate(Directed, Polarity, Tense), Aspectual),
    with_modalities(Others, Aspectual, Predicate).

%   These make a compound verb, which aspect then follows: 書き終えている.

phased(Features, Word, Others, Phased) :-
    (   selectchk(inner_modality:Phase, Features, Rest),
        memberchk(Phase, [beginning, continuation, completion, excess]),
        \+ memberchk(inner_polarity:_, Features)
    ->  modal(Phase, predicate(Word, positive, present), positive, present,
              predicate(Phased, _, _)),
        Others = Rest
    ;   Others-Phased = Features-Word
    ).

value(Name, Features, Default, Value) :-
    (   memberchk(Name:Given, Features)
    ->  Value = Given
    ;   Value = Default
    ).

%!  as_verb(+Word, +Verb, -Verbal) is det.
%
%   Verbal is Word if that is a verb, or else is made one by Verb: なる, する or ある.

as_verb(Word, Verb, Verbal) :-
    (   is_verb(Word)
    ->  Verbal = Word
    ;   supporting_verb(Verb, Form, Root, Class),
        extended(Word, Form, Root, Class, Verbal)
    ).

supporting_verb(なる, adverbial, な, る).        % 強くなる
supporting_verb(する, adverbial, '', する).      % 静かにする
supporting_verb(ある, irrealis,  '', ある).      % 公平である

voiced(Features, Word, Voiced) :-
    (   memberchk(voice:Voice, Features),
        voice(Voice, Word, Derived)
    ->  Voiced = Derived
    ;   Voiced = Word
    ).

voice(passive, Word, Passive) :-
    is_verb(Word),
    \+ is_spontaneous(Word),
    Word \= word(_, ある),
    derived(passive, Word, Passive).
voice(causative, Word, Causative) :-
    (   is_verb(Word)
    ->  derived(causative, Word, Causative)
    ;   as_verb(Word, する, Causative)
    ).
voice(causative_passive, Word, Passive) :-
    voice(causative, Word, Causative),
    derived(passive, Causative, Passive).

%   These verbs already say that something can be done, and have no potential or passive.

is_spontaneous(word(Root, Class)) :-
    spontaneous(Class, Roots),
    member(Ending, Roots),
    ends_with(Root, Ending),
    !.

spontaneous(る,      [分か, わか, 解, 判, 見つか, 助か]).
spontaneous(ichidan, [でき, 出来, 見え, 聞こえ, られ, 話せ, 読め, 書け, 買え, 行け, 使え, 言え,
                      泳げ,
                      弾け, 思え, 眠れ, 会え, 飲め, もらえ, ありえ, あり得]).
spontaneous(う,      [間に合]).

directed(Features, Word, Directed) :-
    te_auxiliary(direction, Features, Word, Moving),
    (   memberchk(benefit:_, Features),
        memberchk(inner_polarity:negative, Features),
        \+ memberchk(modality:_, Features),
        is_verb(Moving)
    ->  extended(Moving, irrealis, ないで, fixed, Base)          % 言わないでくれる
    ;   Base = Moving
    ),
    te_auxiliary(benefit, Features, Base, Directed).

te_auxiliary(Name, Features, Word, Longer) :-
    (   memberchk(Name:Value, Features),
        after_te(Value, Root, Class),
        ( is_verb(Word) ; Name == benefit, Word = word(Text, fixed), ends_with(Text, ないで) ),
        Word \= word(_, くれる)
    ->  extended(Word, te, Root, Class, Longer)
    ;   Longer = Word
    ).

after_te(coming,              '',   くる).       % 増えてくる
after_te(going,               い,   行く).       % 増えていく
after_te(given,               あげ, ichidan).    % 書いてあげる
after_te(received,            もら, う).         % 書いてもらう
after_te(humbly_received,     いただ, く).       % 書いていただく
after_te(to_speaker,          くれ, くれる).     % 書いてくれる
after_te(progressive,         い,   ichidan).    % 書いている
after_te(perfect_progressive, い,   ichidan).
after_te(completive,          しま, う).         % 書いてしまう
after_te(preparatory,         お,   く).         % 書いておく
after_te(attemptive,          み,   ichidan).    % 書いてみる
after_te(resultative,         '',   ある).       % 書いてある

with_aspect(Features, Plain, Aspectual) :-
    (   memberchk(aspect:Aspect, Features),
        aspect(Aspect, Features, Plain, Marked)
    ->  Aspectual = Marked
    ;   Aspectual = Plain
    ).

aspect(experiential, _, predicate(Word, Polarity, Tense), predicate(Longer, Polarity, Tense)) :-
    !,
    extended(Word, ta, ことが, ある, Longer).
aspect(_, _, predicate(Word, _, _), _) :-
    is_state(Word),
    !,
    fail.
aspect(imminent, _, predicate(Word, Polarity, Tense), predicate(Longer, Polarity, Tense)) :-
    !,
    extended(Word, plain, ところ, だ, Longer).
aspect(perfect, Features, predicate(Word, positive, present), predicate(Word, positive, past)) :-
    \+ memberchk(tense:future, Features),
    \+ memberchk(modality:_, Features),
    !.
aspect(Aspect, _, predicate(Word, Polarity, Tense), predicate(Longer, Polarity, Tense)) :-
    (   Aspect == perfect
    ->  after_te(progressive, Root, Class)
    ;   after_te(Aspect, Root, Class)
    ),
    extended(Word, te, Root, Class, Longer).

is_state(Word) :-
    \+ is_verb(Word).
is_state(word(_, ある)).
is_state(word(要, る)).
is_state(word(Root, ichidan)) :-
    (   memberchk(Root, [い, 居])
    ;   member(Ending, [てい, でい, がい, にい]),
        ends_with(Root, Ending)
    ).

with_modalities(Features, predicate(Word, Polarity, Tense), Predicate) :-
    value(inner_polarity, Features, positive, InnerPolarity),
    value(inner_tense, Features, present, InnerTense),
    (   memberchk(modality:Modality, Features)
    ->  (   memberchk(inner_modality:Inner, Features)
        ->  modal(Inner, predicate(Word, positive, present), InnerPolarity, InnerTense, Under)
        ;   Under = predicate(Word, InnerPolarity, InnerTense)
        ),
        modal(Modality, Under, Polarity, Tense, Predicate)
    ;   memberchk(inner_modality:Inner, Features)
    ->  modal(Inner, predicate(Word, InnerPolarity, InnerTense), Polarity, Tense, Predicate)
    ;   InnerPolarity == negative,
        \+ memberchk(benefit:_, Features)
    ->  modal(denial, predicate(Word, negative, InnerTense), Polarity, Tense, Predicate)
    ;   Predicate = predicate(Word, Polarity, Tense)
    ).

%   modal(+Modality, +Under, +Polarity, +Tense, -Predicate)

modal(ability, predicate(Word, positive, Inner), Polarity, Outer, Predicate) :-
    !,
    potential(Word, Potential),
    either_past(Inner, Outer, Tense),
    Predicate = predicate(Potential, Polarity, Tense).
modal(Modality, predicate(Word, InnerPolarity, Inner), Polarity, Outer, Predicate) :-
    judgement(Modality, Form, Root, Class, Own),
    !,
    either_negative(InnerPolarity, Polarity, Judged),
    (   keeps_own_tense(Modality)
    ->  JudgedTense = Inner,
        Tense = Outer
    ;   either_past(Inner, Outer, JudgedTense),
        Tense = present
    ),
    in_form(predicate(Word, Judged, JudgedTense), Form, Text),
    atom_concat(Text, Root, Longer),
    Predicate = predicate(word(Longer, Class), Own, Tense).
modal(Modality, predicate(Word, InnerPolarity, Inner), Polarity, Outer, Predicate) :-
    attitude_for(Modality, InnerPolarity, Polarity, Attitude, Under, Over),
    attitude(Attitude, Support, Form, Root, Class, Own),
    !,
    (   Support == any
    ->  Base = Word
    ;   as_verb(Word, Support, Base)
    ),
    in_form(predicate(Base, Under, present), Form, Text),
    atom_concat(Text, Root, Longer),
    either_negative(Own, Over, Whole),
    (   Attitude == habit
    ->  Tense = present
    ;   either_past(Inner, Outer, Tense)
    ),
    Predicate = predicate(word(Longer, Class), Whole, Tense).
modal(_, predicate(Word, InnerPolarity, Inner), Polarity, Outer, predicate(Word, Whole, Tense)) :-
    either_negative(InnerPolarity, Polarity, Whole),
    either_past(Inner, Outer, Tense).

potential(Word, Potential) :-
    (   is_spontaneous(Word)
    ->  Potential = Word
    ;   Word = word(Root, する),
        atom_concat(Noun, を, Root)
    ->  atom_concat(Noun, ができ, Able),                 % 話をする → 話ができる
        Potential = word(Able, ichidan)
    ;   Word = word(知, る)
    ->  Potential = word(知ることができ, ichidan)
    ;   as_verb(Word, なる, Verb),
        derived(potential, Verb, Potential)
    ).

either_past(present, Tense, Tense) :- !.
either_past(_, _, past).

either_negative(Left, Right, Polarity) :-
    (   Left == negative
    ->  (   Right == negative
        ->  Polarity = positive
        ;   Polarity = negative
        )
    ;   Polarity = Right
    ).

%   A judgement is passed on a whole statement, which keeps its negation and its tense.

judgement(possibility, bare,      かもしれ, ichidan, negative).    % 降るかもしれない
judgement(chance,      relative,  可能性が, ある,    positive).    % 降る可能性がある
judgement(certainty,   bare,      に違い,   ある,    negative).    % 降るに違いない
judgement(conjecture,  bare,      '',       だろう,  positive).    % 降るだろう
judgement(hearsay,     plain,     そう,     な,      positive).    % 降るそうだ
judgement(explanation, attributive, の,     だ,      positive).    % 降るのだ
judgement(account,     attributive, ん,     だ,      positive).    % 降るんだ
judgement(reason,      plain,     から,     だ,      positive).    % 降るからだ
judgement(expectation, adnominal, はず,     だ,      positive).    % 降るはずだ
judgement(appearance,  adnominal, よう,     な,      positive).    % 降るようだ

keeps_own_tense(expectation).
keeps_own_tense(appearance).

%   attitude_for(+Modality, +Inner, +Outer, -Attitude, -Under, -Over): where negation goes.

attitude_for(Modality, positive, negative, Attitude, positive, positive) :-
    opposite(Modality, Attitude),
    !.
attitude_for(advice, negative, positive, preference, negative, positive) :- !.
attitude_for(preference, positive, negative, preference, negative, positive) :- !.
attitude_for(arrangement, positive, negative, arrangement, negative, positive) :- !.
attitude_for(habit, positive, negative, habit, negative, positive) :- !.
attitude_for(obligation, negative, positive, prohibition, positive, positive) :- !.
attitude_for(Modality, Inner, _, Modality, Inner, positive) :-
    memberchk(Modality, [prohibition, needlessness]),
    !.
attitude_for(Modality, negative, Outer, Modality, positive, Over) :-
    attitude(Modality, _, Form, _, _, _),
    memberchk(Form, [stem, root, volitional, irrealis]),
    !,
    either_negative(negative, Outer, Over).
attitude_for(Modality, Inner, Outer, Modality, Inner, Outer).

opposite(obligation, needlessness).
opposite(necessity,  needlessness).
opposite(permission, prohibition).
opposite(intention,  no_intention).

%        attitude      support form        text          class    polarity
attitude(desire,       なる, stem,        た,           い,      positive).   % 書きたい
attitude(wish,         ある, request,     ほし,         い,      positive).   % 書いてほしい
attitude(obligation,   any,  irrealis,    なければな,   る,      negative).   % 書かなければならない
attitude(duty,         any,  irrealis,    ないといけ,   ichidan, negative).   % 書かないといけない
attitude(necessity,    ある, plain,       必要が,       ある,    positive).   % 書く必要がある
attitude(needlessness, ある, plain,       必要は,       ある,    negative).   % 書く必要はない
attitude(advice,       ある, beki,        べき,         だ,      positive).   % 書くべきだ
attitude(preference,   any,  preferred,   方が,         いい,    positive).   % 書いた方がいい
attitude(permission,   any,  te,          も,           いい,    positive).   % 書いてもいい
attitude(prohibition,  any,  te,          はいけ,       ichidan, negative).   % 書いてはいけない
attitude(intention,    なる, plain,       つもり,       だ,      positive).   % 書くつもりだ
attitude(no_intention, なる, plain,       つもりは,     ある,    negative).   % 書くつもりはない
attitude(plan,         なる, plain,       予定,         だ,      positive).   % 書く予定だ
attitude(arrangement,  ある, plain,       ことになってい, ichidan, positive). % 書くことになっている
attitude(decision,     なる, plain,       ことに,       する,    positive).   % 書くことにする
attitude(attempt,      する, volitional,  と,           する,    positive).   % 書こうとする
attitude(habit,        any,  ta,          もの,         だ,      positive).   % 書いたものだ
attitude(change,       any,  adverbial,   な,           る,      positive).   % 書くようになる
attitude(excess,       any,  root,        すぎ,         ichidan, positive).   % 書きすぎる
attitude(likelihood,   any,  sou,         そう,         な,      positive).   % 降りそうだ
attitude(ease,         なる, stem,        やす,         い,      positive).   % 書きやすい
attitude(difficulty,   なる, stem,        にく,         い,      positive).   % 書きにくい
attitude(beginning,    なる, stem,        始め,         ichidan, positive).   % 書き始める
attitude(continuation, ある, stem,        続け,         ichidan, positive).   % 書き続ける
attitude(completion,   なる, stem,        終え,         ichidan, positive).   % 書き終える
attitude(familiarity,  なる, stem,        慣れ,         ichidan, positive).   % 書き慣れる
attitude(weariness,    なる, stem,        疲れ,         ichidan, positive).   % 書き疲れる
attitude(ability,      なる, plain,       ことができ,   ichidan, positive).   % 書かないことができる
attitude(feasibility,  なる, plain,       ことができ,   ichidan, positive).   % 書くことができる
attitude(option,       なる, plain,       こともでき,   ichidan, positive).   % 書くこともできる
attitude(recourse,     any,  ba,          '',           いい,    positive).   % 書けばいい
attitude(denial,       any,  attributive, わけ,         だ,      positive).   % 書かないわけではない

%!  in_form(+Predicate, +Form, -Text) is det.
%
%   Text is Predicate in the plain style. Besides the forms of a word, Form may be `nonpast`,
%   `request` (書いて, 書かないで), `preferred` (書いた, 書かない), `beki` (す for する) or
%   `negative_stem` (what stands before ない).

in_form(predicate(Word, Polarity, Tense), Form, Text) :-
    (   special_form(Form, Polarity, Word, Special)
    ->  Text = Special
    ;   (   Polarity == negative
        ->  negated(Word, Base)
        ;   Base = Word
        ),
        tensed_form(Form, Tense, Tensed),
        (   Base = word(Root, だろう)
        ->  atom_concat(Root, だろう, Text)
        ;   inflected(Base, Tensed, Text)
        )
    ).

special_form(request, negative, Word, Text) :-
    is_verb(Word),
    extended(Word, irrealis, ないで, fixed, word(Text, _)).
special_form(preferred, positive, Word, Text) :-
    \+ is_state(Word),
    inflected(Word, ta, Text).
special_form(negative_stem, _, Word, Text) :-
    negated(Word, Negative),
    inflected(Negative, plain, Whole),
    atom_concat(Text, ない, Whole).
special_form(zu, positive, Word, Text) :-
    as_verb(Word, ある, Verb),
    extended(Verb, zu, ず, fixed, word(Text, _)).
special_form(beki, positive, word(Root, する), Text) :-
    atom_concat(Root, す, Text).
special_form(stem, negative, Word, Text) :-
    is_verb(Word),
    Word \= word(_, ある),
    extended(Word, zu, ず, fixed, word(Text, _)).
special_form(adverbial, negative, Word, Text) :-
    is_verb(Word),
    extended(Word, irrealis, ないように, fixed, word(Text, _)).

tensed_form(Form, Tense, Tensed) :-
    (   stands_for(Form, Basic)
    ->  Tensed = Basic
    ;   Tense == past,
        finite(Form)
    ->  Tensed = ta
    ;   Tensed = Form
    ).

stands_for(nonpast,   adnominal).
stands_for(request,   te).
stands_for(preferred, adnominal).
stands_for(beki,      plain).

finite(plain).
finite(bare).
finite(attributive).
finite(adnominal).
finite(relative).
