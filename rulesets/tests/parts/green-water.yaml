# The levels on which Belgium and France agree. `level` stands in for the risk analysis.
submission: ../fixtures/vessel.yaml
given: {operation.route: {name: le-havre-north, legs: [{course: 280, distance: 2, depth: 15}]}}
cases:
  - {rule: slamming, vary: level, pass: [2.99, 3.0], fail: 3.01}
  - {rule: slamming, given: {level: 1, condition.draught: null, condition.draught_aft: 2.4, condition.draught_fore: 3.6}, required: 3.60}
  - {rule: fore-deck, vary: level, pass: [2.69, 2.7], fail: 2.71}
  - {rule: fore-deck, given: {level: 1, vessel.fore_deck.bulwark_top: null}, required: 2.00}
  - name: a bulwark that stops short of a point does not shelter it
    rule: fore-deck
    given: {level: 1, vessel.fore_deck.bulwark_length: 9}
    required: 2.00
  - {rule: aft-deck, vary: level, pass: [2.19, 2.2], fail: 2.21}
  - {rule: side-open-hatches, vary: level, pass: [1.89, 1.9], fail: 1.91}
  - name: with a low coaming, 80 % of its height governs
    rule: side-open-hatches
    given: {vessel.cargo_zone.coaming_top: 5.0}
    vary: level
    pass: [1.59, 1.6]
    fail: 1.61
  - rule: side-closed-hatches
    given: {vessel.cargo_space: closed_hatches, vessel.cargo_zone.coaming_top: 4.8}
    vary: level
    pass: [1.79, 1.8]
    fail: 1.81
  - {rule: side-watertight-deck, given: {vessel.cargo_space: watertight_deck}, vary: level, pass: [1.89, 1.9], fail: 1.91}
  - {rule: openings, vary: level, pass: [1.99, 2.0], fail: 2.01}
  - {rule: roll, vary: level, pass: [14.9, 15], fail: 15.1}
  - {rule: roll, given: {condition.flooding_angle: 18, angle_of_largest_gz: 30}, vary: level, pass: [11.9, 12], fail: 12.1}
  - {rule: roll, given: {angle_of_largest_gz: 15}, vary: level, pass: [9.9, 10], fail: 10.1}
  - name: only the side rule of the vessel's own kind applies
    given: {level: 1}
    expect: {side-closed-hatches: not_applicable, side-watertight-deck: not_applicable, lower-aft-deck: not_applicable}
