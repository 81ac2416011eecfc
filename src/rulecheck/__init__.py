"""Compliance checker for inland vessels that sail at sea."""
