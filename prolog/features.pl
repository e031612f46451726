:- module(features,
          [ declared_case/1,            % ?Case
            declared_feature/3,         % ?Stage, ?Name, ?Values
            must_be_case/1,             % @Case
            must_be_feature/2           % @Name, @Value
          ]).
:- encoding(utf8).
:- use_module(library(error), [domain_error/2, existence_error/2]).
:- use_module(library(lists), [member/2]).

/** <module> The cases and the features of frames, which docs/frames.md explains

Anything else in a structural rule, or in a goal such as feature/3, is an error when it loads.
`make features` writes the same names as Python's types. A plugin may add clauses.
*/

:- multifile cases/1, features/3.

cases([ agent, object, recipient, complement, content, time, place, goal, source, means, companion,
        cause, purpose, standard, oblique, topic, manner, circumstance, conjunct, attribute, owner,
        compound, determiner, quantity, apposition, label, relative, connective, vocative,
        interjection, partner, unparsed
      ]).
cases([main, doer]).                    % of the root; a subject that transfer supplies
cases([bare, open]).                    % undecided, only while an analyser works

%   features(Stage, Names, Values): Stage first gives Names, whose Values are listed or are `text`.

% Clauses
features(analysis, [tense], [present, past, future]).
features(analysis, [aspect],
         [ progressive, perfect, perfect_progressive, experiential, completive, preparatory,
           attemptive, resultative, imminent
         ]).
features(analysis, [polarity, inner_polarity], [negative]).
features(analysis, [inner_tense], [past]).
features(analysis, [voice], [passive, causative, causative_passive]).
features(analysis, [mood],
         [ question, imperative, request, polite_request, volitional, offer, invitation,
           confirmation, exclamation, label, progress
         ]).
features(analysis, [modality, inner_modality],
         [ ability, account, advice, appearance, arrangement, attempt, beginning, certainty,
           chance, change, completion, conjecture, continuation, courtesy, decision, denial,
           desire, difficulty, duty, ease, effort, excess, expectation, explanation, familiarity,
           feasibility, habit, hearsay, intention, likelihood, necessity, needlessness, obligation,
           occasion, option, permission, plan, possibility, preference, prohibition, reason,
           recourse, skill, weariness, wish
         ]).
features(analysis, [benefit], [given, received, humbly_received, to_speaker]).
features(analysis, [direction], [coming, going]).
features(analysis, [politeness], [polite]).
features(analysis, [form],
         [ infinitive, bare, gerund, participle, apprehensive, habitual, imperfective, longing,
           potential, wish
         ]).
features(analysis, [fragment],
         [inability, failure, error, activity, report, description, passive, outcome]).
features(analysis, [shares], [subject, negation]).
features(analysis, [quote], [whole, opens, closes]).
features(analysis, [set_off], [before, after]).
features(analysis, [stop], [none, exclamation, question]).
features(analysis, [trail], [ellipsis]).
features(analysis, [within], [label, aside]).
features(analysis,
         [asks, existential, because, brief, change, due, explains, tentative, together], [yes]).
features(analysis, [gap, result, separable, insertion, function, doubtful], text).

% Phrases
features(analysis, [det], [the, a]).
features(analysis, [number], [singular, plural]).
features(analysis, [degree], [comparative, superlative]).
features(analysis, [emphasis], [yes, even]).
features(analysis, [entity],
         [person, place, organisation, number, ordinal, year, decade, clock, date, money, measure,
          score]).
features(analysis, [kind],
         [ godan, ichidan, suru, kuru, i_adjective, na_adjective, noun, name, adverb, adnominal,
           interjection, expression, verb, adjective, determiner, pronoun, resultative, separable
         ]).
features(analysis,
         [ wh, pronominal, reflexive, belonging, every, some, indefinite, topical, fronted,
           fronted_half
         ],
         [yes]).
features(analysis,
         [ marker, topic, focus, title, suffix, normal, code, having, possessor, phrase,
           conjunction, argument
         ],
         text).

% Values
features(analysis, [grouped, offset], [yes]).
features(analysis,
         [ sign, upto, out_of, unit, symbol, issuer, inches, year, month, day, half, ranks, counter,
           rough
         ],
         text).

% What analysis and induction note for themselves while they work.
features(parsing,
         [ '_amount', '_answers', '_auxiliary', '_changed', '_denied', '_linked',
           '_manner', '_particles', '_sort', '_undone', attested, modal, mono, na, no, rareru,
           reason, shape
         ],
         text).

% What a draft knows of its translation; see module `drafts`.
features(transfer, [layer, particle_layer],
         [own, learned, system, grammar, wordnet, lexicon, structure, text, unknown]).
features(transfer,
         [target, particle, cases, covers, sets, spoken, covered, given, applied, lexical], text).
features(transfer, [insisted], [yes]).

% What a word's rule sets, for the pair's structural rules.
features(transfer,
         [ subject, object, verb, past, nonpast, lasting, measure, subject_form, object_form,
           predicate_form, other_form
         ],
         text).

% What structural rules tell each other, and the generators.
features(transfer,
         [definite, embedded, human, kept, listed, named, predicate, span, wonder], [yes]).
features(transfer, [comma, float], [yes, no]).
features(transfer, [copula], [none]).
features(transfer, [order], [given]).
features(transfer, [position], [first, last]).
features(transfer, [source_voice], [passive]).
features(transfer, [counted], [yes, person]).
features(transfer, [located], [yes, subject, object]).
features(transfer,
         [ after, causing, ending, ending_form, hour, localiser, phrase_focus, polite_edits,
           polite_word, prefix
         ],
         text).

%!  declared_case(?Case) is nondet.
%!  declared_feature(?Stage, ?Name, ?Values) is nondet.

declared_case(Case) :-
    cases(Cases),
    member(Case, Cases).

declared_feature(Stage, Name, Values) :-
    features(Stage, Names, Values),
    member(Name, Names).

%!  must_be_case(@Case) is det.
%!  must_be_feature(@Name, @Value) is det.
%
%   Raise an error unless what is known of the arguments is declared.

must_be_case(Case) :-
    (   ( var(Case) ; declared_case(Case) )
    ->  true
    ;   existence_error(case, Case)
    ).

must_be_feature(Name, Value) :-
    (   var(Name)
    ->  true
    ;   \+ declared_feature(_, Name, _)
    ->  existence_error(feature, Name)
    ;   declared_feature(_, Name, Values),
        ( var(Value) ; Values == text ; memberchk(Value, Values) )
    ->  true
    ;   domain_error(value_of(Name), Value)
    ).

% The goals of the files beside and below this one are checked as they load, and left as they are.
check_of(feature(_, Name, Value), must_be_feature(Name, Value)).
check_of(filler(_, Case, _), must_be_case(Case)).
check_of(memberchk(Item, _), must_be_either(Item)).
check_of(selectchk(Item, _, _), must_be_either(Item)).

must_be_either(Item) :-
    (   nonvar(Item),
        Item = Name:Value,
        \+ declared_case(Name)
    ->  must_be_feature(Name, Value)
    ;   true
    ).

:- multifile user:goal_expansion/2.

user:goal_expansion(Goal, _) :-
    check_of(Goal, Check),
    prolog_load_context(directory, Folder),
    module_property(features, file(Here)),
    file_directory_name(Here, Root),
    sub_atom(Folder, 0, _, _, Root),
    call(Check),
    fail.
