# Problems with several models, questions that name a quantity, and plots of an answer against a given.
name: "{{ name.replace('_', ' ') }}"
turn: "**{{ name | sentence }}.**"
plot: "**{{ name | sentence }}.**"
schematic: "**{{ name | sentence }}**"
assumption: "*{{ name | sentence }}.* {{ assumption }}"
meaning: "{{ meaning }} ({{ name }})"
subject: "{{ subject }} ({{ name }})"
linked: "{{ symbol }} to be {{ subject }}"
where: "{{ symbol }} (where {{ clauses | listed }})"
stands_for: "{{ symbol }} is {{ subject }}"
result: "{{ subject.removeprefix('the ') }}"
datum: "{{ '' if value is word_of meaning else meaning }} {{ value }}"
data: "{{ 'The data are: ' ~ data | join('; ') ~ '.' if data }}"
prompt: "Find {{ subject }}{{ ', in ' ~ unit if unit }}."
plotted: "{{ subject }} against {{ against }}"
plot_prompt: Plot {{ subject }}, from {{ low }} to {{ high }}.
sweep: "Solve the problem again for several values of {{ against }}, with the other data unchanged:"
turning_point: "a {{ 'peak' if is_peak else 'trough' }} of {{ value }} at {{ place }}"
trend: >-
  {% if sign == 0 %}{{ symbol }} does not depend on {{ against }}.
  {% elif sign %}As {{ against }} grows over this range, {{ symbol }} {{ 'rises' if sign > 0 else 'falls' }} from {{ first }} to {{ last }}.
  {% else %}{{ symbol }} starts at {{ first }} and ends at {{ last }}. In between it has {{ turns | listed }}.{% endif %}
  {% if limits %}The working breaks down at exactly {{ limits | listed }}, so the curve stops just short of there.{% endif %}
  The marked point is this problem's: {{ value }} at {{ own }}.
