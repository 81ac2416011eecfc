"""HydroStar .rao files: one response each, a row a frequency, amplitudes and then phases.

Its headings, axes and phase lead are ours. Motions and the wave have reference points of their own.
"""

import math
import re
from pathlib import Path

import numpy as np

from rulecheck.files.arrays import Floats
from rulecheck.files.constants import KNOT
from rulecheck.files.errors import InputError
from rulecheck.files.text import read_text
from rulecheck.seakeeping.rao_formats.fortran import figures
from rulecheck.seakeeping.rao_formats.options import Setting, check_agrees
from rulecheck.seakeeping.rao_formats.pieces import FORCES, Piece, unit_factor
from rulecheck.seakeeping.raos import MOTIONS, load_name

_COMPONENTS = {
    "MOTION": MOTIONS,
    "INTERNALLOAD": (*FORCES, "torsion", "vertical_bending", "horizontal_bending"),
}


def is_hydrostar(start: str) -> bool:
    return re.search(r"^ *# *(RAOTYPE|NBHEADING)\b", start, re.MULTILINE | re.I) is not None


def read_hydrostar(path: Path, setting: Setting) -> list[Piece]:
    lines = [line.strip() for line in read_text(path).split("\n")]
    header = _Header(path, lines)
    name = _response(header)
    factor = unit_factor(name, header.text("UNIT"))
    if factor is None:
        raise header.error("UNIT", f"the unit does not suit {name}")
    if not any(re.match(r"#[- ]*w ?\(r(ad)?/s\)", line, re.I) for line in lines):
        raise header.error("HEADING", "the rows are not marked w(r/s), as wave frequencies are")
    if not any(re.match(r"# *AMP */ *PHASE", line, re.I) for line in lines):
        raise header.error("HEADING", "the columns are not marked AMP/PHASE")
    headings = np.array(header.numbers("HEADING", int(header.numbers("NBHEADING", 1)[0])))
    rows = _rows(path, lines, 1 + 2 * len(headings))
    amplitudes, phases = np.hsplit(rows[:, 1:], 2)
    x, y, z = header.numbers(r"Reference point of body \d+", 3, "Reference point of body")
    point = setting.in_ship_axes((x, y, z), path)
    x, y = header.numbers(r"Ref\.? ?pt incident wave", 2, "Ref.pt incident wave")
    speed, depth = _speed_and_depth(header)
    check_agrees(speed, setting.options.speed, "speed", path)
    check_agrees(depth, setting.options.depth, "depth", path)
    return [
        Piece(
            path,
            name if name in MOTIONS else load_name(name, round(point[0], 3)),
            speed,
            depth,
            rows[:, 0],
            headings,
            np.asarray(factor * amplitudes * np.exp(1j * np.radians(phases)), dtype=complex),
            point,
            setting.in_ship_axes((x, y, 0), path)[:2],
        )
    ]


class _Header:
    def __init__(self, path: Path, lines: list[str]) -> None:
        self.path = path
        self.comments = [(n, line) for n, line in enumerate(lines, 1) if line.startswith("#")]

    def text(self, key: str) -> str:
        return self._entry(key)[1]

    def numbers(self, key: str, count: int, label: str | None = None) -> list[float]:
        line, text = self._entry(key, label)
        return figures(re.sub(r"[()]|m/s", " ", text), self.path, line, count)

    def error(self, key: str, problem: str) -> InputError:
        return InputError(
            problem,
            file=self.path,
            line=self._entry(key)[0],
            remedy="Export motions or internal loads as amplitude and phase by wave frequency.",
        )

    def _entry(self, key: str, label: str | None = None) -> tuple[int, str]:
        pattern = re.compile(rf"#\s*{key}\b\s*:?(.*)", re.IGNORECASE)
        found = [
            (n, match[1].strip()) for n, line in self.comments if (match := pattern.match(line))
        ]
        if len(found) != 1:
            raise InputError(
                f"the HydroStar header has {'more than one' if found else 'no'} '{label or key}'",
                file=self.path,
                remedy="Use the file as HydroStar wrote it, with one response and one speed.",
            )
        return found[0]


def _response(header: _Header) -> str:
    names = _COMPONENTS.get(header.text("RAOTYPE").upper())
    if names is None:
        raise header.error("RAOTYPE", "the RAO type is neither MOTION nor INTERNALLOAD")
    (component,) = header.numbers("COMPONENT", 1)
    if component not in range(1, 7):
        raise header.error("COMPONENT", "the component is not one from 1 to 6")
    return names[int(component) - 1]


def _speed_and_depth(header: _Header) -> tuple[float, float]:
    speed = round(header.numbers("Forward speed", 1)[0] / KNOT, 3)
    if header.text("Waterdepth").lower().startswith("inf"):
        return speed, math.inf
    (depth,) = header.numbers("Waterdepth", 1)
    return speed, depth if depth > 0 else math.inf


def _rows(path: Path, lines: list[str], width: int) -> Floats:
    rows = [
        figures(line, path, number, width)
        for number, line in enumerate(lines, 1)
        if line and not line.startswith("#")
    ]
    last = next(line for line in reversed(lines) if line)
    if not rows or not last.startswith("#"):
        raise InputError(
            "the file ends before its closing #ENDFILE line",
            file=path,
            remedy="It was cut short: copy or export it again.",
        )
    return np.array(rows)
