"""Where the rulesets, templates and examples that come with rulecheck are."""

from pathlib import Path
from typing import Literal


def shipped(folder: Literal["rulesets", "reports", "examples"]) -> Path:
    """The folder inside the installed package, or at the top of a checkout."""
    package = Path(__file__).resolve().parents[1]
    installed = package / "shipped" / folder
    return installed if installed.is_dir() else package.parents[1] / folder
