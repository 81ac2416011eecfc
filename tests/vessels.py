"""Submissions for tests, as mappings. Keyword arguments change fields: `vessel__depth=4`."""

import copy

import yaml

from rulecheck.submission.editing import with_field

_BARGE = {
    "purpose": "study",
    "vessel": {
        "name": "Box barge",
        "service": "container",
        "cargo_space": "open_hatches",
        "length_pp": 110.0,
        "length_overall": 110.0,
        "breadth": 11.45,
        "depth": 3.65,
        "bilge": "sharp",
        "hull": {"block_coefficient": 1.0, "bow": "square", "stern": "square"},
        "aft_deck": {"aft": 0.0, "fore": 15.0, "bulwark_top": 5.0},
        "cargo_zone": {"aft": 15.0, "fore": 98.0, "coaming_top": 5.2},
        "fore_deck": {"aft": 98.0, "fore": 110.0, "bulwark_top": 6.0},
        "openings": [{"name": "vent", "x": 8.0, "y": 5.0, "z": 4.65}],
    },
    "loading_conditions": [
        {
            "name": "loaded",
            "draught": 2.84,
            "kg": 3.79,
            "windage": {"area": 480.0, "centre_height": 5.1},
        }
    ],
    "operation": {"max_hs": 1.2, "speed": 10, "route": "scheldt-zeebrugge"},
}
_TANKER = {
    "purpose": "study",
    "vessel": {
        "name": "Tanker",
        "service": "tanker",
        "cargo_space": "watertight_deck",
        "length_pp": 110.0,
        "breadth": 13.5,
        "depth": 5.32,
        "trunk_height": 0.7,
        "sheer": {"fore": 0.9, "aft": 0.5},
    },
    "loading_conditions": [{"name": "loaded", "draught": 4.2}],
    "operation": {"max_hs": 1.2},
}


def changed(submission, **changes):
    """`condition__kg=4` changes every loading condition; None removes a field."""
    submission = copy.deepcopy(submission)
    for key, value in changes.items():
        submission = with_field(submission, key.replace("__", "."), value)
    return submission


def barge(**changes):
    """The box barge from its hull, in the synthetic climate."""
    return changed(_BARGE, **changes)


def tanker(**changes):
    """A tanker that meets the Belgian exemption, with no hull, RAOs or waves."""
    return changed(_TANKER, **changes)


def saved(content, path):
    text = content if isinstance(content, str) else yaml.safe_dump(content, sort_keys=False)
    path.write_text(text, encoding="utf-8")
    return path
