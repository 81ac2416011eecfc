"""The operators and functions that every formula has, whatever its subject."""

import ast
import bisect
import itertools
import math
import operator
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Any

from rulecheck.files import limits
from rulecheck.rules.tolerance import equal, meets

CONSTANTS: dict[str, bool | float] = {
    "yes": True, "true": True, "no": False, "false": False, "pi": math.pi,
}  # fmt: skip


def _power(base: float, exponent: float) -> float:
    if abs(exponent) > limits.EXPONENT:
        raise OverflowError(f"an exponent beyond {limits.EXPONENT}")
    return math.pow(base, exponent)


OPERATORS: dict[type, Callable[[Any, Any], Any]] = {
    ast.Add: operator.add,
    ast.Sub: operator.sub,
    ast.Mult: operator.mul,
    ast.Div: operator.truediv,
    ast.Pow: _power,
}
COMPARISONS: dict[type, Callable[[Any, Any], bool]] = {
    ast.Eq: equal,
    ast.NotEq: lambda left, right: not equal(left, right),
    ast.GtE: lambda left, right: meets(left, "at_least", right),
    ast.LtE: lambda left, right: meets(left, "at_most", right),
    ast.Gt: lambda left, right: meets(left, "more_than", right),
    ast.Lt: lambda left, right: meets(left, "less_than", right),
    ast.In: lambda item, items: any(equal(item, other) for other in items),
    ast.NotIn: lambda item, items: not any(equal(item, other) for other in items),
}


@dataclass(frozen=True)
class Builtin:
    call: Callable[[Any], float]
    doc: str


def _whole(rounding: Callable[[float], int]) -> Callable[[float], float]:
    return lambda x: float(round(x) if equal(x, float(round(x))) else rounding(x))


def _distinct(values: Sequence[Any]) -> float:
    return float(sum(not any(equal(v, w) for w in values[:i]) for i, v in enumerate(values)))


OF_ONE_NUMBER = {
    "abs": Builtin(abs, "The size of a number, without its sign."),
    "sqrt": Builtin(math.sqrt, "The square root."),
    "exp": Builtin(math.exp, "e to this power."),
    "ln": Builtin(math.log, "The natural logarithm."),
    "floor": Builtin(_whole(math.floor), "Rounded down to a whole number."),
    "ceil": Builtin(_whole(math.ceil), "Rounded up to a whole number."),
    "degrees": Builtin(math.degrees, "Radians as degrees."),
    "radians": Builtin(math.radians, "Degrees as radians."),
    "sin": Builtin(lambda angle: math.sin(math.radians(angle)), "The sine of degrees."),
    "cos": Builtin(lambda angle: math.cos(math.radians(angle)), "The cosine of degrees."),
    "tan": Builtin(lambda angle: math.tan(math.radians(angle)), "The tangent of degrees."),
}
OF_NUMBERS = {
    "min": Builtin(min, "The least of several numbers, or of a list."),
    "max": Builtin(max, "The greatest of several numbers, or of a list."),
    "sum": Builtin(math.fsum, "The sum of several numbers, or of a list."),
}
OF_A_LIST = {
    "count": Builtin(lambda items: float(len(items)), "How many items a list has."),
    "count_distinct": Builtin(_distinct, "How many different values a list has."),
}
SPECIAL = {
    "all": "Whether every item of a list is true; true of an empty list.",
    "any": "Whether some item of a list is true; false of an empty list.",
    "given": "Whether the submission holds what this value needs.",
    "met": 'Whether the rule or section with this id applies and is met: `met("exemption")`.',
    "date": 'A date: `date("1997-01-01")`.',
}
BUILTIN_NAMES = frozenset({*OF_ONE_NUMBER, *OF_NUMBERS, *OF_A_LIST, *SPECIAL})


def interpolate(points: Sequence[tuple[float, float]], x: float, *, flat: bool) -> float | None:
    """Linear between the points. Beyond them: the end value if `flat`, else None."""
    (first, low), (last, high) = points[0], points[-1]
    if x <= first:
        return low if flat or equal(x, first) else None
    if x >= last:
        return high if flat or equal(x, last) else None
    index = bisect.bisect_right(points, x, key=lambda point: point[0])
    (x0, y0), (x1, y1) = points[index - 1], points[index]
    return y0 + (y1 - y0) * (x - x0) / (x1 - x0)


def reversals(points: Sequence[tuple[float, float]], x: float) -> int:
    """How often a table changes between rising and falling before `x`."""
    rising = [y1 > y0 for (x0, y0), (_, y1) in itertools.pairwise(points) if x0 < x and y0 != y1]
    return sum(one != other for one, other in itertools.pairwise(rising))
