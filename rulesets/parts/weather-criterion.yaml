# The ruleset that uses this part defines `wind_pressure` (Pa) and `windward_roll` (degrees).
id: weather-criterion
title: Severe wind and rolling
sources:
  - IMO, International Code on Intact Stability (2008), part A, 2.3, at second hand
leaves_out:
  - The IS Code's own text. Its figures and paragraph numbers are known here at second hand.

parameters:
  gust_factor: {value: 1.5, source: "IS Code, A 2.3.2"}
  largest_steady_heel: {value: 16, unit: deg, source: "IS Code, A 2.3.1.2"}
  deck_edge_share: {value: 0.8, source: "IS Code, A 2.3.1.2"}
  weather_end_angle: {value: 50, unit: deg, source: "IS Code, A 2.3.1"}

values:
  steady_lever:
    formula: >
      wind_pressure * condition.windage.area * (condition.windage.centre_height - condition.draught / 2)
      / (1000 * gravity * condition.displacement)
    unit: m
    source: IS Code, A 2.3.2, lw1
  gust_lever: {formula: gust_factor * steady_lever, unit: m, source: "IS Code, A 2.3.2, lw2"}
  steady_heel: {formula: heel_under(steady_lever), unit: deg}
  weather_end: {formula: "min(weather_end_angle, condition.flooding_angle)", unit: deg}

rules:
  - id: steady-heel
    title: Heel under steady wind
    source: IS Code, A 2.3.1.2
    topic: wind-heel
    for_each: loading_conditions
    attained: steady_heel
    at_most: min(largest_steady_heel, deck_edge_share * condition.deck_edge_angle)
    unit: deg
  - id: weather-areas
    title: Area b against area a
    source: IS Code, A 2.3.1.4
    topic: weather
    for_each: loading_conditions
    attained: weather_area_b(steady_lever, gust_lever, windward_roll, weather_end)
    at_least: weather_area_a(steady_lever, gust_lever, windward_roll, weather_end)
    unit: m·rad
