"""Keeping a calibration in a file, for audits whose own people have no labels."""

import json
from pathlib import Path
from typing import Annotated, Any, Literal

from pydantic import ConfigDict, Field, ValidationError, model_validator

from auditor.calibration.classifier import Classifier
from auditor.design.make_up import ErrorRates
from auditor.design.settings import Share
from auditor.errors import InputError
from auditor.files.disk import read_up_to, written_whole
from auditor.files.encoding import decode
from auditor.platform import Frozen

LARGEST_FILE = 1_000_000
_RESAVE = "Save one with `auditor calibrate FILE --save CALIBRATION.json`."


class _Part(Frozen):
    """The file holds all that `calibrate --json` prints, of which an audit needs a part."""

    model_config = ConfigDict(extra="ignore")


class _Fdr(_Part):
    ba: Share | None
    oa: Share | None
    ab: Share | None
    ob: Share | None

    @model_validator(mode="after")
    def _shares_of_one_list(self) -> "_Fdr":
        if max((self.ba or 0) + (self.oa or 0), (self.ab or 0) + (self.ob or 0)) > 1 + 1e-9:
            raise ValueError("a list's two rates add up to more than 1")
        return self


class _Lists(_Part):
    threshold: float
    size_a: Annotated[int, Field(ge=0)]
    size_b: Annotated[int, Field(ge=0)]
    fdr: _Fdr


class SavedCalibration(_Part):
    format: Literal[1]
    attribute: str
    group_a: str
    group_b: str
    method: str
    files: tuple[str, ...]
    thresholds: tuple[_Lists, ...]

    def rates(self, classifier: Classifier) -> dict[float, ErrorRates]:
        """By threshold, where both lists had people. Empty for another method or other groups."""
        if self._subject != _subject_of(classifier):
            return {}
        return {
            lists.threshold: ErrorRates(**fdr, labelled_a=lists.size_a, labelled_b=lists.size_b)
            for lists in self.thresholds
            if None not in (fdr := lists.fdr.model_dump()).values() and lists.size_a and lists.size_b
        }

    def check_fits(self, classifier: Classifier, threshold: float, *, file: Path) -> None:
        groups, method = classifier.groups, classifier.method
        again = (
            f"calibrate again with --attribute {groups.attribute} --group-a {groups.a} --group-b {groups.b} "
            f"--method {method} --threshold {threshold:g}"
        )
        if self._subject != _subject_of(classifier):
            raise InputError(
                f"was measured for {self._subject}, but the audit uses {_subject_of(classifier)}.",
                fix=f"Change audit.toml to match, or {again}.",
                file=file,
            )
        if threshold not in (rates := self.rates(classifier)):
            held = ", ".join(f"{threshold:g}" for threshold in rates) or "none"
            raise InputError(
                f"has no rates for both lists at threshold {threshold:g}. The thresholds that have them: {held}.",
                fix=f"Set inference.threshold to one of those, or {again}.",
                file=file,
            )

    @property
    def _subject(self) -> str:
        return _subject(self.attribute, self.group_a, self.group_b, self.method)


def check_replaceable(path: Path) -> None:
    """A file that is not itself a calibration, such as the people file, is never written over."""
    if path.is_file() and path.stat().st_size:
        try:
            load_calibration(path)
        except InputError:
            raise InputError("exists and is not a calibration.", fix="Save under another name.", file=path) from None


def save_calibration(document: dict[str, Any], path: Path) -> None:
    check_replaceable(path)
    with written_whole(path) as partial:
        partial.write_text(json.dumps({"format": 1, **document}, indent=2) + "\n", encoding="utf-8")


def load_calibration(path: Path) -> SavedCalibration:
    data = read_up_to(path, LARGEST_FILE, fix=_RESAVE)
    if data is None:
        raise InputError("is larger than 1 MB, which no calibration is.", fix=_RESAVE, file=path)
    try:
        return SavedCalibration.model_validate_json(decode(data, file=str(path)))
    except ValidationError as error:
        first = error.errors()[0]
        place = ".".join(map(str, first["loc"])) or "the file"
        raise InputError(f"is not a saved calibration ({place}: {first['msg']}).", fix=_RESAVE, file=path) from None


def _subject_of(classifier: Classifier) -> str:
    return _subject(classifier.groups.attribute, classifier.groups.a, classifier.groups.b, classifier.name)


def _subject(attribute: str, a: str, b: str, method: str) -> str:
    # An age range can be typed with spaces or a longer dash.
    a, b = (group.replace(" ", "").replace("–", "-") for group in (a, b))
    return f"{attribute} from {method} with a = {a} and b = {b}"
