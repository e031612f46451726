"""A glossary's statuses, in translating and in checking."""

from html.parser import HTMLParser
from pathlib import Path

import pytest

from yakugo import Dictionary, DictionaryError

CASES = Path(__file__).parents[1] / "cases"


def write(path, text):
    path.write_text(text, encoding="utf-8")
    return path


def forbid(dictionary, *rows):
    table = "English,Japanese,Status\n" + "".join(f"{row},forbidden\n" for row in rows)
    return dictionary.import_file(write(dictionary.path.with_name("terms.csv"), table))


@pytest.fixture
def full(tmp_path):
    with Dictionary(tmp_path / "full") as dictionary:
        yield dictionary


def test_the_preferred_term_is_used_an_admitted_one_passes_and_a_forbidden_one_is_flagged(
    empty, tmp_path
):
    done = empty.import_file(CASES / "status.csv")
    assert (done.count, done.warnings[-1].endswith("status.forbidden: 1 (ユーザ)")) == (2, True)
    assert not empty.import_file(CASES / "status.csv").is_new
    assert empty.translate("user").text == "ユーザー"
    targets = ["ユーザー", "利用者", "ユーザ", "ﾕｰｻﾞ名", "顧客"]
    rows = "".join(f"He saw the users.\t彼は{target}を見た。\n" for target in targets)
    findings = empty.check(write(tmp_path / "job.tsv", rows)).findings
    assert [(each.line, each.kind, each.expected) for each in findings] == [
        (3, "forbidden", "ユーザー"),
        (4, "forbidden", "ユーザー"),
        (5, "word", "ユーザー"),
    ]
    assert "line 3: ユーザ is forbidden for user; use ユーザー\n" in str(findings[0])


def test_each_term_of_a_cell_is_used_and_the_first_translation_wins(empty):
    empty.import_file(CASES / "several.csv")
    texts = [each.text for each in empty.translate_all(["server", "folder", "directory"])]
    assert texts == ["サーバー", "フォルダー", "フォルダー"]


def test_no_layer_gives_a_forbidden_term_and_the_last_loss_is_doubted(full):
    """Each round forbids the last one's choice, from the system dictionary down to the lexicon."""
    forbidden, layers = [], set()
    for _ in range(30):
        translation = full.translate("He bought a kettle.")
        [choice] = (each for each in translation.choices if each.pos == "noun")
        assert choice.translation not in forbidden
        layers.add(choice.layer)
        if choice.layer == "unknown":
            break
        forbidden.append(choice.translation)
        forbid(full, f"kettle,{choice.translation}")
    assert ("lexicon" in layers, translation.text) == (True, "彼はkettleを買った。")
    assert translation.doubts[0].startswith("kettle was left untranslated: ")


def test_a_verb_is_forbidden_in_all_its_forms_and_only_for_its_word(full, tmp_path):
    assert "買った" in full.translate("He bought it.").text
    forbid(full, "buy,買う", "link,接続")
    assert "買っ" not in full.translate("He bought it.").text
    rows = (
        "He bought it.\t彼はそれを買いました。\n"
        "He got it.\t彼はそれを買った。\n"
        "The link shows the connection.\tリンクは接続を示す。\n"
        "The link shows the connection.\t接続は接続を示す。\n"
    )
    findings = full.check(write(tmp_path / "job.tsv", rows)).findings
    assert [each.line for each in findings if each.kind == "forbidden"] == [1, 4]


def test_the_phrasebook_yields(full):
    [choice] = full.translate("Thank you.").choices
    assert choice.patterns and "ありがとう" in choice.translation
    forbid(full, "thank,ありがとう")
    assert "ありがとう" not in full.translate("Thank you.").text


def test_words_that_add_up_to_a_forbidden_term_are_left_untranslated(empty):
    empty.learn([("flux", "フラックス"), ("valve", "弁")])
    assert (
        empty.translate("He saw the <b>flux valve</b>.").text == "彼は<b>フラックス弁</b>を見た。"
    )
    forbid(empty, "flux valve,フラックス弁")
    [translation] = empty.translate_all(["He saw the <b>flux valve</b>."])
    assert translation.text == "彼は<b>flux valve</b>を見た。"
    assert translation.doubts[0].startswith("flux valve was left untranslated")


def test_a_structural_rules_own_word_gives_way_to_the_preferred_term(full, tmp_path):
    assert "エラー" in full.translate("Error painting the gate").text
    table = "en,ja,Status\nerror,エラー,forbidden\nerror,不具合,preferred\n"
    full.import_file(write(tmp_path / "terms.csv", table))
    translation = full.translate("Error painting the gate")
    assert translation.text.endswith("不具合が発生した")
    assert translation.doubts == []


def test_the_memory_and_its_near_matches_yield_but_a_correction_is_only_doubted(empty):
    stored = "The key of the garage is lost."
    texts = [stored, stored.replace("garage", "hotel")]
    empty.learn([(stored, "ガレージの鍵が行方不明です。"), ("He runs.", "彼は走る。")])
    assert all("鍵が行方不明" in each.text for each in empty.translate_all(texts))
    forbid(empty, "key,鍵")
    assert not any("鍵" in each.text for each in empty.translate_all(texts))
    empty.correct(stored, "車庫の鍵が行方不明だ。")
    kept = empty.translate(stored)
    assert kept.text == "車庫の鍵が行方不明だ。"
    assert kept.doubts == ["鍵 is forbidden for key, but your correction has it"]


def test_a_ban_holds_below_its_file_and_is_inherited(empty, tmp_path):
    earlier = "lantern = 提灯\nhang X up = Xを吊るす\n"
    empty.import_file(write(tmp_path / "old.patterns", earlier))
    forbid(empty, "lantern,提灯", ",吊るす")
    with Dictionary(tmp_path / "child", system=False) as child:
        child.parent = empty.path
        text = child.translate("He hung the lantern up.").text
        assert "提灯" not in text and "吊る" not in text
        child.import_file(write(tmp_path / "new.csv", "lantern,提灯\n"))
        assert child.translate("lantern").text == "提灯"
        assert not child.check(write(tmp_path / "job.tsv", "lantern\t提灯\n")).findings


def test_a_users_longer_term_may_have_a_forbidden_one_in_it(empty, tmp_path):
    table = "en,ja,Status\nvalve,弁,forbidden\nvalve,制御弁,preferred\n"
    empty.import_file(write(tmp_path / "terms.csv", table))
    [translation] = empty.translate_all(["He saw the valve."])
    assert (translation.text, translation.doubts) == ("彼は制御弁を見た。", [])
    job = write(tmp_path / "job.tsv", "He saw the valve.\t彼は制御弁を見た。\nThe valve\t安全弁\n")
    assert [each.line for each in empty.check(job).findings] == [2]


def test_a_forbidden_english_spelling_is_told_from_the_preferred_one(tmp_path):
    table = "ja,en,Status\n電子メール,e-mail,forbidden\n電子メール,email,preferred\n"
    rows = "".join(
        f"電子メールを見た。\tI saw {each}.\n" for each in ("emails", "e-mails", "E-mail")
    )
    with Dictionary(tmp_path / "dictionary", "ja-en", system=False) as dictionary:
        dictionary.import_file(write(tmp_path / "terms.csv", table))
        findings = dictionary.check(write(tmp_path / "job.tsv", rows)).findings
    assert [each.line for each in findings if each.kind == "forbidden"] == [2, 3]


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("oar\t櫂\n", "line 1: expected `# Yakugo forbidden terms, format 1`"),
        ("# Yakugo forbidden terms, format 2\n", "newer format"),
        ("# Yakugo forbidden terms, format 1\noar 櫂\n", "line 2: expected, between tabs"),
    ],
)
def test_a_bad_file_of_forbidden_terms_is_named(empty, text, cause):
    (empty.path / "en-ja").mkdir(parents=True)
    write(empty.path / "en-ja" / "own.forbidden", text)
    with pytest.raises(DictionaryError, match=rf"own\.forbidden.*{cause}"):
        empty.translate("oar")


class Page(HTMLParser):
    def __init__(self, text):
        super().__init__()
        self.tags, self.text, self.marked = [], "", []
        self.feed(text)

    def handle_starttag(self, tag, attributes):
        self.tags.append(tag)

    def handle_endtag(self, tag):
        self.tags.append(f"/{tag}")

    def handle_data(self, data):
        self.text += data
        self.marked += [data] * (self.tags[-1:] == ["mark"])


def test_the_report_marks_the_words_and_keeps_text_as_text(empty, tmp_path, yakugo_here):
    empty.import_file(CASES / "status.csv")
    source = "Users see <script>a()</script> &amp; {{ b }}."
    job = write(tmp_path / "<img>.tsv", f"{source}\tユーザは<img src=x>を見る。\n")
    options = "--dict", empty.path, "--no-system"
    done = yakugo_here("check", job, "--html", tmp_path / "report.html", "--strict", *options)
    page = Page((tmp_path / "report.html").read_text(encoding="utf-8"))
    assert (done.returncode, {"script", "img"} & {*page.tags}) == (3, set())
    assert source in page.text and "ユーザ is forbidden for user" in page.text
    assert {"Users", "ユーザ"} <= {*page.marked}
    refused = yakugo_here("check", "--html", job, job, *options)
    assert (refused.returncode, "would be overwritten" in refused.stderr) == (1, True)
