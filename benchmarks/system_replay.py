"""Times the derivation of a system of fifteen equations against its replay for each further student."""

import time
from pathlib import Path

from generator.loading import load_problem
from generator.variants.exercise import Exercise

STUDENTS = 200

start = time.process_time()
exercise = Exercise(load_problem(Path(__file__).with_name("fifteen-equations.yaml")))
exercise.variant("benchmark", "first")
first = time.process_time() - start
for student in range(STUDENTS):
    exercise.variant("benchmark", str(student))
each = (time.process_time() - start - first) / STUDENTS
print(
    f"First student: {first:.2f} s. Each further one: {1000 * each:.1f} ms, {first / each:.0f} times as fast."
)
