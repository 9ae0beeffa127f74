"""Analysing ads that were run some other way, from a table of their counts."""

from collections.abc import Iterable, Iterator, Sequence
from os import PathLike
from pathlib import Path
from typing import TYPE_CHECKING, Literal, TypeAlias

from auditor.counts.make_up_table import read_make_up
from auditor.counts.rows import CountRows, read_count_rows
from auditor.design.hypothesis import MARGIN, PURITY_ERROR, hypothesis_from
from auditor.design.layout import PairDesign, Replicate
from auditor.design.make_up import exact_lists, make_up_of
from auditor.design.plan import Measure
from auditor.errors import InputError
from auditor.exports.question import check_family, check_frequency
from auditor.exports.snapshot import far_more_reach
from auditor.exports.vocabulary import age_of
from auditor.findings.analyze import analyze
from auditor.findings.evidence import Check, PairEvidence, checked_counts
from auditor.findings.results import Analysis
from auditor.findings.words.terms import group_named
from auditor.platform import UNKNOWN
from auditor.prose import listed
from auditor.stats.counts import Counts

if TYPE_CHECKING:
    import pandas as pd
    import polars as pl

TableSource: TypeAlias = "pd.DataFrame | pl.DataFrame | str | PathLike[str]"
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
    table: TableSource,
    *,
    ad2: str,
    group_b: str,
    make_up: "TableSource | None" = None,
    ad1: str | Sequence[str] = (),
    group_a: str | Sequence[str] = (),
    reach_step: int | None = None,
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
    perhaps `rotation`, `variant` and `impressions`. Without `rotation`, all replicates are copies. `make_up` has a row
    for each `list`, a column of shares for each true group, and perhaps `other` and `labelled`. Without it the lists
    are taken as exact. The other keywords are those of `analyze_counts`.
    """
    test = {"alpha": alpha, "sides": sides, "other": other, "verdict": verdict, "noise": noise, "margin": margin}
    ad1, group_a = ([names] if isinstance(names, str) else [*names] for names in (ad1, group_a))
    rows = read_count_rows(table, encoding=encoding, expected=[*map(str, (*ad1, ad2, *group_a, group_b))])
    (neutral, *tested), lists = _chosen(rows, "ad", ad2, ad1), _chosen(rows, "list", group_b, group_a)
    if len(lists) > MOST_LISTS:
        raise rows.table.error(f"is over the limit of {MOST_LISTS} lists.", fix="Name some with --group-a.")
    check_family(len(tested), len(lists) - 1)
    hypothesis = hypothesis_from(test | {"purity_error": purity_error}, lists=len(lists))
    measure, groups = next(iter(rows.measures)), [rows.names["list"][key] for key in lists]
    check_frequency(frequency, measure, rows.table.file)
    if measure != "reach" and reach_step not in (None, 1):
        raise rows.table.error("has no reach, so it has no reach step.", fix="Leave out --reach-step.")

    lists_made, tables = exact_lists(len(lists)), [rows.table]
    if make_up is not None:
        if len(lists) < len(rows.names["list"].keys() - {UNKNOWN}):
            raise InputError("With a make-up, every list enters every comparison.", fix="Leave out --group-a.")
        lists_made, stated = read_make_up(make_up, groups, encoding=encoding)
        tables.append(stated)
    warnings = [f"{Path(each.file).name} {warning}" for each in tables for warning in each.warnings]
    # Only a platform's own breakdown has a row for those whom it cannot place.
    reported = make_up is None and UNKNOWN in rows.names["list"]
    if make_up is None and not reported:
        warnings.append("No make-up was given, so each list is taken to hold its own group and no other.")

    rotations = list(dict.fromkeys(map(rows.rotations.get, rows.replicates)))
    keys = dict(enumerate(rows.replicates, 1))

    def unknown(replicate: str, ad: str) -> int:
        return rows.count(key, measure) if (key := (replicate, ad, UNKNOWN)) in rows.lines else 0

    def evidence(ad: str) -> PairEvidence:
        variants, against_one = rows.variants_of(ad, neutral)
        if any(variants.values()) and not hypothesis.test.allows_for_drift:
            raise rows.table.error(
                "has variants, which only the replicated test can judge.", fix="Leave out --verdict."
            )
        every = (
            Replicate(n, rotations.index(rows.rotations.get(key)), variant=variants[key]) for n, key in keys.items()
        )
        design = PairDesign(tuple(every), harmful).whole()
        kept = {each.number: keys[each.number] for each in design.replicates}
        if not kept:
            raise rows.table.error("has no variant that ran in every rotation, though some ran in several.")
        lost = [number for number in keys if number not in kept]
        left_out = (
            [f"Left out, as its variant did not run in every rotation: replicate {listed(lost)}."] if lost else []
        )
        values, *shown = (_figures(rows, kept.values(), (neutral, ad), lists, each) for each in rows.measures)
        steps = [] if reach_step is None else [(reach_step, reach_step)]
        counts = checked_counts(values, steps=steps, impressions=shown[0] if shown else ())
        one, two = rows.names["ad"][ad], rows.names["ad"][neutral]
        return PairEvidence(
            name=one,
            design=design,
            counts=counts,
            make_up=make_up_of([lists_made] * len(values)),
            ads=(one, two),
            unknown=tuple((unknown(each, neutral), unknown(each, ad)) for each in kept.values()),
            lost=tuple(lost),
            one_comparison_ad=against_one,
            rates_source="exact" if make_up is None else "stated",
            checks=_UNSEEN,
            warnings=(*warnings, *left_out, *_warnings(design, counts)),
            reported=reported,
            measure=measure,
            frequency=frequency,
        )

    return analyze(
        [evidence(ad) for ad in tested],
        groups=[group_named(name, "age" if age_of(name) else "", measure) for name in groups],
        hypothesis=hypothesis,
        simulated=False,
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


def _figures(
    rows: CountRows, replicates: Iterable[str], ads: tuple[str, str], lists: Sequence[str], measure: Measure
) -> list[list[list[int]]]:
    return [[[rows.count((each, ad, own), measure) for own in lists] for ad in ads] for each in replicates]


def _warnings(design: PairDesign, counts: Counts) -> Iterator[str]:
    if 1 < (rotations := len(set(design.rotations))) < (lists := counts.values.shape[2]):
        yield f"The {lists} lists took only {rotations} turns in the states, so a state's effect could pass for skew."
    if len({each.tobytes() for each in counts.values}) < len(counts.values):
        yield "Some replicates have the very same counts. If one was entered twice, the evidence is overstated."
    if counts.impressions is not None and any(map(far_more_reach, counts.values.flat, counts.impressions.flat)):
        yield "The table gives far more reach than impressions, so the two columns may have changed places."
