"""The levels at the vessel's side that rules compared, read from their traces."""

from dataclasses import dataclass

from rulecheck.facts.vessel.points import Point
from rulecheck.facts.vessel.responses import NamedResponse
from rulecheck.report.check.vessel.evidence import calls, measured
from rulecheck.rules.findings import Finding
from rulecheck.studies.checking import CheckResult

_LEVELS = ("level", "level_per_cycle", "level_in_sea")
_HEIGHT = "height_above_water"
_DIRECTIONS = {"relative_motion": 1.0, "emergence": -1.0}


@dataclass(frozen=True)
class WaterMark:
    """Heights in m above still water. Unless `computed`, the water is a rule's fixed allowance."""

    condition: str
    point: Point
    water: float
    reference: float
    passed: bool
    computed: bool


def water_marks(result: CheckResult) -> list[WaterMark]:
    marks = (_mark(finding) for finding in measured(result) if finding.unit == "m")
    return [mark for mark in marks if mark]


def _mark(finding: Finding) -> WaterMark | None:
    if len(finding.trace) != 2 or finding.margin is None:
        return None
    low, high = finding.trace  # the rule holds one under the other
    if finding.bound in ("at_least", "more_than"):
        low, high = high, low
    assert isinstance(low.value, float)
    passed, margin = finding.verdict == "pass", finding.margin

    for side in (low, high):
        for step in calls(side, *_LEVELS):
            condition, response = step.arguments[:2]
            assert isinstance(response, NamedResponse)
            assert isinstance(step.value, float)
            if response.point and (up := _DIRECTIONS.get(response.quantity)):
                # On the high side the level is taken off a height, as in a freeboard that is left.
                alone = side is low and not any(calls(low, _HEIGHT))
                water = low.value if alone else step.value
                heights = up * water, up * (water + margin)
                return WaterMark(str(condition), response.point, *heights, passed, computed=True)

    if steps := list(calls(high, _HEIGHT)):
        condition, point = steps[0].arguments[:2]
        assert isinstance(point, Point)
        heights = low.value, low.value + margin
        return WaterMark(str(condition), point, *heights, passed, computed=False)
    return None
