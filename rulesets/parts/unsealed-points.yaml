# Where a vessel stops being watertight, for a safety distance or clearance.
# The ruleset that includes this part defines `covered_coamings_count`.
id: unsealed-points

values:
  coamings_count: >
    vessel.cargo_space == "open_hatches"
    or (vessel.cargo_space == "closed_hatches" and covered_coamings_count)
  unsealed_points(along_coaming):
    title: The openings, and the top of the coamings at these points
    formula: >
      openings + (at_height(point, vessel.cargo_zone.coaming_top) for point in along_coaming)
      if coamings_count else openings
