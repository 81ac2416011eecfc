"""Models of what the user describes."""
