"""The Library's ads, as a notebook sees them."""

import warnings
from collections.abc import Iterable, Mapping, Sequence
from os import PathLike

import pandas as pd

from auditor.design.baseline import baseline_from
from auditor.files.paths import user_path
from auditor.library import table
from auditor.library.asked import country_from, kinds_from
from auditor.library.leads import Leads
from auditor.library.reader import read_ads


def read_library(
    files: str | PathLike[str] | Iterable[str | PathLike[str]],
    *,
    country: str | None = None,
    kinds: Mapping[str, str | Sequence[str]] | None = None,
    baseline: Mapping[str, float] | str | None = None,
    baseline_error: float | None = None,
    baseline_source: str | None = None,
) -> pd.DataFrame:
    """A row for each ad in files or folders saved from Meta's Ad Library, with the leads first.

    Its `attrs` hold the `baseline`, the `kinds`, the `warnings`, whether the ads are `simulated`, and a `note` on why
    none of this is a finding.
    """
    paths = [user_path(file) for file in ([files] if isinstance(files, str | PathLike) else files)]
    code, asked = country_from(country), kinds_from(kinds or {})
    stated = baseline_from(baseline, baseline_error, baseline_source)
    leads = Leads(read_ads(paths, country=code, kinds=asked), code, asked, stated)
    frame = pd.DataFrame(table.rows(leads), columns=list(table.COLUMNS), dtype=object).astype(table.COLUMNS)
    frame.attrs.update(table.about(leads).items())
    for warning in frame.attrs["warnings"]:
        warnings.warn(warning, stacklevel=2)
    return frame
