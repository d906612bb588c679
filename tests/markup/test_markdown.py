import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from generator.errors import InputError, Location
from generator.markup.document import Equation, ItemList, Math, Paragraph, Styled, Table, Text
from generator.markup.markdown import escape, plain_text, read_blocks, read_inlines


@pytest.mark.parametrize("typed", ["$a_1*b_2*c$", r"\(a_1*b_2*c\)", "$ a_1*b_2*c $", "$a_1*b_2*c $"])
def test_inline_math_is_found_and_left_untouched(typed):
    assert read_inlines(f"So {typed}.") == (Text("So "), Math("a_1*b_2*c"), Text("."))


@pytest.mark.parametrize(
    "text",
    [
        "It costs $5 and $10.",
        "From $5-$10 a day",
        "<script>raw</script>",
        r"\input{x} #read(1)",
        "5 $ or 6 $",
    ],
)
def test_prices_and_foreign_markup_are_text(text):
    assert read_blocks(text) == (Paragraph((Text(text),)),)


def test_a_price_does_not_swallow_later_math():
    assert read_inlines("At $5, find $x$") == (Text("At $5, find "), Math("x"))


@pytest.mark.parametrize(
    "typed", ["$$a + b$$", "\n$$\na\n+ b\n$$\n", r"\[a + b\]", "\n\n```math\na + b\n```\n"]
)
def test_display_math_stands_between_paragraphs(typed):
    before, equation, after = read_blocks(f"Given {typed} we go on")
    assert (before.content, equation, after.content) == (
        (Text("Given"),),
        Equation("a + b"),
        (Text("we go on"),),
    )


def test_no_cell_of_a_table_is_dropped():
    with pytest.raises(InputError, match="more cells than its header"):
        read_blocks("| a | b |\n|---|---|\n| size | $|x|$ |")
    [table] = read_blocks("| a | b |\n|---|---|\n| size | $\\|x\\|$ |")
    assert table.rows == (((Text("size"),), (Math("|x|"),)),)


def test_lists_tables_and_emphasis():
    items, table = read_blocks("1. *one*\n\n| a | b |\n|---|--:|\n| $x$ | 2 |")
    assert items == ItemList("number", ((Paragraph((Styled("emphasis", (Text("one"),)),)),),))
    assert table == Table(((Text("a"),), (Text("b"),)), (((Math("x"),), (Text("2"),)),), ("left", "right"))


@pytest.mark.parametrize("text", ["*" * 3000 + "a" + "*" * 3000, "- " * 200 + "a"], ids=["emphasis", "lists"])
def test_deep_nesting_is_refused(text):
    with pytest.raises(InputError, match="too deeply"):
        read_blocks(text)


def test_an_empty_heading_is_dropped():
    assert read_blocks("#") == ()


def test_a_link_prints_its_address():
    assert plain_text(read_inlines("[notes](https://example.edu/a)")) == "notes (https://example.edu/a)"


@pytest.mark.parametrize(("text", "named"), [(r"![$\foo$](a.png)", r"\foo"), (r"$\input{a}$", r"\input")])
def test_refusals_name_the_place(text, named):
    with pytest.raises(InputError) as refusal:
        read_blocks(text, Location("wall.yaml", 3))
    assert named in refusal.value.cause
    assert refusal.value.where == Location("wall.yaml", 3)


@settings(derandomize=True, max_examples=300, deadline=None)
@given(st.text("ab1 .()[]\\$*_`<>&#;!|~-+=:%{}'^,•", min_size=1).filter(str.strip))
def test_escaped_text_reads_back_as_typed(text):
    assert read_blocks(escape(text)) == (Paragraph((Text(" ".join(text.split())),)),)
