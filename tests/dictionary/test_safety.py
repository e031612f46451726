"""Whatever happens to a writer or to the files, the dictionary is whole or is named as damaged."""

import os
import resource
import shutil
import signal
import sqlite3
import subprocess
import sys
import threading
from contextlib import closing

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from yakugo import Dictionary, DictionaryError

OLD = [
    ("The tailor plays the zither.", "仕立屋はツィターを弾く。"),
    ("Owls hunt.", "フクロウは狩る。"),
]
NEW = [("The tailor plays polo.", "仕立屋はポロをする。"), ("Moles dig.", "モグラは掘る。")]

# Sends itself a signal just before its nth write to SQLite, flush, rename or removal.
STOPPED_WRITER = """
import os, sqlite3, sys
from yakugo import Dictionary

folder, number, fatal, pairs = sys.argv[1], int(sys.argv[2]), int(sys.argv[3]), eval(sys.argv[4])
steps = 0

def step():
    global steps
    steps += 1
    if steps == fatal:
        os.kill(os.getpid(), number)

def connect(*arguments, connect=sqlite3.connect, **options):
    database = connect(*arguments, **options)
    if "pairs.sqlite" in str(arguments[0]):
        database.set_trace_callback(lambda sql: sql.startswith(("COMMIT", "DELETE")) and step())
    return database

sqlite3.connect = connect
sys.addaudithook(lambda event, _: event in ("os.rename", "os.remove") and step())
os.fsync = lambda descriptor, fsync=os.fsync: (step(), fsync(descriptor), step())
Dictionary(folder).learn(pairs)
"""


def state(folder):
    with Dictionary(folder, system=False) as dictionary:
        return list(dictionary.pairs()), dictionary.rules()


def files(folder):
    return {file.name: file.read_bytes() for file in (folder / "en-ja").iterdir()}


@pytest.fixture(scope="module")
def states(tmp_path_factory):
    """A dictionary of the old pairs that has analysed the new, and its state before and after."""
    old, new = tmp_path_factory.mktemp("old"), tmp_path_factory.mktemp("new")
    Dictionary(old).learn(OLD)

    def stop(stage, done, total):
        if stage == "Counting":
            raise KeyboardInterrupt

    with pytest.raises(KeyboardInterrupt):
        Dictionary(old).learn(NEW, progress=stop)
    Dictionary(new).learn(OLD + NEW)
    return old, state(old), state(new)


@pytest.fixture
def folder(states, tmp_path):
    return shutil.copytree(states[0], tmp_path / "copy")


def test_a_kill_at_each_step_leaves_the_old_dictionary_or_the_new(states, tmp_path):
    original, old, new = states
    outcomes = []
    for step in range(1, 50):
        folder = shutil.copytree(original, tmp_path / str(step))
        arguments = map(str, (folder, int(signal.SIGKILL), step, NEW))
        status = subprocess.call([sys.executable, "-c", STOPPED_WRITER, *arguments])
        if status == 0:
            break
        assert status == -signal.SIGKILL
        outcomes.append(state(folder))
        assert outcomes[-1] in (old, new)
        Dictionary(folder).learn(NEW)
        assert state(folder) == new
    assert old in outcomes
    assert new in outcomes


def test_ctrl_c_ends_learn_quietly_and_changes_nothing(states, folder, yakugo):
    with yakugo.start("learn", "-", "--dict", folder, start_new_session=True) as process:
        # More than a pipe holds, so the command is reading, and its workers are starting.
        process.stdin.write("Moles dig.\tモグラは掘る。\n" * 20_000)
        process.stdin.flush()
        os.killpg(process.pid, signal.SIGINT)
        assert process.wait() == -signal.SIGINT
        assert process.stderr.read() == ""
    assert state(folder) == states[1]


@pytest.mark.parametrize("room", [0, 33_000, 45_000])
def test_a_full_disk_is_named_and_changes_nothing(states, folder, yakugo, room):
    def limit_files():
        resource.setrlimit(resource.RLIMIT_FSIZE, (room, room))

    pairs = "".join(f"{source}\t{target}\n" for source, target in NEW)
    done = yakugo("learn", "-", "--dict", folder, input=pairs, preexec_fn=limit_files)
    assert done.returncode == 1
    assert done.stderr.count("\n") == 1
    assert str(folder) in done.stderr
    assert state(folder) == states[1]


def test_writers_queue_and_readers_go_on(states, folder):
    inside, waiting, release = threading.Event(), threading.Event(), threading.Event()

    def hold(stage, done, total):
        if stage == "Inducing":
            inside.set()
            release.wait()

    def notice(stage, done, total):
        if stage.startswith("Waiting"):
            waiting.set()

    third = [("Bats sleep.", "コウモリは眠る。")]
    first = threading.Thread(target=lambda: Dictionary(folder).learn(NEW, progress=hold))
    second = threading.Thread(target=lambda: Dictionary(folder).learn(third, progress=notice))
    first.start()
    try:
        assert inside.wait(120)
        second.start()
        assert waiting.wait(120)
        assert state(folder) == states[1]
    finally:
        release.set()
    first.join()
    second.join()
    assert state(folder)[0] == OLD + NEW + third


def set_store_version(folder):
    with closing(sqlite3.connect(folder / "en-ja" / "pairs.sqlite")) as database:
        database.execute("PRAGMA user_version = 99")


def rewrite(name, change):
    def damage(folder):
        file = folder / "en-ja" / name
        file.write_bytes(change(file.read_bytes()))

    return damage


@pytest.mark.parametrize(
    ("damage", "cause"),
    [
        (set_store_version, "newer format"),
        (rewrite("pairs.sqlite", lambda content: content[:5000]), "damaged"),
        (rewrite("pairs.sqlite", lambda content: b"not a database"), "damaged"),
        (rewrite("pairs.sqlite", lambda content: b""), "damaged"),
        (rewrite("learned.pl", lambda content: content.replace(b"format 2", b"format 9")), "newer"),
        (rewrite("learned.pl", lambda content: content[: content.rindex(b"\ntable")]), "damaged"),
    ],
)
def test_a_damaged_or_newer_dictionary_is_named_and_left_untouched(folder, damage, cause):
    damage(folder)
    before = files(folder)
    with pytest.raises(DictionaryError, match=cause):
        Dictionary(folder).translate("Moles dig.")
    with pytest.raises(DictionaryError, match=cause):
        Dictionary(folder).learn(NEW)
    assert files(folder) == before


@settings(max_examples=15)
@given(place=st.floats(0, 1, exclude_max=True), byte=st.integers(1, 255))
def test_any_changed_byte_of_the_learned_rules_is_noticed(states, tmp_path_factory, place, byte):
    folder = shutil.copytree(states[0], tmp_path_factory.mktemp("bytes") / "copy")
    content = bytearray(files(folder)["learned.pl"])
    content[int(place * len(content))] ^= byte
    (folder / "en-ja" / "learned.pl").write_bytes(content)
    with pytest.raises(DictionaryError):
        state(folder)


def test_a_rebuild_writes_lost_rules_again(states, folder):
    (folder / "en-ja" / "learned.pl").unlink()
    with pytest.raises(DictionaryError, match="--rebuild"):
        state(folder)
    Dictionary(folder).learn(rebuild=True)
    assert state(folder) == states[1]


@pytest.mark.parametrize("name", ["own.pl", "learned.pl"])
@pytest.mark.parametrize(
    "clause", [":- shell('touch {}').", "table(dig, 掘る) :- shell('touch {}')."]
)
def test_a_rule_file_is_never_run(folder, tmp_path, name, clause):
    file, trace = folder / "en-ja" / name, tmp_path / "ran"
    line = file.read_text(encoding="utf-8").count("\n") + 1
    with file.open("a", encoding="utf-8") as stream:
        print(clause.format(trace), file=stream)
    with pytest.raises(DictionaryError, match=f"{name}, line {line}: "):
        Dictionary(folder).translate("Moles dig.")
    assert not trace.exists()


def test_a_file_is_no_dictionary(tmp_path):
    (tmp_path / "file").touch()
    with pytest.raises(DictionaryError, match="is a file"):
        Dictionary(tmp_path / "file")


def test_reading_makes_no_folder(tmp_path):
    Dictionary(tmp_path / "absent").translate("Moles dig.")
    assert list(tmp_path.iterdir()) == []
