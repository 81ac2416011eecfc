"""The heels at which a vessel floods and dips its deck edge: as submitted, or from the hull."""

import math

from rulecheck.facts.vessel import flotation
from rulecheck.facts.vessel.context import Loading
from rulecheck.facts.vessel.decks import lower_aft_deck
from rulecheck.facts.vessel.hull import hull_of
from rulecheck.facts.vessel.righting import from_hull, inlets
from rulecheck.facts.workbench import need_all
from rulecheck.rules.unknown import Undetermined

_SAME_ANGLE = 0.5  # degrees
_OPTIMISTIC_ANGLE = 3.0  # degrees


def flooding_angle(loading: Loading) -> float:
    """Degrees; the end of the curve if nothing floods."""
    facts = loading.facts
    if loading.model.flooding_angle is not None:
        return facts.once(loading.key("flooding"), lambda: _submitted_flooding_angle(loading))
    if facts.built.hull is None:
        raise Undetermined(loading.or_hull("flooding_angle"))
    return facts.once(loading.key("flooding"), lambda: own_flooding_angle(loading))


def own_flooding_angle(loading: Loading) -> float:
    need_all([lambda: inlets(loading.facts), lambda: flotation.kg(loading)])
    heeled = from_hull(loading)
    return heeled.gz.last_angle if heeled.flooding_angle is None else heeled.flooding_angle


def _submitted_flooding_angle(loading: Loading) -> float:
    """As stated, unless the vessel's own hull and openings flood clearly sooner."""
    facts, stated = loading.facts, float(loading.read("flooding_angle"))
    own = facts.if_known(lambda: own_flooding_angle(loading)) if facts.built.hull else None
    if own is None:
        _doubt_if_optimistic(loading, stated)
    elif abs(own - stated) > _SAME_ANGLE:
        own_counts = own < stated and not hull_of(facts).assumed
        facts.warn(
            f"The submitted flooding angle of '{loading}' is {stated:g}°; the hull and its "
            f"openings give {own:.1f}°{', which is used' if own_counts else ''}."
        )
        return own if own_counts else stated
    return stated


def _doubt_if_optimistic(loading: Loading, stated: float) -> None:
    """A vessel with less freeboard than draught floods no later than a wall-sided one."""
    facts = loading.facts
    draught, depth = facts.if_known(lambda: flotation.mean_draught(loading)), facts.built.depth
    if draught and depth and depth < 2 * draught and not facts.built.buoyant_trunks:
        for inlet in facts.if_known(lambda: inlets(facts)) or ():
            height = inlet.z - flotation.draught_at(loading, inlet.x)
            latest = math.degrees(math.atan2(height, abs(inlet.y)))
            if stated > latest + _OPTIMISTIC_ANGLE:
                facts.doubt(
                    f"{loading.path}.flooding_angle",
                    f"The flooding angle of '{loading}' is given as {stated:g}°, but "
                    f"'{inlet.name}' reaches the water near {latest:.0f}°.",
                )
                return


def deck_edge_angle(loading: Loading) -> float:
    if loading.model.deck_edge_angle is not None:
        return _submitted_deck_edge(loading, loading.model.deck_edge_angle)
    if loading.facts.built.hull:
        return _own_deck_edge(loading)
    loading.facts.assume(f"The deck-edge angle of '{loading}' is that of a wall-sided vessel.")
    return _wall_sided_deck_edge(loading)


def _own_deck_edge(loading: Loading) -> float:
    heeled = from_hull(loading)
    return heeled.gz.last_angle if heeled.deck_edge_angle is None else heeled.deck_edge_angle


def _submitted_deck_edge(loading: Loading, stated: float) -> float:
    """As stated, unless the vessel's own hull dips its deck edge clearly sooner."""
    facts, opening = loading.facts, f"The deck-edge angle of '{loading}' is given as {stated:g}°"
    own = facts.if_known(lambda: _own_deck_edge(loading)) if facts.built.hull else None
    if own is not None and not hull_of(facts).assumed:
        if own >= stated - _SAME_ANGLE:
            return stated
        facts.warn(f"{opening}; the hull gives {own:.1f}°, which is used.")
        return own
    near = facts.if_known(lambda: _wall_sided_deck_edge(loading)) if own is None else own
    # Once the bilge is out of the water, the deck edge dips later than a wall-sided one.
    draught = facts.if_known(lambda: flotation.mean_draught(loading)) or 0.0
    deep = own is not None or (facts.built.depth or math.inf) < 2 * draught
    if near is not None and deep and stated > near + _OPTIMISTIC_ANGLE:
        field = f"{loading.path}.deck_edge_angle"
        facts.doubt(field, f"{opening}, but the deck reaches the water near {near:.0f}°.")
    return stated


def _wall_sided_deck_edge(loading: Loading) -> float:
    depth, breadth = loading.facts.dimensions("depth", "breadth")
    freeboards = [depth - max(flotation.draughts(loading))]
    if low := lower_aft_deck(loading.facts):
        freeboards += [low.height - flotation.draught_at(loading, x) for x in (low.aft, low.fore)]
    return math.degrees(math.atan2(max(min(freeboards), 0.0), breadth / 2))
