:- module(feature_types,
          [ write_types/0
          ]).
:- use_module(library(lists), [member/2]).
:- use_module('../prolog/features', [declared_case/1, declared_feature/3]).

%!  write_types is det.
%
%   Print `yakugo/features.py`.

write_types :-
    format('"""The names in a frame. `make features` writes this from prolog/features.pl."""~n~n'),
    format('from typing import Literal~n'),
    write_type('Case', Case, declared_case(Case)),
    write_type('Feature', Name, python_feature(Name)).

python_feature(Name) :-
    member(Stage, [analysis, parsing]),
    declared_feature(Stage, Name, _).

write_type(Type, Name, Goal) :-
    format('~n~w = Literal[~n', [Type]),
    forall(Goal, format('    "~w",~n', [Name])),
    format(']~n').
