import pytest

from auditor.audience.survey import survey
from auditor.design.make_up import ErrorRates
from auditor.errors import InputError
from auditor.folder import AuditFolder
from tests import audits
from tests.audience.audits import build, four_cells, people, settings_for, write


def options(path, **tables):
    return {
        (option.method, option.threshold): option
        for option in survey(settings_for(**tables), AuditFolder(path)).options
    }


def test_an_option_promises_the_size_rates_and_coverage_that_a_build_then_has(tmp_path):
    audits.people().write_csv(tmp_path / "people.csv")
    found = options(tmp_path, inference={"method": "bifsg", "threshold": 0.75})
    assert set(found) == {(m, t) for m in ("bifsg", "bisg") for t in (0.5, 0.6, 0.7, 0.75, 0.8, 0.9, 0.95)}
    assert not (tmp_path / "lists").exists()

    option, inference = found["bisg", 0.6], {"method": "bisg", "threshold": 0.6}
    record = build(tmp_path, inference=inference, audience={"size": option.size}).record
    assert (record.coverage[1], record.coverage[0]) == (option.coverage[1], option.coverage[0])
    assert [ErrorRates.of(r.make_up).ba for r in record.replicates] == pytest.approx(
        [rates.ba for rates in map(ErrorRates.of, option.make_up)], abs=0.02
    )
    with pytest.raises(InputError, match="people in each list of each of 2 replicates"):
        build(tmp_path, inference=inference, audience={"size": option.size + 2})


def test_stated_rates_serve_only_the_threshold_that_they_were_stated_for(tmp_path):
    write(tmp_path / "people.csv", four_cells())
    found = options(tmp_path, inference={"fdr": [0.07, 0.02, 0.01, 0.03]})
    assert (found["given", 0.9].rates_source, ErrorRates.of(found["given", 0.9].make_up[0]).ba) == ("stated", 0.07)
    assert (found["given", 0.8].rates_source, ErrorRates.of(found["given", 0.8].make_up[0]).ba) == (
        "uncalibrated",
        0.04,
    )


def test_a_recorded_attribute_is_one_option(tmp_path):
    audits.people().write_csv(tmp_path / "people.csv")
    (option,) = options(tmp_path, groups={"source": "recorded"}).values()
    assert (option.threshold, option.rates_source, option.coverage[1].share_of_group) == (None, "exact", 1)


def test_people_who_fill_no_option_are_refused_with_their_counts(tmp_path):
    write(tmp_path / "people.csv", people(100, "NC", 0.96) + people(100, "FL", 0.02))
    with pytest.raises(InputError, match=r"list a \(black\) in FL: 0"):
        options(tmp_path)
