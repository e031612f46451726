:- module(en_qa, [phenomena/2]).

phenomena(construction, []).
