"""The account's point score and hourly quotas, and the headers that tell of them."""

import json
import math
from typing import NamedTuple

from adapters.mock.graph.account import ACCOUNT_ID, AdAccount
from adapters.mock.graph.errors import GraphError


class _Tier(NamedTuple):
    name: str
    points: int
    block_seconds: int
    quota_factor: int


_TIERS = {"limited": _Tier("development_access", 60, 300, 1), "full": _Tier("standard_access", 9000, 60, 100)}
_QUOTAS = {"ads_insights": (80000, 600), "custom_audience": (80003, 5000), "ads_management": (80004, 300)}
"""The code of the refusal, and the Limited tier's calls an hour."""
_SCORE_SECONDS = 300
_HOUR = 3600


def quota_of(label: str) -> str:
    subject = label.split()[1]
    if subject in ("audience", "customaudiences", "users", "sessions"):
        return "custom_audience"
    return "ads_insights" if subject == "insights" else "ads_management"


def charge(account: AdAccount, quota: str, *, write: bool) -> None:
    state, tier, now = account.state, _TIERS[account.options.tier], account.now.timestamp()
    state.usage = [call for call in state.usage if call[0] > now - _HOUR]
    points = 3 if write else 1
    if now >= state.blocked_until and sum(spent for _, spent in _scored(account)) + points > tier.points:
        state.blocked_until = now + tier.block_seconds
    if now < state.blocked_until:
        raise GraphError("User request limit reached.", 2446079, code=17)
    if _hourly(account, quota)[0] >= 100:
        raise GraphError("There have been too many calls from this ad account.", code=_QUOTAS[quota][0])
    state.usage.append((now, quota, points))


def usage_headers(account: AdAccount, quota: str) -> dict[str, str]:
    tier, now = _TIERS[account.options.tier], account.now.timestamp()
    scored, blocked = _scored(account), max(0, account.state.blocked_until - now)
    used = 100 if blocked else round(100 * sum(points for _, points in scored) / tier.points, 2)
    reset = blocked or (scored[-1][0] + _SCORE_SECONDS - now if scored else 0)
    percent, wait = _hourly(account, quota)
    use_case = {
        "type": quota,
        **dict.fromkeys(("call_count", "total_cputime", "total_time"), percent),
        "estimated_time_to_regain_access": math.ceil(wait / 60),
    }
    headers: dict[str, object] = {
        "X-Ad-Account-Usage": {
            "acc_id_util_pct": used,
            "reset_time_duration": math.ceil(reset),
            "ads_api_access_tier": tier.name,
        },
        "X-Business-Use-Case-Usage": {ACCOUNT_ID: [use_case]},
    }
    if quota == "ads_insights":
        headers["X-FB-Ads-Insights-Throttle"] = {"app_id_util_pct": percent, "acc_id_util_pct": percent}
    return {name: json.dumps(value) for name, value in headers.items()}


def _scored(account: AdAccount) -> list[tuple[float, int]]:
    """The calls that still count towards the score, which starts afresh after a block."""
    state, earliest = account.state, account.now.timestamp() - _SCORE_SECONDS
    return [(at, points) for at, _, points in state.usage if at > earliest and at >= state.blocked_until]


def _hourly(account: AdAccount, quota: str) -> tuple[int, float]:
    """The percentage of a quota that is used, and the seconds until it admits another call."""
    earliest = account.now.timestamp() - _HOUR
    times = [at for at, used, _ in account.state.usage if used == quota and at > earliest]
    most = _QUOTAS[quota][1] * _TIERS[account.options.tier].quota_factor
    return 100 * len(times) // most, times[-most] - earliest if len(times) >= most else 0
