"""Programs keep working. `public_names.txt` may gain lines, but never loses or changes one."""

import dataclasses
import inspect
import re
from pathlib import Path

import pytest
import typer

import yakugo as package
from yakugo.cli.commands import app
from yakugo.pairs import PAIRS, STYLES
from yakugo.web.app import create_app
from yakugo.web.site import Site

DOCS = Path(__file__).resolve().parents[2] / "docs"
PINNED = Path(__file__).with_name("public_names.txt").read_text(encoding="utf-8").splitlines()


def attributes(value):
    fields = dataclasses.fields(value) if dataclasses.is_dataclass(value) else ()
    names = {*dir(value), *(field.name for field in fields)} - {*dir(tuple)} | {
        *getattr(value, "_fields", ()),
        *(field.name for field in fields),
    }
    return sorted(name for name in names if not name.startswith("_"))


def parameters(function):
    """Yield each as a caller may rely on it: by position if it has one, and with its default."""
    for place, each in enumerate(inspect.signature(function).parameters.values()):
        name = "*" if each.kind is each.VAR_POSITIONAL else each.name
        position = "" if each.kind is each.KEYWORD_ONLY else f"{place + 1}:"
        yield f"{position}{name}" + ("" if each.default is each.empty else f"={each.default!r}")


def results(dictionary, folder):
    """Return a real value of each class that the API gives."""
    pairs = folder / "pairs.tsv"
    rows = (f"{who} got the flux valve.\t{name}は磁束弁を得た。\n" for who, name in WHO)
    pairs.write_text("".join(rows), encoding="utf-8")
    (folder / "terms.patterns").write_text("flux valve = フラックス弁", encoding="utf-8")
    (folder / "text.txt").write_text("The judge ran.")
    report = dictionary.learn_files(pairs)
    translation = dictionary.translate("They got the flux valve.")
    choice = next(choice for choice in translation.choices if choice.word == "get")
    imported = dictionary.import_file(folder / "terms.patterns")
    review = dictionary.check(pairs)
    entry = dictionary.review("get")[0]
    dictionary.judge(entry.word, entry.pos, entry.translation, "accept")
    reach = dictionary.correct("We got the book.", "私たちは本を入手した。", reach=True).reach
    from yakugo.api.acquiring import AcquiredPattern
    from yakugo.api.documents import MergedFile
    from yakugo.dictionary.reports import SentenceChange
    from yakugo.rules import ALWAYS

    return [
        *(dictionary, report, translation, translation.near_matches[0], imported, ALWAYS),
        *(choice, choice.candidates[0], choice.candidates[0].reasons[0], *dictionary.rules()[:1]),
        *(review, review.findings[0], dictionary.evaluate(pairs), dictionary.terms()[0]),
        dictionary.translate_file(folder / "text.txt", folder / "out.txt"),
        *(MergedFile(0, 0, 0, []), dictionary.info()),
        *(AcquiredPattern("", 0, 0), entry, *dictionary.verdicts()),
        *(reach, reach.words[0], reach.words[0].scopes[0], SentenceChange("", "", "")),
    ]


WHO = (("He", "彼"), ("She", "彼女"), ("I", "私"))


def python_names(values):
    yield from (f"python yakugo.{name}" for name in package.__all__)
    yield from (f"python Dictionary({each})" for each in parameters(package.Dictionary))
    for value in values:
        for name in attributes(value):
            dotted = f"python {type(value).__name__}.{name}"
            yield dotted
            if inspect.ismethod(method := getattr(value, name)):
                yield from (f"{dotted}({each})" for each in parameters(method))


def command_names():
    yield from (f"pair {pair}" for pair in PAIRS)
    yield from (f"style {name} {style}" for name, styles in STYLES.items() for style in styles)
    program = typer.main.get_command(app)
    for name, command in {"yakugo": program, **program.commands}.items():
        yield f"command {name}"
        for parameter in command.params:
            flags = (flag if flag.startswith("-") else flag.upper() for flag in parameter.opts)
            yield from (f"command {name} {flag}" for flag in flags)


def route_names(folder):
    site = create_app(Site(folder, False), ())
    for path, methods in site.openapi()["paths"].items():
        yield from (f"route {method.upper()} {path}" for method in methods)


def repl_names(command):
    query = "(repl:offered(_:P) ; P = (table)/2), current_predicate(user:P), writeln(P), fail."
    listed = re.findall(r"(\w+)\)?/(\d)", command("repl", input=query).stdout)
    return (f"repl {name}/{arity}" for name, arity in listed)


@pytest.fixture(scope="module")
def offered(tmp_path_factory, yakugo):
    folder = tmp_path_factory.mktemp("public")
    with package.Dictionary(folder / "dictionary") as dictionary:
        return {
            *python_names(results(dictionary, folder)),
            *command_names(),
            *route_names(folder / "site"),
            *repl_names(yakugo),
        }


def test_every_pinned_name_is_still_offered(offered):
    assert sorted({*PINNED} - offered) == []


def test_nothing_is_offered_without_being_pinned(offered):
    assert "\n".join(sorted(offered - {*PINNED})) == ""


@pytest.mark.parametrize(
    ("kind", "page"),
    [("python", "python"), ("command", "commands"), ("route", "site"), ("repl", "repl")],
)
def test_the_reference_has_every_name(kind, page):
    words = {*re.findall(r"[-\w]+", (DOCS / f"{page}.md").read_text(encoding="utf-8"))}
    lines = (re.sub(r"\(.*|/\d$| [A-Z]+$", "", line) for line in PINNED if line.startswith(kind))
    assert sorted({re.split(r"[ ./]", line)[-1] for line in lines} - words) == []
