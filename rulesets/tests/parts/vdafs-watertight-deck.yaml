# Donatini et al., Table 7-2 as printed, for watertight deck.
submission: ../fixtures/vessel.yaml
given:
  vessel.cargo_space: watertight_deck
  vessel.lower_aft_deck: {aft: 2, fore: 6, height: 3.5}
  condition.displacement: null
cases:
  # At Hs 1.2 m, with the draughts that put each level on its limit.
  - {rule: vdafs-aft-bulwark-f1, required: 1.900, vary: condition.draught, pass: [3.290, 3.300], fail: 3.310}
  - {rule: vdafs-aft-bulwark-f2, required: 1.800, vary: condition.draught, pass: [3.390, 3.400], fail: 3.410}
  - {rule: vdafs-deck-f2, required: 0.450, vary: condition.draught, pass: [3.540, 3.550], fail: 3.560}
  - {expect: {vdafs-coaming-f2: not_applicable}}
  - {rule: vdafs-deck-f3, required: 0.900, vary: condition.draught, pass: [3.090, 3.100], fail: 3.110}
  - {expect: {vdafs-coaming-f3: not_applicable}}
  - {rule: vdafs-deck-f4, required: 0.550, vary: condition.draught, pass: [3.440, 3.450], fail: 3.460}
  - {expect: {vdafs-coaming-f4: not_applicable}}
  - {rule: vdafs-fore-bulwark-f4, required: 1.900, vary: condition.draught, pass: [3.790, 3.800], fail: 3.810}
  - {rule: vdafs-stem, required: 2.700, vary: condition.draught, pass: [2.990, 3.000], fail: 3.010}
  - {rule: vdafs-flare, required: 1.440, vary: condition.draught, pass: [3.150, 3.160], fail: 3.170}
  - {rule: vdafs-keel, required: 1.300, vary: condition.draught, pass: [1.310, 1.300], fail: 1.290}
  - {rule: vdafs-openings, required: 1.900, vary: condition.draught, pass: [3.090, 3.100], fail: 3.110}
  - {rule: vdafs-lower-aft-deck, required: 0.550, vary: condition.draught, pass: [2.940, 2.950], fail: 2.960}
  # Hs 0.4 m is taken as 0.6 m, and no deck lies lower than 0.17 m (7.3).
  - {rule: vdafs-aft-bulwark-f1, given: {operation.max_hs: 0.4}, required: 1.000}
  - {rule: vdafs-aft-bulwark-f2, given: {operation.max_hs: 0.4}, required: 0.900}
  - {rule: vdafs-deck-f2, given: {operation.max_hs: 0.4}, required: 0.170}
  - {rule: vdafs-deck-f3, given: {operation.max_hs: 0.4}, required: 0.170}
  - {rule: vdafs-deck-f4, given: {operation.max_hs: 0.4}, required: 0.170}
  - {rule: vdafs-fore-bulwark-f4, given: {operation.max_hs: 0.4}, required: 1.000}
  - {rule: vdafs-stem, given: {operation.max_hs: 0.4}, required: 1.800}
  - {rule: vdafs-flare, given: {operation.max_hs: 0.4}, required: 0.720}
  - {rule: vdafs-keel, given: {operation.max_hs: 0.4}, required: 0.700}
  - {rule: vdafs-openings, given: {operation.max_hs: 0.4}, required: 1.000}
  - {rule: vdafs-lower-aft-deck, given: {operation.max_hs: 0.4}, required: 0.170}
