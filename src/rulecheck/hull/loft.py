"""A closed surface through a row of half sections."""

from collections.abc import Sequence
from itertools import pairwise

import numpy as np

from rulecheck.files.arrays import Floats, Indices
from rulecheck.hull.mesh import mirrored


def loft(stations: Sequence[tuple[float, Floats]]) -> Floats:
    """Triangles through half sections, given aft to fore as x and (y, z) from keel to deck.

    Each section is closed level to the centreline at both ends. Sections are joined by straight
    lines between like points, and the first and last are closed flat.
    """
    rings = [_ring(x, points) for x, points in stations]
    parts = [_end(rings[0])[:, ::-1], _end(rings[-1])]
    for aft, fore in pairwise(rings):
        pairs = _like_points(aft[1:-1, 1:], fore[1:-1, 1:]) + 1
        pairs = np.vstack([[0, 0], pairs, [len(aft) - 1, len(fore) - 1]])
        parts.append(_strip(aft[pairs[:, 0]], fore[pairs[:, 1]]))
    half = np.concatenate(parts)
    half = half[(half[..., 1] > 0).any(axis=1)]  # on the centreplane the two sides cancel
    return np.concatenate([half, mirrored(half)])


def _ring(x: float, points: Floats) -> Floats:
    closed = np.vstack([[0.0, points[0, 1]], points, [0.0, points[-1, 1]]])
    return np.column_stack([np.full(len(closed), x), closed])


def _end(ring: Floats) -> Floats:
    """The flat face of a half section, looking forward: level bands out from the centreline."""
    centre = ring * [1.0, 0.0, 1.0]
    if (np.diff(ring[:, 2]) >= 0).all():
        return _strip(ring, centre)
    return np.stack([np.broadcast_to(ring[0], ring[1:].shape), ring[:-1], ring[1:]], axis=1)


def _strip(aft: Floats, fore: Floats) -> Floats:
    """Panels between two rows of points. A twisted one gets a centre, so no diagonal biases it."""
    a, b, c, d = aft[:-1], aft[1:], fore[1:], fore[:-1]
    twisted = np.abs(np.sum(np.cross(b - a, c - a) * (d - a), axis=1)) > 1e-12
    centre = (a + b + c + d) / 4
    flat = [np.stack(corners, axis=1)[~twisted] for corners in ((a, b, c), (a, c, d))]
    fans = [np.stack([p, q, centre], axis=1)[twisted] for p, q in pairwise((a, b, c, d, a))]
    return np.concatenate(flat + fans)


def _like_points(aft: Floats, fore: Floats) -> Indices:
    """Pairs of points in order along both sections, as near each other as they can be.

    The sections are first scaled to one size, so that a bilge meets a bilge and a deck edge a
    deck edge, however many points each section has.
    """
    if len(aft) == len(fore) and (aft[:, 1] == fore[:, 1]).all():  # the same waterlines
        return np.column_stack([np.arange(len(aft))] * 2)
    cost = np.linalg.norm(_unit_size(aft)[:, None] - _unit_size(fore)[None], axis=2) + 1e-6
    total = np.full((len(aft) + 1, len(fore) + 1), np.inf)
    total[0, 0] = 0.0
    for row, costs in enumerate(cost):
        along = np.cumsum(costs)
        entry = np.minimum(total[row, 1:], total[row, :-1])
        total[row + 1, 1:] = along + np.minimum.accumulate(entry - along + costs)
    path = [(len(aft), len(fore))]
    while path[-1] != (1, 1):
        i, j = path[-1]
        path.append(min((i - 1, j - 1), (i - 1, j), (i, j - 1), key=lambda cell: total[cell]))
    return np.array([(i - 1, j - 1) for i, j in reversed(path)])


def _unit_size(points: Floats) -> Floats:
    breadth, height = points[:, 0].max(), np.ptp(points[:, 1])
    y = points[:, 0] / breadth if breadth > 0 else np.ones(len(points))
    return np.column_stack([y, (points[:, 1] - points[:, 1].min()) / (height or 1.0)])
