"""From the triangles of a mesh file to one closed surface that faces outward."""

from collections.abc import Sequence
from pathlib import Path

import numpy as np

from rulecheck.files.arrays import Floats, Indices, Mask
from rulecheck.files.errors import InputError
from rulecheck.hull.mesh import (
    cone_volumes,
    edges_of,
    mirrored,
    normals,
    open_edges,
    proper_faces,
    weld,
)

SEAM = 1e-5  # of the length: 1 mm on a hull of 100 m
APPENDAGE_SHARE = 0.01  # of the hull's volume


def mended(triangles: Floats, path: Path) -> tuple[Floats, list[str]]:
    """The hull as a closed mesh, and notes on what was done to it. A leak is refused."""
    notes = []
    seam = SEAM * float(np.ptp(triangles, axis=(0, 1)).max())
    vertices, faces = _joined(triangles, seam, path)
    rim = open_edges(faces)
    if _is_half(vertices, rim, seam):
        triangles = triangles.copy()
        triangles[..., 1][np.abs(triangles[..., 1]) < seam] = 0.0
        vertices, faces = _joined(np.concatenate([triangles, mirrored(triangles)]), seam, path)
        rim = open_edges(faces)
        notes.append("The mesh is one half of the hull; it was mirrored.")
    own = len(faces)
    if (deck := _deck_over(vertices, faces, rim)) is not None:
        faces = np.concatenate([faces, deck])
        notes.append("The mesh is open at the top; it was closed with a deck without camber.")
    _refuse_leaks(vertices, faces, path)

    bodies, turned = _outward(vertices, faces, path)
    if count := int(turned[:own].sum()):
        notes.append(f"{count:,} of the mesh's {own:,} faces pointed inward; they were turned.")
    triangles = vertices[np.where(turned[:, None], faces[:, ::-1], faces)]
    volumes = np.bincount(bodies, cone_volumes(triangles))
    lowest = np.full(volumes.size, np.inf)
    np.minimum.at(lowest, bodies, triangles[..., 2].min(axis=1))
    main = int(np.argmax(volumes))
    hull = triangles[bodies == main]
    others = [(volumes[body], lowest[body]) for body in range(volumes.size) if body != main]
    return hull, notes + left_out(hull, others, path)


def left_out(hull: Floats, others: Sequence[tuple[float, float]], path: Path) -> list[str]:
    """A note on further bodies, each a volume and its lowest z, if the hull can do without them.

    Bodies may overlap, so they are never added. A negative volume is a void in the hull.
    """
    if not others:
        return []
    low, high = float(hull[..., 2].min()), float(hull[..., 2].max())
    weighty = sum(abs(size) for size, z in others if size < 0 or z < (low + high) / 2)
    share = weighty / float(cone_volumes(hull).sum())
    if share > APPENDAGE_SHARE:
        raise InputError(
            f"the file holds {len(others) + 1} bodies, and those beside the largest have "
            f"{share:.1%} of its volume",
            file=path,
            remedy="Unite the hull into one body, and export it without tanks or inner plating.",
        )
    count = f"{len(others)} smaller bodies were" if len(others) > 1 else "One smaller body was"
    return [f"{count} left out of the hull, as appendages or superstructure."]


def _joined(triangles: Floats, seam: float, path: Path) -> tuple[Floats, Indices]:
    """Weld the corners, close hairline seams, and drop faces that are there twice."""
    vertices, faces = weld(triangles, seam / 1000 or 1.0)
    if (loose := np.unique(open_edges(faces))).size:
        from scipy.spatial import KDTree

        _, near = KDTree(vertices[loose]).query(vertices[loose], 8, distance_upper_bound=seam)
        merged = np.arange(len(vertices))
        merged[loose] = loose[np.min(near, axis=1)]
        faces = proper_faces(merged[merged[faces]])
    # Back to back, two faces are a wall of no thickness; facing the same way, one is a copy.
    low, middle, high = np.sort(faces).T
    pairs = np.unique(low * len(vertices) + middle, return_inverse=True)[1]
    _, first, twin = np.unique(pairs * len(vertices) + high, return_index=True, return_inverse=True)
    rising = (faces < np.roll(faces, -1, axis=1)).sum(axis=1) == 2
    faces = faces[np.sort(first[np.bincount(twin, 2.0 * rising - 1) != 0])]
    if not len(faces):
        raise InputError("the mesh encloses nothing", file=path, remedy="Export it as a solid.")
    return vertices, faces


def _is_half(vertices: Floats, rim: Indices, seam: float) -> bool:
    """All on one side of the centreplane, and open along most of its length there."""
    y = vertices[:, 1]
    edges = vertices[rim]
    on_centre = edges[(np.abs(edges[..., 1]) < seam).all(axis=1)]
    if min(y.max(), -y.min()) > seam or not len(on_centre):
        return False
    return bool(np.ptp(on_centre[..., 0]) > 0.9 * np.ptp(vertices[:, 0]))


def _deck_over(vertices: Floats, faces: Indices, opening: Indices) -> Indices | None:
    """A deck from side to side, if the only opening is the whole top of the hull."""
    rim = _one_loop(opening)
    if rim is None:
        return None
    x, y, z = vertices[rim].T
    plan = abs(np.sum(x * np.roll(y, -1) - y * np.roll(x, -1))) / 2
    shadow = np.abs(normals(vertices[faces])[:, 2]).sum() / 2
    low, high = vertices[:, 2].min(), vertices[:, 2].max()
    if (
        plan < 0.8 * shadow
        or z.min() < low + 0.3 * (high - low)
        or z.max() < high - 0.1 * (high - low)
    ):
        return None
    ahead = np.roll(rim, -int(np.lexsort((np.abs(y), x))[0])).tolist()
    left, right = 0, len(ahead) - 1
    deck = []
    while right - left > 1:
        if vertices[ahead[left + 1], 0] <= vertices[ahead[right - 1], 0]:
            deck.append((ahead[left], ahead[left + 1], ahead[right]))
            left += 1
        else:
            deck.append((ahead[left], ahead[right - 1], ahead[right]))
            right -= 1
    return np.array(deck)


def _one_loop(edges: Indices) -> Indices | None:
    """The corners in order, if the edges form a single ring."""
    neighbours: dict[int, list[int]] = {}
    for start, end in edges.tolist():
        neighbours.setdefault(start, []).append(end)
        neighbours.setdefault(end, []).append(start)
    if not neighbours or any(len(pair) != 2 for pair in neighbours.values()):
        return None
    ring = edges[0].tolist()
    while ring[-1] != ring[0]:
        ring.append(sum(neighbours[ring[-1]]) - ring[-2])
    return np.array(ring[:-1]) if len(ring) - 1 == len(edges) else None


def _refuse_leaks(vertices: Floats, faces: Indices, path: Path) -> None:
    edges, keys = edges_of(faces)
    _, first, counts = np.unique(keys, return_index=True, return_counts=True)
    for faulty, problem in (
        (counts == 1, "leaks: it is not watertight, with {} open edges"),
        (counts % 2 == 1, "has inner walls: {} edges join three faces or more"),
    ):
        if faulty.any():
            middles = vertices[edges[first[faulty]]].mean(axis=1)
            x, y, z = middles[np.argmin(middles[:, 2])]
            raise InputError(
                f"the mesh {problem.format(f'{faulty.sum():,}')}, the lowest at "
                f"x = {x:.2f}, y = {y:.2f}, z = {z:.2f} m",
                file=path,
                remedy="Join the outer surfaces into one closed solid, and export it again.",
            )


def _outward(vertices: Floats, faces: Indices, path: Path) -> tuple[Indices, Mask]:
    """Each face's body, and whether it must be turned to face out of it."""
    from scipy.sparse import coo_array
    from scipy.sparse.csgraph import connected_components

    edges, keys = edges_of(faces)
    order = np.argsort(keys, kind="stable")
    _, first, counts = np.unique(keys[order], return_index=True, return_counts=True)
    one, other = order[first[counts == 2]], order[first[counts == 2] + 1]
    # Every face is a node twice, as it is and turned; neighbours join where they agree.
    count = len(faces)
    shift = count * (edges[one, 0] == edges[other, 0])
    rows = np.concatenate([one // 3, one // 3 + count])
    columns = np.concatenate([other // 3 + shift, other // 3 + count - shift])
    graph = coo_array((np.ones(rows.size), (rows, columns)), shape=(2 * count, 2 * count))
    as_given, as_turned = connected_components(graph, directed=False)[1].reshape(2, count)
    bodies = np.unique(np.minimum(as_given, as_turned), return_inverse=True)[1]
    turned = as_turned < as_given
    triangles = vertices[faces] - vertices.mean(axis=0)
    sign = np.where(turned, -1.0, 1.0)
    turned ^= (np.bincount(bodies, sign * cone_volumes(triangles)) < 0)[bodies]

    sheets = np.unique(keys * (bodies.max() + 1) + np.repeat(bodies, 3), return_inverse=True)[1]
    way = np.where(np.repeat(turned, 3) == (edges[:, 0] < edges[:, 1]), 1.0, -1.0)
    if np.bincount(sheets, way).any():
        raise InputError(
            "the mesh has no clear inside: its surfaces cross or meet in inner walls",
            file=path,
            remedy="Join the outer surfaces into one closed solid, and export it again.",
        )
    return bodies, turned
