"""The restrictions to write on a certificate, in words."""

from rulecheck.facts.vessel import flotation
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
        texts.append(f"Significant wave height: at most {plan.max_hs:.2f} m.")
    texts += [
        f"On {leg.name or f'leg {number}'}: Hs at most {leg.max_hs:.2f} m."
        for number, leg in enumerate(legs, 1)
        if leg.max_hs and leg.max_hs != plan.max_hs
    ]
    steps = facts.if_known(lambda: certified_steps(facts)) or ()
    texts += [
        f"Up to Hs {step.max_hs:.2f} m: {_loading(step)}."
        if len(steps) > 1
        else f"Loading: {_loading(step)}."
        for step in steps
    ]
    for loading in facts.loadings:
        if kg := facts.if_known(lambda c=loading: flotation.kg(c)):  # type: ignore[misc]
            texts.append(f"In '{loading}', KG is {kg:.2f} m.")
    if plan.speed and "risk" in facts.notes.computed:
        texts.append(f"The risk analysis holds for a speed of {plan.speed:g} kn.")
    own = Judge(ruleset, facts, traced=False).remarks(ruleset.text.restrictions, {})
    return (*texts, *own)


def _loading(step: CertifiedStep) -> str:
    aft, _, fore = step.draughts
    if aft == fore == step.draughts[1]:
        parts = [f"draught {_span(aft)}"]
    else:
        places = zip(step.draughts, PLACES, strict=True)
        parts = ["draught " + ", ".join(f"{_span(span)} {place}" for span, place in places)]
    return "; ".join([*parts, *([f"GM {_span(step.gm)}"] if step.gm else [])])


def _span(span: Span) -> str:
    least, most = (f"{value:.2f}" for value in span)
    return f"{most} m" if least == most else f"{least} to {most} m"
