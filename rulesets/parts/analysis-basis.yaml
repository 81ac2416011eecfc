# What a risk analysis must rest on. The ruleset that uses this part gives the rules their source,
# and defines published_distance: the length of the named route in nm, or 0 if none is known.
id: analysis-basis
title: Basis of the risk analysis

parameters:
  wave_record_days:
    value: 364
    unit: days
    title: Least span of a year of waves
    source: our reading of "one year"
    interpretation: >-
      A year of waves spans 364 days or more and holds data for 80 % of them. The source gives no
      figure, and every buoy has gaps: see `wave_record_days` and `wave_record_coverage`.
  wave_record_coverage: {value: 0.8, title: Least share of that year with data, source: our reading of "one year"}
  least_route_share:
    value: 0.9
    title: Least share of the named route's length that its legs cover
    source: our reading of the route
    interpretation: The lengths of the routes are published in whole miles, so the legs may fall 10 % short.
  least_gm_values: {value: 2, title: Values of GM at the deepest draught, source: our reading of a range of GM}

values:
  deepest_draught_in(hs):
    formula: max(condition.draught for condition in loading_conditions if condition.max_hs >= hs)
    unit: m
  gm_values_in(hs): >
    count_distinct(condition.gm for condition in loading_conditions
                   if condition.max_hs >= hs and condition.draught >= deepest_draught_in(hs) - 0.01)

rules:
  - {id: wave-origin, title: The waves are measured, requires: waves.measured}
  - {id: wave-spectra, title: The waves are directional spectra, requires: waves.directional_spectra}
  - id: wave-year
    title: The waves span a year
    attained: waves.days
    at_least: wave_record_days
    unit: days
  - id: wave-coverage
    title: Share of that time with data
    attained: waves.coverage
    at_least: wave_record_coverage
  - id: whole-route
    title: The legs cover the route
    applies_when: given(operation.route) and published_distance > 0
    requires: operation.distance >= least_route_share * published_distance
  - id: range-of-gm
    title: Values of GM at the deepest draught
    interpretation: >-
      Conditions within 0.01 m of the deepest draught count as being at it. On a stepped
      certificate, the deepest draught of each step needs its range of GM.
    attained: min(gm_values_in(condition.max_hs) for condition in loading_conditions)
    at_least: least_gm_values
  - id: lightest-draught
    title: The lightest draught is among the loading conditions
    requires: declared.lightest_draught_included
