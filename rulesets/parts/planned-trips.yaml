# The round trips that the vessel is to make. The ruleset that uses this part defines its standard
# number, `trips_a_year`.
id: planned-trips
title: Round trips

values:
  planned_trips:
    formula: operation.trips_per_year if certification or given(operation.trips_per_year) else trips_a_year
    unit: a year

rules:
  - id: round-trips
    title: Round trips that the vessel is to make
    topic: trips
    report: planned_trips
    unit: a year
    assumptions:
      - when: not certification and not given(operation.trips_per_year)
        text: >-
          The vessel is taken to make the ruleset's standard number of round trips a year,
          `trips_a_year`. Give operation.trips_per_year if it makes more.
