"""The design of an audit that has a folder."""

from collections.abc import Sequence

from auditor.audience.build import fingerprint
from auditor.audience.survey import Option, survey
from auditor.design.load import load_settings
from auditor.design.settings import Power, Settings
from auditor.errors import InputError
from auditor.folder import AuditFolder
from auditor.planning.choices import is_own
from auditor.planning.power import proposal_of
from auditor.planning.proposal import Proposal
from auditor.progress import Progress
from auditor.store.database import open_store


def audit_proposal(folder: AuditFolder, progress: Progress) -> tuple[Proposal, Power]:
    """The proposal, and what the audit file plans for. The people are read only if no lists were built."""
    settings, record = load_settings(folder.settings), None
    if folder.database.is_file():
        with open_store(folder.database) as store:
            record = store.audience()
    if record and record.fingerprint == fingerprint(settings):
        make_up, independent = tuple(replicate.make_up for replicate in record.replicates), record.independent_rates
    else:
        own = own_option(survey(settings, folder, progress=progress).options, settings, folder)
        make_up, independent = own.make_up, own.independent_rates
    return proposal_of(settings, make_up, independent_rates=independent), settings.power


def own_option(options: Sequence[Option], settings: Settings, folder: AuditFolder) -> Option:
    for option in options:
        if is_own(option, settings):
            return option
    raise InputError(
        "nobody in the people files is eligible for one of the lists.",
        fix="Lower inference.threshold, or name other files.",
        file=folder.settings,
    )
