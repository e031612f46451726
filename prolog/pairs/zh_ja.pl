:- module(zh_ja, []).
:- encoding(utf8).
:- use_module(phenomena, [adopt_phenomena/3]).

/** <module> The structural rules of Chinese to Japanese
*/

:- adopt_phenomena(zh-ja, construction,
                   [ zh_ja/expressions, zh_ja/separable, zh_ja/complements, zh_ja/existence,
                     zh_ja/clauses, zh_ja/adverbs, zh_ja/questions, zh_ja/numbers,
                     zh_ja/noun_phrases, zh_ja/positions
                   ]).
:- adopt_phenomena(zh-ja, agreement, [zh_ja/subjects, into_ja/subjects, into_ja/particles]).
