format: 1
title: Plate fins of a heat sink
tags: [fin, straight-fin]
difficulty: medium
given:
  t: {value: 1.5 mm, choices: [1, 1.2, 1.5, 2]}
  w: {value: 80 mm, range: [60, 120], step: 10}
  L: {value: 35 mm, range: [25, 50], step: 5}
  N: {value: 12, range: [8, 16], step: 1}
  k: 200 W/m·K
  T_b: {value: 70 °C, range: [55, 85], step: 5}
  h: {value: 40 W/m^2·K, range: [25, 60], step: 5}
  T_inf: {value: 30 °C, range: [20, 35], step: 5}
statement: |
  An extruded aluminum heat sink ($k = {{ k }}$) has $N = {{ N }}$ straight fins, each $t = {{ t }}$
  thick, $w = {{ w }}$ wide and $L = {{ L }}$ from base to tip. The base is at $T_b = {{ T_b }}$, and a
  fan drives air at $T_\infty = {{ T_inf }}$ between the fins, with $h = {{ h }}$. Allow for the heat
  lost from the tips by using a corrected length.
model:
  kind: fin
  geometry: straight_fin
  thickness: t
  width: w
  length: L
  k: k
  base: {temperature: T_b}
  surface: {convection: {h: h, T_inf: T_inf}}
  tip: corrected_length
parts:
  - {ask: heat_rate, at: base, name: Q_f, unit: W, points: 5, text: Find the heat removed by one fin.}
  - {ask: efficiency, name: efficiency, points: 3, text: Find the fin efficiency.}
  - {ask: value, of: N*Q_f, name: total, latex: '\dot{Q}_\mathrm{total}', unit: W, points: 2,
     meaning: heat rate of all the fins, text: How much do all of the fins remove together?}
