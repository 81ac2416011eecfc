"""The facts of a vessel, its loading conditions and its operation."""
