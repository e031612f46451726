:- module(ja_markers,
          [ clause_link/5,              % +Use, +Case, +Frame, +Head, -Link
            marker_link/2,              % +Marker, -Link
            marker_after_noun/2,        % +Marker, -Particle
            takes_quotation/1           % +Verb
          ]).
:- encoding(utf8).
:- use_module(library(lists), [member/2]).
:- use_module(conjugation, [inflected/3]).
:- use_module(spelling, [ends_with/2, starts_with/2]).

/** <module> What ties a clause to its head

A link is link(Form, Text): the clause's predicate takes Form, and Text follows. Besides the forms
of ja_auxiliaries:in_form/3, Form may be `styled` (polite in the polite style), `reported`
(keeping its mood), `final` (as a sentence of its own), or verb(Form), which first makes an adjective a verb: 暗くなる前に.
*/

%!  clause_link(+Use, +Case, +Frame, +Head, -Link) is det.
%
%   Link ties the clause or adjective Frame, which fills Case, to the frame Head. Use is
%   `adnominal` or `adverbial`.

clause_link(Use, Case, Frame, Head, Link) :-
    Frame = frame(_, _, _, Features, _),
    (   memberchk(marker:Marker, Features),
        Marker \== ''
    ->  once(marked(Use, Marker, Case, Frame, Head, Link))
    ;   once(unmarked(Use, Case, Frame, Head, Link))
    ).

unmarked(adnominal, Case, _, _, link(reported, という)) :-
    memberchk(Case, [content, apposition]).
unmarked(adnominal, purpose, _, _, link(verb(nonpast), ための)).
unmarked(adnominal, _, frame(_, _, _, _, Cases), _, link(relative, '')) :-
    memberchk(agent:_, Cases),
    \+ memberchk(attribute:_, Cases).
unmarked(adnominal, _, _, _, link(adnominal, '')).
unmarked(adverbial, Case, Frame, frame(_, Verb, _, _, _), Link) :-
    memberchk(Case, [content, complement, object]),
    completing(Case, Frame, Verb, Link).
unmarked(adverbial, Case, frame(_, _, _, Features, _), _, link(Form, Text)) :-
    memberchk(Case, [agent, object, content, topic]),
    (   memberchk(topic:_, Features)
    ;   memberchk(focus:_, Features)
    ),
    nominaliser(Case, Form, Text).
unmarked(adverbial, Case, Frame, Head, Link) :-
    usual_marker(Case, Marker),
    marked(adverbial, Marker, Case, Frame, Head, Link).
unmarked(adverbial, Case, _, _, link(bare, '')) :-
    memberchk(Case, [interjection, vocative, unparsed]).
unmarked(adverbial, _, _, _, link(manner, '')).

nominaliser(Case, Form, Text) :-
    (   memberchk(Case, [agent, topic])
    ->  Form = attributive,
        Text = の
    ;   Form = relative,
        Text = こと
    ).

completing(_, _, Verb, Link) :-
    governs(Verb, Link).
completing(content, frame(_, _, _, Features, _), _, link(bare, か)) :-
    memberchk(mood:question, Features).
completing(Case, _, Verb, link(reported, と)) :-
    Case \== object,
    takes_quotation(Verb).
completing(complement, _, _, link(adverbial, '')).

governs(なる,   link(adverbial, '')).            % 泳げるようになる
governs(始める, link(verb(stem), '')).           % 泳ぎ始める
governs(はじめる, link(verb(stem), '')).
governs(続ける, link(verb(stem), '')).
governs(終える, link(verb(stem), '')).
governs(終わる, link(verb(stem), '')).
governs(やすい, link(verb(stem), '')).
governs(にくい, link(verb(stem), '')).
governs(すぎる, link(root, '')).                 % 高すぎる
governs(過ぎる, link(root, '')).
governs(ほしい, link(request, '')).              % 泳いでほしい
governs(欲しい, link(request, '')).
governs(もらう, link(request, '')).

%!  takes_quotation(+Verb) is semidet.
%
%   What is said or thought comes before Verb with と.

takes_quotation(Verb) :-
    memberchk(Verb, [思う, おもう, 言う, いう, 考える, 信じる, 感じる, 答える, 叫ぶ, 話す, 伝える,
                     書く, 聞く, 述べる, 主張する, 約束する, 確信する, 期待する, 呼ぶ, ささやく,
                     おっしゃる, 告げる, 尋ねる, 願う]).

usual_marker(agent,        のが).
usual_marker(object,       ことを).
usual_marker(content,      ことを).
usual_marker(topic,        のは).
usual_marker(circumstance, て).
usual_marker(time,         とき).
usual_marker(cause,        ので).
usual_marker(purpose,      ために).
usual_marker(standard,     より).
usual_marker(means,        ことで).
usual_marker(source,       ことから).
usual_marker(place,        ところで).
usual_marker(goal,         ことに).
usual_marker(recipient,    ことに).
usual_marker(oblique,      ことに).
usual_marker(companion,    ことと).

marked(adnominal, Marker, _, _, _, Link) :-
    before_noun(Marker, Link).
marked(adnominal, Marker, _, _, _, Link) :-
    marker_link(Marker, Link).
marked(adverbial, stem, Case, _, frame(_, Verb, _, _, _), Link) :-
    Case == content,
    governs(Verb, Link).
marked(adverbial, が, Case, _, _, link(attributive, のが)) :-
    memberchk(Case, [agent, object, content]).
marked(adverbial, に, Case, frame(_, _, Pos, Features, _), frame(_, Verb, _, _, _), Link) :-
    (   ( Pos == adjective ; Case == complement, Verb \== する ; Case == manner ),
        \+ memberchk(modality:_, Features)
    ->  Link = link(adverbial, '')                      % 高くなる
    ;   ( Case == purpose ; moves(Verb) ),
        \+ memberchk(polarity:negative, Features)
    ->  Link = link(verb(stem), に)                     % 泳ぎに行く
    ).
marked(adverbial, と, Case, _, _, Link) :-
    (   Case == circumstance
    ->  Link = link(conditional, と)                    % 押すと開く
    ;   Case == companion
    ->  Link = link(attributive, のと)
    ).
marked(adverbial, Marker, _, _, _, Link) :-
    (   adverbial_twin(Marker, Twin)
    ->  marker_link(Twin, Link)
    ;   marker_link(Marker, Link)
    ).

moves(Verb) :-
    member(Ending, [行く, いく, 来る, くる, 出かける, 帰る, 戻る, 寄る]),
    ends_with(Verb, Ending).

adverbial_twin(ための, ために).
adverbial_twin(ような, ように).

before_noun(Marker, link(adnominal, '')) :-
    memberchk(Marker, [の, が, を, に, な, stem, のが, のを, のは]).
before_noun(Marker, link(reported, という)) :-
    memberchk(Marker, [と, こと, ことを, ことが, ようと]).
before_noun(Marker, link(Form, Text)) :-
    marker_link(Marker, link(Form, Adverbial)),
    (   atom_concat(Lead, ように, Adverbial)
    ->  atom_concat(Lead, ような, Text)
    ;   member(Noun, [ため, 前, 後, とき, 時, 間, まで]),
        member(Particle, ['', に, で]),
        atom_concat(Noun, Particle, Adverbial)
    ->  atom_concat(Noun, の, Text)
    ;   ( starts_with(Adverbial, こと) ; memberchk(Adverbial, [か, かどうか, ほど, ながら]) ),
        \+ ( member(Adnominal, [の, する, よる]), ends_with(Adverbial, Adnominal) )
    ->  atom_concat(Adverbial, の, Text)
    ).

%!  marker_link(+Marker, -Link) is det.
%
%   Link is how a clause takes Marker, which may be one that is meant for nouns.

marker_link(Marker, link(Form, Text)) :-
    (   conjunction(Marker, Form, Text)
    ->  true
    ;   once(compound(Marker, Form, Text))
    ).

conjunction('。',       final,            '').
conjunction('。さもないと', styled,       '。さもないと').
conjunction(て,         te,               '').
conjunction(stem,       stem,             '').
conjunction(ば,         ba,               '').
conjunction(および,     verbal_noun,      および).
conjunction(もしくは,   verbal_noun,      または).
conjunction(たら,       ta,               ら).
conjunction(たり,       ta,               り).
conjunction(ないで,     without,          ないで).
conjunction(ずに,       without,          ずに).
conjunction(ずには,     without,          ずには).
conjunction(ず,         without,          ず).
conjunction(なしで,     without,          ずに).
conjunction(なしに,     without,          ずに).
conjunction(ながら,     while,            ながら).
conjunction(つつ,       verb(stem),       つつ).
conjunction(次第,       verb(stem),       次第).
conjunction(ようと,     verb(volitional), と).
conjunction(てから,     verb(te),         から).
conjunction(以来,       verb(te),         以来).
conjunction(前に,       verb(nonpast),    前に).
conjunction(まで,       verb(nonpast),    まで).
conjunction(までに,     verb(nonpast),    までに).
conjunction(には,       verb(nonpast),    には).
conjunction(につれて,   verb(nonpast),    につれて).
conjunction(と同時に,   verb(nonpast),    と同時に).
conjunction(やいなや,   verb(nonpast),    やいなや).
conjunction(たびに,     verb(nonpast),    たびに).
conjunction(代わりに,   nonpast,          代わりに).
conjunction(うちに,     nonpast,          うちに).
conjunction(ために,     adnominal,        ために).
conjunction(ため,       adnominal,        ため).
conjunction(ための,     nonpast,          ための).
conjunction(ように,     adnominal,        ように).
conjunction(後で,       verb(ta),         後で).
conjunction(後に,       verb(ta),         後に).
conjunction(後,         verb(ta),         後).
conjunction(あとで,     verb(ta),         あとで).
conjunction(とたん,     verb(ta),         とたん).
conjunction(まま,       preferred,        まま).
conjunction(とき,       adnominal,        とき).
conjunction(ころから,   adnominal,        ころから).
conjunction(時,         adnominal,        時).
conjunction(間,         adnominal,        間).
conjunction(間に,       adnominal,        間に).
conjunction(場合,       adnominal,        場合).
conjunction(限り,       relative,         限り).
conjunction(と,         reported,         と).
conjunction(として,     reported,         として).
conjunction(って,       reported,         って).
conjunction(なんて,     reported,         なんて).
conjunction(から,       styled,           から).
conjunction(が,         styled,           が).
conjunction(けど,       styled,           けど).
conjunction(けれど,     styled,           けれど).
conjunction(けれども,   styled,           けれども).
conjunction(し,         styled,           し).
conjunction(ので,       attributive,      ので).
conjunction(のに,       attributive,      のに).
conjunction(なら,       bare,             なら).
conjunction(ならば,     bare,             ならば).
conjunction(より,       relative,         より).
conjunction(ほど,       relative,         ほど).
conjunction(にもかかわらず, bare,         にもかかわらず).
conjunction(かのように, relative,         かのように).
conjunction(は,         attributive,      のは).
conjunction(も,         attributive,      のも).
conjunction(へ,         relative,         ことへ).
conjunction(や,         relative,         ことや).
conjunction(でも,       te,               も).

compound(Marker, te, Rest) :-                           % ても, て以来
    atom_concat(て, Rest, Marker).
compound(Marker, ta, Rest) :-                           % たあとで
    atom_concat(た, Rest, Marker),
    \+ starts_with(Rest, め),
    \+ starts_with(Rest, び).
compound(Marker, Form, Text) :-
    atom_concat(の, Rest, Marker),
    (   is_particle(Rest)                               % のを
    ->  Form = attributive,
        Text = Marker
    ;   marker_link(Rest, link(Form, Text))             % の前に
    ).
compound(Marker, relative, Marker) :-
    starts_with(Marker, こと).
compound(Marker, adnominal, Marker) :-
    member(Noun, [とき, ところ, とおり, かぎり, かわり, から]),
    starts_with(Marker, Noun).
compound(Marker, bare, Marker) :-                       % かどうか
    starts_with(Marker, か).
compound(Marker, relative, Text) :-                     % について
    member(Particle, [を, に, で, と一緒, と共, ととも, として]),
    starts_with(Marker, Particle),
    Marker \== としても,
    atom_concat(こと, Marker, Text).
compound(Marker, reported, Marker) :-                   % という
    starts_with(Marker, と).
compound(Marker, relative, Marker) :-
    member(Particle, [だけ, くらい, ぐらい, より]),
    starts_with(Marker, Particle).
compound(Marker, adnominal, Marker).

is_particle(Text) :-
    memberchk(Text, ['', が, を, は, も, と, か, より, には, にも, では, だから, なら, さえ, だけ]).

%!  marker_after_noun(+Marker, -Particle) is det.
%
%   Particle is Marker as it follows a noun. One that is meant for clauses brings the copula
%   (雨なので) or の (雨のとき), or loses its nominaliser (ことを).

marker_after_noun(Marker, Particle) :-
    (   after_noun(Marker, Changed)
    ->  Particle = Changed
    ;   Particle = Marker
    ).

after_noun(Marker, Particle) :-
    noun_twin(Marker, Particle).
after_noun(Marker, Particle) :-
    atom_concat(こと, Particle, Marker).
after_noun(Marker, Particle) :-
    conjunction(Marker, Form, Text),
    \+ memberchk(Marker, [が, から, まで, までに, には, につれて, と同時に, 以来, 次第, 後]),
    copula_form(Form, CopulaForm),
    inflected(word('', だ), CopulaForm, Copula),
    atom_concat(Copula, Text, Particle).

noun_twin(は,       は).
noun_twin(も,       も).
noun_twin(のが,     が).
noun_twin(のを,     を).
noun_twin(のは,     は).
noun_twin(ても,     でも).
noun_twin(てから,   の後で).
noun_twin(て以来,   以来).
noun_twin(ないで,   なしで).
noun_twin(ずに,     なしで).
noun_twin(ようと,   を).
noun_twin(ような,   のような).
noun_twin(ときに,   のときに).
noun_twin(せいで,   のせいで).
noun_twin(おかげで, のおかげで).
noun_twin(とおりに, のとおりに).
noun_twin(かのように, のように).

copula_form(te,            te).
copula_form(stem,          te).
copula_form(ba,            ba).
copula_form(ta,            ta).
copula_form(styled,        plain).
copula_form(attributive,   attributive).
copula_form(adnominal,     adnominal).
copula_form(nonpast,       adnominal).
copula_form(preferred,     adnominal).
copula_form(verb(nonpast), adnominal).
copula_form(verb(ta),      adnominal).
