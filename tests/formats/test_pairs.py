import csv
import gzip
import io
import json
import unicodedata

import openpyxl
import pytest
from hypothesis import given
from hypothesis import strategies as st

from yakugo.errors import InputError
from yakugo.formats import clean_text, read_aligned, read_pairs, write_tmx

EN_JA = ("en", "ja")
PAIRS = [
    ("The ferry leaves at dawn.", "フェリーは夜明けに出航する。"),
    ('"Row," he said; so we rowed.', "「漕げ」と彼が言ったので、漕いだ。"),
    ("The gull stole my bread.", "カモメが私のパンを盗んだ。"),
]
TSV = "".join(f"{source}\t{target}\n" for source, target in PAIRS)


def read(tmp_path, name, content, **options):
    path = tmp_path / name
    path.write_bytes(content if isinstance(content, bytes) else content.encode())
    file = read_pairs(path, EN_JA, **options)
    return [(pair.source, pair.target) for pair in file], file


def as_csv(rows, **dialect):
    stream = io.StringIO()
    csv.writer(stream, **dialect).writerows(rows)
    return stream.getvalue()


def as_xlsx(rows):
    book, stream = openpyxl.Workbook(), io.BytesIO()
    for row in rows:
        book.active.append(row)
    book.save(stream)
    return stream.getvalue()


def units(unit):
    return "".join(unit.format(n, *pair) for n, pair in enumerate(PAIRS))


SAVED = {
    **{
        f"{encoding}.tsv": TSV.encode(encoding)
        for encoding in ("utf-8", "utf-8-sig", "utf-16", "utf-16-le", "cp932", "euc_jp", "gb18030")
    },
    "crlf.tsv": TSV.replace("\n", "\r\n"),
    "cr.tsv": TSV.replace("\n", "\r"),
    "packed.tsv.gz": gzip.compress(TSV.encode()),
    "decomposed.tsv": unicodedata.normalize("NFD", TSV),
    "narrow.tsv": TSV.replace("カモメ", "ｶﾓﾒ").replace("gull", "ｇｕｌｌ"),
    "titled.csv": as_csv([["Harbour notes"], [], ["English", "Japanese"], *PAIRS, []]),
    "semicolons.csv": as_csv(PAIRS, delimiter=";"),
    "reversed.csv": as_csv(pair[::-1] for pair in PAIRS),
    "extra.csv": as_csv((number, *pair, "CC-BY 2.0") for number, pair in enumerate(PAIRS)),
    "sheet.xlsx": as_xlsx([("EN-US", "ja_JP"), *PAIRS]),
    "lines.jsonl": "".join(json.dumps({"en": a, "ja": b}) + "\n" for a, b in PAIRS),
    "memory.tmx": "<tmx><body>{}</body></tmx>".format(
        units(
            '<tu><tuv xml:lang="EN-US"><seg><bpt i="1">&lt;b&gt;</bpt>{1}<ept i="1">&lt;/b&gt;'
            '</ept></seg></tuv><tuv xml:lang="ja_JP"><seg>{2}</seg></tuv></tu>'
        )
    ),
    "old.xlf": '<xliff version="1.2"><file source-language="en" target-language="ja"><body>'
    + units('<trans-unit id="{}"><source>{}</source><target>{}</target></trans-unit>')
    + "</body></file></xliff>",
    "new.xlf": '<xliff version="2.0" srcLang="en" trgLang="ja"><file id="f">'
    + units('<unit id="{}"><segment><source>{}</source><target>{}</target></segment></unit>')
    + "</file></xliff>",
    "ja.po": "".join(f'msgid {json.dumps(a)}\nmsgstr "{b}"\n\n' for a, b in PAIRS),
}


@pytest.mark.parametrize("name", SAVED)
def test_a_file_as_people_save_it_gives_the_clean_pairs(tmp_path, name):
    pairs = read(tmp_path, name, SAVED[name])[0]
    assert [tuple(map(clean_text, pair)) for pair in pairs] == PAIRS


def test_skipped_rows_are_counted_with_their_reason_and_line(tmp_path):
    _, file = read(tmp_path, "a.tsv", TSV + "No translation.\t\nsame\tsame\n")
    assert [str(skipped) for skipped in file.skipped] == [
        "no Japanese text: 1 (line 4)",
        "the same on both sides: 1 (line 5)",
    ]


def test_fuzzy_and_untranslated_messages_are_skipped(tmp_path):
    extra = '#, fuzzy\nmsgid "Moor."\nmsgstr "係留。"\n\nmsgid "Sail."\nmsgstr ""\n'
    pairs, file = read(tmp_path, "ja.po", SAVED["ja.po"] + extra)
    assert pairs == PAIRS
    assert {skipped.reason for skipped in file.skipped} == {"fuzzy", "untranslated"}


@pytest.mark.parametrize(
    ("name", "content", "cause"),
    [
        ("empty.tsv", "", "empty"),
        ("cut.tsv.gz", gzip.compress(TSV.encode() * 50)[:-30], "cut.tsv.gz"),
        ("cut.tmx", SAVED["memory.tmx"][:-30], "line 1"),
        ("slip.po", 'msgid "Row.\nmsgstr "漕ぐ。"\n', "line 1"),
        ("french.tsv", "Row the boat.\tRamez le bateau.\n", "not English and Japanese"),
    ],
)
def test_a_bad_file_is_refused_with_its_cause(tmp_path, name, content, cause):
    with pytest.raises(InputError, match=cause):
        read(tmp_path, name, content)


def test_aligned_files_must_have_as_many_lines(tmp_path):
    source, target = tmp_path / "a.en", tmp_path / "a.ja"
    source.write_text("".join(f"{a}\n" for a, _ in PAIRS), encoding="utf-8")
    target.write_text("".join(f"{b}\n" for _, b in PAIRS), encoding="utf-8")
    assert [pair[:2] for pair in read_aligned(source, target, EN_JA)] == PAIRS
    target.write_text(PAIRS[0][1], encoding="utf-8")
    with pytest.raises(InputError, match="3 lines"):
        next(iter(read_aligned(source, target, EN_JA)))


@given(st.text("ab <>&\"';,=", max_size=12))
def test_exported_pairs_are_read_back(tmp_path_factory, middle):
    pairs = [*PAIRS, (" ".join(f"Row 1{middle}1 boats".split()), "ボートを漕ぐ")]
    path = tmp_path_factory.getbasetemp() / "exported.tmx"
    write_tmx([(*pair, "") for pair in pairs], path, EN_JA)
    read_back = [pair[:2] for pair in read_pairs(path, EN_JA)]
    assert read_back[:3] == PAIRS
    assert read_back[3] == pairs[3]


@given(
    st.binary(max_size=200), st.sampled_from(["tsv", "csv", "xlsx", "jsonl", "tmx", "xlf", "po"])
)
def test_any_bytes_are_read_or_refused_but_never_crash(tmp_path_factory, noise, suffix):
    valid = next(content for name, content in SAVED.items() if name.endswith(suffix))
    valid = valid if isinstance(valid, bytes) else valid.encode()
    try:
        pairs, _ = read(tmp_path_factory.getbasetemp(), f"n.{suffix}", valid[:150] + noise)
    except InputError as error:
        assert f"n.{suffix}" in str(error)
    else:
        assert all(source and target for source, target in pairs)
