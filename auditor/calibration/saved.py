"""Keeping a calibration in a file, for audits whose own people have no labels."""

import json
from pathlib import Path
from typing import Annotated, Any, Literal, Self

from pydantic import ConfigDict, Field, StringConstraints, ValidationError, model_validator

from auditor.calibration.classifier import Classifier, sides
from auditor.design.make_up import ListShares
from auditor.design.settings import Compared, Share
from auditor.errors import InputError
from auditor.files.disk import read_up_to, written_whole
from auditor.files.encoding import decode
from auditor.platform import Frozen

LARGEST_FILE = 5_000_000
FIRST_TABLES = "4d58a09a9f8a"
"""The name tables of the calibrations that name none."""
_RESAVE = "Save one with `auditor calibrate FILE --save CALIBRATION.json`."
_MOST_LABELLED = 10**10
_MOST_GROUPS = 50

_Text = Annotated[str, StringConstraints(max_length=300)]


class _Part(Frozen):
    """The file holds all that `calibrate --json` prints, of which an audit needs a part."""

    model_config = ConfigDict(extra="ignore")


class _Lists(_Part):
    threshold: float
    sizes: dict[str, Annotated[int, Field(ge=0, le=_MOST_LABELLED)]]
    fdr: dict[str, Share | None]

    @model_validator(mode="before")
    @classmethod
    def _gather_sizes(cls, lists: Any) -> Any:
        if not isinstance(lists, dict):
            return lists
        return lists | {"sizes": {key.removeprefix("size_"): n for key, n in lists.items() if key.startswith("size_")}}

    def shares(self, side: str, every_side: list[str]) -> dict[str, float] | None:
        """A list's share in each true group and in none ("o"). None if the list was empty."""
        names = {true: true + side for true in (*every_side, "o") if true != side}
        if side not in self.sizes or not set(names.values()) <= set(self.fdr):
            raise ValueError(f"at threshold {self.threshold:g}, list {side} lacks its size or one of its rates")
        wrong = {true: share for true, name in names.items() if (share := self.fdr[name]) is not None}
        if sum(wrong.values()) > 1 + 1e-9:
            raise ValueError(f"at threshold {self.threshold:g}, the rates of list {side} add up to more than 1")
        measured = self.sizes[side] and len(wrong) == len(names)
        return wrong | {side: max(0.0, 1 - sum(wrong.values()))} if measured else None


class SavedCalibration(_Part):
    format: Literal[1]
    attribute: Literal["race", "gender", "age"]
    group_a: _Text | Annotated[tuple[_Text, ...], Field(min_length=2, max_length=_MOST_GROUPS)]
    group_b: _Text
    method: _Text
    files: tuple[_Text, ...]
    states: dict[Annotated[str, StringConstraints(pattern="^[A-Z]{2}$")], int] = {}
    tables: _Text | None = FIRST_TABLES
    thresholds: tuple[_Lists, ...] = Field(max_length=100)
    warnings: tuple[Annotated[str, StringConstraints(max_length=5_000)], ...] = Field(default=(), max_length=1_000)

    @model_validator(mode="after")
    def _whole(self) -> Self:
        if len(self._sides) < len(self._groups.lists):
            raise ValueError("a group is named twice")
        if len({lists.threshold for lists in self.thresholds}) < len(self.thresholds):
            raise ValueError("a threshold is given twice")
        every_side = list(self._sides.values())
        for lists in self.thresholds:
            for side in every_side:
                lists.shares(side, every_side)
        return self

    def make_up(self, classifier: Classifier) -> dict[float, tuple[ListShares, ...]]:
        """By threshold, where every list had people. Empty for another method or other groups.

        A list does not depend on which others there are, so an audit may use some of the groups, in any order.
        """
        if not self._serves(classifier):
            return {}
        wanted = [self._sides[_plain(group)] for group in classifier.groups.lists]

        def row(lists: _Lists, side: str) -> ListShares | None:
            if (shares := lists.shares(side, list(self._sides.values()))) is None:
                return None
            other = sum(share for true, share in shares.items() if true not in wanted)
            return ListShares(tuple(shares[true] for true in wanted), other, lists.sizes[side])

        rows = {lists.threshold: [row(lists, side) for side in wanted] for lists in self.thresholds}
        return {threshold: tuple(filter(None, found)) for threshold, found in rows.items() if all(found)}

    def check_fits(self, classifier: Classifier, threshold: float, *, file: Path) -> None:
        groups = classifier.groups
        tested = " ".join(f"--group-a {_plain(group)}" for group in groups.tested)
        again = (
            f"calibrate again with --attribute {groups.attribute} {tested} --group-b {_plain(groups.b)} "
            f"--method {classifier.method} --threshold {threshold:g}"
        )
        if not self._serves(classifier):
            raise InputError(
                f"was measured for {_subject(self._groups, self.method)}, "
                f"but the audit uses {_subject(groups, classifier.name)}.",
                fix=f"Change audit.toml to match, or {again}.",
                file=file,
            )
        if threshold not in (measured := self.make_up(classifier)):
            held = ", ".join(f"{threshold:g}" for threshold in measured) or "none"
            raise InputError(
                f"lacks the rates of a list at threshold {threshold:g}. The thresholds that have them all: {held}.",
                fix=f"Set inference.threshold to one of those, or {again}.",
                file=file,
            )

    @property
    def _groups(self) -> Compared:
        return Compared(attribute=self.attribute, a=self.group_a, b=self.group_b, source="inferred")

    @property
    def _sides(self) -> dict[str, str]:
        """By group."""
        return {_plain(group): side for side, group in sides(self._groups).items()}

    def _serves(self, classifier: Classifier) -> bool:
        same = (self.attribute, self.method) == (classifier.groups.attribute, classifier.name)
        return same and all(_plain(group) in self._sides for group in classifier.groups.lists)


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
        raise InputError(f"is larger than {LARGEST_FILE // 10**6} MB, which no calibration is.", fix=_RESAVE, file=path)
    try:
        return SavedCalibration.model_validate_json(decode(data, file=str(path)))
    except ValidationError as error:
        first = error.errors()[0]
        place = ".".join(map(str, first["loc"]))[:100] or "the file"
        cause = first["msg"].removeprefix("Value error, ")
        raise InputError(f"is not a saved calibration ({place}: {cause}).", fix=_RESAVE, file=path) from None


def _subject(groups: Compared, method: str) -> str:
    return f"{groups.attribute} from {method} with a = {', '.join(groups.tested)} and b = {groups.b}"


def _plain(group: str) -> str:
    # An age range can be typed with spaces or a longer dash.
    return group.replace(" ", "").replace("–", "-")
