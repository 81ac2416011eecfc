# Slamming, green water and roll, as Belgium and France both judge them.
# The ruleset that uses this part gives each rule its source, includes reference-levels or
# be-levels, and defines:
#   return periods, in round trips   slamming_trips, water_trips, roll_trips
#   levels at the side               side_allowance, end_allowance, lower_deck_allowance, open_coaming_share
#   limits of roll                   largest_roll, roll_share
id: green-water
title: Motions in waves
interpretations:
  - Each point is judged alone, and one roll cycle counts once.
  - >-
    The cumulative mean of exceedances need not rise steadily with Hs. Its running maximum is
    judged, so the allowable Hs is its first crossing. Stretches with their own wave record or
    Hs limit each give their running maximum, and the sum meets the one limit.

rules:
  - id: slamming
    title: Emergence of the keel at the stem
    topic: slamming
    for_each: loading_conditions
    attained: level(emergence(F5C), slamming_trips, limit)
    at_most: draught_at(F5C)
    unit: m
  - id: stem
    title: Water over the bow
    topic: bow-height
    for_each: loading_conditions
    attained: level(relative_motion(F5C), water_trips, limit)
    at_most: deck_level(vessel.fore_deck, F5C)
    unit: m
  - id: fore-deck
    title: Water over the fore deck
    topic: fore-deck
    for_each: {condition: loading_conditions, point: "[F4P, F4S] + vessel.fore_deck.added_points"}
    attained: level(relative_motion(point), water_trips, limit)
    at_most: deck_level(vessel.fore_deck, point)
    unit: m
  - id: side-open-hatches
    title: Water at the side, open hatches
    topic: freeboard
    applies_when: vessel.cargo_space == "open_hatches"
    for_each: {condition: loading_conditions, point: cargo_zone_points}
    attained: level(relative_motion(point), water_trips, limit)
    at_most: min(side_deck(point) + side_allowance, open_coaming_share * coaming(point))
    unit: m
  - id: side-closed-hatches
    title: Water at the side, closed hatches
    topic: freeboard
    applies_when: vessel.cargo_space == "closed_hatches"
    for_each: {condition: loading_conditions, point: cargo_zone_points}
    attained: level(relative_motion(point), water_trips, limit)
    at_most: coaming(point)
    unit: m
  - id: side-watertight-deck
    title: Water at the side, watertight deck
    topic: freeboard
    applies_when: vessel.cargo_space == "watertight_deck"
    for_each: {condition: loading_conditions, point: cargo_zone_points}
    attained: level(relative_motion(point), water_trips, limit)
    at_most: side_deck(point) + (end_allowance if point in [F2P, F2S, F4P, F4S] else side_allowance)
    unit: m
  - id: aft-deck
    title: Water over the aft deck
    topic: aft-deck
    for_each: {condition: loading_conditions, point: "[F1P, F1S, F2P, F2S] + vessel.aft_deck.added_points"}
    attained: level(relative_motion(point), water_trips, limit)
    at_most: deck_level(vessel.aft_deck, point)
    unit: m
  - id: lower-aft-deck
    title: Water over an aft deck below the main deck
    topic: aft-deck
    for_each: {condition: loading_conditions, point: lower_aft_deck_points}
    attained: level(relative_motion(point), water_trips, limit)
    at_most: own_height(point) + lower_deck_allowance
    unit: m
  - id: openings
    title: Water at an opening that is not weathertight
    topic: openings
    for_each: {condition: loading_conditions, point: openings}
    attained: level(relative_motion(point), water_trips, limit)
    at_most: own_height(point)
    unit: m
  - id: roll
    title: Roll angle
    topic: roll
    for_each: loading_conditions
    attained: level(roll, roll_trips, limit)
    at_most: >
      min(largest_roll, roll_share * condition.flooding_angle,
          roll_share * angle_of_largest_gz(condition.flooding_angle))
    unit: deg
