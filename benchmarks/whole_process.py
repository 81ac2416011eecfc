"""Wall time and peak memory of whole `rulecheck` processes: python benchmarks/whole_process.py

The main job is be-rd2007 on a shaped hull at three KGs, in a synthetic year of 17,520 directional
spectra that is read from a text table; and the same in ten years. Give a folder to keep those
files, for profiling.
"""

import os
import shutil
import statistics
import subprocess
import sys
import tempfile
import time
from concurrent.futures import ProcessPoolExecutor
from pathlib import Path

import yaml

from rulecheck.files.shipped import shipped

ROUNDS = 5
TANKER = {
    "purpose": "study",
    "vessel": {
        "name": "Exempt tanker",
        "cargo_space": "watertight_deck",
        "length_pp": 110,
        "depth": 5.32,
        "sheer": {"fore": 0.9, "aft": 0.5},
    },
    "loading_conditions": [{"name": "loaded", "draught": 4.2}],
    "operation": {"max_hs": 1.2},
}


def write_spectra(path: Path, years: int) -> None:
    """The synthetic year as a buoy would deliver it: density, direction and spread by frequency."""
    import numpy as np

    from rulecheck.waves.spectra import jonswap_shares
    from rulecheck.waves.synthetic import synthetic_year

    year = synthetic_year("bol-van-heist")
    seas, hertz = year.seas, year.band_edges / (2 * np.pi)
    density = jonswap_shares(seas.band_edges, seas.tp, 1.0) * seas.hs[:, None] ** 2 / 16
    density /= np.diff(hertz)
    veer = np.linspace(-15, 15, density.shape[1])
    row = "".join(f"{{0}}Z,{f:.3f},%.5f,%.0f,%.0f\n" for f in (hertz[1:] + hertz[:-1]) / 2)
    with path.open("w") as file:
        file.write("time,frequency,density,direction,spread\n")
        for repeat, index in np.ndindex(years, len(year)):
            moment = year.times[index] + np.timedelta64(365 * repeat, "D")
            columns = [
                density[index],
                (seas.direction[index] + veer) % 360,
                seas.spread[index] + veer / 2,
            ]
            file.write(row.format(moment) % tuple(np.transpose(columns).ravel()))


def write_cases(folder: Path) -> None:
    vessel = yaml.safe_load((shipped("examples") / "estuary-container.yaml").read_bytes())
    loaded = vessel["loading_conditions"][0]
    vessel["loading_conditions"] = [
        loaded | {"name": f"KG {kg}", "kg": kg} for kg in (5.4, 5.0, 4.7)
    ]
    for name, years in (("vessel", 1), ("decade", 10)):
        write_spectra(folder / f"{name}.csv", years)
        vessel["operation"]["waves"] = {"files": f"{name}.csv", "origin": "synthetic"}
        (folder / f"{name}.yaml").write_text(yaml.safe_dump(vessel))
    shutil.copy(shipped("examples") / "design-vessel-d.yaml", folder / "design.yaml")
    (folder / "tanker.yaml").write_text(yaml.safe_dump(TANKER))


def measured(folder: Path, cache: str, command: str) -> tuple[float, float]:
    """Seconds and MB. Python keeps its compiled files, as it does in an installed package."""
    settings = {
        "RULECHECK_CACHE": cache,
        "PYTHONDONTWRITEBYTECODE": "",
        "PYTHONPYCACHEPREFIX": str(folder / "compiled"),
    }
    start = time.perf_counter()
    process = subprocess.Popen(
        [sys.executable, "-m", "rulecheck", *command.split()],
        cwd=folder,
        env=os.environ | settings,
        stdout=subprocess.DEVNULL,
        stderr=subprocess.DEVNULL,
    )
    _, status, usage = os.wait4(process.pid, 0)
    process.returncode = os.waitstatus_to_exitcode(status)
    if process.returncode not in (0, 1):
        sys.exit(f"'rulecheck {command}' gave no verdict: status {process.returncode}")
    return time.perf_counter() - start, usage.ru_maxrss / 1024


def main(folder: Path) -> None:
    with ProcessPoolExecutor(1) as apart:  # a child inherits its parent's peak of memory
        apart.submit(write_cases, folder).result()
    check = "check vessel.yaml -r be-rd2007"
    commands = {
        "A check with no solver (an exempt tanker)": "check tanker.yaml -r be-rd2007",
        "A check with no solver (be-vdafs, three GZ curves)": "check design.yaml -r be-vdafs",
        "The main job, empty cache": check,
        "Again, with a changed threshold": f"{check} --set side_allowance=0.8",
        "The same with a PDF": f"{check} --set side_allowance=0.8 --pdf report.pdf",
    }
    decade = {"The main job in ten years, empty cache": "check decade.yaml -r be-rd2007"}
    rounds = []
    for _ in range(1 + ROUNDS):  # the first only compiles
        rounds.append([])
        for group in (commands, decade):
            with tempfile.TemporaryDirectory() as cache:
                rounds[-1] += [measured(folder, cache, command) for command in group.values()]
    print(f"| Whole process | Median of {ROUNDS}, s | Range, s | Peak MB |\n|---|---|---|---|")
    for title, runs in zip(commands | decade, zip(*rounds[1:], strict=True), strict=True):
        seconds, megabytes = zip(*runs, strict=True)
        times = f"{statistics.median(seconds):.2f} | {min(seconds):.2f} to {max(seconds):.2f}"
        print(f"| {title} | {times} | {max(megabytes):.0f} |")


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        main(Path(sys.argv[1] if len(sys.argv) > 1 else scratch))
