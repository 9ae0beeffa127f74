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
_FIRST_AD, _REPLICATE, _AD_SET = 12, 6, 1
"""Minutes to build an ad, to upload and duplicate for a replicate, and to check an ad set. They were never timed."""


def write_checklist(folder: AuditFolder) -> Path:
    with driving(folder) as store:
        plan = keep_draft(folder, store)
    settings = load_settings(folder.settings)
    images = {
        planned.names: ad.image
        for own, pair in zip(plan.pairs, settings.all_pairs, strict=True)
        for planned, ad in ((own.ad1, pair.ad1), (own.ad2, settings.ad2_of(pair)))
    }
    replicates = plan.shape.replicates
    templates = Environment(
        loader=PackageLoader("auditor.exports", "."), undefined=StrictUndefined, trim_blocks=True, lstrip_blocks=True
    )
    text = templates.get_template(f"{CHECKLIST}.jinja").render(
        plan=plan,
        hash=plan_hash(plan.canonical_json()),
        lists=[list_path(folder, n).relative_to(folder.path).as_posix() for n in range(1, replicates + 1)],
        images=images,
        minutes=_FIRST_AD * len(images) + _REPLICATE * replicates + _AD_SET * len(plan.ad_names),
    )
    path = folder.path / CHECKLIST
    with written_whole(path) as partial:
        partial.write_text(text + "\n", encoding="utf-8")
    return path
