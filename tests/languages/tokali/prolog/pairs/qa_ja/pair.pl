:- module(qa_ja, [phenomena/2]).

phenomena(agreement, [subjects]).
