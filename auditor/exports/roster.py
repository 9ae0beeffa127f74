"""The ads of an export, and which one a name means."""

import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from difflib import get_close_matches
from functools import cached_property

from auditor.errors import InputError
from auditor.exports.export import Export, Row, UnsuitedError
from auditor.exports.vocabulary import BREAKDOWNS, IDS, NAMES, is_total, tidy

WITHIN = " > "
_RUINED_ID = re.compile(r"\d[.,]\d+E\+?\d+", re.IGNORECASE)
_MOST_CHOICES = 20
_MOST_SEARCHED = 2_000


@dataclass(eq=False)
class ExportedAd:
    """An ad, or the ad set or campaign that stands for it in an export of that level."""

    path: tuple[str, ...]
    """Its names, from the campaign down."""
    ids: tuple[str, ...]
    rows: list[Row] = field(default_factory=list)

    @property
    def campaign(self) -> tuple[str, str]:
        """Its name and id, each blank if the export lacks it."""
        return self.rows[0]["campaign"], self.rows[0]["campaign_id"]

    @cached_property
    def names(self) -> list[str]:
        """Whatever may be typed for it, the plainest first."""
        path = [name for name in self.path if name]
        qualified = map(WITHIN.join, (path[::2], path[1:], path[:2], path))
        names = (*reversed(path), *qualified, *reversed(self.ids))
        return [name for name in dict.fromkeys(names) if name and not _RUINED_ID.fullmatch(name)]


class Roster:
    """An export's ads, or only those of one campaign."""

    def __init__(self, export: Export, campaign: str | None = None) -> None:
        self.export, self._campaign = export, campaign
        levels, numbered = ([field for field in fields if field in export.headers] for fields in (NAMES, IDS))
        found: dict[tuple[tuple[str, ...], tuple[str, ...]], ExportedAd] = {}
        for row in export.rows if campaign is None else _in_campaign(export, campaign):
            path = [row[level] for level in levels]
            while len(path) > 1 and is_total(path[-1]):
                path.pop()
            key = tuple(path), tuple(row[field] for field in numbered if not is_total(row[field]))
            (found.get(key) or found.setdefault(key, ExportedAd(*key))).rows.append(row)
        # A subtotal has the name of something that another row names more fully.
        parents = {path[:depth] for path, _ in found for depth in range(len(path))}
        identified = {path for path, ids in found if ids}
        self._all = [ad for (path, ids), ad in found.items() if path not in parents and (ids or path not in identified)]
        self._exact: dict[str, list[ExportedAd]] = {}
        self._any_case: dict[str, list[ExportedAd]] = {}
        for ad in self._all:
            for name in ad.names:
                self._exact.setdefault(name, []).append(ad)
            for name in dict.fromkeys(map(str.casefold, ad.names)):
                self._any_case.setdefault(name, []).append(ad)

    @cached_property
    def ads(self) -> list[ExportedAd]:
        """Without the totals, notes and repeated headers that also have something in a column of names."""
        fields = (*BREAKDOWNS, "status", "ad_status")
        return [ad for ad in self._named if not all(is_total(row[field]) for row in ad.rows for field in fields)]

    @cached_property
    def unlabelled(self) -> list[ExportedAd]:
        """Those with a name and a figure, but no gender, age or place. Each is an ad, or a total in other words."""
        ads, measure = set(self.ads), self.export.measure
        return [ad for ad in self._named if ad not in ads and any(row[measure][:1].isdigit() for row in ad.rows)]

    @cached_property
    def _named(self) -> list[ExportedAd]:
        def is_header(ad: ExportedAd) -> bool:
            return any(ad.rows[0][field] == self.export.headers.get(field) for field in (*NAMES, *IDS))

        return [ad for ad in self._all if not is_header(ad) and not all(map(is_total, (*ad.path, *ad.ids)))]

    def fitting(self, name: str) -> list[ExportedAd]:
        """What has this name or id at any level. Case matters only where it tells two names apart."""
        return self._exact.get(tidy(name)) or self._any_case.get(tidy(name).casefold(), [])

    def find(self, name: str) -> ExportedAd | None:
        """Reach cannot be added over ads, so a name must fit only one."""
        ads = self.fitting(name)
        if len(ads) > 1:
            raise self._ambiguous(name, ads)
        return ads[0] if ads else None

    def require(self, name: str) -> ExportedAd:
        if ad := self.find(name):
            return ad
        raise self.not_found(name)

    def own_names(self, ad: ExportedAd) -> list[str]:
        """The names and ids that fit it alone."""
        return [name for name in ad.names if len(self._exact[name]) == 1]

    def name_of(self, ad: ExportedAd) -> str:
        """The plainest name that fits it alone, if it has one."""
        own = self.own_names(ad)
        if self._own_names_differ:
            own.sort(key=lambda name: not name.endswith(ad.path[-1:]))
        return own[0] if own else WITHIN.join(ad.path) or WITHIN.join(ad.ids)

    @cached_property
    def _own_names_differ(self) -> bool:
        """Where every ad keeps a default such as "Ad group 1", that name says nothing."""
        return len({ad.path[-1:] for ad in self.ads}) > 1

    def not_found(self, name: str) -> InputError:
        within = f' in the campaign "{self._campaign}"' if self._campaign else ""
        cause = f'has no campaign, ad set or ad named "{name}"{within}.'
        ruined = next((text for ad in self._all for text in ad.ids if _RUINED_ID.fullmatch(text)), None)
        if ruined and (re.fullmatch(r"\d{9,}", tidy(name)) or _RUINED_ID.fullmatch(tidy(name))):
            return self.export.error(
                f"{cause} A spreadsheet has rounded its ids, as in {ruined}.",
                fix="Give the ad's name, or export the table again and do not save it from a spreadsheet.",
            )
        names = (ad.rows[0][level] for level in reversed(NAMES) for ad in self._all)
        return self.export.error(cause, fix=nearest(name, names))

    def _ambiguous(self, name: str, ads: Sequence[ExportedAd]) -> InputError:
        campaigns = list(dict.fromkeys(ad.campaign[0] for ad in ads))
        if len(campaigns) > 1:
            return self.export.error(
                f'"{name}" is in {len(campaigns)} campaigns.',
                fix=f'Choose one with --campaign, or write the name as "CAMPAIGN{WITHIN}{name}":{choices(campaigns)}',
            )
        cause = f'"{name}" fits {len(ads)} ads, which are never added up, as one person may have seen several.'
        for names in ([WITHIN.join(ad.path) for ad in ads], ["".join(ad.ids[-1:]) for ad in ads]):
            if len(set(names)) == len(ads) and not any(map(_RUINED_ID.fullmatch, names)):
                fix = f"Export the table at the level of that name, or choose one of:{choices(names)}"
                return self.export.error(cause, fix=fix)
        return self.export.error(
            cause, fix="Give each ad a name of its own on the platform, and export the table again."
        )


def nearest(wanted: str, values: Iterable[str]) -> str:
    """The values that a user may have meant, as the fix of an error."""
    known = {value.casefold(): value for value in values if not is_total(value)}
    if not known:
        return "It has no rows to choose from. Export the table again once the ads have delivered."
    key = tidy(wanted).casefold()
    close = [value for value in known if key in value] or get_close_matches(key, [*known][:_MOST_SEARCHED], 5, 0.7)
    return ("The nearest are:" if close else "Choose from:") + choices([known[value] for value in close or known])


def choices(values: Sequence[str]) -> str:
    more = [f"and {len(values) - _MOST_CHOICES:,} more"] if len(values) > _MOST_CHOICES else []
    return "".join(f"\n  {value[:200]}" for value in (*values[:_MOST_CHOICES], *more))


def _in_campaign(export: Export, campaign: str) -> Sequence[Row]:
    fields = export.headers.keys() & {"campaign", "campaign_id"}
    if not fields:
        raise UnsuitedError(
            f'has no campaign column in which to find "{campaign}".',
            fix="Leave out --campaign, or export the table with the Campaign name column.",
            file=export.file,
        )
    for form in (str, str.casefold) if tidy(campaign) and not _RUINED_ID.fullmatch(tidy(campaign)) else ():
        wanted = form(tidy(campaign))
        if rows := [row for row in export.rows if any(form(row[field]) == wanted for field in fields)]:
            return rows
    fix = nearest(campaign, export.values("campaign"))
    raise UnsuitedError(f'has no campaign named "{campaign}".', fix=fix, file=export.file)
