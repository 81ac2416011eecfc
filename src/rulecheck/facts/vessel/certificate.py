"""What a submission puts on the certificate: draughts and GM for each Hs limit."""

from collections.abc import Sequence
from dataclasses import dataclass

from rulecheck.facts.vessel import flotation
from rulecheck.facts.vessel.context import Context, Loading
from rulecheck.facts.workbench import supplied
from rulecheck.rules.tolerance import meets

Span = tuple[float, float]
PLACES = ("aft", "amidships", "fore")


@dataclass(frozen=True)
class CertifiedStep:
    """Up to `max_hs`, the vessel may be loaded as the conditions that sail so far span. Metres."""

    max_hs: float
    draughts: tuple[Span, ...]  # at each of PLACES
    gm: Span | None

    def admits(self, aft: float, fore: float, gm: float | None) -> bool:
        pairs = list(zip(at_places(aft, fore), self.draughts, strict=True))
        if gm is not None and self.gm:
            pairs.append((gm, self.gm))
        return all(
            meets(value, "at_least", least) and meets(value, "at_most", most)
            for value, (least, most) in pairs
        )


def at_places(aft: float, fore: float) -> tuple[float, float, float]:
    return aft, (aft + fore) / 2, fore


def certified_steps(facts: Context) -> tuple[CertifiedStep, ...]:
    """In rising order of Hs, so that each step lies within the one before."""
    loadings = supplied(facts.loadings or None, "loading_conditions")
    tops = sorted({loading.hs_limit() for loading in loadings})
    return tuple(_step(top, [c for c in loadings if c.hs_limit() >= top]) for top in tops)


def _step(max_hs: float, sailing: Sequence[Loading]) -> CertifiedStep:
    draughts = zip(*(at_places(*flotation.draughts(loading)) for loading in sailing), strict=True)
    found = [c.facts.if_known(lambda c=c: flotation.gm(c)) for c in sailing]  # type: ignore[misc]
    gms = [gm for gm in found if gm is not None]
    return CertifiedStep(
        max_hs,
        tuple((min(values), max(values)) for values in draughts),
        (min(gms), max(gms)) if gms else None,
    )
