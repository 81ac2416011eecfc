format: 1
id: fr-port2000-2014
title: French order on inland container vessels at sea, for Port 2000
family: fr-port2000
edition: Order of 15 December 2014 (NOR DEVT1424162A), published on 26 December 2014
status: enacted
in_force: {from: 2014-12-27}
amendments:
  - date: 2018-10-07
    note: >-
      An order of 2 October 2018, in force from 7 October 2018, covers the same routes. Its
      technical annexes are not encoded, so this text is not known to be today's law.
sources:
  - Arrêté du 15 décembre 2014 relatif à la navigation de bateaux porte-conteneurs fluviaux en mer pour la desserte de Port 2000 et des quais en Seine à Honfleur
  - 'Chatelier, Nzengu and Cocito, "Stability and Seakeeping of River-Sea Vessels: Classification Rules", for the spectrum at Le Havre'
  - 'Donatini, Van Zwijnsvoorde, Meersschaut, Hassan and Vantorre, "Belgian Royal Decree for Sea-Going Inland Vessels: A Review for Container and Bulk Cargo Vessels", for the lengths of the routes'
leaves_out:
  - The Honfleur route (articles 10 to 12, Annex 2).
  - The class notation of III and the figure of V.10, which are images in the Official Journal.
  - The contents of ADN, the Rhine and Community rules and the type approvals, which are taken as declared.
  - Annex A3 of Division 211, from which V.10 takes its parameters. Those of the IS Code stand in.
  - Bending and torsion away from amidships. V.6.6 names no section.
  - Exceptional loads (VIII), and further tests that the classification society may ask for.
interpretations:
  - The order is taken to be in force from the day after its publication.
  - >-
    The order gives no courses or depths for the routes. The submission states its own legs, under
    the name le-havre-north or le-havre-south.

include: [declarations, port2000-declarations]

parameters:
  lowest_hs: {value: 1.20, unit: m, title: Lowest Hs on a permit, source: "Article 4; Annex 1, V.4"}
  highest_hs: {value: 2.0, unit: m, title: Highest Hs on a permit, source: "Article 4; Annex 1, V.4"}
  notified_wind: {value: 21, unit: kn, title: Above this mean wind the port police are told, source: Article 4}
  least_deck_hands: {value: 2, source: Article 6}
  trips_a_year: {value: 100, title: Least number of round trips a year, source: "Annex 1, V.5"}
  slamming_period: {value: 1, unit: years, title: Return period of keel emergence, source: "Annex 1, V.5"}
  water_period: {value: 1, unit: years, title: Return period of water over a deck or level, source: "Annex 1, V.5"}
  roll_period: {value: 1, unit: years, title: Return period of the roll angle, source: "Annex 1, V.5 and V.10"}
  strength_period: {value: 20, unit: years, title: Return period of the approved loads, source: "Annex 1, V.5"}
  largest_roll:
    value: 15
    unit: deg
    source: Annex 1, V.5
    interpretation: >-
      The heel may "in no case" exceed 15°. That cap is read as going with the roll of one year,
      in the same sentence: see `roll_period`.
  roll_share:
    value: 0.666666666666667
    title: Share of the flooding angle, and of the angle of the GZ peak, that roll may reach
    source: Annex 1, V.5
    interpretation: The two thirds hold for the angle of the GZ peak as for the flooding angle.
  side_allowance: {value: 0.90, unit: m, title: Water allowed over the side deck, source: "Annex 1, V.6.3"}
  open_coaming_share: {value: 0.80, title: Share of an open coaming's height that water may reach, source: "Annex 1, V.6.3"}
  lower_deck_allowance: {value: 1.35, unit: m, title: Water allowed over a lower aft deck, source: "Annex 1, V.6.3"}
  end_allowance:
    value: 0.90
    unit: m
    title: Water allowed over a watertight deck's ends
    source: our reading of Annex 1, V.6.3
    interpretation: >-
      V.6.3 gives no side level for a watertight deck. Its 0.90 m above the deck is used along the
      whole cargo zone, at its two ends too: see `end_allowance`.
  wind_pressure: {value: 300, unit: Pa, source: "Annex 1, V.10"}
  least_bilge_capacity: {value: 100, unit: m³/h, title: Least capacity of the pumps together, source: "Annex 1, VII.3"}
  radars_for_fog: {value: 2, title: Radars needed in poor visibility, source: "Annex 1, XI"}
  one_radar_visibility: {value: 2, unit: nm, title: Least visibility with one radar, source: "Annex 1, XI"}
  least_secondary_speed: {value: 4, unit: kn, source: "Annex 1, XIV"}

values:
  yearly_trips: {formula: "max(trips_a_year, planned_trips)", source: "Annex 1, V.5"}
  slamming_trips: yearly_trips * slamming_period
  water_trips: yearly_trips * water_period
  roll_trips: yearly_trips * roll_period
  lifetime_trips: yearly_trips * strength_period
  windward_roll: {formula: "level(roll, roll_trips, largest_roll)", unit: deg, source: "Annex 1, V.10"}
  south_route: operation.route == "le-havre-south"
  published_distance:
    formula: 20 if south_route else 2 if operation.route == "le-havre-north" else 0
    unit: nm
    source: Donatini et al., 2.4
  strengthened_bow: given(declared.bow_strengthened) and declared.bow_strengthened
  keeps_permit_of_2007:
    formula: >
      given(declared.permit_of_2007) and declared.permit_of_2007
      and not south_route and operation.max_hs <= transit_hs
    source: Annex 1, V bis
    interpretation: >-
      V bis and the strengthening against slamming count only where they are declared. A vessel
      that claims V bis keeps the limits of 2012 on waves, gusts and visibility, and its seaway test
      stands in for the study that a reduced freeboard needs.

scope:
  - id: container-vessel
    title: A container vessel
    source: Article 1; Annex 1, II.1
    requires: vessel.service == "container"
  - id: route
    title: The north or the south route to Port 2000
    source: Article 2; Annex 1, II.1
    topic: route
    requires: operation.route in ["le-havre-north", "le-havre-south"]
    warnings:
      - when: given(operation.route) and given(operation.distance) and operation.distance < published_distance
        text: The legs are shorter than the route, which is 2 nm in the north and 20 nm in the south (Donatini et al., 2.4).

rules:
  - id: permit
    title: Wave height on the permit (article 4)
    source: Article 4; Annex 1, V.4
    topic: wave-height
    rules:
      - id: lowest-hs
        title: Significant wave height, at least
        interpretation: On a stepped permit the lower bound of 1.20 m holds for every step.
        for_each: loading_conditions
        attained: condition.max_hs
        at_least: lowest_hs
        unit: m
      - {id: highest-hs, title: "Significant wave height, at most", attained: operation.max_hs, at_most: highest_hs, unit: m}

  - id: papers-and-crew
    title: Service, papers and crew (articles 1 and 5 to 9)
    topic: certificates
    applies_when: certification
    rules:
      - id: inland-service
        title: An inland vessel that links inland waters and the port
        source: Article 1
        requires: declared.serves_inland_waters and declared.links_inland_waters_and_port
      - {id: attestation, title: Attestation of conformity, source: Article 5, requires: declared.attestation_of_conformity}
      - {id: skipper, title: Skipper of group A, source: Article 6, requires: declared.group_a_skipper}
      - {id: crew, title: Deck hands, source: Article 6, attained: declared.deck_hands, at_least: least_deck_hands}
      - {id: undertaking, title: Letter of undertaking, source: Article 9, requires: declared.letter_of_undertaking}

  - {id: vessel-and-class, use: port2000-vessel, topic: certificates, applies_when: certification}
  - {id: freeboard-and-bow, use: port2000-freeboard}
  - {id: stability-documents, use: port2000-stability-documents, applies_when: certification}
  - {id: stability, use: port2000-stability}

  - id: seakeeping
    title: Behaviour in waves
    source: Annex 1, V.4 and V bis
    alternatives:
      - id: earlier-permit
        use: port2000-seaway-test
        title: Seaway test, with a permit of 2007 (V bis)
        source: Annex 1, V bis
        applies_when: keeps_permit_of_2007
      - id: risk-analysis
        title: Risk analysis (V.4 to V.10)
        rules:
          - {id: trips, use: planned-trips, source: "Annex 1, V.5"}
          - id: motions
            use: green-water
            source: Annex 1, V.5 and V.6.3
            interpretation: The order adds nothing for the bow wave, and sets no least length for a bulwark.
          - {id: strength, use: wave-loads, title: "Wave loads, once in twenty years", source: "Annex 1, V.5 and V.6.6"}
          - {id: basis, use: analysis-basis, source: "Annex 1, V.7", topic: basis, applies_when: certification}
          - id: weather
            use: weather-criterion
            source: Annex 1, V.10
            interpretation: >-
              The levers and areas of V.10 are taken as the IS Code's, in every loading condition.
              V.10 sets no cap on the steady heel.

  - {id: equipment, use: port2000-equipment, topic: equipment, applies_when: certification}

voyage:
  - id: wave-data
    title: Significant wave height is known
    source: Articles 7 and 8
    topic: wave-height
    report: voyage.hs
    unit: m
  - id: wind-data
    title: Mean wind is known
    source: Articles 4 and 8
    topic: wind
    report: voyage.wind
    unit: kn
    warnings:
      - when: voyage.wind > notified_wind
        text: In a mean wind over 21 kn, tell the port police of the transit beforehand (article 4).
  - id: one-radar
    title: Visibility, with one radar
    source: Annex 1, XI
    topic: visibility
    interpretation: A vessel that declares no number of radars is taken to have one.
    applies_when: not given(declared.radars) or declared.radars < radars_for_fog
    attained: voyage.visibility
    at_least: one_radar_visibility
    unit: nm
  - id: transit
    use: port2000-transit
    source: Annex 1, V bis; order of 2007, article 4
    applies_when: keeps_permit_of_2007

restrictions:
  - Containers are loaded as in the conditions checked, and secured to the approved manual (articles 4 and 9).
  - In a mean wind over 21 kn, the port police are told of the transit beforehand (article 4).
  - The passage is made in one go, without anchoring, save in force majeure (article 7).
  - No transit without the port's data on waves and wind (article 8).
  - A pilot is on board, unless the skipper holds a pilot's licence (article 9).
  - No other passage at sea is made under this permit (article 9).
  - Draughts, GM and the weather are logged before each passage, and any water shipped after it (article 9).
  - when: not met("earlier-permit")
    text: No more round trips a year than were applied for, or than 100 if that is more (Annex 1, V.5).
  - when: not given(declared.radars) or declared.radars < radars_for_fog
    text: With one radar, no transit in a visibility under 2 nm (Annex 1, XI).
  - when: keeps_permit_of_2007
    text: Transit only with Hs under 1.20 m, gusts under 21 kn and a visibility of 2 nm or more (Annex 1, V bis).
  - The permit lasts five years at most, with a survey between the second and the third (article 3).

# What this order has beyond the shared parts, and the paragraph of each shared rule.
remove: [steady-heel]

add:
  - before: double-hull
    rules:
      - id: zone-2-certificate
        title: Certificate for zone 2, on the south route
        source: Annex 1, II.2.4
        applies_when: south_route
        requires: declared.zone_2_certificate
  - after: class-hs
    rules:
      - id: highest-class-hs
        title: Wave height of the class notation, at most
        source: Article 4
        attained: declared.class_hs
        at_most: highest_hs
        unit: m
  - after: fore-deck
    rules:
      - id: fore-deck-corners
        title: Water over the aft corners of a fore deck that starts away from the cargo zone
        source: Annex 1, V.5 and V.6.2
        topic: fore-deck
        applies_when: vessel.fore_deck.aft != F4.x
        for_each: {condition: loading_conditions, point: "[side_at(vessel.fore_deck.aft)]"}
        attained: level(relative_motion(point), water_trips, limit)
        at_most: deck_level(vessel.fore_deck, point)
        unit: m
  - after: aft-deck
    rules:
      - id: aft-deck-corners
        title: Water over the fore corners of an aft deck that ends away from the cargo zone
        source: Annex 1, V.5 and V.6.4
        topic: aft-deck
        applies_when: vessel.aft_deck.fore != F2.x
        for_each: {condition: loading_conditions, point: "[side_at(vessel.aft_deck.fore)]"}
        attained: level(relative_motion(point), water_trips, limit)
        at_most: deck_level(vessel.aft_deck, point)
        unit: m
  - after: side-closed-hatches
    rules:
      - id: steel-hatches
        title: Watertight steel covers, for water up to the top of the coaming
        source: Annex 1, V.6.3 a
        topic: equipment
        applies_when: >
          vessel.cargo_space == "closed_hatches" and (certification or given(declared.watertight_steel_hatches))
        requires: declared.watertight_steel_hatches
  - after: slamming
    rules:
      - id: strengthened-slamming
        title: Emergences of a strengthened keel
        source: Annex 1, V.5 and V.6.1
        topic: slamming-rate
        applies_when: strengthened_bow
        for_each: loading_conditions
        report: yearly_trips * exceedances(emergence(F5C), draught_at(F5C))
        unit: a year
  - into: basis
    rules:
      - {id: real-hull, title: The hull form is the vessel's own, source: "Annex 1, V.8 c", requires: not vessel.hull_is_assumed}
      - {id: realistic-model, title: "Realistic masses, damping and depth", source: "Annex 1, V.8 c to e", requires: declared.realistic_model}
      - {id: analysis-verified, title: The analysis is verified, source: "Annex 1, V.4", requires: declared.analysis_verified}
  - after: voyage-log
    rules:
      - {id: bilge, use: port2000-bilge}
  - before: bilge-to-class
    rules:
      - id: bilge-capacity
        title: Capacity of the pumps together
        source: Annex 1, VII.3
        attained: declared.total_bilge_capacity
        at_least: least_bilge_capacity
        unit: m³/h
  - into: life-saving
    rules:
      - {id: pilot-ladder, title: "Pilot ladder, on the south route", applies_when: south_route, requires: declared.pilot_ladder}
  - after: speed
    rules:
      - id: secondary-speed
        title: Speed on the secondary propulsion
        attained: declared.secondary_speed
        at_least: least_secondary_speed
        unit: kn

change:
  - {id: double-hull, source: "Annex 1, II.2.5"}
  - {id: test-openings, source: "Annex 1, V bis.1 to 9"}
  - {id: test-any-opening, source: "Annex 1, V bis.9"}
  - id: side-closed-hatches
    assumptions:
      - when: not certification and not given(declared.watertight_steel_hatches)
        text: The hatch covers are taken to be of steel, and watertight. With any others, give the cargo space as open_hatches.
  - {id: test-approved, source: "Annex 1, V bis.2"}
  - {id: slamming, source: "Annex 1, V.5 and V.6.1", applies_when: not strengthened_bow}
  - {id: stem, source: "Annex 1, V.5 and V.6.2"}
  - {id: fore-deck, source: "Annex 1, V.5 and V.6.2"}
  - {id: aft-deck, source: "Annex 1, V.5 and V.6.4"}
  - {id: roll, source: "Annex 1, V.5 and V.6.5"}
  - {id: range-of-gm, source: "Annex 1, V.8 b"}
  - {id: lightest-draught, source: "Annex 1, V.8 b"}
  - id: radar
    interpretation: XI asks for two radars, but admits one with a restriction on visibility.
