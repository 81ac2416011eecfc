"""The names that a rule may use: the only bridge from rules to physics."""
