"""The RAO tables that a loading condition comes with."""

from typing import TYPE_CHECKING

from rulecheck.facts.vessel import flotation
from rulecheck.facts.vessel.context import Loading

if TYPE_CHECKING:
    from rulecheck.seakeeping.raos import RaoSet


def submitted_raos(loading: Loading) -> tuple["RaoSet", ...]:
    return loading.facts.once(loading.key("rao files"), lambda: _read(loading))


def _read(loading: Loading) -> tuple["RaoSet", ...]:
    from rulecheck.seakeeping.rao_files import read_raos

    paths = [file.existing() for file in loading.read("raos").files]
    centre = (flotation.lcg(loading), 0.0, flotation.kg(loading))
    return read_raos(paths, centre=centre, draught=flotation.mean_draught(loading))
