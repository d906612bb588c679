format: 1
title: Three modes of heat transfer at a kiln's wall
tags: [equations, energy-balance, conduction, convection, radiation]
difficulty: medium
given:
  T_1: {value: 600 °C, range: [500, 900], step: 50, meaning: inner surface temperature}
  L: {value: 115 mm, choices: [75, 115, 150], meaning: thickness of the wall}
  k: {value: 0.25 W/m·K, range: [0.15, 0.3], step: 0.05}
  A: {value: 2.4 m^2, range: [1.6, 3], step: 0.2}
  h: {value: 9 W/m^2·K, range: [6, 10], step: 1, meaning: convection coefficient}
  epsilon: {value: 0.85, choices: [0.75, 0.85, 0.90]}
  T_inf: {value: 25 °C, range: [15, 30], step: 5, meaning: temperature of the room}
  sigma: 5.67e-8 W/m^2·K^4
statement: |
  One wall of a pottery kiln has an area of $A = {{ A }}$. It is made of insulating brick, $L = {{ L }}$ thick, with
  $k = {{ k }}$. During a long firing its inner face is held at $T_1 = {{ T_1 }}$. The outer face has an emissivity
  of $\varepsilon = {{ epsilon }}$ and a convection coefficient of $h = {{ h }}$. The air and the walls of the
  room are at $T_\infty = {{ T_inf }}$. Take $\sigma = {{ sigma }}$.
model:
  kind: equations
  assumptions:
    - '**Steady state:** the firing is long.'
    - '**One-dimensional conduction:** the wall is far wider than it is thick.'
    - '**Large surroundings:** the kiln is small beside the room.'
  unknowns:
    T_s: {unit: °C, meaning: outer surface temperature}
    Q_cond: {unit: W, meaning: heat rate through the wall}
    Q_conv: {unit: W, meaning: loss by convection}
    Q_rad: {unit: W, meaning: loss by radiation}
  equations:
    - {law: fouriers_law, with: {Q: Q_cond, T_2: T_s}}
    - {law: newtons_law_of_cooling, with: {Q: Q_conv}}
    - {law: radiation_to_surroundings, with: {Q: Q_rad, T_surr: T_inf}}
    - {equation: Q_cond = Q_conv + Q_rad, why: the energy balance on the outer face}
parts:
  - {ask: value, of: T_s, name: T_s, unit: °C, points: 7, expect: 93.23 °C,
     text: 'How hot is the outer face, in °C?'}
  - {ask: value, of: Q_cond, name: loss, unit: W, points: 3, expect: 2644 W,
     text: 'At what rate does the kiln lose heat through this wall, in W?'}
