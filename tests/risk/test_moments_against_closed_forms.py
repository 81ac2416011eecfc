from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx
from risk.toys import KNOT, G, cork, fixed, moments_of, one_bin, rao_set, seas, vessel
from scipy.integrate import quad
from scipy.optimize import brentq

from rulecheck.files.errors import InputError
from rulecheck.risk.moments import passage_moments
from rulecheck.risk.responses import Acceleration, RelativeMotion, Tabulated, missing_raos

ROLL = Tabulated("roll")


def test_a_fixed_vessel_sees_the_wave_itself():
    m0, _ = moments_of(seas(2, 6), rao_set(fixed), RelativeMotion(40, -5), course=37)
    assert m0 == approx(2**2 / 16)


@pytest.mark.parametrize(("coming_from", "cosine"), [(250, -1), (70, 1), (340, 0), (310, -0.5)])
@pytest.mark.parametrize("depth", [6, 1000])
def test_m2_is_on_the_encounter_frequency(coming_from, cosine, depth):
    k = brentq(lambda k: G * k * np.tanh(k * depth) - 0.8**2, 1e-3, 1)
    raos = rao_set(fixed, speed=10, depth=depth)
    m0, m2 = moments_of(one_bin(0.799, 0.801, coming_from), raos, RelativeMotion(0, 0), 250)
    assert np.sqrt(m2 / m0) == approx(0.8 - k * 10 * KNOT * cosine, rel=1e-3)


def test_waves_from_the_east_meet_a_northbound_vessel_from_starboard():
    raos = rao_set(lambda w, mu: {"roll": np.sqrt(2 + np.sin(mu))})
    assert moments_of(one_bin(0.7, 0.9, 90), raos, ROLL)[0] == approx(3, rel=0.01)
    assert moments_of(one_bin(0.7, 0.9, 270), raos, ROLL)[0] == approx(1, rel=0.01)


@pytest.mark.parametrize("course", [3.3, 47, 235, 359.9, -20, 725])
def test_a_course_between_the_headings(course):
    raos = rao_set(lambda w, mu: {"roll": np.sqrt(2 + np.sin(mu))})
    expected = 2 + np.sin(np.radians(180 + course - 90))
    assert moments_of(one_bin(0.7, 0.9, 90), raos, ROLL, course)[0] == approx(expected, rel=0.02)


@pytest.mark.parametrize("coming_from", [0, 50, 90, 200, 300])
def test_a_cork_has_no_relative_motion_and_feels_no_sideways_force(coming_from):
    sea, raos = one_bin(0.49, 0.51, coming_from), rao_set(cork)
    assert moments_of(sea, raos, RelativeMotion(3, 2))[0] < 1e-4  # a wrong sign gives over 2e-3
    assert moments_of(sea, raos, Acceleration("lateral", 0, 0, 0))[0] < 1e-20
    assert moments_of(sea, raos, Acceleration("vertical", 0, 0, 0))[0] == approx(0.5**4, rel=0.01)


def test_pure_roll_adds_gravity_to_the_acceleration_aloft():
    raos = rao_set(lambda w, mu: fixed(w, mu) | {"roll": 0.1})
    m0, _ = moments_of(one_bin(0.999, 1.001), raos, Acceleration("lateral", 0, 0, 8))
    assert np.sqrt(m0) == approx(0.1 * (G + 8), rel=1e-3)


@pytest.mark.parametrize("natural", [0.7, 0.73, 0.8, 0.87])
def test_a_narrow_peak_in_a_wide_band_keeps_its_area(natural):
    def peak(w):
        return 1 / (1 - (w / natural) ** 2 + 0.02j * w / natural)

    raos = rao_set(lambda w, mu: {"roll": peak(w)}, omega=np.arange(0.5, 1.1, 0.004))
    exact = quad(lambda w: abs(peak(w)) ** 2, 0.7, 0.9, points=[natural])[0] / 0.2
    assert moments_of(one_bin(0.7, 0.9), raos, ROLL)[0] == approx(exact, rel=0.005)


@pytest.mark.parametrize("start", [0.1, 0.15, 0.2, 0.25])
@pytest.mark.parametrize("coming_from", [0, 45, 100])
def test_a_coarse_table_does_not_under_predict_relative_motion(start, coming_from):
    points = [RelativeMotion(55, 0), RelativeMotion(-40, 5.7), RelativeMotion(20, -5.7)]
    sea = seas(1, [5, 7, 9], coming_from)

    def variance(omega, headings):
        raos = rao_set(lambda w, mu: vessel(w, mu, damping=0.3), omega=omega, headings=headings)
        return passage_moments(sea, [(raos, 0)], points).m0

    exact = variance(np.arange(0.1, 3.2, 0.02), np.arange(0, 360, 2.5))
    ratio = np.sqrt(variance(np.arange(start, 3.2, 0.2), np.arange(0, 360, 30)) / exact)
    assert ratio.min() > 0.999
    assert ratio.max() < 1.15


def test_outside_the_table_relative_motion_is_at_least_the_wave_and_the_rest_holds():
    raos = rao_set(cork, omega=[0.4, 0.5, 0.6])
    assert moments_of(one_bin(2, 3), raos, RelativeMotion(0, 0))[0] == approx(1)
    assert moments_of(one_bin(2, 3, 90), raos, ROLL)[0] == approx((0.6**2 / G) ** 2, rel=0.01)
    sluggish = rao_set(lambda w, mu: {"heave": -0.5}, omega=[0.4, 0.5, 0.6])
    assert moments_of(one_bin(2, 3), sluggish, RelativeMotion(0, 0))[0] == approx(1.5**2)
    assert moments_of(one_bin(0.1, 0.3), sluggish, Tabulated("heave"))[0] == approx(1)


@pytest.mark.parametrize("off", [0, 1e-6, 1e-3, 0.02])
@pytest.mark.parametrize(
    "response", [Acceleration("lateral", 30, 0, 8), Tabulated("sway"), RelativeMotion(50, 5), ROLL]
)
def test_a_blow_up_at_zero_encounter_frequency_poisons_nothing(off, response):
    speed = G / (2.0 + off) / np.cos(np.radians(30)) / KNOT
    sound = rao_set(vessel, omega=np.arange(2, 33) / 10, speed=speed)
    tables = {name: values.copy() for name, values in sound.responses.items()}
    for values in tables.values():
        values[18, [3, 33]] = 1e9  # ω = 2, 30° off the stern
    sea = seas(1, 5, 160)
    found = moments_of(sea, replace(sound, responses=tables), response)
    assert found == approx(moments_of(sea, sound, response), rel=0.01)


def test_a_missing_motion_is_refused_not_taken_as_zero():
    raos = rao_set(lambda w, mu: {"heave": 1, "pitch": 0})
    assert missing_raos(raos, [RelativeMotion(50, 0)]) == ()
    assert missing_raos(raos, [Acceleration("lateral", 5, 0, 0)]) == ("sway", "roll", "yaw")
    with pytest.raises(InputError, match="no roll"):
        moments_of(seas(1, 5), raos, RelativeMotion(50, 5))


def test_passages_and_responses_keep_their_places():
    slow, fast = rao_set(vessel), rao_set(cork, speed=10)
    passages = [(slow, 10), (fast, 100), (slow, 200)]
    responses = [ROLL, RelativeMotion(20, 3)]
    sea = seas(1.3, 6, 77)
    together = passage_moments(sea, passages, responses)
    for number, (raos, course) in enumerate(passages):
        for response in responses:
            leg = together.leg(number, response, 60)
            assert (leg.m0[0], leg.m2[0]) == approx(moments_of(sea, raos, response, course))


@given(st.floats(0, 360), st.floats(0, 360), st.floats(-55, 55), st.floats(0.1, 3))
def test_mirroring_sea_course_and_point_changes_nothing(direction, course, x, hs):
    raos = rao_set(vessel, omega=np.arange(1, 17) / 5, speed=8)
    port = moments_of(seas(hs, 6, direction), raos, RelativeMotion(x, 5), course)
    starboard = moments_of(seas(1, 6, -direction), raos, RelativeMotion(x, -5), -course)
    assert port == approx(hs**2 * np.array(starboard), rel=1e-3)
