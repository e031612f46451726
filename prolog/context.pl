:- module(context,
          [ use_dictionary/1,           % +Dictionary
            current_dictionary/1,       % -Dictionary
            use_field/1,                % +Field
            current_field/1,            % -Field
            enter_sentence/1,           % +Root
            sentence_words/1,           % -Words
            sentence_frame/1,           % -Frame
            slot_in_sentence/2,         % +Frame, -Slot
            repeats_earlier_word/1,     % +Frame
            record_decision/1,          % +Decision
            decided/3,                  % +Id, +Pos, -Target
            decisions/1                 % -Decisions
          ]).
:- encoding(utf8).
:- use_module(library(lists), [member/2, reverse/2]).
:- use_module(frames, [site/2, slot/3]).

/** <module> The dictionary and the sentence being worked on

Structural rules would otherwise pass both through every call. All of it is undone on
backtracking, so a decision made on a path that fails leaves no trace.
*/

%!  use_dictionary(+Dictionary) is det.
%
%   Dictionary, the module that holds its table/2 clauses, serves the goals that follow.

use_dictionary(Dictionary) :-
    b_setval(yakugo_dictionary, Dictionary).

%!  current_dictionary(-Dictionary) is det.
%
%   Dictionary is the one in use, which at the toplevel is `user`.

current_dictionary(Dictionary) :-
    (   nb_current(yakugo_dictionary, Current),
        atom(Current)
    ->  Dictionary = Current
    ;   Dictionary = user
    ).

%!  use_field(+Field) is det.
%
%   The rules of Field hold in the goals that follow, beside those of no field.

use_field(Field) :-
    b_setval(yakugo_field, Field).

%!  current_field(-Field) is det.
%
%   Field is the one in use, or else `general`.

current_field(Field) :-
    (   nb_current(yakugo_field, Current),
        atom(Current)
    ->  Field = Current
    ;   Field = general
    ).

%!  enter_sentence(+Root) is det.
%
%   Start on the sentence whose frame is Root, with no decision made.

enter_sentence(Root) :-
    findall(use(Id, Word, Slot),
            ( site(Root, site(Frame, Case, _)),
              Frame = frame(Id, Word, _, _, _),
              slot(Case, Frame, Slot)
            ),
            Uses),
    findall(Word, member(use(_, Word, _), Uses), Repeated),
    sort(Repeated, Words),
    b_setval(yakugo_sentence, sentence(Root, Uses, Words)),
    b_setval(yakugo_decisions, []).

sentence(Uses, Words) :-
    nb_current(yakugo_sentence, sentence(_, Uses, Words)).

%!  sentence_words(-Words) is semidet.
%
%   Words is the ordered set of the sentence's words.

sentence_words(Words) :-
    sentence(_, Words).

%!  sentence_frame(-Frame) is nondet.
%
%   Frame is one of the sentence's.

sentence_frame(Frame) :-
    nb_current(yakugo_sentence, sentence(Root, _, _)),
    site(Root, site(Frame, _, _)).

%!  slot_in_sentence(+Frame, -Slot) is semidet.
%
%   Frame fills Slot of its head.

slot_in_sentence(frame(Id, _, _, _, _), Slot) :-
    sentence(Uses, _),
    memberchk(use(Id, _, Slot), Uses).

%!  repeats_earlier_word(+Frame) is semidet.
%
%   Frame's word has occurred before, as the second _he_ of _he lost his key_ has.

repeats_earlier_word(frame(Id, Word, _, _, _)) :-
    sentence(Uses, _),
    memberchk(use(First, Word, _), Uses),
    First \== Id.

%!  record_decision(+Decision) is det.
%
%   Keep Decision for the sentence's explanation.

record_decision(Decision) :-
    (   nb_current(yakugo_decisions, Earlier)
    ->  b_setval(yakugo_decisions, [Decision|Earlier])
    ;   true
    ).

%!  decided(+Id, +Pos, -Target) is semidet.
%
%   The word of the frame Id, or if Pos is `marker` its marker, has been translated as Target.

decided(Id, Pos, Target) :-
    nb_current(yakugo_decisions, Decisions),
    memberchk(decision(Id, Pos, _, Target, _, _), Decisions).

%!  decisions(-Decisions) is det.
%
%   Decisions are those recorded since enter_sentence/1, in order.

decisions(Decisions) :-
    b_getval(yakugo_decisions, Reversed),
    reverse(Reversed, Decisions).
