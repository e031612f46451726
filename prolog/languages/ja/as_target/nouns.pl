:- module(ja_as_target_nouns,
          [ construction/3              % ?Name, ?Example, ?Steps
          ]).
:- encoding(utf8).
:- multifile
    title/2,                            % Titles, Suffix
    rough/2,                            % Roughness, Suffix
    conjunction/3.                      % Markers, Test, Particle

/** <module> What follows a noun: a title, "or so", and "and"

Each pair adds its own source words to the tables.
*/

%!  construction(?Name, ?Example, ?Steps) is nondet.
%
%   Steps give a noun the suffix or particle that its table has.

construction(title,
             example(zh-ja, "王先生买了船。", "王さんは船を買った。"),
             [title:Titles, set(suffix:Suffix)]) :-
    title(Titles, Suffix).
construction('rough number',
             example(mn-ja, "Хорь гаруй зочин ирсэн.", "客が20人余り来た。"),
             [rough:Roughness, set(suffix:Suffix)]) :-
    rough(Roughness, Suffix).
construction(conjunction,
             example(zh-ja, "叔叔买了地图或者杂志。", "おじは地図か雑誌を買った。"),
             [case(conjunct), marker:Markers, Test, mark(Particle)]) :-
    conjunction(Markers, Test, Particle).
