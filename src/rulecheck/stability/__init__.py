"""Hydrostatics, righting levers and the weather criterion."""
