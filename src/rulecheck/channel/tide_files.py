"""Water levels from DIA, NOOS and Waterinfo files and plain tables, recognised by content."""

import re
from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

import numpy as np

from rulecheck.channel.dia import is_dia, read_dia
from rulecheck.channel.noos import is_noos, read_noos
from rulecheck.channel.samples import (
    FIRST_UNUSABLE_QUALITY,
    FileOptions,
    LevelColumn,
    Samples,
    checked_series,
    chosen_location,
    gap_note,
    in_metres,
    table_times,
)
from rulecheck.channel.series import FINE_STEP, HOUR, MINUTE, Series, moment
from rulecheck.channel.stations import Origin, Station
from rulecheck.files.arrays import Floats
from rulecheck.files.errors import InputError
from rulecheck.files.signatures import is_workbook
from rulecheck.files.table import Table
from rulecheck.files.tables import read_table
from rulecheck.files.text import decode, read_bytes

HIGHEST_LEVEL = 20.0  # m from any tidal datum
SPIKE = 2.0  # m above or below both neighbours
LONGEST_STAND = 4 * HOUR  # of a tide, even in a double low water

TIME_COLUMNS = {
    "date": ("date", "datum", "waarnemingdatum"),
    "time": ("time", "datetime", "timestamp", "tijd", "waarnemingtijd", "heure"),
}
_NAP = "Oppervlaktewater t.o.v. Normaal Amsterdams Peil"
_COLUMNS = TIME_COLUMNS | {
    "level": ("level", "water level", "waterstand", "waterhoogte", "tide", "niveau"),
    "measured": ("measured", "meting", "waarde", f"Waterhoogte in {_NAP}", f"Waterhoogte {_NAP}"),
    "forecast": ("forecast", "verwachting", f"Waterhoogte verwachting in {_NAP}"),
    "astronomical": (
        "astronomical",
        "astronomisch getijden",
        f"Waterhoogte astronomisch in {_NAP}",
        "Waterhoogte berekend Oppervlaktewater t.o.v. NAP",
    ),
    "exported": ("numeriekewaarde",),
    "quantity": ("grootheid_omschrijving", "parameter"),
    "location": ("locatie", "meetpunt_identificatie", "location"),
    "unit": ("eenheid", "eenheid_code", "unit"),
    "reference": ("hoedanigheid_code",),
    "quality": ("kwaliteitsoordeel_code", "quality"),
}
_KINDS: tuple[LevelColumn, ...] = ("measured", "forecast", "astronomical")


def read_station(name: str, paths: Sequence[Path], options: FileOptions) -> Station:
    """The levels of one station, from one file or from several that follow each other."""
    parts = [_plausible(_read(path, options), path) for path in paths]
    datums, origins = {part.datum for part in parts} - {None}, {part.origin for part in parts}
    if len(datums) > 1:
        raise InputError(
            f"the files of {name} have different datums", remedy="Use files with one datum."
        )
    times = np.concatenate([part.times for part in parts])
    values = np.concatenate([part.values for part in parts])
    levels, faults = _without_faults(
        checked_series(Samples(times, values), options, paths[0], HOUR)
    )
    notes = tuple(dict.fromkeys(note for part in parts for note in part.notes))
    if faults:
        notes += (
            f"{faults} levels that jump by over {SPIKE:g} m, or stand still for over "
            f"{LONGEST_STAND / HOUR:g} hours, are left out",
        )
    if (usual := np.median(np.diff(levels.times))) > 3 * FINE_STEP:
        notes += (f"the levels are {usual / MINUTE:.0f} minutes apart, and cubics fill them in",)
    origin = origins.pop() if len(origins) == 1 else "unstated"
    datum = datums.pop() if datums else None
    gauges = tuple(dict.fromkeys(part.location for part in parts if part.location))
    return Station(name, levels.refined(), datum, origin, notes + gap_note(levels), gauges)


def _read(path: Path, options: FileOptions) -> Samples:
    data = read_bytes(path)
    if not is_workbook(data):
        text = decode(data, path)
        if is_dia(text):
            return read_dia(text, path, options)
        if re.search(r"^NCOM +\d+", text[:4000], re.MULTILINE):
            raise InputError(
                "the file holds harmonic constants, not levels",
                file=path,
                remedy="Supply the levels predicted from them.",
            )
        if is_noos(text):
            return read_noos(text, path, options)
    return _read_table(path, options)


def _read_table(path: Path, options: FileOptions) -> Samples:
    table = read_table(
        path,
        _COLUMNS,
        required=(),
        sheet=options.sheet,
        date_order=options.date_order,
        decimal=options.decimal,
    )
    kinds = [name for name in ("level", "exported", *_KINDS) if table.has(name)]
    if not kinds or not (table.has("time") or table.has("date")):
        raise InputError(
            "the file is no DIA, NOOS or Waterinfo file, nor a table of water levels",
            file=path,
            remedy="Head a table's columns 'time' and 'level [m]'.",
        )
    if table.has("location"):
        table = table.where(np.array(chosen_location(table.texts("location"), options, path)))
    described = " ".join({*_texts(table, "quantity"), *map(table.header, kinds)})
    zone, notes = _waterinfo_zone(table), []
    if zone:
        if any(not text.lower().startswith("waterhoogte") for text in _texts(table, "quantity")):
            raise InputError(
                "the file holds something other than water levels",
                file=path,
                remedy="Download 'Waterhoogte' alone.",
            )
        order = options.date_order or "day-first"
        table = replace(table, notation=replace(table.notation, date_order=order))
        notes.append(f"times taken as {options.time_zone or zone}")
    values, origin, mixed = _levels(table, kinds, options)
    if table.has("exported"):
        origin = "astronomical" if re.search("berekend|astro", described) else "measured"
        origin = "forecast" if "verwacht" in described else origin
    unusable = np.array([_is_unusable(text) for text in _texts(table, "quality")], dtype=bool)
    if unusable.any():
        values[unusable] = np.nan
        notes.append(f"{unusable.sum()} values flagged as deviant or missing are left out")
    headed = (_unit_and_datum(table, kind)[1] for kind in kinds)
    datums = {*_texts(table, "reference"), *headed} - {""}
    if len(datums) > 1:
        raise InputError("the file has several datums", file=path, remedy="Download one of them.")
    if re.search(r"Normaal Amsterdams Peil|\bNAP\b", described):
        datums = datums or {"NAP"}
    times = table_times(table, options, zone)
    location = next(iter(_texts(table, "location")), "")
    return Samples(times, values, next(iter(datums), None), origin, (*notes, *mixed), location)


def _texts(table: Table, name: str) -> list[str]:
    return table.texts(name) if table.has(name) else []


def _unit_and_datum(table: Table, name: str) -> tuple[str, str]:
    """From a header such as 'level [cm +NAP]' or 'level (m above LAT)'."""
    written = table.unit(name) or ""
    match = re.fullmatch(r"([cm]?m|ft)[ ,]*(?:\+|above|boven|t\.o\.v\.)? ?([A-Z]{2,6})", written)
    return (match[1], match[2]) if match else (written, "")


def _waterinfo_zone(table: Table) -> str | None:
    """Chart downloads keep Dutch clock time, bulk exports winter time. None for other tables."""
    if table.has("exported"):
        return "UTC+1"
    if not (table.has("time") and table.header("time").lower().startswith("tijd")):
        return None
    charted = table.has("location") and (table.has("quantity") or table.unit("time") == "NL tijd")
    return "Europe/Amsterdam" if charted else None


def _is_unusable(quality: str) -> bool:
    if quality.isdecimal():
        return int(quality) >= FIRST_UNUSABLE_QUALITY
    return not re.match(r"$|normale|in ruimte|good|ok", quality, re.IGNORECASE)


def _levels(
    table: Table, kinds: list[str], options: FileOptions
) -> tuple[Floats, Origin, tuple[str, ...]]:
    """The column asked for; or else the measurements, and the forecast after the last of them."""
    units = set(_texts(table, "unit")) - {""}
    if len(units) > 1:
        raise InputError("the file has several units", file=table.path, remedy="Keep one series.")
    stated = next(iter(units), None)
    columns = {
        kind: in_metres(
            table.numbers(kind, blank_ok=True),
            _unit_and_datum(table, kind)[0] or stated,
            options,
            table.path,
        )
        for kind in kinds
    }
    if options.column:
        if options.column not in columns:
            raise InputError(
                f"the table has no column of {options.column} levels",
                file=table.path,
                remedy="Remove `column`.",
            )
        return columns[options.column], options.column, ()
    filled = [kind for kind in kinds if np.isfinite(columns[kind]).any()] or kinds
    values = columns[filled[0]]
    if filled[:2] == ["measured", "forecast"]:
        ahead = np.arange(len(values)) > np.flatnonzero(np.isfinite(values))[-1]
        if np.isfinite(columns["forecast"][ahead]).any():
            note = "measured levels, continued by the forecast"
            return np.where(ahead, columns["forecast"], values), "forecast", (note,)
    return values, next((kind for kind in _KINDS if kind == filled[0]), "unstated"), ()


def _plausible(samples: Samples, path: Path) -> Samples:
    if (absurd := np.flatnonzero(np.abs(samples.values) > HIGHEST_LEVEL)).size:
        value, time = samples.values[absurd[0]], moment(samples.times[absurd[0]])
        raise InputError(
            f"the level at {time:%Y-%m-%d %H:%M} UTC is {value:g} m",
            file=path,
            remedy="If the file is in centimetres, add `unit: cm`. Leave a missing level empty.",
        )
    return samples


def _without_faults(levels: Series) -> tuple[Series, int]:
    """A lone wild value, a plateau or a stuck gauge is a fault or a code for 'missing': a gap."""
    times, values = levels.times, levels.values
    first = np.flatnonzero(np.append(True, np.diff(values) != 0))
    last = np.append(first[1:], len(values)) - 1
    steps = np.diff(values[first])
    into, out = np.append(0, steps), np.append(steps, 0)
    spike = (into * out < 0) & (np.minimum(abs(into), abs(out)) > SPIKE)
    plateau = (last > first) & (np.fmax(abs(into), abs(out)) > SPIKE)
    stuck = (times[last] - times[first] > LONGEST_STAND) & (np.nanmax(values) > np.nanmin(values))
    wild = np.repeat(spike | plateau | stuck, last - first + 1)
    return Series(times, np.where(wild, np.nan, values)), int(wild.sum())
