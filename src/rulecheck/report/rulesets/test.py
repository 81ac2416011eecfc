"""The outcome of rulesets' test cases."""

from rich.console import Console

from rulecheck.report import terminal
from rulecheck.studies.rulesets.testing import CaseResults


def summary(result: CaseResults, screen: Console) -> None:
    for tested in result.rulesets:
        colour = "red" if tested.failures else "yellow" if tested.uncovered else "green"
        counts = f"{len(tested.failures)} failures, {len(tested.uncovered)} rules not covered"
        screen.print(terminal.text(f"{tested.ruleset}: {tested.runs} runs, {counts}", colour))
        for failure in tested.failures:
            screen.print(terminal.text(f"  {failure}"), soft_wrap=True)
        for rule, kinds in tested.uncovered.items():
            screen.print(terminal.text(f"  {rule} lacks a case: {', '.join(kinds)}"))
