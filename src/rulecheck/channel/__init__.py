"""Keel clearance and the chance of touching bottom in a tidal channel."""
