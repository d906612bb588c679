format: 1
title: Concrete roof in the summer sun
tags: [steady, plane-wall, convection, radiation, solar, english-units]
difficulty: hard
given:
  L: {value: 6 in, range: [4, 9], step: 1}
  k: {value: 0.8 Btu/h·ft·°F, range: [0.6, 1.0], step: 0.1}
  A: {value: 1200 ft^2, range: [800, 2000], step: 200}
  h_o: {value: 3 Btu/h·ft^2·°F, range: [2.5, 4.5], step: 0.5}
  T_o: {value: 92 °F, range: [86, 102], step: 2}
  alpha_s: {value: 0.65, range: [0.55, 0.8], step: 0.05}
  q_s: {value: 280 Btu/h·ft^2, range: [220, 310], step: 10, latex: '\dot{q}_s'}
  epsilon: 0.9
  T_sky: {value: 510 R, range: [495, 520], step: 5}
  h_i: 1.1 Btu/h·ft^2·°F
  T_i: {value: 74 °F, range: [70, 78], step: 2}
statement: |
  A warehouse has a flat concrete roof of area $A = {{ A }}$, thickness $L = {{ L }}$ and conductivity
  $k = {{ k }}$. The air below is cooled to $T_i = {{ T_i }}$, with a combined coefficient of
  $h_i = {{ h_i }}$ on the ceiling, $x = 0$. The top receives sunlight at $\dot{q}_s = {{ q_s }}$, with
  absorptivity $\alpha_s = {{ alpha_s }}$. It also exchanges heat with air at $T_o = {{ T_o }}$
  ($h_o = {{ h_o }}$) and radiates, with emissivity $\varepsilon = {{ epsilon }}$, to a sky at
  $T_\mathrm{sky} = {{ T_sky }}$. Treat the conditions as steady.
model:
  kind: steady
  geometry: plane_wall
  area: A
  layers:
    - {thickness: L, k: k, name: concrete}
  bottom: {name: ceiling, convection: {h: h_i, T_inf: T_i}}
  top:
    convection: {h: h_o, T_inf: T_o}
    radiation: {emissivity: epsilon, T_surr: T_sky}
    solar: {absorptivity: alpha_s, flux: q_s}
parts:
  - {ask: temperature, at: top, name: T_s, unit: °F, points: 7, text: Find the temperature of the top of the roof.}
  - {ask: heat_rate, at: bottom, name: heat_rate, unit: Btu/h, points: 3,
     text: 'Find the heat rate through the roof, counted as positive upward.'}
