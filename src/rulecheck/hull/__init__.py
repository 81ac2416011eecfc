"""Hull geometry."""
