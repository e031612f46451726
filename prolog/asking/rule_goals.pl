:- module(rule_goals,
          [ open_user/0,
            named_field/1,              % -Field
            generations/2,              % +Predicates, -Generations
            pos/1, kind/1, cases/1, covers/1, sets/1, sense/1, seen/1, as_in/2, weight/1, weight/3
          ]).
:- encoding(utf8).
:- set_module(base(system)).
:- use_module(library(lists), [last/2, member/2]).

/** <module> What lets a user assert rules and facts, and call a rule's body
*/

%!  open_user is det.
%
%   Module `user` has the predicates that are asserted or consulted, and sees the goals that
%   describe a rule, unless it defines their names itself.

open_user :-
    forall(member(Predicate, [(table)/2, esem/2, jsem/2, field/1]),
           ( dynamic(user:Predicate),
             multifile(user:Predicate),
             discontiguous(user:Predicate)
           )),
    add_import_module(user, rule_goals, start).

%!  named_field(-Field) is semidet.
%
%   Field is the last that was asserted as field/1.

named_field(Field) :-
    findall(Each, ( clause(user:field(Each), true), atom(Each) ), Fields),
    last(Fields, Field).

%!  generations(+Predicates, -Generations) is det.
%
%   Generations changes whenever a clause of one of `user`'s Predicates does.

generations(Predicates, Generations) :-
    findall(Generation,
            ( member(Name/Arity, Predicates),
              functor(Head, Name, Arity),
              predicate_property(user:Head, last_modified_generation(Generation))
            ),
            Generations).

%!  pos(?Pos) is det.
%!  kind(?Kind) is det.
%!  cases(?Markers) is det.
%!  covers(?Fillers) is det.
%!  sets(?Features) is det.
%!  sense(?Concept) is det.
%!  seen(?Words) is det.
%!  as_in(?Source, ?Target) is det.
%!  weight(?Weight) is det.
%!  weight(?Weight, ?Support, ?Against) is det.
%
%   These describe a rule, and so are true.

pos(_).
kind(_).
cases(_).
covers(_).
sets(_).
sense(_).
seen(_).
as_in(_, _).
weight(_).
weight(_, _, _).
