"""The decks towards the ends: as stated, unless the vessel's own hull shows them lower."""

from typing import TYPE_CHECKING

from rulecheck.facts.vessel.context import Context
from rulecheck.facts.vessel.hull import hull_of
from rulecheck.submission.vessel import EndDeck, LowerAftDeck

if TYPE_CHECKING:
    from rulecheck.hull.shape import Hull

_SAME_HEIGHT = 0.02  # m: plating and rounding
_STEP = 0.5  # m along the ship, in which a hull file climbs to a raised deck
_LOWER_DECK = 0.10  # m under the main deck
_AFT_SHARES = (0.02, 0.05, 0.08, 0.11, 0.14)  # of Lpp


def _own_hull(facts: Context) -> "Hull | None":
    return hull_of(facts) if facts.has_own_hull else None


def _lesser(facts: Context, what: str, stated: float, own: float) -> float:
    if own >= stated - _SAME_HEIGHT:
        return stated
    facts.warn(f"{what} is given as {stated:g} m; the hull gives {own:.2f} m, which is used.")
    return own


def sheer(facts: Context, end: str, stated: float) -> float:
    """Above the deck amidships, m. `end` is 'fore' or 'aft'."""
    hull = _own_hull(facts)
    if hull is None:
        return stated
    length = facts.dimension("length_pp")
    places = (length, hull.x_range[1]) if end == "fore" else (0.0, hull.x_range[0])
    own = max(map(hull.deck_height, places)) - hull.deck_height(length / 2)
    return _lesser(facts, f"The sheer {end}", stated, round(own, 6))


def end_deck_height(facts: Context, deck: EndDeck, x: float, stated: float) -> float:
    """Above the keel at x, m."""
    hull = _own_hull(facts)
    if hull is None:
        return stated
    if deck is facts.built.fore_deck:
        name, x = "fore", max(x, deck.aft + _STEP)
    else:
        name, x = "aft", min(x, deck.fore - _STEP)
    return _lesser(facts, f"The {name} deck at x = {x:g} m", stated, hull.deck_height(x))


def lower_aft_deck(facts: Context) -> LowerAftDeck | None:
    """No higher than the vessel's own hull shows it."""
    deck = _stated_lower_deck(facts)
    hull = _own_hull(facts) if deck else None
    if deck is None or hull is None:
        return deck
    own = min(hull.deck_height(deck.aft + n * (deck.fore - deck.aft) / 10) for n in range(1, 10))
    height = _lesser(facts, "The lower aft deck", deck.height, own)
    return deck.model_copy(update={"height": height})


def _stated_lower_deck(facts: Context) -> LowerAftDeck | None:
    """As described, or else the aft deck itself where its height is under the depth."""
    built = facts.built
    if isinstance(built.lower_aft_deck, LowerAftDeck):
        return built.lower_aft_deck
    deck = built.aft_deck
    if deck and deck.height is not None and deck.height < (built.depth or 0) - _SAME_HEIGHT:
        facts.assume("The aft deck lies below the main deck, and is judged as a lower aft deck.")
        return LowerAftDeck(aft=deck.aft, fore=deck.fore, height=deck.height)
    return None


def lower_aft_deck_to_judge(facts: Context) -> LowerAftDeck | None:
    """That there is none must be stated, and must agree with the hull."""
    if deck := lower_aft_deck(facts):
        return deck
    facts.feature("lower_aft_deck", "aft deck below the main deck")
    if hull := _own_hull(facts):
        length, depth = facts.dimensions("length_pp", "depth")
        lowest = min(hull.deck_height(share * length) for share in _AFT_SHARES)
        if lowest < depth - _LOWER_DECK:
            facts.doubt(
                "vessel.lower_aft_deck",
                f"No lower aft deck is described, but the hull's deck aft is at {lowest:.2f} m, "
                f"under the depth of {depth:g} m.",
            )
    return None
