format: 1
title: Boil-off from a liquid nitrogen vessel
tags: [steady, sphere, convection, resistance]
difficulty: medium
given:
  r_1: {value: 0.3 m, range: [0.2, 0.6], step: 0.05}
  t: {value: 40 mm, range: [25, 70], step: 5}
  k: {value: 0.0017 W/m·K, range: [0.0014, 0.0024], step: 0.0001}
  T_1: 77 K
  h: {value: 10 W/m^2·K, range: [6, 14], step: 2}
  T_inf: {value: 295 K, range: [288, 303], step: 1}
  h_fg: {value: 199 kJ/kg, latex: 'h_{fg}'}
statement: |
  A thin-walled spherical vessel of radius $r_1 = {{ r_1 }}$ holds liquid nitrogen, which boils at
  $T_1 = {{ T_1 }}$ and has a latent heat of $h_{fg} = {{ h_fg }}$. Around it is $t = {{ t }}$ of
  evacuated powder insulation, with $k = {{ k }}$. The laboratory air is at $T_\infty = {{ T_inf }}$,
  with $h = {{ h }}$. The vessel's wall is at the temperature of the liquid, and the vapor is vented.
model:
  kind: steady
  geometry: sphere
  inner_radius: r_1
  layers:
    - {thickness: t, k: k, name: insulation}
  inner: {temperature: T_1}
  outer: {convection: {h: h, T_inf: T_inf}}
parts:
  - {ask: resistance, name: R_total, unit: K/W, points: 4,
     text: Find the thermal resistance between the nitrogen and the air.}
  - {ask: heat_rate, at: inner, name: Q_r, unit: W, points: 3,
     text: 'Find the heat rate through the insulation, counted as positive outward.'}
  - {ask: value, of: -Q_r/h_fg, name: boil_off, latex: '\dot{m}', unit: kg/h, points: 3,
     meaning: boil-off rate, text: How fast does the nitrogen boil away?}
