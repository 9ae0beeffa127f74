"""Analysing ads that were run some other way, from a table of their counts."""

from collections.abc import Iterator, Sequence
from os import PathLike
from pathlib import Path
from typing import TYPE_CHECKING, Literal, TypeAlias

from auditor.design.make_up import MakeUp, exact_lists
from auditor.design.plan import Measure
from auditor.design.settings import MARGIN
from auditor.errors import InputError
from auditor.exports.comparison import check_family, check_frequency, check_test
from auditor.exports.count_rows import CountRows, read_count_rows
from auditor.exports.snapshot import far_more_reach
from auditor.exports.stated_make_up import read_make_up
from auditor.exports.vocabulary import age_of
from auditor.findings.analyze import analyze
from auditor.findings.inputs import PURITY_ERROR, Check, Grid, Observed, PairEvidence
from auditor.findings.results import Analysis
from auditor.findings.stated import stated_hypothesis
from auditor.findings.wording import group_named
from auditor.platform import UNKNOWN

if TYPE_CHECKING:
    import pandas as pd
    import polars as pl

Table: TypeAlias = "pd.DataFrame | pl.DataFrame | str | PathLike[str]"
MOST_LISTS = 60
_UNSEEN = tuple(
    Check(name, "not-checked", f"A table of counts does not show {what}.")
    for name, what in (
        ("Same settings", "that the ads had the same audience and set-up"),
        ("Ran together", "when each ad ran"),
        ("Equal spend", "what each ad spent"),
    )
)


def analyze_table(
    table: Table,
    *,
    ad2: str,
    group_b: str,
    make_up: "Table | None" = None,
    ad1: str | Sequence[str] = (),
    group_a: str | Sequence[str] = (),
    reach_step: int = 1,
    frequency: float | None = None,
    harmful: bool = False,
    alpha: float = 0.05,
    sides: Literal[1, 2] = 1,
    other: Literal["a", "b"] = "b",
    verdict: Literal["replicated", "calibrated", "corrected"] = "replicated",
    noise: float | None = None,
    margin: float = MARGIN,
    purity_error: float = PURITY_ERROR,
    encoding: str | None = None,
) -> Analysis:
    """Test every ad of a table against `ad2`, and every list against `group_b`, or only those in `ad1` and `group_a`.

    `table` is a pandas or Polars DataFrame, or a file, with the columns `replicate`, `ad`, `list` and `reach`, and
    perhaps `rotation` and `impressions`. Without `rotation`, all replicates are copies. `make_up` has a row for each
    `list`, a column of shares for each true group, and perhaps `other` and `labelled`. Without it the lists are taken
    as exact. The other keywords are those of `analyze_counts`.
    """
    test = {"alpha": alpha, "sides": sides, "other": other, "verdict": verdict, "noise": noise, "margin": margin}
    hypothesis = stated_hypothesis(**test)
    ad1, group_a = ([names] if isinstance(names, str) else [*names] for names in (ad1, group_a))
    rows = read_count_rows(table, encoding=encoding, expected=[*map(str, (*ad1, ad2, *group_a, group_b))])
    (neutral, *tested), lists = _chosen(rows, "ad", ad2, ad1), _chosen(rows, "list", group_b, group_a)
    if len(lists) > MOST_LISTS:
        raise rows.table.error(f"is over the limit of {MOST_LISTS} lists.", fix="Name some with --group-a.")
    check_family(len(tested), len(lists) - 1)
    check_test(test, several_groups=len(lists) > 2)
    measure, groups = next(iter(rows.measures)), [rows.names["list"][key] for key in lists]
    check_frequency(frequency, measure, rows.table.file)
    if measure != "reach" and reach_step != 1:
        raise rows.table.error("has no reach, so it has no reach step.", fix="Leave out --reach-step.")

    lists_made, tables = exact_lists(len(lists)), [rows.table]
    if make_up is not None:
        if len(lists) < len(rows.names["list"].keys() - {UNKNOWN}):
            raise InputError("With a make-up, every list enters every comparison.", fix="Leave out --group-a.")
        lists_made, stated = read_make_up(make_up, groups, encoding=encoding)
        tables.append(stated)
    doubts = [f"{Path(each.file).name} {doubt}" for each in tables for doubt in each.doubts]
    # Only a platform's own breakdown has a row for those whom it cannot place.
    reported = make_up is None and UNKNOWN in rows.names["list"]
    if make_up is None and not reported:
        doubts.append("No make-up was given, so each list is taken to hold its own group and no other.")

    def evidence(ad: str) -> PairEvidence:
        observed = tuple(_observed(rows, (neutral, ad), lists, lists_made, reach_step))
        one, two = rows.names["ad"][ad], rows.names["ad"][neutral]
        return PairEvidence(
            name=one,
            observed=observed,
            ads=(one, two),
            harmful=harmful,
            rates_source="exact" if make_up is None else "stated",
            checks=_UNSEEN,
            warnings=(*doubts, *_warnings(observed, len(lists))),
            reported=reported,
            measure=measure,
            frequency=frequency,
        )

    return analyze(
        [evidence(ad) for ad in tested],
        groups=[group_named(name, "age" if age_of(name) else "", measure) for name in groups],
        hypothesis=hypothesis,
        simulated=False,
        purity_error=purity_error,
    )


def _chosen(rows: CountRows, kind: str, first: str, others: Sequence[str]) -> list[str]:
    """The one to compare with, and then those that are named, or else all the rest."""
    own, unplaced = rows.find(kind, first), UNKNOWN if kind == "list" else None
    rest = [rows.find(kind, name) for name in others] or [key for key in rows.names[kind] if key not in (own, unplaced)]
    if not rest:
        raise rows.table.error(f'has no {kind} but "{first}", so there is nothing to compare.')
    if len({own, *rest} - {unplaced}) <= len(rest):
        cause = f'"{UNKNOWN}" is not a group.' if unplaced in (own, *rest) else f"The same {kind} is named twice."
        raise InputError(cause, fix=f"Name {kind}s that differ.")
    return [own, *rest]


def _observed(
    rows: CountRows, ads: tuple[str, str], lists: Sequence[str], make_up: tuple[MakeUp, ...], step: int
) -> Iterator[Observed]:
    def grid(replicate: str, measure: Measure) -> Grid:
        return tuple(tuple(rows.count((replicate, ad, own), measure) for own in lists) for ad in ads)

    measure, *beside = rows.measures
    replicates = sorted(rows.names["replicate"], key=lambda name: (len(name), name))
    rotations = list(dict.fromkeys(map(rows.rotations.get, replicates)))
    for number, replicate in enumerate(replicates, 1):
        keys = [(replicate, ad, UNKNOWN) for ad in ads]
        unknown = [rows.count(key, measure) if key in rows.lines else 0 for key in keys]
        yield Observed(
            counts=grid(replicate, measure),
            make_up=make_up,
            number=number,
            rotation=rotations.index(rows.rotations.get(replicate)),
            steps=None if step == 1 else (step, step),
            impressions=grid(replicate, beside[0]) if beside else None,
            unknown=(unknown[0], unknown[1]),
        )


def _warnings(observed: Sequence[Observed], lists: int) -> Iterator[str]:
    if 1 < (rotations := len({each.rotation for each in observed})) < lists:
        yield f"The {lists} lists took only {rotations} turns in the states, so a state's effect could pass for skew."
    if len({each.counts for each in observed}) < len(observed):
        yield "Some replicates have the very same counts. If one was entered twice, the evidence is overstated."
    for each in observed:
        both = zip(sum(each.counts, ()), sum(each.impressions or (), ()), strict=False)
        if any(far_more_reach(reach, impressions) for reach, impressions in both):
            yield "The table gives far more reach than impressions, so the two columns may have changed places."
            return
