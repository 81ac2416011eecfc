"""`verify`: does the check inside a report give the same result when it is run again."""

import hashlib
import json
import os
import re
import tempfile
from collections.abc import Iterator, Mapping
from dataclasses import asdict, dataclass, field, replace
from pathlib import Path
from typing import Any, ClassVar, Literal

from pydantic import BaseModel, ValidationError

from rulecheck.files.errors import InputError
from rulecheck.files.ledger import recording
from rulecheck.rules.catalogue import shipped_rulesets
from rulecheck.rules.findings import Verdict
from rulecheck.rules.resolving import read_file
from rulecheck.rules.ruleset import Ruleset
from rulecheck.studies.checking import check
from rulecheck.studies.inputs import load_ruleset, load_submission
from rulecheck.studies.result import NOT_FOR_CERTIFICATION, envelope, version
from rulecheck.studies.verification.archive import (
    RESULT,
    RULESET,
    SUBMISSION,
    Archive,
    read_archive,
)
from rulecheck.studies.verification.differences import (
    Difference,
    result_differences,
    ruleset_differences,
)
from rulecheck.studies.verification.staging import SoughtFile, is_changed, staged

Outcome = Literal["reproduced", "different", "incomplete"]
EXIT_STATUS = {"reproduced": 0, "different": 1, "incomplete": 3}
_RULESET_AMONG_THE_FIRST = 2  # inputs: it follows the submission, if that is a file


class _RecordedFile(BaseModel):
    file: str
    sha256: str


class _RecordedRuleset(BaseModel):
    id: str
    on: str | None
    settings: dict[str, bool | float | str]


class _RecordedFinding(BaseModel):
    rule: str
    case: str


class _Recorded(BaseModel):
    """The parts of an attached result that are relied on."""

    format: Literal[1]
    command: Literal["check"]
    rulecheck: str
    name: str
    verdict: Verdict
    ruleset: _RecordedRuleset
    findings: list[_RecordedFinding]
    warnings: list[str]
    inputs: list[_RecordedFile]


@dataclass(frozen=True)
class Verification:
    """`verdict` is that of the new run; None if a file is missing or changed, and none was made."""

    command: ClassVar[str] = "verify"

    outcome: Outcome
    name: str
    ruleset: str
    reported_verdict: Verdict
    verdict: Verdict | None
    differences: tuple[Difference, ...]
    files: tuple[SoughtFile, ...]
    warnings: tuple[str, ...]
    inputs: Mapping[Path, str] = field(repr=False)

    def as_json(self) -> dict[str, Any]:
        plain = ("outcome", "name", "ruleset", "reported_verdict", "verdict")
        return envelope(self.command) | {
            **{name: getattr(self, name) for name in plain},
            "differences": [asdict(difference) for difference in self.differences],
            "files": [asdict(file) for file in self.files],
            "warnings": list(self.warnings),
        }


def verify(
    report: str | os.PathLike[str], *, inputs: str | os.PathLike[str] | None = None
) -> Verification:
    """Runs the check in a PDF report again from its attachments, and compares the results.

    The files that the submission names are sought beside the report and under the folder
    `inputs`, and are used only if their SHA-256 is the one in the report.
    """
    path, folder = Path(report), None if inputs is None else Path(inputs)
    if folder and not folder.is_dir():
        raise InputError("there is no such folder", file=folder, remedy="Check its name.")
    with recording() as read, tempfile.TemporaryDirectory(prefix="rulecheck-") as scratch:
        archive, stage = read_archive(path), Path(scratch).resolve()
        try:
            verification = _verify(archive, stage, path.parent, folder)
        except InputError as error:
            inside = str(error).replace(f"{stage}{os.sep}", "")
            raise InputError(f"its check cannot be run again: {inside}", file=path) from None
    return replace(verification, inputs={p: h for p, h in read.items() if stage not in p.parents})


def _verify(archive: Archive, stage: Path, beside: Path, folder: Path | None) -> Verification:
    reported, recorded = _reported(archive.files[RESULT])
    for name in (SUBMISSION, RULESET):
        (stage / name).write_bytes(archive.files[name])
    ruleset = _under_its_name(_attached_ruleset(stage / RULESET, recorded.ruleset), recorded)
    hashes = {entry.file: entry.sha256 for entry in recorded.inputs}
    submission, files = staged(load_submission(stage / SUBMISSION), hashes, stage, beside, folder)

    differences = [
        *_on_first_page(archive.first_page, recorded.verdict),
        *_against_shipped(ruleset),
        *(Difference(f.file, f.sha256, "other content") for f in files if f.status == "changed"),
    ]
    warnings = [*_cautions(recorded, ruleset), *_edited_since(recorded, archive, beside)]
    verdict = None
    if all(file.status == "matches" for file in files):
        result = check(submission, ruleset)
        verdict = result.verdict
        differences += result_differences(reported, json.loads(json.dumps(result.as_json())))
        if not result.facts.certification:
            warnings.insert(0, NOT_FOR_CERTIFICATION)
    return Verification(
        outcome="different" if differences else "reproduced" if verdict else "incomplete",
        name=submission.described.name,
        ruleset=ruleset.id,
        reported_verdict=recorded.verdict,
        verdict=verdict,
        differences=tuple(differences),
        files=tuple(files),
        warnings=tuple(warnings),
        inputs={},
    )


def _reported(content: bytes) -> tuple[dict[str, Any], _Recorded]:
    try:
        recorded = _Recorded.model_validate_json(content)  # which also bounds the nesting
        values = json.loads(content, parse_int=_finite, parse_float=_finite, parse_constant=_finite)
    except (ValidationError, ValueError):
        raise InputError(
            "this is not a result that this rulecheck reads",
            file=RESULT,
            remedy="Ask for the original report, or upgrade rulecheck.",
        ) from None
    return values, recorded


def _finite(text: str) -> float:
    if not abs(number := float(text)) < float("inf"):
        raise ValueError(text)
    return number


def _attached_ruleset(path: Path, recorded: _RecordedRuleset) -> Ruleset:
    text = read_file(path)
    edits = (*text.replace, *text.change, *text.add)
    if text.extends or text.include or edits or any(nodes[-1].use for nodes in text.paths()):
        raise InputError(
            "an attached ruleset may not refer to other files",
            file=RULESET,
            remedy="Ask for the original report.",
        )
    ruleset = load_ruleset(path, on=recorded.on)
    held = ruleset.text.parameters  # the changes are worked in; this only marks them as such
    return ruleset.with_settings({n: held[n].value for n in recorded.settings if n in held})


def _under_its_name(ruleset: Ruleset, recorded: _Recorded) -> Ruleset:
    """A user's own file with one of our ids draws a warning, which names that file."""
    ours = replace(ruleset, path=shipped_rulesets().get(ruleset.id.lower(), ruleset.path))
    names = (entry.file.rpartition("/")[2] for entry in recorded.inputs)
    rules = [name for name in names if name.isprintable()][:_RULESET_AMONG_THE_FIRST]
    namesakes = (replace(ruleset, path=Path(name)) for name in rules)
    return next((own for own in namesakes if {*own.cautions()} <= {*recorded.warnings}), ours)


def _against_shipped(attached: Ruleset) -> Iterator[Difference]:
    """A ruleset that goes by the name of one of ours has to be ours."""
    if attached.id.lower() in shipped_rulesets():
        ours = load_ruleset(attached.id)
        known = ours.document()["parameters"]
        settings = {name: x for name, x in attached.settings.items() if name in known}
        yield from ruleset_differences(attached, ours.with_settings(settings))


def _on_first_page(text: str, verdict: str) -> Iterator[Difference]:
    def letters(line: str) -> str:
        return re.sub("[^a-z]", "", line.lower())

    if letters(verdict) not in map(letters, text.splitlines()):
        yield Difference("the verdict on page one", "another, or none", verdict)


def _edited_since(recorded: _Recorded, archive: Archive, beside: Path) -> Iterator[str]:
    """The attached submission is what is verified, and not its namesake beside the report."""
    attached = hashlib.sha256(archive.files[SUBMISSION]).hexdigest()
    for entry in recorded.inputs:
        if entry.sha256 == attached and is_changed(entry.file, attached, beside):
            yield f"{entry.file} beside the report is no longer the submission that it is about."


def _cautions(recorded: _Recorded, ruleset: Ruleset) -> Iterator[str]:
    if recorded.rulecheck != version():
        yield f"The report is by rulecheck {recorded.rulecheck}; this is {version()}."
    if ruleset.id.lower() not in shipped_rulesets():
        yield f"The ruleset {ruleset.id} does not come with rulecheck: read the attached {RULESET}."
    yield from ruleset.cautions()
