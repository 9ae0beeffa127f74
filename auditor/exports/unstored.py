"""Exports as a poll or a finished audit, in memory."""

from pathlib import Path

from auditor.design.plan import Plan, plan_hash
from auditor.exports.comparison import Comparison, words_of
from auditor.exports.gathering import gather
from auditor.exports.moment import moment_of
from auditor.exports.reader import Reading, read_export
from auditor.exports.series import addition
from auditor.exports.snapshot import snapshot_of
from auditor.progress import SILENT, Progress
from auditor.store.history import History
from auditor.store.poll import Poll


def export_history(path: Path, comparison: Comparison, reading: Reading, *, progress: Progress = SILENT) -> History:
    """What an import of this file or folder would store, were it final."""
    gathered = gather([path], reading, comparison.words, progress)
    plan = gathered.plan(comparison)
    added = addition(gathered.snapshots(plan), final=True, caveats=gathered.caveats)
    return History(plan=plan, plan_hash=plan_hash(plan.canonical_json()), polls=added.polls, events=added.events)


def poll_of(path: Path, plan: Plan, reading: Reading) -> Poll:
    """What one export says of a plan's ads. An ad that it lacks has no rows."""
    return snapshot_of(read_export(path, reading, expected=words_of(plan)), plan, moment_of(path)).poll
