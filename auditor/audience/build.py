"""Building an audit's two balanced, flipped replicates in one pass over its people files."""

import hashlib
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import polars as pl

from auditor.audience.balance import Balance, Slot
from auditor.audience.candidates import SAME_ID, Candidates
from auditor.audience.hashing import CONTACTS, hashed, identifiers
from auditor.audience.lists import list_path, write_lists
from auditor.audience.pool import Pool, mix
from auditor.audience.rates import Evidence, Rates
from auditor.audience.sample import Sample
from auditor.audience.shortfall import shortfall
from auditor.calibration.tally import STRATA, totals
from auditor.design.audience import AudienceRecord
from auditor.design.settings import Groups, Settings
from auditor.errors import InputError
from auditor.folder import AuditFolder
from auditor.people.account import Account
from auditor.progress import SILENT, Progress

REPLICATES = (1, 2)
_MANY_REPEATS = 0.1


@dataclass(frozen=True)
class BuiltAudience:
    record: AudienceRecord
    groups: Groups
    balanced_on: tuple[str, ...]
    identifiers: tuple[str, ...]
    files: tuple[Path, ...]
    account: Account

    def to_json(self) -> dict[str, Any]:
        return {
            "groups": self.groups.model_dump(),
            **self.record.model_dump(mode="json"),
            "balanced_on": self.balanced_on,
            "identifiers": self.identifiers,
            "files": [str(path) for path in self.files],
            "rows": self.account.to_json(),
        }


def fingerprint(settings: Settings) -> str:
    shaping = settings.model_dump_json(include={"seed", "people", "groups", "inference", "audience"})
    return hashlib.sha256(shaping.encode()).hexdigest()


def build_audience(settings: Settings, folder: AuditFolder, *, progress: Progress = SILENT) -> BuiltAudience:
    size, threshold = settings.audience.size, settings.inference.threshold
    pool = Pool(settings, settings.inference.method)
    candidates = Candidates(settings, folder, pool.classifier.needs, progress)
    evidence = Evidence(settings, folder, [pool], progress)
    sample = Sample(size=size, threshold=threshold, flipped=settings.groups.breakdown == "region")
    step = "Reading" if settings.groups.source != "inferred" else "Inferring"
    task = f"{step} {settings.groups.attribute} and sampling the lists"
    for people in candidates.batches({*pool.classifier.fields, *CONTACTS}, task=task):
        sample.add(pool.add(people, candidates.account))
    balance = Balance(pool, threshold, candidates.states())
    pool.account_for(balance.states, candidates.account)
    if balance.largest < size:
        raise shortfall(balance, evidence, candidates.account, settings, folder)

    quotas = balance.quotas(size)
    drawn = sample.draw(balance, quotas)
    cells = {slot: totals(people, "state", *STRATA) for slot, people in drawn.items()}
    rates = evidence.rates(balance, cells, quotas, candidates.people)
    _check_usable(rates, evidence.covers(balance), settings, folder)
    keys = identifiers(drawn.values(), settings.groups.attribute)
    with progress.task("Hashing the lists"):
        digests = write_lists(folder, (hashed(pl.concat(_of(number, drawn).values()), keys) for number in REPLICATES))

    record = AudienceRecord(
        fingerprint=fingerprint(settings),
        method=balance.method,
        threshold=None if balance.all_recorded else threshold,
        seed=settings.seed,
        replicates=tuple(
            dict(
                **{
                    slot.side: dict(state=slot.state, size=len(drawn[slot]), mix=mix(rows, "people"))
                    for slot, rows in _of(number, cells).items()
                },
                rates=errors,
                digest=digest,
            )
            for number, errors, digest in zip(REPLICATES, rates.replicates, digests, strict=True)
        ),
        rates_source=rates.source,
        rates_origin=rates.origin,
        independent_rates=rates.independent,
        coverage_a=pool.coverage("a", threshold, balance.states),
        coverage_b=pool.coverage("b", threshold, balance.states),
        warnings=(*rates.warnings, *_warnings(balance, candidates)),
    )
    for warning in record.warnings:
        progress.warn(warning)
    return BuiltAudience(
        record,
        settings.groups,
        balanced_on=tuple(s for s in balance.strata if getattr(record.replicates[0].a.mix, s)),
        identifiers=keys,
        files=tuple(list_path(folder, number) for number in REPLICATES),
        account=candidates.account,
    )


def _of(replicate: int, cells: Mapping[Slot, pl.DataFrame]) -> dict[Slot, pl.DataFrame]:
    return {slot: rows for slot, rows in cells.items() if slot.replicate == replicate}


def _check_usable(rates: Rates, covered: bool, settings: Settings, folder: AuditFolder) -> None:
    if not covered and settings.inference.labelled_files and rates.source != "exact":
        raise InputError(
            f"at threshold {settings.inference.threshold:g}, one list has nobody from inference.labelled_files, "
            "so its error rates cannot be measured.",
            fix="Add labelled people or lower inference.threshold. `auditor calibrate FILE` gives the lists' sizes.",
            file=folder.settings,
        )
    for errors in rates.replicates:
        if (in_a := errors.make_up_a[0]) <= errors.ab:
            raise InputError(
                f"the lists would say nothing about {settings.groups.attribute}: {settings.groups.a} people are "
                f"{in_a:.0%} of list a and {errors.ab:.0%} of list b. {rates.origin}",
                fix="Check the source of these rates (their order is BA, OA, AB, OB), or raise inference.threshold.",
                file=folder.settings,
            )


def _warnings(balance: Balance, candidates: Candidates) -> Iterator[str]:
    for stratum in balance.uneven:
        yield (
            f"The cells are not balanced on {stratum}, which the files record for some cells and not for others. "
            f"An ad's skew by {stratum} could then pass for the skew under test."
        )
    repeats = candidates.account.left_out[SAME_ID]
    if repeats > _MANY_REPEATS * candidates.account.read:
        yield (
            f"{repeats:,} rows were left out for repeating a voter id in their state. If those ids only number each "
            "file's rows, remove or rename that column."
        )
