:- module(zh_spelling,
          [ joined/2,                   % +Pieces, -Text
            marker_parts/4,             % +Marker, -Side, -Before, -After
            figures/3                   % +Number, +Counter, -Text
          ]).
:- encoding(utf8).
:- use_module(library(apply), [exclude/3]).
:- use_module(library(lists), [nth1/3]).
:- use_module('../../generation/magnitudes', [myriads/3, whole_number/2]).

/** <module> Writing Chinese down
*/

%!  joined(+Pieces, -Text) is det.
%
%   Text has Pieces with a space only between Latin words, and no comma beside other punctuation.

joined(Pieces, Text) :-
    exclude(==(''), Pieces, Said),
    spaced(Said, '。', Spaced),
    atomic_list_concat(Spaced, Text).

spaced([], _, []).
spaced([Piece|Pieces], Last, Spaced) :-
    (   Piece == '，',
        ( punctuation(Last) ; Pieces = [Next|_], punctuation(Next) ; Pieces == [] )
    ->  spaced(Pieces, Last, Spaced)
    ;   memberchk(Piece, [了, 里]),
        sub_atom(Last, _, 1, 0, Piece)          % 班里 has its localiser
    ->  spaced(Pieces, Last, Spaced)
    ;   (   sub_atom(Last, _, 1, 0, End), is_latin(End),
            sub_atom(Piece, 0, 1, _, Start), is_latin(Start)
        ->  Spaced = [' ', Piece|Rest]
        ;   Spaced = [Piece|Rest]
        ),
        spaced(Pieces, Piece, Rest)
    ).

punctuation(Mark) :-
    memberchk(Mark, ['，', '。', '？', '！', '“', '：']).

is_latin(Letter) :-
    char_code(Letter, Code),
    ( between(0'a, 0'z, Code) ; between(0'A, 0'Z, Code) ; between(0'0, 0'9, Code)
    ; Code >= 0xF0000                   % the mark of a code
    ),
    !.

%!  marker_parts(+Marker, -Side, -Before, -After) is det.
%
%   A phrase with Marker stands between Before and After, on Side of its verb: `~在…上` is 在 and
%   上 on the side `after`.

marker_parts(Marker, Side, Before, After) :-
    (   atom_concat(~, Frame, Marker)
    ->  Side = after
    ;   Side = before,
        Frame = Marker
    ),
    (   atomic_list_concat([Opening, Closing], '…', Frame)
    ->  Before-After = Opening-Closing
    ;   Before-After = Frame-''
    ).

%!  figures(+Number, +Counter, -Text) is det.
%
%   Text is Number before Counter: in characters up to ten, with 两 where things are counted.

figures(Number, Counter, Text) :-
    (   Number == '2',
        \+ memberchk(Counter, ['', 月, 号, 日, 楼, 年级, 分, ordinal])
    ->  Text = 两
    ;   Counter \== '',
        nth1(Place, ['1', '2', '3', '4', '5', '6', '7', '8', '9', '10'], Number)
    ->  nth1(Place, [一, 二, 三, 四, 五, 六, 七, 八, 九, 十], Text)
    ;   whole_number(Number, Whole),
        Whole >= 10000,
        Whole mod 1000 =:= 0
    ->  myriads(Whole, [万亿, 亿, 万], Text)
    ;   Text = Number
    ).
