"""Writes docs/validation.md. Each module has `section(data) -> str` for one part of the page."""

import os
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
sys.path.insert(0, str(ROOT / "tests"))  # the tests' hulls and comparisons serve here too
