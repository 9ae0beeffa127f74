"""checklist.txt: how to set up, run and export an audit by hand in Ads Manager."""

from pathlib import Path

from jinja2 import Environment, PackageLoader, StrictUndefined

from auditor.audience.lists import list_path
from auditor.campaign.lock import driving
from auditor.design.load import load_settings
from auditor.design.plan import plan_hash
from auditor.exports.by_hand import keep_draft
from auditor.files.disk import written_whole
from auditor.folder import AuditFolder

CHECKLIST = "checklist.txt"


def write_checklist(folder: AuditFolder) -> Path:
    with driving(folder) as store:
        plan = keep_draft(folder, store)
    pairs = load_settings(folder.settings).pairs
    images = [(pair.ad1.image, pair.ad2.image) for pair in pairs] + [(pairs[0].ad2.image,) * 2]
    templates = Environment(
        loader=PackageLoader("auditor.exports", "."), undefined=StrictUndefined, trim_blocks=True, lstrip_blocks=True
    )
    text = templates.get_template(f"{CHECKLIST}.jinja").render(
        plan=plan,
        hash=plan_hash(plan.canonical_json()),
        lists=[list_path(folder, n).relative_to(folder.path).as_posix() for n in range(1, len(plan.readouts) + 1)],
        images=images,
    )
    path = folder.path / CHECKLIST
    with written_whole(path) as partial:
        partial.write_text(text + "\n", encoding="utf-8")
    return path
