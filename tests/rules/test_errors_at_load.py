import contextlib

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from toy_facts import Box, judged, one_rule, toy_ruleset

from rulecheck import InputError


@pytest.mark.parametrize(
    ("formula", "offset", "words"),
    [
        ("1 if a else costy", 12, "Did you mean 'costly'"),
        ("2^2 + 3^2 + costy", 12, "unknown name"),
        ("mni(x, y)", 0, "Did you mean 'min'"),
        ("x + sqrt(x, y)", 4, "takes 1 argument, not 2"),
        ("1 if colour == 'rde' else 0", 15, "Did you mean 'red'"),
        ("1 if colour in ['red', 'bleu'] else 0", 23, "Did you mean 'blue'"),
        ("x + a", 4, "is a yes/no, where a number is needed"),
        ("1 if x else 0", 5, "where a yes/no is needed"),
        ("box.size", 0, "for_each: boxes"),
        ("scaled(2)", 0, "for_each: boxes"),
        ("max(box.sise for box in boxes)", 8, "Did you mean 'size'"),
        ("x.__class__", 2, "has no '__class__'"),
        ("__import__('os')", 0, "unknown function"),
        ("boxes[0]", 0, "is not allowed"),
        ("x % 2", 0, "is not allowed"),
        ("max(0,5, x)", 4, "one number or two"),
        ("1e999", 0, "not a finite number"),
        ("1 if met('nope') else 0", 9, "no rule or section 'nope'"),
        ("1 if declared.it else 0", 14, "unknown declaration"),
        ("1 + 2 x", 6, "cannot be read"),
    ],
)
def test_a_faulty_formula_is_pointed_at(tmp_path, formula, offset, words):
    with pytest.raises(InputError) as refusal:
        one_rule(tmp_path, "report", formula)
    error = refusal.value
    assert (error.file.name, error.line, error.column) == ("toy.yaml", 5, 13 + offset)
    assert words in str(error)


def test_the_place_is_right_in_a_folded_formula(tmp_path):
    with pytest.raises(InputError) as refusal:
        one_rule(tmp_path, "report", ">\n      x +\n        2 * costy")
    assert (refusal.value.line, refusal.value.column) == (7, 13)


RULE = "rules: [{id: r, source: s, requires: a}]"


@pytest.mark.parametrize(
    ("body", "words"),
    [
        ("values: {p: q + 1, q: p}\nrules: [{id: r, source: s, report: p}]", "p → q → p"),
        ("rules: [{id: g, source: s, rules: [{id: r, requires: met('g')}]}]", "circle"),
        ("rules: [{id: r, requires: a}]", "has no source"),
        ("rules: [{id: r, source: s}]", "checks nothing"),
        ("rules: [{id: r, source: s, attained: x}]", "exactly one limit"),
        ("rules: [{id: r, source: s, attained: x, at_least: 1, at_most: 2}]", "exactly one limit"),
        ("rules: [{id: r, source: s, attained: x, at_laest: 1}]", "Did you mean 'at_least'"),
        ("rules: [{id: r, source: s, requires: a, optional: yes}]", "cannot be optional"),
        ("rules: [{id: r, source: s, requires: a}, {id: r, source: s, requires: b}]", "twice"),
        ("rules: [{id: r, source: s, for_each: [1, 2], requires: a}]", "need a name"),
        ("rules: []", "has no rules"),
        (f"parameters: {{x: 1}}\n{RULE}", "already taken"),
        (f"parameters: {{p: 1}}\nvalues: {{p: 2}}\n{RULE}", "defined twice"),
        (f"parameters: {{p: 1}}\n{RULE}", "no rule uses 'p'"),
        (f"parameters: {{p: .nan}}\n{RULE}", "must be a number"),
        (f"tables: {{t: {{points: {{2: 1, 1: 2}}}}}}\n{RULE}", "must rise"),
        (f"status: law\n{RULE}", "enacted"),
        (f"format: 2\n{RULE}", "Upgrade"),
        (f"extends: toy.yaml\n{RULE}", "leads back"),
        (f"extends: be-rd2070\n{RULE}", "Did you mean 'be-rd2007'"),
        (f"remove: [rr]\n{RULE}", "Did you mean 'r'"),
        (f"rules: [{{id: r, source: s, report: {'-' * 60}1}}]", "nested more than"),
        (f"rules: [{{id: r, source: s, report: {'1 + ' * 600}1}}]", "longer than"),
    ],
)
def test_a_faulty_ruleset_is_refused_with_its_line(tmp_path, body, words):
    with pytest.raises(InputError) as refusal:
        toy_ruleset(tmp_path, body)
    assert words in str(refusal.value)
    assert refusal.value.line
    assert refusal.value.remedy


def test_overlays_may_not_nest_without_end(tmp_path):
    toy_ruleset(tmp_path, RULE, "o0")
    for depth in range(1, 11):
        toy_ruleset(tmp_path, f"extends: o{depth - 1}.yaml", f"o{depth}")
    with pytest.raises(InputError, match="more than 10 deep"):
        toy_ruleset(tmp_path, "extends: o10.yaml")


WORDS = "x y a 0 1 2.5 + - * / ^ ( ) [ ] , < == in if else and not for"
WORDS += " box boxes .size min any given scaled"


@settings(max_examples=300)
@given(st.lists(st.sampled_from(WORDS.split()), min_size=1, max_size=7))
def test_any_formula_is_refused_at_load_or_judged(tmp_path_factory, words):
    folder = tmp_path_factory.getbasetemp()
    with contextlib.suppress(InputError):
        ruleset = one_rule(folder, "report", f"'{' '.join(words)}'", "    for_each: boxes\n")
        (finding,) = judged(ruleset, x=0.0, a=True, boxes=(Box("p", 1.0),)).findings
        assert finding.verdict in ("reported", "undetermined")
