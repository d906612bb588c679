format: 1
title: Warm-up of a griddle
tags: [transient, lumped, plane-wall, heat-flux]
difficulty: medium
given:
  L: {value: 8 mm, range: [6, 12], step: 1}
  k: 170 W/m·K
  rho: 2750 kg/m^3
  c_p: 890 J/kg·K
  q_0: {value: 12 kW/m^2, range: [8, 14], step: 1, latex: '\dot{q}_0'}
  h: {value: 18 W/m^2·K, range: [12, 24], step: 2}
  T_inf: {value: 22 °C, range: [18, 26], step: 2}
  t_1: {value: 4 min, range: [2, 5], step: 0.5}
statement: |
  The aluminum plate of a griddle is $L = {{ L }}$ thick, with $k = {{ k }}$, $\rho = {{ rho }}$ and
  $c_p = {{ c_p }}$. It starts at the temperature of the kitchen, $T_\infty = {{ T_inf }}$. From $t = 0$
  a heater sends $\dot{q}_0 = {{ q_0 }}$ into its underside, while its top loses heat to the kitchen with
  $h = {{ h }}$.
model:
  kind: transient
  geometry: plane_wall
  layers:
    - {thickness: L, k: k, density: rho, cp: c_p, name: aluminum}
  initial: T_inf
  bottom: {name: underside, flux_in: q_0}
  top: {convection: {h: h, T_inf: T_inf}}
  method: lumped
parts:
  - {ask: biot, name: Bi, points: 2, text: Show that the plate may be treated as lumped.}
  - {ask: time_constant, name: tau, unit: min, points: 3, text: Find its time constant.}
  - {ask: temperature, at: top, time: t_1, name: T_1, unit: °C, points: 5, text: 'How hot is it after $t_1 = {{ t_1 }}$?'}
