"""Error rates for the thresholds at which the paper prints too few."""

from pathlib import Path

from auditor.calibration.calibrate import blind_classifier, calibrate_batches, calibrate_files
from auditor.design import YEAR
from auditor.design.make_up import ErrorRates
from auditor.errors import InputError
from auditor.inference.generate import generate_people
from auditor.people.account import RowAccount
from auditor.people.cleaning import clean
from auditor.progress import Progress
from auditor.simulation.paper import published

_GENERATED = {"NC": 100_000}
"""As many people as the paper calibrates on, in its state."""


def rates_by_threshold(labelled: Path | None, seed: int, progress: Progress) -> tuple[dict[float, ErrorRates], str]:
    """The rates, and a note on where they came from."""
    printed, *unprinted = published.THRESHOLDS
    classifier = blind_classifier("race", "black", "white", method="bisg")
    if labelled:
        calibration = calibrate_files([labelled], classifier, thresholds=unprinted, progress=progress)
        source = f"{calibration.account.used:,} labelled people in {labelled.name}"
    else:
        with progress.task("Calibrating BISG on generated people"):
            people = clean(generate_people(_GENERATED, seed=seed), classifier.fields, year=YEAR)
            account = RowAccount(read=people.height)
            calibration = calibrate_batches([people], classifier, unprinted, account, files=())
        source = f"{people.height:,} generated North Carolina people, who fit BISG better than real voters do"
    rates = {printed: published.RATES}
    for lists in calibration.thresholds:
        if not (lists.size("a") and lists.size("b")):
            raise InputError(
                f"at a threshold of {lists.threshold}, one list has nobody in it.",
                fix="Give a larger labelled file, or none.",
                file=labelled,
            )
        ba, oa, ab, ob = (lists.fdr(name).value or 0 for name in ("ba", "oa", "ab", "ob"))
        rates[lists.threshold] = ErrorRates(ba, oa, ab, ob)
    note = (
        f"The error rates at 0.5 are the paper's. It prints too few at 0.7 and 0.9, so those come from our own "
        f"calibration of BISG on {source}. The ranges there need not match: BA at 0.7 is {rates[0.7].ba:.2f} here and "
        f"{published.BA_AT_07} in the paper."
    )
    return rates, note
