# Default values, but for the two coefficients: Çengel, Heat Transfer: A Practical Approach, Example 2-10.
format: 1
title: Conditions for a sunlit wall
tags: [formulation, steady, plane-wall, convection, radiation, solar]
difficulty: medium
given:
  L: {value: 0.2 m, range: [0.15, 0.3], step: 0.05}
  k: {value: 0.7 W/m·K, range: [0.6, 0.9], step: 0.1}
  h_1: {value: 7 W/m^2·K, range: [5, 9], step: 1}
  T_inf1: {value: 20 °C, range: [18, 23], step: 1}
  h_2: {value: 22 W/m^2·K, range: [14, 30], step: 2}
  T_inf2: {value: 5 °C, range: [0, 10], step: 1}
  epsilon: 0.9
  T_sky: {value: 255 K, range: [245, 265], step: 5}
  alpha_s: {value: 0.5, range: [0.4, 0.7], step: 0.1}
  q_s: {symbolic: W/m^2, latex: '\dot{q}_s'}
statement: |
  The south wall of a house is $L = {{ L }}$ thick, with $k = {{ k }}$. Its inner face, $x = 0$,
  exchanges heat only by convection, with air at $T_{\infty 1} = {{ T_inf1 }}$ and $h_1 = {{ h_1 }}$.
  Its outer face meets air at $T_{\infty 2} = {{ T_inf2 }}$, with $h_2 = {{ h_2 }}$. That face also
  radiates, with emissivity $\varepsilon = {{ epsilon }}$, to surroundings at
  $T_\mathrm{sky} = {{ T_sky }}$, and absorbs a fraction $\alpha_s = {{ alpha_s }}$ of the sunlight
  $\dot{q}_s$ that falls on it.
model:
  kind: steady
  geometry: plane_wall
  layers:
    - {thickness: L, k: k, name: wall}
  left: {name: inside face, convection: {h: h_1, T_inf: T_inf1}}
  right:
    name: outside face
    convection: {h: h_2, T_inf: T_inf2}
    radiation: {emissivity: epsilon, T_surr: T_sky}
    solar: {absorptivity: alpha_s, flux: q_s}
parts:
  - {ask: formulation, points: 10,
     text: Write the differential equation and the boundary conditions for steady conduction in the wall. Do not solve them.}
