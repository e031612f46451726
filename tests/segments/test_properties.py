"""Any sentence with any well-formed markup comes back with the same markup, well-formed."""

import re
from collections import Counter
from functools import cache
from xml.etree import ElementTree

import pytest
from docutils.core import publish_doctree
from hypothesis import given, settings
from hypothesis import strategies as st
from markdown_it import MarkdownIt

from yakugo import Dictionary
from yakugo.segments import segment_of
from yakugo.segments.reading import MAX_DEPTH

# Model-written. A bar parts the words that markup may enclose, and @ is a place for a code.
SENTENCES = {
    "en": [
        "The| miller| did| not| put| the| heavy| sack| on| the| @| cart|.",
        "If| you| delete| @|,| I| will| never| send| the| @| report| to| Ann|.| She| is| busy|.",
        "Could| not| take| a| walk| with| @| on| March| 3|:| no| high| school| was| open",
        'Thank| you|,| he| said| "it| costs| $5| million"| (about| @)| last| week|!',
    ],
    "ja": ["私は|昨日|@|を|大きな|箱|に|入れ|なかった|。|彼は|「@|が|ない」と|言った|。"],
    "zh": ["他|昨天|没有|把|@|放|在|大|箱子|里|。|我们|见|过|两次|面|。"],
    "mn": ["Би| өчигдөр| @| шинэ| ном| аваагүй|.| Тэр| сургуульд| явсан|."],
}
PAIRS = ["en-ja", "en-ja", "en-ja", "ja-en", "ja-zh", "zh-ja", "mn-ja"]
XML_CODES = ["%s", "%d", "{name}", "user_id", "<x/>", "<code>a b</code>", "&lt;p&gt;", "--all"]
ELEMENTS = ["b", "i", "uicontrol", "sup", 'a href="?a=1&amp;b=2"', 'span translate="no"', "p"]


@cache
def dictionary(pair):
    return Dictionary(pair=pair)


@st.composite
def marked(draw, words, wrap, nests=True):
    """Cut some words into stretches, and enclose some of them."""
    parts = []
    while words:
        length = draw(st.integers(1, min(len(words), 6)))
        taken, words = words[:length], words[length:]
        text = "".join(taken)
        if draw(st.integers(0, 2)) == 0 and re.search(r"\w", text):
            if nests and length > 1:
                text = draw(marked(taken[:-1], wrap)) + taken[-1]
            body = text.lstrip()
            text = text.removesuffix(body) + draw(wrap(body))
        parts.append(text)
    return "".join(parts)


def words_of(draw, pair, codes):
    sentence = draw(st.sampled_from(SENTENCES[pair[:2]]))
    return re.sub("@", lambda _: draw(st.sampled_from(codes)), sentence).split("|")


def element(body):
    return st.sampled_from(ELEMENTS).map(lambda tag: f"<{tag}>{body}</{tag.split()[0]}>")


def shape(text):
    def paths(node, above):
        for child in node:
            path = (*above, child.tag, *child.attrib.values())
            yield path, any(child.itertext())
            yield from paths(child, path)

    return Counter(paths(ElementTree.fromstring(f"<r>{text.replace('<x/>', '<x>x</x>')}</r>"), ()))


@settings(max_examples=120)
@given(st.data(), st.sampled_from(PAIRS))
def test_elements_nest_as_they_did_and_codes_come_back(data, pair):
    source = data.draw(marked(words_of(data.draw, pair, XML_CODES), element))
    result = dictionary(pair).translate(source).text
    assert shape(result) == shape(source), result
    unnumbered = re.sub(r"%\d\$", "%", result)
    assert [*map(unnumbered.count, XML_CODES)] == [*map(source.count, XML_CODES)], result


def emphasis(*shapes):
    def wrap(body):
        is_plain = re.fullmatch(r"\w[\w ]*\w", body)
        return st.sampled_from([each.format(body) for each in shapes] if is_plain else [body])

    return wrap


@settings(max_examples=50)
@given(st.data())
def test_docutils_finds_the_same_inline_markup(data):
    words = words_of(data.draw, "en-ja", ["``a b``", "`home <https://example.org>`__", ":sub:`2`"])
    source = data.draw(marked(words, emphasis("*{}*", "**{}**"), nests=False))
    result = dictionary("en-ja").translate(source).text

    def found(text):
        tree = publish_doctree(text, settings_overrides={"report_level": 5})
        return Counter(node.tagname for node in tree.findall() if node.tagname != "#text")

    assert found(result) == found(source), result


@settings(max_examples=50)
@given(st.data())
def test_commonmark_finds_the_same_inline_markup(data):
    words = words_of(data.draw, "en-ja", ["`a b`", "<https://example.org>"])
    shapes = emphasis("*{}*", "**{}**", "_{}_", "[{}](a.md)")
    source = data.draw(marked(words, shapes, nests=False))
    result = dictionary("en-ja").translate(source, markup="markdown").text

    def found(text):
        [inline] = MarkdownIt().parseInline(text)
        return Counter(token.type for token in inline.children if token.type != "text")

    assert found(result) == found(source), result


@settings(max_examples=70)
@given(
    st.lists(
        st.sampled_from(["%s", "%d", "{}", "of", "in", "to", "files", "Copy", ":"]), max_size=9
    )
)
def test_no_placeholder_gets_another_ones_value(words):
    source = " ".join(words)
    for dialect in ("python-format", "c-format"):
        segment = segment_of(source, dialects=[dialect])
        [result] = dictionary("en-ja")._workbench.translate([segment], "plain", False)
        found = re.findall(r"%(?:(\d)\$)?([sd])", result.text)
        in_order = [kind for _, kind in sorted(found, key=lambda each: each[0])]
        assert in_order == re.findall(r"%([sd])", source), result.text
        assert dialect == "c-format" or "$" not in result.text


@pytest.mark.parametrize("count", [1, 1000])
def test_a_paragraph_of_many_tags_is_translated_like_one_sentence(count):
    one = "The miller <b>repaired</b> the <i>gate</i>."
    expected = dictionary("en-ja").translate(one).text
    assert dictionary("en-ja").translate(" ".join([one] * count)).text == expected * count


def test_the_deepest_nesting_that_is_allowed_comes_back():
    source = f"Open {'<b>' * MAX_DEPTH}the gate{'</b>' * MAX_DEPTH} now."
    assert shape(dictionary("en-ja").translate(source).text) == shape(source)
