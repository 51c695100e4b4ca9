"""An ISO 28640-style table of random digits, made for one draw."""

from dataclasses import dataclass
from decimal import Decimal
from math import ceil

from rrt_field.interview.digits import DigitRule
from rrt_field.techniques.base import RandBelow

ROWS, COLUMNS = 6, 5
SPOTS = ROWS * COLUMNS


@dataclass(frozen=True, repr=False)
class TableReading:
    """The table turned over. `skipped` and `used` are spots, in the order in which they were read."""

    rule: DigitRule
    groups: tuple[str, ...]
    skipped: tuple[int, ...]
    used: tuple[int, ...]

    @property
    def number(self) -> int:
        return int("".join(self.groups[spot] for spot in self.used))

    @property
    def amount(self) -> Decimal:
        return self.rule.amount(self.number)


class DigitTable:
    """Face down: its digits are fixed before the pick, and only `read` gives them out."""

    def __init__(self, rule: DigitRule, randbelow: RandBelow) -> None:
        self._rule = rule
        self._randbelow = randbelow
        self._span = ceil(rule.length / rule.group_length)
        self._groups = self._fresh_groups()

    def read(self, spot: int) -> TableReading:
        """Read on from the spot, and from the top after the last row, to the first number in range."""
        order = tuple((spot + step) % SPOTS for step in range(SPOTS))
        while True:
            for first in range(0, SPOTS - self._span + 1, self._span):
                reading = TableReading(self._rule, self._groups, order[:first], order[first : first + self._span])
                if self._rule.accepts(reading.number):
                    return reading
            # Nothing in range. A new table only lengthens the run of skipped numbers, so it biases nothing.
            self._groups = self._fresh_groups()

    def _fresh_groups(self) -> tuple[str, ...]:
        width = self._rule.group_length
        return tuple(f"{self._randbelow(10**width):0{width}}" for _ in range(SPOTS))
