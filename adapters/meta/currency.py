"""Money as Meta counts it: whole numbers of a currency's smallest unit."""

from decimal import Decimal

from auditor.errors import InputError
from auditor.platform import Money

_UNITS = {
    **dict.fromkeys(("CLP", "COP", "CRC", "HUF", "IDR", "ISK", "JPY", "KRW", "PYG", "TWD", "VND"), 1),
    **dict.fromkeys((
        "AED", "ARS", "AUD", "BDT", "BOB", "BRL", "CAD", "CHF", "CNY", "CZK", "DKK", "DZD", "EGP", "EUR", "GBP", "GTQ",
        "HKD", "HNL", "ILS", "INR", "KES", "MOP", "MXN", "MYR", "NGN", "NIO", "NOK", "NZD", "PEN", "PHP", "PKR", "PLN",
        "QAR", "RON", "SAR", "SEK", "SGD", "THB", "TRY", "USD", "UYU", "ZAR",
    ), 100),
}  # fmt: skip


def minor_units(money: Money) -> int:
    units = money.amount * _units(money.currency)
    if units != int(units):
        raise InputError(f"Meta cannot take a budget of {money}.", fix="Make budget.per_ad a whole number.")
    return int(units)


def from_minor_units(units: int, currency: str) -> Money:
    return Money(amount=Decimal(units) / _units(currency), currency=currency)


def _units(currency: str) -> int:
    if currency not in _UNITS:
        raise InputError(
            f"Meta's unit for {currency} is not known here, and a guess could set a budget 100 times too high.",
            fix=f"Use an ad account in one of: {', '.join(sorted(_UNITS))}.",
        )
    return _UNITS[currency]
