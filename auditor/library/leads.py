"""The ads that are worth a closer look: those that were aimed, the most lopsided of the rest, and kinds of ad."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from numpy.typing import NDArray

from auditor.design.baseline import Baseline
from auditor.library.ad import AGES, REPORTED_GENDERS, LibraryAd
from auditor.library.asked import Kinds
from auditor.library.reader import Collection
from auditor.platform import GENDERS
from auditor.stats.distance import Distance, distance
from auditor.stats.model import Flags
from auditor.stats.typical_share import TypicalShare, typical_share

FEWEST_REACHED = 100
"""Women and men together, for an ad to count in a kind."""

Whole = NDArray[np.int64]


@dataclass(frozen=True)
class Kind:
    name: str
    words: Sequence[str]
    matched: int
    """Ads that have one of the words, whether or not they count."""
    aimed_at_women: int
    aimed_at_men: int
    women: TypicalShare


@dataclass(frozen=True)
class Leads:
    """The arrays have a row for each of the collection's ads, and a list of ads holds such rows' numbers."""

    collection: Collection
    country: str | None
    asked: Kinds
    stated: Baseline | None

    @property
    def ads(self) -> Sequence[LibraryAd]:
        return self.collection.ads

    @cached_property
    def counts(self) -> NDArray[np.intc]:
        """Ad × age × gender."""
        joined = np.frombuffer(b"".join([ad.counts for ad in self.ads]), np.intc)
        return joined.reshape(-1, len(AGES), len(REPORTED_GENDERS))

    @cached_property
    def by_gender(self) -> Whole:
        return np.asarray(self.counts.sum(axis=1, dtype=np.int64))

    @cached_property
    def by_age(self) -> Whole:
        return np.asarray(self.counts.sum(axis=2, dtype=np.int64))

    @cached_property
    def reach(self) -> Whole:
        return np.asarray(self.by_gender.sum(axis=1))

    @cached_property
    def simulated(self) -> bool:
        return any(ad.simulated for ad in self.ads)

    @cached_property
    def countries(self) -> list[str]:
        """Those whose reach is counted. The first is the one in which the most ads reached the most people."""
        if self.country:
            return [self.country]
        lists = Counter(ad.countries for ad in self.ads if ad.countries)
        first = Counter(dict.fromkeys(sorted({code for codes in lists for code in codes}), 0))
        for codes, ads in lists.items():
            first[codes[0]] += ads
        return [code for code, _ in first.most_common() if len(code) == 2]

    @cached_property
    def baseline(self) -> Baseline | None:
        """The stated one, or else the ads' own typical share of women, if they have one."""
        if self.stated:
            return self.stated
        typical, which = self._women(self._countable), "aimed at all genders"
        if typical.share is None:
            typical, which = self._women(self._large & ~self._one_gender), "not known to be aimed at one gender"
        if typical.share is None:
            return None
        source = f"the typical share among the ads that were read, from the {typical.ads:,} {which}"
        return Baseline(shares={"female": typical.share, "male": 1 - typical.share}, source=source)

    @cached_property
    def by_group(self) -> Whole:
        if self.baseline is None:
            return self.by_gender[:, :2]
        by_gender = self.baseline.attribute == "gender"
        labels, reach = (REPORTED_GENDERS, self.by_gender) if by_gender else (AGES, self.by_age)
        return reach @ np.array([[label in group for group in self.baseline.labels] for label in labels], np.int64)

    @cached_property
    def distance(self) -> Distance:
        if self.baseline is None:
            return Distance(*np.full((3, len(self.ads)), np.nan))
        return distance(self.by_group.T[None], self.baseline.expected, error=self.baseline.error)

    def shares(self, ad: int) -> dict[str, float]:
        """Of the baseline's groups, or else of women and men. Empty if the ad reached none of them."""
        reach = self.by_group[ad].tolist()
        groups = self.baseline.shares if self.baseline else GENDERS
        return {group: count / sum(reach) for group, count in zip(groups, reach, strict=True) if any(reach)}

    def leaning(self, ad: int) -> str:
        """The group in which a measured ad's share most exceeds the baseline's."""
        shares = self.shares(ad)
        return list(shares)[
            np.argmax(np.subtract(list(shares.values()), self.baseline.expected if self.baseline else 0))
        ]

    @cached_property
    def aimed(self) -> Whole:
        """Those aimed at one gender, and then those aimed at narrow ages, each from the largest down."""
        return self.ranked[self._aimed[self.ranked]]

    @cached_property
    def lopsided(self) -> Whole:
        """The rest whose interval starts above 0, by where it starts, so that a tiny ad does not lead."""
        return self.ranked[(~self._aimed & (self.distance.low > 0))[self.ranked]]

    @property
    def measured(self) -> int:
        """How many ads could have been among the lopsided."""
        return int((~self._aimed & ~np.isnan(self.distance.low)).sum())

    @cached_property
    def ranked(self) -> Whole:
        """Every ad: the aimed, the lopsided, and the others from the largest down."""
        low = np.where(self._aimed, 0, np.nan_to_num(self.distance.low))
        return np.lexsort((-self.reach, -low, ~self._aimed, ~self._one_gender))

    @cached_property
    def kinds(self) -> list[Kind]:
        kinds = []
        for name, words in self.asked.items():
            matched = np.array([name in ad.kinds for ad in self.ads])
            aims = Counter(self.ads[ad].aimed_at for ad in np.flatnonzero(matched).tolist())
            women = self._women(matched & self._countable)
            kinds.append(Kind(name, words, aims.total(), aims["women"], aims["men"], women))
        return kinds

    @cached_property
    def _one_gender(self) -> Flags:
        return np.array([ad.one_gender for ad in self.ads])

    @cached_property
    def _aimed(self) -> Flags:
        return np.array([ad.one_gender or ad.narrow_ages for ad in self.ads])

    @cached_property
    def _large(self) -> Flags:
        return np.asarray(self.by_gender[:, :2].sum(axis=1) >= FEWEST_REACHED)

    @cached_property
    def _countable(self) -> Flags:
        return np.asarray(self._large & [ad.aimed_at == "all" and ad.page != "" for ad in self.ads])

    @cached_property
    def _pages(self) -> Whole:
        numbers: dict[str, int] = {}
        return np.array([numbers.setdefault(ad.page, len(numbers)) for ad in self.ads])

    def _women(self, chosen: Flags) -> TypicalShare:
        """One advertiser's ads share their targeting, so each page counts once."""
        return typical_share(self.by_gender[chosen, 0], self.by_gender[chosen, 1], self._pages[chosen])
