"""Building an audit's balanced audiences from its people files."""

import hashlib
from collections.abc import Iterator
from dataclasses import asdict, dataclass
from itertools import permutations
from pathlib import Path
from typing import Any

import numpy as np
import polars as pl

from auditor.audience.balance import Balance
from auditor.audience.candidates import Candidates
from auditor.audience.hashing import CONTACTS, hashed, identifiers
from auditor.audience.limits import check_matches
from auditor.audience.lists import list_paths, write_lists
from auditor.audience.pool import Pool, mix
from auditor.audience.rates import Evidence, Rates
from auditor.audience.sample import Sample, draw_matched
from auditor.audience.shortfall import fills, shortfall
from auditor.audience.statements import balance_sentence, balance_warnings, balanced_on, matching_cost
from auditor.calibration.classifier import sides
from auditor.calibration.tally import STRATA, totals
from auditor.design.audience import AudienceRecord, ListRecord, ReplicateRecord
from auditor.design.make_up import ErrorRates, ListShares, make_up_of
from auditor.design.settings import Groups, Settings
from auditor.errors import InputError
from auditor.files.ahead import ahead
from auditor.folder import AuditFolder
from auditor.people.account import RowAccount
from auditor.people.repeats import SAME_ID
from auditor.progress import SILENT, Progress

_MANY_REPEATS = 0.1


@dataclass(frozen=True)
class BuiltAudience:
    record: AudienceRecord
    groups: Groups
    balanced_on: tuple[str, ...]
    identifiers: tuple[str, ...]
    files: tuple[Path, ...]
    account: RowAccount
    largest: int
    """The largest audience that these people could have filled."""
    largest_unmatched: int | None
    advice: tuple[str, ...]
    """Warnings about launching, which bear on no result."""

    @property
    def sides(self) -> dict[str, str]:
        return sides(self.groups)

    def to_json(self) -> dict[str, Any]:
        """With the keys of two lists, of which those about list a are null where there are several."""
        record, two = self.record.model_dump(mode="json", exclude={"format"}), len(self.sides) == 2
        for fields, replicate in zip(record["replicates"], self.record.replicates, strict=True):
            b, a, *_ = (each.model_dump(exclude={"make_up"}) for each in replicate.lists)
            rates = asdict(ErrorRates.of(replicate.make_up))
            fields |= {"a": a if two else None, "b": b, "rates": rates if two else None}
        return {
            "groups": self.groups.model_dump(),
            "lists": self.groups.lists,
            "audiences": len(self.files),
            **record,
            "coverage_a": record["coverage"][1] if two else None,
            "coverage_b": record["coverage"][0],
            "balanced_on": self.balanced_on,
            "largest_size": self.largest,
            "largest_unmatched_size": self.largest_unmatched,
            "advice": self.advice,
            "identifiers": self.identifiers,
            "files": [str(path) for path in self.files],
            "rows": self.account.to_json(),
        }


def fingerprint(settings: Settings) -> str:
    shaping = settings.model_dump_json(include={"seed", "people", "groups", "inference", "audience", "study"})
    if settings.audience.split:
        shaping += f" for {len(settings.design().ads)} ads"
    return hashlib.sha256(shaping.encode()).hexdigest()


def build_audience(settings: Settings, folder: AuditFolder, *, progress: Progress = SILENT) -> BuiltAudience:
    advice = check_matches(settings, folder)
    pool = Pool(settings, settings.inference.method)
    candidates = Candidates(settings, folder, pool.classifier.needs, progress)
    evidence = Evidence(settings, folder, [pool], progress)
    sample, fields = Sample(settings), {*pool.classifier.fields, *CONTACTS}
    step = "Reading" if settings.groups.source != "inferred" else "Inferring"
    for people in ahead(candidates.batches(fields, task=f"{step} {settings.groups.attribute} and sampling the lists")):
        # Of the account, this counts only the fallbacks, which the other thread leaves alone.
        classified = pool.add(people, candidates.account)
        if not settings.audience.match:
            sample.add(classified)
    balance = Balance(pool, settings.inference.threshold, candidates.states(), settings)
    pool.account_for(balance.states, candidates.account)
    if not fills(balance):
        raise shortfall(balance, evidence, candidates.account, folder)

    quotas = balance.quotas(settings.list_size)
    if balance.sets is None:
        drawn = sample.draw(balance, quotas)
    else:
        progress.note(matching_cost(balance))
        again = candidates.again(fields, task="Drawing the lists within each ZIP")
        drawn = draw_matched(balance, balance.sets, quotas, map(pool.classified, again))
    members = pl.concat(drawn.values())
    if len(members) != settings.list_size * sum(slot.audiences for slot in balance.slots):
        raise InputError("changed while it was read.", fix="Run this again.", file=", ".join(candidates.people.names))
    cells = {slot: totals(people, balance.sides, "state", *STRATA, "stratum") for slot, people in drawn.items()}
    rates = evidence.rates(balance, cells, quotas, candidates.people)
    _check_usable(rates, evidence.covers(balance), settings, folder)

    keys, parts = identifiers(members, settings.groups.attribute), members.partition_by("replicate", as_dict=True)
    replicates = [parts[number,] for number in range(settings.replicates)]
    each = balance.audiences_in_replicate
    files = list_paths(folder, settings.replicates, each)
    with progress.task("Hashing the lists"):
        audiences = (people.filter(place=place) for people in replicates for place in range(each))
        digests = write_lists(folder, files, (hashed(people, keys) for people in audiences))
    warnings = (*rates.warnings, *balance_warnings(balance, members), *_reading_warnings(candidates.account))
    record = AudienceRecord(
        fingerprint=fingerprint(settings),
        method=balance.method,
        threshold=None if balance.all_recorded else balance.threshold,
        seed=settings.seed,
        replicates=tuple(
            ReplicateRecord.of(_list_records(balance, rates, number, people), digests[number * each :][:each])
            for number, people in enumerate(replicates)
        ),
        rates_source=rates.source,
        rates_origin=rates.origin,
        independent_rates=rates.independent,
        coverage=balance.coverage(),
        match=settings.audience.match,
        balance=balance_sentence(balance, members),
        warnings=tuple(dict.fromkeys(warnings)),
    )
    for warning in (*advice, *record.warnings):
        progress.warn(warning)
    return BuiltAudience(
        record,
        settings.groups,
        balanced_on=balanced_on(balance, members),
        identifiers=keys,
        files=files,
        account=candidates.account,
        largest=balance.largest,
        largest_unmatched=balance.largest_unmatched,
        advice=advice,
    )


def _list_records(balance: Balance, rates: Rates, replicate: int, people: pl.DataFrame) -> Iterator[ListRecord]:
    people = people.select("side", "age", balance.gender, people=1)
    for slot in balance.slots:
        if replicate in slot.replicates:
            own = people.filter(side=slot.side)
            size = len(own) // balance.audiences_in_replicate
            yield ListRecord(state=slot.state, size=size, mix=mix(own, "people"), make_up=rates.make_up[slot])


def _check_usable(rates: Rates, covered: bool, settings: Settings, folder: AuditFolder) -> None:
    if not covered and settings.inference.labelled_files and rates.source != "exact":
        raise InputError(
            f"at threshold {settings.inference.threshold:g}, one list has nobody from inference.labelled_files, "
            "so its error rates cannot be measured.",
            fix="Add labelled people or lower inference.threshold. `auditor calibrate FILE` gives the lists' sizes.",
            file=folder.settings,
        )
    for rotation in range(settings.rotations):
        for cause in _confusions(rates.of_replicate(rotation), settings.groups):
            order = " (their order is BA, OA, AB, OB)" if settings.inference.fdr else ""
            raise InputError(
                f"the lists would say nothing about {settings.groups.attribute}: {cause}. {rates.origin}",
                fix=f"Check the source of these rates{order}, or raise inference.threshold.",
                file=folder.settings,
            )


def _confusions(rows: tuple[ListShares, ...], groups: Groups) -> Iterator[str]:
    names = list(sides(groups))
    for own, other in permutations(range(len(rows)), 2):
        if own and (mine := rows[own].shares[own]) <= (theirs := rows[other].shares[own]):
            shares = f"{mine:.0%} of list {names[own]} and {theirs:.0%} of list {names[other]}"
            yield f"{groups.lists[own]} people are {shares}"
    if np.linalg.det(make_up_of([rows]).matrix[..., 0, 0]) <= 0:
        yield "their make-ups are too alike to tell the groups apart"


def _reading_warnings(account: RowAccount) -> Iterator[str]:
    yield from account.warnings
    repeats = account.left_out[SAME_ID]
    if repeats > _MANY_REPEATS * account.read:
        yield (
            f"{repeats:,} rows were left out for repeating a voter id in their state. If those ids only number each "
            "file's rows, remove or rename that column."
        )
