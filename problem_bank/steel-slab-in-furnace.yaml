format: 1
title: Steel slab heated in a furnace
tags: [transient, one-term, plane-wall, symmetry]
difficulty: medium
given:
  L: {value: 10 cm, range: [8, 12], step: 1}
  k: 35 W/m·K
  rho: 7850 kg/m^3
  c_p: 560 J/kg·K
  T_i: {value: 25 °C, range: [15, 35], step: 5}
  h: {value: 180 W/m^2·K, range: [140, 240], step: 10}
  T_inf: {value: 800 °C, range: [700, 900], step: 25}
  t_1: {value: 40 min, range: [25, 60], step: 5}
statement: |
  A wide steel slab of half-thickness $L = {{ L }}$ is at $T_i = {{ T_i }}$ when it enters a furnace at
  $T_\infty = {{ T_inf }}$. Both faces are heated, with a combined coefficient of $h = {{ h }}$. For the
  steel, $k = {{ k }}$, $\rho = {{ rho }}$ and $c_p = {{ c_p }}$. Use the one-term approximation to
  describe the slab after $t_1 = {{ t_1 }}$.
model:
  kind: transient
  geometry: plane_wall
  layers:
    - {thickness: L, k: k, density: rho, cp: c_p, name: steel}
  initial: T_i
  left: {symmetry: true}
  right: {convection: {h: h, T_inf: T_inf}}
  method: one_term
parts:
  - {ask: fourier, time: t_1, name: Fo, points: 2, text: Find the Fourier number.}
  - {ask: temperature, at: center, time: t_1, name: T_0, unit: °C, points: 5, text: Find the temperature of the mid-plane.}
  - {ask: temperature, at: right, time: t_1, name: T_s, unit: °C, points: 3, text: Find the temperature of the faces.}
