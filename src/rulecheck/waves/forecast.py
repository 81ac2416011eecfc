"""A forecast of waves, wind and visibility, and its worst values over a stretch of time."""

from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path

import numpy as np
from numpy.typing import NDArray

from rulecheck.files.arrays import Floats
from rulecheck.files.constants import NAUTICAL_MILE
from rulecheck.files.errors import InputError
from rulecheck.files.table import Table
from rulecheck.files.tables import read_table
from rulecheck.files.units import LENGTH_UNITS, SPEED_UNITS

LONGEST_STEP = np.timedelta64(6, "h")  # a longer step between two rows is a gap
UNITS = {"hs": "m", "wind": "kn", "gusts": "kn", "visibility": "nm"}

_COLUMNS = {
    "time": ("datetime", "date time", "timestamp", "valid time", "date", "datum", "time", "tijd"),
    "clock": ("time", "tijd", "heure", "hour"),
    "leg": ("leg", "stretch"),
    "hs": ("hs", "hm0", "swh", "significant wave height", "wave height", "golfhoogte"),
    "wind": ("wind", "mean wind", "wind speed", "windsnelheid", "vent", "vent moyen"),
    "gusts": ("gusts", "gust", "wind gust", "wind gusts", "windstoten", "rafales"),
    "visibility": ("visibility", "vis", "zicht", "visibilité"),
}
_RANGES = {"nm": 1.0, "nmi": 1.0, "km": 1000 / NAUTICAL_MILE, "m": 1 / NAUTICAL_MILE}
_FACTORS = {"hs": LENGTH_UNITS, "wind": SPEED_UNITS, "gusts": SPEED_UNITS, "visibility": _RANGES}
_ROUNDING = 1.0  # kn
_HIGHEST = {"hs": 25.0, "wind": 200.0, "gusts": 200.0, "visibility": 90.0}


@dataclass(frozen=True, eq=False)
class Series:
    """The forecast for one place: rising UTC times, and values in `UNITS`, NaN where blank."""

    times: NDArray[np.datetime64]
    values: Mapping[str, Floats]

    def worst(self, quantity: str, start: np.datetime64, end: np.datetime64) -> float | None:
        """Over the rows from the last one up to `start` to the first one from `end` on.

        None unless those rows exist with no gap between them.
        """
        known = np.isfinite(self.values[quantity])
        times, values = self.times[known], self.values[quantity][known]
        first, last = _rows_round(times, start, end)
        if first < 0 or last == len(times):
            return None
        if np.any(np.diff(times[first : last + 1]) > LONGEST_STEP):
            return None
        return float((np.min if quantity == "visibility" else np.max)(values[first : last + 1]))

    def has_blanks(self, quantity: str, start: np.datetime64, end: np.datetime64) -> bool:
        """In the rows that `worst` would read if they were filled in."""
        first, last = _rows_round(self.times, start, end)
        return bool(np.isnan(self.values[quantity][max(first, 0) : last + 1]).any())


def _rows_round(
    times: NDArray[np.datetime64], start: np.datetime64, end: np.datetime64
) -> tuple[int, int]:
    """The last row up to `start` and the first from `end` on; beyond the ends if there is none."""
    return int(np.searchsorted(times, start, side="right")) - 1, int(np.searchsorted(times, end))


@dataclass(frozen=True, eq=False)
class Forecast:
    """`places` is keyed by a leg's name in lower case, or by "" for the whole route."""

    path: Path
    places: Mapping[str, Series]
    states_zone: bool

    def along(self, leg: str) -> Series | None:
        return self.places.get(leg.lower()) or self.places.get("")


def read_forecast(path: Path, zone: str | None = None) -> Forecast:
    """`zone` is that of times which state none; by default UTC."""
    table = read_table(path, _COLUMNS, required=("time", "hs"))
    clock = (
        "clock" if table.has("clock") and table.header("clock") != table.header("time") else None
    )
    try:
        times = table.times("time", clock=clock, zone=None if _zoned(table, clock) else zone)
    except InputError as error:
        if "date order" in (error.remedy or ""):  # a forecast has no such option
            error.remedy = "Write dates year first, as 2026-03-02."
        raise
    values = {name: _quantity(table, name) for name in UNITS if table.has(name)}
    if {"wind", "gusts"} <= values.keys():
        for row in np.flatnonzero(values["gusts"] < values["wind"] - _ROUNDING):
            remedy = "Check that the columns are not swapped, and their units."
            raise table.error(int(row), "the gusts are below the mean wind", remedy)
    legs = np.array([leg.lower() for leg in table.texts("leg")] if table.has("leg") else [""])
    legs = np.broadcast_to(legs, len(table))
    places = {}
    for leg in dict.fromkeys(legs.tolist()):
        rows = np.flatnonzero(legs == leg)
        rows = rows[np.argsort(times[rows], kind="stable")]
        for row in rows[1:][np.diff(times[rows]) == np.timedelta64(0, "s")]:
            remedy = "Keep one row for each time, or name each row's place in a column 'leg'."
            raise table.error(row, "this time is given twice", remedy)
        places[leg] = Series(times[rows], {name: column[rows] for name, column in values.items()})
    return Forecast(path, places, _zoned(table, clock))


def _zoned(table: Table, clock: str | None) -> bool:
    return table.states_zone("time", clock=clock)


def _quantity(table: Table, name: str) -> Floats:
    if name != "hs" and table.unit(name) is None:
        units = "[nm] or [km]" if name == "visibility" else "[kn] or [m/s]"
        raise InputError(
            f"the column {name} states no unit",
            file=table.path,
            remedy=f"Put it in the header: {name} {units}.",
        )
    values = table.converted(name, _FACTORS[name], blank_ok=True)
    for row in np.flatnonzero((values < 0) | (values > _HIGHEST[name])):
        message = f"{name} is {values[row]:g} {UNITS[name]}, which no forecast gives"
        raise table.error(
            int(row), message, "Check the unit. Leave a cell empty if it is not known."
        )
    return values
