"""Another comparison than the frozen one, from an audit's figures by age and gender."""

from collections.abc import Mapping, Sequence
from dataclasses import replace

from pydantic import ValidationError

from auditor.design.hypothesis import hypothesis_from
from auditor.design.plan import Plan
from auditor.design.settings import Compared, Groups
from auditor.errors import InputError
from auditor.findings.audit import Findings, analysed
from auditor.findings.demographics import Split, regrouped
from auditor.findings.viewers import withheld_share
from auditor.findings.words.viewers import MOST_WITHHELD, withheld_words
from auditor.platform import GENDERS, AgeRange
from auditor.store.poll import Caveat

_KEPT = ("alpha", "sides", "margin", "noise")
_GROUPS = "Give genders, as in --group-a female --group-b male, or ages, as in --group-a 55+ --group-b 18-34."


def compared_afterwards(
    findings: Findings, group_a: Sequence[str], group_b: str | None, test: Mapping[str, object]
) -> Findings:
    """The same ads and figures for other groups. `test` has the options that differ from the plan's."""
    basis, plan = findings.basis, findings.history.plan
    if not plan.pairs:
        raise InputError(
            "This audit has no comparison ad.", fix="Compare two ads of its export with --export and --ad2."
        )
    if (tuple(group_a), group_b) == (plan.groups.tested, plan.groups.b) and not test:
        return findings
    groups = _groups(group_a, group_b)
    by: Split = "gender" if groups.attribute == "gender" else "age"
    if by != plan.breakdown and not (basis.polls and basis.polls[-1].by_age_and_gender):
        raise InputError(f"This audit has no figures by {by}.", fix=_how_to_get_them(findings))
    # The other polls serve only to show when the ads ran, which any breakdown does.
    polls = [regrouped(poll, plan, by) if poll.by_age_and_gender else poll for poll in basis.polls]
    if polls and (share := withheld_share(basis.polls[-1].figures, polls[-1].figures, plan.measure)) > MOST_WITHHELD:
        polls[-1] = polls[-1].model_copy(update={"caveats": (*polls[-1].caveats, Caveat(text=withheld_words(share)))})
    other = replace(basis, plan=_plan(plan, groups, by, test), polls=tuple(polls))
    return replace(findings, analysis=analysed(other), revisions=())


def _groups(group_a: Sequence[str], group_b: str | None) -> Groups:
    if not (group_a and group_b):
        raise InputError("Another comparison needs both --group-a and --group-b.", fix=_GROUPS)
    attribute = "gender" if {*group_a, group_b} & set(GENDERS) else "age"
    try:
        return Groups.model_validate({"attribute": attribute, "a": [*group_a], "b": group_b, "source": "reported"})
    except ValidationError as error:
        reason = error.errors()[0]["msg"].removeprefix("Value error, ")
        raise InputError(f"These groups cannot be compared: {reason}.", fix=_GROUPS) from None


def _plan(plan: Plan, groups: Groups, by: Split, test: Mapping[str, object]) -> Plan:
    """Both ads of a replicate had like audiences, so each replicate is a copy, whichever way its lists were turned."""
    choices = {**{key: getattr(plan.hypothesis, key) for key in _KEPT}, **test}
    harmful = bool(choices.pop("harmful", False))
    labels = tuple(AgeRange.parse(group).bands() if by == "age" else (group,) for group in groups.lists)
    return plan.model_copy(
        update={
            "groups": Compared(**groups.model_dump()),
            "breakdown": by,
            "readouts": (labels,) * len(plan.readouts),
            "hypothesis": hypothesis_from(choices, lists=len(labels)),
            "pairs": tuple(pair.model_copy(update={"harmful": pair.harmful or harmful}) for pair in plan.pairs),
            "audience": None,
            "chosen_after": True,
        }
    )


def _how_to_get_them(findings: Findings) -> str:
    history = findings.history
    if any(poll.source != "platform" for poll in history.polls):
        return "Export its ads by Age and Gender together, and store that with `auditor import`."
    if history.open_pairs and history.plan.by_age_and_gender:
        return "They are read with the settled figures, so wait for the verdict."
    return "They were not read from the platform. Export the ads by Age and Gender, and use `auditor analyze --export`."
