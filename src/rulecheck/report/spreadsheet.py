"""Cells for a spreadsheet. Text stays text, whatever it starts with."""

from rulecheck.report.wording import printable

_FORMULA_STARTS = ("=", "+", "-", "@", "＝", "＋", "－", "＠")
_LONGEST_CELL = 32_767


def cell_text(value: str) -> str:
    return printable(" ".join(value.splitlines()))[:_LONGEST_CELL]


def looks_like_formula(text: str) -> bool:
    return text.lstrip().startswith(_FORMULA_STARTS)


def csv_cell(value: object) -> object:
    """An apostrophe keeps text from being run as a formula."""
    if not isinstance(value, str):
        return round(value, 6) if isinstance(value, float) else value
    text = cell_text(value)
    return f"'{text}" if looks_like_formula(text) else text
