"""Signs that a question's bounds are too narrow for the population."""

from collections.abc import Iterator

import numpy as np

from rrt_field.analysis.estimation.intervals import student_t, wilson_intervals
from rrt_field.analysis.results import Interval
from rrt_field.analysis.scoring.samples import Sample
from rrt_field.basics.arrays import Floats
from rrt_field.basics.settings import plain
from rrt_field.techniques.threshold import ThresholdTechnique

_EDGE = 0.1
_MUCH = 0.1
_LOPSIDED = 0.25


def outside_bounds(sample: Sample, mean: Interval) -> Iterator[str]:
    bounds = sample.question.technique.bounds
    if bounds is not None and not bounds[0] - (slack := 1e-9 * np.ptp(bounds)) <= mean.estimate <= bounds[1] + slack:
        yield (
            f"The estimate lies outside the possible range, {plain(bounds[0])} to {plain(bounds[1])}. "
            "Chance can do that with few answers, and so can a misunderstood question. It is shown as it is."
        )


def beyond_bounds(sample: Sample, mean: Interval) -> Iterator[str]:
    """Recorded thresholds show the share at each end of the range. Without them, only a lopsided mean can tell."""
    technique = sample.question.technique
    if not isinstance(technique, ThresholdTechnique) or mean.low is None or mean.high is None:
        return
    lower, upper, width = *technique.bounds, technique.grid.width
    thresholds, reached, weights = disclosed_answers(sample)
    edge = max(_EDGE * width, technique.grid.gaps[-1])
    top, bottom = thresholds > upper - edge, thresholds <= lower + edge
    if _surely_much(reached[top], weights[top]) or mean.low > upper - _LOPSIDED * width:
        yield _warning("above the upper", upper, "low")
    # Few amounts can be negative, so a crowd at a lower bound of zero is no sign of clipping.
    if lower != 0 and (_surely_much(1 - reached[bottom], weights[bottom]) or mean.high < lower + _EDGE * width):
        yield _warning("below the lower", lower, "high")


def disclosed_answers(sample: Sample) -> tuple[Floats, Floats, Floats]:
    """The recorded thresholds, whether each was reached, and the weights, in the order of the design's rows."""
    thresholds, reached = np.full(len(sample.scores), np.nan), np.zeros_like(sample.scores)
    for part in sample.parts:
        if isinstance(part.technique, ThresholdTechnique) and part.technique.records_threshold:
            thresholds[part.places] = part.responses.threshold
            reached[part.places] = part.technique.reached(part.responses)
    return thresholds, reached, sample.design.weights


def _surely_much(beyond: Floats, weights: Floats) -> bool:
    if len(beyond) < 2:
        return False
    share, effective = np.average(beyond, weights=weights, keepdims=True), weights.sum() ** 2 / (weights**2).sum()
    return bool(wilson_intervals(share, np.zeros(1), student_t(len(beyond) - 1), (0, 1), effective).low[0] > _MUCH)


def _warning(side: str, bound: float, direction: str) -> str:
    return (
        f"The answers suggest that much of the population lies near or {side} bound, {plain(bound)}. "
        f"Values beyond it count as the bound, so the estimate may be too {direction}."
    )
