"""The files of one language pair in a dictionary's folder, and how they change together.

Learning writes the new rules beside the old ones, commits their digest with the pairs, and only
then puts them in the old ones' place. Whenever it is stopped, the digest says which file is right.
"""

import os
import re
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path

from yakugo.dictionary.ancestry import ancestors_of
from yakugo.dictionary.rule_files import AlteredRulesError, RuleFile, read_rule_file
from yakugo.dictionary.store import check_store, create_store, open_store, setting
from yakugo.errors import DictionaryError
from yakugo.pairs import LanguagePair

IMPORT_NAME = re.compile(r"import-(\d+)-")

_NO_RULES = RuleFile("", {})
_OWN_RULES = """\
% Your own rules. They come before all learned ones, and Yakugo never rewrites this file.
%
%   table(widget, ウィジェット).
%   table(open, 開設する) :- esem(open, object:account).
"""


def precedence(file: Path) -> tuple[bool, bool, int, str]:
    """Order a user's files: `own`, the rest by name, then imports, the latest first."""
    imported = IMPORT_NAME.match(file.name)
    return file.stem != "own", bool(imported), -int(imported[1]) if imported else 0, file.name


class PairFolder:
    """`DICTIONARY/en-ja`, which need not exist until something is learned."""

    def __init__(self, dictionary: Path, pair: LanguagePair) -> None:
        self.dictionary = dictionary
        self.pair = pair
        self.path = dictionary / str(pair)
        self.store = self.path / "pairs.sqlite"
        self.learned = self.path / "learned.pl"
        self._pending = self.path / "learned.pl.pending"

    def check(self) -> None:
        """Refuse a folder that is no dictionary, or whose store is damaged or too new."""
        for folder in (self.dictionary, self.path):
            if folder.exists() and not folder.is_dir():
                raise DictionaryError(f"{folder} is a file; a dictionary is a folder")
        if self.store.exists():
            check_store(self.store)

    def own_files(self, *suffixes: str) -> list[Path]:
        """Return the user's files, in their order of precedence."""
        files = (file for suffix in suffixes for file in self.path.glob(f"[!.]*{suffix}"))
        return sorted((file for file in files if file != self.learned), key=precedence)

    def lineage(self) -> list["PairFolder"]:
        """Return this folder, then the same pair's in each ancestor of the dictionary."""
        return [self, *(PairFolder(path, self.pair) for path in ancestors_of(self.dictionary))]

    def concept_folders(self) -> tuple[Path, ...]:
        return tuple(folder.path for folder in self.lineage())

    def stamp(self) -> object:
        """Return what changes whenever a file that translation reads does."""
        return [(folder.path, folder._file_states()) for folder in self.lineage()]

    def _file_states(self) -> list[tuple[str, int, int, int]]:
        try:
            with os.scandir(self.path) as listing:
                read = [entry for entry in listing if not entry.name.startswith(("pairs.", "."))]
                states = [(entry.name, entry.stat()) for entry in read]
        except OSError:
            return []
        return sorted((name, s.st_mtime_ns, s.st_size, s.st_ino) for name, s in states)

    def read_learned(self) -> RuleFile:
        """Return the rules that go with the stored pairs."""
        if pending := self._committed_pending():
            return pending
        if self.learned.exists():
            return read_rule_file(self.learned)
        # The first learning may finish at this very moment, hence the second look.
        if self.store.exists() and self._committed_digest():
            if rules := self._committed_pending():
                return rules
            if not self.learned.exists():
                raise DictionaryError(
                    f"{self.learned} is missing; run `yakugo learn --rebuild` to write it again"
                )
            return read_rule_file(self.learned)
        return _NO_RULES

    @contextmanager
    def writing(self, waiting: Callable[[], None]) -> Iterator[None]:
        """Be the folder's one writer, after `waiting` for any other; make the store if need be."""
        from filelock import FileLock, Timeout

        self.check()
        try:
            self.path.mkdir(parents=True, exist_ok=True)
            lock = FileLock(self.path / ".lock")
            try:
                lock.acquire(blocking=False)
            except Timeout:
                waiting()
                lock.acquire()
            try:
                self._prepare()
                yield
            finally:
                lock.release()
        except BrokenPipeError:
            raise
        except OSError as error:
            raise DictionaryError(f"cannot write to {self.path}: {error.strerror}") from None

    def rules_to_update(self, rebuilding: bool) -> RuleFile:
        """Return the learned rules for a writer, who may set damaged ones aside if `rebuilding`."""
        try:
            rules = self.read_learned()
            if rules.digest != (self._committed_digest() or ""):
                raise AlteredRulesError(self.learned, "")
        except DictionaryError as error:
            if not rebuilding or (self.learned.exists() and type(error) is DictionaryError):
                raise
            if self.learned.exists():
                self.learned.with_suffix(".pl.damaged").write_bytes(self.learned.read_bytes())
            return _NO_RULES
        return rules

    def stage_rules(self, content: bytes) -> None:
        """Write new rules beside the old, to be adopted once their digest is committed."""
        with self._pending.open("wb") as stream:
            stream.write(content)
            stream.flush()
            os.fsync(stream.fileno())

    def adopt_staged_rules(self) -> None:
        """Put staged rules in the old ones' place if they were committed, or else drop them."""
        if self._committed_pending():
            self._pending.replace(self.learned)
        self._pending.unlink(missing_ok=True)

    def _prepare(self) -> None:
        if not self.store.exists():
            if self.learned.exists():
                raise DictionaryError(
                    f"{self.store} is missing, and learning without its pairs would lose"
                    f" {self.learned.name}; put it back, or learn into another dictionary"
                )
            create_store(self.store)
            if not self.own_files(".pl"):
                (self.path / "own.pl").write_text(_OWN_RULES, encoding="utf-8")
        self.adopt_staged_rules()

    def _committed_digest(self) -> str | None:
        with open_store(self.store) as database:
            return setting(database, "rules")

    def _committed_pending(self) -> RuleFile | None:
        if not (self._pending.exists() and self.store.exists()):
            return None
        try:
            rules = read_rule_file(self._pending)
        except DictionaryError:  # half written, or adopted meanwhile
            return None
        return rules if rules.digest == self._committed_digest() else None
