from itertools import islice

import pytest

from yakugo import InputError
from yakugo.api.aligning import read_translated
from yakugo.formats import read_pairs

GUIDE = """# Cleaning the pump

Close the **red valve** before you open the *cover*. Two brothers founded our firm in 1950.
Wash the filter with warm water. Dry it with a cloth.

Call the shop if the motor stops.
"""
TRANSLATION = """# ポンプの掃除

*カバー*を開ける前に**赤いバルブ**を閉めます。フィルターを温かい水で洗い、布で乾かします。

モーターが止まったら店に電話してください。
"""


def aligned(dictionary, *paths):
    file = read_translated(dictionary._workbench, paths, None, None)
    return [pair[:2] for pair in file], [*map(str, file.skipped)]


def test_a_document_and_its_translation_are_learned_and_forgotten(empty, documents):
    paths = documents.write("en.md", GUIDE), documents.write("ja.md", TRANSLATION)
    report = empty.learn_files(paths)
    assert [*empty.pairs()] == [
        ("Cleaning the pump", "ポンプの掃除"),
        (
            "Close the <g1>red valve</g1> before you open the <g2>cover</g2>.",
            "<g2>カバー</g2>を開ける前に<g1>赤いバルブ</g1>を閉めます。",
        ),
        (
            "Wash the filter with warm water. Dry it with a cloth.",
            "フィルターを温かい水で洗い、布で乾かします。",
        ),
        ("Call the shop if the motor stops.", "モーターが止まったら店に電話してください。"),
    ]
    assert "only in the original: 1 (line 3)" in report.warnings[0]
    empty.translate_file(paths[0], documents.folder / "again.md")
    assert TRANSLATION[:36] in (documents.folder / "again.md").read_text(encoding="utf-8")
    assert empty.forget_files(paths).pairs_removed == 4


def test_pairs_are_recovered_past_dropped_sentences_and_a_missing_section(
    starter, starter_corpus, documents
):
    pairs = [pair[:2] for pair in islice(read_pairs(starter_corpus, ("en", "ja")), 0, 600, 5)]
    sources = [source for place, (source, _) in enumerate(pairs) if place % 20 != 3]
    targets = [t for place, (_, t) in enumerate(pairs) if place % 20 != 11 and not 50 < place < 70]
    paths = (
        documents.write("en.txt", "\n".join(sources)),
        documents.write("ja.txt", "\n".join(targets)),
    )
    true = {(source, target) for source, target in pairs if source in sources and target in targets}
    found = {*aligned(starter, *paths)[0]}
    assert len(found & true) >= max(0.97 * len(found), 0.9 * len(true))


def test_messages_are_paired_by_key_whichever_comes_first(empty, documents):
    source = documents.write("en.json", '{"a": "Open {n}", "b": "Close", "c": "Help", "d": "New"}')
    target = documents.write("ja.properties", "b=閉じる\nc=Help\na={n}を開く")
    assert aligned(empty, target, source) == (
        [("Open {n}", "{n}を開く"), ("Close", "閉じる")],
        ["untranslated: 1 (line 1)", "no translation under its key: 1 (line 1)"],
    )


def test_documents_that_do_not_translate_each_other_are_refused(starter, starter_corpus, documents):
    pairs = [*read_pairs(starter_corpus, ("en", "ja"))]
    source = documents.write("en.md", "\n\n".join(pair.source for pair in pairs[:150:5]))
    target = documents.write("ja.md", "\n\n".join(pair.target for pair in pairs[-150::5]))
    with pytest.raises(InputError, match="does not seem to translate"):
        aligned(starter, source, target)


def test_a_document_alone_is_refused_with_the_way_to_learn_it(empty, documents):
    with pytest.raises(InputError, match=r"one language.*--target-file"):
        empty.learn_files(documents.write("en.md", GUIDE))
