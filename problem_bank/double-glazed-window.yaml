# Default values and expected answers: Çengel, Heat and Mass Transfer, Problem 3-25.
format: 1
title: Heat loss through a double-glazed window
tags: [steady, plane-wall, layers, convection, resistance]
difficulty: easy
given:
  A: {value: 2.4 m^2, range: [1.2, 3.0], step: 0.2}
  L_g: {value: 3 mm, choices: [3, 4, 5, 6]}
  k_g: 0.78 W/m·K
  L_a: {value: 12 mm, range: [6, 14], step: 2}
  k_a: 0.026 W/m·K
  h_i: {value: 10 W/m^2·K, range: [7, 10], step: 1}
  T_i: {value: 24 °C, range: [19, 24], step: 1}
  h_o: {value: 25 W/m^2·K, range: [20, 35], step: 5}
  T_o: {value: -5 °C, range: [-15, -2], step: 1}
statement: |
  A window of area $A = {{ A }}$ has two panes of glass, each $L_g = {{ L_g }}$ thick
  ($k_g = {{ k_g }}$), with a gap of $L_a = {{ L_a }}$ of still air ($k_a = {{ k_a }}$) between them.
  The room is at $T_i = {{ T_i }}$, with $h_i = {{ h_i }}$ on the inner pane. Outdoors it is
  $T_o = {{ T_o }}$, with $h_o = {{ h_o }}$. Neglect radiation.
model:
  kind: steady
  geometry: plane_wall
  area: A
  layers:
    - {thickness: L_g, k: k_g, name: glass}
    - {thickness: L_a, k: k_a, name: air}
    - {thickness: L_g, k: k_g, name: glass}
  left: {name: room side, convection: {h: h_i, T_inf: T_i}}
  right: {name: outdoor side, convection: {h: h_o, T_inf: T_o}}
parts:
  - {ask: resistance, name: R_total, unit: K/W, points: 4,
     text: Find the total thermal resistance between the room and the outdoor air.}
  - {ask: heat_rate, at: right, name: heat_loss, unit: W, points: 3, expect: 114 W,
     text: Find the steady rate of heat loss through the window.}
  - {ask: temperature, at: left, name: T_s, unit: °C, points: 3, expect: 19.2 °C,
     text: Find the temperature of the glass surface that faces the room.}
