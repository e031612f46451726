:- module(ja_as_target_requests,
          [ agreement/3                 % ?Name, ?Example, ?Steps
          ]).
:- encoding(utf8).
:- multifile addressed/1.               % Pronouns

/** <module> Requests and proposals

Each pair adds to addressed/1 its pronouns for those who are asked to do something.
*/

%!  agreement(?Name, ?Example, ?Steps) is nondet.
%
%   Steps leave out the subject, which the mood implies.

agreement('subject of a request',
          example(mn-ja, "", ""),
          [ mood:[imperative, request, polite_request, volitional],
            has(agent, [word(Pronouns), no(has(_)), no(focus:_), unsaid]) ]) :-
    addressed(Pronouns).
