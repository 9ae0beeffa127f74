"""Who could have seen an ad, as the user states it: the [baseline] table, or --baseline."""

from collections.abc import Iterable, Mapping
from itertools import combinations
from typing import Annotated, Any, Literal

from pydantic import Field, StringConstraints, ValidationError, field_validator

from auditor.errors import InputError
from auditor.keywords import given
from auditor.platform import GENDERS, AgeRange, Frozen
from auditor.visible import one_line

ERROR = 0.03
NO_SOURCE = "none was given"
_ROUNDING = 0.02
"""How far from 1 the shares of a published table may add up to."""
_GENDER_OF = {"women": "female", "men": "male"}
_FORM = "Write it as female=0.52,male=0.48, or by age as 18-34=0.3,35-54=0.35,55+=0.35."


class Baseline(Frozen):
    shares: dict[str, Annotated[float, Field(strict=True)]]
    """By gender, or by ranges of ages that are made of reported bands."""
    error: float = Field(default=ERROR, ge=0, le=0.5, strict=True)
    """How far the shares may be from the truth, as a distance."""
    source: Annotated[str, StringConstraints(strip_whitespace=True, min_length=1, max_length=500)]

    @field_validator("shares")
    @classmethod
    def _divide_people(cls, shares: dict[str, float]) -> dict[str, float]:
        named = _by_group(shares.items())
        if len(named) < 2:
            raise ValueError("it takes the shares of two groups or more")
        if set(named) != set(GENDERS):
            _check_ages(named)
        if not all(0 <= share <= 1 for share in named.values()):
            raise ValueError("each share must be from 0 to 1, such as 0.52 for 52%")
        if round(abs(sum(named.values()) - 1), 9) > _ROUNDING:
            raise ValueError(f"the shares add up to {sum(named.values()):g}, and must add up to 1")
        return named

    @property
    def attribute(self) -> Literal["gender", "age"]:
        return "gender" if GENDERS[0] in self.shares else "age"

    @property
    def labels(self) -> tuple[tuple[str, ...], ...]:
        """The reported labels that make up each group."""
        by_gender = self.attribute == "gender"
        return tuple((group,) if by_gender else AgeRange.parse(group).bands() for group in self.shares)

    @property
    def expected(self) -> tuple[float, ...]:
        """Each group's share, scaled so that they add up to exactly 1."""
        return tuple(share / sum(self.shares.values()) for share in self.shares.values())

    @property
    def words(self) -> str:
        """What stands beside every use of it."""
        aged = "aged " if self.attribute == "age" else ""
        shares = ", ".join(f"{100 * share:.3g}% {aged}{group}" for group, share in self.shares.items())
        return f"{shares}, give or take {100 * self.error:.3g} points (source: {one_line(self.source)})"

    @property
    def flags(self) -> dict[str, object]:
        """The options that would state it again. None is the default."""
        return {
            "baseline": ",".join(f"{group}={share:.12g}" for group, share in self.shares.items()),
            "baseline-error": None if self.error == ERROR else self.error,
            "baseline-source": None if self.source == NO_SOURCE else self.source,
        }


def baseline_from(
    baseline: str | Mapping[str, float] | None = None,
    baseline_error: float | None = None,
    baseline_source: str | None = None,
) -> Baseline | None:
    """From flags or keywords."""
    if baseline is None:
        if given(error=baseline_error, source=baseline_source):
            raise InputError(
                "--baseline is missing, so there is nothing for its error or source to describe.", fix=_FORM
            )
        return None
    try:
        shares = _by_group(map(_entry, baseline.split(","))) if isinstance(baseline, str) else baseline
        keys: dict[str, Any] = {"source": NO_SOURCE, **given(error=baseline_error, source=baseline_source)}
        return Baseline(shares=dict(shares), **keys)
    except ValidationError as error:
        mistake = error.errors()[0]
        key, reason = mistake["loc"][0], mistake["msg"].removeprefix("Value error, ")
        if key != "shares":
            fix = f"{reason.replace('Input', 'It').replace('String', 'It')}."
            raise InputError(f"--baseline-{key} cannot be used.", fix=fix) from None
    except ValueError as error:
        reason = str(error)
    raise InputError(f"--baseline cannot be used: {reason}.", fix=_FORM)


def _entry(text: str) -> tuple[str, float]:
    group, _, share = (part.strip() for part in text.partition("="))
    try:
        return group, float(share[:-1]) / 100 if share.endswith("%") else float(share)
    except ValueError:
        raise ValueError(f'"{one_line(text[:40])}" is not a group and its share') from None


def _by_group(entries: Iterable[tuple[str, float]]) -> dict[str, float]:
    shares: dict[str, float] = {}
    for name, share in entries:
        spelled = "".join(name.lower().replace("–", "-").split())
        group = _GENDER_OF.get(spelled, spelled)
        if group in shares:
            raise ValueError(f'"{one_line(group[:40])}" is there twice')
        shares[group] = share
    return shares


def _check_ages(groups: Iterable[str]) -> None:
    ranges = {}
    for group in groups:
        try:
            ranges[group] = AgeRange.parse(group)
        except ValueError:
            raise ValueError('the groups must be female and male, or all be ages such as "18-34" and "35+"') from None
        ranges[group].bands()
    for a, b in combinations(ranges, 2):
        if ranges[a].overlaps(ranges[b]):
            raise ValueError(f'the age ranges "{a}" and "{b}" overlap')
