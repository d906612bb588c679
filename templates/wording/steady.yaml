# Steady conduction in a wall, a cylinder or a sphere.
integrate_once: >-
  {% set start = 'In layer ' ~ layer ~ ', ' if layer else '' %}
  {%- set action = ('move the generation to the right side' ~ (', multiply by ' ~ factor ~ ',' if factor else '') ~ ' and integrate once') if generates else 'integrate once' %}
  {{- (start ~ action) | sentence }}:
integrate_again: "{{ 'Divide by ' ~ factor ~ ' and integrate again' if factor else 'Integrate again' }}:"
numerical_integral: "Here {{ name }} is an integral with no short closed form, which is evaluated numerically:"
regular: >-
  The term {{ term }} would grow without limit as {{ variable }} goes to zero, and would carry heat out of a
  center that has no source of its own. The temperature there is finite, so:
apply_flux: >-
  {{ 'Set the gradient to zero at' if zero else 'Put the gradient into the flux condition at' }} {{ place }}:
apply_held: "Apply the known temperature at {{ place }}:"
apply_film: "Put the temperature and its gradient into the convection condition at {{ place }}:"
eliminate: "Replace {{ second }} by the expression above, and solve for {{ first }}:"
profile: >-
  {% if keeps_constant %}Put {{ second }} into the general solution, keeping {{ constant }} by name:
  {% else %}Put both constants into the general solution:{% endif %}
profile_in_full: "With {{ constant }} written out:"
put_position: "Evaluate the distribution at {{ place }}:"
fourier: >-
  Apply Fourier's law{{ ' over the whole area' if total }}{{ ' at ' ~ place if place else '. Nothing is generated, so the result is the same at every position' }}:
gradient: "Evaluate the gradient, from the first integration, at {{ place }}:"
gradient_from_flux: "Fourier's law gives the gradient at {{ place }} from the heat flux there:"
known_flow: "The condition at {{ face }} fixes the heat {{ 'flux' if flux else 'flow' }} there, counted positive along {{ variable }}:"
face_flow: "The surface balance at {{ face }} gives the heat {{ 'flux' if flux else 'flow' }} there, counted positive along {{ variable }}:"
on_interface: The position {{ position }} is the interface of layers {{ layer }} and {{ layer + 1 }}.

network: >-
  Nothing is generated, so the same heat flow {{ flow }} passes through
  {{ 'every section of the ' ~ noun ~ ', which acts as a thermal resistance' if single else 'each of the thermal resistances in series' }}.
  {{ 'The flow and the resistances are per unit ' ~ per ~ '.' if per }}
layer_resistance: "Conduction through {{ 'a layer' if several else 'the ' ~ noun }} has the resistance:"
film_resistance: "Convection at {{ face }} has the resistance:"
contact_resistance: "Over the area of the joint, the contact has the resistance:"
h_rad: "At the temperature of {{ face }}, radiation acts like a heat transfer coefficient of:"
surface_resistance: "{{ 'Convection and radiation act in parallel, so their coefficients add' if parallel else 'Its resistance is' }}:"
total_resistance: "Resistances in series add:"
core_left_out: The solid core is not counted, since no heat passes through it from one side to another.
linear_flow: >-
  {% if generates %}Add the temperature drops from one end to the other, and solve for the heat flow at the start:
  {% else %}The heat {{ 'flux' if flux else 'flow' }} is the {{ '' if single else 'overall ' }}temperature difference over the {{ '' if single else 'total ' }}resistance:{% endif %}
hop: >-
  {% if still %}No heat crosses between them, so {{ place }} is also at {{ start }}:
  {% else %}For {{ place }}, start from {{ start }} and allow for the drop across {{ over or 'the resistances in between' }}:{% endif %}
surface_balance: >-
  What is conducted at {{ face }} must equal what it exchanges with its surroundings{{ ', which fixes its temperature ' ~ temperature if temperature }}:
meet: >-
  {% if theta %}The layer between {{ one }} and {{ other }} must conduct that same heat flow:
  {% else %}The same heat flow must pass between {{ one }} and {{ other }}:{% endif %}
inside_by_resistance: "Only the part of {{ layer }} up to {{ place }} resists the heat on its way there:"
inside_by_profile: "Evaluate the distribution{{ ' in ' ~ layer if several }} at {{ place }}:"
flow_here: >-
  {% set at = ' at ' ~ place if place else '' %}
  {%- if how == 'none' %}No heat crosses{{ at }}:
  {% elif how == 'gains' %}The flow{{ at }} is what entered the layer, plus what has been generated on the way:
  {% elif how == 'flux' %}The heat flux{{ at }} is the heat flow over the area:
  {% elif how == 'rate' %}Multiply by the size of the surface for the whole heat rate{{ at }}:
  {% else %}Per unit length, the heat rate{{ at }} is:{% endif %}

node: "{{ symbol }} at {{ place }}"
layer_plan: >-
  Count the heat flow{{ ' per unit ' ~ per if per }} as positive along {{ variable }}{% if nodes %}, and let the temperature be
  {{ nodes | listed }}{% endif %}. The constants of integration are found in these terms first, and
  the remaining conditions then give the numbers.
constants_from_edge: >-
  {% if core %}The other constant follows from the value {{ level }} at {{ place }}:
  {% else %}At {{ place }}, {{ 'no heat flows' if still else 'the heat flow is ' ~ flow }} and the solution has the value {{ level }}. This fixes both constants:{% endif %}
with_constants: "With these constants:"
same_again: "A later layer without generation integrates just as layer {{ pattern }} did:"
across: >-
  Evaluate {{ 'each solution at the outer edge of its layer' if several else 'this at the outer face' }}, and name
  {{ 'the thermal resistance' if resists }}{{ ' and ' if resists and generates }}{{ 'the drop that generation causes' if generates }}:
layer_profiles: "Put the numbers into the distribution{{ ' of each layer' if several }}:"
implicit_profile: >-
  Where the result is in terms of $\theta$, the temperature at any point follows by solving the
  definition of $\theta$ for $T$.
generated: "The heat generated in {{ layer }} is the integral of the generation over its volume:"
generated_in_all: "In all, the layers generate:"
own_drop: "The drop across {{ layer }} that its own generation causes is:"
total_drop: >-
  Heat generated in a layer also has to cross every resistance beyond it. In all, generation accounts for a drop of:
flow_onward: >-
  {% if core %}All that {{ layer }} generates leaves through its surface:
  {% elif sealed %}No heat crosses one side of {{ layer }}, so all that it generates leaves through the other:
  {% else %}The heat flows on the two sides of {{ layer }} differ by what it generates:{% endif %}

mean_k: >-
  Between two known temperatures, {{ 'layer ' ~ layer if layer else 'a material' }} conducts as if its conductivity were constant at its mean value:
kirchhoff: >-
  The conductivity {{ 'of layer ' ~ layer ~ ' ' if layer }}depends on temperature, so change to Kirchhoff's variable
  {{- ', with the arbitrary reference ' ~ reference if reference }}:
kirchhoff_effect: >-
  Then {{ chain_rule }}, so {{ theta }} obeys the equation of a material
  with the constant conductivity {{ k }}.
theta_at: "Convert the temperature to {{ theta }}:"
theta_hop: "Allow for the drop in {{ theta }} across {{ over }}:"
theta_flow: "Solve the relation across the body for the heat flow:"
theta_back_linear: >-
  The definition of {{ theta }} is a quadratic in the temperature. Take the root for which the conductivity is positive:
theta_back: "The temperature is the one that has this value of {{ theta }}:"

critical_radius: >-
  A larger outer radius adds conduction resistance but lowers the convection resistance. For a {{ geometry }},
  their sum is least, and the heat flow greatest, at:
against_critical: >-
  The outer radius, {{ radius }},
  {% if sign > 0 %}is larger than this, so a thicker outer layer would raise the total resistance.
  {% elif sign < 0 %}is smaller than this, so a slightly thicker outer layer would lower the total resistance.
  {% else %}is just this, so any change of thickness would raise the total resistance.{% endif %}
