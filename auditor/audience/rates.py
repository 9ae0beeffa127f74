"""Each list's make-up, from the best evidence that the audit has."""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, replace

import polars as pl

from auditor.audience.balance import Balance, Slot
from auditor.audience.candidates import in_words
from auditor.audience.measure import diluted, measured, predicted
from auditor.audience.pool import Pool
from auditor.calibration.classifier import Classifier
from auditor.calibration.saved import SavedCalibration, load_calibration
from auditor.calibration.tally import Tally, labelled, mean, states_of
from auditor.design.make_up import ErrorRates, ListShares, RatesSource, exact_lists
from auditor.design.settings import Settings
from auditor.folder import AuditFolder
from auditor.people.account import RowAccount
from auditor.people.audit_files import open_people
from auditor.people.public_data import tables_version
from auditor.people.reader import PeopleReader
from auditor.progress import Progress
from auditor.prose import listed

ENOUGH_LABELLED = 50
"""The labelled people that a list needs before its own rates are preferred to a coarser source."""

Cells = Mapping[Slot, pl.DataFrame]
"""Totals by state and stratum, for each list in each rotation."""


@dataclass(frozen=True)
class Rates:
    make_up: Mapping[Slot, ListShares]
    source: RatesSource
    origin: str
    independent: bool = False
    warnings: tuple[str, ...] = ()

    def of_replicate(self, replicate: int) -> tuple[ListShares, ...]:
        """Copies are dealt from the same people at random, so one measurement serves them all."""
        return tuple(row for slot, row in self.make_up.items() if replicate in slot.replicates)


class Evidence:
    """What audit.toml names is read at once, so that a mistake costs no long wait. The audit's own pool is first."""

    def __init__(self, settings: Settings, folder: AuditFolder, pools: Sequence[Pool], progress: Progress) -> None:
        self._settings, self._folder, self._pools, self._progress = settings, folder, pools, progress
        self._saved: SavedCalibration | None = None
        self._labelled: dict[Pool, Tally] = {}
        self._labelled_names = ""
        self._account = RowAccount()
        inference = settings.inference
        if settings.groups.source != "inferred":
            return
        if inference.calibration:
            path = folder.resolve(inference.calibration)
            self._saved = load_calibration(path)
            self._saved.check_fits(_blind(pools[0]), inference.threshold, file=path)
        if names := inference.labelled_files:
            people = open_people(settings, folder, names, needs=_blind(pools[0]).needs, progress=progress)
            if pools[0].classifier.name == "BIFSG" and not people.has("first_key"):
                self._account.warnings.append("The labelled files have no first names, so their rates are BISG's.")
            # The people files' labels are better read off the very people who are drawn.
            if set(names) != set(settings.people.names):
                self._read_labels(people)

    def covers(self, balance: Balance) -> bool:
        """False if the saved calibration, or the labelled files, have nobody in one of these lists."""
        if self._saved:
            return balance.threshold in self._saved.make_up(_blind(balance.pool))
        tally = self._labelled.get(balance.pool)
        return tally is None or all(
            len(tally.everyone) and len(tally.listed(side, balance.threshold)) for side in balance.sides
        )

    def rates(self, balance: Balance, cells: Cells, quotas: Mapping[str, int], people: PeopleReader) -> Rates:
        attribute, exact = self._settings.groups.attribute, _in_every_rotation(balance, exact_lists(len(balance.sides)))
        if not balance.rotates:
            return Rates(exact, "exact", f"The platform reports {attribute} itself, so every error rate is 0.")
        inferred = {slot: 1 - mean(totals, "certain") for slot, totals in cells.items()}
        if not any(inferred.values()):
            files = _files(people.names)
            return Rates(exact, "exact", f"The lists follow the {attribute} recorded in {files}, taken to be right.")
        if found := self._stated(balance) or self._from_labels(balance, cells, quotas, people):
            # These rates are the inference's, and a birth year on record is never wrong.
            shares = inferred
        else:
            found, shares = _uncalibrated(balance, cells, quotas), dict.fromkeys(cells, 1.0)
        sides = list(balance.sides)
        rows = {slot: diluted(row, sides.index(slot.side), shares[slot]) for slot, row in found.make_up.items()}
        warnings = (*found.warnings, *_too_few(balance, rows), *self._account.warnings)
        return replace(found, make_up=rows, warnings=warnings)

    def _stated(self, balance: Balance) -> Rates | None:
        """Rates that were measured beforehand, for one method and threshold, and serve every replicate."""
        inference = self._settings.inference
        if self._saved and self.covers(balance):
            return _borrowed(self._saved, self._folder.resolve(inference.calibration or "").name, balance)
        if inference.fdr and balance.pool is self._pools[0] and balance.threshold == inference.threshold:
            size = inference.calibration_size
            basis = f", as measured on {size:,} labelled people in each list" if size else ""
            rows = ErrorRates(*inference.fdr, size, size).lists
            return Rates(_in_every_rotation(balance, rows), "stated", f"Stated in audit.toml{basis}.")
        return None

    def _from_labels(
        self, balance: Balance, cells: Cells, quotas: Mapping[str, int], people: PeopleReader
    ) -> Rates | None:
        on_record = any(totals["certain"].sum() for totals in cells.values())
        if on_record and not self._labelled:
            # These people's birth years stood in for their names, so their names have yet to be checked.
            self._read_labels(people)
        if self._labelled and self.covers(balance):
            tally = self._labelled[balance.pool]
            lists = {side: balance.stratified(tally.listed(side, balance.threshold)) for side in balance.sides}
            whom = f"the labelled people in {self._labelled_names}"
            found = _by_state(balance, lists, quotas, whom, states_of(tally.everyone))
            return replace(found, warnings=found.warnings + _unmatched(balance))
        lists = {side: pl.concat(rows for slot, rows in cells.items() if slot.side == side) for side in balance.sides}
        if on_record or any(totals["labelled"].sum() < ENOUGH_LABELLED for totals in lists.values()):
            return None
        whom = f"the lists' own members who have a label ({_files(people.names)})"
        return _by_state(balance, lists, quotas, whom, states_of(pl.concat(lists.values())))

    def _read_labels(self, people: PeopleReader) -> None:
        self._labelled = {pool: Tally(pool.classifier.sides, pool.tally.thresholds) for pool in self._pools}
        self._labelled_names = _files(people.names)
        fields = {field for pool in self._pools for field in _blind(pool).fields}
        for batch in people.batches(fields, self._account, task="Calibrating on the labelled people"):
            for pool, tally in self._labelled.items():
                tally.add(labelled(batch, _blind(pool), self._account if pool is self._pools[0] else RowAccount()))
        for line in (f"Labelled rows: {in_words(self._account)}", *self._account.notes):
            self._progress.note(line)


def _in_every_rotation(balance: Balance, rows: Sequence[ListShares]) -> dict[Slot, ListShares]:
    by_side = dict(zip(balance.sides, rows, strict=True))
    return {slot: by_side[slot.side] for slot in balance.slots}


def _borrowed(saved: SavedCalibration, name: str, balance: Balance) -> Rates:
    source = f"the labelled people in {_files(saved.files) or 'a table'}"
    states = listed(balance.states, None)
    origin = f"From the saved calibration {name}, measured on {source} and taken to hold for {states}."
    warnings = [*saved.warnings, *_unmatched(balance)]
    if elsewhere := [state for state in balance.states if state not in saved.states]:
        warnings.insert(0, _borrowing(source, saved.states, elsewhere))
    if balance.pool.classifier.method != "given" and saved.tables != tables_version():
        warnings.append(
            f"The error rates in {name} were measured with other name tables (version {saved.tables}) than these "
            f"lists were built with ({tables_version()}), so they may not hold. Run `auditor calibrate` again."
        )
    rows = saved.make_up(_blind(balance.pool))[balance.threshold]
    return Rates(_in_every_rotation(balance, rows), "labelled", origin, warnings=tuple(warnings))


def _by_state(
    balance: Balance, lists: Mapping[str, pl.DataFrame], quotas: Mapping[str, int], whom: str, states: Collection[str]
) -> Rates:
    """Each list's rates in each state if all have enough labels there, and else each list's from all states."""
    own = {slot: lists[slot.side].filter(balance.lives_in(slot)) for slot in balance.slots}
    thin = sorted({slot.state or "" for slot, totals in own.items() if totals["labelled"].sum() < ENOUGH_LABELLED})
    rows = {slot: measured(lists[slot.side] if thin else own[slot], balance.sides, quotas) for slot in own}
    if not thin:
        return Rates(rows, "labelled", f"Measured state by state on {whom}.", independent=True)
    if elsewhere := [state for state in thin if state not in states]:
        warning = _borrowing(whom, states, elsewhere)
    else:
        warning = (
            f"There are too few labelled people from {listed(thin, None)}, so one set of error rates serves all states."
        )
    origin = f"Measured on {whom}, and taken to hold for {listed(balance.states, None)}."
    return Rates(rows, "labelled", origin, warnings=(warning,))


def _borrowing(whom: str, states: Collection[str], elsewhere: Sequence[str]) -> str:
    source = f"{listed(list(states), None)}: {whom}" if states else whom
    return (
        f"The lists' error rates were borrowed from {source}. They were not checked in {listed(elsewhere, None)}, and "
        "the size of a skew rests on them."
    )


def _unmatched(balance: Balance) -> tuple[str, ...]:
    warning = (
        "The error rates were measured on people who were not matched by ZIP. Matched lists come from more mixed "
        "places and can be less pure, which makes a skew look smaller."
    )
    return () if balance.sets is None else (warning,)


def _uncalibrated(balance: Balance, cells: Cells, quotas: Mapping[str, int]) -> Rates:
    rests = "Whether there is a skew does not rest on them, but its size does"
    if len(balance.sides) > 2:
        rests = "With several groups, both the finding and its size rest on them"
    return Rates(
        {slot: predicted(totals, balance.sides, quotas) for slot, totals in cells.items()},
        "uncalibrated",
        "Taken from each list's mean probabilities, which were not checked against any labelled people.",
        warnings=(
            f"The lists' error rates were not checked against people whose {balance.settings.groups.attribute} is "
            f"known, and may be much worse than they seem. {rests}. Set inference.labelled_files or "
            "inference.calibration.",
        ),
    )


def _too_few(balance: Balance, rows: Mapping[Slot, ListShares]) -> tuple[str, ...]:
    counts = {balance.sides[slot.side]: row.labelled for slot, row in rows.items() if row.labelled is not None}
    return tuple(
        f"The error rates of the {group} list rest on only {count} labelled people, so a skew's size is uncertain."
        for group, count in counts.items()
        if count < ENOUGH_LABELLED
    )


def _blind(pool: Pool) -> Classifier:
    return replace(pool.classifier, blind=True)


def _files(names: Sequence[str]) -> str:
    return listed(names) if len(names) <= 3 else f"{names[0]} and {len(names) - 1} other files"
