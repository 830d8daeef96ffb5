import re
import shutil
import subprocess

import pytest
from pypdf import PdfReader

from tests.support import ROOT, run

pytestmark = pytest.mark.slow_proof


@pytest.fixture(scope="module")
def pdf(browser):
    done = run("calcs", "pdf", cwd=ROOT, fresh=True)
    assert done.returncode == 0, done.stdout[-3000:]
    return ROOT / "_build/book.pdf"


def test_the_contents_give_the_printed_page_numbers(pdf):
    reader = PdfReader(pdf)
    front = reader.page_labels.index("1")
    contents = "".join(page.extract_text() for page in reader.pages[:front])
    for title in (
        "A toothed-belt drive for yarn feeders",
        "A pneumatic batch winder",
        "Architecture",
    ):
        number = int(re.search(rf"{title}\s*(\d+)", contents)[1])
        text = reader.pages[front + number - 1].extract_text()
        assert re.match(rf"{number}\s*{title}\s*{title}", text)  # the footer, then the heading


def test_czech_letters_and_figures_are_there_and_no_link_leaves_for_a_file(pdf):
    reader = PdfReader(pdf)
    text = "".join(page.extract_text() for page in reader.pages[:40])
    assert ("Zubří" in text, "perforated tape" in text, "\\frac" in text) == (True, True, False)
    links = [each.get_object() for page in reader.pages for each in page.annotations or ()]
    assert [link for link in links if "/Dest" not in link and "/A" not in link] == []
    assert not re.search(r"file:|\.invalid", " ".join(str(link.get("/A")) for link in links))


def test_the_audit_and_the_folds_are_printed_and_the_code_is_not(pdf):
    text = " ".join(" ".join(page.extract_text().split()) for page in PdfReader(pdf).pages)
    for words in ("right as printed", "Worked example", "Solution: From cloth speed to ratio"):
        assert words in text
    assert 'sheet.printed_equation("1"' not in text and "Show the audit" not in text


def test_nothing_runs_into_the_margin(pdf):
    if not shutil.which("pdftotext"):
        pytest.skip("pdftotext, of poppler-utils, is not installed.")
    boxes = subprocess.check_output(
        ["pdftotext", "-bbox", pdf, "-"], encoding="utf-8", errors="replace"
    )
    right_edges = [float(edge) for edge in re.findall(r'xMax="([\d.]+)"', boxes)]
    assert len(right_edges) > 50_000
    assert max(right_edges) < (210 - 15) / 25.4 * 72
