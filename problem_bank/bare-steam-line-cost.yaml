format: 1
title: The yearly cost of a bare steam line
tags: [equations, convection, radiation, cost, english-units]
difficulty: medium
given:
  D: {value: 4.5 in, choices: [2.375, 3.5, 4.5, 6.625]}
  L: {value: 80 ft, range: [50, 120], step: 10}
  T_s: {value: 320 °F, range: [260, 360], step: 10}
  T_inf: {value: 70 °F, range: [60, 80], step: 5, meaning: temperature of the air and the walls}
  h: {value: 1.8 Btu/h·ft^2·°F, range: [1.4, 2], step: 0.1, meaning: convection coefficient}
  epsilon: {value: 0.8, choices: [0.7, 0.8, 0.9]}
  sigma: 1.712e-9 Btu/h·ft^2·R^4
  t: {value: 6000 h, range: [4000, 8000], step: 1000, meaning: running time in a year}
  eta: {value: 0.80, meaning: efficiency of the boiler}
  price: {value: 0.90 $/therm, range: [0.70, 1.20], step: 0.10, latex: c_g, meaning: price of gas}
statement: |
  In a laundry, $L = {{ L }}$ of steam line of outer diameter $D = {{ D }}$ have been left bare. The pipe's
  surface is at $T_s = {{ T_s }}$, with an emissivity of $\varepsilon = {{ epsilon }}$ and a convection coefficient
  of $h = {{ h }}$. The air and the walls are at $T_\infty = {{ T_inf }}$. The line is hot for $t = {{ t }}$ a year.
  The boiler has an efficiency of $\eta = {{ eta }}$ and burns gas that costs {{ price }}. One therm is
  100,000 Btu, and $\sigma = {{ sigma }}$.
model:
  kind: equations
  assumptions:
    - '**Steady state:** the line takes little of its running time to warm up.'
    - '**Uniform surface temperature:** the steam condenses at one temperature all along it.'
    - '**Large surroundings:** the pipe is small beside the room.'
  unknowns:
    A: {unit: ft^2, meaning: surface area}
    Q_conv: {unit: Btu/h, meaning: loss by convection}
    Q_rad: {unit: Btu/h, meaning: loss by radiation}
    E: {unit: therm, meaning: energy of the gas burned}
    C: {unit: $, meaning: yearly cost}
  equations:
    - {equation: A = pi*D*L, why: the formula for the side of a cylinder}
    - {law: newtons_law_of_cooling, with: {Q: Q_conv}}
    - {law: radiation_to_surroundings, with: {Q: Q_rad, T_surr: T_inf}}
    - {equation: eta*E = (Q_conv + Q_rad)*t, why: The heat that the boiler delivers makes up both losses.}
    - energy_cost
parts:
  - {ask: value, of: Q_conv, name: convected, unit: Btu/h, points: 3, expect: 42410 Btu/h,
     text: 'At what rate does the line lose heat by convection, in Btu/h?'}
  - {ask: value, of: Q_rad, name: radiated, unit: Btu/h, points: 4, expect: 37540 Btu/h,
     text: 'At what net rate does it lose heat by radiation, in Btu/h?'}
  - {ask: value, of: C, name: cost, unit: $, points: 3, expect: 5397 $,
     text: 'What do these losses cost in a year, in dollars?'}
