"""Questions about rulesets themselves: their text, their differences and their tests."""
