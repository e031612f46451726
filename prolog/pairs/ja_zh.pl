:- module(ja_zh, []).
:- encoding(utf8).
:- use_module(phenomena, [adopt_phenomena/3]).

/** <module> The structural rules of Japanese to Chinese
*/

:- adopt_phenomena(ja-zh, construction,
                   [ ja_zh/expressions, from_ja/auxiliaries, from_ja/focus, ja_zh/idioms,
                     ja_zh/questions, ja_zh/existence, ja_zh/change, ja_zh/comparison,
                     ja_zh/numbers,
                     ja_zh/noun_phrases, ja_zh/clauses, ja_zh/positions
                   ]).
:- adopt_phenomena(ja-zh, agreement, [ja_zh/roles, ja_zh/subjects]).
