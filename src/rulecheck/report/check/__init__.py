"""The result of a check, on the screen and on paper."""

from typing import TYPE_CHECKING

from rulecheck.report.check.summary import summary
from rulecheck.studies.checking import CheckResult

if TYPE_CHECKING:
    from rulecheck.report.rendering import Document

__all__ = ["document", "summary"]


def document(result: CheckResult) -> "Document":
    from rulecheck.report.check.paper import check_document

    return check_document(result)
