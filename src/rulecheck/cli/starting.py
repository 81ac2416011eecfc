"""The commands `example` and `schema`."""

import json
import sys
from pathlib import Path
from typing import Annotated

import typer

from rulecheck.files.errors import InputError
from rulecheck.files.output import check_writable, write_whole

FIRST_EXAMPLE = "estuary-container"
Out = Annotated[
    Path | None,
    typer.Option("--out", "-o", metavar="FILE", help="Write this file instead of printing it."),
]


def example(
    name: Annotated[
        str | None,
        typer.Argument(metavar="NAME", help=f"One that --list shows; {FIRST_EXAMPLE} if left out."),
    ] = None,
    ruleset: Annotated[
        str | None,
        typer.Option(
            "--for", metavar="RULESET", help="A blank submission for this ruleset instead."
        ),
    ] = None,
    out: Out = None,
    listing: Annotated[bool, typer.Option("--list", help="List the examples.")] = False,
) -> None:
    """Write an example or a blank submission to start from.

    \b
    Example:
      rulecheck example --list
      rulecheck example design-vessel-d --out vessel.yaml
      rulecheck example --for be-rd2007 --out application.yaml
    """
    from rulecheck.report import terminal
    from rulecheck.studies import starting
    from rulecheck.studies.inputs import load_ruleset

    if listing:
        rows = ((name, starting.description(path)) for name, path in starting.examples().items())
        terminal.console().print(terminal.table(("name", "what it is"), rows))
    elif ruleset and name:
        raise InputError("both a name and --for are given", remedy="Keep one of the two.")
    elif ruleset:
        _deliver(starting.blank_submission(load_ruleset(ruleset)).encode(), out, [])
    else:
        path = starting.example_file(name or FIRST_EXAMPLE)
        _deliver(path.read_bytes(), out, starting.companions(path))


def _deliver(content: bytes, out: Path | None, companions: list[Path]) -> None:
    """Never over a file that differs: it may be an example that the user has filled in."""
    from rulecheck.report import terminal

    if out is None:
        sys.stdout.flush()
        sys.stdout.buffer.write(content)
        sys.stdout.flush()
        if companions:
            terminal.console(stderr=True).print(
                f"It needs {', '.join(p.name for p in companions)}: --out writes those too."
            )
        return
    files = {out: content} | {out.parent / path.name: path.read_bytes() for path in companions}
    for path, data in files.items():
        check_writable(path)
        if path.exists() and path.read_bytes() != data:
            remedy = "Choose another name or folder, or delete that file first."
            raise InputError("this file exists, and is not overwritten", file=path, remedy=remedy)
    for path, data in files.items():
        write_whole(path, data)
        terminal.wrote(path)


def schema(
    kind: Annotated[
        str, typer.Argument(metavar="KIND", help="submission, transit, ruleset or cases.")
    ] = "submission",
    out: Out = None,
) -> None:
    """Write a JSON Schema, for editors that complete YAML."""
    from rulecheck.studies.starting import json_schema

    _deliver((json.dumps(json_schema(kind), indent=2) + "\n").encode(), out, [])
