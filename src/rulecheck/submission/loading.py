"""From a file or a mapping to a submission that makes sense."""

import importlib
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from rulecheck.files.ledger import recording
from rulecheck.files.yaml_models import Model, validated
from rulecheck.files.yaml_reading import read_yaml
from rulecheck.files.yaml_values import dotted, locate, place_of
from rulecheck.submission.base import Described
from rulecheck.submission.fields import InputFile

# A subject's model, and the top-level key that tells its submissions from the others.
_MODELS = {
    "vessel": ("vessel", "rulecheck.submission.application", "Application"),
    "transit": ("channel", "rulecheck.submission.transit", "PlannedTransit"),
}
SUBJECTS = tuple(_MODELS)


@dataclass(frozen=True)
class Submission:
    """What the user described, with the values as read, which know their lines."""

    described: Described
    data: Mapping[str, Any]
    path: Path | None = None
    inputs: Mapping[Path, str] = field(default_factory=dict)

    def named_files(self) -> list[Path]:
        """Every file that it points to, whether or not a check reads it."""
        paths = [file.path for file in _files_in(self.described)]
        return [*paths, *(inner for path in paths if path.is_dir() for inner in path.iterdir())]


def _files_in(value: object) -> Iterator[InputFile]:
    if isinstance(value, InputFile):
        yield value
    elif isinstance(value, Model):
        yield from _files_in(vars(value))
    elif isinstance(value, dict | tuple):
        for member in value.values() if isinstance(value, dict) else value:
            yield from _files_in(member)


def model_of(subject: str) -> type[Described]:
    _, module, name = _MODELS[subject]
    model: type[Described] = getattr(importlib.import_module(module), name)
    return model


def read_submission(path: Path) -> Submission:
    with recording() as inputs:
        data = read_yaml(path)
    return Submission(describe(data), data, path, dict(inputs))


def describe(data: Mapping[str, Any], folder: Path | None = None) -> Described:
    """Validates the values. Paths that did not come from a file are taken from `folder`."""
    keys = {str(key).lower() for key in data}
    if "rules" in keys or "extends" in keys:
        raise place_of(data).error(
            "this is a ruleset, not a submission", "Give the submission first, then -r RULESET."
        )
    subject = next((name for name, (key, *_) in _MODELS.items() if key in keys), SUBJECTS[0])
    described = validated(model_of(subject), data, context=folder)
    for nonsense in described.nonsense():
        raise locate(data, nonsense.path).error(
            f"{dotted(nonsense.path)} {nonsense.complaint}", nonsense.remedy
        )
    return described
