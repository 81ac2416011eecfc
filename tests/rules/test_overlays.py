import pytest
import yaml
from toy_facts import TOY, judged, toy_ruleset

from rulecheck import InputError
from rulecheck.rules.ruleset import read_ruleset

BASE = """
    status: enacted
    parameters:
      least: {value: 1, unit: m, source: Art. 1}
      strict: no
    rules:
      - id: main
        source: Art. 2
        rules:
          - {id: first, attained: x, at_least: least}
          - {id: second, requires: a or not strict}
          - {id: third, requires: b}
"""


@pytest.fixture
def overlay(tmp_path):
    toy_ruleset(tmp_path, BASE, "base")
    return lambda body: toy_ruleset(tmp_path, "extends: base.yaml\n" + body)


def test_edits_by_id(overlay):
    ruleset = overlay(
        "remove: [third]\n"
        "replace: [{id: second, requires: c}]\n"
        "change: [{id: first, more_than: least}]\n"
        "add:\n"
        "  - {into: main, rules: [{id: last, requires: yes}]}\n"
        "  - {before: second, rules: [{id: between, requires: yes}]}\n"
        "rules: [{id: own, source: new, requires: yes}]"
    )
    findings = judged(ruleset, x=1.0, c=True).findings
    assert [f.rule for f in findings] == ["first", "between", "second", "last", "own"]
    assert [f.verdict for f in findings] == ["fail", "pass", "pass", "pass", "pass"]


def test_a_changed_parameter_claims_neither_the_old_source_nor_the_old_status(overlay):
    text = overlay("parameters: {least: 2}").text
    least = text.parameters["least"]
    assert (least.value, least.unit, least.source, text.status) == (
        2,
        "m",
        "set by toy",
        "proposal",
    )


def test_a_misspelt_override_is_an_error(overlay):
    with pytest.raises(InputError, match="Did you mean 'least'"):
        overlay("parameters: {laest: 2}")


def test_an_override_in_another_unit_is_refused(overlay):
    with pytest.raises(InputError, match="is in m"):
        overlay("parameters: {least: {value: 200, unit: cm}}")


def test_settings_keep_a_parameter_s_kind_and_unit(tmp_path):
    base = toy_ruleset(tmp_path, BASE)
    changed = base.with_settings({"least": "120 cm", "strict": "yes"})
    first, second, _ = judged(changed, x=1.0, a=False, b=True).findings
    assert (first.required, second.verdict) == (pytest.approx(1.2), "fail")
    assert "least = 1.2" in changed.cautions()[0]
    assert judged(base, x=1.0, a=False, b=True).verdict == "compliant"
    for wrong in ({"least": "nan"}, {"least": "yes"}, {"strict": "2"}, {"laest": "1"}):
        with pytest.raises(InputError):
            base.with_settings(wrong)


def test_a_shared_part_takes_its_host_s_values_and_article(tmp_path):
    (tmp_path / "part.yaml").write_text(
        "id: part\nparameters: {least: 1}\n"
        "rules: [{id: r, source: Code 2, attained: x, at_least: least * factor}]"
    )
    host = "parameters: {least: 3, factor: 2}\nrules: [{id: u, use: part.yaml, source: Art. 9}]"
    (finding,) = judged(toy_ruleset(tmp_path, host), x=1.0).findings
    assert (finding.required, finding.source) == (6, "Art. 9; Code 2")


def test_the_resolved_document_loads_alone_and_judges_alike(overlay, tmp_path):
    ruleset = overlay("parameters: {least: 2}\nremove: third")
    path = tmp_path / "alone" / "resolved.yaml"
    path.parent.mkdir()
    path.write_text(yaml.safe_dump(ruleset.document(), sort_keys=False))
    again = read_ruleset(path, {"vessel": lambda: TOY})
    assert judged(again, x=1.5, a=True) == judged(ruleset, x=1.5, a=True)
