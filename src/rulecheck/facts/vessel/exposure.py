"""One response of one loading condition over the whole route, ready for statistics."""

import math
from collections.abc import Sequence
from typing import TYPE_CHECKING

from rulecheck.facts.vessel import raos, route
from rulecheck.facts.vessel.context import Loading
from rulecheck.facts.vessel.responses import NamedResponse, known_responses, require_in
from rulecheck.facts.vessel.route import SailedLeg, SailedStretch
from rulecheck.facts.workbench import need_all
from rulecheck.files.progress import step

if TYPE_CHECKING:
    from rulecheck.risk.long_term import LongTerm
    from rulecheck.risk.moments import PassageMoments
    from rulecheck.risk.responses import Response
    from rulecheck.risk.stretch import Leg, Stretch
    from rulecheck.waves.record import WaveRecord

Ladder = tuple[tuple[Loading, float], ...]  # who sails, up to what Hs; the last step is open


def hs_limits(loading: Loading) -> tuple[float, ...]:
    """For each stretch."""
    limit = loading.hs_limit()
    return tuple(min(limit, part.max_hs or limit) for part in route.stretches(loading.facts))


def check_inputs(loading: Loading) -> None:
    facts = loading.facts
    need_all(
        [
            lambda: facts.once(loading.key("rao inputs"), lambda: raos.check_inputs(loading)),
            lambda: route.stretches(facts),
            loading.hs_limit,
        ]
    )


def long_term(ladder: Ladder, response: NamedResponse) -> "LongTerm":
    """Also heeds what the RAOs and the records leave uncovered up to the Hs limit."""
    from rulecheck.risk.long_term import LongTerm

    top = ladder[-1][0]
    facts, stretches = top.facts, route.stretches(top.facts)
    steps = tuple((loading.key(), up_to) for loading, up_to in ladder)
    statistics = facts.once(
        ("long term", steps, stretches, response),
        lambda: LongTerm([_stretch(ladder, part, response) for part in stretches]),
    )
    limits = hs_limits(top)
    facts.once(("coverage", steps, stretches, limits), lambda: _heed_coverage(ladder, statistics))
    facts.reached("risk")
    return statistics


def _heed_coverage(ladder: Ladder, statistics: "LongTerm") -> None:
    top = ladder[-1][0]
    limits = hs_limits(top)
    thin = statistics.shortfalls(limits)
    raos.heed(top, thin, "operation.waves")
    for shortfall in thin:
        top.facts.doubt("operation.waves", shortfall.message)
    for loading, up_to in ladder:
        for part, limit in zip(route.stretches(top.facts), limits, strict=True):
            for record, legs in _by_record(loading, part):
                moments = _moments(loading, record, legs, None)
                for passage in range(0, len(moments.passages), 2):  # out and back are alike
                    shortfalls = moments.coverage(passage, min(limit, up_to)).shortfalls
                    raos.heed(loading, shortfalls, f"{loading.path}.raos")


def _by_record(
    loading: Loading, part: SailedStretch
) -> list[tuple["WaveRecord", tuple[SailedLeg, ...]]]:
    records = route.records_along(loading.facts, part)
    if part.reference is None:
        return [(records[0], part.legs)]
    return [(record, (leg,)) for record, leg in zip(records, part.legs, strict=True)]


def _stretch(ladder: Ladder, part: SailedStretch, response: NamedResponse) -> "Stretch":
    from rulecheck.risk.classes import SeaClasses
    from rulecheck.risk.stretch import Step, Stretch

    facts = ladder[-1][0].facts
    record = route.records_along(facts, part)[0]
    classes = facts.once(
        ("classes", record.fingerprint, record.name),
        lambda: SeaClasses(record.hs, record.weights, name=record.name),
        lasting=True,
    )
    return Stretch(
        classes, [Step(_legs(loading, part, response), up_to) for loading, up_to in ladder]
    )


def _legs(loading: Loading, part: SailedStretch, response: NamedResponse) -> list["Leg"]:
    from rulecheck.risk.stretch import sailing_seconds

    physical = response.physical(loading)
    passages = []
    for record, legs in _by_record(loading, part):
        for leg in legs:
            require_in(raos.raos_at(loading, leg.speed, leg.depth), physical, loading)
        moments = _moments(loading, record, legs, None)
        if physical not in moments.responses:
            moments = _moments(loading, record, legs, physical)
        for index in range(2 * len(legs)):
            seconds = sailing_seconds(legs[index // 2].distance, legs[index // 2].speed)
            passages.append(moments.leg(index, physical, seconds))
    return passages


def _moments(
    loading: Loading, record: "WaveRecord", legs: Sequence[SailedLeg], only: "Response | None"
) -> "PassageMoments":
    """A pass over the record costs much the same for one response as for all the usual ones."""
    from rulecheck.risk.moments import passage_moments
    from rulecheck.risk.responses import missing_raos

    facts = loading.facts

    def compute() -> "PassageMoments":
        passages = [
            (raos.raos_at(loading, leg.speed, leg.depth), math.fmod(leg.course + turn, 360))
            for leg in legs
            for turn in (0, 180)
        ]
        usual = (
            facts.if_known(lambda named=named: named.physical(loading))  # type: ignore[misc]
            for named in known_responses(facts)
        )
        wanted = [
            response
            for response in ([only] if only else dict.fromkeys(usual))
            if response and not any(missing_raos(table, [response]) for table, _ in passages)
        ]
        with step(f"Responses of '{loading}' in {len(record):,} sea states"):
            return passage_moments(record, passages, wanted)

    return facts.once(loading.key("moments", record.fingerprint, tuple(legs), only), compute)
