"""An analyser's version, which outdates cached analyses whenever its rules or its data change."""

from hashlib import sha256
from importlib.metadata import version
from pathlib import Path


def version_of(folder: Path, data: tuple[Path, ...], packages: tuple[str, ...]) -> str:
    """Return a digest of an analyser's folder and other files, and its packages' versions."""
    own = sorted(path for path in folder.iterdir() if path.is_file())
    shared = [Path(__file__).with_name(name) for name in ("spelling.py", "marked.py")]
    segments = sorted((Path(__file__).parents[1] / "segments").rglob("*.py"))
    language = sorted(path for path in folder.parent.iterdir() if path.is_file())
    sources = [*own, *language, *shared, *segments, *data]
    digest = sha256(b"".join(path.read_bytes() for path in sources)).hexdigest()[:12]
    return "-".join([digest, *map(version, packages)])
