"""Writes the synthetic fleets in examples/: python benchmarks/synthetic_fleet.py

The four types, their draughts and their range of KG are from Donatini et al., Tables 4-1 and 4-2.
The paper gives no numbers for the rest: the mix of types, the scatter round them, the hull forms,
the heights of coamings, bulwarks and openings, and the windage are assumed here.
"""

import csv
import random
from pathlib import Path

SEED = 518
# Length overall, breadth, inland draught, depth, lowest and highest KG; the share of the fleet.
TYPES = {
    "A": (110.0, 11.45, 3.55, 3.65, 1.31, 4.52, 0.55),
    "B": (135.0, 11.45, 3.60, 4.25, 1.38, 4.66, 0.25),
    "C": (135.0, 14.20, 4.00, 4.80, 1.47, 6.34, 0.12),
    "D": (135.0, 17.10, 4.00, 5.50, 1.77, 6.78, 0.08),
}


def vessel(name, kind, rng):
    overall, breadth, inland_draught, depth, low_kg, high_kg, _ = TYPES[kind]
    length = overall - rng.uniform(1.5, 3.0)
    breadth += rng.uniform(-0.1, 0.1)
    depth *= rng.uniform(0.95, 1.1)
    draught = min(inland_draught * rng.uniform(0.7, 0.9), depth - 0.6)
    height = rng.random()  # of the cargo: 0 is the lowest bulk, 1 the highest containers
    side = depth - draught + 2.0 + 3.5 * height  # the mean height of what the wind presses on
    aft, fore = round(0.14 * length, 1), round(0.9 * length, 1)
    row = {
        "name": name,
        "service": "container" if height > 0.4 else "bulk",
        "cargo_space": "open_hatches" if rng.random() < 0.7 else "closed_hatches",
        "length_pp": round(length, 1),
        "length_overall": overall,
        "breadth": breadth,
        "depth": depth,
        "bilge": "round",
        "block_coefficient": rng.uniform(0.86, 0.92),
        "aft_deck.aft": 0,
        "aft_deck.fore": aft,
        "aft_deck.bulwark_top": depth + rng.uniform(1.0, 1.8),
        "cargo_zone.aft": aft,
        "cargo_zone.fore": fore,
        "cargo_zone.coaming_top": depth + rng.uniform(1.0, 1.8),
        "cargo_zone.coaming_half_breadth": breadth / 2 - 0.65,
        "fore_deck.aft": fore,
        "fore_deck.fore": round(length, 1),
        "fore_deck.bulwark_top": depth + rng.uniform(1.6, 2.6),
        "openings.x": 8,
        "openings.y": breadth / 2 - 1.5,
        "openings.z": depth + rng.uniform(0.9, 1.6),
        "draught": draught,
        "kg": low_kg + height * (high_kg - low_kg),
        "windage.area": round(overall * side),
        "windage.centre_height": draught + side / 2,
        "max_hs": 1.2,
        "speed": 10,
        "trips_per_year": 100,
        "route": "scheldt-zeebrugge",
    }
    return {key: round(x, 2) if isinstance(x, float) else x for key, x in row.items()}


def fleet(count, seed=SEED):
    rng = random.Random(seed)
    kinds = rng.choices(list(TYPES), [figures[-1] for figures in TYPES.values()], k=count)
    return [vessel(f"{kind}-{number:03}", kind, rng) for number, kind in enumerate(kinds, 1)]


def write(path, rows, comment):
    with path.open("w", encoding="utf-8", newline="") as stream:
        stream.write(f"# {comment}\n")
        writer = csv.DictWriter(stream, list(rows[0]), lineterminator="\n")
        writer.writeheader()
        writer.writerows(rows)


if __name__ == "__main__":
    examples = Path(__file__).resolve().parents[1] / "examples"
    rows = fleet(518)
    few = [row for kind in TYPES for row in [r for r in rows if r["name"][0] == kind][:3]]
    write(examples / "fleet.csv", few, "Twelve synthetic vessels for 'rulecheck trial'.")
    write(examples / "fleet-518.csv", rows, "A synthetic fleet of 518 round Donatini's four types.")
