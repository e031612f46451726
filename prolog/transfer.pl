:- module(transfer,
          [ pair_loaded/1,              % +Pair
            transfer/3                  % +Pair, +SourceFrame, -TargetFrame
          ]).
:- encoding(utf8).
:- use_module(transfer/drafts, [draft/2, settled/2, target_frame/2]).
:- use_module(transfer/rewriting, [rewritten/4]).

/** <module> From a source frame to a target frame

The dictionary first chooses every word and marker, on the frame as it was analysed. The
pair's structural rules then rewrite that draft in two stages. Rules of `construction` recast
what the two languages say differently. Once the chosen words have set the features that they
need, rules of `agreement` make the parts fit each other.
*/

%!  transfer(+Pair, +SourceFrame, -TargetFrame) is det.
%
%   TargetFrame translates SourceFrame, whose sentence has been entered in module `context`.

transfer(Pair, Source, Target) :-
    pair_loaded(Pair),
    draft(Source, Draft),
    rewritten(Pair, construction, Draft, Recast),
    settled(Recast, Settled),
    rewritten(Pair, agreement, Settled, Agreed),
    target_frame(Agreed, Target).

%!  pair_loaded(+Pair) is det.
%
%   The structural rules of Pair are loaded: on first use, so that one pair does not pay for all.

pair_loaded(Source-Target) :-
    atomic_list_concat([Source, Target], '_', Module),
    (   module_property(Module, file(_))
    ->  true
    ;   module_property(transfer, file(Here)),
        absolute_file_name(pairs/Module, File, [relative_to(Here), file_type(prolog),
                                                access(read)]),
        use_module(File, [])
    ).
