format: 1
title: Largest current in an insulated cable
tags: [design, steady, cylinder, solid, layers, generation, convection]
difficulty: hard
given:
  I: {unknown: A}
  r_1: {value: 2 mm, choices: [1.4, 1.8, 2, 2.25, 2.8]}
  rho_e: {value: 2.1e-8 ohm·m, latex: '\rho_e'}
  k_1: 390 W/m·K
  t: {value: 1.2 mm, range: [0.8, 1.6], step: 0.2}
  k_2: {value: 0.17 W/m·K, range: [0.14, 0.2], step: 0.01}
  h: {value: 14 W/m^2·K, range: [10, 18], step: 1}
  T_inf: {value: 30 °C, range: [20, 40], step: 5}
  T_max: {value: 70 °C, choices: [60, 70, 75, 90]}
derived:
  e_gen: {formula: I^2*rho_e/(pi*r_1^2)^2, unit: kW/m^3, latex: '\dot{e}',
          meaning: Joule heating per unit volume (resistivity times current density squared)}
statement: |
  A copper conductor of radius $r_1 = {{ r_1 }}$ has conductivity $k_1 = {{ k_1 }}$ and electrical
  resistivity $\rho_e = {{ rho_e }}$. Its plastic insulation is $t = {{ t }}$ thick, with
  $k_2 = {{ k_2 }}$, and is rated for $T_\mathrm{max} = {{ T_max }}$. The cable runs through air at
  $T_\infty = {{ T_inf }}$, with a combined coefficient of $h = {{ h }}$.
model:
  kind: steady
  geometry: cylinder
  layers:
    - {outer_radius: r_1, k: k_1, generation: e_gen, name: copper}
    - {thickness: t, k: k_2, name: insulation}
  outer: {convection: {h: h, T_inf: T_inf}}
measured:
  - {quantity: temperature, at: r_1, equals: T_max}
parts:
  - {ask: value, of: I, name: current, unit: A, points: 7,
     text: Find the largest steady current $I$ that keeps all of the insulation within its rating.}
  - {ask: temperature, at: outer, name: T_s, unit: °C, points: 3, text: How hot is the outside of the cable at that current?}
