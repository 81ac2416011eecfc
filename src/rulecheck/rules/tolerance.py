"""Comparisons that forgive rounding error and nothing else."""

import math
from typing import Any, Literal

RELATIVE = 1e-9
ABSOLUTE = 1e-12

Bound = Literal["at_least", "at_most", "more_than", "less_than"]
BOUNDS: tuple[Bound, ...] = ("at_least", "at_most", "more_than", "less_than")
SIGNS: dict[str, str] = {"at_least": "≥", "at_most": "≤", "more_than": ">", "less_than": "<"}
MISSED: dict[str, str] = {
    "at_least": "less than",
    "at_most": "more than",
    "more_than": "not more than",
    "less_than": "not less than",
}


def equal(left: Any, right: Any) -> bool:
    if isinstance(left, float) and isinstance(right, float):
        return math.isclose(left, right, rel_tol=RELATIVE, abs_tol=ABSOLUTE)
    if isinstance(left, str) and isinstance(right, str):
        return spelling_aside(left) == spelling_aside(right)
    return bool(left == right)


def spelling_aside(text: str) -> str:
    """As a submission's choices are read: in any letter case, with a space for an underscore."""
    return "_".join(text.casefold().split())


def meets(attained: Any, bound: Bound, required: Any) -> bool:
    """A value on the limit meets an inclusive bound and misses a strict one."""
    if equal(attained, required):
        return bound in ("at_least", "at_most")
    return bool(attained > required) == (bound in ("at_least", "more_than"))


def margin(attained: float, bound: Bound, required: float) -> float:
    """How far `attained` is on the good side of `required`; exactly zero on the limit."""
    if equal(attained, required):
        return 0.0
    return attained - required if bound in ("at_least", "more_than") else required - attained
