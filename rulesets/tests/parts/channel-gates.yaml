submission: ../fixtures/transit.yaml
cases:
  - rule: cross-current
    given:
      channel.closures:
        - {name: ebb, at: port, periods: [{from: 2026-01-01 13:00, until: 2026-01-01 15:30}]}
    vary: transit.departure
    pass: [2026-01-01 11:50, 2026-01-01 12:00, 2026-01-01 14:30]
    fail: [2026-01-01 12:01, 2026-01-01 14:29]
  - name: the closure at Rotterdam binds draughts of over 21.95 m
    rule: cross-current
    given:
      channel.closures:
        - name: ebb
          at: port
          above_draught: 21.95
          periods: [{from: 2026-01-01 12:00, until: 2026-01-01 14:30}]
    vary: ship.draught
    not_applicable: 21.95
    fail: 21.96
  - rule: time-window
    given:
      transit.destination: Antwerp
      channel.time_windows:
        - {name: up, at: port, to: Antwerp, periods: [{from: 2026-01-01 13:00, until: 2026-01-01 14:00}]}
    vary: transit.departure
    pass: [2026-01-01 12:00, 2026-01-01 12:30, 2026-01-01 13:00]
    fail: [2026-01-01 11:59, 2026-01-01 13:01]
  - name: hours after high water cannot be told in still water
    given: {channel.closures: [{name: ebb, at: port, hours: [0, 2.5]}]}
    expect: {cross-current: undetermined}
  - name: a certification must say whether there are closures
    given: {purpose: certification, channel.closures: null}
    verdict: undetermined
    missing: [channel.closures]
