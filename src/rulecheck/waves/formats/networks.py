"""Exports with one parameter to a file: Waterinfo (NL) and Meetnet Vlaamse Banken (BE)."""

import re
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

import numpy as np

from rulecheck.files.arrays import Floats, Times
from rulecheck.files.errors import InputError
from rulecheck.files.headers import split_unit
from rulecheck.files.tables import read_rows, read_table
from rulecheck.waves.formats.columns import at_site, times_of
from rulecheck.waves.formats.piece import FORECAST, Piece, parametric_seas
from rulecheck.waves.formats.quantities import converted
from rulecheck.waves.formats.sites import Site, choose_site
from rulecheck.waves.options import WaveOptions

_WATERINFO_COLUMNS = {
    "date": ["Datum"],
    "time": ["Tijd"],
    "parameter": ["Parameter"],
    "site": ["Locatie"],
    "value": ["Waarde", "Meting"],
    "forecast": ["Verwachting"],
    "unit": ["Eenheid"],
}
_WATERINFO_PARAMETERS = {
    "hs": r"significante golfhoogte|\bhm0\b",
    "tz": r"periode.*m0 en m2|\btm02\b",
    "direction": r"gemiddelde.*richting.*spectra|golfrichting|\bth0\b",
}
_MEETNET_NAME = re.compile(r"([A-Z0-9]{3})\.([A-Z][A-Z0-9]{2})_\d", re.IGNORECASE)
_MEETNET_HEADER = re.compile(
    r"[^\t\n]*\t[^\t\n]*\b([A-Z0-9]{3})\.?(GHA|GH1|GTZ|RHF|RLF)\b[^\t\n]*\n"
)
_MEETNET_PARAMETERS = {"GHA": "hs", "GTZ": "tz", "RHF": "direction"}


@dataclass(frozen=True)
class _Series:
    site: str
    quantity: str
    times: Times
    values: Floats


def is_waterinfo(start: str) -> bool:
    header = r"datum\W+tijd.*parameter\W+locatie\W+(waarde|meting)"
    return bool(re.search(header, start[:2000], re.IGNORECASE))


def is_meetnet(path: Path, start: str) -> bool:
    return bool(_MEETNET_NAME.match(path.name) or _MEETNET_HEADER.match(start))


def read_waterinfo(paths: Sequence[Path], options: WaveOptions) -> list[Piece]:
    """Measured values only; the forecasts that follow them are dropped."""
    series, unused, dropped = [], [], Counter[str]()
    notes = [] if options.time_zone else ["Waterinfo's times are taken as Dutch clock time."]
    for path in paths:
        table = read_table(
            path,
            _WATERINFO_COLUMNS,
            required=["date", "time", "parameter", "value", "unit"],
            date_order=options.date_order or "dmy",
            decimal=options.decimal,
        )
        table, site = at_site(table, options)
        for parameter in dict.fromkeys(table.texts("parameter")):
            kinds = [q for q, p in _WATERINFO_PARAMETERS.items() if re.search(p, parameter.lower())]
            # Swell height has the same name, with a band that ends at 100 mHz.
            if not kinds or re.search(r"\b100 mhz|deining", parameter.lower()):
                unused.append(f"'{parameter[:60]}' in {path.name}")
                continue
            rows = table.where(table.columns["parameter"].cells == parameter)
            units = set(rows.texts("unit")) - {""}
            if len(units) != 1:
                raise InputError(
                    "the column Eenheid does not give one unit",
                    file=path,
                    remedy="Export the parameter again.",
                )
            numbers = rows.numbers("value", blank_ok=True)
            forecast = np.isnan(numbers) & (
                rows.has("forecast") and rows.columns["forecast"].cells != ""
            )
            if kinds[0] == "hs":
                dropped[FORECAST] += int(forecast.sum())
            times = times_of(rows, options, notes, "Europe/Amsterdam")
            values = converted(kinds[0], numbers, units.pop(), options, path)
            series.append(_Series(site or "", kinds[0], times[~forecast], values[~forecast]))
    piece = _joined(paths[0], "Waterinfo", series, unused, options, notes)
    piece.dropped += dropped
    return [piece]


def read_meetnet(paths: Sequence[Path], options: WaveOptions) -> list[Piece]:
    """GHA is Hs in cm, GTZ the zero-crossing period, and RHF the direction of the wind sea."""
    series, unused = [], []
    notes: list[str] = []
    for path in paths:
        grid = read_rows(path, date_order=options.date_order, decimal=options.decimal)
        match = _MEETNET_NAME.match(path.name) or _MEETNET_HEADER.match(
            "\t".join(grid.rows[0]) + "\n"
        )
        quantity = _MEETNET_PARAMETERS.get(match[2].upper()) if match else None
        first = next((row for row in range(len(grid)) if grid.cell(row, 0)[:1].isdigit()), None)
        if not match or not quantity or first is None:
            unused.append(path.name)
            continue
        table = grid.table({"time": 0, "value": 1}, first_row=first)
        unit = split_unit(grid.cell(first - 1, 1))[1] if first else None
        unit = unit or {"hs": "cm", "tz": "s", "direction": "deg"}[quantity]
        values = converted(quantity, table.numbers("value", blank_ok=True), unit, options, path)
        series.append(_Series(match[1].upper(), quantity, times_of(table, options, notes), values))
        if quantity == "direction":
            notes.append("The direction of the short waves (RHF) is taken for the whole sea.")
    piece = _joined(paths[0], "Meetnet Vlaamse Banken", series, unused, options, notes)
    piece.warnings.append(
        "The reader for Meetnet Vlaamse Banken has not been tried on a real export: compare the "
        "mean Hs with the network's own figure."
    )
    return [piece]


def _joined(
    file: Path,
    kind: str,
    series: list[_Series],
    unused: list[str],
    options: WaveOptions,
    notes: list[str],
) -> Piece:
    """The wave heights of one site, with the other parameters of the same times."""
    sites = list(dict.fromkeys(part.site for part in series if part.quantity == "hs"))
    if not sites:
        raise InputError(
            f"this {kind} export holds no significant wave height",
            file=file,
            remedy="Export Hm0 (Meetnet Vlaamse Banken: GHA, not GH1), and name the folder.",
        )
    site = sites[choose_site([Site(name) for name in sites], options.site, file, notes)]
    series = [part for part in series if part.site == site]
    heights = [part for part in series if part.quantity == "hs"]
    times = np.concatenate([part.times for part in heights])
    values = {"hs": np.concatenate([part.values for part in heights])}
    for part in series:
        if part.quantity != "hs" and len(part.times):
            order = np.argsort(part.times, kind="stable")
            rows = order[np.minimum(np.searchsorted(part.times[order], times), len(order) - 1)]
            known = values.get(part.quantity, np.nan)
            values[part.quantity] = np.where(part.times[rows] == times, part.values[rows], known)
    seas = parametric_seas(values, options, notes)
    warnings = [f"Not used: {', '.join(unused[:8])}."] if unused else []
    return Piece(file, kind, seas, times, "measured", site, assumptions=notes, warnings=warnings)
