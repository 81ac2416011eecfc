# Design vessel C: an open-hatch inland vessel of 135 × 14.20 m (class M11).
# From Donatini et al., "Belgian Royal Decree for Sea-Going Inland Vessels: A Review for Container
# and Bulk Cargo Vessels", Tables 4-1 and 4-2. The paper gives no lines or deck plan: each figure
# marked "assumed" is ours. The waves are the route's synthetic climate.
format: 1
purpose: study

vessel:
  name: Design vessel C
  service: container
  cargo_space: open_hatches
  length_overall: 135
  length_pp: 133  # assumed
  breadth: 14.20
  depth: 4.80
  bilge: round  # assumed
  hull:
    draught: 4.00  # the inland design draught
    block_coefficient: 0.90  # assumed
  aft_deck: {aft: 0, fore: 20, bulwark_top: 6.30}  # assumed
  cargo_zone: {aft: 20, fore: 122, coaming_top: 6.35, coaming_half_breadth: 6.42}  # assumed
  fore_deck: {aft: 122, fore: 134, bulwark_top: 7.00}  # assumed
  openings:
    - {name: engine room vent, x: 8, y: 4.9, z: 6.30}  # assumed

# At 80 % of the design draught. Radii of gyration: 0.37 B and 0.25 of the length overall.
loading_conditions:
  - name: LC1
    draught: 3.20
    kg: 6.34
    gm: 0.62
    kxx: 5.25
    kyy: 33.75
    windage: {area: 1160, centre_height: 8.1}  # assumed: 5 tiers of containers
  - name: LC2
    draught: 3.20
    kg: 5.61
    gm: 1.35
    kxx: 5.25
    kyy: 33.75
    windage: {area: 900, centre_height: 6.8}  # assumed: 4 tiers of containers
  - name: LC3
    draught: 3.20
    kg: 1.47
    gm: 5.49
    kxx: 5.25
    kyy: 33.75
    windage: {area: 420, centre_height: 4.8}  # assumed: bulk cargo

operation:
  max_hs: 1.2
  speed: 10
  trips_per_year: 100
  route: scheldt-zeebrugge
