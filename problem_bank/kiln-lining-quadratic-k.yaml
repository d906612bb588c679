format: 1
title: Fiber lining with a quadratic conductivity
tags: [steady, plane-wall, variable-conductivity]
difficulty: hard
given:
  L: {value: 15 cm, range: [10, 25], step: 2.5}
  k_0: {value: 0.04 W/m·K, range: [0.03, 0.05], step: 0.005}
  beta: {value: 3e-6 1/K^2, range: [2.0e-6, 4.0e-6], step: 0.5e-6}
  T_1: {value: 1300 K, range: [1100, 1450], step: 50}
  T_2: {value: 350 K, range: [330, 380], step: 10}
statement: |
  A pottery kiln is lined with $L = {{ L }}$ of ceramic fiber. Radiation between the fibers makes its
  conductivity climb steeply with temperature: $k(T) = k_0(1 + \beta T^2)$, with $T$ in kelvin,
  $k_0 = {{ k_0 }}$ and $\beta = {{ beta }}$. During a long firing the hot face is at $T_1 = {{ T_1 }}$
  and the cold face is at $T_2 = {{ T_2 }}$.
model:
  kind: steady
  geometry: plane_wall
  layers:
    - {thickness: L, k: k_0*(1 + beta*T^2), name: ceramic fiber}
  left: {name: hot face, temperature: T_1}
  right: {name: cold face, temperature: T_2}
parts:
  - {ask: formulation, points: 2, text: Write the differential equation and the boundary conditions for the lining.}
  - {ask: heat_flux, at: right, name: heat_flux, unit: W/m^2, points: 4, text: Find the heat flux through it.}
  - {ask: temperature, at: center, name: T_m, unit: K, points: 4,
     text: Find the temperature halfway through the lining.}
