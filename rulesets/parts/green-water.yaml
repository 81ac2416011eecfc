# Slamming, green water and roll, as Belgium and France both judge them.
# The ruleset that uses this part defines, in round trips, the return periods `slamming_trips`,
# `water_trips` and `roll_trips`; and the bow allowance `piling_up` (a share) and `bow_wave` (m).
id: green-water
title: Motions in waves
interpretations:
  - Each point is judged alone, and one roll cycle counts once.
  - >-
    The cumulative mean of exceedances need not rise steadily with Hs. Its running maximum is
    judged, so the allowable Hs is its first crossing. Stretches with their own wave record or
    Hs limit each give their running maximum, and the sum meets the one limit.

parameters:
  least_bulwark_share: {value: 0.07, title: "Least reach of a bulwark, as a share of Lpp", source: "Vantorre et al., 3.2"}
  side_allowance: {value: 0.90, unit: m, title: Water allowed over the side deck, source: "Vantorre et al., 3.2"}
  end_allowance: {value: 1.35, unit: m, title: Water allowed over a watertight deck's ends, source: "Vantorre et al., 3.2"}
  open_coaming_share: {value: 0.80, title: Share of an open coaming's height that water may reach, source: "Vantorre et al., 3.2"}
  closed_hatch_deck_level:
    value: no
    title: Closed hatches are also judged at 0.90 m above the deck
    source: Donatini et al., 4.5
    interpretation: >-
      With closed hatches the side level is the coaming top, as Vantorre, Truijens and the French
      text have it. Donatini adds the deck + 0.90 m: `closed_hatch_deck_level` switches that on.
  largest_roll: {value: 15, unit: deg, source: "Vantorre et al., 3.2"}

values:
  bulwark_counts(deck, point): >
    deck.has_bulwark and deck.bulwark_reach >= least_bulwark_share * vessel.length_pp
    and bulwark_covers(deck, point)
  deck_level(deck, point):
    formula: height_above_water(point, deck.bulwark_top if bulwark_counts(deck, point) else deck.height)
    unit: m
  side_deck: {formula: "height_above_water(point, deck_at_side(point))", unit: m}
  coaming: {formula: "height_above_water(point, vessel.cargo_zone.coaming_top)", unit: m}
  cargo_zone_points: "[F2P, F2S, F3P, F3S, F4P, F4S] + vessel.cargo_zone.added_points"
  lower_deck_allowance:
    formula: end_allowance if vessel.cargo_space == "watertight_deck" else 0
    unit: m
    interpretation: >-
      An aft deck below the main deck is judged at the deck itself, or at 1.35 m above it where
      the cargo deck is watertight.

rules:
  - id: slamming
    title: Emergence of the keel at the stem
    source: Vantorre et al., 3.2
    topic: slamming
    for_each: loading_conditions
    attained: level(emergence(F5C), slamming_trips, limit)
    at_most: draught_at(F5C)
    unit: m
  - id: stem
    title: Water over the bow
    source: Vantorre et al., 3.2
    topic: bow-height
    for_each: loading_conditions
    attained: >
      (1 + piling_up) * level(relative_motion(F5C), water_trips, (limit - bow_wave) / (1 + piling_up))
      + bow_wave
    at_most: deck_level(vessel.fore_deck, F5C)
    unit: m
  - id: fore-deck
    title: Water over the fore deck
    source: Vantorre et al., 3.2
    topic: fore-deck
    for_each: {condition: loading_conditions, point: "[F4P, F4S] + vessel.fore_deck.added_points"}
    attained: level(relative_motion(point), water_trips, limit)
    at_most: deck_level(vessel.fore_deck, point)
    unit: m
  - id: side-open-hatches
    title: Water at the side, open hatches
    source: Vantorre et al., 3.2
    topic: freeboard
    applies_when: vessel.cargo_space == "open_hatches"
    for_each: {condition: loading_conditions, point: cargo_zone_points}
    attained: level(relative_motion(point), water_trips, limit)
    at_most: min(side_deck + side_allowance, open_coaming_share * coaming)
    unit: m
  - id: side-closed-hatches
    title: Water at the side, closed hatches
    source: Vantorre et al., 3.2
    topic: freeboard
    applies_when: vessel.cargo_space == "closed_hatches"
    for_each: {condition: loading_conditions, point: cargo_zone_points}
    attained: level(relative_motion(point), water_trips, limit)
    at_most: min(side_deck + side_allowance, coaming) if closed_hatch_deck_level else coaming
    unit: m
  - id: side-watertight-deck
    title: Water at the side, watertight deck
    source: Vantorre et al., 3.2
    topic: freeboard
    interpretation: >-
      On a watertight deck the higher level holds at the two ends of the cargo zone only; a point
      added between them is judged as amidships.
    applies_when: vessel.cargo_space == "watertight_deck"
    for_each: {condition: loading_conditions, point: cargo_zone_points}
    attained: level(relative_motion(point), water_trips, limit)
    at_most: side_deck + (end_allowance if point in [F2P, F2S, F4P, F4S] else side_allowance)
    unit: m
  - id: aft-deck
    title: Water over the aft deck
    source: Vantorre et al., 3.2
    topic: aft-deck
    for_each: {condition: loading_conditions, point: "[F1P, F1S, F2P, F2S] + vessel.aft_deck.added_points"}
    attained: level(relative_motion(point), water_trips, limit)
    at_most: deck_level(vessel.aft_deck, point)
    unit: m
  - id: lower-aft-deck
    title: Water over an aft deck below the main deck
    source: Vantorre et al., 3.2; Donatini et al., 7.1
    topic: aft-deck
    for_each: {condition: loading_conditions, point: lower_aft_deck_points}
    attained: level(relative_motion(point), water_trips, limit)
    at_most: height_above_water(point, point.z) + lower_deck_allowance
    unit: m
  - id: openings
    title: Water at an opening that is not weathertight
    source: Donatini et al., 7.1
    topic: openings
    for_each: {condition: loading_conditions, point: openings}
    attained: level(relative_motion(point), water_trips, limit)
    at_most: height_above_water(point, point.z)
    unit: m
  - id: roll
    title: Roll angle
    source: Vantorre et al., 3.2; Truijens et al., 3.4
    topic: roll
    interpretation: Vantorre's 67 % is read as two thirds, as Truijens prints it.
    for_each: loading_conditions
    attained: level(roll, roll_trips, limit)
    at_most: >
      min(largest_roll, 2/3 * condition.flooding_angle, 2/3 * angle_of_largest_gz(condition.flooding_angle))
    unit: deg
