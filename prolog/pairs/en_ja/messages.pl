:- module(en_ja_messages,
          [ construction/3              % ?Name, ?Example, ?Steps
          ]).
:- encoding(utf8).

/** <module> Labels, headings and the subjectless messages of software
*/

%!  construction(?Name, ?Example, ?Steps) is nondet.
%
%   Steps give a fragment the form that it usually has in Japanese.

construction(label,
             example("Delete the Folder", "フォルダを削除"),
             [ stop:none, mood:imperative, no(quote:_), no(inside(word(['I', we]))),
               no(has([vocative, interjection])), set(mood:label),
               each(conjunct, [mood:imperative, set(mood:label)])
             ]).
construction('open end of a label',
             example("Save the Report As", "報告書を保存"),
             [ has(_, [word([as, to, in, on, by, with, from, for, at])]), stop:none, pos(verb),
               drop(_, [word([as, to, in, on, by, with, from, for, at]), pos(adverb), no(has(_))])
             ]).
construction('list to follow',
             example("The steps are:", "手順は次のとおりだ:"),
             [ word(be), stop:none, main, no(mood:_), no(existential:_), no(has(_, no(case(agent)))),
               has(agent), as_pos(noun), say(次のとおり, noun)
             ]).
construction('error in an act',
             example("Error sending the report", "報告書を送るときにエラー"),
             [ fragment:error, wrap(circumstance, [mark(ときに), set(comma:no), unset(fragment)]),
               as_pos(noun), say(エラー, noun), unset([tense, mood])
             ]).
construction('work in progress',
             example("Saving the report...", "報告書を保存中..."),
             [ fragment:activity, trail:ellipsis, stop:none, no(has(conjunct)), unset(aspect),
               set(mood:progress)
             ]).
construction(heading,
             example("Deleting Folders", "フォルダの削除"),
             [ fragment:activity, stop:none, no(mood:_), no(inside(pos([literal, number]))),
               unset(aspect), set(mood:label), each(conjunct, [unset(aspect), set(mood:label)]),
               maybe([kind:suru, no(has(_, no(case(object)))), has(object, [unset(topic), mark(の)]),
                      as_pos(noun), unset([tense, mood])])
             ]).
construction('nothing found',
             example("No printer was found.", "プリンターが見つからなかった。"),
             [ word(find), voice:passive, no(has(agent)), no(has([complement, content])),
               either([polarity:negative, has(object, has(_, word(no)))]),
               say(見つかる, godan), unset([voice, sets]), has(object, [as(agent), mark(が)])
             ]).
