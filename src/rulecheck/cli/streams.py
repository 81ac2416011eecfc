"""Standard streams whose reader may leave early, as `head` does, without changing the outcome."""

import errno
import io
import os
import sys
from typing import Any

from rulecheck.files.errors import InputError

_READER_GONE = (errno.EPIPE, errno.EINVAL)  # the second on Windows


class _Pipe(io.FileIO):
    """Drops what nobody reads, so that files are still written and the status is the verdict."""

    broken = False

    def write(self, data: Any, /) -> int:
        try:
            if not self.broken:
                return super().write(data)
        except OSError as error:
            self.broken = True
            if error.errno not in _READER_GONE:
                raise InputError(
                    f"the output cannot be written ({error.strerror})",
                    remedy="Check the space on the disk.",
                ) from None
        return len(data)


def prepare_streams() -> None:
    for name in ("stdout", "stderr"):
        stream = getattr(sys, name)
        if stream is None:
            stream = io.TextIOWrapper(io.FileIO(os.devnull, "w"), "utf-8")
        elif stream is getattr(sys, f"__{name}__") and not stream.isatty():
            pipe = io.BufferedWriter(_Pipe(stream.fileno(), "w", closefd=False))
            stream = io.TextIOWrapper(pipe, stream.encoding, line_buffering=True)
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="replace")  # a legacy code page has no "≥"
        setattr(sys, name, stream)
