format: 1
title: Choice of insulation for a cold store
tags: [steady, plane-wall, layers, convection, resistance, materials]
difficulty: easy
given:
  A: {value: 60 m^2, range: [40, 100], step: 10}
  L_2: {value: 120 mm, range: [80, 200], step: 20}
  L_1: {value: 150 mm, choices: [100, 150, 200]}
  k_1: 1.4 W/m·K
  h_i: 12 W/m^2·K
  T_i: {value: -22 °C, range: [-28, -18], step: 2}
  h_o: 20 W/m^2·K
  T_o: {value: 28 °C, range: [22, 34], step: 2}
tables:
  insulation:
    source: ASHRAE Handbook, Fundamentals, properties of building and insulating materials
    rows:
      expanded polystyrene: {k_2: 0.036 W/m·K}
      extruded polystyrene: {k_2: 0.029 W/m·K}
      polyisocyanurate: {k_2: 0.024 W/m·K}
      cellular glass: {k_2: 0.042 W/m·K}
statement: |
  The wall of a frozen-food store has an area of $A = {{ A }}$. It is lined with $L_2 = {{ L_2 }}$ of
  {{ insulation }} ($k_2 = {{ k_2 }}$), fixed to $L_1 = {{ L_1 }}$ of concrete ($k_1 = {{ k_1 }}$).
  Inside, the air is at $T_i = {{ T_i }}$, with $h_i = {{ h_i }}$. Outside it is at $T_o = {{ T_o }}$,
  with $h_o = {{ h_o }}$.
model:
  kind: steady
  geometry: plane_wall
  area: A
  layers:
    - {thickness: L_1, k: k_1, name: concrete}
    - {thickness: L_2, k: k_2, name: '{{ insulation }}'}
  left: {name: outside face, convection: {h: h_o, T_inf: T_o}}
  right: {name: inside face, convection: {h: h_i, T_inf: T_i}}
parts:
  - {ask: resistance, name: R_total, unit: K/W, points: 5,
     text: Find the total thermal resistance from the outside air to the inside air.}
  - {ask: heat_rate, at: right, name: heat_gain, unit: W, points: 5,
     text: Find the steady load that this wall puts on the refrigeration plant.}
