import pytest

from yakugo import locations
from yakugo.concepts import Hierarchy, links
from yakugo.concepts.wordnet import WordNet
from yakugo.errors import SetupError

# A class, words that it must hold, and near misses that it must not.
CLASSES = [
    ("human", "driver, people, nobody, cousin", "tiger, it, school"),
    ("animate", "ghost, terrier, they", "plant, robot, this"),
    ("place", "library, river, Kyoto, kitchen, there", "Monday, teacher"),
    ("time_expression", "Monday, May, dawn, century, lunch", "table, river"),
    ("openable", "gate, drawer, jar, suitcase", "book, shop"),
    ("worn_on_head", "beret, helmet, turban", "scarf, boot"),
    ("worn_below_waist", "sandal, sock, kilt, pants, jeans", "hat, blouse"),
    ("worn_on_torso", "kimono, parka, tuxedo, pajamas", "skirt, glove"),
    ("worn_on_hands", "mitten, ring", "necklace"),
    ("worn_on_face", "glasses, goggles", "glass"),
    ("swallowed_whole", "broth, cider, aspirin, tablet", "bread, stew pot"),
    ("ridden_vehicle", "ferry, tram, elevator, subway", "station"),
    ("stringed_or_keyed", "sitar, organ, viola, accordion", "flute, drum"),
    ("blown_instrument", "oboe, recorder, harmonica", "organ, accordion"),
    ("struck_instrument", "tambourine, xylophone", "piano"),
    ("ball_sport", "rugby, cricket, squash", "chess"),
    ("table_pastime", "chess, poker, shogi", "golf"),
    ("shatterable", "vase, plate, window, egg", "bone, promise"),
    ("long_and_rigid", "rib, twig, pencil, ankle", "cup"),
    ("switched_appliance", "television, heater, light", "candy"),
    ("spoken_language", "Swahili, Japanese, German", "Japan"),
    ("health_trouble", "measles, headache, cold", "doctor"),
    ("money_amount", "yen, fare, salary", "bank"),
]


def holds(concept, word):
    hierarchy = Hierarchy.open()
    senses = hierarchy.senses(word)
    assert senses
    return any(sense.main and concept in hierarchy.ancestors(sense.concept) for sense in senses)


@pytest.mark.parametrize(("concept", "inside", "outside"), CLASSES, ids=[c[0] for c in CLASSES])
def test_everyday_classes(concept, inside, outside):
    assert [word for word in inside.split(", ") if not holds(concept, word)] == []
    assert [word for word in outside.split(", ") if holds(concept, word)] == []


def shipped_lines():
    for path in sorted(locations.shipped("ontology").glob("*.txt")):
        yield from links.parse(links.read_text(path), path.name)


def test_every_name_in_the_ontology_means_something():
    try:
        WordNet.open().synset_at(0)
    except SetupError:
        pytest.skip("this WordNet is not 3.0")
    names = {n for line in shipped_lines() for n in (line.parent, *(c.name for c in line.children))}
    meant_as_concepts = {name for name in names if "_" in name or ".n." in name}
    assert [name for name in meant_as_concepts if not Hierarchy.open().is_concept(name)] == []


def test_every_class_is_defined_and_named_unlike_a_noun():
    hierarchy = Hierarchy.open()
    classes = {line.parent for line in shipped_lines() if ".n." not in line.parent}
    assert [name for name in classes if not hierarchy.definition(name)] == []
    nouns = {name for name in classes if WordNet.open().has(name, "noun")}
    assert [noun for noun in nouns if not holds(noun, noun)] == []
