"""The built-in laws. `laws.yaml` has their data, and `templates/wording/named_laws.yaml` their titles."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import cache
from pathlib import Path

from generator.bank.kinds import kinds
from generator.results import LawSummary
from generator.templating import Templates
from generator.yamlfile import load_yaml

# By kind of quantity: the value in SI units, and in English ones.
CONSTANTS = {
    "stefan_boltzmann_constant": ("5.67e-8 W/m^2·K^4", "1.71218e-9 Btu/h·ft^2·R^4"),
    "gravity": ("9.81 m/s^2", "32.2 ft/s^2"),
    "universal_gas_constant": ("8.314 J/mol·K", "1.986 Btu/lbmol·R"),
    "first_radiation_constant": ("3.7418e8 W·µm^4/m^2", "1.1861e8 Btu·µm^4/h·ft^2"),
    "second_radiation_constant": ("14388 µm·K", "25898 µm·R"),
    "wien_constant": ("2897.8 µm·K", "5216 µm·R"),
}


@dataclass(frozen=True)
class NamedLaw:
    equation: str
    variables: Mapping[str, str]  # the kind of each: a key of bank/quantities.yaml
    valid: tuple[str, ...]
    source: str  # empty for a definition
    subject: str


@cache
def named_laws() -> dict[str, NamedLaw]:
    subjects = load_yaml(Path(__file__).with_name("laws.yaml")).data
    return {
        name: NamedLaw(
            law["equation"], law["variables"], tuple(law.get("valid", ())), law.get("source", ""), subject
        )
        for subject, laws in subjects.items()
        for name, law in laws.items()
    }


def summaries(templates: Templates) -> Iterator[LawSummary]:
    for name, law in named_laws().items():
        variables = {
            symbol: templates.say(f"quantities.{kind}")
            + (f", {unit}" if (unit := kinds()[kind].unit.text) else "")
            for symbol, kind in law.variables.items()
        }
        yield LawSummary(
            name, templates.say(f"named_laws.{name}"), law.equation, variables, law.valid, law.source
        )
