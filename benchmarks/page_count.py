"""Counts the pages of worked solutions, with each problem's default values.

python benchmarks/page_count.py [PROBLEM ...] [--engine latex] [--keep FOLDER]

A problem is a file or an id. Without any, it counts the whole bank.
"""

import argparse
import statistics
import tempfile
from collections import Counter
from pathlib import Path

from pypdf import PdfReader

from generator import list_problems, write_solution


def page_count(problem: str, engine: str, folder: Path) -> int:
    path = folder / f"{Path(problem).stem}.pdf"
    write_solution(problem, path, engine=engine)
    return len(PdfReader(path).pages)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("problems", nargs="*")
    parser.add_argument("--engine", default="typst")
    parser.add_argument("--keep", type=Path, metavar="FOLDER", help="leave the PDFs here")
    options = parser.parse_args()
    counts = []
    with tempfile.TemporaryDirectory() as scratch:
        for problem in options.problems or [summary.id for summary in list_problems()]:
            counts.append(page_count(problem, options.engine, options.keep or Path(scratch)))
            print(f"{counts[-1]:3}  {Path(problem).stem}", flush=True)
    tally = ", ".join(f"{number} of {pages}" for pages, number in sorted(Counter(counts).items()))
    print(f"{statistics.mean(counts):.2f} pages a solution ({tally})")


if __name__ == "__main__":
    main()
