"""Whether a report's check came out the same again, and what that does and does not prove."""

from rich.console import Console

from rulecheck.report import terminal
from rulecheck.report.wording import counted, shortened, words
from rulecheck.studies.verification.verifying import Verification

_MOST_LISTED = 25
_COLOURS = {"reproduced": "green", "different": "red", "incomplete": "yellow"}
_LIMITS = (
    "This shows that the attached submission and ruleset give the attached result. It does not "
    "show who made the report, that the submission is true of the vessel, or that the printed "
    "pages, apart from the verdict on the first, are unaltered."
)


def summary(result: Verification, screen: Console) -> None:
    screen.print(terminal.text(f"{result.name} against {result.ruleset}", "bold"))
    outcome = terminal.text(result.outcome.upper(), f"bold {_COLOURS[result.outcome]}")
    again = (
        f"run again, it is {words(result.verdict)}" if result.verdict else "it was not run again"
    )
    screen.print(outcome, f" The attached result is {words(result.reported_verdict)}; {again}.")
    if matching := sum(file.status == "matches" for file in result.files):
        screen.print(f"The SHA-256 of {counted(matching, 'input file')} matches.")

    rows = [(d.what, _cell(d.reported), _cell(d.found)) for d in result.differences]
    table = terminal.table(("what", "in the report", "now"), rows[:_MOST_LISTED])
    terminal.section(screen, _title("Differences", len(rows)), table, "red")
    missing = [file.file for file in result.files if file.status == "missing"]
    terminal.section(screen, _title("Not found", len(missing)), missing[:_MOST_LISTED], "yellow")
    if missing:
        screen.print("Put them beside the report, or name their folder with --inputs.")
    terminal.section(screen, "Warnings", result.warnings, "yellow")
    if result.outcome == "reproduced":
        screen.print()
        screen.print(terminal.table((_LIMITS,), ()))


def _title(title: str, count: int) -> str:
    return f"{title}: the first {_MOST_LISTED} of {count:,}" if count > _MOST_LISTED else title


def _cell(value: object) -> str:
    if isinstance(value, float):
        return f"{value:.8g}"
    return "(absent)" if value is None else shortened(value, 200)
