"""The back end for SWI-Prolog 9.1.12 and later, on its own Python interface."""

from yakugo.engine.bridge.installation import Installation
from yakugo.errors import SetupError


class JanusBackend:
    """Passes strings to Prolog through janus-swi."""

    def __init__(self, installation: Installation) -> None:
        installation.start()
        try:
            import janus_swi
        except ImportError as error:
            raise SetupError(
                f"janus-swi does not load ({error}): reinstall it, or set YAKUGO_BRIDGE=pyswip"
            ) from error
        self._janus = janus_swi

    def run(self, module: str, predicate: str, text: str) -> bool:
        """Call `module:predicate(Text)`."""
        inputs = {"Module": module, "Name": predicate, "Text": text}
        try:
            # Of janus's calls, only this one lends an engine to a thread that has none.
            return bool(self._janus.query_once("call(Module:Name, Text)", inputs)["truth"])
        except self._janus.PrologError:
            return False

    def ask(self, module: str, predicate: str, text: str) -> str | None:
        """Call `module:predicate(Text, Reply)`."""
        try:
            reply: str | None = self._janus.apply_once(module, predicate, text, fail=None)
        except self._janus.PrologError:
            return None
        return reply
