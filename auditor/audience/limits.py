"""What an audit file shows to be unworkable before any people are read."""

import math

from auditor.design.settings import LARGEST_AUDIENCE, SMALLEST_AUDIENCE, Settings
from auditor.errors import InputError
from auditor.folder import AuditFolder

FEWEST_MATCHES = 100
"""Meta delivers no ad to an audience in which it finds fewer people."""
ENOUGH_MATCHES = 1_000


def smallest_size(settings: Settings, matches: int = FEWEST_MATCHES) -> int:
    """The least `audience.size` at which a platform is expected to find so many people."""
    lists = len(settings.groups.lists)
    needed = min(matches / settings.power.match_rate, 2 * LARGEST_AUDIENCE)
    return lists * math.ceil(round(max(needed, SMALLEST_AUDIENCE) / lists, 6))


def check_matches(settings: Settings, folder: AuditFolder) -> tuple[str, ...]:
    """Refuse audiences too small to be delivered to, and return a warning for those that may be."""
    size, rate = settings.list_size * len(settings.groups.lists), settings.power.match_rate
    expected = math.floor(round(size * rate, 6))
    found = f"At a match rate of {rate:.3g}, a platform would find about {expected:,} of an audience's {size:,} people"
    least, enough = smallest_size(settings), smallest_size(settings, ENOUGH_MATCHES)
    if expected < FEWEST_MATCHES:
        larger = f"Set audience.size = {least} or, better, {enough}; or correct"
        raise InputError(
            f"{found[0].lower()}{found[1:]}, and it needs {FEWEST_MATCHES} to run an ad.",
            fix=f"{larger if enough <= LARGEST_AUDIENCE else 'Correct'} power.match_rate.",
            file=folder.settings,
        )
    if expected < ENOUGH_MATCHES:
        fewer = ", with fewer replicates if people are short" if settings.replicates > 2 * settings.rotations else ""
        return (f"{found}. Under {ENOUGH_MATCHES:,}, ads may deliver poorly: prefer audience.size = {enough}{fewer}.",)
    return ()
