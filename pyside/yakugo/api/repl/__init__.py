"""The Prolog toplevel on a dictionary: what Python does for `prolog/repl`."""

from yakugo.api.repl.host import run_repl

__all__ = ["run_repl"]
