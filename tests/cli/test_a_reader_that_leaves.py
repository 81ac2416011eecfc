import json
import os
import subprocess
import sys
from pathlib import Path

import pytest
from vessels import saved, tanker


def check(folder, output, *more):
    path = saved(tanker(), folder / "tanker.yaml")
    command = [sys.executable, "-m", "rulecheck", "check", path, "-r", "be-rd2007", *more]
    return subprocess.run(command, stdout=output, stderr=subprocess.PIPE, text=True, check=False)


def test_a_closed_pipe_keeps_the_verdict_and_the_files(tmp_path):
    reader, writer = os.pipe()
    os.close(reader)
    done = check(tmp_path, writer, "--json", tmp_path / "result.json")
    os.close(writer)
    assert done.returncode == 0
    assert json.loads((tmp_path / "result.json").read_text("utf-8"))["verdict"] == "compliant"


@pytest.mark.skipif(not Path("/dev/full").exists(), reason="needs a device that is always full")
def test_a_full_disk_is_told_plainly(tmp_path):
    with Path("/dev/full").open("wb") as full:
        done = check(tmp_path, full, "--json", "-")
    assert done.returncode == 2
    assert done.stderr.startswith("Error: the output cannot be written")
