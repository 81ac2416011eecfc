"""The record of which files a result rests on."""

from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from contextvars import ContextVar
from pathlib import Path

_open_ledgers: ContextVar[tuple[dict[Path, str], ...]] = ContextVar("ledgers", default=())


@contextmanager
def recording() -> Iterator[dict[Path, str]]:
    """Collect the resolved path and SHA-256 of each file read inside; outer ledgers do too."""
    inputs: dict[Path, str] = {}
    token = _open_ledgers.set((*_open_ledgers.get(), inputs))
    try:
        yield inputs
    finally:
        _open_ledgers.reset(token)


def enter(inputs: Mapping[Path, str]) -> None:
    """Enter reads in every open ledger, also those remembered with a reused result."""
    for ledger in _open_ledgers.get():
        ledger.update(inputs)
