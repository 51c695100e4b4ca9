"""A few quantiles, continued into the long tails that incomes and spending have."""

import math
from functools import cached_property
from typing import Self

import numpy as np

from rrt_field.basics import portable
from rrt_field.basics.arrays import Floats
from rrt_field.techniques.priors.base import Distribution

_HEAVIEST_TAIL, _LIGHTEST_TAIL = 1.5, 4.0
_REACH_IN_LOG_ODDS = 5.7
_LEAST_REACH, _MOST_REACH = 10.0, 60.0
_LOWER_REACH = 30.0


class LongTailed(Distribution, frozen=True, kw_only=True, tag="long_tailed"):
    """The log-odds run straight in asinh(value / `unit`) between the quantiles, and on as a power law.

    Values end at `ends`, so every moment is finite. Open amounts are worked out from this: change nothing in it.
    """

    shares: tuple[float, ...]
    values: tuple[float, ...]

    @cached_property
    def unit(self) -> float:
        """Half the first positive quantile. Well above it the scale is logarithmic, and near zero it is even."""
        return next((value for value in self.values if value > 0), min(map(abs, filter(None, self.values)))) / 2

    @cached_property
    def _quantiles(self) -> tuple[Floats, Floats]:
        shares = np.array(self.shares)
        return self.stretched(np.array(self.values, dtype=float)), portable.log(shares / (1 - shares))

    @cached_property
    def _slopes(self) -> Floats:
        places, odds = self._quantiles
        slopes: Floats = np.diff(odds) / np.diff(places)
        return slopes

    @cached_property
    def _tail_index(self) -> float:
        """The last slope, among those who have anything: a heap of zeros flattens it, and makes no tail longer."""
        none = dict(zip(self.values, self.shares, strict=True)).get(0, 0) if self.values[-2] > 0 else 0
        shares = np.array(self.shares[-2:])
        return float(np.diff(portable.log((shares - none) / (1 - shares)))[0] / np.diff(self._quantiles[0])[-1])

    @cached_property
    def _knots(self) -> tuple[Floats, Floats]:
        (places, odds), slopes = self._quantiles, self._slopes
        first = slopes[0] if self.values[0] >= 0 else min(max(slopes[0], _HEAVIEST_TAIL), _LIGHTEST_TAIL)
        last = min(max(self._tail_index, _HEAVIEST_TAIL), _LIGHTEST_TAIL)
        return np.r_[places[0] - 1, places, places[-1] + 1], np.r_[odds[0] - first, odds, odds[-1] + last]

    @cached_property
    def ends(self) -> tuple[float, float]:
        """The more skewed the quantiles, the further beyond the 90th percentile. Below zero only if they go there."""
        tenth, ninetieth = self._value_at(portable.log(np.array([1 / 9, 9.0]))).tolist()
        skew = np.array([_REACH_IN_LOG_ODDS]) / self._tail_index
        reach = min(max(float(portable.exp(skew)[0]), _LEAST_REACH), _MOST_REACH)
        top = max(reach * ninetieth, 2 * self.values[-1], _LEAST_REACH * self.unit)
        if self.values[0] >= 0:
            return 0, top
        return min(_LOWER_REACH * tenth, 2 * self.values[0], -2 * ninetieth), top

    def stretched(self, amounts: Floats) -> Floats:
        return portable.asinh(amounts / self.unit)

    def survival(self, amounts: Floats) -> Floats:
        lowest, highest = self.ends
        odds = portable.interpolate(self.stretched(np.clip(amounts, lowest, highest)), *self._knots)
        return np.where(amounts <= lowest, 1.0, np.where(amounts > highest, 0.0, 1 / (1 + portable.exp(odds))))

    def quantile(self, probabilities: Floats) -> Floats:
        inside = np.clip(probabilities, 1e-15, 1 - 1e-15)
        places, odds = self._knots
        found: Floats = np.clip(
            self.unit * np.sinh(np.clip(portable.interpolate(np.log(inside / (1 - inside)), odds, places), -60, 60)),
            *self.ends,
        )
        return found

    def scaled(self, factor: float) -> Self:
        return self.changed(values=tuple(value * factor for value in self.values))

    def _value_at(self, wanted_odds: Floats) -> Floats:
        places, odds = self._knots
        return self.unit * portable.sinh(portable.interpolate(wanted_odds, odds, places))


def long_tailed(prior: Distribution) -> LongTailed | None:
    """None if the prior's quantiles are all the same."""
    by_value = {value: share for share, value in prior.landmarks() if math.isfinite(value)}
    return LongTailed(shares=tuple(by_value.values()), values=tuple(by_value)) if len(by_value) > 1 else None
