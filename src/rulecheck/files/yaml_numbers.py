"""Numbers as users type them: with a decimal comma, or with a unit."""

import datetime as dt
import functools
import re
import sys
from typing import Any

from rulecheck.files.yaml_values import Scalar

Plain = bool | float | str | dt.date

_QUANTITY = re.compile(
    r"(?P<whole>[-+]?(?:\d{1,3}(?:[ \u202f]\d{3})+|\d*))(?:(?P<mark>[.,])(?P<fraction>\d*))?"
    r"(?P<exponent>[eE][-+]?\d+)?\s*(?P<unit>[^\W\d_][\w°/·*.^ -]{0,19}|°|%)?"
)
_SPELLINGS = {
    "nm": "nautical_mile", "NM": "nautical_mile", "Nm": "N*m", "kNm": "kN*m", "MNm": "MN*m",
    "kt": "knot", "kts": "knot", "kn": "knot", "tm": "t*m", "°": "deg", "%": "percent",
}  # fmt: skip
_TRUTHS = {"true": True, "yes": True, "false": False, "no": False}


def number_in(value: object, unit: str = "") -> float:
    """A finite number in `unit`, from a number or from text such as '3,65' or '120 cm'."""
    if isinstance(value, bool) or not isinstance(value, int | float | str):
        raise ValueError("must be a number")
    number = _parse(value, unit) if isinstance(value, str) else value
    if not abs(number) <= sys.float_info.max:
        raise ValueError("must be a finite number")
    return float(number)


def _parse(text: str, unit: str) -> float:
    match = _QUANTITY.fullmatch(text.strip().replace("−", "-"))
    whole, fraction = (match["whole"], match["fraction"] or "") if match else ("", "")
    if not match or not (whole.lstrip("+-") or fraction):
        raise ValueError(f"must be a number{f' in {unit}' if unit else ''}, such as 3.65")
    if match["mark"] == "," and len(fraction) == 3 and re.fullmatch(r"[-+]?[1-9]\d{0,2}", whole):
        raise ValueError(f"is ambiguous: write {whole}.{fraction} or {whole}{fraction}")
    number = float(f"{''.join(whole.split())}.{fraction}0{match['exponent'] or ''}")
    written = match["unit"]
    return number if written in (None, unit) else number * _factor(written, unit)


@functools.cache
def _factor(written: str, unit: str) -> float:
    if re.search(r"\btons?\b", written, re.IGNORECASE):
        raise ValueError("has the ambiguous unit 'ton': write 't' for 1,000 kg")
    registry = _registry()
    try:
        source, target = (registry.Quantity(1.0, _for_pint(name)) for name in (written, unit))
        # Root units tell an angle from a percentage, which pint would convert.
        if source.to_root_units().units == target.to_root_units().units:
            return float(source.to(target.units).magnitude)
    except Exception:  # pint raises many kinds on text that is no unit
        pass
    wanted = f"cannot be converted to {unit}" if unit else "does not belong on a plain number"
    raise ValueError(f"has the unit '{written}', which {wanted}")


def _for_pint(unit: str) -> str:
    unit = re.sub(r"(?<=[a-z])([23])", r"^\1", unit).replace(".", "*").replace("·", "*")
    return re.sub(r"[A-Za-z°%]+", lambda word: _SPELLINGS.get(word[0], word[0]), unit)


@functools.cache
def _registry() -> Any:
    import pint

    return pint.UnitRegistry()


def truth_in(value: object) -> bool:
    """Yes or no, from `yes`, `no`, `true` or `false` in any letter case."""
    truth = _TRUTHS.get(str(value).strip().lower())
    if truth is None:
        raise ValueError("must be yes or no")
    return truth


def date_in(value: object) -> dt.date:
    try:
        if re.fullmatch(r"\d{4}-\d\d-\d\d", str(value)):
            return dt.date.fromisoformat(str(value))
    except ValueError:
        pass
    raise ValueError("must be a date written year-month-day, such as 2013-05-01")


def plain_value(value: object, unit: str = "") -> Plain:
    """A scalar where any kind may stand: yes or no, a date, a number, or else text."""
    if isinstance(value, bool | dt.date):
        return value
    if not isinstance(value, str):
        return number_in(value, unit)
    if isinstance(value, Scalar) and value.quoted:
        return str(value)
    if value.lower() in _TRUTHS:
        return truth_in(value)
    if re.fullmatch(r"\d{4}-\d\d-\d\d", value):
        return date_in(value)
    if re.match(r"[-+−]?[.,]?\d|[-+]?\.?(nan|inf)$", value, re.IGNORECASE):
        return number_in(value, unit)
    return str(value)
