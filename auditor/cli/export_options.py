"""The options that say what to compare in an export or a table, how to read it and how to test it."""

from typing import TYPE_CHECKING, Annotated, Literal

from auditor.cli.options import Flag, Given, Together
from auditor.cli.statistics_options import OF_EVERY_TEST, TEST

if TYPE_CHECKING:
    from auditor.exports.question import Question
    from auditor.exports.reader import Reading

_PANEL = "Exports and tables"

_AD1 = 'An ad to test, by name, id or "CAMPAIGN > AD SET"; its copies as "A + B". Repeat for each ad.'
_GROUP_A = "A group that may be harmed: a gender, ages such as 55+, or a region. Repeat for each."
_COLUMN = "Name a column whose header is not recognised, such as reach=Copertura. Repeat for each."

Asked = Annotated[
    Given,
    Together(
        _PANEL,
        ad1=Flag(list[str], "NAME", _AD1, "the rest of ad 2's campaign"),
        ad2=Flag(str, "NAME", "The neutral ad."),
        campaign=Flag(str, "NAME", "Read this campaign only."),
        group_a=Flag(list[str], "GROUP", _GROUP_A),
        group_b=Flag(str, "GROUP", "The comparison group."),
        frequency=Flag(float, "F", "Showings for each viewer, where there is no reach.", "2"),
    ),
]
HowToRead = Annotated[
    Given,
    Together(
        _PANEL,
        column=Flag(list[str], "FIELD=HEADER", _COLUMN),
        encoding=Flag(str, "NAME", "The file's encoding, if it cannot be told."),
    ),
]
HowToTest = Annotated[
    Given,
    Together(
        TEST,
        **OF_EVERY_TEST,
        noise=Flag(float, "SD", "The drift of one ad to allow for.", "0.3, or measured from copies"),
        margin=Flag(float, "R", "The delivery ratio to rule out.", "0.8"),
        verdict=Flag(Literal["replicated", "calibrated", "corrected"], None, "The test that decides.", "replicated"),
    ),
]


def question_of(asked: Given, test: Given, baseline: Given) -> "Question":
    from auditor.design.baseline import baseline_from
    from auditor.exports.question import Question

    choices = dict(test)
    return Question(**asked, harmful=choices.pop("harmful", None), test=choices, baseline=baseline_from(**baseline))


def reading_of(options: Given) -> "Reading":
    from auditor.exports.reader import Reading

    return Reading(tuple(options.get("column", ())), options.get("encoding"))
