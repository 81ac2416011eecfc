"""A loading condition's radii of gyration: as given, or else the usual ones."""

from rulecheck.facts.vessel.context import Loading

ROLL_RADIUS = 0.37  # of the breadth; Donatini et al., 4.3
PITCH_RADIUS = 0.25  # of the length
_POSSIBLE = {"kxx": ("breadth", 0.2, 0.6), "kyy": ("length_pp", 0.17, 0.35)}


def roll_radius(loading: Loading) -> float:
    if loading.model.kxx is None:
        loading.facts.assume(f"The radius of gyration in roll is {ROLL_RADIUS} of the breadth.")
    _doubt_if_unlikely(loading, "kxx")
    return loading.model.kxx or ROLL_RADIUS * loading.facts.dimension("breadth")


def radii(loading: Loading) -> tuple[float, float, float]:
    """In roll, pitch and yaw, m."""
    model = loading.model
    if model.kyy is None and not model.masses:
        loading.facts.assume(f"The radius of gyration in pitch is {PITCH_RADIUS} of the length.")
    _doubt_if_unlikely(loading, "kyy")
    kyy = model.kyy or PITCH_RADIUS * loading.facts.dimension("length_pp")
    return roll_radius(loading), kyy, model.kzz or kyy


def _doubt_if_unlikely(loading: Loading, name: str) -> None:
    dimension, least, most = _POSSIBLE[name]
    radius, size = getattr(loading.model, name), getattr(loading.facts.built, dimension)
    if radius and size and not least <= radius / size <= most:
        loading.facts.doubt(
            f"{loading.path}.{name}",
            f"The {name} of '{loading}' is {radius / size:.2f} of the {dimension}; a vessel's lies "
            f"between {least:g} and {most:g}.",
        )
