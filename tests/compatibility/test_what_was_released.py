"""Names and files that users rely on. `public-names.txt` only ever grows, and no file here changes.

`python tests/compatibility/test_what_was_released.py` adds new public names to the list.
"""

import inspect
import json
from pathlib import Path

import pytest
import typer.main

import rulecheck
from rulecheck.cli.main import app
from rulecheck.facts.subjects import VOCABULARIES
from rulecheck.rules.catalogue import shipped_rulesets
from rulecheck.rules.schema import RulesetFile
from rulecheck.studies.inputs import load_ruleset
from rulecheck.studies.rulesets.cases import CaseFile
from rulecheck.submission.editing import choices_in, model_in
from rulecheck.submission.loading import SUBJECTS, model_of

HERE = Path(__file__).parent
NAMES = HERE / "public-names.txt"


def python_names():
    for name in rulecheck.__all__:
        for index, argument in enumerate(
            inspect.signature(getattr(rulecheck, name)).parameters.values()
        ):
            place = index if argument.kind is argument.POSITIONAL_OR_KEYWORD else "keyword"
            yield f"python {name} {argument.name} {place}"


def command_names(command, path):
    yield path
    for parameter in command.params:
        yield from (f"{path} {option}" for option in parameter.opts if option.startswith("-"))
    for name, inner in getattr(command, "commands", {}).items():
        yield from command_names(inner, f"{path} {name}")


def field_names(model, path, above=()):
    for name, field in model.model_fields.items():
        here, inner = f"{path}.{field.alias or name}", model_in(field.annotation)
        yield here
        yield from (f"{here} {choice}" for choice in choices_in(field.annotation) if choice)
        if inner and inner not in (model, *above) and (inner.__name__ != "Node" or name == "rules"):
            yield from field_names(inner, here, (*above, model))


def ruleset_names():
    for subject, vocabulary in VOCABULARIES.items():
        words = vocabulary()
        yield from (f"fact {subject} {name}" for name in (*words.names, *words.functions))
        yield from (
            f"fact {subject} {r}.{f}" for r, fields in words.records.items() for f in fields
        )
    for name in shipped_rulesets():
        ruleset = load_ruleset(name)
        yield from (f"rule {name} {rule}" for rule in ruleset.analysis.paths)
        yield from (f"parameter {name} {p}" for p in ruleset.document()["parameters"])


def public_names():
    models = {s: model_of(s) for s in SUBJECTS} | {"ruleset": RulesetFile, "cases": CaseFile}
    return {
        *python_names(),
        *command_names(typer.main.get_command(app), "rulecheck"),
        *(name for kind, model in models.items() for name in field_names(model, f"key {kind}")),
        *ruleset_names(),
    }


def released_names():
    return set(NAMES.read_text(encoding="utf-8").splitlines())


def test_no_public_name_is_gone():
    assert sorted(released_names() - public_names()) == []


def keys_in(value, path=""):
    if isinstance(value, dict):
        return {
            k
            for key, inner in value.items()
            for k in (f"{path}.{key}", *keys_in(inner, f"{path}.{key}"))
        }
    return (
        {key for item in value for key in keys_in(item, path)} if isinstance(value, list) else set()
    )


def test_format_1_gives_the_result_that_it_gave():
    saved = json.loads((HERE / "result-1.json").read_text(encoding="utf-8"))
    result = rulecheck.check(HERE / "submission-1.yaml", HERE / "ruleset-1.yaml").as_json()
    assert keys_in(result) >= keys_in(saved)
    assert result["verdict"] == saved["verdict"]
    for now, then in zip(result["findings"], saved["findings"], strict=True):
        assert (now["rule"], now["verdict"]) == (then["rule"], then["verdict"])
        was = then["attained"]
        assert now["attained"] == (pytest.approx(was, rel=1e-3) if isinstance(was, float) else was)


def test_a_report_of_format_1_can_still_be_verified():
    verification = rulecheck.verify(HERE / "report-1.pdf")
    assert (verification.verdict, verification.reported_verdict) == ("compliant", "compliant")


if __name__ == "__main__":
    known = released_names() if NAMES.exists() else set()
    NAMES.write_text("\n".join(sorted(known | public_names())) + "\n", encoding="utf-8")
