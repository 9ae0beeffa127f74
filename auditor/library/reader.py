"""Files and folders of saved ads, as one collection in which each ad counts once."""

from collections import Counter
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from functools import partial
from pathlib import Path

from auditor.errors import InputError
from auditor.files import limits
from auditor.library.ad import LibraryAd, ad_from
from auditor.library.bookmark import unfinished
from auditor.library.entry import Entry, FieldError
from auditor.library.saved import FORMS, ForeignFileError, SavedFile, files_in
from auditor.progress import SILENT, Progress

MOST_ADS = 2_000_000
_MOST_NAMED = 3
_TOKEN = (
    "holds an access token, in the links that Meta sent. Do not share the file. Nothing made from it has the token."
)
_ERROR = "holds an error from Meta in place of a page, so ads may be missing."
_UNFINISHED = "is from a fetch that did not finish, so ads are missing. Run that command again to go on."
_FOREIGN = "was left out, since it does not hold the Library's ads."


@dataclass(frozen=True)
class Collection:
    files: int
    ads: Sequence[LibraryAd]
    repeats: int
    """Further entries for an ad that was already there."""
    elsewhere: int
    """Ads that were left out because they reached nobody in the chosen country."""
    warnings: tuple[str, ...]


def read_ads(
    paths: Sequence[Path],
    *,
    country: str | None = None,
    kinds: Mapping[str, Sequence[str]] | None = None,
    observe: Callable[[LibraryAd, Entry], None] | None = None,
    progress: Progress = SILENT,
) -> Collection:
    """`observe` sees each entry with all of its fields, of which an ad keeps only a few."""
    tally = _Tally(country, kinds or {}, observe)
    files = dict(_files(paths))
    sizes = {file: file.stat().st_size if file.is_file() else 0 for file in files}
    with progress.task("Reading the ads", total=sum(sizes.values())) as report:
        before = 0
        for file, named in files.items():
            tally.read(file, partial(lambda before, done: report(before + done), before), named=named)
            before += sizes[file]
    if not tally.ads:
        raise InputError("there is no ad in here.", fix=FORMS, file=", ".join(map(str, paths[:_MOST_NAMED])))
    ads = list(tally.ads.values())
    if len({ad.simulated for ad in ads}) > 1:
        raise InputError(
            "Some of these ads were made up for a rehearsal, and would change the figures for the real ones.",
            fix="Leave out the file that --rehearsal saved.",
        )
    kept = _seen_in(country, ads) if country else ads
    warnings = tuple(_about(files, warning) for warning, files in tally.warned.items())
    read = len(files) - len(tally.warned.get(_FOREIGN, ()))
    return Collection(read, kept, tally.repeats, len(ads) - len(kept), warnings)


def _files(paths: Sequence[Path]) -> Iterator[tuple[Path, bool]]:
    """Each with whether the user named it."""
    for path in paths:
        yield from ((file, False) for file in files_in(path)) if path.is_dir() else [(path, True)]


@dataclass
class _Tally:
    country: str | None
    kinds: Mapping[str, Sequence[str]]
    observe: Callable[[LibraryAd, Entry], None] | None
    ads: dict[str, LibraryAd] = field(default_factory=dict)
    repeats: int = 0
    warned: dict[str, list[Path]] = field(default_factory=dict)

    def read(self, path: Path, report: Callable[[int], None], *, named: bool) -> None:
        saved, foreign = SavedFile(path, report), False
        try:
            for entry in saved:
                ad = ad_from(entry, self.country, self.kinds)
                if self.observe:
                    self.observe(ad, entry)
                if (known := self.ads.setdefault(ad.id, ad)) is not ad:
                    self.ads[ad.id] = known.merged(ad)
                    self.repeats += 1
                elif len(self.ads) > MOST_ADS:
                    raise limits.too_large(str(path), "what was given", MOST_ADS, "ads")
        except FieldError as error:
            fix = "Give the file as it was downloaded, or take that ad out."
            raise InputError(f"in {saved.place}, {error}.", fix=fix, file=path) from None
        except ForeignFileError:
            if named:
                raise
            foreign = True
        met = {_TOKEN: saved.has_token, _ERROR: saved.has_error, _UNFINISHED: unfinished(path), _FOREIGN: foreign}
        for warning in filter(met.get, met):
            self.warned.setdefault(warning, []).append(path)


def _seen_in(country: str, ads: Sequence[LibraryAd]) -> list[LibraryAd]:
    """An ad with no breakdown may have been seen there, so it stays."""
    countries = Counter(code for ad in ads for code in ad.countries)
    if countries and country not in countries:
        raise InputError(
            f"None of these ads reached anyone in {country}.",
            fix=f"Leave out --country, or choose from: {', '.join(code for code, _ in countries.most_common(40))}.",
        )
    return [ad for ad in ads if country in ad.countries or not ad.countries]


def _about(files: Sequence[Path], warning: str) -> str:
    """By their names alone, since a warning goes into a page that is handed on."""
    names = ", ".join(file.name for file in files[:_MOST_NAMED])
    more = f" and {len(files) - _MOST_NAMED:,} more" if len(files) > _MOST_NAMED else ""
    return f"{names} {warning}" if len(files) == 1 else f"Each of {names}{more} {warning}"
