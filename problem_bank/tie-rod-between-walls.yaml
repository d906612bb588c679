format: 1
title: Tie rod between two warm walls
tags: [fin, pin-fin]
difficulty: hard
given:
  D: {value: 12 mm, range: [10, 16], step: 2}
  L: {value: 30 cm, range: [24, 40], step: 2}
  k: {value: 60 W/m·K, range: [45, 65], step: 5}
  T_b: {value: 180 °C, range: [150, 200], step: 10}
  T_L: {value: 100 °C, range: [90, 130], step: 10}
  h: {value: 20 W/m^2·K, range: [15, 35], step: 5}
  T_inf: {value: 30 °C, range: [20, 35], step: 5}
statement: |
  A steel tie rod of diameter $D = {{ D }}$, length $L = {{ L }}$ and conductivity $k = {{ k }}$ braces
  two ducts. The end at $x = 0$ is at $T_b = {{ T_b }}$, and the other end is at $T_L = {{ T_L }}$.
  Air at $T_\infty = {{ T_inf }}$ flows between the ducts, with $h = {{ h }}$.
model:
  kind: fin
  geometry: pin_fin
  diameter: D
  length: L
  k: k
  base: {temperature: T_b}
  surface: {convection: {h: h, T_inf: T_inf}}
  tip: {temperature: T_L}
parts:
  - {ask: profile, points: 4, text: Find the temperature along the rod.}
  - {ask: temperature, at: L/2, name: T_m, unit: °C, points: 2, text: Find the temperature at its middle.}
  - {ask: heat_rate, at: base, name: base_rate, unit: W, points: 2, text: Find the heat drawn from the hotter duct.}
  - {ask: heat_rate, at: tip, name: tip_rate, unit: W, points: 2,
     text: 'Find the heat rate along $+x$ at the other end. Which way does heat flow there?'}
