"""The points on the vessel at which rules look."""

from dataclasses import dataclass, replace

from rulecheck.facts.describing import fact
from rulecheck.facts.vessel.context import Context
from rulecheck.facts.vessel.decks import lower_aft_deck_to_judge
from rulecheck.facts.vessel.hull import half_breadth, hull_of
from rulecheck.facts.workbench import supplied
from rulecheck.rules.unknown import Undetermined
from rulecheck.rules.vocabulary import TEXT
from rulecheck.submission.vessel import STANDARD_POINTS, Spot

STATIONS = {
    "F1": ("the aft end of the aft deck", ("vessel.aft_deck",)),
    "F2": ("the aft end of the cargo zone", ("vessel.cargo_zone",)),
    "F3": ("amidships", ("vessel.length_pp",)),
    "F4": ("the fore end of the cargo zone", ("vessel.cargo_zone",)),
}
SIDES = {"P": 1.0, "S": -1.0}
STEM = "F5C"


@dataclass(frozen=True)
class Point:
    """A place in ship axes. With a `twin`, it stands for itself and its fellow across."""

    label: str
    along: float
    across: float
    up: float | None = None
    twin: "Point | None" = None

    kind = "point"

    def __str__(self) -> str:
        return self.label

    @fact(TEXT)
    def name(self) -> str:
        """Its name."""
        return self.label

    @fact(unit="m")
    def x(self) -> float:
        """Forward of the aft perpendicular."""
        return self.along

    @fact(unit="m")
    def y(self) -> float:
        """To port of the centreline."""
        return self.across

    @fact(unit="m")
    def z(self) -> float:
        """Above the keel. The points F1 to F5C have none: a rule chooses their level."""
        if self.up is None:
            raise Undetermined(reason=f"{self.label} has no height of its own")
        return self.up

    def on(self, side: str, joint: str = "") -> "Point":
        return replace(self, label=self.label + joint + side, across=SIDES[side] * abs(self.across))

    def both_sides(self, joint: str = " ") -> tuple["Point", ...]:
        return tuple(self.on(side, joint) for side in SIDES) if self.across else (self,)


def _moved(facts: Context, *names: str) -> tuple[float, float | None] | None:
    points = {point.name.upper(): point for point in facts.built.points}
    point = next((points[name] for name in names if name in points), None)
    if point is None:
        return None
    across = "" if point.y is None else f", {abs(point.y):g} m from the centreline"
    facts.warn(f"The submission moves {point.name} to x = {point.x:g} m{across}.")
    return point.x, point.y


def _at_side(
    facts: Context, name: str, x: float, y: float | None = None, z: float | None = None
) -> Point:
    return Point(name, x, half_breadth(facts, x) if y is None else y, z)


def station_point(facts: Context, station: str, side: str) -> Point:
    x, y = _moved(facts, station + side, station) or (_station_x(facts, station), None)
    return _at_side(facts, station, x, y).on(side)


def station(facts: Context, name: str) -> Point:
    port, starboard = (station_point(facts, name, side) for side in SIDES)
    return replace(port, label=name, twin=starboard)


def _station_x(facts: Context, name: str) -> float:
    if name == "F1":
        return supplied(facts.built.aft_deck, "vessel.aft_deck").aft
    if name == "F3":
        return facts.dimension("length_pp") / 2
    zone = supplied(facts.built.cargo_zone, "vessel.cargo_zone")
    return zone.aft if name == "F2" else zone.fore


def stem(facts: Context) -> Point:
    """The foremost of what is described."""
    if moved := _moved(facts, STEM, "F5"):
        return Point(STEM, moved[0], moved[1] or 0.0)
    ends = [facts.dimension("length_pp")]
    if facts.built.fore_deck:
        ends.append(facts.built.fore_deck.fore)
    if facts.built.hull:
        ends.append(hull_of(facts).x_range[1])
    return Point(STEM, max(ends), 0.0)


def flare_points(facts: Context) -> tuple[Point, ...]:
    flare = facts.feature("bow_flare", "flared bow")
    if flare is None:
        return ()
    own = (stem(facts).along if flare.x is None else flare.x, flare.y)
    places = {side: _moved(facts, "F5" + side) or own for side in SIDES}
    return tuple(_at_side(facts, "F5", x, y, flare.z).on(side) for side, (x, y) in places.items())


def lower_aft_deck_points(facts: Context) -> tuple[Point, ...]:
    deck = lower_aft_deck_to_judge(facts)
    if deck is None:
        return ()
    ends = {"aft": deck.aft, "fore": deck.fore}
    corners = (_at_side(facts, f"lower deck {end}", x, z=deck.height) for end, x in ends.items())
    return tuple(point for corner in corners for point in corner.both_sides())


def _spot_points(spots: tuple[Spot, ...] | None) -> tuple[Point, ...]:
    points: list[Point] = []
    for spot in spots or ():
        point = Point(spot.name, spot.x, spot.y, spot.z)
        points += point.both_sides() if spot.sides == "both" else [point]
    return tuple(points)


def openings(facts: Context) -> tuple[Point, ...]:
    return _spot_points(facts.feature("openings", "openings that are not weathertight"))


def deck_cargo_points(facts: Context) -> tuple[Point, ...]:
    return _spot_points(facts.feature("deck_cargo", "cargo on deck"))


def wheelhouse_points(facts: Context) -> tuple[Point, ...]:
    raised = facts.feature("wheelhouse", "telescopic wheelhouse")
    return (Point("wheelhouse", raised.x, raised.y, raised.z),) if raised else ()


def added_points(facts: Context) -> tuple[Point, ...]:
    points: list[Point] = []
    for added in facts.built.points:
        if added.name.upper() not in STANDARD_POINTS:
            point = _at_side(facts, added.name, added.x, added.y)
            points += point.both_sides() if added.y is None else [point]
    return tuple(points)


def known_points(facts: Context) -> tuple[Point, ...]:
    """Every point at which relative motion may be asked for, as far as it is described."""
    finders = [
        *(
            lambda f, s=s, side=side: (station_point(f, s, side),)
            for s in STATIONS
            for side in SIDES
        ),
        lambda f: (stem(f),),
        flare_points,
        added_points,
        lower_aft_deck_points,
        openings,
    ]
    found = (facts.if_known(lambda find=find: find(facts)) for find in finders)  # type: ignore[misc]
    return tuple(point for points in found for point in points or ())
