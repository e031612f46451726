"""Whether filled files are valid for the tools that read them, and how time grows with tags.

python benchmarks/markup.py valid SOURCES.tsv [--dict DIR]
python benchmarks/markup.py growth
"""

import io
import re
import subprocess
import tempfile
import time
from collections import Counter
from pathlib import Path
from typing import Annotated

import typer
from docutils.core import publish_doctree
from translate.storage import pypo

from yakugo import Dictionary

app = typer.Typer()


def inline_warnings(text: str) -> Counter[str]:
    stream = io.StringIO()
    publish_doctree(text, settings_overrides={"warning_stream": stream, "halt_level": 5})
    # Sphinx's roles are unknown to docutils; that one is read at all is what counts.
    found = re.findall(
        r"Inline [\w -]+ start-string|Unknown interpreted text role", stream.getvalue()
    )
    return Counter(found)


def passes_msgfmt(source: str, target: str) -> bool:
    catalogue = pypo.pofile()
    unit = catalogue.addsourceunit(source)
    unit.target = target
    unit.settypecomment("c-format")
    command = ["msgfmt", "--check-format", "-o", "-", "-"]
    return not subprocess.run(command, input=bytes(catalogue), capture_output=True).returncode


@app.command()
def valid(sources: Path, folder: Annotated[Path | None, typer.Option("--dict")] = None) -> None:
    """Fill a PO file of a table's first column, and have docutils and msgfmt read the targets."""
    lines = sources.read_text(encoding="utf-8").split("\n")
    catalogue = pypo.pofile()
    for text in dict.fromkeys(line.split("\t")[0] for line in lines if line):
        unit = catalogue.addsourceunit(text)
        # Like xgettext, flag what is a valid format: only then does a wrong target fail.
        unit.settypecomment("c-format", "%" in text and not passes_msgfmt(text, "%s%d%s%d%c%c%f"))
    with tempfile.TemporaryDirectory() as scratch, Dictionary(folder or scratch) as dictionary:
        given, filled = Path(scratch, "given.po"), Path(scratch, "filled.po")
        given.write_bytes(bytes(catalogue))
        dictionary.translate_file(given, filled, style="polite")
        units = [unit for unit in pypo.pofile(filled.read_bytes()).units if unit.source]
    formats = [unit for unit in units if unit.hastypecomment("c-format")]
    broken = [unit for unit in formats if not passes_msgfmt(unit.source, unit.target)]
    warned = [u for u in units if inline_warnings(u.target) - inline_warnings(u.source)]
    unread = [
        unit
        for unit in units
        if (inline_warnings(unit.source) - inline_warnings(unit.target)).keys()
        & {"Unknown interpreted text role"}
    ]
    for unit in [*broken, *warned, *unread]:
        print(unit.source, unit.target, sep="\t")
    print(f"{sum(bool(unit.target) for unit in units)} of {len(units)} messages filled")
    print(f"{len(formats) - len(broken)} of {len(formats)} c-format messages pass msgfmt")
    print(f"{len(warned)} have a new inline warning, and {len(unread)} a role that is not read")


@app.command()
def growth() -> None:
    """Time one line with more and more tags."""
    shapes = {
        "sentences": "The miller <b>mended</b> the <i>gate</i>. ",
        "one list": "<b>figs</b>, <code>x</code>, ",
        "unpaired": "a <b> ( * ",
    }
    with tempfile.TemporaryDirectory() as scratch, Dictionary(scratch) as dictionary:
        dictionary.translate("".join(shapes.values()))
        for name, text in shapes.items():
            for count in (250, 1000, 3000):
                started = time.perf_counter()
                next(dictionary.translate_all([text * count]))
                each = 1000 * (time.perf_counter() - started) / count
                print(f"{name:10} × {count:4}: {each:.1f} ms each")


if __name__ == "__main__":
    app()
