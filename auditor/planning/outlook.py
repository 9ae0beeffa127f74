"""Everything that `plan` answers, from an audit's folder or from a few numbers."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field, replace
from decimal import Decimal
from typing import TYPE_CHECKING, Any

from auditor.design.load import load_settings
from auditor.design.settings import Power
from auditor.errors import InputError
from auditor.folder import AuditFolder
from auditor.keywords import check_number
from auditor.planning.forecast import Forecast, forecast
from auditor.planning.power import LEAST_POWER, USUAL_LEAN, Goal, on_side_of_harm, planned_noise, proposal_of
from auditor.planning.proposal import LARGEST_BUDGET, Proposal, Purchase
from auditor.platform import Money
from auditor.progress import SILENT, Progress

if TYPE_CHECKING:
    from auditor.audience.survey import Option
    from auditor.campaign.preview import Preview
    from auditor.planning.people_at_hand import Choice

_USUAL_BUDGET = Money(amount=Decimal(45), currency="USD")
_COMPETING = (
    "The ads share each audience, so they compete for its people, which can pass for skew and is not counted above. "
    "Set audience.split = true, and divide audience.size by the number of ads if people are short."
)


@dataclass(frozen=True)
class WhatIf:
    """A user's own assumptions. What is None comes from the audit file, or else has its usual value."""

    skew: float | None = None
    power: float = LEAST_POWER
    budget: Decimal | None = None
    match_rate: float | None = None
    reach_per_dollar: float | None = None
    noise: float | None = None
    changes: Mapping[str, Any] = field(default_factory=dict)
    """Keywords of `Proposal.revised`."""


@dataclass(frozen=True)
class Outlook:
    forecast: Forecast
    choices: tuple["Choice", ...] = ()
    rates_origin: str | None = None
    preview: "Preview | None" = None

    def to_json(self) -> dict[str, Any]:
        return {
            **self.forecast.to_json(),
            "fdr_origin": self.rates_origin,
            "options": [choice.to_json() for choice in self.choices],
            "launch": self.preview and self.preview.to_json(),
        }


def outlook_from_numbers(what_if: WhatIf) -> Outlook:
    assumed = Power()
    proposal = Proposal(match=(assumed.match_rate, assumed.match_rate)).revised(flip=True)
    planned = forecast(*_assumed(proposal, _USUAL_BUDGET, assumed, what_if))
    if "fdr" not in what_if.changes:
        planned = planned.warned("The lists are taken as exact. Inferred ones have less power: give their error rates.")
    return Outlook(planned)


def outlook_of_audit(
    folder: AuditFolder, what_if: WhatIf, *, preview: "Preview | None" = None, progress: Progress = SILENT
) -> Outlook:
    """With a `preview`, no budget is advised that its ad account would refuse."""
    settings = load_settings(folder.settings)
    minimum = preview.account.minimum_budget.amount if preview and preview.account else Decimal(0)

    def forecast_of(proposal: Proposal) -> Forecast:
        proposal, purchase, goal = _assumed(proposal, settings.budget.each, settings.power, what_if)
        planned = forecast(proposal, replace(purchase, minimum=minimum), goal)
        return planned.in_study(settings.study.audits) if settings.study else planned

    if settings.audience_kind == "country":
        return Outlook(forecast_of(proposal_of(settings)), preview=preview)

    from auditor.audience.survey import survey
    from auditor.planning.people_at_hand import choices, own_option, shared_out

    # Reading the people can take minutes, so a mistake in the assumptions is looked for first.
    revised, _, _ = _assumed(proposal_of(settings), settings.budget.each, settings.power, what_if)
    options = [shared_out(each, settings, revised) for each in survey(settings, folder, progress=progress).options]
    own = own_option(options, settings, folder)
    planned = forecast_of(proposal_of(settings, own.make_up, independent_rates=own.independent_rates))
    planned = planned.warned(*_shortfalls(planned, own), *(() if settings.audience.split else (_COMPETING,)))
    origin = None if "fdr" in what_if.changes else own.rates_origin
    return Outlook(planned, choices(options, settings, planned), origin, preview)


def _assumed(proposal: Proposal, per_ad: Money, assumed: Power, what_if: WhatIf) -> tuple[Proposal, Purchase, Goal]:
    match = what_if.match_rate
    if what_if.changes.get("variants", 0) > 1 and assumed.lean is None:
        proposal = replace(proposal, lean=USUAL_LEAN)
    proposal = proposal.revised(match=None if match is None else (match, match), **what_if.changes)
    if what_if.budget is not None:
        check_number("The budget", float(what_if.budget), at_least=0.01, at_most=LARGEST_BUDGET)
        per_ad = Money(amount=what_if.budget, currency=per_ad.currency)
    bought = assumed.reach_per_dollar if what_if.reach_per_dollar is None else what_if.reach_per_dollar
    skew = on_side_of_harm(assumed.skew, proposal) if what_if.skew is None else what_if.skew
    noise = planned_noise(assumed.noise if what_if.noise is None else what_if.noise, proposal)
    goal = Goal(skew, what_if.power, noise)
    if on_side_of_harm(skew, proposal) != skew:
        kind = "a harmful" if proposal.harmful else "an opportunity"
        raise InputError(
            f"A one-sided test of {kind} ad cannot detect S = {skew}.",
            fix="The harm is S < 1 for an opportunity ad and S > 1 for a harmful one. Or test two sides.",
        )
    return proposal, Purchase(per_ad, bought), goal


def _shortfalls(planned: Forecast, own: "Option") -> Iterator[str]:
    available = f"With this method and threshold, the people files fill an audience of at most {own.size:,}"
    if own.size < planned.proposal.audience:
        yield f"{available}, not the {planned.proposal.audience:,} assumed above. The table shows what power is left."
    elif planned.need and own.size < (planned.need.audience or 0):
        yield f"{available}, which is fewer than this skew needs."
    if own.rates_source == "uncalibrated":
        yield "The error rates come from mean probabilities, which tend to flatter the lists, and so the power."
