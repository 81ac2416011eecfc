# The vessels and waves that Bureau Veritas studied.
id: bv-scope
title: Range of the study

parameters:
  highest_hs: {value: 2.0, unit: m, source: "Chatelier et al., 5"}
  least_length: {value: 35, unit: m, source: "Chatelier et al., Table 1"}
  greatest_length: {value: 135, unit: m, source: "Chatelier et al., Table 1"}
  least_breadth: {value: 5.0, unit: m, source: "Chatelier et al., Table 1"}
  greatest_breadth: {value: 22.8, unit: m, source: "Chatelier et al., Table 1"}
  least_draught: {value: 2.2, unit: m, source: "Chatelier et al., Table 1"}
  greatest_draught: {value: 5.2, unit: m, source: "Chatelier et al., Table 1"}
  least_displacement: {value: 405, unit: t, source: "Chatelier et al., Table 1"}
  greatest_displacement: {value: 14428, unit: t, source: "Chatelier et al., Table 1"}
  least_block_coefficient: {value: 0.82, source: "Chatelier et al., Table 1"}
  greatest_block_coefficient: {value: 0.99, source: "Chatelier et al., Table 1"}

values:
  deepest_draught: {formula: max(condition.draught for condition in loading_conditions), unit: m}

rules:
  - id: highest-hs
    title: Significant wave height
    source: Chatelier et al., 5
    topic: wave-height
    attained: operation.max_hs
    at_most: highest_hs
    unit: m
  - id: dimensions
    title: Main dimensions
    source: Chatelier et al., Table 1 and 5
    topic: dimensions
    rules:
      - {id: least-length, title: "Length, at least", topic: length, attained: length, at_least: least_length, unit: m}
      - {id: greatest-length, title: "Length, at most", topic: length, attained: length, at_most: greatest_length, unit: m}
      - {id: least-breadth, title: "Breadth, at least", attained: vessel.breadth, at_least: least_breadth, unit: m}
      - {id: greatest-breadth, title: "Breadth, at most", attained: vessel.breadth, at_most: greatest_breadth, unit: m}
  - id: fully-loaded
    title: At the deepest draught
    source: Chatelier et al., Table 1 and 5
    topic: dimensions
    interpretation: >-
      Table 1 is read as describing vessels at their deepest draught. The study ran each in ballast
      too, so a lighter condition does not put a vessel out of scope.
    for_each: loading_conditions
    applies_when: condition.draught >= deepest_draught
    rules:
      - {id: least-draught, title: "Draught, at least", attained: condition.draught, at_least: least_draught, unit: m}
      - {id: greatest-draught, title: "Draught, at most", attained: condition.draught, at_most: greatest_draught, unit: m}
      - {id: least-displacement, title: "Displacement, at least", attained: condition.displacement, at_least: least_displacement, unit: t}
      - {id: greatest-displacement, title: "Displacement, at most", attained: condition.displacement, at_most: greatest_displacement, unit: t}
      - {id: least-fullness, title: "Block coefficient, at least", attained: condition.block_coefficient, at_least: least_block_coefficient}
      - {id: greatest-fullness, title: "Block coefficient, at most", attained: condition.block_coefficient, at_most: greatest_block_coefficient}
