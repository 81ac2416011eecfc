"""What formulas ask of the risk analysis."""

import itertools
import math
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from typing import TYPE_CHECKING

from rulecheck.facts.describing import function
from rulecheck.facts.vessel import exposure
from rulecheck.facts.vessel.context import Context, Loading
from rulecheck.facts.vessel.exposure import Ladder
from rulecheck.facts.vessel.kinds import RESPONSE, RISK
from rulecheck.facts.vessel.responses import NamedResponse
from rulecheck.facts.workbench import need_all
from rulecheck.rules.unknown import Undetermined, Unknown
from rulecheck.rules.vocabulary import NUMBER

if TYPE_CHECKING:
    from rulecheck.risk.long_term import LongTerm

Allowed = Callable[[Loading], float | Unknown]
_HERE = ("condition",)
_LIMIT_DIFFERS_BY_STEP = ("relative_motion", "emergence", "roll")


@dataclass(frozen=True)
class Analysed:
    """The analysis behind one level, for the report. Levels are in SI units."""

    statistics: "LongTerm"
    level: float
    allowed: tuple[float, ...] | None  # for each step, where the rule says
    per_trip: float
    hs_limits: tuple[float, ...]


def _unit(response: NamedResponse, *_: object) -> str:
    return response.unit


def _ladders(loading: Loading) -> Iterator[Ladder]:
    """The condition alone, and each way in which deeper ones may take the calmer seas."""
    lower = [other for other in loading.facts.loadings if other.hs_limit() < loading.hs_limit()]
    tops = sorted({other.hs_limit() for other in lower})
    choices = [[loading, *(other for other in lower if other.hs_limit() >= top)] for top in tops]
    need_all(lambda c=c: exposure.check_inputs(c) for c in lower)
    yield ((loading, math.inf),)
    for sailing in itertools.product(*choices):
        if any(other is not loading for other in sailing):
            yield (*zip(sailing, tops, strict=True), (loading, math.inf))


def _cases(loading: Loading, response: NamedResponse) -> Iterator[tuple[Ladder, "LongTerm"]]:
    exposure.check_inputs(loading)
    for ladder in _ladders(loading):
        for side in response.sides:
            yield ladder, exposure.long_term(ladder, side)


def _allowed_levels(
    ladder: Ladder, response: NamedResponse, allowed: Allowed | None
) -> list[float] | None:
    if allowed is None:
        if len(ladder) > 1 and response.quantity in _LIMIT_DIFFERS_BY_STEP:
            raise Undetermined(reason="on a stepped certificate, level() needs its third argument")
        return None
    levels = []
    for loading, _ in ladder:
        level = allowed(loading)
        if isinstance(level, Unknown):
            if len(ladder) == 1:
                return None
            raise Undetermined.of(level)
        levels.append(level / response.per_si_unit)
    return levels


@function(RESPONSE, NUMBER, NUMBER, unit=_unit, needs=_HERE, deferred="allowed", inputs=RISK)
def level(
    facts: Context,
    condition: Loading,
    response: NamedResponse,
    trips: float,
    allowed: Allowed | None = None,
) -> float:
    """The single amplitude that is exceeded once in so many round trips, sailing up to the Hs
    applied for. `allowed` is the rule's limit on it, usually `limit`: on a stepped certificate
    each step has its own, and the result is this condition's less the margin common to all."""
    if not trips > 0:
        raise Undetermined(reason="the number of round trips must be positive")
    found = []
    for ladder, statistics in _cases(condition, response):
        limits = exposure.hs_limits(condition)
        levels = _allowed_levels(ladder, response, allowed)
        if levels and len(ladder) > 1:
            reached = levels[-1] - statistics.margin(levels, 1 / trips, limits)
        else:
            reached = facts.once(
                ("level", statistics, trips, limits),
                lambda s=statistics, hs=limits: s.level(1 / trips, hs),  # type: ignore[misc]
            )
        found.append(
            Analysed(statistics, reached, tuple(levels) if levels else None, 1 / trips, limits)
        )
    worst = max(found, key=lambda analysed: analysed.level)
    facts.notes.exhibits["level", str(condition), response, trips, worst.allowed] = worst
    return worst.level * response.per_si_unit


@function(RESPONSE, NUMBER, unit="a trip", needs=_HERE, deferred="amplitude", inputs=RISK)
def exceedances(
    facts: Context, condition: Loading, response: NamedResponse, amplitude: Allowed
) -> float:
    """How often a single amplitude is exceeded on the average round trip."""
    if isinstance(unknown := amplitude(condition), Unknown):
        raise Undetermined.of(unknown)
    return max(
        statistics.exceedances(
            _allowed_levels(ladder, response, amplitude) or (), exposure.hs_limits(condition)
        )
        for ladder, statistics in _cases(condition, response)
    )


@function(RESPONSE, NUMBER, unit=_unit, needs=_HERE, inputs=RISK)
def level_per_cycle(
    facts: Context, condition: Loading, response: NamedResponse, probability: float
) -> float:
    """The single amplitude that this share of all cycles exceeds, in all seas up to the
    condition's Hs limit."""
    if not 0 < probability <= 1:
        raise Undetermined(reason="a probability lies above 0 and up to 1")
    exposure.check_inputs(condition)
    alone = ((condition, math.inf),)
    return response.per_si_unit * max(
        exposure.long_term(alone, side).level_per_cycle(probability, exposure.hs_limits(condition))
        for side in response.sides
    )
