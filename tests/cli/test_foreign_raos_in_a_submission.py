import numpy as np
import pytest
import yaml
from vessels import barge, changed

import rulecheck
from rulecheck.facts.vessel.rao_files import submitted_raos
from rulecheck.studies.inputs import load_submission, vessel_facts


def test_a_wamit_file_needs_its_origin_and_then_rides_long_waves(shared):
    def read(**options):
        source = {"files": str(shared / "data/raos/wamit"), "speed": 0, **options}
        submission = load_submission(barge(condition__raos=source))
        return submitted_raos(vessel_facts(submission).loadings[0])

    with pytest.raises(rulecheck.InputError, match="origin_x"):
        read()
    (raos,) = read(origin_x=55)
    assert np.abs(raos.responses["heave"][0]) == pytest.approx(1, abs=0.02)


def test_a_flipped_phase_is_warned_of(shared, tmp_path, monkeypatch):
    monkeypatch.chdir(shared / "cases")
    header, *rows = (shared / "cases/barge-raos.csv").read_text().splitlines()
    flipped = [f"{row.rpartition(',')[0]},{-float(row.rpartition(',')[2])}" for row in rows]
    (tmp_path / "raos.csv").write_text("\n".join([header, *flipped]))
    submission = yaml.safe_load((shared / "cases/barge-submitted.yaml").read_text())

    def warned(submission):
        return any("long waves" in w for w in rulecheck.responses(submission, 300).warnings)

    assert not warned(submission)
    assert warned(changed(submission, condition__raos=str(tmp_path / "raos.csv")))
