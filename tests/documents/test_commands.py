import pytest


@pytest.fixture
def run(yakugo_here, starter, documents, monkeypatch):
    monkeypatch.chdir(documents.folder)
    documents.write("site/a.md", "# She opens the door.\n")
    documents.write("site/more/b.json", '{"k": "She opens the door."}')
    return lambda *arguments: yakugo_here(*arguments, "--dict", starter.path, "--no-system")


def written(folder):
    files = (path for path in folder.rglob("*") if path.is_file())
    return {str(path.relative_to(folder)): path.read_text(encoding="utf-8") for path in files}


DONE = {"a.md": "# 彼女はドアを開ける。\n", "more/b.json": '{"k": "彼女はドアを開ける。"}'}


def test_an_argument_is_a_file_if_it_names_one_and_else_a_text(run, documents):
    assert run("translate", "site/a.md").stdout == DONE["a.md"]
    assert "cannot read gone.md" in run("translate", "gone.md").stderr
    assert "is YAML" in run("translate", documents.write("a.yml", "a: b")).stderr
    assert run("translate", "site").returncode == 0
    assert "in quotes" in run("translate", "She", "runs").stderr


def test_a_folder_is_translated_and_a_bad_file_stops_no_other(run, documents):
    documents.write("site/bad.json", "{")
    documents.write("site/logo.png", "")
    for _ in range(2):  # The first results are not taken for originals.
        done = run("translate", "site", "-o", "site/ja")
    assert (done.returncode, written(documents.folder / "site/ja")) == (1, DONE)
    for part in ("logo.png", "[3/3] site/ja/more/b.json: 1 segment", "bad.json, line 1", "1 of 3"):
        assert part in done.stderr


def test_a_folder_goes_to_xliff_and_is_merged(run, yakugo_here, documents):
    assert run("translate", "site", "--xliff", "-o", "job").returncode == 0
    assert yakugo_here("merge", "site", "job", "-o", "ja").returncode == 0
    assert written(documents.folder / "ja") == DONE


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        ("site/a.md site/more/b.json", "name a folder"),
        ("site -o site", "would be lost"),
        ("site/a.md -o site/a.md", "would be lost"),
        ("site/a.md a.md -o out", "would both be written"),
    ],
)
def test_no_file_is_written_over_an_original_or_another_result(run, documents, arguments, cause):
    documents.write("a.md", "Go.")
    before, done = written(documents.folder), run("translate", *arguments.split())
    assert (done.returncode, written(documents.folder)) == (1, before) and cause in done.stderr


def test_learn_takes_two_documents_or_two_folders(run, yakugo_here, documents):
    for name, content in DONE.items():
        documents.write(f"ja/{name}", content)
    learn = "learn", "--dict", "own", "--no-system"
    assert "Learned 1 new pair" in yakugo_here(*learn, "site/a.md", "ja/a.md").stdout
    done = yakugo_here(*learn, "--source-file", "site", "--target-file", "ja")
    assert "0 new pairs, 1 known" in done.stdout
