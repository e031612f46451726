"""Gettext PO and POT. A filled file is spliced, not rewritten, so all else stays."""

import re
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from yakugo.formats.bilingual import BilingualDocument, State
from yakugo.formats.documents import CONFIDENCE_LABEL, Document, Filling
from yakugo.formats.inputs import LINE_END, Input
from yakugo.formats.languages import lacking, language_of_tag
from yakugo.formats.po_syntax import OBSOLETE, Message, read_messages, statement_lines
from yakugo.formats.records import Languages, Pair
from yakugo.languages import language_of

_CHARSET = re.compile(r"(?<=charset=)(?!utf-8\b)[^\s;]*", re.IGNORECASE)
_PLURAL_COUNT = re.compile(r"nplurals\s*=\s*([1-9])\b")
_PLURAL_FORMS = {1: "nplurals=1; plural=0;", 2: "nplurals=2; plural=(n != 1);"}
_OWN_COMMENTS = ("# Yakugo: ", f"# {CONFIDENCE_LABEL}")
#: GNOME and KDE have translators put their own names and addresses in these.
_CREDITS = (
    "translator-credits",
    "translator_credits",
    "NAME OF TRANSLATORS",
    "EMAIL OF TRANSLATORS",
)
_CREDITS_REASON = "translators' credits"


class _Catalogue:
    """A PO file's messages, and the header of each of its domains."""

    def __init__(self, source: Input) -> None:
        self.text = source.text()
        self.headers: dict[str, Message] = {}
        self.messages: list[Message] = []
        for message in read_messages(self.text, source):
            if message.is_header:
                self.headers.setdefault(message.domain, message)
            elif message.sources[0].strip():
                self.messages.append(message)
        self._fields = {domain: _fields_of(header) for domain, header in self.headers.items()}

    def field(self, domain: str, name: str) -> str:
        """Return a field of a domain's header or, if it has none, of the file's first."""
        fields = self._fields.get(domain) or next(iter(self._fields.values()), {})
        return fields.get(name.lower(), "")


def _fields_of(header: Message) -> dict[str, str]:
    fields = (line.partition(":") for line in header.targets[0].split("\n"))
    return {name.strip().lower(): value.strip() for name, _, value in fields}


def _dialects_of(message: Message) -> frozenset[str]:
    flags = (flag.removeprefix("possible-") for flag in message.flags if flag.endswith("-format"))
    return frozenset(flag for flag in flags if not flag.startswith(("no-", "impossible-")))


def _state_of(message: Message) -> State:
    if not any(message.targets):
        return State.UNTRANSLATED
    return State.FUZZY if "fuzzy" in message.flags else State.TRANSLATED


def _is_credits(message: Message) -> bool:
    return message.sources[0] in _CREDITS or message.context in _CREDITS


def read_pairs(source: Input, languages: Languages) -> Iterator[Pair]:
    catalogue = _Catalogue(source)
    for message in catalogue.messages:
        line, targets = message.line, message.targets
        declared = language_of_tag(catalogue.field(message.domain, "Language"))
        if declared and declared not in languages:
            source.report.skip(lacking(languages[1:], [declared]), line)
        elif (state := _state_of(message)) is not State.TRANSLATED:
            source.report.skip(state.value, line)
        elif _is_credits(message):
            source.report.skip(_CREDITS_REASON, line)
        else:
            # A language with one form translates the plural with it, which has the number.
            targets = targets[:1] if not any(targets[1:]) and _has_one_form(declared) else targets
            forms = zip(message.sources[-len(targets) :], targets, strict=False)
            context, dialects = message.context, _dialects_of(message)
            yield from (Pair(*form, line, context, dialects) for form in dict.fromkeys(forms))


def _has_one_form(language: str) -> bool:
    return bool(language) and not language_of(language).has_plurals


class _Gap(NamedTuple):
    """A message, and for each of its forms the translation that it has, if any."""

    message: Message
    forms: Sequence[str]


class _Edit(NamedTuple):
    start: int
    end: int
    lines: Sequence[str]


class PoDocument(BilingualDocument):
    format = "po"
    unit_name = "message"

    def __init__(self, source: Input, languages: Languages, markup: str) -> None:
        super().__init__(source, markup)
        self._catalogue = catalogue = _Catalogue(source)
        source.report.skipped.pop(OBSOLETE, None)  # They are no units of the file.
        self._language = languages[1]
        for domain in catalogue.headers:
            self._check_language(catalogue.field(domain, "Language"), self._language, "target")
        shown = (len(m.targets) for m in catalogue.messages if m.has_plural and all(m.targets))
        self._usual_forms = min(next(shown, 1 if _has_one_form(self._language) else 2), 2)
        self._gaps = [gap for message in catalogue.messages if (gap := self._gap_in(message))]

    def _count_forms(self, message: Message) -> int:
        if not message.has_plural:
            return 1
        stated = _PLURAL_COUNT.search(self._catalogue.field(message.domain, "Plural-Forms"))
        written = (number for number, target in enumerate(message.targets, 1) if target)
        return max(int(stated[1]) if stated else self._usual_forms, max(written, default=0))

    def _gap_in(self, message: Message) -> _Gap | None:
        count = self._count_forms(message)
        targets = [*message.targets, *[""] * count][:count]
        if all(targets):
            self._kept[_state_of(message).value] += 1
        elif "read-only" in message.flags:
            self._lock("read-only", message.line)
        elif _is_credits(message):
            self._input.report.skip(_CREDITS_REASON, message.line)
        else:
            empty = [index for index, target in enumerate(targets) if not target]
            texts = [message.sources[0 if index == 0 and count > 1 else -1] for index in empty]
            if self._add(texts, message.line, _dialects_of(message), message.context):
                return _Gap(message, targets)
        return None

    def _filled(self, translations: Iterator[Filling]) -> bytes:
        edits: list[_Edit] = []
        changed: list[Message] = []
        for message, given in self._gaps:
            forms = [Filling(form) if form else next(translations) for form in given]
            if not any(self._is_blank(form, message.line) for form in forms):
                edits += [*self._comment_edits(message, forms), _target_edit(message, forms)]
                changed.append(message)
        self._filled_count = len(changed)
        text, parts, position = self._catalogue.text, [], 0
        newline = match[0] if (match := LINE_END.search(text)) else "\n"
        for start, end, lines in sorted(
            [*self._header_edits(changed), *edits], key=lambda e: e[:2]
        ):
            parts += [text[position:start], newline.join(lines)]
            position = end
        return "".join([*parts, text[position:]]).encode("utf-8", "replace")

    def _comment_edits(self, message: Message, forms: Sequence[Filling]) -> Iterator[_Edit]:
        """Mark a message fuzzy and add its notes, in gettext's order. Earlier notes go."""
        comments = message.comments

        def first(*kinds: str) -> int:
            return next((at for text, at in comments if text.startswith(kinds)), message.start)

        for text, start in comments:
            if text.startswith(_OWN_COMMENTS):
                line_end = LINE_END.match(self._catalogue.text, start + len(text))
                yield _Edit(start, line_end.end() if line_end else start + len(text), [])
        notes = [*dict.fromkeys(form.note for form in forms if form.doubts)]
        notes.append(min(forms, key=lambda form: form.confidence).confidence_note)
        yield self._inserted(first("#.", "#:", "#,", "#=", "#|"), [f"# {note}" for note in notes])
        # Of several lines of flags, older versions of gettext read only the last.
        flags = [comment for comment in comments if comment.text.startswith("#,")]
        if not flags:
            yield self._inserted(first("#|"), ["#, fuzzy"])
        elif "fuzzy" not in re.split(r"[\s,]+", flags[-1].text):
            has_more = bool(flags[-1].text[2:].strip())
            yield _Edit(flags[-1].start, flags[-1].start + 2, ["#, fuzzy" + "," * has_more])

    def _inserted(self, place: int, lines: Sequence[str]) -> _Edit:
        is_line_start = self._catalogue.text[place - 1 : place] in ("", "\r", "\n")
        return _Edit(place, place, [*[""] * (not is_line_start), *lines, ""])

    def _header_edits(self, changed: Sequence[Message]) -> Iterator[_Edit]:
        """Declare UTF-8, and add what a template lacks: the language and the plural forms."""
        catalogue = self._catalogue
        with_plurals = {message.domain for message in changed if message.has_plural}
        for domain, header in catalogue.headers.items():
            text = _CHARSET.sub("UTF-8", header.targets[0])
            text = self._completed(text, domain, domain in with_plurals) if changed else text
            if text != header.targets[0]:
                yield _target_edit(header, [Filling(text)])
        if changed and not catalogue.headers:
            first = catalogue.messages[0]
            text = self._completed("", first.domain, bool(with_plurals))
            lines = ['msgid ""', *statement_lines("msgstr", text), ""]
            yield self._inserted(first.comments[0].start if first.comments else first.start, lines)

    def _completed(self, header: str, domain: str, has_plurals: bool) -> str:
        fields: dict[str, str] = {}
        if not self._catalogue.field(domain, "Language"):
            fields["Language"] = self._language
        if "charset=" not in self._catalogue.field(domain, "Content-Type").lower():
            fields["Content-Type"] = "text/plain; charset=UTF-8"
        stated = self._catalogue.field(domain, "Plural-Forms")
        if (has_plurals or stated) and not _PLURAL_COUNT.search(stated):
            fields["Plural-Forms"] = _PLURAL_FORMS[self._usual_forms]
        for name, value in fields.items():
            header, found = re.subn(f"(?im)^{name}:.*", f"{name}: {value}", header)
            if not found:
                header += "\n" * (header[-1:] not in ("", "\n")) + f"{name}: {value}\n"
        return header


def _target_edit(message: Message, forms: Sequence[Filling]) -> _Edit:
    lines = [
        line
        for number, form in enumerate(forms)
        for line in statement_lines("msgstr" + f"[{number}]" * message.has_plural, form.text)
    ]
    return _Edit(message.tail, message.end, lines)


def open_document(source: Input, languages: Languages, markup: str) -> Document:
    return PoDocument(source, languages, markup)
