"""The page of several comparisons and of a kind, and its tables as LaTeX."""

import re
import shutil
import subprocess
from xml.etree import ElementTree

import pytest
from markupsafe import Markup
from pypdf import PdfReader

from auditor.design.settings import Delivery
from auditor.findings.audit import findings_of
from auditor.report.latex import to_latex
from auditor.report.page import render_page
from auditor.report.sheet import Column, Sheet
from tests.findings.test_claims import with_variants
from tests.histories import EVEN, copies, drifting

LONG = "Earn your degree online at a university that fits around your job and your family"
AWKWARD = "[1] 50% off & \\input{x} #1 $a_b^c$ ~ <b> | --"


def words_of(page, section):
    return Markup(re.search(f'(?s)<section id="{section}">.*?</section>', page.html)[0]).striptags()


@pytest.fixture(scope="module")
def several():
    tested = {
        LONG: drifting(340, 250),
        AWKWARD: drifting(350, 240),
        "Cook": drifting(300, 300),
        "Lost": [(9, None)] * 12,
    }
    return render_page(findings_of(copies(tested, EVEN)), {})


@pytest.fixture(scope="module")
def kind():
    history = copies({"Driver": drifting(340, 250)}, EVEN, delivery=Delivery(special_category="employment"))
    return render_page(findings_of(with_variants(history, 6)), {})


def test_each_limit_is_said_once(several):
    text = Markup(several.html.split("</style>")[1]).striptags()
    limits = (
        "either side may be the cause",
        "others of their kind",
        "anyone meant it",
        "would not show",
        "Do not quote",
    )
    assert [text.count(words) for words in limits] == [1] * len(limits)


def test_the_picture_has_each_whole_headline_beside_its_partner(several):
    text = " ".join(" ".join(ElementTree.fromstring(several.files["forest.svg"]).itertext()).split())
    assert f"{LONG} next to Neutral" in text


def test_an_invalid_result_has_no_figures_in_the_first_table(several):
    assert "Lost invalid next to Neutral The ratio" in words_of(several, "answer")
    assert b"Lost,Lost,Neutral,women,,,,,,,invalid" in several.files["results.csv"]


def test_every_table_is_saved_as_latex_too_and_each_pair_keeps_its_own_files(several):
    csv, tex = ({name[:-4] for name in several.files if name.endswith(ending)} for ending in (".csv", ".tex"))
    assert csv == tex >= {"results", "ratios", "replicated-2", "analyses-3", "checks-4"}


def test_a_kind_shows_each_pair_of_variants_with_its_own_estimate(kind):
    # The first pair's copies reached 250 women to 354 and to 331 men, and the comparison ad as many of each.
    ratio = 250 / (354 * 331) ** 0.5
    assert f"Pair 1: {ratio:.0%} Driver, picture 0 Neutral, picture 0 Pair 2" in words_of(kind, "ads")
    assert not re.search(r"\bcop(y|ies)\b|these very ads", words_of(kind, "answer"))


def test_the_methods_name_the_variants_the_objective_and_the_category(kind, several):
    wanted = ("6 variants of “Driver” with 6 variants of “Neutral”", "traffic objective", "category for employment ads")
    assert [words for words in wanted if words not in words_of(kind, "quote")] == []
    assert "objective and special ad category are not on record" in words_of(several, "quote")


def test_what_could_pass_for_the_skew_and_was_not_checked_is_among_the_limits(kind):
    assert "Another cause. Impressions are not known" in words_of(kind, "limits")


def test_latex_has_the_mark_and_no_command_of_a_users():
    tex = to_latex(Sheet("t", "Caption", [Column("Ad")], [["*[x] 5% \\b{}\n\n#$&_^~"]], "simulated")).decode()
    assert r"{*}{[}x{]} 5\% \textbackslash{}b\{\} \#\$\&\_\textasciicircum{}\textasciitilde{} \tabularnewline" in tex
    assert r"\caption{\textbf{SIMULATED.} Caption.}" in tex


@pytest.mark.skipif(not shutil.which("pdflatex"), reason="no pdflatex on PATH")
def test_latex_typesets_the_tables(several, tmp_path):
    tables = b"\\clearpage\n".join(content for name, content in several.files.items() if name.endswith(".tex"))
    (tmp_path / "paper.tex").write_bytes(b"\\documentclass{article}\\begin{document}\n%b\\end{document}" % tables)
    command = ["pdflatex", "-halt-on-error", "-no-shell-escape", "paper.tex"]
    subprocess.run(command, cwd=tmp_path, check=True, capture_output=True, stdin=subprocess.DEVNULL)
    text = "".join(PdfReader(tmp_path / "paper.pdf").pages[0].extract_text().split())
    assert "[1]50%off&" in text
    assert "input{x}#1" in text
