"""A loading condition's radii of gyration: as given, or else the usual ones."""

from rulecheck.facts.vessel.context import Loading

ROLL_RADIUS = 0.37  # of the breadth; Donatini et al., 4.3
PITCH_RADIUS = 0.25  # of the length


def roll_radius(loading: Loading) -> float:
    if loading.model.kxx is None:
        loading.facts.assume(f"The radius of gyration in roll is {ROLL_RADIUS} of the breadth.")
    return loading.model.kxx or ROLL_RADIUS * loading.facts.dimension("breadth")


def radii(loading: Loading) -> tuple[float, float, float]:
    """In roll, pitch and yaw, m."""
    model = loading.model
    if model.kyy is None and not model.masses:
        loading.facts.assume(f"The radius of gyration in pitch is {PITCH_RADIUS} of the length.")
    kyy = model.kyy or PITCH_RADIUS * loading.facts.dimension("length_pp")
    return roll_radius(loading), kyy, model.kzz or kyy
