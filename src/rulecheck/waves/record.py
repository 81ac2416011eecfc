"""A wave record: a series of sea states, and what is known about it."""

import hashlib
from collections.abc import Mapping
from dataclasses import dataclass, field, fields
from functools import cached_property
from typing import Literal

import numpy as np

from rulecheck.files.arrays import Floats, Times
from rulecheck.waves.seas import BuoySeas, GriddedSeas, IncompleteSeas, Rows, Seas

Origin = Literal["measured", "hindcast", "synthetic", "unstated"]

LONGEST_INTERVAL = 6 * 3600.0  # s; no record stands for more time than this
GAP_INTERVALS = 1.5  # a longer step between records, in usual intervals, is a gap


@dataclass(frozen=True, eq=False)
class WaveRecord:
    """Sea states in order of time (UTC), or the cells of a scatter table (no times)."""

    name: str
    seas: Seas
    times: Times | None = None
    origin: Origin = "unstated"
    format: str = ""
    counts: Floats | None = None  # occurrences, where the sea states are not equally likely
    reference_hs: Floats | None = None  # classes the sea states in place of their own Hs
    assumptions: tuple[str, ...] = ()
    warnings: tuple[str, ...] = ()
    doubts: tuple[str, ...] = ()  # those of the warnings that bar a certification
    dropped: Mapping[str, int] = field(default_factory=dict)  # records left out, by reason

    def __len__(self) -> int:
        return len(self.hs)

    @cached_property
    def hs(self) -> Floats:
        """The significant wave height (m) by which each sea state is classed."""
        return self.seas.hs if self.reference_hs is None else self.reference_hs

    @property
    def weights(self) -> Floats:
        """How often each sea state occurs, on any scale."""
        return np.ones(len(self)) if self.counts is None else self.counts

    @property
    def band_edges(self) -> Floats:
        """Rising, in rad/s."""
        return self.seas.band_edges

    @property
    def directions(self) -> Floats:
        """Rising compass directions in [0, 360) that the waves come from."""
        return self.seas.directions

    @property
    def directional_spectra(self) -> bool:
        """Whether the source gives the energy's direction at every frequency."""
        return isinstance(self.seas, GriddedSeas) or (
            isinstance(self.seas, BuoySeas) and not self.seas.direction_assumed
        )

    @property
    def missing(self) -> tuple[str, ...]:
        """Which of period and direction must be assumed before responses can be computed."""
        return self.seas.missing if isinstance(self.seas, IncompleteSeas) else ()

    @cached_property
    def steps(self) -> Floats:
        """Seconds from each record to the next."""
        return np.empty(0) if self.times is None else np.diff(self.times) / np.timedelta64(1, "s")

    @cached_property
    def interval(self) -> float:
        """The time (s) that one record stands for: the median step, or 0 if there is none."""
        if not len(self.steps):
            return 0.0
        return min(float(np.quantile(self.steps, 0.5, method="lower")), LONGEST_INTERVAL)

    @property
    def days(self) -> float:
        """From the first record to the end of the last; 0 without times."""
        return (float(self.steps.sum()) + self.interval) / 86400

    @property
    def coverage(self) -> float:
        """The share of `days` that lies in no gap; 0 without times."""
        if not self.days:
            return 0.0
        gaps = self.steps[self.steps > GAP_INTERVALS * self.interval] - self.interval
        return 1 - float(gaps.sum()) / 86400 / self.days

    @cached_property
    def fingerprint(self) -> str:
        """A hash of all that a computed response depends on."""
        digest = hashlib.sha256(type(self.seas).__name__.encode())
        parts = [getattr(self.seas, part.name) for part in fields(self.seas)]
        for part in (*parts, self.times, self.counts, self.reference_hs):
            if isinstance(part, np.ndarray):
                digest.update(f"{part.dtype}{part.shape}".encode())
                digest.update(np.ascontiguousarray(part).reshape(-1).view(np.uint8).data)
            else:
                digest.update(repr(part).encode())
        return digest.hexdigest()

    def energy(self, rows: Rows = slice(None)) -> Floats:
        """The variance (m²) in each bin, as (rows, bands, directions)."""
        return self.seas.select(rows).energy()

    def project(self, matrix: Floats) -> Floats:
        """The sum over bins of variance times `matrix` (bands, directions, k), as (records, k)."""
        return self.seas.project(np.asarray(matrix, dtype=np.float64))
