"""What a user may say about a wave file."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Literal

from rulecheck.files.errors import InputError

DEFAULT_GAMMA = 1.0
DEFAULT_SPREAD = 30.0  # degrees

_WORDS = {
    "origin": ("measured", "hindcast", "synthetic"),
    "direction_convention": ("from", "to"),
    "date_order": ("dmy", "mdy"),
    "decimal": (".", ","),
}
_RANGES = {
    "gamma": (1.0, 10.0, ""),
    "spread": (0.0, 90.0, " degrees"),
    "assumed_period": (1.0, 30.0, " s"),
    "assumed_direction": (0.0, 360.0, " degrees"),
}


@dataclass(frozen=True)
class WaveOptions:
    """Choices for reading wave files; None leaves a matter to the file or to a listed default."""

    gamma: float | None = None  # JONSWAP peak factor
    spread: float | None = None  # degrees, where the file gives none
    site: str | None = None  # a name, a number from 1, or "latitude,longitude"
    origin: Literal["measured", "hindcast", "synthetic"] | None = None
    columns: Mapping[str, str] = field(default_factory=dict)  # our name: header or number from 1
    units: Mapping[str, str] = field(default_factory=dict)  # our name: unit
    direction_convention: Literal["from", "to"] | None = None
    time_zone: str | None = None  # of times that state none
    date_order: Literal["dmy", "mdy"] | None = None
    decimal: Literal[".", ","] | None = None
    sheet: str | None = None
    assumed_period: float | None = None  # peak period in s, where the file gives none
    assumed_direction: float | None = None  # degrees, coming from, where the file gives none

    def __post_init__(self) -> None:
        for name, words in _WORDS.items():
            if (word := getattr(self, name)) not in (None, *words):
                raise InputError(
                    f"the wave option {name} cannot be '{word}'",
                    remedy=f"Use {' or '.join(map(repr, words))}.",
                )
        # A site or a column may be given by its number.
        object.__setattr__(self, "site", None if self.site is None else str(self.site))
        for name in ("columns", "units"):
            texts = {key.lower(): str(value) for key, value in (getattr(self, name) or {}).items()}
            object.__setattr__(self, name, texts)
        for name, (lowest, highest, unit) in _RANGES.items():
            value = getattr(self, name)
            if value is not None and not lowest <= value <= highest:
                raise InputError(
                    f"the wave option {name} cannot be {value:g}",
                    remedy=f"Give a value from {lowest:g} to {highest:g}{unit}.",
                )

    @property
    def peak_factor(self) -> float:
        return DEFAULT_GAMMA if self.gamma is None else self.gamma

    @property
    def usual_spread(self) -> float:
        return DEFAULT_SPREAD if self.spread is None else self.spread

    def __hash__(self) -> int:
        return hash((self.gamma, self.spread, self.site, frozenset(self.columns.items())))
