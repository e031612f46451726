:- module(ja_conjugation,
          [ inflected/3,                % +Word, +Form, -Text
            extended/5,                 % +Word, +Form, +Text, +Class, -Longer
            derived/3,                  % +Derivation, +Verb, -Derived
            negated/2,                  % +Word, -Negative
            is_verb/1                   % +Word
          ]).
:- encoding(utf8).

/** <module> Paradigms

A word that inflects is word(Root, Class): 書く is word(書, く) and 静かだ is word(静か, な).
Every class has every form:

| Form          | Comes before      | 書く     | 高い     | 静か       | 雨         |
| `plain`       | と, から          | 書く     | 高い     | 静かだ     | 雨だ       |
| `bare`        | か, らしい        | 書く     | 高い     | 静か       | 雨         |
| `attributive` | の, ので          | 書く     | 高い     | 静かな     | 雨な       |
| `adnominal`   | とき, はず        | 書く     | 高い     | 静かな     | 雨の       |
| `relative`    | こと, other nouns | 書く     | 高い     | 静かな     | 雨である   |
| `stem`        | ます, a comma     | 書き     | 高く     | 静かで     | 雨で       |
| `root`        | そうだ, すぎる    | 書き     | 高       | 静か       | 雨         |
| `adverbial`   | なる              | 書くように | 高く   | 静かに     | 雨に       |
| `irrealis`    | ない              | 書か     | 高く     | 静かで     | 雨で       |
| `te`, `ta`    |                   | 書いて   | 高くて   | 静かで     | 雨で       |
| `ba`          |                   | 書けば   | 高ければ | 静かなら   | 雨なら     |

Verbs also have `volitional`, `imperative`, `masu` and `zu`, the form before ず.
*/

%!  inflected(+Word, +Form, -Text) is det.

inflected(word(Root, Class), Form, Text) :-
    ending(Class, Form, Ending),
    atom_concat(Root, Ending, Text).

%!  extended(+Word, +Form, +Text, +Class, -Longer) is det.
%
%   Longer is the Form of Word followed by Text, and inflects by Class.

extended(word(Root, Class), Form, Text, NewClass, word(NewRoot, NewClass)) :-
    ending(Class, Form, Ending),
    atomic_list_concat([Root, Ending, Text], NewRoot).

%!  is_verb(+Word) is semidet.

is_verb(word(_, Class)) :-
    verb(Class, _, _, _, _, _, _, _).

%!  negated(+Word, -Negative) is det.

negated(Word, Negative) :-
    (   Word = word(_, Class),
        copula(Class, _, _, _)
    ->  extended(Word, irrealis, は, ない, Negative)
    ;   extended(Word, irrealis, '', ない, Negative)
    ).

ending(Class, Form, Ending) :-
    (   irregular(Class, Form, Irregular)
    ->  Ending = Irregular
    ;   verb(Class, Plain, Irrealis, Stem, Te, Ba, Volitional, Imperative)
    ->  verb_ending(Form, forms(Plain, Irrealis, Stem, Te, Ba, Volitional, Imperative), Ending)
    ;   adjective(Class, Plain, Base)
    ->  adjective_ending(Form, Plain, Base, Ending)
    ;   copula(Class, Attributive, Adnominal, Relative)
    ->  copula_ending(Form, forms(Attributive, Adnominal, Relative), Ending)
    ;   Ending = ''
    ).

%    class     plain   irrealis stem  te      ba      volitional imperative
verb(う,       う,     わ,   い,   って,   えば,   おう,   え).
verb(く,       く,     か,   き,   いて,   けば,   こう,   け).
verb(ぐ,       ぐ,     が,   ぎ,   いで,   げば,   ごう,   げ).
verb(す,       す,     さ,   し,   して,   せば,   そう,   せ).
verb(つ,       つ,     た,   ち,   って,   てば,   とう,   て).
verb(ぬ,       ぬ,     な,   に,   んで,   ねば,   のう,   ね).
verb(ぶ,       ぶ,     ば,   び,   んで,   べば,   ぼう,   べ).
verb(む,       む,     ま,   み,   んで,   めば,   もう,   め).
verb(る,       る,     ら,   り,   って,   れば,   ろう,   れ).
verb(行く,     く,     か,   き,   って,   けば,   こう,   け).
verb(問う,     う,     わ,   い,   うて,   えば,   おう,   え).
verb(ある,     ある,   '',   あり, あって, あれば, あろう, あれ).
verb(なさる,   る,     ら,   り,   って,   れば,   ろう,   い).
verb(ichidan,  る,     '',   '',   て,     れば,   よう,   ろ).
verb(くれる,   る,     '',   '',   て,     れば,   よう,   '').
verb(する,     する,   し,   し,   して,   すれば, しよう, しろ).
verb(愛する,   する,   さ,   し,   して,   すれば, そう,   せ).
verb(察する,   する,   し,   し,   して,   すれば, しよう, しろ).
verb(ずる,     ずる,   じ,   じ,   じて,   ずれば, じよう, じろ).
verb(来る,     る,     '',   '',   て,     れば,   よう,   い).
verb(くる,     くる,   こ,   き,   きて,   くれば, こよう, こい).

adjective(い,   い,   '').
adjective(いい, いい, よ).
adjective(良い, い,   '').
adjective(ない, ない, な).

copula(な,   な, な, な).
copula(だ,   な, の, である).
copula(同じ, な, '', である).

irregular(なさる, masu, い).             % なさいます
irregular(する,   zu,   せ).             % せずに
irregular(察する, zu,   せ).
irregular(ある,   zu,   あら).
irregular(いい,   sou,  よさ).           % よさそうだ
irregular(良い,   sou,  さ).
irregular(ない,   sou,  なさ).

verb_ending(plain,       forms(Plain, _, _, _, _, _, _), Plain).
verb_ending(bare,        forms(Plain, _, _, _, _, _, _), Plain).
verb_ending(attributive, forms(Plain, _, _, _, _, _, _), Plain).
verb_ending(adnominal,   forms(Plain, _, _, _, _, _, _), Plain).
verb_ending(relative,    forms(Plain, _, _, _, _, _, _), Plain).
verb_ending(adverbial,   forms(Plain, _, _, _, _, _, _), Ending) :-
    atom_concat(Plain, ように, Ending).
verb_ending(irrealis,    forms(_, Irrealis, _, _, _, _, _), Irrealis).
verb_ending(zu,          forms(_, Irrealis, _, _, _, _, _), Irrealis).
verb_ending(stem,        forms(_, _, Stem, _, _, _, _), Stem).
verb_ending(masu,        forms(_, _, Stem, _, _, _, _), Stem).
verb_ending(root,        forms(_, _, Stem, _, _, _, _), Stem).
verb_ending(sou,         forms(_, _, Stem, _, _, _, _), Stem).
verb_ending(te,          forms(_, _, _, Te, _, _, _), Te).
verb_ending(ta,          forms(_, _, _, Te, _, _, _), Ta) :-
    (   atom_concat(Lead, て, Te)
    ->  atom_concat(Lead, た, Ta)
    ;   atom_concat(Lead, で, Te),
        atom_concat(Lead, だ, Ta)
    ).
verb_ending(ba,          forms(_, _, _, _, Ba, _, _), Ba).
verb_ending(volitional,  forms(_, _, _, _, _, Volitional, _), Volitional).
verb_ending(imperative,  forms(_, _, _, _, _, _, Imperative), Imperative).

adjective_ending(Form, Plain, Base, Ending) :-
    (   after_adjective_base(Form, Rest)
    ->  atom_concat(Base, Rest, Ending)
    ;   Ending = Plain
    ).

after_adjective_base(root,      '').
after_adjective_base(sou,       '').
after_adjective_base(stem,      く).
after_adjective_base(adverbial, く).
after_adjective_base(irrealis,  く).
after_adjective_base(te,        くて).
after_adjective_base(ta,        かった).
after_adjective_base(ba,        ければ).

copula_ending(plain,       _, だ).
copula_ending(bare,        _, '').
copula_ending(root,        _, '').
copula_ending(sou,         _, '').
copula_ending(attributive, forms(Ending, _, _), Ending).
copula_ending(adnominal,   forms(_, Ending, _), Ending).
copula_ending(relative,    forms(_, _, Ending), Ending).
copula_ending(stem,        _, で).
copula_ending(adverbial,   _, に).
copula_ending(irrealis,    _, で).
copula_ending(te,          _, で).
copula_ending(ta,          _, だった).
copula_ending(ba,          _, なら).

%!  derived(+Derivation, +Verb, -Derived) is det.
%
%   Derived is the `passive`, `causative` or `potential` of Verb, itself an ichidan verb.

derived(Derivation, word(Root, Class), word(NewRoot, ichidan)) :-
    (   derivations(Class, Passive, Causative, Potential)
    ->  true
    ;   verb(Class, _, Irrealis, _, _, Ba, _, _),
        atom_concat(Irrealis, れ, Passive),
        atom_concat(Irrealis, せ, Causative),
        sub_atom(Ba, 0, _, 1, Potential)
    ),
    derivation(Derivation, Passive, Causative, Potential, Ending),
    atom_concat(Root, Ending, NewRoot).

derivation(passive,   Ending, _, _, Ending).
derivation(causative, _, Ending, _, Ending).
derivation(potential, _, _, Ending, Ending).

%           class    passive   causative potential
derivations(ichidan, られ,     させ,     られ).
derivations(くれる,  られ,     させ,     られ).
derivations(来る,    られ,     させ,     られ).
derivations(くる,    こられ,   こさせ,   こられ).
derivations(する,    され,     させ,     でき).
derivations(愛する,  され,     させ,     せ).
derivations(察する,  せられ,   しさせ,   することができ).
derivations(ずる,    じられ,   じさせ,   じられ).
derivations(ある,    あられ,   あらせ,   ありえ).
