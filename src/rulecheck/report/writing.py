"""A result as a file or on the screen.

Each command has a module here of its name, with `summary(result, screen)` for the terminal and,
if it has a printed form, `document(result)`.
"""

import contextlib
import gc
import importlib
import json
import os
from collections.abc import Iterator
from pathlib import Path
from types import ModuleType

from rulecheck.files.errors import InputError
from rulecheck.files.output import write_whole
from rulecheck.studies.result import Result


def view_of(result: Result) -> ModuleType:
    return importlib.import_module(f"rulecheck.report.{result.command}")


def json_bytes(result: Result) -> bytes:
    return (json.dumps(result.as_json(), indent=2, allow_nan=False) + "\n").encode()


@contextlib.contextmanager
def _uncollected() -> Iterator[None]:
    """Layout makes many objects and little garbage; looking for that takes a tenth of the time."""
    collecting = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if collecting:
            gc.enable()


def rendered(result: Result, form: str) -> bytes:
    """`form` is json, html or pdf, or another for which the view has a `<form>_bytes`."""
    if form == "json":
        return json_bytes(result)
    view = view_of(result)
    if form in ("html", "pdf") and hasattr(view, "document"):
        from rulecheck.report.rendering import html_bytes, pdf_bytes

        with _uncollected():
            return (html_bytes if form == "html" else pdf_bytes)(view.document(result))
    if not hasattr(view, f"{form}_bytes"):
        raise InputError(
            f"the result of '{result.command}' cannot be written as '.{form}'",
            remedy="End the file's name in .json, or in a form that the command offers.",
        )
    content: bytes = getattr(view, f"{form}_bytes")(result)
    return content


def write_report(result: Result, path: str | os.PathLike[str]) -> None:
    """Writes a result in the form that the name ends in, such as .pdf, .html or .json."""
    target = Path(path)
    submission = getattr(result, "submission", None)
    inputs = [*result.inputs, *(submission.named_files() if submission else ())]
    write_whole(target, rendered(result, target.suffix.lower().lstrip(".")), inputs=inputs)
