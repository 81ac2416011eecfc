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
  - Springing of the hull girder (Truijens et al., 6).
  - Still-water strength, which is the classification society's.
interpretations:
  - The decree is taken to be in force from the day of its publication.

include: [declarations, is-code-roll]

parameters:
  trips_a_year: {value: 300, title: Round trips a year, source: "Vantorre et al., 3.2"}
  lifetime: {value: 20, unit: years, source: "Vantorre et al., 3.2"}
  exemption_hs: {value: 1.2, unit: m, title: Highest Hs of the exemption, source: "Vantorre et al., 3.1"}
  trunk_reduction: {value: 0.1, unit: m, title: Less freeboard with a trunk, source: "Vantorre et al., 3.1"}
  least_trunk_height: {value: 0.7, unit: m, source: "Vantorre et al., 3.1"}
  least_hatch_height: {value: 0.9, unit: m, source: "Vantorre et al., 3.1"}
  least_sheer_fore: {value: 0.9, unit: m, source: "Vantorre et al., 3.1"}
  least_sheer_aft: {value: 0.5, unit: m, source: "Vantorre et al., 3.1"}
  piling_up: {value: 0.2, title: "Piling-up at the stem, as a share of the relative motion", source: "Vantorre et al., 3.2"}
  bow_wave_factor: {value: 0.6, source: "Vantorre et al., 3.2"}
  wind_pressure: {value: 504, unit: Pa, source: "IS Code, A 2.3.2; Donatini et al., 5.3"}
  stability_above_hs:
    value: 0
    unit: m
    title: The IS Code binds vessels that are not exempt above this Hs
    source: Donatini et al., 2.3.1 and 5
    interpretation: >-
      The IS Code binds every vessel that is not exempt, as in Donatini. Vantorre applies it only
      above Hs 1.2 m: set `stability_above_hs` to 1.2 for that reading.
  least_peak_angle:
    value: 25
    unit: deg
    source: IS Code, A 2.2.3; Donatini et al., 2.3.1
    interpretation: >-
      The GZ peak must lie at 25° or more, as Donatini reports of the enacted text. The draft in
      Truijens allowed 20°: see `least_peak_angle`.
  wave_record_days:
    value: 364
    unit: days
    source: Vantorre et al., 3.2
    interpretation: >-
      A year of waves spans 364 days or more and holds data for 80 % of them. The papers give no
      figure; Vantorre's years hold about 15,000 of 17,520 spectra.
  wave_record_coverage: {value: 0.8, source: "Vantorre et al., 4.2"}

values:
  yearly_trips: trips_a_year
  lifetime_trips: yearly_trips * lifetime
  slamming_trips: yearly_trips
  water_trips: lifetime_trips
  roll_trips: lifetime_trips
  bow_wave:
    formula: bow_wave_factor * (operation.speed * knot)^2 / (2 * gravity)
    unit: m
    source: Vantorre et al., 3.2
  windward_roll: {formula: is_code_roll, unit: deg}
  trunk_counts: >  # the trunk is only asked for where the freeboard needs it
    vessel.cargo_space == "watertight_deck"
    and (given(vessel.trunk_height) or condition.freeboard < basic_freeboard)
    and vessel.trunk_height >= least_trunk_height
  basic_freeboard:
    formula: 0.5 + 0.005 * (vessel.length_pp - 50)
    unit: m
    source: Donatini et al., 2.3.2
  deepest_draught: {formula: max(condition.draught for condition in loading_conditions), unit: m}

rules:
  - id: seaworthiness
    title: Seaworthiness
    source: Vantorre et al., 3.1
    interpretation: A vessel that misses the exemption may still prove itself by risk analysis.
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

      - id: full-proof
        title: Risk analysis and stability
        rules:
          - id: motions
            use: green-water
            warnings:
              - when: given(operation.trips_per_year) and operation.trips_per_year > yearly_trips
                text: The vessel is to make more round trips a year than the rules assume.

          - id: strength
            title: Wave loads, once in a lifetime
            source: Vantorre et al., 3.2
            for_each: loading_conditions
            rules:
              - id: vertical-bending
                title: Vertical bending moment amidships
                topic: bending
                attained: level(vertical_bending, lifetime_trips)
                at_most: vessel.permissible.vertical_bending
                optional: yes
                unit: kNm
              - id: torsion
                title: Torsional moment amidships
                topic: torsion
                applies_when: vessel.cargo_space != "watertight_deck"
                attained: level(torsion, lifetime_trips)
                at_most: vessel.permissible.torsion
                optional: yes
                unit: kNm
              - id: wheelhouse-acceleration
                title: Lateral acceleration of the raised wheelhouse
                topic: acceleration
                for_each: wheelhouse_points
                attained: level(lateral_acceleration(point), lifetime_trips)
                at_most: vessel.permissible.wheelhouse_acceleration
                optional: yes
                unit: m/s²
              - id: cargo-acceleration
                title: Lateral acceleration of deck cargo
                topic: acceleration
                for_each: deck_cargo_points
                attained: level(lateral_acceleration(point), lifetime_trips)
                at_most: vessel.permissible.cargo_acceleration
                optional: yes
                unit: m/s²
              - id: horizontal-bending
                title: Horizontal bending moment amidships
                source: Truijens et al., 3.6
                topic: horizontal-bending
                applies_when: vessel.cargo_space == "open_hatches"
                report: level(horizontal_bending, lifetime_trips)
                optional: yes
                unit: kNm
              - id: horizontal-bending-limit
                title: Horizontal bending moment against its approved value
                source: Truijens et al., 3.6
                topic: horizontal-bending
                applies_when: given(vessel.permissible.horizontal_bending)
                attained: level(horizontal_bending, lifetime_trips)
                at_most: vessel.permissible.horizontal_bending
                unit: kNm
              - id: cargo-vertical-acceleration
                title: Vertical acceleration of deck cargo
                source: Truijens et al., 3.6
                topic: acceleration
                for_each: deck_cargo_points
                report: level(vertical_acceleration(point), lifetime_trips)
                optional: yes
                unit: m/s²

          - id: stability
            title: Intact stability
            applies_when: operation.max_hs > stability_above_hs
            rules:
              - {id: curve, use: is-code-curve}
              - id: weather
                use: weather-criterion
                warnings:
                  - when: any(not within_roll_formula for condition in loading_conditions)
                    text: >-
                      The IS Code's roll formula is used outside the range it was made for: B/d
                      under 3.5, KG/d from 0.7 to 1.5, and a roll period under 20 s.
              - id: heeling-experiment
                title: Heeling experiment
                applies_when: certification
                requires: declared.heeling_experiment

          - id: basis
            title: Basis of the risk analysis
            source: Vantorre et al., 3.2
            topic: basis
            applies_when: certification
            rules:
              - id: wave-origin
                title: The waves are measured
                source: Vantorre et al., 3.2; Donatini et al., 3
                requires: waves.measured
              - id: wave-spectra
                title: The waves are directional spectra
                requires: waves.directional_spectra
              - id: wave-year
                title: The waves span a year
                attained: waves.days
                at_least: wave_record_days
                unit: days
              - id: wave-coverage
                title: Share of that time with data
                attained: waves.coverage
                at_least: wave_record_coverage
              - id: speed-of-analysis
                title: The speed is that reached with 80 % of the power
                source: Vantorre et al., 4.3
                requires: declared.speed_at_80_percent_power
              - id: range-of-gm
                title: Values of GM at the deepest draught
                source: Vantorre et al., 5.1
                interpretation: Conditions within 0.01 m of the deepest draught count as being at it.
                attained: >
                  count_distinct(condition.gm for condition in loading_conditions
                                 if condition.draught >= deepest_draught - 0.01)
                at_least: 2
              - id: lightest-draught
                title: The lightest draught is among the loading conditions
                source: Vantorre et al., 5.1
                requires: declared.lightest_draught_included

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
