from datetime import UTC, datetime

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from rulecheck.channel.samples import FileOptions
from rulecheck.channel.series import HOUR, Series
from rulecheck.channel.swell import read_swell
from rulecheck.channel.tide_files import read_station
from rulecheck.files.errors import InputError

DIA = """[IDT;*DIF*;A;;20240101]
[W3H]
PAR;WATHTE;Waterhoogte;J
EHD;I;cm
HDH;NAP;T.o.v. Normaal Amsterdams Peil
LOC;TEST;Testhaven;P;RD;0;0
[RKS]
TYD;20240701;0100;20240701;0200;10;min
[WRD]
10/0:20/25:30/0:
0/99:50/0:60/0:70/0:
"""
NOOS = """# Location : test
# Unit     : waterlevel
# Timezone : GMT
202407010000  0.10
202407010010  0.20
202407010020  0.30
202407010040  0.50
202407010050  0.60
202407010100  0.70
"""
LEVELS = ["10", "20", "30", "", "50", "60", "70"]
CLOCK = ["02:00", "02:10", "02:20", "02:30", "02:40", "02:50", "03:00"]
ROWS = list(zip(CLOCK, LEVELS, strict=True))
WATERINFO = "Datum;Tijd;Parameter;Locatie;Meting;Verwachting;Eenheid;\n" + "".join(
    f"1-7-2024;{clock}:00;Waterhoogte t.o.v. Normaal Amsterdams Peil in cm;Test;{level};;cm;\n"
    for clock, level in ROWS
)
EXPORT = (
    "MEETPUNT_IDENTIFICATIE;GROOTHEID_OMSCHRIJVING;EENHEID_CODE;HOEDANIGHEID_CODE;WAARNEMINGDATUM;"
    "WAARNEMINGTIJD (MET/CET);NUMERIEKEWAARDE;KWALITEITSOORDEEL_CODE\n"
) + "".join(
    f"Test;Waterhoogte;cm;NAP;01-07-2024;0{int(clock[:2]) - 1}{clock[2:]}:00;{level or 0};"
    f"{'Normale waarde' if level else 'Hiaat waarde'}\n"
    for clock, level in ROWS
)
PLAIN = "time,level [cm]\n" + "".join(f"2024-07-01T{c}+02:00,{v or -999}\n" for c, v in ROWS)
EXCEL = "Getij\n\nDatum;Tijd;Waterstand (m)\n" + "".join(
    f"01.07.2024;{c};{f'0,{v}' if v else ''}\n" for c, v in reversed(ROWS)
)
MIDNIGHT = datetime(2024, 7, 1, tzinfo=UTC).timestamp()


def read(tmp_path, text, **options):
    path = tmp_path / "levels.txt"
    path.write_text(text)
    return read_station("test", [path], FileOptions(**options))


@pytest.mark.parametrize(
    ("text", "options", "datum"),
    [
        (DIA, {}, "NAP"),
        (DIA.replace("\n", "\r\n"), {"location": "test"}, "NAP"),
        (NOOS, {}, None),
        (WATERINFO, {}, "NAP"),
        (EXPORT, {}, "NAP"),
        (PLAIN, {}, None),
        (PLAIN.replace("[cm]", "(cm +TAW)"), {}, "TAW"),
        (PLAIN.replace(" [cm]", ""), {"unit": "cm"}, None),
        (EXCEL, {"time_zone": "Europe/Brussels"}, None),
    ],
)
def test_every_format_gives_the_same_levels_and_the_same_gap(tmp_path, text, options, datum):
    station = read(tmp_path, text, **options)
    found = station.levels.at(MIDNIGHT + 60 * np.array([-1, 0, 15, 20, 21, 30, 39, 40, 60, 61]))
    nan = np.nan
    assert found == pytest.approx([nan, 0.1, 0.25, 0.3, nan, nan, nan, 0.5, 0.7, nan], nan_ok=True)
    assert station.datum == datum
    assert "1 gap" in station.notes[-1]


def test_a_gap_is_bridged_only_on_request(tmp_path):
    levels = read(tmp_path, NOOS, longest_step=1200).levels
    assert levels.at(np.array([MIDNIGHT + 1800])) == pytest.approx([0.4])


def test_a_lone_wild_level_is_a_gap(tmp_path):
    levels = read(tmp_path, NOOS.replace("0.60", "9.99").replace("0.20", "9.99")).levels
    assert np.isnan(levels.at(np.array([MIDNIGHT + 600, MIDNIGHT + 3000]))).all()


def test_waterinfo_is_continued_by_its_forecast_but_gaps_are_not_filled_from_it(tmp_path):
    text = WATERINFO.replace(";70;;", ";;75;").replace("Test;;;", "Test;;40;")
    station = read(tmp_path, text)
    found = station.levels.at(MIDNIGHT + np.array([1800, 3600]))
    assert found == pytest.approx([np.nan, 0.75], nan_ok=True)
    assert station.origin == "forecast"


@pytest.mark.parametrize(
    ("text", "options", "complaint"),
    [
        (DIA.replace("70/0:", ""), {}, "7 steps, but 6 values"),
        (DIA.replace("60/0", "6o/0"), {}, r":11: a value is not"),
        (DIA.replace(";10;min", ""), {}, "even steps"),
        (DIA.replace("WATHTE", "Hm0"), {}, "no water levels"),
        (DIA + DIA.replace("Testhaven", "Elders"), {}, "several locations"),
        (DIA, {"unit": "m"}, "the file is in cm"),
        (NOOS.replace("waterlevel", "waterlevel_surge"), {}, "not of water levels"),
        (NOOS.replace("# Timezone : GMT\n", ""), {}, "no time zone"),
        (NOOS.replace("0.30", "0.3 0.4"), {}, r":6: a time or level"),
        (NOOS + "202407010100  0.90\n", {}, "two different values"),
        (WATERINFO.replace("Waterhoogte", "Golfhoogte"), {}, "other than water levels"),
        (WATERINFO, {"column": "astronomical"}, "no column of astronomical"),
        (PLAIN.replace(" [cm]", ""), {}, "centimetres"),
        (EXCEL, {}, "time zone"),
        (WATERINFO.replace("Tijd;Parameter", "x;y"), {}, "time zone"),
        ("time,level\n2024-07-01T00:00Z,1\n2024-07-01T06:00Z,-1\n", {}, "6 hours apart"),
        ("time,secret\n1,2\n", {}, "nor a table of water levels"),
    ],
)
def test_faults_are_named(tmp_path, text, options, complaint):
    with pytest.raises(InputError, match=complaint):
        read(tmp_path, text, **options)


def test_swell_table(tmp_path):
    path = tmp_path / "swell.csv"
    rows = [f"2024-07-01T0{hour}:00Z,{he10},1.5" for hour, he10 in enumerate([20, 60, 30, "", 9])]
    path.write_text("\n".join(["time,He10 [cm],Hres [m]", *rows]))
    swell = read_swell(path, FileOptions())
    start = MIDNIGHT + np.array([0, 1.5, 2, 1.5]) * HOUR
    found = swell.he10.highest(start, start + np.array([0.5, 0.1, 0, 1]) * HOUR)
    assert found == pytest.approx([0.6, 0.6, 0.3, np.nan], nan_ok=True)
    assert swell.hres.values.tolist() == [1.5] * 5


@given(st.lists(st.floats(-1, 1), min_size=4, max_size=4))
def test_hourly_values_of_a_cubic_are_refined_exactly(coefficients):
    hours = np.arange(6.0)
    fine = Series(hours * HOUR, np.polyval(coefficients, hours)).refined()
    assert len(fine.times) == 6 + 3 * 5
    assert fine.values == pytest.approx(np.polyval(coefficients, fine.times / HOUR), abs=1e-9)


def real(shared, name):
    return read_station(name, [shared / "data" / "tides" / name], FileOptions())


@pytest.mark.parametrize(
    ("name", "first", "level", "origin", "high_waters"),
    [
        ("VLISSGN_pre.txt", "2018-12-31T23:00Z", 1.02, "astronomical", 705),
        ("VLISSGN_obs1.txt", "2008-12-31T23:00Z", -1.24, "measured", 705),
        ("diawia_HOEKVHLD_astro_tijdreeks.dia", "2019-12-31T23:00Z", -0.27, "astronomical", 707),
        ("NVT_WATHTE_SCHE_20200507.csv", "2020-05-06T22:00Z", -0.69, "measured", 2),
        ("VLISSGN_waterlevel_20180101_20180401.noos", "2018-01-01T00:00Z", 2.5, "measured", 169),
    ],
)
def test_rijkswaterstaat_files(shared, name, first, level, origin, high_waters):
    station = real(shared, name)
    assert station.levels.times[0] == datetime.fromisoformat(first).timestamp()
    assert (station.levels.values[0], station.origin) == (pytest.approx(level), origin)
    assert len(station.high_waters) == high_waters  # a year has 705.3 tides, a leap year 707.2


def test_time_zones_agree_between_formats(shared):
    """High water reaches Scheveningen within 40 minutes of Hoek van Holland, not an hour more."""
    hoek = real(shared, "diawia_HOEKVHLD_astro_tijdreeks.dia")
    since, _ = hoek.tide_time(real(shared, "NVT_WATHTE_SCHE_20200507.csv").high_waters)
    assert ((since > 0) & (since < 2400)).all()


def test_the_long_gap_in_the_noos_file_has_no_levels_and_no_tide(shared):
    station = real(shared, "VLISSGN_waterlevel_20180101_20180401.noos")
    inside = np.array([datetime.fromisoformat("2018-01-17T22:00Z").timestamp()])
    assert np.isnan([station.levels.at(inside), *station.tide_time(inside)]).all()


@pytest.mark.parametrize(
    ("first", "last", "value", "lost"),
    [(20, 26, 9.99, 7), (20, 26, 8.88, 7), (0, 3, 7, 4), (20, 50, 0.5, 31), (20, 26, 0.5, 0)],
)
def test_a_plateau_or_a_stuck_gauge_is_a_gap(tmp_path, first, last, value, lost):
    times = MIDNIGHT + 600 * np.arange(100)
    levels = np.round(np.sin(np.arange(100) / 12), 3)
    levels[first : last + 1] = value
    stamps = (datetime.fromtimestamp(time, UTC).isoformat() for time in times)
    rows = "".join(f"{stamp},{level}\n" for stamp, level in zip(stamps, levels, strict=True))
    found = read(tmp_path, "time,level\n" + rows).levels.at(times[first : last + 1])
    assert np.isnan(found).sum() == lost


def test_the_zone_that_a_noos_file_states_stands(tmp_path):
    assert read(tmp_path, NOOS, time_zone="Europe/Amsterdam").levels.period[0] == MIDNIGHT
