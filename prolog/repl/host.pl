:- module(repl_host,
          [ connect_host/2,             % +InputFile, +OutputFile
            ask_host/2,                 % +Need, -Answer
            print_answer/1,             % +Need
            text_atom/2,                % +Text, -Atom
            given_atom/2                % ?Given, -Atom
          ]).
:- encoding(utf8).
:- use_module(library(error), [must_be/2]).
:- use_module(library(lists), [member/2]).
:- use_module('../bridge', [answer/2]).

/** <module> Asking the Python process that started this toplevel

Parsers and lexicons live in Python. While it meets a need, Python calls back through the same
requests that it sends over the bridge, one a line; each reply is its length, then its text.
*/

:- dynamic
    pipes/2,                            % In, Out
    wanted/1,                           % Need
    given/1.                            % Answer

:- public need/1, fulfil/2.

%!  connect_host(+InputFile, +OutputFile) is det.
%
%   Open the two pipes to the host.

connect_host(InputFile, OutputFile) :-
    open(InputFile, read, In, [encoding(utf8), bom(false)]),
    open(OutputFile, write, Out, [encoding(utf8)]),
    assertz(pipes(In, Out)).

%!  ask_host(+Need, ?Answer) is semidet.
%
%   Answer is what the host gives for Need. An exchange cut short would leave the two out of
%   step, so Ctrl-C waits for its end.
%
%   @error yakugo(Message) if the host refuses.

ask_host(Need, Answer) :-
    sig_atomic(exchange(Need, Outcome)),
    (   Outcome = refused(Message)
    ->  throw(yakugo(Message))
    ;   Outcome = answer(Answer)
    ).

%!  print_answer(+Need) is det.
%
%   Print the lines that the host gives for Need.

print_answer(Need) :-
    ask_host(Need, Lines),
    forall(member(Line, Lines), writeln(Line)).

%!  text_atom(+Text, -Atom) is det.
%
%   Atom has the characters of Text, which may be of any type of text, or a number.

text_atom(Text, Atom) :-
    (   atomic(Text)
    ->  true
    ;   must_be(text, Text)
    ),
    atom_string(Text, String),
    atom_string(Atom, String).

%!  given_atom(?Given, -Atom) is det.
%
%   Atom is Given, but that a word in double quotes or a number becomes an atom.

given_atom(Given, Atom) :-
    (   ( string(Given) ; number(Given) )
    ->  text_atom(Given, Atom)
    ;   Atom = Given
    ).

exchange(Need, Outcome) :-
    pipes(In, Out),
    retractall(wanted(_)),
    assertz(wanted(Need)),
    send(Out, ""),
    repeat,
    read_string(In, "\n", "", End, Request),
    (   End == -1
    ->  halt(1)
    ;   answer(Request, Reply),
        send(Out, Reply),
        retract(given(Outcome))
    ),
    !.

send(Out, Text) :-
    string_length(Text, Length),
    format(Out, "~d~n~s", [Length, Text]),
    flush_output(Out).

need(Need) :-
    wanted(Need).

fulfil(Outcome, done) :-
    assertz(given(Outcome)).

:- multifile prolog:message//1.

prolog:message(yakugo(Message)) -->
    [ '~w'-[Message] ].
prolog:message(unhandled_exception(yakugo(Message))) -->
    [ '~w'-[Message] ].
