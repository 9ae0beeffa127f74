"""Evidence written out by hand, for tests of the analysis."""

from auditor.design.make_up import ErrorRates
from auditor.findings.inputs import Group, Observed

WOMEN_AND_MEN = (Group("male", "men"), Group("female", "women"))


def flipped(*rows, rates=ErrorRates(), **fields):  # noqa: B008
    """Replicates of two lists, each as n1a, n1b, n2a, n2b, that take turns between two rotations."""
    return tuple(
        Observed(((n2b, n2a), (n1b, n1a)), rates.lists, **{"number": index + 1, "rotation": index % 2, **fields})
        for index, (n1a, n1b, n2a, n2b) in enumerate(rows)
    )
