# Criteria for a GZ curve that a small flooding angle cuts short. The ruleset that uses this part
# gives the rules their source, uses is-code-curve too, and defines `least_area_to_flooding`.
id: short-curve
title: Righting lever curve, with a small flooding angle

values:
  lever_near_flooding:
    formula: largest_gz(min(30, condition.flooding_angle), condition.flooding_angle)
    unit: m

rules:
  - id: area-to-flooding
    title: Area under the GZ curve up to the flooding angle
    topic: gz-area
    for_each: loading_conditions
    attained: gz_area(0, condition.flooding_angle)
    at_least: least_area_to_flooding
    unit: m·rad
  - id: capped-lever
    title: Righting lever at 30° or more, or at the flooding angle if that is less
    topic: gz-lever
    for_each: loading_conditions
    attained: lever_near_flooding
    at_least: least_lever
    unit: m
  - id: capped-peak-angle
    title: Angle of the largest righting lever, up to the flooding angle
    topic: gz-peak
    for_each: loading_conditions
    attained: angle_of_largest_gz(condition.flooding_angle)
    at_least: min(least_peak_angle, condition.flooding_angle)
    unit: deg
