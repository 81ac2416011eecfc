format: 1
purpose: study
vessel:
  name: Saved barge
  service: container
  cargo_space: closed_hatches
  length_pp: 110
  length_overall: 110
  breadth: 11,45
  depth: 365 cm
  bilge: sharp
  hull: {block_coefficient: 1, bow: square, stern: square}
  aft_deck: {aft: 0, fore: 15, bulwark_top: 5.0}
  cargo_zone: {aft: 15, fore: 98, coaming_top: 5.2}
  fore_deck: {aft: 98, fore: 110, bulwark_top: 6.0}
  openings:
    - {name: vent, x: 8, y: 5, z: 4.65}
  wheelhouse: none
loading_conditions:
  - {name: loaded, draught: 2.84, kg: 3.79, free_surface_correction: 0.02}
  - {name: trimmed, draught_aft: 2.4, draught_fore: 2.0, kg: 3.5}
operation:
  max_hs: 1.2
  speed: 18.52 km/h
  route: scheldt-zeebrugge
declarations:
  raft: yes
