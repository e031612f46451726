from concurrent.futures import ThreadPoolExecutor

import networkx
import pytest

from yakugo.concepts import Hierarchy, Sense
from yakugo.errors import InputError

PAPER = "thingOpen: door, window\nhuman: I, he\npron: I, he\n"


@pytest.fixture
def opened(tmp_path):
    def write_and_open(text, file="hierarchy.txt"):
        (tmp_path / file).write_bytes(text if isinstance(text, bytes) else text.encode())
        return Hierarchy.open(tmp_path)

    return write_and_open


def main_senses(hierarchy, word, entity=None):
    return [sense.concept for sense in hierarchy.senses(word, entity) if sense.main]


@pytest.mark.parametrize(
    ("left", "right", "lowest"),
    [
        ("door", "window", {"thingOpen"}),  # a chain: its lowest concept
        ("door", "brick", {"thing"}),
        ("I", "he", {"human", "pron"}),  # different roots: one each
        ("door", "he", set()),  # nothing shared
        ("door", "unheard", set()),
        ("thingOpen", "WINDOW", {"thingOpen"}),
        ("human", "he", {"human"}),
    ],
)
def test_lowest_common_concepts_on_the_papers_hierarchy(opened, left, right, lowest):
    hierarchy = opened(PAPER + "thing: thingOpen, brick")
    assert hierarchy.lowest_common_concepts(left, right) == lowest
    assert hierarchy.lowest_common_concepts(right, left) == lowest


def test_one_root_gives_one_concept_and_it_is_the_smallest(opened):
    hierarchy = opened("top: wide, narrow\nwide: a, b, <c>\nnarrow: a, b")
    assert hierarchy.lowest_common_concepts("a", "b") == {"narrow"}


@pytest.mark.parametrize(
    ("left", "right", "lowest"),
    [
        ("I", "he", {"person.n.01", "pron"}),
        ("door", "window", {"openable", "structure.n.01"}),
        ("she", "plumber", {"person.n.01"}),
        ("she", "pebble", {"whole.n.02"}),
    ],
)
def test_lowest_common_concepts_on_wordnet(left, right, lowest):
    assert Hierarchy.open().lowest_common_concepts(left, right) == lowest


@pytest.mark.parametrize(
    ("word", "entity", "main"),
    [
        ("he", None, ["person.n.01", "pron"]),
        ("it", None, ["unnamed_thing", "pron"]),
        ("US", None, ["united_states.n.01"]),
        ("tiger", None, ["tiger.n.02"]),
        ("banana", None, ["banana.n.02", "banana.n.01"]),
        ("china", None, ["chinaware.n.01", "china.n.02"]),
        ("China", None, ["china.n.01"]),
        ("Cello", None, ["cello.n.01"]),
        ("cellos", None, ["cello.n.01"]),
        ("carbon-fibre cello", None, ["cello.n.01"]),
        ("zorblax it", None, []),
        ("", None, []),
        ("Tom", "person", ["personal_name"]),
        ("Bill", "person", ["personal_name"]),
        ("Zorblax", "place", ["place_name"]),
        ("Boston", "place", ["boston.n.01", "place_name"]),
        ("Friday", "date", ["friday.n.01", "calendar_date"]),
        ("one", "number", ["numeral_value"]),
    ],
)
def test_main_senses(word, entity, main):
    assert main_senses(Hierarchy.open(), word, entity) == main


def test_pronouns_have_no_chemical_senses_even_as_minor_ones():
    assert Hierarchy.open().senses("I") == (Sense("person.n.01", True), Sense("pron", True))


def test_a_users_lines_rank_first_and_link_into_wordnet(opened):
    text = """
        stringed_instrument.n.01: steppe_fiddle
        steppe_fiddle: morin khuur, igil  # a bowed lute of the steppe
        gadget: mouse
        crane.n.04: crane
        dog.n.01: Pochi
    """
    hierarchy, plain = opened(text, "concepts.txt"), Hierarchy.open()
    assert hierarchy.path("Igil", "stringed_or_keyed") == [
        "Igil",
        "steppe_fiddle",
        "stringed_instrument.n.01",
        "stringed_or_keyed",
    ]
    assert main_senses(hierarchy, "mouse") == ["gadget", "mouse.n.01"]
    assert main_senses(hierarchy, "crane")[0] == "crane.n.04"
    assert main_senses(hierarchy, "Pochi", "person") == ["dog.n.01"]
    assert hierarchy.definition("steppe_fiddle") == "a bowed lute of the steppe"
    assert hierarchy.words("steppe_fiddle") == ("morin khuur", "igil")
    assert "steppe_fiddle" in hierarchy.children("stringed_instrument.n.01")
    assert hierarchy.size("device.n.01") == plain.size("device.n.01") + 1
    assert hierarchy.fingerprint != plain.fingerprint
    assert not plain.is_concept("gadget")


def test_a_users_concept_leaves_the_shipped_word_of_that_name_alone(opened):
    assert main_senses(opened("tiger: Shere", "concepts.txt"), "tiger") == ["tiger.n.02"]


def test_either_reading_can_be_forced(opened):
    hierarchy = opened('drink: "tea", <cordial>, "C#: a, b"\ntea: sencha')
    assert hierarchy.words("drink") == ("tea", "C#: a, b")
    assert hierarchy.children("drink") == ("cordial",)


def test_an_empty_hierarchy_file_means_no_hierarchy(opened):
    hierarchy = opened("")
    assert hierarchy.senses("cello") == hierarchy.senses("Tom", "person") == ()
    assert not hierarchy.is_concept("human")


@pytest.mark.parametrize(
    "text",
    [
        "\ufeffa: x\r\nb: a,\r\n",
        "# note\ra: x # note\r\rb: a",
        "a： x\nb：a、",
        "a: x\nb: a".encode("utf-16"),
    ],
)
def test_files_as_editors_save_them(opened, text):
    assert opened(text).path("x", "b") == ["x", "a", "b"]


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("a: x\nno colon", "2: expected `parent"),
        (" : x", "1: expected `parent"),
        ("a: x, , y", "1: expected a word"),
        ("a: b: c", "1: expected a word"),
        ('a: "x', "1: expected a word"),
        ("a: a", '1: a is under itself; write "a"'),
        ("a: b\nb: c\n\nc: a", "4: a cycle"),
        ("dog.n.01: animal.n.01", "1: a cycle"),
        ("personal_name: animate", "1: a cycle"),
        ("a: cello.n.09", "1: WordNet has no concept cello.n.09; .* are cello.n.01"),
        ("a: x\nb: 猫".encode("shift_jis"), "2: not UTF-8"),
    ],
)
def test_slips_name_their_file_and_line(opened, text, message):
    with pytest.raises(InputError, match=rf"concepts\.txt:{message}"):
        opened(text, "concepts.txt")


def test_a_very_deep_hierarchy(opened):
    hierarchy = opened("\n".join(f"c{depth}: c{depth + 1}" for depth in range(3000)))
    assert len(hierarchy.path("c3000", "c0")) == 3001
    assert hierarchy.size("c0") == 2999


def test_the_graph_grows_as_threads_ask_for_words(opened):
    hierarchy = opened("threaded: spool", "concepts.txt")
    assert "okapi.n.01" not in hierarchy.graph

    def ask(word):
        return hierarchy.senses(word)[0].concept in hierarchy.graph

    with ThreadPoolExecutor(8) as pool:
        assert all(pool.map(ask, ["okapi", "oboe", "tundra", "quark"] * 4))
    graph = hierarchy.graph
    assert networkx.is_directed_acyclic_graph(graph)
    above = networkx.descendants(graph, "okapi.n.01")
    assert above | {"okapi.n.01"} == hierarchy.ancestors("okapi.n.01")
