"""Numbers in the text that Fortran programs write."""

import math
import re
from pathlib import Path

from rulecheck.files.errors import InputError

# A full field leaves no space before the next minus sign, and an exponent of 100 no room for E.
_NUMBER = re.compile(r"([-+]?(?:\d+\.?\d*|\.\d+))(?:[eEdD]([-+]?\d+)|([-+]\d{3})(?![\d.]))?")


def figures(text: str, path: Path, line: int | None, count: int | None = None) -> list[float]:
    """The finite numbers that make up all of `text`, and exactly `count` of them if given."""
    values: list[float] = []
    for word in text.split():
        at = 0
        while at < len(word):
            match = _NUMBER.match(word, at) if at == 0 or word[at] in "+-" else None
            value = float(f"{match[1]}e{match[2] or match[3] or 0}") if match else math.nan
            if not match or not math.isfinite(value):
                raise _damaged(f"value {len(values) + 1} is not a finite number", path, line)
            values.append(value)
            at = match.end()
    if count is not None and len(values) != count:
        raise _damaged(f"the line has {len(values)} numbers instead of {count}", path, line)
    return values


def _damaged(problem: str, path: Path, line: int | None) -> InputError:
    return InputError(
        problem, file=path, line=line, remedy="Use the file as the program wrote it, whole."
    )
