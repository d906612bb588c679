# Words on course sites and in quizzes. These are plain text, but for those under "Beside an answer box".

# Sites
variant: Variant {{ number }}
variant_title: "{{ title }}: variant {{ number }}"
solutions_title: "{{ title }}: solutions to variant {{ number }}"
solutions_link: Solutions to variant {{ number }}
solution: Solution
all_variants: All variants
choose_variant: Work the variant whose number you were given.
# Where a site's pages load MathJax from. Give the address of your own copy to use no outside server.
mathjax_url: https://cdn.jsdelivr.net/npm/mathjax@3.2.2/es5/tex-chtml.js

# Names in a quiz
problem: Problem {{ number }}
titled_problem: "Problem {{ number }}: {{ title }}"
question: "{{ title }}, variant {{ number }}"
parts: "{{ name }} ({{ letters | join(', ') }})"
group: "{{ name }}, question {{ place }}"

# Links in a Canvas quiz
solution_file: Worked solution for these numbers (PDF)
question_file: Read the question (PDF)

# Beside an answer box (Markdown)
answer: "Answer:"
figures: Give at least {{ figures }} significant figures.
how_to_type: Type each answer as a number in the unit stated, without the unit or thousands separators.
only_parts: >-
  **Answer only {{ 'parts' if letters | length > 1 else 'part' }}
  {% for letter in letters %}({{ letter }}){{ ', ' if not loop.last }}{% endfor %} here.**
own_numbers: Use the numbers in this question; those in other questions may differ.
in_unit: Give the answer in ${{ unit }}$.
no_unit: The answer is a pure number.
in_scaled_unit: >-
  Give the answer in units of $10^{-{{ power }}}\ {{ unit }}$; that is, multiply its value in ${{ unit }}$ by
  $10^{ {{ power }} }$.
scaled_number: Multiply the answer by $10^{ {{ power }} }$ before you type it.
sign_of_flow: Count heat that flows {{ way }} as positive.
not_marked: "*This part has no box: keep it with your written work.*"
held_points: >-
  Your written work is marked by hand, and the last box only keeps a place for its points. Type *done* in it:
result: The answer is ${{ value }}$.
