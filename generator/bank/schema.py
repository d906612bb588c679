"""The keys of a problem file. What their values mean is settled by the readers beside this module.

After a change, run: hwgen schema problem > schemas/problem.schema.json
"""

from typing import Annotated, Any, Literal

from pydantic import BeforeValidator, Field

from generator.validation import Scalar, Section

MOST_NAMES = 100
MOST_LAYERS = 24
MOST_PARTS = 26

AskKind = Literal[
    "formulation",
    "profile",
    "temperature",
    "gradient",
    "heat_flux",
    "heat_rate",
    "heat_rate_per_length",
    "max_temperature",
    "min_temperature",
    "max_location",
    "min_location",
    "critical_radius",
    "resistance",
    "efficiency",
    "effectiveness",
    "energy_lost",
    "biot",
    "fourier",
    "time_constant",
    "value",
]
Pair = Annotated[list[Scalar], Field(min_length=2, max_length=2)]


def _optional(description: str, **options: Any) -> Any:
    return Field(None, description=description, **options)


def _or_just(key: str, section: type[Section], short: Any = Scalar) -> BeforeValidator:
    """Lets a lone value stand for `{key: value}`."""
    return BeforeValidator(
        lambda data: {key: data} if isinstance(data, str) else data, json_schema_input_type=section | short
    )


def _or_just_one(entry: Any) -> BeforeValidator:
    """Lets a lone entry stand for a list of one."""
    return BeforeValidator(
        lambda data: data if isinstance(data, list) else [data], json_schema_input_type=list[entry] | entry
    )


class SymbolKeys(Section):
    latex: str | None = _optional("How the symbol is written, in LaTeX without dollars.")
    difference: bool | None = _optional("True for a temperature difference, false for a point on a scale.")


class GivenKeys(SymbolKeys):
    value: Scalar | None = _optional("The default, with its unit: 8 mm.")
    range: Pair | None = _optional("The least and greatest value to draw, in the unit of `value`.")
    step: Scalar | None = _optional("The spacing of the values in `range`.")
    choices: list[Scalar] | None = _optional("The values to draw from.", min_length=1)
    unknown: Scalar | None = _optional("The unit of a given that `measured` fixes; 1 for a plain number.")
    between: Pair | None = _optional("Where to look for an unknown that has more than one physical value.")
    symbolic: Scalar | None = _optional("The unit of a given with no value, in a problem only formulated.")


class TableKeys(Section):
    rows: dict[str, dict[str, Scalar]] = Field(
        description="Each row's label, and the value of each given in it. The first is the default.",
        min_length=1,
    )
    source: Scalar | None = _optional("Where the values come from.")
    columns: dict[str, SymbolKeys] = Field({}, description="Settings for the givens in the rows, by name.")


class DerivedKeys(SymbolKeys):
    formula: Scalar = Field(description="An expression in givens and other derived quantities.")
    unit: Scalar | None = _optional("The unit to show it in.")


class ConvectionKeys(Section):
    h: Scalar = Field(description="The heat transfer coefficient.")
    T_inf: Scalar = Field(description="The temperature of the fluid.")


class RadiationKeys(Section):
    emissivity: Scalar = Field(description="From 0 to 1.")
    T_surr: Scalar = Field(description="The temperature of the surroundings.")


class SolarKeys(Section):
    absorptivity: Scalar = Field(description="From 0 to 1.")
    flux: Scalar = Field(description="The sunlight that falls on the face, per area.")


class FaceKeys(Section):
    temperature: Scalar | None = _optional("The temperature of the face.")
    flux_in: Scalar | None = _optional("A heat flux, positive into the body.")
    heat_rate_in: Scalar | None = _optional("A heat rate, positive into the body.")
    insulated: bool = Field(False, description="No heat crosses the face.")
    symmetry: bool = Field(False, description="The face is a plane of symmetry.")
    convection: ConvectionKeys | None = _optional("Convection with a fluid.")
    radiation: RadiationKeys | None = _optional("Radiation with large surroundings.")
    solar: SolarKeys | None = _optional("Absorbed sunlight.")


class MaterialKeys(Section):
    k: Scalar | None = _optional("The conductivity. It may contain T.")
    generation: Scalar | None = _optional("Heat generated per volume. It may contain the coordinate.")
    density: Scalar | None = _optional("The density, for a transient.")
    cp: Scalar | None = _optional("The specific heat, for a transient.")
    diffusivity: Scalar | None = _optional("The thermal diffusivity, in place of `density` and `cp`.")


class LayerKeys(MaterialKeys):
    thickness: Scalar | None = _optional("The thickness; the radius for the core of a solid body.")
    outer_radius: Scalar | None = _optional("In place of `thickness`, in a cylinder or sphere.")
    contact_resistance: Scalar | None = _optional("Per area. It is an entry of its own between two layers.")
    name: Scalar | None = _optional("A label for the schematic: plain text, or '{{ table }}'.")


class TemperatureKeys(Section):
    temperature: Scalar = Field(description="The temperature at which this end is held.")


class ModelKeys(Section):
    kind: Literal["steady", "transient", "fin"] = Field(description="The kind of conduction.")
    geometry: Literal[
        "plane_wall",
        "cylinder",
        "sphere",
        "semi_infinite",
        "pin_fin",
        "straight_fin",
        "annular_fin",
        "rectangular",
        "cylindrical",
        "spherical",
    ] = Field(description="The shape of the body; the last three are the coordinates of a `region`.")
    area: Scalar | None = _optional("The area of a wall, where a heat rate is given or asked.")
    length: Scalar | None = _optional("The length of a cylinder, or of a fin from base to tip.")
    inner_radius: Scalar | None = _optional("Of a hollow cylinder or sphere, or of an annular fin.")
    layers: list[LayerKeys] | None = _optional("From inner to outer.", min_length=1, max_length=MOST_LAYERS)
    inner: FaceKeys | None = _optional("The conditions on the inner face.")
    outer: FaceKeys | None = _optional("The conditions on the outer face.")
    left: FaceKeys | None = _optional("The same as `inner`.")
    right: FaceKeys | None = _optional("The same as `outer`.")
    initial: Scalar | None = _optional("The temperature of a transient at time zero.")
    method: Literal["auto", "lumped", "one_term", "series"] | None = _optional("How a transient is solved.")
    diameter: Scalar | None = _optional("Of a pin fin.")
    thickness: Scalar | None = _optional("Of a straight or annular fin.")
    width: Scalar | None = _optional("Of a straight fin. Without it, results are per unit width.")
    k: Scalar | None = _optional("The conductivity of a fin.")
    base: TemperatureKeys | None = _optional("The base of a fin.")
    surface: FaceKeys | None = _optional("The sides of a fin; the one face of a solid or semi-infinite body.")
    tip: Literal["infinite", "insulated", "convection", "corrected_length"] | TemperatureKeys | None = (
        _optional("The condition at the tip of a fin.")
    )
    region: dict[str, Pair] | None = _optional("The extent along each coordinate: {r: [0, r_0], z: [0, H]}.")
    material: MaterialKeys | None = _optional("What a region is made of.")
    faces: dict[str, FaceKeys] | None = _optional("The faces of a region, by names like r_max and z_min.")


class AskKeys(Section):
    at: Scalar | None = _optional("A face's name, center, base, tip, or the value of the coordinate.")
    side: Literal["inner", "outer", "left", "right"] | None = _optional("Which side of an interface.")
    time: Scalar | None = _optional("The time since a transient began.")
    of: Scalar | None = _optional("For `value`: an expression in givens and earlier answers.")


class MeasuredKeys(AskKeys):
    quantity: AskKind = Field(description="What is known: any numeric ask.")
    equals: Scalar = Field(description="The value that it has.")


class PartKeys(AskKeys, SymbolKeys):
    ask: AskKind = Field(description="What the part asks for.")
    name: Scalar | None = _optional("The name of the answer, by which later parts and `require` use it.")
    unit: Scalar | None = _optional("The unit of the answer.")
    text: str | None = _optional("The question, in Markdown.")
    points: float | None = _optional("The marks for this part.", ge=0, le=10_000, allow_inf_nan=False)
    expect: Scalar | None = _optional("A published answer at the default values, which `check` compares.")
    figures: int | None = _optional("Significant figures of the answer.", ge=1, le=10)
    tolerance: Scalar | None = _optional("How far off an answer may be: 2%, or an amount such as 0.5 K.")


class ProblemKeys(Section):
    """A heat-conduction exercise."""

    format: int = Field(1, description="The version of the file format.", ge=1, le=1)
    title: Scalar | None = _optional("A short plain-text title.")
    tags: Annotated[list[Scalar], _or_just_one(Scalar)] = Field([], description="Topics, for `hwgen list`.")
    difficulty: Scalar | None = _optional("A word such as easy, medium or hard.")
    given: dict[str, Annotated[GivenKeys, _or_just("value", GivenKeys)]] = Field(
        {}, description="The data, by name.", max_length=MOST_NAMES
    )
    tables: dict[str, TableKeys] = Field({}, description="Givens that vary together.", max_length=MOST_NAMES)
    derived: dict[str, Annotated[DerivedKeys, _or_just("formula", DerivedKeys)]] = Field(
        {}, description="Quantities worked out from the givens on the sheet.", max_length=MOST_NAMES
    )
    statement: str | None = _optional("Markdown with LaTeX math. {{ L }} gives the value of L with its unit.")
    model: ModelKeys = Field(description="The body and its conditions.")
    measured: Annotated[list[MeasuredKeys], _or_just_one(MeasuredKeys)] = Field(
        [], description="What fixes the unknown given."
    )
    parts: list[PartKeys] = Field(description="The questions.", min_length=1, max_length=MOST_PARTS)
    require: Annotated[list[str], _or_just_one(str)] = Field(
        [], description="Comparisons that every draw must meet: T_0 < 650 °C.", max_length=MOST_NAMES
    )
