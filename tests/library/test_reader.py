import gzip
import json

import pytest

from auditor.errors import InputError
from auditor.library import json_stream, reader, saved
from auditor.library.leads import Leads
from auditor.library.reader import read_ads
from tests.exports.sheets import save_workbook as save_sheets
from tests.library.ads import BREAKDOWN, TOKEN, ad, page_of, place, save, save_workbook

ADS = [
    ad(1, text='Café "data": [{"id": 9}] 🚚', **{BREAKDOWN: [place("FR", ("65+", 3, 0, 1), ("18-24", 0, 20))]}),
    ad(2, **{BREAKDOWN: [place("BE", ("Unknown", 5)), place("FR", ("13-17", 100, 200), ("65+", 1))]}),
    ad(3, target_gender="Men", target_ages=["25", "50"], **{BREAKDOWN: None}),
    ad(4, 7, 8, country="BE"),
]
BY_GENDER = [[3, 20, 1], [106, 200, 0], [0, 0, 0], [7, 8, 0]]
LINES = "".join(json.dumps(each, ensure_ascii=False) + "\n" for each in ADS)
FORMS = {
    "lines": LINES.encode(),
    "page": json.dumps(page_of(ADS), indent=1).encode(),
    "page that ends with its data": json.dumps({"paging": {}, "data": ADS}).encode(),
    "list on one line": json.dumps(ADS, ensure_ascii=False).encode(),
    "list with _id": json.dumps(ADS, indent=1).replace('"id"', '"_id"').encode(),
    "list of pages": json.dumps([page_of(ADS[:1]), page_of(ADS[1:]), {"data": []}]).encode(),
    "list of lists": json.dumps([ADS[:3], ADS[3:]]).encode(),
    "pages one after another": "".join(json.dumps(page_of([each]), indent=2) for each in ADS).encode(),
    "gzip": gzip.compress(LINES.encode()),
    "PowerShell": LINES.replace("\n", "\r\n").encode("utf-16"),
    "Notepad": f"{LINES}\n\n".encode("utf-8-sig"),
    "numbers saved again": LINES.replace('"male": 20}', '"male": "20", "female": null}')
    .replace("200", "200.0")
    .encode(),
}


def read(*paths, country=None):
    return Leads(read_ads(paths, country=country), country, {}, None)


def refusal(path, content):
    path.write_bytes(content if isinstance(content, bytes) else content.encode())
    with pytest.raises(InputError) as caught:
        read(path)
    assert caught.value.file == str(path)
    return caught.value.cause


def check(leads):
    assert [each.id for each in leads.ads] == ["1", "2", "3", "4"]
    assert leads.by_gender.tolist() == BY_GENDER
    assert leads.by_age[1].tolist() == [300, 0, 0, 0, 0, 0, 1, 5]
    assert [each.countries for each in leads.ads] == [("FR",), ("FR", "BE"), (), ("BE",)]
    assert (leads.ads[2].aimed_at, leads.ads[2].ages) == ("men", (25, 50))
    assert leads.ads[0].excerpt == 'Café "data": [{"id": 9}] 🚚'


@pytest.mark.parametrize("form", FORMS)
def test_every_form_gives_the_same_ads(tmp_path, form):
    (tmp_path / "ads").write_bytes(FORMS[form])
    check(read(tmp_path / "ads"))


@pytest.mark.parametrize("form", ["lines", "page", "list on one line", "list of pages"])
def test_a_chunk_may_end_anywhere(tmp_path, monkeypatch, form):
    monkeypatch.setattr("auditor.files.sources._LINE_ALLOWANCE", 0)
    (tmp_path / "ads").write_bytes(FORMS[form])
    for size in (1, 2, 3, 7, 130, 451, 700):
        monkeypatch.setattr(saved, "_CHUNK_BYTES", size)
        check(read(tmp_path / "ads"))


def test_a_workbook_gives_the_same_ads_plain_or_gzipped(tmp_path):
    path = save_workbook(tmp_path / "jobs_original_data.xlsx", ADS)
    check(read(path))
    path.write_bytes(gzip.compress(path.read_bytes()))
    check(read(path))


def test_a_workbooks_row_of_totals_is_no_ad(tmp_path):
    rows = [["Job ads"], [], ["ID", "Target gender", "eu_total_reach"], [7, "Men", 5], [], ["Total", None, 5]]
    assert [each.id for each in read(save_sheets(tmp_path / "a.xlsx", {"Sheet1": rows})).ads] == ["7"]


def test_a_cell_is_never_run(tmp_path):
    code = f"[open({str(tmp_path / 'ran')!r}, 'w')]"
    leads = read(save_workbook(tmp_path / "a.xlsx", [ad(1, ad_creative_bodies=code)]))
    with pytest.raises(InputError, match=f"in row 2, {BREAKDOWN} is not"):
        read(save_workbook(tmp_path / "b.xlsx", [ad(1, **{BREAKDOWN: code})]))
    assert leads.ads[0].excerpt.startswith("[open(")
    assert not (tmp_path / "ran").exists()


def test_half_an_emoji_costs_no_ad(tmp_path):
    (tmp_path / "ads").write_text(json.dumps([ad(1, text="Cut \ud83d"), ad(2), ad(3)]))
    assert read(tmp_path / "ads").reach.tolist() == [1000] * 3


@pytest.mark.parametrize("order", [1, -1])
def test_an_ad_counts_once_with_its_largest_figures_and_all_its_fields(tmp_path, order):
    early = ad(1, 10, 20, target_gender="Women")
    late = {"id": "ad_1_img", BREAKDOWN: [place("FR", ("65+", 11, 25))]}
    leads = read(*[save(tmp_path / "a", [early]), save(tmp_path / "b", [late])][::order])
    assert (leads.by_gender.tolist(), leads.collection.repeats) == ([[11, 25, 0]], 1)
    assert (leads.ads[0].aimed_at, leads.ads[0].page) == ("women", "1")


def test_a_country_keeps_its_own_reach_and_the_ads_that_may_have_been_there(tmp_path):
    path = save(tmp_path / "ads", ADS)
    leads = read(path, country="BE")
    assert (leads.by_gender.tolist(), leads.collection.elsewhere) == ([[5, 0, 0], [0, 0, 0], [7, 8, 0]], 1)
    with pytest.raises(InputError, match=r"anyone in DE.\n.*FR, BE"):
        read(path, country="DE")


def test_made_up_ads_are_not_mixed_with_real_ones(tmp_path):
    with pytest.raises(InputError, match="made up for a rehearsal"):
        read(save(tmp_path / "ads", [ad(1), ad(2, simulated=True)]))


def test_a_folder_is_read_whole_and_says_what_it_left_out(tmp_path):
    (tmp_path / "json").mkdir()
    (tmp_path / "json" / "1.json").write_text(json.dumps(page_of(ADS[:2])))
    (tmp_path / "json" / "2.json").write_text(json.dumps({"error": {"code": 613, "message": TOKEN}}))
    (tmp_path / "json" / "._1.json").write_bytes(b"\0\5\26\7")
    (tmp_path / "settings.json").write_text('{"limit": 100}')
    save(tmp_path / "more.JSONL", ADS[2:])
    leads = read(tmp_path)
    check(leads)
    token, error, foreign = leads.collection.warnings
    assert token.startswith("1.json holds an access token")
    assert error.startswith("2.json holds an error")
    assert foreign.startswith("settings.json was left out")


@pytest.mark.parametrize(("value", "told"), [(TOKEN, True), ("REDACTED", False), ("{access_token}", False)])
@pytest.mark.parametrize("saver", [save, save_workbook])
def test_the_user_is_told_of_a_token_and_not_of_a_mask(tmp_path, saver, value, told):
    path = saver(tmp_path / "ads.xlsx", [ad(1, ad_snapshot_url=f"https://example.org/?id=1&access_token={value}")])
    assert bool(read(path).collection.warnings) == told


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        ("", "no ad in here"),
        ('{"data": []}', "no ad in here"),
        ("ad_archive_id,page_name\n1,A\n", "does not hold ads"),
        ('{"format": 1}', "does not hold ads"),
        ('[{"id": 1, "title": "A film"}]', "does not hold ads"),
        (LINES[:-40], "cut short, or stops being JSON, at line 4"),
        (json.dumps(ADS)[:-1], "cut short"),
        (json.dumps(page_of(ADS))[:-9], "cut short"),
        (gzip.compress(LINES.encode())[:-20], "damaged or cut short"),
        (LINES + '{"page_id": "1"}', "in ad 5, there is no id"),
        (LINES.replace('"id": "2"', '"id": "1.9E+14"'), "in ad 2, id is missing, or is not an id"),
        (LINES.replace('"male": 200', '"male": -200'), f"in ad 2, {BREAKDOWN}[1].age_gender_breakdowns[0].male"),
        (LINES.replace('"male": 200', '"male": 0.5'), "[0].male is not"),
        (LINES.replace('"male": 200', '"male": true'), "[0].male is not"),
        (LINES.replace('"male": 200', f'"male": "{TOKEN}"'), "[0].male is not"),
        (LINES.replace('"male": 200', '"Male": 200'), "age_gender_breakdowns[0] is not"),
        (LINES.replace('"male": 200', '"male": 1000000000'), "over the limit"),
        (LINES.replace("13-17", "13-19"), "an age_range is not one of"),
        (LINES.replace('"Men"', '"Hommes"'), "in ad 3, target_gender"),
        (LINES.replace('"25", "50"', '"50", "25"'), "in ad 3, target_ages"),
        (LINES.replace('"BE"', '"Belgium"'), "two letters"),
        ("[" * 100_000, "many hundreds deep"),
        ('{"id": "1", "a": ' + "[" * 100_000 + "]" * 100_000 + "}\n" + LINES, "many hundreds deep"),
        ('{"id": ' + "9" * 5_000 + "}", "thousands of digits"),
        (b"PK\x03\x04 a zip", "this is a zip"),
    ],
    ids=lambda value: str(value)[-30:],
)
def test_a_fault_is_named_and_the_file_is_never_quoted(tmp_path, content, cause):
    found = refusal(tmp_path / "ads.json", content)
    assert cause in found
    assert TOKEN not in found


@pytest.mark.parametrize(
    ("module", "limit", "cause"),
    [(saved, "MOST_BYTES", "3 bytes"), (reader, "MOST_ADS", "3 ads"), (json_stream, "LONGEST_VALUE", "3 characters")],
)
def test_each_limit_refuses(tmp_path, monkeypatch, module, limit, cause):
    monkeypatch.setattr(module, limit, 3)
    assert cause in refusal(tmp_path / "ads.json", LINES + '{"id": "an endless text')
