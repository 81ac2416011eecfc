"""Wall time and peak memory of `limit` and `trial`, as whole processes with an empty cache.

Usage: python benchmarks/studies_speed.py FOLDER [--vessels N] [NAME ...]

  limit     `limit` against one `check`, with an empty cache and with a full one
  plain     the fleet under two rulesets that need no solver; also a tenth and ten times the fleet
  solver    the fleet with strip theory and a year of waves; keeps donatini.json, .pdf and .xlsx
  sweep     after `solver`: what each further value of a swept threshold adds
  cluster   the `plain` trial on a local Dask cluster of two processes, against joblib's own

With no name, all run. FOLDER keeps the results and the cache of `solver`. Memory is that of all
the processes together, read by psutil (which comes with the `cluster` extra).
"""

import argparse
import contextlib
import json
import os
import shutil
import statistics
import subprocess
import sys
import time
from pathlib import Path

import psutil
from synthetic_fleet import fleet, write

from rulecheck.files.shipped import shipped

EXAMPLES = shipped("examples")
PLAIN = ("--base", "be-vdafs", "--proposal", "bv-simplified")
SOLVER = ("--base", "be-vdafs", "--proposal", EXAMPLES / "risk-analysis-only.yaml")
ROUNDS = 3


def timed(cache, *arguments, fresh=True):
    """Seconds, and the peak of memory in MB."""
    if fresh:
        shutil.rmtree(cache, ignore_errors=True)
    command = [sys.executable, "-m", "rulecheck", *map(str, arguments)]
    environment = os.environ | {"RULECHECK_CACHE": str(cache)}
    start, peak = time.perf_counter(), 0
    process = psutil.Popen(command, env=environment, stdout=subprocess.DEVNULL)
    while True:
        with contextlib.suppress(psutil.Error):
            family = [process, *process.children(recursive=True)]
            peak = max(peak, sum(member.memory_info().rss for member in family))
        with contextlib.suppress(psutil.TimeoutExpired):
            status = process.wait(0.2)
            break
    if status not in (0, 1):
        sys.exit(f"status {status} from {' '.join(command)}")
    return time.perf_counter() - start, peak / 1e6


def table(folder, count):
    path = folder / f"fleet-{count}.csv"
    write(path, fleet(count), "A synthetic fleet.")
    return path


def limit(folder, _):
    case = (EXAMPLES / "estuary-container.yaml", "-r", "be-rd2007")
    for title, fresh in (("empty", True), ("full", False)):
        check, found = (
            statistics.median(
                timed(folder / "scratch-cache", command, *case, fresh=fresh)[0]
                for _ in range(ROUNDS)
            )
            for command in ("check", "limit")
        )
        print(f"{title} cache: check {check:.2f} s, limit {found:.2f} s, {found / check:.2f} times")


def plain(folder, vessels):
    for count in (max(vessels // 10, 1), vessels, 10 * vessels):
        command = (folder / "scratch-cache", "trial", table(folder, count), *PLAIN)
        seconds, memory = timed(*command)
        again, _ = timed(*command, fresh=False)
        print(f"{count} vessels, no solver: {seconds:.1f} s, {memory:.0f} MB; again {again:.1f} s")


def solver(folder, vessels):
    outputs = [x for f in ("json", "pdf", "xlsx") for x in (f"--{f}", folder / f"donatini.{f}")]
    command = ("trial", table(folder, vessels), *SOLVER, "--levels", 2000)
    seconds, memory = timed(folder / "solver-cache", *command, *outputs)
    print(f"{vessels} vessels, strip theory and a year of waves: {seconds:.0f} s, {memory:.0f} MB")
    result = json.loads((folder / "donatini.json").read_bytes())
    for key in ("changes", "verdicts", "by_rule", "shifts", "levels", "errors"):
        print(f"  {key}: {json.dumps(result[key])}")


def sweep(folder, vessels):
    """With the RAOs in the cache, a sweep of 11 values against one of a single value."""
    command = ("trial", table(folder, vessels), *SOLVER)
    timed(folder / "solver-cache", *command, fresh=False)
    before = set((folder / "solver-cache").iterdir())
    one, eleven = (
        timed(folder / "solver-cache", *command, "--sweep", f"side_allowance={span}", fresh=False)[
            0
        ]
        for span in ("0.9:0.9:1", "0.6:1.1:0.05")
    )
    for entry in set((folder / "solver-cache").glob("trial-*")) - before:
        entry.unlink()  # so that the next measurement computes them too
    print(f"a later sweep: {one:.0f} s for one value, {(eleven - one) / 10:.1f} s for each further")


def cluster(folder, vessels):
    from distributed import LocalCluster

    command = ("trial", table(folder, vessels), *PLAIN, "--no-cache", "--json")
    own, _ = timed(folder / "scratch-cache", *command, folder / "joblib.json")
    options = {"threads_per_worker": 1, "host": "127.0.0.1", "dashboard_address": None}
    with LocalCluster(n_workers=2, **options) as local:
        address = ("--scheduler", local.scheduler_address)
        dask, _ = timed(folder / "scratch-cache", *command, folder / "dask.json", *address)
    same = (folder / "dask.json").read_bytes() == (folder / "joblib.json").read_bytes()
    print(f"{vessels} vessels: joblib {own:.1f} s, Dask {dask:.1f} s; the same JSON: {same}")


if __name__ == "__main__":
    measurements = {run.__name__: run for run in (limit, plain, solver, sweep, cluster)}
    parser = argparse.ArgumentParser(usage=__doc__)
    parser.add_argument("folder", type=Path)
    parser.add_argument("names", nargs="*")
    parser.add_argument("--vessels", type=int, default=518)
    given = parser.parse_intermixed_args()
    if unknown := set(given.names) - measurements.keys():
        parser.error(f"no such measurement: {', '.join(unknown)}")
    given.folder.mkdir(parents=True, exist_ok=True)
    for name in given.names or measurements:
        measurements[name](given.folder.resolve(), given.vessels)
