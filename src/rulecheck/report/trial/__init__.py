"""A trial on the screen, on paper and as tables."""

from rulecheck.report.trial.printed import document, summary
from rulecheck.report.trial.sheets import csv_bytes, xlsx_bytes

__all__ = ["csv_bytes", "document", "summary", "xlsx_bytes"]
