"""Values that geometry all but rules out: a study goes on with them, a certification does not."""

from collections.abc import Iterator

from rulecheck.submission.condition import LoadingCondition
from rulecheck.submission.vessel import Vessel

_SHARE = 0.8  # of the bound: room for trim, lower decks and an overhang that is not given


def windage_doubts(vessel: Vessel, condition: LoadingCondition) -> Iterator[tuple[str, str]]:
    """The field, and why. A side is at least the hull's, and lies no lower than a rectangle."""
    windage, draughts, length = condition.windage, condition.stated_draughts, vessel.length_pp
    if not (windage and draughts and length):
        return
    draught, whose = sum(draughts) / 2, f"The windage of '{condition.name}'"
    side = length * ((vessel.depth or draught) - draught)
    if windage.area < _SHARE * side:
        yield "area", f"{whose} is {windage.area:g} m², but the hull alone shows {side:.0f} m²."
    least = windage.area / (2 * (vessel.length_overall or length))
    if windage.centre_height - draught < _SHARE * least:
        yield (
            "centre_height",
            f"{whose} has its centre at {windage.centre_height:g} m, but that area cannot have "
            f"it under {draught + least:.2f} m above the keel.",
        )
