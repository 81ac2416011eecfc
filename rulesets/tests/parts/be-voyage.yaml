submission: ../fixtures/vessel.yaml
cases:
  - {rule: wave-forecast, vary: voyage.hs, reported: 1.0, undetermined: [null]}
  - {rule: wind-forecast, vary: voyage.wind, reported: 30, undetermined: [null]}
