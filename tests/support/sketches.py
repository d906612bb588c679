"""Blocks as one short string, for tests of how text is read."""

from generator.markup import document as doc
from generator.markup.markdown import read_blocks


def sketch(markdown):
    """Math is in ‹›, blocks are parted by ¶, and a list is •[a | b] or №[a | b]."""
    return sketch_of(read_blocks(markdown))


def sketch_of(blocks):
    return " ¶ ".join(map(_block, blocks))


def _block(block):
    match block:
        case doc.Equation():
            return f"«{block.latex}»"
        case doc.ItemList():
            return f"{'•' if block.marker == 'bullet' else '№'}[{' | '.join(map(sketch_of, block.items))}]"
        case doc.Table():
            return f"table[{' / '.join(', '.join(map(_run, row)) for row in (block.header, *block.rows))}]"
        case doc.Heading():
            return f"heading[{_run(block.content)}]"
    return _run(block.content)


def _run(inlines):
    return "".join(map(_inline, inlines))


def _inline(inline):
    match inline:
        case doc.Math():
            return f"‹{inline.latex}›"
        case doc.Styled():
            return f"{inline.style}[{_run(inline.content)}]"
        case doc.Code():
            return f"code[{inline.text}]"
    return inline.text
