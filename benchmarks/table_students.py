"""How many students miss the key when they interpolate in a textbook's tables, for each bank problem."""

from functools import partial

from generator.bank.catalog import Catalog
from generator.loading import load_problem
from generator.solver.lookups import Column
from generator.variants.exercise import Exercise
from generator.variants.fairness import read

STUDENTS = 60


def main() -> None:
    catalog = Catalog(())
    print(f"Of {STUDENTS}: missing with a book alone, given values, and missing with those")
    for entry in catalog.entries():
        exercise = Exercise(load_problem(catalog.locate(entry.id)))
        if not exercise.variant().solution.derivation.lookups:
            continue
        before = helped = after = 0
        for variant in (exercise.variant("class", str(number)) for number in range(STUDENTS)):
            misses = exercise.fairness(variant).misses
            before += max(misses(Column.from_book).values()) > 1
            helped += bool(variant.excerpts)
            after += max(misses(partial(read, variant.excerpts)).values()) > 1
        print(f"{entry.id:32} {before:3} {helped:3} {after:3}")


if __name__ == "__main__":
    main()
