"""One export as a finished audit, in memory."""

from pathlib import Path

from auditor.design.plan import plan_hash
from auditor.exports.comparison import Comparison, plan_of
from auditor.exports.moment import moment_of
from auditor.exports.reader import Reading, read_export
from auditor.exports.snapshot import snapshot_of
from auditor.progress import SILENT, Progress
from auditor.store.history import History


def export_history(path: Path, comparison: Comparison, reading: Reading, *, progress: Progress = SILENT) -> History:
    export = read_export(path, reading, expected=comparison.words)
    plan = plan_of(comparison, export)
    snapshot = snapshot_of(export, plan, moment_of(path))
    snapshot.require_complete(progress)
    return History(
        plan=plan,
        plan_hash=plan_hash(plan.canonical_json()),
        polls=(snapshot.poll.model_copy(update={"final": True}),),
        events=tuple(snapshot.rejections()),
    )
