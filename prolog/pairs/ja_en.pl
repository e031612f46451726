:- module(ja_en, []).
:- encoding(utf8).
:- use_module(phenomena, [adopt_phenomena/3]).

/** <module> The structural rules of Japanese to English
*/

:- adopt_phenomena(ja-en, construction,
                   [ from_ja/auxiliaries, from_ja/focus, ja_en/expressions, ja_en/questions,
                     ja_en/negation, ja_en/comparison, ja_en/numbers, ja_en/noun_phrases,
                     ja_en/clauses, ja_en/positions
                   ]).
:- adopt_phenomena(ja-en, agreement, [ja_en/subjects, ja_en/tense, ja_en/noun_phrases]).
