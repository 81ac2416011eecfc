"""What an RAO file may leave unsaid, and the vessel that it is read for."""

import math
from dataclasses import dataclass
from pathlib import Path
from typing import Literal, TypeVar

from rulecheck.files.errors import InputError

Point = tuple[float, float, float]
T = TypeVar("T")

_MEANINGS = {
    "origin_x": "how far the origin of the file's axes lies forward of the aft perpendicular, in m",
    "rotation_centre": "the point [x, y, z] whose motions the file gives, in the file's axes",
    "speed": "the speed that the RAOs were computed for, in kn",
    "depth": "the water depth that the RAOs were computed for, in m",
    "length_scale": "WAMIT's ULEN, in m",
    "first_column": "what the first column holds: period or omega",
}


@dataclass(frozen=True)
class RaoOptions:
    """The user's statements. One that the file contradicts is refused."""

    origin_x: float | None = None
    rotation_centre: Point | None = None
    speed: float | None = None
    depth: float | None = None  # inf is deep water
    length_scale: float | None = None
    first_column: Literal["period", "omega"] | None = None
    sheet: str | None = None
    decimal: str | None = None


@dataclass(frozen=True)
class RigidBody:
    """Mass and stiffness, for a file that holds only hydrodynamic coefficients."""

    volume: float  # m³
    radii: Point  # of gyration about G: kxx, kyy, kzz in m
    gm: float  # m
    gml: float  # m
    waterplane_area: float  # m²
    lcf: float  # m forward of the aft perpendicular


@dataclass(frozen=True)
class Setting:
    """All that a reader knows besides its file."""

    centre: Point  # G in ship axes
    draught: float
    options: RaoOptions
    body: RigidBody | None = None
    roll_damping: float | None = None  # fraction of critical

    def in_ship_axes(self, point: Point, path: Path) -> Point:
        """From a file's axes: x forward, y to port, z up from the waterline."""
        origin_x = needed(self.options.origin_x, "origin_x", path)
        return (origin_x + point[0], point[1], self.draught + point[2])

    def centre_notes(self, stated: Point, path: Path) -> list[str]:
        """A remark if the file was computed for another centre of gravity than ours."""
        x, _, z = self.in_ship_axes(stated, path)
        if abs(x - self.centre[0]) <= 0.5 and abs(z - self.centre[2]) <= 0.1:
            return []
        return [
            f"{path.name} was computed for LCG {x:.2f} m and KG {z:.2f} m, but the condition has "
            f"{self.centre[0]:.2f} m and {self.centre[2]:.2f} m: check origin_x and the file."
        ]


def needed(value: T | None, option: str, path: Path, otherwise: str = "") -> T:
    if value is None:
        raise InputError(
            f"the file does not state {_MEANINGS[option]}",
            file=path,
            remedy=f"Give the RAO option '{option}'{otherwise}.",
        )
    return value


def check_agrees(stated: float, given: float | None, option: str, path: Path) -> None:
    if given is not None and not math.isclose(stated, given, rel_tol=1e-3, abs_tol=0.01):
        raise InputError(
            f"the file states {stated:g} for {option}, but the RAO option says {given:g}",
            file=path,
            remedy=f"Remove the option '{option}', or use the right file.",
        )
