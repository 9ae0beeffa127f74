"""Which labels of an export's breakdown make up a group that the user has named."""

from collections.abc import Iterable
from itertools import pairwise

from auditor.design.layout import Labels
from auditor.errors import InputError
from auditor.exports.export import Export
from auditor.exports.roster import choices, nearest
from auditor.exports.vocabulary import age_of, fold, label_of, tidy
from auditor.platform import AGE_BANDS, STATES, UNKNOWN, AgeRange


def group_of(export: Export, field: str, group: str) -> tuple[str, Labels]:
    """The group's name, and the labels of its rows."""
    if not export.rows:
        raise export.error("has a header and no rows.", fix="Export the table again once the ads have delivered.")
    known, label = [*export.labels[field].values()], label_of(export.spelled_out(tidy(group)))
    if label == UNKNOWN:
        raise InputError(
            f'"{group}" is not a group: those of unknown {field} are reported and left out.',
            fix=nearest("", (value for value in known if value != UNKNOWN)),
        )
    if field == "age" and age_of(label):
        return label, _bands(label, known)
    # A market can bear a state's name without being that state.
    state = STATES.get(label.upper()) if field == "region" else None
    for form, wanted in ((str.casefold, label), (fold, label), (fold, state)):
        found = [value for value in known if wanted and form(value) == form(wanted)]
        if len(found) > 1:
            raise export.error(f'"{group}" fits several rows.', fix=f"Choose from:{choices(found)}")
        if found:
            return found[0], (found[0],)
    cause = f'has no rows for the {field} "{group}".'
    if field == "market" and label.upper() in STATES:
        cause += " Its rows are markets, which cross state lines, so a state's code stands for none of them."
    raise export.error(cause, fix=nearest(group, known))


def same_group(typed: str, planned: str) -> bool:
    return fold(planned) in (fold(label_of(tidy(typed))), fold(STATES.get(tidy(typed).upper(), "?")))


def straddling(labels: Iterable[str], group: Labels) -> list[str]:
    """The age bands that hold some of the group and are not among its own."""
    own = [AgeRange.parse(band) for band in group if age_of(band)]
    others = (label for label in labels if label not in group and age_of(label))
    return [label for label in others if any(map(AgeRange.parse(label).overlaps, own))]


def _bands(ages: str, labels: Iterable[str]) -> Labels:
    """The export's own bands decide, since its top one can be open, as "55+". The usual ones fill the gaps."""
    wanted = AgeRange.parse(ages)
    present = tuple(label for label in labels if age_of(label))
    overlapped = straddling(AGE_BANDS, present)
    bands = sorted({*present, *(band for band in AGE_BANDS if band not in overlapped)})
    inside = [AgeRange.parse(band) for band in bands if wanted.overlaps(AgeRange.parse(band))]
    tiled = all(one.last + 1 == other.first for one, other in pairwise(inside))
    if not (inside and tiled and AgeRange(inside[0].first, inside[-1].last) == wanted):
        raise InputError(
            f'"{ages}" cannot be compared: it is not made of whole bands that share nobody.',
            fix=f"The export's bands are {', '.join(bands)}, so use their edges.",
        )
    return tuple(band for band in bands if AgeRange.parse(band) in inside)
