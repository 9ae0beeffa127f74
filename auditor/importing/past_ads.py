"""Fetching the figures of ads that were made elsewhere, as if they had been exported."""

import os
from collections.abc import Sequence
from typing import NoReturn

from auditor.design.load import load_settings
from auditor.design.settings import MANUAL
from auditor.errors import InputError, PlatformError
from auditor.exports.export import Export, Row
from auditor.exports.vocabulary import tidy
from auditor.folder import AuditFolder
from auditor.platform import AdFigures, Breakdown, Context, Platform, Simulation, SystemClock
from auditor.platform.registry import load_adapter
from auditor.progress import Progress

_ADS_MANAGER = "meta"


def fetch_ads(folder: AuditFolder, ad_ids: Sequence[str], breakdown: Breakdown, progress: Progress) -> Export:
    """Each of `ad_ids` is an id, or NAME=ID for an ad that the plan knows by another name than the platform."""
    names = {_checked(ad_id): tidy(name) for name, _, ad_id in (text.rpartition("=") for text in ad_ids)}
    platform = _connect(folder, progress)
    with progress.task("Fetching the ads' figures"):
        fetched = {ad_id: _fetch(platform, ad_id, breakdown) for ad_id in names}
    cells = [
        {"ad": names[ad_id] or tidy(ad.name), "ad_id": ad_id, breakdown: label}
        for ad_id, ad in fetched.items()
        for label in [row.label for row in ad.rows] or [""]
    ]
    return Export(
        file=f"ads {', '.join(names)}",
        headers={field: field for field in ("ad", "ad_id", breakdown)},
        rows=tuple(Row(number, row) for number, row in enumerate(cells, 1)),
        fetched=fetched,
    )


def _fetch(platform: Platform, ad_id: str, breakdown: Breakdown) -> AdFigures:
    try:
        return platform.past_figures(ad_id, breakdown)
    except PlatformError as error:
        raise PlatformError(error.cause, fix=error.fix, file=f"ad {ad_id}") from None


def _checked(text: str) -> str:
    ad_id = tidy(text)
    if not (ad_id.isascii() and ad_id.isdigit()):
        raise InputError(
            f'"{text}" is not an ad id, which is all digits.',
            fix="Copy it from the Ad ID column in Ads Manager. A spreadsheet rounds ids, as in 1.20253E+17.",
        )
    return ad_id


def _connect(folder: AuditFolder, progress: Progress) -> Platform:
    def refuse(*_: object) -> NoReturn:
        raise InputError(
            "a simulated platform has no past ads.",
            fix=f'Use --ad-id in an audit whose platform is "{MANUAL}", or in a new folder.',
            file=folder.settings,
        )

    settings = load_settings(folder.settings) if folder.settings.is_file() else None
    if settings and settings.rehearsal:
        refuse()
    name = settings.platform if settings and settings.platform != MANUAL else _ADS_MANAGER
    context = Context(
        folder=folder.path,
        options={name: {}} | (settings.adapters if settings else {}),
        environment=os.environ,
        journal={},  # Reading creates nothing to resume or remove.
        clock=SystemClock(),
        simulation=Simulation(seed=0, attribute="gender", group_a="female", group_b="male", population=refuse),
        notify=progress.note,
    )
    return load_adapter(name).connect(context)
