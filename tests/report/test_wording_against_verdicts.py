import io
import math
import operator

import pytest
from hypothesis import given
from hypothesis import strategies as st
from vessels import barge, tanker

import rulecheck
from rulecheck.report import terminal
from rulecheck.report.check.summary import summary
from rulecheck.report.wording import compared, condition_in_words, in_file_order
from rulecheck.rules import tolerance
from rulecheck.rules.findings import Finding

SIGNS = {"≥": operator.ge, "≤": operator.le, ">": operator.gt, "<": operator.lt}


def judged(attained, bound, required, unit):
    verdict = "pass" if tolerance.meets(attained, bound, required) else "fail"
    margin = tolerance.margin(attained, bound, required)
    return Finding("r", "", "", "", verdict, required, attained, margin, unit, bound=bound)


def read(text):
    return float(text.replace(",", ""))


@given(
    limit=st.sampled_from([0.0, 0.055, 1.71, 25.0, 9999.5, 12000.4, 1e-5, -0.2, 3e-11]),
    share=st.floats(-12, 0).map(lambda exponent: 10**exponent),
    side=st.sampled_from([-1, 0, 1]),
)
@pytest.mark.parametrize("unit", ["m", "deg", "m·rad", "kNm", ""])
@pytest.mark.parametrize("bound", tolerance.BOUNDS)
def test_printed_figures_bear_out_the_verdict(bound, unit, limit, share, side):
    finding = judged(limit + side * share * (abs(limit) or 1), bound, limit, unit)
    required, attained, margin = compared(finding)
    sign, number = required.split()
    assert SIGNS[sign](read(attained), read(number)) == (finding.verdict == "pass")
    assert math.copysign(1, read(margin)) == math.copysign(1, finding.margin)
    assert bool(read(margin)) == bool(finding.margin)


def test_only_a_narrow_miss_gets_more_digits():
    assert compared(judged(1.7136, "at_most", 1.71, "m")) == ("≤ 1.710", "1.714", "-0.004")
    assert compared(judged(1.71004, "at_most", 1.71, "m"))[:2] == ("≤ 1.71000", "1.71004")


def on_screen(result):
    screen = terminal.console()
    screen.file = io.StringIO()
    summary(result, screen)
    return screen.file.getvalue()


def test_a_failed_rule_is_not_among_the_tightest_passes():
    result = rulecheck.check(barge(), "be-rd2007")
    verdicts = {f.verdict for f in result.findings if f.rule == "side-open-hatches"}
    assert verdicts == {"pass", "fail"}
    failed, _, tightest = on_screen(result).partition("Tightest margins")
    assert "side-open-hatches" in failed
    assert "side-open-hatches" not in tightest


def test_the_screen_gets_no_padding_markup_or_control_codes():
    text = on_screen(rulecheck.check(tanker(vessel__name="[red]T\x1b[2J\u202e"), "be-rd2007"))
    assert text.startswith("[red]T?[2J? against be-rd2007")
    assert all(line == line.rstrip() for line in text.splitlines())


@pytest.mark.parametrize(
    ("code", "plain"),
    [
        ('vessel.cargo_space != "open_hatches"', 'cargo space is not "open hatches"'),
        ("operation.max_hs <= 1.25 and given(vessel.depth)", "max Hs ≤ 1.25 and depth is given"),
        ("not given(condition.gm)", "gm is not given"),
    ],
)
def test_a_condition_keeps_its_sense_in_words(code, plain):
    assert condition_in_words(code) == plain


def test_fields_to_supply_follow_the_submission():
    fields = ["vessel.depth", "loading_conditions[a].kg", "operation.speed", "declarations.colreg"]
    assert in_file_order(reversed(fields)) == fields


def test_a_rule_with_nothing_to_judge_names_only_what_is_absent():
    result = rulecheck.check(barge(vessel__openings="none"), "be-rd2007")
    reasons = {finding.reason for finding in result.findings if finding.rule == "openings"}
    assert reasons == {"there are no openings"}
