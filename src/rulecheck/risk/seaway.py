"""Short-term statistics in one long-crested JONSWAP sea, as in a one-hour seaway test."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from rulecheck.risk.coverage import Coverage, coverage_from, coverage_kernels
from rulecheck.risk.grid import Grid, frequency_cells, middles
from rulecheck.risk.responses import Response, require_raos
from rulecheck.risk.stretch import STILL
from rulecheck.seakeeping.raos import RaoSet
from rulecheck.waves.spectra import jonswap

HOUR = 3600.0  # s
# In peak frequencies. With speed, m2 of an endless ω⁻⁵ tail has no limit, so the spectrum must
# end somewhere; 0.1 % of its variance lies beyond this.
SPECTRUM_RANGE = (0.4, 6.0)
SPECTRUM_BANDS = 200


@dataclass(frozen=True)
class ShortTerm:
    """One response in one sea state: m0, and m2 on the encounter frequency, in SI."""

    m0: float
    m2: float
    coverage: Coverage

    def cycles(self, seconds: float = HOUR) -> float:
        if not 0 < seconds < math.inf:
            raise ValueError("A duration must be positive")
        return seconds * math.sqrt(self.m2 / self.m0) / (2 * math.pi) if self.m0 > STILL else 0.0

    def chance(self, level: float, seconds: float = HOUR) -> float:
        """That a single amplitude is exceeded at least once: 1 − exp(−N), for N exceedances."""
        if level < 0:
            return 1.0
        expected = self.cycles(seconds) * math.exp(-(level**2) / (2 * max(self.m0, STILL)))
        return -math.expm1(-expected)

    def level(self, chance: float, seconds: float = HOUR) -> float:
        """The single amplitude that has this chance of being exceeded at least once."""
        if not 0 < chance < 1:
            raise ValueError("A chance lies between 0 and 1")
        return math.sqrt(
            2 * self.m0 * math.log(max(self.cycles(seconds) / -math.log1p(-chance), 1))
        )


def long_crested(
    raos: RaoSet,
    response: Response,
    *,
    hs: float,
    peak_periods: Sequence[float],
    gamma: float,
    heading: float,
) -> tuple[ShortTerm, ...]:
    """A response at a relative heading in degrees, for each peak period in s; Hs is in m."""
    positive = all(0 < value < math.inf for value in (hs, gamma, *peak_periods))
    if not (len(peak_periods) and positive and math.isfinite(heading)):
        raise ValueError("A sea needs a positive Hs, peak period and gamma, and a heading")
    require_raos(raos, [response])
    peaks = 2 * math.pi / np.asarray(peak_periods, dtype=float)[:, None]
    lowest, highest = SPECTRUM_RANGE
    bands = np.geomspace(lowest * peaks.min(), highest * peaks.max(), SPECTRUM_BANDS + 1)
    cells = frequency_cells(raos, np.union1d(bands, highest * peaks))
    grid = Grid(raos, middles(cells), np.array([float(heading)]))
    variance = jonswap(grid.omega, hs, 2 * math.pi / peaks, gamma) * np.diff(cells)
    variance *= grid.omega < highest * peaks
    variance *= hs**2 / 16 / variance.sum(axis=1, keepdims=True)
    squared = response.squared(grid)[:, 0]
    m0, m2 = variance @ squared, variance @ (squared * grid.encounter[:, 0] ** 2)
    integrals, gap = variance @ coverage_kernels(grid), _heading_gap_at(raos, heading)
    return tuple(
        ShortTerm(float(m0[i]), float(m2[i]), coverage_from(raos, integrals[i], gap))
        for i in range(len(peak_periods))
    )


def _heading_gap_at(raos: RaoSet, heading: float) -> float:
    """The step of the table in which a heading lies, or 0 if the table has that heading."""
    ahead, behind = ((raos.headings - heading) % 360).min(), ((heading - raos.headings) % 360).min()
    return 0.0 if min(ahead, behind) < 1e-6 else float(ahead + behind)
