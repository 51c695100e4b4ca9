"""95% intervals, for many estimates at once."""

from dataclasses import dataclass

import numpy as np

from rrt_field.analysis.grouping import ratio
from rrt_field.analysis.results import Interval
from rrt_field.basics.arrays import Floats

_ROUNDING = 1e-12


@dataclass(frozen=True, eq=False)
class Means:
    """Estimates as arrays of one shape. Totals take the same form."""

    estimate: Floats
    se: Floats
    low: Floats
    high: Floats

    def at(self, position: int) -> Interval:
        return Interval(*(float(figures[position]) for figures in (self.estimate, self.se, self.low, self.high)))


def skewed_intervals(estimate: Floats, se: Floats, t: Floats, skew: Floats) -> Means:
    """Student's interval, lengthened on the side of the long tail by Hall's (1992) transformation.

    `skew` is that of the estimate. Hall would also shorten the other side, which costs coverage in small samples.
    He would go past twice Student's length only after one huge score, when the estimate is seldom too low.
    """
    size = np.abs(skew)
    shifted = t + size / 6
    root = np.cbrt(1 - size * shifted)
    half = se * t
    longer = np.minimum(np.maximum(3 * se * shifted / ((root + 1) * root + 1) - half, 0), half)
    above = longer * (skew > 0)
    return Means(estimate, se, estimate - half - (longer - above), estimate + half + above)


def wilson_intervals(
    mean: Floats, se: Floats, t: Floats, two_scores: tuple[float, float], size: Floats | float
) -> Means:
    """For a score that takes two values. It uses the effective sample size, or `size` where all answers agree."""
    lowest, highest = two_scores
    width = highest - lowest
    share, error = np.clip((mean - lowest) / width, 0, 1), se / width
    spread = share * (1 - share)
    pull = t**2 * np.where((error > _ROUNDING) & (spread > _ROUNDING), ratio(error**2, spread), 1 / size)
    centre = (share + pull / 2) / (1 + pull)
    reach = np.sqrt(pull * spread + pull**2 / 4) / (1 + pull)
    low, high = (lowest + width * np.clip(end, 0, 1) for end in (centre - reach, centre + reach))
    return Means(mean, se, np.minimum(low, mean), np.maximum(high, mean))


def total_intervals(total: Floats, se: Floats, t: Floats, means: Means, size: Floats) -> Means:
    """Wilson's interval for the mean, times the population's `size`, and fitted to the total's own standard error.

    That keeps the lean, and the width when answers agree.
    """
    from_mean = size * means.se
    added = t**2 * np.maximum(se**2 - from_mean**2, 0)
    scale = size * np.where(se < from_mean, ratio(se, from_mean), 1)
    below, above = (np.sqrt((scale * (end - means.estimate)) ** 2 + added) for end in (means.low, means.high))
    return Means(total, se, total - below, total + above)


def difference_interval(first: Interval, second: Interval, se: float) -> Interval:
    """Join two intervals, given the standard error of the difference (Newcombe's method, with a correlation)."""
    difference = first.estimate - second.estimate
    if first.se is None or first.low is None or first.high is None:
        return Interval(difference)
    if second.se is None or second.low is None or second.high is None:
        return Interval(difference)
    product = 2 * first.se * second.se
    correlation = min(1, max(-1, (first.se**2 + second.se**2 - se**2) / product)) if product else 0

    def joined(one: float, other: float) -> float:
        return float(np.sqrt(max(0, one**2 + other**2 - 2 * correlation * one * other)))

    below = joined(first.estimate - first.low, second.high - second.estimate)
    above = joined(first.high - first.estimate, second.estimate - second.low)
    return Interval(difference, se, difference - below, difference + above)
