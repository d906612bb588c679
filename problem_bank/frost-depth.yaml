format: 1
title: Burial depth of a water main
tags: [design, transient, semi-infinite]
difficulty: medium
given:
  k: {value: 0.9 W/m·K, range: [0.6, 1.2], step: 0.1}
  alpha: {value: 3e-7 m^2/s, range: [2.0e-7, 5.0e-7], step: 0.5e-7}
  T_i: {value: 12 °C, range: [8, 16], step: 1}
  T_s: {value: -12 °C, range: [-18, -6], step: 1}
  t_1: {value: 60 days, range: [30, 90], step: 10}
  d: {unknown: m}
  T_f: 0 °C
statement: |
  At the start of winter the ground is at a uniform $T_i = {{ T_i }}$. A cold spell then holds its
  surface at $T_s = {{ T_s }}$ for $t_1 = {{ t_1 }}$. The soil has $k = {{ k }}$ and
  $\alpha = {{ alpha }}$, and is dry enough for latent heat to be neglected.
model:
  kind: transient
  geometry: semi_infinite
  layers:
    - {k: k, diffusivity: alpha, name: soil}
  initial: T_i
  top: {temperature: T_s}
measured:
  - {quantity: temperature, at: d, time: t_1, equals: T_f}
parts:
  - {ask: value, of: d, name: depth, unit: m, points: 7,
     text: 'At what depth $d$ must a water main lie if the soil around it is not to fall below $T_f = {{ T_f }}$?'}
  - {ask: heat_flux, at: top, time: t_1, name: heat_flux, unit: W/m^2, points: 3,
     text: 'Find the heat flux at the surface at the end of the spell, counted as positive downward.'}
