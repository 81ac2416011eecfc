"""One ship at one speed regime, for any number of departures: clearances, risk and gates."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from rulecheck.channel.fairway import Gate
from rulecheck.channel.motions import Motions, Outlook
from rulecheck.channel.progress import Leg
from rulecheck.channel.squat import depth_froude, tuck_taylor_squat
from rulecheck.channel.touching import Touching, touching
from rulecheck.files.arrays import Floats


@dataclass(frozen=True)
class Hullform:
    """What squat depends on besides speed and depth: m³, m and the constant C."""

    volume: float
    length_pp: float
    squat_constant: float


@dataclass(frozen=True)
class Allowances:
    """What a regulation adds to the plan (Savenije, 4.7), in m/s and m."""

    speed: float = 0.0
    draught: float = 0.0
    draught_deviation: float = 0.0


@dataclass(frozen=True)
class Deviations:
    """Standard deviations in m of the water level and of Zs."""

    level: float = 0.0
    motion: float = 0.0


class Transits:
    """Results have one value for each departure, NaN where input is lacking.

    The hull form, motions and deviations are asked for only when a result needs them.
    """

    def __init__(
        self,
        legs: Sequence[Leg],
        draught: float,
        *,
        hullform: Callable[[], Hullform],
        motions: Callable[[], Motions],
        deviations: Callable[[], Deviations],
    ) -> None:
        self.legs, self.draught = legs, draught
        self._hullform, self._motions, self._deviations = hullform, motions, deviations
        self._squats: dict[float, list[Floats]] = {}
        self._touching: dict[Allowances, Touching] = {}

    def passing(self, place: int) -> Floats:
        """The time of passing the place that lies after so many segments."""
        times: Floats = self.legs[place - 1].times[-1] if place else self.legs[0].times[0]
        return times

    def gross_clearance(self, index: int) -> Floats:
        """The least of water depth less draught on a segment, in m."""
        least: Floats = self.legs[index].water_depth.min(axis=0) - self.draught
        return least

    def froude(self, index: int, speed_allowance: float) -> Floats:
        """At each point of a segment. Water too shallow to float her counts as just enough."""
        leg = self.legs[index]
        speed = np.abs(leg.through_water) + speed_allowance
        return depth_froude(speed, np.maximum(leg.water_depth, self.draught))

    def squats(self, speed_allowance: float) -> list[Floats]:
        """At each point of each segment, in m."""
        if speed_allowance not in self._squats:
            form = self._hullform()
            self._squats[speed_allowance] = [
                tuck_taylor_squat(
                    self.froude(index, speed_allowance),
                    form.squat_constant,
                    form.volume,
                    form.length_pp,
                )
                for index in range(len(self.legs))
            ]
        return self._squats[speed_allowance]

    def net_clearances(self, index: int, allowances: Allowances) -> Floats:
        """The mean clearance over the sand waves at each point of a segment, with squat, in m."""
        leg = self.legs[index]
        keel = self.draught + allowances.draught + self.squats(allowances.speed)[index]
        return leg.water_depth - leg.segment.sand_waves - keel

    def least_net_clearance(self, allowances: Allowances) -> Floats:
        each = [self.net_clearances(i, allowances).min(axis=0) for i in range(len(self.legs))]
        least: Floats = np.min(each, axis=0)
        return least

    @cached_property
    def outlook(self) -> Outlook:
        return self._motions().outlook(self.passing(0), self.passing(len(self.legs)))

    def touching(self, allowances: Allowances) -> Touching:
        if allowances not in self._touching:
            clearances = [self.net_clearances(i, allowances) for i in range(len(self.legs))]
            outlook, deviations = self.outlook, self._deviations()
            self._touching[allowances] = touching(
                [leg.times for leg in self.legs],
                clearances,
                outlook,
                shift=float(np.hypot(allowances.draught_deviation, deviations.level)),
                scatter=deviations.motion,
            )
        return self._touching[allowances]

    def gate_margin(self, gate: Gate) -> Floats:
        """Seconds to spare at a gate; negative if she finds it closed."""
        return gate.margin(self.passing(gate.place))
