import json
import re

import pytest
import yaml
from vessels import saved, tanker

import rulecheck
from rulecheck.rules.catalogue import shipped_rulesets
from rulecheck.studies.inputs import load_ruleset

SHIPPED = list(shipped_rulesets())
DEEP = """
id: deep
parameters: {least: 3}
rules:
  - {id: depth, source: s, attained: vessel.depth, at_least: least}
  - {id: roll, source: s, for_each: loading_conditions, attained: "level(roll, 1)", at_most: 9}
tests:
  submission: {vessel: {name: v}, loading_conditions: [{name: c}]}
  cases:
"""


def outcome(run_cli, path):
    run = run_cli("rulesets", "test", path, "--json", "-")
    return run.status, run.json["rulesets"][0]


@pytest.mark.parametrize("name", SHIPPED)
def test_shipped_cases_hold_and_cover_every_rule(run_cli, name):
    status, tested = outcome(run_cli, name)
    assert (status, tested["failures"], tested["uncovered"]) == (0, [], {})


def test_uncovered_rules_and_wrong_expectations_are_reported(run_cli, tmp_path):
    cases = (
        "    - {rule: depth, vary: vessel.depth, pass: [4, 2]}\n"
        "    - {rule: roll, vary: level, pass: [9], fail: [9.1]}\n"
        "    - {rule: depth, required: 3.01}\n"
        "    - {name: whole, given: {vessel.depth: 1}, verdict: compliant}\n"
    )
    status, tested = outcome(run_cli, saved(DEEP + cases, tmp_path / "deep.yaml"))
    assert status == 1
    assert [failure.split(":")[1] for failure in tested["failures"]] == ["10", "12", "13"]
    assert tested["uncovered"] == {"depth": ["fail", "on the limit"]}


def test_a_stand_in_that_no_formula_has_is_an_error(run_cli, tmp_path):
    path = saved(DEEP + "    - {rule: roll, vary: levle, pass: [1]}", tmp_path / "deep.yaml")
    assert "Did you mean 'level'" in run_cli("rulesets", "test", path).err


def test_an_overlay_inherits_coverage_of_unchanged_rules_only(run_cli, tmp_path):
    cases = (
        "    - {rule: depth, vary: vessel.depth, pass: [3], fail: [2]}\n"
        "    - {rule: roll, vary: level, pass: [9], fail: [10]}\n"
    )
    saved(DEEP + cases, tmp_path / "deep.yaml")
    overlay = saved("id: o\nextends: deep.yaml\nparameters: {least: 4}", tmp_path / "o.yaml")
    status, tested = outcome(run_cli, overlay)
    assert (status, list(tested["uncovered"])) == (3, ["depth"])


def test_diff_resolves_overlays(run_cli, tmp_path):
    overlay = saved(
        "id: o\nextends: be-rd2007\nparameters: {lifetime: 25}\nremove: [anchors]\n"
        "change: [{id: exempt-sheer-aft, at_least: least_sheer_aft + 0.1}]",
        tmp_path / "o.yaml",
    )
    found = run_cli("rulesets", "diff", "be-rd2007", overlay, "--json", "-").json["differences"]
    assert {(d["name"], d["change"], d["after"]) for d in found} == {
        ("lifetime", "changed", "25 years"),
        ("anchors", "removed", ""),
        ("exempt-sheer-aft", "changed", "least_sheer_aft + 0.1"),
    }
    assert "25 years" in run_cli("rulesets", "diff", "be-rd2007", overlay).out
    assert "the same" in run_cli("rulesets", "diff", "be-rd2007", "be-rd2007").out


@pytest.mark.parametrize("name", SHIPPED)
def test_the_rule_book_has_every_rule_and_its_limits(run_cli, name):
    out, ruleset = run_cli("rulesets", "show", name).out, load_ruleset(name)
    assert ruleset.id == name
    assert all(f"({rule})" in out for rule in ruleset.analysis.paths)
    assert "What it leaves out" in out


@pytest.mark.parametrize("name", [n for n in SHIPPED if load_ruleset(n).text.subject == "vessel"])
def test_the_blank_submission_has_every_field_that_a_check_asks_for(run_cli, tmp_path, name):
    blank = run_cli("example", "--for", name).out
    result = rulecheck.check(saved(blank, tmp_path / "blank.yaml"), name)
    assert result.verdict == "undetermined"
    for field in result.missing:
        assert f"{field.split(' (')[0].split('.')[-1]}:" in blank


def test_the_blank_submission_takes_none_where_it_offers_that(run_cli, tmp_path):
    blank = run_cli("example", "--for", "be-rd2007").out
    filled, count = re.subn(r"(?m)^(  \w+:) (?= +#.*, or none)", r"\1 none ", blank)
    result = rulecheck.check(saved(filled, tmp_path / "blank.yaml"), "be-rd2007")
    assert count >= 4
    assert not {"vessel.openings", "vessel.wheelhouse"} & set(result.missing)


def test_the_schemas_accept_our_files_and_refuse_a_slip(run_cli):
    from jsonschema import Draft202012Validator

    submission = Draft202012Validator(run_cli("schema").json)
    assert submission.is_valid(tanker())
    assert not submission.is_valid(tanker(vessel__bredth=11))
    ruleset = Draft202012Validator(run_cli("schema", "ruleset").json)
    for path in shipped_rulesets().values():
        ruleset.validate(json.loads(json.dumps(yaml.safe_load(path.read_bytes()), default=str)))


def test_an_example_is_not_written_over_a_changed_file(run_cli, tmp_path):
    target = tmp_path / "vessel.yaml"
    assert run_cli("example", "--out", target).status == 0
    target.write_text("mine")
    assert (run_cli("example", "--out", target).status, target.read_text()) == (2, "mine")
