# Assumptions with their reasons. A `tag_` is written under each term that its assumption strikes out.
tag_steady: steady
tag_no_generation: no generation
tag_directions_1: 1-D
tag_directions_2: 2-D
steady: "**Steady:** no condition changes with time, so the body stores no energy."
transient: "**Transient:** the temperature changes with time, so the body stores or releases energy."
directions: >-
  {% if geometry == 'plane_wall' %}**1-D:** each face is uniform and no heat leaves by the edges, so heat flows only along {{ present | first }}.
  {% elif geometry == 'semi_infinite' %}**1-D and semi-infinite:** the surface is wide and uniform, and the solid is so deep that its far side is never affected.
  {% elif geometry == 'cylinder' %}**1-D:** the cylinder is long and its conditions are the same all around it and along it, so heat flows only in the radial direction.
  {% elif geometry == 'sphere' %}**1-D:** the conditions are the same in every direction from the center, so heat flows only in the radial direction.
  {% elif absent %}**{{ present | length }}-D:** nothing varies with {{ absent | join(' or ') }}, so heat flows only along {{ present | join(' and ') }}.
  {% else %}**3-D:** the conditions vary in every direction, so no conduction term can be dropped.{% endif %}
conductivity: >-
  {% if not varying %}**Constant conductivity:** {{ 'each layer' if layers > 1 else 'the material' }} is uniform, and its conductivity changes little over this range of temperature.
  {% elif layers == 1 %}**Variable conductivity:** it follows the given function of temperature.
  {% else %}**Variable conductivity** in {{ 'layers' if varying | length > 1 else 'layer' }} {{ varying | listed }}, where it follows the given function of temperature{{ '; elsewhere it is constant' if varying | length < layers }}.{% endif %}
generation: >-
  {% if not generating %}**No generation:** there is no source of heat inside the body.
  {% else %}**{{ 'Varying' if variables else 'Uniform' }} generation:** heat is released
  {{ 'throughout the body' if layers == 1 else 'in ' ~ ('layers ' if generating | length > 1 else 'layer ') ~ generating | listed }}
  at {{ 'a rate that depends on ' ~ variables | listed if variables else 'a rate that is the same all through each' if generating | length > 1 else 'the same rate at every point' }}.{% endif %}
contact: >-
  {% if not imperfect %}**Perfect contact:** no contact resistance is given, so the temperature is continuous from layer to layer.
  {% else %}**Imperfect contact:** the temperature jumps across a contact resistance{{ '; the other layers touch perfectly' if imperfect < joints }}.{% endif %}
convection: >-
  **Uniform convection:** one constant coefficient holds over each exposed surface{{ '' if radiates else ', and any radiation is negligible or included in it' }}.
radiation: "**Gray surface in large surroundings:** its emissivity alone then sets the exchange by radiation."
