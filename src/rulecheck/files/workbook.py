"""The cells of Excel workbooks, as text."""

import datetime
import io
import re
import warnings
import zipfile
from collections.abc import Iterable
from pathlib import Path

from rulecheck.files import limits
from rulecheck.files.cells import Row, too_many
from rulecheck.files.errors import InputError, suggest

_SAVE_AS = "Save it as an Excel workbook (.xlsx) without a password, or as CSV."


def read_sheets(data: bytes, path: Path, sheet: str | None) -> dict[str, list[Row]]:
    """The rows of the chosen sheet, or else of each visible one. Formulas give saved values."""
    import openpyxl

    try:
        _check_size(data, path)
        with warnings.catch_warnings(action="ignore"):
            book = openpyxl.load_workbook(
                io.BytesIO(data), read_only=True, data_only=True, keep_links=False
            )
            chosen = [
                page
                for page in book.worksheets
                if (_same(page.title, sheet) if sheet else page.sheet_state == "visible")
            ]
            if sheet and not chosen:
                raise InputError(
                    f"the workbook has no sheet '{sheet}'",
                    file=path,
                    remedy=suggest(sheet, book.sheetnames),
                )
            sheets = {}
            for page in chosen:
                page.reset_dimensions()  # often saved wrong
                sheets[page.title] = _rows(page.iter_rows(values_only=True), path)
            return sheets
    except InputError:
        raise
    except Exception:  # openpyxl passes on whatever its zip and XML parsers raise
        raise InputError(
            "this is no .xlsx workbook, or a damaged or protected one", file=path, remedy=_SAVE_AS
        ) from None


def _same(title: str, sheet: str) -> bool:
    return title.strip().casefold() == sheet.strip().casefold()


def _check_size(data: bytes, path: Path) -> None:
    """zipfile never unpacks more of a member than its stated size."""
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        unpacked = sum(member.file_size for member in archive.infolist())
    if unpacked > limits.WORKBOOK_BYTES:
        raise InputError(
            f"the workbook unpacks to more than {limits.WORKBOOK_BYTES // limits.MEBIBYTE} MiB",
            file=path,
            remedy="Save the sheet that is needed as CSV.",
        )


def _rows(values_by_row: Iterable[tuple[object, ...]], path: Path) -> list[Row]:
    rows: list[Row] = []
    count = 0
    for line, values in enumerate(values_by_row, 1):
        count += len(values) + 10  # empty rows take time too
        if count > limits.WORKBOOK_CELLS:
            raise too_many(path, "cells", limits.WORKBOOK_CELLS)
        cells = [_text(value) for value in values]
        while cells and not cells[-1].strip():
            cells.pop()
        if cells:
            rows.append((line, cells))
    return rows


def _text(value: object) -> str:
    if value is None:
        return ""
    if isinstance(value, float):
        text = repr(value).removesuffix(".0")
        # A fourth decimal shows that this point separates no thousands.
        return f"{text}0" if re.fullmatch(r"-?[1-9]\d{0,2}\.\d{3}", text) else text
    if isinstance(value, datetime.datetime):
        return (value + datetime.timedelta(seconds=0.5)).isoformat(timespec="seconds")
    return str(value)
