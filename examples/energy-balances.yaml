format: 1
title: "Opening week: Energy balances and the three modes"
course: ME 340
due: 2027-01-22
seed: energy-balances
problems:
  - {pick: 1, from: [water-heater-recovery, hair-dryer]}
  - ice-in-a-foam-box
  - {pick: 1, from: [workshop-floor-heating-bill, bare-steam-line-cost]}
  - parked-van-roof
