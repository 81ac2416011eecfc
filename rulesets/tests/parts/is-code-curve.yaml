# IS Code, A 2.2. The figures are those of a GZ curve that rises by 0.01 m a degree.
submission: ../fixtures/vessel.yaml
cases:
  - {rule: area-to-30, vary: gz_area, pass: [0.055, 0.056], fail: 0.0549}
  - {rule: area-to-40, vary: gz_area, pass: [0.090, 0.091], fail: 0.0899}
  - {rule: area-30-to-40, vary: gz_area, pass: [0.030, 0.031], fail: 0.0299}
  - {rule: lever-at-30, vary: largest_gz, pass: [0.20, 0.21], fail: 0.199}
  - {rule: peak-angle, vary: angle_of_largest_gz, pass: [25, 26], fail: 24.9}
  - {rule: initial-gm, given: {condition.gz: null}, vary: condition.gm, pass: [0.15, 0.16], fail: [0.149, -0.1]}
  - {rule: area-to-30, attained: 0.0785}
  - {rule: area-to-40, given: {condition.flooding_angle: 55}, attained: 0.1396}
  - {rule: area-to-40, given: {condition.flooding_angle: 35}, attained: 0.1069}
  - {rule: area-30-to-40, given: {condition.flooding_angle: 55}, attained: 0.0611}
  - {rule: area-30-to-40, vary: condition.flooding_angle, pass: 36, fail: [35, 30]}
  - {rule: lever-at-30, given: {condition.flooding_angle: 35}, attained: 0.350}
  - {rule: peak-angle, given: {condition.flooding_angle: 35}, attained: 35.0}
