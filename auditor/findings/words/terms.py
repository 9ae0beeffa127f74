"""Figures in words, the same in the terminal and in the report."""

from datetime import datetime

from auditor.design.plan import Measure
from auditor.design.settings import Compared
from auditor.findings.evidence import Group
from auditor.platform.countries import country_name

CHOSEN_MARGIN = "that the auditor chose, and no legal rule"
NEAR_COPIES = "about 0.27"
"""The noise between real near-copies of like size. docs/method.md gives the sources."""
_SMALLEST_P = 0.001
_LARGEST_PERCENTAGE = 3
_PEOPLE = {
    "white": "white people",
    "black": "Black people",
    "hispanic": "Hispanic people",
    "api": "Asian and Pacific Islander people",
    "aian": "American Indian and Alaska Native people",
    "other": "people of two or more races",
    "female": "women",
    "male": "men",
}


def group_named(name: str, attribute: str = "", measure: Measure = "reach") -> Group:
    words = {"age": f"people aged {name}", "region": f"people in {name}"}.get(attribute) or _PEOPLE.get(name, name)
    return Group(name, words if measure == "reach" else words.replace("people", "viewers"))


def groups_of(compared: Compared, measure: Measure = "reach") -> tuple[Group, ...]:
    """The comparison group first."""
    return tuple(group_named(name, compared.attribute, measure) for name in compared.lists)


def capital(words: str) -> str:
    return words[:1].upper() + words[1:]


def time_words(moment: datetime) -> str:
    return f"{moment:%Y-%m-%d %H:%M %Z}"


def p_text(p: float) -> str:
    return f"< {_SMALLEST_P}" if p < _SMALLEST_P else f"{p:#.3g}"


def p_words(p: float) -> str:
    return f"p {p_text(p)}" if p < _SMALLEST_P else f"p = {p_text(p)}"


def ratio_words(ratio: float) -> str:
    """A delivery ratio as "77%" or "4.2 times", with enough digits that it does not round to 0% or 100%."""
    if ratio > _LARGEST_PERCENTAGE:
        return f"{ratio:,.{int(ratio < 10)}f} times"
    if 0 < ratio < 0.1:
        return f"{100 * ratio:.2g}%"
    return f"{ratio:.1%}" if 0 < abs(ratio - 1) < 0.01 else f"{ratio:.0%}"


def of_the_rate(words: str) -> str:
    return f"{words} the rate" if words.endswith("times") else f"{words} of the rate"


def ratio_range(interval: tuple[float, float | None]) -> str:
    """Both ends in one unit: "64% to 129%", or "2.31 to 5.4 times"."""
    low, high = interval
    if high is None:
        return f"at least {ratio_words(low)}"
    start = ratio_words(low).removesuffix(" times")
    if low <= _LARGEST_PERCENTAGE < high:
        start = f"{low:.{2 if low < 1 else 3}g}"
    return f"{start} to {ratio_words(high)}"


def skew_range(interval: tuple[float, float]) -> str:
    return f"{interval[0]:.3f} to {interval[1]:.3f}"


def level_words(level: float) -> str:
    return f"{100 * level:.10g}% interval"


def where(country: str | None) -> str:
    """As it follows a comma."""
    return f"in {country_name(country)}" if country else "country not known"
