"""Flag an interviewer whose answers ignore the threshold, as made-up answers do.

Real people reach a high amount less often than a low one. For each interviewer, two logistic models are compared: no
slope, and the slope that the colleagues' answers show. Each has its own intercept, so a rich or poor area is no cause.
"""

from collections.abc import Iterator

import numpy as np
from scipy.special import expit, log_expit

from rrt_field.basics.arrays import Floats
from rrt_field.fieldwork.monitoring.flag import Flag
from rrt_field.fieldwork.snapshot.columns import AnswerRows
from rrt_field.techniques.base import Responses
from rrt_field.techniques.threshold import ThresholdTechnique

BINS = 20
TIMES_AS_LIKELY = 20
FEWEST_FOR_REFERENCE = 30  # A prior counts as this many answers, so that a lone interviewer is checked too.
_MIDDLES = (np.arange(BINS) + 0.5) / BINS - 0.5


def ignored_thresholds(answers: AnswerRows) -> Iterator[Flag]:
    names = answers.interviewer.labels
    evidence, used = np.zeros(len(names)), np.zeros(len(names))
    for position, question in enumerate(answers.questions):
        technique = question.technique
        if not isinstance(technique, ThresholdTechnique) or (places := technique.recorded_places) is None:
            continue
        rows = (answers.version == position) & ~np.isnan(answers.answer)
        responses = Responses(answers.answer[rows], answers.threshold[rows], answers.below[rows])
        bins = (places * BINS).astype(np.intp)
        cells = answers.interviewer.codes[rows] * BINS + bins[technique.positions(responses)]
        asked = np.bincount(cells, minlength=len(names) * BINS).reshape(-1, BINS).astype(float)
        reached = np.bincount(cells, technique.reached(responses), len(names) * BINS).reshape(-1, BINS).astype(float)
        others_asked, others_reached = asked.sum(axis=0) - asked, reached.sum(axis=0) - reached
        if technique.prior is not None:
            imagined = FEWEST_FOR_REFERENCE * technique.probabilities
            others_asked += np.bincount(bins, imagined, BINS)
            others_reached = others_reached + np.bincount(bins, imagined * technique.prior_survival, BINS)
        slope = np.minimum(_fitted_slope(others_asked, others_reached), 0)
        slope[np.rint(others_asked.sum(axis=1)) < FEWEST_FOR_REFERENCE] = 0
        evidence += _log_likelihood(asked, reached, 0 * slope) - _log_likelihood(asked, reached, slope)
        used += asked.sum(axis=1)
    for code in np.flatnonzero(evidence > np.log(TIMES_AS_LIKELY)):
        yield Flag(
            names[code],
            "Answers do not depend on the threshold",
            f"In {used[code]:,.0f} answers, high amounts were reached about as often as low ones. Real respondents do "
            "not answer like that: the interviews may be made up, or the question not understood. Revisit a few cases.",
        )


def _fitted_slope(asked: Floats, reached: Floats) -> Floats:
    """Logistic slopes, a row each, shrunk a little so that few answers cannot give a steep one."""
    design = np.column_stack([np.ones(BINS), _MIDDLES])
    shrink = np.diag([0.01, 0.04])
    fit = np.zeros((len(asked), 2))
    for _ in range(15):
        chance = expit(fit @ design.T)
        gradient = (reached - asked * chance) @ design - fit @ shrink
        curvature = np.einsum("rb,bi,bj->rij", asked * chance * (1 - chance), design, design) + shrink
        fit += np.linalg.solve(curvature, gradient[..., None])[..., 0]
    return fit[:, 1]


def _log_likelihood(asked: Floats, reached: Floats, slope: Floats) -> Floats:
    """At each row's best intercept, found by halving."""
    trend = slope[:, None] * _MIDDLES
    low, high = np.full((len(asked), 1), -40.0), np.full((len(asked), 1), 40.0)
    for _ in range(30):
        middle = (low + high) / 2
        too_high = (asked * expit(middle + trend) - reached).sum(axis=1, keepdims=True) > 0
        low, high = np.where(too_high, low, middle), np.where(too_high, middle, high)
    total: Floats = (reached * log_expit(low + trend) + (asked - reached) * log_expit(-low - trend)).sum(axis=1)
    return total
