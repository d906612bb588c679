format: 1
title: Six-layer wall of a house
tags: [steady, plane-wall, layers, convection, resistance]
difficulty: medium
given:
  A: {value: 30 m^2, range: [20, 45], step: 5}
  L_1: {value: 13 mm, choices: [10, 13, 16]}
  k_1: 0.17 W/m·K
  L_2: {value: 90 mm, choices: [70, 90, 120, 140]}
  k_2: 0.04 W/m·K
  L_3: {value: 12 mm, choices: [9, 12, 15, 18]}
  k_3: 0.12 W/m·K
  L_4: {value: 25 mm, choices: [20, 25, 40, 50]}
  k_4: 0.029 W/m·K
  L_5: 100 mm
  k_5: 0.72 W/m·K
  L_6: 20 mm
  k_6: 0.9 W/m·K
  h_i: 8 W/m^2·K
  T_i: {value: 21 °C, range: [18, 23], step: 1}
  h_o: {value: 25 W/m^2·K, range: [15, 35], step: 5}
  T_o: {value: -10 °C, range: [-20, -4], step: 1}
statement: |
  The north wall of a house has an area of $A = {{ A }}$. From the inside out, it is built of:

  - plasterboard, $L_1 = {{ L_1 }}$, $k_1 = {{ k_1 }}$
  - mineral wool, $L_2 = {{ L_2 }}$, $k_2 = {{ k_2 }}$
  - plywood, $L_3 = {{ L_3 }}$, $k_3 = {{ k_3 }}$
  - foam board, $L_4 = {{ L_4 }}$, $k_4 = {{ k_4 }}$
  - brick, $L_5 = {{ L_5 }}$, $k_5 = {{ k_5 }}$
  - stucco, $L_6 = {{ L_6 }}$, $k_6 = {{ k_6 }}$

  Indoors the air is at $T_i = {{ T_i }}$, with $h_i = {{ h_i }}$. Outdoors it is at $T_o = {{ T_o }}$,
  with $h_o = {{ h_o }}$. Ignore the studs, and take the layers to be in perfect contact.
model:
  kind: steady
  geometry: plane_wall
  area: A
  layers:
    - {thickness: L_1, k: k_1, name: plasterboard}
    - {thickness: L_2, k: k_2, name: mineral wool}
    - {thickness: L_3, k: k_3, name: plywood}
    - {thickness: L_4, k: k_4, name: foam}
    - {thickness: L_5, k: k_5, name: brick}
    - {thickness: L_6, k: k_6, name: stucco}
  left: {name: room side, convection: {h: h_i, T_inf: T_i}}
  right: {name: outdoor side, convection: {h: h_o, T_inf: T_o}}
parts:
  - {ask: resistance, name: R_total, unit: K/W, points: 4,
     text: Find the total thermal resistance from the indoor air to the outdoor air.}
  - {ask: heat_rate, at: right, name: heat_loss, unit: W, points: 3, text: Find the steady rate of heat loss.}
  - {ask: temperature, at: L_1 + L_2, name: T_p, unit: °C, points: 3,
     text: Moisture can condense where the mineral wool meets the plywood. Find the temperature there.}
