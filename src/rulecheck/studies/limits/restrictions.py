"""The restrictions to write on a certificate, in words."""

from collections.abc import Iterator

from rulecheck.facts.vessel.certificate import PLACES, CertifiedStep, Span, certified_steps
from rulecheck.facts.vessel.context import Context
from rulecheck.rules.judging import Judge
from rulecheck.rules.ruleset import Ruleset


def restrictions(facts: Context, ruleset: Ruleset) -> tuple[str, ...]:
    """Those that the submission rests on, and then the ruleset's own."""
    plan, texts = facts.planned, []
    legs = plan.route.legs if plan.route else ()
    if plan.route and (plan.route.identity or legs):
        names = (leg.name or f"{leg.distance:g} nm on {leg.course:g}°" for leg in legs)
        texts.append(f"Route: {plan.route.identity or ', '.join(names)}.")
    if plan.max_hs:
        texts.append(f"Significant wave height: at most {_metres(plan.max_hs)} m.")
    texts += [
        f"On {leg.name or f'leg {number}'}: Hs at most {_metres(leg.max_hs)} m."
        for number, leg in enumerate(legs, 1)
        if leg.max_hs and leg.max_hs != plan.max_hs
    ]
    steps = facts.if_known(lambda: certified_steps(facts)) or ()
    for step in steps:
        when = f" up to Hs {_metres(step.max_hs)} m" if len(steps) > 1 else ""
        alike = [other for other in steps if other.max_hs == step.max_hs]
        if len(alike) > 1:
            when += f", option {alike.index(step) + 1} of {len(alike)}"
        texts += [f"{name}{when}: {limits}." for name, limits in _loading(step)]
    if plan.speed and "risk" in facts.notes.computed:
        texts.append(f"The risk analysis holds for a speed of {plan.speed:g} kn.")
    own = Judge(ruleset, facts, traced=False).remarks(ruleset.text.restrictions, {})
    return (*texts, *own)


def _loading(step: CertifiedStep) -> Iterator[tuple[str, str]]:
    if len(set(step.draughts)) == 1:
        yield "Draught", _span(step.draughts[0])
    else:
        places = zip(step.draughts, PLACES, strict=True)
        yield "Draught", ", ".join(f"{_span(span)} {place}" for span, place in places)
    spans = {draught: step.gm_at(draught) for draught, _ in sorted(step.gms, reverse=True)}
    texts = [f"{_span(span)} at a draught of {_metres(at)} m" for at, span in spans.items() if span]
    if texts:
        yield "GM", "; ".join([*texts, *["linear between these"] * (len(texts) > 1)])


def _span(span: Span) -> str:
    least, most = map(_metres, span)
    return f"{most} m" if least == most else f"{least} to {most} m"


def _metres(value: float) -> str:
    return f"{value:.3f}".removesuffix("0")
