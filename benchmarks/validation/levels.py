"""Submissions and their response levels, through the public API."""

import yaml

import rulecheck


def submission_in(path):
    return yaml.safe_load(path.read_text(encoding="utf-8"))


def levels(submission, trips):
    """By condition and response."""
    result = rulecheck.responses(submission, trips)
    if result.missing or result.reasons:
        raise RuntimeError(f"no levels: {result.missing} {result.reasons}")
    found = {}
    for level in result.responses:
        found.setdefault(level.condition, {})[level.response] = level.level
    return found


def highest(by_response, *points):
    """At these control points, on either side."""
    return max(level for name, level in by_response.items() if name[:2] in points)
