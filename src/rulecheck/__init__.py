"""Compliance checker for inland vessels that sail at sea.

The names in `__all__` are the public API; the sub-packages are not. Each name is imported on
first use, which keeps the command line quick.
"""

import importlib
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from rulecheck.files.errors import InputError as InputError
    from rulecheck.report.writing import write_report as write_report
    from rulecheck.studies.checking import check as check
    from rulecheck.studies.checking import explain as explain
    from rulecheck.studies.comparing import compare as compare
    from rulecheck.studies.heeling import intact_stability as intact_stability
    from rulecheck.studies.levels import responses as responses
    from rulecheck.studies.limits.finding import limit as limit
    from rulecheck.studies.rao_tables import rao_tables as rao_tables
    from rulecheck.studies.trials.study import trial as trial
    from rulecheck.studies.verification.verifying import verify as verify
    from rulecheck.studies.voyaging import voyage as voyage
    from rulecheck.studies.wave_summary import wave_summary as wave_summary
    from rulecheck.studies.windows.study import windows as windows

_HOMES = {
    "InputError": "files.errors",
    "check": "studies.checking",
    "compare": "studies.comparing",
    "explain": "studies.checking",
    "intact_stability": "studies.heeling",
    "limit": "studies.limits.finding",
    "rao_tables": "studies.rao_tables",
    "responses": "studies.levels",
    "trial": "studies.trials.study",
    "verify": "studies.verification.verifying",
    "voyage": "studies.voyaging",
    "wave_summary": "studies.wave_summary",
    "windows": "studies.windows.study",
    "write_report": "report.writing",
}
__all__ = list(_HOMES)


def __getattr__(name: str) -> Any:
    if name not in _HOMES:
        raise AttributeError(f"module 'rulecheck' has no attribute '{name}'")
    return getattr(importlib.import_module(f"rulecheck.{_HOMES[name]}"), name)


def __dir__() -> list[str]:
    return list(_HOMES)
