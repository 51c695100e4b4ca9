"""One group's shares and quantiles: smoothed where that can be trusted, with intervals that assume no shape."""

from functools import cached_property

import numpy as np

from rrt_field.analysis.distribution.isotonic import RisingCurve
from rrt_field.analysis.distribution.smooth import SmoothCurve
from rrt_field.analysis.estimation.bounds import disclosed_answers
from rrt_field.analysis.estimation.intervals import wilson_intervals
from rrt_field.analysis.estimation.student import student_t
from rrt_field.analysis.results import Interval
from rrt_field.analysis.scoring.samples import Sample
from rrt_field.basics.arrays import Bools, Floats
from rrt_field.techniques.amounts.base import Amounts

_FEWEST_AMOUNTS_TO_SMOOTH = 15
_FEWEST_TO_POOL = 20
_STRAY = 0.25  # Of the interval's width.
_ENDS = (0.02, 0.07)
_FLAT = 1.5  # In standard errors.
_EVEN_NEAR_ZERO = 0.04  # Of the upper quartile. Further out, the smooth curve's scale is logarithmic.


class Fit:
    """`inside` picks the answers from the rows of the sample's design."""

    def __init__(self, sample: Sample, inside: Bools, grid: Amounts, lines: tuple[float, ...]) -> None:
        self._design, self._inside, self._grid, self._lines = sample.design, inside, grid, lines
        self._thresholds, reached, weights = (each[inside] for each in disclosed_answers(sample))
        self._short, self._weights = 1 - reached, weights / weights.mean()
        self._order = np.argsort(self._thresholds)
        self._ordered = self._thresholds[self._order]
        self._steps = RisingCurve(self._thresholds, self._short, self._weights)

    def share_below(self, amount: float) -> Interval:
        if amount in self._lines and np.count_nonzero(there := self._thresholds == amount) >= _FEWEST_TO_POOL:
            return self._share_among(there)
        low, high = self._steps.share_ends(amount, self._inflation)
        low, high = min(low, self._flat_end(amount, -1, low)), max(high, self._flat_end(amount, 1, high))
        smooth, stepped = None, self._steps.share_at(amount)
        if self._smooth is not None:  # Far out, the smooth curve only continues its own shape.
            smooth = self._smooth.share_at(amount)
            smooth = float(np.interp(min(smooth, 1 - smooth), _ENDS, (stepped, smooth)))
        return Interval(_trusted(smooth, stepped, low, high), None, low, high)

    def quantile(self, share: float) -> Interval:
        grid = self._grid
        low, high = np.clip(self._steps.amount_ends(share, self._inflation), grid.lower, grid.upper).tolist()
        smooth = None if self._smooth is None else self._smooth.amount_at(share)
        amount = _trusted(smooth, self._steps.amount_at(share), low, high)
        if grid.lower == 0 and self._steps.may_start_at(share, self._inflation):
            low = 0.0
        rounded = float(grid.amount(int(np.searchsorted(grid.amounts, amount, "right")) - 1))
        return Interval(rounded, None, min(low, rounded), high)

    def _flat_end(self, amount: float, side: int, otherwise: float) -> float:
        """A safe end, from the next answers on one side, if the curve is flat there.

        The likelihood ratio's limits assume a rising curve, and are too narrow just above a heap of zeros.
        """
        ordered, count = self._ordered, len(self._ordered)
        start = int(np.searchsorted(ordered, amount, "left" if side > 0 else "right"))
        last = ordered[np.clip(start + side * round(count ** (2 / 3)), 0, count - 1)]
        # Equal amounts are taken whole, so that the order of the rows changes nothing.
        stop = int(np.searchsorted(ordered, last, "right" if side > 0 else "left"))
        onward = self._order[start:stop] if side > 0 else self._order[stop:start]
        if self._smooth is None or len(onward) < _FEWEST_TO_POOL:
            return otherwise
        weights = self._weights[onward] / self._weights[onward].sum()
        share, size = min(weights @ self._short[onward], 1), 1 / (weights @ weights)
        rise = abs(self._smooth.share_at(last) - self._smooth.share_at(amount))
        at_the_end = (start if side > 0 else count - start) < _FEWEST_TO_POOL
        if rise > _FLAT * np.sqrt(share * (1 - share) / size) and not at_the_end:
            return otherwise
        found = wilson_intervals(np.array([share]), np.zeros(1), student_t(len(onward)), (0, 1), size)
        return float((found.high if side > 0 else found.low)[0])

    @cached_property
    def _smooth(self) -> SmoothCurve | None:
        """None where a few amounts each have their own answers, or all answers agree."""
        if len(self._steps.amounts) < _FEWEST_AMOUNTS_TO_SMOOTH or self._short.min() == self._short.max():
            return None
        first, last = self._steps.amounts[[0, -1]]
        typical = max(abs(np.clip(self._steps.amount_at(share), first, last)) for share in (0.25, 0.75))
        unit = _EVEN_NEAR_ZERO * max(typical, float(np.median(np.abs(self._thresholds))) / 10, self._grid.gaps.min())
        return SmoothCurve(self._thresholds, self._short, self._weights / self._inflation, unit)

    def _share_among(self, there: Bools) -> Interval:
        """Wilson's interval, from the answers at one amount alone."""
        weights = self._weights * there / (self._weights @ there)
        share, count = np.array([weights @ self._short]), int(there.sum())
        error = np.sqrt([self._variance(weights * (self._short - share))])
        t = student_t(min(count - 1, self._design.degrees_of_freedom))
        found = wilson_intervals(np.clip(share, 0, 1), error, t, (0, 1), 1 / (weights @ weights)).at(0)
        return Interval(found.estimate, None, found.low, found.high)

    @cached_property
    def _inflation(self) -> float:
        """The design effect on one stretch of the curve, by which the likelihood ratio is divided."""
        weights, residuals = self._weights, self._steps.residuals
        squares = float(np.sum((weights * residuals) ** 2))
        if not squares:
            return float((weights**2).mean())
        from_weights = squares / (weights @ residuals**2)
        from_clusters = self._variance(weights * residuals) / squares
        # Only neighbours whose thresholds fall on the same stretch add to its variance.
        stretch = max(len(weights) ** (-1 / 3), 1 / len(self._steps.amounts))
        return float(from_weights * (1 + max(0, from_clusters - 1) * stretch))

    def _variance(self, weighted: Floats) -> float:
        """The draws' noise is put back where the finite-population correction takes it away."""
        design = self._design
        everywhere = np.zeros(len(design.rows))
        everywhere[self._inside] = weighted
        return max(float(design.variance().of(everywhere)[0] + design.fractions @ everywhere**2), 0)


def _trusted(smooth: float | None, stepped: float, low: float, high: float) -> float:
    """Just outside the interval, chance has misled the steps. Far outside it, the smooth curve has missed a heap."""
    slack = _STRAY * (high - low)
    return min(max(smooth if smooth is not None and low - slack <= smooth <= high + slack else stepped, low), high)
