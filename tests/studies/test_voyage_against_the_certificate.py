import pytest
from made_up_rules import at_most, freeboard, ruleset
from vessels import saved, tanker

import rulecheck
from rulecheck import InputError

LOADINGS = [
    {"name": "deep", "draught": 4.5, "max_hs": 1.6, "gm": 1.5},
    {"name": "deep, low G", "draught": 4.5, "max_hs": 1.6, "gm": 2.0},
    {"name": "light", "draught": 4.05, "gm": 2.2},
    {"name": "ballast", "draught": 2.5, "gm": 5.0},
]
GM_AT_4_M = 2.2 + (5.0 - 2.2) * 0.05 / 1.55  # between light and ballast
LEGS = [
    {"name": "near", "course": 250, "distance": 20},
    {"name": "far", "course": 235, "distance": 20, "max_hs": 1.4},
]


def vessel(legs=LEGS[:1]):
    return tanker(
        loading_conditions=LOADINGS, operation={"max_hs": 1.9, "speed": 10, "route": legs}
    )


def hourly(*heights, header="time,hs"):
    rows = (f"2026-03-02 {10 + hour}:00,{hs}\n" for hour, hs in enumerate(heights))
    return f"{header}\n{''.join(rows)}"


@pytest.fixture
def sail(tmp_path):
    def sail(forecast, submission=None, law=(), **options):
        rules = ruleset(tmp_path, freeboard(0.7), voyage=list(law))
        path = forecast and saved(forecast, tmp_path / "forecast.csv")
        options = {"departure": "2026-03-02 10:00", "draught": 4.0} | options
        return rulecheck.voyage(submission or vessel(), rules, forecast=path, **options)

    return sail


@pytest.mark.parametrize(
    ("draught", "hs", "decision"),
    [
        (4.5, 1.6, "go"),
        (4.5, 1.61, "no_go"),
        (4.51, 0.5, "no_go"),
        (4.06, 1.7, "no_go"),
        (4.05, 1.9, "go"),
        (4.05, 1.91, "no_go"),
        (2.5, 1.9, "go"),
        (2.49, 0.5, "no_go"),
    ],
)
def test_steps_bind_with_no_voyage_rules(sail, draught, hs, decision):
    result = sail(hourly(0.5, hs, 0.5), draught=draught, gm=2.2 if draught == 4.05 else None)
    assert result.decision == decision
    assert not any("No rule applies" in warning for warning in result.warnings)


@pytest.mark.parametrize(
    ("restricted", "gm", "limit"),
    [
        (0, None, 0.8),
        (0, 1.0, 0.8),
        (0, 1.9, 0.8),
        (0, 2.5, 1.2),
        (1, None, 0.8),
        (1, 1.0, 1.2),
        (1, 1.5, 0.8),
        (1, 2.0, 0.8),
        (1, 3.0, 1.2),
    ],
)
def test_a_condition_keeps_its_lower_limit_among_others_of_its_draught(sail, restricted, gm, limit):
    loadings = [{"name": f"GM {gm}", "draught": 4.0, "gm": gm} for gm in (1.0, 2.0, 3.0)]
    loadings[restricted]["max_hs"] = 0.8
    result = sail(hourly(1, 1, 1), tanker(loading_conditions=loadings), gm=gm, hours=2)
    assert [f.required for f in result.findings if f.rule == "certificate-hs"] == [limit]
    top = [text.partition(": ")[2] for text in result.restrictions if "GM up to Hs 1.2" in text]
    spans = ["1.00", "3.00"] if restricted else ["2.00 to 3.00"]
    assert top == [f"{span} m at a draught of 4.00 m." for span in spans]


def test_the_higher_step_needs_gm_where_the_lower_allows_others(sail):
    result = sail(hourly(0.5, 1.9, 0.5), draught=4.05)
    assert result.decision == "no_go"
    assert "The limit of Hs 1.9 m needs today's GM: give --gm." in result.warnings


def test_a_blank_in_the_passage_is_named(sail):
    assert any("leaves hs blank" in text for text in sail(hourly(1, "", 1)).warnings)
    assert not any("blank" in text for text in sail(hourly(1, 1, 1, "")).warnings)


def test_the_departure_picks_the_edition():
    result = rulecheck.voyage(
        tanker(), "fr-port2000", departure="2013-03-02 09:00", draught=4.2, hours=1
    )
    assert result.ruleset.id == "fr-port2000-2012"


def test_trim_counts_at_both_ends(sail):
    assert sail(hourly(1, 1, 1), draught=4.3, draught_fore=4.5).decision == "go"
    assert sail(hourly(1, 1, 1), draught=4.3, draught_fore=4.55).decision == "no_go"


@pytest.mark.parametrize(
    ("draught", "gm", "decision"),
    [
        (4.5, 2.0, "go"),
        (4.5, 2.3, "no_go"),
        (4.5, 1.4, "no_go"),
        (3.5, 3.3, "go"),
        (3.5, 3.6, "no_go"),
    ],
)
def test_gm_is_held_to_that_of_todays_draught(sail, draught, gm, decision):
    assert sail(hourly(1, 1, 1), draught=draught, gm=gm).decision == decision


@pytest.mark.parametrize(
    "forecast",
    [
        None,
        hourly(1, 1),
        hourly("", 1, 1),
        "time,hs\n2026-03-02 10:01,1\n2026-03-02 13:00,1\n",
        "time,hs\n2026-03-02 08:00,1\n2026-03-02 15:00,1\n",
        "time,hs\n2026-03-01 10:00,1\n2026-03-01 13:00,1\n",
    ],
)
def test_no_forecast_of_the_whole_passage_is_no_go(sail, forecast):
    result = sail(forecast)
    assert (result.decision, [f.rule for f in result.obstacles]) == ("no_go", ["certificate-hs"])


def test_the_rows_on_either_side_count_and_no_others(sail):
    assert sail(hourly(1, 1, 1, 2.5)).decision == "go"
    assert sail(hourly(1, 1, 1, 2.5), departure="2026-03-02 10:01").decision == "no_go"


def test_each_stretch_has_its_limit_while_the_vessel_is_on_it(sail):
    falling = hourly(1.8, 1.6, 1.4, 1.2, 1.0)
    assert sail(falling, vessel(LEGS), gm=GM_AT_4_M).decision == "go"
    assert [f.case for f in sail(falling, vessel(LEGS), back=True, gm=GM_AT_4_M).obstacles] == [
        "far"
    ]


def test_a_forecast_for_each_stretch(sail):
    def rows(leg, hs):
        return "".join(f"2026-03-02 {hour}:00,{hs},{leg}\n" for hour in (10, 14))

    assert (
        sail(
            "time,hs,leg\n" + rows("Near", 1.8) + rows("far", 1.4), vessel(LEGS), gm=GM_AT_4_M
        ).decision
        == "go"
    )
    assert sail("time,hs,leg\n" + rows("near", 1.0), vessel(LEGS)).decision == "no_go"
    with pytest.raises(InputError, match="names a leg"):
        sail("time,hs,leg\n" + rows("", 1.0) + rows("fra", 3.0), vessel(LEGS))


def test_a_submission_that_does_not_comply_is_no_certificate(sail):
    too_deep = tanker(condition__draught=4.7)
    result = sail(hourly(1, 1, 1), too_deep, draught=4.7, hours=2)
    assert [f.rule for f in result.obstacles] == ["certificate-complies"]


@pytest.mark.parametrize(("wind", "decision"), [("10.8", "go"), ("10.9", "no_go"), ("", "no_go")])
def test_the_laws_own_limits_in_other_units(sail, wind, decision):
    law = [at_most("wind", "voyage.wind", 21), {"id": "fog", "requires": "voyage.visibility >= 2"}]
    forecast = hourly(*[f"100,{wind},3.71"] * 3, header="time,Hs [cm],wind [m/s],visibility [km]")
    assert sail(forecast, law=law).decision == decision


def test_time_zones(sail):
    forecast = hourly(1, 1, 1, 2.5).replace(":00,", ":00Z,")
    assert (
        sail(forecast, departure="2026-03-02 11:00", time_zone="Europe/Brussels").decision == "go"
    )
    assert sail(forecast, departure="2026-03-02 11:00+00:00").decision == "no_go"
    with pytest.raises(InputError, match="only one states its time zone"):
        sail(forecast)


@pytest.mark.parametrize(
    ("forecast", "options", "message"),
    [
        (hourly("1,15", header="time,hs,wind"), {}, "states no unit"),
        ("time,hs\n02/03/2026 10:00,1\n", {}, "Write dates year first"),
        (hourly(1, -999, 1), {}, "no forecast gives"),
        (hourly(1, 1) + "2026-03-02 11:00,3\n", {}, "given twice"),
        (hourly("1,35,15", header="time,hs,wind [kn],gusts [kn]"), {}, "gusts are below"),
        (hourly("1,near", "2.5,", "1,near", header="time,hs,leg"), {}, "some rows name no leg"),
        (None, {"hours": 0.3}, "at her speed it takes 2.0 h"),
        (None, {"draught": "nan"}, "must be a number"),
        (None, {"draught": 0}, "cannot be 0"),
        (None, {"departure": "2026-03-02"}, "needs a date and a time"),
        (None, {"departure": "2026-03-29 02:30", "time_zone": "Europe/Paris"}, "clocks change"),
        (None, {"submission": tanker()}, "time that the passage takes"),
    ],
)
def test_refusals(sail, forecast, options, message):
    with pytest.raises(InputError, match=message):
        sail(forecast, **options)


def test_the_command_under_the_belgian_decree(tmp_path, run_cli):
    command = ["voyage", saved(tanker(), tmp_path / "v.yaml"), "-r", "be-rd2007", "--hours", "2"]
    command += ["--departure", "2026-03-02 10:00", "--draught", "420 cm"]
    forecast = saved(hourly(*["1.2,15"] * 3, header="time,hs,wind [kn]"), tmp_path / "f.csv")
    run = run_cli(*command, "--forecast", forecast, "--html", tmp_path / "go.html")
    assert (run.status, run.out.splitlines()[1]) == (0, "GO")
    assert ">Go<" in (tmp_path / "go.html").read_text("utf-8")
    run = run_cli(*command, "--json", "-")
    assert (run.status, run.json["decision"]) == (1, "no_go")
    assert run_cli(*command, "--forecast", forecast, "--json", forecast).status == 2
