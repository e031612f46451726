"""Finds the machine's SWI-Prolog, and starts it inside this process."""

import ctypes
import locale
import os
import re
import shutil
import subprocess
import sys
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path

from yakugo.errors import SetupError

_ADVICE = "run `sudo apt install swi-prolog-nox`, or on macOS `brew install swi-prolog`"
_OLDEST_VERSION = 90000

# Signals and the terminal stay Python's, and no personal set-up may change a translation.
_OPTIONS = ("-q", "-O", "--no-signals", "--sigalert=0", "--no-tty", "--no-packs", "-f", "none")


def swipl_executable() -> str:
    """Return the path of `swipl`, or raise a `SetupError` that says how to get it."""
    if found := shutil.which("swipl"):
        return found
    raise SetupError(f"SWI-Prolog is not installed: {_ADVICE}")


@dataclass(frozen=True)
class Installation:
    """Where SWI-Prolog keeps its shared library and its own files."""

    executable: str
    library: str
    home: str

    @classmethod
    def find(cls) -> "Installation":
        """Ask the `swipl` on the path."""
        executable = swipl_executable()
        try:
            report = subprocess.check_output(
                [executable, "--dump-runtime-variables"], stderr=subprocess.DEVNULL
            )
        except (OSError, subprocess.CalledProcessError) as error:
            raise SetupError(f"{executable} does not run: {_ADVICE}") from error
        variables = dict(re.findall(r'(\w+)="(.*)";', os.fsdecode(report)))
        if int(variables.get("PLVERSION", 0)) < _OLDEST_VERSION:
            raise SetupError(f"{executable} is older than SWI-Prolog 9: {_ADVICE}")
        library = variables.get("PLLIBSWIPL", "")
        if not Path(library).is_file():
            raise SetupError(f"{executable} comes without its shared library: {_ADVICE}")
        return cls(executable, library, variables["PLBASE"])

    def start(self) -> ctypes.CDLL:
        """Start Prolog on the calling thread, and return its library.

        Both back ends start Prolog as they are imported, with options that cannot be changed and
        that load the user's init file. Only the first start counts, so this one comes before.
        """
        try:
            library = ctypes.CDLL(self.library, mode=ctypes.RTLD_GLOBAL)
        except OSError as error:
            raise SetupError(f"SWI-Prolog cannot be loaded ({error}): {_ADVICE}") from error
        words = [os.fsencode(word) for word in (self.executable, f"--home={self.home}", *_OPTIONS)]
        arguments = (ctypes.c_char_p * (len(words) + 1))(*words, None)
        _kept_for_prolog.append(arguments)
        python_locale = locale.setlocale(locale.LC_ALL)
        if not library.PL_initialise(len(words), arguments) & 0xFF:
            raise SetupError(f"SWI-Prolog does not start: {_ADVICE}")
        locale.setlocale(locale.LC_ALL, python_locale)
        _agree_on_file_names()
        return library


def _agree_on_file_names() -> None:
    """In the C locale Python takes file names for UTF-8, while Prolog cannot spell them at all."""
    if sys.getfilesystemencoding() == "utf-8" and locale.getencoding() != "UTF-8":
        with suppress(locale.Error):
            locale.setlocale(locale.LC_CTYPE, "UTF-8" if sys.platform == "darwin" else "C.UTF-8")


# Prolog points into its argument vector for as long as it runs.
_kept_for_prolog: list[object] = []
