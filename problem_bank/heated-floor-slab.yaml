format: 1
title: Electrically heated floor under tiles
tags: [steady, plane-wall, layers, generation, convection]
difficulty: medium
given:
  L_1: {value: 40 mm, range: [30, 50], step: 5}
  k_1: {value: 1.2 W/m·K, range: [1.0, 1.5], step: 0.1}
  e_gen: {value: 2000 W/m^3, range: [1400, 2400], step: 200, latex: '\dot{e}'}
  L_2: {value: 12 mm, range: [8, 16], step: 2}
  k_2: {value: 0.8 W/m·K, range: [0.6, 1.0], step: 0.1}
  h: {value: 11 W/m^2·K, range: [10, 12], step: 0.5}
  T_inf: {value: 20 °C, range: [18, 22], step: 1}
statement: |
  Closely spaced cables heat the screed of a bathroom floor almost uniformly, at $\dot{e} = {{ e_gen }}$.
  The screed ($L_1 = {{ L_1 }}$, $k_1 = {{ k_1 }}$) lies on thick insulation at $x = 0$ and is covered
  with tiles ($L_2 = {{ L_2 }}$, $k_2 = {{ k_2 }}$). The room is at $T_\infty = {{ T_inf }}$, and the
  combined coefficient on the floor is $h = {{ h }}$.
model:
  kind: steady
  geometry: plane_wall
  origin: bottom
  layers:
    - {thickness: L_1, k: k_1, generation: e_gen, name: screed}
    - {thickness: L_2, k: k_2, name: tile}
  bottom: {insulated: true}
  top: {convection: {h: h, T_inf: T_inf}}
parts:
  - {ask: formulation, points: 4,
     text: 'Write the differential equation for each layer, with the boundary and interface conditions.'}
  - {ask: temperature, at: top, name: T_s, unit: °C, points: 3, text: Find the steady temperature underfoot.}
  - {ask: max_temperature, name: T_max, unit: °C, points: 3, text: Find the highest temperature in the screed.}
