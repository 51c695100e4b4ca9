"""The amounts that a threshold can take."""

from decimal import Decimal
from functools import cached_property, lru_cache

import numpy as np

from rrt_field.basics.arrays import Bools, Floats, Indices
from rrt_field.basics.settings import exact
from rrt_field.techniques.priors import Distribution

MOST_DECIMALS = 6


class Amounts:
    """Rising amounts above `lower`, the last of which is `upper`. Positions count from 0, and `lower` is at −1."""

    lower: float
    upper: float

    @cached_property
    def amounts(self) -> Floats:
        raise NotImplementedError

    @cached_property
    def size(self) -> int:
        return len(self.amounts)

    @cached_property
    def gaps(self) -> Floats:
        """From each amount down to the one before."""
        return np.diff(self.amounts, prepend=self.lower)

    @property
    def width(self) -> float:
        return float(exact(self.upper) - exact(self.lower))

    @property
    def decimals(self) -> int:
        raise NotImplementedError

    @property
    def even_step(self) -> Decimal | None:
        return None

    def amount(self, position: int) -> Decimal:
        raise NotImplementedError

    def positions(self, amounts: Floats) -> Indices:
        """Where the nearest of the amounts is."""
        raise NotImplementedError

    def in_words(self, unit: str = "") -> str:
        raise NotImplementedError

    def reached(self, values: Floats) -> Indices:
        """How many of the amounts each value is at least."""
        return np.searchsorted(self.amounts, values, side="right")

    def holds(self, amounts: Floats) -> Bools:
        at = self.positions(np.clip(np.nan_to_num(amounts), self.amounts[0], self.upper))
        held: Bools = np.abs(amounts - self.amounts[at]) < 1e-6 * self.gaps[at]
        return held

    def has(self, amount: Decimal) -> bool:
        """Exactly, for an amount that somebody typed."""
        nearest = self.positions(np.clip([float(amount)], self.amounts[0], self.upper))
        return self.amount(int(nearest[0])) == amount


def decimals_of(number: float) -> int:
    return max(0, -int(exact(number).as_tuple().exponent))


@lru_cache(maxsize=4)
def survival_on(grid: Amounts, distribution: Distribution) -> Floats:
    """P(Y ≥ amount) for each amount. Planning asks for the same few again and again."""
    survival = distribution.survival(grid.amounts)
    survival.flags.writeable = False
    return survival
