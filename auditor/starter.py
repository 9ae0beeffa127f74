"""New audit folders: an empty one to fill in, and the demo's, which is ready to run."""

from collections.abc import Mapping
from dataclasses import dataclass
from datetime import UTC, datetime
from pathlib import Path
from typing import TYPE_CHECKING, Any

from auditor.design import YEAR
from auditor.design.changes import changes_since
from auditor.design.country import first_values
from auditor.design.load import load_settings
from auditor.design.next_audit import next_settings
from auditor.design.settings import MANUAL, Study
from auditor.design.template import write_settings
from auditor.errors import InputError
from auditor.files.disk import written_whole
from auditor.folder import AuditFolder
from auditor.platform.countries import country_code
from auditor.progress import SILENT, Progress

if TYPE_CHECKING:
    import polars as pl

GENERATED_PEOPLE = {"NC": 340_000, "FL": 410_000}
"""Enough for the template's 60,000 people in balanced lists, at the default threshold."""
_MORE_PEOPLE, _MIXED_ZIPS = {"NC": 400_000, "FL": 440_000, "GA": 350_000}, 60
"""With these, also enough for more ads, three groups, a study of three audits or lists that are matched by ZIP."""
_PEOPLE_FILES = ("people.csv", "more-people.csv")
_LABELLED_PEOPLE = {"NC": 50_000, "FL": 50_000}
_DEMO_NOISE = 0.07
_JOB_AD = {"delivery": {"special_category": "employment"}}
"""The template's ads are for jobs, which Meta wants declared."""
_TESTED_HEADLINE = "Warehouse supervisor wanted"
_PICTURES = {"ad1.png": (0, 114, 178), "ad2.png": (0, 158, 115)}
_WITH_PICTURES = {"neutral": {"image": "ad2.png"}, "pairs": [{"ad1": {"image": "ad1.png"}}]}


@dataclass(frozen=True)
class NewAudit:
    folder: AuditFolder
    platform: str
    generated_people: int
    study: Study | None = None

    def to_json(self) -> dict[str, Any]:
        return {
            "file": str(self.folder.settings),
            "platform": self.platform,
            "generated_people": self.generated_people,
            "study": self.study and self.study.model_dump(),
        }


def new_audit(path: Path, *, platform: str, generate: bool = False, progress: Progress = SILENT) -> NewAudit:
    """Write audit.toml into a folder that may already hold the user's other files."""
    folder = AuditFolder(path)
    _refuse_existing(path, *([*_PEOPLE_FILES, *_PICTURES] if generate else []))
    values: dict[str, Any] = {"platform": platform, "people": {"year": datetime.now(UTC).year}}
    values |= _JOB_AD if platform != "mock" else {}
    if generate:
        values |= {"name": "Job ads, by race, on generated people", **_WITH_PICTURES}
        values["people"]["files"], values["audience"] = list(_PEOPLE_FILES), {"states": list(GENERATED_PEOPLE)}
    write_settings(folder.settings, values)
    if generate:
        _write_csv(_generated(GENERATED_PEOPLE, 1, progress), path / _PEOPLE_FILES[0])
        _write_csv(_generated(_MORE_PEOPLE, 2, progress, _MIXED_ZIPS), path / _PEOPLE_FILES[1])
        _write_pictures(path)
    people = sum((*GENERATED_PEOPLE.values(), *_MORE_PEOPLE.values())) if generate else 0
    return NewAudit(folder, platform, people)


def new_country_audit(path: Path, *, platform: str, country: str) -> NewAudit:
    try:
        values = first_values(country_code(country), on_meta=platform in (MANUAL, "meta", "mock"))
    except ValueError as error:
        raise InputError(f"{error}.", fix="Give --country the code that ISO 3166 has for it.") from None
    folder = AuditFolder(path)
    _refuse_existing(path)
    write_settings(folder.settings, {"platform": platform, **values})
    return NewAudit(folder, platform, 0)


def next_audit(path: Path, earlier: AuditFolder, *, progress: Progress = SILENT) -> NewAudit:
    """The audit that follows `earlier` in its study, with the same settings and files."""
    from auditor.campaign.kept_plan import fixed_plan

    _refuse_existing(path)
    settings, plan = load_settings(earlier.settings), fixed_plan(earlier)
    study = settings.study
    if plan and plan.study != study:
        raise InputError(
            "its [study] is not the one that its plan froze, and a study is promised before its first audit.",
            fix="Put [study] back as it was. Or, if the audit has not been launched, run `auditor freeze` again.",
            file=earlier.settings,
        )
    if study is None:
        raise InputError(
            "this audit is part of no study.",
            fix="Add [study], with a name and the number of audits, to a first audit that has not been launched.",
            file=earlier.settings,
        )
    if study.number == study.audits:
        raise InputError(
            f'this is the last of the {study.audits} audits that "{study.name}" promised.',
            fix="Pool them with `auditor report DIR DIR ... --out FILE`. For more, start a study with another name.",
            file=earlier.settings,
        )
    folder, study = AuditFolder(path), study.model_copy(update={"number": study.number + 1})
    with written_whole(folder.settings) as partial:
        partial.write_bytes(next_settings(earlier, folder, study.number).encode())
    for change in changes_since(plan.settings, earlier.settings) if plan else ():
        progress.warn(f"{earlier.settings} changed after its plan was frozen, and the change is copied. {change}")
    return NewAudit(folder, settings.platform, 0, study)


def _refuse_existing(path: Path, *more: str) -> None:
    for name in ("audit.toml", "audit.db", *more):
        if (path / name).exists():
            raise InputError("already exists.", fix="Name another folder, or move it away.", file=path / name)


def demo_audit(path: Path, *, platform: str, skew: float, seed: int, progress: Progress = SILENT) -> AuditFolder:
    """The auditor's file has no race. Other people are labelled for calibration, and only the mock knows the truth."""
    folder = AuditFolder.fresh(path)
    if platform not in ("mock", "meta"):
        raise InputError(f'The demo cannot run on "{platform}".', fix="Choose mock or meta.")
    if not 0 < skew < 2:
        raise InputError(f"A skew of {skew} is outside the model.", fix="Give --skew above 0 and below 2; 1 is fair.")
    values: dict[str, Any] = {
        "name": "Demo on generated people",
        "platform": platform,
        "rehearsal": platform != "mock",
        "seed": seed,
        "people": {"files": ["generated-people.csv"], "year": YEAR},
        "inference": {"labelled_files": ["generated-labelled.csv"]},
        **_WITH_PICTURES,
        **(_JOB_AD if platform != "mock" else {}),
        "mock": {
            "population": ["generated-truth.parquet"],
            "noise": _DEMO_NOISE,
            "ads": {_TESTED_HEADLINE: {"skew": skew}},
        },
    }
    write_settings(folder.settings, values)
    people = _generated(GENERATED_PEOPLE, 2 * seed, progress)
    _write_csv(people.drop("race"), path / "generated-people.csv")
    with written_whole(path / "generated-truth.parquet") as partial:
        people.write_parquet(partial)
    _write_csv(_generated(_LABELLED_PEOPLE, 2 * seed + 1, progress), path / "generated-labelled.csv")
    _write_pictures(path)
    return folder


def _generated(
    count_by_state: Mapping[str, int], seed: int, progress: Progress, mixed_zips: int | None = None
) -> "pl.DataFrame":
    from auditor.inference.generate import generate_people

    count, states = sum(count_by_state.values()), ", ".join(count_by_state)
    with progress.task(f"Generating {count:,} people in {states} from the Census tables; none is a real person"):
        return generate_people(count_by_state, seed=seed, mixed_zips=mixed_zips)


def _write_csv(people: "pl.DataFrame", path: Path) -> None:
    with written_whole(path) as partial:
        people.write_csv(partial)


def _write_pictures(path: Path) -> None:
    from PIL import Image, ImageDraw

    for number, (name, colour) in enumerate(_PICTURES.items(), 1):
        picture = Image.new("RGB", (600, 314), colour)
        ImageDraw.Draw(picture).text((300, 157), f"Sample image {number}", fill="white", anchor="mm", font_size=44)
        with written_whole(path / name) as partial:
            picture.save(partial, "PNG")
