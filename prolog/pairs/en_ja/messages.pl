:- module(en_ja_messages,
          [ construction/2              % ?Name, ?Steps
          ]).
:- encoding(utf8).

/** <module> Labels, headings and the subjectless messages of software
*/

%!  construction(?Name, ?Steps) is nondet.
%
%   Steps give a fragment the form that it usually has in Japanese.

% Delete File: ファイルを削除
construction(label,
             [ stop:none, mood:imperative, no(quote:_), no(inside(word(['I', we]))),
               no(has([vocative, interjection])), set(mood:label),
               each(conjunct, [mood:imperative, set(mood:label)])
             ]).
% Copy To: コピー
construction('open end of a label',
             [ has(_, [word([as, to, in, on, by, with, from, for, at])]), stop:none, pos(verb),
               drop(_, [word([as, to, in, on, by, with, from, for, at]), pos(adverb), no(has(_))])
             ]).
% The steps are: 手順は次のとおりだ
construction('list to follow',
             [ word(be), stop:none, main, no(mood:_), no(existential:_), no(has(_, no(case(agent)))),
               has(agent), as_pos(noun), say(次のとおり, noun)
             ]).
% Error sending the report: レポートを送るときにエラー
construction('error in an act',
             [ fragment:error, wrap(circumstance, [mark(ときに), set(comma:no), unset(fragment)]),
               as_pos(noun), say(エラー, noun), unset([tense, mood])
             ]).
% Sending the report...: レポートを送信中...
construction('work in progress',
             [ fragment:activity, trail:ellipsis, stop:none, no(has(conjunct)), unset(aspect),
               set(mood:progress)
             ]).
% Sending Reports: レポートの送信
construction(heading,
             [ fragment:activity, stop:none, no(mood:_), no(inside(pos([literal, number]))),
               unset(aspect), set(mood:label), each(conjunct, [unset(aspect), set(mood:label)]),
               maybe([kind:suru, no(has(_, no(case(object)))), has(object, [unset(topic), mark(の)]),
                      as_pos(noun), unset([tense, mood])])
             ]).
% No printer was found: プリンターが見つからなかった
construction('nothing found',
             [ word(find), voice:passive, no(has(agent)), no(has([complement, content])),
               either([polarity:negative, has(object, has(_, word(no)))]),
               say(見つかる, godan), unset([voice, sets]), has(object, [as(agent), mark(が)])
             ]).
