format: 1
title: A lagged pipe in still air, with its coefficient unknown
tags: [several-models, equations, steady, cylinder, convection]
difficulty: hard
given:
  r_1: {value: 40 mm, range: [30, 60], step: 5, meaning: radius of the pipe}
  D: {value: 160 mm, range: [160, 220], step: 10, meaning: outer diameter of the lagging}
  k: {value: 0.045 W/m·K, range: [0.035, 0.055], step: 0.005, meaning: conductivity of the lagging}
  T_1: {value: 150 °C, range: [120, 180], step: 10}
  T_inf: {value: 20 °C, range: [16, 24], step: 2}
  k_a: {value: 0.0265 W/m·K, meaning: conductivity of the air}
  nu: 1.6e-5 m^2/s
  Pr: 0.71
  beta: 0.0033 1/K
  g: 9.81 m/s^2
statement: |
  A long horizontal pipe of radius $r_1 = {{ r_1 }}$ has its surface at $T_1 = {{ T_1 }}$. It is lagged to an outer
  diameter of $D = {{ D }}$, with $k = {{ k }}$, and wrapped in bright foil that radiates next to nothing. The
  room's air is still, and at $T_\infty = {{ T_inf }}$. For the air, take $k_a = {{ k_a }}$, $\nu = {{ nu }}$,
  $\mathrm{Pr} = {{ Pr }}$ and $\beta = {{ beta }}$, with $g = {{ g }}$. Use Churchill and Chu's correlation.
models:
  lagging:
    kind: steady
    geometry: cylinder
    inner_radius: r_1
    layers:
      - {outer_radius: D/2, k: k, name: lagging}
    inner: {temperature: T_1}
    outer: {convection: {h: air.h, T_inf: T_inf}}
  air:
    kind: equations
    assumptions:
      - '**Natural convection only:** the air is still, and the foil hardly radiates.'
    unknowns:
      Ra: '1'
      Nu: '1'
      h: {unit: W/m^2·K, meaning: convection coefficient}
    equations:
      - {equation: Ra = g*beta*(lagging.outer_temperature - T_inf)*D^3*Pr/nu^2,
         why: the definition of the Rayleigh number}
      - churchill_chu_cylinder
      - {law: nusselt_number, with: {L: D, k: k_a}}
parts:
  - {ask: value, of: h, name: coefficient, unit: W/m^2·K, points: 6, expect: 4.312 W/m^2·K,
     text: 'Find the convection coefficient on the foil, in W/(m²·K).'}
  - {ask: temperature, in: lagging, at: outer, name: T_s, unit: °C, points: 2, expect: 40.59 °C,
     text: 'How warm is the foil, in °C?'}
  - {ask: heat_rate_per_length, in: lagging, name: loss, unit: W/m, points: 2, expect: 44.63 W/m,
     text: 'Find the heat loss from each meter of pipe, in W/m.'}
