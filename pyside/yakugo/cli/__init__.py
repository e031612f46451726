"""The `yakugo` command: thin modules over the public API, which each import only when run."""

import gc
import io
import os
import signal
import sys

from yakugo.errors import YakugoError


def main() -> None:
    """Run the command line, and end with one line on any failure that Yakugo foresees."""
    # The products are small: more threads only spin, and take a core from Prolog.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    gc.set_threshold(50_000)  # Rules and lexicons are many small objects that last.
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="replace")
    try:
        try:
            from yakugo.cli.commands import run

            status = run()
        except YakugoError as error:
            print(f"yakugo: {error}", file=sys.stderr)
            status = 1
        sys.stdout.flush()
    except KeyboardInterrupt:
        _end_as_if_by(signal.SIGINT)
    except BrokenPipeError:
        _end_as_if_by(signal.SIGPIPE)
    except OSError as error:
        print(f"yakugo: {error.filename or 'output'}: {error.strerror or error}", file=sys.stderr)
        os._exit(1)  # An ordinary exit would try the failed output again.
    gc.freeze()  # Or Python would search spaCy's objects for cycles on its way out.
    sys.exit(status)


def _end_as_if_by(number: signal.Signals) -> None:
    """Die of the signal itself, so that a shell's loop or pipeline stops as it usually does."""
    signal.signal(number, signal.SIG_DFL)
    os.kill(os.getpid(), number)
    os._exit(128 + number)
