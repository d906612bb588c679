# Default values and expected answer: Çengel, Heat and Mass Transfer, Example 2-13.
format: 1
title: Cooling that keeps a cover safe to touch
tags: [design, steady, plane-wall, convection]
difficulty: easy
given:
  L: {value: 25 mm, range: [20, 40], step: 5}
  k: {value: 13.5 W/m·K, range: [12, 16], step: 0.5}
  T_1: {value: 60 °C, range: [52, 62], step: 1}
  h: {unknown: W/m^2·K}
  T_inf: {value: 30 °C, range: [20, 32], step: 2}
  T_s: {value: 47 °C, range: [44, 48], step: 1}
statement: |
  The stainless steel cover of a machine is $L = {{ L }}$ thick, with $k = {{ k }}$. Hot oil keeps its
  underside at $T_1 = {{ T_1 }}$. So that it cannot burn an operator, its top must be no warmer than
  $T_s = {{ T_s }}$. A stream of mist at $T_\infty = {{ T_inf }}$ will be blown over it.
model:
  kind: steady
  geometry: plane_wall
  layers:
    - {thickness: L, k: k, name: cover}
  bottom: {name: underside, temperature: T_1}
  top: {convection: {h: h, T_inf: T_inf}}
measured:
  - {quantity: temperature, at: top, equals: T_s}
parts:
  - {ask: value, of: h, name: least_h, unit: W/m^2·K, points: 7, expect: 413 W/m^2·K,
     text: Find the least heat transfer coefficient $h$ that will do.}
  - {ask: heat_flux, at: top, name: heat_flux, unit: kW/m^2, points: 3, text: What heat flux does the stream then remove?}
