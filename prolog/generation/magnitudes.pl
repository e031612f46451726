:- module(magnitudes,
          [ whole_number/2,             % +Word, -Number
            myriads/3                   % +Number, +Names, -Text
          ]).
:- encoding(utf8).
:- use_module(library(apply), [maplist/2]).

/** <module> Large numbers
*/

%!  whole_number(+Word, -Number) is semidet.
%
%   Word is Number in figures and nothing else.

whole_number(Word, Number) :-
    atom_codes(Word, Codes),
    Codes = [_|_],
    maplist(between(0'0, 0'9), Codes),
    number_codes(Number, Codes).

%!  myriads(+Number, +Names, -Text) is det.
%
%   Text is Number in groups of four figures, with Names for the powers from the highest down.
%
%       ?- myriads(340025000, [億, 万], Text).
%       Text = '3億4002万5000'.

myriads(Number, Names, Text) :-
    (   Number =:= 0
    ->  Text = ''
    ;   Names = [Name|Lower]
    ->  length(Names, Power),
        Group is Number // 10000^Power,
        Rest is Number mod 10000^Power,
        myriads(Rest, Lower, After),
        ( Group =:= 0 -> Text = After ; atomic_list_concat([Group, Name, After], Text) )
    ;   atom_concat('', Number, Text)
    ).
