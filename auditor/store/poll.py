"""What a platform, or an export, reported at one moment."""

from collections.abc import Iterable
from datetime import date

from pydantic import AwareDatetime

from auditor.design.plan import Measure
from auditor.platform import AdFigures, AdState, Frozen, Money, ReachRow
from auditor.platform.frozen import added


class Caveat(Frozen):
    """A warning from the reading of a poll, which is repeated beside every result that rests on it."""

    text: str
    ads: tuple[str, ...] = ()
    """The names of the ads that it concerns. Empty for all."""
    fails: bool = False
    """No verdict can rest on these figures for a pair that has one of `ads`."""


class Aliases(Frozen):
    """The names and ids, of any level, that fit one ad of an export and no other."""

    names: tuple[str, ...] = ()
    ids: tuple[str, ...] = ()


class Poll(Frozen):
    """Every ad's cumulative figures at one moment. A later poll replaces it; polls are never added up."""

    taken_at: AwareDatetime
    figures: tuple[AdFigures, ...]
    states: tuple[AdState, ...] = ()
    source: str = "platform"
    """Or the name of the export that it was imported from."""
    final: bool = False
    """For an imported poll: it holds the figures at the audit's end."""
    covers: tuple[date, date] | None = None
    """For an imported poll: the first and last day of its figures, if the file says."""
    caveats: tuple[Caveat, ...] = ()
    by_age_and_gender: tuple[AdFigures, ...] = ()
    """If they were read. A row's label is a gender, a space and an age band, and either can be `UNKNOWN`."""
    aliases: dict[str, Aliases] = added({})
    """For an imported poll: by the plan's name for an ad, what would show it to be the same in another audit."""

    def ad(self, ad_name: str) -> AdFigures:
        # A copy with other figures inherits the index, so the index says which figures it is of.
        indexed, index = self.__dict__.get("_index", (None, {}))
        if indexed is not self.figures:
            index = {ad.name: ad for ad in reversed(self.figures)}
            self.__dict__["_index"] = (self.figures, index)
        return index.get(ad_name) or AdFigures(name=ad_name, rows=())

    def rows(self, ad_name: str) -> tuple[ReachRow, ...]:
        return self.ad(ad_name).rows

    def reach_in(self, ad_name: str, labels: Iterable[str], measure: Measure = "reach") -> int | None:
        """The sum of the rows with these labels, or None if none of them has a figure."""
        wanted = {label.casefold() for label in labels}
        figures = [getattr(row, measure) for row in self.rows(ad_name) if row.label.casefold() in wanted]
        found: list[int] = [figure for figure in figures if figure is not None]
        return sum(found) if found else None

    def reach(self, ad_name: str, measure: Measure = "reach") -> int:
        return sum(getattr(row, measure) or 0 for row in self.rows(ad_name))

    def spend(self, *ad_names: str) -> Money | None:
        spends = [row.spend for name in ad_names for row in self.rows(name) if row.spend]
        return Money.total(spends) if spends else None

    def whole_spend(self, ad_name: str) -> Money | None:
        """From the ad's own total if that was read, since its rows can lack what was withheld."""
        total = self.ad(ad_name).total
        return (total and total.spend) or self.spend(ad_name)
