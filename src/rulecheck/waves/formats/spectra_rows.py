"""The rows of a table of spectra, which may be millions, gathered without keeping their text."""

import io
from array import array
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from pathlib import Path

import numpy as np

from rulecheck.files.arrays import Floats, Indices
from rulecheck.files.errors import InputError
from rulecheck.files.header_row import Header, find_header
from rulecheck.files.headers import split_unit
from rulecheck.files.numerals import TEXT
from rulecheck.files.readings import readings_of
from rulecheck.files.signatures import is_workbook
from rulecheck.files.table import Column, Notation, Table
from rulecheck.files.text import read_start, text_blocks
from rulecheck.waves.formats.columns import CALENDAR
from rulecheck.waves.formats.quantities import HEADERS, chosen_columns
from rulecheck.waves.options import WaveOptions

REQUIRED = ("frequency", "density")

_VALUES = (*REQUIRED, "direction", "spread")
_TIMES = ("time", "date", *CALENDAR)
_STAMP_BYTES = 40

_Part = tuple[Table, dict[str, Floats]]


@dataclass(frozen=True, eq=False)
class SpectraRows:
    """Each row of `table` gives the time and site of `repeats` rows of `values`."""

    table: Table
    repeats: Indices
    values: dict[str, Floats]


def rows_of(parts: Iterable[Table]) -> SpectraRows:
    """From the parts of any table."""
    return _gathered((part, _numbers(part)) for part in parts)


def plain_rows(path: Path, options: WaveOptions) -> SpectraRows | None:
    """The same, several times faster, if under the header there are only times and plain numbers.

    None leaves the file to the general reader.
    """
    if options.decimal or is_workbook(read_start(path, 8)):
        return None
    try:
        columns = chosen_columns(HEADERS, options)
        header = find_header(path, readings_of(path, None), columns, REQUIRED)
        plain = (
            header.reading.separator in ("\t", ";", ",")
            and len(header.cells) == len(header.found)
            and set(options.columns) <= set(header.found) <= {*_VALUES, *_TIMES}
        )
        return _gathered(_plain_parts(path, header, options)) if plain else None
    except (InputError, ValueError):
        return None


def _numbers(part: Table) -> dict[str, Floats]:
    return {
        name: part.numbers(name, blank_ok=name != "frequency") for name in _VALUES if part.has(name)
    }


def _plain_parts(path: Path, header: Header, options: WaveOptions) -> Iterator[_Part]:
    """Raises ValueError at anything that needs the general reader's care."""
    mark = str(header.reading.separator)
    names = sorted(header.found, key=header.found.__getitem__)
    layout = [(name, "f8" if name in _VALUES else f"S{_STAMP_BYTES}") for name in names]
    headings = [(cell, split_unit(cell)[1]) for cell in header.cells]
    decimal_marks: set[str] = set()
    for line, block in _blocks_under(path, header.line):
        decimal_marks.update(sign for sign in ".," if sign != mark and sign in block)
        if "," in decimal_marks:
            block = block.replace(",", ".")
        for gap in (mark + mark, mark + mark, mark + "\n"):
            block = block.replace(gap, f"{mark}nan{gap[1]}")
        rows = np.loadtxt(
            io.StringIO(block), layout, comments=None, delimiter=mark, quotechar='"', ndmin=1
        )
        values = {name: rows[name] for name in names if name in _VALUES}
        if (
            len(decimal_marks) > 1
            or len(rows) != block.count("\n")
            or np.isnan(values["frequency"]).any()
            or any(np.isinf(column).any() for column in values.values())
        ):
            raise ValueError("not a plain table")
        columns = {
            name: Column(*heading, rows[name])
            for name, heading in zip(names, headings, strict=True)
        }
        lines = line + np.arange(len(rows))
        yield Table(path, columns, lines, Notation(None, options.date_order)), values


def _blocks_under(path: Path, header_line: int) -> Iterator[tuple[int, str]]:
    """Blocks of whole lines, each with the number of its first."""
    line = 1
    for block in text_blocks(path):
        skipped = max(header_line + 1 - line, 0)
        if skipped <= (count := block.count("\n")) and (
            text := block.split("\n", skipped)[-1].rstrip("\n")
        ):
            yield line + skipped, text + "\n"
        line += count


def _gathered(parts: Iterable[_Part]) -> SpectraRows:
    """A row is kept in the table where the time or site changes, or the frequencies start again."""
    numbers = {name: array("d") for name in _VALUES}  # these grow in place
    heads: list[Table] = []
    firsts: list[Indices] = []
    previous: dict[str, object] = {}
    for part, values in parts:
        start = len(numbers["frequency"])
        for name, column in values.items():
            numbers[name].frombytes(column.tobytes())
        new = values["frequency"] == numbers["frequency"][0]
        for name in filter(part.has, ("site", *_TIMES)):
            cells = part.columns[name].cells
            new[0] |= cells[0] != previous.get(name)
            new[1:] |= cells[1:] != cells[:-1]
            previous[name] = cells[-1]
        heads.append(part.where(new))
        firsts.append(np.flatnonzero(new) + start)
    if not heads:
        raise ValueError("a table has rows")
    columns = {
        name: replace(column, cells=_joined_cells(heads, name))
        for name, column in heads[0].columns.items()
    }
    starts: Indices = np.concatenate(firsts)
    return SpectraRows(
        replace(heads[0], columns=columns, lines=np.concatenate([head.lines for head in heads])),
        np.diff(starts, append=len(numbers["frequency"])),
        {name: np.frombuffer(column) for name, column in numbers.items() if column},
    )


def _joined_cells(tables: list[Table], name: str) -> np.ndarray:
    cells = np.concatenate([table.columns[name].cells for table in tables])
    return np.strings.strip(cells.astype(TEXT))
