"""How random decimal digits, from a table or from dice, give an amount with its exact probability."""

from bisect import bisect_left, bisect_right
from dataclasses import dataclass
from decimal import Decimal
from math import ceil

from rrt_field.basics.settings import exact
from rrt_field.techniques.threshold import ThresholdTechnique

LONGEST_GROUP = 6

DIE_DIGITS = {(1, 2, 3): (0, 1, 2, 3, 4, None), (4, 5, 6): (5, 6, 7, 8, 9, None)}
"""A digit from two rolls of a die: the first picks the row and the second the column. None: roll both again."""


@dataclass(frozen=True)
class DigitRule:
    """Read `length` digits as a number. Skip it unless it is from `lowest` to `highest`: each of those is one ticket.

    Skipping, where a remainder would favour the low tickets, keeps them all equally likely.
    """

    technique: ThresholdTechnique
    lowest: int

    @classmethod
    def of(cls, technique: ThresholdTechnique) -> "DigitRule":
        """Where it wastes few digits, the number is the amount counted in steps, which anyone can check by eye."""
        counted = cls(technique, 0)
        if not technique.uniform or technique.grid.lower < 0:
            return counted
        by_eye = cls(technique, int(exact(technique.grid.lower) / exact(technique.even_grid.step)) + 1)
        return by_eye if by_eye.length == counted.length else counted

    @property
    def highest(self) -> int:
        return self.lowest + self.technique.ticket_count - 1

    @property
    def length(self) -> int:
        return len(str(self.highest))

    @property
    def group_length(self) -> int:
        """A tuned ticket is too long for one group of the table, and runs over several."""
        return ceil(self.length / ceil(self.length / LONGEST_GROUP))

    @property
    def start(self) -> Decimal:
        """With uniform thresholds, the amount is `start` + number × step."""
        return self.technique.amount_for(0) - self.lowest * exact(self.technique.even_grid.step)

    @property
    def skips(self) -> bool:
        """Some numbers of this length are out of range."""
        return self.technique.ticket_count < int(10**self.length)

    def accepts(self, number: int) -> bool:
        return self.lowest <= number <= self.highest

    def amount(self, number: int) -> Decimal:
        return self.technique.amount_for(number - self.lowest)

    def numbers_for(self, amount: Decimal) -> tuple[int, int]:
        """The first and the last number that give this amount."""
        numbers = range(self.lowest, self.highest + 1)
        first, after = (find(numbers, amount, key=self.amount) for find in (bisect_left, bisect_right))
        return numbers[first], numbers[after - 1]
