"""What every back end must do. `test_backends.py` runs this on those not in use."""

import enum
import math
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from yakugo.engine.bridge import PrologError, open_bridge
from yakugo.engine.bridge.terms import write_term
from yakugo.errors import InputError, SetupError

AWKWARD_TEXTS = [
    'O\'Brien said "hi".',
    "C:\\new",
    'a", halt, X = "b',
    "a'), halt, X = ('b",
    "Bill & Ted 🐶",
    "𠮷",
    "",
    " ",
    "[]",
    "{}",
    "X",
    "_",
    "007",
    "%p ~w /* %s",
    "end_of_file",
    "none",
    "true",
    "a.\nb",
    "a\r\nb\t",
    "before\0after",
    "\0語\0",
    "café\xa0ÿ",
    "か\u3099",
    "\ufeff\u2028\uffff\U000d8000\U0010ffff",
    "Өвөл",
    "ー",
    "。",
]

atoms = st.text(max_size=8) | st.sampled_from([*AWKWARD_TEXTS, ":", "-", "table", "弾く"])
terms = st.recursive(
    atoms | st.integers() | st.floats(allow_nan=False),
    lambda inner: (
        st.lists(inner, max_size=4)
        | st.tuples(st.just(":"), inner, inner)
        | st.builds(lambda name, rest: (name, *rest), atoms, st.lists(inner, max_size=3))
    ),
    max_leaves=15,
)


@pytest.fixture(scope="module")
def bridge():
    bridge = open_bridge()
    bridge.load(Path(__file__).with_name("probe.pl"))
    return bridge


@pytest.mark.parametrize("text", AWKWARD_TEXTS, ids=ascii)
def test_text_arrives_and_returns_unchanged(bridge, text):
    codes = [ord(character) for character in text]
    assert bridge.call("system", "atom_codes", text) == codes
    assert bridge.call("probe", "echo", text) == text


@settings(max_examples=200, derandomize=True, deadline=None, database=None)
@given(terms)
def test_any_term_returns_unchanged_and_reads_back_as_written(bridge, term):
    # Unlike ==, repr tells 1 from 1.0.
    assert repr(bridge.call("probe", "echo", term)) == repr(term)
    assert repr(bridge.call("probe", "read_text", write_term(term))) == repr(term)


@pytest.mark.parametrize("number", [0, -1, 10**40, -0.0, 1e22, 5e-324, -math.inf, math.nan])
def test_numbers_return_unchanged(bridge, number):
    assert repr(bridge.call("probe", "echo", number)) == repr(number)


@pytest.mark.parametrize(
    ("name", "term"),
    [
        ("pair", (":", "tense", "past")),
        ("nested", ("frame", 1, "弾く", [(":", "object", ("frame", 2, "Cello", []))], -0.5)),
        ("empties", ["[]", [], "", ("f",)]),
    ],
)
def test_python_values_are_the_terms_they_look_like(bridge, name, term):
    assert bridge.call("probe", "sample", name) == term
    assert bridge.call("probe", "holds", ("sample", name, term)) == "true"


def test_a_string_comes_back_as_text(bridge):
    assert bridge.call("probe", "sample", "string") == 'a "string"'


def test_a_string_enum_is_its_value(bridge):
    case = enum.StrEnum("Case", {"AGENT": "agent", "TO": "To whom"})
    assert bridge.call("probe", "echo", list(case)) == ["agent", "To whom"]


def test_only_the_first_solution_is_taken(bridge):
    assert bridge.call("probe", "sample", "several") == "first"


def test_failure_is_none(bridge):
    assert bridge.call("probe", "sample", "absent") is None


@pytest.mark.parametrize(
    ("name", "cause"),
    [
        ("unbound", "unbound variable"),
        ("open_list", "unbound variable"),
        ("rational", "1r3"),
        ("cyclic", "cyclic"),
        ("thrown", r"lost\(語\)"),
        ("overflow", "Stack limit"),
    ],
)
def test_an_error_is_one_line_and_leaves_the_engine_usable(bridge, name, cause):
    with pytest.raises(PrologError, match=cause) as raised:
        bridge.call("probe", "sample", name)
    assert "\n" not in str(raised.value)
    assert bridge.call("probe", "echo", 1) == 1


def test_a_predicate_name_is_never_a_goal(bridge):
    with pytest.raises(PrologError, match="Unknown procedure"):
        bridge.call("probe", "halt, echo", 1)


def test_a_lone_surrogate_is_refused(bridge):
    with pytest.raises(InputError, match=r"U\+DC80"):
        bridge.call("probe", "echo", ["bad \udc80 byte"])


def test_endless_nesting_is_refused(bridge):
    loop = []
    loop.append(loop)
    with pytest.raises(InputError, match="nested too deeply"):
        bridge.call("probe", "echo", loop)


def test_large_terms_cross(bridge):
    deep = "leaf"
    for _ in range(200):
        deep = ("f", deep)
    term = [list(range(50_000)), "語" * 200_000, deep]
    assert bridge.call("probe", "echo", term) == term


def test_twenty_threads_each_get_their_own_answers(bridge):
    questions = [("question", number, f"第{number}") for number in range(1000)]
    with ThreadPoolExecutor(20) as pool:
        answers = pool.map(lambda question: bridge.call("probe", "echo", question), questions)
    assert list(answers) == questions


def test_a_module_is_loaded_once_and_imported_nowhere(bridge, tmp_path):
    file = tmp_path / "it's 辞書.pl"
    file.write_text(":- module(counted, [loads/1]).\n:- flag(loads, N, N + 1).\nloads(_).\n")
    bridge.load(file)
    bridge.load(file)
    assert bridge.call("system", "get_flag", "loads") == 1
    with pytest.raises(PrologError, match="Unknown procedure"):
        bridge.call("user", "loads")


def test_a_missing_module_is_an_error(bridge, tmp_path):
    with pytest.raises(PrologError, match=r"absent\.pl"):
        bridge.load(tmp_path / "absent.pl")


def test_a_module_with_a_syntax_error_is_an_error_each_time(bridge, tmp_path):
    file = tmp_path / "broken.pl"
    file.write_text(":- module(broken, []).\nhalf(.\n")
    for _ in range(2):
        with pytest.raises(PrologError, match="has errors"):
            bridge.load(file)


def test_the_process_has_one_bridge(bridge):
    assert open_bridge() is open_bridge(bridge.backend) is bridge
    with pytest.raises(SetupError, match=bridge.backend):
        open_bridge("janus" if bridge.backend == "pyswip" else "pyswip")


def test_operators_as_atoms_read_back_from_a_file(bridge, tmp_path):
    clauses = [
        clause
        for name in [*bridge.call("probe", "operators"), "[]", "{}", "!", "."]
        for clause in (
            name,
            [name, name],
            (name, name),
            (name, name, name),
            (":", name, (":", name, -1)),
            (":", (":", name, [name]), (name, 1)),
        )
    ]
    file = tmp_path / "operators.pl"
    file.write_text("".join(f"{write_term(clause)}.\n" for clause in clauses), encoding="utf-8")
    assert bridge.call("probe", "read_all", str(file)) == clauses


def test_every_japanese_character_is_written_safely(bridge):
    words = [chr(code) * 2 for code in (*range(0x3000, 0x3100), *range(0x4DF0, 0xA010))]
    assert bridge.call("probe", "echo", words) == words
