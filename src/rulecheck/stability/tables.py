"""Submitted GZ curves and cross curves."""

from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

import numpy as np

from rulecheck.files.arrays import Floats
from rulecheck.files.errors import InputError
from rulecheck.files.grid import Grid
from rulecheck.files.headers import match_columns, split_unit
from rulecheck.files.labelled_grid import LabelledGrid, labelled_grid
from rulecheck.files.tables import MissingColumns, read_rows, read_table
from rulecheck.files.units import ANGLE_UNITS, LENGTH_UNITS
from rulecheck.stability.curve import GzCurve

UPRIGHT_LEVER = 0.005  # m: more than this at 0° is a list, not rounding
LARGEST_LEVER = 10.0  # m
LARGEST_KN = 40.0  # m

_HEEL = ("heel", "heel angle", "angle of heel", "angle", "phi", "φ", "theta", "θ", "gîte", "hoek")
_LEVER = ("gz", "righting lever", "righting arm", "lever", "bras de levier", "arm")
_DISPLACEMENT = ("displacement", "displ", "disp", "Δ", "déplacement", "deplacement", "mass")
_TONNES = dict.fromkeys(("t", "tonne", "tonnes", "mt"), 1.0) | {"kg": 0.001}

Fault = Callable[[int, str, str], InputError]


def read_gz(path: Path | str) -> GzCurve:
    """A table of heel and GZ, in two columns or two rows."""
    columns = {"heel": _HEEL, "gz": _LEVER}
    try:
        table = read_table(path, columns, required=("heel", "gz"))
    except MissingColumns:
        grid = read_rows(path)
        if curve := _gz_in_rows(grid):
            return curve
        if any(len(row) != 2 for row in grid.rows) or not grid.is_number(0, 0):
            raise
        table = grid.table({"heel": 0, "gz": 1})
    angles, levers = table.converted("heel", ANGLE_UNITS), table.converted("gz", LENGTH_UNITS)
    return _curve(angles, levers, LARGEST_LEVER, table.error)


@dataclass(frozen=True, eq=False)
class CrossCurves:
    """KN curves, about the keel on the centreline, at rising displacements (t)."""

    path: Path
    displacements: Floats
    curves: tuple[GzCurve, ...]

    def gz(self, displacement: float, kg: float) -> GzCurve:
        """GZ = KN − KG · sin(heel), with KN linear between displacements and never beyond them."""
        least, most = self.displacements[[0, -1]]
        if not least * (1 - 1e-4) <= displacement <= most * (1 + 1e-4):
            raise InputError(
                f"the cross curves run from {least:g} to {most:g} t, which leaves out the "
                f"displacement of {displacement:.1f} t",
                file=self.path,
                remedy="Add rows on both sides of it, or check the displacement.",
            )
        levers = np.array([curve.levers for curve in self.curves])
        kn = [np.interp(displacement, self.displacements, column) for column in levers.T]
        return GzCurve(self.curves[0].angles, np.array(kn)).lowered(kg)


def read_cross_curves(path: Path | str) -> CrossCurves:
    """A grid of KN by displacement and heel, or three columns: displacement, heel and KN."""
    path = Path(path)
    columns = {"displacement": _DISPLACEMENT, "heel": _HEEL, "kn": ("kn", "kn sin phi", "lk")}
    try:
        table = read_table(path, columns, required=tuple(columns))
    except MissingColumns:
        rows = _kn_grid(read_rows(path))
    else:
        masses = table.converted("displacement", _TONNES)
        angles, levers = table.converted("heel", ANGLE_UNITS), table.converted("kn", LENGTH_UNITS)
        rows = [
            (mass, _curve(angles[own], levers[own], LARGEST_KN, table.where(own).error))
            for mass in np.unique(masses).tolist()
            if (own := masses == mass).any()
        ]
    rows.sort(key=lambda row: row[0])
    displacements = np.array([mass for mass, _ in rows])
    curves = tuple(curve for _, curve in rows)
    if displacements[0] <= 0 or (np.diff(displacements) == 0).any():
        remedy = "Give each displacement once, in tonnes."
        raise InputError("a displacement is repeated or not above zero", file=path, remedy=remedy)
    if any(not np.array_equal(curve.angles, curves[0].angles) for curve in curves):
        remedy = "Give KN at the same angles for every displacement."
        raise InputError("the cross curves have gaps", file=path, remedy=remedy)
    return CrossCurves(path, displacements, curves)


def _factor(grid: Grid, row: int, unit: str | None, units: dict[str, float]) -> float:
    if unit and unit.lower() not in units:
        raise grid.error(row, "a unit in this row does not fit", f"Use {', '.join(units)}.")
    return units[unit.lower()] if unit else 1.0


def _gz_in_rows(grid: Grid) -> GzCurve | None:
    found = match_columns([row[0] for row in grid.rows], {"heel": _HEEL, "gz": _LEVER})
    if len(found) < 2:
        return None
    if len(found["gz"]) > 1:
        raise grid.error(found["gz"][1], "this is a second curve", "Give each its own file.")
    width = max(len(grid.rows[rows[0]]) for rows in found.values())
    angles, levers = (
        grid.numbers(row, 1, width) * _factor(grid, row, split_unit(grid.cell(row, 0))[1], units)
        for row, units in ((found["heel"][0], ANGLE_UNITS), (found["gz"][0], LENGTH_UNITS))
    )
    return _curve(angles, levers, LARGEST_LEVER, _in_row(grid, found["gz"][0]))


def _in_row(grid: Grid, row: int) -> Fault:
    return lambda _, message, remedy: grid.error(row, message, remedy)


def _kn_grid(grid: Grid) -> list[tuple[float, GzCurve]]:
    names = {
        "displacement": _DISPLACEMENT,
        "heel": _HEEL,
        "draught": ("draught", "draft", "t", "tirant d'eau", "diepgang"),
    }
    table = labelled_grid(grid, names)
    if table is None or not table.named.keys() & {"displacement", "heel"}:
        raise InputError(
            "these are not cross curves that can be read",
            file=grid.path,
            remedy="Head one column 'displacement' (t) and the others with angles of heel; or "
            "give three columns: displacement, heel and KN.",
        )
    by_row = "displacement" in table.named
    column = table.named["displacement" if by_row else "heel"]
    levers = table.values[:, table.figure_columns]
    if (gaps := np.isnan(levers).any(axis=1) | np.isnan(table.values[:, column])).any():
        raise grid.error(table.rows[int(np.argmax(gaps))], "a cell is empty", "Fill in a number.")
    down_units, across_units = (_TONNES, ANGLE_UNITS) if by_row else (ANGLE_UNITS, _TONNES)
    down = table.values[:, column] * _factor(grid, table.header, table.unit(column), down_units)
    across, scale = _headings(table, across_units)
    levers = levers * scale
    if by_row:
        return [
            (float(mass), _curve(across, row, LARGEST_KN, _in_row(grid, number)))
            for mass, row, number in zip(down, levers, table.rows, strict=True)
        ]

    def fault(row: int, message: str, remedy: str) -> InputError:
        return grid.error(table.rows[row], message, remedy)

    return [
        (float(mass), _curve(down, row, LARGEST_KN, fault))
        for mass, row in zip(across, levers.T, strict=True)
    ]


def _headings(table: LabelledGrid, units: dict[str, float]) -> tuple[Floats, Floats]:
    """The headings' figures, and each column's factor: in 'KN 10 [cm]' the unit is that of KN."""
    scale = np.array([LENGTH_UNITS.get(unit or "", 1.0) for unit in table.figure_units])
    own = [
        1.0 if unit in LENGTH_UNITS else _factor(table.grid, table.header, unit, units)
        for unit in table.figure_units
    ]
    return table.figures * own, scale


def _curve(angles: Floats, levers: Floats, largest: float, fault: Fault) -> GzCurve:
    if not angles.size:
        raise fault(0, "the curve has no points", "Check that the file was saved whole.")
    rows = np.arange(angles.size)
    if angles[0] > angles[-1]:
        rows = rows[::-1]
    repeated = (np.diff(angles[rows]) == 0) & (np.diff(levers[rows]) == 0)
    rows = rows[np.concatenate([[True], ~repeated])]
    if (unordered := np.flatnonzero(np.diff(angles[rows]) < 1e-6)).size:
        row = rows[unordered[0] + 1]
        problem = f"the angle {angles[row]:g}° is repeated or out of order"
        raise fault(row, problem, "Give one curve, with each angle once and in order.")
    if np.abs(levers).max() > largest:
        row = int(np.argmax(np.abs(levers)))
        problem = f"a lever of {levers[row]:g} m is not plausible"
        raise fault(row, problem, "Give levers in metres, or state the unit, as in 'GZ [cm]'.")
    heeled = rows[angles[rows] > 1e-6]
    if heeled.size < 2 or not np.pi < angles[heeled[-1]] <= 180:
        problem = f"the curve ends at {angles[rows[-1]]:g}° after {rows.size} point(s)"
        remedy = (
            "Give three angles or more from 0 to at most 180°; for radians, write 'heel [rad]'."
        )
        raise fault(rows[-1], problem, remedy)

    curve = GzCurve(np.append(0.0, angles[heeled]), np.append(0.0, levers[heeled]))
    for row in rows[(angles[rows] <= 1e-6) & (angles[rows] >= -curve.last_angle)]:
        if abs(levers[row] - curve.at(angles[row])) > UPRIGHT_LEVER:
            raise fault(
                row,
                f"the lever of {levers[row]:g} m at {angles[row]:g}° shows a list",
                "Give the curve of the upright vessel, for her worse side.",
            )
    return curve
