"""The `fitted` method: centre each score on a curve learnt from the other first-stage units' answers.

Each first-stage unit is a fold of its own. So no score's centre depends on its own draw, which keeps it unbiased, and
nothing depends on the order of the rows. The curve runs straight between knots, and its height at a knot is the
weighted share of nearby thresholds that were reached. Leaving a unit out is then a subtraction, not another fit.
"""

import numpy as np

from rrt_field.analysis.grouping import crossed, ratio, sums
from rrt_field.basics.arrays import Floats, Indices
from rrt_field.techniques.base import Responses
from rrt_field.techniques.threshold import ThresholdTechnique

_ANSWERS_IN_GUESS = 1.5  # The first guess at a knot counts as this many answers, which steadies a small sample.


def fitted_scores(
    technique: ThresholdTechnique, responses: Responses, units: Indices | None = None, weights: Floats | None = None
) -> Floats:
    """Scores for one sample, or for each row of a samples × n array. Without `units`, each answer is its own."""
    shape = responses.answer.shape
    size = shape[-1]
    samples = responses.answer.size // size
    knots, left_knot, lean = technique.knots(size)
    gaps = technique.grid.gaps
    to_left, to_right = gaps * (1 - lean), gaps * lean
    area = sums(left_knot, to_left, knots) + sums(left_knot + 1, to_right, knots)
    guess = 1 - np.cumsum(technique.probabilities) if technique.prior is None else technique.prior_survival
    guess = ratio(sums(left_knot, to_left * guess, knots) + sums(left_knot + 1, to_right * guess, knots), area)

    # Every answer bears on the knot to its left and the one to its right: two entries, in two halves of each array.
    at = technique.positions(responses).ravel()
    reached = technique.reached(responses).ravel()
    left = left_knot[at] + np.repeat(np.arange(samples) * knots, size)
    knot, nearness = np.r_[left, left + 1], np.r_[1 - lean[at], lean[at]]
    asked = nearness if weights is None else nearness * np.tile(weights / weights.mean(), 2)
    hits = asked * np.tile(reached, 2)
    all_asked = sums(knot, asked, samples * knots) + _ANSWERS_IN_GUESS
    all_hits = sums(knot, hits, samples * knots) + _ANSWERS_IN_GUESS * np.tile(guess, samples)
    heights, areas = all_hits / all_asked, np.tile(area, samples)

    if units is None:
        without_own = (all_hits[knot] - hits) / (all_asked[knot] - asked)
        change = (areas[knot] * (without_own - heights[knot])).reshape(2, -1).sum(axis=0)
    else:
        cell, unit, knot = crossed(np.tile(units, 2), knot)
        without_unit = (all_hits[knot] - sums(cell, hits, 0)) / (all_asked[knot] - sums(cell, asked, 0))
        change = sums(unit, areas[knot] * (without_unit - heights[knot]), 0)[units]
        without_own = without_unit[cell]
    centre = (nearness * without_own).reshape(2, -1).sum(axis=0)
    centre_sum = np.repeat(heights.reshape(samples, knots) @ area, size) + change
    scores: Floats = technique.grid.lower + centre_sum + (reached - centre) * (gaps / technique.probabilities)[at]
    return scores.reshape(shape)
