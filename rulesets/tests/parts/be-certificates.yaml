submission: ../fixtures/vessel.yaml
given: {purpose: certification}
cases:
  - {rule: inland-certificate, vary: declarations.inland_certificate, pass: yes, fail: no}
  - {rule: class, vary: declarations.highest_class, pass: yes, fail: no}
  - {rule: dangerous-goods, vary: declarations.adn_certificate, pass: yes, fail: no}
  - {rule: crew, vary: declarations.sea_qualified_crew, pass: yes, fail: no}
  - {rule: voyage-procedure, vary: declarations.voyage_procedure, pass: yes, fail: no}
  - {rule: structure, vary: declarations.strength_approved, pass: yes, fail: no}
  - {rule: marine-equipment, vary: declarations.marine_equipment, pass: yes, fail: no}
  - {rule: marpol, vary: declarations.marpol, pass: yes, fail: no}
  - {rule: colreg, vary: declarations.colreg, pass: yes, fail: no}
  - {rule: fire-safety, vary: declarations.fire_safety, pass: yes, fail: no}
  - {rule: container-stowage, vary: declarations.container_stowage, pass: yes, fail: no}
  - {rule: draught-scales, vary: declarations.draught_scales, pass: yes, fail: no}
  - {rule: manoeuvrability, vary: declarations.manoeuvrability, pass: yes, fail: no}
  - {rule: propulsion, vary: declarations.propulsion, pass: yes, fail: no}
  - {rule: navigation-aids, vary: declarations.navigation_aids, pass: yes, fail: no}
  - {rule: radio, vary: declarations.radio_equipment, pass: yes, fail: no}
  - {rule: bilge-pumps, vary: declarations.bilge_pumping, pass: yes, fail: no}
  - {rule: electrical, vary: declarations.electrical_installation, pass: yes, fail: no}
  - {rule: anchors, vary: declarations.anchor_equipment, pass: yes, fail: no}
  - {rule: life-saving, vary: declarations.life_saving, pass: yes, fail: no}
  - {rule: railings, vary: declarations.bulwarks_and_railings, pass: yes, fail: no}
  - {rule: heeling-experiment, vary: declarations.heeling_experiment, pass: yes, fail: no}
  - rule: speed-on-every-leg
    vary: operation.route
    pass: [[{course: 250, distance: 16, depth: 10, speed: 10}], [{course: 250, distance: 16, depth: 10, speed: 11}]]
    fail: [[{course: 250, distance: 16, depth: 10, speed: 9.9}]]
  - {rule: speed-of-analysis, vary: declarations.speed_at_80_percent_power, pass: yes, fail: no}
  - {rule: marpol-tanker, given: {vessel.service: tanker}, vary: declarations.marpol_tanker, pass: yes, fail: no}
  - {name: what is not declared is not met, expect: {colreg: undetermined, marpol-tanker: not_applicable}}
  - {name: a study asks for none, given: {purpose: study}, expect: {certificates: not_applicable, equipment: not_applicable}}
