"""The names that a rule on a planned transit may use."""
