:- module(ja_words,
          [ kind_of/2,                  % +Frame, -Kind
            inflecting_word/3,          % +Kind, +Spelling, -Word
            verb_kind/1,                % ?Kind
            verbal_noun/2,              % +Verb, -Noun
            uninflected/4               % +Kind, +Use, +Spelling, -Text
          ]).
:- encoding(utf8).
:- use_module(library(lists), [member/2]).
:- use_module(spelling, [ends_with/2, last_letter/3, script/2]).

/** <module> A word's class, and the shapes of words that do not inflect

A learned dictionary may give a word no kind, or one that its spelling cannot have; then the
kind is guessed. It may also put an adverb before a noun, or an adnominal at the end of a clause.
*/

%!  kind_of(+Frame, -Kind) is det.
%
%   Kind is a verb_kind/1, `i_adjective`, `na_adjective`, `noun`, `adverb`, `adnominal`, or
%   `expression` for whatever never inflects.

kind_of(frame(_, Word, Pos, Features, _), Kind) :-
    (   memberchk(kind:Given, Features),
        credible(Given, Word, Pos, Credible)
    ->  Kind = Credible
    ;   guessed(Pos, Word, Guessed)
    ->  Kind = Guessed
    ;   Kind = noun
    ).

credible(godan, Word, _, godan) :-
    last_letter(Word, _, Letter),
    godan_ending(Letter).
credible(ichidan, Word, _, ichidan) :-
    ends_with(Word, る).
credible(suru, _, _, suru).
credible(kuru, Word, _, kuru) :-
    ends_with(Word, る).
credible(i_adjective, Word, _, i_adjective) :-
    ends_with(Word, い).
credible(na_adjective, _, _, na_adjective).
credible(noun, _, _, noun).
credible(name, _, _, noun).
credible(adverb, _, _, adverb).
credible(adnominal, _, _, adnominal).
credible(interjection, _, _, expression).
credible(expression, _, Pos, expression) :-
    \+ memberchk(Pos, [verb, adjective]).

guessed(verb, Word, Kind) :-
    (   guessed_predicate(Word, Guessed)
    ->  Kind = Guessed
    ;   Kind = suru
    ).
guessed(adjective, Word, Kind) :-
    (   guessed_predicate(Word, Guessed)
    ->  Kind = Guessed
    ;   Kind = na_adjective
    ).
guessed(adverb, _, adverb).
guessed(conjunction, _, adverb).
guessed(interjection, _, expression).
guessed(determiner, Word, adnominal) :-
    member(Ending, [の, な, る, いう]),
    ends_with(Word, Ending).

guessed_predicate(Word, Kind) :-
    telling_ending(Kind, Endings),
    member(Ending, Endings),
    ends_with(Word, Ending).
guessed_predicate(Word, ichidan) :-
    atom_concat(Root, る, Word),
    last_letter(Root, _, Letter),
    sub_atom(いきぎじちにびみりえけげせぜてでねべめれ見着寝出居似煮得経, _, 1, _, Letter).
guessed_predicate(Word, godan) :-
    last_letter(Word, _, Letter),
    godan_ending(Letter).

telling_ending(godan,        [覚ます, 冷ます, 済ます, 励ます, 悩ます, だます, しゃべる, かじる, いじる]).
telling_ending(expression,   [ます, ません, ました, です, ください, なさい, とう, よう, た, だ]).
telling_ending(suru,         [する, ずる]).
telling_ending(ichidan,      [出来る]).
telling_ending(kuru,         [来る, てくる, でくる]).
telling_ending(na_adjective, [きれい, 嫌い, きらい, みたい, いっぱい, 幸い]).
telling_ending(i_adjective,  [い]).

godan_ending(Letter) :-
    sub_atom(うくぐすつぬぶむる, _, 1, _, Letter),
    !.

%!  verb_kind(?Kind) is nondet.

verb_kind(godan).
verb_kind(ichidan).
verb_kind(suru).
verb_kind(kuru).

%!  verbal_noun(+Verb, -Noun) is semidet.
%
%   Noun is what a する verb is made from: 散歩 from 散歩する or 散歩をする.

verbal_noun(Verb, Noun) :-
    (   atom_concat(Noun, をする, Verb)
    ->  true
    ;   atom_concat(Noun, する, Verb)
    ->  atom_length(Noun, Length),
        Length > 1,
        \+ ( last_letter(Noun, _, Letter), script(Letter, hiragana) )
    ;   \+ ends_with(Verb, ずる),
        Noun = Verb
    ).

%!  inflecting_word(+Kind, +Spelling, -Word) is det.
%
%   Word is the word(Root, Class) with which Spelling ends a clause.

inflecting_word(Kind, Spelling, Word) :-
    once(inflecting(Kind, Spelling, Word)).

inflecting(Kind, Spelling, word(Root, Class)) :-
    irregular_ending(Kind, Ending, Inflected, Class),
    ends_with(Spelling, Ending),
    atom_concat(Root, Inflected, Spelling).
inflecting(godan, Spelling, word(Root, Class)) :-
    last_letter(Spelling, Root, Class).
inflecting(ichidan, Spelling, word(Root, ichidan)) :-
    last_letter(Spelling, Root, _).
inflecting(kuru, Spelling, word(Root, 来る)) :-
    last_letter(Spelling, Root, _).
inflecting(suru, Spelling, word(Root, Class)) :-
    (   atom_concat(Root, する, Spelling)
    ->  suru_class(Root, Class)
    ;   Root = Spelling,
        Class = する
    ).
inflecting(i_adjective, Spelling, word(Root, いい)) :-
    atom_concat(Root, いい, Spelling),
    \+ ends_with(Root, かわ).
inflecting(i_adjective, Spelling, word(Root, ない)) :-
    atom_concat(Root, ない, Spelling),
    (   Root == ''
    ;   last_letter(Root, _, Particle),
        memberchk(Particle, [が, は, も, の])
    ).
inflecting(i_adjective, Spelling, word(Root, い)) :-
    last_letter(Spelling, Root, _).
inflecting(na_adjective, Spelling, word(Root, な)) :-
    without_ending([な, だ], Spelling, Root).
inflecting(noun, Spelling, word(Spelling, だ)).
inflecting(adverb, Spelling, word(Root, い)) :-
    adjectival_adverb(Spelling, Root).
inflecting(adverb, Spelling, word(Root, だ)) :-
    without_ending([に, で, と], Spelling, Root).
inflecting(adnominal, Spelling, Word) :-
    adnominal_predicate(Spelling, Word).
inflecting(expression, Spelling, word(Spelling, fixed)).

%                kind          ending        inflected  class
irregular_ending(godan,        行く,         く,   行く).
irregular_ending(godan,        いく,         く,   行く).
irregular_ending(godan,        ゆく,         く,   行く).
irregular_ending(godan,        逝く,         く,   行く).
irregular_ending(godan,        問う,         う,   問う).
irregular_ending(godan,        請う,         う,   問う).
irregular_ending(godan,        乞う,         う,   問う).
irregular_ending(godan,        ある,         ある, ある).
irregular_ending(godan,        有る,         有る, ある).
irregular_ending(godan,        在る,         在る, ある).
irregular_ending(godan,        なさる,       る,   なさる).
irregular_ending(godan,        くださる,     る,   なさる).
irregular_ending(godan,        下さる,       る,   なさる).
irregular_ending(godan,        っしゃる,     る,   なさる).
irregular_ending(godan,        仰る,         る,   なさる).
irregular_ending(godan,        ござる,       る,   なさる).
irregular_ending(ichidan,      くれる,       る,   くれる).
irregular_ending(kuru,         くる,         くる, くる).
irregular_ending(suru,         ずる,         ずる, ずる).
irregular_ending(i_adjective,  良い,         い,   良い).
irregular_ending(i_adjective,  無い,         い,   良い).
irregular_ending(na_adjective, 同じ,         '',   同じ).
irregular_ending(noun,         同じ,         '',   同じ).
irregular_ending(adnominal,    同じ,         '',   同じ).

%   A verb of one character and する has no できる: 愛せる, 察することができる.

suru_class(Root, Class) :-
    (   last_letter(Root, Lead, Letter),
        ( Lead == '' ; last_letter(Lead, _, Before), memberchk(Before, [を, に, が]) ),
        one_character_verbs(Found, Letters),
        sub_atom(Letters, _, 1, _, Letter)
    ->  Class = Found
    ;   Class = する
    ).

one_character_verbs(愛する, 愛訳略属適託課害化介解辞熟祝服要有値).
one_character_verbs(察する, 察達発接関対反面罰熱脱決屈徹制称).

without_ending(Endings, Spelling, Root) :-
    (   last_letter(Spelling, Lead, Letter),
        memberchk(Letter, Endings),
        last_letter(Lead, _, Before),
        \+ memberchk(Before, [っ, ん, ま])
    ->  Root = Lead
    ;   Root = Spelling
    ).

adjectival_adverb(Spelling, Root) :-
    atom_concat(Root, く, Spelling),
    \+ memberchk(Spelling, [しばらく, せっかく, まったく, 全く, とにかく, ともかく, ようやく,
                            おそらく, 恐らく, なるべく, ごく, あいにく, さっそく, 間もなく,
                            まもなく, ことごとく]).

adnominal_predicate(Spelling, word(Root, Class)) :-
    (   adnominal_base(Spelling, Root, Class)
    ->  true
    ;   atom_concat(Root, の, Spelling)
    ->  Class = だ
    ;   atom_concat(Spelling, もの, Root),
        Class = だ
    ).

adnominal_base(大きな,     大き,     い).
adnominal_base(小さな,     小さ,     い).
adnominal_base(おかしな,   おかし,   い).
adnominal_base(いろんな,   いろいろ, な).
adnominal_base(この,       これ,     だ).
adnominal_base(その,       それ,     だ).
adnominal_base(あの,       あれ,     だ).
adnominal_base(どの,       どれ,     だ).
adnominal_base(このような, このよう, な).
adnominal_base(そのような, そのよう, な).
adnominal_base(どのような, どのよう, な).

%!  uninflected(+Kind, +Use, +Spelling, -Text) is det.
%
%   Text is a word of Kind in the shape for its Use: `adnominal` (before a noun), `adverbial`
%   (before a predicate) or `nominal` (before a particle).

uninflected(Kind, Use, Spelling, Text) :-
    (   reshaped(Kind, Use, Spelling, Reshaped)
    ->  Text = Reshaped
    ;   Text = Spelling
    ).

reshaped(adverb, adnominal, Spelling, Text) :-
    \+ memberchk(Spelling, [もう, もっと, あと, ほぼ, 約, およそ, ちょうど, たった, ほんの, すぐ, より,
                            とても, 最も, 少なくとも, また, まさに]),
    (   adverb_before_noun(Spelling, Text)
    ;   memberchk(Spelling, [多く, 近く, 遠く]),
        atom_concat(Spelling, の, Text)
    ;   adjectival_adverb(Spelling, Root),              % 早く → 早い
        atom_concat(Root, い, Text)
    ;   without_ending([に], Spelling, Root),           % 本当に → 本当の
        atom_concat(Root, の, Text)
    ).
reshaped(adnominal, nominal, Spelling, Text) :-
    (   adnominal_predicate(Spelling, word(Text, だ))
    ;   atom_concat(Spelling, もの, Text)
    ).
reshaped(adnominal, adverbial, Spelling, Text) :-
    (   adverb_before_noun(Text, Spelling)
    ;   adnominal_base(Spelling, Root, い),             % 大きな → 大きく
        atom_concat(Root, く, Text)
    ;   adnominal_base(Spelling, Root, な),
        atom_concat(Root, に, Text)
    ;   atom_concat(Spelling, ように, Text)             % この → このように
    ).

adverb_before_noun(こんなに, こんな).
adverb_before_noun(そんなに, そんな).
adverb_before_noun(あんなに, あんな).
adverb_before_noun(どんなに, どんな).
adverb_before_noun(こう,     こういう).
adverb_before_noun(そう,     そういう).
adverb_before_noun(どう,     どういう).
adverb_before_noun(単に,     単なる).
adverb_before_noun(同じように, 同じ).
