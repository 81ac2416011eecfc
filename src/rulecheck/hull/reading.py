"""Reading a hull from any file that we know, recognised by its content."""

from collections.abc import Sequence
from pathlib import Path

import numpy as np

from rulecheck.files.arrays import Floats
from rulecheck.files.errors import InputError
from rulecheck.files.signatures import is_workbook
from rulecheck.files.text import decode, read_bytes
from rulecheck.hull.ghs import Component, looks_like_ghs, read_components
from rulecheck.hull.mending import left_out, mended
from rulecheck.hull.mesh import clip, cone_volumes, normals, slices, weld
from rulecheck.hull.mesh_files import mesh_kind, read_triangles
from rulecheck.hull.offsets import read_offsets
from rulecheck.hull.outline import faces_up
from rulecheck.hull.placing import Axis, Placing, Unit
from rulecheck.hull.shape import Hull
from rulecheck.hull.stations import refuse_too_many_points, surface_through

ASYMMETRY = 0.01  # of the largest section's area, between port and starboard


def read_hull(
    path: Path | str,
    *,
    unit: Unit | None = None,
    origin: Sequence[float] = (0.0, 0.0, 0.0),
    forward: Axis | None = None,
    up: Axis = "+z",
    sheet: str | None = None,
) -> Hull:
    """A hull from offsets, an STL or OBJ mesh, or a GHS geometry file.

    `origin` is where the aft perpendicular meets the keel, in the file's axes and unit; `forward`
    and `up` name the file's axes. Defaults are metres and +x, but feet and -x for GHS.
    """
    path = Path(path)
    data = read_bytes(path)
    notes: list[str] = []
    if not is_workbook(data) and (kind := mesh_kind(data, path)):
        placing = Placing(unit or "m", origin, forward or "+x", up)
        triangles = placing.apply(read_triangles(data, kind, path))
        _refuse_crosswise(triangles, path)
        triangles, notes = mended(triangles, path)
        _refuse_asymmetry(triangles, path)
    elif not is_workbook(data) and _is_ghs(text := decode(data, path), path):
        placing = Placing(unit or "ft", origin, forward or "-x", up)
        triangles, notes = _ghs_hull(read_components(text, path), placing, path)
    else:
        stations, found_unit = read_offsets(path, unit, sheet)
        triangles = surface_through(
            stations, Placing(found_unit, origin, forward or "+x", up), path
        )

    vertices, faces = weld(triangles, 1e-9)
    box = float(np.prod(np.ptp(vertices, axis=0))) if len(faces) else 0.0
    if not box or cone_volumes(vertices[faces]).sum() < 0.02 * box:
        raise InputError(
            "the hull encloses next to nothing",
            file=path,
            remedy="Give the outer surface, not the plating, and look for a stray point.",
        )
    hull = Hull(vertices, faces, notes=tuple(notes), file=path)
    _refuse_open_hold(hull)
    return hull


def _refuse_open_hold(hull: Hull) -> None:
    """A hold drawn as a recess would count as sea, and falsify the displacement."""
    length, breadth, height = np.ptp(hull.vertices, axis=0)
    level = hull.triangles[faces_up(hull.triangles)]
    x, _, z = level.mean(axis=1).T
    edge = hull.outline.deck_edge
    floor = level[z < np.interp(x, edge[:, 0], edge[:, 2]) - 0.2 * height]
    if normals(floor)[:, 2].sum() / 2 > 0.05 * length * breadth:
        raise InputError(
            "the hull has a hold or well sunk into its deck",
            file=hull.file,
            remedy="Close the deck over it. An open hold is described by its coaming instead.",
        )


def _is_ghs(text: str, path: Path) -> bool:
    return path.suffix.lower().startswith(".gf") or looks_like_ghs(text)


def _ghs_hull(
    components: list[Component], placing: Placing, path: Path
) -> tuple[Floats, list[str]]:
    refuse_too_many_points(sum(len(s.points) for c in components for s in c.stations), path)
    volumes = [_rough_volume(component, placing) for component in components]
    main = components[int(np.argmax(volumes))]
    if main.effectiveness != 1 or main.one_sided:
        raise InputError(
            "the largest displacing component is not a whole hull with an effectiveness of 1",
            file=path,
            remedy="Give the hull as one component on the centreline.",
        )
    triangles = surface_through(main.stations, placing, path)
    others = [
        (volume, min(float(placing.apply(s.points)[:, 2].min()) for s in component.stations))
        for component, volume in zip(components, volumes, strict=True)
        if component is not main
    ]
    return triangles, left_out(triangles, others, path)


def _rough_volume(component: Component, placing: Placing) -> float:
    x, areas = [], []
    for station in component.stations:
        along, y, z = placing.apply(station.points).T
        area = abs(np.sum((y + np.roll(y, -1)) * (np.roll(z, -1) - z))) / 2
        if not component.one_sided and y.min() * y.max() >= 0:  # a half, closed by its mirror
            area = abs(np.sum((y[1:] + y[:-1]) * np.diff(z)))
        x.append(along[0])
        areas.append(area)
    return abs(float(np.trapezoid(areas, x))) * component.effectiveness


def _refuse_crosswise(triangles: Floats, path: Path) -> None:
    length, breadth, height = np.ptp(triangles, axis=(0, 1))
    if max(breadth, height) > 1.5 * length:
        raise InputError(
            f"the mesh does not lie fore and aft: it is {length:.4g} m long, {breadth:.4g} m wide "
            f"and {height:.4g} m high",
            file=path,
            remedy="Name the file's axes in the hull's options, as in forward: +y and up: +z.",
        )


def _refuse_asymmetry(triangles: Floats, path: Path) -> None:
    stations = np.linspace(triangles[..., 0].min(), triangles[..., 0].max(), 43)[1:-1]
    areas = []
    for side in (-1, 1):
        cut = slices(clip(triangles, (0, side, 0), 0.0), stations)
        bands = (cut.start[:, 0] + cut.end[:, 0]) * (cut.end[:, 1] - cut.start[:, 1]) / 2
        areas.append(np.bincount(cut.station, bands, stations.size))
    port, starboard = areas
    difference = np.abs(port - starboard) / max(float((port + starboard).max()), 1e-12)
    if difference.mean() > ASYMMETRY / 2 or difference.max() > 3 * ASYMMETRY:
        raise InputError(
            f"the hull is not symmetric about y = 0: its breadth runs from "
            f"y = {triangles[..., 1].min():.2f} to {triangles[..., 1].max():.2f} m, and its sides "
            f"differ most at x = {stations[np.argmax(difference)]:.1f} m",
            file=path,
            remedy="Put the hull's origin on the centreline, and check which axis is up. "
            "Leave a half hull open on the centreplane.",
        )
