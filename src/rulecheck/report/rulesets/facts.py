"""The reference of facts and functions, also as the Markdown page of the manual."""

from rich.console import Console

from rulecheck.report import terminal
from rulecheck.studies.rulesets.reference import Reference


def summary(result: Reference, screen: Console) -> None:
    for chapter, headings in result.chapters.items():
        for heading, terms in headings.items():
            rows = ((term.name, term.gives, term.meaning) for term in terms)
            grid = terminal.table(("name", "gives", "meaning"), rows)
            terminal.section(screen, f"{chapter}: {heading}", grid)


def md_bytes(result: Reference) -> bytes:
    lines = [
        "# Facts and functions",
        "",
        "Every name that a [ruleset](rulesets.md)'s formulas may use. This page is written",
        "from the code by `rulecheck rulesets facts --markdown docs/facts.md`.",
    ]
    for chapter, headings in result.chapters.items():
        lines += ["", f"## {chapter}"]
        for heading, terms in headings.items():
            lines += ["", f"### {heading}", "", "| Name | Gives | Meaning |", "|---|---|---|"]
            lines += [f"| `{term.name}` | {term.gives} | {term.meaning} |" for term in terms]
    return ("\n".join(lines) + "\n").encode()
