import math

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy import integrate, stats
from transit_simulation import PERIOD, THREE_CLASSES, Case, calculated, simulated

from rulecheck.channel.motions import Regression, occurring_swell

CASES = {
    "no uncertainty": Case(0.9, 1.1, 0.8),
    "draught and level": Case(1.0, 1.2, 0.8, shift=0.18),
    "motion": Case(0.95, 1.15, 0.8, scatter=0.15),
    "forecast": Case(1.1, 1.3, 0.8, classes=THREE_CLASSES),
    "all": Case(1.2, 1.4, 0.8, shift=0.18, scatter=0.15, classes=THREE_CLASSES),
}


@pytest.mark.parametrize("name", CASES)
def test_expected_touches_match_and_the_chance_is_not_understated(name):
    expected, probability = calculated(CASES[name])
    counts = simulated(CASES[name], 6000)
    assert expected == pytest.approx(counts.mean(), abs=3.5 * stats.sem(counts))
    touched = counts > 0
    assert touched.mean() - 3.5 * stats.sem(touched) < probability < 2.5 * touched.mean()


def test_without_uncertainty_it_is_the_poisson_law_of_equations_8_and_9():
    m0 = ((1.2 * 0.8 + 0.1) / 4) ** 2
    m2 = m0 / PERIOD**2  # in Hz
    rate = math.sqrt(m2 / m0) * math.exp(-0.5 * 1.2**2 / m0)
    start = stats.norm.sf(1.2 / math.sqrt(m0))
    expected, probability = calculated(Case(1.2, 1.2, 0.8, duration=10_000))
    assert expected == pytest.approx(rate * 10_000 + start, rel=1e-6)
    assert probability == pytest.approx(1 - (1 - start) * math.exp(-rate * 10_000), rel=1e-6)


@pytest.mark.parametrize(
    ("clearance", "he10", "shift", "scatter"),
    [(1.5, 0.5, 0.18, 0.1), (1.0, 0.0, 0.18, 0.1), (2.5, 1.0, 0.2, 0.3), (0.5, 0.1, 0.0, 0.1)],
)
def test_the_table_for_scatter_matches_direct_integration(clearance, he10, shift, scatter):
    mean = 1.2 * he10 + 0.1

    def given_height(height):
        sigma = max(height, 1e-9) / 4
        spread = math.hypot(sigma, shift)
        crossings = 1024 / PERIOD * sigma / spread * math.exp(-0.5 * (clearance / spread) ** 2)
        return (crossings + stats.norm.sf(clearance / spread)) * stats.norm.pdf(
            height, mean, scatter
        )

    wanted, _ = integrate.quad(
        given_height, mean - 8 * scatter, mean + 12 * scatter, points=[0], epsabs=0, epsrel=1e-6
    )
    expected, _ = calculated(Case(clearance, clearance, he10, shift, scatter))
    assert expected == pytest.approx(wanted, rel=0.01)


@pytest.mark.parametrize("clearance", [-3.0, -0.1, 0.0, 0.3])
def test_in_flat_water_the_chance_is_that_of_a_wrong_draught(clearance):
    case = Case(clearance, clearance, 0.0, shift=0.15, regression=Regression(1, 0, PERIOD))
    assert calculated(case)[1] == pytest.approx(stats.norm.sf(clearance / 0.15), rel=1e-4)


@given(
    clearance=st.floats(-5, 4),
    more=st.floats(0.01, 2),
    he10=st.floats(0, 4),
    shift=st.sampled_from([0.0, 0.18]),
    scatter=st.sampled_from([0.0, 0.1]),
)
def test_more_water_never_adds_risk(clearance, more, he10, shift, scatter):
    less = calculated(Case(clearance, clearance, he10, shift, scatter))
    deeper = calculated(Case(clearance + more, clearance + more, he10, shift, scatter))
    assert deeper[0] <= less[0] * (1 + 1e-9)
    assert 0 <= deeper[1] <= less[1] * (1 + 1e-9) <= less[0] * (1 + 1e-6)
    assert clearance > 0 or less[1] > 0.49


@pytest.mark.parametrize("case", [Case(np.nan, 9.0, 0.5), Case(9.0, 9.0, np.nan, 0.1, 0.1)])
def test_unknown_input_is_not_zero_risk(case):
    assert np.isnan(calculated(case)).all()


def test_a_forecast_above_its_class_value_is_not_lowered_to_it():
    heights, chances = occurring_swell(np.array([0.5, 3.0]), THREE_CLASSES)
    assert heights.T.tolist() == [[0.5, 0.75, 1.2], [0.3, 0.75, 3.0]]
    assert chances.T.tolist() == [[0.8, 0.15, 0.05], [0.1, 0.3, 0.6]]
