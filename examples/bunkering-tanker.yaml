# A bunkering tanker of 110 × 13.5 × 5.32 m, approved in 2004 for Hs 1.6 m at a draught of 4.0 m.
# From Truijens, Vantorre and Vanderwerff, "On the Design of Ships for Estuary Service", 5.2. The
# paper gives no lines, weights or deck plan: each figure marked "assumed" is ours. The waves are
# the route's synthetic climate. The approval predates be-rd2007, which this sketch does not meet.
format: 1
purpose: study

vessel:
  name: Bunkering tanker
  service: tanker
  cargo_space: watertight_deck
  length_overall: 110
  length_pp: 108  # assumed
  breadth: 13.5
  depth: 5.32
  bilge: round  # assumed
  bilge_keel_area: 30  # assumed: two keels of 60 × 0.25 m
  roll_damping: 0.13  # the paper's coefficient with bilge keels, assumed to leave out wave-making
  hull:
    draught: 4.2  # the scantling draught
    block_coefficient: 0.88  # assumed
  aft_deck: {aft: 0, fore: 18, bulwark_top: 7.30}  # assumed
  cargo_zone: {aft: 18, fore: 97}  # assumed
  fore_deck: {aft: 97, fore: 109, bulwark_top: 8.50}  # assumed
  sheer: {fore: 1.0, aft: 0.6}  # assumed
  trunk_height: 0  # assumed
  openings:
    - {name: engine room vent, x: 9, y: 3.0, z: 7.80}  # assumed
  wheelhouse: {x: 15, y: 0, z: 12.0}  # assumed

loading_conditions:
  - name: loaded
    draught: 4.0
    kg: 3.40  # assumed
    free_surface_correction: 0.25  # assumed
    windage: {area: 270, centre_height: 5.6}  # assumed
  - name: ballast
    draught_aft: 2.4
    draught_fore: 2.0
    kg: 2.90  # assumed
    free_surface_correction: 0.10  # assumed
    windage: {area: 465, centre_height: 4.5}  # assumed

operation:
  max_hs: 1.6
  speed: 10  # assumed
  trips_per_year: 100
  route: scheldt-zeebrugge
