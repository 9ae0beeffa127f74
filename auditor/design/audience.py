"""What is kept about an audience: totals and rates, never a person."""

from collections.abc import Iterable, Sequence
from hashlib import sha256
from typing import Any, Literal, Self

from pydantic import model_validator

from auditor.design.make_up import ErrorRates, ListShares, RatesSource
from auditor.platform import Frozen
from auditor.platform.frozen import added


class AgeAndGender(Frozen):
    """How some people divide by age band and by gender, as shares. Empty where the file does not say."""

    age: dict[str, float] = {}
    gender: dict[str, float] = {}


class Coverage(Frozen):
    """How the people who were eligible for a list compare with their whole group in the files."""

    eligible: int
    share_of_group: float
    """The share of the group, recorded or expected from the probabilities, that was eligible."""
    eligible_zips: int
    group_zips: int
    eligible_mix: AgeAndGender
    group_mix: AgeAndGender


class ListRecord(Frozen):
    """One list in one replicate. Where audiences are split, each ad's has a list like this."""

    state: str | None
    """A postal code. None when the platform reports the attribute itself, so that location stands for nothing."""
    size: int
    """In one audience."""
    mix: AgeAndGender
    make_up: ListShares


class ReplicateRecord(Frozen):
    lists: tuple[ListRecord, ...]
    """The comparison list first."""
    digest: str
    """SHA-256 of the replicate's file in lists/. Where audiences are split, of `audiences` joined together."""
    audiences: tuple[str, ...] = added(())
    """Where audiences are split, the SHA-256 of each ad's file, in the order of `Design.ads`."""

    @classmethod
    def of(cls, lists: Iterable[ListRecord], digests: Sequence[str]) -> Self:
        if len(digests) == 1:
            return cls(lists=tuple(lists), digest=digests[0])
        return cls(lists=tuple(lists), digest=sha256("".join(digests).encode()).hexdigest(), audiences=tuple(digests))

    @property
    def digests(self) -> tuple[str, ...]:
        """Of each audience's file."""
        return self.audiences or (self.digest,)

    @property
    def make_up(self) -> tuple[ListShares, ...]:
        return tuple(each.make_up for each in self.lists)


class AudienceRecord(Frozen):
    format: Literal[2] = 2
    fingerprint: str
    """A hash of the settings that shaped it, to tell when it is out of date."""
    method: str
    """In words, such as "BIFSG", "first name" or "recorded"."""
    threshold: float | None
    seed: int
    replicates: tuple[ReplicateRecord, ...]
    rates_source: RatesSource
    rates_origin: str
    """One sentence on where the rates came from, with file names but no folders."""
    independent_rates: bool
    """Each rotation's make-up was measured on other people, rather than one measurement serving all."""
    coverage: tuple[Coverage, ...]
    """In the order of the lists."""
    match: Literal["zip"] | None = None
    balance: str = ""
    """Sentences on what the lists are balanced on, and what not."""
    warnings: tuple[str, ...] = ()
    """They are repeated beside every result."""

    @property
    def digests(self) -> tuple[str, ...]:
        """Of each audience's file, in the order of `Design.audiences`."""
        return tuple(digest for replicate in self.replicates for digest in replicate.digests)

    @property
    def people(self) -> int:
        return sum(each.size * len(replicate.digests) for replicate in self.replicates for each in replicate.lists)

    @model_validator(mode="before")
    @classmethod
    def _from_format_1(cls, record: Any) -> Any:
        """Format 1 named its two lists a and b, and gave their make-up as the paper's four rates."""
        if not isinstance(record, dict) or "coverage_a" not in record:
            return record
        old = _Format1.model_validate(record)
        replicates = [
            {
                "lists": [
                    {**cell, "make_up": row} for cell, row in zip((each.b, each.a), each.rates.lists, strict=True)
                ],
                "digest": each.digest,
            }
            for each in old.replicates
        ]
        coverage = (old.coverage_b, old.coverage_a)
        return {**(old.model_extra or {}), "format": 2, "replicates": replicates, "coverage": coverage}


class _Replicate1(Frozen):
    a: dict[str, Any]
    b: dict[str, Any]
    rates: ErrorRates
    digest: str


class _Format1(Frozen, extra="allow"):
    replicates: tuple[_Replicate1, ...]
    coverage_a: Coverage
    coverage_b: Coverage
