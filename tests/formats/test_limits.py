"""Past a limit the refusal must come without the memory or the time that the file asks for."""

import gzip
import resource
import subprocess
import sys

import pytest

ENTITIES = "".join(f'<!ENTITY e{n} "{f"&e{n - 1};" * 10}">' for n in range(1, 12))
UNIT = '<tmx><body><tu><tuv xml:lang="en"><seg>{}</seg></tuv></tu></body></tmx>'
READER = """
import sys
from yakugo.errors import InputError
from yakugo.formats import read_pairs
try:
    sum(1 for _ in read_pairs(sys.argv[1], ("en", "ja")))
except InputError as error:
    print(error)
"""
FILES = {
    "laughs.tmx": (lambda: f'<!DOCTYPE tmx [<!ENTITY e0 "ha">{ENTITIES}]>{UNIT.format("&e11;")}'),
    "outside.tmx": lambda: '<!DOCTYPE tmx [<!ENTITY e SYSTEM "near.txt">]>' + UNIT.format("&e;"),
    "deep.tmx": lambda: UNIT.format("<hi>" * 200_000),
    "deep.jsonl": lambda: '{"en": ' + "[" * 200_000,
    "long.tsv": lambda: "a" * 3_000_000 + "\tあ\n",
    "bomb.tsv.gz": lambda: gzip.compress("Row.\t漕ぐ。\n".encode() * 100_000) * 600,
}


def capped():
    resource.setrlimit(resource.RLIMIT_DATA, (500 << 20, 500 << 20))
    resource.setrlimit(resource.RLIMIT_CPU, (60, 60))


@pytest.mark.parametrize(
    ("name", "cause"),
    [
        ("laughs.tmx", "entit"),
        ("outside.tmx", "entit"),
        ("deep.tmx", "nest"),
        ("deep.jsonl", "nest"),
        ("long.tsv", "1,000,000"),
        ("bomb.tsv.gz", "unpack"),
    ],
)
def test_a_file_past_a_limit_is_refused(tmp_path, name, cause):
    content = FILES[name]()
    (tmp_path / name).write_bytes(content if isinstance(content, bytes) else content.encode())
    command = [sys.executable, "-c", READER, tmp_path / name]
    done = subprocess.run(command, capture_output=True, text=True, preexec_fn=capped, check=True)
    assert cause in done.stdout.partition(name)[2]
