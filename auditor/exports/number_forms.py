"""Numbers as Ads Manager and spreadsheets write them, with any thousands separator and decimal mark."""

import re
from collections.abc import Iterable
from decimal import Decimal

LARGEST = 10**10
_BLANKS = {"", "-", "--", "–", "—", "n/a", "na", "nan", "null"}
_CURRENCY = re.compile(r"^(?:[A-Z]{0,2}[$€£¥]|[A-Z]{3}) ?| ?(?:[$€£¥]|[A-Z]{3})$")
_ANY = re.compile(r"[-+<> ]*+\d[\d.,'’ ]*+(?:[eE][-+]?\d+)?%?")
_FORMS = {
    mark: re.compile(
        rf"\+?(?:\d{{1,15}}|[1-9]\d{{0,2}}([{grouping} '’])\d{{3}}(?:\1\d{{3}}){{0,4}}"
        rf"|[1-9]\d?(?:[{grouping}]\d\d){{1,4}}[{grouping}]\d{{3}})(?:[{mark}]\d{{1,30}})?(?:[eE]-\d\d?)?",
        re.ASCII,
    )
    for mark, grouping in ((".", ","), (",", "."))
}


def is_number(cell: str) -> bool:
    """In any form, a percentage among them, or blank."""
    return cell.lower() in _BLANKS or _ANY.fullmatch(_CURRENCY.sub("", cell)) is not None


class NumberColumn:
    """Reads one column. "1.234" alone could be either of two numbers, so its neighbours decide the decimal mark."""

    def __init__(self, cells: Iterable[str]) -> None:
        texts = {_CURRENCY.sub("", cell) for cell in cells if cell.lower() not in _BLANKS}
        self.blank = not texts
        readings = [_readings(text) for text in texts if not text.isdigit()]
        self._marks = {mark for reading in readings if len(reading) == 1 for mark in reading}
        self._padded = all(text.endswith((".000", ",000")) for text in texts)

    def amount(self, cell: str) -> Decimal | None:
        """Raises ValueError with the end of a sentence about the cell."""
        return _only(self._values(cell))

    def share(self, cell: str) -> Decimal | None:
        """A share has no thousands, so either mark is the decimal one."""
        if cell.lower() in _BLANKS:
            return None
        if not (found := re.fullmatch(r"(\d{0,3}[.,]?\d{1,30}(?:[eE]-\d\d?)?) ?(%?)", cell, re.ASCII)):
            raise ValueError("is not a share such as 0.96 or 96%")
        return Decimal(found[1].replace(",", ".")) / (100 if found[2] else 1)

    def count(self, cell: str) -> int | None:
        if cell.isascii() and cell.isdigit() and len(cell) < 11:
            return int(cell)
        values = self._values(cell)
        if len(values) > 1 and not self._padded:
            # Nobody counts people to three decimals.
            return int(max(values))
        value = _only(values)
        if value is not None and value % 1:
            raise ValueError("is not a whole number")
        return None if value is None else int(value)

    def _values(self, cell: str) -> set[Decimal]:
        if cell.lower() in _BLANKS:
            return set()
        readings = _readings(_CURRENCY.sub("", cell))
        if not readings or max(readings.values()) > LARGEST:
            raise ValueError(f"is not a number from 0 to {LARGEST:,} written in full")
        agreed = {value for mark, value in readings.items() if mark in self._marks}
        return agreed or set(readings.values())


def _readings(text: str) -> dict[str, Decimal]:
    """The value under each decimal mark that the text allows."""
    return {
        mark: Decimal(re.sub(rf"[^\deE{mark}-]", "", text).replace(mark, "."))
        for mark, form in _FORMS.items()
        if form.fullmatch(text)
    }


def _only(values: set[Decimal]) -> Decimal | None:
    if len(values) > 1:
        raise ValueError(f"could be {min(values).normalize():f} or {max(values):f}")
    return next(iter(values), None)
