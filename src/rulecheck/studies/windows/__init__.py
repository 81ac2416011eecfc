"""`windows`: at which times of each tide a ruleset admits a ship to a channel."""
