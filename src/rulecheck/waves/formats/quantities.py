"""The quantities in wave tables: their headers, units and missing-value codes."""

import math
import re
from collections.abc import Mapping, Sequence
from pathlib import Path

import numpy as np

from rulecheck.files.arrays import Floats
from rulecheck.files.errors import InputError, suggest
from rulecheck.files.headers import plain
from rulecheck.files.units import LENGTH_UNITS
from rulecheck.waves.options import WaveOptions


def _spellings(text: str) -> tuple[str, ...]:
    return tuple(text.split(", "))


HEADERS = {  # in order of preference
    "time": _spellings(
        "time, datetime, timestamp, valid_time, DateHeure, date et heure, datumtijd, tijdstip, "
        "tijd, heure, temps"
    ),
    "date": _spellings("date, datum"),
    "year": _spellings("year, yyyy, jaar, annee"),
    "month": _spellings("month, maand, mois"),
    "day": _spellings("day, dag, jour"),
    "hour": _spellings("hour, uur"),
    "minute": _spellings("minute, minuut"),
    "site": _spellings("site, station, station id, location, locatie, buoy, boei, bouee"),
    "hs": _spellings(
        "Hs, Hm0, significant wave height, Hsig, Hmo, swh, VHM0, WVHT, GHA, sign. wave height, "
        "significante golfhoogte, hauteur significative, wave height, golfhoogte"
    ),
    "tp": _spellings(
        "Tp, peak period, peak wave period, Tpeak, pp1d, VTPK, DPD, piekperiode, periode de pic, "
        "periode pic"
    ),
    "tz": _spellings("Tz, Tm02, T02, T2, zero crossing period, mp2, VTM02, APD, GTZ"),
    "tm01": _spellings("Tm01, T01, T1, mp1"),
    "te": _spellings("Te, Tm-10, energy period, mwp, VTM10"),
    "period": _spellings("period, wave period, T, periode, golfperiode"),
    "mean_period": _spellings("mean period, mean wave period, Tm, Tmean, gemiddelde periode"),
    "direction": _spellings(
        "direction, mean direction, wave direction, mean wave direction, direction from, "
        "from direction, coming from, dir, mwd, VMDR, mdir, dm, THETAM, Th0, richting, "
        "golfrichting, direction moyenne, peak direction, dp, dpm, pdir, VPED, THETAP, "
        "direction to, to direction, going to, dir to"
    ),
    "spread": _spellings(
        "spread, directional spread, spreading, dspr, SIGMAM, SIGMAP, spreiding, etalement"
    ),
    "frequency": _spellings("frequency, freq, f, frequentie, frequence, omega"),
    "density": _spellings(
        "density, spectral density, variance density, energy density, S, S(f), efth, dichtheid, "
        "densite"
    ),
    "count": _spellings(
        "count, occurrences, occurrence, probability, weight, percent, percentage, hours, aantal"
    ),
}
PARAMETERS = ("hs", "tp", "tz", "tm01", "te", "period", "mean_period", "direction", "spread")

_SECONDS = dict.fromkeys(("s", "sec", "second", "seconds", "seconden", "secondes"), 1.0)
_UNITS: dict[str, Mapping[str, float]] = {  # keys as `plain` leaves them
    "hs": {**LENGTH_UNITS, "centimeter": 0.01, "centimetre": 0.01, "feet": 0.3048},
    "frequency": {"hz": 1.0, "1s": 1.0, "s1": 1.0, "mhz": 0.001, "rads": 1 / (2 * math.pi)},
    "density": {
        **{"m2hz": 1.0, "m2s": 1.0, "m2srad": 2 * math.pi, "m2rads": 2 * math.pi},
        **{"cm2hz": 1e-4, "cm2s": 1e-4},
    },
    "directional density": {
        **{"m2hzdeg": 1.0, "m2hzdegr": 1.0, "m2sdeg": 1.0},
        **{"m2hzrad": math.pi / 180, "m2srad2": 2 * math.pi * math.pi / 180},
    },
}
_UNIT_EXAMPLES = {
    "hs": "m, cm, mm or ft",
    "frequency": "Hz, mHz or rad/s",
    "density": "m2/Hz, cm2/Hz or m2 s/rad",
    "directional density": "m2/Hz/deg, m2/Hz/rad or m2 s/rad2",
    "direction": "deg or rad",
    "spread": "deg or rad",
}
_DEGREE_WORDS = re.compile(r"deg.*|graden|n|t|true|north|nautical|coming|going|from|to|towards?")
_NINES = [9.99, 9.999, 99, 99.9, 99.99, 99.999, 999, 999.9, 999.99, 999.999, 9999, 9999.9, 99999]
_LOWEST_CODE = {"hs": 9.9, "density": 90.0}  # in our units; 99 cm is a wave height
_NEGATIVE_CODES = [-1, -9, -9.9, -9.99, -99, -99.9, -99.99, -999, -999.9, -9999, -99999]
GOING_TO = re.compile(r"(?<![a-z])(to|towards?|going)(?![a-z])", re.IGNORECASE)


def check_names(options: WaveOptions) -> None:
    for name in (*options.columns, *options.units):
        if name not in HEADERS:
            raise InputError(
                f"'{name}' is no quantity of a wave table", remedy=suggest(name, HEADERS)
            )


def chosen_columns(
    known: Mapping[str, Sequence[str]], options: WaveOptions
) -> dict[str, Sequence[str]]:
    """The spellings to look for; a header that the user has mapped means nothing else."""
    taken = {plain(header) for header in options.columns.values()}
    columns: dict[str, Sequence[str]] = {
        name: [spelling for spelling in spellings if plain(spelling) not in taken]
        for name, spellings in known.items()
        if plain(name) not in taken
    }
    return columns | {name: [header] for name, header in options.columns.items()}


def unit_factor(quantity: str, unit: str, file: Path) -> float:
    """To m, s, degrees, Hz, m²/Hz or m²/Hz/degree."""
    if quantity in ("direction", "spread"):
        words = [w for w in re.findall(r"[^\W_º]+", unit.lower()) if not _DEGREE_WORDS.fullmatch(w)]
        radians = words in (["rad"], ["radian"], ["radians"])
        factor = 180 / math.pi if radians else None if words else 1.0
    else:
        factor = _UNITS.get(quantity, _SECONDS).get(plain(unit))
    if factor is None:
        raise InputError(
            f"'{unit[:20]}' is no unit of {quantity}",
            file=file,
            remedy=f"Use {_UNIT_EXAMPLES.get(quantity, 's')}.",
        )
    return factor


def converted(
    quantity: str, values: Floats, unit: str | None, options: WaveOptions, file: Path
) -> Floats:
    """Values in our units, with NaN for missing-value codes."""
    unit = options.units.get(quantity, unit)
    factor = unit_factor(quantity, unit, file) if unit else 1.0
    if quantity in _LOWEST_CODE:
        codes = [code for code in _NINES if code * factor >= _LOWEST_CODE[quantity]]
        values = np.where(np.isin(values, codes) | (values <= -9), np.nan, values)
    elif (
        quantity == "direction"
        and np.isin(values[(values < 0) & (values >= -360)], _NEGATIVE_CODES).all()
    ):
        values = np.where(values < 0, np.nan, values)
    if not unit or unit == "to":
        _refuse_likely_radians(quantity, values, file)
    return values if factor == 1 else values * factor


def _refuse_likely_radians(quantity: str, values: Floats, file: Path) -> None:
    if quantity in ("direction", "spread"):
        highest = 6.3 if quantity == "direction" else 1.5
        size = abs(values)
        larger = (size > highest) & (size <= 360) & ~np.isin(size, _NINES)
        if larger.any() or not (size[size <= highest] % 1).any():
            return
        problem, units = f"every {quantity} is under {highest:g}, as if in radians", ("deg", "rad")
    elif quantity == "frequency" and (values > 1.5).any():
        problem, units = "the frequencies pass 1.5, as if they were not in Hz", ("Hz", "rad/s")
    else:
        return
    raise InputError(
        problem,
        file=file,
        remedy=f"Head the column '{quantity} [{units[0]}]' or '{quantity} [{units[1]}]', or use "
        f"--unit {quantity}={units[1]} (in a submission: units).",
    )


def coming_from(directions: Floats, label: str, options: WaveOptions, notes: list[str]) -> Floats:
    """Directions that the waves come from, by the user's word or else the column's label."""
    going_to = bool(GOING_TO.search(label))
    if options.direction_convention is not None:
        going_to = options.direction_convention == "to"
    elif not going_to and "from" not in label.lower():
        notes.append("Directions are taken as where the waves come from, clockwise from north.")
    if not going_to:
        return directions
    return np.where(abs(directions) <= 360, (directions + 180) % 360, np.nan)
