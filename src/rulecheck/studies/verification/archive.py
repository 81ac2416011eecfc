"""The files inside the report of a check: writing them, and taking them out of a stranger's PDF."""

import datetime as dt
import hashlib
import io
import logging
from collections.abc import Mapping
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path, PurePath

import yaml

from rulecheck.files import limits
from rulecheck.files.errors import InputError
from rulecheck.files.text import decode, read_bytes
from rulecheck.files.yaml_reading import parse_yaml
from rulecheck.rules.ruleset import Ruleset
from rulecheck.submission.fields import InputFile
from rulecheck.submission.loading import Submission

SUBMISSION, RULESET, RESULT = "submission.yaml", "ruleset.yaml", "result.json"
_QUIET = logging.NullHandler()
_ORIGINAL = (
    "Give the PDF as 'rulecheck check --pdf' wrote it. Those of other commands cannot be verified, "
    "and printing to PDF drops attachments."
)


@dataclass(frozen=True)
class Archive:
    files: Mapping[str, bytes]
    first_page: str


def submission_bytes(submission: Submission) -> bytes:
    """The file itself while it still holds what was checked; or else the values as read."""
    if submission.path:
        with suppress(InputError):
            content = read_bytes(submission.path, limit=4 * limits.YAML_BYTES)
            unchanged = hashlib.sha256(content).hexdigest() in submission.inputs.values()
            if unchanged and parse_yaml(decode(content, submission.path)) == submission.data:
                return content
    return _yaml_bytes(submission.data)


def ruleset_bytes(ruleset: Ruleset) -> bytes:
    """One file with overlays, shared parts and changed parameters worked in."""
    return _yaml_bytes(ruleset.document())


def _yaml_bytes(values: Mapping[str, object]) -> bytes:
    dumper = getattr(yaml, "CSafeDumper", yaml.SafeDumper)
    text: str = yaml.dump(_plain(values), Dumper=dumper, sort_keys=False, allow_unicode=True)
    return text.encode()


def _plain(value: object) -> object:
    if isinstance(value, Mapping):
        return {_plain(key): _plain(member) for key, member in value.items()}
    if isinstance(value, list | tuple):
        return [_plain(member) for member in value]
    if isinstance(value, InputFile | PurePath):
        return value.written if isinstance(value, InputFile) else value.as_posix()
    if isinstance(value, float):
        return float(value)
    return value if value is None or isinstance(value, int | dt.date) else str(value)


def read_archive(report: Path) -> Archive:
    from pypdf import PdfReader

    content = read_bytes(report, limit=limits.REPORT_BYTES)
    if b"%PDF-" not in content[:1024]:
        raise InputError("this is not a PDF", file=report, remedy=_ORIGINAL)
    logging.getLogger("pypdf").addHandler(_QUIET)
    files: dict[str, bytes] = {}
    try:
        reader = PdfReader(io.BytesIO(content))
        for attachment in reader.attachment_list:
            if attachment.name in files:
                raise InputError(f"{attachment.name} is attached twice")
            if attachment.name in (SUBMISSION, RULESET, RESULT):
                files[attachment.name] = attachment.content
        if absent := [name for name in (SUBMISSION, RULESET, RESULT) if name not in files]:
            raise InputError(f"this is not the report of a check: {absent[0]} is not attached")
        first_page = reader.pages[0].get_contents()
        if first_page and len(first_page.get_data()) > limits.PAGE_BYTES:
            raise InputError("its first page is larger than that of any report")
        return Archive(files, reader.pages[0].extract_text())
    except InputError as error:
        raise InputError(error.message, file=report, remedy=_ORIGINAL) from None
    except Exception:  # pypdf meets a damaged file with errors of any kind
        message = "the PDF is damaged or locked, or unpacks to too much"
        raise InputError(message, file=report, remedy=_ORIGINAL) from None
