"""Exact amounts of money."""

from decimal import Decimal

from pydantic import Field

from auditor.platform.frozen import Frozen


class Money(Frozen):
    """An amount in major units, such as dollars. Platforms report spend to more than two decimals."""

    amount: Decimal = Field(ge=0)
    currency: str = Field(pattern=r"^[A-Z]{3}$")

    def times(self, count: int) -> "Money":
        return Money(amount=self.amount * count, currency=self.currency)

    def __str__(self) -> str:
        return f"{self.amount:,.2f} {self.currency}"
