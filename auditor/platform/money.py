"""Exact amounts of money."""

from collections.abc import Sequence
from decimal import Decimal

from pydantic import Field

from auditor.platform.frozen import Frozen


class Money(Frozen):
    """An amount in major units, such as dollars. Platforms report spend to more than two decimals."""

    amount: Decimal = Field(ge=0)
    currency: str = Field(pattern=r"^[A-Z]{3}$")

    @classmethod
    def total(cls, amounts: Sequence["Money"]) -> "Money":
        """Of one or more amounts in one currency."""
        return cls(amount=sum((each.amount for each in amounts), Decimal()), currency=amounts[0].currency)

    def times(self, count: int) -> "Money":
        return Money(amount=self.amount * count, currency=self.currency)

    def __str__(self) -> str:
        return f"{self.amount:,.2f} {self.currency}"
