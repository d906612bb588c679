# The built-in laws. `variables` gives the kind of each, from quantities.yaml.
fouriers_law:
  equation: Q = k*A*(T_1 - T_2)/L
  variables: {Q: heat_rate, k: conductivity, A: area, T_1: temperature, T_2: temperature, L: length}
  source: Fourier (1822)
newtons_law_of_cooling:
  equation: Q = h*A*(T_s - T_inf)
  variables: {Q: heat_rate, h: film_coefficient, A: area, T_s: surface_temperature, T_inf: fluid_temperature}
  source: Newton (1701)
reynolds_number:
  equation: Re = V*L/nu
  variables: {Re: reynolds_number, V: speed, L: length, nu: kinematic_viscosity}
  source: Definition
nusselt_number:
  equation: Nu = h*L/k
  variables: {Nu: nusselt_number, h: film_coefficient, L: length, k: conductivity}
  source: Definition
radiation_to_surroundings:
  equation: Q = epsilon*sigma*A*(T_s^4 - T_surr^4)
  variables: {Q: heat_rate, epsilon: emissivity, sigma: stefan_boltzmann_constant, A: area, T_s: surface_temperature, T_surr: surroundings_temperature}
  source: Stefan (1879) and Boltzmann (1884)
stream_energy_balance:
  equation: Q = m_dot*cp*(T_out - T_in)
  variables: {Q: heat_rate, m_dot: mass_flow, cp: specific_heat, T_out: outlet_temperature, T_in: inlet_temperature}
  source: The first law, for steady flow
colebrook:
  equation: 1/sqrt(f) = -2*log10(e/(3.7*D) + 2.51/(Re*sqrt(f)))
  variables: {f: friction_factor, e: length, D: diameter, Re: reynolds_number}
  valid: [Re > 4000]
  source: Colebrook (1939)
ohms_law:
  equation: V = I*R
  variables: {V: voltage, I: current, R: resistance}
  source: Ohm (1827)
