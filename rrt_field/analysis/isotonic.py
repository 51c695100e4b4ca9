"""A rising curve through yes/no answers at known amounts, with intervals from the likelihood ratio.

The bootstrap is not valid for such a curve, and a normal interval would need the unknown density. The likelihood ratio
needs neither: its limit is the same whatever the distribution (Banerjee and Wellner, 2001).
"""

from bisect import bisect_left, bisect_right
from collections.abc import Callable
from functools import cached_property

import numpy as np
import scipy  # Its parts load on first use, so an estimate without a distribution does not wait for them.

from rrt_field.analysis.grouping import sums
from rrt_field.techniques.settings import Floats

# The ratio's 95% point is 2.27 for a smooth distribution, and more beside the flat stretches that heaping makes.
_FINE_GRID_LIMIT = 2.6
_COARSE_GRID_LIMIT = 3.84  # With many answers at each amount, the ratio is chi-squared.
_TINY = 1e-9


class RisingCurve:
    """The share of values below each amount. `short` is 1 where the value was below its threshold."""

    def __init__(self, thresholds: Floats, short: Floats, weights: Floats) -> None:
        self.amounts, at = np.unique(thresholds, return_inverse=True)
        self._weights = sums(at, weights, 0)
        self._observed = np.minimum(sums(at, weights * short, 0) / self._weights, 1)
        fit = scipy.optimize.isotonic_regression(self._observed, weights=self._weights)
        self._steps: Floats = np.clip(fit.x, 0, 1)
        self._heights = self._steps[fit.blocks[:-1]]
        self._best = _log_likelihood(self._heights, self._heights, fit.weights)
        self._centres = np.add.reduceat(self.amounts * self._weights, fit.blocks[:-1]) / fit.weights
        self.residuals: Floats = short - self._steps[at]

    def share_at(self, amount: float) -> float:
        """Joining the centres of the steps is closer to the truth than the steps themselves."""
        return float(np.interp(amount, self._centres, self._heights))

    def amount_at(self, share: float) -> float:
        """Infinite if the curve does not pass through this share."""
        return float(np.interp(share, self._heights, self._centres, left=-np.inf, right=np.inf))

    def share_ends(self, amount: float, inflation: float) -> tuple[float, float]:
        before, after = bisect_left(self.amounts, amount), bisect_right(self.amounts, amount)
        excess = self._excess(before, after, inflation)
        likeliest = float(np.clip(self._steps[max(after - 1, 0)], _TINY, 1 - _TINY))
        low = 0 if excess(_TINY) <= 0 else scipy.optimize.brentq(excess, _TINY, likeliest, xtol=1e-7)
        high = 1 if excess(1 - _TINY) <= 0 else scipy.optimize.brentq(excess, likeliest, 1 - _TINY, xtol=1e-7)
        return float(low), float(high)

    def amount_ends(self, share: float, inflation: float) -> tuple[float, float]:
        """Between which two thresholds the curve may cross `share`. An end that the answers leave open is infinite."""

        def plausible(cut: int) -> bool:
            return self._excess(cut, cut, inflation)(share) <= 0

        likeliest = int(np.searchsorted(self._steps, share))
        first = bisect_left(range(likeliest), True, key=plausible)
        last = likeliest + bisect_left(
            range(likeliest + 1, len(self.amounts) + 1), True, key=lambda c: not plausible(c)
        )
        ends = np.r_[-np.inf, self.amounts, np.inf]
        return float(ends[first]), float(ends[last + 1])

    def _excess(self, before: int, after: int, inflation: float) -> Callable[[float], float]:
        """By how much the likelihood ratio exceeds its limit if the curve passes through a given share at this cut."""
        left, right = self._blocks(slice(before)), self._blocks(slice(after, None))
        observed = np.r_[left[0], self._observed[before:after], right[0]]
        masses = np.r_[left[1], self._weights[before:after], right[1]]
        floor = np.r_[np.zeros(len(observed) - len(right[0])), right[0]]
        ceiling = np.r_[left[0], np.ones(len(observed) - len(left[0]))]
        return lambda share: (
            2 * (self._best - _log_likelihood(np.clip(share, floor, ceiling), observed, masses))
            - self._limit * inflation
        )

    @cached_property
    def _limit(self) -> float:
        """The fewer amounts the fit has to pool, the nearer each is to a plain binomial share."""
        amounts = np.count_nonzero((self._steps > 0) & (self._steps < 1))
        steps = np.count_nonzero((self._heights > 0) & (self._heights < 1))
        return _FINE_GRID_LIMIT + (_COARSE_GRID_LIMIT - _FINE_GRID_LIMIT) * float(steps / amounts if amounts else 1)

    def _blocks(self, part: slice) -> tuple[Floats, Floats]:
        if not len(self._observed[part]):
            return np.empty(0), np.empty(0)
        fit = scipy.optimize.isotonic_regression(self._observed[part], weights=self._weights[part])
        return np.clip(fit.x[fit.blocks[:-1]], 0, 1), fit.weights


def _log_likelihood(shares: Floats, observed: Floats, masses: Floats) -> float:
    return float(masses @ (scipy.special.xlogy(observed, shares) + scipy.special.xlogy(1 - observed, 1 - shares)))
