# IS Code, A 2.3.
submission: ../fixtures/vessel.yaml
given: {windward_roll: 10}
cases:
  - rule: steady-heel
    given: {condition.deck_edge_angle: 25}
    vary: heel_under
    pass: [15.9, 16]
    fail: 16.1
  - rule: steady-heel
    given: {condition.deck_edge_angle: 10}
    vary: heel_under
    pass: [7.9, 8]
    fail: 8.1
  - {rule: weather-areas, given: {weather_area_a: 0.05}, vary: weather_area_b, pass: [0.05, 0.051], fail: 0.049}
  - name: both areas are triangles bounded by the gust lever, with legs of 11° and 37°
    rule: weather-areas
    given: {steady_lever: 0.02}
    required: 0.01056
    attained: 0.1195
  - name: area b ends at 50°
    rule: weather-areas
    given: {steady_lever: 0.02, condition.flooding_angle: 58}
    attained: 0.1928
