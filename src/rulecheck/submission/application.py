"""A vessel's submission, format 1."""

from collections.abc import Iterator

from rulecheck.submission.base import Described, Nonsense
from rulecheck.submission.condition import LoadingCondition
from rulecheck.submission.fields import about, required, section
from rulecheck.submission.operation import Operation
from rulecheck.submission.sense import nonsense_in
from rulecheck.submission.vessel import Vessel


class Application(Described):
    """A vessel, its loading conditions and the operation that is applied for."""

    subject = "vessel"

    vessel: Vessel = required("The vessel as built.")
    loading_conditions: tuple[LoadingCondition, ...] = about("The ways it is loaded.", ())
    operation: Operation = section("Where and in what waves it is to sail.", Operation)

    @property
    def name(self) -> str:
        return self.vessel.name

    def nonsense(self) -> Iterator[Nonsense]:
        return nonsense_in(self.vessel, self.loading_conditions, self.operation)
