"""A distribution in which those whom a filter skipped all have one value."""

import math
from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from rrt_field.analysis.results import Interval
from rrt_field.analysis.scoring.samples import Sample
from rrt_field.basics.arrays import Bools

_Z = 1.96


@dataclass(frozen=True)
class Heap:
    """A `share` of the population has this `value`, give or take `reach`. The methods add them to those asked."""

    value: float
    share: float
    reach: float

    @classmethod
    def of(cls, sample: Sample, group: Bools) -> "Heap | None":
        """`group` runs over the table."""
        design = sample.design
        weights = design.weights * group[design.rows]
        if sample.otherwise is None or not weights[design.skipped].any():
            return None
        weights = weights / weights.sum()
        share = float(weights @ design.skipped)
        spread = design.variance().of(weights * (design.skipped - share))
        return cls(sample.otherwise, share, _Z * math.sqrt(max(spread[0], 0)))

    def share_below(self, amount: float, asked: Interval) -> Interval:
        assert asked.low is not None and asked.high is not None
        pull, rest = (self.value < amount) - asked.estimate, 1 - self.share
        share = asked.estimate + self.share * pull
        below, above = (math.hypot(rest * (end - asked.estimate), pull * self.reach) for end in (asked.low, asked.high))
        return Interval(share, None, max(share - below, 0), min(share + above, 1))

    def quantile(self, share: float, asked: Callable[[float], Interval]) -> Interval:
        """The ends allow for the heap's size at either end of its own interval, so they are a little wide."""
        sizes = [min(max(self.share + step * self.reach, 0), 0.999) for step in (0, -1, 1)]
        found = np.array([self._amounts(share, size, asked) for size in sizes])
        return Interval(float(found[0, 0]), None, float(found[:, 1].min()), float(found[:, 2].max()))

    def _amounts(self, share: float, size: float, asked: Callable[[float], Interval]) -> list[float]:
        def among_asked(rank: float) -> list[float | None]:
            found = asked(rank) if 0 < rank < 1 else Interval(*[math.inf if rank > 0 else -math.inf] * 4)
            return [found.estimate, found.low, found.high]

        # The quantile lies above the heap, below it, or in it.
        above, below = among_asked((share - size) / (1 - size)), among_asked(share / (1 - size))
        amounts: list[float] = np.clip(self.value, np.array(above, float), np.array(below, float)).tolist()
        return amounts
