"""Markdown for the page."""

import textwrap


def paragraph(text):
    return textwrap.fill(
        " ".join(text.split()), 100, break_long_words=False, break_on_hyphens=False
    )


def table(headings, rows):
    lines = [headings, ["---"] + ["---:"] * (len(headings) - 1), *rows]
    return "\n".join(f"| {' | '.join(map(str, line))} |" for line in lines)


def part(title, *blocks):
    """A section of tables and paragraphs."""
    filled = (block if block.startswith("|") else paragraph(block) for block in blocks)
    return "\n\n".join([f"## {title}", *filled])


def percent(share):
    return f"{100 * share:.1f}"


def signed(share):
    return f"{100 * share:+z.1f}"
