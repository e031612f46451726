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
             example("はい、分かりました。", "Yes, I see."),
             [ word(Words), main, words(Words), Test,
               each(_, [no(case([vocative, interjection, connective, circumstance, conjunct])),
                        unsaid, each(_, [unsaid, each(_, unsaid)])]),
               say(English, expression), unset([polarity, modality])
             ]) :-
    expression(Words, Test, English).
% In a compound, 日中 is the two countries and not the daytime.
construction('two countries',
             example("叔母は日英辞典を買った。", "My aunt bought a Japanese-English dictionary."),
             [word(Word), case(compound), say(English, name)]) :-
    member(Word-English, [日中-'Japanese-Chinese', 日米-'Japanese-American',
                          日英-'Japanese-English']).
construction(thanks,
             example("この望遠鏡をありがとう。", "Thank you for this telescope."),
             [ word([ありがとう, ありがとうございます, ありがとうございました, どうもありがとう,
                     どうもありがとうございます]),
               say(['thank you', thanks], expression), each(manner, say('very much', adverb)),
               each(_, [no(case([manner, vocative, interjection, connective])), as(cause),
                        mark(for)])
             ]).
construction(apology,
             example("はしごを壊してすみません。", "I'm sorry for breaking the ladder."),
             [ word([すみません, すいません, すみませんでした, ごめん, ごめんなさい, ごめんね,
                     申し訳ありません, 申し訳ございません]),
               main, has(circumstance), say('I\'m sorry', expression),
               each(circumstance, [as(cause), mark(for)])
             ]).
construction('asking for a thing',
             example("その雑誌をください。", "Please give me the magazine."),
             [ word([くださる, 下さる]), mood:imperative, say(give, verb), set(mood:request),
               add(recipient, [as_pos(pronoun), say('I', pronoun)])
             ]).
construction('asking for a thing',
             example("紅茶をお願いします。", "I would like tea."),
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
