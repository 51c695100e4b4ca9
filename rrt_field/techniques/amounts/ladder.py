"""Amounts at any distances from one another."""

from dataclasses import dataclass
from decimal import Decimal
from functools import cached_property
from itertools import pairwise

import numpy as np

from rrt_field.basics.arrays import Floats, Indices
from rrt_field.basics.settings import LARGEST_NUMBER, exact, plain, require_finite
from rrt_field.errors import SettingError
from rrt_field.techniques.amounts.base import MOST_DECIMALS, Amounts, decimals_of

MOST_LISTED = 1_000
_MOST_NAMED = 12


@dataclass(frozen=True)
class Ladder(Amounts):
    lower: float
    upper: float
    rungs: tuple[float, ...]

    @classmethod
    def listed(cls, lower: float, amounts: tuple[float, ...]) -> "Ladder":
        """From a study's own list, which is checked."""
        if not 2 <= len(amounts) <= MOST_LISTED:
            raise SettingError("amounts", f"'amounts' must list between 2 and {MOST_LISTED:,} numbers.")
        require_finite("lower", lower)
        require_finite("amounts", *amounts)
        for before, amount in pairwise(amounts):
            if amount <= before:
                raise SettingError("amounts", f"'amounts' must rise, but {plain(amount)} follows {plain(before)}.")
        if amounts[0] <= lower:
            message = f"The first of 'amounts' ({plain(amounts[0])}) must be above 'lower' ({plain(lower)})."
            raise SettingError("amounts", f"{message} Whoever reaches no amount counts as 'lower'.")
        ladder = cls(lower, amounts[-1], amounts)
        if ladder.decimals > MOST_DECIMALS or max(-lower, ladder.upper) * 10**ladder.decimals >= LARGEST_NUMBER:
            raise SettingError("amounts", f"'amounts' may have at most 15 digits, {MOST_DECIMALS} of them decimals.")
        return ladder

    @cached_property
    def amounts(self) -> Floats:
        amounts = np.array(self.rungs, dtype=float)
        amounts.flags.writeable = False
        return amounts

    @property
    def decimals(self) -> int:
        return max((decimals_of(each) for each in (self.lower, *self.rungs) if each % 1), default=0)

    def amount(self, position: int) -> Decimal:
        return exact(self.lower if position < 0 else self.rungs[position])

    def positions(self, amounts: Floats) -> Indices:
        return np.searchsorted(self.amounts[1:] - self.gaps[1:] / 2, amounts)

    def in_words(self, unit: str = "") -> str:
        last = f"{exact(self.upper):,f} {unit}".strip()
        if self.size > _MOST_NAMED:
            return f"from a list of {self.size:,} that runs from {self.amount(0):,f} to {last}"
        return f"of {'; '.join(f'{exact(each):,f}' for each in self.rungs[:-1])} or {last}"
