"""Each cell's error rates, from the best evidence that the audit has."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace

import polars as pl

from auditor.audience.balance import Balance, Slot
from auditor.audience.candidates import in_words, open_people
from auditor.audience.measure import Errors, measured, predicted
from auditor.audience.pool import Pool
from auditor.calibration.classifier import Classifier
from auditor.calibration.saved import SavedCalibration, load_calibration
from auditor.calibration.tally import Tally, labelled, mean
from auditor.design.make_up import ErrorRates, RatesSource
from auditor.design.settings import Settings
from auditor.folder import AuditFolder
from auditor.people.account import Account
from auditor.people.reader import People
from auditor.progress import Progress

ENOUGH_LABELLED = 50
"""The labelled people that a list needs before its own rates are preferred to a coarser source."""

Cells = Mapping[Slot, pl.DataFrame]
"""Totals for each of the four cells."""


@dataclass(frozen=True)
class Rates:
    errors: Mapping[Slot, Errors]
    source: RatesSource
    origin: str
    independent: bool = False
    warnings: tuple[str, ...] = ()

    @property
    def replicates(self) -> tuple[ErrorRates, ...]:
        a, b = ([errors for slot, errors in self.errors.items() if slot.side == side] for side in "ab")
        return tuple(
            ErrorRates(in_a.opposite, in_a.other, in_b.opposite, in_b.other, in_a.labelled, in_b.labelled)
            for in_a, in_b in zip(a, b, strict=True)
        )


class Evidence:
    """What audit.toml names is read at once, so that a mistake costs no long wait. The audit's own pool is first."""

    def __init__(self, settings: Settings, folder: AuditFolder, pools: Sequence[Pool], progress: Progress) -> None:
        self._settings, self._folder, self._pools, self._progress = settings, folder, pools, progress
        self._saved: SavedCalibration | None = None
        self._labelled: dict[Pool, Tally] = {}
        self._labelled_names = ""
        inference = settings.inference
        if settings.groups.source != "inferred":
            return
        if inference.calibration:
            path = folder.resolve(inference.calibration)
            self._saved = load_calibration(path)
            self._saved.check_fits(_blind(pools[0]), inference.threshold, file=path)
        if inference.labelled_files:
            people = open_people(inference.labelled_files, settings, folder, _blind(pools[0]).needs, progress)
            if pools[0].classifier.name == "BIFSG" and not people.has("first_key"):
                progress.warn("The labelled files have no first names, so their error rates are those of BISG.")
            # The people files' labels are better read off the very people who are drawn.
            if set(inference.labelled_files) != set(settings.people.files):
                self._read_labels(people)

    def covers(self, balance: Balance) -> bool:
        """False if the saved calibration, or the labelled files, have nobody in one of these lists."""
        if self._saved:
            return balance.threshold in self._saved.rates(_blind(balance.pool))
        tally = self._labelled.get(balance.pool)
        return tally is None or all(len(tally.everyone) and len(tally.listed(s, balance.threshold)) for s in "ab")

    def rates(self, balance: Balance, cells: Cells, quotas: Mapping[str, int], people: People) -> Rates:
        attribute, none = self._settings.groups.attribute, dict.fromkeys(cells, Errors(0.0, 0.0))
        if not balance.flipped:
            return Rates(none, "exact", f"The platform reports {attribute} itself, so every error rate is 0.")
        inferred = {slot: 1 - mean(totals, "certain") for slot, totals in cells.items()}
        if not any(inferred.values()):
            files = _listing(people.names)
            return Rates(none, "exact", f"The lists follow the {attribute} recorded in {files}, taken to be right.")
        cells = {slot: totals.with_columns(balance.stratum) for slot, totals in cells.items()}
        found = self._stated(balance) or self._from_labels(balance, cells, quotas, people)
        if found is None:
            return _uncalibrated(cells, quotas)
        # These rates are the inference's, and a birth year on record is never wrong.
        errors = {slot: found.errors[slot].times(inferred[slot]) for slot in cells}
        return replace(found, errors=errors, warnings=found.warnings + _too_few(errors))

    def _stated(self, balance: Balance) -> Rates | None:
        """Rates that were measured beforehand, for one method and threshold, and serve both replicates."""
        inference = self._settings.inference
        source: RatesSource
        if self._saved and self.covers(balance):
            rates, source = self._saved.rates(_blind(balance.pool))[balance.threshold], "labelled"
            origin = (
                f"From the saved calibration {self._folder.resolve(inference.calibration or '').name}, measured on the "
                f"labelled people in {_listing(self._saved.files) or 'a table'} and taken to hold for both states."
            )
        elif inference.fdr and balance.pool is self._pools[0] and balance.threshold == inference.threshold:
            size = inference.calibration_size
            rates, source = ErrorRates(*inference.fdr, size, size), "stated"
            basis = f", as measured on {size:,} labelled people in each list" if size else ""
            origin = f"Stated in audit.toml{basis}."
        else:
            return None
        sides = {"a": Errors(rates.ba, rates.oa, rates.labelled_a), "b": Errors(rates.ab, rates.ob, rates.labelled_b)}
        return Rates({slot: sides[slot.side] for slot in balance.eligible}, source, origin)

    def _from_labels(self, balance: Balance, cells: Cells, quotas: Mapping[str, int], people: People) -> Rates | None:
        on_record = any(totals["certain"].sum() for totals in cells.values())
        if on_record and not self._labelled:
            # These people's birth years stood in for their names, so their names have yet to be checked.
            self._read_labels(people)
        if self._labelled and self.covers(balance):
            tally = self._labelled[balance.pool]
            lists = {side: tally.listed(side, balance.threshold).with_columns(balance.stratum) for side in "ab"}
            return _by_state(balance, lists, quotas, f"the labelled people in {self._labelled_names}")
        lists = {side: pl.concat(totals for slot, totals in cells.items() if slot.side == side) for side in "ab"}
        if on_record or any(totals["labelled"].sum() < ENOUGH_LABELLED for totals in lists.values()):
            return None
        whom = f"the lists' own members who have a label ({_listing(people.names)})"
        return _by_state(balance, lists, quotas, whom)

    def _read_labels(self, people: People) -> None:
        self._labelled = {pool: Tally(pool.tally.thresholds) for pool in self._pools}
        self._labelled_names = _listing(people.names)
        fields = {field for pool in self._pools for field in _blind(pool).fields}
        account = Account()
        for batch in people.batches(fields, account, task="Calibrating on the labelled people"):
            for pool, tally in self._labelled.items():
                tally.add(labelled(batch, _blind(pool), account if pool is self._pools[0] else Account()))
        self._progress.note(f"Labelled rows: {in_words(account)}")


def _by_state(balance: Balance, lists: Mapping[str, pl.DataFrame], quotas: Mapping[str, int], whom: str) -> Rates:
    """Each cell's rates from its own state if all four have enough labels there, and else each list's from all."""
    own = {slot: lists[slot.side].filter(balance.lives_in(slot)) for slot in balance.eligible}
    thin = sorted({slot.state or "" for slot, totals in own.items() if totals["labelled"].sum() < ENOUGH_LABELLED})
    errors = {slot: measured(lists[slot.side] if thin else own[slot], slot.side, quotas) for slot in own}
    if not thin:
        return Rates(errors, "labelled", f"Measured state by state on {whom}.", independent=True)
    warning = f"There are too few labelled people from {_listing(thin)}, so one set of error rates serves both states."
    return Rates(errors, "labelled", f"Measured on {whom}, and taken to hold for both states.", warnings=(warning,))


def _uncalibrated(cells: Cells, quotas: Mapping[str, int]) -> Rates:
    return Rates(
        {slot: predicted(totals, slot.side, quotas) for slot, totals in cells.items()},
        "uncalibrated",
        "Taken from each cell's mean probabilities, which were not checked against any labelled people.",
        warnings=(
            "The error rates are uncalibrated, and the lists may be much less pure than they say. The verdict does "
            "not depend on them, but S does. Set inference.labelled_files or inference.calibration.",
        ),
    )


def _too_few(errors: Mapping[Slot, Errors]) -> tuple[str, ...]:
    counts = {slot.side: found.labelled for slot, found in errors.items() if found.labelled is not None}
    return tuple(
        f"The error rates of list {side} rest on only {count} labelled people, so the interval of S will be wide."
        for side, count in counts.items()
        if count < ENOUGH_LABELLED
    )


def _blind(pool: Pool) -> Classifier:
    return replace(pool.classifier, blind=True)


def _listing(names: Sequence[str]) -> str:
    return " and ".join(names) if len(names) <= 2 else f"{names[0]} and {len(names) - 1} other files"
