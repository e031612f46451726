import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from yakugo.analysis import analyser_for
from yakugo.analysis.marked import analyse_lines
from yakugo.frames import MAX_DEPTH


def sentences(line):
    return analyse_lines(analyser_for("en"), "en", [line])[0]


@pytest.mark.parametrize(
    ("line", "parts"),
    [
        ("The baker opens the hatch.", ["open[", "agent: baker", "object: hatch"]),
        ("The hatch was opened by the baker.", ["voice:passive", "object: hatch", "agent: baker"]),
        ("She was handed a ladle.", ["recipient: she", "object: ladle"]),
        ("He gave the plan up.", ["give up[", "object: plan"]),
        ("The terriers are noisy.", ["noisy[tense:present]", "agent: terrier[number:plural"]),
        ("The warden has a terrier.", ["object: terrier[det:a]"]),
        ("He's been mending nets.", ["aspect:perfect_progressive", "agent: he"]),
        ("They won't sell it.", ["tense:future", "polarity:negative"]),
        ("You don't have to row.", ["row[", "modality:needlessness"]),
        ("She may not have rowed.", ["possibility", "inner_tense:past", "inner_polarity"]),
        ("He was unable to row.", ["row[", "polarity:negative", "modality:ability"]),
        ("Let's row.", ["row[", "mood:volitional"]),
        ("Could you hold the oar?", ["mood:polite_request"]),
        ("Can you juggle?", ["modality:ability", "mood:question"]),
        ("It is damp, isn't it?", ["damp[", "mood:confirmation"]),
        ("I lost the oar that she carved.", ["relative: carve[", "gap:object"]),
        ("What are you looking for?", ["what[wh:yes marker:for]"]),
        ("I wonder where the oar is.", ["asks:yes"]),
        ("There is a heron on the roof.", ["existential:yes", "agent: heron", "place: roof"]),
        ("She stayed because of the fog.", ["cause: fog[det:the marker:because of]"]),
        ("He ate a lot of plums.", ["object: plum[number:plural](quantity: a lot of)"]),
        ("I counted two hundred and six herons.", ["quantity: 206"]),
        ("We left at a quarter to six.", ["time: 5:45[entity:clock"]),
        ("Mr. Mori rowed.", ["agent: Mori[title:Mr"]),
        ("I enjoy looking at my old atlas.", ["enjoy[", "content: look["]),
        ("Owls hunt mice.", ["hunt[tense:present]", "object: mouse"]),
        ("THE BAKER OPENS THE HATCH", ["open[", "object: hatch"]),
        ("Open {name} at https://example.org/a.", ["object: {name}", "https://example.org/a"]),
    ],
)
def test_frames(line, parts):
    [sentence] = sentences(line)
    assert [part for part in parts if part not in str(sentence.frame)] == [], str(sentence.frame)


@pytest.mark.parametrize(
    ("line", "count"),
    [("", 0), ("Dr. Mori rowed. I did not!", 2), ('"Why?" Ann asked.', 1), ("It is 2.5 m.", 1)],
)
def test_a_line_is_split_into_sentences(line, count):
    assert len(sentences(line)) == count


def test_a_long_list_is_not_nested_without_end():
    [sentence] = sentences("I bought " + " and ".join(["figs"] * 58) + " " + "of plums " * 1 + ".")

    def depth(frame):
        return 1 + max((depth(filler) for _, filler in frame.cases), default=0)

    assert depth(sentence.frame) <= MAX_DEPTH


WORDS = """the a of to in and or but not is was has had be would what who that if so as than
    Ann heron oars rowed rowing tired up 7 half past lot because let 's n't , . ? " ( %s <b> 🐶"""


@settings(max_examples=150)
@given(st.lists(st.sampled_from(WORDS.split()), min_size=1, max_size=14))
def test_any_words_make_frames_that_keep_every_noun(words):
    line = " ".join(words)
    frames = [frame for sentence in sentences(line) for frame in sentence.frame.walk()]
    assert all(0 <= frame.start <= frame.end <= len(line) for frame in frames)
    assert sum("heron" in frame.word.lower() for frame in frames) >= ("heron" in words)


def test_a_message_with_a_label_before_its_participle_is_analysed():
    [sentence, *_] = sentences('LOAD format "%s" not supported')
    assert "support" in {frame.word.removesuffix("ed") for frame in sentence.frame.walk()}


@pytest.mark.parametrize(
    ("line", "parts"),
    [
        ("Coach Ann Reed, who rows, won the race.", ["entity:person"]),
        ("The U.N. sent a ferry.", ["agent: UN"]),
        ("The ferry left at 3 p.m. on Friday.", ["leave[", "Friday"]),
        ("The old ferry has sunk, local papers reported.", ["report[", "content: sink["]),
        ("Wash and dry the cups.", ["shares:negation], object: cup"]),
        ("Page Break Marks", ["compound: page"]),
        ("Two sailors rescued", ["voice:passive", "object: sailor"]),
        ("Capture entire window", ["capture[", "object: window"]),
        ("They voted on whether to sell the pier.", ["marker:whether"]),
    ],
)
def test_what_the_parser_misreads_in_news_and_labels(line, parts):
    [sentence] = sentences(line)
    assert [part for part in parts if part not in str(sentence.frame)] == [], str(sentence.frame)
