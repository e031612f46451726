:- module(en_language,
          [ sentence_predicate/1        % -Name
          ]).
:- encoding(utf8).

/** <module> What shared code asks of English
*/

%!  sentence_predicate(-Name) is det.
%
%   Name/2 has the facts of an English sentence at the toplevel.

sentence_predicate(esem).
