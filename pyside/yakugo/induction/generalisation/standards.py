"""How much evidence a dictionary asks for, by its size and its purpose."""

from enum import Enum


class Standard(Enum):
    """From the most trusting to the most wary."""

    SMALL = "small"
    """Each pair counts, as its owner expects."""
    SYSTEM = "system"
    """A general corpus, with no layer below it to fall back on: faint conditions are kept."""
    MEMORY = "memory"
    """A large memory: only what its terminologist could be asked to sign."""

    @property
    def is_wary(self) -> bool:
        """Whether a translation that is seen once is taken for a slip of alignment."""
        return self is not Standard.SMALL
