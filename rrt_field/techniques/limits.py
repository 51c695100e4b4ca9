"""The checks on a number that is asked openly."""

import math
from typing import Literal, NamedTuple

import numpy as np

from rrt_field.basics.arrays import Bools, Floats
from rrt_field.basics.settings import plain


class Limits(NamedTuple):
    """A number outside `minimum` and `maximum` is refused. One outside the two others is only questioned."""

    minimum: float = -math.inf
    maximum: float = math.inf
    whole: bool = False
    confirm_below: float = -math.inf
    confirm_above: float = math.inf

    @property
    def checks(self) -> bool:
        return self != Limits()

    def refuses(self, numbers: Floats | float) -> Bools:
        given = np.asarray(numbers)
        refused: Bools = (given < self.minimum) | (given > self.maximum) | (self.whole & (given % 1 > 0))
        return refused

    def doubts(self, number: float) -> Literal["low", "high"] | None:
        return "low" if number < self.confirm_below else "high" if number > self.confirm_above else None

    def overlaps(self, lowest: float, highest: float) -> bool:
        """Whether any number between the two is allowed."""
        lowest, highest = max(lowest, self.minimum), min(highest, self.maximum)
        return bool((np.ceil(lowest) if self.whole else lowest) <= highest)

    def in_words(self) -> str:
        number = "a whole number" if self.whole else "a number"
        if math.isinf(self.maximum):
            return number if math.isinf(self.minimum) else f"{number} of at least {plain(self.minimum)}"
        if math.isinf(self.minimum):
            return f"{number} of at most {plain(self.maximum)}"
        return f"{number} from {plain(self.minimum)} to {plain(self.maximum)}"
