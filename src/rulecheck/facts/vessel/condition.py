"""The facts of a loading condition."""

from collections.abc import Callable

from rulecheck.facts.describing import Part, as_submitted, function
from rulecheck.facts.vessel import angles, flotation, inertia, righting
from rulecheck.facts.vessel.context import Context, Loading
from rulecheck.facts.vessel.hull import hull_of
from rulecheck.facts.vessel.kinds import DRAUGHTS, FLOODING, POINT, WEIGHT, of_condition
from rulecheck.facts.vessel.points import Point
from rulecheck.facts.workbench import need_all
from rulecheck.rules.vocabulary import NUMBER, TEXT, Fact, Kind
from rulecheck.submission.condition import Windage


@function(POINT, unit="m", needs=("condition",), inputs=DRAUGHTS)
def draught_at(facts: Context, condition: Loading, point: Point) -> float:
    """The draught at a point, with trim."""
    return flotation.draught_at(condition, point.along)


@function(POINT, NUMBER, unit="m", needs=("condition",), inputs=DRAUGHTS)
def height_above_water(facts: Context, condition: Loading, point: Point, height: float) -> float:
    """How far a height above the keel lies above still water at a point."""
    return height - max(
        flotation.draught_at(condition, p.along) for p in (point, point.twin or point)
    )


def _freeboard(loading: Loading) -> float:
    facts = loading.facts
    need_all([lambda: facts.dimension("depth"), lambda: flotation.stated_draughts(loading)])
    amidships = facts.dimension("depth") - flotation.mean_draught(loading)
    if facts.built.hull is None:
        return facts.dimension("depth") - max(flotation.draughts(loading))
    edge = hull_of(facts).outline.deck_edge
    return float(
        min(amidships, *(z - flotation.draught_at(loading, x) for x, _, z in edge.tolist()))
    )


def _block_coefficient(loading: Loading) -> float:
    facts = loading.facts
    length, breadth = facts.dimensions("length_pp", "breadth")
    volume = flotation.displacement(loading) / facts.planned.water_density
    return volume / (length * breadth * flotation.mean_draught(loading))


def _waterline_length(loading: Loading) -> float:
    if loading.facts.built.hull:
        return flotation.hydrostatics(loading, "draught").waterline_length
    return loading.facts.dimension("length_pp")


def _checked_gm(loading: Loading) -> float:
    if loading.model.gz or loading.model.cross_curves or loading.facts.built.hull:
        loading.facts.if_known(lambda: righting.curve(loading) if loading.model.gm else None)
    return flotation.gm(loading)


def _windage(loading: Loading) -> Part:
    return Part("windage", loading.model.windage, f"{loading.path}.windage")


def _metres(get: Callable[[Loading], float], doc: str, inputs: tuple[str, ...]) -> Fact:
    return Fact(NUMBER, get, doc, "m", inputs)


RECORDS: dict[str, dict[str, Fact]] = {
    "condition": {
        "name": Fact(TEXT, str, "Its name."),
        "draught": _metres(flotation.mean_draught, "The draught amidships.", DRAUGHTS),
        "draught_aft": _metres(
            lambda c: flotation.draughts(c)[0], "At the aft perpendicular.", DRAUGHTS
        ),
        "draught_fore": _metres(
            lambda c: flotation.draughts(c)[1], "At the fore perpendicular.", DRAUGHTS
        ),
        "freeboard": _metres(
            _freeboard,
            "The least height of the deck at side above water; with no hull, of a flat deck.",
            (*DRAUGHTS, "vessel.depth"),
        ),
        "max_hs": _metres(
            Loading.hs_limit,
            "The Hs up to which it sails: its own step, or else the operation's.",
            ("operation.max_hs",),
        ),
        "displacement": Fact(NUMBER, flotation.displacement, "The displacement.", "t", WEIGHT),
        "block_coefficient": Fact(
            NUMBER, _block_coefficient, "On Lpp, B and the draught.", "", WEIGHT
        ),
        "waterline_length": _metres(_waterline_length, "The hull's, or else Lpp.", DRAUGHTS),
        "kg": _metres(flotation.kg, "The centre of gravity above the keel.", WEIGHT),
        "gm": _metres(_checked_gm, "The metacentric height, with free surfaces.", WEIGHT),
        "kxx": _metres(inertia.roll_radius, "The radius of gyration in roll.", of_condition("kxx")),
        "flooding_angle": Fact(
            NUMBER,
            angles.flooding_angle,
            "The heel at which an opening or an open hold floods; 90 if none does.",
            "deg",
            FLOODING,
        ),
        "deck_edge_angle": Fact(
            NUMBER,
            angles.deck_edge_angle,
            "The heel at which the deck edge reaches the water.",
            "deg",
            (*WEIGHT, *of_condition("deck_edge_angle")),
        ),
        "windage": Fact(Kind("windage"), _windage, "The side that the wind presses on."),
    },
    "windage": as_submitted(Windage, of_condition("windage")),
}
