import pytest

from yakugo.concepts import Hierarchy
from yakugo.pairs.en_ja.senses import senses_shown_by


@pytest.mark.parametrize(
    ("english", "japanese", "above"),
    [
        ("bat", "コウモリ", "animal.n.01"),
        ("bat", "バット", "club.n.03"),
        ("glass", "グラス", "container.n.01"),
        ("glass", "ガラス", "solid.n.01"),
        ("plant", "工場", "structure.n.01"),
        ("plant", "植物", "organism.n.01"),
        ("spring", "春", "season.n.02"),
        ("spring", "泉", "geological_formation.n.01"),
        ("organ", "オルガン", "musical_instrument.n.01"),
        ("organ", "臓器", "body_part.n.01"),
        ("fan", "扇風機", "device.n.01"),
    ],
)
def test_a_translation_picks_out_a_sense(english, japanese, above):
    hierarchy = Hierarchy.open()
    (shown,) = senses_shown_by(hierarchy, english, japanese)
    assert above in hierarchy.ancestors(shown)


@pytest.mark.parametrize(
    ("english", "japanese"),
    [
        ("cello", "チェロ"),  # one sense
        ("bat", "工場"),  # no translation of it
        ("sand", "砂"),  # *grit* is also a synonym of a minor sense
        ("he", "彼"),
        ("zorblax", "ほげ"),
    ],
)
def test_weak_evidence_picks_none(english, japanese):
    assert senses_shown_by(Hierarchy.open(), english, japanese) == ()
