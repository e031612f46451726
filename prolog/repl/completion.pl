:- module(repl_completion,
          [ completions/3               % +Before, -Typed, -Completions
          ]).
:- encoding(utf8).
:- use_module(library(lists), [append/3, last/2, member/2]).
:- use_module(dictionary, [asserted_rule/3]).
:- use_module(host, [ask_host/2]).

/** <module> What Tab completes: predicates, words, translations, cases and concepts
*/

:- multifile prolog:complete_input/4.

prolog:complete_input(Before, _After, Typed, Completions) :-
    catch(completions(Before, Typed, Completions), yakugo(_), fail).

%!  completions(+Before, -Typed, -Completions) is det.
%
%   Each of Completions may replace Typed, which is the end of the line Before the cursor.

completions(Before, Typed, Completions) :-
    split_string(Before, "'", "", Pieces),
    last(Pieces, Last),
    length(Pieces, Count),
    (   Count mod 2 =:= 0,              % A quote is open.
        \+ sub_string(Last, _, _, _, "\"")
    ->  Typed = Last,
        quoted(Typed, Completions)
    ;   string_codes(Last, Codes),
        once(( append(Earlier, Name, Codes), forall(member(C, Name), code_type(C, csym)) )),
        string_codes(Typed, Name),
        string_codes(Context, Earlier),
        findall(Each, bare(Context, Typed, Each), Repeated),
        sort(Repeated, Completions)
    ).

quoted(Typed, Completions) :-
    findall(Closed, ( name_from(Typed, Name), atom_concat(Name, '\'', Closed) ), Names),
    (   Names == []
    ->  atom_concat(Typed, *, Pattern),
        catch(expand_file_name(Pattern, Completions), error(_, _), Completions = [])
    ;   sort(Names, Completions)
    ).

% A name right after the bracket of one of ours, or after a colon, is no goal.
bare(Context, Typed, Name) :-
    Typed \== "",
    (   starts_query(Context)
    ->  predicate_from(Typed, Name)
    ;   name_from(Typed, Name),
        format(atom(Name), "~q", [Name])
    ;   \+ takes_words(Context),
        predicate_from(Typed, Name)
    ).

starts_query(Context) :-
    split_string(Context, "(", "", Opened),
    split_string(Context, ")", "", Closed),
    length(Opened, Depth),
    length(Closed, Depth),
    \+ sub_string(Context, _, _, 0, "= ").

takes_words(Context) :-
    split_string(Context, "(", "", Pieces),
    append(_, [Earlier, Arguments], Pieces),
    \+ sub_string(Arguments, _, _, _, ")"),
    member(Ours, [ "table", "sem", "isa", "why", "rules", "rivals", "examples", "generalise",
                   "entry", "condition", "goes_with"
                 ]),
    sub_string(Earlier, _, _, 0, Ours),
    !.

name_from(Typed, Name) :-
    Typed \== "",
    atom_string(Prefix, Typed),
    (   ask_host(completions(Prefix), Names),
        member(Name, Names)
    ;   asserted_rule(Word, rule(Translation, _, _, _, _), _),
        member(Name, [Word, Translation]),
        sub_atom(Name, 0, _, _, Prefix)
    ).

predicate_from(Typed, Name) :-
    (   member(Module, [user, system]),
        current_predicate(Module:Name/_)
    ;   '$in_library'(Name, _, _)
    ),
    sub_atom(Name, 0, _, _, Typed).
