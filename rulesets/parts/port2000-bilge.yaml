# Annex 1, VII of the French orders of 2007 and 2014. Each adds its own rules on capacity.
id: port2000-bilge
title: Bilge pumping (VII)

parameters:
  least_bilge_pumps: {value: 2, source: "Annex 1, VII.1"}
  highest_bilge_alarm: {value: 0.10, unit: m, source: "Annex 1, VII.2"}
  least_bilge_heel: {value: 20, unit: deg, source: "Annex 1, VII.4"}

rules:
  - {id: bilge-pumps, title: Fixed bilge pumps, source: "Annex 1, VII.1", attained: declared.fixed_bilge_pumps, at_least: least_bilge_pumps}
  - id: bilge-alarms
    title: Level alarms above the tank top
    source: Annex 1, VII.2
    attained: declared.bilge_alarm_height
    at_most: highest_bilge_alarm
    unit: m
  - {id: bilge-to-class, title: Capacity to the society's rules, source: "Annex 1, VII.3", requires: declared.bilge_capacity_to_class}
  - id: bilge-heel
    title: Heel up to which the pumps work
    source: Annex 1, VII.4
    attained: declared.bilge_working_heel
    at_least: least_bilge_heel
    unit: deg
