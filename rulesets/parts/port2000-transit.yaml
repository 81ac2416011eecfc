# Article 4 of the French order of 2007, as amended in 2012. V bis of 2014 keeps it for older vessels.
id: port2000-transit
title: Conditions of transit

parameters:
  transit_hs: {value: 1.20, unit: m, title: Hs that bounds the transit, source: "Order of 2007, article 4"}
  transit_wind: {value: 21, unit: kn, title: Wind that bounds the transit, source: "Order of 2007, article 4"}
  transit_visibility: {value: 2, unit: nm, title: Least visibility, source: "Order of 2007, article 4"}

rules:
  - {id: transit-hs, title: Significant wave height, topic: wave-height, attained: voyage.hs, less_than: transit_hs, unit: m}
  - {id: transit-wind, title: Gusts, topic: wind, attained: voyage.gusts, less_than: transit_wind, unit: kn}
  - id: transit-visibility
    title: Visibility from the vessel
    topic: visibility
    attained: voyage.visibility
    at_least: transit_visibility
    unit: nm
