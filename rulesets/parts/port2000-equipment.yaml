# Annex 1, VI and VIII to XVI of the French orders, as far as 2012 and 2014 agree.
id: port2000-equipment
title: Equipment (VI to XVI)

parameters:
  least_rafts_each_side: {value: 1, source: "Annex 1, IX"}
  least_rockets: {value: 3, source: "Annex 1, IX"}
  spare_lifejackets: {value: 3, title: Two on the bridge and one in the engine room, source: "Annex 1, IX"}
  least_radars: {value: 1, source: "Annex 1, XI"}
  least_vhf_sets: {value: 2, source: "Annex 1, XI"}
  least_speed: {value: 8, unit: kn, title: Least speed on the main propulsion, source: "Annex 1, XIV"}
  least_generators: {value: 2, source: "Annex 1, XIV"}

rules:
  - {id: voyage-log, title: Log of sea voyages, source: "Annex 1, VI", requires: declared.voyage_log}
  - {id: securing-manual, title: Loading and securing manual, source: "Annex 1, VIII", requires: declared.securing_manual}
  - id: life-saving
    title: Life-saving appliances (IX)
    source: Annex 1, IX
    rules:
      - {id: rafts, title: Life rafts on each side, attained: declared.rafts_each_side, at_least: least_rafts_each_side}
      - {id: raft-capacity, title: Persons that each raft holds, attained: declared.raft_capacity, at_least: declared.persons_on_board}
      - {id: rockets, title: Parachute rockets, attained: declared.parachute_rockets, at_least: least_rockets}
      - {id: lifejackets, title: Lifejackets, attained: declared.lifejackets, at_least: declared.persons_on_board + spare_lifejackets}
      - {id: line-thrower, title: Line thrower, requires: declared.line_thrower}
  - {id: colreg, title: Lights and signals to COLREG, source: "Annex 1, X", requires: declared.colreg}
  - id: navigation
    title: Navigation and radio (XI)
    source: Annex 1, XI
    rules:
      - {id: compass, title: Gyro or satellite compass, requires: declared.gyro_or_satellite_compass}
      - {id: gps, title: GPS, requires: declared.gps}
      - {id: radar, title: Radars, attained: declared.radars, at_least: least_radars}
      - {id: vhf, title: VHF sets, attained: declared.vhf_sets, at_least: least_vhf_sets}
      - {id: ais, title: AIS, requires: declared.ais}
  - id: pollution
    title: Prevention of pollution (XII)
    source: Annex 1, XII
    rules:
      - {id: no-discharge, title: No discharge, requires: declared.no_discharge}
      - {id: antifouling, title: Antifouling and emissions, requires: declared.antifouling_and_emissions}
  - id: dangerous-goods
    title: Carriage and segregation of dangerous goods
    source: Annex 1, XIII
    applies_when: declared.dangerous_goods
    requires: declared.dangerous_goods_segregation
  - id: machinery
    title: Propulsion and generators (XIV)
    source: Annex 1, XIV
    rules:
      - {id: two-propulsion-systems, title: Two propulsion systems, requires: declared.two_propulsion_systems}
      - {id: speed, title: Speed on the main propulsion, attained: operation.full_speed, at_least: least_speed, unit: kn}
      - {id: generators, title: Generator sets, attained: declared.generators, at_least: least_generators}
      - {id: generators-apart, title: Generator sets in separate rooms, requires: declared.generators_apart}
  - {id: towing-gear, title: Towing gear, source: "Annex 1, XV", requires: declared.towing_gear}
  - {id: nautical-documents, title: Nautical documents, source: "Annex 1, XVI", requires: declared.nautical_documents}
