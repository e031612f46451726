"""The back end for any SWI-Prolog 9, on pyswip's bindings to the foreign interface.

pyswip's own queries are goals written as text, and cost several ctypes calls for each cell of an
answer. Here one string goes in and one comes out.
"""

import atexit
import ctypes
import sys
from collections.abc import Iterator
from contextlib import contextmanager

from yakugo.engine.bridge.installation import Installation


class PyswipBackend:
    """Passes strings to Prolog through pyswip."""

    def __init__(self, installation: Installation) -> None:
        self._library = installation.start()
        python_exit = sys.exit
        from pyswip import core

        # pyswip wraps sys.exit, and at exit frees Prolog under the thread that may be running it.
        sys.exit = python_exit
        atexit.unregister(core.cleanupProlog)
        self._core = core

    def run(self, module: str, predicate: str, text: str) -> bool:
        """Call `module:predicate(Text)`."""
        with self._arguments(text) as arguments:
            return self._solve(module, predicate, 1, arguments)

    def ask(self, module: str, predicate: str, text: str) -> str | None:
        """Call `module:predicate(Text, Reply)`."""
        with self._arguments(text) as arguments:
            if not self._solve(module, predicate, 2, arguments):
                return None
            # pyswip binds only the calls that stop at a NUL.
            size, reply = ctypes.c_size_t(), ctypes.c_void_p()
            self._library.PL_get_nchars(
                ctypes.c_size_t(arguments + 1),
                ctypes.byref(size),
                ctypes.byref(reply),
                _CVT_STRING | _BUF_MALLOC | self._core.REP_UTF8,
            )
            try:
                return ctypes.string_at(reply, size.value).decode(errors="replace")
            finally:
                self._library.PL_free(reply)

    @contextmanager
    def _arguments(self, text: str) -> Iterator[int]:
        core, encoded = self._core, text.encode()
        is_visitor = core.PL_thread_self() < 0
        if is_visitor:
            core.PL_thread_attach_engine(None)
        frame = core.PL_open_foreign_frame()
        try:
            arguments = core.PL_new_term_refs(2)
            core.PL_put_chars(arguments, core.PL_STRING | core.REP_UTF8, len(encoded), encoded)
            yield arguments
        finally:
            core.PL_discard_foreign_frame(frame)
            if is_visitor:
                self._library.PL_thread_destroy_engine()

    def _solve(self, module: str, predicate: str, arity: int, arguments: int) -> bool:
        core = self._core
        flags = core.PL_Q_NODEBUG | core.PL_Q_CATCH_EXCEPTION
        query = core.PL_open_query(
            None, flags, core.PL_predicate(predicate, arity, module), arguments
        )
        try:
            return bool(core.PL_next_solution(query))
        finally:
            core.PL_cut_query(query)


# From SWI-Prolog.h.
_CVT_STRING = 0x2
_BUF_MALLOC = 0x20000
