"""Dispersion, spectral shapes and projection against closed forms and plain sums."""

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx

from rulecheck.waves.dispersion import wave_number
from rulecheck.waves.record import WaveRecord
from rulecheck.waves.seas import BuoySeas, GriddedSeas, ParametricSeas
from rulecheck.waves.spectra import (
    BUOY_BAND_EDGES,
    DIRECTIONS,
    band_edges,
    jonswap,
    peak_period_ratio,
    spreading,
)


@given(st.floats(1e-3, 20), st.floats(0.5, 5000))
def test_wave_number_solves_the_dispersion_relation(omega, depth):
    k = wave_number(omega, depth)
    assert 9.81 * k * np.tanh(k * depth) == approx(omega**2, rel=1e-12)


def test_wave_number_at_its_limits():
    assert wave_number([0.0, 2.0], np.inf) == approx([0, 4 / 9.81])
    assert wave_number([0.0, 0.001], 10) == approx([0, 0.001 / np.sqrt(98.1)], rel=1e-6)


def test_jonswap_with_gamma_1_is_pierson_moskowitz():
    omega, peak = np.linspace(0.5, 3, 20), 2 * np.pi / 6
    expected = 5 / 16 * 1.5**2 * peak**4 / omega**5 * np.exp(-1.25 * (peak / omega) ** 4)
    assert jonswap(omega, 1.5, 6) == approx(expected, rel=1e-5)


@given(st.floats(0.1, 8), st.floats(3, 18), st.floats(1, 7))
def test_jonswap_holds_the_variance_of_its_hs_and_peaks_at_tp(hs, tp, gamma):
    omega = np.geomspace(0.05, 80, 6000)
    density = jonswap(omega, hs, tp, gamma)
    assert 4 * np.sqrt(np.trapezoid(density, omega)) == approx(hs, rel=1e-4)
    assert 2 * np.pi / omega[density.argmax()] == approx(tp, rel=2e-3)


def test_period_ratios_of_pierson_moskowitz():
    from math import gamma

    assert peak_period_ratio("tz", 1) == approx((1.25 * np.pi) ** 0.25, rel=1e-5)
    assert peak_period_ratio("tm01", 1) == approx(1.25**0.25 * gamma(0.75), rel=1e-5)
    assert peak_period_ratio("te", 1) == approx(1.25**0.25 / gamma(1.25), rel=1e-5)


@given(st.floats(-360, 720), st.floats(8, 65))
def test_spreading_gives_back_its_mean_and_spread_also_across_north(mean, spread):
    shares = spreading(DIRECTIONS, mean, spread)
    moment = shares @ np.exp(1j * np.radians(DIRECTIONS - mean))
    assert shares.sum() == approx(1)
    assert np.degrees(np.angle(moment)) == approx(0, abs=0.3)
    assert np.degrees(np.sqrt(2 * (1 - abs(moment)))) == approx(spread, abs=0.1)


def test_spreading_at_its_limits():
    assert spreading(DIRECTIONS, 123, 90) == approx(np.full(36, 1 / 36), rel=1e-4)
    assert spreading(DIRECTIONS, 355, 0)[[0, 35]] == approx([0.5, 0.5], abs=0.002)


def test_uneven_bands_have_edges_midway():
    assert band_edges([0.1, 0.2, 0.4]) == approx([0.05, 0.15, 0.3, 0.5])


def random_seas(kind, count=1100):
    random = np.random.default_rng(1)
    if kind == "parametric":
        hs, tp, direction, spread = random.random((4, count))
        return ParametricSeas(3 * hs, 2 + 14 * tp, 360 * direction, 80 * spread, 3.3)
    variance, direction, spread = random.random((3, count, 20))
    variance[:, 3] = 0
    buoy = BuoySeas(
        BUOY_BAND_EDGES[:21], variance, np.float32(360 * direction), np.float32(90 * spread)
    )
    if kind == "buoy":
        return buoy
    return GriddedSeas(buoy.band_edges, DIRECTIONS, np.float32(buoy.energy()))


@pytest.mark.parametrize("kind", ["parametric", "buoy", "gridded"])
def test_projection_is_the_plain_sum_over_bins(kind):
    record = WaveRecord("random", random_seas(kind))
    energy = record.energy()
    matrix = np.random.default_rng(2).random((*energy.shape[1:], 3))
    matrix[5] = 0
    assert record.project(matrix) == approx(np.einsum("nfd,fdk->nk", energy, matrix), rel=1e-4)
    assert 4 * np.sqrt(energy.sum(axis=(1, 2))) == approx(record.hs, rel=1e-6)
    assert not record.project(0 * matrix).any()


def test_fingerprint_follows_the_seas_and_not_the_name():
    seas = random_seas("parametric", 5)
    prints = [WaveRecord(name, s).fingerprint for name, s in (("a", seas), ("b", seas))]
    assert prints[0] == prints[1] != WaveRecord("a", seas.select(slice(4))).fingerprint
