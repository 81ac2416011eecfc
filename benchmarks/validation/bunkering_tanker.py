"""The bunkering tanker of Truijens et al., 5.2."""

import numpy as np
from vessels import changed

from . import ROOT
from .levels import highest, levels, submission_in
from .page import part, table

HS = np.arange(1.0, 2.81, 0.2)


def only(tanker, name, **changes):
    (condition,) = (c for c in tanker["loading_conditions"] if c["name"] == name)
    return changed(tanker, loading_conditions=[condition], **changes)


def hs_at_emergence(tanker, trips):
    """The Hs limit at which the stem's relative motion reaches the draught forward in ballast."""
    draught = only(tanker, "ballast")["loading_conditions"][0]["draught_fore"]
    motion = [
        levels(only(tanker, "ballast", operation__max_hs=float(hs)), trips)["ballast"]["F5C"]
        for hs in HS
    ]
    if not motion[0] < draught < motion[-1]:
        raise RuntimeError("the bow emerges outside the range of Hs tried")
    return np.interp(draught, motion, HS)


def at_the_sides(tanker, hs, damping, draught):
    changes = {
        "operation__max_hs": hs,
        "vessel__roll_damping": damping,
        "condition__draught": draught,
    }
    return highest(levels(only(tanker, "loaded", **changes), 3000)["loaded"], "F2", "F3", "F4")


def section(data):
    tanker = submission_in(ROOT / "examples/bunkering-tanker.yaml")
    extra = at_the_sides(tanker, 1.6, 0.13, 4.0) - at_the_sides(tanker, 1.2, 0.10, 4.62)
    rows = [
        (
            "Hs at which the bow emerges once in 3,000 trips, in ballast",
            1.68,
            hs_at_emergence(tanker, 3000),
        ),
        ("The same, once in 100 trips", 2.40, hs_at_emergence(tanker, 100)),
        ("Extra freeboard for Hs 1.6 m instead of 1.2 m", 0.62, extra),
    ]
    return part(
        "The tanker of Truijens et al.",
        """"On the Design of Ships for Estuary Service", 5.2, reports on a tanker of 110 × 13.5 ×
        5.32 m. Its hull, KG and speed are assumed in `examples/bunkering-tanker.yaml`, and the
        waves are the synthetic climate. The extra freeboard is the lifetime level at the sides for
        a draught of 4.0 m and a roll damping of 0.13, less that for 0.70 m of freeboard and 0.10.
        Emergence is taken at the stem, and the paper takes it at the foremost point of the keel;
        ours comes at a much lower Hs, and we cannot tell how much of that is the point, the hull or
        the waves. Ours are for round trips; the paper counts crossings.""",
        table(("Figure, m", "Paper", "Ours"), [(n, f"{a:.2f}", f"{b:.2f}") for n, a, b in rows]),
    )
