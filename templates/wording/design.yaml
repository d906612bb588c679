# Design problems, which are worked backwards from a measured value.
rearrange: >-
  {% if combined %}Combine the relations above and solve for {{ symbol }}:
  {% else %}Put the known {{ defines }} into the equation above, and solve for {{ symbol }}:{% endif %}
again: "Now that {{ defines }} is known, take up this relation again and solve it for {{ symbol }}:"
explicit: "With that value, the equation for {{ symbol }} can be solved directly:"
from_trial: "Turn the relations around, so that a trial value of {{ symbol }} gives the rest:"
required: "The value of {{ unknown }} must give {{ condition }}."
start: "Set {{ condition }}, and {{ 'solve for' if at_once else 'work back through the relations above to' }} {{ unknown }}:"
back: "Work back through the remaining relations:"
first_term: "The first term alone gives an estimate of {{ symbol }}{{ ', with the angle in radians' if angles }}:"
correct: >-
  Now allow for the later terms. Work them out at the latest {{ symbol }}, call their sum {{ rest }}, and solve again:
dismiss: >-
  At that value the second term is {{ 'only ' ~ term if term else 'practically zero' }}.
correction: Correction
nth_term: "Term {{ number }}"
corrected: "New {{ symbol }}"
settled: "The later terms make no further difference, so:"
quadratic: "{{ 'Together the relations above make' if combined else 'This is' }} a quadratic in {{ symbol }}. Write it as {{ form }}:"
root: "Of its two roots, the one that fits the problem is:"
combine: "Set {{ condition }}, and combine these into one equation in {{ symbol }}:"
solve: "Solve it for {{ symbol }}:"
gather: "Bring {{ symbol }} to one side:"
last: "That gives {{ unknown }}:"
negative: "The minus sign in {{ target }} means that the heat flows {{ way }}."
trend: >-
  {% set bound = asked or limit and ('greatest' if (limit == 'max') == (sign > 0) else 'least') %}
  {% if sign %}A larger {{ unknown }} would {{ 'raise' if sign > 0 else 'lower' }} {{ 'the size of ' if by_size }}{{ quantity }}
  {%- if bound %}, so the answer is the {{ bound }} {{ unknown }} that keeps it
  {{ 'at or above' if (bound == 'greatest') != (sign > 0) else 'within' if by_size else 'at or below' }} {{ target }}.
  {%- else %} {{ 'above' if sign > 0 else 'below' }} {{ target }}, and a smaller one would {{ 'lower' if sign > 0 else 'raise' }} it.
  {%- endif %}{% endif %}
