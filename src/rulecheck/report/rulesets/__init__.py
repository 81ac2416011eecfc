"""Rulesets themselves, on the screen and on paper."""
