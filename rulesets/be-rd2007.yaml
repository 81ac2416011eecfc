format: 1
id: be-rd2007
title: Belgian Royal Decree on inland vessels also used for non-international sea voyages
edition: Royal Decree of 8 March 2007, published on 16 March 2007
status: enacted
in_force: {from: 2007-03-16}
amendments:
  - date: 2019-07-19
    note: >-
      A Flemish order of 19 July 2019 amended the decree. Its technical annexes are not encoded,
      so this text is not known to be today's law.
sources:
  - Vantorre, Eloot and Delefortrie, "Probabilistic Regulation for Inland Vessels Operating at Sea as an Alternative Hinterland Connection for Coastal Harbours"
  - Truijens, Vantorre and Vanderwerff, "On the Design of Ships for Estuary Service"
  - 'Donatini, Van Zwijnsvoorde, Meersschaut, Hassan and Vantorre, "Belgian Royal Decree for Sea-Going Inland Vessels: A Review for Container and Bulk Cargo Vessels"'
  - 'Chatelier, Nzengu and Cocito, "Stability and Seakeeping of River-Sea Vessels: Classification Rules"'
leaves_out:
  - The decree's own text. It is known here only through the papers, so rules cite those and no articles.
  - The contents of the chapters on equipment, fire safety and crew, which are taken as declared.
  - The further rules on freeboard in chapter 3 of Annex I, which Vantorre names (3.1) but does not give.
  - >-
    Any easing of the IS Code. Vantorre says that some of its requirements are "somewhat reduced"
    (3.1), but not which. Donatini finds them unchanged (2.3.1).
  - Springing of the hull girder (Truijens et al., 6).
  - Still-water strength, which is the classification society's.
  - A bow wave taken from model or full-scale tests, which may replace the formula (Vantorre et al., 3.2).
  - A lower wind pressure approved by the inspectorate, which the draft allowed (Truijens et al., 3.5).
interpretations:
  - The decree of 2007 is taken to have come into force on the day of its publication.

include: [declarations, be-freeboard, be-levels, is-code-roll]

parameters:
  trips_a_year: {value: 300, title: Round trips a year, source: "Vantorre et al., 3.2"}
  lifetime: {value: 20, unit: years, source: "Vantorre et al., 3.2"}
  exemption_hs: {value: 1.2, unit: m, title: Highest Hs of the exemption, source: "Vantorre et al., 3.1"}
  piling_up: {value: 0.2, title: "Piling-up at the stem, as a share of the relative motion", source: "Vantorre et al., 3.2"}
  bow_wave_factor: {value: 0.6, source: "Vantorre et al., 3.2"}
  closed_hatch_deck_level:
    value: no
    title: Closed hatches are also judged at 0.90 m above the deck
    source: Vantorre et al., 3.2; Truijens et al., 3.3
    interpretation: >-
      With closed hatches the decree's side level is the coaming top, as Vantorre, Truijens and the
      French text have it. Donatini adds the deck + 0.90 m: `closed_hatch_deck_level` switches that on.
  largest_roll: {value: 15, unit: deg, source: "Vantorre et al., 3.2"}
  roll_share:
    value: 0.666666666666667
    title: Share of the flooding angle, and of the angle of the GZ peak, that roll may reach
    source: Truijens et al., 3.4
    interpretation: Vantorre's 67 % for roll is read as two thirds, as Truijens prints it.
  wind_pressure: {value: 504, unit: Pa, source: "IS Code, A 2.3.2; Donatini et al., 5.3"}
  stability_above_hs:
    value: 0
    unit: m
    title: The IS Code binds vessels that are not exempt above this Hs
    source: Donatini et al., 2.3.1 and 5
    interpretation: >-
      The IS Code binds every vessel that is not exempt, since Donatini holds open hatches to it at
      Hs 1.2 m. Vantorre applies it only above 1.2 m: set `stability_above_hs` to 1.2 for that reading.
  stability_binds_exempt:
    value: no
    title: The IS Code binds vessels that are exempt from the risk analysis too
    source: Vantorre et al., 3.1; Donatini et al., 8
    interpretation: >-
      An exempt vessel is not held to the IS Code or to a heeling experiment, since Vantorre asks for
      stability only above Hs 1.2 m. Donatini exempts it from the risk analysis alone: switch
      `stability_binds_exempt` on for that reading.
  least_peak_angle:
    value: 25
    unit: deg
    source: IS Code, A 2.2.3; Donatini et al., 2.3.1
    interpretation: >-
      The GZ peak must lie at 25° or more, as Donatini reports of the enacted text. The draft in
      Truijens allowed 20°: see `least_peak_angle`.

values:
  yearly_trips: trips_a_year
  lifetime_trips: yearly_trips * lifetime
  slamming_trips: yearly_trips
  water_trips: lifetime_trips
  roll_trips: lifetime_trips
  bow_wave:
    formula: bow_wave_factor * (operation.highest_speed * knot)^2 / (2 * gravity)
    unit: m
    source: Vantorre et al., 3.2
    interpretation: Where a leg is sailed faster than the stated speed, the bow wave is that of the fastest.
  published_distance:
    formula: >
      16 if operation.route == "scheldt-zeebrugge" else
      22 if operation.route == "zeebrugge-nieuwpoort" else
      16 + 22 if operation.route == "scheldt-nieuwpoort" else 0
    unit: nm
    source: Vantorre et al., 4.1
  windward_roll: {formula: is_code_roll, unit: deg}

rules:
  - id: seaworthiness
    title: Seaworthiness
    source: Vantorre et al., 3.1
    interpretation: A vessel that misses the exemption may still prove itself by risk analysis.
    warnings:
      - when: >
          operation.route not in ["scheldt-zeebrugge", "zeebrugge-nieuwpoort", "scheldt-nieuwpoort"]
          if given(operation.route) else given(operation.distance)
        text: >-
          The decree holds between the Western Scheldt and the Belgian ports. Check that the route
          lies there, and that its legs cover the whole passage.
    alternatives:
      - id: exemption
        title: Exemption from the risk analysis
        applies_when: vessel.cargo_space != "open_hatches" and operation.max_hs <= exemption_hs
        rules:
          - id: exempt-freeboard
            title: Freeboard
            topic: freeboard
            for_each: loading_conditions
            attained: condition.freeboard
            at_least: basic_freeboard - (trunk_reduction if trunk_counts else 0)
            unit: m
          - id: exempt-hatch-height
            title: Height of the hatches above the deck
            topic: coaming
            interpretation: The height of the hatches is that of the coaming top above the deck amidships.
            applies_when: vessel.cargo_space == "closed_hatches"
            attained: vessel.cargo_zone.coaming_top - vessel.depth
            at_least: least_hatch_height
            unit: m
          - id: exempt-sheer-fore
            title: Sheer at the bow
            topic: bow-height
            attained: vessel.sheer.fore
            at_least: least_sheer_fore
            unit: m
          - id: exempt-sheer-aft
            title: Sheer at the stern
            topic: aft-deck
            attained: vessel.sheer.aft
            at_least: least_sheer_aft
            unit: m
          - id: exempt-stability
            title: The rules on intact stability are met
            source: Donatini et al., 8
            applies_when: stability_binds_exempt
            requires: met("stability")

      - id: full-proof
        title: Risk analysis and stability
        rules:
          - id: motions
            use: green-water
            source: Vantorre et al., 3.2
            warnings:
              - when: given(operation.trips_per_year) and operation.trips_per_year > yearly_trips
                text: The vessel is to make more round trips a year than the rules assume.
              - when: given(operation.route) and given(operation.distance) and operation.distance < published_distance
                text: >-
                  The legs are shorter than the route of this name, which lowers the risk. It is 16 nm from
                  the Western Scheldt to Zeebrugge, and 22 nm on to Nieuwpoort (Vantorre, 4.1).

          - id: strength
            title: Wave loads, once in a lifetime
            source: Vantorre et al., 3.2
            rules:
              - id: loads
                use: wave-loads
                interpretation: Wave loads are reported, and checked where the submission gives approved values.
              - id: horizontal-bending
                title: Horizontal bending moment amidships
                source: Truijens et al., 3.6
                topic: horizontal-bending
                interpretation: >-
                  Horizontal bending and the cargo's vertical acceleration stand in the draft (Truijens)
                  but not in Vantorre's account of the decree. They are shown where they can be computed.
                applies_when: vessel.cargo_space == "open_hatches"
                for_each: loading_conditions
                report: level(horizontal_bending, lifetime_trips)
                optional: yes
                unit: kNm
              - id: horizontal-bending-limit
                title: Horizontal bending moment against its approved value
                source: Truijens et al., 3.6
                topic: horizontal-bending
                applies_when: given(vessel.permissible.horizontal_bending)
                for_each: loading_conditions
                attained: level(horizontal_bending, lifetime_trips)
                at_most: vessel.permissible.horizontal_bending
                unit: kNm
              - id: cargo-vertical-acceleration
                title: Vertical acceleration of deck cargo
                source: Truijens et al., 3.6
                topic: vertical-acceleration
                for_each: {condition: loading_conditions, point: deck_cargo_points}
                report: level(vertical_acceleration(point), lifetime_trips)
                optional: yes
                unit: m/s²

          - id: stability
            title: Intact stability
            applies_when: operation.max_hs > stability_above_hs
            rules:
              - {id: curve, use: is-code-curve, source: "Donatini et al., 5.2"}
              - {id: metacentre, use: is-code-gm, source: "Donatini et al., 2.3.1"}
              - id: weather
                use: weather-criterion
                source: Donatini et al., 5.3
                warnings:
                  - when: any(not within_roll_formula for condition in loading_conditions)
                    text: >-
                      The IS Code's roll formula is used outside the range it was made for: B/d
                      under 3.5, KG/d from 0.7 to 1.5, and a roll period under 20 s.
              - id: heeling-experiment
                title: Heeling experiment
                topic: certificates
                applies_when: certification
                requires: declared.heeling_experiment

          - id: basis
            use: analysis-basis
            source: Vantorre et al., 3.2
            topic: basis
            applies_when: certification
          - id: speed-of-analysis
            title: The speed is that reached with 80 % of the power
            source: Vantorre et al., 4.3
            topic: basis
            applies_when: certification
            requires: declared.speed_at_80_percent_power
          - id: speed-on-every-leg
            title: No leg is computed at a lower speed
            source: Vantorre et al., 4.3
            topic: basis
            applies_when: certification
            requires: operation.lowest_speed >= operation.speed

  - id: certificates
    title: Certificates and procedures
    source: Vantorre et al., 3.1
    topic: certificates
    applies_when: certification
    rules:
      - {id: inland-certificate, title: Inland navigation certificate, requires: declared.inland_certificate}
      - {id: class, title: Highest class for hull and machinery, requires: declared.highest_class}
      - {id: dangerous-goods, title: Full ADNR certificate, requires: declared.adn_certificate}
      - {id: crew, title: Crew certified for the sea voyage, requires: declared.sea_qualified_crew}
      - {id: voyage-procedure, title: Approved go or no-go procedure, requires: declared.voyage_procedure}
      - id: structure
        title: Structure approved for the Hs applied for
        source: Vantorre et al., 3.1; Donatini et al., 2.3
        requires: declared.strength_approved

  - id: equipment
    title: Equipment
    source: Vantorre et al., 3.1; Chatelier et al., 2.1.2
    topic: equipment
    applies_when: certification
    rules:
      - {id: marine-equipment, title: Marine equipment directive, source: "Vantorre et al., 3.1", requires: declared.marine_equipment}
      - {id: marpol, title: MARPOL, source: "Vantorre et al., 3.1; Donatini et al., 2.3", requires: declared.marpol}
      - id: marpol-tanker
        title: MARPOL Annex I for tank vessels
        source: Chatelier et al., 2.1.2
        applies_when: vessel.service == "tanker"
        requires: declared.marpol_tanker
      - {id: colreg, title: COLREG, source: "Vantorre et al., 3.1; Donatini et al., 2.3", requires: declared.colreg}
      - {id: fire-safety, title: Fire safety and fire fighting, requires: declared.fire_safety}
      - id: container-stowage
        title: Stowage and lashing of containers
        applies_when: vessel.service == "container"
        requires: declared.container_stowage
      - {id: draught-scales, title: Draught scales, source: "Vantorre et al., 3.1", requires: declared.draught_scales}
      - {id: manoeuvrability, title: Manoeuvrability, source: "Vantorre et al., 3.1", requires: declared.manoeuvrability}
      - {id: propulsion, title: Propulsion, source: "Vantorre et al., 3.1", requires: declared.propulsion}
      - {id: navigation-aids, title: Navigation aids, requires: declared.navigation_aids}
      - {id: radio, title: Communication equipment, requires: declared.radio_equipment}
      - {id: bilge-pumps, title: Bilge pumps, requires: declared.bilge_pumping}
      - {id: electrical, title: Electrical installation and emergency power, requires: declared.electrical_installation}
      - {id: anchors, title: Anchor equipment, requires: declared.anchor_equipment}
      - {id: life-saving, title: Life-saving appliances, requires: declared.life_saving}
      - {id: railings, title: Bulwarks and railings, requires: declared.bulwarks_and_railings}

voyage:
  - {id: go-or-no-go, use: be-voyage}

restrictions:
  - Cargo only, on non-international voyages between the Western Scheldt and the Belgian coastal ports.
  - No farther than 5 nautical miles from the coast.
  - Before each voyage the captain follows the approved go or no-go procedure (Annex II).
  - The certificate is valid for five years, subject to a yearly survey.

# Where the decree differs from the shared parts, or has another source.
change:
  - id: stem
    attained: >
      (1 + piling_up) * level(relative_motion(F5C), water_trips, (limit - bow_wave) / (1 + piling_up))
      + bow_wave
  - id: side-closed-hatches
    at_most: >
      min(side_deck(point) + side_allowance, coaming(point)) if closed_hatch_deck_level else coaming(point)
  - id: side-watertight-deck
    source: Vantorre et al., 3.2; Truijens et al., 3.3
    interpretation: >-
      On a watertight deck the higher level holds at the two ends of the cargo zone only; a point
      added between them is judged as amidships.
  - {id: lower-aft-deck, source: "Vantorre et al., 3.2; Donatini et al., 7.1"}
  - {id: openings, source: "Donatini et al., 7.1"}
  - id: side-open-hatches
    source: Vantorre et al., 3.2; Truijens et al., 3.3
    interpretation: >-
      The 80 % is of the coaming top's height above water, as in Truijens and Donatini. Vantorre
      writes "top of the hatch covers".
  - id: roll
    source: Vantorre et al., 3.2; Truijens et al., 3.4
    interpretation: Vantorre's "never" over 15° is read as once in a lifetime, as Truijens has it.
  - {id: vertical-bending, optional: yes}
  - {id: torsion, optional: yes}
  - {id: wheelhouse-acceleration, optional: yes}
  - {id: cargo-acceleration, optional: yes}
  - {id: wave-origin, source: "Vantorre et al., 3.2; Donatini et al., 3"}
  - {id: range-of-gm, source: "Vantorre et al., 5.1"}
  - {id: lightest-draught, source: "Vantorre et al., 5.1"}
