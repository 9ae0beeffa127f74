"""Saying why the cells cannot be filled, and what would fill them."""

from bisect import bisect_left
from collections.abc import Iterator

from auditor.audience.balance import Balance
from auditor.audience.candidates import in_words
from auditor.audience.limits import smallest_size
from auditor.audience.rates import Evidence
from auditor.audience.statements import matching_cost
from auditor.design.layout import misfit
from auditor.errors import InputError
from auditor.folder import AuditFolder
from auditor.people.account import RowAccount
from auditor.prose import listed
from auditor.stats.tests import FEWEST_COPIES


def shortfall(balance: Balance, evidence: Evidence, account: RowAccount, folder: AuditFolder) -> InputError:
    settings = balance.settings
    at = "" if balance.all_recorded else f" at threshold {balance.threshold:g}"
    people = {slot: int(totals["people"].sum()) for slot, totals in balance.eligible.items()}
    audiences = f"{settings.replicates} replicates"
    if (ads := balance.audiences_in_replicate) > 1:
        audiences = f"{ads * settings.replicates:,} audiences ({ads} ads in {audiences})"
    lines = [
        f"audience.size = {settings.audience.size} needs {settings.list_size:,} people in each list of each of "
        f"{audiences}, and the files have{at}:",
        *sorted(
            f"  list {slot.side} ({balance.sides[slot.side]}){f' in {slot.state}' if slot.state else ''}: {count:,}, "
            f"where {settings.list_size * slot.audiences:,} are needed"
            for slot, count in people.items()
        ),
    ]
    balanced = sum(balance.unmatched_room.values())
    if balance.strata and balanced < min(count // slot.audiences for slot, count in people.items()):
        lines.append(f"With the same mix of {listed(balance.strata, None)} in all, each can have {balanced:,}.")
    if study := settings.study:
        lines.append(f"Those are this audit's share: a study divides the people among its {study.audits} audits.")
    lines += filter(None, [matching_cost(balance), f"Rows: {in_words(account)}"])
    return InputError("\n".join(lines), fix=_fix(balance, evidence), file=folder.settings)


def fills(balance: Balance) -> bool:
    return sum(balance.room.values()) >= balance.settings.list_size


def _fix(balance: Balance, evidence: Evidence) -> str:
    settings = balance.settings
    remedies = list(_remedies(balance, evidence))
    otherwise = ""
    if sum(balance.unmatched_room.values()) >= settings.list_size:
        otherwise += " Without audience.match, the lists can be filled as they are."
    if settings.audience.split and not remedies and fills(_with(balance, split=False)):
        otherwise += " Without audience.split they can be filled, but ads that compete can give a false finding."
    if settings.study and settings.study.audits > 2 and settings.study.number == 1:
        otherwise += " A lower study.audits also leaves more people for each."
    if not remedies:
        smallest = smallest_size(settings)
        return f"Add people to people.files: these are too few even for the smallest size, {smallest}.{otherwise}"
    restate = settings.inference.fdr and any("threshold" in remedy for remedy in remedies)
    return (
        f"Set {', or '.join(remedies)}, or add people to people.files.{otherwise}"
        f"{' Another threshold needs its own inference.fdr.' if restate else ''}"
    )


def _remedies(balance: Balance, evidence: Evidence) -> Iterator[str]:
    settings, smallest = balance.settings, smallest_size(balance.settings)
    if balance.largest >= smallest:
        yield f"audience.size = {balance.largest}"
    lower = [
        Balance(balance.pool, threshold, balance.states, settings)
        for threshold in reversed(balance.pool.tally.thresholds)
        if threshold < balance.threshold
    ]
    lower = [other for other in lower if evidence.covers(other) and other.largest > balance.largest]
    if enough := list(filter(fills, lower)):
        yield f"inference.threshold = {enough[0].threshold:g}"
    elif lower and (most := max(lower, key=lambda other: other.largest)).largest >= smallest:
        yield f"inference.threshold = {most.threshold:g} with audience.size = {most.largest}"
    if replicates := _most_replicates(balance):
        yield f"audience.replicates = {replicates}"


def _most_replicates(balance: Balance) -> int | None:
    """The most that can be filled at this size, if that leaves copies in every rotation."""
    settings = balance.settings

    def too_many(copies: int) -> bool:
        return not fills(_with(balance, replicates=copies * settings.rotations))

    def suits_variants(copies: int) -> bool:
        counts = (len(pair.ad1.variants) for pair in settings.pairs if pair.ad1.variants)
        return not any(misfit(n, replicates=copies * settings.rotations, rotations=settings.rotations) for n in counts)

    copies = list(filter(suits_variants, range(FEWEST_COPIES, settings.replicates // settings.rotations + 1)))
    fitting = bisect_left(copies, True, key=too_many)
    return copies[fitting - 1] * settings.rotations if fitting else None


def _with(balance: Balance, **audience: object) -> Balance:
    """The same people under other keys of `[audience]`."""
    settings = balance.settings.model_copy(update={"audience": balance.settings.audience.model_copy(update=audience)})
    return Balance(balance.pool, balance.threshold, balance.states, settings)
