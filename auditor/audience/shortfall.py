"""Saying why the cells cannot be filled, and what would fill them."""

from auditor.audience.balance import Balance
from auditor.audience.candidates import in_words
from auditor.audience.rates import Evidence
from auditor.design.settings import SMALLEST_AUDIENCE, Settings
from auditor.errors import InputError
from auditor.folder import AuditFolder
from auditor.people.account import Account


def shortfall(
    balance: Balance, evidence: Evidence, account: Account, settings: Settings, folder: AuditFolder
) -> InputError:
    size = settings.audience.size
    at = "" if balance.all_recorded else f" at threshold {balance.threshold:g}"
    people = {}
    for slot, totals in balance.eligible.items():
        where = f"in {slot.state}" if slot.state else "for both replicates"
        people[f"list {slot.side} ({getattr(settings.groups, slot.side)}) {where}"] = totals["people"].sum()
    lines = [
        f"audience.size = {size} needs four cells of {size // 2:,} people, and the files have{at}:",
        *(f"  {cell}: {count:,}" for cell, count in sorted(people.items())),
    ]
    if balance.largest < 2 * min(people.values()) // (1 if balance.flipped else 2) - 1:
        lines.append(
            f"With the same mix of {' and '.join(balance.strata)} in all, each can have {balance.largest // 2:,}."
        )
    lines.append(f"Rows: {in_words(account)}")
    return InputError("\n".join(lines), fix=_remedy(balance, evidence, settings), file=folder.settings)


def _remedy(balance: Balance, evidence: Evidence, settings: Settings) -> str:
    lower = [
        Balance(balance.pool, threshold, balance.states)
        for threshold in reversed(balance.pool.tally.thresholds)
        if threshold < balance.threshold
    ]
    lower = [other for other in lower if evidence.covers(other) and other.largest > balance.largest]
    remedies = []
    if balance.largest >= SMALLEST_AUDIENCE:
        remedies.append(f"audience.size = {balance.largest}")
    if enough := [other for other in lower if other.largest >= settings.audience.size]:
        remedies.append(f"inference.threshold = {enough[0].threshold:g}")
    elif lower and (most := max(lower, key=lambda other: other.largest)).largest >= SMALLEST_AUDIENCE:
        remedies.append(f"inference.threshold = {most.threshold:g} with audience.size = {most.largest}")
    if not remedies:
        return f"Add people to people.files: these are too few even for the smallest size, {SMALLEST_AUDIENCE}."
    restate = " Another threshold needs its own inference.fdr." if lower and settings.inference.fdr else ""
    return f"Set {', or '.join(remedies)}, or add people to people.files.{restate}"
