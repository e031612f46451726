"""What people do on the site, through its forms. The sentences are model-written."""

import pytest

from yakugo import Dictionary

PAIRS = "".join(
    f"{who} {verb} the flux valve.\t{name}はフラックスバルブを{japanese}。\n"
    for who, name in (("He", "彼"), ("She", "彼女"))
    for verb, japanese in (("opened", "開けた"), ("closed", "閉めた"), ("washed", "洗った"))
)


def translated(server, community, text):
    return server.translate(text, community.removeprefix("/c/"))


def test_an_entry_is_previewed_saved_edited_removed_and_brought_back(server, owner, community):
    fields = {"source": "fold X up", "target": "Xを折り畳む", "kind": "pattern"}
    text = "He folded the map up."
    assert "折り畳んだ" in owner.submit(f"{community}/entry", sentence=text, **fields).text
    assert "折り畳んだ" not in translated(server, community, text)
    owner.submit(f"{community}/entry", action="save", **fields)
    assert "地図を折り畳んだ" in translated(server, community, text)
    edited = {**fields, "target": "Xをしまう", "old": "fold X up = Xを折り畳む"}
    owner.submit(f"{community}/entry", action="save", **edited)
    assert "地図をしまった" in translated(server, community, text)
    assert "meanwhile" in owner.submit(f"{community}/entry", action="save", **edited).text
    owner.submit(f"{community}/entry/remove", old="fold X up = Xをしまう")
    assert "しまった" not in translated(server, community, text)
    owner.press(f"{community}/history", "undo")
    assert "地図をしまった" in translated(server, community, text)
    assert f"undone by {owner.name}" in owner.read(f"{community}/history")
    with Dictionary(server.root / "communities" / community.removeprefix("/c/")) as dictionary:
        assert "地図をしまった" in dictionary.translate(text).text


def test_a_faulty_pattern_is_named_and_what_was_typed_is_kept(owner, community):
    page = owner.submit(
        f"{community}/entry", action="save", source="fold X", target="畳む", kind="pattern"
    )
    assert page.status_code == 400 and "slot X" in page.text and 'value="fold X"' in page.text


@pytest.mark.parametrize(
    ("pair", "source", "target", "text"),
    [
        ("ja-en", "風呂敷", "wrapping cloth", "彼は風呂敷を買った。"),
        ("ja-zh", "風呂敷", "包袱布", "彼は風呂敷を買った。"),
        ("zh-ja", "灯笼", "ランタン", "他买了灯笼。"),
        ("mn-ja", "уурга", "オールガ", "Би уурга авсан."),
    ],
)
def test_every_pair_takes_terms(owner, community, pair, source, target, text):
    owner.submit(f"{community}/entry", action="save", pair=pair, source=source, target=target)
    assert target in owner.read(f"{community}/translate", pair=pair, q=text)
    assert target in owner.read(f"{community}/dictionary", word=source)
    owner.get("/", params={"pair": "en-ja"})


def test_a_corpus_is_learned_suggests_terms_is_exported_and_is_undone(server, owner, community):
    owner.submit(f"{community}/corpus", files={"file": ("../../valves.tsv", PAIRS.encode())})
    assert "valves.tsv" in (jobs := owner.wait_for_jobs(community)) and "6 new" in jobs
    assert "He opened the flux valve." in owner.read(f"{community}/dictionary", word="open")
    assert owner.get(f"{community}/export?format=tmx").text.count("<tu>") == 6
    owner.submit(f"{community}/suggestions")
    owner.wait_for_jobs(community)
    owner.press(f"{community}/dictionary", "accept")
    assert (
        owner.get(f"{community}/export?format=patterns").text == "flux valve = フラックスバルブ\n"
    )
    owner.press(f"{community}/history", "undo")
    owner.press(f"{community}/history", "undo")
    assert "taken back: 6" in owner.wait_for_jobs(community)
    assert "Nothing to export" in owner.get(f"{community}/export?format=tmx").text


def test_a_bad_corpus_is_named_and_a_correction_waits_its_turn(server, owner, community):
    owner.submit(f"{community}/corpus", files={"file": ("notes.tsv", b"only one column\n")})
    owner.submit(f"{community}/correct", source="Mind the gap.", target="足元にご注意ください。")
    jobs = owner.wait_for_jobs(community)
    assert "notes.tsv, line 1" in jobs and str(server.root) not in jobs
    assert translated(server, community, "Mind the gap.") == "足元にご注意ください。"


def test_anyone_translates_a_file(server):
    content = b'msgid "Open the red door."\nmsgstr ""\n'
    visitor = server.visitor()
    answer = visitor.submit("/c/general/document", files={"file": ("メニュー.po", content)})
    assert "ドアを開け" in answer.text
    assert answer.headers["content-disposition"].endswith("%E3%83%BC.ja.po")
    refused = visitor.submit("/c/general/document", files={"file": ("a.xlf", b"<xliff><")})
    assert refused.status_code == 400 and "A.xlf" in refused.text and "yakugo-" not in refused.text


def test_an_outsider_suggests_and_is_admitted(server, owner, stranger, community):
    stranger.submit(f"{community}/entry", action="suggest", source="gizmo", target="小道具")
    assert f"From {stranger.name}" in owner.read(f"{community}/dictionary")
    owner.press(f"{community}/dictionary", "reject")
    assert "gizmo" not in owner.read(f"{community}/dictionary")
    stranger.submit(f"{community}/join")
    assert stranger.submit(f"{community}/posts", text="May I?").status_code == 403
    owner.press(f"{community}/community", "admit")
    owner.submit(f"{community}/posts", text="What is a gizmo?")
    question = owner.get(f"{community}/community").text.partition('name="answers" value="')[2]
    stranger.submit(
        f"{community}/posts", text="A small device.", answers=question.partition('"')[0]
    )
    page = server.visitor().read(f"{community}/community")
    assert "A small device." in page and f"Top contributors {stranger.name} 1" in page


def test_a_confirmed_edit_survives_a_kill(serve, tmp_path):
    with serve(tmp_path / "site") as first:
        user = first.user()
        user.submit("/c/general/entry", action="save", source="gizmo", target="からくり")
        first.process.kill()
    with serve(tmp_path / "site") as second:
        assert "からくり" in second.translate("I bought a gizmo.")
        assert user.name in second.visitor().read("/c/general/history")


def test_a_busy_port_and_a_foreign_database_are_named(yakugo, server, tmp_path):
    busy = yakugo("serve", "--port", server.url.rpartition(":")[2], "--dict", tmp_path)
    assert busy.returncode == 1 and "cannot listen" in busy.stderr
    (tmp_path / "site.sqlite").write_text("not a database" * 100)
    assert "site.sqlite" in yakugo("serve", "--port", 0, "--dict", tmp_path).stderr
    assert (tmp_path / "site.sqlite").read_text() == "not a database" * 100
