"""The total risk of a traffic mix, against how wide its windows are (Savenije, 3.3 and eq. 15).

Windows are sized by one cap on the expected touches of a transit, the same in every regime and
for every ship: for a given total that gives the most open time. A ship that finds no window
waits for another tide, so the traffic is spread over the regimes that have one.
"""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from rulecheck.channel.windows import Indices
from rulecheck.files.arrays import Floats


@dataclass(frozen=True, eq=False)
class Candidates:
    """The transits open to one group of ships: the expected touches and the regime of each."""

    transits_per_year: float
    touches: Floats
    regime: Indices


@dataclass(frozen=True, eq=False)
class RiskCurve:
    """The mean expected touches of a transit, as the cap rises through `caps`."""

    caps: Floats
    means: Floats

    def at(self, caps: Floats) -> Floats:
        steps = np.append(0.0, self.means)[np.searchsorted(self.caps, caps, side="right")]
        return np.where(np.isnan(caps), np.nan, steps)

    def never_falling(self) -> "RiskCurve":
        """So that a cap which meets a criterion has no lower cap that fails it."""
        return RiskCurve(self.caps, np.maximum.accumulate(self.means))


def group_curve(group: Candidates, frequencies: Floats, at_edge: bool) -> RiskCurve:
    """For ships that depart evenly over their window, or all at its riskiest moment."""
    order = np.argsort(group.touches, kind="stable")
    touches, regime = group.touches[order], group.regime[order]
    risk_added, share_added = np.zeros(len(order)), np.zeros(len(order))
    for index in np.unique(regime):
        members = np.flatnonzero(regime == index)
        risk = touches[members]
        if not at_edge:
            risk = np.cumsum(risk) / np.arange(1, len(members) + 1)
        risk_added[members] = frequencies[index] * np.diff(risk, prepend=0.0)
        share_added[members[0]] = frequencies[index]
    return RiskCurve(touches, np.cumsum(risk_added) / np.cumsum(share_added))


def traffic_curve(groups: Sequence[Candidates], frequencies: Floats, at_edge: bool) -> RiskCurve:
    """The mean over all groups, weighted by their transits.

    A group with no window under a cap counts as sailing at that cap: were it to count as no
    risk, ships that cannot come would widen the windows of the others.
    """
    caps = np.unique(np.concatenate([group.touches for group in groups]))
    total = np.zeros(len(caps))
    for group in groups:
        curve = group_curve(group, frequencies, at_edge)
        shut_out = caps < (curve.caps[0] if curve.caps.size else np.inf)
        total += group.transits_per_year * np.where(shut_out, caps, curve.at(caps))
    return RiskCurve(caps, total / sum(group.transits_per_year for group in groups))
