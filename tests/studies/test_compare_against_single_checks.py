import pytest
from made_up_rules import at_most, freeboard, ruleset
from vessels import saved, tanker

import rulecheck
from rulecheck.files.shipped import shipped


def test_like_criteria_meet_by_topic(tmp_path):
    mild = ruleset(tmp_path, freeboard("0.5 * operation.max_hs", "deck"), name="mild")
    harsh = ruleset(
        tmp_path,
        freeboard("operation.max_hs"),
        at_most("length", "vessel.length_pp", 135),
        name="harsh",
    )
    result = rulecheck.compare(tanker(), [mild, harsh])
    columns = result.as_json()["rulesets"]
    assert [(c["verdict"], c["max_hs"], c["governing_rule"]) for c in columns] == [
        ("compliant", 2.24, "deck"),
        ("non_compliant", 1.12, "freeboard"),
    ]
    topics = {topic.name: [f and f.rule for f in topic.findings] for topic in result.topics}
    assert topics == {"freeboard": ["deck", "freeboard"], "length": [None, "length"]}
    assert result.differences[0] == (
        "Freeboard: mild passes deck (1.12, needs ≥ 0.6 m); "
        "harsh fails freeboard (1.12, needs ≥ 1.2 m)."
    )


def test_the_parameter_behind_a_difference_is_named(tmp_path):
    overlay = {"id": "no-trunks", "extends": "be-rd2007", "parameters": {"trunk_reduction": 0}}
    result = rulecheck.compare(tanker(), ["be-rd2007", saved(overlay, tmp_path / "o.yaml")])
    assert any("trunk_reduction is 0.1 against 0 m" in text for text in result.differences)


def test_each_ruleset_gives_the_verdict_and_limit_that_it_gives_alone(tmp_path):
    ids = ["be-1962", "be-vdafs", "fr-port2000-2014"]
    result = rulecheck.compare(tanker(), ids)
    for column in result.columns:
        assert column.check.verdict == rulecheck.check(tanker(), column.label).verdict
        assert column.allowable.value == rulecheck.limit(tanker(), column.label).max_hs
    rulecheck.write_report(result, tmp_path / "all.html")
    assert all(name in (tmp_path / "all.html").read_text("utf-8") for name in ids)


def test_a_transit_has_no_hs_limit(run_cli):
    transit = shipped("examples") / "euro-maas.yaml"
    run = run_cli("compare", transit, "-r", "nl-harap", "-r", "nl-keel-clearance", "--json", "-")
    verdicts = [(column["verdict"], column["max_hs"]) for column in run.json["rulesets"]]
    assert (run.status, verdicts) == (0, [("compliant", None), ("non_compliant", None)])


def test_one_ruleset_is_no_comparison():
    with pytest.raises(rulecheck.InputError, match="two rulesets"):
        rulecheck.compare(tanker(), ["be-rd2007"])
