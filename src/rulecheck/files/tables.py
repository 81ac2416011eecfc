"""Reading tables from CSV, tab- or space-separated text and workbooks, as people save them."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import chain, islice
from pathlib import Path

import numpy as np

from rulecheck.files import limits
from rulecheck.files.cells import SPACES, Row, is_comment, too_many
from rulecheck.files.errors import InputError, closest
from rulecheck.files.grid import Grid
from rulecheck.files.headers import match_columns, plain, split_unit, unit_row
from rulecheck.files.numerals import TEXT, Texts, is_number
from rulecheck.files.readings import (
    Reading,
    first_rows,
    readings_of,
    refuse_several_sheets,
    tidiness,
    trimmed,
)
from rulecheck.files.table import Column, Notation, Table

__all__ = ["Grid", "MissingColumns", "Table", "read_rows", "read_table"]

_BATCH_ROWS = 512


class MissingColumns(InputError):
    """No row of the file is the header that was asked for."""


@dataclass(frozen=True)
class _Header:
    reading: Reading
    index: int  # among the rows
    line: int
    cells: list[str]
    found: dict[str, list[int]]
    merit: tuple[int, ...]


def read_table(
    path: Path | str,
    columns: Mapping[str, Sequence[str]],
    *,
    required: Sequence[str],
    sheet: str | None = None,
    date_order: str | None = None,
    decimal: str | None = None,
) -> Table:
    """The columns of a table, found by their headers under any titles.

    `columns` gives each name's spellings, the preferred first; the name itself counts last.
    Letter case, accents, punctuation and a unit after the header do not matter.
    """
    path = Path(path)
    header = _find_header(path, readings_of(path, sheet), columns, required)
    rows = header.reading.rows()
    above = [" ".join(cells).strip() for _, cells in islice(rows, header.index)]
    next(rows)
    units = [split_unit(cell)[1] for cell in header.cells]
    first = list(islice(rows, 1))
    if first and (below := unit_row(first[0][1])) and len(below) <= len(units):
        units[: len(below)] = [own or unit for own, unit in zip(units, below, strict=False)]
        first = []
    positions = {name: found[0] for name, found in header.found.items()}
    lines, cells = _gather(path, header, chain(first, rows), set(positions.values()))
    return Table(
        path,
        {name: Column(header.cells[at], units[at], cells[at]) for name, at in positions.items()},
        lines,
        Notation(decimal, date_order, header.reading.point_by_default),
        tuple(cell for at, cell in enumerate(header.cells) if cell and at not in cells),
        tuple(above),
    )


def read_rows(
    path: Path | str,
    *,
    sheet: str | None = None,
    date_order: str | None = None,
    decimal: str | None = None,
) -> Grid:
    """All rows but empty ones and comments, for a table without a header to look for."""
    path = Path(path)
    merits = {}
    for reading in readings_of(path, sheet):
        sample = [cells for _, cells in first_rows(reading) if not is_comment(cells)]
        if sample:
            merits[reading] = tidiness(sample)
    if not merits:
        raise InputError("the file is empty", file=path, remedy="Check that it was saved.")
    refuse_several_sheets(path, [reading for reading, merit in merits.items() if merit[0]])
    best = max(merits, key=lambda reading: merits[reading])
    lines, rows = [], []
    for line, cells in best.rows():
        if not is_comment(cells):
            lines.append(line)
            rows.append(trimmed(cells))
    return Grid(path, rows, lines, Notation(decimal, date_order, best.point_by_default))


def _find_header(
    path: Path,
    readings: list[Reading],
    columns: Mapping[str, Sequence[str]],
    required: Sequence[str],
) -> _Header:
    candidates = [
        header for reading in readings if (header := _best_row(path, reading, columns, required))
    ]
    complete = [header for header in candidates if header.found.keys() >= set(required)]
    if not complete:
        nearest = max(candidates, key=lambda header: header.merit, default=None)
        raise _missing_columns(path, nearest, columns, required)
    refuse_several_sheets(path, [header.reading for header in complete])
    best = max(complete, key=lambda header: header.merit)
    for name, positions in best.found.items():
        if len(positions) > 1:
            raise InputError(
                f"columns {positions[0] + 1} and {positions[1] + 1} are both headed as {name}",
                file=path,
                line=best.line,
                remedy="Remove or rename one of them.",
            )
    return best


def _best_row(
    path: Path, reading: Reading, columns: Mapping[str, Sequence[str]], required: Sequence[str]
) -> _Header | None:
    best = None
    sample = list(first_rows(reading))
    for index, (line, cells) in enumerate(sample):
        if len(cells) > limits.TABLE_COLUMNS:
            raise too_many(path, "columns", limits.TABLE_COLUMNS)
        cells = [cell.strip() for cell in cells]
        commented = cells[0].startswith("#")
        if cells[0] == "#" and reading.separator == SPACES:
            del cells[0]
        if found := match_columns(cells, columns):
            below = [len(row) for _, row in sample[index + 1 : index + 6]]
            fits = len(cells) in below or reading.separator is None
            merit = (sum(name in found for name in required), fits, len(found), not commented)
            if best is None or merit > best.merit:
                best = _Header(reading, index, line, cells, found, merit)
    return best


def _missing_columns(
    path: Path,
    nearest: _Header | None,
    columns: Mapping[str, Sequence[str]],
    required: Sequence[str],
) -> MissingColumns:
    """Quotes no more of the file than a near miss: it may be an unrelated one."""
    found = nearest.found if nearest else {}
    missing = [name for name in required or columns if name not in found]
    spelt = [" or ".join(f"'{s}'" for s in (columns[name] or [name])[:3]) for name in missing]
    remedy = f"Head the columns: {'; '.join(spelt)}."
    if nearest:
        taken = {at for positions in found.values() for at in positions}
        free = [c for at, c in enumerate(nearest.cells) if at not in taken and 0 < len(c) < 40]
        for name in missing:
            if match := next(filter(None, (closest(s, free, 0.8) for s in columns[name])), None):
                remedy += f" Is {match!r} meant for {name}?"
    return MissingColumns(
        f"the table has no column for {', '.join(missing)}",
        file=path,
        line=nearest.line if nearest else None,
        remedy=remedy,
    )


def _gather(
    path: Path, header: _Header, rows: Iterator[Row], positions: set[int]
) -> tuple[np.ndarray, dict[int, Texts]]:
    """The lines and the wanted columns of the rows of data, in batches to spare memory."""
    lines = np.empty(header.reading.most_rows, dtype=np.int64)
    columns = {at: np.empty(len(lines), dtype=TEXT) for at in positions}
    count = 0
    data = _data_rows(path, header, rows)
    while batch := list(islice(data, _BATCH_ROWS)):
        rows_read = slice(count, count := count + len(batch))
        lines[rows_read] = [line for line, _ in batch]
        for at, column in columns.items():
            column[rows_read] = [cells[at].strip() for _, cells in batch]
    if not count:
        raise InputError(
            "the table has no rows under its header",
            file=path,
            line=header.line,
            remedy="Check that the file was saved whole.",
        )
    return lines[:count], {at: column[:count] for at, column in columns.items()}


def _data_rows(path: Path, header: _Header, rows: Iterator[Row]) -> Iterator[Row]:
    """Rows as wide as the header, without comments and the headers of joined files."""
    width, named = len(header.cells), len(trimmed(header.cells))
    heading = header.cells[0]
    separator = header.reading.separator
    filled = 0
    for line, cells in rows:
        first = cells[0]
        if "#" in first and is_comment(cells):
            continue
        if first == heading and list(map(plain, cells)) == list(map(plain, header.cells)):
            continue
        count = len(cells)
        # Under a trailing comma, a cell is as likely the rest of a number as a remark.
        if count != width or (named < width and separator == ","):
            if separator and any(map(is_number, cells[named:])):
                raise _misaligned(path, line, count, named, separator)
            if separator and count < named and (separator == SPACES or count < filled):
                raise _misaligned(path, line, count, named, separator)
            cells = cells + [""] * (width - count)
        elif not filled:
            filled = max((at + 1 for at, cell in enumerate(cells) if is_number(cell)), default=0)
        yield line, cells


def _misaligned(path: Path, line: int, count: int, width: int, separator: str) -> InputError:
    remedy = "Give every row one cell for each column, also where it is empty."
    if count > width and separator == ",":
        remedy = "If numbers have decimal commas, separate the cells with semicolons."
    return InputError(
        f"the row has {count} cell{'s' * (count != 1)}, but the header has {width}",
        file=path,
        line=line,
        remedy=remedy,
    )
