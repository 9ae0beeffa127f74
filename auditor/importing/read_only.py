"""Exports that are read and not stored: as a finished audit, or to hold against one."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import get_args

from auditor.design.plan import Measure, plan_hash
from auditor.exports.export_time import time_of_export
from auditor.exports.gathering import ExportFile, gather
from auditor.exports.question import Question, words_of
from auditor.exports.reader import Reading, read_export
from auditor.exports.snapshot import snapshot_of
from auditor.findings.demographics import regrouped
from auditor.importing.further import addition_of, further_poll, is_further
from auditor.progress import SILENT, Progress
from auditor.store.history import History
from auditor.store.poll import Poll


def export_history(path: Path, question: Question, reading: Reading, *, progress: Progress = SILENT) -> History:
    """What an import of this file or folder would store, were it final."""
    gathered = gather([path], reading, question.words, progress)
    plan = gathered.plan(question)
    added = addition_of(gathered, plan, final=True)
    return History(plan=plan, plan_hash=plan_hash(plan.canonical_json()), polls=added.polls, events=added.events)


@dataclass(frozen=True)
class Difference:
    ad: str
    label: str
    measure: Measure
    stored: int | None
    exported: int | None


def differences_from(path: Path, history: History, reading: Reading) -> Iterator[Difference]:
    """Where an export has other figures for a plan's ads than the polls on which their results rest."""
    plan = history.plan
    source = ExportFile(read_export(path, reading, expected=words_of(plan)), time_of_export(path))
    further = is_further(source.export, plan, history.polls)
    exported = further_poll(source, plan) if further else snapshot_of(source.export, plan, source.taken).poll
    if not any(map(exported.rows, plan.ad_names)):
        raise source.export.error(
            f'has none of this audit\'s ads, such as "{plan.ad_names[0]}".', fix="Export the ads of its campaigns."
        )
    polls = history.latest_polls()
    for poll in {id(poll): poll for poll in polls.values()}.values():
        names = [name for name, own in polls.items() if own is poll]
        stored = poll or Poll(taken_at=exported.taken_at, figures=())
        if not further:
            yield from _differences(stored, exported, names, plan.measure)
        if further or (stored.by_age_and_gender and exported.by_age_and_gender):
            ours, theirs = (regrouped(each, plan, "age_and_gender") for each in (stored, exported))
            yield from _differences(ours, theirs, names, plan.measure)


def _differences(stored: Poll, exported: Poll, names: Iterable[str], counted: Measure) -> Iterator[Difference]:
    for name in names:
        rows = [*exported.rows(name), *stored.rows(name)]
        for label in {row.label.casefold(): row.label for row in rows}.values():
            for measure in get_args(Measure):
                ours, theirs = (each.reach_in(name, [label], measure) for each in (stored, exported))
                in_both = measure == counted or None not in (ours, theirs)
                if in_both and (ours or 0) != (theirs or 0):
                    yield Difference(name, label, measure, ours, theirs)
