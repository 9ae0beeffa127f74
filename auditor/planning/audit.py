"""The design of an audit that has a folder."""

from collections.abc import Sequence

from auditor.audience.build import fingerprint
from auditor.audience.survey import Option, survey
from auditor.design.load import load_settings
from auditor.design.settings import Settings
from auditor.errors import InputError
from auditor.folder import AuditFolder
from auditor.planning.choices import is_own
from auditor.planning.design import Design
from auditor.planning.power import design_of
from auditor.progress import Progress
from auditor.store.database import open_store


def audit_design(folder: AuditFolder, progress: Progress) -> tuple[Design, float]:
    """The design, and the skew that the audit file plans for. The people are read only if no lists were built."""
    settings, record = load_settings(folder.settings), None
    if folder.database.is_file():
        with open_store(folder.database) as store:
            record = store.audience()
    if record and record.fingerprint == fingerprint(settings):
        rates, independent = tuple(replicate.rates for replicate in record.replicates), record.independent_rates
    else:
        own = own_option(survey(settings, folder, progress=progress).options, settings, folder)
        rates, independent = own.rates, own.independent_rates
    return design_of(settings, rates, independent_rates=independent), settings.power.skew


def own_option(options: Sequence[Option], settings: Settings, folder: AuditFolder) -> Option:
    for option in options:
        if is_own(option, settings):
            return option
    raise InputError(
        "nobody in the people files is eligible for one of the lists.",
        fix="Lower inference.threshold, or name other files.",
        file=folder.settings,
    )
