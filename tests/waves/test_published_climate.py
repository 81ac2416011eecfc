"""The synthetic year against the published figures for Bol van Heist."""

import numpy as np
import pytest
from pytest import approx

from rulecheck.files.errors import InputError
from rulecheck.waves.statistics import rose, share_up_to
from rulecheck.waves.synthetic import synthetic_year

YEAR = synthetic_year("bol-van-heist")


@pytest.mark.parametrize(
    ("hs", "share"), [(1.2, 0.16), (1.6, 0.07), (1.75, 0.05), (1.9, 0.035), (2.4, 0.01)]
)
def test_exceedance(hs, share):
    assert 1 - share_up_to(YEAR, hs) == approx(share, abs=0.001)


def test_winter():
    winter = np.array([time.month in (12, 1, 2) for time in YEAR.times.tolist()])
    assert np.mean(YEAR.hs[winter] > 1.2) == approx(0.29, abs=0.001)


def test_most_energy_is_at_5_to_6_seconds():
    by_band = YEAR.project(np.repeat(np.eye(100)[:, None], 36, axis=1)).sum(axis=0)
    assert 5 < 2 * np.pi / YEAR.band_edges[by_band.argmax()] < 6


def test_it_is_a_whole_year_called_synthetic_with_two_sectors():
    assert (len(YEAR), YEAR.days, YEAR.coverage) == (17_520, 365, 1)
    assert (YEAR.origin, YEAR.directional_spectra) == ("synthetic", False)
    assert "Synthetic" in YEAR.name
    assert rose(YEAR, sectors=4).shares.sum(axis=1)[1] < 0.001  # nothing from the land


def test_it_is_the_same_on_every_platform():
    assert YEAR.fingerprint == "0b94b1f298c73ae369bc9c35e9d59fafadbd5af9ce03b32afad3ef641f06db9e"


def test_unknown_climate():
    with pytest.raises(InputError, match="bol-van-heist"):
        synthetic_year("bol-van-hiest")
