# Default values and expected answer: Çengel, Heat Transfer: A Practical Approach, Example 2-7.
format: 1
title: Boundary conditions for the bottom of a pan
tags: [formulation, steady, plane-wall, heat-flux]
difficulty: easy
given:
  L: {value: 0.3 cm, choices: [0.25, 0.3, 0.4, 0.5]}
  D: {value: 20 cm, range: [16, 26], step: 2}
  P: {value: 800 W, range: [700, 1500], step: 50}
  f: {value: 90 %, range: [75, 90], step: 5}
  T_L: {value: 110 °C, range: [104, 112], step: 2}
  k: {symbolic: W/m·K}
derived:
  q_0: {formula: f*P/(pi*D^2/4), unit: kW/m^2, latex: '\dot{q}_0'}
statement: |
  Stew simmers in an aluminum pan whose bottom has diameter $D = {{ D }}$, thickness $L = {{ L }}$ and
  constant conductivity $k$. The element under it draws $P = {{ P }}$, of which a fraction $f = {{ f }}$
  enters the pan, evenly. The surface that touches the stew is at a steady $T_L = {{ T_L }}$. Measure $x$
  upward from the underside.
model:
  kind: steady
  geometry: plane_wall
  layers:
    - {thickness: L, k: k, name: pan}
  bottom: {name: underside, flux_in: q_0}
  top: {temperature: T_L}
parts:
  - {ask: value, of: q_0, name: heat_flux, unit: kW/m^2, points: 4, expect: 22.9 kW/m^2,
     text: Find the heat flux into the underside.}
  - {ask: formulation, points: 6,
     text: Write the differential equation and the boundary conditions for the bottom of the pan. Do not solve them.}
