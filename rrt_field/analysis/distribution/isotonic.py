"""A rising curve through yes/no answers at known amounts, with intervals from the likelihood ratio.

The bootstrap is not valid for such a curve, and a normal interval would need the unknown density. The likelihood ratio
needs neither: its limit is the same whatever the distribution (Banerjee and Wellner, 2001).
"""

from bisect import bisect_left, bisect_right
from collections.abc import Callable

import numpy as np
import scipy  # Its parts load on first use, so an estimate without a distribution does not wait for them.

from rrt_field.analysis.grouping import sums
from rrt_field.basics.arrays import Floats

# Limits of the ratio on a fine grid. Its 95% point is 2.27 for a smooth distribution, and more next to a heap of equal
# values. "Below" a round amount stops just short of such a heap, so a share's lower end is given the larger margin.
_QUANTILE_LIMIT, _LOW_SHARE_LIMIT, _HIGH_SHARE_LIMIT = 2.6, 4.1, 2.3
_HEAP_LIMIT = 6.5  # Just above a heap of zeros the curve is flat, and a run of luck there goes further.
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
        ratio = self._ratio(before, after)
        likeliest = float(np.clip(self._steps[max(after - 1, 0)], _TINY, 1 - _TINY))

        def end(outermost: float, limit: float) -> float:
            if ratio(outermost) <= limit:
                return round(outermost)
            return float(scipy.optimize.brentq(lambda share: ratio(share) - limit, outermost, likeliest, xtol=1e-7))

        low_limit, high_limit = (self._limit(each) * inflation for each in (_LOW_SHARE_LIMIT, _HIGH_SHARE_LIMIT))
        return float(end(_TINY, low_limit)), float(end(1 - _TINY, high_limit))

    def amount_ends(self, share: float, inflation: float) -> tuple[float, float]:
        """Between which two thresholds the curve may cross `share`. An end that the answers leave open is infinite."""
        limit = self._limit(_QUANTILE_LIMIT) * inflation

        def plausible(cut: int) -> bool:
            return self._ratio(cut, cut)(share) <= limit

        likeliest = int(np.searchsorted(self._steps, share))
        first = bisect_left(range(likeliest), True, key=plausible)
        later_cuts = range(likeliest + 1, len(self.amounts) + 1)
        last = likeliest + bisect_left(later_cuts, True, key=lambda cut: not plausible(cut))
        ends = np.r_[-np.inf, self.amounts, np.inf]
        return float(ends[first]), float(ends[last + 1])

    def may_start_at(self, share: float, inflation: float) -> bool:
        """Whether so many people may lie below all the amounts."""
        return self._ratio(0, 0)(share) <= self._limit(_HEAP_LIMIT) * inflation

    def _ratio(self, before: int, after: int) -> Callable[[float], float]:
        """Twice the log-likelihood that is lost if the curve must pass through a given share at this cut."""
        left, right = self._blocks(slice(before)), self._blocks(slice(after, None))
        observed = np.concatenate((left[0], self._observed[before:after], right[0]))
        masses = np.concatenate((left[1], self._weights[before:after], right[1]))
        floor = np.concatenate((np.zeros(len(observed) - len(right[0])), right[0]))
        ceiling = np.concatenate((left[0], np.ones(len(observed) - len(left[0]))))
        return lambda share: (
            2 * (self._best - _log_likelihood(np.minimum(np.maximum(share, floor), ceiling), observed, masses))
        )

    def _limit(self, on_fine_grid: float) -> float:
        """The fewer amounts the fit has to pool, the nearer each is to a plain binomial share."""
        amounts = np.count_nonzero((self._steps > 0) & (self._steps < 1))
        steps = np.count_nonzero((self._heights > 0) & (self._heights < 1))
        return on_fine_grid + (_COARSE_GRID_LIMIT - on_fine_grid) * float(steps / amounts if amounts else 1)

    def _blocks(self, part: slice) -> tuple[Floats, Floats]:
        if not len(self._observed[part]):
            return np.empty(0), np.empty(0)
        fit = scipy.optimize.isotonic_regression(self._observed[part], weights=self._weights[part])
        return np.minimum(fit.x[fit.blocks[:-1]], 1), fit.weights


def _log_likelihood(shares: Floats, observed: Floats, masses: Floats) -> float:
    return float(masses @ (scipy.special.xlogy(observed, shares) + scipy.special.xlogy(1 - observed, 1 - shares)))
