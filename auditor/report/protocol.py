"""protocol.html: a frozen plan in words, for a registry and an ethics board."""

from dataclasses import dataclass
from pathlib import Path
from typing import Any

from auditor.campaign.preregistration import Preregistration
from auditor.files.disk import written_whole
from auditor.findings.words.terms import groups_of
from auditor.folder import AuditFolder
from auditor.planning.power import LEAST_POWER, PlannedPower, planned_power
from auditor.platform import STATES
from auditor.progress import SILENT, Progress
from auditor.report.answer import small_picture
from auditor.report.page import filled


@dataclass(frozen=True)
class WrittenProtocol:
    path: Path
    frozen: Preregistration
    power: PlannedPower

    def to_json(self) -> dict[str, Any]:
        kept = self.frozen.kept
        plan = kept.plan
        return {
            "audit": plan.name,
            "plan_hash": kept.hash,
            "replaces": kept.replaces,
            "protocol": str(self.path),
            "simulated": plan.simulated,
            "study": plan.study and plan.study.model_dump(),
            "most_spend": plan.most_spend and plan.most_spend.model_dump(mode="json"),
            "power": self.power.alone,
            "study_power": self.power.of_study,
            "warnings": self.frozen.warnings,
        }


def write_protocol(folder: AuditFolder, frozen: Preregistration, progress: Progress = SILENT) -> WrittenProtocol:
    plan = frozen.kept.plan
    with progress.task("Writing the protocol"):
        power = planned_power(frozen.settings, plan.audience)
        page = filled(
            "protocol.html",
            kept=frozen.kept,
            plan=plan,
            settings=frozen.settings,
            groups=groups_of(plan.groups),
            identifiers=frozen.identifiers,
            pictures={digest: small_picture(content) for digest, content in frozen.images.items()},
            power=power,
            least_power=LEAST_POWER,
            states=STATES,
        )
        with written_whole(folder.protocol) as partial:
            partial.write_bytes(page.html.encode())
    if power.warning:
        progress.warn(power.warning)
    return WrittenProtocol(folder.protocol, frozen, power)
