"""Splitting delimited text into rows of cells."""

import csv
import io
import re
from collections.abc import Iterator
from pathlib import Path

from rulecheck.files import limits
from rulecheck.files.errors import InputError

Row = tuple[int, list[str]]  # the line where it starts, and its cells

SPACES = " "
_SEPARATORS = ("\t", ";", "|", ",", SPACES)
_BLOCK_CHARACTERS = 2**18
_DECLARATION = re.compile(r'"?sep=([\t;|,])"?[\t;,]*\n', re.IGNORECASE)
# A unit in brackets belongs to the word before it, and a time of day to its date.
_WORD = re.compile(
    r'"[^"]*"|\d+[-/.]\d+[-/.]\d+ \d\d?:\d\S*|[^ \t(\[][^ \t]* [(\[][^()\[\]]*[)\]]|[^ \t]+'
)


def separators(text: str) -> tuple[str, ...]:
    """What may separate the cells of this text, the likeliest first."""
    if declared := _DECLARATION.match(text):
        return (declared[1],)
    start = text[:_BLOCK_CHARACTERS]
    return tuple(mark for mark in _SEPARATORS if mark in start or mark in (",", SPACES))


def split_rows(text: str, separator: str, path: Path) -> Iterator[Row]:
    """The rows that hold anything. Cells may still have spaces around them."""
    lines = _lines(text, path)
    skipped = 0
    if _DECLARATION.match(text):
        next(lines)
        skipped = 1
    if separator == SPACES:
        for number, line in enumerate(lines, 1):
            if words := _words(line.rstrip()):
                yield number, words
        return
    reader = csv.reader(lines, delimiter=separator, skipinitialspace=True)
    end = skipped
    try:
        for cells in reader:
            start, end = end + 1, reader.line_num + skipped
            if start != end:
                _refuse_swallowed_rows(cells, separator, path, start)
            if cells and (cells[0].strip() or "".join(cells).strip()):
                yield start, cells
    except csv.Error:
        raise _open_quote(path, end + 1) from None


def is_comment(cells: list[str]) -> bool:
    """Spreadsheet errors such as #N/A and #### also start with a hash, but stand in data."""
    first = cells[0].strip()
    is_error = re.fullmatch(r"#N/[AB]|#[A-Z/0]+[!?]|#{3,}", first) and any(
        re.match(r" *[-+]?\d", cell) for cell in cells[1:]
    )
    return first.startswith("#") and not is_error


def _words(line: str) -> list[str]:
    if line.isascii() and not any(mark in line for mark in '"([:'):
        return line.split()
    return [word.strip('"') for word in _WORD.findall(line) if word.strip()]


def _lines(text: str, path: Path) -> Iterator[str]:
    """With their line ends, a block at a time to spare memory."""
    start = 0
    while start < len(text):
        end = text.find("\n", start + _BLOCK_CHARACTERS)
        end = len(text) if end < 0 else end
        if end - max(start, text.rfind("\n", start, end)) > limits.TABLE_LINE_CHARACTERS:
            raise too_many(path, "characters on a line", limits.TABLE_LINE_CHARACTERS)
        yield from io.StringIO(text[start : end + 1])
        start = end + 1


def _refuse_swallowed_rows(cells: list[str], separator: str, path: Path, line: int) -> None:
    """A cell may run over lines, but one that holds rows of figures has lost a quote."""
    figures = re.compile(rf"(?m)\d ?{re.escape(separator)} ?-?[\d.]+ ?(?:{re.escape(separator)}|$)")
    if any("\n" in cell and figures.search(cell) for cell in cells):
        raise _open_quote(path, line)


def _open_quote(path: Path, line: int) -> InputError:
    return InputError(
        "a cell runs on and on: a quotation mark is not closed",
        file=path,
        line=line,
        remedy="Close or remove the quotation mark.",
    )


def too_many(path: Path, what: str, limit: int) -> InputError:
    return InputError(
        f"the table has more than {limit:,} {what}",
        file=path,
        remedy="Check that it is the right file, or split it.",
    )
