# What the texts of 2012 and 2014 have in common, beyond that of 2007.
submission: ../fixtures/vessel.yaml
given:
  operation.route: {name: le-havre-north, legs: [{course: 280, distance: 2, depth: 15}]}
  purpose: certification
cases:
  - {rule: area-to-flooding, given: {condition.flooding_angle: 20}, vary: gz_area, pass: [0.090, 0.091], fail: 0.0899}
  - name: V.3 helps where the flooding angle cuts the area from 30°
    rule: righting-levers
    vary: condition.flooding_angle
    pass: [33, 40]
    fail: [32, 20]
  - name: but not where the area up to 30° is too small anyway
    given: {condition.flooding_angle: 35, "gz_area(0, min(30, condition.flooding_angle))": 0.05}
    expect: {early-flooding: not_applicable, righting-levers: fail}
  - {rule: early-flooding, vary: condition.flooding_angle, pass: 39.9, not_applicable: 40}
  - {rule: breakwater, vary: vessel.breakwater_top, pass: [5.0, 5.01], fail: 4.99, not_applicable: none}
  - {rule: anchors, given: {declarations.chain_to_zone_2: no}, vary: declarations.anchors_to_class, pass: yes, fail: no}
  - rule: anchors
    given: {declarations: {anchors_to_class: no, chain_to_zone_2: yes}}
    vary: declarations.anchor_chain_length
    pass: [60, 61]
    fail: 59
  - {rule: radar, vary: declarations.radars, pass: [1, 2], fail: 0}
  - {rule: inland-certificate, vary: declarations.inland_certificate, pass: yes, fail: no}
  - {rule: chain-release, vary: declarations.chain_quick_release, pass: yes, fail: no}
  - {rule: rail-standard, vary: declarations.guard_rails_to_en_711, pass: yes, fail: no}
  - {rule: freeing-ports, vary: declarations.freeing_ports, pass: yes, fail: no}
  - {rule: no-discharge, vary: declarations.no_discharge, pass: yes, fail: no}
