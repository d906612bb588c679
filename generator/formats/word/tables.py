"""Tables. Every width is stated, because LibreOffice does not size a column to what it holds."""

from generator.formats.columns import column_widths, narrow_tables
from generator.formats.word.text import paragraph, runs, twips
from generator.markup.document import Inlines, Table

_LONGEST_UNBROKEN = 14  # rows
_STRETCH = 1.25  # where the page has room, in case the fonts are wider than ours


def table_elements(table: Table, measure: float, indent: float) -> str:
    """Word would join two tables that had no paragraph between them."""
    gap = paragraph("", "Gap")
    return "".join(_table(part, measure, indent) + gap for part in narrow_tables(table, measure))


def _table(table: Table, measure: float, indent: float) -> str:
    least = column_widths(table, measure)
    widths = [twips(width * min(_STRETCH, measure / sum(least))) for width in least]
    place = f'<w:tblInd w:w="{twips(indent)}" w:type="dxa"/>' if indent else '<w:jc w:val="center"/>'
    properties = (
        f'<w:tblStyle w:val="{"BandedTable" if table.compact else "RuledTable"}"/>'
        f'<w:tblW w:w="{sum(widths)}" w:type="dxa"/>{place}<w:tblLayout w:type="fixed"/>'
        '<w:tblLook w:val="0420" w:firstRow="1" w:noVBand="1"/>'
    )
    grid = "".join(f'<w:gridCol w:w="{width}"/>' for width in widths)
    style = "CompactCell" if table.compact else "Cell"

    def row(cells: tuple[Inlines, ...], place: int) -> str:
        is_header = place == 0
        leads_in = is_header or place < len(table.rows) <= _LONGEST_UNBROKEN
        styles = frozenset({"strong"} if is_header else ())
        xml = f"<w:trPr><w:cantSplit/>{'<w:tblHeader/>' * is_header}</w:trPr>"
        for cell, side, width in zip(cells, table.align, widths, strict=True):
            layout = f'<w:jc w:val="{side}"/>'
            content = paragraph(runs(cell, measure, styles), style, leads_in=leads_in, layout=layout)
            size = f'<w:tcW w:w="{width}" w:type="dxa"/><w:vAlign w:val="center"/>'
            xml += f"<w:tc><w:tcPr>{size}</w:tcPr>{content}</w:tc>"
        return f"<w:tr>{xml}</w:tr>"

    rows = "".join(row(cells, place) for place, cells in enumerate((table.header, *table.rows)))
    return f"<w:tbl><w:tblPr>{properties}</w:tblPr><w:tblGrid>{grid}</w:tblGrid>{rows}</w:tbl>"
