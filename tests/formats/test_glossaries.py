"""Glossaries as people keep them. A term is shown with + if preferred, ~ if admitted, - if not."""

from pathlib import Path

import openpyxl
import pytest

from yakugo.errors import InputError
from yakugo.formats import read_glossary

CASES = Path(__file__).parents[1] / "cases"
SIGNS = {"PREFERRED": "+", "UNMARKED": "", "ADMITTED": "~", "FORBIDDEN": "-"}


def read(path, languages=("en", "ja")):
    file = read_glossary(path, languages)
    return ", ".join(f"{t.source}={SIGNS[t.status.name]}{t.target}" for t in file), file


def saved(tmp_path, name, text):
    (tmp_path / name).write_text(text, encoding="utf-8")
    return tmp_path / name


@pytest.mark.parametrize(
    ("name", "terms"),
    [
        ("status.csv", "user=-ユーザ, user=~利用者, user=+ユーザー"),
        ("reading.csv", "bearing=軸受, shaft=回転軸"),
        ("several.csv", "server=サーバー, server=サーバ, folder=フォルダー, directory=フォルダー"),
        ("history.xlsx", "bearing=軸受, shaft=回転軸"),
        ("multiterm.xml", "bearing=軸受"),
    ],
)
def test_a_case_gives_its_terms(name, terms):
    assert read(CASES / name)[0] == terms


@pytest.mark.parametrize(
    ("table", "terms"),
    [
        # A status for the row, or for each language.
        ("oar,櫂,Do not use\noar,オール,n.", "oar=-櫂, oar=オール"),
        ("forbidden,櫂,oar\nnoun,オール,oar", "oar=-櫂, oar=オール"),
        ("oar,櫂,forbidden\noar,オール,preferred", "oar=-櫂, oar=+オール"),
        ("英語,日本語,使用可否\noar,櫂,×\noar,オール,○", "oar=-櫂, oar=+オール"),
        ("English,Status,Japanese,Status\noar,deprecated,櫂,preferred", "oar=~櫂"),
        ("en,Status,ja,Status,fr,Status\noar,,櫂,,rame,forbidden", "oar=櫂"),
        ("英語,日本語,日本語ステータス,英語ステータス\noar,櫂,非推奨,推奨", "oar=-櫂"),
        ("source,target,Status (source),target_status\noar,櫂,forbidden,", "oar=~櫂"),
        ("en,ja,Status\noar,櫂,not approved\noar,オール,Approved", "oar=~櫂, oar=+オール"),
        ("en,ja,Forbidden\noar,櫂,TRUE\noar,オール,false", "oar=-櫂, oar=オール"),
        ("en,ja,Preferred\noar,櫂,\noar,オール,yes", "oar=櫂, oar=+オール"),
        ("en,ja,Note\noar,櫂,obsolete\nmast,帆柱,obsolete since steam", "oar=-櫂, mast=帆柱"),
        ("en,ja,Status\n,下さい,forbidden\noar,櫂,", "=-下さい, oar=櫂"),
        # A column for each status.
        (
            "English,Preferred,Admitted,Do not use\nweb,ウェブ,網,Web",
            "web=ウェブ, web=~網, web=-Web",
        ),
        ("英語,禁止用語\noar,櫂", "oar=-櫂"),
        ("en,ja,Synonyms\noar,櫂,paddle", "oar=櫂, paddle=櫂"),
        ("English,Japanese,Japanese\noar,櫂,オール", "oar=櫂, oar=オール"),
        # Several in a cell.
        ('oar,"櫂\nオール（禁止）"', "oar=櫂, oar=-オール"),
        ("oar\t櫂、オール\nmast\tマスト／帆柱", "oar=櫂, oar=オール, mast=マスト, mast=帆柱"),
        ("bow / stern,船首 / 船尾", "bow=船首, stern=船尾"),
        ("I/O,入力/出力\nTCP/IP,TCP/IP通信", "I/O=入力/出力, TCP/IP=TCP/IP通信"),
        (
            "R&amp;D,研究開発\nknots per hour,ノット/時間",
            "R&D=研究開発, knots per hour=ノット/時間",
        ),
        # What is no term.
        ("かい,櫂,oar\nほばしら,帆柱,mast", "oar=櫂, mast=帆柱"),
        ("English,フリガナ,Term\noar,カイ,櫂", "oar=櫂"),
        ("English,Kana\noar,かい", "oar=かい"),
        ("bow (of a ship; fore),船首（せんしゅ） ※要確認", "bow=船首"),
        ("sail(s),帆\nGPS,全地球測位システム（GPS）", "sail(s)=帆, GPS=全地球測位システム（GPS）"),
        ("# oar,櫂\n// mast,帆柱\n#define,マクロ定義", "#define=マクロ定義"),
    ],
)
def test_a_table_gives_its_terms(tmp_path, table, terms):
    assert read(saved(tmp_path, "a.csv", table))[0] == terms


def test_a_rows_status_is_not_held_against_the_other_language():
    assert (
        read(CASES / "status.csv", ("ja", "en"))[0] == "ユーザ=~user, 利用者=~user, ユーザー=+user"
    )


def test_what_was_decided_about_cells_is_said(tmp_path):
    _, file = read(saved(tmp_path, "a.csv", "en,ja,Status\noar (v.),漕ぐ;掻く（かく）,someday\n"))
    assert [(term.pos, term.note) for term in file] == [("verb", ""), ("verb", "かく")]
    assert file.notes == [
        "cells that were read as several terms: 1 (the first on line 2)",
        "cells whose brackets were read as a remark: 1 (the first on line 2)",
        "ignored, as not preferred, admitted or forbidden: 'someday'",
    ]


def test_a_revision_sheet_is_named():
    notes = read(CASES / "history.xlsx")[1].notes
    assert notes == ["sheet '改訂履歴' is a revision history or notes, and was left out"]


def test_a_workbook_is_read_by_its_sheets_headings_and_merged_cells(tmp_path):
    sheets = {
        "History": [("English", "Japanese", "Status"), ("era", "時代"), (None, "時期", "NG")],
        "Change log": [("First draft", "初版")],
        "Sheet3": [("Author", "Description"), ("Ann Lee", "用語を追加")],
    }
    book = openpyxl.Workbook()
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        for row in rows:
            sheet.append(row)
    book["History"].merge_cells("A2:A3")
    book.save(tmp_path / "a.xlsx")
    terms, file = read(tmp_path / "a.xlsx")
    assert (terms, len(file.notes)) == ("era=時代, era=-時期", 2)


def tig(term, status=""):
    return (
        f'<tig><term>{term}</term><termNote type="administrativeStatus">{status}</termNote></tig>'
    )


def test_tbx_has_a_status_for_each_term_language_or_entry(tmp_path):
    entry = '<termEntry{}<langSet xml:lang="en">{}</langSet><langSet xml:lang="ja">{}</langSet>'
    oars = tig("櫂", "supersededTerm-admn-sts") + tig("かい", "admittedTerm") + tig("オール")
    nested = (
        '<ntig><termGrp><term>帆</term><termNote type="forbidden">true</termNote></termGrp></ntig>'
    )
    entries = [
        (">", tig("paddle", "deprecatedTerm-admn-sts"), oars),
        (">", tig("sail"), nested),
        (' weblate-flags="forbidden">', tig("mast"), tig("柱")),
        ('><descrip type="Status">obsolete</descrip>', tig("keel"), tig("竜骨")),
        (">", "", tig("下さい", "forbidden")),
    ]
    body = "".join(entry.format(*each) + "</termEntry>" for each in entries)
    terms, file = read(saved(tmp_path, "a.tbx", f"<martif>{body}</martif>"))
    assert terms == "paddle=~オール, paddle=~かい, paddle=-櫂, sail=-帆, mast=-柱, =-下さい"
    assert [each.reason for each in file.skipped] == ["a withdrawn entry"]


def test_multiterms_fields_are_known_by_their_names(tmp_path):
    field = '<descripGrp><descrip type="{}">{}</descrip></descripGrp>'.format
    concept = (
        f"<mtf><conceptGrp><concept>1</concept>{field('Definition', 'To use oars.')}"
        '<languageGrp><language type="English (US)"/>'
        f"<termGrp><term>row</term>{field('Part of Speech', 'Verb')}</termGrp></languageGrp>"
        '<languageGrp><language type="Target" lang="JA-JP"/>'
        f"<termGrp><term>こぐ</term>{field('Usage status', 'Forbidden')}</termGrp>"
        f"<termGrp><term>漕ぐ</term>{field('読み', 'こぐ')}</termGrp>"
        "</languageGrp></conceptGrp></mtf>"
    )
    (tmp_path / "a.xml").write_text(concept, encoding="utf-16")
    terms, file = read(tmp_path / "a.xml")
    assert terms == "row=漕ぐ, row=-こぐ"
    assert {(term.pos, term.note) for term in file} == {("verb", "To use oars.")}


@pytest.mark.parametrize(
    ("table", "cause"),
    [
        ("Term,Definition\noar,舟を漕ぐ道具", "has no column of translations, only notes"),
        (
            f"{';'.join(['oar'] * 60)}\t{';'.join(['オール'] * 60)}",
            "line 1: .* limit of 2,500 pairs",
        ),
    ],
    ids=["notes", "synonyms"],
)
def test_a_bad_glossary_is_refused_with_its_cause(tmp_path, table, cause):
    with pytest.raises(InputError, match=cause):
        read(saved(tmp_path, "a.csv", table))
