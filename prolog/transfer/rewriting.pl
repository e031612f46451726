:- module(rewriting,
          [ adopt_rules/3,              % +Pair, +Stage, +Modules
            rewritten/4,                % +Pair, +Stage, +Draft, -Rewritten
            rule_example/5,             % ?Pair, ?Module, ?Name, ?Example, ?Key
            watch_rules/1               % -Fired
          ]).
:- encoding(utf8).
:- use_module(library(apply), [maplist/3]).
:- use_module(library(error), [domain_error/2]).
:- use_module(library(lists), [member/2, nth1/3]).
:- use_module(steps, [alternative/2, must_be_declared/1, steps/4]).

/** <module> Applying a pair's structural rules to a draft

A structural rule is a clause Stage(Name, Example, Steps), with Steps as in module `steps`:

    construction(appearance,
                 example("She seems to know.", "彼女は知っているようだ。"),
                 [word(seem), raise(content, []), set(modality:appearance)]).

The example is the rule's test. In a file that pairs share, it names a pair first.

Heads are rewritten before their fillers. Each frame meets the rules in their order, and every
rule whose steps succeed is applied, once. A rule's first step must be a test, by which the rule
is indexed; the rarer it is true, the less time the rule takes.
*/

:- dynamic
    rule/4,                             % Number, Set, Name, Steps
    trigger/4,                          % Value, Aspect, Set, Number
    rule_example/5,
    watching/0,
    fired/1.                            % Set-Number

%!  adopt_rules(+Pair, +Stage, +Modules) is det.
%
%   The rules of Pair at Stage are those that Modules export under the name Stage, in order.

adopt_rules(Pair, Stage, Modules) :-
    rule_set(Pair, Stage, Set),
    retractall(rule(_, Set, _, _)),
    retractall(trigger(_, _, Set, _)),
    retractall(rule_example(_, _, _, _, Set-_)),
    findall(rule(Module, Name, Example, Steps),
            ( member(Module, Modules), call(Module:Stage, Name, Example, Steps) ),
            Rules),
    forall(nth1(Number, Rules, rule(Module, Name, Example, Steps)),
           ( adopt_rule(Set, Number, Name, Steps),
             assertz(rule_example(Pair, Module, Name, Example, Set-Number))
           )).

%!  rule_example(?Pair, ?Module, ?Name, ?Example, ?Key) is nondet.
%
%   Pair has adopted a rule of Module. A clause with a body may give several, with one Example.

%!  watch_rules(-Fired) is det.
%
%   Fired are the keys of the rules that were applied since the last call.

watch_rules(Fired) :-
    findall(Key, retract(fired(Key)), Fired),
    ( watching -> true ; assertz(watching) ).

rule_set(Source-Target, Stage, Set) :-
    atomic_list_concat([Source, Target, Stage], '_', Set).

adopt_rule(Set, Number, Name, Steps) :-
    catch(must_be_declared(Steps), error(Fault, _), throw(error(Fault, context(Name, _)))),
    Steps = [First|_],
    (   \+ test_key(First, _, _)
    ->  domain_error(indexable_test, First)
    ;   assertz(rule(Number, Set, Name, Steps)),
        forall(test_key(First, Aspect, Value), assertz(trigger(Value, Aspect, Set, Number)))
    ).

test_key(word(Words), word, Word) :-
    alternative(Words, Word).
test_key(pos(Parts), pos, Pos) :-
    alternative(Parts, Pos).
test_key(case(Cases), case, Case) :-
    alternative(Cases, Case).
test_key(Name:Values, Aspect, Value) :-
    (   var(Values)
    ->  Aspect-Value = feature-Name
    ;   Aspect = Name,
        alternative(Values, Value)
    ).
test_key(has(Cases), filler, Case) :-
    alternative(Cases, Case).
test_key(has(Cases, Steps), Aspect, Value) :-
    (   Steps = [word(Words)|_],
        nonvar(Words)
    ->  Aspect = filler_word,
        alternative(Words, Value)
    ;   Aspect = filler,
        alternative(Cases, Value)
    ).
test_key(take(Cases, Steps, _), Aspect, Value) :-
    test_key(has(Cases, Steps), Aspect, Value).
test_key(drop(Cases, Steps), Aspect, Value) :-
    test_key(has(Cases, Steps), Aspect, Value).

site_key(site(frame(_, Word, _, _, _), _, _), word, Word).
site_key(site(frame(_, _, Pos, _, _), _, _), pos, Pos).
site_key(site(_, Case, _), case, Case).
site_key(site(frame(_, _, _, Features, _), _, _), Aspect, Key) :-
    member(Name:Value, Features),
    atom(Value),
    (   Aspect-Key = Name-Value
    ;   Aspect-Key = feature-Name
    ).
site_key(site(frame(_, _, _, _, Cases), _, _), Aspect, Key) :-
    member(Case:frame(_, Word, _, _, _), Cases),
    (   Aspect-Key = filler-Case
    ;   Aspect-Key = filler_word-Word
    ).

%!  rewritten(+Pair, +Stage, +Draft, -Rewritten) is det.
%
%   Rewritten is Draft after the rules of Pair at Stage.

rewritten(Pair, Stage, Draft, Rewritten) :-
    rule_set(Pair, Stage, Set),
    rewritten_filler(Set, none, main:Draft, _:Rewritten).

rewritten_filler(Set, Head, Case0:Frame0, Case:frame(Id, Word, Pos, Features, Cases)) :-
    after_rules(Set, 0, site(Frame0, Case0, Head), Site),
    Site = site(frame(Id, Word, Pos, Features, Cases0), Case, _),
    maplist(rewritten_filler(Set, Site), Cases0, Cases).

% A rule that puts another word at the head sends that word through the rules from the start.
after_rules(Set, Last, Site0, Site) :-
    findall(Number, triggered(Set, Last, Site0, Number), Triggered),
    sort(Triggered, Numbers),
    (   member(Number, Numbers),
        applied(Set, Number, Site0, Site1)
    ->  (   same_word(Site0, Site1)
        ->  after_rules(Set, Number, Site1, Site)
        ;   after_rules(Set, 0, Site1, Site)
        )
    ;   Site = Site0
    ).

triggered(Set, Last, Site, Number) :-
    site_key(Site, Aspect, Value),
    trigger(Value, Aspect, Set, Number),
    Number > Last.

applied(Set, Number, site(frame(Id, Word, Pos, Features, Cases), Case, Head), Site) :-
    \+ memberchk(applied:(Set-Number), Features),
    rule(Number, Set, Name, Steps),
    Marked = frame(Id, Word, Pos, [applied:(Set-Number)|Features], Cases),
    steps(Steps, Name, site(Marked, Case, Head), Site),
    ( watching -> assertz(fired(Set-Number)) ; true ).

same_word(site(frame(Id, Word, _, _, _), _, _), site(frame(Id, Word, _, _, _), _, _)).
