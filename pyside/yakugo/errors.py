"""The errors that Yakugo raises. Each message is one line that names the cause."""


class YakugoError(Exception):
    """The root of every error that Yakugo raises on purpose."""


class SetupError(YakugoError):
    """Something that Yakugo needs is not installed; the message says what to install."""


class InputError(YakugoError):
    """A file, text or option cannot be used; the message names it, and its line if it has one."""


class DictionaryError(YakugoError):
    """A dictionary is damaged, busy, of a newer format, or cannot be written."""
