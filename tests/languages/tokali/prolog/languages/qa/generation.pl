:- module(qa_generation, [generate/3]).
:- encoding(utf8).

generate(frame(_, Verb, _, Features, Cases), _, Text) :-
    ( memberchk(tense:past, Features) -> atom_concat(Verb, τ, First) ; First = Verb ),
    findall(Word,
            ( member(Case-Suffix, [agent-'', object-μ]),
              member(Case:frame(_, Noun, _, _, _), Cases),
              atom_concat(Noun, Suffix, Word)
            ),
            Words),
    atomic_list_concat([First|Words], ' ', Clause),
    atom_concat(Clause, '.', Text).
