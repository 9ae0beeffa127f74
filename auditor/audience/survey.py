"""What each method and threshold would make of an audit's people, for planning. Nothing is written."""

from dataclasses import asdict, dataclass
from typing import Any

from auditor.audience.balance import Balance
from auditor.audience.candidates import Candidates
from auditor.audience.limits import check_matches
from auditor.audience.pool import Pool
from auditor.audience.rates import Evidence
from auditor.audience.shortfall import shortfall
from auditor.design.audience import Coverage
from auditor.design.make_up import ErrorRates, ListShares, RatesSource
from auditor.design.settings import Settings
from auditor.folder import AuditFolder
from auditor.inference.model import Method
from auditor.people.account import RowAccount
from auditor.platform import Frozen
from auditor.progress import SILENT, Progress

_RIVALS: dict[Method, Method] = {"bifsg": "bisg", "bisg": "bifsg"}


class Option(Frozen):
    method: Method
    method_name: str
    threshold: float | None
    """None when nobody's attribute has to be inferred."""
    size: int
    """The largest balanced audience."""
    unmatched_size: int | None
    """What it would be without matching by ZIP. None if the audit does not match."""
    make_up: tuple[tuple[ListShares, ...], ...]
    """By replicate, then by list."""
    rates_source: RatesSource
    rates_origin: str
    independent_rates: bool
    coverage: tuple[Coverage, ...]
    """By list."""

    def to_json(self) -> dict[str, Any]:
        """With the keys of two lists, which are null where there are more."""
        fields, two = self.model_dump(mode="json"), len(self.coverage) == 2
        return fields | {
            "rates": [asdict(ErrorRates.of(lists)) for lists in self.make_up] if two else None,
            "coverage_a": fields["coverage"][1] if two else None,
            "coverage_b": fields["coverage"][0],
        }


@dataclass(frozen=True)
class Survey:
    options: tuple[Option, ...]
    """Those that leave no cell empty, the audit's own method first."""
    account: RowAccount


def survey(settings: Settings, folder: AuditFolder, *, progress: Progress = SILENT) -> Survey:
    check_matches(settings, folder)
    method = settings.inference.method
    own = Pool(settings, method)
    pools = [own]
    if settings.groups.attribute == "race" and settings.groups.source == "inferred" and method in _RIVALS:
        pools.append(Pool(settings, _RIVALS[method]))
    candidates = Candidates(settings, folder, own.classifier.needs, progress)
    evidence = Evidence(settings, folder, pools, progress)
    fields = {field for pool in pools for field in pool.classifier.fields}
    for people in candidates.batches(fields, task="Counting the lists at each threshold"):
        for pool in pools:
            pool.add(people, candidates.account if pool is own else None)
    for note in candidates.account.notes:
        progress.note(note)
    states = candidates.states()
    own.account_for(states, candidates.account)

    options = [
        _option(balance, evidence, candidates)
        for pool in pools
        for threshold in pool.tally.thresholds
        if (balance := Balance(pool, threshold, states, settings)).largest
    ]
    if not options:
        raise shortfall(
            Balance(own, settings.inference.threshold, states, settings), evidence, candidates.account, folder
        )
    # Where everybody is on record, all thresholds give the same lists.
    distinct = {(option.method, option.threshold): option for option in options}
    return Survey(tuple(distinct.values()), candidates.account)


def _option(balance: Balance, evidence: Evidence, candidates: Candidates) -> Option:
    rates = evidence.rates(balance, balance.eligible, balance.room, candidates.people)
    return Option(
        method=balance.pool.classifier.method,
        method_name=balance.method,
        threshold=None if balance.all_recorded else balance.threshold,
        size=balance.largest,
        unmatched_size=balance.largest_unmatched,
        make_up=tuple(map(rates.of_replicate, range(balance.settings.replicates))),
        rates_source=rates.source,
        rates_origin=rates.origin,
        independent_rates=rates.independent,
        coverage=balance.coverage(),
    )
