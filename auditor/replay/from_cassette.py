"""Rebuilding an audit from its cassette."""

from pathlib import Path

from pydantic import ValidationError

from auditor.design.images import image_digest
from auditor.design.plan import UNFIT, Plan
from auditor.errors import InputError
from auditor.findings.words.terms import time_words
from auditor.folder import AuditFolder
from auditor.progress import SILENT, Progress
from auditor.replay.cassette import checksum, damaged, read_cassette, unrecorded
from auditor.replay.playback import Playback, ends_of
from auditor.store.database import open_store
from auditor.store.poll import Poll


def replay_cassette(path: Path, folder: AuditFolder, *, progress: Progress = SILENT) -> None:
    cassette = read_cassette(path)
    audit = cassette.metadata
    images = {image_digest(content): content for content in audit.images}
    try:
        plan = Plan.model_validate_json(audit.plan)
    except ValidationError as error:
        if (first := error.errors()[0])["type"] == UNFIT:
            raise damaged(path, f"its plan {first['msg']}") from None
        raise InputError("has a plan that this release cannot read.", fix="Upgrade ad-auditor.", file=path) from None
    if plan.imported or not plan.readouts:
        raise damaged(path, "its plan was never launched")
    if plan.images - images.keys():
        raise damaged(path, "its plan has an image that the cassette lacks")

    playback = Playback(plan, images, audit.journal, cassette.interactions)
    polls: list[Poll] = []
    with progress.task("Reading the recorded replies", total=len(audit.polls)) as advance:
        for taped, until in zip(audit.polls, ends_of([taped.poll for taped in audit.polls]), strict=True):
            poll = playback.filled(taped.poll, until=until) if taped.checksum else taped.poll
            if poll is None or taped.checksum not in (None, checksum(poll)):
                when = time_words(taped.poll.taken_at)
                raise damaged(path, f"its replies do not give the figures that were stored for the poll of {when}")
            polls.append(poll)
            advance(len(polls))

    detail = f"Rebuilt from the cassette {path.name}, recorded against {audit.recorded_against}."
    if warning := unrecorded(audit.polls):
        progress.warn(warning)
        detail += f" {warning}"
    with open_store(folder.database) as store:
        store.restore(plan_body=audit.plan, images=images.values(), events=audit.events, polls=polls)
        store.log("replayed", at=store.history().now(), detail=detail)
