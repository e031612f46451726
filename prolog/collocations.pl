:- module(collocations,
          [ goes_with/4,                % ?Head, ?Particle, ?Filler, ?Weight
            collocation/4,              % +Head, ?Particle, ?Filler, -Weight
            has_collocations/0,
            target_language/2,          % ?Dictionary, ?Language
            use_target_language/2,      % +Dictionary, +Language
            add_collocation/2,          % +Dictionary, +Fact
            own_collocation/2,          % +Dictionary, -Fact
            use_collocation_file/2,     % +Dictionary, +File
            forget_collocations/1       % +Dictionary
          ]).
:- encoding(utf8).
:- use_module(context, [current_dictionary/1]).

/** <module> Which words of the target language go together

    goes_with(押す, を, ボタン, 3.1).

The weight is the logarithm of how much oftener than by chance the head has that filler with that
particle. The filler is a word, a concept, or `_` for any. The shipped facts are too many to load
for one sentence, so their file is sorted, and a head's are found in it by bisection.
*/

%!  target_language(?Dictionary, ?Language) is nondet.
%
%   The facts of Dictionary are about Language.

:- dynamic
    target_language/2,
    own/5,                              % Head, Dictionary, Particle, Filler, Weight
    file/2,                             % Dictionary, File
    fetched/2,                          % Head, File
    shipped/5.                          % Head, Filler, File, Particle, Weight

%!  add_collocation(+Dictionary, +Fact) is det.
%
%   A user's goes_with/4 Fact holds in Dictionary, before any shipped one.

add_collocation(Dictionary, goes_with(Head, Particle, Given, Weight)) :-
    filler_name(Given, Filler),
    assertz(own(Head, Dictionary, Particle, Filler, Weight)).

%!  own_collocation(+Dictionary, -Fact) is nondet.
%
%   Fact has been added to Dictionary.

own_collocation(Dictionary, goes_with(Head, Particle, Filler, Weight)) :-
    own(Head, Dictionary, Particle, Filler, Weight).

filler_name(Given, Filler) :-
    (   var(Given)
    ->  Filler = '_'
    ;   Filler = Given
    ).

%!  use_target_language(+Dictionary, +Language) is det.
%
%   Dictionary translates into Language.

use_target_language(Dictionary, Language) :-
    assertz(target_language(Dictionary, Language)).

%!  use_collocation_file(+Dictionary, +File) is det.
%
%   The facts in File, which has one to a line in the order of their heads, hold in Dictionary.

use_collocation_file(Dictionary, File) :-
    assertz(file(Dictionary, File)).

%!  forget_collocations(+Dictionary) is det.
%
%   No fact holds in Dictionary.

forget_collocations(Dictionary) :-
    retractall(own(_, Dictionary, _, _, _)),
    retractall(target_language(Dictionary, _)),
    retractall(file(Dictionary, _)).

%!  has_collocations is semidet.
%
%   Some fact holds in the current dictionary.

has_collocations :-
    current_dictionary(Dictionary),
    once(( file(Dictionary, _) ; own(_, Dictionary, _, _, _) )).

%!  collocation(+Head, ?Particle, ?Filler, -Weight) is nondet.
%
%   As goes_with/4, for a known Head.

collocation(Head, Particle, Filler, Weight) :-
    current_dictionary(Dictionary),
    (   own(Head, Dictionary, Particle, Filler, Weight)
    ;   file(Dictionary, File),
        fetch(File, Head),
        shipped(Head, Filler, File, Particle, Weight)
    ).

%!  goes_with(?Head, ?Particle, ?Filler, ?Weight) is nondet.
%
%   Head takes Filler with Particle, by Weight. The Filler '_' stands for any.

goes_with(Head, Particle, Filler, Weight) :-
    (   nonvar(Head)
    ->  collocation(Head, Particle, Filler, Weight)
    ;   current_dictionary(Dictionary),
        (   own(Head, Dictionary, Particle, Filler, Weight)
        ;   file(Dictionary, File),
            setup_call_cleanup(open(File, read, Stream, [encoding(utf8)]),
                               fact_in(Stream, Head, Particle, Filler, Weight),
                               close(Stream))
        )
    ).

fact_in(Stream, Head, Particle, Filler, Weight) :-
    repeat,
    (   next_fact(Stream, Fact)
    ->  Fact = goes_with(Head, Particle, Filler, Weight)
    ;   !,
        fail
    ).

next_fact(Stream, goes_with(Head, Particle, Filler, Weight)) :-
    read_term(Stream, Term, []),
    Term = goes_with(Head, Particle, Given, Weight),
    filler_name(Given, Filler).

fetch(File, Head) :-
    (   fetched(Head, File)
    ->  true
    ;   size_file(File, Size),
        setup_call_cleanup(open(File, read, Stream, [encoding(utf8), bom(false)]),
                           ( seek_head(Stream, Head, 0, Size), keep_facts(Stream, File, Head) ),
                           close(Stream)),
        assertz(fetched(Head, File))
    ).

% The first line is a comment, so every fact lies after some line's end.
seek_head(Stream, Head, Low, High) :-
    (   High - Low < 128
    ->  line_after(Stream, Low)
    ;   Middle is (Low + High) // 2,
        line_after(Stream, Middle),
        (   next_fact(Stream, goes_with(Found, _, _, _)),
            Found @< Head
        ->  seek_head(Stream, Head, Middle, High)
        ;   seek_head(Stream, Head, Low, Middle)
        )
    ).

line_after(Stream, Offset) :-
    seek(Stream, Offset, bof, _),
    set_stream(Stream, encoding(octet)),
    skip(Stream, 0'\n),
    set_stream(Stream, encoding(utf8)).

keep_facts(Stream, File, Head) :-
    (   next_fact(Stream, goes_with(Found, Particle, Filler, Weight)),
        Found @=< Head
    ->  (   Found == Head
        ->  assertz(shipped(Head, Filler, File, Particle, Weight))
        ;   true
        ),
        keep_facts(Stream, File, Head)
    ;   true
    ).
