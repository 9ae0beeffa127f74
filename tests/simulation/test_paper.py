import csv

import pytest

from auditor.progress import SILENT
from auditor.simulation.paper.rates import rates_by_threshold
from tests.audits import people

EXACT_HIDDEN = {
    10_000: (0.7229, 0.9089),
    30_000: (0.8447, 0.9473),
    60_000: (0.8915, 0.9628),
    90_000: (0.9119, 0.9696),
    120_000: (0.9239, 0.9737),
    150_000: (0.9321, 0.9764),
}


def rows(path):
    with path.open(encoding="utf-8-sig") as file:
        return list(csv.DictReader(file))


def test_the_worked_tables_match_the_paper_within_its_rounding(paper):
    entries = rows(paper / "worked-tables.csv")
    assert {(entry["skew"], entry["column"]) for entry in entries} == {
        (skew, column) for skew in ("1.0", "0.87") for column in ("true", "inferred", "omniscient")
    }
    for entry in entries:
        # The paper rounds each of a list's two rates by up to 0.0005, which together are 15 of its 15,000 people.
        # Ad 1 reaches 1.1 of those, and the paper rounds reach by another 0.5.
        rounding = {"u": 15, "n": 1.6}.get(entry["quantity"][0], 0.0051)
        assert float(entry["ours"]) == pytest.approx(float(entry["paper"]), abs=rounding), entry


def test_the_hidden_ranges_at_the_papers_rates_are_the_exact_ones(paper):
    found = [row for row in rows(paper / "hidden-ranges.csv") if row["rates_from"] == "the paper"]
    assert [int(row["audience"]) for row in found] == list(EXACT_HIDDEN)
    for row, exact in zip(found, EXACT_HIDDEN.values(), strict=True):
        assert (float(row["from"]), float(row["to"])) == pytest.approx(exact, abs=0.0001)
        assert (float(row["paper_from"]), float(row["paper_to"])) == pytest.approx(exact, abs=0.02)


def test_a_higher_threshold_hides_less(paper):
    widths = [float(row["width"]) for row in rows(paper / "hidden-ranges.csv") if row["audience"] == "30000"]
    assert widths[0] > widths[1] > widths[2] > 0


def test_the_sweep_passes_through_the_worked_example(paper):
    wanted = {"audience": "30000", "threshold": "0.5", "skew": "0.87", "hidden": "1"}
    (point,) = (row for row in rows(paper / "sweeps.csv") if wanted.items() <= row.items())
    found = [float(point[f"z_{name}"]) for name in ("true", "uncorrected", "corrected")]
    assert found == pytest.approx([4.0679, 1.3861, 3.7285], abs=0.0001)


def test_each_figure_is_saved_as_png_and_pdf(paper):
    for name in ("sweeps", "sweeps-all", "hidden-ranges"):
        assert (paper / f"{name}.png").read_bytes().startswith(b"\x89PNG")
        assert (paper / f"{name}.pdf").read_bytes().startswith(b"%PDF")


def test_the_command_prints_the_papers_figures_beside_ours_and_says_whose_rates_it_used(paper):
    printed = (paper / "printed.txt").read_text(encoding="utf-8")
    assert ".845-.947 (.85-.95)" in printed
    assert "our own calibration of BISG on 100,000 generated" in printed


def test_a_labelled_file_gives_the_rates_that_the_paper_does_not_print(auditor, tmp_path):
    people().write_csv(path := tmp_path / "labelled.csv")
    rates, note = rates_by_threshold(path, 1, SILENT)
    (measured,) = auditor("calibrate", path, "--method", "bisg", "--threshold", 0.7, "--json").json["thresholds"]
    assert (rates[0.5].ba, rates[0.7].ba, rates[0.7].ob) == (0.4727, measured["fdr"]["ba"], measured["fdr"]["ob"])
    assert "labelled people in labelled.csv" in note
