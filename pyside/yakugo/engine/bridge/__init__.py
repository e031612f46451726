"""One small interface to SWI-Prolog, over janus-swi where it is installed and pyswip otherwise."""

from yakugo.engine.bridge.calls import Bridge, PrologError, installed_backends, open_bridge
from yakugo.engine.bridge.installation import swipl_executable
from yakugo.engine.bridge.terms import Term

__all__ = [
    "Bridge",
    "PrologError",
    "Term",
    "installed_backends",
    "open_bridge",
    "swipl_executable",
]
