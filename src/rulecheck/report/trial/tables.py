"""The sums of a trial as tables of text, the same on the screen and on paper."""

from dataclasses import dataclass

from rulecheck.report.wording import shortened, words
from rulecheck.studies.trials.result import SIDES, TrialResult, VesselTrial

_VERDICTS = ("compliant", "non_compliant", "undetermined", "out_of_scope")
_FIGURES = {
    "max_hs": ("Allowable Hs, m", 1, 2),
    "max_draught": ("Allowable draught, m", 1, 2),
    "sailing_share": ("Sailing time, %", 100, 1),
}
_NAMED_RULES = 3


@dataclass(frozen=True)
class Table:
    """`right` names the columns that hold figures."""

    title: str
    headings: tuple[str, ...]
    rows: list[tuple[object, ...]]
    right: tuple[str, ...] = ()

    def cut(self, most: int) -> "Table":
        more = f" (the first {most} of {len(self.rows)})" if len(self.rows) > most else ""
        return Table(self.title + more, self.headings, self.rows[:most], self.right)


def headline(result: TrialResult) -> str:
    gains, loses, both, neither = result.changes.values()
    return (
        f"Of {len(result.vessels)}: {gains} gain{'s' * (gains == 1)}, "
        f"{loses} lose{'s' * (loses == 1)}; both admit {both}, and neither {neither}"
    )


def verdicts(result: TrialResult) -> Table:
    counted = tuple(words(verdict).capitalize() for verdict in _VERDICTS)
    rows: list[tuple[object, ...]] = [
        (side.capitalize(), label, *(result.verdicts(side)[verdict] for verdict in _VERDICTS))
        for side, label in zip(SIDES, result.labels, strict=True)
    ]
    return Table("Verdicts", ("", "Ruleset", *counted), rows, counted)


def shifts(result: TrialResult) -> Table:
    rows: list[tuple[object, ...]] = []
    for name, (title, scale, digits) in _FIGURES.items():
        if shift := result.shift(name):
            means = (f"{scale * mean:.{digits}f}" for mean in (shift.base, shift.proposal))
            span = f"{scale * shift.least:+.{digits}f} to {scale * shift.most:+.{digits}f}"
            alone = shift.only_base, shift.only_proposal
            rows.append((title, shift.vessels, *means, shift.higher, shift.lower, span, *alone))
    figures = (
        "Vessels",
        "Base",
        "Proposal",
        "Higher",
        "Lower",
        "Change",
        "Base only",
        "Proposal only",
    )
    title = "Mean limits, where both rulesets give one"
    return Table(title, ("", *figures), rows, figures)


def rules(result: TrialResult) -> Table:
    gains, losses = result.by_rule("gains"), result.by_rule("loses")
    rows: list[tuple[object, ...]] = [
        (rule, gains.get(rule, ""), losses.get(rule, "")) for rule in losses | gains
    ]
    figures = ("Refused those that gain", "Refuses those that lose")
    return Table("By rule", ("Rule", *figures), rows, figures)


def changed(result: TrialResult, change: str) -> Table:
    """The vessels that one ruleset admits and the other does not."""
    limited = any(v.base.max_hs or v.proposal.max_hs for v in result.vessels)
    figures = ("Hs, base", "Hs, proposal") if limited else ()

    def row(vessel: VesselTrial) -> tuple[object, ...]:
        assert vessel.refusal
        names = vessel.refusal.rules
        more = f" and {len(names) - _NAMED_RULES} more" if len(names) > _NAMED_RULES else ""
        heights = (vessel.base.max_hs, vessel.proposal.max_hs) if limited else ()
        return (
            shortened(vessel.name, 40),
            words(vessel.refusal.verdict),
            ", ".join(names[:_NAMED_RULES]) + more,
            *("none" if hs is None else f"{hs:.2f}" for hs in heights),
        )

    only, other = ("proposal", "Base") if change == "gains" else ("base", "Proposal")
    rows = [row(vessel) for vessel in result.vessels if vessel.change == change]
    return Table(f"Admitted by the {only} only", ("Name", other, "Rules", *figures), rows, figures)


def sweep(result: TrialResult) -> Table:
    rows: list[tuple[object, ...]] = [
        (f"{point.value:g}", point.admitted, f"{100 * point.share:.1f}", point.undetermined)
        for point in result.sweep
    ]
    headings = (swept_name(result), "Admitted", "Share, %", "Undetermined")
    return Table("Sweep", headings, rows, headings)


def swept_name(result: TrialResult) -> str:
    parameter = result.proposal.text.parameters.get(result.sweep_parameter or "")
    return ", ".join(filter(None, (result.sweep_parameter, parameter.unit if parameter else "")))


def envelopes(result: TrialResult) -> Table:
    rows: list[tuple[object, ...]] = [
        (e.response, e.vessels, line(e.slope, e.intercept), e.unit) for e in result.envelopes
    ]
    title = f"Envelope of the levels met once in {result.level_trips or 0:g} round trips"
    return Table(title, ("Response", "Vessels", "Level", "Unit"), rows, ("Vessels",))


def line(slope: float, intercept: float) -> str:
    return f"{slope:.2f} Hs {'−' if intercept < 0 else '+'} {abs(intercept):.2f}"


def errors(result: TrialResult) -> Table:
    rows: list[tuple[object, ...]] = [
        (entry.place, shortened(entry.name, 40), entry.error) for entry in result.errors
    ]
    return Table("Not judged", ("Place", "Name", "Error"), rows)


def missing(result: TrialResult) -> list[str]:
    sides = (getattr(vessel, side) for vessel in result.vessels for side in SIDES)
    open_ = (side for side in sides if side.verdict == "undetermined")
    return list(dict.fromkeys(name for side in open_ for name in side.missing))
