:- module(repl_sentences,
          [ sentence/1,                 % +Text
            sentence/2,                 % +Source, +Target
            frame/1,                    % -Frame
            fact/3,                     % +Name, ?Word, ?Fact
            sem/3,                      % ?Language, ?Word, ?Fact
            field/1,                    % ?Field
            rivals/2,                   % ?Word, -Rivals
            why/1,                      % +Word
            why/2,                      % +Word, +Rival
            translate/2,                % +Text, -Translation
            explain/1                   % +Text
          ]).
:- encoding(utf8).
:- use_module(library(lists), [list_to_set/2, member/2]).
:- use_module(dictionary, [field_wanted/1, ready/0, remembered/2, source_text/1, use_text/2]).
:- use_module(host, [ask_host/2, given_atom/2, print_answer/1, text_atom/2]).
:- use_module('../asking/proofs', [print_proofs/2]).
:- use_module('../asking/sentence_facts',
              [distinct_answer/2, language_fact/3, predicate_fact/3, sentence_frame/2, side/3]).
:- use_module('../asking/winners', [choice_here/3, rivals_here/2, winner/2]).
:- use_module('../context', [current_field/1]).

/** <module> What a user can ask of a sentence
*/

%!  sentence(+Text) is det.
%
%   Analyse Text, in either language of the pair, and make it that language's current sentence.

sentence(Text) :-
    use_texts([Text]).

%!  sentence(+Source, +Target) is det.
%
%   Make a sentence and its translation current, to compare their facts.

sentence(Source, Target) :-
    use_texts([Source, Target]).

use_texts(Texts) :-
    findall(Atom, ( member(Text, Texts), text_atom(Text, Atom) ), Atoms),
    ready,
    ask_host(languages(Atoms), Sides),
    forall(member(Language-Atom, Sides), use_text(Language, Atom)).

%!  frame(-Frame) is nondet.
%
%   Frame is the whole frame of a current sentence, the source's first.

frame(Frame) :-
    ready,
    distinct_answer(Frame, ( side(_, Language, _), sentence_frame(Language, Frame) )).

%!  fact(+Name, ?Word, ?Fact) is nondet.
%
%   What a call of esem/2 or jsem/2, as Name says, answers.

fact(Name, Given, Fact) :-
    given_atom(Given, Word),
    ready_for(Fact),
    predicate_fact(Name, Word, Fact).

%!  sem(?Language, ?Word, ?Fact) is nondet.
%
%   Fact holds of Word in the current sentence of Language.

sem(Language, Given, Fact) :-
    given_atom(Given, Word),
    ready_for(Fact),
    language_fact(Language, Word, Fact).

ready_for(Fact) :-
    ready,
    forall(( nonvar(Fact),
             Fact = _:Given,
             ( is_list(Given) -> member(Value, Given) ; Value = Given ),
             given_atom(Value, Name),
             atom(Name)
           ),
           remembered(name(Name), _)).

%!  field(?Field) is semidet.
%
%   Field has been asserted, or else is the one that the current sentence shows.

field(Field) :-
    ready,
    current_field(Field).

%!  rivals(?Word, -Rivals) is nondet.
%
%   Rivals lists Translation-Score, best first, for a use of Word in the current sentence.

rivals(Given, Rivals) :-
    given_atom(Given, Word),
    ready,
    distinct_answer(Word-Rivals, rivals_here(Word, Rivals)).

%!  why(+Word) is det.
%!  why(+Word, +Rival) is det.
%
%   Print the proof of Word's translation in the current sentence, and what stopped its rivals.

why(Word) :-
    why(Word, _).

why(Given, GivenRival) :-
    text_atom(Given, Word),
    given_atom(GivenRival, Rival),
    ready,
    (   print_proofs(Word, Rival)
    ->  forall(source_text(Text), print_overruling(Text, Word))
    ;   findall(Other, choice_here(Other, word(_, _, _), _), Repeated),
        list_to_set(Repeated, Words),
        (   Words == []
        ->  Message = "there is no current sentence; call sentence/1 first"
        ;   format(string(Message), "~q is not in the current sentence, whose words are ~W",
                   [Word, Words, [quoted(true), spacing(next_argument)]])
        ),
        throw(yakugo(Message))
    ).

print_overruling(Text, Word) :-
    findall(Target, winner(Word, Target), Targets),
    field_wanted(Field),
    print_answer(overruling(Text, Field, Word, Targets)).

%!  translate(+Text, -Translation) is det.
%
%   Translation is Text as the dictionary translates it, a string.

translate(Text, Translation) :-
    text_atom(Text, Atom),
    ready,
    field_wanted(Field),
    ask_host(translation(Atom, Field), Given),
    atom_string(Given, String),
    (   var(Translation)
    ->  Translation = String
    ;   text_atom(Translation, Given)
    ).

%!  explain(+Text) is det.
%
%   Print why Text is translated as it is.

explain(Text) :-
    text_atom(Text, Atom),
    ready,
    field_wanted(Field),
    print_answer(explanation(Atom, Field)).
