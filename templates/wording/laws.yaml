# The working of a system of laws. `reason` is a law's title or its author's words, and may be empty; with
# `is_sentence` it has a verb of its own. `subject` is a quantity with its symbol: "the speed $V$".
reason: "{{ text }}"
subject: "{{ 'the ' ~ meaning if meaning else '' if symbol else 'the value asked for' }} {{ '(' ~ symbol ~ ')' if symbol and meaning.count(' ') > 4 else symbol or '' }}"
subject_of: "{{ 'the ' ~ meaning if meaning and meaning not in (reason or '') and meaning.count(' ') < 5 }} {{ symbol }}"
count: "{{ {2: 'two', 3: 'three', 4: 'four', 5: 'five', 6: 'six', 7: 'seven', 8: 'eight', 9: 'nine'}.get(number, number) }}"
specified: the specified value
found_above: "the {{ 'equation' if is_implicit else 'expression' }} for {{ symbol }} above"
derived: "Work out {{ 'the ' ~ meaning if meaning }} {{ symbol }}:"
apply: >-
  {% if is_sentence %}{{ reason | sentence }}. This gives {{ subject }}:
  {% elif reason %}Find {{ subject }} from {{ reason }}:
  {% else %}Work out {{ subject }}:{% endif %}
rearrange: >-
  {% if is_sentence %}{{ reason | sentence }}. Solve for {{ subject }}
  {%- elif reason %}Find {{ subject }} by rearranging {{ reason }}
  {%- else %}Rearrange for {{ subject }}{% endif %}{{ ', with the quadratic formula' if quadratic }}:
other_root: >-
  {% if is_angle %}The angle {{ root }} also meets the equation, but it is not the one in this problem.
  {% else %}The other root, {{ root }}, {{ 'lies outside the range that ' ~ symbol ~ ' can have' if is_limited
  else 'is negative and has no meaning here' if is_negative else 'would give another quantity an impossible value' }}.{% endif %}
coupled: >-
  {{ unknowns | listed }} appear together in {{ count }} relations, so
  {{ 'neither' if unknowns | length == 2 else 'none' }} can be found alone.
express: >-
  {% if is_sentence %}{{ reason | sentence }}. This gives {{ subject }}:
  {% elif reason %}From {{ reason }}, {{ subject }} is:
  {% else %}Write {{ subject }} in terms of the others:{% endif %}
remaining: "{{ reason | sentence ~ ':' if is_sentence else 'From ' ~ reason ~ ':' if reason else 'The remaining relation is:' }}"
substitute: "Substitute for {{ eliminated | listed }}, and solve for {{ symbol }}{{ ' with the quadratic formula' if quadratic }}:"
follows: "With {{ found | listed }} known:"
in_turn: "Work through the relations above:"
try: >-
  {{ unknowns | listed }} depend on each other through {{ count }} relations that cannot be solved by
  rearranging. Take {{ 'a trial value' if trials | length == 1 else 'trial values' }} of {{ trials | listed }}, and work out the rest from
  {{ 'it' if trials | length == 1 else 'them' }}.
inner: >-
  {% if is_sentence %}{{ reason | sentence }}. In each trial, solve this for {{ subject }} with a calculator's solver:
  {% else %}In each trial, find {{ subject }} from {{ reason or 'this relation' }}, with a calculator's solver:{% endif %}
test: >-
  {% if is_sentence %}{{ reason | sentence }}. A trial is right when this holds:
  {% else %}A trial is right when it meets {{ reason or 'this relation' }}:{% endif %}
implicit: >-
  {% if is_sentence %}{{ reason | sentence }}. This relation
  {% elif reason %}Find {{ subject }} from {{ reason }}. It
  {% else %}The only unknown in this relation is {{ subject }}. It{% endif %}
  cannot be rearranged for {{ symbol }}, so put in the numbers and iterate:
iterate: >-
  {% if trials | length == 1 %}The residual is the left side minus the right. Start from two round guesses, and take each next trial where the
  line through the last two residuals crosses zero (the secant method):
  {% else %}Each residual is a left side minus its right. Start from round guesses, and correct {{ trials | listed }} together by
  Newton's method, as an equation solver does:{% endif %}
residual: "Residual {{ number or '' }} {{ '(' ~ unit ~ ')' if unit }}"
linear: "These {{ count }} relations are linear in {{ unknowns | listed }}, and have to be solved together."
state: "{{ reason | sentence ~ ':' if is_sentence else 'From ' ~ reason ~ ':' if reason else 'Also:' }}"
numbers: "Put in the numbers:"
in_unit: "{{ symbols | listed }} in {{ unit }}"
gather: "Gather the unknowns on the left{{ ', with ' ~ units | join('; ') if units }}:"
linear_solution: "Solve by elimination, or with a calculator's solver for linear systems:"
fourth_root: "Take the fourth root:"
for_range: "To test the range of the relation, work out:"
valid: >-
  {% if holds %}{{ (reason or 'this relation') | sentence }} holds for {{ condition }}, which is met here: {{ values | listed }}.
  {% else %}**Caution:** {{ reason or 'this relation' }} holds only for {{ condition }}, and here {{ values | listed }}, so the result is doubtful.{% endif %}
caution: The relation on line {{ line }} is used outside its range, {{ condition }}.
check: >-
  {% if is_sentence and is_unused %}{{ reason | sentence }}. The working did not use this, so it tests the answer: {{ equation }}.
  {% elif is_unused %}Test the answer against {{ reason ~ ', which' if reason else 'a relation that' }} the working did not use: {{ equation }}.
  {% else %}Put the solution back into one of the original relations, {{ equation }}:{% endif %}
agrees: "{{ 'This agrees with ' ~ values | listed if values else 'The two sides agree' }}."
sign: >-
  {% if sign < 0 and meaning in ('current', 'force', 'speed', 'torque', 'moment', 'acceleration', 'voltage') %}
  It is negative, so the {{ meaning }} is opposite to the direction that the relations take as positive.
  {% elif sign < 0 and (meaning.startswith('heat') or meaning.startswith('work')) %}
  It is negative, so the energy passes the opposite way to the one that the relations take as positive.{% endif %}
share: "{{ part | sentence }} is the largest share of {{ whole }}, about {{ share }} of it."
sensitivity: >-
  With the other data unchanged,
  {% if is_proportional %}{{ answer }} {{ 'grows in proportion to' if sign == answer_sign else 'is inversely proportional to' }} {{ given }}.
  {% elif answer_sign < 0 %}a $1\,\%$ increase in {{ given }} would make {{ answer }} about {{ change }} {{ 'smaller' if sign > 0 else 'larger' }} in size.
  {% else %}a $1\,\%$ increase in {{ given }} would {{ 'raise' if sign > 0 else 'lower' }} {{ answer }} by about {{ change }}.{% endif %}
