"""Choosing one of the sites in a file."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

import numpy as np

from rulecheck.files.errors import InputError

_POSITION = re.compile(r"\s*([-+]?\d+\.?\d*)\s*[,; ]\s*([-+]?\d+\.?\d*)\s*")
_EARTH_RADIUS = 6371.0  # km
_FARTHEST = 60.0  # km from the position asked for; more than a cell of a 0.5° grid
_LISTED = 8


@dataclass(frozen=True)
class Site:
    """A place in a file, known by a name, a position or both."""

    name: str = ""
    latitude: float = np.nan
    longitude: float = np.nan

    def __str__(self) -> str:
        if np.isnan(self.latitude):
            return self.name
        position = f"{self.latitude:g},{self.longitude:g}"
        return f"{self.name} ({position})" if self.name else position


def choose_site(sites: Sequence[Site], wanted: str | None, file: Path, notes: list[str]) -> int:
    """The index of the site with that name, that number from 1, or nearest "latitude,longitude"."""
    if not sites:
        raise InputError(
            "no site in this file has wave data",
            file=file,
            remedy="Export an area that has sea in it.",
        )
    if wanted is None:
        if len(sites) == 1:
            return 0
        raise _no_choice(f"this file holds {len(sites)} sites", sites, file)
    wanted = wanted.strip()
    for index, site in enumerate(sites):
        if site.name and site.name.casefold() == wanted.casefold():
            return index
    if re.fullmatch(r"[0-9]{1,9}", wanted) and 1 <= int(wanted) <= len(sites):
        return int(wanted) - 1
    position = _POSITION.fullmatch(wanted)
    if not position or all(np.isnan(site.latitude) for site in sites):
        raise _no_choice(f"this file has no site '{wanted}'", sites, file)
    distances = _distances(sites, float(position[1]), float(position[2]))
    index = int(np.nanargmin(distances))
    offset = f"{sites[index]}, {distances[index]:.0f} km from {wanted}"
    if distances[index] > _FARTHEST:
        raise _no_choice(f"the nearest site with wave data is {offset}", sites, file)
    if distances[index] >= 0.5:
        notes.append(f"The waves are those of the nearest site with data: {offset}.")
    return index


def _distances(sites: Sequence[Site], latitude: float, longitude: float) -> np.ndarray:
    north, east = np.radians([(site.latitude, site.longitude) for site in sites]).T
    here = np.radians(latitude)
    cosine = np.sin(north) * np.sin(here)
    cosine += np.cos(north) * np.cos(here) * np.cos(east - np.radians(longitude))
    return np.asarray(_EARTH_RADIUS * np.arccos(np.clip(cosine, -1, 1)))


def _no_choice(message: str, sites: Sequence[Site], file: Path) -> InputError:
    listed = "; ".join(f"{n}: {str(site)[:60]}" for n, site in enumerate(sites[:_LISTED], 1))
    by_position = any(np.isfinite(site.latitude) for site in sites)
    return InputError(
        message,
        file=file,
        remedy="Choose one with --site (in a submission: site), by its name or number"
        f"{' or as latitude,longitude' if by_position else ''}. "
        f"{listed}{'; ...' if len(sites) > _LISTED else '.'}",
    )
