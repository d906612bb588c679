format: 1
title: Two metal bars pressed end to end
tags: [steady, plane-wall, layers, contact-resistance, materials]
difficulty: medium
given:
  D: {value: 30 mm, range: [20, 40], step: 5}
  L: {value: 60 mm, range: [40, 100], step: 10}
  h_c: {value: 6000 W/m^2·K, range: [3000, 9000], step: 1000}
  T_1: {value: 90 °C, range: [70, 110], step: 5}
  T_2: {value: 15 °C, range: [10, 25], step: 5}
tables:
  metal:
    source: Mechanical Engineers' Handbook, volume 4, thermal properties of metallic solids at 300 K
    rows:
      aluminum: {k: 237 W/m·K}
      copper: {k: 401 W/m·K}
      iron: {k: 80.2 W/m·K}
      nickel: {k: 90.7 W/m·K}
derived:
  A: {formula: pi*D^2/4, unit: m^2}
  R_c: {formula: 1/h_c, latex: "R''_c"}
statement: |
  Two {{ metal }} bars ($k = {{ k }}$), each of diameter $D = {{ D }}$ and length $L = {{ L }}$, are
  pressed end to end in a test rig. The joint has a contact conductance of $h_c = {{ h_c }}$. The sides
  are insulated, and the outer ends are held at $T_1 = {{ T_1 }}$ and $T_2 = {{ T_2 }}$.
model:
  kind: steady
  geometry: plane_wall
  area: A
  layers:
    - {thickness: L, k: k, name: '{{ metal }}'}
    - {contact_resistance: R_c}
    - {thickness: L, k: k, name: '{{ metal }}'}
  left: {temperature: T_1}
  right: {temperature: T_2}
parts:
  - {ask: heat_rate, at: right, name: heat_rate, unit: W, points: 4, text: Find the steady heat rate along the bars.}
  - {ask: temperature, at: L, side: left, name: T_a, unit: °C, points: 2,
     text: Find the temperature on the hot side of the joint.}
  - {ask: temperature, at: L, side: right, name: T_b, unit: °C, points: 2, text: Find that on its cold side.}
  - {ask: value, of: (T_a - T_b)/(T_1 - T_2), name: share, latex: f, unit: '%', points: 2,
     meaning: share of the drop at the joint, text: What share of the whole temperature drop occurs at the joint?}
