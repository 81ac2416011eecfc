format: 1
id: saved
title: A ruleset that uses each part of the language
status: proposal
in_force: {from: 2020-01-01}
parameters:
  least_angle: {value: 17, unit: deg, source: Article 3.10}
tables:
  least_freeboard: {points: {0.6: 0.3, 2.0: 1.0}, unit: m, beyond: flat}
values:
  clearance(height): {formula: "height_above_water(point, height)", unit: m}
declarations:
  raft: A raft is carried
scope:
  - {id: length, source: Article 1, attained: vessel.length_pp, at_most: 135, unit: m}
rules:
  - id: dry
    source: Article 2
    for_each: loading_conditions
    alternatives:
      - {id: freeboard, attained: condition.freeboard, at_least: least_freeboard(operation.max_hs), unit: m}
      - {id: wetting, attained: "level(relative_motion(F3), 300, limit)", at_most: condition.freeboard, unit: m}
  - id: vents
    source: Article 3
    for_each: {condition: loading_conditions, point: openings}
    attained: clearance(point.z)
    more_than: 1.2^2
    unit: m
  - id: flooding
    source: Article 3
    applies_when: met("dry")
    attained: min(condition.flooding_angle for condition in loading_conditions)
    at_least: least_angle
    unit: deg
  - {id: area, source: Article 4, for_each: loading_conditions, report: "gz_area(0, 15)", unit: m·rad}
  - {id: raft, source: Article 5, requires: declared.raft}
