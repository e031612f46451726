:- module(ja_en_expressions,
          [ construction/3              % ?Name, ?Example, ?Steps
          ]).
:- encoding(utf8).
:- use_module(library(lists), [member/2]).

/** <module> Set phrases

An expression is known by the words of its frame, whatever their cases.
*/

%!  construction(?Name, ?Example, ?Steps) is nondet.
%
%   Steps translate a whole expression as one.

construction('fixed expression',
             example("お元気ですか", "How are you?"),
             [ word(Words), main, words(Words), Test,
               each(_, [no(case([vocative, interjection, connective, circumstance, conjunct])),
                        unsaid, each(_, [unsaid, each(_, unsaid)])]),
               say(English, expression), unset([polarity, modality])
             ]) :-
    expression(Words, Test, English).
% 日中辞典: the two countries, not the daytime
construction('two countries',
             example("", ""),
             [word(Word), case(compound), say(English, name)]) :-
    member(Word-English, [日中-'Japanese-Chinese', 日米-'Japanese-American',
                          日英-'Japanese-English']).
construction(thanks,
             example("手紙をありがとう", "Thank you for the letter."),
             [ word([ありがとう, ありがとうございます, ありがとうございました, どうもありがとう,
                     どうもありがとうございます]),
               say(['thank you', thanks], expression), each(manner, say('very much', adverb)),
               each(_, [no(case([manner, vocative, interjection, connective])), as(cause),
                        mark(for)])
             ]).
construction(apology,
             example("遅れてすみません", "I'm sorry for being late."),
             [ word([すみません, すいません, すみませんでした, ごめん, ごめんなさい, ごめんね,
                     申し訳ありません, 申し訳ございません]),
               main, has(circumstance), say('I\'m sorry', expression),
               each(circumstance, [as(cause), mark(for)])
             ]).
construction('asking for a thing',
             example("紅茶をください", "Please give me tea."),
             [ word([くださる, 下さる]), mood:imperative, say(give, verb), set(mood:request),
               add(recipient, [as_pos(pronoun), say('I', pronoun)])
             ]).
construction('asking for a thing',
             example("", ""),
             [ word([願う, お願いする, おねがいする]), main, no(has(agent)), no(mood:_),
               tense:present,
               has(object), say(like, verb), set(modality:courtesy), each(object, mark(as_object))
             ]).

expression([元気],       mood:question, 'how are you').
expression([お元気],     mood:question, 'how are you').
expression([どう, する], [mood:question, tense:past], 'what happened').
expression([わかる],     [tense:past, no(polarity:_), no(mood:_)], 'I see').
expression([分かる],     [tense:past, no(polarity:_), no(mood:_)], 'I see').
expression([そう],       mood:question, 'is that so').
expression([そう],       [no(mood:_), no(polarity:_)], 'that\'s right').
expression([本当],       mood:question, really).
