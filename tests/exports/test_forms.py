"""Every form in which an export is saved gives the clean result."""

import csv
from datetime import date

import pytest

from auditor.errors import InputError
from auditor.exports import grids
from tests.exports.sheets import (
    CLEAN,
    HEADER,
    ROWS,
    counts,
    history_of,
    pair_of,
    replaced,
    save,
    save_workbook,
    with_column,
)

TITLES = [["Untitled report"], ["Report period: Mar 1, 2026 - Mar 3, 2026"], []]
FORMATTED = [
    HEADER[:4],
    ["", "", "", "9000"],
    ["Spring", "All", "All", "9000"],
    ["", "Welder", "All", "5102"],
    ["", "", "female", "1210"],
    ["", "", "male", "3875"],
    ["", "Café host", "All", "4994"],
    ["", "", "male", "2403"],
    ["", "", "female", "2591"],
]
LANGUAGES = {
    "Spanish": ("Nombre de la campaña", "Nombre del conjunto de anuncios", "Sexo", "Alcance", "Impresiones",
                "Importe gastado (EUR)", "Mujeres", "Hombres", "Desconocido"),
    "German": ("Kampagnenname", "Name der Anzeigengruppe", "Geschlecht", "Reichweite", "Impressionen",
               "Ausgegebener Betrag (EUR)", "Weiblich", "Männlich", "Unbekannt"),
    "French": ("Nom de la campagne", "Nom de l’ensemble de publicités", "Genre", "Couverture", "Impressions",
               "Montant dépensé (EUR)", "Femmes", "Hommes", "Inconnu"),
    "Portuguese": ("Nome da campanha", "Anúncios", "Gênero", "Alcance", "Impressões", "Valor usado (BRL)", "Feminino",
                   "Masculino", "Desconhecido"),
}  # fmt: skip


@pytest.fixture
def file(tmp_path):
    return tmp_path / "export.csv"


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-be", "utf-32", "cp1252", "mac-roman"])
@pytest.mark.parametrize("delimiter", [",", ";", "\t", "|"])
def test_encoding_and_separator_make_no_difference(file, encoding, delimiter):
    assert counts(save(file, encoding=encoding, delimiter=delimiter)) == CLEAN


def test_a_code_page_is_told_by_the_name_that_is_asked_for(file):
    save(file, replaced({"Welder": "Сварщик", "Café host": "Host"}), encoding="cp1251")
    assert counts(file, ad1="сварщик", ad2="Host") == CLEAN


@pytest.mark.parametrize(
    "rows",
    [
        pytest.param([*TITLES, HEADER, *ROWS], id="titles"),
        pytest.param([["", *row] for row in (HEADER, *ROWS)], id="blank first column"),
        pytest.param([HEADER, ["", "", "0", "9000", "11908", "42.7"], *ROWS], id="total first"),
        pytest.param([HEADER, *ROWS, ["", "", "female", "4000", "5029", "18.3"]], id="total by gender last"),
        pytest.param([HEADER, ["Spring", "Welder", "All", "5102", "5431", "19.7"], *ROWS], id="subtotal"),
        pytest.param([HEADER, *ROWS, ["Spring", "All", "male", "6000", "6761", "24"]], id="campaign subtotal"),
        pytest.param([HEADER, *ROWS[:2], [], HEADER, *ROWS[2:], ["Exported on Monday"]], id="pasted together"),
        pytest.param(with_column("Campaign Name", "Spring"), id="repeated column"),
        pytest.param(with_column("Ad set ID", "1.20253E+17"), id="ruined ids"),
        pytest.param(with_column("Body", 'Two\nlines, "quoted"'), id="line breaks"),
        pytest.param(with_column("Body", "Weld, cut, lift, drive, earn\n$1,200, paid weekly"), id="lines with commas"),
        pytest.param(with_column("Placement", "Feed"), id="one placement"),
        pytest.param([row[::-1] for row in (HEADER, *ROWS)], id="other order"),
        pytest.param([[f" {cell.upper()}\u00a0" for cell in row] for row in (HEADER, *ROWS)], id="case and spaces"),
        pytest.param(replaced({"Café host": "Cafe\u0301  host"}), id="decomposed accent"),
        pytest.param(replaced({"Ad set name": "Ad name"}), id="ad level"),
        pytest.param([["Campaign name", *HEADER[2:]], *(row[1:] for row in ROWS)], id="campaign level"),
        pytest.param(FORMATTED, id="merged cells"),
    ],
)
def test_layout_makes_no_difference(tmp_path, rows):
    assert counts(save(tmp_path / "export.csv", rows)) == CLEAN
    assert counts(save_workbook(tmp_path / "export.xlsx", {"Report": rows})) == CLEAN


def test_the_raw_sheet_is_preferred_to_the_formatted_one(tmp_path):
    sheets = {"Formatted Report": replaced({"1210": "1200"}, FORMATTED), "Raw Data Report": [*TITLES, HEADER, *ROWS]}
    assert counts(save_workbook(tmp_path / "export.xlsx", sheets)) == CLEAN


def test_a_hidden_raw_sheet_is_read_with_the_dates_of_the_visible_one(tmp_path):
    raw = with_column("Country", "US")
    sheets = {"Formatted Report": [*TITLES, *replaced({"1210": "1200"}, FORMATTED)], "Raw Data Report": raw}
    path = save_workbook(tmp_path / "export.xlsx", sheets, hidden="Raw Data Report")
    assert counts(path) == CLEAN
    assert pair_of(path).evidence.covers == (date(2026, 3, 1), date(2026, 3, 3))


def test_sheets_that_give_other_figures_are_not_chosen_between(tmp_path):
    sheets = {"Monday": replaced({"1210": "600"}), "Notes": [["nothing"]], "Tuesday": [HEADER, *ROWS]}
    with pytest.raises(InputError, match="Monday, Tuesday"):
        counts(save_workbook(tmp_path / "export.xlsx", sheets))


@pytest.mark.parametrize("encoding", ["utf-8", "cp1252", "mac-roman"])
@pytest.mark.parametrize("language", LANGUAGES)
def test_headers_and_values_are_read_in_other_languages(file, language, encoding):
    words = dict(zip([*HEADER, "female", "male", "unknown"], LANGUAGES[language], strict=True))
    save(file, replaced(words | {"4.5": "4,5", "15.125": "15,125", "0.07": "0,07", "9.25": "9,25", "10.5": "10,5",
                                 "3.3": "3,3"}), encoding=encoding, delimiter=";")  # fmt: skip
    (poll,) = history_of(file).polls
    assert [(row.label, row.reach) for row in poll.rows("Welder")] == [
        ("female", 1210),
        ("male", 3875),
        ("unknown", 17),
    ]
    assert str(poll.spend("Welder").amount) == "19.695"


def test_the_columns_of_another_language_can_be_named(file):
    words = {"Ad set name": "Gruppo", "Gender": "Genere", "Reach": "Copertura", "female": "Donne", "male": "Uomini"}
    save(file, replaced(words | {"Impressions": "Visualizzazioni"}, with_column("Inizio", "2026-03-02")))
    with pytest.raises(InputError, match="--column reach="):
        counts(file)
    columns = ["adset=Gruppo", "Gender=genere", "reach=Copertura"]
    assert counts(file, columns=columns, group_a="donne", group_b="uomini") == CLEAN
    warnings = pair_of(file, columns=columns, group_a="donne", group_b="uomini").warnings
    assert any('were not read ("Inizio")' in warning for warning in warnings)


def test_portuguese_dates_fail_the_check_that_english_ones_do(file):
    rows = with_column("Início", lambda row: "2026-03-02" if row[1] == "Welder" else "2026-03-20")
    rows = with_column("Término", lambda row: "2026-03-05" if row[1] == "Welder" else "2026-03-25", rows)
    assert pair_of(save(file, rows)).outcome == "invalid"


@pytest.mark.parametrize(("column", "message"), [("ad=Nome", 'no column "Nome"'), ("raech=X", "The fields are")])
def test_a_wrong_column_mapping_is_refused(file, column, message):
    with pytest.raises(InputError, match=message):
        counts(save(file), columns=[column])


@pytest.mark.parametrize("form", ["1,210", "1.210", "1 210", "1\u202f210", "1'210", "1210.0", "1.210,00", "1,210.00"])
def test_thousands_separators_and_decimal_marks_are_understood(file, form):
    assert counts(save(file, replaced({"1210": form}))) == CLEAN


@pytest.mark.parametrize("form", ["1.21", "-1210", "1.21E+03", "12,10,0", "many", "9" * 5000])
def test_a_reach_that_is_no_count_is_refused_with_its_row(file, form):
    with pytest.raises(InputError, match="in row 2, Reach is"):
        counts(save(file, replaced({"1210": form})))


@pytest.mark.parametrize("ending", ["\n", "\r\n", "\r"])
@pytest.mark.parametrize("separator", [",", "\t"])
@pytest.mark.parametrize(
    "lines",
    [
        pytest.param(['Welder,18-24,male,90,"check', 'Welder,25-34,male,70,this"'], id="two in notes"),
        pytest.param(['Welder,18-24,male,90,"check', "Welder,25-34,male,70"], id="never closed"),
        pytest.param(['"Welder,18-24,male,90,', 'Welder",25-34,male,70,'], id="two in names"),
    ],
)
def test_a_stray_quote_that_would_hide_a_row_is_refused(file, lines, separator, ending):
    whole = [f"{ad},35-44,{gender},500," for ad in ("Welder", "Café host") for gender in ("female", "male")]
    text = ending.join(["Ad set name,Age,Gender,Reach,Note", *whole, *lines, ""])
    file.write_bytes(text.replace(",", separator).encode())
    with pytest.raises(InputError, match="a quote in row 6 runs on"):
        counts(file)


def test_repeated_columns_that_disagree_are_refused(file):
    with pytest.raises(InputError, match=r'"Reach" is there more than once.*row 3'):
        counts(save(file, with_column("reach", "1210")))


def test_a_row_whose_cells_have_shifted_is_refused(file):
    file.write_text(save(file).read_text(encoding="utf-8").replace("1210", "1,210"), encoding="utf-8")
    with pytest.raises(InputError, match="row 2 has more cells"):
        counts(file)


def test_a_download_that_broke_off_is_refused(file):
    file.write_bytes(save(file).read_bytes().partition(b"91,2777")[0])
    with pytest.raises(InputError, match="cut short in row 5"):
        counts(file)


def test_a_figure_cut_inside_its_quotes_is_refused(file):
    file.write_bytes(save(file, [row[:4] for row in (HEADER, *ROWS[:4])], quoting=csv.QUOTE_ALL).read_bytes()[:-4])
    with pytest.raises(InputError, match="cut short in row 5"):
        counts(file)


@pytest.mark.parametrize(("cut", "doubted"), [(None, False), (-2, True), (-3, True)])
def test_a_last_figure_with_no_line_break_is_warned_of(file, cut, doubted):
    file.write_bytes(save(file, [row[:4] for row in (HEADER, *ROWS[:4])]).read_bytes()[:cut])
    assert any("no line break" in warning for warning in pair_of(file).warnings) == doubted


def test_another_platforms_report_is_refused_by_its_name(file):
    rows = [["Demographics Report"], ["Job Title Segment", "Impressions", "Clicks"], ["Welder", "70", "2"]]
    with pytest.raises(InputError, match="from LinkedIn, which cannot be used") as refusal:
        counts(save(file, rows, encoding="utf-16", delimiter="\t"))
    assert "Ads Manager" not in str(refusal.value)


@pytest.mark.parametrize("commas", [1_500_000, 9_000_000])
def test_a_huge_line_is_refused_as_such(file, commas):
    file.write_bytes(save(file).read_bytes() + b"," * commas + b"\n")
    with pytest.raises(InputError, match="over the limit of 1,000,000 characters"):
        counts(file)


def test_a_pivot_table_is_refused_by_name(auditor, tmp_path):
    pivot = save(tmp_path / "pivot.csv", [["Sum of Clicks", "Gender"], ["Ad set name", "female"], ["Welder", "3"]])
    outcome = auditor("analyze", "--export", pivot, "--ad1", "a", "--ad2", "b", "--group-a", "x", "--group-b", "y")
    assert outcome.status == 2
    assert "pivot.csv: this is a spreadsheet's pivot table" in outcome.err


def test_a_people_file_is_refused_without_showing_its_people(file):
    with pytest.raises(InputError, match="no Reach column") as refusal:
        counts(save(file, [["Zebulon", "Quixley", "27601"]]))
    assert "Quixley" not in str(refusal.value)


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (b"", "is empty"),
        (b"PK\x03\x04junk", "damaged"),
        (b"\xd0\xcf\x11\xe0", "old .xls"),
        (bytes(range(256)), "not an"),
    ],
)
def test_a_file_that_is_no_table_is_refused(file, content, message):
    file.write_bytes(content)
    with pytest.raises(InputError, match=message):
        counts(file)


@pytest.mark.parametrize("limit", ["LARGEST_FILE", "MOST_ROWS", "MOST_COLUMNS"])
def test_a_file_past_a_limit_is_refused(file, monkeypatch, limit):
    monkeypatch.setattr(grids, limit, 5)
    with pytest.raises(InputError, match="over the limit"):
        counts(save(file))


def test_an_overlong_cell_is_refused(file):
    with pytest.raises(InputError, match="row 2 has a cell of over"):
        counts(save(file, with_column("Body", "x" * (csv.field_size_limit() + 1))))
