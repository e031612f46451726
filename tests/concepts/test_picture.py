from itertools import combinations
from xml.etree import ElementTree

from yakugo.concepts import Hierarchy
from yakugo.concepts.outline import outline
from yakugo.concepts.picture import draw_svg

SVG = "{http://www.w3.org/2000/svg}"


def drawn(uses, title="play"):
    return ElementTree.fromstring(draw_svg(Hierarchy.open(), uses, title).encode())


def test_only_the_ancestors_that_join_names_are_kept(tmp_path):
    (tmp_path / "hierarchy.txt").write_text("root: top\ntop: mid, z\nmid: low\nlow: x, y")
    forest = outline(Hierarchy.open(tmp_path), ["x", "y", "z", "stray"])
    assert set(forest) == {"top", "low", "x", "y", "z", "stray"}
    assert set(forest.edges(data="direct")) == {
        ("top", "low", False),
        ("top", "z", True),
        ("low", "x", True),
        ("low", "y", True),
    }


def test_a_word_hangs_under_the_lowest_named_concept():
    forest = outline(Hierarchy.open(), ["played_game", "ball_sport", "tennis", "rugby"])
    assert set(forest.succ["played_game"]) == {"ball_sport"}


def test_a_node_has_its_translations_colour_from_the_legend():
    svg = drawn({"弾く": ["cello", "harp"], "吹く": ["blown_instrument", "harp"]})
    fills = {
        group.find(f"{SVG}text").text: [box.get("fill") for box in group.iter(f"{SVG}rect")]
        for group in svg.iter(f"{SVG}g")
    }
    assert fills["cello → 弾く"] == fills["弾く"] != fills["吹く"]
    assert fills["harp → 弾く, 吹く"] == fills["弾く"] + fills["吹く"]


def test_text_stays_text():
    svg = drawn({"<b>&": ['"></text><script>\x00']}, title="a < b")
    texts = [text.text for text in svg.iter(f"{SVG}text")]
    assert {"a < b", "<b>&", '"></text><script>  → <b>&'} <= set(texts)


def test_no_rules_still_make_a_picture():
    assert "No rule names" in "".join(drawn({}).itertext())


def test_boxes_of_a_large_picture_neither_overlap_nor_leave_it():
    kinds = Hierarchy.open().children("device.n.01")[:60]
    svg = drawn({f"訳{n}": kinds[n::12] for n in range(12)} | {"他": ["oboe", "flute", "cello"]})
    boxes = [
        [float(group.find(f"{SVG}rect").get(key)) for key in ("x", "y", "width", "height")]
        for group in svg.iter(f"{SVG}g")
    ]
    assert len(boxes) > 70
    for x, y, width, height in boxes:
        assert x + width <= float(svg.get("width")) and y + height <= float(svg.get("height"))
    for (x, y, width, height), (left, top, across, down) in combinations(boxes, 2):
        assert x + width <= left or left + across <= x or y + height <= top or top + down <= y
