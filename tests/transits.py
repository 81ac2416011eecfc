"""Submissions of planned transits, with some fields changed."""

import yaml

from rulecheck.files.shipped import shipped
from rulecheck.submission.editing import with_field

SINE = {"start": "2026-01-01", "days": 6, "neap_range": 2, "spring_range": 2}
TIDE = {"water_levels.stations": [{"name": "gauge", "datum": "NAP", "synthetic": SINE}]}


def _changed(path, changes):
    data = yaml.safe_load(path.read_text(encoding="utf-8"))
    for name, value in (changes or {}).items():
        data = with_field(data, name, value)
    return data


def transit(changes=None):
    """One hour through 24 m of still water, at a draught of 20 m."""
    return _changed(shipped("rulesets") / "tests" / "fixtures" / "transit.yaml", changes)


def example(name, changes=None):
    return _changed(shipped("examples") / f"{name}.yaml", changes)
