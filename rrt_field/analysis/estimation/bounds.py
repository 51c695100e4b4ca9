"""Signs that a question's bounds are too narrow for the population."""

import math
from collections.abc import Iterator

import numpy as np

from rrt_field.analysis.results import Interval
from rrt_field.analysis.scoring.samples import Sample
from rrt_field.basics.arrays import Bools, Floats
from rrt_field.basics.settings import exact, plain
from rrt_field.techniques.amounts.base import Amounts
from rrt_field.techniques.priors import Distribution, LogLogistic
from rrt_field.techniques.threshold import ThresholdTechnique

_TOP = 0.2
_FEWEST_SIGNS = 2
_MATTERS = 0.5  # In standard errors. Such a bias lowers the coverage of a 95% interval to 92%.
_LIKE_WAGES = LogLogistic(shape=4, scale=1)


def outside_bounds(sample: Sample, mean: Interval) -> Iterator[str]:
    bounds = sample.question.technique.bounds
    if bounds is not None and not bounds[0] - (slack := 1e-9 * np.ptp(bounds)) <= mean.estimate <= bounds[1] + slack:
        yield (
            f"The estimate lies outside the possible range, {plain(bounds[0])} to {plain(bounds[1])}. "
            "Chance can do that with few answers, and so can a misunderstood question. It is shown as it is."
        )


def beyond_bounds(sample: Sample, mean: Interval) -> Iterator[str]:
    """A warning for the bound that probably moves the mean more, if it does so by enough to matter."""
    technique = sample.question.technique
    if not isinstance(technique, ThresholdTechnique) or mean.se is None:
        return
    (lower, upper), (thresholds, reached, weights) = technique.bounds, disclosed_answers(sample)
    if recorded := not np.isnan(thresholds).all():
        raised, cut = _shown_by_answers(technique.grid, thresholds, reached, np.abs(weights))
    else:
        raised, cut = _expected(
            technique.prior.realistic if technique.prior else _LIKE_WAGES, lower, upper, mean.estimate
        )
    if lower == 0:  # Few amounts can be negative, so a crowd at zero is no sign of clipping.
        raised = 0
    if max(raised, cut) <= _MATTERS * mean.se:
        return
    side, bound, direction = ("above the upper", upper, "low") if cut >= raised else ("below the lower", lower, "high")
    sign = "The answers suggest that" if recorded else "Unless the values have a shorter tail than is usual,"
    yield (
        f"{sign} enough people lie {side} bound, {exact(bound):,f}, to matter. They count as the bound, so the true "
        f"mean is probably {'higher' if direction == 'low' else 'lower'}: the estimate may be too {direction}."
    )


def _shown_by_answers(grid: Amounts, thresholds: Floats, reached: Floats, weights: Floats) -> tuple[float, float]:
    """Roughly how far each bound moves the mean, from the share of people beyond the amounts next to it."""

    def share(beyond: Floats, near: Bools) -> float:
        return float(np.average(beyond[near], weights=weights[near])) if beyond[near].sum() >= _FEWEST_SIGNS else 0

    # Those below a positive bound can fall only as far as zero, and most lie just under it.
    depth = grid.lower / 4 if grid.lower > 0 else -grid.lower
    bottom = thresholds <= grid.lower + min(grid.width / 10, abs(grid.lower) / 2)
    # A long reach below zero says nothing about the upper tail.
    height = grid.upper if grid.lower < 0 < grid.upper else grid.width
    return depth * share(1 - reached, bottom), height * share(reached, thresholds > grid.upper - _TOP * height)


def _expected(shape: Distribution, lower: float, upper: float, estimate: float) -> tuple[float, float]:
    """The same for a population of this shape, stretched until its mean between the bounds is the estimate."""
    whole = shape.moments()[0]
    if not 0 < whole < math.inf or estimate <= 0:
        return (math.inf, 0) if estimate < lower + (upper - lower) / 10 else (0, 0)
    least, most = estimate / whole / 8, estimate / whole * 8
    for _ in range(8):
        stretch = math.sqrt(least * most)
        raised, cut = (stretch * part for part in shape.beyond(lower / stretch, upper / stretch))
        least, most = (stretch, most) if stretch * whole + raised - cut < estimate else (least, stretch)
    return raised, cut


def disclosed_answers(sample: Sample) -> tuple[Floats, Floats, Floats]:
    """The recorded thresholds, whether each was reached, and the weights, in the order of the design's rows."""
    thresholds, reached = np.full(len(sample.scores), np.nan), np.zeros_like(sample.scores)
    for part in sample.parts:
        if isinstance(part.technique, ThresholdTechnique) and part.technique.records_threshold:
            thresholds[part.places] = part.responses.threshold
            reached[part.places] = part.technique.reached(part.responses)
    return thresholds, reached, sample.design.weights
