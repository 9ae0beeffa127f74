"""Which rows of an export stand for the two ads and the two groups, and which may never be added."""

import pytest

from auditor.errors import InputError
from tests.exports.sheets import (
    CLEAN,
    FLAGS,
    HEADER,
    ROWS,
    counts,
    counts_in,
    pair_of,
    replaced,
    save,
    warned,
    with_column,
)

AUTUMN = [["Autumn", *row[1:3], "50", "60", "1"] for row in ROWS]
BY_AGE_AND_GENDER = [
    ["Ad name", "Age", "Gender", "Reach"],
    *(
        [ad, age, gender, reach * factor]
        for ad, factor in (("Welder", 1), ("Café host", 3))
        for age, gender, reach in (
            ("18-24", "female", 101), ("18-24", "male", 203), ("18-24", "All", 304), ("25–34", "female", 305),
            ("25–34", "male", 407), ("65", "female", 509), ("65", "male", 601), ("Unknown", "unknown", 7),
            ("All", "female", 915),
        )
    ),
]  # fmt: skip


@pytest.fixture
def file(tmp_path):
    return tmp_path / "export.csv"


def by_ad(welder, host):
    return lambda row: welder if row[1] == "Welder" else host


def check(pair, name):
    return next(check for check in pair.checks if check.name == name)


def test_the_command_gives_the_counts_and_their_test(auditor, file):
    outcome = auditor("analyze", "--export", save(file), *FLAGS, "--json")
    assert counts_in(outcome) == [CLEAN]
    assert outcome.json["pairs"][0]["uncorrected"]["d"] == pytest.approx(2591 / 4994 - 1210 / 5085)
    assert outcome.json["pairs"][0]["verdict"] == "skew"


def test_a_name_in_several_campaigns_is_refused_with_the_choices(file):
    with pytest.raises(InputError, match=r"(?s)in 2 campaigns.*--campaign.*Spring.*Autumn"):
        counts(save(file, [HEADER, *ROWS, *AUTUMN]))
    assert counts(file, campaign=" spring") == CLEAN
    assert counts(file, ad1="Spring > Welder", ad2="Autumn > Café host") == (1210, 3875, 50, 50)


def test_the_ads_under_one_name_are_never_added(file):
    rows = [[*HEADER, "Ad name"], *([*row, f"{row[1]} A"] for row in ROWS), [*ROWS[0], "Welder B"]]
    with pytest.raises(InputError, match=r"(?s)fits 2 ads.*Spring > Welder > Welder B"):
        counts(save(file, rows))
    assert counts(file, ad1="Welder A") == CLEAN


def test_ads_of_one_name_are_told_apart_by_id(file):
    rows = with_column("Ad set ID", by_ad("120200000000000001", "120200000000000002"), [HEADER, *ROWS[:5]])
    save(file, replaced({"Café host": "Welder"}, rows))
    with pytest.raises(InputError, match="120200000000000002"):
        counts(file, ad2="120200000000000002")
    assert counts(file, ad1="120200000000000001", ad2="120200000000000002") == CLEAN


def test_an_id_that_a_spreadsheet_rounded_is_explained(file):
    with pytest.raises(InputError, match="rounded its ids"):
        counts(save(file, with_column("Ad ID", "1.20253E+17")), ad1="120253000000000123")


def test_names_that_differ_only_in_case_stay_two_ads(file):
    assert counts(save(file, replaced({"Café host": "WELDER"})), ad2="WELDER") == CLEAN


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"ad1": "Weldre"}, "The nearest are:\n  Welder"),
        ({"campaign": "Sprng"}, "The nearest are:\n  Spring"),
        ({"ad2": " welder"}, "are the same ad"),
        ({"ad2": "Spring > Welder"}, "are the same ad"),
        ({"ad2": "Spring"}, "fits 3 ads"),
        ({"ad2": None}, "needs --ad2"),
        ({"group_b": "Women"}, "overlap"),
        ({"group_b": "unknown"}, "is not a group"),
        ({"group_b": "mael"}, "no rows for the gender"),
        ({"group_a": "18-24", "group_b": "65+"}, "no breakdown by age, only by Gender"),
        ({"ad2": "Florist"}, 'no row for "Florist" and male. A missing figure is not a zero'),
    ],
)
def test_a_comparison_that_cannot_be_made_is_refused(file, options, message):
    with pytest.raises(InputError, match=message):
        counts(save(file), **options)


def test_a_blank_reach_is_not_a_zero_but_a_zero_is(file):
    with pytest.raises(InputError, match='a blank reach for "Welder" and female'):
        counts(save(file, replaced({"1210": ""})))
    assert counts(save(file, replaced({"1210": "0"}))) == (0, *CLEAN[1:])


@pytest.mark.parametrize("header", ["Day", "Woche", "Placement", "Reporting starts", "Giorno"])
def test_reach_over_which_people_repeat_is_refused_with_the_way_to_export(file, header):
    rows = [*with_column(header, "2026-03-01"), *with_column(header, "2026-03-02")[1:]]
    with pytest.raises(InputError, match=r"(?s)cannot be added up.*none by time"):
        counts(save(file, rows))


def test_days_are_refused_even_when_no_gender_is_there_twice(file):
    with pytest.raises(InputError, match="split by Day"):
        counts(save(file, with_column("Day", lambda row: f"2026-03-0{len(row[2])}")))


def test_a_subtotal_over_days_is_used_in_place_of_the_days(file):
    days = [row for day in ("2026-03-01", "2026-03-02") for row in with_column("Day", day, [HEADER, *ROWS])[1:]]
    assert counts(save(file, [*with_column("Day", "All"), *replaced({"1210": "800"}, days)])) == CLEAN


def test_days_under_merged_cells_are_refused(file):
    rows = [["Ad name", "Gender", "Day", "Reach"]]
    for ad in ("Welder", "Café host"):
        rows += [[ad, "female", "2026-03-01", 5], ["", "", "2026-03-02", 6], ["", "male", "2026-03-01", 7]]
    with pytest.raises(InputError, match="split by Day"):
        counts(save(file, rows))


def test_age_by_gender_adds_up_to_genders_or_to_ages(file):
    save(file, BY_AGE_AND_GENDER)
    assert counts(file) == (101 + 305 + 509, 203 + 407 + 601, 3 * 915, 3 * 1211)
    assert counts(file, group_a="65+", group_b="18-34") == (509 + 601, 304 + 712, 3 * 1110, 3 * 1016)


@pytest.mark.parametrize("name", ["WELDER", "Welder.", "<b>Welder</b>"])
def test_a_row_under_a_retyped_name_does_not_drop_out_of_its_gender(file, name):
    rows = [[name, *row[1:]] if row[3] == 305 else row for row in BY_AGE_AND_GENDER]
    with pytest.raises(InputError, match=r'no row for "Welder" and .*25-34.*not a zero'):
        counts(save(file, rows))


def test_a_band_that_one_ad_lacks_does_not_drop_out_of_its_range(file):
    rows = [row for row in BY_AGE_AND_GENDER if row[:2] != ["Café host", "25–34"]]
    with pytest.raises(InputError, match=r'no row for "Café host" and .*25-34'):
        counts(save(file, rows), group_a="65+", group_b="18-34")


def test_a_small_row_that_one_ad_lacks_counts_as_nobody_with_a_warning(auditor, file):
    rows = [*BY_AGE_AND_GENDER, ["Café host", "55-64", "male", 30]]
    outcome = auditor("analyze", "--export", save(file, rows), *FLAGS, "--json")
    assert counts_in(outcome) == [(915, 1211, 3 * 915, 3 * 1211 + 30)]
    assert warned(outcome, "male 55-64", "counts as nobody reached")


def test_a_row_with_a_reach_of_zero_fills_a_gap(file):
    assert counts(save(file, replaced({305: 0}, BY_AGE_AND_GENDER)))[0] == 101 + 509


def test_one_blank_among_a_genders_rows_is_not_a_zero(file):
    with pytest.raises(InputError, match="blank reach"):
        counts(save(file, replaced({305: ""}, BY_AGE_AND_GENDER)))


def test_an_age_band_turned_into_a_date_matters_only_when_ages_are_compared(file):
    save(file, replaced({"18-24": "2024-01-18"}, BY_AGE_AND_GENDER))
    assert counts(file)[:2] == (915, 1211)
    with pytest.raises(InputError, match="turned it into a date"):
        counts(file, group_a="65+", group_b="25-34")


def test_a_subtotal_in_an_unknown_language_is_not_added_to_its_parts(file):
    assert counts(save(file, replaced({"Unknown": "Nieznany"}, BY_AGE_AND_GENDER)))[0] == 915
    with pytest.raises(InputError, match="count its people twice"):
        counts(save(file, replaced({"All": "Wszystkie"}, BY_AGE_AND_GENDER)))


def test_ages_must_follow_the_bands(file):
    with pytest.raises(InputError, match="use their edges"):
        counts(save(file, BY_AGE_AND_GENDER), group_a="60+", group_b="18-24")


def test_regions_are_found_by_name_or_postal_code(file):
    save(file, replaced({"Gender": "Region", "female": "North Carolina", "male": "Île-de-France"}))
    assert counts(file, group_a="nc", group_b="ile de france") == CLEAN


def test_a_states_code_never_stands_for_the_market_of_its_name(file):
    save(file, replaced({"Gender": "DMA region", "female": "New York", "male": "Boston"}))
    assert counts(file, group_a="new york", group_b="Boston") == CLEAN
    with pytest.raises(InputError, match="cross state lines"):
        counts(file, group_a="NY", group_b="Boston")


def test_sampled_reach_is_detected_and_widens_the_interval(file):
    def interval(extra):
        rows = [[ad, f"Area {n}", 32 * (2 * n + 9) + extra] for ad in ("Welder", "Café host") for n in range(10)]
        pair = pair_of(save(file, [["Ad name", "Region", "Reach"], *rows]), group_a="Area 8", group_b="Area 9")
        return pair.evidence.replicates[0].steps, pair.calibrated.interval[1] - pair.calibrated.interval[0]

    (sampled_steps, sampled), (exact_steps, exact) = interval(0), interval(1)
    assert (sampled_steps, exact_steps) == ((32, 32), (1, 1))
    assert sampled / exact == pytest.approx(32**0.5, rel=0.05)


@pytest.mark.parametrize(
    ("status", "starts", "ends", "outcome"),
    [
        ("active", "2026-03-01", "Ongoing", "passed"),
        ("active", "46090", "Ongoing", "failed"),
        ("completed", "2026-03-01", "2026-03-09", "passed"),
        ("not_delivering", "2026-03-02", "Ongoing", "not-checked"),
        ("inactive", "2026-03-01", "2026-03-09", "not-checked"),
    ],
)
def test_ads_ran_together_only_if_the_file_shows_when_they_stopped(file, status, starts, ends, outcome):
    rows = with_column("Ends", ends, with_column("Starts", by_ad("2026-03-01", starts)))
    pair = pair_of(save(file, with_column("Delivery", status, with_column("Reporting ends", "2026-03-10", rows))))
    assert check(pair, "Ran together").outcome == outcome
    assert (pair.verdict == "invalid") == (outcome == "failed")


def test_stopped_ads_that_cannot_have_overlapped_enough_are_invalid(file):
    rows = with_column("Ends", "Ongoing", with_column("Starts", by_ad("2026-03-01", "2026-03-09")))
    pair = pair_of(save(file, with_column("Reporting ends", "2026-03-10", rows)))
    assert pair.outcome == "invalid"
    assert "overlap by at most 20%" in pair.sentence


@pytest.mark.parametrize(
    "rows",
    [
        pytest.param(replaced({"4.5": ""}), id="a blank"),
        pytest.param([HEADER, *([*row[:5], "0"] for row in ROWS)], id="nothing spent"),
        pytest.param(
            with_column("Currency", by_ad("USD", "JPY"), replaced({HEADER[5]: "Amount spent"})), id="two currencies"
        ),
    ],
)
def test_spend_that_the_file_does_not_show_is_not_checked(file, rows):
    assert check(pair_of(save(file)), "Equal spend").outcome == "passed"
    assert check(pair_of(save(file, rows)), "Equal spend").outcome == "not-checked"


def test_reach_outside_the_groups_is_not_checked_without_a_row_for_it(file):
    assert "17 of unknown gender" in check(pair_of(save(file)), "Reach left out").detail
    assert check(pair_of(save(file, [HEADER, *ROWS[:4]])), "Reach left out").outcome == "not-checked"


def test_ads_reported_over_other_ranges_are_invalid(file):
    rows = with_column("Reporting starts", by_ad("2026-03-01", "2026-04-01"))
    assert (
        pair_of(save(file, with_column("Reporting ends", by_ad("2026-03-02", "2026-04-02"), rows))).verdict == "invalid"
    )


@pytest.mark.parametrize("header", ["Objective", "Result type", "Ad set budget"])
def test_ads_whose_settings_differ_are_invalid(file, header):
    assert check(pair_of(save(file, with_column(header, by_ad("20", "50")))), "Same settings").outcome == "failed"
    assert pair_of(save(file, with_column(header, by_ad("20", "")))).verdict == "skew"


def test_a_rejected_ad_is_invalid(file):
    assert pair_of(save(file, with_column("Ad delivery", by_ad("rejected", "completed")))).verdict == "invalid"


@pytest.mark.parametrize("top", ["55+", "55 or more", "AGE_55_100", "55 ou mais"])
def test_an_open_top_band_counts_in_its_range_and_cannot_be_divided(file, top):
    bands = {"18-24": 310, "25-34": 420, "45-54": 150, top: 90}
    rows = [
        [ad, band, reach * factor] for ad, factor in (("Welder", 1), ("Café host", 2)) for band, reach in bands.items()
    ]
    save(file, [["Ad name", "Age", "Reach"], *rows])
    assert counts(file, group_a="45+", group_b="18-34") == (240, 730, 480, 1460)
    with pytest.raises(InputError, match="use their edges"):
        counts(file, group_a="65+", group_b="18-34")


def test_labels_that_differ_only_in_case_are_one_group(file):
    rows = [["Ad name", "Region", "Reach"], ["Welder", "Ohio", 11], ["Welder", "UTAH", 23]]
    save(file, [*rows, ["Café host", "OHIO", 37], ["Café host", "utah", 41]])
    assert counts(file, group_a="OH", group_b="Utah") == (11, 23, 37, 41)


def test_a_column_of_any_name_that_splits_the_rows_is_named(file):
    rows = [*with_column("Headline", "Join us"), *with_column("Headline", "Apply now")[1:]]
    with pytest.raises(InputError, match='split by "Headline"'):
        counts(save(file, rows))


def test_ads_that_were_aimed_at_other_ages_are_refused_as_such(file):
    rows = [row for row in BY_AGE_AND_GENDER if row[:2] != ["Welder", "18-24"] and "All" not in row]
    with pytest.raises(InputError, match=r"reached different ages.*aimed differently") as refusal:
        counts(save(file, rows))
    assert "row of 0" not in str(refusal.value)


def test_an_ad_and_a_copy_that_drifts_as_real_ones_do_are_no_finding(file):
    save(
        file,
        replaced(
            {"1210": "5210", "3875": "5490", "2591": "5480", "2403": "5205"}, [row[:4] for row in (HEADER, *ROWS)]
        ),
    )
    pair = pair_of(file)
    assert (pair.outcome, pair.verdict, pair.calibrated.p < 0.001) == ("unreplicated", "no-evidence", True)
    assert pair_of(file, test={"noise": 0}).outcome == "skew"
