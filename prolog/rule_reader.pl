:- module(rule_reader,
          [ read_rules/2,               % +Text, -Outcome
            read_numbered_rules/2,      % +Text, -Outcome
            clause_rule/2,              % +Clause, -Rule
            clause_fault/2              % +Clause, -Message
          ]).
:- encoding(utf8).
:- use_module(library(apply), [maplist/2]).
:- use_module(library(lists), [member/2]).
:- use_module(library(pairs), [pairs_values/2]).

/** <module> Reading rule files as data

A rule file is read term by term and checked against the grammar of docs/rules.md. It is never
consulted, so a dictionary from a stranger cannot run code.

    ?- read_rules("table(door, ドア).", Outcome).
    Outcome = clauses([(table(door, ドア) :- true)-rule(ドア, any, [], [], none)]).
    ?- read_rules(":- shell(ls).", Outcome).
    Outcome = slip(1, 'a directive is not allowed in a rule file').
*/

%!  read_rules(+Text, -Outcome) is det.
%
%   Outcome is clauses(Clauses), each as Clause-Rule, or slip(Line, Message) for the first fault
%   in Text. Rule is as clause_rule/2 gives it, or `collocation` for a goes_with/4 fact.

read_rules(Text, Outcome) :-
    read_numbered_rules(Text, Read),
    (   Read = clauses(Numbered)
    ->  pairs_values(Numbered, Clauses),
        Outcome = clauses(Clauses)
    ;   Outcome = Read
    ).

%!  read_numbered_rules(+Text, -Outcome) is det.
%
%   As read_rules/2, with each clause as Line-(Clause-Rule).

read_numbered_rules(Text, Outcome) :-
    setup_call_cleanup(
        open_string(Text, Stream),
        catch(( read_clauses(Stream, Clauses),
                Outcome = clauses(Clauses)
              ),
              slip(Line, Message),
              Outcome = slip(Line, Message)),
        close(Stream)).

read_clauses(Stream, Clauses) :-
    read_data(Stream, Term, Line, Names),
    (   Term == end_of_file,
        at_end_of_stream(Stream)
    ->  Clauses = []
    ;   catch(checked_clause(Term, Names, Clause), fault(Format, Arguments),
              slip(Line, Format, Arguments)),
        Clauses = [Line-Clause|Rest],
        read_clauses(Stream, Rest)
    ).

% Asking for the quasi quotations keeps the reader from calling their parsers.
read_data(Stream, Term, Line, Names) :-
    reading_options(Position, Names, Quotations, Options),
    catch(read_term(Stream, Term, Options), error(Error, Where), unreadable(Error, Where, Stream)),
    stream_position_data(line_count, Position, Line),
    (   Quotations == []
    ->  true
    ;   slip(Line, "a quasi quotation is not allowed in a rule file", [])
    ).

% Apart from the call, since check/0 of SWI-Prolog 9.2 wrongly refuses two of these.
reading_options(Position, Names, Quotations,
                [ double_quotes(atom), term_position(Position), variable_names(Names),
                  quasi_quotations(Quotations), module(rule_reader)
                ]).

unreadable(syntax_error(Kind), stream(_, Line, _, _), _) :-
    !,
    term_to_atom(Kind, Code),
    atomic_list_concat(Words, '_', Code),
    atomic_list_concat(Words, ' ', Cause),
    slip(Line, "syntax error (~w); check the quotes, brackets and final full stop", [Cause]).
unreadable(_, _, Stream) :-
    line_count(Stream, Line),
    slip(Line, "this term is too large or too deeply nested", []).

slip(Line, Format, Arguments) :-
    format(atom(Message), Format, Arguments),
    throw(slip(Line, Message)).

fault(Format, Arguments) :-
    throw(fault(Format, Arguments)).

checked_clause(Term, _, _) :-
    (   subsumes_term((:- _), Term)
    ;   subsumes_term((?- _), Term)
    ),
    !,
    fault("a directive is not allowed in a rule file", []).
checked_clause(_, Names, _) :-
    member(Name=_, Names),
    \+ sub_atom(Name, 0, _, _, '_'),
    !,
    fault("~w is a variable; put a word with a capital in quotes: '~w'", [Name, Name]).
checked_clause(Term, _, Term-collocation) :-
    compound(Term),
    compound_name_arity(Term, goes_with, _),
    !,
    (   Term = goes_with(Head, Marker, Filler, Weight),
        maplist(atom, [Head, Marker]),
        ( var(Filler) ; atom(Filler) ),
        finite(Weight)
    ->  true
    ;   fault("expected goes_with(Head, Particle, Filler, Weight), found ~W",
              [Term, [quoted(true), max_depth(5)]])
    ).
checked_clause(Term, _, Clause-Rule) :-
    (   subsumes_term((_ :- _), Term)
    ->  Clause = Term
    ;   Clause = (Term :- true)
    ),
    parsed(Clause, Rule).

%!  clause_rule(+Clause, -Rule) is semidet.
%
%   Rule is rule(Target, Pos, Conditions, Details, Weight). Pos is `any` and Weight is `none`
%   where Clause gives none. Each condition is a list of alternatives, Name:Value or `true`,
%   with '_' as the Value that any filler meets. Fails if Clause is not a rule.

clause_rule(Clause, Rule) :-
    catch(parsed(Clause, Rule), fault(_, _), fail).

%!  clause_fault(+Clause, -Message) is semidet.
%
%   Message says why Clause is not a rule.

clause_fault(Clause, Message) :-
    catch(( parsed(Clause, _), fail ), fault(Format, Arguments),
          format(atom(Message), Format, Arguments)).

parsed((Head :- Body), rule(Target, Pos, Conditions, Details, Weight)) :-
    (   subsumes_term(table(_, _), Head),
        Head = table(Word, Target),
        atom(Word),
        atom(Target)
    ->  true
    ;   fault("expected table(Word, Translation) with two words, found ~W",
              [Head, [quoted(true), max_depth(5)]])
    ),
    operands(Body, ',', Goals, []),
    parts(Goals, Word, Parts, Conditions, Details),
    part(pos(Pos), Parts, any),
    part(weight(Weight), Parts, none).

operands(Term, Operator, Operands, Rest) :-
    (   compound(Term),
        compound_name_arguments(Term, Operator, [Left, Right])
    ->  operands(Left, Operator, Operands, Middle),
        operands(Right, Operator, Middle, Rest)
    ;   Operands = [Term|Rest]
    ).

parts([], _, [], [], []).
parts([Goal|Goals], Word, [Part|Parts], Conditions, Details) :-
    (   nonvar(Goal),
        goal_part(Goal, Word, Part)
    ->  true
    ;   fault("~W is not a goal that a rule may have", [Goal, [quoted(true), max_depth(5)]])
    ),
    (   Part = condition(Condition)
    ->  Conditions-Details = [Condition|LaterConditions]-LaterDetails
    ;   Part = detail(Detail)
    ->  Conditions-Details = LaterConditions-[Detail|LaterDetails]
    ;   Conditions-Details = LaterConditions-LaterDetails
    ),
    parts(Goals, Word, Parts, LaterConditions, LaterDetails).

part(Part, Parts, Default) :-
    (   memberchk(Part, Parts)
    ->  true
    ;   arg(1, Part, Default)
    ).

goal_part(true, _, nothing).
goal_part(pos(Pos), _, pos(Pos)) :-
    one_of("part of speech", Pos,
           [ verb, adjective, adverb, noun, pronoun, name, number, determiner, conjunction,
             interjection, literal, marker, phrase
           ]).
goal_part(weight(Weight), _, weight(weight(Weight, 0, 0))) :-
    finite(Weight).
goal_part(weight(Weight, Support, Against), _, weight(weight(Weight, Support, Against))) :-
    finite(Weight),
    count(Support),
    count(Against).
goal_part(Goal, _, detail(Goal)) :-
    ground(Goal),
    detail(Goal).
goal_part(Goal, Word, condition(Alternatives)) :-
    operands(Goal, ;, Goals, []),
    alternatives(Goals, Word, Alternatives).

finite(Number) :-
    ( integer(Number) ; float(Number) ),
    abs(Number) < 1.0e6.

count(Count) :-
    integer(Count),
    Count >= 0.

one_of(What, Value, Allowed) :-
    (   atom(Value),
        memberchk(Value, Allowed)
    ->  true
    ;   atomic_list_concat(Allowed, ', ', Choices),
        fault("~q is not a ~w; choose from ~w", [Value, What, Choices])
    ).

detail(kind(Kind)) :-
    atom(Kind).
detail(field(Name)) :-
    atom(Name).
detail(sense(Concept)) :-
    atom(Concept).
detail(as_in(Source, Target)) :-
    atom(Source),
    atom(Target).
detail(seen(Words)) :-
    is_list(Words),
    maplist(atom, Words).
detail(Detail) :-
    compound(Detail),
    compound_name_arguments(Detail, Name, [Pairs]),
    memberchk(Name, [cases, covers, sets]),
    is_list(Pairs),
    forall(member(Pair, Pairs), ( Pair = Key:Value, atom(Key), atom(Value) )).

alternatives([], _, []).
alternatives([Goal|Goals], Word, Alternatives) :-
    subsumes_term(esem(_, _:[_|_]), Goal),
    !,
    Goal = esem(About, Name:Values),
    is_list(Values),
    maplist(nonvar, Values),
    findall(esem(About, Name:Value), member(Value, Values), Each, Goals),
    alternatives(Each, Word, Alternatives).
alternatives([Goal|Goals], Word, [Alternative|Alternatives]) :-
    nonvar(Goal),
    alternative(Goal, Word, Alternative),
    alternatives(Goals, Word, Alternatives).

alternative(true, _, true).
alternative(esem(About, Fact), Word, Name:Value) :-
    subsumes_term(_:_, Fact),
    Fact = Name:Given,
    atom(Name),
    (   var(Given)
    ->  Value = '_'
    ;   atom(Given)
    ->  Value = Given
    ;   ( atomic(Given) -> true ; Given = word(Only), atom(Only) ),
        format(atom(Value), "~w", [Given])
    ),
    (   ( var(About) ; About == Word )
    ->  true
    ;   fault("a condition of a rule for ~q must be about ~q, not ~q", [Word, Word, About])
    ).
