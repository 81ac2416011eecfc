"""The highest value that complies, and what stands in the way of a higher one."""

from collections.abc import Iterable
from dataclasses import dataclass
from itertools import pairwise

from rulecheck.facts.vessel import route
from rulecheck.facts.vessel.context import Context
from rulecheck.facts.workbench import Workbench
from rulecheck.rules.findings import Finding, governing
from rulecheck.rules.ruleset import Ruleset
from rulecheck.studies.limits.axis import Axis, hs_axis, metres
from rulecheck.studies.limits.probing import BLOCKING, IMPOSSIBLE, Probes, Sample
from rulecheck.studies.limits.search import Search
from rulecheck.submission.application import Application


@dataclass(frozen=True)
class Allowable:
    """`value` is in metres, and None if none complies. It is not `bounded` where the search ends.

    `obstacles` hold the worst case of each rule that blocks one step past the value; or, with no
    value, at `judged_at`, where the fewest do.
    """

    value: float | None
    governing_rule: str | None
    bounded: bool
    obstacles: tuple[Finding, ...]
    judged_at: float | None
    verdict_there: str | None


def allowable(probes: Probes, highest: int | None) -> Allowable:
    if highest == probes.axis.seeds[-1]:
        return Allowable(metres(highest), None, False, (), None, None)
    at = _least_blocked(probes) if highest is None else highest + 1
    sample = probes.whole(at)
    blocking = obstacles(sample.findings)
    rule = blocking[0].rule if blocking else None
    if highest is not None:
        rule = _ending(probes.ruleset, probes.whole(highest), sample) or rule
    value = None if highest is None else metres(highest)
    return Allowable(value, rule, True, blocking, metres(at), sample.outcome)


def highest_along(axis: Axis, ruleset: Ruleset, workbench: Workbench) -> Allowable:
    probes = Probes(axis, ruleset, workbench)
    return allowable(probes, Search(probes).highest())


def obstacles(findings: Iterable[Finding]) -> tuple[Finding, ...]:
    """The worst case of each rule that fails or is undetermined; the worst failure first."""
    by_rule: dict[str, list[Finding]] = {}
    for finding in findings:
        if finding.verdict in BLOCKING:
            by_rule.setdefault(finding.rule, []).append(finding)
    worst = [governing(cases) for cases in by_rule.values()]
    return tuple(sorted(worst, key=lambda f: (f.verdict != "fail", f.relative_margin or 0.0)))


def _least_blocked(probes: Probes) -> int:
    """A value in scope at which the fewest rules block, near the one submitted."""
    axis = probes.axis
    near = axis.submitted or axis.seeds[len(axis.seeds) // 2]
    lower = [seed for seed in axis.seeds[1:] if seed <= near]

    def blocked(value: int) -> tuple[bool, bool, int, int]:
        sample = probes.whole(value)
        rules = {finding.rule for finding in obstacles(sample.findings)}
        return IMPOSSIBLE in rules, sample.outcome == "out_of_scope", len(rules), abs(value - near)

    return min({near, *lower[:2], *probes.wholes}, key=blocked)


def _ending(ruleset: Ruleset, last: Sample, past: Sample) -> str | None:
    """The rule that is no longer met one step on, or else the alternative that closes there."""
    met = {(f.rule, f.case) for f in last.findings if f.verdict == "pass"}
    lost = [
        finding
        for finding in past.findings
        if (finding.rule, finding.case) in met and finding.verdict != "pass"
    ]
    failed = [f for f in lost if "fail" in (f.verdict, f.set_aside)]
    if failed:
        return min(failed, key=lambda finding: finding.relative_margin or 0.0).rule
    in_play = {mark[0] for mark in past.marks}
    for finding in lost:
        if "undetermined" in (finding.verdict, finding.set_aside):
            return finding.rule
    for finding in lost:
        path = ruleset.analysis.paths[finding.rule]
        for choice, way in pairwise(path):
            if choice.alternatives and not any(p[-1].id in in_play for p in way.walk()):
                others = {p[-1].id for p in choice.walk()}
                if any(mark[0] in others for mark in past.blocks):
                    return str(way.id)
    return None


def sailing_share(facts: Context) -> float | None:
    """The share of the time, from 0 to 1, with Hs up to the limit; of stretches, the least."""
    from rulecheck.waves.statistics import share_up_to

    def shares() -> float:
        limit = facts.max_hs_applied_for()
        if parts := facts.if_known(lambda: route.stretches(facts)):
            return min(
                share_up_to(route.records_along(facts, part)[0], min(limit, part.max_hs or limit))
                for part in parts
            )
        legs = facts.planned.route.legs if facts.planned.route else ()
        limit = min([limit, *(leg.max_hs for leg in legs if leg.max_hs)])
        return min(share_up_to(record, limit) for record in route.all_records(facts))

    return None if facts.if_known(shares) is None else shares()


def allowable_hs(
    application: Application, ruleset: Ruleset, workbench: Workbench
) -> tuple[Allowable, float | None, Context | None]:
    """With the share of the time that the vessel could sail, and the facts behind that."""
    axis = hs_axis(application)
    found = highest_along(axis, ruleset, workbench)
    if found.value is None:
        return found, None, None
    facts = Context(axis.described_at(round(100 * found.value)), workbench)
    return found, sailing_share(facts), facts
