:- module(en_ja_openings,
          [ construction/3              % ?Name, ?Example, ?Steps
          ]).
:- encoding(utf8).
:- use_module(library(lists), [member/2]).
:- use_module(lengths, [written/1]).

/** <module> What opens a sentence

A phrase that English sets off before the subject opens the Japanese sentence too.
*/

%!  construction(?Name, ?Example, ?Steps) is nondet.
%
%   Steps put a phrase first, with a comma after it.

construction('source of a report',
             example("The barn is old, according to the mayor.", "市長によると、納屋は古い。"),
             [marker:'according to', head(clause), mark([によると, によれば]), First]) :-
    first(First).
construction('link in writing',
             example("But the council of the village sold the old barn to the baker in June.", "しかし、村の委員会は6月に古い納屋をパン屋に売った。"),
             [word(Word), Test, no(has(_)), Written, no(layer:structure), say(Words, adverb)]) :-
    written(Written),
    member(Word-Test-Words,
           [ but-case(connective)-[しかし, だが],
             then-[head([no(has(circumstance)), either([tense:[past, future], field(software)])])]
                 -[その後, 次に, 当時]
           ]).
construction('scene of an act',
             example("In the barn, wash the goat.", "納屋で、ヤギを洗う。"),
             [ set_off:before, case([place, oblique]), marker:[in, on, at], no(clause),
               no(particle_layer:structure), no(covered:_),
               either([[head(ends([ある, いる])), mark(には)], [head(mood:_), mark(で)], mark(では)])
             ]).
construction('matter in hand',
             example("For the price, ask the baker.", "値段については、パン屋に尋ねなさい。"),
             [ set_off:before, marker:for, no(case(time)), no(clause), no(particle_layer:structure),
               head(either([mood:[imperative, request], has(agent, word(you))])), mark(については)
             ]).
construction('opening phrase',
             example("After the storm, the baker repaired the roof.",
                     "嵐の後で、パン屋は屋根を修理した。"),
             [ set_off:before, no(case([content, conjunct, unparsed, agent, object, main])),
               no([form:[participle, gerund], no(marker:_), no(has(_, has(_)))]),
               no(comma:no), no(position:_), First
             ]) :-
    first(First).
construction('remark before a sentence',
             example("I know, please bring it.", "私は知っている。それを持ってきてください。"),
             [ set_off:before, case(unparsed), clause, no(form:_), no(marker:_), mark('。'),
               set(position:first), each(agent, mark(は))
             ]).

first(set([position:first, comma:yes])).
