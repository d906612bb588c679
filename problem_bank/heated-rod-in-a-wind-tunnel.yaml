format: 1
title: Measuring a convection coefficient with a heated rod
tags: [equations, energy-balance, convection, radiation]
difficulty: easy
given:
  V: {value: 12 V, range: [11, 14], step: 0.5}
  I: {value: 2.5 A, range: [2.2, 3], step: 0.1}
  D: {value: 12 mm, choices: [10, 12, 15]}
  L: {value: 25 cm, range: [20, 30], step: 5}
  epsilon: {value: 0.10, choices: [0.06, 0.10, 0.15]}
  T_s: {value: 95 °C, range: [75, 105], step: 5}
  T_inf: {value: 22 °C, range: [18, 26], step: 2, meaning: temperature of the air and the walls}
  sigma: 5.67e-8 W/m^2·K^4
statement: |
  A polished rod of diameter $D = {{ D }}$ and length $L = {{ L }}$ spans a wind tunnel, between insulating
  mounts. A heater inside it draws $I = {{ I }}$ at $V = {{ V }}$, and its surface, of emissivity
  $\varepsilon = {{ epsilon }}$, settles at $T_s = {{ T_s }}$. The air and the tunnel's walls are both at
  $T_\infty = {{ T_inf }}$. Take $\sigma = {{ sigma }}$.
model:
  kind: equations
  assumptions:
    - '**Steady state:** the surface temperature has settled.'
    - '**No loss from the ends:** the mounts insulate them.'
    - '**Large surroundings:** the rod is small beside the tunnel.'
  unknowns:
    P: {unit: W, meaning: electric power}
    A: {unit: m^2, meaning: surface area}
    Q_rad: {unit: W, meaning: loss by radiation}
    Q_conv: {unit: W, meaning: loss by convection}
    h: {unit: W/m^2·K, meaning: convection coefficient}
  equations:
    - electric_power
    - {equation: A = pi*D*L, why: the formula for the side of a cylinder}
    - {law: radiation_to_surroundings, with: {Q: Q_rad, T_surr: T_inf}}
    - {equation: P = Q_conv + Q_rad, why: the energy balance on the rod}
    - {law: newtons_law_of_cooling, with: {Q: Q_conv}}
parts:
  - {ask: value, of: P, name: power, unit: W, points: 2, expect: 30.0 W,
     text: 'How much power does the heater give off, in W?'}
  - {ask: value, of: Q_rad, name: radiated, unit: W, points: 3, expect: 0.5761 W,
     text: 'At what net rate does the rod radiate heat, in W?'}
  - {ask: value, of: h, name: coefficient, unit: W/m^2·K, points: 5, expect: 42.77 W/m^2·K,
     text: 'Find the convection coefficient, in W/(m²·K).'}
