# The built-in laws, by subject. Their titles are in templates/wording/named_laws.yaml.
#   variables   the kind of each, from bank/quantities.yaml
#   valid       tested on the sheet, if the file has the variables for it
#   source      left out of a definition, and of what follows from one in a line

Conduction, convection and radiation:
  fouriers_law:
    equation: Q = k*A*(T_1 - T_2)/L
    variables: {Q: heat_rate, k: conductivity, A: area, T_1: temperature, T_2: temperature, L: thickness}
    source: Fourier (1822)
  fouriers_law_cylinder:
    equation: Q = 2*pi*k*L*(T_1 - T_2)/ln(r_2/r_1)
    variables: {Q: heat_rate, k: conductivity, L: length, T_1: temperature, T_2: temperature, r_1: radius, r_2: radius}
  newtons_law_of_cooling:
    equation: Q = h*A*(T_s - T_inf)
    variables: {Q: heat_rate, h: film_coefficient, A: area, T_s: surface_temperature, T_inf: fluid_temperature}
    source: Newton (1701)
  radiation_to_surroundings:
    equation: Q = epsilon*sigma*A*(T_s^4 - T_surr^4)
    variables: {Q: heat_rate, epsilon: emissivity, sigma: stefan_boltzmann_constant, A: area, T_s: surface_temperature, T_surr: surroundings_temperature}
  radiation_between_plates:
    equation: Q = sigma*A*(T_1^4 - T_2^4)/(1/epsilon_1 + 1/epsilon_2 - 1)
    variables: {Q: heat_rate, sigma: stefan_boltzmann_constant, A: area, T_1: temperature, T_2: temperature, epsilon_1: emissivity, epsilon_2: emissivity}
  stefan_boltzmann_law:
    equation: E_b = sigma*T^4
    variables: {E_b: emissive_power, sigma: stefan_boltzmann_constant, T: temperature}
    source: Stefan (1879) and Boltzmann (1884)
  plancks_law:
    equation: E_lam = C_1/(lam^5*(exp(C_2/(lam*T)) - 1))
    variables: {E_lam: spectral_emissive_power, C_1: first_radiation_constant, C_2: second_radiation_constant, lam: wavelength, T: temperature}
    source: Planck (1901)
  wiens_law:
    equation: lam_max*T = C_3
    variables: {lam_max: wavelength, T: temperature, C_3: wien_constant}
    source: Wien (1893)
  reciprocity:
    equation: A_1*F_12 = A_2*F_21
    variables: {A_1: area, F_12: view_factor, A_2: area, F_21: view_factor}

Thermal resistances:
  thermal_resistance:
    equation: Q = (T_1 - T_2)/R
    variables: {Q: heat_rate, T_1: temperature, T_2: temperature, R: thermal_resistance}
  wall_resistance:
    equation: R = L/(k*A)
    variables: {R: thermal_resistance, L: thickness, k: conductivity, A: area}
  cylinder_resistance:
    equation: R = ln(r_2/r_1)/(2*pi*k*L)
    variables: {R: thermal_resistance, r_1: radius, r_2: radius, k: conductivity, L: length}
  sphere_resistance:
    equation: R = (1/r_1 - 1/r_2)/(4*pi*k)
    variables: {R: thermal_resistance, r_1: radius, r_2: radius, k: conductivity}
  convection_resistance:
    equation: R = 1/(h*A)
    variables: {R: thermal_resistance, h: film_coefficient, A: area}

Energy balances:
  sensible_heat:
    equation: Q = m*c*(T_2 - T_1)
    variables: {Q: heat, m: mass, c: specific_heat, T_1: temperature, T_2: temperature}
  latent_heat:
    equation: Q = m*h_fg
    variables: {Q: heat, m: mass, h_fg: latent_heat}
  stream_energy_balance:
    equation: Q = m_dot*cp*(T_out - T_in)
    variables: {Q: heat_rate, m_dot: mass_flow, cp: specific_heat, T_out: outlet_temperature, T_in: inlet_temperature}
  phase_change_rate:
    equation: Q = m_dot*h_fg
    variables: {Q: heat_rate, m_dot: mass_flow, h_fg: latent_heat}
  energy_from_power:
    equation: E = P*t
    variables: {E: energy, P: power, t: time}
  energy_cost:
    equation: C = price*E
    variables: {C: cost, price: energy_price, E: energy}

Dimensionless groups and mean temperatures:
  reynolds_number:
    equation: Re = V*L/nu
    variables: {Re: reynolds_number, V: speed, L: length, nu: kinematic_viscosity}
  reynolds_number_dynamic:
    equation: Re = rho*V*L/mu
    variables: {Re: reynolds_number, rho: density, V: speed, L: length, mu: dynamic_viscosity}
  reynolds_number_tube:
    equation: Re = 4*m_dot/(pi*D*mu)
    variables: {Re: reynolds_number, m_dot: mass_flow, D: diameter, mu: dynamic_viscosity}
  nusselt_number:
    equation: Nu = h*L/k
    variables: {Nu: nusselt_number, h: film_coefficient, L: length, k: conductivity}
  prandtl_number:
    equation: Pr = mu*cp/k
    variables: {Pr: prandtl_number, mu: dynamic_viscosity, cp: specific_heat, k: conductivity}
  grashof_number:
    equation: Gr = g*beta*(T_s - T_inf)*L^3/nu^2
    variables: {Gr: grashof_number, g: gravity, beta: expansion_coefficient, T_s: surface_temperature, T_inf: fluid_temperature, L: length, nu: kinematic_viscosity}
  rayleigh_number:
    equation: Ra = g*beta*(T_s - T_inf)*L^3/(nu*alpha)
    variables: {Ra: rayleigh_number, g: gravity, beta: expansion_coefficient, T_s: surface_temperature, T_inf: fluid_temperature, L: length, nu: kinematic_viscosity, alpha: thermal_diffusivity}
  biot_number:
    equation: Bi = h*L/k
    variables: {Bi: biot_number, h: film_coefficient, L: length, k: conductivity}
  fourier_number:
    equation: Fo = alpha*t/L^2
    variables: {Fo: fourier_number, alpha: thermal_diffusivity, t: time, L: length}
  film_temperature:
    equation: T_f = (T_s + T_inf)/2
    variables: {T_f: film_temperature, T_s: surface_temperature, T_inf: fluid_temperature}
  bulk_mean_temperature:
    equation: T_b = (T_in + T_out)/2
    variables: {T_b: bulk_temperature, T_in: inlet_temperature, T_out: outlet_temperature}

Convection correlations:
  laminar_plate:
    equation: Nu = 0.664*Re^(1/2)*Pr^(1/3)
    variables: &forced {Nu: nusselt_number, Re: reynolds_number, Pr: prandtl_number}
    valid: [Re < 500000, Pr >= 0.6]
    source: Pohlhausen (1921)
  mixed_plate:
    equation: Nu = (0.037*Re^(4/5) - 871)*Pr^(1/3)
    variables: *forced
    valid: [500000 <= Re <= 1e8, 0.6 <= Pr <= 60]
  churchill_bernstein:
    equation: Nu = 0.3 + 0.62*Re^(1/2)*Pr^(1/3)/(1 + (0.4/Pr)^(2/3))^(1/4)*(1 + (Re/282000)^(5/8))^(4/5)
    variables: *forced
    valid: [Re*Pr >= 0.2]
    source: Churchill and Bernstein (1977)
  whitaker_sphere:
    equation: Nu = 2 + (0.4*Re^(1/2) + 0.06*Re^(2/3))*Pr^0.4*(mu/mu_s)^(1/4)
    variables: {Nu: nusselt_number, Re: reynolds_number, Pr: prandtl_number, mu: dynamic_viscosity, mu_s: dynamic_viscosity}
    valid: [3.5 <= Re <= 76000, 0.7 <= Pr <= 380]
    source: Whitaker (1972)
  dittus_boelter_heating:
    equation: Nu = 0.023*Re^0.8*Pr^0.4
    variables: *forced
    valid: &turbulent [Re >= 10000, 0.6 <= Pr <= 160]
    source: Dittus and Boelter (1930), in McAdams's form
  dittus_boelter_cooling:
    equation: Nu = 0.023*Re^0.8*Pr^0.3
    variables: *forced
    valid: *turbulent
    source: Dittus and Boelter (1930), in McAdams's form
  gnielinski:
    equation: Nu = (f/8)*(Re - 1000)*Pr/(1 + 12.7*(f/8)^(1/2)*(Pr^(2/3) - 1))
    variables: {Nu: nusselt_number, f: friction_factor, Re: reynolds_number, Pr: prandtl_number}
    valid: [3000 <= Re <= 5e6, 0.5 <= Pr <= 2000]
    source: Gnielinski (1976)
  churchill_chu_plate:
    equation: Nu = (0.825 + 0.387*Ra^(1/6)/(1 + (0.492/Pr)^(9/16))^(8/27))^2
    variables: &natural {Nu: nusselt_number, Ra: rayleigh_number, Pr: prandtl_number}
    source: Churchill and Chu (1975)
  churchill_chu_cylinder:
    equation: Nu = (0.6 + 0.387*Ra^(1/6)/(1 + (0.559/Pr)^(9/16))^(8/27))^2
    variables: *natural
    valid: [Ra <= 1e12]
    source: Churchill and Chu (1975)

Heat exchangers:
  log_mean_difference:
    equation: dT_lm = (dT_1 - dT_2)/ln(dT_1/dT_2)
    variables: {dT_lm: log_mean_difference, dT_1: temperature_difference, dT_2: temperature_difference}
  overall_heat_transfer:
    equation: Q = U*A*dT_lm
    variables: {Q: heat_rate, U: overall_coefficient, A: area, dT_lm: temperature_difference}
  capacity_rate:
    equation: C = m_dot*cp
    variables: {C: capacity_rate, m_dot: mass_flow, cp: specific_heat}
  transfer_units:
    equation: NTU = U*A/C_min
    variables: {NTU: transfer_units, U: overall_coefficient, A: area, C_min: least_capacity_rate}
  effectiveness:
    equation: Q = epsilon*C_min*(T_hi - T_ci)
    variables: {Q: heat_rate, epsilon: effectiveness, C_min: least_capacity_rate, T_hi: inlet_temperature, T_ci: inlet_temperature}
  counterflow_effectiveness:
    equation: epsilon = (1 - exp(-NTU*(1 - C_r)))/(1 - C_r*exp(-NTU*(1 - C_r)))
    variables: &exchanger {epsilon: effectiveness, NTU: transfer_units, C_r: capacity_ratio}
    valid: [C_r < 1]
  parallel_flow_effectiveness:
    equation: epsilon = (1 - exp(-NTU*(1 + C_r)))/(1 + C_r)
    variables: *exchanger
  phase_change_effectiveness:
    equation: epsilon = 1 - exp(-NTU)
    variables: {epsilon: effectiveness, NTU: transfer_units}

Gases:
  ideal_gas:
    equation: p*V = m*R*T
    variables: {p: pressure, V: volume, m: mass, R: gas_constant, T: temperature}
  ideal_gas_density:
    equation: p = rho*R*T
    variables: {p: pressure, rho: density, R: gas_constant, T: temperature}
  ideal_gas_molar:
    equation: p*V = n*R_u*T
    variables: {p: pressure, V: volume, n: amount, R_u: universal_gas_constant, T: temperature}
  isentropic_pressure:
    equation: T_2/T_1 = (p_2/p_1)^((k - 1)/k)
    variables: {T_1: temperature, T_2: temperature, p_1: pressure, p_2: pressure, k: heat_capacity_ratio}
  isentropic_volume:
    equation: T_2/T_1 = (V_1/V_2)^(k - 1)
    variables: {T_1: temperature, T_2: temperature, V_1: volume, V_2: volume, k: heat_capacity_ratio}
  polytropic_process:
    equation: p_2/p_1 = (V_1/V_2)^n
    variables: {p_1: pressure, p_2: pressure, V_1: volume, V_2: volume, n: polytropic_exponent}
  polytropic_work:
    equation: W = (p_2*V_2 - p_1*V_1)/(1 - n)
    variables: {W: work, p_1: pressure, p_2: pressure, V_1: volume, V_2: volume, n: polytropic_exponent}

Fluids:
  density:
    equation: m = rho*V
    variables: {m: mass, rho: density, V: volume}
  volume_flow:
    equation: V_dot = V*A
    variables: {V_dot: volume_flow, V: speed, A: area}
  mass_flow:
    equation: m_dot = rho*V*A
    variables: {m_dot: mass_flow, rho: density, V: speed, A: area}
  continuity:
    equation: V_1*A_1 = V_2*A_2
    variables: {V_1: speed, A_1: area, V_2: speed, A_2: area}
  hydrostatic_pressure:
    equation: dp = rho*g*h
    variables: {dp: pressure_change, rho: density, g: gravity, h: depth}
  darcy_weisbach:
    equation: h_L = f*L/D*V^2/(2*g)
    variables: {h_L: head_loss, f: friction_factor, L: length, D: diameter, V: speed, g: gravity}
    source: Weisbach (1845) and Darcy (1857)
  darcy_weisbach_pressure:
    equation: dp = f*L/D*rho*V^2/2
    variables: {dp: pressure_change, f: friction_factor, L: length, D: diameter, rho: density, V: speed}
    source: Weisbach (1845) and Darcy (1857)
  laminar_friction:
    equation: f = 64/Re
    variables: {f: friction_factor, Re: reynolds_number}
    valid: [Re < 2300]
  colebrook:
    equation: 1/sqrt(f) = -2*log10(e/(3.7*D) + 2.51/(Re*sqrt(f)))
    variables: {f: friction_factor, e: roughness, D: diameter, Re: reynolds_number}
    valid: [Re > 4000]
    source: Colebrook (1939)
  pumping_power:
    equation: P = V_dot*dp
    variables: {P: power, V_dot: volume_flow, dp: pressure_change}

Mechanics:
  weight:
    equation: W = m*g
    variables: {W: weight, m: mass, g: gravity}
  newtons_second_law:
    equation: F = m*a
    variables: {F: force, m: mass, a: acceleration}
    source: Newton (1687)
  hookes_law_spring:
    equation: F = k*x
    variables: {F: force, k: stiffness, x: extension}
    source: Hooke (1678)
  hookes_law:
    equation: sigma = E*epsilon
    variables: {sigma: stress, E: modulus, epsilon: strain}
  normal_stress:
    equation: sigma = F/A
    variables: {sigma: stress, F: force, A: area}

Circuits:
  ohms_law:
    equation: V = I*R
    variables: {V: voltage, I: current, R: resistance}
    source: Ohm (1827)
  electric_power:
    equation: P = V*I
    variables: {P: power, V: voltage, I: current}
  joule_heating:
    equation: P = I^2*R
    variables: {P: power, I: current, R: resistance}
    source: Joule (1841)
  wire_resistance:
    equation: R = rho_e*L/A
    variables: {R: resistance, rho_e: resistivity, L: length, A: area}
