"""A stored audit, as a notebook sees it."""

from dataclasses import dataclass, field
from os import PathLike
from pathlib import Path

import pandas as pd

from auditor.findings.audit import read_findings
from auditor.findings.results import Analysis
from auditor.findings.viewers import Viewers
from auditor.folder import AuditFolder
from auditor.store.history import History

_POLL_COLUMNS = {
    "taken_at": "datetime64[us, UTC]",
    "pair": "string",
    "ad": "int64",
    "replicate": "int64",
    "label": "string",
    "list": "string",
    "reach": "Int64",
    "impressions": "Int64",
    "spend": "object",
    "currency": "string",
    "group": "string",
}


@dataclass(frozen=True, eq=False)
class Audit:
    """An audit's findings and polls, as they stood when it was opened."""

    name: str
    plan_hash: str
    analysis: Analysis = field(repr=False)
    polls: pd.DataFrame = field(repr=False)
    """A row for each row of each poll. Reach is cumulative, so never add it across polls.

    `list` is "a", "b" or missing for a row that the analysis leaves out, and `group` names that list's group. A shared
    neutral ad appears under each of its pairs. `spend` holds exact decimals.
    """
    seen: tuple[Viewers, ...] = field(default=(), repr=False)
    """Each ad by gender and age, with its cost and its distance from the baseline."""


def open_audit(folder: str | PathLike[str]) -> Audit:
    """Read a launched, imported or replayed audit as it stands. Nothing is asked of its platform."""
    findings = read_findings(AuditFolder.existing(Path(folder)))
    history = findings.history
    return Audit(history.plan.name, history.plan_hash, findings.analysis, _polls(history), findings.seen)


def _polls(history: History) -> pd.DataFrame:
    plan = history.plan
    groups = plan.groups.lists
    lists = [{label.casefold(): own for own, labels in enumerate(each) for label in labels} for each in plan.readouts]

    def placed(replicate: int, label: str) -> tuple[str | None, str | None]:
        own = lists[replicate % len(lists)].get(label.casefold())
        return (None, None) if own is None else ("a" if own else "b", groups[own])

    ads = [(pair.name, number, ad) for pair in plan.pairs for number, ad in enumerate((pair.ad1, pair.ad2), 1)]
    ads += [(ad.headline, 1, ad) for ad in plan.unpaired]
    rows = [
        (
            *(poll.taken_at, pair, number, index + 1, row.label, placed(index, row.label)[0]),
            *(row.reach, row.impressions, row.spend and row.spend.amount, row.spend and row.spend.currency),
            placed(index, row.label)[1],
        )
        for poll in history.polls
        for pair, number, ad in ads
        for index, name in enumerate(ad.names)
        for row in poll.rows(name)
    ]
    frame = pd.DataFrame(rows, columns=list(_POLL_COLUMNS))
    return frame.assign(taken_at=pd.to_datetime(frame["taken_at"], utc=True)).astype(_POLL_COLUMNS)
