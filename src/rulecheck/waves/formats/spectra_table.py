"""The table of spectra: a row for each time and frequency, or time, frequency and direction."""

import io
import math
from pathlib import Path

import numpy as np
from numpy.typing import NDArray

from rulecheck.files import limits
from rulecheck.files.arrays import Floats
from rulecheck.files.errors import InputError
from rulecheck.files.headers import match_columns, plain, split_unit
from rulecheck.files.numerals import TEXT
from rulecheck.files.table import Column, Notation, Table
from rulecheck.files.text import read_bytes, read_start
from rulecheck.waves.formats.columns import label, times_of
from rulecheck.waves.formats.piece import Piece, buoy_seas, gridded_seas
from rulecheck.waves.formats.quantities import (
    HEADERS,
    chosen_columns,
    coming_from,
    converted,
    unit_factor,
)
from rulecheck.waves.options import WaveOptions

Indices = NDArray[np.intp]

_VALUES = ("frequency", "density", "direction", "spread")
_BLOCK_BYTES = 8 * limits.MEBIBYTE
_STAMP_BYTES = 40


def read_spectra_table(table: Table, options: WaveOptions) -> Piece:
    values = {
        name: table.numbers(name, blank_ok=name != "frequency")
        for name in _VALUES
        if table.has(name)
    }
    return _piece(table, np.ones(len(table), dtype=np.intp), values, options)


def read_plain_spectra(path: Path, options: WaveOptions) -> Piece | None:
    """The quick way, for millions of rows: a header, then the five columns and nothing odd.

    None leaves the file to the general table reader, which gives the same values.
    """
    header = read_start(path, 1024).split(b"\n")[0].decode("utf-8-sig", errors="replace").strip()
    separator = next((mark for mark in "\t;," if header.count(mark) == len(_VALUES)), ",")
    cells = [cell.strip() for cell in header.split(separator)]
    found = match_columns(cells, chosen_columns(HEADERS, options))
    if len(cells) != len(found) or set(found) != {"time", *_VALUES} or options.decimal:
        return None
    try:
        stamps, rows, values = _parse(
            read_bytes(path), separator, sorted(found, key=found.__getitem__)
        )
    except ValueError:
        return None
    columns = {
        name: Column(cells[at], split_unit(cells[at])[1], stamps) for name, (at,) in found.items()
    }
    table = Table(path, columns, rows + 2, Notation(None, options.date_order))
    return _piece(table, np.diff(rows, append=len(values["density"])), values, options)


def _parse(
    data: bytes, separator: str, names: list[str]
) -> tuple[np.ndarray, Indices, dict[str, Floats]]:
    """The time and first row of each spectrum, and the values of all rows."""
    start, mark = data.index(b"\n") + 1, separator.encode()
    count = data.count(b"\n", start) + (not data.endswith(b"\n"))
    commas = separator != "," and data.find(b",", start) >= 0
    if (
        not 0 < count <= limits.TABLE_ROWS
        or b'"' in data
        or (commas and data.find(b".", start) >= 0)
    ):
        raise ValueError("not a plain table")
    layout = [(name, f"S{_STAMP_BYTES}" if name == "time" else "f8") for name in names]
    values = {name: np.empty(count) for name in _VALUES}
    stamps: list[str] = []
    firsts = []
    row, previous = 0, b""
    while start < len(data):
        end = data.find(b"\n", start + _BLOCK_BYTES) + 1 or len(data)
        block = data[start:end].replace(b"\r\n", b"\n").removesuffix(b"\n") + b"\n"
        for gap in (mark + mark, mark + mark, mark + b"\n"):
            block = block.replace(gap, mark + b"nan" + gap[1:])
        if not block.strip():
            raise ValueError("not a plain table")
        text = io.BytesIO(block.replace(b",", b".") if commas else block)
        rows = np.loadtxt(
            text, layout, comments=None, delimiter=separator, ndmin=1, encoding="ascii"
        )
        for name, column in values.items():
            column[row : row + len(rows)] = rows[name]
        times = rows["time"]
        new = np.concatenate([[times[0] != previous], times[1:] != times[:-1]])
        new |= rows["frequency"] == values["frequency"][0]
        stamps += [stamp.decode().strip() for stamp in times[new]]
        firsts.append(np.flatnonzero(new) + row)
        row, previous, start = row + len(rows), times[-1], end
    if (
        row != count
        or np.isnan(values["frequency"]).any()
        or any(np.isinf(v).any() for v in values.values())
    ):
        raise ValueError("not a plain table")
    return np.array(stamps, dtype=TEXT), np.concatenate(firsts), values


def _piece(
    table: Table, repeats: Indices, values: dict[str, Floats], options: WaveOptions
) -> Piece:
    """Each row of `table` gives the time of `repeats` rows of `values`."""
    notes: list[str] = []
    path = table.path
    times, spectrum = np.unique(times_of(table, options, notes), return_inverse=True)
    spectrum = np.repeat(spectrum, repeats)
    unit = options.units.get("frequency", table.unit("frequency"))
    if not unit and plain(table.header("frequency")) == "omega":
        unit = "rad/s"
    hertz, band = _levels(values.pop("frequency"))
    hertz = converted("frequency", hertz, unit, options, path)
    for name in {"direction", "spread"} & set(values):
        values[name] = converted(name, values[name], table.unit(name), options, path)
    if "direction" in values:
        heading = label(table, "direction")
        values["direction"] = coming_from(values["direction"], heading, options, notes)
    density_unit = options.units.get("density", table.unit("density"))
    if density_unit in ("f", "ω"):  # S(f)
        density_unit = None
    if set(values) == {"density", "direction"} and len(band) >= 3 * len(times) * len(hertz):
        return _directional(table, times, (spectrum, band), hertz, values, density_unit, notes)
    if plain(density_unit or "m2s") == "m2s" and unit:
        radians = math.isclose(unit_factor("frequency", unit, path), 1 / (2 * math.pi))
        density_unit = "m2 s/rad" if radians else "m2/Hz"
    values["density"] = converted("density", values["density"], density_unit, options, path)

    # A frequency that few spectra have is a slip, and spoils those spectra only.
    usual = 2 * np.bincount(band) > len(times)
    stray = np.unique(spectrum[~usual[band]])
    if len(stray):
        keep = usual[band]
        spectrum, band, hertz = spectrum[keep], (np.cumsum(usual) - 1)[band[keep]], hertz[usual]
        values = {name: column[keep] for name, column in values.items()}
    if len(hertz) < 2:
        raise InputError(
            "the spectra have no frequencies in common",
            file=path,
            remedy="Give every time a row for each of the same frequencies.",
        )
    cell = spectrum * len(hertz) + band
    del spectrum, band
    sources, cell = _apart(cell, len(times), len(hertz), path)
    grids = {}
    for name in list(values):
        grids[name] = np.full(
            (len(sources), len(hertz)), np.nan, "f8" if name == "density" else "f4"
        )
        grids[name].ravel()[cell] = values.pop(name)
    grids["density"][np.isin(sources, stray)] = np.nan
    seas = buoy_seas(path, hertz, **grids)
    return Piece(path, "table of spectra", seas, times[sources], assumptions=notes)


def _levels(values: Floats) -> tuple[Floats, Indices]:
    levels = np.unique(values)
    return levels, np.searchsorted(levels, values)


def _apart(cell: Indices, times: int, bands: int, path: Path) -> tuple[Indices, Indices]:
    """A time that comes again makes a spectrum of its own: each one's time, and the new cells."""
    if np.bincount(cell).max() == 1:
        return np.arange(times), cell
    order = np.argsort(cell, kind="stable")
    repeat = np.empty_like(cell)
    repeat[order] = np.arange(len(cell)) - np.searchsorted(cell[order], cell[order])
    spectra, row = np.unique(repeat * times + cell // bands, return_inverse=True)
    if len(spectra) * bands > 4 * len(cell):
        raise InputError("the same rows come again and again", file=path, remedy="Keep each once.")
    return spectra % times, row * bands + cell % bands


def _directional(
    table: Table,
    times: np.ndarray,
    place: tuple[Indices, Indices],
    hertz: Floats,
    values: dict[str, Floats],
    unit: str | None,
    notes: list[str],
) -> Piece:
    if not unit:
        raise InputError(
            "a density by frequency and direction needs its unit",
            file=table.path,
            remedy="Head the column 'density [m2/Hz/deg]' or 'density [m2/Hz/rad]'.",
        )
    directions, sector = _levels(values["direction"])
    shape = (len(times), len(hertz), len(directions))
    if (
        math.prod(shape) > 2 * len(sector)
        or np.bincount(np.ravel_multi_index((*place, sector), shape)).max() > 1
    ):
        raise InputError(
            "the rows do not fill a grid of times, frequencies and directions",
            file=table.path,
            remedy="Give each time one row for every frequency and direction.",
        )
    density = np.full(shape, np.nan)
    density[(*place, sector)] = values["density"] * unit_factor(
        "directional density", unit, table.path
    )
    seas = gridded_seas(table.path, hertz, directions, density)
    return Piece(table.path, "table of directional spectra", seas, times, assumptions=notes)
