"""What `verify` found, as text and as JSON."""

from dataclasses import dataclass
from typing import TYPE_CHECKING, Any

from rich.console import Console

from auditor.cli.render.analysis import render_analysis
from auditor.cli.render.figures import UNDEFINED, figure_table
from auditor.cli.render.public_record import render_public_record
from auditor.replay.verify import NotVerifiedError, Verification
from auditor.visible import one_line

if TYPE_CHECKING:
    from auditor.report.origin import Origin, ReportCheck, Unchecked

_MOST_ROWS = 40
_HOW_TO_CHECK = " For that, take an export yourself, or for the EU save the Ad Library's ads, and add --export."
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

    @property
    def failure(self) -> NotVerifiedError | None:
        if self.verification.failure or not (self.report and self.report.failed):
            return self.verification.failure
        why = "It has been edited." if self.report.difference else "It is another audit's, or audit.db has changed."
        return NotVerifiedError(
            f"{_ORIGINS[self.report.origin]} {why}",
            fix="Ask whoever published the audit why. `auditor report` writes the report that this evidence gives.",
            file=self.verification.report,
        )

    def to_json(self) -> dict[str, Any]:
        return {
            **self.verification.to_json(),
            "verified": self.failure is None,
            "report": self.report and self.report.origin,
            "report_earlier": self.report and self.report.earlier,
            "report_difference": self.report and self.report.difference,
            "report_unchecked": self.report and list(self.report.unchecked),
        }


def render_verified(console: Console, verified: Verified) -> None:
    verification, findings = verified.verification, verified.verification.findings
    render_analysis(console, findings.analysis)
    matches = verification.published == findings.digest
    held = f", {'the' if matches else 'NOT the'} published one" if verification.published else ""
    console.print("\nThe evidence agrees with itself, and the result above was worked out from it afresh.")
    console.print(f"Plan hash: {findings.history.plan_hash}", soft_wrap=True)
    console.print(f"Digest: {findings.digest}{held}", style="bold")
    if report := verified.report:
        origin = _EARLIER if report.earlier else _ORIGINS[report.origin]
        words = [origin, report.difference or "", *(_UNCHECKED[part] for part in report.unchecked)]
        console.print(f"Report: {one_line(' '.join(words))}", style="bold yellow" if report.failed else "")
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
    console.print(
        "A digest shows that nothing has changed since it was published. It does not show that the figures came "
        "from the platform." + ("" if held_against else _HOW_TO_CHECK)
    )
