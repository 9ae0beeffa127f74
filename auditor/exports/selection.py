"""Finding the one ad, ad set or campaign that a name means."""

import re
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from difflib import get_close_matches

from auditor.errors import InputError
from auditor.exports.export import Export, Row
from auditor.exports.vocabulary import IDS, NAMES, is_total, tidy

WITHIN = " > "
_RUINED_ID = re.compile(r"\d[.,]\d+E\+?\d+", re.IGNORECASE)
_MOST_CHOICES = 20


@dataclass(frozen=True)
class Selected:
    name: str
    """As the export spells it."""
    rows: tuple[Row, ...]


def select(export: Export, name: str, campaign: str | None) -> Selected | None:
    """The rows of what has this name or id at any level. Reach cannot be added over ads, so there must be only one."""
    rows = _matching(_in_campaign(export, campaign), name)
    ads: dict[tuple[tuple[str, ...], tuple[str, ...]], list[Row]] = {}
    for row in rows:
        ads.setdefault((_path(export, row), _ids(row)), []).append(row)
    # A subtotal has the name of something that another row names more fully.
    parents = {path[:depth] for path, _ in ads for depth in range(len(path))}
    identified = {path for path, ids in ads if ids}
    ads = {(p, ids): own for (p, ids), own in ads.items() if p not in parents and (ids or p not in identified)}
    if len(ads) > 1:
        raise _ambiguous(export, name, [own[0] for own in ads.values()])
    if not ads:
        return None
    (own,) = ads.values()
    spellings = (own[0][field] for field in NAMES if own[0][field].casefold() == tidy(name).casefold())
    return Selected(next(spellings, tidy(name)), tuple(own))


def not_found(export: Export, name: str, campaign: str | None) -> InputError:
    rows = _in_campaign(export, campaign)
    cause = f'has no campaign, ad set or ad named "{name}"' + (f' in the campaign "{campaign}".' if campaign else ".")
    if re.fullmatch(r"\d{9,}", tidy(name)) or _RUINED_ID.fullmatch(tidy(name)):
        ruined = next((row[field] for row in rows for field in IDS if _RUINED_ID.fullmatch(row[field])), None)
        if ruined:
            return export.error(
                f"{cause} A spreadsheet has rounded its ids, as in {ruined}.",
                fix="Give the ad's name, or export the table again and do not save it from a spreadsheet.",
            )
    return export.error(cause, fix=nearest(name, (row[field] for field in reversed(NAMES) for row in rows)))


def nearest(wanted: str, values: Iterable[str]) -> str:
    """The values that a user may have meant, as the fix of an error."""
    known = {value.casefold(): value for value in values if not is_total(value)}
    key = tidy(wanted).casefold()
    close = [value for value in known if key in value] or get_close_matches(key, known, n=5, cutoff=0.7)
    if not known:
        return "It has no rows to choose from. Export the table again once the ads have delivered."
    return ("The nearest are:" if close else "Choose from:") + _choices([known[value] for value in close or known])


def _in_campaign(export: Export, campaign: str | None) -> Sequence[Row]:
    if campaign is None:
        return export.rows
    if not export.headers.keys() & {"campaign", "campaign_id"}:
        raise export.error(
            f'has no campaign column in which to find "{campaign}".',
            fix="Leave out --campaign, or export the table with the Campaign name column.",
        )
    if rows := _matching(export.rows, campaign, fields=("campaign", "campaign_id")):
        return rows
    raise export.error(f'has no campaign named "{campaign}".', fix=nearest(campaign, export.values("campaign")))


def _matching(rows: Sequence[Row], name: str, fields: Sequence[str] = (*NAMES, *IDS)) -> list[Row]:
    """Case matters only where it tells two names apart."""
    if not tidy(name) or _RUINED_ID.fullmatch(tidy(name)):
        return []
    forms: tuple[Callable[[str], str], ...] = (str, str.casefold)
    for form in forms:
        wanted = form(tidy(name))
        if found := [row for row in rows if wanted in map(form, _names(row, fields, qualified=WITHIN in wanted))]:
            return found
    return []


def _names(row: Row, fields: Sequence[str], *, qualified: bool) -> list[str]:
    names = [row[field] for field in fields]
    if qualified:
        path = [row[field] for field in NAMES if row[field]]
        names += map(WITHIN.join, (path, path[:2], path[1:], path[::2]))
    return names


def _path(export: Export, row: Row) -> tuple[str, ...]:
    path = [row[field] for field in NAMES if field in export.headers]
    while len(path) > 1 and is_total(path[-1]):
        path.pop()
    return tuple(path)


def _ids(row: Row) -> tuple[str, ...]:
    return tuple(row[field] for field in IDS if not is_total(row[field]))


def _ambiguous(export: Export, name: str, ads: Sequence[Row]) -> InputError:
    campaigns = list(dict.fromkeys(row["campaign"] for row in ads))
    if len(campaigns) > 1:
        return export.error(
            f'"{name}" is in {len(campaigns)} campaigns.',
            fix=f'Choose one with --campaign, or write the name as "CAMPAIGN{WITHIN}{name}":{_choices(campaigns)}',
        )
    cause = f'"{name}" fits {len(ads)} ads, and their reach cannot be added, as one person may have seen several.'
    for choices in ([WITHIN.join(_path(export, row)) for row in ads], ["".join(_ids(row)[-1:]) for row in ads]):
        if len(set(choices)) == len(ads) and not any(map(_RUINED_ID.fullmatch, choices)):
            return export.error(
                cause, fix=f"Export the table at the level of that name, or choose one of:{_choices(choices)}"
            )
    return export.error(cause, fix="Give each ad a name of its own in Ads Manager, and export the table again.")


def _choices(values: Sequence[str]) -> str:
    more = [f"and {len(values) - _MOST_CHOICES:,} more"] if len(values) > _MOST_CHOICES else []
    return "".join(f"\n  {value}" for value in (*values[:_MOST_CHOICES], *more))
