"""What a reply's headers say about quota. Any of them may be missing or malformed."""

import json
from collections.abc import Mapping
from dataclasses import dataclass

ACCOUNT_HEADER = "x-ad-account-usage"
HOURLY_HEADER = "x-business-use-case-usage"
_LONGEST_WAIT_MINUTES = 60


@dataclass(frozen=True)
class Usage:
    score_percent: float
    hourly_percent: float
    regain_seconds: float
    tier: str | None = None

    @classmethod
    def of(cls, headers: Mapping[str, str]) -> "Usage":
        account, hourly = headers.get(ACCOUNT_HEADER, ""), headers.get(HOURLY_HEADER, "")
        return cls(
            score_percent=min(_largest(account, "acc_id_util_pct"), 100),
            hourly_percent=_largest(hourly, "call_count", "total_cputime", "total_time"),
            regain_seconds=60 * min(_largest(hourly, "estimated_time_to_regain_access"), _LONGEST_WAIT_MINUTES),
            tier=next((tier for tier in _values(account, "ads_api_access_tier") if isinstance(tier, str)), None),
        )


def _largest(header: str, *keys: str) -> float:
    return max((value for value in _values(header, *keys) if isinstance(value, int | float) and value > 0), default=0)


def _values(header: str, *keys: str) -> list[object]:
    objects: list[dict[str, object]] = []
    try:
        json.loads(header, object_hook=objects.append)
    except (ValueError, RecursionError):
        return []
    return [found.get(key) for found in objects for key in keys]
