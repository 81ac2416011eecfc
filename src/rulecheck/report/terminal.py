"""Printing. Users' text is never read as markup, and carries no control codes to the screen."""

from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import Literal

from rich.console import Console, ConsoleOptions, ConsoleRenderable, RenderHook, RenderResult
from rich.padding import Padding
from rich.segment import Segment
from rich.table import Table
from rich.text import Text

from rulecheck.report.wording import in_file_order, printable

COLOURS = {
    "compliant": "green",
    "pass": "green",
    "non_compliant": "red",
    "fail": "red",
    "undetermined": "yellow",
    "out_of_scope": "yellow",
    "not_applicable": "dim",
}
_WIDTH_OF_A_FILE = 120


class _Trimmed:
    """A table without the spaces that fill out its lines."""

    def __init__(self, content: ConsoleRenderable) -> None:
        self.content = content

    def __rich_console__(self, screen: Console, options: ConsoleOptions) -> RenderResult:
        for line in Segment.split_lines(screen.render(self.content, options)):
            while line and not line[-1].text.strip(" "):
                line.pop()
            yield from line[:-1]
            yield from (Segment(last.text.rstrip(" "), last.style) for last in line[-1:])
            yield Segment.line()


class _Trimming(RenderHook):
    def process_renderables(self, renderables: list[ConsoleRenderable]) -> list[ConsoleRenderable]:
        return [_Trimmed(r) if isinstance(r, Table | Padding) else r for r in renderables]


def console(*, stderr: bool = False) -> Console:
    screen = Console(stderr=stderr, markup=False, highlight=False, emoji=False)
    if not screen.is_terminal:
        screen.width = max(screen.width, _WIDTH_OF_A_FILE)
    screen.push_render_hook(_Trimming())
    return screen


def text(content: object, style: str = "") -> Text:
    if isinstance(content, Text):
        return content
    return Text(printable(content), style=style)


def indented(content: object, spaces: int = 2) -> Padding:
    """Text that keeps its indent where it wraps."""
    return Padding(text(content), (0, 0, 0, spaces), expand=False)


def table(
    headings: Sequence[str], rows: Iterable[Sequence[object]], right: Iterable[str] = ()
) -> Table:
    """The columns named in `right` hold figures."""
    grid = Table(box=None, pad_edge=False, header_style="dim")
    figures = set(right)
    for heading in headings:
        justify: Literal["left", "right"] = "right" if heading in figures else "left"
        grid.add_column(text(heading), justify=justify, no_wrap=heading in figures, overflow="fold")
    for row in rows:
        grid.add_row(*map(text, row))
    return grid


def section(screen: Console, title: str, body: Table | Iterable[object], style: str = "") -> None:
    """A heading over a table or a list; nothing if that is empty."""
    if not isinstance(body, Table):
        items = body
        body = Table.grid(padding=(0, 1))
        body.add_column()
        body.add_column(overflow="fold")
        for item in items:
            body.add_row("-", text(item))
    if body.row_count:
        screen.print()
        screen.print(text(title, f"bold {style}"))
        screen.print(Padding(body, (0, 0, 0, 2), expand=False))


def fields_to_supply(screen: Console, missing: Iterable[str]) -> None:
    section(screen, "Fields to supply", in_file_order(missing), "yellow")


def wrote(path: Path) -> None:
    console(stderr=True).print(text(f"Wrote {path}", "dim"), soft_wrap=True)
