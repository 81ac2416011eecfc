"""Telling which kind of wave table a CSV file or workbook holds, and reading time series."""

import re
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace
from itertools import chain
from pathlib import Path

import numpy as np

from rulecheck.files import limits
from rulecheck.files.errors import InputError
from rulecheck.files.headers import plain, split_unit
from rulecheck.files.tables import Grid, MissingColumns, Table, read_rows, table_parts
from rulecheck.waves.formats.columns import at_site, has_times, parameters_of, times_of
from rulecheck.waves.formats.piece import NotWaveData, Piece, parametric_seas
from rulecheck.waves.formats.quantities import GOING_TO, HEADERS, chosen_columns
from rulecheck.waves.formats.scatter import read_scatter_list, read_scatter_matrix
from rulecheck.waves.formats.spectra_rows import REQUIRED, plain_rows, rows_of
from rulecheck.waves.formats.spectra_table import read_spectra_table
from rulecheck.waves.options import WaveOptions

_HEADERLESS = {"time": 0, "hs": 1, "tp": 2, "direction": 3}
_SPECTRA_ROWS = 50_000  # held as text at a time
_STAMP = re.compile(r"\d{8}(\D|\d\d)|\d{1,4}[-/.]\d\d?[-/.]\d\d")


def read_wave_table(path: Path, options: WaveOptions) -> Piece:
    """A time series, a table of spectra or a scatter table."""
    if options.columns and all(header.isdecimal() for header in options.columns.values()):
        return _read(_by_position(_grid(path, options), options), options)
    if rows := plain_rows(path, options):
        return read_spectra_table(rows, options)
    try:
        parts = _headed_table(path, options)
    except InputError:  # the corner of a scatter table can pass for a header
        if (grid := _grid_if_any(path, options)) and (piece := read_scatter_matrix(grid, options)):
            return piece
        raise
    if parts is None:
        return _without_header(path, None, options)
    table, rest = parts
    for name, header in options.columns.items():
        if not table.has(name) or plain(header) not in (
            plain(table.header(name)),
            plain(split_unit(table.header(name))[0]),
        ):
            raise _no_column(path, header)
    if _holds_spectra(table):
        return read_spectra_table(rows_of(chain([table], rest)), options)
    if has_times(table) or table.has("count"):
        return _read(table, options)
    return _without_header(path, table, options)


def _holds_spectra(table: Table) -> bool:
    return all(map(table.has, REQUIRED))


def _headed_table(path: Path, options: WaveOptions) -> tuple[Table, Iterator[Table]] | None:
    """The table, or for spectra its first part and the others."""
    for required, rows in ((REQUIRED, _SPECTRA_ROWS), (("hs",), limits.TABLE_ROWS)):
        with suppress(MissingColumns):
            parts = table_parts(
                path,
                chosen_columns(HEADERS, options),
                required,
                rows,
                sheet=options.sheet,
                date_order=options.date_order,
                decimal=options.decimal,
            )
            return next(parts), parts
    if "hs" in options.columns:
        raise _no_column(path, options.columns["hs"])
    return None


def _no_column(path: Path, header: str) -> InputError:
    return InputError(
        f"the table has no column '{header}'",
        file=path,
        remedy="Give headers as the file spells them, or give every column by number.",
    )


def _grid(path: Path, options: WaveOptions) -> Grid:
    return read_rows(
        path, sheet=options.sheet, date_order=options.date_order, decimal=options.decimal
    )


def _grid_if_any(path: Path, options: WaveOptions) -> Grid | None:
    with suppress(InputError):
        return _grid(path, options)
    return None


def _without_header(path: Path, table: Table | None, options: WaveOptions) -> Piece:
    grid = _grid(path, options)
    if piece := read_scatter_matrix(grid, options):
        return piece
    if table is not None:
        return _read(table, options)  # to say that the times are missing
    if _STAMP.match(grid.cell(0, 0)) and len(grid.rows[0]) == len(_HEADERLESS):
        piece = _read(grid.table(_HEADERLESS), options)
        piece.assumptions.insert(
            0, "The file has no header: it is taken as time, Hs in m, peak period and direction."
        )
        return piece
    raise NotWaveData(
        "no wave data are recognised: there is no column of significant wave height",
        file=path,
        remedy="Head the columns 'time', 'Hs [m]', 'Tp [s]' and 'direction', or say which is "
        "which, by header or number: --column time=1 --column hs=2 (in a submission: columns).",
    )


def _by_position(grid: Grid, options: WaveOptions) -> Table:
    positions = {name: int(number) - 1 for name, number in options.columns.items()}
    main = positions.get("hs", positions.get("density"))
    if main is None:
        raise InputError(
            "the columns are given by number, but not that of hs",
            file=grid.path,
            remedy="Give every column that is to be read, such as time=1, hs=2, tp=3, direction=4.",
        )
    width = max(map(len, grid.rows))
    for name, position in positions.items():
        if not 0 <= position < width:
            raise InputError(
                f"there is no column {position + 1} for {name}",
                file=grid.path,
                remedy=f"Give a number from 1 to {width}.",
            )
    first = next((row for row in range(len(grid)) if grid.is_number(row, main)), 0)
    table = grid.table(positions, first_row=first)
    if not first:
        return table
    headers = {name: grid.cell(first - 1, at) for name, at in positions.items()}
    units = {name: split_unit(header)[1] for name, header in headers.items()}
    if GOING_TO.search(headers.get("direction", "")):
        units["direction"] = f"{units['direction'] or ''} to".strip()
    columns = {name: replace(column, unit=units[name]) for name, column in table.columns.items()}
    return replace(table, columns=columns)


def _read(table: Table, options: WaveOptions) -> Piece:
    if _holds_spectra(table):
        return read_spectra_table(rows_of([table]), options)
    table, site = at_site(table, options)
    if table.has("count") and not has_times(table):
        piece = read_scatter_list(table, options)
    else:
        piece = _time_series(table, options)
    piece.site = site
    return piece


def _time_series(table: Table, options: WaveOptions) -> Piece:
    candhis = (
        table.has("time") and table.header("time") == "DateHeure" and "H13D" in table.other_columns
    )
    if candhis:
        options = replace(options, direction_convention=options.direction_convention or "from")
    notes: list[str] = []
    values = parameters_of(table, options, notes)
    times = times_of(table, options, notes, "UTC" if candhis else None)
    seas = parametric_seas(values, options, notes)
    piece = Piece(table.path, "table of wave parameters", seas, times, assumptions=notes)
    if candhis:
        piece.format, piece.origin = "CANDHIS", "measured"
    elif table.other_columns and not (np.isfinite(seas.tp).any() and "direction" in values):
        unused = ", ".join(repr(header[:30]) for header in table.other_columns[:8])
        piece.warnings.append(
            f"Columns that were not read: {unused}. If one is the period or the direction, name "
            "it with --column (in a submission: columns)."
        )
    return piece
