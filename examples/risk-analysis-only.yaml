# An overlay for trials: the Belgian proposal without its table. Every vessel then needs the risk
# analysis, with the trips, levels and stability rules that the table was made from.
#   rulecheck trial fleet.csv --base be-vdafs --proposal risk-analysis-only.yaml --levels 2000
format: 1
id: risk-analysis-only
title: The Belgian proposal, by risk analysis alone
extends: be-proposal

change:
  - {id: vdafs, applies_when: no}
