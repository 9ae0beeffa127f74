"""What `verify` found, as text and as JSON."""

from dataclasses import dataclass
from typing import Any

from rich.console import Console

from auditor.cli.render.analysis import render_analysis
from auditor.cli.render.figures import UNDEFINED, figure_table
from auditor.replay.verify import Verification
from auditor.report.origin import Origin
from auditor.visible import one_line

_MOST_ROWS = 40
_ORIGINS: dict[Origin, str] = {
    "this-evidence": "was made from this evidence.",
    "other-words": "names this evidence, but NOT this result. It was edited, or another release worded it.",
    "other-evidence": "was NOT made from this evidence.",
    "not-checked": "not checked: it names this plan, but is too old to have a digest.",
}


@dataclass(frozen=True)
class Verified:
    verification: Verification
    report: Origin | None

    def to_json(self) -> dict[str, Any]:
        return {**self.verification.to_json(), "report": self.report}


def render_verified(console: Console, verified: Verified) -> None:
    verification, findings = verified.verification, verified.verification.findings
    render_analysis(console, findings.analysis)
    matches = verification.published == findings.digest
    held = f", {'the' if matches else 'NOT the'} published one" if verification.published else ""
    console.print("\nThe evidence agrees with itself, and the result above was worked out from it afresh.")
    console.print(f"Plan hash: {findings.history.plan_hash}", soft_wrap=True)
    console.print(f"Digest: {findings.digest}{held}", style="bold")
    if verified.report:
        style = "" if verified.report in ("this-evidence", "not-checked") else "bold yellow"
        console.print(f"Report: {_ORIGINS[verified.report]}", style=style)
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
    console.print(
        "A digest shows that nothing has changed since it was published. It does not show that the figures came "
        "from the platform." + " For that, take an export yourself and add --export." * (differences is None)
    )
