# Lifetime loads against the values for which the structure was approved.
# The ruleset that uses this part gives the rules their source, and defines `lifetime_trips`.
id: wave-loads
title: Hull girder and accelerations

rules:
  - id: vertical-bending
    title: Vertical bending moment amidships
    topic: bending
    for_each: loading_conditions
    attained: level(vertical_bending, lifetime_trips)
    at_most: vessel.permissible.vertical_bending
    unit: kNm
  - id: torsion
    title: Torsional moment amidships
    topic: torsion
    applies_when: vessel.cargo_space != "watertight_deck"
    for_each: loading_conditions
    attained: level(torsion, lifetime_trips)
    at_most: vessel.permissible.torsion
    unit: kNm
  - id: wheelhouse-acceleration
    title: Lateral acceleration of the raised wheelhouse
    topic: acceleration
    for_each: {condition: loading_conditions, point: wheelhouse_points}
    attained: level(lateral_acceleration(point), lifetime_trips)
    at_most: vessel.permissible.wheelhouse_acceleration
    unit: m/s²
  - id: cargo-acceleration
    title: Lateral acceleration of deck cargo
    topic: acceleration
    for_each: {condition: loading_conditions, point: deck_cargo_points}
    attained: level(lateral_acceleration(point), lifetime_trips)
    at_most: vessel.permissible.cargo_acceleration
    unit: m/s²
