"""Writes docs/laws.md from the built-in laws. Run it after adding or changing one."""

from itertools import groupby
from pathlib import Path

from generator.results import LawSummary
from generator.templating import templates_for
from generator.topics.equations.catalogue import CONSTANTS, named_laws, summaries

PAGE = Path(__file__).with_name("laws.md")
INTRODUCTION = """\
# Built-in laws

A model of [`kind: equations`](equations.md) may name any of these {count} laws in place of typing it.
`hwgen list --laws` prints them with the unit of each variable.

```yaml
equations:
  - fouriers_law                                            # the file has Q, k, A, T_1, T_2 and L
  - {{law: newtons_law_of_cooling, with: {{A: pi*D*L, Q: Q_conv}}}}
```

A named law brings its title as the step's reason, and its range, which the sheet tests. `why` and `valid`
replace them.

## Constants

A law supplies these where the file does not define them.

| Constant | SI | English |
|---|---|---|
{constants}

## Typed equations

An equation with no `why` gets a law's title if it relates the same kinds of quantity in the same way,
whatever the order of its factors. So do some other common forms: energy, mass, force and moment balances,
Kirchhoff's laws, and resistances in series and in parallel. It does not get the law's range.

The kind of a quantity comes from its name and dimension together. A name with several meanings also needs a
clue: `epsilon` is an emissivity beside a T⁴, an effectiveness beside `NTU`, a strain beside `sigma` and `E`,
and otherwise has no name. Only the form is seen, so a sum of currents is called Kirchhoff's current law even
where it is a superposition. `why` and `meaning` always take precedence.
"""


def row(law: LawSummary) -> str:
    ranges = " and ".join(f"`{each}`" for each in law.valid)
    notes = [f"For {ranges}." if ranges else "", f"{law.source}." if law.source else ""]
    variables = ", ".join(f"`{name}` {meaning.partition(', ')[0]}" for name, meaning in law.variables.items())
    return f"| `{law.name}` | `{law.equation}` | {variables} | {' '.join(filter(None, notes))} |"


def page() -> str:
    templates = templates_for()
    constants = "\n".join(
        f"| {templates.say(f'quantities.{kind}')} | `{si}` | `{english}` |"
        for kind, (si, english) in CONSTANTS.items()
    )
    lines = [INTRODUCTION.format(count=len(named_laws()), constants=constants)]
    for subject, laws in groupby(summaries(templates), lambda law: named_laws()[law.name].subject):
        header = ["| Name | Equation | Variables | Range and origin |", "|---|---|---|---|"]
        lines += [f"## {subject}", "", *header, *map(row, laws), ""]
    return "\n".join([*lines, "This page is written by `python docs/make_laws_page.py`.", ""])


if __name__ == "__main__":
    PAGE.write_text(page(), encoding="utf-8", newline="\n")
