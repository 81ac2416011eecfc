import math

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx
from risk.toys import KNOT, G, fixed, rao_set, vessel
from scipy.integrate import quad

from rulecheck.risk.responses import RelativeMotion, Tabulated
from rulecheck.risk.seaway import long_crested


def sea(raos, response, heading, periods=(6,), gamma=1.0):
    return long_crested(raos, response, hs=1.2, peak_periods=periods, gamma=gamma, heading=heading)


@pytest.mark.parametrize(("heading", "speed"), [(90, 0), (180, 10), (45, 4), (137, 10)])
def test_moments_equal_the_integral_over_pierson_moskowitz(heading, speed):
    def integrand(w, peak, order):
        density = 5 / 16 * 1.2**2 * peak**4 / w**5 * math.exp(-1.25 * (peak / w) ** 4)
        mu, k = math.radians(heading), w**2 / G
        rao = vessel(w, mu)
        wave = np.exp(-1j * k * (30 * math.cos(mu) - 5 * math.sin(mu)))
        relative = wave - (rao["heave"] - 5 * rao["roll"] - 30 * rao["pitch"])
        return density * abs(relative) ** 2 * (w - k * speed * KNOT * math.cos(mu)) ** order

    raos = rao_set(vessel, speed=speed, headings=np.arange(0, 360, 5))
    periods = (4, 6, 9)
    for period, found in zip(
        periods, sea(raos, RelativeMotion(30, -5), heading, periods), strict=True
    ):
        peak = 2 * math.pi / period
        m0, m2 = (quad(integrand, 0.1, 6 * peak, (peak, n), limit=200)[0] for n in (0, 2))
        assert (found.m0, found.m2) == approx((m0, m2), rel=0.015)


def test_a_peaked_spectrum_keeps_its_height_and_has_a_longer_mean_period():
    (found,) = sea(rao_set(fixed), RelativeMotion(0, 0), 90, gamma=3.3)
    assert 4 * math.sqrt(found.m0) == approx(1.2)
    assert 3600 / found.cycles() == approx(6 / 1.286, rel=0.02)  # Tp/Tz of the whole spectrum


def test_an_even_chance_is_ln_2_exceedances():
    (found,) = sea(rao_set(fixed), RelativeMotion(0, 0), 90)
    assert found.level(0.5) == approx(math.sqrt(2 * 0.09 * math.log(found.cycles() / math.log(2))))
    assert found.chance(-0.01) == 1


@given(st.floats(1e-9, 0.999), st.floats(600, 1e5))
def test_level_and_chance_are_inverses(chance, seconds):
    (found,) = sea(rao_set(vessel), Tabulated("roll"), 90)
    assert found.chance(found.level(chance, seconds), seconds) == approx(chance)


def test_no_response_is_no_chance():
    (found,) = sea(rao_set(vessel), Tabulated("roll"), 0)
    assert (found.level(0.5), found.chance(0.1)) == (0, 0)


def test_only_the_gap_round_the_heading_tested_counts():
    raos = rao_set(vessel, headings=[0, 90, 180, 270])
    assert sea(raos, Tabulated("roll"), 90)[0].coverage.shortfalls == ()
    assert sea(raos, Tabulated("roll"), 45)[0].coverage.shortfalls[0].decisive
