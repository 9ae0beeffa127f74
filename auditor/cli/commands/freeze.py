"""`auditor freeze`."""

from typing import TYPE_CHECKING, Annotated

import typer

from auditor.cli.options import HERE, Folder, Json
from auditor.errors import InputError

if TYPE_CHECKING:
    from rich.console import Console

    from auditor.report.protocol import WrittenProtocol

EXAMPLES = ("auditor freeze my-audit",)


def command(
    folder: Folder = HERE,
    moved: Annotated[
        bool, typer.Option("--moved", help="The frozen folder was moved here, and no other copy will be launched.")
    ] = False,
    copied: Annotated[
        bool, typer.Option("--copied", help="It is a copy of a frozen folder. Give it names and a hash of its own.")
    ] = False,
    as_json: Json = False,
) -> None:
    """Fix the plan, give its hash and write protocol.html. Needs no token, and spends nothing."""
    from auditor.campaign.checklist import CHECKLIST, write_checklist
    from auditor.campaign.preregistration import preregister
    from auditor.cli.output import TerminalProgress, command_line, show
    from auditor.design.settings import MANUAL
    from auditor.folder import AuditFolder
    from auditor.report.protocol import write_protocol

    if moved and copied:
        raise InputError("--moved and --copied do not go together.", fix="Give --moved to keep the hash.")
    audit, progress = AuditFolder.existing(folder), TerminalProgress()
    frozen = preregister(audit, relocation="moved" if moved else "copied" if copied else None, progress=progress)
    protocol, plan = write_protocol(audit, frozen, progress), frozen.kept.plan
    launch = command_line("run", audit.path)
    if plan.platform == MANUAL or ((audit.path / CHECKLIST).is_file() and not plan.simulated):
        steps = write_checklist(audit)
        progress.note(f"Wrote {steps}")
        launch = f"follow {steps} in Ads Manager"
    show(protocol, _render, as_json=as_json, next_step=f"publish the hash, then {launch}")


def _render(console: "Console", protocol: "WrittenProtocol") -> None:
    kept = protocol.frozen.kept
    study = kept.plan.study
    part = f', audit {study.number} of {study.audits} in the study "{study.name}"' if study else ""
    console.print(f"Froze {kept.plan.name}{part}.")
    spent = "It is simulated, with a budget of" if kept.plan.simulated else "Its launch can spend at most"
    console.print(f"{spent} {kept.plan.most_spend}. Nothing has been uploaded or spent.")
    console.print(f"Plan hash: {kept.hash}", style="bold", soft_wrap=True)
    console.print(f"Wrote {protocol.path}", soft_wrap=True)
