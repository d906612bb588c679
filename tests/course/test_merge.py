import pikepdf
import pypdf
import pytest
import typst

from generator.course.merge import merge_pdfs

# Text that looks like the PDF syntax which the merger rewrites.
ALT = r"1 0 R (/StructParents 0) /ID (x) \ ) é"


def tagged(path, pages, alt=ALT):
    figure = f"#figure(alt: {alt!r}, rect())".replace("'", '"')
    source = '#set document(title: "T")\n' + "\n#pagebreak()\n".join([f"= Page\n{figure}"] * pages)
    path.write_bytes(typst.compile(source.encode(), pdf_standards=["ua-1"]))
    return path


def alternative_texts(pdf):
    return [str(each.Alt) for each in pdf.objects if isinstance(each, pikepdf.Dictionary) and "/Alt" in each]


def test_pages_and_alternative_text_come_through_unchanged(tmp_path):
    sources = [tagged(tmp_path / f"{pages}.pdf", pages) for pages in (1, 2, 3)]
    merge_pdfs(sources, tmp_path / "all.pdf", "Wärme & <Stoff> (1", double_sided=True)
    with pikepdf.open(tmp_path / "all.pdf", attempt_recovery=False) as pdf, pikepdf.open(sources[2]) as last:
        assert pdf.check_pdf_syntax() == []
        assert [page.get("/StructParents") for page in pdf.pages] == [0, None, 1, 2, 3, 4, 5, None]
        assert pdf.pages[6].Contents.read_bytes() == last.pages[2].Contents.read_bytes()
        assert alternative_texts(pdf) == [ALT] * 6
        assert pdf.open_metadata()["dc:title"] == pdf.docinfo.Title == "Wärme & <Stoff> (1"


@pytest.mark.parametrize("alt", ["(a (b) 1 0 R)", "endobj", "a stream", "2 0 R )("])
def test_a_plain_text_that_looks_like_syntax_survives(alt, tmp_path):
    merge_pdfs([tagged(tmp_path / "1.pdf", 1, alt)] * 2, tmp_path / "all.pdf", "T")
    with pikepdf.open(tmp_path / "all.pdf", attempt_recovery=False) as pdf:
        assert alternative_texts(pdf) == [alt] * 2


def test_a_page_keeps_the_size_that_it_inherits(tmp_path):
    writer = pypdf.PdfWriter()
    page = writer.add_blank_page(200, 300)
    page["/Parent"][pypdf.generic.NameObject("/MediaBox")] = page.pop("/MediaBox")
    writer.write(tmp_path / "plain.pdf")
    merge_pdfs([tmp_path / "plain.pdf"], tmp_path / "all.pdf", "T", double_sided=True)
    with pikepdf.open(tmp_path / "all.pdf", attempt_recovery=False) as pdf:
        assert [list(page.mediabox) for page in pdf.pages] == [[0, 0, 200, 300]] * 2


def test_one_untagged_source_withdraws_the_claim_to_be_accessible(tmp_path):
    with pikepdf.new() as plain:
        plain.add_blank_page().obj.UserUnit = plain.make_indirect(2)
        plain.save(tmp_path / "plain.pdf", object_stream_mode=pikepdf.ObjectStreamMode.generate)
    merge_pdfs([tmp_path / "plain.pdf", tagged(tmp_path / "1.pdf", 1)], tmp_path / "all.pdf", "T")
    with pikepdf.open(tmp_path / "all.pdf", attempt_recovery=False) as pdf:
        assert [page.get("/UserUnit") for page in pdf.pages] == [2, None]
        assert "pdfuaid:part" not in pdf.open_metadata()
