title: A double-pipe heater with rough walls
given:
  m_h: {value: 0.4 kg/s, range: [0.3, 0.6], step: 0.01}
  m_c: {value: 0.9 kg/s, range: [0.8, 1.2], step: 0.01}
  T_hi: {value: 90 °C, range: [80, 95], step: 1}
  T_ci: {value: 15 °C, range: [10, 20], step: 1}
  L: {value: 12 m, range: [8, 16], step: 0.5}
  D: 25 mm
  e: 0.02 mm
  cp: 4.19 kJ/kg·K
  rho: 975 kg/m^3
  mu: 3.8e-4 Pa*s
  k: 0.667 W/m·K
  h_o: 2500 W/m^2·K
model:
  kind: equations
  unknowns: {V: m/s, Re: 1, Pr: 1, f: 1, Nu: 1, h_i: W/m^2·K, U: W/m^2·K, A: m^2, Q: kW, T_ho: °C, T_co: °C,
    dT_1: K, dT_2: K, dT_lm: K, dp: kPa}
  equations:
    - Q = U*A*dT_lm
    - dT_lm = (dT_1 - dT_2)/ln(dT_1/dT_2)
    - dT_1 = T_hi - T_co
    - dT_2 = T_ho - T_ci
    - Q = m_h*cp*(T_hi - T_ho)
    - Q = m_c*cp*(T_co - T_ci)
    - A = pi*D*L
    - 1/U = 1/h_i + 1/h_o
    - Nu = h_i*D/k
    - Nu = (f/8)*(Re - 1000)*Pr/(1 + 12.7*(f/8)^(1/2)*(Pr^(2/3) - 1))
    - 1/sqrt(f) = -2*log10(e/(3.7*D) + 2.51/(Re*sqrt(f)))
    - Pr = mu*cp/k
    - Re = rho*V*D/mu
    - m_h = rho*V*pi*D^2/4
    - dp = f*L/D*rho*V^2/2
parts: [{ask: value, of: Q}, {ask: value, of: T_co}, {ask: value, of: dp}]
