"""Checks, and the questions that many checks answer."""
