"""The open dictionaries of the communities, and translating for many clients at once."""

import asyncio
import threading
from collections import OrderedDict
from collections.abc import Sequence
from itertools import chain, islice

from fastapi.concurrency import run_in_threadpool

from yakugo.api import Dictionary
from yakugo.web.store import Store

_MOST_OPEN = 24

_Key = tuple[str, str, str, str]
_Request = tuple[Sequence[str], asyncio.Future[list[str]]]


class Translators:
    def __init__(self, store: Store, system: bool) -> None:
        self._store, self._system = store, system
        self._open: OrderedDict[tuple[str, str], Dictionary] = OrderedDict()
        self._lock = threading.Lock()
        self._waiting: dict[_Key, list[_Request]] = {}
        self._tasks: set[asyncio.Task[None]] = set()

    def dictionary(self, slug: str, pair: str) -> Dictionary:
        with self._lock:
            found = self._open.pop((slug, pair), None)
            found = found or Dictionary(self._store.folder_of(slug), pair, system=self._system)
            self._open[slug, pair] = found
            unused = self._open.popitem(last=False)[1] if len(self._open) > _MOST_OPEN else None
        if unused:
            unused.close()
        return found

    async def translate(
        self, slug: str, pair: str, style: str, texts: Sequence[str], markup: str
    ) -> list[str]:
        """Requests that arrive while a batch is being translated make up the next one."""
        key, answer = (slug, pair, style, markup), asyncio.get_running_loop().create_future()
        if key not in self._waiting:
            task = asyncio.create_task(self._drain(key))
            self._tasks.add(task)
            task.add_done_callback(self._tasks.discard)
        self._waiting.setdefault(key, []).append((texts, answer))
        translated: list[str] = await answer
        return translated

    async def _drain(self, key: _Key) -> None:
        while batch := self._waiting[key]:
            self._waiting[key] = []
            await self._answer(key, batch)
        del self._waiting[key]

    async def _answer(self, key: _Key, batch: list[_Request]) -> None:
        try:
            texts = list(chain.from_iterable(texts for texts, _ in batch))
            results = iter(await run_in_threadpool(self._translated, key, texts))
        except Exception as error:
            if len(batch) > 1:  # One client's text must not fail another's.
                for request in batch:
                    await self._answer(key, [request])
            elif not batch[0][1].done():
                batch[0][1].set_exception(error)
            return
        for own, answer in batch:
            translated = list(islice(results, len(own)))
            if not answer.done():
                answer.set_result(translated)

    def _translated(self, key: _Key, texts: list[str]) -> list[str]:
        slug, pair, style, markup = key
        return [
            result.text
            for result in self.dictionary(slug, pair).translate_all(
                texts, style=style, markup=markup
            )
        ]
