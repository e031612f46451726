:- module(mn_ja, []).
:- encoding(utf8).
:- use_module(phenomena, [adopt_phenomena/3]).

/** <module> The structural rules of Mongolian to Japanese
*/

:- adopt_phenomena(mn-ja, construction,
                   [mn_ja/existence, mn_ja/clauses, mn_ja/numbers, mn_ja/noun_phrases]).
:- adopt_phenomena(mn-ja, agreement, [mn_ja/subjects, into_ja/subjects, into_ja/particles]).
