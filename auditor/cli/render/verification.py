"""What `verify` found, as text and as JSON."""

from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING, Any

from rich.console import Console

from auditor.cli.render.figures import UNDEFINED, figure_table
from auditor.cli.render.findings import render_results
from auditor.cli.render.pool import render_pool
from auditor.cli.render.public_record import render_public_record
from auditor.replay.verify import NotVerifiedError, Verification
from auditor.replay.verify_pool import PoolVerification
from auditor.visible import one_line

if TYPE_CHECKING:
    from auditor.report.origin import Origin, ReportCheck, Unchecked

_MOST_ROWS = 40
_HOW_TO_CHECK = " For that, take an export yourself, or for the EU save the Ad Library's ads, and add --export."
_AFRESH = "The evidence agrees with itself, and the result above was worked out from it afresh."
_LIMIT = (
    "A digest shows that nothing has changed since it was published. It does not show that the figures came from the "
    "platform."
)
_ORIGINS: "dict[Origin, str]" = {
    "this-evidence": "was made from this evidence.",
    "other-words": "names this evidence, but does NOT show what it gives.",
    "other-evidence": "was NOT made from this evidence.",
    "not-checked": "not checked, since it says that another version of ad-auditor wrote it.",
}
_EARLIER = "was made from an earlier state of this evidence. `auditor report` brings it up to date."
_UNCHECKED: "dict[Unchecked, str]" = {
    "page": "What it shows is not checked, since it says that another version of ad-auditor wrote it.",
    "pictures": "Its text and tables agree. Its pictures are not checked: they were drawn on another system.",
    "notes": "Its lines marked as not covered by the digest are not checked: this folder lacks some of them.",
}


@dataclass(frozen=True)
class Verified:
    verification: Verification
    report: "ReportCheck | None"

    @classmethod
    def of(cls, found: Verification) -> "Verified":
        if found.report is None:
            return cls(found, None)
        from auditor.report.origin import check_report  # It loads Matplotlib.

        return cls(found, check_report(found.report, found.findings, found.images))

    @property
    def failure(self) -> NotVerifiedError | None:
        other = "It is another audit's, or audit.db has changed."
        return self.verification.failure or _failure_of(self.report, self.verification.report, other)

    def to_json(self) -> dict[str, Any]:
        return {**self.verification.to_json(), "verified": self.failure is None, **_report_json(self.report)}


@dataclass(frozen=True)
class VerifiedPool:
    verification: PoolVerification
    audits: Mapping[str, Verified]
    path: Path | None
    report: "ReportCheck | None"

    @classmethod
    def of(cls, found: PoolVerification, path: Path | None) -> "VerifiedPool":
        audits = {name: Verified.of(each) for name, each in found.audits.items()}
        if path is None:
            return cls(found, audits, None, None)
        from auditor.report.origin import check_pool_report  # It loads Matplotlib.

        return cls(found, audits, path, check_pool_report(path, found.pool, found.images))

    @property
    def failure(self) -> NotVerifiedError | None:
        own = _failure_of(self.report, self.path, "It pools other audits, or the evidence of one has changed.")
        return next(filter(None, (self.verification.failure, own, *(a.failure for a in self.audits.values()))), None)

    def to_json(self) -> dict[str, Any]:
        pool, published = self.verification.pool.to_json(), self.verification.published
        return {
            **pool,
            "audits": [each | _report_json(self.audits[each["name"]].report) for each in pool["audits"]],
            "digest_matches": published and published == pool["digest"],
            "verified": self.failure is None,
            **_report_json(self.report),
        }


def _failure_of(report: "ReportCheck | None", path: Path | None, other: str) -> NotVerifiedError | None:
    """`other` says how a report can come from other evidence."""
    if not (report and report.failed):
        return None
    return NotVerifiedError(
        f"{_ORIGINS[report.origin]} {'It has been edited.' if report.difference else other}",
        fix="Ask whoever published the audit why. `auditor report` writes the report that this evidence gives.",
        file=path,
    )


def _report_json(report: "ReportCheck | None") -> dict[str, Any]:
    return {
        "report": report and report.origin,
        "report_earlier": report and report.earlier,
        "report_difference": report and report.difference,
        "report_unchecked": report and list(report.unchecked),
    }


def _render_digest(console: Console, digest: str, published: str | None) -> None:
    held = f", {'the' if published == digest else 'NOT the'} published one" if published else ""
    console.print(f"Digest: {digest}{held}", style="bold")


def _render_report(console: Console, report: "ReportCheck | None", label: str = "Report") -> None:
    if report:
        origin = _EARLIER if report.earlier else _ORIGINS[report.origin]
        words = [origin, report.difference or "", *(_UNCHECKED[part] for part in report.unchecked)]
        console.print(f"{label}: {one_line(' '.join(words))}", style="bold yellow" if report.failed else "")


def render_verified_pool(console: Console, verified: VerifiedPool) -> None:
    pool = verified.verification.pool
    render_pool(console, pool, digest=False)
    console.print(f"\n{_AFRESH}")
    for name, audit in verified.audits.items():
        findings = audit.verification.findings
        console.print(one_line(name))
        console.print(f"  Plan hash: {findings.history.plan_hash}", soft_wrap=True)
        console.print(f"  Its digest: {findings.digest}")
        _render_report(console, audit.report, "  Its report")
    _render_digest(console, pool.digest, verified.verification.published)
    _render_report(console, verified.report)
    if verified.report is None:
        console.print("Report: not checked. Name the pool's with --report.")
    console.print(f"{_LIMIT} Nor that these are the audits that were promised: compare the published plan hashes.")


def render_verified(console: Console, verified: Verified) -> None:
    verification, findings = verified.verification, verified.verification.findings
    render_results(console, findings)
    console.print(f"\n{_AFRESH}")
    console.print(f"Plan hash: {findings.history.plan_hash}", soft_wrap=True)
    _render_digest(console, findings.digest, verification.published)
    _render_report(console, verified.report)
    for edit in findings.notes.edits:
        console.print(f"audit.toml differs from the frozen plan, which holds: {one_line(edit)}", style="yellow")
    if differences := verification.differences:
        table = figure_table("Ad", "Row", "Figure", "Stored", "Exported")
        for each in differences[:_MOST_ROWS]:
            both = (UNDEFINED if count is None else f"{count:,}" for count in (each.stored, each.exported))
            table.add_row(one_line(each.ad), one_line(each.label), each.measure, *both)
        console.print("", table)
        if len(differences) > _MOST_ROWS:
            console.print(f"And {len(differences) - _MOST_ROWS:,} more, which --json lists.")
    elif differences is not None:
        console.print("Export: every figure of the audit's ads is as stored.")
    if verification.public_record:
        render_public_record(console, verification.public_record)
    held_against = differences is not None or verification.public_record
    console.print(_LIMIT + ("" if held_against else _HOW_TO_CHECK))
