:- module(en_ja_reporting,
          [ construction/3              % ?Name, ?Example, ?Steps
          ]).
:- encoding(utf8).
:- use_module(lengths, [long/1, written/1]).

/** <module> Quotations and reported statements
*/

%!  construction(?Name, ?Example, ?Steps) is nondet.
%
%   Steps say who made a statement, and tie the statement to its verb.

construction(quotation,
             example("\"The barn is old,\" the mayor wrote.", "市長は「納屋は古い」と書いた。"),
             [has(content, [quote:_, no(particle_layer:structure), mark(と)])]).
construction('public statement',
             example("The mayor said that the roof of the barn is old.",
                     "市長は納屋の屋根が古いと述べた。"),
             [ word(Verb), no(voice:_), no(mood:_), no(modality:_), no(polarity:_),
               has(agent, no(word(['I', we, you]))),
               either([Written, has(agent, [no(word(it)), no([entity:person, no(has(_)), no(title:_)])])]),
               no(has(recipient, pos(pronoun))),
               has(content, [Statement, no(mood:_)]),
               either([has(content, Long), has(agent, has([compound, apposition]))]),
               each(content, [Statement, mark(と)]), say(Word, Kind),
               maybe([tense:present, no(form:_), no(aspect:_), set(aspect:progressive)]),
               maybe(has(agent, [title:['Mr', 'Mrs', 'Ms'], unset(title), set(suffix:氏)]))
             ]) :-
    stating(Verb, Word, Kind),
    statement(Statement),
    written(Written),
    long(Long).
construction('statement to follow',
             example("The mayor of the village said:", "村の市長は次のように述べた:"),
             [ word(Verb), stop:none, case(main), has(agent), no(has(content)), no(mood:_),
               either([no(has(object)), [word(tell), has(object, [pos(name), as(recipient), mark(に)])]]),
               no(voice:_), say(Word, Kind), add(manner, [say(次のように, adverb), set(position:last)])
             ]) :-
    stating(Verb, Word, Kind).
construction('what the facts show',
             example("The report suggests that the barn is old.", "報告書は納屋が古いことを示唆している。"),
             [ word(Verb), no(voice:_), no(mood:_), has(agent, Subject), no(has([object, recipient])),
               has(content, [Statement, no(quote:_), no(modality:advice), mark(Particle)]),
               say(Word, Kind), unset([cases, sets]),
               maybe([tense:present, no(form:_), no(aspect:_), no(modality:_), no(word(mean)),
                      set(aspect:progressive)])
             ]) :-
    showing(Verb, Subject, Particle, Word, Kind),
    statement(Statement).
construction('what to bear in mind',
             example("Note that the barn is old.", "納屋が古いことに注意してください。"),
             [ word(note), mood:[imperative, request], has(content, [clause, no(form:_), mark(ことに)]),
               say(注意する, suru), set(mood:request)
             ]).
construction(hearsay,
             example("The mayor reportedly sold the barn.", "報道によると、市長は納屋を売った。"),
             [ has(manner, [word(reportedly)]), clause, no(case([relative, attribute])),
               has(manner, [word(reportedly), say(報道によると, adverb), as(connective)])
             ]).
construction('title in writing',
             example("The new council of the small village sold the old barn to Mr Smith in June.", "小さい村の新たな委員会は、6月に古い納屋をスミス氏に売った。"),
             [title:['Mr', 'Mrs', 'Ms'], no(case(vocative)), sentence_longer(7), Written,
               unset(title), set(suffix:氏)]) :-
    written(Written).
construction('statement before its speaker',
             example("\"The roof of the barn is old,\" the mayor said.",
                     "「納屋の屋根は古い」と市長は述べた。"),
             [ has(content, [set_off:before, Long, set([position:first, comma:no])]),
               has(agent, no(word(['I', you])))
             ]) :-
    long(Long).
construction('speaker as an aside',
             example("The barn, officials said, is old.", "役人によると、納屋は古い。"),
             [ has(unparsed, [word([say, report])]), clause,
               take(unparsed, [word([say, report]), no(has(_, no(case(agent)))),
                               take(agent, no(word(['I', we, you])), Speaker), unsaid], _),
               put(oblique, Speaker, [spoken, mark(によると), set([position:first, comma:yes])])
             ]).

statement([ clause, no(form:_),
            either([quote:_, no(either([marker:[if, whether], wh:yes, inside(wh:yes)]))])
          ]).

showing(mean,              Thing, ことを, 意味する, suru) :- thing(Thing).
showing([suggest, hint],   Thing, ことを, 示唆する, suru) :- thing(Thing).
showing([show, indicate],  Thing, ことを, 示す,     godan) :- thing(Thing).
showing(find,              word([study, survey, report, investigation, poll, research, analysis]),
        ことを, 明らかにする, suru).
showing([confirm, verify], [],    ことを, 確認する, suru).

thing(either([word([this, that, it]), [pos(noun), no(isa(human))]])).

stating([say, state],          述べる,     ichidan).
stating(tell,                  語る,       godan).
stating(add,                   付け加える, ichidan).
stating(continue,              続ける,     ichidan).
stating([note, 'point out'],   指摘する,   suru).
stating([claim, argue, insist, maintain], 主張する, suru).
stating(announce,              発表する,   suru).
stating(report,                報じる,     ichidan).
stating(warn,                  警告する,   suru).
stating(explain,               説明する,   suru).
stating(reveal,                明らかにする, suru).
stating([admit, acknowledge],  認める,     ichidan).
