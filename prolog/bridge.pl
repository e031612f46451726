:- module(bridge,
          [ start/1,                    % +Encoding
            answer/2,                   % +Request, -Reply
            abandon/1,                  % +Ticket
            load_module/2               % +File, -Module
          ]).
:- encoding(utf8).

/** <module> The Prolog end of the bridge to Python

A request is the text of one term, request(Ticket, Module, Name, Arguments). It is read, never
run: the arguments reach the predicate as data. The reply is true(Result), `false` or
error(Message), laid flat for yakugo.engine.bridge.wire to rebuild.

Every command waits for this file, so it loads no library.
*/

:- set_prolog_flag(optimise, true).

:- dynamic
    engine_thread/1,                    % Thread
    faulty/1,                           % File
    abandoned/1.                        % Ticket

%!  start(+Encoding) is det.
%
%   The calling thread will answer the requests, and files are in Encoding whatever the locale.

start(Encoding) :-
    thread_self(Thread),
    assertz(engine_thread(Thread)),
    atom_string(Name, Encoding),
    set_prolog_flag(encoding, Name),
    set_prolog_flag(agc_margin, 200000).    % Each rule's reference is an atom, and none is garbage.

%!  answer(+Request, -Reply) is det.
%
%   Reply tells what came of calling the predicate that Request names, once.

answer(Request, Reply) :-
    catch(reply(Request, Reply), Error, error_reply(Error, Reply)),
    b_setval(bridge_ticket, none).

reply(Request, Reply) :-
    term_string(request(Ticket, Module, Name, Arguments), Request, [module(bridge)]),
    b_setval(bridge_ticket, Ticket),
    stop_if_abandoned,
    with_last(Arguments, Result, AllArguments),
    Goal =.. [Name|AllArguments],
    (   call(Module:Goal)
    ->  flat_text(true(Result), Reply)
    ;   flat_text(false, Reply)
    ).

with_last([], Last, [Last]).
with_last([Item|Items], Last, [Item|All]) :-
    with_last(Items, Last, All).

error_reply(Error, Reply) :-
    error_message(Error, Message),
    flat_text(error(Message), Reply).

error_message(Error, Message) :-
    Error = error(_, _),
    catch(first_line(Error, Text), _, fail),
    !,
    (   sub_string(Text, 0, 300, _, Message)
    ->  true
    ;   Message = Text
    ).
error_message(Error, Message) :-
    format(string(Message), "~W", [Error, [quoted(true), max_depth(10)]]).

%   The first line names the cause; any others are a backtrace or advice for the toplevel.
first_line(Error, Line) :-
    message_to_string(Error, Text),
    split_string(Text, "\n", " ", [Line|_]).

%!  abandon(+Ticket) is det.
%
%   Stop the request whose ticket is the text Ticket, since nobody waits for it any more.
%   Another thread than the engine's calls this.

abandon(Text) :-
    atom_number(Text, Ticket),
    assertz(abandoned(Ticket)),
    engine_thread(Thread),
    thread_signal(Thread, stop_if_abandoned).

stop_if_abandoned :-
    (   nb_current(bridge_ticket, Ticket),
        retract(abandoned(Ticket))
    ->  throw(abandoned)
    ;   true
    ).

%!  load_module(+File, -Module) is det.
%
%   Load the module in File, importing nothing. Prolog only prints the errors that it meets
%   while loading, so they are counted here, lest half a module pass for a whole one.

load_module(File, Module) :-
    statistics(errors, Before),
    use_module(user:File, []),
    statistics(errors, After),
    (   After > Before
    ->  assertz(faulty(File))
    ;   true
    ),
    (   \+ faulty(File),
        absolute_file_name(File, Source, [file_type(prolog), access(read)]),
        source_file_property(Source, module(Module))
    ->  true
    ;   throw(error(format("~w has errors", [File]), _))
    ).

%   flat_text(+Term, -Text) is det.
%
%   tense:past gives "[1,5,4,-14]\n:tensepast".

flat_text(Term, Text) :-
    (   acyclic_term(Term)
    ->  true
    ;   throw(error(format("the result is cyclic", []), _))
    ),
    flat(Term, Steps, [], Leaves, []),
    atomic_list_concat(Steps, ',', Shape),
    atomics_to_string(['[', Shape, ']\n'|Leaves], Text).

flat(Term, Steps, StepsLeft, Leaves, LeavesLeft) :-
    (   atom(Term)
    ->  atom_length(Term, Step),
        Steps = [Step|StepsLeft],
        Leaves = [Term|LeavesLeft]
    ;   is_list(Term)
    ->  flat_items(Term, 1, Steps, StepsLeft, Leaves, LeavesLeft)
    ;   compound(Term)
    ->  compound_name_arguments(Term, Name, Arguments),
        flat_items([Name|Arguments], 2, Steps, StepsLeft, Leaves, LeavesLeft)
    ;   leaf_step(Term, Step),
        Steps = [Step|StepsLeft],
        Leaves = [Term|LeavesLeft]
    ).

%   Code starts as the kind, and grows by four with each item.
flat_items([], Code, [Step|Steps], Steps, Leaves, Leaves) :-
    Step is -Code.
flat_items([Item|Items], Code, Steps, StepsLeft, Leaves, LeavesLeft) :-
    flat(Item, Steps, MoreSteps, Leaves, MoreLeaves),
    Next is Code + 4,
    flat_items(Items, Next, MoreSteps, StepsLeft, MoreLeaves, LeavesLeft).

leaf_step(Term, Step) :-
    (   integer(Term)
    ->  atom_length(Term, Size),
        Step is -(4 * Size + 3)
    ;   float(Term)
    ->  atom_length(Term, Size),
        Step is -(4 * Size)
    ;   string(Term)
    ->  string_length(Term, Step)
    ;   var(Term)
    ->  throw(error(format("the result holds an unbound variable", []), _))
    ;   throw(error(format("the result holds ~q, which Python has no term for", [Term]), _))
    ).
