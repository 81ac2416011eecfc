# Design vessel A: an open-hatch inland vessel of 110 × 11.45 m (class M8).
# From Donatini et al., "Belgian Royal Decree for Sea-Going Inland Vessels: A Review for Container
# and Bulk Cargo Vessels", Tables 4-1 and 4-2. The paper gives no lines or deck plan: each figure
# marked "assumed" is ours. The waves are the route's synthetic climate.
format: 1
purpose: study

vessel:
  name: Design vessel A
  service: container
  cargo_space: open_hatches
  length_overall: 110
  length_pp: 108  # assumed
  breadth: 11.45
  depth: 3.65
  bilge: round  # assumed
  hull:
    draught: 3.55  # the inland design draught
    block_coefficient: 0.90  # assumed
  aft_deck: {aft: 0, fore: 16, bulwark_top: 5.15}  # assumed
  cargo_zone: {aft: 16, fore: 98, coaming_top: 5.20, coaming_half_breadth: 5.05}  # assumed
  fore_deck: {aft: 98, fore: 109, bulwark_top: 5.85}  # assumed
  openings:
    - {name: engine room vent, x: 8, y: 3.5, z: 5.15}  # assumed

# At 80 % of the design draught. Radii of gyration: 0.37 B and 0.25 of the length overall.
loading_conditions:
  - name: LC1
    draught: 2.84
    kg: 4.52
    gm: 0.94
    kxx: 4.24
    kyy: 27.50
    windage: {area: 730, centre_height: 6.7}  # assumed: 4 tiers of containers
  - name: LC2
    draught: 2.84
    kg: 3.79
    gm: 1.67
    kxx: 4.24
    kyy: 27.50
    windage: {area: 520, centre_height: 5.4}  # assumed: 3 tiers of containers
  - name: LC3
    draught: 2.84
    kg: 1.31
    gm: 4.15
    kxx: 4.24
    kyy: 27.50
    windage: {area: 250, centre_height: 4.0}  # assumed: bulk cargo

operation:
  max_hs: 1.2
  speed: 10
  trips_per_year: 100
  route: scheldt-zeebrugge
