import pytest

from generator.loading import read_problem

_REST = """
given: {L: 2 cm, T_1: 80 °C, k: 2 W/m·K, m: 3 kg, price: 0.12 $/kWh, fee: 5 $, eta: 80 %, n: 3}
derived: {w: 2*L}
model:
  kind: steady
  geometry: plane_wall
  layers: [{thickness: L, k: k}]
  left: {temperature: T_1}
  right: {temperature: 20 °C}
parts: [{ask: heat_flux}]
"""


def doubts(typed):
    text = "statement: |\n  It is ${{ price }}$ or\n  " + typed.replace("\n", "\n  ") + _REST
    return [each for each in read_problem(text, "wall", "wall.yaml").warnings if "shows two" in each]


@pytest.mark.parametrize(
    "typed",
    [
        *("{{ L }} mm thick", "{{ L }}cm", "{{ L }}~metres.", "{{ L }}\ncm", "{{ L }} in.", "{{ w }} m long"),
        *(r"$L = {{ L }}\ \mathrm{mm}$", r"${{ L }}$ cm", r"{{ L }}\,\si{mm}", r"\SI{{{ L }}}{\cm}"),
        *("{{ T_1 }}°C", r"{{ T_1 }}$^\circ$C", "{{ T_1 }} degrees", "{{ T_1 }} K,", "{{ k }} W/(m·K)."),
        *(
            "${{ price }} each",
            r"\${{ price }}",
            "{{ price }}/kWh",
            "{{ price }} per kWh",
            "$ {{ fee }} each",
        ),
        *("{{ fee }} dollars", "{{ eta }}%", r"${{ eta }}\%$", "{{ eta }} percent"),
    ],
)
def test_a_unit_beside_a_placeholder_gets_a_warning_with_its_line(typed):
    (warning,) = doubts(typed)
    assert warning.startswith("wall.yaml, line 3: {{ ")


@pytest.mark.parametrize(
    "typed",
    [
        *("{{ L }} in diameter", "{{ L }} thick", "{{ L }}. A wall", "{{ L }} per hour", "{{ L }}\n\nm is"),
        *(
            "{{ n }} mm",
            "${{ n }} each",
            "{{ n }}%",
            "$W = {{ m }} g$",
            r"$\pm${{ price }}",
            "{{ T_1 }} in air",
        ),
        *("{{ fee }} per day", "{{ fee }}/yr", "$$ {{ fee }} $$", "{{ L }}, $m$ and"),
    ],
)
def test_other_words_beside_it_get_none(typed):
    assert doubts(typed) == []
