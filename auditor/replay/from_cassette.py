"""Rebuilding an audit from its cassette."""

from collections.abc import Container, Iterator
from pathlib import Path

from pydantic import ValidationError

from auditor.design.images import image_digest
from auditor.design.plan import Plan
from auditor.errors import InputError
from auditor.findings.stated import MOST_PEOPLE
from auditor.findings.wording import time_words
from auditor.folder import AuditFolder
from auditor.progress import SILENT, Progress
from auditor.replay.cassette import checksum, damaged, read_cassette, unrecorded
from auditor.replay.playback import Playback, ends_of
from auditor.store.database import open_store
from auditor.store.poll import Poll

_ROUNDING = 0.01


def replay_cassette(path: Path, folder: AuditFolder, *, progress: Progress = SILENT) -> None:
    cassette = read_cassette(path)
    audit = cassette.metadata
    images = {image_digest(content): content for content in audit.images}
    try:
        plan = Plan.model_validate_json(audit.plan)
    except ValidationError:
        raise InputError("has a plan that this release cannot read.", fix="Upgrade ad-auditor.", file=path) from None
    if flaw := next(_flaws(plan, images), None):
        raise damaged(path, f"its plan {flaw}")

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


def _flaws(plan: Plan, images: Container[str]) -> Iterator[str]:
    """A checksum can be made to fit any plan, and all that follows counts on the parts fitting one another."""
    ads = [ad for campaign in plan.campaigns for ad in campaign.ads]
    names = [name for ad in ads for name in ad.names]
    records = plan.audience.replicates if plan.audience else ()
    make_up = [row for record in records for row in record.make_up]
    if all(pair.control for pair in plan.pairs) or not (
        plan.audience and plan.budget and plan.schedule and plan.delivery
    ):
        yield "lacks its ads, audience, budget, schedule or delivery"
        return
    if any(ad.image and ad.image not in images for ad in ads):
        yield "has an image that the cassette lacks"
    if sorted(names) != sorted(plan.ad_names):
        yield "does not give each ad a name of its own"
    by_replicate = (plan.readouts, records, plan.audience_names, *(ad.names for ad in ads))
    if not records or {*map(len, by_replicate)} != {len(records)}:
        yield "does not agree on the number of replicates"
    by_list = (
        *plan.readouts,
        *(each.lists for each in records),
        *(row.shares for row in make_up),
        plan.audience.coverage,
    )
    if {*map(len, by_list)} != {len(plan.groups.lists)}:
        yield "does not agree on the number of lists"
    if not all(
        min(*row.shares, row.other) > -_ROUNDING and abs(sum(row.shares) + row.other - 1) < _ROUNDING for row in make_up
    ):
        yield "has a list whose shares do not add up to 1"
    counts = [count for record in records for each in record.lists for count in (each.size, each.make_up.labelled or 1)]
    if not all(0 < count <= MOST_PEOPLE for count in counts):
        yield "has a list of an impossible size"
