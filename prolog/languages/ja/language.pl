:- module(ja_language,
          [ sentence_predicate/1,       % -Name
            case_particle/2,            % ?Case, ?Particle
            form_before/3               % +Next, -Features, -Taken
          ]).
:- encoding(utf8).
:- use_module(library(lists), [member/2]).

/** <module> What shared code asks of Japanese
*/

%!  sentence_predicate(-Name) is det.
%
%   Name/2 has the facts of a Japanese sentence at the toplevel.

sentence_predicate(jsem).

%!  case_particle(?Case, ?Particle) is nondet.
%
%   Particle marks a filler of Case, unless its head asks for another.

case_particle(agent, が).
case_particle(object, を).
case_particle(topic, は).

%!  form_before(+Next, -Features, -Taken) is det.
%
%   Before the words Next, a clause has Features. It then says their beginning, Taken, itself:
%   the て of てから is the で of 読んで. So a user who writes `feel like X = Xたい気がする` need
%   not say that たい takes the stem.

form_before(Next, [ending:Added, ending_form:Form], Taken) :-
    (   before(Openings, Form, Taken, Added),
        member(Opening, Openings),
        sub_atom(Next, 0, _, _, Opening)
    ->  true
    ;   Form-Taken-Added = attributive-''-''
    ).

% before(Openings, Form, Taken, Added); the first line that fits decides.
before([ため, たび, とき, ところ, ばかり, はず],                  attributive,   '',   '').
before([方法, 方向, 方針, 方が],                                  attributive,   '',   '').
before([の疑い, の罪, の場合, の結果, の目的, の過程],            attributive,   の,   '').
before([ようだ, ようです, ような, ように],                        attributive,   '',   '').
before([たい, たく, たかった, たがる, たがって, ながら, つつ],    stem,          '',   '').
before([すぎ, 過ぎ, やすい, にくい, 方, 始め, 続け, 終え, 終わ],  stem,          '',   '').
before([ます, まし, ませ, なさい, 次第, に行, に来],              stem,          '',   '').
before([ない, なく, なけれ, なかった, なきゃ],                    negative_stem, '',   '').
before([ず],                                                      zu,            ず,   '').
before([ようと, ようか],                                          volitional,    よう, '').
before([て],                                                      te,            て,   '').
before([た],                                                      ta,            た,   '').
before([れば],                                                    ba,            れば, '').
before([ば],                                                      ba,            ば,   '').
before([から, と, けど, けれど, し, そう, ね, よ, '、', べき],    plain,         '',   '').
before([か, なら, らしい, だろう, でしょう, みたい, に違いない],  bare,          '',   '').
before([を, は, が, も, で],                                      attributive,   '',   の).
before([に],                                                      attributive,   '',   こと).
