"""What is read as a code, as a span, or as prose. The sentences are model-written."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from yakugo import InputError
from yakugo.segments import MARKUPS, Code, Role, Span, Text, segment_of
from yakugo.segments.layout import Layout
from yakugo.segments.marks import MAX_MARKS
from yakugo.segments.model import walk
from yakugo.segments.reading import MAX_DEPTH


def codes(text, *arguments):
    nodes = walk(segment_of(text, *arguments).content)
    return [node.markup for node in nodes if isinstance(node, Code)]


def spans(text, *arguments):
    nodes = walk(segment_of(text, *arguments).content)
    return [(node.opening, node.closing) for node in nodes if isinstance(node, Span)]


CODES = r"""
    %s %m %% %.*s %zu %lld %-08.3f %'d %Id %a %2$s %2$*1$d %<PRIu64> %1$<PRIx32> %(user)s %(n)05d
    {} {0} {user} {user.name!r:>8} {{user}} %{user} %<total>d #{user} %1 %L2 %n %Ln %@ %1$@
    %#@files@
    $HOME ${HOME} $(ARG1) %PRODUCTNAME %user% ~a %Y-%m-%d %H:%M:%S %s.%s %d%% key=%s
    --dry-run -v --level=3 /etc/fstab ~/notes.txt C:\Temp src/main.c setup.py user_id os.path.join
    maxRetries main() std::vector 1.2.3 0.85.x v2.1 Ctrl+Shift+P 0xFF ann@example.org
    https://example.org/a?b=1&c=%20d ``None`` :func:`len` :c:type:`int` `make` |version| &copy;
    <code>x</code> <kbd>Esc</kbd> <file>
    """.split()


@pytest.mark.parametrize("code", CODES)
def test_a_code_is_read_whole(code):
    assert codes(f"The clerk typed {code} twice.") == [code]


@pytest.mark.parametrize(
    "text",
    [
        "It is 100% sure.",
        "Take 50%off now.",
        "Prices are < the budget, and > nothing.",
        "It got 5* in the guide.",
        "Terms apply * see below.",
        "The R&D team works for AT&T.",
        "It costs $5, or $2 for members.",
        "It's the twins' turn.",
        "Come at 9:30, e.g. by bus.",
    ],
)
def test_prose_stays_prose(text):
    assert (codes(text), spans(text)) == ([], [])


def test_a_declared_format_allows_the_space_flag():
    assert codes("Got % d of them.", "auto", ["c-format"]) == ["% d"]


@pytest.mark.parametrize(
    ("markup", "expected"),
    [
        ("auto", [("<b>", "</b>"), ("*", "*"), ("[", "](a.md)")]),
        ("markdown", [("<b>", "</b>"), ("*", "*"), ("[", "](a.md)")]),
        ("xml", [("<b>", "</b>"), ("[", "]"), ("(", ")")]),
        ("rst", [("*", "*"), ("[", "]"), ("(", ")")]),
        ("none", [("[", "]"), ("(", ")")]),
    ],
)
def test_a_named_markup_overrules_detection(markup, expected):
    assert spans("Read <b>this</b> *now* in [the guide](a.md).", markup) == expected


def test_a_bracket_cannot_break_an_element():
    assert spans("Open (the <b>big) door</b>.") == [("<b>", "</b>")]


def test_malformed_markup_is_carried():
    assert codes("Open <b>the <i>door</b> now</u>.") == ["<i>", "</u>"]
    assert spans("{n, plural, one {a file} other {files}") == []


@pytest.mark.parametrize(
    ("label", "sign"),
    [("&File", "&"), ("E&xit", "&"), ("Pre_view", "_"), ("~Open", "~"), ("開く(&O)", "(&O)")],
)
def test_accelerators(label, sign):
    [code] = (node for node in segment_of(label).content if isinstance(node, Code))
    assert (code.markup, code.role) == (sign, Role.ACCELERATOR)


def test_an_ampersand_in_a_tag_is_no_accelerator():
    assert spans('<a href="?a&b">Go</a>') == [('<a href="?a&b">', "</a>")]


@pytest.mark.parametrize(("opening", "closing"), [("<b>", "</b>"), ("(", ")")])
def test_nesting_is_limited(opening, closing):
    assert len(spans(f"{opening * MAX_DEPTH}a{closing * MAX_DEPTH}")) == MAX_DEPTH
    for depth in (MAX_DEPTH + 1, 5000):
        with pytest.raises(InputError, match=f"deeper than the limit of {MAX_DEPTH}"):
            segment_of(f"{opening * depth}a{closing * depth}")


def test_the_number_of_codes_is_limited():
    with pytest.raises(InputError, match=f"limit of {MAX_MARKS:,} codes"):
        segment_of("a <x/> " * (MAX_MARKS + 1))


WORDS = """<b> </b> <i/> < > * ** _ ` `` [ ] ](a) ( ) " ' { } {n,plural, one{ other{ # % %s %1$d &
    &amp; ~ : :ref:` \\ $1 $2 . a Save ファイル 「 」 \U000f0001"""
PIECES = [*WORDS.split(), " ", "\n", "\t"]
soup = st.lists(st.sampled_from(PIECES), max_size=25).map("".join)


@settings(max_examples=1500)
@given(soup | st.text(max_size=30), st.sampled_from(MARKUPS), st.sampled_from([None, ["c-format"]]))
def test_the_nodes_of_any_text_add_up_to_it(text, markup, dialects):
    def written(node):
        if isinstance(node, Text):
            return text[node.start : node.end]
        if isinstance(node, Code):
            return node.markup
        return node.opening + "".join(map(written, node.content)) + node.closing

    assert "".join(map(written, segment_of(text, markup, dialects).content)) == text


def test_a_selection_without_a_branch_is_no_selection():
    segment = segment_of("Copy {n, plural, } now")
    assert [run.slot.start for run in Layout(segment, "en", "ja").runs] == [0]
