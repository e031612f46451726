:- module(pattern_features,
          [ passes/4,                   % +Tests, +Features, +Bindings0, -Bindings
            allows/2,                   % +Tests, +Imposed
            with_given/4,               % +Given, +Bindings, +Features0, -Features
            limited_to/3                % +Names, +Features0, -Features
          ]).
:- encoding(utf8).
:- use_module(library(apply), [foldl/4, include/3]).
:- use_module(library(lists), [append/3, intersection/3, member/2, selectchk/3]).

/** <module> The features of patterns and edges

Features are an ordered list of Name=Values. They are matched and copied, never unified, so two
edges are the same whenever their lists are.
*/

%!  passes(+Tests, +Features, +Bindings0, -Bindings) is semidet.
%
%   Features meet Tests. Bindings have the values left to each variable, as Variable=Values.

passes(Tests, Features, Bindings0, Bindings) :-
    foldl(passes_test(Features), Tests, Bindings0, Bindings).

passes_test(Features, Test, Bindings0, Bindings) :-
    (   Test = same(Name, Variable)
    ->  memberchk(Name=Values, Features),
        narrowed(Variable, Values, Bindings0, Bindings)
    ;   holds(Test, Features),
        Bindings = Bindings0
    ).

holds(is(Name, Wanted), Features) :-
    memberchk(Name=Values, Features),
    overlap(Wanted, Values).
holds(is_not(Name, Unwanted), Features) :-
    \+ holds(is(Name, Unwanted), Features).
holds(may_be(Name, Wanted), Features) :-
    (   memberchk(Name=Values, Features)
    ->  overlap(Wanted, Values)
    ;   true
    ).

overlap(Left, Right) :-
    member(Value, Left),
    memberchk(Value, Right),
    !.

narrowed(Variable, Values, Bindings0, Bindings) :-
    (   selectchk(Variable=Earlier, Bindings0, Others)
    ->  intersection(Earlier, Values, Shared),
        Shared \== []
    ;   Shared = Values,
        Others = Bindings0
    ),
    sort([Variable=Shared|Others], Bindings).

%!  allows(+Tests, +Imposed) is semidet.
%
%   The features Imposed from above do not go against the Tests of a target side.

allows(Tests, Imposed) :-
    forall(( member(Test, Tests), Test \= same(_, _), arg(1, Test, Name) ),
           (   memberchk(Name=_, Imposed)
           ->  holds(Test, Imposed)
           ;   true
           )).

%!  with_given(+Given, +Bindings, +Features0, -Features) is det.
%
%   Features are Features0, with those of Given added or put in their place.

with_given(Given, Bindings, Features0, Features) :-
    findall(Name=Values,
            ( member(Name=Value, Given),
              (   Value = variable(Variable)
              ->  memberchk(Variable=Values, Bindings)
              ;   sort(Value, Values)
              )
            ),
            Assigned),
    append(Assigned, Features0, All),
    sort(1, @<, All, Features).

%!  limited_to(+Names, +Features0, -Features) is det.
%
%   Features are those of Features0 that have one of Names.

limited_to(Names, Features0, Features) :-
    include(named_in(Names), Features0, Features).

named_in(Names, Name=_) :-
    memberchk(Name, Names).
