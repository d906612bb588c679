# What a quantity is called where its author gives no `meaning`.
reynolds_number: Reynolds number
nusselt_number: Nusselt number
prandtl_number: Prandtl number
rayleigh_number: Rayleigh number
grashof_number: Grashof number
biot_number: Biot number
fourier_number: Fourier number
mach_number: Mach number
transfer_units: number of transfer units
capacity_ratio: ratio of capacity rates
view_factor: view factor
emissivity: emissivity
effectiveness: effectiveness
friction_factor: friction factor
efficiency: efficiency
performance_coefficient: coefficient of performance
heat_capacity_ratio: ratio of specific heats
surface_temperature: surface temperature
fluid_temperature: fluid temperature
surroundings_temperature: temperature of the surroundings
inlet_temperature: inlet temperature
outlet_temperature: outlet temperature
temperature: temperature
log_mean_difference: log-mean temperature difference
temperature_difference: temperature difference
expansion_coefficient: expansion coefficient
head_loss: head loss
diameter: diameter
radius: radius
wavelength: wavelength
elevation: elevation
length: length
area: area
volume: volume
time: time
mass: mass
amount: amount
molar_mass: molar mass
concentration: concentration
speed: speed
gravity: acceleration of gravity
acceleration: acceleration
angular_speed: angular speed
frequency: frequency
mass_flow: mass flow rate
volume_flow: volume flow rate
density: density
dynamic_viscosity: dynamic viscosity
kinematic_viscosity: kinematic viscosity
thermal_diffusivity: thermal diffusivity
pressure_change: pressure difference
pressure: pressure
stress: stress
modulus: modulus of elasticity
weight: weight
force: force
stiffness: stiffness
heat: heat transferred
work: work
energy: energy
torque: torque
moment: moment
latent_heat: latent heat
specific_enthalpy: specific enthalpy
specific_work: work per unit mass
specific_heat_transfer: heat per unit mass
specific_volume: specific volume
gas_constant: gas constant
specific_heat: specific heat
universal_gas_constant: universal gas constant
heat_rate: heat rate
power: power
heat_rate_per_length: heat rate per unit length
emissive_power: blackbody emissive power
radiosity: radiosity
irradiation: irradiation
heat_flux: heat flux
conductivity: thermal conductivity
overall_coefficient: overall heat transfer coefficient
film_coefficient: heat transfer coefficient
stefan_boltzmann_constant: Stefan–Boltzmann constant
capacity_rate: heat capacity rate
thermal_resistance: thermal resistance
current: current
voltage: voltage
resistance: resistance
capacitance: capacitance
inductance: inductance
charge: charge
energy_price: price of energy
cost: cost
