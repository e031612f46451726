"""The exported program: it decides in plain swipl as Yakugo does, and is imported as data."""

import itertools
import runpy
import shutil
import subprocess
from pathlib import Path

import pytest

from yakugo import Dictionary, DictionaryError

BENCHMARK = Path(__file__).resolve().parents[2] / "benchmarks" / "exported_program.py"
OWN = """\
table(open, 開栓する) :- esem(open, object:bottle).
table(play, 奏でる) :- esem(play, object:woodwind), esem(play, agent:personal_name).
table(wear, 着用する) :- field(legal).
"""
FIRST_RELEASE = """\
% A transfer dictionary exported by Yakugo. It loads in plain SWI-Prolog.
:- encoding(utf8).
pos(_).
weight(_, _, _).

% learned
table(mole, 土竜) :- pos(noun), kind(noun), weight(1.0, 2, 0).
"""
VERBS = ("opened", "played", "wore", "broke", "took")
OBJECTS = "gate flask magazine oboe viola helmet boots vase ankle aspirin".split()
OBJECTS += "tram chess jacket necklace promise photograph drum bath examination engine".split()


@pytest.fixture(scope="module")
def exported(starter, tmp_path_factory):
    folder = tmp_path_factory.mktemp("program")
    shutil.copytree(starter.path, folder / "dictionary")
    (folder / "dictionary" / "en-ja" / "own.pl").write_text(OWN, encoding="utf-8")
    with Dictionary(folder / "dictionary", system=False) as dictionary:
        count = dictionary.export(folder / "program.pl")
        yield dictionary, folder / "program.pl", count


def test_it_chooses_the_verbs_that_translate_does(exported):
    dictionary, program, _ = exported
    parts = itertools.product(("Tom", "The farmer"), VERBS, OBJECTS)
    translations = [dictionary.translate(f"{who} {verb} the {what}.") for who, verb, what in parts]
    disagreements = runpy.run_path(str(BENCHMARK))["disagreements"]
    compared, differing = disagreements(program, translations, with_pos=False)
    assert (len(translations), differing) == (200, [])
    assert compared > 180
    chosen = {choice.translation for each in translations for choice in each.choices}
    assert chosen >= {"開栓する", "奏でる", "弾く", "かぶる", "割る"}


def test_it_takes_new_words_fields_and_the_first_releases_facts(exported):
    goals = [
        "set_stream(user_output, encoding(utf8))",
        "assertz(fact(play, object:zorb)), assertz(isa(zorb, stringed_instrument))",
        "table(play, T), writeln(T), why(play)",
        "assertz(esem(wear, object:hat)), assertz(field(legal)), table(wear, U), writeln(U)",
    ]
    command = ["swipl", "-q", "--on-warning=status", "-g", ", ".join(goals), "-t", "halt"]
    lines = subprocess.check_output([*command, exported[1]], encoding="utf-8").splitlines()
    assert (lines[0], lines[-1]) == ("弾く", "着用する")
    assert "      zorb → stringed_instrument.n.01" in lines


def test_an_export_of_either_release_is_imported(exported, empty, tmp_path):
    _, program, count = exported
    assert empty.import_file(program).count == count
    (tmp_path / "old.pl").write_text(FIRST_RELEASE, encoding="utf-8")
    assert empty.import_file(tmp_path / "old.pl").count == 1
    assert empty.translate("The mole opened the bottle.").text == "土竜は瓶を開栓した。"


def test_code_in_an_export_is_refused_or_never_read(exported, empty, tmp_path):
    text, proof = exported[1].read_text(encoding="utf-8"), tmp_path / "ran"
    directive = f":- open('{proof}', write, _).\n"
    (tmp_path / "a.pl").write_text(text.replace("\n% learned", directive + "%"), encoding="utf-8")
    with pytest.raises(DictionaryError, match="a directive is not allowed"):
        empty.import_file(tmp_path / "a.pl")
    (tmp_path / "b.pl").write_text(text + directive, encoding="utf-8")
    empty.import_file(tmp_path / "b.pl")
    assert empty.rules("open")
    assert not proof.exists()
