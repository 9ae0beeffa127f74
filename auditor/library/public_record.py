"""An audit's figures beside the Library's. The Library gives ads ids of its own, so they are matched by their words."""

from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from datetime import timedelta
from pathlib import Path
from typing import Any, NamedTuple

from auditor.design.plan import Plan
from auditor.library.ad import AGES, REPORTED_GENDERS, LibraryAd, folded
from auditor.library.entry import Entry
from auditor.library.reader import read_ads
from auditor.library.words import SIMULATED, counted
from auditor.progress import SILENT, Progress
from auditor.store.history import History

TOTAL = "all"
_DAY = timedelta(days=1)


@dataclass(frozen=True)
class Beside:
    """One headline and text, summed over the ads that have them."""

    headline: str
    text: str
    copies: int
    library_ids: tuple[str, ...]
    reach: dict[str, tuple[int | None, int | None]]
    """By label, ours and the Library's. None is a figure that is not known."""


@dataclass(frozen=True)
class PublicRecord:
    creatives: tuple[Beside, ...]
    other_ads: int
    """The file's ads that match none of the audit's."""
    warnings: tuple[str, ...]

    def to_json(self) -> dict[str, Any]:
        creatives = [
            vars(each) | {"reach": {label: {"stored": a, "library": b} for label, (a, b) in each.reach.items()}}
            for each in self.creatives
        ]
        return {"creatives": creatives, "other_ads": self.other_ads, "warnings": list(self.warnings)}


class _Words(NamedTuple):
    headline: str
    text: str


def public_record(path: Path, history: History, progress: Progress = SILENT) -> PublicRecord:
    creatives = _creatives(history.plan)
    fitting: dict[str, set[_Words]] = {}

    def observe(ad: LibraryAd, entry: Entry) -> None:
        if fits := set(_fits(entry, list(creatives), known_text=not history.plan.imported)):
            fitting.setdefault(ad.id, set()).update(fits)

    collection = read_ads([path], observe=observe, progress=progress)
    warnings = [*collection.warnings, *([SIMULATED] if any(ad.simulated for ad in collection.ads) else [])]
    ads = [ad for ad in collection.ads if len(fitting.get(ad.id, ())) == 1]
    if several := len(fitting) - len(ads):
        warnings.append(f"{counted(several, 'ad')} in the file could be more than one of the audit's: left out.")
    for belongs, otherwise in _signs(history):
        own = list(filter(belongs, ads))
        if ads and not own:
            warnings.append(f"The ads with these words {otherwise}, so they may not be this audit's.")
        ads = own or ads
    if bare := sum(not ad.countries for ad in ads):
        warnings.append(f"The Library has no breakdown for {counted(bare, 'matched ad')}, so its sums lack them.")
    if history.plan.measure != "reach":
        warnings.append("The audit counted showings and the Library counts people, so the audit's are not shown.")
    rows = [
        _beside(history, words, names, [ad for ad in ads if key in fitting[ad.id]])
        for key, (words, names) in creatives.items()
    ]
    return PublicRecord(tuple(rows), len(collection.ads) - len(ads), tuple(warnings))


def _creatives(plan: Plan) -> dict[_Words, tuple[_Words, set[str]]]:
    """By their plain words: the words as written, and the names of the ads that have them."""
    found: dict[_Words, tuple[_Words, set[str]]] = {}
    paired = [ad for campaign in plan.campaigns for ad in campaign.ads]
    for ad in (*paired, *plan.unpaired):
        for replicate, name in enumerate(ad.names, 1):
            content = ad.content(replicate)
            words = _Words(content.headline, content.text)
            found.setdefault(_Words(*map(_plain, words)), (words, set()))[1].add(name)
    return found


def _plain(text: str) -> str:
    return " ".join(folded(text).split())


def _fits(entry: Entry, creatives: Sequence[_Words], *, known_text: bool) -> Iterator[_Words]:
    """A download may lack the titles or the texts. An export has only names, which may be headlines."""
    titles, bodies = set(map(_plain, entry.titles)), set(map(_plain, entry.bodies)) if known_text else set()
    for each in creatives if titles or bodies else ():
        if (not titles or each.headline in titles) and (not bodies or each.text in bodies):
            yield each


def _signs(history: History) -> Iterator[tuple[Callable[[LibraryAd], bool], str]]:
    """Another advertiser, or an earlier audit, can have run the same words."""
    page = str(history.plan.options.get("meta", {}).get("page_id", "")).strip()
    if page.strip("0"):
        yield (lambda ad: ad.page in ("", page)), f"are not from the audit's Page, {page}"
    if (frozen := history.last("frozen")) and history.polls and not history.plan.imported:
        first, last = ((moment.date()).isoformat() for moment in (frozen.at - _DAY, history.polls[-1].taken_at + _DAY))
        yield (lambda ad: not ad.started or first <= ad.started <= last), "did not start while the audit ran"


def _beside(history: History, words: _Words, names: set[str], ads: Sequence[LibraryAd]) -> Beside:
    plan = history.plan
    ours = Counter[str]()
    polls = {name: poll for name, poll in history.latest_polls().items() if name in names}
    for name, poll in polls.items() if plan.measure == "reach" else ():
        for row in poll.rows(name) if poll else ():
            if row.reach is not None:
                ours.update({row.label.casefold(): row.reach, TOTAL: row.reach})
    theirs = Counter[str]()
    for ad in ads:
        for at, count in enumerate(ad.counts if ad.countries else ()):
            age, gender = divmod(at, len(REPORTED_GENDERS))
            theirs.update({AGES[age] if plan.breakdown == "age" else REPORTED_GENDERS[gender]: count, TOTAL: count})
    labels = {"gender": REPORTED_GENDERS, "age": AGES}.get(plan.breakdown, ())
    reach = {
        label: (ours[label] if ours else None, theirs[label] if theirs else None)
        for label in (*labels, TOTAL)
        if label == TOTAL or ours[label] or theirs[label]
    }
    return Beside(*words, len(names), tuple(ad.id for ad in ads), reach)
