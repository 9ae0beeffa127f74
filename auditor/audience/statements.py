"""What a reader must be told about how the lists were balanced."""

from collections.abc import Iterator

import polars as pl

from auditor.audience.balance import Balance
from auditor.calibration.classifier import GUESSED
from auditor.calibration.tally import STRATA
from auditor.platform import UNKNOWN
from auditor.prose import listed

_MOSTLY = 0.5


def balanced_on(balance: Balance, members: pl.DataFrame) -> tuple[str, ...]:
    return tuple(stratum for stratum in balance.strata if _known(balance, members, stratum))


def balance_sentence(balance: Balance, members: pl.DataFrame) -> str:
    balanced = balanced_on(balance, members)
    words = ["inferred gender" if each == "gender" and _guessed_in(balance, members) else each for each in balanced]
    left = [each for each in ("race", *STRATA) if each not in (*balanced, balance.settings.groups.attribute)]
    same = f" and the same mix of {listed(words, None)}" if words else ""
    if balance.sets is None:
        place, left = "", [*left, "neighbourhood"]
    else:
        place = (
            " Within a state they have the same mix of ZIP codes, so they represent only the places where the groups "
            f"live side by side ({members['zip'].n_unique():,} ZIPs)."
        )
    unbalanced = listed([*left, "income", "anything else"], None, last="or")
    return f"The lists have the same size{same}.{place} They are not balanced on {unbalanced}."


def balance_warnings(balance: Balance, members: pl.DataFrame) -> Iterator[str]:
    if states := _guessed_in(balance, members):
        yield (
            f"The lists are balanced on gender inferred from first names, since the files record little or none in "
            f"{listed(states, None)}. That balance is approximate."
        )
    for stratum in (*balance.uneven, *balance.strata):
        known = _known(balance, members, stratum)
        if stratum in balance.uneven:
            how = f"not balanced on {stratum}, which the files record for some lists and not for others"
        elif not known:
            how = f"not balanced on {stratum}, which the files do not give for the people in them"
        elif known < _MOSTLY:
            how = f"only partly balanced on {stratum}, which is known for {known:.0%} of the people in them"
        else:
            continue
        yield f"The lists are {how}. An ad's skew by {stratum} could then pass for the skew under test."


def matching_cost(balance: Balance) -> str:
    if not balance.largest_unmatched:
        return ""
    return (
        f"Matching by ZIP keeps {balance.largest / balance.largest_unmatched:.0%} of the size: an audience can have "
        f"{balance.largest:,} people, against {balance.largest_unmatched:,} without it."
    )


def _known(balance: Balance, members: pl.DataFrame, stratum: str) -> float:
    values = balance.gender if stratum == "gender" else pl.col(stratum)
    return float(members.select((values != UNKNOWN).mean()).item())


def _guessed_in(balance: Balance, members: pl.DataFrame) -> list[str]:
    """The states in which guesses matter: those where most genders are guessed, or else any that has one."""
    if not (balance.guesses_gender and "gender" in balance.strata):
        return []
    guessed = pl.col("gender").is_in(list(GUESSED.values())).mean()
    shares = dict(members.group_by(pl.col("state").cast(pl.String)).agg(guessed).rows())
    return sorted([s for s, share in shares.items() if share > _MOSTLY] or [s for s, share in shares.items() if share])
