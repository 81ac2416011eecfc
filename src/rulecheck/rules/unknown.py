"""The third truth value: what a fact is when its input is missing."""

from collections.abc import Iterable
from dataclasses import dataclass


@dataclass(frozen=True, slots=True)
class Unknown:
    """A value that cannot be told, with the fields that would tell it or another reason."""

    missing: tuple[str, ...] = ()
    reasons: tuple[str, ...] = ()

    def __bool__(self) -> bool:
        raise TypeError("an unknown value is neither true nor false")

    def __str__(self) -> str:
        supply = [f"supply {', '.join(self.missing)}"] if self.missing else []
        return "; ".join([*self.reasons, *supply])


class Undetermined(Exception):
    """Raised by a fact that cannot be told; the formula that asked for it gets `unknown`."""

    def __init__(self, *missing: str, reason: str | None = None) -> None:
        super().__init__(*missing)
        self.unknown = Unknown(missing, (reason,) if reason else ())

    @classmethod
    def of(cls, unknown: Unknown) -> "Undetermined":
        undetermined = cls()
        undetermined.unknown = unknown
        return undetermined


def unknown_among(values: Iterable[object]) -> Unknown | None:
    """All the unknowns among `values` as one, or None if every value is known."""
    unknowns = [value for value in values if isinstance(value, Unknown)]
    if not unknowns:
        return None
    return Unknown(
        tuple(dict.fromkeys(field for unknown in unknowns for field in unknown.missing)),
        tuple(dict.fromkeys(reason for unknown in unknowns for reason in unknown.reasons)),
    )


def first_decisive(truths: Iterable[object], decisive: bool) -> bool | Unknown:
    """Three-valued `or` (decisive is True) or `and` (False); stops at the deciding value."""
    seen = []
    for truth in truths:
        if truth is decisive:
            return decisive
        seen.append(truth)
    unknown = unknown_among(seen)
    return not decisive if unknown is None else unknown
