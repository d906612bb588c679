# Lumped bodies, series solutions and the semi-infinite solid.
fourier: "The Fourier number is:"
biot: "The Biot number, on the {{ 'radius' if radial else 'distance from the plane of zero heat flow to the surface' }}, is:"
surface_flux: "The heat flux at {{ face }} follows from its temperature:"
fourier_law: "Apply Fourier's law to the distribution:"
no_flux: "By symmetry no heat crosses here:"
energy_sign: >-
  {% if sign > 0 %}It is positive, so the {{ noun }} has given up heat.{% elif sign < 0 %}It is negative, so the {{ noun }} has gained this much heat.{% endif %}

characteristic: "The characteristic length is the volume over the area that exchanges heat:"
mean_h: "Averaged over that area, the heat transfer coefficient is:"
biot_test: "The Biot number tells whether the body can be treated as having one temperature:"
lumped_holds: Since {{ biot }} is below 0.1, conduction evens out the temperature much faster than convection changes it, and the body can be lumped.
lumped_fails: "**Caution:** {{ biot }} is not below 0.1, so the temperature is far from uniform and the lumped result is only a rough estimate."
not_lumped: Since {{ biot }} is not below 0.1, the temperature varies inside the body, and the heat equation must be solved.
caution_lumped: The body is lumped, but its Biot number is not below 0.1.
assume_lumped: "**Lumped body:** it has one temperature at each instant{{ '. The Biot number, worked out below, tests this' if tested else ', because it is thin and conducts well' }}."
final: "Left long enough, the body would settle where the heat that it gains and loses balance:"
mean_fluid: "The fluids act as one, at their mean temperature weighted by $hA$:"
lumped_balance: >-
  The energy stored in the body changes at the rate that heat is convected in{{ ', plus the rate at which it is supplied' if supplied }}:
in_terms_of_final: "In terms of {{ final }}, the balance is:"
heated_balance: "No face convects, so all the heat that is supplied is stored:"
heated_integrate: "The rate is constant. Integrate from {{ initial }} at the start:"
history: "The temperature at any time is:"
lumped_integrate: "Separate the variables and integrate from {{ initial }} at the start. With the time constant {{ tau }}:"
time_constant: "The time constant is:"
lumped_at: "At the time {{ time }}:"
energy_lumped: "The heat lost is the fall in stored energy:"
check_lumped: >-
  At {{ time }} and per unit of surface, compare the rate at which energy is stored, from the slope of
  $T(t)$, with the net rate at which heat arrives:

half_thickness: "Both faces are alike, so no heat crosses the midplane. Its distance from each face is:"
dimensionless: "Make the problem dimensionless:"
separate: >-
  Separate the variables. Each mode {{ 'stays finite at the center' if radial else 'is flat where no heat crosses' }}
  and decays at its own rate, and the solution is their sum:
eigenvalues: "The condition at the surface allows only the values {{ root }} that satisfy:"
coefficients: "The modes are orthogonal, so the initial condition {{ start }} gives each coefficient:"
series_profile: "Return to the temperature, with the eigenvalues and coefficients above:"
place: "The dimensionless position is:"
terms: >-
  {% if one_term and late %}Since {{ fourier }} is at least 0.2, {{ 'the first term of the series is enough' if asked else 'the later terms have died away, and the first is enough' }}.
  {% elif one_term %}**Caution:** {{ fourier }} is below 0.2, so the later terms still matter and the one-term result is only an estimate.
  {% elif late %}Since {{ fourier }} is at least 0.2, the first term dominates. The next terms are kept for precision.
  {% else %}Since {{ fourier }} is below 0.2, one term is not enough and the series must be summed.{% endif %}
fourier_verdict: >-
  {% if sign >= 0 %}It is at least 0.2, so the first term of the series solution is a good approximation.
  {% else %}It is below 0.2, so the first term of the series solution is not enough.{% endif %}
caution_one_term: One term of the series is used, but the Fourier number is below 0.2.
first_root: "The first eigenvalue is the smallest positive root{{ ', with angles in radians' if angles }}:"
first_coefficient: "Its coefficient is:"
sum_theta: "{{ 'Evaluate the first term' if one_term else 'Sum the series' }} at {{ place }}{{ ', where the shape of each mode is 1' if at_center }}:"
sum_slope: "Differentiate {{ 'the first term' if one_term else 'the series' }} at {{ place }}, and call the downward slope {{ name }}:"
sum_mean: "Average {{ 'the first term' if one_term else 'the series' }} over the volume:"
to_temperature: "Return to the temperature:"
most_energy: "The most heat that the body could lose, by reaching the temperature of its surroundings, is:"
energy_share: "The share lost so far is the fall in the mean dimensionless temperature:"
extreme: >-
  The {{ noun }} is {{ 'cooled' if cools else 'heated' }} from outside, so it is {{ 'hottest' if highest else 'coldest' }}
  {{ 'farthest from the exposed surface' if cools == highest else 'at the exposed surface' }}.
check_series: >-
  At {{ time }}, use the solution to compare the heat conducted out through the surface with
  {{ 'the rate at which stored energy is released, per unit of surface' if held else 'the heat convected from it' }}:

stand_in: >-
  {{ 'The combination below' if convects else 'The heat flux' }} obeys the same equation as the temperature, and has the fixed value {{ value }} at the
  surface, so solve for it first:
similarity: "The solid has no length of its own, so position and time enter only as {{ eta }}. The equation becomes:"
error_function: "Integrate twice. The second integral is the error function:"
similarity_constants: "The error function is 0 at the surface, where the value is {{ near }}, and 1 far away or at the start, where it is {{ far }}:"
semi_held: "With these constants:"
semi_flux: "So the flux is the surface flux times $\\mathrm{erfc}(\\eta) = 1 - \\mathrm{erf}(\\eta)$. Integrate Fourier's law inward from far away, where the temperature is {{ initial }}:"
semi_convects: "The definition of $u$ is now a first-order equation for the temperature. Its bounded solution, with {{ beta }}, is:"
groups: "In dimensionless terms:"
asymptotic: "The exponential would overflow a calculator, so expand the error function for a large argument:"
semi_at: "Evaluate the distribution at {{ place }} and the time {{ time }}:"
energy_semi: "Integrate the heat flux out of the surface over time:"
extreme_semi: The change spreads in from the surface, so the temperature is {{ 'highest' if highest else 'lowest' }} there.
check_semi: >-
  At {{ time }} and per unit of surface, compare the stored energy that has been released, by integrating the
  distribution numerically, with the heat that has left through the surface:
