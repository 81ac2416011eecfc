import numpy as np
import pytest
from pytest import approx
from risk.toys import cork, rao_set, seas, vessel

from rulecheck.risk.coverage import nearest_raos, roll_peak_loss
from rulecheck.risk.moments import passage_moments
from rulecheck.risk.responses import Tabulated


def coverage(raos, record=None, limit=1):
    record = record or seas(1, 6)
    return passage_moments(record, [(raos, 0)], [Tabulated("heave")]).coverage(0, limit)


def grades(found, word):
    return [shortfall.decisive for shortfall in found.shortfalls if word in shortfall.message]


def test_a_full_table_raises_nothing():
    assert coverage(rao_set(vessel)).shortfalls == ()


def test_shares_follow_pierson_moskowitz_and_leave_out_seas_over_the_limit():
    def under(omega):
        return np.exp(-1.25 * (2 * np.pi / 6 / omega) ** 4)

    raos = rao_set(vessel, omega=np.linspace(0.9, 1.5, 13))
    found = coverage(raos, seas([1, 3], [6, 15]))
    total = under(2 * np.pi * 0.5025)
    assert found.share_below == approx(under(0.9) / total, abs=0.002)
    assert found.share_above == approx(1 - under(1.5) / total, abs=0.002)
    assert found.frequency_gap == approx(0.05)


@pytest.mark.parametrize(
    ("make", "top", "expected"),
    [(vessel, 2.6, []), (vessel, 1.8, [False]), (cork, 2.6, [False]), (cork, 1.6, [True])],
)
def test_a_short_table_is_decisive_only_while_the_vessel_still_moves(make, top, expected):
    def stiff(w, mu):
        return {"heave": make(w, mu)["heave"]}

    raos = rao_set(stiff, omega=np.linspace(0.2, top, 60))
    assert grades(coverage(raos), "wider range") == expected


@pytest.mark.parametrize(
    ("headings", "expected"),
    [
        (range(0, 360, 15), []),
        (range(0, 360, 30), [False]),
        (range(0, 360, 45), [True]),
        (range(0, 181, 10), [True]),
        ([180], [True]),
    ],
)
def test_heading_gaps(headings, expected):
    assert grades(coverage(rao_set(vessel, headings=headings)), "headings") == expected


@pytest.mark.parametrize("omega", [[0.1, 4.0], [1.0]])
def test_a_table_of_next_to_no_frequencies_supports_nothing(omega):
    assert True in grades(coverage(rao_set(cork, omega=omega)), "")


@pytest.mark.parametrize("step", [0.025, 0.05, 0.1, 0.2])
@pytest.mark.parametrize("damping", [0.02, 0.05, 0.15])
def test_the_roll_peak_warning_comes_when_variance_is_lost(step, damping):
    def make(w, mu):
        return vessel(w, mu, damping=damping)

    def area(raos):
        return np.trapezoid(np.abs(raos.responses["roll"][:, 9]) ** 2, raos.omega)

    exact = area(rao_set(make, omega=np.arange(0.1, 3, 0.002)))
    for shift in np.arange(5) / 5:
        raos = rao_set(make, omega=np.arange(0.1 + shift * step, 3, step))
        if 1 - area(raos) / exact > 0.06:
            assert grades(coverage(raos), "roll peak")
        if 1 - area(raos) / exact > 0.30:
            assert grades(coverage(raos), "roll peak") == [True]
        if step <= damping * 0.8:
            assert roll_peak_loss(raos) < 0.02


def test_no_resonance_is_no_loss():
    assert roll_peak_loss(rao_set(cork)) == 0
    assert roll_peak_loss(rao_set(lambda w, mu: {"roll": 0})) == 0


@pytest.mark.parametrize(
    ("speed", "depth", "chosen", "expected"),
    [
        (10, 10, 1, []),
        (10, 300, 2, []),
        (0, 10, 0, []),
        (10.5, 10, 1, [False]),
        (10, 12, 1, [False]),
        (7, 10, 1, [True]),
        (10, 6, 1, [True]),
    ],
)
def test_the_nearest_set_says_how_far_off_it_is(speed, depth, chosen, expected):
    sets = [rao_set(cork, speed=v, depth=h) for v, h in ((0, 10), (10, 10), (10, np.inf))]
    choice = nearest_raos(sets, speed, depth)
    assert choice.raos is sets[chosen]
    assert choice.speed_off == sets[chosen].speed - speed
    assert grades(choice, "") == expected
