"""Progress of long work, told to whoever listens."""

from collections.abc import Callable, Iterator
from contextlib import AbstractContextManager, contextmanager
from contextvars import ContextVar
from typing import Protocol


class Advance(Protocol):
    def __call__(self, count: int = 1, /) -> None: ...


# Takes a step's title and total (None if unknown); the context gives what counts work done.
Listener = Callable[[str, int | None], AbstractContextManager[Callable[[int], object]]]

_listener: ContextVar[Listener | None] = ContextVar("listener", default=None)


@contextmanager
def listening(listener: Listener | None) -> Iterator[None]:
    """Send the steps taken inside to `listener`; None silences them."""
    token = _listener.set(listener)
    try:
        yield
    finally:
        _listener.reset(token)


@contextmanager
def step(title: str, total: int | None = None) -> Iterator[Advance]:
    """A stretch of work; call what it gives for each of the `total` parts done."""
    listener = _listener.get()
    if listener is None:
        yield lambda count=1: None
        return
    with listener(title, total) as count_done:

        def advance(count: int = 1, /) -> None:
            count_done(count)

        yield advance
