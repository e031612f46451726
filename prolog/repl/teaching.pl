:- module(repl_teaching,
          [ learn/2,                    % +Source, +Target
            learn/3,                    % +Source, +Target, +Method
            forget/2,                   % +Source, +Target
            align/2,                    % +Source, +Target
            examples/1,                 % +Word
            save/0
          ]).
:- encoding(utf8).
:- use_module(library(apply), [maplist/3]).
:- use_module(library(lists), [member/2]).
:- use_module(dictionary,
              [asserted_rule/3, files_changed/0, read_files/0, repl_dictionary/1]).
:- use_module(host, [print_answer/1, text_atom/2]).
:- use_module('../rules', [has_withdrawn/1, reinstate/3]).

/** <module> Teaching the dictionary at the toplevel

Learning, forgetting and saving change the dictionary's folder, as the commands do.
*/

%!  learn(+Source, +Target) is det.
%!  learn(+Source, +Target, +Method) is det.
%
%   Learn a pair, and print the clauses that change. Method stays the dictionary's.

learn(Source, Target) :-
    ask_with(learn, [Source, Target]).

learn(Source, Target, Method) :-
    ask_with(learn, [Source, Target, Method]).

%!  forget(+Source, +Target) is det.
%
%   Take a pair back, and print the clauses that change.

forget(Source, Target) :-
    ask_with(forget, [Source, Target]).

%!  align(+Source, +Target) is det.
%
%   Print the links that learning would find between the frames of a pair.

align(Source, Target) :-
    ask_with(align, [Source, Target]).

%!  examples(+Word) is det.
%
%   Print the pairs behind the learned rules of Word, or of those that give it.

examples(Word) :-
    ask_with(examples, [Word]).

ask_with(Name, Texts) :-
    maplist(text_atom, Texts, Atoms),
    Need =.. [Name|Atoms],
    call_cleanup(print_answer(Need), files_changed).

%!  save is det.
%
%   Move the asserted rules into a file of the user's own, from which they are then loaded.

save :-
    read_files,
    findall(Word-Rule, asserted_rule(Word, Rule, _), Rules),
    repl_dictionary(Dictionary),
    sig_atomic(( print_answer(save(Rules)),
                 forall(asserted_rule(_, _, Reference), erase(Reference)),
                 forall(member(Word-Rule, Rules), reinstate(Dictionary, Word, Rule)),
                 files_changed
               )),
    (   has_withdrawn(Dictionary)
    ->  format("% What you retracted from a file will be back next time: edit the file.~n")
    ;   true
    ).
