"""Hulls with known answers, and files of them."""

import numpy as np

from rulecheck.hull.loft import loft
from rulecheck.hull.mesh import weld
from rulecheck.hull.shape import Hull

LENGTH, BREADTH, DEPTH, DRAUGHT = 110.0, 11.45, 3.65, 2.84


def lofted(stations):
    return Hull(*weld(loft([(x, np.array(points, dtype=float)) for x, points in stations]), 1e-9))


def box(length=LENGTH, breadth=BREADTH, depth=DEPTH):
    section = [(0, 0), (breadth / 2, 0), (breadth / 2, depth)]
    return lofted([(0.0, section), (length, section)])


def wigley_half_breadth(x, z):
    """A parabolic hull of 100 × 10 × 6.25 m, wall-sided above that."""
    return 5 * (1 - (x / 50 - 1) ** 2) * (1 - np.minimum(z / 6.25 - 1, 0) ** 2)


def wigley(stations=41, waterlines=21):
    z = np.append(np.linspace(0, 6.25, waterlines), 10.0)
    return lofted(
        [
            (x, np.column_stack([wigley_half_breadth(x, z), z]))
            for x in np.linspace(0, 100, stations)
        ]
    )


def ascii_stl(triangles):
    facets = (
        "facet normal 0 0 0\nouter loop\n"
        + "".join(f"vertex {x!r} {y!r} {z!r}\n" for x, y, z in corners)
        + "endloop\nendfacet\n"
        for corners in np.asarray(triangles).tolist()
    )
    return f"solid hull\n{''.join(facets)}endsolid hull\n".encode()


def binary_stl(triangles):
    facets = np.zeros(len(triangles), dtype=[("n", "<f4", 3), ("v", "<f4", (3, 3)), ("a", "<u2")])
    facets["v"] = triangles
    return b"solid, but binary".ljust(80) + len(facets).to_bytes(4, "little") + facets.tobytes()


def obj(triangles):
    corners = np.reshape(triangles, (-1, 3)).tolist()
    lines = ["mtllib elsewhere.mtl", "vn 0 0 1", *(f"v {x!r} {y!r} {z!r}" for x, y, z in corners)]
    lines += [f"f {k + 1}//1 {k + 2}//1 {k + 3}//1" for k in range(0, len(corners), 3)]
    return "\n".join(lines).encode()
