"""The findings as the report sets them out: by section and rule, with the working."""

import itertools
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from rulecheck.report.wording import compared, shortened
from rulecheck.rules.findings import Finding, governing
from rulecheck.rules.trace import Step, shown

_MOST_ROWS = 160  # beyond this, a rule shows only its worst cases
_FEWEST_CASES = 4
_STEP_CHARACTERS = 500
_MOST_STEPS = 40


@dataclass(frozen=True)
class Criterion:
    """One rule. `formulas` and `terms` are the working of its governing case."""

    governing: Finding
    cases: list[Finding]
    left_out: int
    remarks: list[str]
    formulas: list[str]
    terms: list[str]


@dataclass(frozen=True)
class Section:
    path: tuple[str, ...]
    criteria: list[Criterion]

    @property
    def set_aside(self) -> bool:
        return all(case.set_aside for rule in self.criteria for case in rule.cases)


def sections_of(findings: Sequence[Finding]) -> list[Section]:
    """Those with a rule that was evaluated, in the ruleset's order."""
    rules = [cases for cases in _by_rule(findings) if any(map(_evaluated, cases))]
    sizes = [sum(map(_evaluated, cases)) for cases in rules]
    most = max(sizes, default=0)
    while most > _FEWEST_CASES and sum(min(size, most) for size in sizes) > _MOST_ROWS:
        most -= 1
    explained: set[str] = set()
    return [
        Section(path, [_criterion(cases, most, explained) for cases in members])
        for path, members in itertools.groupby(rules, key=lambda cases: cases[0].section)
    ]


def not_applicable(findings: Sequence[Finding]) -> list[tuple[str, str]]:
    """The titles of the rules that apply in no case, by their reason."""
    titles: dict[str, list[str]] = {}
    for cases in _by_rule(findings):
        if not any(map(_evaluated, cases)):
            reason = "; ".join(dict.fromkeys(case.reason for case in cases))
            titles.setdefault(reason, []).append(cases[0].title)
    return [("; ".join(dict.fromkeys(names)), reason) for reason, names in titles.items()]


def _by_rule(findings: Sequence[Finding]) -> list[list[Finding]]:
    rules: dict[str, list[Finding]] = {}
    for finding in findings:
        rules.setdefault(finding.rule, []).append(finding)
    return list(rules.values())


def _evaluated(finding: Finding) -> bool:
    return finding.verdict != "not_applicable" or finding.set_aside is not None


def _criterion(every_case: list[Finding], most: int, explained: set[str]) -> Criterion:
    cases = list(filter(_evaluated, every_case))
    rest, worst_first = list(cases), list[Finding]()
    while rest and len(worst_first) < most:
        worst_first.append(governing(rest))
        rest = [case for case in rest if case is not worst_first[-1]]
    worst, kept = worst_first[0], set(map(id, worst_first))
    remarks = list(filter(None, map(_remark, worst_first)))
    if skipped := [case for case in every_case if not _evaluated(case)]:
        names = shortened("; ".join(case.case for case in skipped), _STEP_CHARACTERS)
        remarks.append(f"not applicable to {names} ({skipped[0].reason})")
    formulas, terms = _working(worst, explained)
    shown_cases = [case for case in cases if id(case) in kept]
    return Criterion(worst, shown_cases, len(rest), list(dict.fromkeys(remarks)), formulas, terms)


def _remark(finding: Finding) -> str:
    """Its reason, less what its figures say."""
    if "fail" in (finding.verdict, finding.set_aside) and finding.attained is not None:
        return finding.reason.partition("; ")[2]
    return finding.reason


def _working(finding: Finding, explained: set[str]) -> tuple[list[str], list[str]]:
    """The rule's own formulas, and the terms in them. A term is derived once in a report."""
    if finding.attained is None and finding.required in (None, True):
        return [], []
    if all(top.formula.startswith("declared.") and " " not in top.formula for top in finding.trace):
        return [], []
    limit, attained, _ = compared(finding)
    figures = {"attained": attained, "required": limit.rpartition(" ")[2]}
    formulas = [_line(top, figures.get(top.name, "")) for top in finding.trace]
    terms = dict.fromkeys(term for top in finding.trace for term in _terms(top, explained))
    return formulas, list(terms)[:_MOST_STEPS] + ["…"] * (len(terms) > _MOST_STEPS)


def _line(step: Step, figure: str = "") -> str:
    """`figure` replaces the trace's own rounding, which might hide a narrow miss."""
    value = shown(step.value)
    forms = [f for f in dict.fromkeys((step.name, step.formula, step.filled)) if f and f != value]
    result = value if value == "unknown" else f"{figure or value} {step.unit}".strip()
    line = shortened(" = ".join(forms), _STEP_CHARACTERS)
    source = f" [{step.source}]" if step.source else ""
    return f"{line} = {shortened(result, _STEP_CHARACTERS)}{source}"


def _terms(parent: Step, explained: set[str]) -> Iterator[str]:
    in_figures = parent.filled != shown(parent.value)  # its terms' values can be read off
    for step in parent.steps:
        line = _line(step)
        evident = in_figures or step.name == parent.formula
        if line in explained or not (step.formula or step.source or step.function):
            if not evident and not step.function:
                yield _line(Step(step.name, step.value, step.unit))
        elif not (step.function and step.name == parent.formula):
            explained.add(line)
            yield line
            yield from _terms(step, explained)
