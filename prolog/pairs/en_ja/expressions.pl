:- module(en_ja_expressions,
          [ construction/3              % ?Name, ?Example, ?Steps
          ]).
:- encoding(utf8).

/** <module> Greetings and other fixed expressions

An expression is known by the words of its frame, whatever their cases. Names, interjections and
joined clauses stay around it.
*/

%!  construction(?Name, ?Example, ?Steps) is nondet.
%
%   Steps translate a whole expression as one.

construction('fixed expression',
             example("Good night, Ann.", "アン、おやすみ。"),
             [ word(Words), main, no(tense:past),
               each([manner, apposition], [Addressed, as(vocative), mark('')]), words(Words), Test,
               each([agent, object, recipient, attribute, manner, content, complement, oblique,
                     place, goal, time, compound, determiner, owner, purpose, quantity],
                    [unsaid, each(_, [unsaid, each(_, unsaid)])]),
               maybe(drop([determiner, manner], word([no, never]))),
               each(_, [target:'', unset([modality, marker, particle, tense]), as_pos(adverb)]),
               Said
             ]) :-
    Addressed = either([pos(name), word([everyone, everybody])]),
    expression(Words, Test, Plain, Polite),
    said(Plain, Polite, Said).
construction('asking after someone',
             example("How are you, Ann?", "アン、元気？"),
             [ word(be), main, no(tense:past), has(agent, [word(you), no(has(_))]),
               each([agent, manner], [pos(name), as(vocative), mark('')]), words([be, how, you]),
               drop(_, word(how)), drop(agent, word(you)), as_pos(noun), say(元気, noun),
               set([polite_word:お元気です, mood:question]), unset([aspect, modality])
             ]).
construction('greeting by name',
             example("Hello Ann.", "アン、こんにちは。"),
             [ pos(interjection),
               has([manner, apposition, unparsed], [pos(name), as(vocative), mark('')])
             ]).
construction('word that opens a turn',
             example("Well, the barn is old.", "ええと、納屋は古い。"),
             [word(Word), case(interjection), no(has(_)), say(Words, interjection)]) :-
    opener(Word, Words).
construction('introducing oneself',
             example("This is Ann from the bakery.", "パン屋のアンだ。"),
             [ pos(name), clause, has(agent, word(['I', this])),
               has(source, [marker:from, mark(の)]), drop(agent, word(['I', this]))
             ]).
construction(thanks,
             example("Thank you for washing the tent.", "テントを洗ってくれてありがとう。"),
             [ word([thank, thanks, 'thank you']), main, no(has(agent)), no(modality:_),
               no(has(object, no(word(you)))), maybe(drop(object, word(you))),
               each([manner, apposition], [pos(name), as(vocative), mark('')]),
               each(manner, [say(どうも, adverb), each(_, unsaid)]),
               each(_, [marker:for, either([[clause, set([benefit:to_speaker, comma:no]), mark(て)], mark(を)])]),
               Said
             ]) :-
    said(ありがとう, ありがとうございます, Said).
construction(apology,
             example("I am sorry to wake you.", "あなたを起こしてごめんなさい。"),
             [ word(sorry), main, no(tense:past), no(polarity:_), no(mood:question),
               no(has(agent, no(word(['I', we])))), no(has(_, word(hear))), maybe(drop(agent, [])),
               each(_, [clause, no(case(conjunct)), as(cause), mark(て), set(comma:no)]),
               each(oblique, [no(clause), mark(については)]), each(conjunct, mark('。')),
               Said
             ]) :-
    said(ごめんなさい, すみません, Said).

said(Plain, Polite, [ as_pos(interjection), say(Plain, expression),
                      set([kind:expression, polite_word:Polite]),
                      unset([mood, modality, polarity, aspect, degree, voice])
                    ]).

opener(well,       [ええと, まあ, そうですね, さて]).
opener([okay, ok], [では, はい, わかりました]).
opener(yeah,       [ええ, はい]).

expression([good, morning],      no(det:_), おはよう, おはようございます).
expression([good, afternoon],    no(det:_), こんにちは, こんにちは).
expression(['good afternoon'],   no(det:_), こんにちは, こんにちは).
expression([good, evening],      no(det:_), こんばんは, こんばんは).
expression([good, night],        no(det:_), おやすみ, おやすみなさい).
expression([good, luck],         [], 頑張って, 頑張ってください).
expression(['good luck'],        [], 頑張って, 頑張ってください).
expression([happy, birthday],    [], 誕生日おめでとう, お誕生日おめでとうございます).
expression([congratulation],     [], おめでとう, おめでとうございます).
expression([excuse, 'I'],        no(has(agent)), すみません, すみません).
expression([welcome, you],       no(pos(verb)), どういたしまして, どういたしまして).
expression([nice, meet, you],    [], はじめまして, はじめまして).
expression([nice, it, meet, you], [no(polarity:_), no(modality:_), tense:present],
           はじめまして, はじめまして).
expression([see, you],           no(has(agent)), またね, ではまた).
expression([see, you, later],    no(has(agent)), またあとでね, ではまた後ほど).
expression([see, you, tomorrow], no(has(agent)), また明日, ではまた明日).
expression([see, 'I'],           [has(agent), no(polarity:_), no(modality:_)], なるほど, なるほど).
expression([take, care],         mood:imperative, 気をつけて, お気をつけて).
expression([no, problem],        no(clause), 問題ない, 問題ありません).
expression([never, mind],        [], 気にしないで, 気にしないでください).
expression([help, yourself],     [], ご自由にどうぞ, ご自由にどうぞ).
