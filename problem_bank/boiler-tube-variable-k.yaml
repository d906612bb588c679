format: 1
title: Inside temperature of a fired tube
tags: [steady, cylinder, variable-conductivity, heat-flux]
difficulty: hard
given:
  r_1: {value: 50 mm, range: [35, 50], step: 5}
  t: {value: 10 mm, range: [6, 12], step: 1, latex: t_w}
  k_0: {value: 9 W/m·K, range: [7.5, 10], step: 0.5}
  beta: {value: 0.0012 1/K, range: [0.001, 0.0016], step: 0.0002}
  T_2: {value: 500 °C, range: [460, 600], step: 20}
  q_2: {value: 60 kW/m^2, range: [40, 100], step: 10, latex: '\dot{q}_2'}
statement: |
  An alloy tube in a fired heater has inner radius $r_1 = {{ r_1 }}$ and wall thickness $t_w = {{ t }}$.
  Its conductivity is $k(T) = k_0(1 + \beta T)$, with $T$ in kelvin, $k_0 = {{ k_0 }}$ and
  $\beta = {{ beta }}$. Instruments on the outer surface show a steady temperature of $T_2 = {{ T_2 }}$
  and a heat flux of $\dot{q}_2 = {{ q_2 }}$ into the tube. No instrument can be put in the bore.
model:
  kind: steady
  geometry: cylinder
  inner_radius: r_1
  layers:
    - {thickness: t, k: k_0*(1 + beta*T), name: alloy}
  outer: {temperature: T_2, flux_in: q_2}
parts:
  - {ask: formulation, points: 3, text: Write the differential equation and the boundary conditions for the wall.}
  - {ask: temperature, at: inner, name: T_1, unit: °C, points: 7, text: Find the temperature of the inner surface.}
