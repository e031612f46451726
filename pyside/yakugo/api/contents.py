"""Counting what a dictionary holds."""

from dataclasses import dataclass
from pathlib import Path

from yakugo.api.workbench import Workbench
from yakugo.dictionary.feeding import FIELD_OF_PAIR, TAUGHT
from yakugo.dictionary.folder import PairFolder
from yakugo.dictionary.forbidden_file import SUFFIX, read_bans
from yakugo.dictionary.rule_files import read_rule_file
from yakugo.dictionary.store import open_store
from yakugo.dictionary.verdict_file import read_verdicts
from yakugo.engine.knowledge import read_rules
from yakugo.engine.layers import Layer
from yakugo.formats import read_text
from yakugo.pairs import PAIRS
from yakugo.patterns.reading import read_patterns
from yakugo.rules import GENERAL_FIELD


@dataclass(frozen=True)
class Contents:
    """What a dictionary itself has for one language pair, without what it inherits.

    `learned_from` and `fields` count pairs, and `own_files` entries, in their order of precedence.
    """

    path: Path
    pair: str
    ancestors: list[Path]
    other_pairs: list[str]
    system: bool
    pairs: int
    corrections: int
    learned_from: dict[str, int]
    fields: dict[str, int]
    learned_words: int
    learned_rules: int
    own_files: dict[str, int]
    forbidden: int
    verdicts: int

    def record(self) -> dict[str, object]:
        """Return JSON's values."""
        return {**vars(self), "path": str(self.path), "ancestors": [*map(str, self.ancestors)]}


def contents_of(workbench: Workbench) -> Contents:
    folder = workbench.folder
    folder.check()
    pairs, origins, fields = _stored(folder)
    blocks = folder.read_learned().blocks
    files = folder.own_files(".pl", ".patterns", ".wordnet", SUFFIX)
    own_files = {file.name: _count_entries(workbench, file) for file in files}
    others = (pair for pair in PAIRS if pair != str(folder.pair))
    return Contents(
        path=folder.dictionary,
        pair=str(folder.pair),
        ancestors=[each.dictionary for each in folder.lineage()[1:]],
        other_pairs=[pair for pair in others if (folder.dictionary / pair).is_dir()],
        system=bool(workbench.system),
        pairs=pairs,
        corrections=origins.pop(TAUGHT, 0),
        learned_from=origins,
        fields=fields,
        learned_words=len(blocks),
        learned_rules=sum((b"\n" + block).count(b"\ntable(") for block in blocks.values()),
        own_files={name: count for name, count in own_files.items() if count},
        forbidden=sum(count for name, count in own_files.items() if name.endswith(SUFFIX)),
        verdicts=len(read_verdicts(folder)),
    )


def _stored(folder: PairFolder) -> tuple[int, dict[str, int], dict[str, int]]:
    if not folder.store.exists():
        return 0, {}, {}
    with open_store(folder.store) as database:
        database.execute("BEGIN")
        [(pairs,)] = database.execute("SELECT count(*) FROM pairs")
        by_origin = "SELECT origin, count(*) FROM feeds GROUP BY origin ORDER BY min(number)"
        by_field = (
            f"SELECT ({FIELD_OF_PAIR}) AS field, count(*) FROM pairs"
            " WHERE key IN (SELECT key FROM marks) AND field != ? GROUP BY field"
        )
        origins = dict(database.execute(by_origin))
        return pairs, origins, dict(database.execute(by_field, (GENERAL_FIELD,)))


def _count_entries(workbench: Workbench, file: Path) -> int:
    pair = workbench.folder.pair
    if file.suffix == ".wordnet":
        return len(read_rule_file(file).blocks)
    if file.suffix == SUFFIX:
        return len(read_bans(file, pair.target))
    text = read_text(file, language=pair.target)
    if file.suffix == ".patterns":
        return len(read_patterns(text, str(file), pair).patterns)
    return len(read_rules(workbench.prolog(), Layer("own", str(file)), text))
