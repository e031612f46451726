:- module(ja_particles,
          [ noun_particle/5,            % +Use, +Case, +Frame, +Head, -Particle
            with_focus/3,               % +Features, +Particle, -Particles
            is_adnominal_marker/1,      % +Marker
            indefinite/3                % ?Pronoun, ?Question, ?Focus
          ]).
:- encoding(utf8).
:- use_module(library(lists), [member/2]).
:- use_module(markers, [marker_after_noun/2, takes_quotation/1]).
:- use_module(spelling, [ends_with/2, last_letter/3, script/2, starts_with/2]).
:- use_module(words, [kind_of/2, verb_kind/1]).

/** <module> The particles after a noun
*/

%!  noun_particle(+Use, +Case, +Frame, +Head, -Particle) is det.
%
%   Particle ties the noun Frame, which fills Case, to the frame Head. Use is `adnominal` or
%   `adverbial`.

noun_particle(Use, Case, Frame, Head, Particle) :-
    Frame = frame(_, _, _, Features, _),
    (   Use-Case == adnominal-compound,
        are_foreign_names(Frame, Head)
    ->  Particle = '・'
    ;   memberchk(marker:Marker, Features)
    ->  marker_after_noun(Marker, Given),
        once(fitted(Use, Given, Case, Frame, Head, Particle))
    ;   Use == adnominal
    ->  once(usual_before_noun(Case, Frame, Head, Particle))
    ;   once(usual(Case, Frame, Head, Particle))
    ).

are_foreign_names(frame(_, First, name, Features, _), frame(_, Last, name, Whole, _)) :-
    once(( memberchk(entity:person, Whole) ; memberchk(kind:name, Whole)
         ; memberchk(kind:name, Features)
         )),
    \+ ( memberchk(marker:Marker, Features), Marker \== '' ),
    last_letter(First, _, End),
    script(End, katakana),
    sub_atom(Last, 0, 1, _, Start),
    script(Start, katakana).

fitted(adnominal, '', Case, _, _, '') :-
    \+ memberchk(Case, [agent, object, time, owner]).
fitted(adnominal, Marker, Case, _, _, Particle) :-
    before_noun(Marker, Case, Particle).
fitted(adverbial, の, Case, Frame, Head, Particle) :-
    Case \== main,
    \+ is_subject_in_relative(Case, Head),
    usual(Case, Frame, Head, Particle).
fitted(adverbial, Marker, Case, _, _, Particle) :-
    Case \== main,
    before_predicate(Marker, Particle).
fitted(_, Marker, _, _, _, Marker).

is_subject_in_relative(agent, frame(_, _, _, Features, _)) :-
    memberchk(gap:_, Features).

usual(Case, frame(_, _, _, Features, _), _, '') :-
    memberchk(Case, [agent, object, topic, time]),
    memberchk(topic:_, Features).
usual(time, frame(_, Word, _, Features, _), _, Particle) :-
    (   (   memberchk(entity:Entity, Features),
            memberchk(Entity, [clock, year, date])
        ;   ends_with(Word, 曜日)
        )
    ->  Particle = に
    ;   Particle = ''
    ).
usual(agent, _, Head, に) :-
    is_passive(Head).
usual(object, _, Head, が) :-
    (   is_passive(Head)
    ;   Head = frame(_, _, Pos, _, _),
        kind_of(Head, Kind),
        \+ verb_kind(Kind),
        \+ ( Pos == verb, Kind == noun )
    ).
usual(Case, _, frame(_, Verb, _, _, _), と) :-
    memberchk(Case, [content, complement]),
    takes_quotation(Verb).
usual(Case, _, _, Particle) :-
    case_particle(Case, Particle).
usual(_, _, _, '').

is_passive(frame(_, _, _, Features, _)) :-
    memberchk(voice:passive, Features).

case_particle(agent,        が).
case_particle(owner,        が).
case_particle(object,       を).
case_particle(content,      を).
case_particle(recipient,    に).
case_particle(goal,         に).
case_particle(complement,   に).
case_particle(oblique,      に).
case_particle(place,        で).
case_particle(means,        で).
case_particle(cause,        で).
case_particle(circumstance, で).
case_particle(attribute,    で).
case_particle(source,       から).
case_particle(companion,    と).
case_particle(purpose,      のために).
case_particle(standard,     より).
case_particle(topic,        は).

usual_before_noun(compound, _, _, '').
usual_before_noun(content, _, _, という).
usual_before_noun(Case, _, _, Particle) :-
    memberchk(Case, [recipient, goal, means, source, companion, purpose]),
    case_particle(Case, Marker),
    before_noun(Marker, Case, Particle).
usual_before_noun(_, _, _, の).

before_noun(Marker, _, Marker) :-
    is_adnominal_marker(Marker).
before_noun(Marker, _, の) :-
    memberchk(Marker, ['', が, を, は, も]).
before_noun(に, Case, Particle) :-
    (   memberchk(Case, [goal, recipient])
    ->  Particle = への
    ;   Particle = の
    ).
before_noun(より, _, より).
before_noun(Marker, _, Particle) :-
    twins(Adverbial, Adnominal),
    atom_concat(Lead, Adverbial, Marker),
    atom_concat(Lead, Adnominal, Particle).
before_noun(Marker, _, Particle) :-                     % の上に → の上の
    member(Last, [に, で, を]),
    atom_concat(Lead, Last, Marker),
    ( Last == に ; starts_with(Lead, の) ; Lead == なし ),
    atom_concat(Lead, の, Particle).
before_noun(Marker, _, Particle) :-
    atom_concat(Marker, の, Particle).

before_predicate(Marker, Particle) :-
    twins(Adverbial, Adnominal),
    atom_concat(Lead, Adnominal, Marker),
    atom_concat(Lead, Adverbial, Particle).
before_predicate(Marker, Particle) :-
    atom_concat(Lead, の, Marker),
    Lead \== '',
    (   starts_with(Lead, の)                           % のための → のために
    ->  atom_concat(Lead, に, Particle)
    ;   Particle = Lead                                 % への → へ
    ).

twins(ように,   ような).
twins(みたいに, みたいな).
twins(に関して, に関する).
twins(に対して, に対する).
twins(によって, による).
twins(において, における).
twins(を含めて, を含む).
twins(に基づいて, に基づく).
twins(に応じて, に応じた).
twins(をめぐって, をめぐる).
twins(を受けて, を受けた).
twins(に先立って, に先立つ).
twins(に賛成して, に賛成する).
twins(を支持して, を支持する).
twins(に関連して, に関連する).
twins(に関係なく, に関係ない).
twins(を持って, を持つ).

%!  is_adnominal_marker(+Marker) is semidet.
%
%   Marker can only lead to a noun.

is_adnominal_marker(Marker) :-
    (   ( member(Ending, [の, な, いう, いった, する, である, にある]) ; twins(_, Ending) ),
        ends_with(Marker, Ending)
    ->  true
    ).

%!  with_focus(+Features, +Particle, -Particles) is det.
%
%   Particles is Particle with the `focus` and `topic` of Features: 駅にも, 水だけを, 駅には.
%   が and を give way to は and も.

with_focus(Features, Particle, Particles) :-
    (   memberchk(focus:Focus, Features)
    ->  focused(Focus, Particle, Focused)
    ;   Focused = Particle
    ),
    (   memberchk(topic:Topic, Features),
        \+ ends_with(Focused, も),
        \+ ends_with(Focused, しか)
    ->  stacked(Focused, Topic, Particles)
    ;   Particles = Focused
    ).

focused(Focus, Particle, Particles) :-
    (   memberchk(Focus, [だけ, ばかり, のみ, など, なんか, くらい, ぐらい, ずつ, 頃, ごろ])
    ->  (   member(Nominaliser, [こと, の]),
            atom_concat(Nominaliser, Case, Particle),
            memberchk(Case, [が, を])
        ->  atomic_list_concat([Nominaliser, Focus, Case], Particles)
        ;   atom_length(Particle, Length),
            Length > 2
        ->  atom_concat(Particle, Focus, Particles)     % についてだけ
        ;   atom_concat(Focus, Particle, Particles)
        )
    ;   Particle == の
    ->  Particles = のも
    ;   Particle == で,
        Focus == でも
    ->  Particles = でも
    ;   stacked(Particle, Focus, Particles)
    ).

stacked(Particle, Added, Particles) :-
    (   member(Hidden, [が, を, は, Added]),
        atom_concat(Lead, Hidden, Particle)
    ->  atom_concat(Lead, Added, Particles)
    ;   atom_concat(Particle, Added, Particles)
    ).

%!  indefinite(?Pronoun, ?Question, ?Focus) is nondet.
%
%   A particle goes inside Pronoun: 誰も and に make 誰にも.

indefinite(誰も,     誰,     も).
indefinite(だれも,   だれ,   も).
indefinite(何も,     何,     も).
indefinite(なにも,   なに,   も).
indefinite(どこも,   どこ,   も).
indefinite(どれも,   どれ,   も).
indefinite(どちらも, どちら, も).
indefinite(誰でも,   誰,     でも).
indefinite(だれでも, だれ,   でも).
indefinite(何でも,   何,     でも).
indefinite(なんでも, なん,   でも).
indefinite(どこでも, どこ,   でも).
