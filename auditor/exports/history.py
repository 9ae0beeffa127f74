"""One export as a finished audit, in memory."""

from collections.abc import Sequence
from pathlib import Path

from auditor.exports.comparison import Comparison, plan_of
from auditor.exports.reader import Reading, read_export
from auditor.exports.snapshot import snapshot_of
from auditor.exports.timing import moment_of
from auditor.progress import SILENT, Progress
from auditor.settings.model import Hypothesis
from auditor.store.history import History
from auditor.store.plan import plan_hash


def export_history(
    path: Path,
    *,
    ad1: str | None,
    ad2: str | None,
    group_a: str | None,
    group_b: str | None,
    campaign: str | None = None,
    harmful: bool = False,
    hypothesis: Hypothesis | None = None,
    columns: Sequence[str] | None = None,
    encoding: str | None = None,
    progress: Progress = SILENT,
) -> History:
    comparison = Comparison(ad1, ad2, group_a, group_b, campaign, harmful, dict(hypothesis or {}))
    export = read_export(path, Reading(columns or (), encoding), expected=comparison.words)
    plan = plan_of(comparison, export)
    snapshot = snapshot_of(export, plan, moment_of(path))
    snapshot.require_complete(progress)
    return History(
        plan=plan,
        plan_hash=plan_hash(plan.canonical_json()),
        polls=(snapshot.poll.model_copy(update={"final": True}),),
        events=tuple(snapshot.rejections()),
    )
