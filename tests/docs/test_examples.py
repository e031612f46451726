"""The examples in the README and the manual do what they show.

A page's blocks run in order, in a folder of their own. `...` in an output stands for any text.
"""

import doctest
import re
import shlex
import shutil
import subprocess
from pathlib import Path

import pytest
import typer

from yakugo import Dictionary
from yakugo.cli.commands import app
from yakugo.dictionary.vocabulary import lines_in, rule_of

CHECKOUT = Path(__file__).resolve().parents[2]
PAGES = [CHECKOUT / "README.md", *sorted((CHECKOUT / "docs").glob("*.md"))]
LOOSELY = doctest.ELLIPSIS | doctest.NORMALIZE_WHITESPACE


def blocks_of(page):
    return re.findall(r"^```(\w+)\n(.*?)^```", page.read_text(encoding="utf-8"), re.M | re.S)


def exchanges(block, prompt):
    """Return each line after a prompt, with the output shown below it."""
    return [part.partition("\n")[::2] for part in f"\n{block}".split(f"\n{prompt} ")[1:]]


def assert_shown(shown, actual):
    matches = doctest.OutputChecker().check_output(shown.strip(), actual.strip(), LOOSELY)
    assert matches, f"the page shows\n{shown}\nbut the output is\n{actual}"


class Reader:
    """Tries a block of each language, as someone who follows the page would."""

    def __init__(self, yakugo, yakugo_here):
        self._apart, self._here, self._names = yakugo, yakugo_here, {}

    def console(self, block):
        for line, shown in exchanges(block, "$"):
            program, *arguments = shlex.split(line, comments=True)
            if program == "yakugo":
                done = self._here(*arguments)
            else:
                done = subprocess.run(line, shell=True, capture_output=True, encoding="utf-8")
            assert done.returncode == 0, done.stderr
            if shown.strip():
                assert_shown(shown, done.stdout)

    def sh(self, block):
        """These need the reader's own files or servers, so they are only parsed."""
        commands = typer.main.get_command(app).commands
        for line in re.findall(r"^yakugo (.*)", block, re.M):
            name, *arguments = shlex.split(line, comments=True)
            commands[name].make_context(name, arguments)

    def pycon(self, block):
        test = doctest.DocTestParser().get_doctest(block, self._names, "the page", None, 0)
        report = []
        runner = doctest.DocTestRunner(optionflags=LOOSELY, verbose=False)
        assert not runner.run(test, out=report.append, clear_globs=False).failed, "".join(report)
        self._names = test.globs

    def prolog(self, block):
        if queries := exchanges(block, "?-"):
            started = re.match(r"% yakugo repl (.*)", block)
            options = shlex.split(started[1]) if started else ()
            done = self._apart(
                "repl", *options, input="".join(f"{query}\n" for query, _ in queries)
            )
            assert done.returncode == 0
            assert re.fullmatch(r"(yakugo: there is no dictionary at .* yet\n)?", done.stderr)
            assert_shown("\n".join(answer for _, answer in queries), done.stdout)
        elif block.startswith("table("):
            self._imported(block, "example.pl")

    def patterns(self, block):
        self._imported(block, "example.patterns")

    def vocabulary(self, block):
        Path("example.txt").write_text(block, encoding="utf-8")
        assert [rule_of(line) for line in lines_in([Path("example.txt")])]

    def _imported(self, block, name):
        Path(name).write_text(block, encoding="utf-8")
        with Dictionary("imported", system=False) as dictionary:
            assert dictionary.import_file(name).count


@pytest.mark.parametrize("page", [*filter(blocks_of, PAGES)], ids=lambda page: page.name)
def test_a_pages_examples_work(page, tmp_path, monkeypatch, yakugo, yakugo_here):
    for folder in ("corpora", "docs/tutorial"):
        shutil.copytree(CHECKOUT / folder, tmp_path / folder)
    monkeypatch.chdir(tmp_path / ("docs/tutorial" if page.stem == "tutorial" else ""))
    monkeypatch.setenv("YAKUGO_DICT", str(tmp_path / "dictionary"))
    reader = Reader(yakugo, yakugo_here)
    for language, block in blocks_of(page):
        getattr(reader, language)(block)


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_a_pages_links_lead_somewhere(page):
    text = re.sub(r"(?s)```.*?```", "", page.read_text(encoding="utf-8"))
    for path, anchor in re.findall(r"\]\((?!https?:)([^)#]*)#?([^)]*)\)", text):
        target = page.parent / path if path else page
        assert target.exists(), path
        if anchor:
            headings = re.findall(r"^#+ (.*)", target.read_text(encoding="utf-8"), re.M)
            assert anchor in [re.sub(r"[^\w -]", "", h).lower().replace(" ", "-") for h in headings]
