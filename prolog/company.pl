:- module(company,
          [ in_company/4                % +Subject, +Layer, +Candidates0, -Candidates
          ]).
:- encoding(utf8).
:- use_module(library(aggregate), [aggregate_all/3]).
:- use_module(library(apply), [foldl/4, maplist/3]).
:- use_module(library(lists), [append/3, member/2]).
:- use_module(library(solution_sequences), [limit/2]).
:- use_module(candidates, [usual_candidates/4]).
:- use_module(collocations, [collocation/4, has_collocations/0, target_language/2]).
:- use_module(concepts, [frame_concepts/3]).
:- use_module(context, [current_dictionary/1, decided/3]).
:- use_module(folders, [language_says/2]).
:- use_module(frames, [feature/3, filler/3, slot/3]).

/** <module> Choosing words together

A head is chosen before its fillers. Where its best translations are close, each is tried with the
best few of every filler, and gains by the pair that goes together best. A particle and a filler
then gain by how they go with the head that was chosen. What a user has taught is left alone.
*/

% How far behind the best a translation may be and still be tried, and what share of a fact's
% weight it gains. The rules' own conditions have seen much of the same evidence.
reach(3.0).
share(word, 0.7).
share(concept, 0.4).
share(valency, 0.7).
share(particle, 0.5).

%!  in_company(+Subject, +Layer, +Candidates0, -Candidates) is det.
%
%   Candidates are those that Layer gave for Subject, ranked again by the company that they keep.
%   Each gain is held as a rule on the condition `goes_with`.

in_company(Subject, layer(_, Name), Candidates0, Candidates) :-
    (   memberchk(Name, [system, wordnet, lexicon]),
        contenders(Candidates0, Close, Distant),
        Close = [_, _|_],
        has_collocations
    ->  findall(Neighbour, neighbour(Subject, Neighbour), Neighbours),
        maplist(with_gains(Subject, Neighbours), Close, Gained),
        append(Gained, Distant, All),
        sort(1, @>=, All, Candidates)
    ;   Candidates = Candidates0
    ).

contenders(Candidates, Close, Distant) :-
    Candidates = [candidate(Best, _, _)|_],
    number(Best),
    reach(Reach),
    findall(Candidate,
            limit(4, ( member(Candidate, Candidates),
                       arg(1, Candidate, Score),
                       Score >= Best - Reach
                     )),
            Close),
    append(Close, Distant, Candidates).

% neighbour(+Subject, -Neighbour): a word whose translation bears on that of Subject.
neighbour(word(Frame, Case, Head), above(Target, Case, Particle)) :-
    Case \== time,                      % Anything may happen yesterday.
    Head = frame(HeadId, _, HeadPos, _, _),
    decided(HeadId, HeadPos, Target),
    ignore(( arg(1, Frame, Id), decided(Id, marker, Particle) )).
neighbour(word(Frame, _, _), below(Filler, Case, Options)) :-
    filler(Frame, Case, Filler),
    options(Filler, Case, Frame, Options).
neighbour(marker(Filler, Case, Head, _), marked(Options)) :-
    options(Filler, Case, Head, Options).

% Options has Target-Cost for the best few translations of a filler. A user's entry for it must
% change only that word, so they are the usual ones.
options(Filler, Case, Head, Options) :-
    Case \== time,
    Filler = frame(_, Word, Pos, Features, _),
    memberchk(Pos, [noun, name, adjective, adverb]),
    (   memberchk(given:given(_, Target, _, _), Features)
    ->  Options = [Target-0]
    ;   usual_candidates(Word, Pos, word(Filler, Case, Head), Candidates),
        Candidates = [candidate(Best, First, _)|_],
        (   contenders(Candidates, Close, _)
        ->  findall(Target-Cost, ( member(candidate(Score, Target, _), Close), Cost is Best - Score ),
                    Options)
        ;   Options = [First-0]
        )
    ).

with_gains(Subject, Neighbours, Candidate0, Candidate) :-
    findall(Gain-Company,
            (   member(Neighbour, Neighbours),
                aggregate_all(max(Each, With), gain(Neighbour, Subject, Candidate0, Each, With),
                              max(Gain, Company))
            ;   valency(Subject, Candidate0, Gain, Company)
            ),
            Gains),
    foldl(add_gain, Gains, Candidate0, Candidate).

add_gain(Gain-Company, candidate(Score0, Target, Held0), candidate(Score, Target, Held)) :-
    Weight is round(Gain * 10) / 10.0,
    Score is Score0 + Weight,
    (   Weight =:= 0
    ->  Held = Held0
    ;   atomic_list_concat(Company, ' ', Words),
        Rule = rule(Target, any, [[goes_with:Words]], [], weight(Weight, 0, 0)),
        append(Held0, [held(Rule, [])], Held)
    ).

gain(above(Head, Case, Particle), word(Frame, _, _), candidate(_, Target, _), Gain, [Head]) :-
    together(Head, Frame, Case, Particle, Target, Gain).
gain(below(Filler, Case, Options), _, candidate(_, Target, Held), Gain, Company) :-
    ignore(mapped(Held, Case, Filler, Particle)),
    (   covered(Held, Filler)           % An idiom is the closest company of all.
    ->  share(word, Gain),
        arg(2, Filler, Word),
        Company = [Word]
    ;   member(Word-Cost, Options),
        together(Target, Filler, Case, Particle, Word, Full),
        Gain is Full - Cost,
        Gain > 0,
        Company = [Word]
    ;   by_concept(Target, Filler, Case, Particle, Concept, Gain),
        Company = [Concept]
    ).
gain(marked(Options), marker(_, _, frame(_, _, verb, _, _), Head), candidate(_, Particle, _), Gain,
     [Word, Particle, Head]) :-
    member(Word-Cost, Options),
    once(collocation(Head, Particle, Word, Weight)),
    share(particle, Share),
    Gain is Share * Weight - Cost,
    Gain > 0.

together(Head, frame(_, _, Pos, _, _), Case, Given, Word, Gain) :-
    (   Case-Pos == attribute-adjective % A high price is a price that is high.
    ->  once(collocation(Word, _, Head, Weight))
    ;   likely_particle(Case, Given, Particle),
        once(collocation(Head, Particle, Word, Weight))
    ),
    share(word, Share),
    Gain is Share * Weight.

by_concept(Head, Filler, Case, Given, Concept, Gain) :-
    memberchk(Case, [agent, object]),
    frame_concepts(Filler, Concepts, _),
    likely_particle(Case, Given, Particle),
    nonvar(Particle),
    member(Concept, Concepts),
    once(collocation(Head, Particle, Concept, Weight)),
    share(concept, Share),
    Gain is Share * Weight.

% An unbound Particle is any.
likely_particle(Case, Given, Particle) :-
    (   usual_particle(Case, Usual),
        ( var(Given) ; usual_particle(topic, Given) )
    ->  Particle = Usual
    ;   memberchk(Case, [compound, owner, attribute])
    ->  true
    ;   Particle = Given
    ).

usual_particle(Case, Particle) :-
    current_dictionary(Dictionary),
    target_language(Dictionary, Language),
    language_says(Language, case_particle(Case, Particle)).

mapped(Held, Case, Filler, Particle) :-
    slot(Case, Filler, Slot),
    detail(Held, cases(Mapping)),
    memberchk(Slot:Particle, Mapping).

covered(Held, frame(_, Word, _, _, _)) :-
    detail(Held, covers(Covered)),
    memberchk(_:Word, Covered).

detail(Held, Detail) :-
    member(held(rule(_, _, _, Details, _), _), Held),
    memberchk(Detail, Details).

% A verb that seldom has an object's particle does not suit an object,
% and one that mostly has it suits no lone subject.
valency(word(Frame, _, _), candidate(_, Target, Held), Gain, [Company]) :-
    arg(3, Frame, verb),
    usual_particle(object, Particle),
    once(collocation(Target, Particle, '_', Weight)),
    share(valency, Share),
    (   filler(Frame, object, Object)
    ->  \+ feature(Frame, voice, _),
        \+ ( mapped(Held, object, Object, Other), Other \== Particle ),
        Gain is Share * min(Weight, 0),
        Company = 'an object'
    ;   filler(Frame, agent, frame(_, _, noun, _, _)),
        \+ filler(Frame, content, _),
        \+ feature(Frame, gap, _),
        Gain is Share * min(-Weight, 0),
        Company = 'no object'
    ).
