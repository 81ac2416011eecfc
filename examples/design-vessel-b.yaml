# Design vessel B: an open-hatch inland vessel of 135 × 11.45 m (class M9).
# From Donatini et al., "Belgian Royal Decree for Sea-Going Inland Vessels: A Review for Container
# and Bulk Cargo Vessels", Tables 4-1 and 4-2. The paper gives no lines or deck plan: each figure
# marked "assumed" is ours. The waves are the route's synthetic climate.
format: 1
purpose: study

vessel:
  name: Design vessel B
  service: container
  cargo_space: open_hatches
  length_overall: 135
  length_pp: 133  # assumed
  breadth: 11.45
  depth: 4.25
  bilge: round  # assumed
  hull:
    draught: 3.60  # the inland design draught
    block_coefficient: 0.90  # assumed
  aft_deck: {aft: 0, fore: 20, bulwark_top: 5.75}  # assumed
  cargo_zone: {aft: 20, fore: 122, coaming_top: 5.80, coaming_half_breadth: 5.05}  # assumed
  fore_deck: {aft: 122, fore: 134, bulwark_top: 6.45}  # assumed
  openings:
    - {name: engine room vent, x: 8, y: 3.5, z: 5.75}  # assumed

# At 80 % of the design draught. Radii of gyration: 0.37 B and 0.25 of the length overall.
loading_conditions:
  - name: LC1
    draught: 2.88
    kg: 4.66
    gm: 0.73
    kxx: 4.24
    kyy: 33.75
    windage: {area: 920, centre_height: 6.7}  # assumed: 4 tiers of containers
  - name: LC2
    draught: 2.88
    kg: 4.00
    gm: 1.39
    kxx: 4.24
    kyy: 33.75
    windage: {area: 660, centre_height: 5.4}  # assumed: 3 tiers of containers
  - name: LC3
    draught: 2.88
    kg: 1.38
    gm: 4.01
    kxx: 4.24
    kyy: 33.75
    windage: {area: 390, centre_height: 4.3}  # assumed: bulk cargo

operation:
  max_hs: 1.2
  speed: 10
  trips_per_year: 100
  route: scheldt-zeebrugge
