"""The chance that a ship touches the bottom (Savenije, appendix A and 4.7).

The keel's vertical motion is Gaussian with standard deviation σ = Zs/4. Errors in draught and
water level shift the clearance by a Gaussian amount with standard deviation s, and the motion
itself scatters round its estimate. Each error keeps its value for the whole transit.
"""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cache, lru_cache

import numpy as np
from numpy.typing import NDArray

from rulecheck.channel.motions import Outlook
from rulecheck.files.arrays import Floats

_NEGLIGIBLE = math.log(1e-18)  # per wave
_TINY = 1e-6  # m: stands in for no spread at all
_ROW_STEP = 0.06
_COLUMN_STEP = 0.05
_COLUMNS = 481
_SCATTER_NODES = np.arange(-6, 10.01, 0.25)  # standard deviations; large motions matter most


@dataclass(frozen=True, eq=False)
class Touching:
    """For each departure: the expected number of touches, and the chance of at least one."""

    expected: Floats
    probability: Floats
    by_segment: Floats  # expected touches through wave motion, (segments, departures)


def touches_per_wave(clearance: Floats, motion: Floats | float, shift: float) -> Floats:
    """Eq. 9 times the period, averaged over a Gaussian shift of the clearance. All in m.

    With τ² = σ² + s², the mean of exp(−KC²/2σ²) is σ/τ · exp(−KC²/2τ²).
    """
    spread = np.maximum(np.hypot(motion, shift), _TINY)
    rate: Floats = motion / spread * np.exp(-0.5 * (clearance / spread) ** 2)
    return rate


def touching(
    times: Sequence[Floats],
    clearances: Sequence[Floats],
    outlook: Outlook,
    *,
    shift: float,
    scatter: float,
) -> Touching:
    """Eqs. 12 and 15 for each departure, with the leading factor of eq. 5.

    `times` (s) and mean net `clearances` (m) are (points, departures) for each segment. `shift`
    and `scatter` are the standard deviations in m of the clearance and of Zs. The factor of eq. 5
    is the chance of lying on the bottom at the shallowest point, which eq. 9 does not count: it
    is all of the risk in flat water.
    """
    law = _ExactLaw(shift) if scatter == 0 else _scattered_law(shift, scatter / 4)
    chances = outlook.chances
    crossings, aground = np.zeros(chances.shape), np.zeros(chances.shape)
    by_segment = np.zeros((len(times), chances.shape[1]))
    unknown = np.isnan(chances).any(axis=0)
    for index, (time, clearance) in enumerate(zip(times, clearances, strict=True)):
        least, durations = clearance.min(axis=0), np.diff(time, axis=0)
        motions, periods = outlook.heights[index] / 4, outlook.periods[index]
        unknown |= np.isnan(least) | np.isnan(motions).any(axis=0)
        afloat = np.maximum(clearance, 0)
        for outcome, chance in enumerate(chances):
            rows = np.flatnonzero((chance > 0) & ~unknown)
            rows = rows[least[rows] < law.reach(motions[outcome, rows])]
            if not rows.size:
                continue
            motion = motions[outcome, rows]
            log_rates = law.log_touches_per_wave(afloat.take(rows, axis=1), motion)
            count = _integral(log_rates, durations.take(rows, axis=1)) / periods[outcome, rows]
            crossings[outcome, rows] += count
            by_segment[index, rows] += chance[rows] * count
            below = np.exp(law.log_below(np.abs(least[rows]), motion))
            below = np.where(least[rows] < 0, 1 - below, below)
            aground[outcome, rows] = np.maximum(aground[outcome, rows], below)
    at_least_once = aground - (1 - aground) * np.expm1(-crossings)
    expected, probability = np.zeros((2, chances.shape[1]))
    for outcome, chance in enumerate(chances):
        expected += chance * (crossings[outcome] + aground[outcome])
        probability += chance * at_least_once[outcome]
    expected[unknown] = probability[unknown] = by_segment[:, unknown] = np.nan
    return Touching(expected, np.minimum(probability, 1), by_segment)


def _integral(logs: Floats, durations: Floats) -> Floats:
    """The integral over time of a rate whose logarithm is linear between points."""
    total = np.zeros(logs.shape[1])
    for before, after, duration in zip(logs[:-1], logs[1:], durations, strict=True):
        fall = -np.abs(after - before) - 1e-12
        total += duration * np.exp(np.maximum(before, after)) * np.expm1(fall) / fall
    return total


@cache
def _normal_tail() -> tuple[Floats, Floats]:
    points = np.linspace(0, 37, 3701)
    return points, np.log([math.erfc(point / math.sqrt(2)) / 2 for point in points])


def _log_normal_tail(deviations: Floats) -> Floats:
    return np.interp(deviations, *_normal_tail())


@dataclass(frozen=True)
class _ExactLaw:
    """The closed forms, for a motion that is known exactly."""

    shift: float

    def _spread(self, motion: Floats) -> Floats:
        return np.maximum(np.hypot(motion, self.shift), _TINY)

    def reach(self, motion: Floats) -> Floats:
        """The clearance beyond which the risk is negligible."""
        return self._spread(motion) * math.sqrt(-2 * _NEGLIGIBLE)

    def log_touches_per_wave(self, clearance: Floats, motion: Floats) -> Floats:
        spread = self._spread(motion)
        logs: Floats = np.log(motion / spread + 1e-300) - 0.5 * (clearance / spread) ** 2
        return logs

    def log_below(self, clearance: Floats, motion: Floats) -> Floats:
        return _log_normal_tail(clearance / self._spread(motion))


class _ScatteredLaw:
    """The same averaged over a Gaussian scatter of σ, which has no closed form.

    The averages are tabulated against log σ and the clearance over a measure of the whole spread,
    in which their logarithms are nearly straight. Rows are added as larger motions need them.
    """

    def __init__(self, shift: float, scatter: float) -> None:
        self._shift, self._scatter = shift, scatter
        self._rates = self._below = np.empty((0, _COLUMNS))
        self._reach = np.empty(0)

    def _scale(self, motion: Floats) -> Floats:
        return np.sqrt((motion + 2 * self._scatter) ** 2 + self._shift**2)

    def _rows(self, motion: Floats) -> tuple[NDArray[np.intp], Floats]:
        position = np.log1p(motion / self._scatter) / _ROW_STEP
        row = position.astype(np.intp)
        if row.size and row.max() + 2 > len(self._rates):
            self._extend(int(row.max()) + 2)
        return row, position - row

    def _extend(self, count: int) -> None:
        weights = np.exp(-0.5 * _SCATTER_NODES**2)[:, None]
        weights /= weights.sum()
        rates, below = list(self._rates), list(self._below)
        for row in range(len(rates), count):
            mean = np.array(self._scatter * math.expm1(row * _ROW_STEP))
            clearance = np.arange(_COLUMNS) * _COLUMN_STEP * self._scale(mean)
            motions = np.maximum(mean + self._scatter * _SCATTER_NODES, 0)[:, None]
            tails = np.exp(_ExactLaw(self._shift).log_below(clearance, motions))
            per_wave = touches_per_wave(clearance, motions, self._shift)
            rates.append(np.log((weights * per_wave).sum(axis=0) + 1e-300))
            below.append(np.log((weights * tails).sum(axis=0) + 1e-300))
        self._rates, self._below = np.array(rates), np.array(below)
        self._reach = (np.maximum(self._rates, self._below) > _NEGLIGIBLE).sum(axis=1)

    def _look_up(
        self, table: Floats, clearance: Floats, row: NDArray[np.intp], up: Floats, motion: Floats
    ) -> Floats:
        position = np.minimum(clearance / (self._scale(motion) * _COLUMN_STEP), _COLUMNS - 1.001)
        cell = position.astype(np.intp)
        along = position - cell
        cell += row * _COLUMNS
        flat = table.ravel()
        lower, upper = flat.take(cell), flat[_COLUMNS:].take(cell)
        lower += along * (flat[1:].take(cell) - lower)
        upper += along * (flat[_COLUMNS + 1 :].take(cell) - upper)
        logs: Floats = lower + up * (upper - lower)
        return logs

    def reach(self, motion: Floats) -> Floats:
        row, _ = self._rows(motion)
        columns = np.maximum(self._reach[row], self._reach[row + 1])
        reach: Floats = columns * _COLUMN_STEP * self._scale(motion)
        return reach

    def log_touches_per_wave(self, clearance: Floats, motion: Floats) -> Floats:
        row, up = self._rows(motion)
        return self._look_up(self._rates, clearance, row, up, motion)

    def log_below(self, clearance: Floats, motion: Floats) -> Floats:
        row, up = self._rows(motion)
        return self._look_up(self._below, clearance, row, up, motion)


@lru_cache(maxsize=16)
def _scattered_law(shift: float, scatter: float) -> _ScatteredLaw:
    return _ScatteredLaw(shift, scatter)
