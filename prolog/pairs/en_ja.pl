:- module(en_ja, []).
:- encoding(utf8).
:- use_module(phenomena, [adopt_phenomena/3]).

/** <module> The structural rules of English to Japanese
*/

:- adopt_phenomena(en-ja, construction,
                   [ en_ja/expressions, en_ja/messages, en_ja/dummy_subjects, en_ja/tense,
                     en_ja/voice,                     en_ja/comparison, en_ja/questions, en_ja/complements, en_ja/existence,
                     en_ja/negation, en_ja/times, en_ja/quantities, en_ja/noun_phrases,
                     en_ja/coordination, en_ja/adverbial_clauses
                   ]).
:- adopt_phenomena(en-ja, agreement,
                   [ en_ja/voice, en_ja/existence, en_ja/tense, en_ja/negation, into_ja/particles,
                     en_ja/subjects, en_ja/noun_phrases
                   ]).
