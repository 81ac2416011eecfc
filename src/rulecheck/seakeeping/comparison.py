"""How far one set of RAOs lies from another."""

import numpy as np

from rulecheck.files.arrays import Complexes, Floats
from rulecheck.seakeeping.raos import RaoSet, vertical_levers
from rulecheck.waves.dispersion import wave_number

COMPARED = ("heave", "roll", "pitch", "vertical_bending", "horizontal_bending", "torsion")


def differences(other: RaoSet, own: RaoSet, bow: float, side: float) -> dict[str, float]:
    """By response in words: the largest excess of `other`'s amplitude, as a share of `own`'s peak.

    `own` is interpolated, so it must be the finer. The relative motions `bow` m ahead of G and
    `side` m beside it show a wrong phase, which amplitudes alone do not.
    """
    rows = (other.omega >= own.omega[0]) & (other.omega <= own.omega[-1])
    if not rows.any():
        return {}
    omega = other.omega[rows]
    by_omega = _weights(omega, own.omega, None)
    by_heading = _weights(other.headings, own.headings, 360).T
    ours = {name: by_omega @ own.responses[name] @ by_heading for name in COMPARED}
    theirs = {name: other.responses[name][rows] for name in COMPARED if name in other.responses}
    pairs = {name.replace("_", " "): (theirs[name], ours[name]) for name in theirs}
    if {"heave", "roll", "pitch"} <= set(theirs):
        k, heading = wave_number(omega, own.depth), np.radians(other.headings)
        for place, x, y in (("bow", bow, 0.0), ("side", 0.0, side)):
            wave = np.exp(-1j * np.outer(k, x * np.cos(heading) + y * np.sin(heading)))
            pairs[f"relative {place} motion"] = (
                wave - _rise(theirs, x, y),
                wave - _rise(ours, x, y),
            )
    found = {}
    for name, (their_values, our_values) in pairs.items():
        gap = np.abs(their_values) - np.abs(our_values)
        peak = np.abs(own.responses.get(name.replace(" ", "_"), our_values)).max()
        found[name] = float(gap.flat[np.abs(gap).argmax()] / peak)
    return found


def _weights(wanted: Floats, known: Floats, period: float | None) -> Floats:
    return np.array(
        [np.interp(wanted, known, unit, period=period) for unit in np.eye(len(known))]
    ).T


def _rise(motions: dict[str, Complexes], x: float, y: float) -> Complexes:
    return np.asarray(sum(lever * motions[name] for name, lever in vertical_levers(x, y).items()))
