"""Changes each sign and each factor in every printed relation of the bank, and counts what `check` catches.

python -m benchmarks.mutate_steps [PROBLEM ...]
"""

import sys
from collections import Counter

from generator.bank.catalog import Catalog
from generator.sheets.writer import Writer
from generator.templating import templates_for
from tests.check.mutants import Sheet, mutants_of


def main(names: list[str]) -> int:
    fates, relations = Counter[str](), 0
    for name in names or [entry.id for entry in Catalog(()).entries()]:
        sheet = Sheet(name)
        if sheet.verdicts(sheet.claims) - {"true"}:
            print(f"{name} does not pass as it stands.")
            fates["missed"] += 1
            continue
        relations += len(sheet.claims)
        writer = Writer(sheet.variant, templates_for())
        for claim in sheet.claims:
            for mutant in mutants_of(claim):
                fates[fate := sheet.fate(claim, mutant)] += 1
                if fate == "missed":
                    print(f"{name}: missed {' = '.join(map(writer.symbols, mutant.sides))}", flush=True)
    print(f"{relations:,} relations, {fates.total():,} mutants:")
    for fate, count in fates.most_common():
        print(f"  {fate}: {count:,}")
    return int(fates["missed"] > 0)


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
