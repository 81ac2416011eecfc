"""Rulesets: schema, loading, formulas and evaluation. Knows nothing of ships."""
