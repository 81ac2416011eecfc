"""Honest slips in a submission that err on the unsafe side."""

import math

import pytest
from vessels import barge, saved, tanker

import rulecheck
from rulecheck.files.yaml_reading import parse_yaml
from rulecheck.studies.inputs import load_submission


def reporting(folder, submission, formula):
    rule = {"id": "r", "source": "s", "for_each": "loading_conditions", "attained": formula}
    path = saved({"id": "own", "rules": [rule | {"at_least": 0}]}, folder / "own.yaml")
    return rulecheck.check(submission, path)


@pytest.mark.parametrize(
    ("submission", "words"),
    [
        (tanker(vessel__sheer__fore=5.32 + 0.3), "sheer.fore is not less than the depth"),
        (tanker(vessel__sheer__aft=50), "sheer.aft is not less than the depth"),
        (tanker(vessel__trunk_height=5.32 + 0.2), "trunk_height is not less than the depth"),
        (tanker(vessel__wheelhouse={"x": 9, "y": 0, "z": 5}), "wheelhouse.z is below the deck"),
        (barge(vessel__deck_cargo=[{"name": "top", "x": 9, "y": 0, "z": 3}]), "below the deck"),
        (barge(vessel__openings__z=1.0), "is under water in 'loaded'"),
        (
            barge(
                vessel__openings__z=3.2,
                loading_conditions=[{"name": "trimmed", "draught_aft": 3.5, "draught_fore": 2.4}],
            ),
            "the draught is 3.42 m",
        ),
        (
            barge(vessel__aft_deck__fore=10, vessel__points=[{"name": "door", "x": 12}]),
            "between the cargo zone and an end deck",
        ),
        (barge(vessel__points=[{"name": "F5P", "x": 105}]), "flared bow"),
        (barge(vessel__points=[{"name": "F4", "x": 98}, {"name": "f4", "x": 60}]), "used twice"),
    ],
)
def test_refused(submission, words):
    with pytest.raises(rulecheck.InputError, match=words):
        load_submission(submission)


@pytest.mark.parametrize(
    ("windage", "missing"),
    [
        ({"area": 270, "centre_height": 5.6}, None),
        ({"area": 1.270, "centre_height": 5.6}, "area"),
        ({"area": 900, "centre_height": 4.5}, "centre_height"),  # above the water, not the keel
    ],
)
def test_an_impossible_windage_supports_no_certificate(tmp_path, windage, missing):
    vessel = tanker(purpose="certification", condition__windage=windage)
    result = reporting(tmp_path, vessel, "condition.windage.area")
    assert result.verdict == ("undetermined" if missing else "compliant")
    assert result.missing == (f"loading_conditions[loaded].windage.{missing}",) * bool(missing)


def test_control_points_on_an_assumed_hull_support_no_certificate(tmp_path):
    result = reporting(tmp_path, barge(purpose="certification"), "F4P.y")
    assert (result.verdict, result.missing) == ("undetermined", ("vessel.hull",))


def test_a_moved_point_is_named(tmp_path):
    result = reporting(tmp_path, barge(vessel__points=[{"name": "F4", "x": 60, "y": 0}]), "F4P.x")
    assert "The submission moves F4 to x = 60 m, 0 m from the centreline." in result.warnings


def test_the_hull_overrules_a_deck_edge_angle_that_is_too_late(tmp_path):
    corners = [(0, 0), (5.725, 0), (5.725, 3.65)]
    rows = "".join(f"{x},{y},{z}\n" for x in (0, 55, 110) for y, z in corners)
    hull = saved("x,y,z\n" + rows, tmp_path / "box.csv")

    def angle(hull, stated):
        vessel = barge(vessel__hull=hull, condition__deck_edge_angle=stated)
        result = reporting(tmp_path, vessel, "condition.deck_edge_angle")
        return result.findings[0].attained, any("deck-edge" in text for text in result.warnings)

    wall_sided = math.degrees(math.atan((3.65 - 2.84) / 5.725))
    assert angle(str(hull), 18) == (pytest.approx(wall_sided, abs=0.05), True)
    assert angle(str(hull), 7) == angle(None, 7) == (7, False)
    assert angle(None, 18) == (18, True)


@pytest.mark.parametrize(
    "route",
    [
        {"Name": "scheldt-zeebrugge", "legs": None},
        {"legs": [{"Name": "scheldt-zeebrugge", "course": None, "Depth": None}]},
    ],
)
def test_an_empty_key_leaves_a_known_route_whole(route):
    (leg,) = load_submission(barge(operation__route=route)).described.operation.route.legs
    assert (leg.course, leg.distance, leg.depth) == (250, 16, 10)


def test_no_merge_is_lost():
    assert parse_yaml("a: &a {x: p}\nb: &b {y: q}\nc: {<<: *a, <<: *b}")["c"] == {
        "x": "p",
        "y": "q",
    }
