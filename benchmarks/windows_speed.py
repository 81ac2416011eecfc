"""Times a year of tidal windows, as whole processes: `python benchmarks/windows_speed.py`.

The work is the Euro-Maas example: departures every ten minutes at three speeds, four segments, a
tidal current and a ten-class forecast matrix. The target for the first row is 3 s.
"""

import json
import os
import subprocess
import sys
import tempfile
import time
from pathlib import Path

import numpy as np
import yaml

from rulecheck.files.shipped import shipped
from rulecheck.submission.editing import with_field

REPEATS = 3


def write_swell(path: Path) -> None:
    """Synthetic He10 and Hres that change every hour, so that no two departures move alike."""
    hours = np.arange(366 * 24)
    times = np.datetime64("2026-01-01T00:00") + hours * np.timedelta64(1, "h")
    he10, hres = 0.15 * np.exp(1.5 * np.sin(hours / 31)), 1.2 + np.sin(hours / 17)
    rows = (f"{t}Z,{a:.3f},{b:.3f}" for t, a, b in zip(times, he10, hres, strict=True))
    path.write_text("\n".join(["time,he10,hres", *rows]))


def timed(submission: Path, ruleset: str) -> tuple[float, float, dict]:
    """The least wall and processor time in s, and the result."""
    result = submission.with_suffix(".json")
    command = [sys.executable, "-m", "rulecheck", "windows", submission, "-r", ruleset]
    runs = []
    for _ in range(REPEATS):
        wall, used = time.perf_counter(), sum(os.times()[2:4])
        subprocess.run([*command, "--json", result], check=True, capture_output=True)
        runs.append((time.perf_counter() - wall, sum(os.times()[2:4]) - used))
    return *np.min(runs, axis=0), json.loads(result.read_text())


def main() -> None:
    alone = {"traffic": None}
    varying = {"waves.synthetic": None, "waves.file": "swell.csv", "ship.motions.c": 0.05}
    cases = [
        ("one ship", "nl-harap", alone),
        ("one ship, 20.8 m", "nl-keel-clearance", alone | {"ship.draught": 20.8}),
        ("one ship, hourly He10 and Hres", "nl-harap", alone | varying),
        ("with the design for three groups", "nl-harap", {}),
        (
            "one ship, ten years",
            "nl-harap",
            alone | {"water_levels.stations.0.synthetic.days": 3650},
        ),
    ]
    print("| Work | Ruleset | Wall (s) | Processor (s) | Tides | Downtime |")
    print("|---|---|--:|--:|--:|--:|")
    with tempfile.TemporaryDirectory() as folder:
        write_swell(Path(folder) / "swell.csv")
        for name, ruleset, changes in cases:
            data = yaml.safe_load((shipped("examples") / "euro-maas.yaml").read_text("utf-8"))
            for field, value in changes.items():
                data = with_field(data, field, value)
            submission = Path(folder) / "transit.yaml"
            submission.write_text(yaml.safe_dump(data))
            wall, used, result = timed(submission, ruleset)
            figures = f"{wall:.2f} | {used:.2f} | {result['tides']} | {result['downtime']:.1%}"
            print(f"| {name} | {ruleset} | {figures} |", flush=True)


if __name__ == "__main__":
    main()
