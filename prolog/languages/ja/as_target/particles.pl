:- module(ja_as_target_particles,
          [ agreement/3                 % ?Name, ?Example, ?Steps
          ]).
:- encoding(utf8).

/** <module> Particles that the sentence as a whole decides

A particle is learned for a marker under a word. Structural rules move phrases to other heads,
and a rare learned particle may be impossible where it lands.
*/

%!  agreement(?Name, ?Example, ?Steps) is nondet.
%
%   Steps replace a particle that cannot stand where it is.

agreement('object of an adjective',
          example(en-ja, "The goat hates mangoes.", "ヤギはマンゴーが嫌いだ。"),
          [ has(object, [particle:を]), kind:[i_adjective, na_adjective], no(voice:_),
            no(has(content)), has(object, [particle:を, mark(が)])
          ]).
agreement('object that is perceived',
          example(en-ja, "The nurse can hear the bell.", "看護師はベルが聞こえる。"),
          [ has(object, [particle:を]), ends([分かる, わかる, 見える, 聞こえる, 要る]), no(voice:_),
            no(contains(が)), has(object, [particle:を, mark(が)])
          ]).
agreement('one を a clause',
          example(en-ja, "She taught the baker a song.", "彼女はパン屋に歌を教えた。"),
          [ has(object, [particle:を]),
            has(_, [no(case(object)), no(clause), particle:を, mark(に)]) ]).
agreement('object inside the phrase',
          example(en-ja, "She cleaned the barn.", "彼女は納屋の掃除をした。"),
          [ has(object, [particle:を]), contains(を), no(voice:_),
            has(object, [no(clause), as(owner), mark(の)]),
            set(phrase:yes)
          ]).
agreement('unmarked object',
          example(en-ja, "The goat crossed the bridge.", "ヤギは橋を渡った。"),
          [ case([object, recipient]), particle:['', の], no(clause),
            no(particle_layer:[own, structure]),
            no(kind:adverb), head(no(contains([を, が, に]))), unset(particle)
          ]).
