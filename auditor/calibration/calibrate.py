"""Measuring an inference method against the labels in people files."""

from collections.abc import Iterable, Sequence
from dataclasses import replace
from pathlib import Path

import polars as pl

from auditor.calibration.classifier import Classifier
from auditor.calibration.results import NEITHER, Band, Calibration, Lists, Proportion
from auditor.calibration.tally import DECIMALS, THRESHOLDS, Tally, labelled, mean, states_of
from auditor.design import YEAR
from auditor.design.mistakes import mistakes_in
from auditor.design.settings import Groups
from auditor.errors import InputError
from auditor.inference.model import Method
from auditor.people.account import RowAccount
from auditor.people.bundle import opened
from auditor.people.choices import Choices
from auditor.people.public_data import tables_version
from auditor.people.reader import PeopleReader
from auditor.platform import Attribute
from auditor.progress import SILENT, Progress

MOST_THRESHOLDS = 100
DEFAULT_GROUPS = {"race": ("black", "white"), "gender": ("female", "male"), "age": ("55+", "18-34")}
_BAND_EDGES = (0, 0.1, 0.3, 0.5, 0.7, 0.9, 1)


def blind_classifier(
    attribute: Attribute, a: str | Sequence[str] | None, b: str | None, *, method: Method, year: int = YEAR
) -> Classifier:
    """The classifier to calibrate. With one side named, the other is the default that differs from it."""
    tested = list(a) if isinstance(a, list | tuple) else [a] if a else []
    usual_a, usual_b = DEFAULT_GROUPS.get(attribute, ("", ""))
    if usual_b in (str(group).lower() for group in tested) or str(b).lower() == usual_a:
        usual_a, usual_b = usual_b, usual_a
    groups = {"attribute": attribute, "a": tested or usual_a, "b": b or usual_b}
    if mistakes := mistakes_in(Groups, groups, within=("groups",)):
        raise InputError(" ".join(mistakes), fix="Name the attribute and two or more of its groups.")
    return Classifier(Groups.model_validate(groups), method, year, blind=True)


def calibrate_files(
    paths: Sequence[Path],
    classifier: Classifier,
    *,
    thresholds: Sequence[float] = THRESHOLDS,
    choices: Choices | None = None,
    progress: Progress = SILENT,
) -> Calibration:
    people = PeopleReader(
        opened(paths, choices or Choices()), needs=classifier.needs, year=classifier.year, progress=progress
    )
    account = RowAccount()
    if classifier.name == "BIFSG" and not people.has("first_key"):
        classifier = replace(classifier, method="bisg")
        account.note("There is no column of first names, so these are the rates of BISG.")
    batches = people.batches(classifier.fields, account, task="Calibrating on the labelled people")
    return calibrate_batches(batches, classifier, thresholds, account, files=people.names)


def calibrate_batches(
    batches: Iterable[pl.DataFrame],
    classifier: Classifier,
    thresholds: Sequence[float],
    account: RowAccount,
    *,
    files: Sequence[str],
) -> Calibration:
    if not 0 < len(thresholds) <= MOST_THRESHOLDS or not all(0.5 <= threshold < 1 for threshold in thresholds):
        raise InputError(
            "A threshold must be under 1, and at least 0.5 so that lists cannot overlap.",
            fix=f"Give between 1 and {MOST_THRESHOLDS} thresholds, such as 0.9.",
        )
    tally = Tally(classifier.sides, thresholds)
    bands: dict[str, list[pl.DataFrame]] = {side: [] for side in sorted(classifier.sides)}
    for batch in batches:
        people = labelled(batch, classifier, account)
        tally.add(people)
        for side, found in bands.items():
            band = pl.sum_horizontal(pl.col(f"p_{side}") >= edge for edge in _BAND_EDGES[1:-1]).alias("band")
            found.append(people.group_by(band).agg(pl.len(), pl.col(f"is_{side}", f"p_{side}").sum()))
    if not account.used:
        raise InputError(
            f"none of its {account.read:,} rows has both a recorded {classifier.label} and an estimate.",
            fix=f"Use a file that records {classifier.label}, as a voter file does or in plain words or numbers.",
            file=", ".join(files) or "the table",
        )
    return Calibration(
        groups=classifier.groups,
        method=classifier.name,
        files=tuple(files),
        states=states_of(tally.everyone),
        tables=None if classifier.method == "given" else tables_version(),
        thresholds=tuple(_lists(tally, list(bands), threshold) for threshold in tally.thresholds),
        reliability={side: _reliability(pl.concat(found)) for side, found in bands.items()},
        account=account,
    )


def _lists(tally: Tally, sides: Sequence[str], threshold: float) -> Lists:
    def by_group(totals: pl.DataFrame) -> dict[str, int]:
        members = {side: int(totals[f"is_{side}"].sum()) for side in sides}
        return members | {NEITHER: int(totals["people"].sum()) - sum(members.values())}

    listed = {side: tally.listed(side, threshold) for side in sides}
    counts = {group + side: count for side in sides for group, count in by_group(listed[side]).items()}
    for group, count in by_group(tally.everyone).items():
        counts[group + NEITHER] = count - sum(counts[group + side] for side in sides)
    predicted = {side: mean(totals, f"p_{side}") if len(totals) else None for side, totals in listed.items()}
    return Lists(threshold, counts, predicted)


def _reliability(bands: pl.DataFrame) -> tuple[Band, ...]:
    return tuple(
        Band(_BAND_EDGES[band], _BAND_EDGES[band + 1], round(predicted / people, DECIMALS), Proportion(members, people))
        for band, people, members, predicted in bands.group_by("band").sum().sort("band").rows()
    )
