format: 1
title: The roof of a van parked in the sun
tags: [equations, energy-balance, convection, radiation, solar, plot]
difficulty: medium
given:
  G: {value: 850 W/m^2, range: [700, 1000], step: 50, meaning: solar irradiation}
  alpha: {value: 0.90, choices: [0.70, 0.80, 0.90, 0.95], meaning: solar absorptivity}
  epsilon: {value: 0.85, choices: [0.80, 0.85, 0.90]}
  h: {value: 12 W/m^2·K, range: [8, 20], step: 1, meaning: convection coefficient}
  T_inf: {value: 30 °C, range: [24, 36], step: 2, meaning: air temperature}
  T_sky: {value: 10 °C, range: [0, 15], step: 5, meaning: sky temperature}
  sigma: 5.67e-8 W/m^2·K^4
statement: |
  Sunlight falls at $G = {{ G }}$ on the flat roof of a parked van. The dark paint absorbs the fraction
  $\alpha = {{ alpha }}$ of it, and has an emissivity of $\varepsilon = {{ epsilon }}$. The air is at
  $T_\infty = {{ T_inf }}$, with $h = {{ h }}$, and the sky radiates like a black surface at
  $T_\mathrm{sky} = {{ T_sky }}$. The underside of the roof is well insulated. Take $\sigma = {{ sigma }}$.
model:
  kind: equations
  assumptions:
    - '**Steady state:** thin sheet metal settles within minutes.'
    - '**No heat passes into the van:** the underside is insulated.'
    - '**The roof sees only the sky:** it is flat and faces up.'
  unknowns:
    q_sun: {unit: W/m^2, meaning: absorbed solar flux}
    q_conv: {unit: W/m^2, meaning: convective flux}
    q_rad: {unit: W/m^2, meaning: net flux to the sky}
    T_s: {unit: °C, meaning: roof temperature}
  equations:
    - {equation: q_sun = alpha*G, why: the definition of absorptivity}
    - {equation: q_conv = h*(T_s - T_inf), why: Newton's law of cooling}
    - {equation: q_rad = epsilon*sigma*(T_s^4 - T_sky^4), why: the law of net radiation exchange}
    - {equation: q_sun = q_conv + q_rad, why: the energy balance on the roof}
parts:
  - {ask: value, of: T_s, name: T_s, unit: °C, points: 5, expect: 66.26 °C,
     text: 'How hot does the roof get, in °C?'}
  - {ask: value, of: q_conv, name: convected, unit: W/m^2, points: 2, expect: 435.2 W/m^2,
     text: 'What heat flux does the air carry away, in W/m²?'}
  - {ask: plot, of: T_s, against: h, over: [5, 60], points: 3,
     text: 'A wind gets up. Plot the temperature of the roof, in °C, for $h$ from 5 to 60 W/(m²·K).'}
